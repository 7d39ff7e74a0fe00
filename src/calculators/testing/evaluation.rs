//! From the specimens' stresses to the initial shear strength, by either procedure.

use super::specimens::Triplet;
use crate::codes::shear_test::{self, FEWEST_AT_A_LEVEL, FEWEST_LEVELS, FEWEST_UNCOMPRESSED, clause};
use crate::input::{Choice, options};
use crate::mechanics::statistics::mean;
use crate::sheet::number::fixed;
use crate::sheet::{Expr, ResultTable, Sheet, Tone, Unit};

const FV0: &str = "Mean initial shear strength";
const FVK0: &str = "Characteristic initial shear strength";

options! {
    /// How Procedure B finds the characteristic value.
    pub enum Method {
        Simple => Choice::new("simple", "Simple"),
        Statistical => Choice::new("statistical", "Statistical"),
    }
}

/// Whatever could be found.
#[derive(Default)]
pub struct Evaluation {
    pub fv0: Option<f64>,
    pub fvk0: Option<f64>,
    pub alpha: Option<f64>,
    pub alpha_k: Option<f64>,
    /// The regression's intercept and slope, unrounded.
    pub line: Option<(f64, f64)>,
    /// What further tests are needed, if any.
    pub shortfall: Option<String>,
}

fn valid(specimens: &[Triplet], stress: fn(&Triplet) -> &Expr) -> Vec<f64> {
    specimens.iter().filter(|specimen| specimen.is_valid()).map(|specimen| stress(specimen).value()).collect()
}

fn count_valid(sheet: &mut Sheet, count: usize) -> Expr {
    sheet
        .step("n_valid", "n", Unit::None, "Valid results")
        .by(clause("8.4"))
        .why("A failure in a unit is only a lower bound on the joint's strength, and is left out.")
        .stated(count as f64, "Modes A1 and A2")
}

fn withhold(sheet: &mut Sheet, shortfall: Option<&String>) -> bool {
    shortfall
        .inspect(|needed| sheet.fail("count", "Number of valid results", "There are too few valid results.", *needed))
        .is_some()
}

pub fn procedure_a(sheet: &mut Sheet, specimens: &[Triplet]) -> Evaluation {
    let (precompressions, strengths) =
        (valid(specimens, |specimen| &specimen.precompression), valid(specimens, |specimen| &specimen.strength));
    count_valid(sheet, strengths.len());
    let mut found = Evaluation { shortfall: shortfall_at_levels(specimens, &precompressions), ..Evaluation::default() };
    let is_short = withhold(sheet, found.shortfall.as_ref());
    if shear_test::levels(&precompressions).len() < 2 {
        return found;
    }
    let (intercept, slope) = shear_test::regression(sheet, &precompressions, &strengths);
    found.line = Some((intercept.value(), slope.value()));
    if slope.value() < 0.0 || intercept.rounded(2).value() <= 0.0 {
        let fault =
            if slope.value() < 0.0 { "falls as precompression rises" } else { "meets the axis at or below zero" };
        let mend = "Check the loads and precompressions entered, and test more specimens, or use Procedure B.";
        sheet.fail("line", "Regression line", format!("The line {fault}, so it gives no strength."), mend);
        return found;
    }
    let step = sheet.step("fv0", "f_v0", Unit::NPerMm2, FV0).by(clause("10.1"));
    let fv0 = step.why("The strength with no precompression: the bond alone.").equals(intercept.rounded(2));
    let step = sheet.step("alpha", "α", Unit::Degrees, "Angle of internal friction").by(clause("10.1"));
    found.alpha = Some(step.why("The slope as an angle.").equals(slope.atan().rounded(0)).value());
    found.fv0 = Some(fv0.value());
    if !is_short {
        let step = sheet.step("fvk0", "f_vk0", Unit::NPerMm2, FVK0).by(clause("10.1"));
        found.fvk0 =
            Some(step.why("A fixed share of the mean stands for the scatter.").equals((0.8 * fv0).rounded(2)).value());
        let step =
            sheet.step("alpha_k", "α_k", Unit::Degrees, "Characteristic angle of internal friction").by(clause("10.1"));
        found.alpha_k = Some(step.why("The same share of the slope.").equals((0.8 * slope).atan().rounded(0)).value());
    }
    found
}

