//! Carries a result into another calculator, on a blank form, with the job header and the overridden code values.

use super::{Calculator, by_slug, job};
use crate::input::{Cell, Field, Form, Kind, Menu, Need, Options};
use crate::sheet::{FieldId, Offer};

/// Builds an offer from the fields of the calculator that it opens.
pub struct Handover(Offer);

/// An offer as the page shows it.
#[derive(Clone, Default, PartialEq)]
pub struct OfferLink {
    pub label: &'static str,
    pub link: String,
    /// The names of the overridden code values that the other calculator has no use for.
    pub left_behind: Vec<&'static str>,
}

impl Handover {
    pub fn to(calculator: &Calculator) -> Self {
        Self(Offer {
            label: "",
            calculator: calculator.slug,
            values: Vec::new(),
            suggested: Vec::new(),
            redirected: Vec::new(),
        })
    }

    pub fn number(&mut self, field: &Field, value: f64) {
        self.row(field, &[value]);
    }

    /// For a value that is only something to start from.
    pub fn suggest(&mut self, field: &Field, value: f64) {
        self.number(field, value);
        self.0.suggested.push(field.id());
    }

    pub fn number_if_any(&mut self, field: &Field, value: Option<f64>) {
        if let Some(value) = value {
            self.number(field, value);
        }
    }

    pub fn choice<T: Options>(&mut self, menu: &Menu<T>, option: T) {
        self.0.values.push((menu.field.id(), vec![option.link_key().to_owned()]));
    }

    pub fn choice_if_any<T: Options>(&mut self, menu: &Menu<T>, option: Option<T>) {
        if let Some(option) = option {
            self.choice(menu, option);
        }
    }

    /// Adds a row to a table.
    pub fn row(&mut self, table: &Field, cells: &[f64]) {
        self.0.values.push((table.id(), cells.iter().map(f64::to_string).collect()));
    }

    /// For a code value that has another field there.
    pub fn redirect(&mut self, here: &Field, there: &Field) {
        self.0.redirected.push((here.id(), Some(there.id())));
    }

    /// For a code value whose field there describes other masonry.
    pub fn leave_behind(&mut self, here: &Field) {
        self.0.redirected.push((here.id(), None));
    }

    pub fn offer(self, label: &'static str) -> Offer {
        Offer { label, ..self.0 }
    }
}

impl Calculator {
    /// `form` is the one whose sheet made the offer. What was worked out from an example's values is marked as they are.
    pub fn offer_link(&self, form: &Form, offer: &Offer) -> Option<OfferLink> {
        let target = by_slug(offer.calculator)?;
        let is_from_example = !self.example_values(form).is_empty();
        let mut carried = target.blank_form();
        for (id, texts) in &offer.values {
            let field = target.field(*id)?;
            let rows = carried.rows_mut(field.key);
            if !matches!(field.kind, Kind::Table(_)) {
                rows.clear();
            }
            rows.push(texts.iter().cloned().map(Cell::given).collect());
            if is_from_example || offer.suggested.contains(id) {
                carried.mark_as_example(field);
            }
        }
        for field in job::JOB.fields {
            *carried.rows_mut(field.key) = form.rows(field.key).to_vec();
        }
        let mut left_behind = Vec::new();
        for here in self.overridden(form) {
            let redirected = offer.redirected.iter().find(|(from, _)| *from == here.id());
            let there = redirected.map_or(Some(here.id()), |(_, to)| *to).and_then(|id| target.field(id));
            match there.filter(|there| (there.applies)(&carried)) {
                Some(there) => *carried.rows_mut(there.key) = form.rows(here.key).to_vec(),
                None => left_behind.push(here.label),
            }
        }
        Some(OfferLink { label: offer.label, link: target.link(&carried), left_behind })
    }

    fn field(&self, id: FieldId) -> Option<&'static Field> {
        self.fields().into_iter().find(|field| field.id() == id)
    }

    fn overridden(&self, form: &Form) -> Vec<&'static Field> {
        let mut fields = self.fields();
        fields.retain(|field| field.need == Need::Override && !form.is_blank(field.key, 0) && (field.applies)(form));
        fields
    }
}
