//! Size it: the lightest bars and links that pass every check.

use super::Search;
use crate::calculators::Calculator;
use crate::input::{Field, Form, Kind, number};
use crate::sheet::{Check, Sheet, Verdict};
use std::f64::consts::PI;

pub const MOST_OFFERED: usize = 5;
const BAR_SIZES: [u32; 8] = [6, 8, 10, 12, 16, 20, 25, 32];
const LINK_SIZES: [u32; 4] = [6, 8, 10, 12];
const LINK_SPACINGS: [u32; 6] = [300, 225, 200, 150, 100, 75];
/// Thinner bars may pass, but would not stand up as a cage.
const THINNEST_IN_A_COLUMN: u32 = 12;
const MOST_BARS: u32 = 6;
/// In kg for a metre of a square millimetre.
const STEEL: f64 = 7850e-6;

/// One choice of steel: the inputs that it sets, and its weight in a metre of member.
#[derive(Clone, Default, PartialEq)]
pub struct Steel {
    values: Vec<(&'static str, String)>,
    pub words: Vec<String>,
    pub weight: f64,
    /// Links need a bar in each corner.
    has_lone_bar: bool,
}

impl Steel {
    pub fn plus(&self, other: &Self) -> Self {
        Self {
            values: [&self.values[..], &other.values].concat(),
            words: [&self.words[..], &other.words].concat(),
            weight: self.weight + other.weight,
            has_lone_bar: self.has_lone_bar || other.has_lone_bar,
        }
    }

    pub fn put_in(&self, form: &mut Form) {
        self.values.iter().for_each(|(key, value)| form.set_cell(key, 0, 0, value.clone()));
    }

    pub fn suits(&self, links: &Self) -> bool {
        !self.has_lone_bar || links.weight == 0.0
    }
}

/// The switches that apply and offer `value`, each with the first two keys of that choice.
fn switches(calculator: &Calculator, form: &Form, value: &str) -> Vec<(&'static Field, [&'static str; 2])> {
    let offer = |field: &'static Field| {
        let choice = field.choices().iter().find(|choice| choice.value == value)?;
        (matches!(field.kind, Kind::Switch(_)) && (field.applies)(form))
            .then_some((field, *choice.implied_by.first_chunk()?))
    };
    calculator.fields().into_iter().filter_map(offer).collect()
}

/// The layers of bars. One whose area is given as nothing is meant to be absent.
fn layers(calculator: &Calculator, form: &Form) -> Vec<(&'static Field, [&'static str; 2])> {
    let is_absent = |field: &Field| {
        let area =
            field.choices().iter().find(|choice| choice.value == "area").and_then(|choice| choice.implied_by.first());
        !form.is(field, "bars") && area.is_none_or(|key| !number::parse(form.text(key)).is_ok_and(|area| area > 0.0))
    };
    switches(calculator, form, "bars").into_iter().filter(|(field, _)| !is_absent(field)).collect()
}

pub fn applies(calculator: &Calculator, form: &Form) -> bool {
    !layers(calculator, form).is_empty()
}

fn area(size: u32) -> f64 {
    PI * f64::from(size * size) / 4.0
}

fn lightest_first(mut options: Vec<Steel>) -> Vec<Steel> {
    options.sort_by(|a, b| a.weight.total_cmp(&b.weight));
    options
}

pub fn bar_options(calculator: &Calculator, form: &Form) -> Vec<Steel> {
    let layers = layers(calculator, form);
    let is_column = layers.iter().all(|(_, [count_key, _])| count_key.ends_with(['1', '2']));
    let sizes = || BAR_SIZES.into_iter().filter(|size| !is_column || *size >= THINNEST_IN_A_COLUMN);
    let each = |(switch, [count_key, size_key]): &(&'static Field, [&'static str; 2])| -> Vec<Steel> {
        let option = |count: u32, size: u32| Steel {
            values: vec![(switch.key, "bars".to_owned()), (count_key, count.to_string()), (size_key, size.to_string())],
            words: vec![format!("{}: {count}\u{a0}×\u{a0}{size}\u{a0}mm", switch.label)],
            weight: STEEL * f64::from(count) * area(size),
            has_lone_bar: count == 1,
        };
        (1..=MOST_BARS).flat_map(|count| sizes().map(move |size| option(count, size))).collect()
    };
    // A column's faces are kept alike, so that its cage cannot be fixed the wrong way round.
    let combine = |so_far: Vec<Steel>, next: Vec<Steel>| match is_column {
        true => so_far.iter().zip(&next).map(|(a, b)| a.plus(b)).collect(),
        false => so_far.iter().flat_map(|a| next.iter().map(|b| a.plus(b))).collect(),
    };
    lightest_first(layers.iter().map(each).reduce(combine).unwrap_or_default())
}

