//! The worker that reads imported files for the page.

fn main() {
    quetta::serve_reader();
}
