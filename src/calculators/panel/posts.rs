//! Wind posts: the load on each, its bending and deflection, and what the panel would take without them.

use super::capacity::{Capacity, Panel};
use super::fields::{POST_ENDS, POST_FY, POST_I, POST_Z, PostEnds};
use super::layout;
use super::loads::{Loads, UnitEffects};
use crate::codes::factors::GAMMA_S;
use crate::codes::{Design, panel};
use crate::mechanics::plate::{PostBending, Support};
use crate::mechanics::yield_line::Edge;
use crate::sheet::number::{brief, fixed};
use crate::sheet::{Expr, Mend, ResultTable, Tone, Unit};

/// In N/mm². It serves for stainless steel too.
const STEEL_MODULUS: f64 = 200_000.0;

#[derive(Clone, Copy, Default)]
pub struct PostLoad {
    number: usize,
    x: f64,
    span: f64,
    whole: UnitEffects,
    moment: UnitEffects,
    stiffness_deflection: UnitEffects,
}

impl PostLoad {
    /// Under both loads together, unfactored.
    fn in_service(&self, loads: &Loads) -> f64 {
        loads.each().zip(self.stiffness_deflection).map(|(load, effect)| load.characteristic.value() * effect).sum()
    }
}

fn are_cantilevers(design: &Design, panel: &Panel) -> bool {
    match design.inputs.choice(&POST_ENDS) {
        Some(ends) => ends == PostEnds::Foot,
        None => panel.layout.edges.top == Edge::Free,
    }
}

/// The posts are held as in the panel that was `entered`, since leaving out its top edge does not free them.
pub fn check(
    design: &mut Design,
    entered: &Panel,
    panel: &Panel,
    loads: &Loads,
    capacities: &[Capacity],
) -> Vec<PostLoad> {
    let is_cantilever = are_cantilevers(design, entered);
    let placed =
        |(number, x): (usize, f64)| PostLoad { number, x, span: panel.layout.height_at(x), ..PostLoad::default() };
    let mut posts: Vec<PostLoad> = (1..).zip(panel.layout.posts.iter().map(|post| post.x)).map(placed).collect();
    for (load, capacity) in capacities.iter().enumerate() {
        for reactions in capacity.reactions() {
            let Support::Post(index) = reactions.support else { continue };
            let (post, bending) = (&mut posts[index], PostBending::under(&reactions, is_cantilever));
            post.whole[load] = reactions.total().abs();
            post.moment[load] = bending.moment;
            post.stiffness_deflection[load] = bending.stiffness_deflection;
        }
    }
    if posts.is_empty() {
        return posts;
    }
    let worst = |measure: &dyn Fn(&PostLoad) -> f64| {
        posts.iter().max_by(|a, b| measure(a).total_cmp(&measure(b))).copied().unwrap_or_default()
    };
    design.sheet.part("Wind posts");
    design.sheet.per_metre = false;
    let heaviest = worst(&|post| loads.design_effect(post.whole));
    let step = design.sheet.step("post_load", "W_Ed,p", Unit::Kn, "Greatest load on a post");
    step.stated(
        loads.design_effect(heaviest.whole),
        format!("The sum of the reactions along post {}", heaviest.number),
    );
    check_bending(design, loads, &worst(&|post| loads.design_effect(post.moment)), is_cantilever);
    check_deflection(design, loads, &worst(&|post| post.in_service(loads) / post.span), is_cantilever);
    design.sheet.per_metre = true;
    posts
}

fn origin(post: &PostLoad, is_cantilever: bool) -> String {
    let held = if is_cantilever { "as a cantilever" } else { "simply supported" };
    format!("From the reactions along post {}, {held}", post.number)
}

