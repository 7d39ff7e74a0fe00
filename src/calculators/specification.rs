//! A page for site: the materials that the exposure calls for, and the rules for filling, with the plan checked against them.

use super::common::job;
use super::wall::fields::Construction;
use crate::calculators::sizing::Sizing;
use crate::codes::masonry::Infill;

use super::{Calculator, Example};
use crate::codes::Code;
use crate::codes::bs5628::site::{self, Exposure, Steel, Surround};
use crate::codes::reinforced::detailing::{LEAST_COVER, LEAST_JOINT_COVER};
use crate::input::{Choice, Field, Form, Group, Inputs, Menu, YesNo, options};
use crate::sheet::drawing::{Drawing, Ink, Shape, Side};
use crate::sheet::figure::{Content, Figure};
use crate::sheet::{Mend, Problem, ResultTable, Sheet, Status, Tone, Unit};

pub static SPECIFICATION: Calculator = Calculator {
    slug: "specification",
    title: "Site specification",
    summary: "Steel, cover, infill and ties for the exposure, and your pour checked against the rules for filling.",
    sketch: include_str!("sketches/specification.svg"),
    groups: &[
        &job::JOB,
        &Group { title: "Construction", folded: false, fields: &[&FORM.field, &FILL.field, &FILLING.field] },
        &Group { title: "Exposure", folded: false, fields: &[&AGGRESSIVE.field, &SITUATION.field, &RAIN.field] },
        &Group {
            title: "What you plan",
            folded: false,
            fields: &[
                &STEEL.field,
                &COVER,
                &COVER_NEEDED,
                &GRADE,
                &LIFT,
                &POUR,
                &AGE,
                &HOLE_WIDTH,
                &HOLE_HEIGHT,
                &HOLE_SPACING,
                &PUMPING,
            ],
        },
    ],
    results: &["exposure", "cover_min", "lift_max"],
    examples: &[
        Example {
            name: "High-lift grouted cavity",
            inputs: "form=grouted-cavity&filling=high&aggressive=no&situation=weather&rain=moderate&steel=carbon&cover=35&grade=35\
                     &lift=1200&pour=2400&age=4&hole_width=215&hole_height=150&hole_spacing=450",
        },
        Example {
            name: "Low-lift blockwork by the sea",
            inputs: "form=hollow-block&filling=low&aggressive=yes&steel=stainless&lift=675",
        },
    ],
    usual: |form| {
        form.choose(&FORM, Work::GroutedCavity);
        form.choose(&FILLING, Filling::LowLift);
    },
    sizing: &Sizing::NONE,
    calculate,
};

const fn planned(key: &'static str, symbol: &'static str, label: &'static str, unit: Unit, range: (f64, f64)) -> Field {
    Field::number(key, symbol, label, unit, range).optional("not checked")
}

fn is_filled(form: &Form) -> bool {
    !form.is(&FORM, Work::BedJoint)
}

fn is_high_lift(form: &Form) -> bool {
    form.is(&FILLING, Filling::HighLift)
}

fn is_poured(form: &Form) -> bool {
    is_high_lift(form) || form.is(&FORM, Work::Pocket)
}

options! {
    /// The forms of wall that are filled, and one that is not.
    enum Work {
        GroutedCavity => Construction::GroutedCavity.choice(),
        Pocket => Construction::Pocket.choice(),
        Quetta => Construction::Quetta.choice(),
        HollowBlock => Construction::HollowBlock.choice(),
        BedJoint => Choice::new("bed-joint", "Bed-joint steel"),
    }
}

impl Work {
    fn construction(self) -> Option<Construction> {
        match self {
            Self::GroutedCavity => Some(Construction::GroutedCavity),
            Self::Pocket => Some(Construction::Pocket),
            Self::Quetta => Some(Construction::Quetta),
            Self::HollowBlock => Some(Construction::HollowBlock),
            Self::BedJoint => None,
        }
    }
}

