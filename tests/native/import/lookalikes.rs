//! Lengths and forces that belong to the apparatus, and not to the specimen. All the data is invented.

use super::{assert_stops, import, specimens};

const PRISMS: [(&str, &str); 1] = [("table", "prism")];

#[track_caller]
fn first_row(text: &str, answers: &[(&str, &str)]) -> String {
    let link = import(text, answers).unwrap_or_else(|errors| panic!("{errors}\n{text}"));
    specimens(&link)[0].join(",")
}

fn without_length(preamble: &str) -> String {
    format!("{preamble}\n\nWidth (mm),Max load (kN),Mode\n100,12,A1\n100,14,A1\n100,13,A1\n")
}

#[test]
fn the_length_of_a_part_of_the_rig_is_not_the_specimen_s() {
    for preamble in ["Roller length: 160 mm", "Length of platen,160,mm", "Rollenlänge = 160 mm", "Plate,Length,160"] {
        assert_stops(without_length(preamble), &[], "No column holds the length");
        assert_eq!(first_row(&without_length(preamble), &[("length", "240")]), "240,100,12,,A1");
        assert_eq!(first_row(&without_length(&format!("{preamble}\nLength: 240 mm")), &[]), "240,100,12,,A1");
    }
}

#[test]
fn a_length_that_may_be_something_else_s_is_asked_about() {
    for preamble in [
        "Spindle length: 160 mm",
        "Shim,Length,160",
        "[Rollers]\nLength: 160 mm",
        "Rollers 12 mm; length 160 mm",
        "Length: 160 mm (spindle)",
        "Roller,Length (mm)\nR1,160",
    ] {
        let text = without_length(preamble);
        assert_stops(&text, &[], "length=160");
        assert_eq!(first_row(&text, &[("length", "160")]), "160,100,12,,A1");
        assert_stops(&text, &[("length", "none")], "No column holds the length");
    }
    let record = "Spindle length: 160 mm\nTime (s),Force (kN)\n0,0\n10,4\n20,8\n30,12\n40,2\n";
    assert_eq!(first_row(record, &[]), ",,12,,,,,24");
}

#[test]
fn the_specimen_s_own_length_is_taken_without_a_question() {
    for preamble in [
        "Mean length of the specimens: 240 mm",
        "Material: sandstone; length ls = 240 mm",
        "Series B, length 240 mm (nominal)",
        "Material,sandstone,Length,240",
        "Longueur de l'éprouvette: 24 cm",
        "Rollers 12 mm; specimen length 240 mm",
        "Machine: Big Blue\nLength: 240 mm",
    ] {
        assert_eq!(first_row(&without_length(preamble), &[]), "240,100,12,,A1", "{preamble}");
    }
}

#[test]
fn a_column_of_the_rig_s_sizes_is_not_taken_unasked() {
    let table = |heading: &str| format!("{heading},Width (mm),Max load (kN),Mode\n160,100,12,A1\n160,100,14,A1\n");
    for heading in ["Roller length (mm)", "Spindle length (mm)"] {
        assert_stops(table(heading), &[], "length_column=none");
        assert_eq!(first_row(&table(heading), &[("length", "240")]), "240,100,12,,A1");
    }
    let both = table("Roller length (mm),Length (mm)").replace("160,", "160,240,");
    assert_eq!(first_row(&both, &[]), "240,100,12,,A1");
    assert_stops(table("Piston area (cm2)"), &[], "area_column=none");
}

#[test]
fn a_machine_s_capacity_is_not_taken_for_the_load() {
    for (headings, capacities) in [
        ("Tester,Outcome", ["600 kN"; 4]),
        ("Max load (kN),Outcome", ["600"; 4]),
        ("Machine max force (kN),Load", ["600", "600", "1000", "3000"]),
        ("Bay (kN),Outcome", ["600", "600", "1000", "3000"]),
    ] {
        let rows =
            capacities.iter().zip([410, 455, 390, 432]).map(|(capacity, load)| format!("240,100,{capacity},{load}\n"));
        let text = format!("Length (mm),Width (mm),{headings}\n{}", rows.collect::<String>());
        assert_stops(&text, &PRISMS, "load_column=4");
        assert_eq!(first_row(&text, &[PRISMS[0], ("load_column", "4"), ("load_unit", "kN")]), "240,100,410");
    }
    assert_stops("Area (cm2),Machine max load (kN)\n240,600\n240,600", &PRISMS, "may describe the machine");
}

