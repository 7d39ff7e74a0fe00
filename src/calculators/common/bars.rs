//! Reinforcement: main bars by number and size or by area, links, and anchorage.

use super::lengths::{self, Room};
use super::materials::{self, SURFACE};
use crate::codes::reinforced::Materials;
use crate::codes::reinforced::links::Links;
use crate::codes::{Design, ec6};
use crate::input::{Choice, Field, Form, Group, Menu, options};
use crate::sheet::figure::BarLayer;
use crate::sheet::{Expr, Meaning, Problem, Unit};

pub const SIZES: &[Choice] = &[
    Choice::new("5", "5 mm"),
    Choice::new("6", "6 mm"),
    Choice::new("8", "8 mm"),
    Choice::new("10", "10 mm"),
    Choice::new("12", "12 mm"),
    Choice::new("14", "14 mm"),
    Choice::new("16", "16 mm"),
    Choice::new("20", "20 mm"),
    Choice::new("25", "25 mm"),
    Choice::new("32", "32 mm"),
];
pub const AREAS: (f64, f64) = (5.0, 100_000.0);
pub const MOST_BARS: f64 = 50.0;

options! {
    pub enum SteelGiven {
        None => Choice::new("none", "None"),
        Area => Choice::new("area", "Area"),
        Bars => Choice::new("bars", "Bars"),
    }
}

/// The fields of one layer of bars.
pub struct LayerFields {
    pub given: Menu<SteelGiven>,
    pub area: Field,
    pub count: Field,
    pub size: Field,
}

pub static MAIN: LayerFields = LayerFields {
    given: Menu::switch(
        "steel_given",
        "Tension steel",
        SteelGiven::Area.key(),
        &[SteelGiven::Area.choice().implied_by(&["as"]), SteelGiven::Bars.choice().implied_by(&["bars", "bar_size"])],
    ),
    area: Field::number("as", "A_s", "Steel area", Unit::Mm2, AREAS)
        .meaning(Meaning::SteelArea)
        .when(|form| !has_bars(form)),
    count: Field::count("bars", "n", "Number of bars", MOST_BARS).meaning(Meaning::BarCount).when(has_bars),
    size: Field::listed("bar_size", "Bar size", SIZES)
        .meaning(Meaning::BarSize)
        .measuring("ϕ", Unit::Mm)
        .when(has_bars),
};

fn has_bars(form: &Form) -> bool {
    form.is(&MAIN.given, SteelGiven::Bars)
}

fn has_links(form: &Form) -> bool {
    form.is(&LINKS_GIVEN, LinksGiven::Links)
}

options! {
    pub enum LinksGiven {
        None => Choice::new("none", "None"),
        Links => Choice::new("links", "Links"),
    }
}

pub static LINKS_GIVEN: Menu<LinksGiven> = Menu::switch(
    "links_given",
    "Shear links",
    LinksGiven::None.key(),
    &[LinksGiven::None.choice(), LinksGiven::Links.choice().implied_by(&["link_size", "link_spacing", "link_legs"])],
);
pub static LINK_SIZE: Field = Field::listed("link_size", "Link size", SIZES)
    .meaning(Meaning::LinkSize)
    .measuring("ϕ_v", Unit::Mm)
    .when(has_links);
pub static LINK_SPACING: Field = Field::number("link_spacing", "s_v", "Link spacing", Unit::Mm, (25.0, 2000.0))
    .meaning(Meaning::LinkSpacing)
    .when(has_links);
pub static LINK_LEGS: Field =
    Field::count("link_legs", "n_v", "Legs in each link", 12.0).meaning(Meaning::LinkLegs).or("2").when(has_links);
static LINK_STRENGTH: Field = Field::number("fyv", "f_yv", "Link yield strength", Unit::NPerMm2, (200.0, 700.0))
    .optional("as bars")
    .when(has_links);

pub static LINKS: Group = Group {
    title: "Links",
    folded: false,
    fields: &[&LINKS_GIVEN.field, &LINK_SIZE, &LINK_SPACING, &LINK_LEGS, &LINK_STRENGTH],
};

pub static ANCHORAGE_GIVEN: Field =
    Field::number("anchorage", "l_b,prov", "Anchorage given", Unit::Mm, (10.0, 30_000.0))
        .optional("not checked")
        .help("The shortest length by which a bar runs on past its point of greatest stress.");
