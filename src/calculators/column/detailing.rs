//! A column's links, and the fit of its bars.

use super::fields::{CAVITY, HEIGHT, LINK_SIZE, LINK_SPACING};
use super::geometry::{Column, Face};
use crate::calculators::common::detailing::{self, Bars};
use crate::calculators::common::lengths::{self, Room};
use crate::codes::Design;
use crate::codes::reinforced::detailing::{Place, check_bar_spacing, check_cavity, check_secondary_steel};
use crate::codes::reinforced::{Materials, column};
use crate::sheet::{Expr, Unit, least};

/// The rules that matter only while the steel is relied on. `loads` are the least and the greatest, in kN.
pub fn check_working_steel(
    design: &mut Design,
    member: &Column,
    materials: &Materials,
    n_max: &Expr,
    [least_load, n_ed]: [f64; 2],
) {
    design.sheet.part("Links and spacing");
    let (inputs, area) = (design.inputs, member.b.value() * member.t.value());
    if 1000.0 * least_load > area * materials.fk.value() / 2.0 {
        design.sheet.advise("The load is over half of fk times the area, so flexural cracking is unlikely.");
    } else {
        design.sheet.leave_unchecked("Cracking: the load is too light to rule it out. Detail the steel as for a beam.");
    }
    let needs_links = column::needs_links(member.steel().value(), area, n_ed, n_max.value());
    if !member.is_column {
        if needs_links {
            let alone = Unit::Kn.show(materials.fd.value() * area / 1000.0);
            design.sheet.leave_unchecked(format!(
                "Ties through the wall, which must stop this much compressed steel from buckling. The masonry alone carries at most {alone}."
            ));
        }
        return check_wall_steel(design, member);
    }
    if !needs_links {
        return design
            .sheet
            .advise("Links are not needed: there is no more than 0.25% of steel, or a quarter of the squash load.");
    }
    let smallest =
        member.reinforced_faces().filter_map(|face| face.layer.size()).min_by(|a, b| a.value().total_cmp(&b.value()));
    match inputs.optional(&LINK_SIZE) {
        Some(size) => {
            column::check_links(design, (&size, &inputs.number(&LINK_SPACING)), member.b.at_most(&member.t), smallest)
        }
        None => design
            .sheet
            .leave_unchecked("Links: none are given, but with this much steel and load the column needs them."),
    }
}

fn check_wall_steel(design: &mut Design, member: &Column) {
    let counts = member.faces.iter().filter_map(|face| face.layer.bars.as_ref()).map(|(count, _)| count);
    if let Some(fewest) = counts.min_by(|a, b| a.value().total_cmp(&b.value())) {
        let spacing = design.sheet.step("spacing", "s", Unit::Mm, "Spacing of the bars").equals(&member.b / fewest);
        check_bar_spacing(design, &spacing);
    }
    check_secondary_steel(design, &(&member.t - member.faces[0].inset.at_most(&member.faces[1].inset)), None);
}

/// Bars must lie in infill, whether or not they are relied on.
pub fn check_fit(design: &mut Design, member: &Column, materials: &Materials) {
    design.sheet.part("Detailing");
    design.inputs.optional(&CAVITY).iter().for_each(|cavity| check_cavity(design, cavity));
    let Column { core, t, b, .. } = member;
    if !core.is_known {
        design
            .sheet
            .leave_unchecked("That the bars lie in a core or a pocket: the inputs do not say where the infill is.");
    }
    let width =
        design.sheet.step("core_width", "b_c", Unit::Mm, "Width that holds the bars").stated(core.width, "As drawn");
    // `near` and `far` are the thicknesses of masonry outside the infill, at this face and the opposite one.
    let to_edge = |face: &Face, [near, far]: [f64; 2]| {
        let sideways = member.side_inset(face).map(|inset| inset - (b.value() - core.width) / 2.0);
        least([&face.inset - near, t - &face.inset - far].into_iter().chain(sideways.filter(|_| member.is_column)))
    };
    let outside = [core.front, t.value() - core.back];
    let layers: Vec<Bars> = (member.faces.iter().zip([outside, [outside[1], outside[0]]]))
        .filter(|(face, _)| face.layer.area.value() > 0.0)
        .map(|(face, outer)| Bars {
            depth: Some(core.back - core.front),
            to_edge: Some(to_edge(face, outer)),
            pitch: member.side_inset(face).map(|inset| (b - 2.0 * inset) / (face.count() - 1) as f64),
            ..Bars::across(&face.layer, width.clone())
        })
        .collect();
    detailing::check(design, detailing::read_place(design, Place::Core), &layers, materials);
    if materials.bars_in_concrete {
        design.sheet.assume("The bars are set in concrete.");
    }
    let layers: Vec<_> = member.reinforced_faces().map(|face| &face.layer).collect();
    // A member is at most a third taller than its effective height.
    let height = design.inputs.value(&HEIGHT).unwrap_or(member.main.height.value() / 0.75);
    lengths::check(design, &layers, materials, Room::along(1000.0 * height));
}
