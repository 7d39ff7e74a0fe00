//! Says so when work could not be stored.

use super::store;
use crate::ui::router::Router;
use leptos::prelude::*;

/// It floats over every page, wherever that is scrolled to. Once closed, it comes back on the next page.
#[component]
pub fn UnstoredNotice() -> impl IntoView {
    let router = Router::here();
    let is_closed = RwSignal::new(false);
    Effect::new(move || {
        router.track();
        is_closed.set(false);
    });
    view! {
        <div role="status">
            <Show when=move || store::has_unstored() && !is_closed.get()>
                <div class="notice unstored">
                    <p>
                        "This browser’s storage is full or blocked, so some work will be lost when this page closes. "
                        "Copy its link, or save the project as a file."
                    </p>
                    <button type="button" class="remove" aria-label="Close the notice" on:click=move |_| is_closed.set(true)>
                        "×"
                    </button>
                </div>
            </Show>
        </div>
    }
}

/// Beside an entry in a list of kept work.
#[component]
pub fn UnstoredMark(key: String) -> impl IntoView {
    move || {
        store::is_unstored(&key)
            .then(|| view! { <span class="not-kept">"Not stored: lost when this page closes"</span> })
    }
}
