//! What goes round a page.

use leptos::prelude::*;

#[component]
pub fn Brand() -> impl IntoView {
    view! {
        <a class="brand" href="#/" aria-label="Quetta, home">
            <span class="mark" aria-hidden="true" inner_html=include_str!("../../static/icon.svg")></span>
            <span>"Quetta"</span>
        </a>
    }
}

/// A page that is not a calculator.
#[component]
pub fn PlainPage(title: &'static str, children: Children) -> impl IntoView {
    document().set_title(&format!("{title} · Quetta"));
    view! {
        <header class="toolbar">
            <Brand />
            <nav class="places">
                <a href="#/project">"Project"</a>
                <a href="#/learn">"Learn"</a>
                <a href="#/glossary">"Glossary"</a>
            </nav>
        </header>
        <main class="home">{children()}</main>
    }
}
