//! A column's size, steel and effective dimensions.

use super::fields::*;
use crate::calculators::common::bars::{Layer, LayerFields};
use crate::calculators::common::detailing::{CORE, read_place};
use crate::calculators::common::infill;
use crate::codes::masonry::{Implied, Masonry};
use crate::codes::reinforced::Materials;
use crate::codes::reinforced::axial::{AxialSection, Ultimate};
use crate::codes::reinforced::bending::least_ratio_that_counts;
use crate::codes::reinforced::detailing::{LEAST_COVER, Place};
use crate::codes::restraint::{Head, Restraint, TopRestraint};
use crate::codes::strip::{self, Axis, OTHER_AXIS};
use crate::codes::{Code, Design, thickness};
use crate::input::{Field, Inputs};
use crate::mechanics::interaction::{Interaction, row_of_bars};
use crate::sheet::{Expr, Problem, Unit};

pub struct Face {
    pub layer: Layer,
    /// From this face to its bars' centres.
    pub inset: Expr,
}

/// The infill, in mm. It lies between two depths from face 1, and is centred in the width.
pub struct Core {
    pub front: f64,
    pub back: f64,
    pub width: f64,
    /// False where nothing says how the member is built, so that the infill could be anywhere in it.
    pub is_known: bool,
}

/// The main axis, and a column's other one.
pub type Axes = (Axis, Option<Axis>);

pub struct Column {
    pub is_column: bool,
    /// Whether it is a column with no wall to shield its sides from the wind.
    pub stands_alone: bool,
    /// False under its own weight, or little more.
    pub carries_load: bool,
    pub b: Expr,
    pub t: Expr,
    pub t_eff: Expr,
    pub main: Restraint,
    /// A wall's plays no part.
    pub other: Restraint,
    pub faces: [Face; 2],
    pub core: Core,
    /// From a column's side faces to its corner bars.
    side: Option<Expr>,
}

pub fn implied(inputs: &Inputs) -> Implied {
    Implied::by_wall(inputs.number(&T).value().min(inputs.number(&B).value()))
}

/// Characteristic, dead and imposed together.
pub fn load_on_top(inputs: &Inputs) -> f64 {
    [&GK, &QK].into_iter().filter_map(|field| inputs.value(field)).sum()
}

impl Face {
    /// Steel that is given by its area is taken as two bars.
    pub fn count(&self) -> usize {
        self.layer.bars.as_ref().map_or(2, |(count, _)| count.value() as usize)
    }
}

