//! Tables of specimens as laboratories lay them out. All the data is invented.

use super::{CLEAN, assert_stops, import, map_rows, notes, specimens};
use crate::support::Outcome;

/// On 200 by 100 mm, these loads lie on the line fv = 0.3 + 0.5 fp.
const SERIES: [(f64, f64); 3] = [(0.2, 16.0), (0.6, 24.0), (1.0, 32.0)];

/// Nine specimens. `group` writes what stands over each three, and `row` a specimen from its place, stress and load.
fn series(head: &str, group: impl Fn(f64) -> String, row: impl Fn(usize, f64, f64) -> String) -> String {
    let lines = SERIES.iter().enumerate().flat_map(|(level, &(stress, load))| {
        let rows = [-0.4, 0.0, 0.4].into_iter().enumerate().map(move |(place, off)| (3 * level + place, load + off));
        [group(stress)].into_iter().chain(rows.map(|(place, load)| row(place, stress, load)).collect::<Vec<_>>())
    });
    [head.to_owned()].into_iter().chain(lines).filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n")
}

const HEAD: &str = "Specimen,Length (mm),Width (mm),Max load (kN),Mode";

fn plain_row(place: usize, _: f64, load: f64) -> String {
    format!("K{place},200,100,{load},A1")
}

fn with_column(heading: &str, cell: impl Fn(f64, f64) -> String) -> String {
    let row = |place, stress, load| format!("{},{}", plain_row(place, stress, load), cell(stress, load));
    series(&format!("{HEAD},{heading}"), |_| String::new(), row)
}

#[track_caller]
fn assert_procedure_a(text: &str, answers: &[(&str, &str)]) {
    let link = import(text, answers).unwrap_or_else(|errors| panic!("{errors}\n{text}"));
    assert!(link.contains("procedure=A"), "{text}");
    Outcome::of(&link).assert("fvk0", 0.24);
}

#[test]
fn a_precompression_is_found_under_its_many_names_and_units() {
    for (heading, size) in [
        ("Force perpendicular to the joints (kN)", 20.0),
        ("Lateral load [N]", 20e3),
        ("Confining pressure (kPa)", 1e3),
        ("σn (N/mm²)", 1.0),
        ("Auflast in daN", 2e3),
        ("Contrainte normale (bar)", 10.0),
        ("Horizontal force (kN)", -20.0),
    ] {
        assert_procedure_a(&with_column(heading, |stress, _| format!("{:.2}", size * stress)), &[]);
    }
}

#[test]
fn procedure_b_is_not_assumed_beside_a_column_that_could_be_the_precompression() {
    for (heading, unit, spell) in [
        ("Jack 2 (kN)", None, (|stress| format!("{}", 20.0 * stress)) as fn(f64) -> String),
        ("Level", Some("MPa"), |stress| stress.to_string()),
        ("", Some("kPa"), |stress| format!("{}", 1e3 * stress)),
        ("Series", None, |stress| format!("dry at {stress} MPa")),
        ("Dead weight (kg)", None, |stress| format!("{:.0}", 20e3 * stress / 9.80665)),
    ] {
        let text = with_column(heading, |stress, _| spell(stress));
        assert_stops(&text, &[], "precompression_column=6");
        let answers =
            [("precompression_column", "6")].into_iter().chain(unit.map(|unit| ("precompression_unit", unit)));
        assert_procedure_a(&text, &answers.collect::<Vec<_>>());
        assert!(import(&text, &[("precompression_column", "none")]).unwrap().contains("procedure=B"));
    }
}

#[test]
fn a_column_that_is_accounted_for_is_not_taken_for_a_precompression() {
    for (heading, share) in
        [("Compressive stress at peak (MPa)", 0.05), ("Lateral slip (mm)", 0.013), ("Stress", 0.025)]
    {
        let row = |load: f64| format!("K{load},200,100,{load},A1,{:.2}\n", share * load);
        let text = format!("{HEAD},{heading}\n{}", [11.2, 14.9, 12.6, 13.4, 16.1, 10.3].map(row).concat());
        assert!(import(&text, &[]).unwrap().contains("procedure=B"), "{heading}");
        assert!(notes(&text).contains(&format!("“{heading}” is not used")));
    }
    assert_stops(
        with_column("Compressive stress (MPa)", |_, load| (load / 20.0).to_string()),
        &[],
        "precompression_column=6",
    );
}

