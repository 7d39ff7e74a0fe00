//! A wall loaded in its own plane: racking shear, and bending about its strong axis.

use super::common::bars::{self, AREAS, Layer, LayerFields, MOST_BARS, SIZES, SteelGiven};
use super::common::detailing::{self, Bars, CORE};
use super::common::lengths::{self, Room};
use super::common::pitch::Pitch;
use super::common::{infill, job, materials, strain_profile};
use super::{Calculator, Example};
use crate::calculators::sizing::{BarLayout, Sizing};
use crate::codes::masonry::{FK_GIVEN, INFILL, Implied, Infill, StrengthGiven, UNIT_TYPE, UnitType};
use crate::codes::reinforced::axial::AxialSection;
use crate::codes::reinforced::bending::LEAST_THAT_COUNTS;
use crate::codes::reinforced::detailing::{Place, check_bar_spacing, widest_bar_spacing};
use crate::codes::reinforced::racking::{self, Racking, VerticalSteel};
use crate::codes::reinforced::stand_in::whole_or_simpler;
use crate::codes::reinforced::{AS_PLAIN, Materials, anchorage};
use crate::codes::{CODE, Code, Design, ec6, factors, plain, remedies};
use crate::input::{Field, Form, Group, Inputs, Menu};
use crate::mechanics::interaction::{Interaction, State};
use crate::mechanics::interpolate::evenly;
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Axis, Chart, Content, Figure, Marker, MarkerKind, Role, Series};
use crate::sheet::number::brief;
use crate::sheet::{Expr, Meaning, Mend, Problem, Sheet, Unit};

pub static SHEAR_WALL: Calculator = Calculator {
    slug: "shear-wall",
    title: "Shear wall",
    summary: "Racking shear with precompression, shear steel, and bending in the plane of the wall.",
    sketch: include_str!("sketches/shear-wall.svg"),
    groups: &[
        &job::JOB,
        &Group { title: "Code and design forces", folded: false, fields: &[&CODE.field, &V_ED, &N_ED, &M_ED] },
        &Group { title: "Wall", folded: false, fields: &[&LENGTH, &HEIGHT, &T] },
        &Group {
            title: "Steel",
            folded: false,
            fields: &[
                &VERTICAL.given.field,
                &VERTICAL.area,
                &VERTICAL.count,
                &VERTICAL.size,
                &SPACING,
                &EDGE,
                &BARS_IN.field,
                &SHEAR_STEEL,
                &FY,
            ],
        },
        &materials::MASONRY,
        &Group {
            title: "Shear strength",
            folded: false,
            fields: &[&ec6::shear::FVK0, &ec6::shear::FVK0_SOURCE.field, &racking::FB],
        },
        &detailing::DETAILING,
        &bars::ANCHORAGE,
        &Group {
            title: "Code values",
            folded: true,
            fields: &[
                &factors::GAMMA_S.field,
                &factors::GAMMA_V.field,
                &plain::GAMMA_PLAIN,
                &racking::GAMMA_V_PLAIN,
                &factors::GAMMA_B.field,
                &ec6::strength::K,
                &ec6::strength::SHAPE_FACTOR,
                &anchorage::BOND_STRENGTH,
                &ec6::bond::LAP_FACTOR,
            ],
        },
    ],
    results: &[
        "fk",
        "n_max",
        "m_rd",
        "compressed_length",
        "fv",
        "v_rd",
        "v_rd_plain",
        "v_rd_total",
        "asv_req",
        "l_anchorage",
        "l_lap",
    ],
    examples: &[
        Example {
            name: "Blockwork core wall",
            inputs: "code=bs5628&v_ed=220&n_ed=350&length=3.6&height=3&t=215&bars=1&bar_size=12&spacing=450&asv=175&fy=500&fk=7.5",
        },
        Example {
            name: "Brick wall to Eurocode 6",
            inputs: "code=ec6&v_ed=130&n_ed=520&length=4.5&height=3.2&t=328&bars=1&bar_size=10&spacing=338&fy=500&fk=8\
                     &material=clay&mortar=M12&fb=25",
        },
    ],
    usual: |form| {
        form.choose(&CODE, Code::Ec6);
        form.choose(&FK_GIVEN, StrengthGiven::FromUnits);
    },
    sizing: &Sizing {
        layouts: |form| BarLayout::as_entered(form, &[&VERTICAL]).into_iter().collect(),
        pitch,
        ..Sizing::NONE
    },
    calculate,
};

static V_ED: Field = Field::number("v_ed", "V_Ed", "Horizontal force", Unit::Kn, (0.0, 20_000.0));
static N_ED: Field = Field::number("n_ed", "N_Ed", "Vertical load", Unit::Kn, (-20_000.0, 50_000.0))
    .help("The least that acts with that force.");
