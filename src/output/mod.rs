//! Renderers of the same results, a file a format.

pub mod catalog;
pub mod diff;
mod digest;
mod github;
mod gitlab;
mod grid;
pub mod human;
pub mod json;
mod junit;
mod markdown;
mod sarif;
pub mod selection;
mod snippet;

pub use digest::{Digest, Options, Run, margins_row, unevaluated};
pub use snippet::render as render_diagnostic;

/// The forms in which results can be written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Format {
    /// Diagnostics and a table, for a terminal
    #[default]
    Human,
    /// One JSON document
    Json,
    /// For a pull-request comment or a job summary
    Markdown,
    /// GitHub Actions annotations
    Github,
    /// JUnit XML, a case for each check
    Junit,
    /// SARIF 2.1.0
    Sarif,
    /// GitLab Code Quality
    Gitlab,
}

pub fn render(run: &Run) -> String {
    match run.options.format {
        Format::Human => human::render(run),
        Format::Json => json::render(run),
        Format::Markdown => markdown::render(run),
        Format::Github => github::render(run),
        Format::Junit => junit::render(run),
        Format::Sarif => sarif::render(run),
        Format::Gitlab => gitlab::render(run),
    }
}

/// Serialising plain data to a string has no way to fail.
pub fn pretty_json(value: &impl serde::Serialize) -> String {
    serde_json::to_string_pretty(value).unwrap_or_default() + "\n"
}