#[test]
fn a_precompression_over_each_group_is_read_or_asked_about() {
    let grouped = |group: &dyn Fn(f64) -> String| series(HEAD, group, plain_row);
    assert_procedure_a(&grouped(&|stress| format!("Series with precompression of {stress} MPa,,,,dry")), &[]);
    assert_procedure_a(&grouped(&|stress| format!("Vorlast,{},kN", 20.0 * stress)), &[]);
    assert_procedure_a(&series("", |stress| format!("fp = {} kPa\n{HEAD}", 1e3 * stress), plain_row), &[]);

    let foreign = grouped(&|stress| format!("Reeks 4 ({stress} MPa)"));
    assert_stops(&foreign, &[], "Row 2, “Reeks 4 (0.2 MPa)”, may give a precompression");
    assert_procedure_a(&foreign, &[("precompression", "headings")]);
    let bare = grouped(&|stress| format!("Precompression {stress:.1}"));
    assert_stops(&bare, &[], "precompression_unit=");
    assert_procedure_a(&bare, &[("precompression_unit", "MPa")]);
    assert_stops(
        grouped(&|stress| if stress < 0.5 { "Light" } else { "Heavy" }.to_owned()),
        &[],
        "precompression=none",
    );
    assert_stops(format!("Normal stress: 0.2 MPa\n\n{}", grouped(&|_| String::new())), &[], "Row 1");
}

#[test]
fn words_that_divide_the_specimens_into_groups_are_asked_about() {
    let named =
        series(HEAD, |_| String::new(), |place, stress, load| format!("P{stress:.1}-{place},200,100,{load},A1"));
    for text in [named, with_column("Set", |stress, _| "abcdef"[(5.0 * stress) as usize..].to_owned())] {
        assert_stops(&text, &[], "may give a precompression");
        assert!(import(&text, &[("precompression", "none")]).unwrap().contains("procedure=B"));
    }
}

#[test]
fn a_value_given_once_for_each_group_is_asked_about() {
    let row = |place, stress, load| {
        format!(
            "{},{}",
            plain_row(place, stress, load),
            if place % 3 == 0 { format!("{stress}") } else { String::new() }
        )
    };
    let text = series(&format!("{HEAD},Precompression (MPa)"), |_| String::new(), row);
    assert_stops(&text, &[], "Row 3 has no precompression");
    assert_procedure_a(&text, &[("blanks", "above")]);
    assert_stops(&text, &[("blanks", "missing")], "Row 3 (K1): the precompression is blank");
}

#[test]
fn headings_may_take_several_rows() {
    for head in [
        "Specimen,Size (mm),,Force (kN),,Mode\n,Length,Width,Peak,Normal,",
        "Name,Length,Width,Max load (kN),Fp (kN),Mode\n1,2,3,4,5,6",
        ",,,Maximum,Normal,Failure\nName,Length,Width,load,load,type\n-,[mm],[mm],[kN],[kN],-",
        "Invented results,,,,,\nOperator:,Lab 2\nProbe,Maße,,Bruchlast,Vorlast,Bruchbild\n,Länge,Breite,,,\n,mm,mm,kN,kN,",
        "Specimen,\"Length\n(mm)\",\"Width\n(mm)\",\"Max load\n(kN)\",\"Precompression\n(kN)\",Mode",
    ] {
        let text = format!("{head}\n{}", CLEAN.split_once('\n').unwrap().1);
        assert_eq!(import(&text, &[]), import(CLEAN, &[]), "{head}");
    }
}

#[test]
fn a_rate_is_converted_from_its_own_unit() {
    for (unit, rate) in [("MPa/s", 0.005), ("N/(mm² min)", 0.3), ("kPa/s", 5.0), ("N/s", 200.0), ("kN/min", 12.0)] {
        let link = import(with_column(&format!("Rate ({unit})"), |_, _| rate.to_string()), &[]).unwrap();
        assert_eq!(specimens(&link)[0][7], "12", "{unit}");
    }
    let link = import(with_column("Rate (mm/min)", |_, _| "0.5".to_owned()), &[]).unwrap();
    assert_eq!(specimens(&link)[0].len(), 6);
}

#[test]
fn a_percentage_in_doubt_is_asked_about() {
    let drift = |text: &str, answers| specimens(&import(text, answers).unwrap())[0][8].clone();
    assert_eq!(drift(&with_column("Drift", |_, _| "12%".to_owned()), &[]), "12");
    assert_eq!(drift(&with_column("Drift (%)", |_, _| "0.6".to_owned()), &[]), "0.6");
    assert_stops(with_column("Drift (%)", |_, _| "0.04".to_owned()), &[], "drift_scale=percent    0.04%");
    let bare = with_column("Drift", |_, _| "0.12".to_owned());
    assert_stops(&bare, &[], "drift_scale=fraction    12%");
    assert_eq!(drift(&bare, &[("drift_scale", "fraction")]), "12");
}

