mod answers;
mod interruptions;
mod lookalikes;
mod modes;
mod random;
mod records;
mod tables;
mod workbooks;

use crate::command_line::quetta;
use crate::support::Outcome;
use rust_xlsxwriter::Workbook;
use std::io::{Cursor, Write};

const CLEAN: &str = include_str!("../samples/clean.csv");

fn sample(name: &str) -> String {
    format!("{}/tests/samples/{name}", env!("CARGO_MANIFEST_DIR"))
}

/// The link, or else the errors.
fn import(bytes: impl AsRef<[u8]>, answers: &[(&str, &str)]) -> Result<String, String> {
    let answers: Vec<_> = answers.iter().map(|(key, value)| ((*key).to_owned(), (*value).to_owned())).collect();
    let imported = quetta::import(bytes.as_ref(), &answers);
    imported.link.filter(|_| imported.errors.is_empty()).ok_or(imported.errors.join("\n"))
}

/// The cells of each specimen in a link.
fn specimens(link: &str) -> Vec<Vec<String>> {
    let pairs = form_urlencoded::parse(link.as_bytes()).filter(|(key, _)| key == "specimen");
    pairs.map(|(_, row)| row.split(',').map(str::to_owned).collect()).collect()
}

fn notes(bytes: impl AsRef<[u8]>) -> String {
    quetta::import(bytes.as_ref(), &[]).notes.join("\n")
}

#[track_caller]
fn assert_stops(bytes: impl AsRef<[u8]>, answers: &[(&str, &str)], cause: &str) {
    let errors = import(bytes, answers).expect_err(cause);
    assert!(errors.contains(cause), "no “{cause}” in: {errors}");
}

fn map_rows(change: impl Fn(usize, Vec<&str>) -> String) -> String {
    CLEAN.lines().enumerate().map(|(index, line)| change(index, line.split(',').collect()) + "\n").collect()
}

fn workbook(sheets: &[&str], as_text: bool) -> Vec<u8> {
    let mut workbook = Workbook::new();
    for table in sheets {
        let sheet = workbook.add_worksheet();
        sheet.write(0, 0, "Series 4").unwrap();
        sheet.write(1_000_000, 16_000, "stray").unwrap();
        for (row, line) in (3..).zip(table.lines()) {
            for (column, cell) in (2..).zip(line.split(',')) {
                match cell.parse::<f64>() {
                    Ok(number) if !as_text => sheet.write(row, column, number).unwrap(),
                    _ => sheet.write(row, column, format!(" {} ", cell.replace('.', ","))).unwrap(),
                };
            }
        }
    }
    workbook.save_to_buffer().unwrap()
}

#[test]
fn the_three_sample_tables_agree() {
    for name in ["clean.csv", "semicolons-cp1252.csv", "units-row-utf16.txt"] {
        let (status, output) = quetta(&["import", &sample(name)]);
        assert_eq!(status, 0, "{output}");
        let outcome = Outcome::of(output.lines().next().unwrap());
        for (key, value) in [("n_valid", 9.0), ("fv0", 0.26), ("fvk0", 0.21), ("alpha", 35.0), ("alpha_k", 30.0)] {
            outcome.assert(key, value);
        }
    }
}

#[test]
fn a_load_record_gives_its_peak_and_rate_once_the_column_is_confirmed() {
    let path = sample("load-record.dat");
    assert!(
        matches!(quetta(&["import", &path]), (2, text) if text.contains("force_column=3") && text.contains("setpoint"))
    );
    let (status, text) =
        quetta(&["import", &path, "--answer", "force_column=3", "--answer", "length=215", "--answer", "width=102.5"]);
    assert!(status == 0 && text.contains("17.4 kN") && text.contains("0.27 N/mm² a minute"), "{text}");
    assert!(quetta(&["import", &path, "--answer", "force_column=2"]).1.contains("may be a setpoint"));
}

