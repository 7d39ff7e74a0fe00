//! The least steel in the bed joints of a panel, and its widest spacing.

use crate::codes::{Code, Design, Rule};
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Expr, Meaning, Mend, Unit};

/// The steel at one face of a leaf.
pub struct JointBars {
    /// In one joint.
    pub each: Expr,
    pub per_metre: Expr,
    pub spacing: Expr,
}

/// `m_rd` is what the leaf, of thickness `t`, resists with this steel.
pub fn check(design: &mut Design, bars: &JointBars, t: &Expr, m_rd: &Expr) {
    match design.code {
        Code::Bs5628 => check_to_bs5628(design, &bars.each),
        Code::Ec6 => check_to_ec6(design, &bars.per_metre, t, m_rd),
    }
    check_spacing(design, &bars.spacing);
}

fn check_to_bs5628(design: &mut Design, each: &Expr) {
    design.sheet.per_metre = false;
    let least = design
        .sheet
        .step("as_min", "A_s,min", Unit::Mm2, "Least steel in a joint")
        .by(design.code.source("Annex A", Unverified))
        .equals(14.0);
    design.sheet.per_metre = true;
    design.sheet.check_detail(
        "least_steel",
        "Least steel",
        &least,
        each,
        Mend::set("use at least 14 mm² at each face", Meaning::SteelArea, 14),
    );
}

fn check_to_ec6(design: &mut Design, steel: &Expr, t: &Expr, m_rd: &Expr) {
    let step = design
        .sheet
        .step("fxd_apparent", "f_xd2,app", Unit::NPerMm2, "Apparent flexural strength")
        .by(design.code.source("6.6.2 (bed-joint steel)", Unverified));
    step.why("The strength at which plain masonry would resist the same moment.").equals(6.0 * m_rd.e(3) / t.squared());
    let step = design
        .sheet
        .step("as_min", "A_s,min", Unit::Mm2, "Least steel at each face")
        .by(design.code.source("8.2.3 (least bed-joint steel)", SecondHand));
    let least = step.equals(0.00015 * (1000.0 * t));
    design.sheet.check_detail(
        "least_steel",
        "Least steel",
        &least,
        steel,
        Mend::scale(
            format!("provide at least {} mm² a metre", least.value().ceil()),
            &[Meaning::SteelArea],
            least.value().ceil() / steel.value(),
        ),
    );
    design.sheet.leave_unchecked("Cracking in service, beyond the limits on the panel's size.");
}

fn check_spacing(design: &mut Design, spacing: &Expr) {
    let widest = match design.code {
        Code::Bs5628 => 450.0,
        Code::Ec6 => 600.0,
    };
    let rule = Rule { bs5628: ("Annex A", Unverified), ec6: ("8.2.7 (spacing of bars)", SecondHand) };
    let widest = design.step(rule, "spacing_max", "s_max", Unit::Mm, "Widest spacing").equals(widest);
    let mend = Mend::set(
        format!("reinforce joints no more than {} mm apart", widest.value()),
        Meaning::SteelSpacing,
        widest.value(),
    );
    design.sheet.check_detail("spacing", "Spacing of the steel", spacing, &widest, mend);
}
