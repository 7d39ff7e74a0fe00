//! The arches in the Monier paper, with its figures beside ours. What it does not state is assumed, and nothing is tuned.

use super::fields::{RISE, SPAN, SUBJECT, Subject, T, WIDTH};
use super::joints::{Stresses, edge_stresses};
use super::model::Arch;
use super::stability::Stability;
use super::wind::WindEffects;
use crate::calculators::{Calculator, Example};
use crate::input::Inputs;
use crate::sheet::drawing::bar_chart;
use crate::sheet::figure::{Content, Figure};
use crate::sheet::{ResultTable, Sheet, Tone, Unit};

/// An arch tested to destruction, with the paper's compression and tension at failure, in psi.
pub struct Tested {
    subject: Subject,
    name: &'static str,
    stresses: [f64; 2],
    pub example: Example,
}

macro_rules! tested {
    ($subject:ident, $name:literal, $key:literal, $stresses:expr, $inputs:literal) => {
        Tested {
            subject: Subject::$subject,
            name: $name,
            stresses: $stresses,
            example: Example {
                name: concat!("Purkersdorf ", $name, ", at failure"),
                inputs: concat!(
                    "unit_system=imperial&shape=circular&span=74.5&rise=14.9&width=79.8&blocks=48&ring=bonded&paper=",
                    $key,
                    $inputs
                ),
            },
        }
    };
}

pub const PURKERSDORF: [Tested; 4] = [
    tested!(
        Stone,
        "stone",
        "stone",
        [490.0, 341.0],
        "&t=23.64&t_springing=43.2&density=156&patch=0,37.25,4458&tension=50"
    ),
    tested!(
        Brick,
        "brick",
        "brick",
        [402.0, 207.0],
        "&t=23.64&t_springing=43.2&density=112&patch=0,37.25,4054&tension=50"
    ),
    tested!(Concrete, "concrete", "concrete", [582.0, 357.0], "&t=27.6&density=144&patch=0,37.25,5018&tension=200"),
    tested!(
        Monier,
        "Monier",
        "monier",
        [1680.0, 1260.0],
        "&t=13.8&t_springing=23.64&density=150&patch=0,37.25,6922&tension=200"
    ),
];

macro_rules! aqueduct {
    ($name:literal, $wind:literal) => {
        Example {
            name: $name,
            inputs: concat!(
                "unit_system=imperial&shape=parabolic&span=75&rise=7.6&t=12&t_springing=14&width=60&density=150&blocks=48",
                "&patch=0,75,1500,dead&strength=1680&paper=aqueduct", $wind
            ),
        }
    };
}

pub const AQUEDUCT: Example = aqueduct!("Johnston's and White's Creek aqueduct", "");
pub const AQUEDUCT_IN_WIND: Example =
    aqueduct!("The aqueduct in a storm", "&wind=56&exposed=0,75,300&wind_moment=1220000");