#[test]
fn every_row_with_a_force_is_kept_or_named() {
    let text = format!("{CLEAN}Mittelwert,215,102,30.5,14,\nS.D.,1,0.3,10,7,\n");
    assert_eq!(import(&text, &[]), import(CLEAN, &[]));
    assert!(notes(&text).contains("summing up the others: rows 12, 13"));
    assert_stops(CLEAN.replace("T4,215,102,30.8,13.16,A1", ",,,30.8,,"), &[], "Row 5: the precompression is blank");
    assert_stops(CLEAN.replace("T4,", "\"T4,"), &[], "Row 5 opens a quotation mark");
}

#[test]
fn a_message_names_the_file_s_own_row() {
    let text = format!("Invented series\n\nJob,77\n\n\n{}", CLEAN.replace("T3,216", "\nT3,2l6"));
    assert_stops(text, &[], "Row 10 (T3): the length reads “2l6”");
}

#[test]
fn a_table_that_cannot_be_used_says_why() {
    assert_stops(
        "Specimen,Time to failure (s),Peak load (kN)\n1,50,11\n2,58,12\n3,71,14\n4,80,15",
        &[],
        "holds the length",
    );
    assert_stops("Specimen,K1,K2,K3\nLength (mm),200,200,200\nMax load (kN),11,12,13", &[], "run across row 3");
    assert_stops("Test,Time (s),Load (kN)\n1,50,11\n2,58,12\n3,71,14\n4,80,15", &[], "holds the length");
    assert_stops("Time (s),Load (kN)\n50,11\n58,12\n71,14\n80,15", &[], "kind=specimens");
    assert_stops("Nothing but words", &[], "No table was found");
}

#[test]
fn sizes_may_be_given_once_above_the_table() {
    let head = "Joint length: 20 cm\nWidth (mm),100\n\nSpecimen,Max load (kN),Mode,Precompression (MPa)";
    assert_procedure_a(
        &series(head, |_| String::new(), |place, stress, load| format!("K{place},{load},A1,{stress}")),
        &[],
    );
}

#[test]
fn an_area_of_both_joints_is_halved_and_a_load_on_one_is_doubled() {
    let one_joint = CLEAN.replace("Max load", "Max load per joint");
    assert_stops(&one_joint, &[], "load_covers=one");
    assert_eq!(specimens(&import(&one_joint, &[("load_covers", "one")]).unwrap())[0][2], "34.8");
    let link = import(with_column("Shear area (mm2)", |_, _| "40000".to_owned()), &[]).unwrap();
    assert_eq!(specimens(&link)[0][6], "20000");
    let link = import("Total area (cm2),Max load (kN),Mode\n400,16,A1", &[("area_covers", "both")]).unwrap();
    assert_eq!(specimens(&link)[0][6], "20000");
}

#[test]
fn columns_lined_up_with_spaces_are_read() {
    let text = map_rows(|_, cells| cells.iter().map(|cell| format!("{cell:21}")).collect());
    assert_eq!(import(text, &[]), import(CLEAN, &[]));
}

#[test]
fn prisms_import_as_triplets_do() {
    let loads = [600, 570, 655, 598, 540, 637];
    let rows: String = (1..).zip(loads).map(|(place, load)| format!("P{place};44;10,25;{}\n", 1000 * load)).collect();
    let text = format!("Muestra;Largo [cm];Ancho [cm];Carga de rotura [N]\n{rows}Gemiddelde;44;10,25;600000\n");
    let link = import(&text, &[("table", "prism"), ("height_factor", "0.9")]).unwrap();
    assert!(link.starts_with("#/v1/prism?") && specimens(&link)[2] == ["440", "102.5", "655", "P3"], "{link}");
    Outcome::of(&link).assert("n_valid", 6.0);
    Outcome::of(&import(&text, &[("table", "prism")]).unwrap()).assert_names("height_factor");
    assert_stops(text.replace("655000", "x"), &[("table", "prism")], "Row 4 (P3): the maximum load");
    assert_stops(&text, &[("table", "prism"), ("height_factor", "7")], "“height_factor” cannot be used");
    assert_stops(&text, &[], "table=prism");
}

#[test]
fn control_characters_in_a_file_are_not_shown() {
    for control in ["\u{1b}", "\u{7}", "\u{8}", "\u{7f}", "\u{9b}", "\u{202e}"] {
        let read = CLEAN.replace("Max load", &format!("Max{control} load"));
        assert_eq!(import(&read, &[]), import(CLEAN, &[]));
        assert!(notes(&read).contains("Column 4 “Max? load (kN)” is the maximum load"));
        let asked = CLEAN.replace("Precompression", &format!("Ja{control}ck"));
        assert_stops(&asked, &[], "Column 5 “Ja?ck (kN)”");
        assert_eq!(import(&asked, &[("precompression_column", &format!("Ja{control}ck (kN)"))]), import(CLEAN, &[]));
        assert_stops(CLEAN.replace("30.8", &format!("3{control}0.8")), &[], "reads “3?0.8”");
    }
}
