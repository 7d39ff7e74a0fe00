//! The detailing checks that every member has: that the bars lie in its infill, their size and cover, and the room between them.

use super::bars::Layer;
use super::materials::{self, PLACE};
use crate::codes::reinforced::Materials;
use crate::codes::reinforced::detailing::{self, Place, SMALL_CORE};
use crate::codes::{Design, remedies};
use crate::input::{Field, Group};
use crate::sheet::{Expr, Meaning, Mend, Unit, least};

pub static COVER: Field =
    Field::number("cover", "c", "Least cover to any bar", Unit::Mm, (1.0, 1000.0)).optional("not checked");
pub static CORE: Field = Field::number("core", "b_c", "Width of the core", Unit::Mm, (20.0, 5000.0))
    .meaning(Meaning::CoreWidth)
    .optional("as drawn")
    .help("The core, cavity or pocket that holds the bars, measured across them.");
pub static AGGREGATE: Field = Field::number("aggregate", "d_g", "Aggregate size", Unit::Mm, (2.0, 40.0)).or("10");

pub static DETAILING: Group =
    Group { title: "Detailing", folded: true, fields: &[&PLACE.field, &CORE, &COVER, &AGGREGATE] };

/// A layer, with the infill round it. In mm.
pub struct Bars<'a> {
    pub layer: &'a Layer,
    /// The width of infill that the layer is spread over.
    pub width: Expr,
    /// The infill's size the other way, where that is known.
    pub depth: Option<f64>,
    /// The size of any links that take up some of the width.
    pub link: Option<Expr>,
    /// From the bars' centres to the nearest edge of the infill, and negative if they are beyond it.
    pub to_edge: Option<Expr>,
    /// Centre to centre, where the bars' places are fixed.
    pub pitch: Option<Expr>,
}

impl<'a> Bars<'a> {
    pub fn across(layer: &'a Layer, width: Expr) -> Self {
        Self { layer, width, depth: None, link: None, to_edge: None, pitch: None }
    }

    fn clear_width(&self) -> Expr {
        self.link.as_ref().map_or_else(|| self.width.clone(), |link| &self.width - 2.0 * link)
    }

    fn several(&self) -> Option<&(Expr, Expr)> {
        self.layer.bars.as_ref().filter(|(count, _)| count.value() > 1.0)
    }
}

pub fn read_place(design: &Design, usual: Place) -> Place {
    design.inputs.choice(&PLACE).unwrap_or(usual)
}

pub fn check(design: &mut Design, place: Place, layers: &[Bars], materials: &Materials) {
    materials::check_infill(design, materials);
    let largest = layers.iter().filter_map(|bars| bars.layer.size()).max_by(|a, b| a.value().total_cmp(&b.value()));
    if let Some(size) = largest {
        detailing::check_bar_size(design, size, place);
    }
    if layers.iter().any(|bars| bars.layer.bars.is_none()) {
        design.sheet.leave_unchecked("The size and spacing of steel that is given only by its area.");
    }
    let least_cover = detailing::least_cover(design, largest, place);
    check_cover(design, layers, &least_cover);
    if place != Place::Joint {
        check_core(design, layers);
    }
    check_gap(design, layers, &least_cover);
    design
        .sheet
        .leave_unchecked("Durability: the type of steel and the cover for the exposure. See the site specification.");
}

fn wider_core() -> Mend {
    Mend::more("widen the infill", &[Meaning::CoreWidth, Meaning::CavityWidth, Meaning::PocketWidth])
        .or(Mend::more("widen the member", &[Meaning::Width, Meaning::RibWidth]))
}

fn away_from_the_edge() -> Mend {
    const WORDS: &str = "move the bars towards the middle of the infill";
    let inwards = Mend::scale(WORDS, &[Meaning::EffectiveDepth, Meaning::TopSteelDepth], 0.93).or(Mend::scale(
        WORDS,
        &[Meaning::EffectiveDepth],
        1.07,
    ));
    inwards
        .or(Mend::more(WORDS, &[Meaning::BarInset]))
        .or(Mend::more("enlarge the member round them", &[Meaning::OverallDepth, Meaning::Thickness]))
        .or(wider_core())
        .or(remedies::smaller_bars())
}

