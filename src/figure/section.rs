//! A cross-section to scale, beside its strain and stress diagrams.

use super::canvas::{Anchor, Canvas};
use crate::sheet::Unit;
use crate::sheet::figure::{ASSUMED_COVER, SectionView};
use crate::sheet::number::{Rounded, brief};

const TOP: f64 = 46.0;
const BOTTOM: f64 = 44.0;
const TALLEST: f64 = 210.0;
/// The height of the section, and of its diagrams, when one is above the other.
const STACKED: f64 = 140.0;
/// Room for the dimension lines left of the section.
const DIMENSIONS: f64 = 52.0;

/// Maps depths from the compression face to pixels.
#[derive(Clone, Copy)]
struct Depths {
    top: f64,
    scale: f64,
    overall: f64,
    hogging: bool,
}

impl Depths {
    fn y(self, depth: f64) -> f64 {
        self.top + self.scale * if self.hogging { self.overall - depth } else { depth }
    }

    fn bottom(self) -> f64 {
        self.top + self.scale * self.overall
    }

    /// `pixels` outside the compression face.
    fn beyond_face(self, pixels: f64) -> f64 {
        self.y(-pixels / self.scale)
    }
}

pub fn draw(view: &SectionView, width: f64) -> String {
    let mut canvas = Canvas::new(width);
    let flange = view.flange.map_or(0.0, |(thickness, _)| thickness);
    let overall = view.overall_depth.unwrap_or((view.effective_depth + ASSUMED_COVER).max(flange));
    let fit = |room: f64| ((room - DIMENSIONS - 22.0) / view.width).min(TALLEST / overall);
    let at_scale = |top: f64, scale: f64| Depths { top, scale, overall, hogging: view.hogging };
    let room = 0.44 * width;
    // The diagrams go below a section that would be too small beside them.
    let (section, diagrams, left) = if width >= 480.0 && fit(room) * overall >= 110.0 {
        (at_scale(TOP, fit(room)), at_scale(TOP, fit(room)), room)
    } else {
        let section = at_scale(TOP, fit(width).min(STACKED / overall));
        (section, at_scale(section.bottom() + BOTTOM + TOP, STACKED / overall), 0.0)
    };
    let centre = (if left > 0.0 { room } else { width } + DIMENSIONS - 22.0) / 2.0;
    body(&mut canvas, view, section, centre);
    dimensions(&mut canvas, view, section, centre);
    let panel = width - left;
    strain(&mut canvas, view, diagrams, left + 0.04 * panel, 0.3 * panel);
    stress(&mut canvas, view, diagrams, left + 0.52 * panel, 0.46 * panel);
    canvas.finish(diagrams.bottom() + BOTTOM)
}

fn rib_width(view: &SectionView) -> f64 {
    view.flange.map_or(view.width, |(_, rib)| rib)
}

fn body(canvas: &mut Canvas, view: &SectionView, depths: Depths, centre: f64) {
    let Depths { top, scale, .. } = depths;
    let (bottom, half, half_rib) = (depths.bottom(), scale * view.width / 2.0, scale * rib_width(view) / 2.0);
    let soffit = view.flange.map_or(bottom, |(thickness, _)| top + scale * thickness);
    let side = |sign: f64| {
        [(half, top), (half, soffit), (half_rib, soffit), (half_rib, bottom)].map(|(x, y)| (centre + sign * x, y))
    };
    let outline: Vec<_> = side(1.0).into_iter().chain(side(-1.0).into_iter().rev()).collect();
    canvas.polygon("masonry plain", &outline);

    let (bars, course) = (depths.y(view.effective_depth), scale * view.coursing.height);
    if course >= 3.5 {
        // Bars in mortar lie in a bed joint.
        let first = top + (if view.in_concrete { bottom } else { bars } - top).rem_euclid(course);
        let levels = (0..).map(|index| first + f64::from(index) * course).take_while(|y| *y < bottom - 1.0);
        let reach = |y: f64| if y < soffit { half } else { half_rib };
        canvas.strokes("joint", levels.map(|y| [(centre - reach(y), y), (centre + reach(y), y)]));
    }
    let half_core = scale * view.core_width / 2.0;
    if view.in_concrete {
        let cover = scale * (depths.overall - view.effective_depth);
        let (from, to) = match view.flange {
            Some(_) if !view.hogging => (soffit.min(bars - cover).max(top), bottom),
            _ if view.is_strip => {
                (bars - cover.min(50.0 * scale).min(bars - top), bars + cover.min(50.0 * scale).min(bottom - bars))
            }
            _ => (top, bottom),
        };
        canvas.rectangle("infill", (centre - half_core, from), (centre + half_core, to));
    }
    let (face, block) = (depths.y(0.0), depths.y(view.block_depth));
    let reach = scale * view.block_width / 2.0;
    canvas.rectangle("block plain", (centre - reach, face), (centre + reach, block));
    canvas.polygon(if view.overall_depth.is_some() { "outline" } else { "outline dashed" }, &outline);
    reinforcement(canvas, view, depths, centre, half_core);
}

