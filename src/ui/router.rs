//! Moves from page to page, and sees that the last keystroke is kept on the way.

use super::address::AddressBar;
use super::dom;
use super::keep::{self, store};
use crate::calculators::{self, Opened, SavedFile, project};
use crate::sheet::Problem;
use leptos::ev;
use leptos::prelude::*;

/// Something opened from a file, the clipboard or storage. Its link may be too long to pass through the address bar.
pub enum Arrival {
    /// With its key, if it is one of the project's.
    Calculation(Opened, Option<String>),
    /// With what the file added.
    Project(String),
    Refused(Problem),
}

#[derive(Clone, Copy)]
pub struct Router {
    pub address: AddressBar,
    moved: Trigger,
    arrival: StoredValue<Option<Arrival>>,
    save_edits: StoredValue<Option<Callback<()>>>,
}

impl Router {
    pub fn provide() -> Self {
        let router = Self {
            address: AddressBar::new(),
            moved: Trigger::new(),
            arrival: StoredValue::new(None),
            save_edits: StoredValue::new(None),
        };
        dom::on_window(ev::hashchange, move |_| router.go(None));
        dom::on_window(ev::blur, move |_| router.flush());
        // A reload forgets the visit if its address is rewritten this late.
        dom::on_window(ev::beforeunload, move |_| router.store_edits());
        dom::on_window(ev::pagehide, move |_| router.flush());
        provide_context(router);
        router
    }

    pub fn here() -> Self {
        expect_context()
    }

    /// Subscribes to moves.
    pub fn track(self) {
        self.moved.track();
    }

    /// `None` means that the address says where to go.
    pub fn take_arrival(self) -> Option<Arrival> {
        self.arrival.write_value().take()
    }

    pub fn before_leaving(self, save_edits: Callback<()>) {
        self.save_edits.set_value(Some(save_edits));
    }

    /// Writes what is waiting for a pause in typing.
    pub fn flush(self) {
        self.address.flush();
        self.store_edits();
    }

    fn store_edits(self) {
        if let Some(save_edits) = self.save_edits.get_value() {
            save_edits.try_run(());
        }
    }

    fn go(self, to: Option<Arrival>) {
        self.flush();
        self.arrival.set_value(to);
        self.moved.notify();
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    pub fn open_stored(self, key: &str) {
        let Some(kept) = store::open(key) else { return };
        let in_project = key.starts_with(store::PROJECT).then(|| key.to_owned());
        self.go(Some(kept.map_or_else(Arrival::Refused, |opened| Arrival::Calculation(opened, in_project))));
    }

    pub fn open_calculation(self, opened: Opened) {
        self.go(Some(Arrival::Calculation(opened, None)));
    }

    pub fn open_file(self, bytes: &[u8]) {
        self.go(Some(from_file(bytes).unwrap_or_else(Arrival::Refused)));
    }
}

fn from_file(bytes: &[u8]) -> Result<Arrival, Problem> {
    let SavedFile { text, caution } = SavedFile::decode(bytes)?;
    let with_caution = |news: Option<String>| news.into_iter().chain(caution).reduce(|all, more| all + " " + &more);
    if project::is_project(&text) {
        return Ok(Arrival::Project(with_caution(Some(keep::project_file::take_in(&text)?)).unwrap_or_default()));
    }
    let mut opened = calculators::open_saved(&text)?;
    opened.unused = with_caution(opened.unused);
    Ok(Arrival::Calculation(opened, None))
}