static FORM: Menu<Work> = Menu::new("form", "Construction");
static FILL: Menu<Infill> = Menu::new("fill", "Filled with")
    .or(Infill::Concrete.key())
    .when(|form| form.is(&FORM, Work::GroutedCavity) || form.is(&FORM, Work::Quetta));

options! {
    enum Filling {
        LowLift => Choice::new("low", "As it is built"),
        HighLift => Choice::new("high", "Afterwards"),
    }
}

static FILLING: Menu<Filling> = Menu::new("filling", "Filled")
    .help("Low lift, or high lift.")
    .when(|form| is_filled(form) && !form.is(&FORM, Work::Pocket));
static AGGRESSIVE: Menu<YesNo> =
    Menu::new("aggressive", "Will it meet salt or moorland water, de-icing salt, corrosive fumes or abrasion?");

options! {
    enum Situation {
        Protected => Choice::new("protected", "An inner leaf, or behind a coating that is inspected"),
        Buried => Choice::new("buried", "Buried, or always under fresh water"),
        Weather => Choice::new("weather", "Open to the weather"),
        Frozen => Choice::new("frozen", "Frozen while wet, or in heavy condensation"),
    }
}

static SITUATION: Menu<Situation> =
    Menu::new("situation", "Which is the worst that it will be?").when(|form| !form.is(&AGGRESSIVE, YesNo::Yes));

options! {
    enum Rain {
        Sheltered => Choice::new("sheltered", "Sheltered"),
        Moderate => Choice::new("moderate", "Moderate"),
        Severe => Choice::new("severe", "Severe"),
    }
}

static RAIN: Menu<Rain> =
    Menu::new("rain", "How exposed is the site to driving rain?").when(|form| form.is(&SITUATION, Situation::Weather));

options! {
    impl Steel {
        Carbon => Choice::new("carbon", "Carbon"),
        Galvanised => Choice::new("galvanised", "Galvanised"),
        Stainless => Choice::new("stainless", "Stainless"),
    }
}

static STEEL: Menu<Steel> = Menu::new("steel", "Steel").optional("Not checked");
static COVER: Field = planned("cover", "c", "Cover", Unit::Mm, (1.0, 500.0));
static COVER_NEEDED: Field = planned("cover_needed", "c_dur", "Cover for the exposure", Unit::Mm, (20.0, 150.0))
    .help("From the standard's table, for your concrete grade. Quetta has no trustworthy copy of it.")
    .when(|form| form.is(&FORM, Work::Pocket) || form.is(&FORM, Work::HollowBlock));
static GRADE: Field = planned("grade", "f_cu", "Concrete grade", Unit::NPerMm2, (5.0, 100.0))
    .when(|form| is_filled(form) && !form.is(&FILL, Infill::Mortar));
static LIFT: Field = planned("lift", "h_lift", "Height of each lift", Unit::Mm, (50.0, 12_000.0)).when(is_filled);
static POUR: Field = planned("pour", "h_pour", "Height of the pour", Unit::Mm, (50.0, 12_000.0)).when(is_poured);
static AGE: Field = planned("age", "t_age", "Age of the wall when filled", Unit::Days, (0.0, 1000.0)).when(is_poured);
static HOLE_WIDTH: Field =
    planned("hole_width", "b_h", "Clean-out hole width", Unit::Mm, (10.0, 1000.0)).when(is_high_lift);
static HOLE_HEIGHT: Field =
    planned("hole_height", "h_h", "Clean-out hole height", Unit::Mm, (10.0, 1000.0)).when(is_high_lift);
static HOLE_SPACING: Field =
    planned("hole_spacing", "s_h", "Clean-out hole spacing", Unit::Mm, (100.0, 10_000.0)).when(is_high_lift);
static PUMPING: Field = planned("pumping", "Q", "Pumping rate", Unit::M3PerMinute, (0.001, 10.0)).when(is_poured);

/// The specification as it is written, with each planned value checked as its rule is stated.
struct Page<'a> {
    inputs: &'a Inputs,
    sheet: &'a mut Sheet,
    table: ResultTable,
}

