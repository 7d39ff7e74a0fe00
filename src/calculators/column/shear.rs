//! Shear in a reinforced column.

use super::geometry::Column;
use super::light_load::TENSION_ZONE;
use super::loads::Forces;
use crate::codes::reinforced::Materials;
use crate::codes::reinforced::shear::{self, Enhancement, Zone};
use crate::codes::reinforced::web::Web;
use crate::codes::strip::{self, Joint};
use crate::codes::{Design, remedies};
use crate::sheet::{Expr, Scope, Unit, sum};

/// With no bars on the side in tension, the member resists as unreinforced masonry.
pub fn check_reinforced(design: &mut Design, member: &Column, materials: &Materials, forces: &Forces) {
    let Some(shear) = &forces.shear else { return };
    let (width, mut bars) = tension_steel(member, forces, shear.is_sideways);
    if bars.is_empty()
        && !shear.is_sideways
        && !design.would_pass(|trial| check_plain(trial, member, materials, forces))
    {
        bars = layers_deeper_than(member, forces, closed_depth(member, forces));
    }
    if bars.is_empty() {
        return check_plain(design, member, materials, forces);
    }
    design.sheet.part("Shear");
    let step = design.sheet.step("as_shear", "A_s,v", Unit::Mm2, "Steel on the side in tension");
    let steel = step.equals(sum(bars.iter().map(|(_, area)| area.clone())));
    let depth = match &bars[..] {
        [(depth, _)] => depth.clone(),
        _ => sum(bars.iter().map(|(depth, area)| depth * area)) / &steel,
    };
    let d = design.sheet.step("d_shear", "d_v", Unit::Mm, "Its effective depth").equals(depth);
    let web = Web { area: &width * &d, b: width.clone(), rib: width, d, steel };
    let zone = Zone {
        scope: Scope::default(),
        v_ed: Some(shear.force.clone()),
        enhancement: Enhancement::None,
        case: String::new(),
    };
    let first = design.sheet.checks.len();
    shear::check(design, &web, materials, None, &[zone]);
    // A beam's remedy is links, which do not count here.
    for check in &mut design.sheet.checks[first..] {
        check.mend = remedies::enlarge().or(remedies::add_steel()).or(remedies::stronger_masonry());
    }
    design.sheet.assume("Neither the links nor the axial load count towards the resistance to shear.");
}

/// The width across the shear, and the depth and area of each layer of bars in tension.
fn tension_steel(member: &Column, forces: &Forces, is_sideways: bool) -> (Expr, Vec<(Expr, Expr)>) {
    if !is_sideways {
        return (member.b.clone(), layers_deeper_than(member, forces, TENSION_ZONE * member.t.value()));
    }
    // Of each row, only its outermost bar counts.
    let outermost = member.reinforced_faces().map(|face| match member.side_inset(face) {
        Some(inset) => (&member.b - inset, &face.layer.area / face.count() as f64),
        None => (&member.b / 2.0, face.layer.area.clone()),
    });
    (member.t.clone(), outermost.collect())
}

/// `least` is in mm from the face that is compressed.
fn layers_deeper_than(member: &Column, forces: &Forces, least: f64) -> Vec<(Expr, Expr)> {
    let mut layers = member.section(forces.m_ed.value() < 0.0).layers;
    layers.retain(|(depth, area)| area.value() > 0.0 && depth.value() > least);
    layers
}

/// How much of a joint with no bars would stay closed, in mm. Bars that lie beyond that are in tension.
fn closed_depth(member: &Column, forces: &Forces) -> f64 {
    if forces.m_ed.value() == 0.0 {
        return member.t.value();
    }
    let eccentricity = 1000.0 * forces.m_ed.value().abs() / forces.n_ed.value();
    3.0 * (member.t.value() / 2.0 - eccentricity)
}

fn check_plain(design: &mut Design, member: &Column, materials: &Materials, forces: &Forces) {
    let Some(shear) = forces.shear.as_ref().filter(|_| forces.n_ed.value() >= 0.0) else { return };
    design.sheet.part("Shear on a bed joint");
    let (moment, [width, depth]) = match &forces.m_ed_y {
        Some(moment) if shear.is_sideways => (moment, [&member.t, &member.b]),
        _ => (&forces.m_ed, [&member.b, &member.t]),
    };
    let eccentricity = if moment.value() == 0.0 { 0.0.into() } else { moment.magnitude().e(3) / &forces.n_ed };
    let joint = Joint { width: width.clone(), depth: depth.clone(), load: shear.load.clone(), eccentricity };
    strip::check_shear(design, &materials.without_steel(), &shear.force, &joint);
}