static M_ED: Field =
    Field::number("m_ed", "M_Ed", "Moment at the base", Unit::KnM, (0.0, 200_000.0)).optional("V × height");
static LENGTH: Field = Field::number("length", "L", "Length", Unit::M, (0.4, 30.0)).meaning(Meaning::Length);
static HEIGHT: Field = Field::number("height", "H", "Height", Unit::M, (0.4, 60.0)).meaning(Meaning::Height);
static T: Field = Field::number("t", "t", "Thickness", Unit::Mm, (75.0, 2000.0)).meaning(Meaning::Thickness);

static VERTICAL: LayerFields = LayerFields {
    given: Menu::switch(
        "steel_given",
        "Vertical steel in each position",
        SteelGiven::None.key(),
        &[
            SteelGiven::None.choice(),
            SteelGiven::Area.choice().implied_by(&["as"]),
            SteelGiven::Bars.choice().implied_by(&["bars", "bar_size"]),
        ],
    ),
    area: Field::number("as", "A_s", "Steel area", Unit::Mm2, AREAS)
        .meaning(Meaning::SteelArea)
        .when(|form| form.is(&VERTICAL.given, SteelGiven::Area)),
    count: Field::count("bars", "n", "Number of bars", MOST_BARS)
        .meaning(Meaning::BarCount)
        .when(|form| form.is(&VERTICAL.given, SteelGiven::Bars)),
    size: Field::listed("bar_size", "Bar size", SIZES)
        .meaning(Meaning::BarSize)
        .measuring("ϕ", Unit::Mm)
        .when(|form| form.is(&VERTICAL.given, SteelGiven::Bars)),
};

fn is_reinforced(form: &Form) -> bool {
    !form.is(&VERTICAL.given, SteelGiven::None)
}

/// In hollow blocks the bars lie in the cores.
fn pitch(form: &Form) -> Option<(Pitch, &'static Field)> {
    (is_reinforced(form) && form.is(&UNIT_TYPE, UnitType::HollowBlock)).then_some((Pitch::BlockCores, &SPACING))
}

static FY: Field = materials::FY.optional("no steel").asked_when(is_reinforced);
static SPACING: Field = Field::number("spacing", "s", "Spacing", Unit::Mm, (100.0, 30_000.0))
    .meaning(Meaning::SteelSpacing)
    .when(is_reinforced);
static EDGE: Field = Field::number("edge", "d_e", "End of wall to first bar", Unit::Mm, (30.0, 2000.0))
    .meaning(Meaning::BarInset)
    .or("110")
    .when(is_reinforced);
static BARS_IN: Menu<Infill> = Menu::new("bars_in", "Bars are set in")
    .optional("By construction")
    .help("By construction: concrete in hollow blocks or where its grade is given, and otherwise mortar.")
    .when(is_reinforced);
static SHEAR_STEEL: Field = Field::number("asv", "A_sv", "Horizontal steel", Unit::Mm2PerM, (1.0, 20_000.0))
    .meaning(Meaning::HorizontalSteel)
    .optional("none")
    .help("In each metre of height, anchored at both ends.");

/// The wall as it is checked: with its steel, or as plain masonry.
struct Checked {
    racking: Racking,
    materials: Materials,
    solver: Interaction,
    state: Option<State>,
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    let [t, length, height, n_ed, v_ed] = [&T, &LENGTH, &HEIGHT, &N_ED, &V_ED].map(|field| inputs.number(field));
    let mut materials = materials::read_with_steel_of(design, Implied::by_wall(t.value()), yield_strength(inputs)?)?;
    let layer = VERTICAL.read(design, &t, &inputs.optional(&SPACING).unwrap_or_else(|| t.clone()))?;
    let is_concrete_implied = materials.masonry.is_hollow || inputs.value(&INFILL).is_some();
    materials.bars_in_concrete &= layer.is_some() && (is_concrete_implied || inputs.is(&BARS_IN, Infill::Concrete));
    let positions = layer.as_ref().map(|_| positions(inputs)).transpose()?.unwrap_or_default();
    let m_ed = design_moment(design, &v_ed, &height);
    let forces = Racking {
        t,
        length,
        height,
        n_ed,
        m_ed,
        v_ed,
        vertical_steel: None,
        shear_steel: inputs.optional(&SHEAR_STEEL),
    };

    let unreinforced = |design: &mut Design| as_plain(design, &forces, &materials);
    let checked = match layer.as_ref().filter(|layer| counts(design, layer, positions.len(), &forces)) {
        None => unreinforced(design),
        Some(layer) => {
            let reinforced = |design: &mut Design| with_steel(design, &forces, &materials, layer, &positions);
            whole_or_simpler(design, AS_PLAIN, reinforced, unreinforced)
        }
    };
    match &layer {
        Some(layer) => check_detailing(design, layer, &forces, &materials),
        None => materials::check_infill(design, &materials),
    }
    design.sheet.leave_unchecked("The greatest vertical load, slenderness and bending out of plane: use the column calculator. Also the foundation.");
    design.sheet.assume("Floors hold the wall sideways at each storey. Its height may cover several.");
    if design.sheet.is_for_checks {
        return Ok(());
    }
    design.sheet.figures.push(elevation(design, &checked, &positions));
    if forces.n_ed.value() >= 0.0 {
        design.sheet.figures.push(precompression_chart(design, &checked.racking, &checked.materials));
    }
    Ok(())
}

