//! The wall's section and its tendons, for a metre of its length.

use super::fields::*;
use crate::calculators::wall::fields::HEIGHT;
use crate::codes::Design;
use crate::codes::bs5628::prestress;
use crate::codes::bs5628::prestress::UnitMaterial;
use crate::codes::reinforced::stiffness::{SHORT_TERM, STEEL_MODULUS};
use crate::sheet::{Expr, Mend, Problem, Unit};

/// The leaf, the rib and the ribs' spacing.
pub type Diaphragm = [Expr; 3];

pub struct Member {
    pub t: Expr,
    pub height: Expr,
    pub diaphragm: Option<Diaphragm>,
    pub area: Expr,
    pub inertia: Expr,
    pub modulus: Expr,
    pub weight: Expr,
    pub bar_area: Expr,
    pub em: Expr,
    pub es: Expr,
    pub creep: Expr,
    pub shrinkage: Expr,
}

impl Member {
    pub fn read(design: &mut Design) -> Result<Self, Problem> {
        let inputs = design.inputs;
        let [t, height, size, e] = [&T, &HEIGHT, &SIZE, &ECCENTRICITY].map(|field| inputs.number(field));
        let diaphragm = inputs.optional(&LEAF).map(|leaf| [leaf, inputs.number(&RIB), inputs.number(&RIB_SPACING)]);
        let shell = diaphragm.as_ref().map_or(0.0, |[leaf, ..]| leaf.value());
        if 2.0 * shell + size.value() >= t.value() {
            return Err(T.problem("This leaves no room for the tendons."));
        }
        if diaphragm.as_ref().is_some_and(|[_, rib, spacing]| rib.value() >= spacing.value()) {
            return Err(RIB.problem("The ribs must be thinner than their spacing."));
        }
        if e.value().abs() + size.value() / 2.0 > t.value() / 2.0 - shell {
            return Err(ECCENTRICITY.problem(if shell > 0.0 {
                "The tendon would be outside the void between the leaves."
            } else {
                "The tendon would be outside the section."
            }));
        }
        if inputs.optional(&FKT).is_some_and(|early| early.value() > inputs.number(&FK).value()) {
            return Err(FKT.problem("The masonry cannot be stronger when stressed than it is in the end."));
        }
        design.sheet.part("A metre of wall");
        let (area, inertia) = match &diaphragm {
            None => (1000.0 * &t, 1000.0 * t.pow(3.0) / 12.0),
            Some([leaf, rib, spacing]) => {
                let void = design.sheet.step("void", "t_v", Unit::Mm, "Depth of the void").equals(&t - 2.0 * leaf);
                let open =
                    design.sheet.step("open", "b_v", Unit::Mm, "Length of void").equals(1000.0 * (1.0 - rib / spacing));
                (1000.0 * &t - &open * &void, (1000.0 * t.pow(3.0) - open * void.pow(3.0)) / 12.0)
            }
        };
        let area = design.sheet.step("area", "A", Unit::Mm2, "Area").equals(area);
        let spacing = inputs.number(&SPACING);
        let share = area.value() * spacing.value() / 1000.0;
        if inputs.optional(&PLATE).is_some_and(|plate| plate.value() > share) {
            return Err(PLATE.problem(format!("Each tendon has only {} of masonry.", Unit::Mm2.show(share))));
        }
        let step = design.sheet.step("spacing_max", "s_max", Unit::Mm, "Widest spacing of the tendons");
        let widest = step
            .why("Spreading at 45°, the prestress is then even below the top quarter of the wall.")
            .equals(height.e(3) / 2.0);
        design.sheet.check_detail(
            "spacing",
            "Tendon spacing",
            &spacing,
            &widest,
            Mend::set(
                format!("space the tendons no more than {} mm apart", widest.value().floor()),
                &SPACING,
                widest.value().floor(),
            ),
        );
        design.sheet.leave_unchecked("The masonry between the anchors, which the prestress has yet to reach.");
        let inertia = design
            .sheet
            .step("inertia", "I", Unit::Mm4, "Second moment of area")
            .why("Prestress keeps the whole section uncracked.")
            .equals(inertia);
        let modulus = design.sheet.step("modulus", "Z", Unit::Mm3, "Section modulus").equals(2.0 * &inertia / &t);
        let weight = design
            .sheet
            .step("weight", "G", Unit::Kn, "Weight of the wall")
            .equals((inputs.number(&DENSITY) * &area * &height).e(-6));
        design.sheet.per_metre = false;
        let bar_area = design
            .sheet
            .step("bar_area", "A_p", Unit::Mm2, "Area of one tendon")
            .equals(Expr::pi() * size.squared() / 4.0);
        design.sheet.per_metre = true;
        let em = design.factor(&SHORT_TERM) * inputs.number(&FK);
        let em = design.sheet.step("em", "E_m", Unit::NPerMm2, "Short-term modulus").equals(em);
        let (creep, shrinkage) =
            prestress::movements(design, inputs.choice(&MATERIAL).unwrap_or(UnitMaterial::Concrete));
        Ok(Self {
            t,
            height,
            diaphragm,
            area,
            inertia,
            modulus,
            weight,
            bar_area,
            em,
            es: design.factor(&STEEL_MODULUS),
            creep,
            shrinkage,
        })
    }
}
