//! A list that is worked out afresh at each keystroke.

use leptos::prelude::*;

/// Redraws only the rows whose content has changed.
#[component]
pub fn Rows<T, V>(
    rows: impl Fn() -> Vec<T> + Send + Sync + 'static,
    show: impl Fn(T) -> V + Copy + Send + Sync + 'static,
) -> impl IntoView
where
    T: Clone + PartialEq + Send + Sync + 'static,
    V: IntoView + 'static,
{
    let rows = Memo::new(move |_| rows());
    let count = Memo::new(move |_| rows.read().len());
    let row = move |index: usize| {
        let row = Memo::new(move |_| rows.read().get(index).cloned());
        move || row.get().map(show)
    };
    view! { <For each=move || 0..count.get() key=|index| *index children=row /> }
}
