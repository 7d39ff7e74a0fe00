//! Building blocks for views.
//!
//! Leptos compiles its machinery afresh for every closure type in a view. These take boxed closures and memos,
//! so that it is compiled once, which keeps the Wasm small.

use super::patch::Patched;
use leptos::html::Div;
use leptos::prelude::*;
use maud::Markup;
use std::sync::Arc;
use web_sys::{Element, Event, File, HtmlInputElement, MouseEvent};

type Derive<T> = Box<dyn Fn() -> T + Send + Sync>;

/// A derived value, which notifies only when it changes.
pub fn memo<T: PartialEq + Send + Sync + 'static>(derive: impl Fn() -> T + Send + Sync + 'static) -> Memo<T> {
    fn boxed<T: PartialEq + Send + Sync + 'static>(derive: Derive<T>) -> Memo<T> {
        Memo::new(move |_| derive())
    }
    boxed(Box::new(derive))
}

/// Runs after the view is in the page, and again when anything that it reads changes.
pub fn effect(run: impl FnMut() + 'static) {
    fn boxed(run: Box<dyn FnMut()>) {
        Effect::new(run);
    }
    boxed(Box::new(run));
}

pub fn fixed(class: &'static str, markup: Markup) -> AnyView {
    view! { <div class=class inner_html=markup.0></div> }.into_any()
}

/// Markup that follows whatever it reads.
pub fn live(class: &'static str, markup: impl Fn() -> Markup + Send + Sync + 'static) -> AnyView {
    fn boxed(class: &'static str, markup: Derive<Markup>) -> AnyView {
        let mut patched = None;
        managed(
            class,
            Box::new(move |holder| patched.get_or_insert_with(|| Patched::new(holder.clone())).show(markup().0)),
        )
    }
    boxed(class, Box::new(markup))
}

/// A run of blocks, so that a change in the structure of one does not disturb the rest.
pub fn blocks(class: &'static str, markup: impl Fn() -> Vec<Markup> + Send + Sync + 'static) -> AnyView {
    fn boxed(class: &'static str, markup: Derive<Vec<Markup>>) -> AnyView {
        let mut shown: Vec<Patched> = Vec::new();
        let update = move |holder: &Element| {
            let wanted = markup();
            shown.drain(wanted.len().min(shown.len())..).for_each(|spare| spare.element.remove());
            while let Some(element) =
                (shown.len() < wanted.len()).then(|| document().create_element("div").ok()).flatten()
            {
                let _ = holder.append_child(&element);
                shown.push(Patched::new(element));
            }
            shown.iter_mut().zip(wanted).for_each(|(block, markup)| block.show(markup.0));
        };
        managed(class, Box::new(update))
    }
    boxed(class, Box::new(markup))
}

/// An element whose content `update` looks after.
fn managed(class: &'static str, mut update: Box<dyn FnMut(&Element)>) -> AnyView {
    let node = NodeRef::<Div>::new();
    effect(move || {
        if let Some(holder) = node.get() {
            update(&holder);
        }
    });
    view! { <div class=class node_ref=node></div> }.into_any()
}

/// One child for each key. A child is built once, and lives as long as its key is listed.
pub fn keyed(keys: Memo<Vec<usize>>, child: impl Fn(usize) -> AnyView + Send + Sync + 'static) -> AnyView {
    fn shared(keys: Memo<Vec<usize>>, child: Arc<dyn Fn(usize) -> AnyView + Send + Sync>) -> AnyView {
        view! { <For each=move || keys.get() key=|key| *key children=move |key| untrack(|| child(key)) /> }.into_any()
    }
    shared(keys, Arc::new(child))
}

pub fn repeat(
    count: impl Fn() -> usize + Send + Sync + 'static,
    child: impl Fn(usize) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    keyed(memo(move || (0..count()).collect()), child)
}

pub fn when(
    is_shown: impl Fn() -> bool + Send + Sync + 'static,
    child: impl Fn() -> AnyView + Send + Sync + 'static,
) -> AnyView {
    repeat(move || usize::from(is_shown()), move |_| child())
}

pub fn element(tag: &'static str, class: &'static str, children: Vec<AnyView>) -> AnyView {
    leptos::html::custom(tag).class(class).child(children).into_any()
}

pub fn text(words: impl Fn() -> String + Send + Sync + 'static) -> AnyView {
    memo(words).into_any()
}

/// `spoken` names a button whose label is only a sign.
pub fn button(class: &'static str, label: &str, spoken: Option<String>, mut press: impl FnMut() + 'static) -> AnyView {
    fn boxed(class: &'static str, label: String, spoken: Option<String>, press: Box<dyn FnMut(MouseEvent)>) -> AnyView {
        view! { <button type="button" class=class aria-label=spoken on:click=press>{label}</button> }.into_any()
    }
    boxed(class, label.to_owned(), spoken, Box::new(move |_| press()))
}

pub fn file_picker(label: &'static str, accept: &'static str, chosen: Box<dyn Fn(File)>) -> AnyView {
    let change = move |event: Event| {
        let input = event_target::<HtmlInputElement>(&event);
        input.files().and_then(|files| files.get(0)).into_iter().for_each(&chosen);
        // So that choosing the same file again is a change too.
        input.set_value("");
    };
    view! { <label class="button">{label}<input class="unseen" type="file" accept=accept on:change=change /></label> }
        .into_any()
}
