//! Why there is no verdict: what is wrong, and what is still needed.

use crate::calculators::Calculator;
use crate::input::{Field, Group};
use crate::sheet::{Problem, ProblemKind};
use crate::ui::guide::Guide;
use crate::ui::pad::Shared;
use leptos::prelude::*;

const MOST_EXPLAINED: usize = 6;

#[component]
pub fn Problems(calculator: &'static Calculator, sheet: Memo<Shared>) -> impl IntoView {
    let explained = Memo::new(move |_| {
        let sheet = sheet.read();
        let explained = sheet.problems.iter().filter(|problem| problem.kind != ProblemKind::Blank);
        explained.take(MOST_EXPLAINED).cloned().collect::<Vec<_>>()
    });
    // A table is listed once, and leads to its first blank cell.
    let blanks = Memo::new(move |_| {
        let mut blanks = sheet.read().problems.clone();
        blanks.retain(|problem| problem.kind == ProblemKind::Blank);
        blanks.dedup_by(|later, first| later.key == first.key);
        blanks
    });
    let line = move |problem: Problem| {
        view! { <p class="problem">{input_button(calculator, &problem)} " " {problem.message}</p> }
    };
    let in_group = move |group: &&'static Group| {
        let blanks = blanks.read();
        let own = blanks.iter().filter(|problem| group.fields.iter().any(|field| field.key == problem.key));
        let buttons: Vec<_> = own.map(|problem| input_button(calculator, problem)).collect();
        (!buttons.is_empty()).then(|| view! { <div><dt>{group.title}</dt><dd>{buttons}</dd></div> })
    };
    view! {
        {move || explained.get().into_iter().map(line).collect_view()}
        <Show when=move || !blanks.read().is_empty()>
            <p>"These inputs are still needed."</p>
            <dl class="needed-inputs">{move || calculator.groups.iter().map(in_group).collect_view()}</dl>
        </Show>
    }
}

fn input_button(calculator: &Calculator, problem: &Problem) -> Option<impl IntoView + use<>> {
    let field: &'static Field = calculator.fields().into_iter().find(|field| field.key == problem.key)?;
    let guide = Guide::if_on_screen();
    let cell = problem.cell;
    let go = move |_| guide.into_iter().for_each(|guide| guide.show_input(field.key, cell));
    Some(view! { <button type="button" class="inline" on:click=go>{field.label}</button> })
}
