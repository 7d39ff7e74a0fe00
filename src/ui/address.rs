//! Keeps the address bar in step with the inputs.
//!
//! Safari throws if `replaceState` is called often, so writes wait for a pause in typing, and a failure is only retried.

use super::visit::Visit;
use crate::input::link::LONGEST_LINK;
use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

const PAUSE_MS: u32 = 350;
const RETRY_MS: u32 = 5000;

#[derive(Default)]
struct State {
    /// The fragment of the history entry that the page is showing.
    shown: String,
    pending: Option<String>,
    timer: Option<Timeout>,
    visit: Option<Visit>,
    /// What the form holds that its link leaves out.
    hidden: String,
}

#[derive(Clone, Copy)]
pub struct AddressBar(StoredValue<State, LocalStorage>);

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The page's own address with another fragment.
pub fn absolute(fragment: &str) -> String {
    let href = window().location().href().unwrap_or_default();
    format!("{}{fragment}", href.split('#').next().unwrap_or_default())
}

/// A link too long to open is cut after its checksum. Reloading then says so, and never shows older inputs as current.
fn fitted(fragment: &str) -> &str {
    if fragment.len() > LONGEST_LINK { fragment.split('&').next().unwrap_or_default() } else { fragment }
}

impl AddressBar {
    pub fn new() -> Self {
        Self(StoredValue::new_local(State::default()))
    }

    /// Drops any write meant for the entry just left, and returns the new fragment.
    pub fn arrive(self) -> String {
        self.0.set_value(State { shown: fragment(), ..State::default() });
        fragment()
    }

    /// Has the present entry remember a visit, and show `fragment` if there is one.
    pub fn remember(self, visit: Visit, fragment: Option<&str>) {
        self.0.update_value(|state| {
            let fragment = fragment.map(|fragment| fitted(fragment).to_owned()).or(state.pending.take());
            (state.visit, state.pending) = (Some(visit), fragment.or(Some(state.shown.clone())));
        });
        self.flush();
    }

    /// It is written with the next fragment.
    pub fn set_hidden(self, hidden: String) {
        self.0.update_value(|state| state.hidden = hidden);
    }

    pub fn show(self, fragment: String) {
        self.0.update_value(|state| state.pending = Some(fitted(&fragment).to_owned()));
        self.flush_after(PAUSE_MS);
    }

    /// Starts a new entry in the history.
    pub fn push(self, fragment: &str) {
        let _ = window()
            .history()
            .and_then(|history| history.push_state_with_url(&JsValue::NULL, "", Some(fitted(fragment))));
    }

    pub fn flush(self) {
        // If the fragment has moved, Back was pressed and its event has yet to arrive.
        let Some(pending) = self.0.with_value(|state| state.pending.clone().filter(|_| state.shown == fragment()))
        else {
            return;
        };
        let visit = self.0.with_value(|state| state.visit.as_ref().map(|visit| visit.to_state(&state.hidden))).into();
        match window().history().and_then(|history| history.replace_state_with_url(&visit, "", Some(&pending))) {
            Ok(()) => self.0.update_value(|state| (state.shown, state.pending) = (fragment(), None)),
            Err(_) => self.flush_after(RETRY_MS),
        }
    }

    fn flush_after(self, delay: u32) {
        self.0.update_value(|state| state.timer = Some(Timeout::new(delay, move || self.flush())));
    }
}
