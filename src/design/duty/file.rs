//! A duty cycle read from a table: a spectrum of steps, or a time series.

use super::{ColumnUse, Duty, Lengths, unused_column};
use crate::design::context::{Context, all};
use crate::design::tables;
use crate::diagnostic::{Code, Diagnostic, Fallible, Span, did_you_mean};
use crate::files::display;
use crate::limits;
use crate::spec::Place;
use crate::spec::document::TableFile;
use crate::table::timestamp::{clock_hours, date_hours};
use crate::table::{Column, Numbers, Row, Table, is_blank};
use crate::units::{Dimension, QuantityError, Unit};

/// The columns with a meaning of their own, and the headers that they go by.
const RESERVED: [(&str, &[&str]); 5] = [
    ("time", &["time", "duration", "share"]),
    ("revolutions", &["revolutions", "revs"]),
    (
        "timestamp",
        &[
            "timestamp",
            "time stamp",
            "time_stamp",
            "datetime",
            "date time",
            "date/time",
            "elapsed time",
            "elapsed",
            "t",
            "date",
        ],
    ),
    ("name", &["name", "step"]),
    ("peak", &["peak"]),
];
const TIME: [Dimension; 2] = [Dimension::Time, Dimension::Fraction];

struct Numeric {
    column: Column,
    unit: Option<(Unit, Dimension)>,
}

enum Timing {
    Lengths { time: Option<Numeric>, revolutions: Option<(Numeric, usize)> },
    Stamps(Numeric),
}

struct Reader<'a> {
    table: &'a Table,
    uses: Vec<(ColumnUse, Numeric)>,
    timing: Timing,
    name: Option<usize>,
    peak: Option<usize>,
}

#[derive(Default)]
struct Block {
    /// Until all rows are read, a time series holds its timestamps in `shares`.
    duty: Duty,
    lengths: Lengths,
    first_row: Span,
}

pub fn lower(context: &mut Context, stated: &TableFile, place: Place) -> Option<(Duty, Lengths)> {
    let layout = tables::layout(context, stated, place)?;
    let file = place.get("file");
    let path = context.named_file(file)?.path;
    let bytes = context.files.read(&path, limits::TABLE_BYTES);
    let bytes = context.or_report(bytes, file)?;
    let is_known = |header: &str| {
        let reserved = RESERVED.iter().flat_map(|(_, aliases)| aliases.iter().copied());
        reserved
            .chain(context.columns.iter().map(|used| used.name.as_str()))
            .any(|name| name.eq_ignore_ascii_case(header))
    };
    let table = Table::open(bytes, &display(&path), layout, &is_known);
    let table = context.or_report(table, file)?;
    let reader = Reader::new(context, &table, file)?;
    let (duty, lengths) = context.or_report(reader.read(), file)?;
    Some((Duty { file: Some(display(&path)), ..duty }, lengths))
}

/// An exact name before one that differs by case.
fn rank(header: &str, names: &[&str]) -> Option<usize> {
    let exact = names.iter().position(|&name| name == header).map(|nth| 2 * nth);
    exact.or_else(|| names.iter().position(|name| name.to_lowercase() == header.to_lowercase()).map(|nth| 2 * nth + 1))
}

fn numeric(table: &Table, column: Option<Column>, dimensions: &[Dimension]) -> Fallible<Option<Numeric>> {
    column.map(|column| Ok(Numeric { unit: table.unit(&column, dimensions)?, column })).transpose()
}

fn used_column(context: &mut Context, table: &Table, used: &ColumnUse, file: Place) -> Option<Numeric> {
    let mapped = table.mappings().iter().find(|setting| setting.name.to_lowercase() == used.name.to_lowercase());
    let key = mapped
        .filter(|_| table.mappings().iter().all(|setting| setting.name != used.name))
        .map_or(&used.name, |setting| &setting.name);
    let column = table.column(key, &[used.dimension], &|header| rank(header, &[&used.name]));
    let found = context.or_report(column.and_then(|column| numeric(table, column, &[used.dimension])), file)?;
    found.or_else(|| {
        let help = did_you_mean(
            &used.name,
            table.headers.iter().map(|header| header.name.as_str()).filter(|name| !name.is_empty()),
        );
        context.fail(used.unknown([]).help(format!("{help} (map a header with `columns: {{{}: …}}`)", used.name)))
    })
}

