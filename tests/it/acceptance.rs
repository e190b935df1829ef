//! Whole specs with their expectations in `#=` comments. Each case's first line says where its values come from.
//!
//! ```text
//! #= exit 1                          the exit status
//! #= bearings/A/l10_h 15800 0.5%     a field, within a relative or, without %, an absolute tolerance
//! #= bearings/A/designation "6205"   a field, exactly
//! #= error 7 unit|kN                 an error on line 7 (or *) whose code, message or help matches; so too `warning`
//! ```

use std::path::Path;

use serde_json::Value;

use crate::support::{Folder, Judged, Ran, files_in, read};

/// Each as its key and what is expected of it.
pub fn expectations(case: &Path) -> Vec<(String, String)> {
    let text = read(case);
    let pairs = text.lines().filter_map(|line| line.strip_prefix("#= ")?.split_once(' '));
    pairs.map(|(key, expected)| (key.to_owned(), expected.trim().to_owned())).collect()
}

fn is_met(key: &str, expected: &str, status: i32, judged: &Judged) -> bool {
    match (key, expected.split_once(' ').filter(|_| !expected.starts_with('"'))) {
        ("exit", _) => expected == status.to_string(),
        ("error" | "warning", Some((line, pattern))) => {
            let pattern = regex::Regex::new(&format!("(?i){pattern}")).unwrap();
            judged.diagnostics().iter().any(|found| {
                let words = ["code", "message", "help"].map(|field| found[field].as_str().unwrap_or_default());
                let is_on_line = line == "*" || line.parse().ok() == found["line"].as_u64();
                found["severity"] == key && is_on_line && pattern.is_match(&words.join(" "))
            })
        }
        (_, Some((target, tolerance))) => {
            let (target, size): (f64, f64) =
                (target.parse().unwrap(), tolerance.trim_end_matches('%').parse().unwrap());
            (judged.number(key) - target).abs()
                <= if tolerance.ends_with('%') { target.abs() * size / 100.0 } else { size }
        }
        (_, None) => *judged.get(key) == serde_json::from_str::<Value>(expected).unwrap(),
    }
}

#[test]
fn every_case_meets_its_expectations() {
    let mut faults = Vec::new();
    for case in files_in("tests/acceptance", ".yaml") {
        let ran = Ran::of(Folder::new().command("check --format json").arg(&case));
        let (judged, expectations) = (Judged::from_json(&ran.stdout), expectations(&case));
        assert!(!expectations.is_empty(), "{} expects nothing", case.display());
        let unmet = expectations.into_iter().filter(|(key, expected)| !is_met(key, expected, ran.status, &judged));
        faults.extend(unmet.map(|(key, expected)| format!("{}: {key} {expected}", case.display())));
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
