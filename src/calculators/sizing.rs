//! What Size it may change. Each calculator declares its own, and `explore` does the searching.

use super::common::bars::{LayerFields, LinksGiven};
use super::common::pitch::Pitch;
use crate::input::{Field, Form, Menu, Options};
use crate::sheet::number::to_decimals;
use std::ops::RangeInclusive;

pub struct Sizing {
    /// The ways in which bars may be laid out. Empty if the member has none to choose.
    pub layouts: fn(&Form) -> Vec<BarLayout>,
    pub links: Option<&'static LinkFields>,
    /// The spacings that the member's cores or pockets allow, and the field that must keep to them.
    pub pitch: fn(&Form) -> Option<(Pitch, &'static Field)>,
    /// In the order in which they are shown.
    pub ladders: &'static [&'static Ladder],
}

impl Sizing {
    pub const NONE: Self = Self { layouts: |_| Vec::new(), links: None, pitch: |_| None, ladders: &[] };

    pub fn ladders_for(&self, form: &Form) -> Vec<&'static Ladder> {
        self.ladders.iter().copied().filter(|ladder| (ladder.applies)(form)).collect()
    }

    pub fn has_bars(&self, form: &Form) -> bool {
        !(self.layouts)(form).is_empty()
    }
}

/// One or two layers of bars, whose number and size are to be chosen.
#[derive(Clone)]
pub struct BarLayout {
    pub layers: Vec<&'static LayerFields>,
    /// Whether every layer has the same bars, so that they cannot be fixed the wrong way round.
    pub are_alike: bool,
    /// In mm.
    pub sizes: RangeInclusive<u32>,
    /// What else must be set for bars to lie there.
    pub placing: Proposal,
    /// Set if it is tried only when no layout before it passes.
    pub is_last_resort: bool,
}

impl BarLayout {
    pub fn of(layers: Vec<&'static LayerFields>) -> Self {
        Self { layers, are_alike: false, sizes: 0..=u32::MAX, placing: Proposal::default(), is_last_resort: false }
    }

    /// Those of the layers that the form has, at the depths entered. There is no layout if it has none.
    pub fn as_entered(form: &Form, layers: &[&'static LayerFields]) -> Option<Self> {
        let present: Vec<_> = layers.iter().copied().filter(|layer| layer.is_present(form)).collect();
        (!present.is_empty()).then(|| Self::of(present))
    }

    /// The same bars in two layers whose centres are `apart`, in sizes that leave a gap for the infill between them.
    pub fn at_both_faces(layers: [&'static LayerFields; 2], apart: f64, placing: Proposal) -> Self {
        const LEAST_GAP: f64 = 15.0;
        let largest = (apart / 2.0).min(apart - LEAST_GAP).max(0.0) as u32;
        Self { are_alike: true, sizes: 0..=largest, placing, ..Self::of(layers.to_vec()) }
    }
}

pub struct LinkFields {
    pub given: &'static Menu<LinksGiven>,
    pub size: &'static Field,
    pub spacing: &'static Field,
    /// How long the legs of one link are together, in mm.
    pub length: fn(&Form) -> f64,
    /// False where "none" means only that links are not given, so that choosing it would drop their checks.
    pub may_be_left_out: bool,
}

/// Candidates for anything but bars, in order of cost.
pub struct Ladder {
    /// What is sought, such as "Narrowest base".
    pub title: &'static str,
    /// What is tried, and what is left as entered.
    pub note: &'static str,
    /// How many of the rungs that pass are offered.
    pub most_offered: usize,
    pub applies: fn(&Form) -> bool,
    /// The cheapest first. Each is tried in turn, so a higher rung need not be a stronger one.
    pub rungs: fn(&Form) -> Vec<Proposal>,
}

/// Values for some inputs, and the words for them.
#[derive(Clone, Default)]
pub struct Proposal {
    pub words: Vec<String>,
    values: Vec<(&'static Field, String)>,
}

impl Proposal {
    pub fn new(words: impl Into<String>) -> Self {
        Self { words: vec![words.into()], values: Vec::new() }
    }

    pub fn number(mut self, field: &'static Field, value: impl Into<f64>) -> Self {
        self.values.push((field, value.into().to_string()));
        self
    }

    pub fn choice<T: Options>(mut self, menu: &'static Menu<T>, option: T) -> Self {
        self.values.push((&menu.field, option.link_key().to_owned()));
        self
    }

    pub fn and(&self, other: &Self) -> Self {
        Self { words: [&self.words[..], &other.words].concat(), values: [&self.values[..], &other.values].concat() }
    }

    pub fn put_in(&self, form: &mut Form) {
        self.values.iter().for_each(|(field, text)| form.set(field, text.clone()));
    }

    pub fn applied_to(&self, form: &Form) -> Form {
        let mut form = form.clone();
        self.put_in(&mut form);
        form
    }
}

/// The multiples of `step` from `least` to `most`, free of binary noise, for a ladder of one number.
pub fn multiples(step: f64, least: f64, most: f64) -> impl Iterator<Item = f64> {
    let first = (least / step - 1e-9).ceil() as i32;
    let last = (most / step + 1e-9).floor() as i32;
    (first..=last).map(move |count| to_decimals(f64::from(count) * step, 6))
}
