//! The page. This is the only code that touches the browser.

mod address;
mod app;
mod dom;
mod explore;
mod files;
mod form;
mod frame;
mod glossary;
mod grid;
mod guide;
mod history;
mod home;
mod keep;
mod pad;
mod page;
mod print;
mod results;
mod router;
mod share;
mod solver;
mod visit;
mod worker;

pub use grid::serve_reader;
pub use solver::serve_solver;

pub fn start() {
    console_error_panic_hook::set_once();
    if let Some(placeholder) = dom::by_id("loading") {
        placeholder.remove();
    }
    leptos::mount::mount_to_body(app::App);
}