#[test]
fn files_saved_other_ways_read_the_same() {
    let utf16 = |bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let scaled =
        |cell: &str, by: f64| cell.parse::<f64>().map_or(cell.to_owned(), |number| format!("{:.2}", number * by));
    let in_newtons =
        map_rows(|_, c| [c[0], c[1], c[2], &scaled(c[3], 1e3), &scaled(c[4], 1e3), c[5]].join(",")).replace("kN", "N");
    let texts = [
        format!("\u{feff}{CLEAN}"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace('\n', "\r\n,,,,,\r\n\r\n"),
        CLEAN.replace(',', " ;\u{a0}").replace('.', ","),
        CLEAN.replace(',', "|").to_uppercase(),
        format!("sep=,\nShear load and length of specimens, series 4\n\n{CLEAN}Mean,215,102,30,13,\nSigned: QT\n"),
        map_rows(|_, cells| {
            cells.iter().rev().map(|cell| format!("\"{}\"", cell.replace('.', ","))).collect::<Vec<_>>().join(",")
        }),
        map_rows(|index, c| {
            if index == 0 {
                c.join(",").replace(" (kN)", "")
            } else {
                format!("{},{},{},{} kN,{}kN,{}", c[0], c[1], c[2], c[3], c[4], c[5])
            }
        }),
        CLEAN.replace(" (mm)", "").replace("17.4", "1.74E+01").replace("A1", "a.1 bond"),
        in_newtons,
    ];
    let binaries = [
        utf16(u16::to_le_bytes, CLEAN),
        utf16(u16::to_be_bytes, &texts[0]),
        workbook(&["Notes", CLEAN], false),
        workbook(&[CLEAN], true),
    ];
    for (index, bytes) in texts.iter().map(|text| text.as_bytes().to_vec()).chain(binaries).enumerate() {
        assert_eq!(import(bytes, &[]), import(CLEAN, &[]), "variant {index}");
    }
}

#[test]
fn area_may_stand_in_for_length_and_width() {
    let link = import("Area (cm²);Fmax/kN;Precompression [MPa];Mode\n200;11,4;0,2;A1\n", &[]).unwrap();
    assert!(link.ends_with("specimen=,,11.4,4,A1,,20000"), "{link}");
}

#[test]
fn what_is_ambiguous_is_asked() {
    let cases = [
        (CLEAN.replace("load (kN)", "load").into_bytes(), ("load_unit", "kN")),
        (CLEAN.replace("load (kN)", "load (tons)").into_bytes(), ("load_unit", "kN")),
        (CLEAN.replace("Precompression (kN)", "Jack (kN)").into_bytes(), ("precompression_column", "5")),
        (
            map_rows(|index, cells| cells.join(",") + if index == 0 { ",Force (kN)" } else { ",99" }).into_bytes(),
            ("load_column", "4"),
        ),
        (workbook(&[&CLEAN.replace("17.4", "9"), CLEAN], false), ("sheet", "Sheet2")),
    ];
    for (bytes, (key, value)) in cases {
        assert!(import(&bytes, &[]).unwrap_err().contains(&format!("{key}={value}")), "{key}");
        assert_eq!(import(&bytes, &[(key, value)]), import(CLEAN, &[]));
    }
    let two_faced = "Length;Width;Load (N);Mode\n215;102;17.400;A1\n";
    assert!(import(two_faced, &[]).unwrap_err().contains("two ways"));
    assert!(import(two_faced, &[("decimal", "comma")]).unwrap().contains(",17.4,"));
}

#[test]
fn a_bad_cell_is_named_and_the_other_rows_are_kept() {
    for (good, bad, place) in [
        ("30.8", "broke", "Row 5 (T4): the maximum load reads “broke”"),
        ("13.16", "", "Row 5 (T4): the precompression is blank"),
        ("30.8", "30,8", "Row 5 (T4): the maximum load"),
    ] {
        let imported = quetta::import(CLEAN.replace(good, bad).as_bytes(), &[]);
        assert!(imported.errors[0].starts_with(place), "{:?}", imported.errors);
        assert_eq!(imported.link.unwrap().matches("specimen=").count(), 10);
    }
}

#[test]
fn limits_are_enforced() {
    let table = |rows: usize| {
        let row = |place: usize| format!("215,102.5,17.4{},A1,Specimen 1000\n", place % 9 + 1);
        format!("Length,Width,Load (kN),Mode,Name\n{}", (0..rows).map(row).collect::<String>())
    };
    let link = import(table(2000), &[]).unwrap();
    assert!(quetta::run_saved(&link).to_json().contains("2000 valid"));
    assert!(import(table(2001), &[]).unwrap_err().contains("2,000"));
    assert!(import(vec![b'1'; 20_000_001], &[]).unwrap_err().contains("20 MB"));

    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive
        .start_file("xl/sharedStrings.xml", zip::write::SimpleFileOptions::default().compression_level(Some(1)))
        .unwrap();
    archive.write_all(&vec![b' '; 50_000_001]).unwrap();
    assert!(import(archive.finish().unwrap().into_inner(), &[]).unwrap_err().contains("unpacks"));
}

#[test]
fn damaged_files_never_panic() {
    let mut random = fastrand::Rng::with_seed(9);
    let mut originals = ["clean.csv", "load-record.dat", "units-row-utf16.txt"]
        .map(|name| std::fs::read(sample(name)).unwrap())
        .to_vec();
    originals.push(workbook(&[CLEAN], false));
    for round in 0..1200 {
        let mut bytes = originals[round % 4].clone();
        for _ in 0..random.usize(1..12) {
            let place = random.usize(..bytes.len());
            bytes[place] = if random.bool() { random.u8(..) } else { b",;\t\n\"(-e"[random.usize(..8)] };
        }
        let answers = [("force_column".to_owned(), "3".to_owned())];
        let imported = quetta::import(&bytes, &answers[..usize::from(round % 4 == 1)]);
        assert!(imported.link.is_some() || !imported.errors.is_empty());
    }
}

#[test]
fn what_would_be_misread_is_stopped() {
    let table = |rest: &str| format!("Specimen,Length (mm),Width (mm),Max load (kN),{rest}");
    let record = |rows: &str| format!("Time (s),Force (kN)\n0,0\n15,3\n30,6\n45,9\n{rows}");
    let cases = [
        (table("Stress (MPa),Mode\nT1,215,102,17,0.2,A1"), "precompression_column=5"),
        (table("Mode\nPrecompression 0.2 N/mm2\nT1,215,102,17,A1"), "precompression=none"),
        (table("Mode\nT1,215,102,17,A1 - rejected"), "Row 2 (T1): the failure mode"),
        (table(&format!("Mode\nT1,215,102,17,A1\n{CLEAN}")), "different tables"),
        ("Length,Width,Cracking load (kN),Other (kN),Mode\n215,102,4,17,A1".to_owned(), "load_column=4"),
        ("Total area 2A (mm2),Max load (kN),Mode\n43860,17.4,A1".to_owned(), "both joints"),
        (record("60,OVER\n75,2"), "Row 6: the force"),
        (record("0,0\n15,8"), "backwards"),
    ];
    for (text, cause) in cases {
        let errors = import(&text, &[]).unwrap_err();
        assert!(errors.contains(cause), "{errors} for {text}");
    }
    let summarised = import(table("Mode\nT1,215,102,17,A1\nBatch mean,215,102,17\nS.D.,0,0,1"), &[]).unwrap();
    assert_eq!(summarised.matches("specimen=").count(), 1);
}