impl<'a> Reader<'a> {
    fn new(context: &mut Context, table: &'a Table, file: Place) -> Option<Self> {
        let wanted = context.columns.clone();
        let found = all(wanted.iter().map(|used| used_column(context, table, used, file)))?;
        let mut uses: Vec<(ColumnUse, Numeric)> = wanted.into_iter().zip(found).collect();
        let [time, revolutions, stamps, name, peak] = RESERVED.map(|(key, aliases)| {
            // `T` is a torque or a temperature, never a time.
            let is_free = |header: &str| {
                header != "T" && uses.iter().all(|(_, used)| table.headers[used.column.index].name != header)
            };
            let column = table.column(key, &TIME, &|header| rank(header, aliases).filter(|_| is_free(header)));
            context.or_report(column, file)
        });
        let (time, revolutions, stamps, name, peak) = (time?, revolutions?, stamps?, name?, peak?);
        let mut taken: Vec<usize> = [&name, &peak].into_iter().flatten().map(|column| column.index).collect();
        let timing = if time.is_some() || revolutions.is_some() {
            let time = context.or_report(numeric(table, time, &TIME), file)?;
            let revolutions = revolutions.map(|column| {
                let unit =
                    table.unit(&column, &[Dimension::Revolutions])?.or(Some((Unit::BASE, Dimension::Revolutions)));
                Ok(Numeric { column, unit })
            });
            let revolutions = context.or_report(revolutions.transpose(), file)?;
            let speed = revolutions.as_ref().map(|_| context.column("speed", Dimension::Speed, file.span()));
            if let Some(speed) = context.columns.get(uses.len()).cloned() {
                let found = used_column(context, table, &speed, file)?;
                uses.push((speed, found));
            }
            taken.extend(time.iter().chain(&revolutions).map(|found| found.column.index));
            match time {
                Some(time) if holds_dates(table, &time) => Timing::Stamps(time),
                time => Timing::Lengths { time, revolutions: revolutions.zip(speed) },
            }
        } else {
            let stamps = context.or_report(numeric(table, stamps, &[Dimension::Time]), file)?.or_else(|| {
                let error = table.error(
                    Code::TableLayout,
                    table.header_span,
                    "no column is named `time`, `revolutions` or `timestamp`",
                );
                context.fail(error.help("name one so, or map it in the spec: `columns: {time: …}`"))
            })?;
            taken.push(stamps.column.index);
            Timing::Stamps(stamps)
        };
        taken.extend(uses.iter().map(|(_, used)| used.column.index));
        warn_of_unused(context, table, &taken);
        Some(Self { table, uses, timing, name: name.map(|column| column.index), peak: peak.map(|column| column.index) })
    }

    fn read(&self) -> Fallible<(Duty, Lengths)> {
        if let Some(row) = self.table.total_row() {
            let error = self.table.error(Code::AmbiguousTable, row, "a row of totals would be taken for a step");
            return Err(Box::new(error.help("remove the row, or give the step another name")));
        }
        let limit = limits::SPECTRUM_ROWS.min(limits::DUTY_VALUES / self.uses.len().max(1));
        let blocks = self.table.fold(limit, |block, row, numbers| self.read_row(block, row, numbers))?;
        let rows = blocks.iter().map(|block| block.duty.shares.len()).sum();
        let columns = self.uses.iter().map(|_| Vec::with_capacity(rows)).collect();
        let (mut duty, mut lengths) =
            (Duty { shares: Vec::with_capacity(rows), columns, ..Duty::default() }, Lengths::default());
        for block in blocks {
            let before = duty.shares.len();
            if let (Timing::Stamps(_), Some(last), Some(first)) =
                (&self.timing, duty.shares.last(), block.duty.shares.first())
            {
                self.check_order(*last, *first, || block.first_row)?;
            }
            duty.shares.extend(block.duty.shares);
            duty.columns.iter_mut().zip(block.duty.columns).for_each(|(column, part)| column.extend(part));
            duty.names.extend(block.duty.names.into_iter().map(|(step, name)| (before + step, name)));
            duty.peaks.extend(block.duty.peaks.into_iter().map(|step| before + step));
            lengths = Lengths {
                shares: lengths.shares || block.lengths.shares,
                durations: lengths.durations || block.lengths.durations,
            };
        }
        match self.timing {
            Timing::Stamps(_) => stamps_to_durations(&mut duty.shares),
            Timing::Lengths { revolutions: None, .. } if lengths.durations => {
                self.refuse_disguised_stamps(&duty.shares)?
            }
            Timing::Lengths { .. } => {}
        }
        Ok((duty, lengths))
    }