/// A wall with no steel needs none. Any steel that it is told to take is then of the usual grade.
fn yield_strength(inputs: &Inputs) -> Result<Expr, Problem> {
    const USUAL: f64 = 500.0;
    let has_steel = inputs.value(&SPACING).or(inputs.value(&SHEAR_STEEL)).is_some();
    match inputs.optional(&FY) {
        Some(entered) => Ok(entered),
        None if has_steel => Err(FY.needed("Enter this for a wall with steel.")),
        None => Ok(USUAL.into()),
    }
}

fn design_moment(design: &mut Design, v_ed: &Expr, height: &Expr) -> Expr {
    match design.inputs.optional(&M_ED) {
        None => {
            let step = design.sheet.step("m_ed", "M_Ed", Unit::KnM, "Moment at the base");
            step.why("The force is taken to act at the top.").equals(v_ed * height)
        }
        Some(at_base) if 2.0 * at_base.value() < v_ed.value() * height.value() => {
            design.sheet.assume("The moment entered is under half of V H, so the wall is held at its top, with this vertical load there too.");
            let step = design.sheet.step("m_top", "M_top", Unit::KnM, "Moment at the top");
            step.why("What the base does not resist, the top must.").equals(v_ed * height - at_base)
        }
        Some(at_base) => at_base,
    }
}

/// Token steel must not earn the lower factors of reinforced masonry.
fn counts(design: &mut Design, layer: &Layer, bar_positions: usize, wall: &Racking) -> bool {
    let spacing = design.inputs.number(&SPACING).value().min(widest_bar_spacing(design.code));
    let length_served = spacing.max(1000.0 * wall.length.value() / bar_positions as f64);
    let is_enough = layer.area.value() >= LEAST_THAT_COUNTS * length_served * wall.t.value() / 2.0;
    if !is_enough {
        design.sheet.advise("There is under 0.05% of b d of vertical steel, so the wall is designed as unreinforced.");
    }
    is_enough
}

fn with_steel(
    design: &mut Design,
    forces: &Racking,
    materials: &Materials,
    layer: &Layer,
    positions: &[f64],
) -> Checked {
    design.sheet.part("Vertical steel");
    let step = design.sheet.step("bar_positions", "n_p", Unit::None, "Positions of vertical steel");
    let count = step.stated(positions.len() as f64, "One at each end, and as many between as fit at the spacing");
    let area =
        design.sheet.step("as_vertical", "A_s,v", Unit::Mm2, "Vertical steel in all").equals(count * &layer.area);
    let steel = VerticalSteel { area, edge: design.inputs.number(&EDGE) };
    let racking = Racking { vertical_steel: Some(steel), ..forces.clone() };
    let checked = check_strength(design, racking, materials.clone(), Some((&layer.area, positions)));
    check_bar_spacing(design, &design.inputs.number(&SPACING));
    checked
}

fn as_plain(design: &mut Design, forces: &Racking, materials: &Materials) -> Checked {
    design.sheet.part("Strength without steel");
    let fd = plain::design_strength(design, &materials.fk, None);
    check_strength(design, forces.clone(), Materials { fd, ..materials.clone() }, None)
}

/// `steel` is the area in each position, and the positions.
fn check_strength(
    design: &mut Design,
    racking: Racking,
    materials: Materials,
    steel: Option<(&Expr, &[f64])>,
) -> Checked {
    design.sheet.part("Bending in the plane of the wall");
    let layers =
        steel.iter().flat_map(|(area, positions)| positions.iter().map(|depth| (Expr::from(*depth), (*area).clone())));
    let section = AxialSection { width: racking.t.clone(), depth: racking.length.e(3), layers: layers.collect() };
    let all_steel = racking.vertical_steel.as_ref().map_or_else(|| 0.0.into(), |steel| steel.area.clone());
    let (_, is_carried) = section.check_force(design, &all_steel, &materials, &racking.n_ed);
    let resistance = is_carried.then(|| section.resistance(design, &materials, &racking.n_ed)).flatten();
    let more_steel =
        if steel.is_some() { Mend::more("add vertical steel", remedies::STEEL) } else { "add vertical steel".into() };
    let mend = more_steel.or(Mend::more("lengthen the wall", &[&LENGTH]));
    match &resistance {
        Some((m_rd, _)) => design.sheet.check("bending", "In-plane bending", &racking.m_ed, m_rd, mend),
        None if is_carried => {
            let reason = "With no steel and no vertical load, the wall overturns.";
            design.sheet.fail("bending", "In-plane bending", reason, mend);
        }
        None => {}
    }
    if racking.n_ed.value() >= 0.0 {
        design.sheet.part("Racking shear");
        racking.check(design, &materials);
    }
    Checked {
        solver: section.solver(design.code, &materials),
        state: resistance.map(|(_, state)| state),
        racking,
        materials,
    }
}

