//! The web entry point.

fn main() {
    quetta::start();
}