impl Page<'_> {
    fn state(&mut self, item: &str, rule: &str) {
        self.table.push(Tone::Plain, &[item, rule]);
    }

    fn limit(&mut self, field: &Field, (name, limit): (&'static str, f64), is_most: bool) {
        let end = if is_most { "max" } else { "min" };
        let symbol = format!("{}{}{end}", field.symbol, if field.symbol.contains('_') { ',' } else { '_' });
        let source = Code::Bs5628.source("durability and work on site", Status::Published);
        let limit =
            self.sheet.step(&format!("{}_{end}", field.key), &symbol, field.unit, name).by(source).equals(limit);
        let words =
            format!("make it {} {}", if is_most { "no more than" } else { "at least" }, field.unit.show(limit.value()));
        let mend = Mend::set(words, field, limit.value());
        match self.inputs.optional(field) {
            Some(plan) if is_most => self.sheet.check(field.key, field.label, &plan, &limit, mend),
            Some(plan) => self.sheet.check(field.key, field.label, &limit, &plan, mend),
            None => self.sheet.leave_unchecked(format!("{}: none is given.", field.label)),
        }
    }
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    sheet.basis = Code::Bs5628.basis();
    if inputs.value(&LIFT).zip(inputs.value(&POUR)).is_some_and(|(lift, pour)| lift > pour) {
        return Err(LIFT.problem("A lift cannot be higher than the whole pour."));
    }
    let form = inputs.choice(&FORM).and_then(Work::construction);
    let exposure = exposure(inputs);
    let class = exposure as u8 + 1;
    sheet.part("Limits");
    sheet.step("exposure", "E", Unit::None, "Exposure situation").stated(f64::from(class), "From your answers");
    sheet.summary = format!("The exposure situation is E{class}.");
    let mut page = Page { inputs, sheet, table: ResultTable { leads: true, ..ResultTable::new("Specification", &[]) } };
    page.state("Exposure", &format!("E{class}"));
    materials(&mut page, form, exposure);
    if let Some(form) = form {
        let lift = filling(&mut page, form);
        page.sheet.figures.push(pour(inputs, form, lift));
    }
    page.sheet.leave_unchecked(
        "Chlorides in the sand and the mixes, movement joints, and the durability of the units and mortar.",
    );
    page.sheet.tables.push(page.table);
    Ok(())
}

fn exposure(inputs: &Inputs) -> Exposure {
    match (inputs.choice(&SITUATION), inputs.choice(&RAIN)) {
        (Some(Situation::Protected), _) | (Some(Situation::Weather), Some(Rain::Sheltered)) => Exposure::E1,
        (Some(Situation::Buried), _) | (Some(Situation::Weather), Some(Rain::Moderate)) => Exposure::E2,
        (Some(Situation::Frozen), _) | (Some(Situation::Weather), Some(Rain::Severe) | None) => Exposure::E3,
        // The situation is not asked of an aggressive site.
        (None, _) => Exposure::E4,
    }
}

