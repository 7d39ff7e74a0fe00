//! A wall loaded in its own plane: racking shear, and bending about its strong axis.

use super::common::bars::{self, AREAS, Layer, LayerFields, MOST_BARS, SIZES};
use super::common::detailing::{self, Bars};
use super::common::materials::{self, FY};
use super::common::{job, strain_profile};
use super::{Calculator, Example};
use crate::codes::reinforced::axial::AxialSection;
use crate::codes::reinforced::detailing::{Place, check_bar_spacing};
use crate::codes::reinforced::racking::{self, Racking};
use crate::codes::reinforced::{Materials, anchorage};
use crate::codes::{CODE, Design, ec6, factors};
use crate::input::{Choice, Field, Form, Group, Inputs};
use crate::mechanics::interaction::{Interaction, State};
use crate::mechanics::interpolate::evenly;
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Axis, Chart, Content, Figure, Marker, MarkerKind, Role, Series};
use crate::sheet::number::brief;
use crate::sheet::{Expr, Problem, Sheet, Unit};

pub static SHEAR_WALL: Calculator = Calculator {
    slug: "shear-wall",
    title: "Shear wall",
    summary: "Racking shear with precompression, shear steel, and bending in the plane of the wall.",
    sketch: include_str!("sketches/shear-wall.svg"),
    groups: &[
        &job::JOB,
        &Group { title: "Code and design forces", folded: false, fields: &[&CODE, &V_ED, &N_ED, &M_ED] },
        &Group { title: "Wall", folded: false, fields: &[&LENGTH, &HEIGHT, &T] },
        &Group {
            title: "Steel",
            folded: false,
            fields: &[
                &VERTICAL.given,
                &VERTICAL.area,
                &VERTICAL.count,
                &VERTICAL.size,
                &SPACING,
                &EDGE,
                &BARS_IN,
                &SHEAR_STEEL,
                &FY,
            ],
        },
        &materials::MASONRY,
        &Group {
            title: "Shear strength",
            folded: false,
            fields: &[&ec6::shear::FVK0, &ec6::shear::FVK0_SOURCE, &racking::FB],
        },
        &detailing::DETAILING,
        &bars::ANCHORAGE,
        &Group {
            title: "Code values",
            folded: true,
            fields: &[
                &factors::GAMMA_S.field,
                &factors::GAMMA_V.field,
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
    calculate,
};

static V_ED: Field = Field::number("v_ed", "V_Ed", "Horizontal force", Unit::Kn, (0.0, 20_000.0));
static N_ED: Field = Field::number("n_ed", "N_Ed", "Vertical load", Unit::Kn, (-20_000.0, 50_000.0))
    .help("The least that acts with that force.");
static M_ED: Field =
    Field::number("m_ed", "M_Ed", "Moment at the base", Unit::KnM, (0.0, 200_000.0)).optional("V × height");
static LENGTH: Field = Field::number("length", "L", "Length", Unit::M, (0.4, 30.0));
static HEIGHT: Field = Field::number("height", "H", "Height", Unit::M, (0.4, 60.0));
static T: Field = Field::number("t", "t", "Thickness", Unit::Mm, (75.0, 2000.0));

static VERTICAL: LayerFields = LayerFields {
    given: Field::switch(
        "steel_given",
        "Vertical steel in each position",
        &[
            Choice::new("none", "None"),
            Choice::new("area", "Area").implied_by(&["as"]),
            Choice::new("bars", "Bars").implied_by(&["bars", "bar_size"]),
        ],
    ),
    area: Field::number("as", "A_s", "Steel area", Unit::Mm2, AREAS).when(|form| form.is(&VERTICAL.given, "area")),
    count: Field::count("bars", "n", "Number of bars", MOST_BARS).when(|form| form.is(&VERTICAL.given, "bars")),
    size: Field::choice("bar_size", "Bar size", SIZES)
        .measuring("ϕ", Unit::Mm)
        .when(|form| form.is(&VERTICAL.given, "bars")),
};

fn is_reinforced(form: &Form) -> bool {
    !form.is(&VERTICAL.given, "none")
}

static SPACING: Field = Field::number("spacing", "s", "Spacing", Unit::Mm, (100.0, 30_000.0)).when(is_reinforced);
static EDGE: Field =
    Field::number("edge", "d_e", "End of wall to first bar", Unit::Mm, (30.0, 2000.0)).or("110").when(is_reinforced);
static BARS_IN: Field = Field::choice(
    "bars_in",
    "Bars are set in",
    &[Choice::new("concrete", "Concrete"), Choice::new("mortar", "Mortar")],
)
.or("mortar")
.when(is_reinforced);
static SHEAR_STEEL: Field = Field::number("asv", "A_sv", "Horizontal steel", Unit::Mm2PerM, (1.0, 20_000.0))
    .optional("none")
    .help("In each metre of height, anchored at both ends.");

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    let mut materials = materials::read(design)?;
    let [t, length, height, n_ed, v_ed] = [&T, &LENGTH, &HEIGHT, &N_ED, &V_ED].map(|field| inputs.number(field));
    let layer = VERTICAL.read(design, &t, &inputs.optional(&SPACING).unwrap_or_else(|| t.clone()))?;
    materials.bars_in_concrete &= layer.is_some();
    let positions = layer.as_ref().map(|_| positions(inputs)).transpose()?.unwrap_or_default();
    let layers =
        layer.iter().flat_map(|layer| positions.iter().map(|depth| (Expr::from(*depth), layer.area.clone()))).collect();
    let section = AxialSection { width: t.clone(), depth: length.e(3), layers };

    design.sheet.part("Bending in the plane of the wall");
    let m_ed = inputs.optional(&M_ED).unwrap_or_else(|| {
        design
            .sheet
            .step("m_ed", "M_Ed", Unit::KnM, "Moment at the base")
            .why("The force is taken to act at the top.")
            .equals(&v_ed * &height)
    });
    let steel = layer.as_ref().map_or_else(|| 0.0.into(), |layer| positions.len() as f64 * &layer.area);
    let (_, is_carried) = section.check_force(design, &steel, &materials, &n_ed);
    let resistance = is_carried.then(|| section.resistance(design, &materials, &n_ed)).flatten();
    const MEND: &str = "Add vertical steel, or lengthen the wall.";
    match &resistance {
        Some((m_rd, _)) => design.sheet.check("bending", "In-plane bending", &m_ed, m_rd, MEND),
        None if is_carried => design.sheet.fail(
            "bending",
            "In-plane bending",
            "With no steel and no vertical load, the wall overturns.",
            MEND,
        ),
        None => {}
    }
    let (solver, state) = (section.solver(design.code, &materials), resistance.map(|(_, state)| state));
    let held_by_steel = state.filter(|_| layer.is_some()).map(|state| solver.block(state.neutral_axis));
    let vertical_steel = steel.value() / length.value();
    let racking = Racking {
        t,
        length,
        height,
        n_ed,
        m_ed,
        v_ed,
        held_by_steel,
        vertical_steel,
        shear_steel: inputs.optional(&SHEAR_STEEL),
    };
    if racking.n_ed.value() >= 0.0 {
        design.sheet.part("Racking shear");
        racking.check(design, &materials);
        if !design.sheet.is_for_checks {
            design.sheet.figures.push(precompression_chart(design, &racking, &materials));
        }
    }
    if let Some(layer) = &layer {
        check_detailing(design, layer, &racking.t, &materials);
    }
    design.sheet.leave_unchecked("The greatest vertical load, slenderness and bending out of plane: use the column calculator. Also the foundation.");
    design.sheet.figures.insert(0, elevation(design, &racking, &materials, &solver, state.as_ref()));
    Ok(())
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

fn check_detailing(design: &mut Design, layer: &Layer, t: &Expr, materials: &Materials) {
    design.sheet.part("Detailing");
    design.sheet.assume("There is a bar at each end, and no gap wider than the spacing. Any bar that only makes up a part gap is not counted.");
    check_bar_spacing(design, &design.inputs.number(&SPACING));
    detailing::check(
        design,
        detailing::read_place(design, Place::Core),
        &[Bars { layer, width: Some(t.clone()), to_face: Some((t / 2.0).at_most(design.inputs.number(&EDGE))) }],
    );
    bars::check_anchorage(design, &[layer], materials);
}

fn precompression_chart(design: &Design, racking: &Racking, materials: &Materials) -> Figure {
    let with_load = |load: f64| {
        (load, design.trial(|trial| Racking { n_ed: load.into(), ..racking.clone() }.check(trial, materials)))
    };
    let (own, most) =
        (racking.n_ed.value(), (2.0 * racking.n_ed.value()).max(0.5 * racking.t.value() * racking.length.value()));
    let series = vec![
        Series { name: "Resistance".into(), role: Role::Curve, points: evenly(0.0, most, 16).map(with_load).collect() },
        Series::level("Design shear", Role::Limit, most, racking.v_ed.value()),
    ];
    let markers = vec![Marker { at: with_load(own), label: "This design".to_owned(), kind: MarkerKind::ThisDesign }];
    let chart =
        Chart { markers, ..Chart::new(Axis::new("Vertical load", Unit::Kn), Axis::new("Shear", Unit::Kn), series) };
    Figure::new(
        "Racking resistance against vertical load",
        "Friction on the bed joints grows with the load.",
        Content::Chart(chart),
    )
}

fn elevation(
    design: &Design,
    racking: &Racking,
    materials: &Materials,
    solver: &Interaction,
    state: Option<&State>,
) -> Figure {
    let (length, height) = (solver.depth, 1000.0 * racking.height.value());
    let coursing = materials::coursing(design, &materials.masonry);
    let mut drawing = Drawing::new(400.0, (80.0, 56.0));
    drawing.rectangle(Ink::Masonry, (0.0, 0.0), (length, height));
    drawing.add(Shape::Bond((0.0, 0.0), (length, height), (coursing.length, coursing.height)));
    drawing.add(Shape::Lines(
        Ink::Outline,
        solver.bars.iter().map(|bar| vec![(bar.depth, 0.0), (bar.depth, height)]).collect(),
    ));
    drawing.force((0.0, height), Side::Left, &Unit::Kn.after(brief(racking.v_ed.value())));
    drawing.force((length / 2.0, height), Side::Above, &Unit::Kn.after(brief(racking.n_ed.value())));
    drawing.dimension((length, 0.0), (length, height), Side::Right, 0, &Unit::M.after(racking.height.value()));
    drawing.label((length / 2.0, 0.0), Side::Below, &format!("{} long", Unit::M.after(racking.length.value())));
    strain_profile::draw(&mut drawing, solver, state, true, 0.25 * height.max(length));
    Figure::new(
        "Elevation, strain and stress",
        "To scale, with the strains at the moment of resistance.",
        Content::Drawing(drawing),
    )
    .wide()
}