pub static LAP_GIVEN: Field =
    Field::number("lap", "l_0,prov", "Lap given", Unit::Mm, (10.0, 30_000.0)).optional("not checked");

pub static ANCHORAGE: Group = Group {
    title: "Anchorage and laps",
    folded: true,
    fields: &[&ANCHORAGE_GIVEN, &LAP_GIVEN, &SURFACE.field, &ec6::bond::CONFINED.field],
};

#[derive(Clone)]
pub struct Layer {
    pub area: Expr,
    /// Number and size, when they are known.
    pub bars: Option<(Expr, Expr)>,
}

impl LayerFields {
    /// One whose area is given as nothing is meant to be absent.
    pub fn is_present(&self, form: &Form) -> bool {
        form.is(&self.given, SteelGiven::Bars)
            || (form.is(&self.given, SteelGiven::Area) && form.number(&self.area) != Some(0.0))
    }

    /// Reads a layer that lies across `width`, at effective depth `d`. `None` if it is not given.
    pub fn read(&self, design: &mut Design, width: &Expr, d: &Expr) -> Result<Option<Layer>, Problem> {
        let inputs = design.inputs;
        let (layer, blamed) = match (inputs.optional(&self.area), inputs.optional(&self.count)) {
            (Some(area), _) => (Layer { area, bars: None }, &self.area),
            (None, Some(count)) => (self.bars_across(design, count, width)?, &self.count),
            (None, None) => return Ok(None),
        };
        if layer.area.value() >= width.value() * d.value() / 2.0 {
            return Err(blamed.problem("This much steel would fill half the section or more."));
        }
        Ok(Some(layer))
    }

    fn bars_across(&self, design: &mut Design, count: Expr, width: &Expr) -> Result<Layer, Problem> {
        let size = design.inputs.number(&self.size);
        if count.value() * size.value() >= width.value() {
            let width = Unit::Mm.show(width.value());
            return Err(self
                .count
                .problem(format!("These bars do not fit side by side in {width}. For two layers, enter the area.")));
        }
        let step = design.sheet.step(self.area.key, self.area.symbol, Unit::Mm2, self.area.label);
        let area = step.why("The bars' cross-sections together.").equals(&count * Expr::pi() * size.squared() / 4.0);
        Ok(Layer { area, bars: Some((count, size)) })
    }
}

impl Layer {
    pub fn size(&self) -> Option<&Expr> {
        self.bars.as_ref().map(|(_, size)| size)
    }

    pub fn view(&self, materials: &Materials) -> BarLayer {
        let bars = self.bars.as_ref().map(|(count, size)| (count.value() as usize, size.value()));
        let label = match bars {
            Some((count, size)) => format!("{count} {}", designation(materials.fy.value(), size)),
            None => Unit::Mm2.show(self.area.value()),
        };
        BarLayer { bars, area: self.area.value(), label }
    }
}

/// As on a bar schedule: H16 for high-yield steel, R16 for mild.
pub fn designation(fy: f64, size: f64) -> String {
    format!("{}{size}", if materials::is_high_yield(fy) { 'H' } else { 'R' })
}

pub fn read_links(design: &Design, rib: &Expr) -> Result<Option<Links>, Problem> {
    let inputs = design.inputs;
    let Some(size) = inputs.optional(&LINK_SIZE) else { return Ok(None) };
    let (legs, spacing) = (inputs.number(&LINK_LEGS), inputs.number(&LINK_SPACING));
    if legs.value() * size.value() >= rib.value() {
        return Err(LINK_LEGS.problem("These legs do not fit across the section."));
    }
    if spacing.value() <= size.value() {
        return Err(LINK_SPACING.problem("The spacing must be more than the link size."));
    }
    Ok(Some(Links { size, legs, spacing, strength: inputs.optional(&LINK_STRENGTH) }))
}

/// Anchorage and laps in a member whose length is not known. Returns the largest bar's size.
pub fn check_anchorage(design: &mut Design, layers: &[&Layer], materials: &Materials) -> Option<Expr> {
    lengths::check(design, layers, materials, Room::UNKNOWN)
}
