//! The rows of a table, read in blocks so that a large file uses every core.

use rayon::prelude::*;

use super::numbers::Numbers;
use super::{Table, is_blank};
use crate::diagnostic::{Code, Fallible, Span};

const BLOCK_BYTES: usize = 1 << 19;
const TOTAL_LABELS: [&str; 7] = ["total", "totals", "grand total", "sum", "summe", "gesamt", "σ"];

/// Reads the rows of `text` from an offset, leaving out those without a value.
pub struct Rows<'a> {
    text: &'a str,
    offset: usize,
    reader: csv::Reader<&'a [u8]>,
    record: csv::StringRecord,
}

pub struct Row<'a> {
    text: &'a str,
    record: &'a csv::StringRecord,
    extent: Span,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, offset: usize, delimiter: u8) -> Self {
        let mut builder = csv::ReaderBuilder::new();
        let reader =
            builder.has_headers(false).flexible(true).delimiter(delimiter).from_reader(&text.as_bytes()[offset..]);
        Self { text, offset, reader, record: csv::StringRecord::new() }
    }

    pub fn next_row(&mut self) -> Option<Row<'_>> {
        loop {
            let start = self.offset + self.reader.position().byte() as usize;
            // Reading valid UTF-8 from memory, with rows of any length allowed, has no way to fail.
            if !self.reader.read_record(&mut self.record).unwrap_or(false) {
                return None;
            }
            if self.record.iter().any(|cell| !is_blank(trimmed(cell))) {
                let extent = Span::new(start, self.offset + self.reader.position().byte() as usize);
                return Some(Row { text: self.text, record: &self.record, extent });
            }
        }
    }
}

/// Most cells have nothing to trim, and finding that out by bytes is much faster.
#[inline]
fn trimmed(cell: &str) -> &str {
    match cell.as_bytes() {
        [first, .., last] if first.is_ascii_graphic() && last.is_ascii_graphic() => cell,
        _ => cell.trim(),
    }
}

impl Row<'_> {
    /// Empty past the row's end.
    #[inline]
    pub fn cell(&self, index: usize) -> &str {
        self.record.get(index).map_or("", trimmed)
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.record.iter().map(str::trim)
    }

    pub fn width(&self) -> usize {
        self.record.len()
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
    fn has_unclosed_quote(&self) -> bool {
        let written = &self.text.as_bytes()[self.extent.start..self.extent.end];
        let spans_lines = memchr::memchr2(b'\n', b'\r', self.record.as_slice().as_bytes()).is_some();
        spans_lines && memchr::memchr_iter(b'"', written).count() % 2 == 1
    }
}

impl Table {
    pub fn rows(&self) -> Rows<'_> {
        Rows::new(&self.source.text, self.body_start, self.delimiter)
    }

    /// Folds the rows into one state for each block, in the file's order.
    ///
    /// The rows are read a second time if only the whole file shows that `2.500` means 2500.
    pub fn fold<T: Default + Send>(
        &self,
        limit: usize,
        read: impl Fn(&mut T, &Row, &mut Numbers) -> Fallible<()> + Sync,
    ) -> Fallible<Vec<T>> {
        let blocks = self.blocks();
        let has_quotes = self.has_quotes();
        let count = |ending| memchr::memchr_iter(ending, &self.source.text.as_bytes()[self.body_start..]).count();
        if count(b'\n').max(count(b'\r')) > limit + 1 {
            let what = format!("more than {limit} rows follow");
            return Err(Box::new(
                self.error(Code::LimitExceeded, self.header_span, what).help("split or thin the file"),
            ));
        }
        let pass = |mark| -> Fallible<(Vec<T>, Numbers)> {
            let read_block = |block: &Span| -> Fallible<(T, Numbers)> {
                let (mut state, mut numbers) = (T::default(), Numbers::new(mark));
                let mut rows = Rows::new(&self.source.text[..block.end], block.start, self.delimiter);
                while let Some(row) = rows.next_row() {
                    self.check_shape(&row, has_quotes)?;
                    read(&mut state, &row, &mut numbers)?;
                }
                Ok((state, numbers))
            };
            let results: Vec<_> = match blocks.as_slice() {
                [only] => vec![read_block(only)],
                several => several.par_iter().map(read_block).collect(),
            };
            let (states, evidence): (Vec<T>, Vec<Numbers>) = results.into_iter().collect::<Fallible<_>>()?;
            Ok((states, evidence.into_iter().fold(Numbers::new(mark), Numbers::merge)))
        };
        let (states, evidence) = pass(self.layout.decimal)?;
        match evidence.settle(self)? {
            Some(mark) => Ok(pass(Some(mark))?.0),
            None => Ok(states),
        }
    }

    /// The last row, if it is labelled as the sum of the others.
    pub fn total_row(&self) -> Option<Span> {
        let text = &self.source.text;
        let start = text[..text.rfind(char::is_alphanumeric)?].rfind(['\n', '\r'])? + 1;
        let mut rows = Rows::new(text, start.max(self.body_start), self.delimiter);
        let is_label = |cell: &str| TOTAL_LABELS.contains(&cell.trim_end_matches(':').to_lowercase().as_str());
        rows.next_row().filter(|row| row.cells().any(is_label)).map(|row| row.span())
    }

    fn check_shape(&self, row: &Row, has_quotes: bool) -> Fallible<()> {
        let (what, help) = if has_quotes && row.has_unclosed_quote() {
            ("a quote opens here and never closes".to_owned(), "close or remove the quote")
        } else if row.width() > self.headers.len() && !row.cells().skip(self.headers.len()).all(is_blank) {
            let what = format!("{} cells under a header of {}", row.width(), self.headers.len());
            (what, "a comma inside a number splits it: use points, quotes or semicolons")
        } else {
            return Ok(());
        };
        Err(Box::new(self.error(Code::TableLayout, self.source.rest_of_line(row.span().start), what).help(help)))
    }

    fn has_quotes(&self) -> bool {
        memchr::memchr(b'"', &self.source.text.as_bytes()[self.body_start..]).is_some()
    }

    /// Quoted cells may hold line ends, so a file with quotes is one block.
    fn blocks(&self) -> Vec<Span> {
        let bytes = self.source.text.as_bytes();
        let size = if self.has_quotes() { bytes.len() } else { BLOCK_BYTES };
        let mut blocks = Vec::new();
        let mut start = self.body_start;
        while start < bytes.len() || blocks.is_empty() {
            let least = (start + size).min(bytes.len());
            let end = memchr::memchr2(b'\n', b'\r', &bytes[least..]).map_or(bytes.len(), |at| least + at + 1);
            blocks.push(Span::new(start, end));
            start = end;
        }
        blocks
    }
}
