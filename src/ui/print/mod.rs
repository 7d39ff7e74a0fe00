//! Printing. The sheets are built only when the browser is about to print them.

mod sheet;

pub use sheet::PrintedSheet;

use super::guide::Medium;
use super::{dom, solver};
use leptos::ev;
use leptos::html::Div;
use leptos::mount::{UnmountHandle, mount_to};
use leptos::prelude::*;
use leptos::tachys::view::any_view::AnyViewState;
use leptos::task::spawn_local;
use web_sys::{FocusEvent, KeyboardEvent};

#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    Summary,
    Full,
}

#[derive(Clone, Copy)]
pub struct Printer {
    /// Asks the solver all that the sheets will.
    work: Callback<()>,
    sheets: Callback<Extent, AnyView>,
    /// What was last chosen, which the browser's own Print command takes too.
    extent: StoredValue<Extent>,
    /// While printing waits for the solver, the share that is solved.
    progress: RwSignal<Option<f64>>,
    /// How often printing was begun or cancelled. Only the latest goes on.
    requests: StoredValue<u32>,
}

impl Printer {
    pub fn new(
        work: impl Fn() + Send + Sync + 'static,
        sheets: impl Fn(Extent) -> AnyView + Send + Sync + 'static,
    ) -> Self {
        Self {
            work: Callback::new(move |()| untrack(&work)),
            sheets: Callback::new(sheets),
            extent: StoredValue::new(Extent::Full),
            progress: RwSignal::new(None),
            requests: StoredValue::new(0),
        }
    }

    fn cancel(self) {
        *self.requests.write_value() += 1;
        self.progress.set(None);
    }

    fn print_once_solved(self) {
        self.cancel();
        let request = self.requests.get_value();
        let is_wanted = move |share: f64| {
            let is_latest = self.requests.try_get_value() == Some(request);
            if is_latest && self.progress.get_untracked() != Some(share) {
                self.progress.set(Some(share));
            }
            is_latest
        };
        spawn_local(async move {
            let Some(_answers) = solver::solve_for(|| self.work.run(()), is_wanted).await else { return };
            self.progress.set(None);
            let _ = window().print();
        });
    }
}

/// Holds the sheets, which are all that is printed of its page.
///
/// A signal's effects would run after the browser had laid the pages out, so the sheets are mounted at once instead.
/// They stay until the next print, because a phone goes on laying out after `afterprint`.
#[component]
pub fn Paper(printer: Printer) -> impl IntoView {
    let holder = NodeRef::<Div>::new();
    let mounted = StoredValue::new_local(None::<UnmountHandle<AnyViewState>>);
    dom::on_window(ev::beforeprint, move |_| {
        let sheets = move || {
            provide_context(Medium::Paper);
            untrack(|| printer.sheets.run(printer.extent.get_value()))
        };
        drop(mounted.write_value().take());
        mounted.set_value(holder.get_untracked().map(|holder| mount_to(holder.into(), sheets)));
    });
    view! { <div class="paper" node_ref=holder></div> }
}

#[component]
pub fn PrintMenu(label: &'static str, printer: Printer) -> impl IntoView {
    let (is_open, holder) = (RwSignal::new(false), NodeRef::<Div>::new());
    let print = move |extent: Extent| {
        is_open.set(false);
        printer.extent.set_value(extent);
        printer.print_once_solved();
    };
    dom::on_window(ev::keydown, move |event| {
        let is_plain_command = (event.ctrl_key() || event.meta_key()) && !event.shift_key() && !event.alt_key();
        if is_plain_command && dom::property(&event, "key") == "p" {
            event.prevent_default();
            printer.print_once_solved();
        }
    });
    // Safari gives a pressed button no focus, so the menu stays open when the focus goes nowhere.
    let close_if_left = move |event: FocusEvent| {
        let gained = event.related_target().map(wasm_bindgen::JsCast::unchecked_into::<web_sys::Node>);
        if gained.is_some() && holder.get_untracked().is_some_and(|holder| !holder.contains(gained.as_ref())) {
            is_open.set(false);
        }
    };
    let close_on_escape = move |event: KeyboardEvent| is_open.update(|open| *open &= event.key() != "Escape");
    view! {
        <div class="print-menu" tabindex="-1" node_ref=holder on:focusout=close_if_left on:keydown=close_on_escape>
            <button
                type="button"
                aria-expanded=move || is_open.get().to_string()
                on:click=move |_| is_open.update(|open| *open = !*open)
            >
                {label}
            </button>
            <div class="toast" hidden=move || !is_open.get()>
                <button type="button" on:click=move |_| print(Extent::Summary)>
                    <strong>"Summary"</strong>
                    <small>"Inputs, drawing and checks"</small>
                </button>
                <button type="button" on:click=move |_| print(Extent::Full)>
                    <strong>"Full working"</strong>
                    <small>"With every figure and step"</small>
                </button>
            </div>
            <div role="status">
                <Show when=move || printer.progress.read().is_some()>
                    <div class="toast solving">
                        <p>"Printing will start when the solver has finished."</p>
                        <progress class="waiting" aria-label="Solved so far" value=printer.progress></progress>
                        <button type="button" on:click=move |_| printer.cancel()>"Cancel"</button>
                    </div>
                </Show>
            </div>
        </div>
    }
}
