//! The frame round every page, and the choice of page from the address.

use super::address::AddressBar;
use super::view::{element, fixed, keyed, memo};
use super::{dom, page, share};
use crate::sheet::Problem;
use crate::{calculators, html};
use leptos::prelude::*;

pub fn app() -> impl IntoView {
    let address = AddressBar::new();
    // Each visit builds its page afresh, so that no field's state carries over from the last.
    let visit = RwSignal::new(0);
    dom::on_window("hashchange", move |_| {
        visit.update(|count| *count += 1);
        window().scroll_to_with_x_and_y(0.0, 0.0);
    });
    dom::on_window("click", move |event| {
        // The entry being left must hold the last keystroke, so that Back returns to it.
        if dom::closest(event, "a[href]").is_some() {
            address.flush();
        }
    });
    dom::on_window("blur", move |_| address.flush());
    dom::on_window("pagehide", move |_| address.flush());

    // A file's link may be too long for the address bar, so it does not pass through there.
    let saved = StoredValue::new(None);
    let open_saved = move |text: String| {
        saved.set_value(Some(calculators::open_saved(&text)));
        visit.update(|count| *count += 1);
    };
    let current = move |_| {
        let from_file = saved.write_value().take();
        if let Some(Ok(opened)) = &from_file {
            address.push(&if opened.problems.is_empty() {
                opened.calculator.link(&opened.form)
            } else {
                "#/".to_owned()
            });
        }
        let fragment = address.arrive();
        match from_file.map_or_else(|| calculators::open(&fragment), |opened| opened.map(Some)) {
            Ok(Some(opened)) => page::calculator(opened, address),
            Ok(None) => home(None, share::open_file(open_saved)),
            Err(problem) => home(Some(&problem), share::open_file(open_saved)),
        }
    };
    let colophon = format!(
        "Quetta {}. Everything is worked out in this browser, and nothing is sent anywhere. \
         A competent engineer must check any design.",
        crate::VERSION
    );
    vec![keyed(memo(move || vec![visit.get()]), current), element("footer", "colophon", vec![colophon.into_any()])]
}

fn home(refused: Option<&Problem>, open_file: AnyView) -> AnyView {
    document().set_title("Quetta: masonry calculations");
    let toolbar = element("header", "toolbar", vec![fixed("", html::home::brand())]);
    element("div", "", vec![toolbar, element("main", "home", vec![fixed("", html::home::home(refused)), open_file])])
}
