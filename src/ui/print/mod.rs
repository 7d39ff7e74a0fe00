//! Printing. The sheets are built only when the browser is about to print them.

mod sheet;

pub use sheet::PrintedSheet;

use super::dom;
use super::guide::Medium;
use leptos::ev;
use leptos::html::Div;
use leptos::mount::{UnmountHandle, mount_to};
use leptos::prelude::*;
use leptos::tachys::view::any_view::AnyViewState;
use web_sys::{FocusEvent, KeyboardEvent};

#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    Summary,
    Full,
}

#[derive(Clone, Copy)]
pub struct Printer {
    sheets: Callback<Extent, AnyView>,
    /// What was last chosen, which the browser's own Print command takes too.
    extent: StoredValue<Extent>,
}

impl Printer {
    pub fn new(sheets: impl Fn(Extent) -> AnyView + Send + Sync + 'static) -> Self {
        Self { sheets: Callback::new(sheets), extent: StoredValue::new(Extent::Full) }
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
        let _ = window().print();
    };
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
        </div>
    }
}