fn check_bending(design: &mut Design, loads: &Loads, post: &PostLoad, is_cantilever: bool) {
    let step = design.sheet.step("post_m_ed", "M_Ed,p", Unit::KnM, "Greatest moment in a post");
    let moment = step.stated(loads.design_effect(post.moment), origin(post, is_cantilever));
    let Some(modulus) = design.inputs.optional(&POST_Z) else {
        let moment = Unit::KnM.show(moment.value());
        return design
            .sheet
            .leave_unchecked(format!("The posts' strength. One must resist a design moment of {moment}."));
    };
    let strength = design.inputs.number(&POST_FY) / design.factor(&GAMMA_S);
    let step = design.sheet.step("post_m_rd", "M_Rd,p", Unit::KnM, "Resistance of a post");
    let resistance = step.why("At first yield.").equals((modulus * strength).e(-3));
    let mend = Mend::more("use a stronger post", &[&POST_Z]).or("add another post");
    design.sheet.under(&loads.worst(post.moment).name(), |sheet| {
        sheet.check("post_bending", "Bending of a post", &moment, &resistance, mend);
    });
}

fn check_deflection(design: &mut Design, loads: &Loads, post: &PostLoad, is_cantilever: bool) {
    let step = design.sheet.step("post_eid", "EIδ", Unit::KnM3, "A post's stiffness times its deflection");
    let product = step.why("Under the unfactored loads.").stated(post.in_service(loads), origin(post, is_cantilever));
    let ratio = panel::post_span_over_deflection(design);
    let height = design.sheet.step("post_span", "h_p", Unit::M, "Its height").stated(post.span, "The panel's, there");
    let step = design.sheet.step("post_deflection_max", "δ_lim", Unit::Mm, "Deflection allowed");
    let limit = step
        .why("The masonry takes it as a rigid support, so it must be stiff. A cantilever counts as half a span.")
        .equals(if is_cantilever { 2.0 * height.e(3) } else { height.e(3) } / ratio);
    let Some(inertia) = design.inputs.optional(&POST_I) else {
        let needed = Unit::Cm4.show(product.value() * 1e8 / (STEEL_MODULUS * limit.value()));
        return design.sheet.leave_unchecked(format!("The posts' stiffness. In steel, one needs at least {needed}."));
    };
    let step = design.sheet.step("post_deflection", "δ_p", Unit::Mm, "Deflection of a post");
    let deflection = step.why("For steel.").equals((product / (Expr::from(STEEL_MODULUS) * inertia)).e(8));
    let mend = Mend::more("use a stiffer post", &[&POST_I]).or("add another post");
    design.sheet.under("unfactored", |sheet| {
        sheet.check("post_deflection", "Deflection of a post", &deflection, &limit, mend);
    });
}

/// The table of posts, and how far the panel depends on them.
pub fn report(design: &mut Design, panel: &Panel, loads: &Loads, posts: &[PostLoad]) {
    if posts.is_empty() {
        return;
    }
    let mut table =
        ResultTable::new("Wind posts", &["Post", "From the left (m)", "Design load (kN)", "Design moment (kNm)"]);
    for post in posts {
        let [whole, moment] = [post.whole, post.moment].map(|effects| fixed(loads.design_effect(effects), 2));
        table.push(Tone::Plain, &[&post.number.to_string(), &brief(post.x).to_string(), &whole, &moment]);
    }
    design.sheet.tables.push(table);
    design.sheet.leave_unchecked("The posts' end fixings and shear, and their buckling sideways.");
    design.sheet.assume("Each post is a rigid support to both leaves, over the panel's whole height.");

    let unaided = panel.without_posts();
    let capacity = match layout::could_stand(&unaided.layout) {
        true => unaided.wind_capacity(design, loads),
        false => 0.0,
    };
    let depends =
        if capacity < loads.wind.characteristic.value() { "so it depends on them" } else { "which is enough" };
    let capacity = Unit::KnPerM2.show(capacity);
    design.sheet.add_to_summary(&format!(
        "Built without posts, the panel would take {capacity} of wind in bending, {depends}."
    ));
}
