//! One lift of the stem: bending, shear and span/depth, each way that it is bent.

use super::between;
use super::fields::{D, FKX_UPSTAND, GAMMA_M_ACCIDENTAL, GAMMA_V_ACCIDENTAL, T};
use super::geometry::{Lift, Wall};
use super::loads::{self, Combination, Loading, Peak};
use super::pressures::Origin;
use super::vertical::Vertical;
use crate::codes::factors::GAMMA_FLEXURE;
use crate::codes::reinforced::shear::{self, Enhancement, Zone};
use crate::codes::reinforced::web::Web;
use crate::codes::reinforced::{AS_PLAIN, Materials, Section, bending, stiffness};
use crate::codes::{Design, flexure, remedies};
use crate::mechanics::stem::{Ends, Way};
use crate::sheet::Status::Unverified;
use crate::sheet::{Expr, Mend, Scope, Unit};

pub const REVERSED: Scope = Scope::new("rev", "reversed");
pub const ACCIDENTAL: Scope = Scope::new("acc", "accidental");
pub const MAIN_ALONE: Scope = Scope::new("main", "main bars alone");
const LIGHTER: Scope = Scope::new("part", "in a lighter case");
/// With less effective depth than this, in mm, bars do nothing.
pub const LEAST_DEPTH: f64 = 10.0;

/// Per metre, in kNm and kN.
#[derive(Clone, Copy)]
pub struct Capacity {
    pub moment: f64,
    pub shear: f64,
    /// In N/mm², under the greatest design moment, an accident's included.
    pub bar_stress: f64,
}

impl Capacity {
    fn with_stress_of(self, accident: Self) -> Self {
        Self { bar_stress: self.bar_stress.max(accident.bar_stress), ..self }
    }
}

#[derive(Clone, Copy)]
pub struct Stem<'a> {
    pub wall: &'a Wall,
    pub lift: &'a Lift,
    pub loading: &'a Loading,
    pub vertical: Option<&'a Vertical>,
}

/// The effective depth of the bars in tension, and their area in each position.
type Tension<'a> = (&'a Expr, &'a Expr);

/// What a set of cases does to the lift, bending it one way.
struct Demand<'a> {
    cases: Vec<&'a Combination>,
    way: Way,
    moment: Peak<'a>,
    shear: Peak<'a>,
    is_accident: bool,
}

impl<'a> Stem<'a> {
    /// Returns the lift's capacity bent the usual way, and bent the other way if that was checked.
    pub fn check(self, design: &mut Design, materials: &Materials) -> [Option<Capacity>; 2] {
        let (Self { wall, lift, loading, .. }, way) = (self, self.loading.ends.usual_way());
        let main = (&lift.d, &lift.steel);
        let mut usual = self.demand(way, false).map(|demand| self.resist(design, &demand, main, materials));
        let pressure = |loads: &Combination| loads.greatest_pressure(lift.range(), wall.spacing.value() / 1000.0);
        if let Some(worst) =
            loading.combinations.iter().reduce(|most, next| if pressure(next) > pressure(most) { next } else { most })
        {
            design.under(&worst.name(), |design| between::check(design, wall, lift, materials, pressure(worst)));
        }
        self.check_span_depth(design, lift.level.as_ref(), &lift.d, stiffness::deeper);
        if let Some(demand) = self.demand(way, true) {
            let accident = design.scoped(ACCIDENTAL, |design| self.resist(design, &demand, main, materials));
            usual = usual.map(|usual| usual.with_stress_of(accident));
            design.sheet.assume("The accidental pressure acts the same way as the other loads.");
        }
        // Wind from behind never bends the wall more than from in front, so it matters only if it finds less depth.
        let can_govern = !self.reverses_under_variable_load_only() || lift.d.value() > lift.t.value() / 2.0;
        let reversed = self.demand(way.other(), false).filter(|_| can_govern);
        [
            usual,
            reversed
                .and_then(|demand| design.scoped(REVERSED, |design| self.check_reversed(design, &demand, materials))),
        ]
    }