fn materials(page: &mut Page, form: Option<Construction>, exposure: Exposure) {
    let in_mortar = page.inputs.is(&FILL, Infill::Mortar);
    let surround = match form {
        None => Surround::BedJoint,
        Some(Construction::GroutedCavity | Construction::Quetta) => Surround::Cavity { in_mortar },
        Some(_) => Surround::Concrete,
    };
    let needed = site::least_steel(exposure, surround);
    let doubt = if exposure == Exposure::E4 {
        ""
    } else {
        ", or better. This table is not verified against the printed standard"
    };
    page.state("Steel", &format!("{}{doubt}. Keep it free of loose rust, mortar and oil.", needed.description()));
    let steel = page.inputs.choice(&STEEL);
    match steel {
        Some(steel) if steel < needed => page.sheet.fail(
            "steel",
            "Type of steel",
            "The steel has too little protection for the exposure.",
            format!("{}.", needed.description()),
        ),
        Some(_) => page.sheet.advise("The steel planned has enough protection for the exposure."),
        None => page.sheet.leave_unchecked("Type of steel: none is given."),
    }
    let by_exposure = surround == Surround::Concrete && steel.unwrap_or(needed) != Steel::Stainless;
    let cover = match (surround, page.inputs.value(&COVER_NEEDED).filter(|_| by_exposure)) {
        (Surround::BedJoint, _) => LEAST_JOINT_COVER,
        (_, entered) => entered.unwrap_or(LEAST_COVER),
    };
    let is_open = by_exposure
        && exposure > Exposure::E1
        && (page.inputs.value(&COVER_NEEDED).is_none() || (exposure > Exposure::E2 && cover <= LEAST_COVER));
    if by_exposure && exposure > Exposure::E1 {
        page.sheet.advise("The cover for this exposure is your own figure. The standard's table may also call for better than grade 30.");
    }
    let more =
        if is_open { " The exposure calls for more: take it from the standard's table for the grade." } else { "" };
    if form.is_some() && steel.unwrap_or(needed) == Steel::Stainless {
        page.state(
            "Cover",
            "Enough infill all round to bond the bars. Stainless steel is exempt from the least cover of 20 mm.",
        );
        page.sheet.step("cover_min", "c_min", Unit::Mm, "Least cover, were the steel not stainless").equals(cover);
        page.sheet.leave_unchecked("Cover for bond, which the member's own calculator checks.");
    } else {
        let of = if form.is_none() { "mortar to the face, with bars of 6 mm at most" } else { "infill" };
        page.state("Cover", &format!("At least {cover} mm of {of}.{more}"));
        page.limit(&COVER, ("Least cover", cover), false);
    }
    if is_open && page.inputs.value(&COVER).is_some() {
        page.sheet.fail(
            "cover_needed",
            "Cover for the exposure",
            "Steel that is not stainless needs more than 20 mm here.",
            "Enter the cover that the standard's table gives.",
        );
    } else if is_open {
        page.sheet.leave_unchecked("Cover for the exposure, which is more than 20 mm.");
    }
    match surround {
        Surround::BedJoint => return,
        Surround::Cavity { in_mortar: true } => return page.state("Infill", "Mortar, as used for the masonry."),
        Surround::Cavity { .. } => page.state(
            "Infill",
            "Grade 30 concrete or better, or 1 : 0 to ¼ : 3 : 2 of cement, lime, sand and 10 mm aggregate by volume.",
        ),
        Surround::Concrete => {
            page.state("Infill", "Grade 30 concrete at least. A better grade, up to 50, needs less cover.")
        }
    }
    page.state(
        "Workability",
        "Wet enough to fill every void. If a plasticiser is added, place the mix within 20 to 30 minutes.",
    );
    page.limit(&GRADE, ("Least concrete grade", site::LEAST_GRADE), false);
}

