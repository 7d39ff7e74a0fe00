//! A rectangular or flanged cross-section with its main steel and links.

use super::bars::{self, Layer, MAIN};
use super::detailing::{self, Bars, CORE};
use super::infill;
use super::materials::{BARS_IN, FY};
use crate::calculators::sizing::LinkFields;
use crate::codes::Design;
use crate::codes::masonry::Implied;
use crate::codes::reinforced::detailing::Place;
use crate::codes::reinforced::links::Links;
use crate::codes::reinforced::{Flange, Materials, Section};
use crate::input::{Choice, Field, Form, Group, Inputs, Menu, options};
use crate::sheet::{Expr, Meaning, Problem, Unit};

pub const DEPTHS: (f64, f64) = (20.0, 5000.0);
const WIDTHS: (f64, f64) = (40.0, 10_000.0);

options! {
    enum Outline {
        Rectangle => Choice::new("rectangle", "Rectangle"),
        Flanged => Choice::new("flanged", "Flanged"),
    }
}

static SHAPE: Menu<Outline> = Menu::switch(
    "shape_given",
    "Shape",
    Outline::Rectangle.key(),
    &[Outline::Rectangle.choice(), Outline::Flanged.choice().implied_by(&["tf", "b_web"])],
);

fn is_flanged(form: &Form) -> bool {
    form.is(&SHAPE, Outline::Flanged)
}

static B: Field = Field::number("b", "b", "Width", Unit::Mm, WIDTHS).meaning(Meaning::Width);
static D: Field = Field::number("d", "d", "Effective depth", Unit::Mm, DEPTHS).meaning(Meaning::EffectiveDepth);
pub static H: Field =
    Field::number("h", "h", "Overall depth", Unit::Mm, DEPTHS).meaning(Meaning::OverallDepth).optional("optional");
static TF: Field = Field::number("tf", "t_f", "Flange thickness", Unit::Mm, DEPTHS).when(is_flanged);
static B_WEB: Field = Field::number("b_web", "b_w", "Rib width", Unit::Mm, WIDTHS)
    .meaning(Meaning::RibWidth)
    .help("The width above is then the flange's.")
    .when(is_flanged);

pub static SECTION: Group = Group { title: "Section", folded: false, fields: &[&SHAPE.field, &B, &H, &D, &TF, &B_WEB] };

pub static STEEL: Group = Group {
    title: "Main steel",
    folded: false,
    fields: &[&MAIN.given.field, &MAIN.area, &MAIN.count, &MAIN.size, &FY, &BARS_IN.field],
};

pub static SIZED_LINKS: LinkFields = LinkFields {
    given: &bars::LINKS_GIVEN,
    size: &bars::LINK_SIZE,
    spacing: &bars::LINK_SPACING,
    length: |form| form.number(&bars::LINK_LEGS).unwrap_or_default() * form.number(&D).unwrap_or_default(),
    may_be_left_out: true,
};

pub struct CrossSection {
    pub b: Expr,
    pub d: Expr,
    pub h: Option<Expr>,
    pub flange: Option<Flange>,
    pub main: Layer,
    pub links: Option<Links>,
}

pub fn implied(inputs: &Inputs) -> Implied {
    Implied::by_beam(inputs.value(&B_WEB).unwrap_or_else(|| inputs.number(&B).value()))
}

impl CrossSection {
    pub fn read(design: &mut Design) -> Result<Self, Problem> {
        let inputs = design.inputs;
        let (b, d, h) = (inputs.number(&B), inputs.number(&D), inputs.optional(&H));
        let flange = inputs.optional(&TF).map(|thickness| Flange { thickness, rib: inputs.number(&B_WEB) });
        if let Some(Flange { thickness, rib }) = &flange {
            if rib.value() > b.value() {
                return Err(B_WEB.problem("The rib cannot be wider than the flange."));
            }
            if h.as_ref().is_some_and(|h| thickness.value() > h.value()) {
                return Err(TF.problem("The flange cannot be thicker than the overall depth."));
            }
        }
        let rib = flange.as_ref().map_or(&b, |flange| &flange.rib);
        let main = MAIN.read(design, rib, &d)?.ok_or_else(|| MAIN.area.problem("Enter the steel."))?;
        let links = bars::read_links(design, rib)?;
        let section = Self { b, d, h, flange, main, links };
        section.require_bars_inside(&D, &section.d, &section.main)?;
        Ok(section)
    }