fn reinforcement(canvas: &mut Canvas, view: &SectionView, depths: Depths, centre: f64, half_core: f64) {
    let (scale, y) = (depths.scale, depths.y(view.effective_depth));
    let size = view.steel.bars.map_or(16.0, |(_, size)| size);
    let link = view.link_size.unwrap_or(0.0);
    let count = view.steel.bars.map_or(2.0, |(count, _)| count as f64);
    let reach = (half_core - scale * (20.0 + link + size / 2.0)).max(half_core * (1.0 - 1.0 / count) * 0.8);
    if link > 0.0 {
        let out = (size + link) / 2.0;
        let half = reach.max(scale * size / 2.0) + scale * out;
        let far = depths.y((view.effective_depth / 4.0).min(35.0));
        canvas.rectangle("link", (centre - half, far), (centre + half, depths.y(view.effective_depth + out)));
    }
    match view.steel.bars {
        Some((1, _)) => canvas.circle("bar", (centre, y), (scale * size / 2.0).max(1.5)),
        Some((bars, _)) => (0..bars).for_each(|index| {
            let x = centre - reach + 2.0 * reach * index as f64 / (count - 1.0);
            canvas.circle("bar", (x, y), (scale * size / 2.0).max(1.5));
        }),
        None => {
            let half_thickness = (view.steel.area * scale * scale / (4.0 * reach)).clamp(1.0, 12.0);
            canvas.rectangle("bar", (centre - reach, y - half_thickness), (centre + reach, y + half_thickness));
        }
    }
}

fn dimensions(canvas: &mut Canvas, view: &SectionView, depths: Depths, centre: f64) {
    let Depths { top, scale, .. } = depths;
    let (bottom, half) = (depths.bottom(), scale * view.width / 2.0);
    let named = |name: &str, value: f64| format!("{name} = {}", Rounded::new(value, 5));
    let (left, bars) = (centre - half, depths.y(view.effective_depth));
    canvas.input_dimension(("b", 0), (left, top - 12.0), (centre + half, top - 12.0), &named("b", view.width));
    canvas.input_dimension(
        (if view.hogging { "d_top" } else { "d" }, 0),
        (left - 12.0, depths.y(0.0)),
        (left - 12.0, bars),
        &named("d", view.effective_depth),
    );
    if let Some(h) = view.overall_depth {
        canvas.input_dimension(("h", 0), (left - 34.0, top), (left - 34.0, bottom), &named("h", h));
    }
    let mut label = view.steel.label.clone();
    if let Some((thickness, rib)) = view.flange {
        let right = centre + half + 20.0;
        canvas.input_dimension(
            ("tf", 0),
            (right, top),
            (right, top + scale * thickness),
            &brief(thickness).to_string(),
        );
        label = format!("{label}, rib {} wide", brief(rib));
    }
    if view.in_concrete && view.core_width < rib_width(view) {
        label = format!("{label}, core {} wide", brief(view.core_width));
    }
    canvas.text("strong", (centre, bottom + 16.0), Anchor::Middle, &label);
}

fn strain(canvas: &mut Canvas, view: &SectionView, depths: Depths, left: f64, width: f64) {
    let per_strain = width / (view.face_strain + view.steel_strain.max(0.0));
    let axis = left + per_strain * view.steel_strain.max(0.0);
    let (face, neutral, bars) = (depths.y(0.0), depths.y(view.neutral_axis), depths.y(view.effective_depth));
    canvas.polygon("block", &[(axis, face), (left + width, face), (axis, neutral)]);
    canvas.polygon("outline", &[(axis, neutral), (left, bars), (axis, bars)]);
    canvas.line("thin", &[(axis, depths.top), (axis, depths.bottom())]);
    canvas.line("thin dashed", &[(left, neutral), (left + width, neutral)]);
    let toward_steel = (bars - face).signum();
    canvas.text("", (left + width, depths.beyond_face(10.0)), Anchor::End, &brief(view.face_strain).to_string());
    canvas.text("halo", (left, bars + 10.0 * toward_steel), Anchor::Start, &brief(view.steel_strain).to_string());
    canvas.text("quiet", (axis + 5.0, neutral + 10.0 * toward_steel), Anchor::Start, "n.a.");
    canvas.text("quiet", (left + width / 2.0, depths.bottom() + 30.0), Anchor::Middle, "Strain");
}

fn stress(canvas: &mut Canvas, view: &SectionView, depths: Depths, axis: f64, width: f64) {
    let (face, block, bars) = (depths.y(0.0), depths.y(view.block_depth), depths.y(view.effective_depth));
    let (edge, end) = (axis + 0.3 * width, axis + width - 4.0);
    let thrust = depths.y(view.effective_depth - view.lever_arm);
    let toward_steel = (bars - face).signum();
    canvas.rectangle("block", (axis, face), (edge, block));
    canvas.line("thin", &[(axis, depths.top), (axis, depths.bottom())]);
    canvas.arrows("load", [[(end, thrust), (edge + 2.0, thrust)], [(axis, bars), (end, bars)]]);
    canvas.dimension((end - 14.0, thrust), (end - 14.0, bars), &format!("z = {}", brief(view.lever_arm)));
    let force = Unit::Kn.after(brief(view.force));
    canvas.text(
        "",
        (axis + 12.0, depths.beyond_face(10.0)),
        Anchor::Middle,
        &Unit::NPerMm2.after(brief(view.block_stress)),
    );
    canvas.text("", (end, thrust - 9.0 * toward_steel), Anchor::End, &format!("C = {force}"));
    canvas.text("", (end, bars + 11.0 * toward_steel), Anchor::End, &format!("T = {force}"));
    canvas.text(
        "",
        (axis + 4.0, block + 11.0 * toward_steel),
        Anchor::Start,
        &format!("x = {}", brief(view.block_depth)),
    );
    canvas.text("quiet", (axis + width / 2.0, depths.bottom() + 30.0), Anchor::Middle, "Stress");
}
