//! A rectangular or flanged cross-section with its main steel and links.

use super::bars::{self, Layer, MAIN};
use super::detailing::{self, Bars};
use super::materials::{BARS_IN, FY};
use crate::codes::Design;
use crate::codes::reinforced::detailing::Place;
use crate::codes::reinforced::links::Links;
use crate::codes::reinforced::{Flange, Materials, Section};
use crate::input::{Choice, Field, Form, Group};
use crate::sheet::{Expr, Problem, Unit};

pub const DEPTHS: (f64, f64) = (20.0, 5000.0);
const WIDTHS: (f64, f64) = (40.0, 10_000.0);

static SHAPE: Field = Field::switch(
    "shape_given",
    "Shape",
    &[Choice::new("rectangle", "Rectangle"), Choice::new("flanged", "Flanged").implied_by(&["tf", "b_web"])],
);

fn is_flanged(form: &Form) -> bool {
    form.is(&SHAPE, "flanged")
}

static B: Field = Field::number("b", "b", "Width", Unit::Mm, WIDTHS);
static D: Field = Field::number("d", "d", "Effective depth", Unit::Mm, DEPTHS);
pub static H: Field = Field::number("h", "h", "Overall depth", Unit::Mm, DEPTHS).optional("optional");
static TF: Field = Field::number("tf", "t_f", "Flange thickness", Unit::Mm, DEPTHS).when(is_flanged);
static B_WEB: Field = Field::number("b_web", "b_w", "Rib width", Unit::Mm, WIDTHS)
    .help("The width above is then the flange's.")
    .when(is_flanged);

pub static SECTION: Group = Group { title: "Section", folded: false, fields: &[&SHAPE, &B, &H, &D, &TF, &B_WEB] };

pub static STEEL: Group = Group {
    title: "Main steel",
    folded: false,
    fields: &[&MAIN.given, &MAIN.area, &MAIN.count, &MAIN.size, &FY, &BARS_IN],
};

pub struct CrossSection {
    pub b: Expr,
    pub d: Expr,
    pub h: Option<Expr>,
    pub flange: Option<Flange>,
    pub main: Layer,
    pub links: Option<Links>,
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

    /// `layers` pairs each layer of bars with its effective depth.
    pub fn check_detailing(&self, design: &mut Design, layers: &[(&Layer, &Expr)], materials: &Materials) {
        design.sheet.part("Detailing");
        let link = self.links.as_ref().map_or(0.0, |links| links.size.value());
        let place = detailing::read_place(design, if materials.bars_in_concrete { Place::Core } else { Place::Joint });
        let bars = layers.iter().map(|(layer, d)| Bars {
            layer,
            width: Some(self.rib().clone()),
            to_face: self.h.as_ref().map(|h| if link > 0.0 { h - *d - link } else { h - *d }),
        });
        detailing::check(design, place, &bars.collect::<Vec<_>>());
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

    /// Bent so that the flange, if there is one, is compressed.
    pub fn sagging(&self) -> Section {
        Section { b: self.b.clone(), d: self.d.clone(), steel: self.main.area.clone(), flange: self.flange.clone() }
    }

    /// Bent so that the flange is in tension, and only the rib is compressed.
    pub fn hogging(&self, d: &Expr, layer: &Layer) -> Section {
        Section { b: self.rib().clone(), d: d.clone(), steel: layer.area.clone(), flange: None }
    }
}
