//! Content that is worked out afresh at each keystroke, and redrawn only where it differs.

use leptos::prelude::*;

/// A row keeps its elements, and `show` binds them to whatever comes to stand in its place.
#[component]
pub fn Rows<T, V>(
    rows: impl Fn() -> Vec<T> + Send + Sync + 'static,
    show: impl Fn(Memo<T>) -> V + Copy + Send + Sync + 'static,
) -> impl IntoView
where
    T: Clone + Default + PartialEq + Send + Sync + 'static,
    V: IntoView + 'static,
{
    let rows = Memo::new(move |_| rows());
    let count = Memo::new(move |_| rows.read().len());
    let row = move |index: usize| show(Memo::new(move |_| rows.read().get(index).cloned().unwrap_or_default()));
    view! { <For each=move || 0..count.get() key=|index| *index children=row /> }
}

/// One piece of a whole. Leptos sets `inner_html` whenever it is told of a change, so it must not be told of the rest.
pub fn piece<T: Send + Sync + 'static>(whole: Memo<T>, read: fn(&T) -> String) -> Memo<String> {
    Memo::new(move |_| read(&whole.read()))
}

/// An attribute's value, or none if it is empty.
pub fn unless_empty(text: Memo<String>) -> Option<String> {
    Some(text.get()).filter(|text| !text.is_empty())
}