pub fn link_options(calculator: &Calculator, form: &Form) -> Vec<Steel> {
    let Some(&(switch, [size_key, spacing_key])) = switches(calculator, form, "links").first() else {
        return vec![Steel::default()];
    };
    let read = |key: &str| number::parse(form.text(key)).ok();
    let length = read("link_legs").unwrap_or(2.0) * read("d").or_else(|| read("t")).unwrap_or(300.0);
    let option = |size: u32, spacing: u32| Steel {
        values: vec![
            (switch.key, "links".to_owned()),
            (size_key, size.to_string()),
            (spacing_key, spacing.to_string()),
        ],
        words: vec![format!("Links: {size}\u{a0}mm at {spacing}\u{a0}mm")],
        weight: STEEL * area(size) * length / f64::from(spacing),
        has_lone_bar: false,
    };
    let mut options: Vec<Steel> =
        LINK_SIZES.iter().flat_map(|&size| LINK_SPACINGS.map(|spacing| option(size, spacing))).collect();
    // Where "none" only means that links are not given, choosing it would drop their checks.
    let none = switch.choices()[0];
    if none.label == "None" || form.is(switch, none.value) {
        let words = vec![format!("Links: {}", none.label.to_ascii_lowercase())];
        options.push(Steel { values: vec![(switch.key, none.value.to_owned())], words, ..Steel::default() });
    }
    lightest_first(options)
}

#[derive(Clone)]
pub struct Arrangement {
    pub steel: Steel,
    pub governing: Check,
}

#[derive(Clone)]
pub struct Sizing {
    calculator: &'static Calculator,
    form: Form,
    /// The heaviest first, so that the lightest is popped.
    bars: Vec<Steel>,
    links: Vec<Steel>,
    /// Each set of bars with its lightest links, the lightest first.
    pub offers: Vec<Arrangement>,
    /// The failure that came nearest to passing, after how many checks it failed.
    pub nearest: Option<(usize, Arrangement)>,
}

impl Sizing {
    pub fn new(calculator: &'static Calculator, form: Form) -> Self {
        let (mut bars, links) = (bar_options(calculator, &form), link_options(calculator, &form));
        bars.reverse();
        Self { calculator, form, bars, links, offers: Vec::new(), nearest: None }
    }

    fn evaluate(&self, steel: &Steel) -> Sheet {
        let mut form = self.form.clone();
        steel.put_in(&mut form);
        self.calculator.evaluate(&form)
    }

    fn attempt(&mut self, steel: Steel) -> Option<Arrangement> {
        let sheet = self.evaluate(&steel);
        let found = Arrangement { steel, governing: sheet.governing()?.clone() };
        if sheet.verdict() == Verdict::Pass {
            return Some(found);
        }
        let failures = sheet.checks.iter().filter(|check| !check.passes()).count();
        let rank = |failures: usize, own: &Arrangement| (failures, own.governing.utilisation().unwrap_or(f64::MAX));
        if self.nearest.as_ref().is_none_or(|(least, own)| rank(failures, &found) < rank(*least, own)) {
            self.nearest = Some((failures, found));
        }
        None
    }

    /// Bars that fail with both the lightest links and the heaviest are not tried with those between.
    fn with_lightest_links(&mut self, bars: &Steel) -> Option<Arrangement> {
        let mut options: Vec<Steel> = self.links.iter().filter(|links| bars.suits(links)).cloned().collect();
        let heaviest = options.pop()?;
        if let Some(found) = options.first().and_then(|lightest| self.attempt(bars.plus(lightest))) {
            return Some(found);
        }
        let fallback = self.attempt(bars.plus(&heaviest))?;
        options.iter().skip(1).find_map(|links| self.attempt(bars.plus(links))).or(Some(fallback))
    }
}

impl Search for Sizing {
    fn advance(&mut self) -> bool {
        let to_beat = self.offers.get(MOST_OFFERED - 1).map_or(f64::MAX, |last| last.steel.weight);
        let Some(bars) = self.bars.pop().filter(|bars| bars.weight < to_beat) else { return false };
        if let Some(found) = self.with_lightest_links(&bars) {
            let place = self.offers.partition_point(|offer| offer.steel.weight <= found.steel.weight);
            self.offers.insert(place, found);
            self.offers.truncate(MOST_OFFERED);
        }
        true
    }
}
