//! The list of calculators.

use super::{app, share};
use crate::calculators::{self, Calculator, Example};
use crate::sheet::Problem;
use leptos::prelude::*;

/// `refused` says why the address did not open a calculator.
pub fn home(refused: Option<Problem>) -> impl IntoView {
    document().set_title("Quetta: masonry calculations");
    let notice = refused.map(|problem| {
        view! {
            <div class="notice" role="alert" data-verdict="invalid">
                <strong>"This link cannot be opened"</strong>
                <p>{problem.message}</p>
            </div>
        }
    });
    view! {
        <header class="toolbar">{app::brand()}</header>
        <main class="home">
            {notice}
            <h1>"Masonry calculations that show their working"</h1>
            <p class="lead">
                "Design to BS 5628-2 or Eurocode 6. The verdict, the drawings and every step follow as you type, "
                "and the link holds the whole calculation."
            </p>
            <div class="cards">{calculators::ALL.iter().map(|calculator| card(calculator)).collect_view()}</div>
            {share::open_file()}
        </main>
    }
}

fn card(calculator: &'static Calculator) -> impl IntoView {
    let example = |example: &Example| view! { <li><a href=calculator.example_link(example)>{example.name}</a></li> };
    let sketch = format!("<svg viewBox=\"0 0 160 90\" aria-hidden=\"true\">{}</svg>", calculator.sketch);
    view! {
        <article class="card">
            <a class="card-head" href=format!("#/v1/{}", calculator.slug)>
                <div class="sketch" inner_html=sketch></div>
                <h2>{calculator.title}</h2>
                <p>{calculator.summary}</p>
            </a>
            <h3>"Worked examples"</h3>
            <ul>{calculator.examples.iter().map(example).collect_view()}</ul>
        </article>
    }
}
