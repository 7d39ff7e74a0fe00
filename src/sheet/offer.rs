//! A result that one tap carries into another calculator. `calculators::Handover` builds one.

use super::FieldId;

#[derive(Clone)]
pub struct Offer {
    pub label: &'static str,
    pub calculator: &'static str,
    /// Each field's text, or the cells of one more row of a table.
    pub values: Vec<(FieldId, Vec<String>)>,
    /// Those of the values that nobody entered or worked out. They are marked as an example's are.
    pub suggested: Vec<FieldId>,
    /// Overridden code values that go into another field there, or into none. The rest go into their own.
    pub redirected: Vec<(FieldId, Option<FieldId>)>,
}