pub fn compare(
    calculator: &Calculator,
    inputs: &Inputs,
    sheet: &mut Sheet,
    arch: &Arch,
    found: &Stability,
    stresses: Option<Stresses>,
    wind: Option<WindEffects>,
) {
    let Some(subject) = inputs.choice(&SUBJECT) else { return };
    if !is_the_paper_s_arch(calculator, inputs) {
        return sheet.advise("The paper's figures are for another ring than this, so they are left out.");
    }
    let mut table = ResultTable {
        leads: true,
        ..ResultTable::new("The paper's figures beside ours", &["Quantity", "The paper", "Here"])
    };
    let mut row = |name: &str, unit: Unit, printed: f64, ours: f64| {
        table.push(Tone::Plain, &[name, &sheet.show(unit, printed * unit.imperial().1), &sheet.show(unit, ours)]);
    };
    let note = if let Some(tested) = PURKERSDORF.iter().find(|tested| tested.subject == subject) {
        if let Some(stresses) = stresses {
            row("Greatest compression", Unit::NPerMm2, tested.stresses[0], stresses.compression);
            row("Greatest tension", Unit::NPerMm2, tested.stresses[1], stresses.tension);
        }
        sheet.figures.push(four_arches(calculator, sheet));
        "The paper gives no densities, no positions for the loading posts and no area of iron. The example assumes a density \
         and a tensile strength, spreads the load evenly over half the span, and reads the printed span of 7.45 ft as 74.5. \
         The paper drew its line of least thrust by hand, where ours is the elastic line, so the stresses differ."
    } else {
        const THRUST: f64 = 230_400.0;
        const MEAN: f64 = 320.0;
        let forces = found.best.forces(&arch.ring, &arch.all);
        let mean = found.best.horizontal / (1000.0 * arch.width * forces[forces.len() / 2].thickness);
        row("Thrust at the crown", Unit::Kn, THRUST, found.best.horizontal);
        row("Mean stress at the crown", Unit::NPerMm2, MEAN, mean);
        let at_springing = forces[0].normal / (1000.0 * arch.width * forces[0].thickness);
        row("Mean stress at the springing", Unit::NPerMm2, 304.0, at_springing);
        if stresses.is_some() {
            let (greatest, _) = edge_stresses(&forces[0], arch.width, true);
            row("Greatest stress at the springing", Unit::NPerMm2, 491.0, greatest);
        }
        if let Some(wind) = wind {
            let paper_s_mean = MEAN * Unit::NPerMm2.imperial().1;
            row("Wind moment at the crown, from the areas", Unit::KnM, 1_220_000.0, wind.girder_moment);
            row("Wind stress at the crown", Unit::NPerMm2, 169.5, wind.at_crown);
            row("Least stress in wind, on the paper's 320 psi", Unit::NPerMm2, 150.5, paper_s_mean - wind.at_crown);
            row("Greatest stress in wind, on the paper's 320 psi", Unit::NPerMm2, 660.0, paper_s_mean + wind.at_crown);
            if let Some(stress) = wind.at_springing {
                row("Least stress in wind at the springing", Unit::NPerMm2, 263.0, at_springing - stress);
                row("Greatest stress in wind at the springing", Unit::NPerMm2, 390.0, at_springing + stress);
            }
        }
        "The paper gives neither the curve nor the load: the example assumes a parabola, and 1,500 lb a foot for the channel \
         and its water. The rise is a tenth of the span, not the eighth stated. In wind, the paper's 660 psi counts the \
         bending twice. Its moment is near what an even spread of its 300 ft² gives at the springings, which is twice \
         that at the crown; the example uses it at the crown, as the paper does. Its stresses in wind at the \
         springing imply a far smaller moment there than ours, and the first figure of its 390 is unclear in the scan."
    };
    table.note = note.to_owned();
    sheet.tables.push(table);
}

/// Only the main sizes are compared. What the examples assume, such as a density, may be changed.
fn is_the_paper_s_arch(calculator: &Calculator, inputs: &Inputs) -> bool {
    let ring = [&SUBJECT.field, &SPAN, &RISE, &T, &WIDTH];
    let is_tested = |tested: &Tested| calculator.is_as_in(&tested.example, inputs, &ring);
    PURKERSDORF.iter().any(is_tested) || calculator.is_as_in(&AQUEDUCT, inputs, &ring)
}

/// Each arch's test load, and the load at which hinges alone would bring it down.
fn four_arches(calculator: &Calculator, sheet: &Sheet) -> Figure {
    let loads = |tested: &Tested| {
        let inputs = Inputs::read(&calculator.fields(), &calculator.example_form(&tested.example)).ok()?;
        let arch = Arch::read(&inputs).ok()?;
        let (test, factor) = (arch.live.total(), arch.ring.collapse(&arch.dead, &arch.live).found()?.factor);
        Some(
            [("fell at", test), ("hinges alone", factor * test)]
                .map(|(how, load)| (format!("{}, {how}: {}", tested.name, sheet.show(Unit::Kn, load)), 0.0, load)),
        )
    };
    let bars: Vec<_> = PURKERSDORF.iter().filter_map(loads).flatten().collect();
    let caption =
        "Load on half the span. Bond and iron carry an arch past its hinge load, but the stone one fell short of it.";
    Figure::new("The four Purkersdorf arches", caption, Content::Drawing(bar_chart(&bars, &|index| index % 2 == 0)))
        .wide()
}
