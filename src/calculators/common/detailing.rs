//! The detailing checks that every member has: bar size, cover, and the room between bars.

use super::bars::Layer;
use crate::codes::Design;
use crate::codes::reinforced::detailing::{self, Place, SMALL_CORE};
use crate::input::{Choice, Field, Group};
use crate::sheet::{Expr, Unit, least};

static PLACE: Field = Field::choice(
    "bar_place",
    "Bars lie in",
    &[Choice::new("joint", "A bed joint"), Choice::new("core", "A core or cavity"), Choice::new("pocket", "A pocket")],
)
.optional("The usual place");
pub static COVER: Field =
    Field::number("cover", "c", "Least cover to any bar", Unit::Mm, (1.0, 1000.0)).optional("not checked");
pub static CORE: Field = Field::number("core", "b_c", "Width of the core", Unit::Mm, (20.0, 5000.0))
    .optional("not checked")
    .help("The core, cavity or pocket that holds the bars, measured across them.");
pub static AGGREGATE: Field = Field::number("aggregate", "d_g", "Aggregate size", Unit::Mm, (2.0, 40.0)).or("10");

pub static DETAILING: Group = Group { title: "Detailing", folded: true, fields: &[&PLACE, &CORE, &COVER, &AGGREGATE] };

/// A layer, with what the member's own size says of the room round it.
pub struct Bars<'a> {
    pub layer: &'a Layer,
    /// The most width that the layer could be spread over.
    pub width: Option<Expr>,
    /// The most that the bars' centres could be from the edge of the infill.
    pub to_face: Option<Expr>,
}

/// Bounds on how far bars at `depth` can be from the sides of a cavity, whose leaves are at least 75 mm thick.
pub fn room_in_cavity(cavity: &Expr, t: &Expr, depth: &Expr) -> [Expr; 2] {
    [cavity / 2.0, depth.at_most(t - depth) - 75.0]
}

pub fn read_place(design: &Design, usual: Place) -> Place {
    design.inputs.pick(&PLACE, &[Place::Joint, Place::Core, Place::Pocket]).unwrap_or(usual)
}

pub fn check(design: &mut Design, place: Place, layers: &[Bars]) {
    let largest = layers.iter().filter_map(|bars| bars.layer.size()).max_by(|a, b| a.value().total_cmp(&b.value()));
    if let Some(size) = largest {
        detailing::check_bar_size(design, size, place);
    }
    if layers.iter().any(|bars| bars.layer.bars.is_none()) {
        design.sheet.leave_unchecked("The size and spacing of steel that is given only by its area.");
    }
    let least_cover = detailing::least_cover(design, largest, place);
    check_cover(design, layers, &least_cover);
    check_room(design, place, layers, &least_cover);
    design
        .sheet
        .leave_unchecked("Durability: the type of steel and the cover for the exposure. See the site specification.");
}

/// The member's size can show that the cover is too little, but never that it is enough.
fn check_cover(design: &mut Design, layers: &[Bars], needed: &Expr) {
    let clear = |bars: &Bars| {
        let to_face = bars.to_face.as_ref()?;
        Some(bars.layer.size().map_or_else(|| to_face.clone(), |size| to_face - size / 2.0))
    };
    let given = design.inputs.optional(&COVER);
    let in_core = |bars: &Bars| Some((design.inputs.optional(&CORE)? - bars.layer.size()?) / 2.0);
    let bounds: Vec<Expr> =
        layers.iter().filter_map(clear).chain(layers.iter().filter_map(in_core)).chain(given.clone()).collect();
    if given.is_none() && bounds.iter().all(|bound| bound.value() >= needed.value()) {
        return design
            .sheet
            .leave_unchecked(format!("Cover: none is given. It must be at least {} mm.", needed.value()));
    }
    let cover =
        design.sheet.step("cover_found", "c_prov", Unit::Mm, "Cover that there is").equals(least(bounds).at_least(0.0));
    design.sheet.check_detail(
        "cover",
        "Cover",
        needed,
        &cover,
        format!("Give the bars at least {} mm of cover.", needed.value()),
    );
}

fn check_room(design: &mut Design, place: Place, layers: &[Bars], cover: &Expr) {
    let core = design.inputs.optional(&CORE);
    let gap = |bars: &Bars| {
        let (count, size) = bars.layer.bars.as_ref().filter(|(count, _)| count.value() > 1.0)?;
        let width = least(bars.width.iter().chain(&core).cloned());
        (bars.width.is_some() || core.is_some())
            .then(|| ((width - 2.0 * cover - count * size) / (count - 1.0), size.clone()))
    };
    let has_several = layers.iter().any(|bars| bars.layer.bars.as_ref().is_some_and(|(count, _)| count.value() > 1.0));
    let is_known = core.is_some() || place != Place::Core;
    if has_several && !is_known {
        design.sheet.leave_unchecked(
            "The fit of the bars: the core's width is not given. One under 125 × 125 mm takes one bar.",
        );
    } else if has_several
        && place != Place::Joint
        && core.iter().chain(layers.iter().flat_map(|bars| &bars.width)).any(|width| width.value() < SMALL_CORE)
    {
        design.sheet.fail(
            "core",
            "Bars in a small core",
            "A core or pocket under 125 × 125 mm takes only one bar.",
            "Use one larger bar.",
        );
    }
    let Some((gap, size)) = layers.iter().filter_map(gap).min_by(|a, b| a.0.value().total_cmp(&b.0.value())) else {
        return;
    };
    let needed = detailing::least_gap(design, &size, &design.inputs.number(&AGGREGATE));
    if is_known || gap.value() < needed.value() {
        let gap =
            design.sheet.step("gap", "s_clear", Unit::Mm, "Clear gap that there is room for").equals(gap.at_least(0.0));
        design.sheet.check_detail("gap", "Gap between bars", &needed, &gap, "Use fewer bars, or a wider core.");
    }
}
