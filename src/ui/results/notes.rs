//! What the verdict does not cover, and what it rests on.

use crate::sheet::{CodeValue, Sheet, Status};
use crate::ui::dom;
use crate::ui::pad::Pad;
use leptos::prelude::*;

fn list(pad: Pad, title: &'static str, notes: fn(&Sheet) -> &Vec<String>) -> impl IntoView {
    let items =
        move || notes(&pad.last_valid.read()).iter().map(|note| view! { <li>{note.clone()}</li> }).collect_view();
    view! {
        <div class="notes" hidden=move || notes(&pad.last_valid.read()).is_empty()>
            <h3>{title}</h3>
            <ul>{items}</ul>
        </div>
    }
}

pub fn limits(pad: Pad) -> impl IntoView {
    view! { <div class="limits">{list(pad, "Advice", |sheet| &sheet.advice)}{list(pad, "Not checked", |sheet| &sheet.not_checked)}</div> }
}

pub fn grounds(pad: Pad) -> impl IntoView {
    let rules = move |status: Status| {
        let rules = Memo::new(move |_| pad.last_valid.read().rules_with(status).join("; "));
        view! { <p hidden=move || rules.read().is_empty()><strong>"Rules that are " {status.label()} ": "</strong>{rules} "."</p> }
    };
    view! {
        <section class="grounds">
            <h2>"What this rests on"</h2>
            {list(pad, "Assumptions", |sheet| &sheet.assumptions)}
            <div class="notes" hidden=move || pad.last_valid.read().values_to_confirm().next().is_none()>
                <h3>"Code values to confirm"</h3>
                <table>
                    <thead><tr><th>"Quantity"</th><th>"Value"</th><th>"Source"</th><th>"Status"</th></tr></thead>
                    <tbody>{move || pad.last_valid.read().values_to_confirm().map(code_value).collect_view()}</tbody>
                </table>
            </div>
            {rules(Status::SecondHand)}
            {rules(Status::Unverified)}
        </section>
    }
}

fn code_value(value: &CodeValue) -> impl IntoView + use<> {
    let used = &value.used;
    view! {
        <tr>
            <td>{used.name}</td>
            <td><span data-ref=used.key.clone()>{dom::symbol(&used.symbol)} " = " {used.value_text()}</span></td>
            <td>{value.source.edition}</td>
            <td>{value.standing()}</td>
        </tr>
    }
}
