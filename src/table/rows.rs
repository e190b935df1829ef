//! Splits text into rows and cells.

use std::ops::Range;

use super::is_blank;
use crate::diagnostic::Span;

/// Reads the rows of `text` from an offset, leaving out those without a value.
pub struct Rows<'a> {
    text: &'a str,
    offset: usize,
    position: usize,
    delimiter: u8,
    /// `None` for text without quotes, which splits three times as fast by hand.
    quoted: Option<(csv::Reader<&'a [u8]>, csv::StringRecord)>,
    bounds: Vec<Range<usize>>,
}

pub struct Row<'a> {
    text: &'a str,
    /// What `bounds` point into.
    content: &'a str,
    bounds: &'a [Range<usize>],
    extent: Span,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, offset: usize, delimiter: u8) -> Self {
        let mut builder = csv::ReaderBuilder::new();
        let reader =
            builder.has_headers(false).flexible(true).delimiter(delimiter).from_reader(&text.as_bytes()[offset..]);
        Self { quoted: Some((reader, csv::StringRecord::new())), ..Self::without_quotes(text, offset, delimiter) }
    }

    pub fn without_quotes(text: &'a str, offset: usize, delimiter: u8) -> Self {
        Self { text, offset, position: offset, delimiter, quoted: None, bounds: Vec::new() }
    }

    #[inline(always)]
    pub fn next_row(&mut self) -> Option<Row<'_>> {
        loop {
            let start = self.position;
            self.split_row()?;
            if self.row(start).cells().any(|cell| !is_blank(cell)) {
                return Some(self.row(start));
            }
        }
    }

    #[inline]
    fn row(&self, start: usize) -> Row<'_> {
        let content = self.quoted.as_ref().map_or(self.text, |(_, record)| record.as_slice());
        Row { text: self.text, content, bounds: &self.bounds, extent: Span::new(start, self.position) }
    }

    #[inline]
    fn split_row(&mut self) -> Option<()> {
        self.bounds.clear();
        if let Some((reader, record)) = &mut self.quoted {
            // Reading valid UTF-8 from memory, with rows of any length allowed, has no way to fail.
            reader.read_record(record).unwrap_or(false).then_some(())?;
            self.bounds.extend((0..record.len()).filter_map(|index| record.range(index)));
            self.position = self.offset + reader.position().byte() as usize;
            return Some(());
        }
        let (bytes, mut start) = (self.text.as_bytes(), self.position);
        let rest = bytes.get(start..).filter(|rest| !rest.is_empty())?;
        let line = &rest[..memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len())];
        for cell in line.split(|&byte| byte == self.delimiter) {
            self.bounds.push(start..start + cell.len());
            start += cell.len() + 1;
        }
        self.position = start.min(bytes.len());
        Some(())
    }
}

impl Row<'_> {
    /// Trimmed, and empty past the row's end.
    #[inline(always)]
    pub fn cell(&self, index: usize) -> &str {
        let cell = self.bounds.get(index).map_or("", |bounds| &self.content[bounds.clone()]);
        // Most cells have nothing to trim, and finding that out by bytes is much faster.
        match cell.as_bytes() {
            [first, .., last] if first.is_ascii_graphic() && last.is_ascii_graphic() => cell,
            _ => cell.trim(),
        }
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|index| self.cell(index))
    }

    pub fn width(&self) -> usize {
        self.bounds.len()
    }

    pub fn end(&self) -> usize {
        self.extent.end
    }

    pub fn span(&self) -> Span {
        let written = &self.text[self.extent.start..self.extent.end];
        let start = self.extent.end - written.trim_start_matches(['\r', '\n']).len();
        Span::new(start, self.extent.start + written.trim_end_matches(['\r', '\n']).len())
    }

    /// An unclosed quote swallows the rows after it into one cell.
    pub fn has_unclosed_quote(&self) -> bool {
        let written = &self.text.as_bytes()[self.extent.start..self.extent.end];
        let spans_lines = || self.bounds.iter().any(|bounds| self.content[bounds.clone()].contains(['\n', '\r']));
        memchr::memchr_iter(b'"', written).count() % 2 == 1 && spans_lines()
    }
}