/// Names the levels that are nearest to being complete.
fn shortfall_at_levels(specimens: &[Triplet], valid: &[f64]) -> Option<String> {
    let complete = shear_test::levels(valid).iter().filter(|level| level.len() >= FEWEST_AT_A_LEVEL).count();
    if complete >= FEWEST_LEVELS {
        return None;
    }
    let tried: Vec<f64> = specimens.iter().map(|specimen| specimen.precompression.value()).collect();
    let missing = |level: &Vec<f64>| {
        let here = valid.iter().filter(|stress| (level[0]..=level[level.len() - 1]).contains(stress)).count();
        (FEWEST_AT_A_LEVEL.saturating_sub(here), mean(level))
    };
    let levels: Vec<(usize, f64)> = shear_test::levels(&tried).iter().map(missing).collect();
    let nearest = (1..=FEWEST_AT_A_LEVEL).flat_map(|more| levels.iter().filter(move |(needed, _)| *needed == more));
    let known = nearest.map(|(more, stress)| format!("{more} more at {} N/mm²", fixed(*stress, 2)));
    let fresh = std::iter::repeat("3 at a new precompression".to_owned());
    let needs: Vec<String> = known.chain(fresh).take(FEWEST_LEVELS - complete).collect();
    Some(format!("Three are needed at each of three precompressions. Still to test: {}.", needs.join(", ")))
}

pub fn procedure_b(sheet: &mut Sheet, specimens: &[Triplet], is_statistical: bool) -> Evaluation {
    let strengths = valid(specimens, |specimen| &specimen.strength);
    let count = count_valid(sheet, strengths.len());
    let more = FEWEST_UNCOMPRESSED.saturating_sub(strengths.len());
    let shortfall = (more > 0).then(|| format!("Six are needed. Still to test: {more} more."));
    let mut found = Evaluation { shortfall, ..Evaluation::default() };
    let is_short = withhold(sheet, found.shortfall.as_ref());
    if strengths.is_empty() {
        return found;
    }
    let total = sheet
        .step("total", "Σf_v", Unit::NPerMm2, "Sum of the valid strengths")
        .stated(strengths.iter().sum(), "From the table");
    let fv0 = sheet.step("fv0", "f_v0", Unit::NPerMm2, FV0).by(clause("10.2.1")).equals((total / &count).rounded(2));
    found.fv0 = Some(fv0.value());
    if is_short {
        return found;
    }
    let lowest = strengths.iter().copied().fold(f64::MAX, f64::min);
    if lowest <= 0.0 {
        let reason =
            "A valid result rounds to zero. It has no logarithm, and would make the characteristic strength nil.";
        sheet.fail(
            "zero",
            "Lowest result",
            reason,
            "Check that specimen's load, and whether it broke before the test.",
        );
        return found;
    }
    let both = [simple_method(sheet, &fv0, lowest), statistical_method(sheet, &count, &strengths)];
    let step = sheet
        .step("fvk0", "f_vk0", Unit::NPerMm2, FVK0)
        .why("The standard allows either method. This is the one reported.");
    found.fvk0 = Some(step.equals(&both[usize::from(is_statistical)]).value());
    let mut table =
        ResultTable { leads: true, ..ResultTable::new("The two methods", &["Method", "fvk0 (N/mm²)", "Use"]) };
    for (index, name) in ["Simple, clause 10.2.2", "Statistical, clause 10.2.3"].into_iter().enumerate() {
        let (tone, role) = if index == usize::from(is_statistical) {
            (Tone::Strong, "Reported")
        } else {
            (Tone::Plain, "For comparison")
        };
        table.push(tone, &[name, &fixed(both[index].value(), 2), role]);
    }
    sheet.tables.push(table);
    found
}

fn simple_method(sheet: &mut Sheet, fv0: &Expr, lowest: f64) -> Expr {
    let lowest =
        sheet.step("lowest", "f_v,min", Unit::NPerMm2, "Lowest valid strength").stated(lowest, "From the table");
    sheet
        .step("fvk0_simple", "f_vk0,1", Unit::NPerMm2, "By the simple method")
        .by(clause("10.2.2"))
        .why("A fixed share of the mean, unless a specimen was weaker than that.")
        .equals((0.8 * fv0).at_most(lowest).rounded(2))
}

fn statistical_method(sheet: &mut Sheet, count: &Expr, strengths: &[f64]) -> Expr {
    let k = shear_test::table_3_factor(sheet, count);
    let fractile = shear_test::log_normal_fractile(sheet, strengths, &k);
    let step = sheet.step("fvk0_statistical", "f_vk0,2", Unit::NPerMm2, "By the statistical method");
    step.by(clause("10.2.3")).why("Back from the logarithm to a strength.").equals(fractile.rounded(2))
}
