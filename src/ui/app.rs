//! The frame round every page, and the choice of page from the address.

use super::address::AddressBar;
use super::keep::{self, store};
use super::view::{element, fixed, keyed, memo};
use super::visit::Visit;
use super::{dom, page, share};
use crate::calculators::lessons::Lesson;
use crate::calculators::{self, Opened, SavedFile, project};
use crate::html::{home, learn};
use crate::sheet::Problem;
use leptos::prelude::*;

const PROJECT: &str = "#/project";

/// Something opened from a file or from storage. Its link may be too long to pass through the address bar.
enum Arrival {
    /// With its key, if it is one of the project's.
    Calculation(Opened, Option<String>),
    /// With what the file added.
    Project(String),
    Refused(Problem),
}

pub fn app() -> impl IntoView {
    let address = AddressBar::new();
    // Each visit builds its page afresh, so that no field's state carries over from the last.
    let (visit, arrival) = (RwSignal::new(0), StoredValue::new(None));
    let go = move |to: Option<Arrival>| {
        arrival.set_value(to);
        visit.update(|count| *count += 1);
        window().scroll_to_with_x_and_y(0.0, 0.0);
    };
    dom::on_window("hashchange", move |_| go(None));
    dom::on_window("click", move |event| {
        // The entry being left must hold the last keystroke, so that Back returns to it.
        if dom::closest(event, "a[href]").is_some() {
            address.flush();
        }
        if let Some((kept, key)) =
            dom::closest_attribute(event, "data-open").and_then(|key| Some((store::get(&key)?, key)))
        {
            let key = key.starts_with(store::PROJECT).then_some(key);
            go(Some(kept.open().map_or_else(Arrival::Refused, |opened| Arrival::Calculation(opened, key))));
        }
    });
    dom::on_window("blur", move |_| address.flush());
    dom::on_window("pagehide", move |_| address.flush());

    let open_file = move |bytes: &[u8]| go(Some(from_file(bytes).unwrap_or_else(Arrival::Refused)));
    let current = move |_| {
        let arrival = arrival.write_value().take();
        route(arrival, address, &|| share::open_file(open_file))
    };
    let colophon = format!(
        "Quetta {}. Everything is worked out in this browser, and nothing is sent anywhere. \
         A competent engineer must check any design.",
        crate::VERSION
    );
    vec![keyed(memo(move || vec![visit.get()]), current), element("footer", "colophon", vec![colophon.into_any()])]
}

fn from_file(bytes: &[u8]) -> Result<Arrival, Problem> {
    let SavedFile { text, caution } = SavedFile::decode(bytes)?;
    let with_caution = |news: Option<String>| news.into_iter().chain(caution).reduce(|all, more| all + " " + &more);
    if project::is_project(&text) {
        return Ok(Arrival::Project(with_caution(Some(keep::project::take_in(&text)?)).unwrap_or_default()));
    }
    let mut opened = calculators::open_saved(&text)?;
    opened.unused = with_caution(opened.unused);
    Ok(Arrival::Calculation(opened, None))
}

fn route(arrival: Option<Arrival>, address: AddressBar, open_file: &dyn Fn() -> AnyView) -> AnyView {
    match &arrival {
        Some(Arrival::Calculation(opened, _)) if opened.problems.is_empty() => {
            address.push(&opened.calculator.link(&opened.form))
        }
        Some(Arrival::Calculation(..)) => address.push("#/"),
        Some(Arrival::Project(_)) => address.push(PROJECT),
        _ => {}
    }
    let fragment = address.arrive();
    let home = |refused: Option<&Problem>| {
        let parts = vec![fixed("", home::welcome(refused)), keep::recent_work(), fixed("", home::cards()), open_file()];
        plain("Masonry calculations", parts)
    };
    let project = |news: String| plain("Project", keep::project::page(news, open_file()));
    let lesson = Lesson::at(&fragment);
    match (arrival, fragment.as_str()) {
        (Some(Arrival::Calculation(opened, in_project)), _) => {
            page::calculator(opened, address, Visit::new(in_project, None), false)
        }
        (Some(Arrival::Project(news)), _) => project(news),
        (Some(Arrival::Refused(problem)), PROJECT) => project(format!("{} The project is unchanged.", problem.message)),
        (Some(Arrival::Refused(problem)), _) => home(Some(&problem)),
        (None, PROJECT) => project(String::new()),
        (None, "#/learn") => plain("Learn", vec![fixed("", learn::paths())]),
        (None, "#/glossary") => plain("Glossary", vec![fixed("", learn::glossary())]),
        (None, _) => match lesson.map_or_else(|| calculators::open(&fragment), |lesson| Ok(lesson.open())) {
            Ok(Some(opened)) => {
                let (visit, later) = Visit::resume().unwrap_or_else(|| (Visit::new(None, lesson), None));
                let is_restored = later.is_some();
                page::calculator(later.unwrap_or(opened), address, visit, is_restored)
            }
            Ok(None) => home(None),
            Err(problem) => home(Some(&problem)),
        },
    }
}

/// A page that is not a calculator.
fn plain(title: &str, parts: Vec<AnyView>) -> AnyView {
    document().set_title(&format!("{title} · Quetta"));
    let toolbar = element("header", "toolbar", vec![fixed("", home::brand()), fixed("places", home::places())]);
    element("div", "", vec![toolbar, element("main", "home", parts)])
}
