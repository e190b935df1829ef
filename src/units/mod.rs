//! Quantities as text: their units, how they are read and how they are shown.
//!
//! Past this module every value is an `f64` in the base unit of its [`Dimension`].

mod display;
mod parse;
mod pattern;
mod table;

pub use display::{Measure, UnitSystem};
pub use parse::{QuantityError, parse_quantity, split_number};
pub use pattern::quantity_pattern;
pub use table::{Dimension, INCH_MM, Unit};
