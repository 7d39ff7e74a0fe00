//! Records with other figures among their readings. All the data is invented.

use super::records::{PEAK_AND_RATE, assert_gives, record, simple};
use super::{assert_stops, import, notes, specimens};

const HEAD: &str = "Time (s),Force (kN),Slip (mm)";

/// The usual record, with its forces scaled and a channel of slips.
fn scaled(scale: f64) -> String {
    record(HEAD, |time, force| format!("{time},{},0.{time:02}", scale * force))
}

#[test]
fn a_row_that_does_not_fit_the_run_of_readings_is_left_out() {
    for summary in
        ["\n240,730,115", "240,730,115", "\n42,730,115", "\n2,730", "\n240,730,115\n241,655,114", "\n2,9,115"]
    {
        let text = format!("{}{summary}\n", scaled(1.0));
        assert_gives(&text, &[], PEAK_AND_RATE);
        assert_gives(&text, &[("part", "1")], PEAK_AND_RATE);
        assert!(notes(&text).contains("not fitting the run of readings"), "{text}");

        let with_second = text + &scaled(0.5);
        assert_gives(&with_second, &[("part", "1")], PEAK_AND_RATE);
        assert_gives(&with_second, &[("part", "2")], ",,7,,,,,12");
    }
    assert_gives(scaled(1.0).replace("20,8,", "240,730,115\n20,8,"), &[], PEAK_AND_RATE);
    assert_gives(scaled(1.0).replace("(mm)\n", "(mm)\n240,730,115\n"), &[], PEAK_AND_RATE);
}

#[test]
fn a_labelled_row_after_a_blank_line_is_asked_about_only_if_it_is_near_the_peak() {
    assert_gives(simple() + "\nMass,2900\n", &[], PEAK_AND_RATE);
    assert_stops(simple() + "\nPeak,14.3\n", &[], "row_12=keep");
}

#[test]
fn a_row_that_was_left_out_can_be_kept() {
    let text = scaled(1.0) + "240,730,115\n";
    assert!(import(text, &[("row_11", "keep"), ("peak", "highest")]).unwrap().contains("=,,730"));
}

#[test]
fn a_peak_that_is_reached_in_one_bound_is_asked_about() {
    let spiked = simple().replace("20,8", "20,99");
    assert_stops(&spiked, &[], "Row 6, “20 99”, is unlike the readings");
    assert_gives(&spiked, &[("row_6", "skip")], PEAK_AND_RATE);
    assert!(import(&spiked, &[("row_6", "keep")]).unwrap().contains("=,,99"));
    assert_stops(simple().replace("\n0,0", "\n0,99"), &[], "row_2=skip");
}

#[test]
fn the_leap_of_every_channel_at_failure_is_a_reading() {
    let text = scaled(1.0).replace("40,3.5,0.40", "\n40,3.5,25");
    assert_gives(&text, &[], PEAK_AND_RATE);
    assert!(notes(&text).contains("The peak of 9 readings"));
}

const SUMMARY: &str = "\nSo far\nLeast force (kN),Greatest force (kN)\n0,8\n\n";

#[test]
fn a_record_that_resumes_under_the_same_headings_is_one_record() {
    let longer_summary = SUMMARY.replace("0,8\n", "0,4\n4,6\n6,8\n");
    for before in ["10,4,", "25,10,", "40,3.5,"] {
        let interrupted = |summary: &str| scaled(1.0).replace(before, &format!("{summary}{HEAD}\n{before}"));
        assert_gives(interrupted(SUMMARY), &[], PEAK_AND_RATE);
        assert_gives(interrupted(SUMMARY), &[("headings_row", "1")], PEAK_AND_RATE);
        assert_gives(interrupted(&longer_summary), &[("headings_row", "1")], PEAK_AND_RATE);
        assert_gives(interrupted(&format!("{SUMMARY}Stage two,ramp,fast\n")), &[], PEAK_AND_RATE);
    }
}

#[test]
fn the_force_shows_that_a_record_resumes_where_its_times_do_not() {
    let untimed =
        format!("Slip (mm),Force (kN)\n0,0\n1,3\n2,6\n3,9\n4,11\n{SUMMARY}Slip (mm),Force (kN)\n5,12\n6,14\n7,3\n");
    assert_gives(&untimed, &[], ",,14");
    assert_gives(untimed.replace(SUMMARY, ""), &[], ",,14");
    let clock_reset = simple().replace("30,12\n35,14\n40,", "Time (s),Force (kN)\n0,12\n5,14\n10,");
    assert_gives(clock_reset, &[], PEAK_AND_RATE);
}

#[test]
fn each_specimen_in_a_file_has_its_own_readings_name_and_sizes() {
    let text =
        format!("Specimen: K1\nLength: 240 mm\n{}{SUMMARY}Specimen: K2\nLength: 200 mm\n{}", scaled(1.0), scaled(2.0));
    assert_stops(&text, &[], "the time runs backwards");
    for answer in [("part", "1"), ("headings_row", "3")] {
        assert_gives(&text, &[answer], "240,,14,,,K1,,24");
    }
    for answer in [("part", "2"), ("headings_row", "20")] {
        assert_gives(&text, &[answer], "200,,28,,,K2,,48");
    }
    let named_below = format!("{}Specimen: K1\n\n{}Specimen: K2\n", scaled(1.0), scaled(2.0));
    assert_gives(named_below, &[("part", "2")], ",,28,,,,,48");
}