    pub fn require_bars_inside(&self, field: &Field, d: &Expr, layer: &Layer) -> Result<(), Problem> {
        let radius = layer.size().map_or(0.0, |size| size.value() / 2.0);
        match &self.h {
            Some(h) if d.value() + radius >= h.value() => Err(field.problem(format!(
                "The bars would lie outside the section. The effective depth must be less than {}.",
                Unit::Mm.show(h.value() - radius)
            ))),
            _ => Ok(()),
        }
    }

    fn place(design: &Design, materials: &Materials) -> Place {
        detailing::read_place(design, if materials.bars_in_concrete { Place::Core } else { Place::Joint })
    }

    /// A strip of wall or slab, whose infill is a layer rather than a core.
    pub fn is_strip(&self) -> bool {
        self.flange.is_none() && self.b.value() > 2.5 * self.d.value()
    }

    /// The width that the bars are spread over, in mm.
    pub fn core_width(&self, design: &Design, materials: &Materials) -> f64 {
        let rib = self.rib().value();
        let is_open = Self::place(design, materials) != Place::Core || self.flange.is_some() || self.is_strip();
        let drawn = if is_open { rib } else { infill::beam_core(&materials.masonry, rib) };
        design.inputs.value(&CORE).map_or(drawn, |entered| entered.min(rib))
    }

    /// `layers` pairs each layer of bars with its effective depth.
    pub fn check_detailing(&self, design: &mut Design, layers: &[(&Layer, &Expr)], materials: &Materials) {
        design.sheet.part("Detailing");
        let (core, link) = (self.core_width(design, materials), self.links.as_ref().map(|links| links.size.clone()));
        let origin = if design.inputs.value(&CORE).is_some() { "As entered" } else { "As drawn, for these units" };
        let width = design.sheet.step("core_width", "b_c", Unit::Mm, "Width that holds the bars").stated(core, origin);
        let bars = layers.iter().map(|(layer, d)| Bars {
            depth: Some(self.h.as_ref().unwrap_or(d).value()),
            to_edge: self.h.as_ref().map(|h| link.as_ref().map_or_else(|| h - *d, |link| h - *d - link)),
            link: link.clone(),
            ..Bars::across(layer, width.clone())
        });
        detailing::check(design, Self::place(design, materials), &bars.collect::<Vec<_>>(), materials);
    }

    pub fn rib(&self) -> &Expr {
        self.flange.as_ref().map_or(&self.b, |flange| &flange.rib)
    }

    /// The area down to `depth`.
    pub fn area(&self, depth: &Expr) -> Expr {
        match &self.flange {
            None => &self.b * depth,
            Some(Flange { thickness, rib }) => rib * depth + (&self.b - rib) * thickness.at_most(depth),
        }
    }

    /// The depth of the centroid of that area.
    pub fn centroid(&self, depth: &Expr) -> f64 {
        let (in_rib, area) = (self.rib().value() * depth.value(), self.area(depth).value());
        let flange = self.flange.as_ref().map_or(0.0, |flange| flange.thickness.value().min(depth.value()));
        (in_rib * depth.value() + (area - in_rib) * flange) / (2.0 * area)
    }

    /// Bent so that the flange, if there is one, is compressed.
    pub fn sagging(&self) -> Section {
        Section { b: self.b.clone(), d: self.d.clone(), steel: self.main.area.clone(), flange: self.flange.clone() }
    }

    /// Bent so that the flange is in tension, and only the rib is compressed.
    pub fn hogging(&self, d: &Expr, layer: &Layer) -> Section {
        Section { b: self.rib().clone(), d: d.clone(), steel: layer.area.clone(), flange: None }
    }
}