/// The member's size can show that the cover is too little, but never that it is enough.
fn check_cover(design: &mut Design, layers: &[Bars], needed: &Expr) {
    let clear = |bars: &Bars| {
        let to_edges = bars.to_edge.iter().cloned().chain([bars.clear_width() / 2.0]);
        let radius = bars.layer.size().map(|size| size / 2.0);
        to_edges
            .map(|to_edge| radius.as_ref().map_or_else(|| to_edge.clone(), |radius| &to_edge - radius))
            .collect::<Vec<_>>()
    };
    let given = design.inputs.optional(&COVER);
    let bounds: Vec<Expr> = layers.iter().flat_map(clear).chain(given.clone()).collect();
    if given.is_none() && bounds.iter().all(|bound| bound.value() >= needed.value()) {
        return design
            .sheet
            .leave_unchecked(format!("Cover: none is given. It must be at least {} mm.", needed.value()));
    }
    let cover = least(bounds);
    if cover.value() <= 0.0 {
        let reason = "The bars would lie in the units, or outside the member, and not in its infill.";
        // Bars far outside a narrow cavity need both their depths and its width changed, which no one input does.
        let mend = away_from_the_edge().or("set out the infill to enclose every bar");
        return design.sheet.fail("cover", "Bars in the infill", reason, mend);
    }
    let cover = design.sheet.step("cover_found", "c_prov", Unit::Mm, "Cover that there is").equals(cover);
    let mend = Mend::set(format!("specify at least {} mm of cover", needed.value()), &COVER, needed.value());
    design.sheet.check_detail("cover", "Cover", needed, &cover, mend.or(away_from_the_edge()));
}

fn check_core(design: &mut Design, layers: &[Bars]) {
    let is_small = |bars: &Bars| bars.width.value() < SMALL_CORE && bars.depth.is_none_or(|depth| depth < SMALL_CORE);
    if layers.iter().any(|bars| bars.several().is_some() && is_small(bars)) {
        let mend = Mend::from("use one larger bar").or(wider_core());
        design.sheet.fail(
            "core",
            "Bars in a small core",
            "A core or pocket under 125 × 125 mm takes only one bar.",
            mend,
        );
    }
    let cores = layers.iter().filter_map(|bars| Some((bars.layer.area.value(), [bars.width.value(), bars.depth?])));
    detailing::advise_on_crowding(design, cores);
}

fn check_gap(design: &mut Design, layers: &[Bars], cover: &Expr) {
    let aggregate = design.inputs.number(&AGGREGATE);
    let gap = |bars: &Bars| {
        let (count, size) = bars.several()?;
        let in_width = (bars.clear_width() - 2.0 * cover - count * size) / (count - 1.0);
        Some((
            bars.pitch.as_ref().map_or_else(|| in_width.clone(), |pitch| in_width.at_most(pitch - size)),
            size.clone(),
        ))
    };
    let spare = |(gap, size): &(Expr, Expr)| {
        gap.value() - design.trial(|trial| detailing::least_gap(trial, size, &aggregate)).value()
    };
    let Some((gap, size)) = layers.iter().filter_map(gap).min_by(|a, b| spare(a).total_cmp(&spare(b))) else { return };
    let needed = detailing::least_gap(design, &size, &aggregate);
    let mend = Mend::less("use fewer bars", &[Meaning::BarCount]).or(remedies::smaller_bars()).or(wider_core());
    if gap.value() <= 0.0 {
        let reason = "The bars do not fit side by side in the infill, with their cover.";
        return design.sheet.fail("gap", "Gap between bars", reason, mend);
    }
    let gap = design.sheet.step("gap", "s_clear", Unit::Mm, "Clear gap that there is room for").equals(gap);
    design.sheet.check_detail("gap", "Gap between bars", &needed, &gap, mend);
}