/// Returns the highest lift allowed.
fn filling(page: &mut Page, form: Construction) -> f64 {
    let is_high = page.inputs.is(&FILLING, Filling::HighLift);
    if form == Construction::GroutedCavity {
        let ties = if is_high {
            "Heavy ties made to resist the pressure of wet concrete"
        } else {
            "Vertical-twist ties, well embedded"
        };
        page.state(
            "Cavity and ties",
            &format!("At least 50 mm wide, and kept clear of mortar. {ties}; stainless if the wall stays wet."),
        );
    }
    let (lift, rule) = match (form, is_high) {
        (Construction::Pocket, _) => {
            (site::HIGH_LIFT, "Build to full height, fix the bars, shutter the pocket, and compact each lift.")
        }
        (Construction::HollowBlock, true) => {
            (site::HIGHEST_POUR, "Knock mortar off the cores first. After about 15 minutes, top up and recompact.")
        }
        (_, true) => {
            (site::HIGH_LIFT, "Usually two lifts to a pour. Recompact each once the masonry has drawn water from it.")
        }
        (Construction::HollowBlock, false) => {
            (site::LOW_LIFT_IN_BLOCKS, "Stop each lift at the middle of a course. Use no spacers that block the core.")
        }
        (_, false) => (
            site::LOW_LIFT,
            "Stop each lift at the middle of a course, compact it, and go slowly enough not to push the leaves apart.",
        ),
    };
    page.state("Filling", &format!("Lifts of at most {lift} mm. {rule}"));
    page.limit(&LIFT, ("Highest lift", lift), true);
    if is_high || form == Construction::Pocket {
        let into = if is_high { "At most 3 m in one pour, into" } else { "To the full height, into" };
        page.state(
            "Pouring",
            &format!("{into} masonry at least 3 days old, or older in bad weather. Pump at most 0.2 m³ a minute."),
        );
        if is_high {
            page.limit(&POUR, ("Highest pour", site::HIGHEST_POUR), true);
        }
        page.limit(&AGE, ("Least age", site::LEAST_AGE_DAYS), false);
        page.limit(&PUMPING, ("Fastest pumping", site::FASTEST_PUMPING), true);
    }
    if is_high {
        page.state(
            "Clean-out holes",
            "At the base, at least 150 × 200 mm and at most 500 mm apart. Close them securely before filling.",
        );
        // A hole too small both ways lies flat, so that mending one side does not turn it round.
        let height = page.inputs.value(&HOLE_HEIGHT);
        let is_upright = height > page.inputs.value(&HOLE_WIDTH) && height > Some(site::CLEAN_OUT.0);
        let (short, long) = if is_upright { (&HOLE_WIDTH, &HOLE_HEIGHT) } else { (&HOLE_HEIGHT, &HOLE_WIDTH) };
        page.limit(short, ("Least short side of a hole", site::CLEAN_OUT.0), false);
        page.limit(long, ("Least long side of a hole", site::CLEAN_OUT.1), false);
        page.limit(&HOLE_SPACING, ("Widest spacing of holes", site::CLEAN_OUT_SPACING), true);
    }
    lift
}

/// What is not planned is drawn at its limit.
fn pour(inputs: &Inputs, form: Construction, highest_lift: f64) -> Figure {
    const LENGTH: f64 = 2700.0;
    let lift = inputs.value(&LIFT).unwrap_or(highest_lift);
    let height = inputs.value(&POUR).unwrap_or(lift * (1800.0 / lift).ceil());
    let mut drawing = Drawing::new(260.0, (60.0, 34.0));
    drawing.rectangle(Ink::Masonry, (0.0, 0.0), (LENGTH, height));
    drawing.add(Shape::Bond(
        (0.0, 0.0),
        (LENGTH, height),
        if form == Construction::HollowBlock { (450.0, 225.0) } else { (225.0, 75.0) },
    ));
    let levels = (1..).map(|index| f64::from(index) * lift).take_while(|level| *level <= height);
    drawing.add(Shape::Lines(Ink::Accent, levels.map(|level| vec![(0.0, level), (LENGTH, level)]).collect()));
    drawing.dimension((0.0, 0.0), (0.0, lift.min(height)), Side::Left, 0, &format!("lift {lift}"));
    drawing.shows_input("lift");
    if let Some(pour) = inputs.value(&POUR) {
        drawing.dimension((LENGTH, 0.0), (LENGTH, pour), Side::Right, 0, &format!("pour {pour}"));
        drawing.shows_input("pour");
    }
    if inputs.is(&FILLING, Filling::HighLift) {
        let (width, tall) = (
            inputs.value(&HOLE_WIDTH).unwrap_or(site::CLEAN_OUT.1),
            inputs.value(&HOLE_HEIGHT).unwrap_or(site::CLEAN_OUT.0),
        );
        let spacing = inputs.value(&HOLE_SPACING).unwrap_or(site::CLEAN_OUT_SPACING);
        for x in (0..).map(|index| 110.0 + f64::from(index) * spacing).take_while(|x| x + width < LENGTH) {
            drawing.rectangle(Ink::Ring, (x, 0.0), (x + width, tall));
        }
        drawing.label((LENGTH / 2.0, 0.0), Side::Below, &format!("Clean-out holes {width} × {tall} at {spacing}"));
    }
    Figure::new("The fill, in elevation", "To scale, in mm. Each line is the top of a lift.", Content::Drawing(drawing))
        .wide()
}