impl Column {
    pub fn read(design: &mut Design, masonry: &Masonry) -> Result<Self, Problem> {
        let inputs = design.inputs;
        let (b, t, is_column) = (inputs.number(&B), inputs.number(&T), inputs.is(&MEMBER, MemberKind::Column));
        if !is_column && b.value() < t.value() {
            return Err(B.problem("A wall cannot be shorter than it is thick. Design it as a column."));
        }
        let mut face = |fields: &LayerFields, inset: &Field| {
            let layer = fields.read(design, &b, &t)?.ok_or_else(|| fields.area.problem("Enter the steel."))?;
            let entered = inputs.optional(inset);
            if entered.is_none() && layer.area.value() > 0.0 {
                return Err(inset.needed("Enter the distance to the centres of these bars."));
            }
            let face = Face { layer, inset: entered.unwrap_or_else(|| &t / 2.0) };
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
        let [main, other] = restraints(design);
        let core = read_core(design, masonry, [b.value(), t.value()], &faces, is_column);
        let side = is_column.then(|| corner_inset(design, &b, &faces, &core)).transpose()?;
        let stands_alone = is_column && inputs.value(&SPACING).is_none();
        let carries_load = inputs.value(&DENSITY).is_none_or(|density| {
            let weight = density * b.value() * t.value() / 1e6;
            let is_eccentric = inputs.value(&ECCENTRICITY) != Some(0.0);
            strip::carries_load(load_on_top(inputs), is_eccentric, weight, main.height.value())
        });
        Ok(Self { is_column, stands_alone, carries_load, b, t, t_eff, main, other, faces, core, side })
    }

    /// Works out the slenderness. `eccentricity` is the greatest at the top in mm, where no bars keep that joint closed.
    pub fn axes(&self, design: &mut Design, eccentricity: f64) -> Axes {
        let head = Head { t: self.t.value(), is_pier: self.is_column, lone_bearing: None, eccentricity };
        let restraint = self.main.clone().given_head(design, &head);
        let main = Axis::new(design, &self.t, &self.t_eff, restraint);
        let other = self.is_column.then(|| {
            let restraint = self.other.clone().given_head(design, &head);
            design.scoped(OTHER_AXIS, |design| Axis::new(design, &self.b, &self.b, restraint))
        });
        (main, other)
    }

    pub fn restraint(&self, is_sideways: bool) -> &Restraint {
        if is_sideways { &self.other } else { &self.main }
    }

    pub fn reinforced_faces(&self) -> impl Iterator<Item = &Face> {
        self.faces.iter().filter(|face| face.layer.area.value() > 0.0)
    }

    /// Token steel must not earn the lower partial factor of reinforced masonry.
    pub fn has_working_steel(&self, design: &Design, materials: &Materials, n_ed: f64) -> bool {
        let stress = 1000.0 * n_ed / (self.b.value() * self.t.value());
        let least = least_ratio_that_counts(design.code, materials, stress);
        let deepest = self.reinforced_faces().map(|face| self.t.value() - face.inset.value()).reduce(f64::max);
        deepest.is_some_and(|d| self.steel().value() >= least * self.b.value() * d)
    }

    /// From the sides to the outer bars of a face. Absent for a single bar, which is in the middle.
    pub fn side_inset(&self, face: &Face) -> Option<Expr> {
        let along_a_wall = || &self.b / (2 * face.count()) as f64;
        (face.count() > 1).then(|| self.side.clone().unwrap_or_else(along_a_wall))
    }

    /// With every bar in its place, and face 1 compressed or face 2.
    pub fn solver(&self, code: Code, materials: &Materials, is_reversed: bool) -> Interaction {
        let (b, t) = (self.b.value(), self.t.value());
        let depths = [self.faces[0].inset.value(), t - self.faces[1].inset.value()];
        let row = |(face, depth): (&Face, f64)| {
            let inset = self.side_inset(face).map_or(b / 2.0, |inset| inset.value());
            row_of_bars(depth, face.layer.area.value(), face.count(), (b, inset))
        };
        let solver = Ultimate::of(code, materials).solver(b, t, self.faces.iter().zip(depths).flat_map(row).collect());
        if is_reversed { solver.mirrored() } else { solver }
    }

    pub fn steel(&self) -> Expr {
        &self.faces[0].layer.area + &self.faces[1].layer.area
    }

    /// With face 1 compressed, or with face 2.
    pub fn section(&self, is_reversed: bool) -> AxialSection {
        let (near, far) = (&self.faces[usize::from(is_reversed)], &self.faces[usize::from(!is_reversed)]);
        let layers =
            vec![(near.inset.clone(), near.layer.area.clone()), (&self.t - &far.inset, far.layer.area.clone())];
        AxialSection { width: self.b.clone(), depth: self.t.clone(), layers }
    }
}

/// About the main axis and the other.
fn restraints(design: &mut Design) -> [Restraint; 2] {
    let inputs = design.inputs;
    let main = match inputs.optional(&H_EFF) {
        Some(h_eff) => {
            design
                .sheet
                .assume("The member is held at its top. For a cantilever, give the clear height and a free top.");
            Restraint::from_effective_height(h_eff, None)
        }
        None => Restraint::new(inputs.choice(&RESTRAINT).unwrap_or(TopRestraint::Held), inputs.number(&HEIGHT)),
    };
    let other = if let Some(h_eff) = inputs.optional(&H_EFF_Y) {
        let other = Restraint::from_effective_height(h_eff, inputs.optional(&HEIGHT));
        other.state_assumption(design, "the column, about its other axis,");
        other
    } else if inputs.value(&SPACING).is_some() {
        design.sheet.assume("The wall stops the pier from swaying along it, and takes any wind in that direction.");
        Restraint::new(TopRestraint::Held, inputs.number(&HEIGHT))
    } else {
        main.clone()
    };
    [main, other]
}

fn read_core(design: &Design, masonry: &Masonry, [b, t]: [f64; 2], faces: &[Face; 2], is_column: bool) -> Core {
    let depths = [faces[0].inset.value(), t - faces[1].inset.value()];
    let bars: Vec<f64> = depths
        .into_iter()
        .zip(faces)
        .filter(|(_, face)| face.layer.area.value() > 0.0)
        .map(|(depth, _)| depth)
        .collect();
    let middle = bars.first().zip(bars.last()).map_or(t / 2.0, |(first, last)| f64::midpoint(*first, *last));
    // A solid wall's bars may be in pockets at either face, but a column's solid units go round its core.
    let is_ringed = is_column && masonry.unit.is_some() && read_place(design, Place::Core) == Place::Core;
    let outside = |size: f64| match () {
        () if masonry.is_hollow => infill::shell(size.min(t)),
        () if is_ringed => infill::leaf(masonry, size),
        () => 0.0,
    };
    let cavity = design.inputs.value(&CAVITY).map(|width| infill::cavity(masonry, t, Some(width), middle));
    let (front, back) = cavity.unwrap_or((outside(t), t - outside(t)));
    let entered = design.inputs.value(&CORE).filter(|_| is_column);
    let width = entered.map_or(if is_column { b - 2.0 * outside(b) } else { b }, |width| width.min(b));
    Core { front, back, width, is_known: front > 0.0 }
}

/// Unless it is entered, as far in as the bars are from their own faces, and inside the core.
fn corner_inset(design: &mut Design, b: &Expr, faces: &[Face; 2], core: &Core) -> Result<Expr, Problem> {
    if let Some(entered) = design.inputs.optional(&D_SIDE) {
        let fits = entered.value() <= b.value() / 2.0;
        return fits.then_some(entered).ok_or_else(|| D_SIDE.problem("This can be no more than half the width."));
    }
    let (mut inset, margin) = (0.0_f64, (b.value() - core.width) / 2.0);
    for face in faces.iter().filter(|face| face.layer.area.value() > 0.0 && face.count() > 1) {
        let size = face.layer.size().map_or(0.0, Expr::value);
        let in_core = margin + LEAST_COVER.max(size) + size / 2.0;
        let leaves_gaps = (b.value() - (face.count() - 1) as f64 * (size + size.max(LEAST_COVER))) / 2.0;
        inset = inset.max(face.inset.value().min(leaves_gaps).max(in_core));
        if face.layer.bars.is_none() {
            design.sheet.assume("Steel that is given by its area is taken to be in two bars, at the corners.");
        }
    }
    if inset == 0.0 {
        return Ok(b / 2.0);
    }
    let step = design.sheet.step("d_side", "d_y", Unit::Mm, "Side face to the corner bars");
    Ok(step.stated(inset.min(b.value() / 2.0), "As d1 and d2, where the core and the gaps between bars allow"))
}

fn effective_thickness(design: &mut Design, t: &Expr) -> Result<Expr, Problem> {
    match design.inputs.optional(&CAVITY) {
        Some(cavity) if cavity.value() >= t.value() => {
            Err(CAVITY.problem("The cavity must be narrower than the wall."))
        }
        Some(cavity) => Ok(thickness::with_grouted_cavity(design, t, &cavity)),
        None => Ok(thickness::with_other_leaf(design, t, design.inputs.optional(&OTHER_LEAF).as_ref())),
    }
}
