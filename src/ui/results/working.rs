//! The working: each step as formula, numbers and result.

use crate::sheet::notation::{Show, mathml, mathml_symbol};
use crate::sheet::{Part, Status, Step};
use crate::ui::dom;
use crate::ui::pad::Pad;
use leptos::prelude::*;

pub fn working(pad: Pad) -> impl IntoView {
    let part = move |part: &Part| {
        let steps = part.steps.iter().map(|own| step(own, pad.is_valid.get() && pad.calculator.is_result(own)));
        view! { <h3>{part.title.clone()}</h3> {steps.collect_view()} }
    };
    view! {
        <section class="working">
            <h2>"Working"</h2>
            <p class="hint">
                <span class="screen-only">"Tap a symbol to see what it is. "</span>
                "In a min or max, the limit that governs is underlined."
            </p>
            {move || pad.last_valid.read().parts.iter().filter(|part| !part.steps.is_empty()).map(part).collect_view()}
        </section>
    }
}

fn step(step: &Step, is_result: bool) -> impl IntoView + use<> {
    let result = &step.result;
    let forms = step.forms();
    let form = |wants_symbols: bool| {
        let found = forms.iter().copied().find(|(_, show)| (*show == Show::Symbols) == wants_symbols);
        found
            .map(|(formula, show)| format!("<span class=\"equals\">=</span>{}", mathml(formula, show)))
            .unwrap_or_default()
    };
    let source = step.source.map(|source| match source.status {
        Status::Published => source.citation(),
        status => format!("{} ({})", source.citation(), status.short_label()),
    });
    view! {
        <div class="step" id=dom::step_id(&result.key) tabindex="-1">
            <p class="step-head"><strong>{result.name}</strong> " " <span class="why">{step.why}</span></p>
            <div class="equation">
                <span class="lhs" inner_html=mathml_symbol(result)></span>
                <span class="rhs">
                    <span class="formula" inner_html=form(true)></span>
                    <span class="substitution" inner_html=form(false)></span>
                    <span class="result">
                        <span class="equals">"="</span>
                        <strong data-key=is_result.then(|| result.key.clone()) data-value=is_result.then(|| result.value.to_string())>
                            {dom::number(&result.value_text())}
                        </strong>
                    </span>
                    <span class="method">{step.method()}</span>
                </span>
            </div>
            <p class="source">{source}</p>
        </div>
    }
}
