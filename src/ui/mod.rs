//! The page. This is the only code that touches the browser.

mod address;
mod app;
mod dom;
mod explore;
mod form;
mod grid;
mod history;
mod keep;
mod pad;
mod page;
mod patch;
mod results;
mod share;
mod view;
mod visit;

pub use grid::serve_reader;

pub fn start() {
    if let Some(placeholder) = dom::by_id("loading") {
        placeholder.remove();
    }
    leptos::mount::mount_to_body(app::app);
}