    #[inline]
    fn read_row(&self, block: &mut Block, row: &Row, numbers: &mut Numbers) -> Fallible<()> {
        let duty = &mut block.duty;
        let step = duty.shares.len();
        if step == 0 {
            (duty.columns, block.first_row) = (vec![Vec::new(); self.uses.len()], row.span());
        }
        for ((used, numeric), column) in self.uses.iter().zip(&mut duty.columns) {
            let (value, _) = self.quantity(numeric, &[used.dimension], row, numbers)?;
            if !used.range().contains(value) {
                return Err(self.row_error(
                    Code::OutOfRange,
                    row,
                    format!("`{}` must be {}", used.name, used.range().wording),
                    "check its unit",
                ));
            }
            column.push(value);
        }
        duty.names.extend(
            self.name.map(|index| row.cell(index)).filter(|name| !is_blank(name)).map(|name| (step, name.into())),
        );
        let is_peak = self.is_peak(row)?;
        duty.peaks.extend(is_peak.then_some(step));
        let length = match &self.timing {
            Timing::Stamps(stamps) => {
                let stamp = date_hours_if_dated(row.cell(stamps.column.index))
                    .map_or_else(|| self.time(stamps, row, numbers).map(|time| time.0), Ok)?;
                duty.shares.last().map_or(Ok(()), |&last| self.check_order(last, stamp, || row.span()))?;
                stamp
            }
            Timing::Lengths { time, revolutions } => {
                let is_filled = |found: &Numeric| !is_blank(row.cell(found.column.index));
                let length = match (
                    time.as_ref().filter(|time| is_filled(time)),
                    revolutions.as_ref().filter(|(count, _)| is_filled(count)),
                ) {
                    (None, None) if is_peak => (0.0, Dimension::Time),
                    (Some(time), None) => self.time(time, row, numbers)?,
                    (None, Some((count, speed))) => {
                        let count = self.quantity(count, &[Dimension::Revolutions], row, numbers)?.0;
                        (count / (60.0 * duty.columns[*speed][step].abs()), Dimension::Time)
                    }
                    _ => {
                        return Err(self.row_error(
                            Code::DutyCycle,
                            row,
                            "a step needs one length",
                            "give it either `time` or `revolutions`",
                        ));
                    }
                };
                if !(0.0..f64::INFINITY).contains(&length.0) || is_peak && length.0 > 0.0 {
                    let help = "a length is not negative, revolutions need a speed, and a peak takes no time";
                    return Err(self.row_error(Code::DutyCycle, row, "this step's length is impossible", help));
                }
                block.lengths.note(length)
            }
        };
        duty.shares.push(length);
        Ok(())
    }

    fn is_peak(&self, row: &Row) -> Fallible<bool> {
        let Some(cell) = self.peak.map(|index| row.cell(index).to_lowercase()) else { return Ok(false) };
        match cell.as_str() {
            "true" | "yes" | "1" | "x" | "wahr" => Ok(true),
            "false" | "no" | "0" | "falsch" => Ok(false),
            blank if is_blank(blank) => Ok(false),
            _ => Err(self.row_error(
                Code::InvalidValue,
                row,
                format!("`peak` is `{cell}`"),
                "write `true`, or leave it empty",
            )),
        }
    }

    #[inline]
    fn time(&self, time: &Numeric, row: &Row, numbers: &mut Numbers) -> Fallible<(f64, Dimension)> {
        let cell = row.cell(time.column.index);
        // `1:30` under a header in minutes is not an hour and a half.
        let is_clock = cell.as_bytes().contains(&b':')
            && (cell.matches(':').count() == 2 || time.unit == Some((Unit::BASE, Dimension::Time)));
        match is_clock.then(|| clock_hours(cell)).flatten() {
            Some(hours) => Ok((hours, Dimension::Time)),
            None => self.quantity(time, &TIME, row, numbers),
        }
    }

