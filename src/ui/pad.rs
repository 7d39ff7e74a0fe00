//! The state of one open calculation. Everything on the page derives from the form.

use super::dom;
use super::history::{DRAG, History, Place};
use super::view::{effect, memo};
use crate::calculators::{Calculator, Opened};
use crate::input::Form;
use crate::sheet::{Problem, Sheet};
use gloo::timers::callback::Timeout;
use leptos::html::Div;
use leptos::prelude::*;
use std::sync::{Arc, Weak};

/// How long after the last keystroke the parts that are off screen catch up.
const SETTLE_MS: u32 = 150;

/// A sheet that signals can hold. Two are equal only if they are the same one.
#[derive(Clone, Default)]
pub struct Shared(Arc<Sheet>);

impl PartialEq for Shared {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl std::ops::Deref for Shared {
    type Target = Sheet;
    fn deref(&self) -> &Sheet {
        &self.0
    }
}

pub struct State<'a> {
    pub form: &'a Form,
    pub sheet: &'a Sheet,
    pub last_valid: &'a Sheet,
}

struct Watcher {
    /// Dies with the view that asked for the value.
    owner: Weak<()>,
    refresh: Box<dyn FnMut(&State)>,
}

#[derive(Clone, Copy)]
pub struct Pad {
    pub calculator: &'static Calculator,
    pub form: RwSignal<Form>,
    /// Faults of the link that the user has yet to accept. While there are any, there is no verdict.
    pub link_faults: RwSignal<Vec<Problem>>,
    pub sheet: Memo<Shared>,
    /// Stays laid out, unseen, while a value is half typed, so that the page does not jump.
    pub last_valid: Memo<Shared>,
    pub is_valid: Memo<bool>,
    pub link: Memo<String>,
    /// The grid's row that is selected, there and on its chart.
    pub selected_row: RwSignal<usize>,
    /// Fires when typing pauses, and before printing.
    settled: Trigger,
    history: StoredValue<History>,
    watchers: StoredValue<Vec<Watcher>, LocalStorage>,
}

impl Pad {
    pub fn new(opened: Opened) -> Self {
        let calculator = opened.calculator;
        let (form, link_faults) = (RwSignal::new(opened.form), RwSignal::new(opened.problems));
        let sheet = memo(move || Shared(Arc::new(calculator.evaluate_unless(&link_faults.read(), &form.read()))));
        let is_valid = memo(move || sheet.read().problems.is_empty());
        let last_valid = Memo::new(
            move |last: Option<&Shared>| if is_valid.get() { sheet.get() } else { last.cloned().unwrap_or_default() },
        );
        let link = memo(move || calculator.link(&form.read()));

        let settled = Trigger::new();
        let watchers = StoredValue::new_local(Vec::new());
        let pad = Self {
            calculator,
            form,
            link_faults,
            sheet,
            last_valid,
            is_valid,
            link,
            selected_row: RwSignal::new(0),
            settled,
            history: StoredValue::default(),
            watchers,
        };
        let mut timer = None;
        effect(move || {
            pad.refresh_watchers();
            timer.replace(Timeout::new(SETTLE_MS, move || pad.settle()));
        });
        dom::on_window("beforeprint", move |_| pad.settle());
        pad
    }

    /// Changes the form, so that the change can be undone. Edits that name the same place are undone together.
    pub fn edit(self, typing_in: Option<Place>, change: &dyn Fn(&mut Form)) {
        let mut form = self.form.get_untracked();
        self.history.write_value().record(&form, typing_in);
        change(&mut form);
        self.form.set(form);
    }

    pub fn step_history(self, backwards: bool) {
        self.form.update(|form| self.history.write_value().step(form, backwards));
    }

    pub fn was_dragged(self) -> bool {
        self.history.read_value().typing_in == Some(DRAG)
    }

    pub fn is_held(self) -> bool {
        !self.link_faults.read().is_empty()
    }

    /// A value derived from the state, for the form's hundreds of controls.
    ///
    /// One effect refreshes them all. A memo apiece would cost milliseconds a keystroke in bookkeeping alone.
    pub fn watch<T: Clone + PartialEq + Send + Sync + 'static>(self, read: impl Fn(&State) -> T + 'static) -> Memo<T> {
        self.watch_boxed(Box::new(read))
    }

    fn watch_boxed<T: Clone + PartialEq + Send + Sync + 'static>(self, read: Box<dyn Fn(&State) -> T>) -> Memo<T> {
        let mut last = untrack(|| self.with_state(&read));
        let signal = RwSignal::new(last.clone());
        let is_alive = Arc::new(());
        let watcher = Watcher {
            owner: Arc::downgrade(&is_alive),
            refresh: Box::new(move |state| {
                let now = read(state);
                if now != last {
                    last = now.clone();
                    signal.set(now);
                }
            }),
        };
        on_cleanup(move || drop(is_alive));
        self.watchers.update_value(|watchers| watchers.push(watcher));
        memo(move || signal.get())
    }

    fn with_state<T>(self, read: impl FnOnce(&State) -> T) -> T {
        read(&State { form: &self.form.read(), sheet: &self.sheet.read(), last_valid: &self.last_valid.read() })
    }

    fn refresh_watchers(self) {
        self.with_state(|state| {
            let mut watchers = self.watchers.write_value();
            watchers.retain(|watcher| watcher.owner.strong_count() > 0);
            watchers.iter_mut().for_each(|watcher| (watcher.refresh)(state));
        });
    }

    /// Reads the state as it stands, and is rerun only when typing pauses.
    pub fn at_leisure<T>(self, read: impl FnOnce() -> T) -> T {
        self.settled.track();
        untrack(read)
    }

    /// The sheet for one region of the page: at once while the region is on screen, and otherwise at leisure.
    pub fn sheet_for(self, region: NodeRef<Div>) -> Memo<Shared> {
        let is_on_screen = dom::is_on_screen(region);
        memo(move || if is_on_screen.get() { self.last_valid.get() } else { self.at_leisure(|| self.last_valid.get()) })
    }

    /// Brings every region up to date now.
    pub fn settle(self) {
        self.settled.notify();
    }
}
