//! Bridges that were loaded until they fell, beside our estimate. Nothing is tuned to match.

use super::fields::{RISE, SPAN, TEST_LOAD, TESTED, Tested};
use super::solves::Found;
use crate::calculators::Example;
use crate::calculators::arch::fields::T;
use crate::input::Inputs;
use crate::sheet::number::fixed;
use crate::sheet::{ResultTable, Sheet, Tone, Unit};

pub const BOLTON: Example = Example {
    name: "Bolton 3-1, a full-scale test",
    inputs: "shape=circular&span=3&rise=0.75&t=215&density=23.7&strength=20&courses=2&bond=bonded&fill=0.3&fill_density=22.2&axle=0,100,0.2\
             &position=0.75&factors=none&width=2880&passive=4.6&test_load=540&tested=bolton",
};

pub const PRESTWOOD: Example = Example {
    name: "Prestwood, a full-scale test",
    inputs: "shape=circular&span=6.55&rise=1.428&t=220&density=20&strength=4.5&fill=0.165&fill_density=20&axle=0,100,0.3\
             &position=1.6375&factors=none&width=3800&passive=1.34&test_load=228&tested=prestwood",
};

fn note(tested: Tested) -> &'static str {
    match tested {
        Tested::Bolton => {
            "A laboratory arch of two courses, loaded at a quarter of its span. The test load is second-hand. The width, \
             the depth of fill and the length of the loading strip are recalled, and no dimension was checked against the \
             test report."
        }
        Tested::Prestwood => {
            "A disused brick bridge, loaded at a quarter of its span. The test load is second-hand, and so are the \
             dimensions: none was checked against the test report. The ring is taken as a true segment."
        }
    }
}

fn is_the_ring_of(tested: Tested, inputs: &Inputs) -> bool {
    let example = match tested {
        Tested::Bolton => &BOLTON,
        Tested::Prestwood => &PRESTWOOD,
    };
    super::BRIDGE.is_as_in(example, inputs, &[&SPAN, &RISE, &T])
}

pub fn compare(inputs: &Inputs, sheet: &mut Sheet, found: &Found) {
    let Some(test) = inputs.value(&TEST_LOAD) else { return };
    let Some(limit) = found.shown() else { return };
    let group = found.drawn().group;
    let shares: f64 = group.axles.iter().zip(&limit.case.shares).map(|(axle, share)| axle.load * share).sum();
    let step = sheet.step("collapse_load", "P_c", Unit::Kn, "Whole load at collapse, rigid blocks");
    let ours = step.stated(limit.factor * shares / group.heaviest.load, "At the position shown").value();
    let mut table = ResultTable {
        leads: true,
        ..ResultTable::new("The test beside our estimate", &["By", "Load", "Of the test's"])
    };
    for (name, load) in [("The test", test), ("This analysis", ours)] {
        table.push(Tone::Plain, &[name, &Unit::Kn.show(load), &format!("{}%", fixed(100.0 * load / test, 0))]);
    }
    table.note = match inputs.choice(&TESTED) {
        Some(tested) if is_the_ring_of(tested, inputs) => note(tested).to_owned(),
        Some(tested) => format!("This is not the ring of {}, so its test load may not apply.", tested.label()),
        None => String::new(),
    };
    sheet.tables.push(table);
}
