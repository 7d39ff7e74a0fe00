//! The worker that runs the cone solver for the page.

fn main() {
    quetta::serve_solver();
}
