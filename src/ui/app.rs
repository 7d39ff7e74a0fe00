//! The choice of page from the address.

use super::dom;
use super::frame::PlainPage;
use super::glossary::GlossaryPage;
use super::home::HomePage;
use super::keep::{ProjectPage, UnstoredNotice};
use super::page::CalculatorPage;
use super::router::{Arrival, Router};
use super::visit::Visit;
use crate::calculators;
use crate::calculators::lessons::Lesson;
use crate::html::learn;
use crate::sheet::Problem;
use leptos::prelude::*;
use web_sys::MouseEvent;

const PROJECT: &str = "#/project";

#[component]
pub fn App() -> impl IntoView {
    let router = Router::provide();
    // The entry being left must hold the last keystroke, so that Back returns to it.
    let before_links = move |event: MouseEvent| {
        if dom::closest(&event, "a[href]").is_some() {
            router.flush();
        }
    };
    let visits = Memo::new(move |count: Option<&usize>| {
        router.track();
        count.map_or(0, |count| count + 1)
    });
    // Each visit builds its page afresh, so that no field's state carries over from the last.
    view! {
        <div on:click=before_links>
            <For each=move || [visits.get()] key=|visit| *visit children=move |_| untrack(|| page(router)) />
        </div>
        <UnstoredNotice />
        <footer class="colophon">
            "Quetta " {crate::VERSION} ". Everything is worked out in this browser, and nothing is sent anywhere. "
            "A competent engineer must check any design."
        </footer>
    }
}

fn page(router: Router) -> AnyView {
    let (address, arrival) = (router.address, router.take_arrival());
    match &arrival {
        Some(Arrival::Calculation(opened, _)) if opened.problems.is_empty() => {
            address.push(&opened.calculator.link(&opened.form))
        }
        Some(Arrival::Calculation(..)) => address.push("#/"),
        Some(Arrival::Project(_)) => address.push(PROJECT),
        Some(Arrival::Refused(_)) | None => {}
    }
    let fragment = address.arrive();
    let home = |refused: Option<Problem>| view! { <HomePage refused /> }.into_any();
    let project = |news: String| view! { <ProjectPage news /> }.into_any();
    let calculator = |opened, visit, is_restored| view! { <CalculatorPage opened visit is_restored /> }.into_any();
    let lesson = Lesson::at(&fragment);
    match (arrival, fragment.as_str()) {
        (Some(Arrival::Calculation(opened, in_project)), _) => calculator(opened, Visit::new(in_project, None), false),
        (Some(Arrival::Project(news)), _) => project(news),
        (Some(Arrival::Refused(problem)), PROJECT) => project(format!("{} The project is unchanged.", problem.message)),
        (Some(Arrival::Refused(problem)), _) => home(Some(problem)),
        (None, PROJECT) => project(String::new()),
        (None, "#/learn") => {
            view! { <PlainPage title="Learn"><div inner_html=learn::paths().0></div></PlainPage> }.into_any()
        }
        (None, "#/glossary") => view! { <GlossaryPage /> }.into_any(),
        (None, _) => match lesson.map_or_else(|| calculators::open(&fragment), |lesson| Ok(lesson.open())) {
            Ok(Some(opened)) => match Visit::resume(&opened) {
                Some(resumed) => calculator(resumed.opened, resumed.visit, resumed.is_restored),
                None => calculator(opened, Visit::new(None, lesson), false),
            },
            Ok(None) => home(None),
            Err(problem) => home(Some(problem)),
        },
    }
}
