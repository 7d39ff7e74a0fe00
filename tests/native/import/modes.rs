//! Failure modes written as words. All the data is invented.

use super::{CLEAN, assert_stops, import, specimens};

/// The mode that a specimen is given, unless its cell is refused.
fn mode(text: &str) -> Option<String> {
    let link = import(format!("Length;Width;Max load (kN);Mode\n200;100;12;A1\n200;100;13;{text}"), &[]).ok()?;
    Some(specimens(&link)[1][4].clone())
}

#[test]
fn words_that_can_mean_only_one_mode_are_read() {
    for (expected, spellings) in [
        ("A1", ["Bond", "BOND FAILURE", "Unit/mortar interface", "Adhérence"]),
        ("A2", ["Mortar", "mortar joint", "Shear failure only in the mortar", "Mörtel"]),
        ("A3", ["Unit sheared", "brick shear", "Shear failure in the unit", "Stein abgeschert"]),
        ("A4", ["Unit crushed", "Crushing", "Crushing and/or splitting of the units", "Block split"]),
    ] {
        for spelling in spellings {
            assert_eq!(mode(spelling).as_deref(), Some(expected), "{spelling}");
        }
    }
}

#[test]
fn words_that_leave_a_doubt_are_not_read() {
    let doubtful = "rejected|unit|Unit failure|shear|joint|failure|Bond/mortar|unit/mortar|mortar crushed|no bond|Bond?|\
                    Bond, rejected|Mortar M4|unit sheared and crushed|-|";
    for text in doubtful.split('|') {
        assert_eq!(mode(text), None, "{text}");
    }
}

#[test]
fn a_column_of_such_words_is_the_mode_whatever_its_heading() {
    let worded = CLEAN.replace("A1", "Bond").replace("A2", "Mortar").replace("A4", "Unit crushed");
    for heading in ["Failure mode", "Outcome", "Remarks"] {
        assert_eq!(import(worded.replace("Failure mode", heading), &[]), import(CLEAN, &[]), "{heading}");
    }
    assert_stops(worded.replace("Unit crushed", "unit"), &[], "Row 11 (T10): the failure mode reads “unit”");
}
