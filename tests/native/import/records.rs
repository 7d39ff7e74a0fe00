//! Testing machines' records. All the data is invented.

use super::{assert_stops, import, notes, sample, specimens};

/// In kN, five seconds apart: a rise of 24 kN a minute.
const FORCES: [f64; 9] = [0.0, 2.0, 4.0, 6.0, 8.0, 10.0, 12.0, 14.0, 3.5];

pub fn record(head: &str, row: impl Fn(usize, f64) -> String) -> String {
    FORCES.iter().enumerate().fold(format!("{head}\n"), |text, (step, force)| text + &row(5 * step, *force) + "\n")
}

pub fn simple() -> String {
    record("Time (s),Force (kN)", |time, force| format!("{time},{force}"))
}

#[track_caller]
pub fn assert_gives(text: impl AsRef<[u8]>, answers: &[(&str, &str)], row: &str) {
    let shown = String::from_utf8_lossy(text.as_ref()).into_owned();
    let link = import(text, answers).unwrap_or_else(|errors| panic!("{errors}\n{shown}"));
    assert_eq!(specimens(&link)[0].join(","), row, "{shown}");
}

pub const PEAK_AND_RATE: &str = ",,14,,,,,24";

#[test]
fn a_record_is_found_in_any_language() {
    for names in [
        "Zeit\tTraversenweg\tKraft",
        "Temps\tDéplacement\tEffort",
        "Czas\tPrzemieszczenie\tSiła",
        "Aika\tSiirtymä\tVoima",
        "Время\tПеремещение\tНагрузка",
        "时间\t位移\t载荷",
        "Elapsed\tChange in length\tCh 2",
    ] {
        let row = |time, force: f64| format!("{time}\t0,{time:02}\t{}", -1e3 * force);
        assert_gives(record(&format!("Lab 2\nSerie\t4\n\n{names}\ns\tmm\tN"), row), &[], PEAK_AND_RATE);
    }
}

#[test]
fn a_record_is_not_taken_for_a_table_of_specimens() {
    for (heading, cell) in
        [("Mode", "1"), ("Specimen", "K1"), ("Gauge length (mm)", "200"), ("Peak so far (mm)", "0.1")]
    {
        let row = |time, force| format!("{time},{force},{cell}");
        assert_gives(record(&format!("Time (s),Force (kN),{heading}"), row), &[], PEAK_AND_RATE);
    }
    assert_gives(record("Sample,Load (kN)", |time, force| format!("{},{force}", time / 5)), &[], ",,14");
}

#[test]
fn clock_times_and_timestamps_give_the_rate() {
    let times: [fn(usize) -> String; 7] = [
        |time| format!("09:30:{time:02}"),
        |time| format!("00:{time:02}"),
        |time| format!("2026-02-03T09:30:{time:02}.250+01:00"),
        |time| format!("03.02.2026 09:30:{time:02},5"),
        |time| format!("2/3/2026 {}:{:02} PM", if time < 20 { "12:59" } else { "1:00" }, (time + 40) % 60),
        |time| format!("{}:{:02}", if time < 20 { "2026-02-03 23:59" } else { "2026-02-04 00:00" }, (time + 40) % 60),
        |time| format!("{}", 1_770_000_000 + time),
    ];
    for (index, time) in times.into_iter().enumerate() {
        let head = if index == 6 { "Stamp [s];Load [kN]" } else { "Stamp;Load [kN]" };
        assert_gives(record(head, |seconds, force| format!("{};{force}", time(seconds))), &[], PEAK_AND_RATE);
    }
    let apart = record("Date,Time,Load (kN)", |time, force| format!("03/02/2026,09:30:{time:02},{force}"));
    assert_gives(apart, &[], PEAK_AND_RATE);
    let short = record("Time,Load (kN)", |time, force| format!("10:{time:02},{force}"));
    assert_stops(&short, &[], "time_unit=hh:mm");
    assert_gives(&short, &[("time_unit", "hh:mm")], ",,14,,,,,0.4");
}

#[test]
fn a_record_with_no_time_gives_a_peak_and_no_rate() {
    let by_travel = record("Slip (mm),Load (kN)", |time, force| format!("0.{time:02},{force}"));
    assert!(notes(&by_travel).contains("no rate"));
    for text in [by_travel, record("Force (kN)", |_, force| force.to_string().replace('.', ","))] {
        assert_gives(text, &[], ",,14");
    }
    assert_gives(simple(), &[("time_column", "none")], ",,14");
}

#[test]
fn a_record_with_no_headings_is_read_once_its_columns_are_named() {
    let text = record("Job 7, rig 2\nChannels,2", |time, force| format!("{time},{force}"));
    assert_stops(&text, &[], "force_column=2");
    let answers = [("force_column", "2"), ("force_unit", "kN"), ("time_column", "1"), ("time_unit", "s")];
    assert_gives(&text, &answers, PEAK_AND_RATE);
}

