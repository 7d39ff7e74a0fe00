//! The choices of bars and links that sizing tries, found from a calculator's fields.

use crate::calculators::Calculator;
use crate::calculators::common::bars::{LinksGiven, SteelGiven};
use crate::calculators::common::pitch::SPACING_KEY;
use crate::input::{Choice, Field, Form, Kind, number};
use std::f64::consts::PI;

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
    pub fn plus(&self, other: &Self) -> Self {
        Self {
            values: [&self.values[..], &other.values].concat(),
            words: [&self.words[..], &other.words].concat(),
            weight: self.weight + other.weight,
            layers: [&self.layers[..], &other.layers].concat(),
            link_size: self.link_size.max(other.link_size),
        }
    }

    pub fn put_in(&self, form: &mut Form) {
        self.values.iter().for_each(|(key, value)| form.set_cell(key, 0, 0, value.clone()));
    }

    /// Links need a bar in each corner.
    pub fn suits(&self, links: &Self) -> bool {
        links.weight == 0.0 || self.layers.iter().all(|bars| bars.count > 1)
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
        let area = field
            .choices()
            .iter()
            .find(|choice| choice.value == SteelGiven::Area.key())
            .and_then(|choice| choice.implied_by.first());
        form.choice(field) != Some(SteelGiven::Bars)
            && area.is_none_or(|key| !number::parse(form.text(key)).is_ok_and(|area| area > 0.0))
    };
    switches(calculator, form, SteelGiven::Bars.key()).into_iter().filter(|(field, _)| !is_absent(field)).collect()
}

pub fn has_bars(calculator: &Calculator, form: &Form) -> bool {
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
            values: vec![
                (switch.key, SteelGiven::Bars.key().to_owned()),
                (count_key, count.to_string()),
                (size_key, size.to_string()),
            ],
            words: vec![format!("{}: {count}\u{a0}×\u{a0}{size}\u{a0}mm", switch.label)],
            weight: STEEL * f64::from(count) * area(size),
            layers: vec![Bars { count, size }],
            link_size: 0,
        };
        (1..=MOST_BARS).flat_map(|count| sizes().map(move |size| option(count, size))).collect()
    };
    // A column's faces are kept alike, so that its cage cannot be fixed the wrong way round.
    let combine = |so_far: Vec<Steel>, next: Vec<Steel>| match is_column {
        true => so_far.iter().zip(&next).map(|(a, b)| a.plus(b)).collect(),
        false => so_far.iter().flat_map(|a| next.iter().map(|b| a.plus(b))).collect(),
    };
    let spacing = spacing_on_pitch(calculator, form);
    let options = layers.iter().map(each).reduce(combine).unwrap_or_default();
    lightest_first(options.iter().map(|bars| bars.plus(&spacing)).collect())
}

/// Empty, unless the spacing that is entered misses the wall's cores or pockets.
fn spacing_on_pitch(calculator: &Calculator, form: &Form) -> Steel {
    let Some(spacing) = calculator.corrected_spacing(form) else { return Steel::default() };
    Steel {
        values: vec![(SPACING_KEY, spacing.to_string())],
        words: vec![format!("Spacing: {spacing}\u{a0}mm")],
        ..Steel::default()
    }
}

pub fn link_options(calculator: &Calculator, form: &Form) -> Vec<Steel> {
    let Some(&(switch, [size_key, spacing_key])) = switches(calculator, form, LinksGiven::Links.key()).first() else {
        return vec![Steel::default()];
    };
    let read = |key: &str| number::parse(form.text(key)).ok();
    let length = read("link_legs").unwrap_or(2.0) * read("d").or_else(|| read("t")).unwrap_or(300.0);
    let option = |size: u32, spacing: u32| Steel {
        values: vec![
            (switch.key, LinksGiven::Links.key().to_owned()),
            (size_key, size.to_string()),
            (spacing_key, spacing.to_string()),
        ],
        words: vec![format!("Links: {size}\u{a0}mm at {spacing}\u{a0}mm")],
        weight: STEEL * area(size) * length / f64::from(spacing),
        layers: Vec::new(),
        link_size: size,
    };
    let mut options: Vec<Steel> =
        LINK_SIZES.iter().flat_map(|&size| LINK_SPACINGS.map(|spacing| option(size, spacing))).collect();
    // Where "none" only means that links are not given, choosing it would drop their checks.
    let is_open =
        |none: &&Choice| none.label == LinksGiven::None.label() || form.choice(switch) == Some(LinksGiven::None);
    if let Some(none) = switch.choices().iter().find(|choice| choice.value == LinksGiven::None.key()).filter(is_open) {
        let words = vec![format!("Links: {}", none.label.to_ascii_lowercase())];
        options.push(Steel { values: vec![(switch.key, none.value.to_owned())], words, ..Steel::default() });
    }
    lightest_first(options)
}
