//! What only a workbook can hold: merged cells, formulas and formats. All the data is invented.

use super::{assert_stops, import, notes, specimens};
use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet};

/// Six specimens under headings in the second row, with `finish` to add the fifth and sixth columns.
fn workbook(finish: impl Fn(&mut Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(1, 0, ["Length (mm)", "Width (mm)", "Max load (kN)", "Mode"]).unwrap();
    for row in 2..8 {
        sheet.write_row(row, 0, [200, 100, 10 + row]).unwrap().write(row, 3, "A1").unwrap();
    }
    finish(sheet);
    workbook.save_to_buffer().unwrap()
}

fn column(link: &str, place: usize) -> Vec<String> {
    specimens(link).into_iter().map(|cells| cells[place].clone()).collect()
}

fn merge(sheet: &mut Worksheet, (top, left): (u32, u16), (bottom, right): (u32, u16), text: &str) {
    sheet.merge_range(top, left, bottom, right, text, &Format::new()).unwrap();
    if let Ok(number) = text.parse::<f64>() {
        sheet.write(top, left, number).unwrap();
    }
}

#[test]
fn a_merged_cell_holds_for_every_row_and_column_that_it_spans() {
    let bytes = workbook(|sheet| {
        merge(sheet, (0, 0), (0, 1), "Size");
        merge(sheet, (0, 4), (0, 5), "Precompression");
        sheet.write_row(1, 4, ["Stress (MPa)", "Drift (%)"]).unwrap();
        merge(sheet, (2, 4), (4, 4), "0.2");
        merge(sheet, (5, 4), (7, 4), "0.6");
    });
    assert_eq!(column(&import(bytes, &[]).unwrap(), 3), ["4", "4", "4", "12", "12", "12"]);
    let titled = workbook(|sheet| merge(sheet, (0, 0), (0, 3), "Length of cure and load at failure"));
    assert_eq!(import(titled, &[]), import(workbook(|_| {}), &[]));
}

#[test]
fn a_load_merged_over_two_rows_is_one_specimen() {
    let bytes = workbook(|sheet| merge(sheet, (2, 2), (3, 2), "12"));
    assert_eq!(column(&import(&bytes, &[]).unwrap(), 2), ["12", "14", "15", "16", "17"]);
    assert!(notes(&bytes).contains("merged load with the row above: row 4"));
}

#[test]
fn a_formula_is_read_by_its_stored_value_or_refused_by_name() {
    let with_formulas = |heading: &str, stored: &str| {
        workbook(|sheet| {
            sheet.set_formula_result_default(stored).write(1, 4, heading).unwrap();
            sheet.write_column(2, 4, vec![Formula::new("=0.2*A3*B3/1000"); 6]).unwrap();
        })
    };
    assert_eq!(column(&import(with_formulas("Fp (kN)", "4"), &[]).unwrap(), 3), ["4"; 6]);
    for stored in ["", "0"] {
        assert_stops(with_formulas("Fp (kN)", stored), &[], "Row 3, column 5 is a formula");
        assert_stops(with_formulas("Jack", stored), &[], "precompression_column=5");
        assert!(import(with_formulas("Shear strength (MPa)", stored), &[]).is_ok());
    }
}

#[test]
fn a_percentage_is_read_as_it_is_shown() {
    let with_drift = |format: &str| {
        workbook(|sheet| {
            sheet.write(1, 4, "Drift (%)").unwrap();
            sheet.write_column_with_format(2, 4, [0.12; 6], &Format::new().set_num_format(format)).unwrap();
        })
    };
    assert_eq!(column(&import(with_drift("0.0%"), &[]).unwrap(), 8), ["12"; 6]);
    assert_stops(with_drift("0.00"), &[], "drift_scale=fraction");
    assert_eq!(column(&import(with_drift("0.00\"%\""), &[("drift_scale", "percent")]).unwrap(), 8), ["0.12"; 6]);
}

#[test]
fn a_sheet_s_name_may_be_its_precompression() {
    let bytes = workbook(|sheet| {
        sheet.set_name("0.6 MPa").unwrap();
    });
    assert_stops(&bytes, &[], "The sheet's name, “0.6 MPa”");
    assert_eq!(column(&import(&bytes, &[("precompression", "headings")]).unwrap(), 3), ["12"; 6]);
}

#[test]
fn times_stored_as_dates_give_a_rate() {
    for (start, format) in [(46_056.999_8, "yyyy-mm-dd hh:mm:ss"), (0.4, "hh:mm:ss"), (0.0, "[mm]:ss")] {
        let mut workbook = Workbook::new();
        let sheet = workbook.add_worksheet().write_row(0, 0, ["Time", "Force (kN)"]).unwrap();
        for (row, force) in (1..).zip([0, 2, 4, 6, 8, 10, 12, 3]) {
            let time = start + f64::from(5 * row) / 86_400.0;
            sheet.write_with_format(row, 0, time, &Format::new().set_num_format(format)).unwrap();
            sheet.write(row, 1, force).unwrap();
        }
        let link = import(workbook.save_to_buffer().unwrap(), &[]).unwrap();
        assert_eq!(specimens(&link)[0].join(","), ",,12,,,,,24", "{format}");
    }
}

#[test]
fn a_per_cent_sign_that_is_only_padding_or_text_does_not_scale_the_number() {
    for (format, drift) in
        [("0.0_%", "4"), ("0.0\\%", "4"), ("0.0\" %\"", "4"), ("0.0*%", "4"), ("[$%-409]0.0", "4"), ("0.0%_)", "400")]
    {
        let bytes = workbook(|sheet| {
            sheet.write(1, 4, "Drift (%)").unwrap();
            sheet.write_column_with_format(2, 4, [4; 6], &Format::new().set_num_format(format)).unwrap();
        });
        assert_eq!(column(&quetta::import(&bytes, &[]).link.unwrap(), 8), [drift; 6], "{format}");
    }
}

/// A sheet for each name, with one specimen if it has a load. `hide` is applied to the first.
fn sheets(loads: &[(&str, Option<u32>)], hide: fn(&mut Worksheet, bool) -> &mut Worksheet) -> Vec<u8> {
    let mut workbook = Workbook::new();
    for (place, (name, load)) in loads.iter().enumerate() {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap().set_active(place == 1);
        hide(sheet, place == 0);
        if let Some(load) = load {
            sheet.write_row(0, 0, ["Length (mm)", "Width (mm)", "Max load (kN)", "Mode"]).unwrap();
            sheet.write_row(1, 0, [200, 100, *load]).unwrap().write(1, 3, "A1").unwrap();
        }
    }
    workbook.save_to_buffer().unwrap()
}

#[test]
fn a_hidden_sheet_is_read_only_if_it_is_named() {
    for hide in [Worksheet::set_hidden, Worksheet::set_very_hidden] {
        let one_visible = sheets(&[("Draft", Some(11)), ("March", Some(17))], hide);
        assert_eq!(column(&import(&one_visible, &[]).unwrap(), 2), ["17"]);
        assert_eq!(column(&import(&one_visible, &[("sheet", "Draft")]).unwrap(), 2), ["11"]);

        let two_visible = sheets(&[("Draft", Some(11)), ("March", Some(17)), ("April", Some(19))], hide);
        let question = import(two_visible, &[]).unwrap_err();
        assert!(question.contains("sheet=April") && !question.contains("Draft"), "{question}");

        assert_stops(sheets(&[("Draft", Some(11)), ("Cover", None)], hide), &[], "No visible sheet");
    }
}

#[test]
fn control_characters_in_a_sheet_s_name_are_not_shown() {
    let bytes = sheets(&[("Draft", None), ("May\u{9b}2J", Some(17)), ("June", Some(19))], Worksheet::set_hidden);
    assert_stops(&bytes, &[], "sheet=May?2J");
    for answer in ["May?2J", "May\u{9b}2J"] {
        assert_eq!(column(&import(&bytes, &[("sheet", answer)]).unwrap(), 2), ["17"]);
    }
}
