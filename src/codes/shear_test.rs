//! The evaluation of triplet shear tests to DKS 2802-12, and the statistics that it shares with prism tests.

use crate::mechanics::statistics::{co_moment, mean, standard_deviation, student_t_95};
use crate::sheet::number::half_up;
use crate::sheet::{Expr, Sheet, Source, Status, StepBuilder, Unit};

pub const STANDARD: &str = "DKS 2802-12:2019, Masonry units, Methods of test, Part 12: Determination of initial shear \
    strength. First edition, 2019: a draft Kenya Standard that follows EN 1052-3.";
pub const BASIS: &str = "To DKS 2802-12:2019, a draft Kenya Standard that follows EN 1052-3.";
pub const FEWEST_AT_A_LEVEL: usize = 3;
pub const FEWEST_LEVELS: usize = 3;
pub const FEWEST_UNCOMPRESSED: usize = 6;
/// In days.
pub const AGE_AT_TEST: f64 = 28.0;
/// In N/mm².
pub const CURING_STRESS: (f64, f64) = (0.002, 0.005);
/// In N/mm² a minute.
pub const LOADING_RATE: (f64, f64) = (0.1, 0.4);
/// Units up to this long are tested whole. Longer ones are cut to between this and `LONGEST_CUT`.
pub const LONGEST_WHOLE: f64 = 300.0;
pub const LONGEST_CUT: f64 = 350.0;
/// Units taller than this may be tested as type II specimens.
pub const TALLEST_FOR_TYPE_I: f64 = 200.0;

pub fn clause(number: &'static str) -> Source {
    Source { edition: "DKS 2802-12:2019", clause: number, status: Status::Published }
}

/// The sets of precompressions that suit a unit's strength. At exactly 10 N/mm² the standard allows either.
pub fn precompressions(unit_strength: f64) -> Vec<[f64; 3]> {
    let sets = [(unit_strength >= 10.0, [0.2, 0.6, 1.0]), (unit_strength <= 10.0, [0.1, 0.3, 0.5])];
    sets.into_iter().filter(|(suits, _)| *suits).map(|(_, levels)| levels).collect()
}

pub fn shear_strength(load: &Expr, area: &Expr) -> Expr {
    (load.e(3) / (2.0 * area)).rounded(2)
}

pub fn precompression_stress(force: &Expr, area: &Expr) -> Expr {
    (force.e(3) / area).rounded(2)
}

/// Groups precompressions into levels. Each takes in what lies within 23%, or 0.05 N/mm², of its lowest,
/// so that 10% either side of a nominal level is one level.
pub fn levels(stresses: &[f64]) -> Vec<Vec<f64>> {
    let mut levels: Vec<Vec<f64>> = Vec::new();
    let mut ascending = stresses.to_vec();
    ascending.sort_by(f64::total_cmp);
    for stress in ascending {
        match levels.last_mut() {
            Some(level) if stress - level[0] <= (0.23 * level[0]).max(0.05) + 1e-9 => level.push(stress),
            _ => levels.push(vec![stress]),
        }
    }
    levels
}

fn from_table(step: StepBuilder, value: f64) -> Expr {
    step.stated(value, "From the valid results in the table")
}

/// The intercept and the slope of the least-squares line, unrounded.
pub fn regression(sheet: &mut Sheet, precompressions: &[f64], strengths: &[f64]) -> (Expr, Expr) {
    let x = from_table(sheet.step("fp_mean", "f_p,m", Unit::NPerMm2, "Mean precompression"), mean(precompressions));
    let y = from_table(sheet.step("fv_mean", "f_v,m", Unit::NPerMm2, "Mean shear strength"), mean(strengths));
    let step = sheet.step("s_pp", "S_pp", Unit::None, "Sum of squares of precompression about its mean");
    let squares = from_table(step, co_moment(precompressions, precompressions));
    let step = sheet.step("s_pv", "S_pv", Unit::None, "Sum of products about the means");
    let products = from_table(step, co_moment(precompressions, strengths));
    let slope = sheet
        .step("slope", "μ", Unit::None, "Slope of the line")
        .by(clause("10.1"))
        .why("The least-squares slope: the strength gained from each unit of precompression.")
        .equals(products / squares);
    let intercept = sheet
        .step("intercept", "c", Unit::NPerMm2, "Intercept of the line")
        .by(clause("10.1"))
        .why("The line passes through the mean point.")
        .equals(y - &slope * x);
    (intercept, slope)
}

/// The one-sided 5% prediction factor for a normal sample of `count`.
pub fn prediction_factor(sheet: &mut Sheet, count: &Expr, decimals: i32) -> Expr {
    let step = sheet.step("t", "t", Unit::None, "Student's t");
    let t = step.stated(student_t_95(count.value() as usize - 1), "One-sided, 95%, on n − 1 degrees of freedom");
    sheet
        .step("k", "k", Unit::None, "Factor for the number of results")
        .why("Fewer results say less about the next one, so the margin is wider.")
        .equals((t * (1.0 + 1.0 / count).sqrt()).rounded(decimals))
}

pub fn table_3_factor(sheet: &mut Sheet, count: &Expr) -> Expr {
    const TABLE: [(f64, f64); 8] =
        [(6.0, 2.18), (7.0, 2.08), (8.0, 2.01), (9.0, 1.96), (10.0, 1.92), (11.0, 1.89), (12.0, 1.89), (20.0, 1.77)];
    let Some(&(_, k)) = TABLE.iter().find(|(n, _)| *n == count.value()) else {
        sheet.assume(
            "Table 3 has no k for this number of results. It is found from Student's t, which gives that table.",
        );
        return prediction_factor(sheet, count, 2);
    };
    if count.value() == 12.0 {
        sheet.assume(
            "For 12 results Table 3 prints k = 1.89, where its formula gives 1.87. The printed, safer value is used.",
        );
    }
    sheet.step("k", "k", Unit::None, "Factor for the number of results").by(clause("Table 3")).equals(k)
}

/// The 5% fractile of log-normal strengths, all of which must be positive.
pub fn log_normal_fractile(sheet: &mut Sheet, strengths: &[f64], k: &Expr) -> Expr {
    let logs: Vec<f64> = strengths.iter().map(|strength| strength.log10()).collect();
    let step = sheet.step("y_mean", "Y_m", Unit::None, "Mean of the logarithms");
    let y = from_table(
        step.why("Strengths cannot be negative, so their base-10 logarithms are nearer to normal."),
        mean(&logs),
    );
    let s = from_table(
        sheet.step("y_deviation", "s", Unit::None, "Standard deviation of the logarithms"),
        standard_deviation(&logs),
    );
    let step = sheet.step("y_c", "Y_c", Unit::None, "Characteristic logarithm");
    step.why("One result in twenty would be expected to fall below this.").equals(y - k * s).antilog()
}

/// The mean to 0.01, and the coefficient of variation in per cent if there is more than one result.
pub fn mean_and_variation(results: &[f64]) -> Option<(f64, Option<f64>)> {
    let variation = (results.len() > 1).then(|| 100.0 * standard_deviation(results) / mean(results));
    (!results.is_empty()).then(|| (half_up(mean(results), 2), variation))
}
