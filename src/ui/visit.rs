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

    /// It starts with a key made now, so that any later save can be told from those that the address already holds.
    pub fn to_state(&self) -> String {
        let lesson = self.lesson.map(|lesson| lesson.path.address(lesson.index)).unwrap_or_default();
        format!(
            "{}\n{}\n{lesson}",
            store::marked_key(store::RECENT, self.mark),
            self.in_project.as_deref().unwrap_or_default()
        )
    }

    /// The visit that is being returned to, with any edits that were saved too late to reach its address.
    pub fn resume() -> Option<(Self, Option<Opened>)> {
        let state = window().history().ok()?.state().ok()?.as_string()?;
        let mut parts = state.split('\n');
        let (written, in_project, lesson) = (parts.next()?, parts.next()?, parts.next()?);
        let is_later = |key: &String| key.as_str() > written && key.rsplit('-').next() == written.rsplit('-').next();
        let saved =
            store::keys(store::RECENT).into_iter().rfind(is_later).and_then(|key| store::get(&key)?.open().ok());
        let in_project = store::get(in_project).map(|_| in_project.to_owned());
        Some((Self::new(in_project, Lesson::at(lesson)), saved))
    }
}