#[test]
fn a_record_takes_its_sizes_from_the_block_above_it() {
    let named = "Specimen,Length (mm),Width (mm),Max load (kN)\nK1,240,115,14";
    assert_gives(format!("{named}\n\n{}", simple()), &[], "240,115,14,,,K1,,24");
    for block in [
        "Name,Length,Width\n,cm,cm\nK1,24,11.5",
        "Gauge length,50,mm\nProbenlänge,240,mm\nProbenbreite b0,115,mm",
        "Length: 240 mm; width = 115 mm",
    ] {
        assert_gives(format!("{block}\n\n{}", simple()), &[], "240,115,14,,,,,24");
    }
    assert_gives(format!("Length: 240 mm\nWidth: 115,5 mm\n{}", simple()), &[], "240,,14,,,,,24");
}

#[test]
fn labview_s_files_are_read_with_or_without_a_column_of_times() {
    let file = std::fs::read_to_string(sample("two-segments.lvm")).unwrap();
    assert_gives(&file, &[], PEAK_AND_RATE);
    assert_gives(file.replace(',', ".").replace('\t', ",").replace("Tab", "Comma"), &[], PEAK_AND_RATE);
    let head = file[..file.find("Comment").unwrap()].replace("X_Columns\tNo", "X_Columns\tOne");
    assert_gives(record(&head, |time, force| format!("{time},000\t0,100\t{force}e3")), &[], PEAK_AND_RATE);
    assert_stops(file.replace("Newtons", "Volts"), &[], "force_column=3");
}

#[test]
fn no_row_with_a_force_is_dropped_unnamed() {
    let untimed_peak = simple().replace("35,14", ",14");
    assert_gives(&untimed_peak, &[], PEAK_AND_RATE);
    assert!(notes(&untimed_peak).contains("no time for the rate: row 9"));
    assert!(notes(simple() + "Peak,14\n").contains("not being readings: row 11"));
    for (text, answer) in
        [(simple().replace("35,14", "3?,14"), ("row_9", "keep")), (simple() + "Sum,59.5\n", ("row_11", "skip"))]
    {
        assert_stops(&text, &[], &format!("{}={}", answer.0, answer.1));
        assert_gives(&text, &[answer], PEAK_AND_RATE);
    }
    assert_stops(simple().replace("35,14", "35,"), &[], "Row 9: the force is missing");
    assert_stops(simple().replace("35,14", "35,14,5"), &[], "Row 9: there are more cells");
}

#[test]
fn a_second_test_in_one_file_is_asked_about() {
    let text = simple() + &record("Time (s),Force (kN)", |time, force| format!("{time},{}", force / 2.0));
    assert_stops(&text, &[], "Row 12: the time runs backwards");
    assert_gives(&text, &[("part", "2")], ",,7,,,,,12");
}

#[test]
fn a_doubtful_mark_or_an_unlikely_unit_is_asked_about() {
    let quoted =
        record("Time (s),Force (kN)", |time, force| format!("{time},\"{:.3}\"", force + 1.0).replace('.', ","));
    assert_stops(&quoted, &[], "can be read two ways");
    assert_gives(&quoted, &[("decimal", "comma")], ",,15,,,,,24");
    let mislabelled = record("Time (s),Force (kN)", |time, force| format!("{time},{}", 1e3 * force));
    assert_stops(&mislabelled, &[], "14000 kN, which is unlikely");
    assert_gives(&mislabelled, &[("force_unit", "N")], PEAK_AND_RATE);
}

#[test]
fn a_long_record_keeps_its_one_highest_reading() {
    let force = |step: usize| if step == 41_234 { 26.5 } else { step as f64 / 2000.0 };
    let rows: String = (0..50_000).map(|step| format!("{}\t{:.4}\n", step as f64 / 1000.0, force(step))).collect();
    assert_gives(format!("t (s)\tF (kN)\n{rows}"), &[], ",,26.5,,,,,30");
}

#[test]
fn a_force_that_never_falls_is_asked_about() {
    let rising = simple().replace("40,3.5\n", "");
    for text in [rising.clone(), rising.clone() + "40,14\n45,14\n", rising + "40,13.99\n45,13.98\n"] {
        assert_stops(&text, &[], "The force never falls from 14 kN, in row 9");
        assert_stops(&text, &[("force_column", "2")], "peak=highest");
        assert_gives(&text, &[("peak", "highest")], PEAK_AND_RATE);
    }
    assert_gives(simple().replace("3.5", "13.8"), &[], PEAK_AND_RATE);
    assert_gives(simple(), &[("peak", "highest")], PEAK_AND_RATE);
}

