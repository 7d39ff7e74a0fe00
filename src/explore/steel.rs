//! The choices of bars and links that Size it tries.

use crate::calculators::Calculator;
use crate::calculators::common::bars::{LayerFields, LinksGiven, SteelGiven};
use crate::calculators::sizing::{BarLayout, Proposal};
use crate::input::Form;
use std::f64::consts::PI;

pub const BAR_SIZES: [u32; 8] = [6, 8, 10, 12, 16, 20, 25, 32];
const LINK_SIZES: [u32; 4] = [6, 8, 10, 12];
const LINK_SPACINGS: [u32; 6] = [300, 225, 200, 150, 100, 75];
const MOST_BARS: u32 = 6;
/// In kg for a metre of a square millimetre.
const STEEL: f64 = 7850e-6;

/// What the user has told Size it not to change.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Held {
    pub bar_size: Option<u32>,
    pub links: bool,
}

/// One choice of steel, and its weight in a metre of member.
#[derive(Clone, Default)]
pub struct Steel {
    pub proposal: Proposal,
    pub weight: f64,
    pub layers: Vec<Bars>,
    /// Nil if there are no links.
    pub link_size: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Bars {
    count: u32,
    size: u32,
}

impl Bars {
    /// Whether the two share no number that a check could depend on.
    pub fn is_unlike(self, other: Self) -> bool {
        self.count != other.count
            && self.size != other.size
            && self.count * self.size.pow(2) != other.count * other.size.pow(2)
    }
}

impl Steel {
    fn weightless(proposal: Proposal) -> Self {
        Self { proposal, ..Self::default() }
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self {
            proposal: self.proposal.and(&other.proposal),
            weight: self.weight + other.weight,
            layers: [&self.layers[..], &other.layers].concat(),
            link_size: self.link_size.max(other.link_size),
        }
    }

    /// Links need a bar in each corner.
    pub fn suits(&self, links: &Self) -> bool {
        links.link_size == 0 || self.layers.iter().all(|bars| bars.count > 1)
    }
}

fn area(size: f64) -> f64 {
    PI * size * size / 4.0
}

fn lightest_first(mut options: Vec<Steel>) -> Vec<Steel> {
    options.sort_by(|a, b| a.weight.total_cmp(&b.weight));
    options
}

pub fn bar_options(calculator: &Calculator, form: &Form, layout: &BarLayout, held: Held) -> Vec<Steel> {
    let is_allowed = |size: &u32| layout.sizes.contains(size) && held.bar_size.is_none_or(|held| held == *size);
    let sizes: Vec<u32> = BAR_SIZES.into_iter().filter(is_allowed).collect();
    let combine = |so_far: Vec<Steel>, next: Vec<Steel>| {
        if layout.are_alike {
            so_far.iter().zip(&next).map(|(a, b)| a.plus(b)).collect()
        } else {
            so_far.iter().flat_map(|a| next.iter().map(|b| a.plus(b))).collect()
        }
    };
    let options = layout.layers.iter().map(|layer| layer_options(layer, &sizes)).reduce(combine).unwrap_or_default();
    let placing = Steel::weightless(layout.placing.and(&calculator.corrected_spacing(form).unwrap_or_default()));
    lightest_first(options.iter().map(|bars| bars.plus(&placing)).collect())
}

fn layer_options(layer: &'static LayerFields, sizes: &[u32]) -> Vec<Steel> {
    let option = |count: u32, size: u32| Steel {
        proposal: Proposal::new(format!("{}: {count}\u{a0}×\u{a0}{size}\u{a0}mm", layer.given.field.label))
            .choice(&layer.given, SteelGiven::Bars)
            .number(&layer.count, count)
            .number(&layer.size, size),
        weight: STEEL * f64::from(count) * area(size.into()),
        layers: vec![Bars { count, size }],
        link_size: 0,
    };
    (1..=MOST_BARS).flat_map(|count| sizes.iter().map(move |size| option(count, *size))).collect()
}

pub fn has_links(calculator: &Calculator, form: &Form) -> bool {
    calculator.sizing.links.is_some_and(|links| (links.given.field.applies)(form))
}

pub fn link_options(calculator: &Calculator, form: &Form, held: Held) -> Vec<Steel> {
    let Some(links) = calculator.sizing.links.filter(|_| has_links(calculator, form)) else {
        return vec![Steel::default()];
    };
    let option = |size: f64, spacing: f64| Steel {
        proposal: Proposal::new(format!("Links: {size}\u{a0}mm at {spacing}\u{a0}mm"))
            .choice(links.given, LinksGiven::Links)
            .number(links.size, size)
            .number(links.spacing, spacing),
        weight: STEEL * area(size) * (links.length)(form) / spacing,
        layers: Vec::new(),
        link_size: size as u32,
    };
    let are_entered = form.is(links.given, LinksGiven::Links);
    if held.links && are_entered {
        let entered = form.number(links.size).zip(form.number(links.spacing));
        return entered.map(|(size, spacing)| option(size, spacing)).into_iter().collect();
    }
    let mut options = Vec::new();
    if links.may_be_left_out || !are_entered {
        let words = if links.may_be_left_out { "Links: none" } else { "Links: not given" };
        options.push(Steel::weightless(Proposal::new(words).choice(links.given, LinksGiven::None)));
    }
    if !held.links {
        options.extend(LINK_SIZES.iter().flat_map(|&size| LINK_SPACINGS.map(|gap| option(size.into(), gap.into()))));
    }
    lightest_first(options)
}
