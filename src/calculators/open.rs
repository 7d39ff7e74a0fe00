//! From an address to a calculator with its form filled in.

use super::{Calculator, Example};
use crate::input::link::{Contents, LARGEST_FILE, LONGEST_LINK, Link, excerpt};
use crate::input::{Form, hidden};
use crate::sheet::{Problem, Sheet};

#[derive(Clone)]
pub struct Opened {
    pub calculator: &'static Calculator,
    pub form: Form,
    /// Faults of the link. There is no verdict until the user accepts the inputs despite them.
    pub problems: Vec<Problem>,
    /// Says which of the link's inputs play no part.
    pub unused: Option<String>,
    /// The governing result when the link was shared.
    pub record: Option<String>,
    /// Set when the link had no inputs of its own.
    pub example: Option<&'static Example>,
}

/// `None` is the home page.
pub fn open(address: &str) -> Result<Option<Opened>, Problem> {
    if address.len() > LONGEST_LINK {
        return Err(Problem::new("link", "This link is longer than the limit of 64 kB."));
    }
    open_any_length(address)
}

pub(super) fn limit_file(size: usize) -> Result<(), Problem> {
    if size > LARGEST_FILE { Err(Problem::new("file", "This is larger than the limit of 2 MB.")) } else { Ok(()) }
}

/// Opens the link in a saved file, or in pasted text.
pub fn open_saved(text: &str) -> Result<Opened, Problem> {
    limit_file(text.len())?;
    open_any_length(text)?.ok_or_else(|| Problem::new("file", "There is no Quetta link in this."))
}

fn open_any_length(address: &str) -> Result<Option<Opened>, Problem> {
    let Some(link) = Link::parse(address)? else { return Ok(None) };
    let calculator = super::by_slug(&link.calculator).ok_or_else(|| {
        let name = excerpt(&link.calculator);
        Problem::new("calculator", format!("There is no calculator called “{name}”. The link may have been cut short."))
    })?;
    let example = calculator.examples.first().filter(|_| link.has_no_inputs());
    let Contents { form, problems, unused } = match example {
        Some(example) => Contents { form: calculator.example_form(example), ..Contents::default() },
        None => link.read(&calculator.fields()),
    };
    let unused = (!unused.is_empty()).then(|| {
        format!(
            "The link gives inputs that do not apply to its other choices, and are not used: {}.",
            unused.join(", ")
        )
    });
    Ok(Some(Opened { calculator, form, problems, unused, record: link.record, example }))
}

impl Opened {
    /// Puts back what was behind its menus when it was last open on this device.
    pub fn with_hidden(mut self, hidden: &str) -> Self {
        hidden::restore(&self.calculator.fields(), &mut self.form, hidden);
        self
    }

    /// Enough for a verdict and what governs it, in a list of many calculations.
    pub fn judge(&self) -> Sheet {
        if self.problems.is_empty() { self.calculator.judge(&self.form) } else { Sheet::invalid(self.problems.clone()) }
    }

    pub fn sheet(&self) -> Sheet {
        self.calculator.evaluate_unless(&self.problems, &self.form)
    }

    /// The sheet, with what there is to say about the link among its advice.
    pub fn evaluate(&self) -> Sheet {
        let mut sheet = self.sheet();
        let change = self.change(&sheet);
        sheet.advice.extend(self.unused.clone().into_iter().chain(change));
        sheet
    }
}