#[test]
fn a_second_specimen_is_noticed_although_the_time_runs_on() {
    let at = |hour: usize, scale: f64| {
        record("Time,Force (kN)", |time, force| format!("{hour}:00:{time:02},{}", scale * force))
    };
    let by_the_clock = at(10, 1.0) + &at(11, 2.0);
    assert_stops(&by_the_clock, &[], "the readings start again");
    assert_gives(&by_the_clock, &[("part", "1")], PEAK_AND_RATE);

    let later = record("Time (s),Force (kN)", |time, force| format!("{},{}", time + 45, 2.0 * force));
    assert_stops(format!("Specimen: K1\n{}Specimen: K2\n{later}", simple()), &[], "the name has changed");
}

/// Twenty readings a second apart, which stop at 9.5 kN with the specimen still whole.
fn unfinished() -> String {
    (0..20).fold(format!("{HEAD}\n"), |text, time| text + &format!("{time},{},0.{time:02}\n", f64::from(time) / 2.0))
}

#[track_caller]
fn assert_peak(text: &str, answers: &[(&str, &str)], peak: &str) {
    let link = import(text, answers).unwrap_or_else(|errors| panic!("{errors}\n{text}"));
    assert_eq!(specimens(&link)[0][2], peak, "{text}");
}

#[test]
fn a_late_reading_that_could_have_broken_the_specimen_is_not_left_out_unasked() {
    for ending in ["20,9.4,0.2\n60,14,\n", "20,9.2,0.2\n60,14,7\n", "20,10,0.2\n90,45,7\n"] {
        assert_stops(unfinished() + ending, &[], "row_23=keep");
    }
    assert_peak(&(unfinished() + "20,9.2,0.2\n60,14,7\n"), &[("row_23", "keep"), ("peak", "highest")], "14");
    assert_peak(&(unfinished() + "20,9.2,0.2\n240,730,115\n"), &[], "9.5");
}

#[test]
fn readings_at_a_slower_pace_are_readings() {
    assert_peak(&(unfinished() + "20,9,0.2\n40,15,2\n60,21,4\n80,27,6\n100,5,9\n"), &[], "27");
}

#[test]
fn a_recoil_is_asked_about_and_a_dropped_reading_is_not() {
    let recoil = unfinished() + "20,-11,3\n21,1,3\n";
    assert_stops(&recoil, &[], "row_22=skip");
    assert_peak(&recoil, &[("row_22", "skip")], "9.5");
    assert_peak(&(unfinished() + "20,0,0.2\n21,10.5,0.21\n22,2,3\n"), &[], "10.5");
}

#[test]
fn one_spike_does_not_vouch_for_another() {
    assert_stops(simple().replace("10,4", "10,98").replace("20,8", "20,99"), &[], "row_6=skip");
}

#[test]
fn a_block_of_results_is_asked_about_only_where_it_is_near_the_peak() {
    assert_gives(simple() + "Peak (kN),14\nMass (g),8120\nDensity,1915\n", &[], PEAK_AND_RATE);
    assert_stops(simple() + "Age,7\nPeak (kN),14.3\n", &[], "row_12=keep");
}

#[test]
fn a_record_that_resumes_without_its_headings_is_one_record() {
    let rest = "22,10,0.3\n23,11,0.4\n24,12,0.5\n25,13,0.6\n26,2,4\n";
    for interruption in [
        "Hold ended,operator QT,gauges removed\n",
        "\nMax load (kN),Density (kg/m3),Strength (MPa)\n9.5,1915,0.2\n\n",
        "\nTime (s),Force (kN),Stroke (mm)\n",
    ] {
        let text = format!("{}20,9,0.2\n{interruption}{rest}", unfinished());
        assert_peak(&text, &[], "13");
        assert_peak(&text, &[("headings_row", "1")], "13");
    }
    assert_stops(unfinished() + "20,9,0.2\n\nTime (s),Force (kN)\n30,11\n31,3\n", &[], "row_25=keep");
    assert_peak(&(unfinished() + "20,9,0.2\n\nLength (mm),Max load (kN)\n30,11\n31,12\n"), &[], "9.5");
}

#[test]
fn a_table_with_no_force_is_no_rival_to_a_record() {
    assert_gives(scaled(1.0) + "\nNo,Mass,Age\n1,2915,28\n2,2900,28\n3,2890,28\n", &[], PEAK_AND_RATE);
}

#[test]
fn a_second_specimen_is_noticed_although_no_headings_come_before_it() {
    let untimed = |scale: f64| record("", |time, force| format!("0.{time:02},{}", scale * force));
    let timed = |name: &str, start: usize, scale: f64| {
        record("", |time, force| format!("{name},{},{}", start + time, scale * force)).trim_start().to_owned()
    };
    for text in [
        format!("Slip (mm),Force (kN){}{}", untimed(1.0), untimed(1.5)),
        format!("Specimen,Time (s),Force (kN)\n{}{}", timed("K1", 0, 1.0), timed("K2", 45, 1.5)),
        format!("Rig,Time (s),Force (kN)\n{}{}", timed("R", 0, 1.0), timed("R", 900, 1.5)),
    ] {
        assert_stops(&text, &[], "the loading starts again");
        assert_peak(&text, &[("part", "1")], "14");
        assert_peak(&text, &[("part", "2")], "21");
    }
    let cycles = format!("Rig,Time (s),Force (kN)\n{}{}", timed("R", 0, 1.0), timed("R", 45, 1.5));
    assert_peak(&cycles, &[], "21");
    let bedding_in = format!("Rig,Time (s),Force (kN)\n{}{}", timed("R", 0, 0.1), timed("R", 900, 1.5));
    assert_peak(&bedding_in, &[], "21");
}

#[test]
fn two_tables_of_specimens_with_times_are_not_joined() {
    let text = "Name,Time (s),Load (kN)\nK1,60,14\nK2,95,15\nK3,90,13\n\nName,Time (s),Load (N)\nL1,92,14\nL2,99,15\n";
    assert_stops(text, &[], "Rows 1 and 6 head different tables");
}
