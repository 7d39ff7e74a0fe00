//! Every answer overrides, or is an error that names it.

use super::{CLEAN, assert_stops, import, sample, specimens};
use crate::command_line::quetta;

#[test]
fn an_answer_overrides_what_was_not_asked() {
    let cases: [(&[(&str, &str)], &str); 10] = [
        (&[("load_unit", "kgf")], "215,102.5,0.17063571,4.41,A1,T1"),
        (&[("length_column", "3"), ("width_column", "Length (mm)")], "102.5,215,17.4,4.41,A1,T1"),
        (&[("force_column", "5"), ("precompression_column", "4")], "215,102.5,4.41,17.4,A1,T1"),
        (&[("precompression_column", "none")], "215,102.5,17.4,,A1,T1"),
        (&[("column_1", "ignore")], "215,102.5,17.4,4.41,A1"),
        (&[("row_2", "skip")], "214,102,19.15,4.37,A1,T2"),
        (&[("width", "10 cm"), ("precompression", "0.2 MPa")], "215,100,17.4,4.3,A1,T1"),
        (&[("mode", "A2")], "215,102.5,17.4,4.41,A2,T1"),
        (&[("load_unit", "N"), ("load_unit", "kN")], "215,102.5,17.4,4.41,A1,T1"),
        (&[("kind", "record"), ("force_column", "4")], ",,44.7,21.93"),
    ];
    for (answers, first) in cases {
        let link = import(CLEAN, answers).unwrap_or_else(|errors| panic!("{errors}"));
        assert_eq!(specimens(&link)[0].join(","), first, "{answers:?}");
    }
    let two_tables = format!("Length,Width,Max load (N),Mode\n240,115,9000,A1\n\n{CLEAN}");
    assert_eq!(import(&two_tables, &[("headings_row", "4")]), import(CLEAN, &[]));
    assert_eq!(import(CLEAN.replace(',', "|"), &[("separator", "bar")]), import(CLEAN, &[]));
    assert_stops(CLEAN, &[("separator", "tab")], "No table was found");
    let named_mean = CLEAN.replace("T1,215,102.5,17.4,4.41,A1", "Mean,215,102.5,17.4,4.41,");
    assert_stops(&named_mean, &[("row_2", "keep")], "Row 2 (Mean): the failure mode is blank");
}

#[test]
fn an_answer_that_is_unknown_or_unusable_is_named() {
    for (key, value) in [
        ("colour", "red"),
        ("load_colum", "4"),
        ("load_column", "9"),
        ("load_column", "6"),
        ("load_column", "none"),
        ("load_unit", "mm"),
        ("mode_unit", "kN"),
        ("rate_unit", "kN/s"),
        ("time_column", "2"),
        ("decimal", "dot"),
        ("decimal", "comma"),
        ("drift_scale", "fraction"),
        ("sheet", "Results"),
        ("length", "long"),
        ("row_40", "skip"),
        ("table", "wall"),
    ] {
        assert_stops(CLEAN, &[(key, value)], &format!("The answer “{key}={value}”"));
    }
    assert_stops(CLEAN, &[("length_column", "2"), ("width_column", "2")], "that column is the length");
    let (status, text) = quetta(&["import", &sample("clean.csv"), "--answer", "decimal"]);
    assert!(status == 2 && text.contains("“decimal” cannot be used"));
}