/// Six specimens of 200 by 100 mm, with `cells` for the first three and for the last three.
fn precompressed(headings: &str, cells: [&str; 2]) -> String {
    let row = |(place, load): (usize, u32)| format!("200,100,{load},A1,{}\n", cells[place / 3]);
    let rows: String = [15, 17, 16, 25, 23, 24].into_iter().enumerate().map(row).collect();
    format!("Length (mm),Width (mm),Max load (kN),Mode,{headings}\n{rows}")
}

#[test]
fn a_preload_is_not_taken_for_the_precompression_beside_it() {
    for (headings, cells) in [
        ("Preload (kN),Precompression (MPa)", ["0.5,0.2", "0.5,0.6"]),
        ("Preload (kN),Precompression (MPa)", ["0.5,0.2", "0.5,0.2"]),
        ("Vorlast (N),Normalspannung (kPa)", ["500,200", "520,600"]),
        ("Preload (MPa),Precompression (kN)", ["0.02,4", "0.02,12"]),
        ("Preload (kN),Lateral stress (MPa)", ["0.5,0.2", "0.5,0.6"]),
        ("Normal force (kN),Jack (kN)", ["0.5,4", "0.5,12"]),
    ] {
        let text = precompressed(headings, cells);
        assert_stops(&text, &[], "precompression_column=6");
        assert_eq!(first_row(&text, &[("precompression_column", "6")]), "200,100,15,4,A1");
    }
    assert_stops(precompressed("Preload (kN)", ["0.5", "0.5"]), &[], "precompression_column=none");
}

#[test]
fn a_force_and_the_stress_worked_out_from_it_raise_no_question() {
    for cells in [["4.1,0.2", "12.1,0.6"], ["4.1,0.2", "4.1,0.2"]] {
        assert_eq!(
            first_row(&precompressed("Normal force (kN),Precompression (MPa)", cells), &[]),
            "200,100,15,4.1,A1"
        );
        assert_eq!(first_row(&precompressed("Preload (kN),Precompression (MPa)", cells), &[]), "200,100,15,4.1,A1");
    }
}

#[test]
fn a_preload_over_each_group_is_not_taken_for_the_precompression() {
    let grouped = |first: &str, second: &str| {
        format!("Length (mm),Width (mm),Max load (kN),Mode\n{first}\n200,100,15,A1\n{second}\n200,100,25,A1\n")
    };
    assert_stops(grouped("Preload 0.5 kN", "Preload 0.5 kN"), &[], "precompression=none");
    let both = grouped("Preload 0.5 kN; precompression 0.2 MPa", "Preload 0.5 kN; precompression 0.6 MPa");
    assert_eq!(first_row(&both, &[]), "200,100,15,4,A1");
}

#[test]
fn a_load_that_is_the_same_in_every_row_is_asked_about() {
    let table = |count: usize| format!("Length (mm),Width (mm),Max load (kN)\n{}", "240,100,600\n".repeat(count));
    assert_stops(table(3), &PRISMS, "may describe the machine");
    assert_eq!(first_row(&table(3), &[PRISMS[0], ("load_column", "3")]), "240,100,600");
    assert_eq!(first_row(&table(2), &PRISMS), "240,100,600");
}

#[test]
fn a_steady_normal_load_is_asked_about_beside_a_column_with_no_unit_that_steps() {
    let repeated = precompressed("Normal load (kN),Jack", ["20,200", "20,600"]);
    let unrepeated = repeated.replace("17,A1,20,200", "17,A1,20,400");
    for text in [repeated, unrepeated] {
        assert_stops(&text, &[], "precompression_column=6");
        assert_eq!(first_row(&text, &[("precompression_column", "5")]), "200,100,15,20,A1");
        let jack = [("precompression_column", "6"), ("precompression_unit", "kPa")];
        assert_eq!(first_row(&text, &jack), "200,100,15,4,A1");
    }
    assert_eq!(first_row(&precompressed("Normal load (kN),Age", ["20,7", "20,28"]), &[]), "200,100,15,20,A1");
}
