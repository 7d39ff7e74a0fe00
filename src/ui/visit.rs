//! What an entry in the browser's history remembers beside its address, through a reload, Back and Forward.

use super::keep::store;
use crate::calculators::Opened;
use crate::calculators::lessons::Lesson;
use leptos::prelude::window;

#[derive(Clone)]
pub struct Visit {
    /// Ends the key that this visit's edits are saved under.
    pub mark: u32,
    /// The calculation's key among the project's entries.
    pub in_project: Option<String>,
    pub lesson: Option<Lesson>,
}

impl Visit {
    pub fn new(in_project: Option<String>, lesson: Option<Lesson>) -> Self {
        Self { mark: store::new_mark(), in_project, lesson }
    }

    /// Where its edits are saved.
    pub fn shelf(&self) -> &'static str {
        if self.lesson.is_some() { store::LESSONS } else { store::RECENT }
    }

    /// It starts with a key made now, so that any later save can be told from those that the address already holds.
    pub fn to_state(&self, hidden: &str) -> String {
        let key = store::marked_key(self.shelf(), self.mark);
        let in_project = self.in_project.as_deref().unwrap_or_default();
        let lesson = self.lesson.map(|lesson| lesson.path.address(lesson.index)).unwrap_or_default();
        format!("{key}\n{in_project}\n{lesson}\n{hidden}")
    }

    /// The visit that is being returned to, if this is one. `in_address` is what its address opens.
    pub fn resume(in_address: &Opened) -> Option<Resumed> {
        let state = window().history().ok()?.state().ok()?.as_string()?;
        let mut lines = state.split('\n');
        let written = lines.next()?;
        let in_project = lines.next().filter(|key| store::get(key).is_some());
        let visit = Self::new(in_project.map(str::to_owned), Lesson::at(lines.next()?));
        let hidden = lines.next().unwrap_or_default();

        let is_later = |key: &String| key.as_str() > written && key.rsplit('-').next() == written.rsplit('-').next();
        let shelf = written.split_inclusive(':').take(3).collect::<String>();
        let later = store::keys(&shelf).into_iter().rfind(is_later).and_then(|key| store::open(&key)?.ok());
        let is_restored = later.is_some();
        Some(Resumed { visit, opened: later.unwrap_or_else(|| in_address.clone().with_hidden(hidden)), is_restored })
    }
}

pub struct Resumed {
    pub visit: Visit,
    pub opened: Opened,
    /// Set if it has edits that were saved too late to reach the address.
    pub is_restored: bool,
}