    /// `None` if none of the cases bends the lift this way.
    fn demand(self, way: Way, is_accident: bool) -> Option<Demand<'a>> {
        let (cases, range) = (self.loading.cases(is_accident), self.lift.range());
        let moment = loads::peak(cases.iter().copied(), |stem| stem.greatest_moment(way, range))?;
        let shear = loads::peak(cases.iter().copied(), |stem| stem.greatest_shear(way, range))?;
        Some(Demand { cases, way, moment, shear, is_accident })
    }

    fn reverses_under_variable_load_only(self) -> bool {
        self.loading.ends != Ends::Propped && !self.loading.has(Origin::Upstand)
    }

    /// A propped wall's span, and wind from behind, take the bars at the other face if there are any.
    fn check_reversed(self, design: &mut Design, demand: &Demand, materials: &Materials) -> Option<Capacity> {
        let (Self { wall, lift, loading, .. }, mark) = (self, design.mark());
        let bent =
            demand.cases.iter().filter_map(|loads| loads.stem.stations_bent(demand.way, loading.whole_height()).next());
        let lowest = bent.fold(f64::MAX, f64::min);
        let with_main =
            |design: &mut Design| self.resist_reversed(design, demand, (&lift.d, &lift.steel), lowest, materials);
        let capacity = match &wall.second {
            None => with_main(design),
            Some(second) => {
                let own = self.resist_reversed(design, demand, (&second.inset, &second.bars.area), lowest, materials);
                design.fall_back(mark, MAIN_ALONE, with_main).unwrap_or(own)
            }
        };
        // A post's fixings would split plain masonry, and a barrier keeps people from falling.
        let has_posts = loading.has(Origin::Fence) || loading.has(Origin::Barrier);
        let is_only_an_upstand = self.reverses_under_variable_load_only() && lowest > 0.0 && !has_posts;
        let as_plain = is_only_an_upstand
            .then(|| design.fall_back(mark, AS_PLAIN, |design| self.check_upstand(design, demand, materials)));
        if as_plain.flatten().is_some() { None } else { capacity }
    }

    /// `inset` is from the face now in tension, and `lowest` the level above which the wall bends this way.
    fn resist_reversed(
        self,
        design: &mut Design,
        demand: &Demand,
        (inset, steel): Tension,
        lowest: f64,
        materials: &Materials,
    ) -> Option<Capacity> {
        let Self { lift, loading, .. } = self;
        if inset.value() + LEAST_DEPTH > lift.t.value() {
            let what = match loading.ends {
                Ends::Propped => "The span of a propped wall bends",
                _ if loading.has(Origin::Upstand) => "The soil above the prop bends the wall",
                _ if loading.has(Origin::Barrier) => "A load from behind bends the wall",
                _ => "Wind from behind bends the wall",
            };
            let reason = format!("{what} the other way, and the bars then have no depth.");
            design.sheet.under(&demand.moment.combination.name(), |sheet| {
                sheet.fail("bending", "Bending", reason, nearer_the_middle())
            });
            return None;
        }
        design.sheet.part("Depth");
        let d = design.sheet.step("d", "d", Unit::Mm, "Effective depth from the other face").equals(&lift.t - inset);
        let mut capacity = self.resist(design, demand, (&d, steel), materials);
        let from = match loading.ends {
            Ends::Cantilever if lowest > lift.bottom() => {
                let step = design.sheet.step("y_bent", "y_r", Unit::M, "Height above which the wall bends this way");
                Some(step.stated(lowest, "From the diagram. Below it the soil holds the wall"))
            }
            Ends::Cantilever | Ends::Simple | Ends::Propped => lift.level.clone(),
        };
        self.check_span_depth(design, from.as_ref(), &d, |ratio, limit, d| {
            let needed = stiffness::depth_needed(ratio, limit, d);
            let words = format!("thicken the wall to leave about {needed} mm behind the bars");
            Mend::scale(words, &[&T], (inset.value() + needed) / lift.t.value()).or(nearer_the_middle())
        });
        if let Some(demand) = self.demand(demand.way, true) {
            let accident = design.scoped(ACCIDENTAL, |design| self.resist(design, &demand, (&d, steel), materials));
            capacity = capacity.with_stress_of(accident);
        }
        Some(capacity)
    }

    /// Wind from behind bends only the top of a wall that soil holds lower down, which the masonry alone may resist.
    fn check_upstand(self, design: &mut Design, demand: &Demand, materials: &Materials) {
        design.sheet.part("Bending");
        let m_ed = self.design_moment(design, demand);
        let t = &self.lift.t;
        let tabulated =
            flexure::tabulated_for(design, &materials.masonry, t).map_or(flexure::WEAKEST, |[along, _]| along);
        let strength = design.code_value_from(&FKX_UPSTAND, tabulated, flexure::TABLE) / design.factor(&GAMMA_FLEXURE);
        let step = design.sheet.step("m_rd", "M_Rd", Unit::KnM, "Flexural resistance of the unreinforced masonry");
        let m_rd = step
            .why("With no help from the wall's weight. Unless the unit and mortar are known, at the table's least.")
            .equals(flexure::moment_at_stress(strength, t));
        design.sheet.assume("There is no damp-proof course in the top of the wall, which wind from behind bends.");
        design.sheet.under(&demand.moment.combination.name(), |sheet| {
            sheet.check("bending", "Bending", &m_ed, &m_rd, remedies::thicken())
        });
    }

    fn design_moment(self, design: &mut Design, demand: &Demand) -> Expr {
        let formula = self.loading.moment(design, demand.moment, demand.way, self.lift.level.as_ref(), "M");
        let step = design.sheet.step("m_ed", "M_Ed", Unit::KnM, "Design moment");
        step.why("The greatest of all the load cases.").equals(formula)
    }

    fn resist(self, design: &mut Design, demand: &Demand, (d, steel): Tension, materials: &Materials) -> Capacity {
        design.sheet.part("Moment and shear");
        let m_ed = self.design_moment(design, demand);
        let formula = self.loading.shear(design, demand.shear, self.lift.level.as_ref(), "V");
        let formula = self
            .vertical
            .and_then(|vertical| vertical.couple.as_ref())
            .iter()
            .fold(formula, |shear, couple| shear + *couple);
        let v_ed = design.sheet.step("v_ed", "V_Ed", Unit::Kn, "Design shear").equals(formula);
        design.sheet.part("Bending");
        let section = self.wall.section(design, &self.lift.t, d, steel);
        let materials = if demand.is_accident { accidental_strengths(design, materials) } else { materials.clone() };
        let bending = bending::resistance(design, &section, &materials);
        let helped =
            self.vertical.and_then(|vertical| vertical.helped(design, &bending, &self.lift.t, &materials, &m_ed));
        let moment = helped.as_ref().unwrap_or(bending.least_resistance()).value();
        design.under(&demand.moment.combination.name(), |design| match &helped {
            Some(m_rd) => design.sheet.check("bending", "Bending", &m_ed, m_rd, super::vertical::stronger()),
            None => bending.check(design, &m_ed),
        });
        let bar_stress = bending.bar_stress(m_ed.value());
        if !demand.is_accident {
            bending::check_least_steel(design, &section, &materials);
        }
        design.sheet.part("Shear");
        let zones = self.shear_zones(design, demand, &section, &materials, [m_ed, v_ed]);
        let shear = shear::check(design, &Web::of(design.code, &section), &materials, None, &zones)[0].total;
        Capacity { moment, shear, bar_stress }
    }

    /// The case with most shear, and another if it has less shear but loses more of the enhancement.
    fn shear_zones(
        self,
        design: &mut Design,
        demand: &Demand,
        section: &Section,
        materials: &Materials,
        [m_ed, v_ed]: [Expr; 2],
    ) -> Vec<Zone> {
        let can_be_enhanced =
            self.loading.ends == Ends::Cantilever && demand.way == Way::Forward && materials.bars_in_concrete;
        let is_enhanced = |loads: &Combination| can_be_enhanced && loads.retains();
        let zone = |design: &mut Design, scope: Scope, loads: &Combination, m_ed: Expr, v_ed: Expr| {
            let mut enhancement = Enhancement::None;
            if is_enhanced(loads) {
                let step = design.sheet.step("shear_span", "a", Unit::Mm, "Shear span");
                let why = "A cantilever retaining wall gains strength from a short one.";
                enhancement = Enhancement::ShearSpan(step.why(why).equals((m_ed / &v_ed).e(3)));
            }
            Zone { scope, v_ed: Some(v_ed), enhancement, case: loads.name() }
        };
        let severity = |loads: &Combination, moment: f64, shear: f64| match is_enhanced(loads) {
            true => shear / shear::short_span_factor(&(1000.0 * moment / shear).into(), &section.d).value(),
            false => shear,
        };
        let first = severity(demand.shear.combination, m_ed.value(), v_ed.value());
        let mut zones = vec![zone(design, Scope::default(), demand.shear.combination, m_ed, v_ed)];
        let at_foot =
            |loads: &Combination| [loads.stem.moment(self.lift.bottom()), loads.stem.shear(self.lift.bottom())];
        let others =
            demand.cases.iter().filter(|loads| can_be_enhanced && at_foot(loads).iter().all(|effect| *effect > 0.0));
        let worst = others
            .map(|loads| (severity(loads, at_foot(loads)[0], at_foot(loads)[1]), loads))
            .max_by(|a, b| a.0.total_cmp(&b.0));
        if let Some((_, loads)) = worst.filter(|(severity, _)| *severity > first * (1.0 + 1e-9)) {
            zones.push(design.scoped(LIGHTER, |design| {
                let [moment, shear] = at_foot(loads);
                let m_ed = design
                    .sheet
                    .step("m_ed", "M_Ed", Unit::KnM, "Moment in a lighter case")
                    .stated(moment, loads.name());
                let step = design.sheet.step("v_ed", "V_Ed", Unit::Kn, "Shear in that case");
                let v_ed =
                    step.why("It has less shear, but loses more of the enhancement.").stated(shear, loads.name());
                zone(design, LIGHTER, loads, m_ed, v_ed)
            }));
        }
        zones
    }

    /// Of the wall above `level`, which is `None` at the base.
    fn check_span_depth(
        self,
        design: &mut Design,
        level: Option<&Expr>,
        d: &Expr,
        mend: impl Fn(&Expr, &Expr, &Expr) -> Mend,
    ) {
        let (Self { wall, lift, loading, .. }, is_cantilever) = (self, self.loading.ends == Ends::Cantilever);
        design.sheet.part("Limiting dimensions");
        let span = level.map_or_else(|| wall.height.clone(), |level| &wall.height - level);
        let ratio = stiffness::span_depth_ratio(design, &span, d);
        let limit = loading.restraint().span_depth_limit(design, loading.is_free_standing());
        stiffness::check_span_depth(design, &ratio, &limit, mend(&ratio, &limit, d));
        if is_cantilever && lift.steel.value() > 0.005 * wall.spacing.value() * lift.d.value() {
            design.sheet.advise("The span/depth limit for a cantilever is tabulated for up to 0.5% of steel. With more, consider its deflection.");
        }
    }
}

fn nearer_the_middle() -> Mend {
    Mend::less("put the bars nearer the middle", &[&D])
}

pub fn accidental_strengths(design: &mut Design, materials: &Materials) -> Materials {
    let gamma_m = design.code_value(&GAMMA_M_ACCIDENTAL, 1.15, Unverified);
    let step = design.sheet.step("fd", "f_d", Unit::NPerMm2, "Design strength in an accident");
    let fd = step
        .why("Damage is tolerated, so the factors are lower, and the steel has none.")
        .equals(&materials.fk / gamma_m);
    let gamma_v = Some(design.code_value(&GAMMA_V_ACCIDENTAL, 1.0, Unverified));
    Materials { fd, fyd: materials.fy.clone(), gamma_v, ..materials.clone() }
}