    #[inline]
    fn quantity(
        &self,
        numeric: &Numeric,
        dimensions: &[Dimension],
        row: &Row,
        numbers: &mut Numbers,
    ) -> Fallible<(f64, Dimension)> {
        numbers.quantity(row, numeric.column.index, numeric.unit, dimensions).map_err(|error| {
            let (key, cell) = (numeric.column.key.as_str(), row.cell(numeric.column.index));
            match error {
                QuantityError::MissingUnit => Box::new(self.table.missing_units(&[(key, dimensions[0])])),
                _ if is_blank(cell) => {
                    self.row_error(Code::DutyCycle, row, format!("`{key}` has no value"), "write 0 if there is none")
                }
                _ if dimensions[0] == Dimension::Time && cell.matches('/').count() == 2 => self.row_error(
                    Code::AmbiguousTable,
                    row,
                    format!("the date `{cell}` may start with the day or the month"),
                    "write dates as `2026-12-31 23:59:00`",
                ),
                _ => self.row_error(
                    Code::InvalidValue,
                    row,
                    format!("`{key}` is `{cell}`, not {}", dimensions[0].wording().0),
                    "correct the cell, or remove the row",
                ),
            }
        })
    }

    #[cold]
    fn row_error(&self, code: Code, row: &Row, what: impl std::fmt::Display, help: &str) -> Box<Diagnostic> {
        Box::new(self.table.error(code, row.span(), what).help(help))
    }

    fn check_order(&self, before: f64, stamp: f64, span: impl Fn() -> Span) -> Fallible<()> {
        if stamp >= before {
            return Ok(());
        }
        let error = self.table.error(Code::DutyCycle, span(), "the timestamp is earlier than the one before");
        Err(Box::new(error.help("sort the rows by time; for the lengths of steps, name the column `time`")))
    }

    /// A logger's clock named `time` would weight late rows far above early ones.
    fn refuse_disguised_stamps(&self, lengths: &[f64]) -> Fallible<()> {
        let is_rising =
            lengths.is_sorted() && lengths.windows(2).filter(|pair| pair[0] < pair[1]).count() * 2 > lengths.len();
        let is_long = lengths.len() >= if lengths.first() == Some(&0.0) { 3 } else { 8 };
        if !is_rising || !is_long || self.table.mappings().iter().any(|setting| setting.name == "time") {
            return Ok(());
        }
        let error = self.table.error(
            Code::AmbiguousTable,
            self.table.header_span,
            "`time` only ever rises, so it may be a timestamp",
        );
        Err(Box::new(error.help(
            "add `columns: {timestamp: time}` to the spec if it is, or `columns: {time: time}` for lengths of steps",
        )))
    }
}

fn date_hours_if_dated(cell: &str) -> Option<f64> {
    (cell.len() >= 8 && cell.bytes().filter(|byte| matches!(byte, b'-' | b'/' | b'.' | b' ')).count() >= 2)
        .then(|| date_hours(cell))
        .flatten()
}

fn holds_dates(table: &Table, time: &Numeric) -> bool {
    table.rows().next_row().is_some_and(|row| date_hours_if_dated(row.cell(time.column.index)).is_some())
}

/// Each row holds until the next, and the last for as long as the one before it.
fn stamps_to_durations(stamps: &mut [f64]) {
    for index in 1..stamps.len() {
        stamps[index - 1] = stamps[index] - stamps[index - 1];
    }
    match stamps {
        [.., before, last] => *last = *before,
        [only] => *only = 1.0,
        [] => {}
    }
}

fn warn_of_unused(context: &mut Context, table: &Table, taken: &[usize]) {
    if context.diagnostics.iter().any(Diagnostic::is_error) {
        return;
    }
    let unused =
        table.headers.iter().enumerate().filter(|(index, header)| !taken.contains(index) && !header.name.is_empty());
    for (index, header) in unused {
        let mapped =
            table.mappings().iter().find(|setting| table.mapped_index(setting).is_ok_and(|found| found == Some(index)));
        let name = mapped.map_or(&header.name, |setting| &setting.name);
        context.report(unused_column(name).at(table.header_span).within(&table.source));
    }
    let names: Vec<String> = context.columns.iter().map(|used| used.name.clone()).collect();
    let keys: Vec<&str> = names
        .iter()
        .map(String::as_str)
        .chain(RESERVED.map(|(key, _)| key))
        .chain(table.mappings().iter().map(|setting| setting.name.as_str()))
        .collect();
    for setting in table.stray_units(&keys) {
        let error = Diagnostic::error(Code::UnknownName, format!("no column in use is named `{}`", setting.name));
        context.report(error.at(setting.span).help(did_you_mean(&setting.name, keys.iter().copied())));
    }
}