#[test]
fn a_record_that_starts_under_load_is_not_a_table_of_specimens() {
    let row = |time: usize, force: f64| format!("{},{},100.{time:03}", time + 30, force + 16.0);
    assert_gives(record("Time (s),Force (kN),Width (mm)", row), &[], ",,30,,,,,24");
    let by_slip = record("Slip (mm),Force (kN),Width (mm)", row);
    assert_stops(&by_slip, &[], "kind=record");
    assert_gives(&by_slip, &[("kind", "record")], ",,30");
}

#[test]
fn channels_may_be_headed_by_their_numbers() {
    let row = |time, force| format!("{time};{force};0.{time:02};0.1");
    for head in ["Time;Force;801;802\ns;kN;mm;mm", "Time;801;802;803\ns;kN;mm;mm", "Time (s);Force (kN);1;2"] {
        assert_gives(record(head, row), &[], PEAK_AND_RATE);
    }
    let two_forces = record("Time;Force;801;802\ns;kN;kN;mm", row);
    assert_gives(two_forces, &[("force_column", "Force (kN)")], PEAK_AND_RATE);
}

#[test]
fn notes_on_the_channels_are_neither_headings_nor_readings() {
    let row = |time, force| format!("{time};{force};0.{time:02}");
    for notes in [
        "2026-02-03 09:30;2026-02-03 09:30;2026-02-03 09:30\nType: clock;Type: load cell;Type: LVDT",
        "03.02.26;03.02.26;03.02.26\nclock;load cell;LVDT",
        "Range: none;Range: 50000 N;Range: 10 mm",
        "10 Hz;10 Hz;10 Hz\nT0=09:30;T0=09:30;T0=09:30\n",
        &"internal;full bridge;inductive\n".repeat(12),
        "9001;9002;9003\nType: clock;Type: load cell;Type: LVDT",
    ] {
        for head in ["Time;Force;Slip\ns;kN;mm", "Time (s);Force (kN);Slip (mm)"] {
            assert_gives(record(&format!("{head}\n{notes}"), row), &[], PEAK_AND_RATE);
        }
    }
}

#[test]
fn a_record_gives_the_name_of_its_specimen() {
    for preamble in [
        "Specimen: T5",
        "Sample ID,T5",
        "Probe T5",
        "# specimen_name = T5",
        "Probenbezeichnung:,T5",
        "Operator: QT; Specimen no.: T5; Date: 2026-02-03",
        "Specimen: clay triplet\nSample no,3\nSpecimen ID,T5\nSample rate,10",
        "Specimen,Batch,Operator\nT5,B2,QT",
    ] {
        assert_gives(format!("{preamble}\n\n{}", simple()), &[], ",,14,,,T5,,24");
    }
    for preamble in [
        "Sample rate: 10",
        "Samples: 9",
        "Specimen type: T5",
        "Specimen:,,Operator:,QT",
        "Specimen: T5\nSpecimen: T6",
        "Sample: 10 Hz",
        "Specimen data",
    ] {
        assert_gives(format!("{preamble}\n\n{}", simple()), &[], PEAK_AND_RATE);
    }
}

#[test]
fn a_force_that_is_logged_twice_raises_no_question() {
    let head = "Time (s),Load (N),Compressive load (kN)";
    assert_gives(record(head, |time, force| format!("{time},{},{force}", -1e3 * force)), &[], PEAK_AND_RATE);
    assert_stops(record(head, |time, force| format!("{time},{},{force}", -990.0 * force)), &[], "force_column=3");
}

#[test]
fn a_greater_peak_outside_the_readings_is_asked_about() {
    let blocks = ["Maximum load: 16.35 kN\n", "Fmax (N),Stroke at failure (mm),Energy (J)\n16350,1.2,9\n"];
    for text in blocks.iter().flat_map(|block| [format!("{block}\n{}", simple()), format!("{}\n{block}", simple())]) {
        assert_stops(&text, &[], "gives 16.35 kN");
        assert_gives(&text, &[("peak", "highest")], PEAK_AND_RATE);
        assert_gives(&text, &[("peak", "stated")], ",,16.35,,,,,24");
    }
    // One that agrees, a limit that was set, and the machine's own.
    for line in ["Maximum load: 14.1 kN", "Maximum load: 25 kN", "Machine capacity: 22.5 kN"] {
        assert_gives(format!("{line}\n\n{}", simple()), &[], PEAK_AND_RATE);
    }
}

#[test]
fn readings_that_go_on_under_other_headings_are_not_dropped_unasked() {
    let cut_short = simple().replace("40,3.5", "40,13.5");
    assert_stops(format!("{cut_short}\nStep (s),Stage two (kN)\n5,15.2\n10,16.4\n"), &[], "gives 16.4 kN");
}

#[test]
fn a_record_that_starts_at_its_highest_force_is_asked_about() {
    let falling = record("Time (s),Force (kN)", |time, _| format!("{time},{}", 14.0 - 0.1 * time as f64));
    assert_stops(&falling, &[], "may start after failure");
    assert_gives(&falling, &[("peak", "highest")], ",,14");
}