/// A bar at each end, and as many between as fit at the spacing.
fn positions(inputs: &Inputs) -> Result<Vec<f64>, Problem> {
    let [length, edge, spacing] = [&LENGTH, &EDGE, &SPACING].map(|field| inputs.number(field).value());
    let (far, between) = (1000.0 * length - edge, 1000.0 * length - 2.0 * edge);
    if between <= 0.0 {
        return Err(EDGE.problem("This must be less than half the wall's length."));
    }
    Ok(evenly(edge, far, ((between / spacing + 1e-9) as usize).max(1)).collect())
}

fn check_detailing(design: &mut Design, layer: &Layer, wall: &Racking, materials: &Materials) {
    let t = &wall.t;
    design.sheet.part("Detailing");
    design.sheet.assume("There is a bar at each end, and no gap wider than the spacing. Any bar that only makes up a part gap is not counted.");
    let shell = if materials.masonry.is_hollow { infill::shell(t.value()) } else { 0.0 };
    let inside = |size: Expr, shells: f64| if shell > 0.0 { size - shells * shell } else { size };
    let width = design.inputs.optional(&CORE).map_or_else(|| inside(t.clone(), 2.0), |core| core.at_most(t));
    let bars = Bars { to_edge: Some(inside(design.inputs.number(&EDGE), 1.0)), ..Bars::across(layer, width) };
    detailing::check(design, detailing::read_place(design, Place::Core), &[bars], materials);
    if materials.masonry.is_hollow {
        Pitch::BlockCores.check(design, &design.inputs.number(&SPACING));
    }
    lengths::check(design, &[layer], materials, Room::along(1000.0 * wall.height.value()));
}

fn precompression_chart(design: &Design, racking: &Racking, materials: &Materials) -> Figure {
    let with_load = |load: f64| {
        (load, design.trial(|trial| Racking { n_ed: load.into(), ..racking.clone() }.check(trial, materials)))
    };
    let (design_load, most) =
        (racking.n_ed.value(), (2.0 * racking.n_ed.value()).max(0.5 * racking.t.value() * racking.length.value()));
    let series = vec![
        Series { name: "Resistance".into(), role: Role::Curve, points: evenly(0.0, most, 16).map(with_load).collect() },
        Series::level("Design shear", Role::Limit, most, racking.v_ed.value()),
    ];
    let markers =
        vec![Marker { at: with_load(design_load), label: "This design".to_owned(), kind: MarkerKind::ThisDesign }];
    let chart =
        Chart { markers, ..Chart::new(Axis::new("Vertical load", Unit::Kn), Axis::new("Shear", Unit::Kn), series) };
    Figure::new(
        "Racking resistance against vertical load",
        "Friction on the bed joints grows with the load.",
        Content::Chart(chart),
    )
}

fn elevation(design: &Design, checked: &Checked, positions: &[f64]) -> Figure {
    let Checked { racking, materials, solver, state } = checked;
    let (length, height) = (solver.depth, 1000.0 * racking.height.value());
    let coursing = materials::coursing(design, &materials.masonry);
    let mut drawing = Drawing::new(360.0, (80.0, 56.0));
    drawing.rectangle(Ink::Masonry, (0.0, 0.0), (length, height));
    drawing.add(Shape::Bond((0.0, 0.0), (length, height), (coursing.length, coursing.height)));
    drawing.add(Shape::Lines(Ink::Outline, positions.iter().map(|&x| vec![(x, 0.0), (x, height)]).collect()));
    drawing.force((0.0, height), Side::Left, &Unit::Kn.after(brief(racking.v_ed.value())));
    drawing.force((length / 2.0, height), Side::Above, &Unit::Kn.after(brief(racking.n_ed.value())));
    drawing.dimension((length, 0.0), (length, height), Side::Right, 0, &Unit::M.after(racking.height.value()));
    drawing.shows_input("height");
    drawing.label((length / 2.0, 0.0), Side::Below, &format!("{} long", Unit::M.after(racking.length.value())));
    strain_profile::draw(&mut drawing, solver, state.as_ref(), true, 0.25 * height.max(length));
    Figure::new(
        "Elevation, strain and stress",
        "To scale, with the strains at the moment of resistance.",
        Content::Drawing(drawing),
    )
    .wide()
}
