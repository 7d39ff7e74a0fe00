//! The governing result that a shared link records, so that a later release can say if its own differs.

use super::{Calculator, Opened};
use crate::input::Form;
use crate::input::link::{RECORD_KEY, excerpt};
use crate::sheet::number::brief;
use crate::sheet::{Sheet, Verdict};

impl Calculator {
    /// The verdict, then the key and value of the governing check or, where there is none, of the first result.
    fn record(&self, sheet: &Sheet) -> String {
        let check = sheet.governing().map(|check| (&check.key, check.utilisation_text().unwrap_or_default()));
        let result = self
            .results
            .iter()
            .find_map(|key| sheet.quantity(key))
            .map(|quantity| (&quantity.key, brief(quantity.value).plain()));
        let figure = check.or(result).map(|(key, value)| format!(",{key},{value}")).unwrap_or_default();
        format!("{}{}", sheet.verdict().word(), figure.trim_end_matches(','))
    }

    /// The link to give to someone else. `sheet` is the form's own.
    pub fn shared_link(&self, form: &Form, sheet: &Sheet) -> String {
        let link = self.link(form);
        match link.split_once('&').filter(|_| sheet.verdict() != Verdict::Invalid) {
            Some((head, inputs)) => format!("{head}&{RECORD_KEY}={}&{inputs}", self.record(sheet)),
            None => link,
        }
    }
}

impl Opened {
    /// Gives both results, if that of today's `sheet` is not the one that the link recorded.
    pub fn change(&self, sheet: &Sheet) -> Option<String> {
        let then = self.record.as_ref().filter(|_| self.problems.is_empty())?;
        let now = self.calculator.record(sheet);
        let in_words = |record: &str| {
            let mut parts = record.splitn(3, ',').map(excerpt);
            let (verdict, key, value) = (parts.next().unwrap_or_default(), parts.next(), parts.next());
            let Some(key) = key else { return verdict };
            let title = sheet.checks.iter().find(|check| check.key == key).map(|check| check.title.as_str());
            let name = title.or_else(|| sheet.quantity(&key).map(|quantity| quantity.name)).unwrap_or(&key);
            format!("{verdict} ({})", format!("{name} {}", value.unwrap_or_default()).trim_end())
        };
        (*then != now && !sheet.is_waiting).then(|| {
            format!(
                "The result has changed. When shared, these inputs gave: {}. Today they give: {}.",
                in_words(then),
                in_words(&now)
            )
        })
    }
}
