//! A column's size, steel and effective dimensions.

use super::fields::*;
use crate::calculators::common::bars::{Layer, LayerFields};
use crate::codes::Design;
use crate::codes::reinforced::axial::AxialSection;
use crate::codes::reinforced::column::{self, EFFECTIVE_HEIGHT, EFFECTIVE_THICKNESS};
use crate::input::Field;
use crate::sheet::{Expr, Problem, Unit};

pub struct Face {
    pub layer: Layer,
    /// From this face to its bars' centres.
    pub inset: Expr,
}

pub struct Column {
    pub is_column: bool,
    pub is_cantilever: bool,
    pub b: Expr,
    pub t: Expr,
    pub t_eff: Expr,
    pub h_eff: Expr,
    pub h_eff_y: Expr,
    pub faces: [Face; 2],
}

impl Column {
    pub fn read(design: &mut Design) -> Result<Self, Problem> {
        let inputs = design.inputs;
        let (b, t, is_column) = (inputs.number(&B), inputs.number(&T), inputs.choice(&MEMBER) == "column");
        if !is_column && b.value() < t.value() {
            return Err(B.problem("A wall cannot be shorter than it is thick. Design it as a column."));
        }
        let mut face = |fields: &LayerFields, inset: &Field| {
            let layer = fields.read(design, &b, &t)?.ok_or_else(|| fields.area.problem("Enter the steel."))?;
            let face = Face { layer, inset: inputs.number(inset) };
            if face.inset.value() > t.value() / 2.0 {
                return Err(inset.problem("These bars would be past the middle of the section."));
            }
            if face.layer.size().is_some_and(|size| size.value() / 2.0 >= face.inset.value()) {
                return Err(inset.problem("These bars would stick out of the face."));
            }
            Ok(face)
        };
        let faces = [face(&FACE_1, &D1)?, face(&FACE_2, &D2)?];
        let t_eff = effective_thickness(design, &t)?;
        let is_cantilever = inputs.choice(&RESTRAINT) == "none";
        let h_eff = inputs.optional(&H_EFF).unwrap_or_else(|| {
            let factor = if is_cantilever {
                2.0
            } else if inputs.choice(&RESTRAINT) == "enhanced" && !is_column {
                0.75
            } else {
                1.0
            };
            let step = design.step(EFFECTIVE_HEIGHT, "h_eff", "h_ef", Unit::M, "Effective height");
            step.why("The length of a pin-ended member that would buckle as readily.")
                .equals(factor * inputs.number(&HEIGHT))
        });
        if inputs.value(&H_EFF).is_some() {
            design
                .sheet
                .assume("The member is held at its top. For a cantilever, give the clear height and a free top.");
        }
        let h_eff_y = inputs.optional(&H_EFF_Y).unwrap_or_else(|| h_eff.clone());
        Ok(Self { is_column, is_cantilever, b, t, t_eff, h_eff, h_eff_y, faces })
    }

    pub fn steel(&self) -> Expr {
        &self.faces[0].layer.area + &self.faces[1].layer.area
    }

    pub fn other_slenderness(&self) -> Option<Expr> {
        self.is_column.then(|| self.h_eff_y.e(3) / &self.b)
    }

    /// With face 1 compressed, or with face 2.
    pub fn section(&self, is_reversed: bool) -> AxialSection {
        let (near, far) = (&self.faces[usize::from(is_reversed)], &self.faces[usize::from(!is_reversed)]);
        let layers =
            vec![(near.inset.clone(), near.layer.area.clone()), (&self.t - &far.inset, far.layer.area.clone())];
        AxialSection { width: self.b.clone(), depth: self.t.clone(), layers }
    }
}

fn effective_thickness(design: &mut Design, t: &Expr) -> Result<Expr, Problem> {
    let (thickness, why) = match (design.inputs.optional(&OTHER_LEAF), design.inputs.optional(&CAVITY)) {
        (Some(leaf), _) => (
            column::cavity_wall_thickness(t, &leaf),
            "Ties let the other leaf stiffen this one, though it carries no load.",
        ),
        (_, Some(cavity)) if cavity.value() >= t.value() => {
            return Err(CAVITY.problem("The cavity must be narrower than the wall."));
        }
        (_, Some(cavity)) => (column::grouted_wall_thickness(t, &cavity), "No more than 100 mm of the cavity counts."),
        (None, None) => return Ok(t.clone()),
    };
    Ok(design.step(EFFECTIVE_THICKNESS, "t_eff", "t_ef", Unit::Mm, "Effective thickness").why(why).equals(thickness))
}
