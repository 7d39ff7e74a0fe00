//! Tests through the public interface: `quetta::run` and the command line.

mod arch;
mod beam;
mod bearing;
mod bridge;
mod cases;
mod column;
mod command_line;
mod import;
mod laboratory;
mod links;
mod loadbearing;
mod materials;
mod panel;
mod pier;
mod post_tensioned;
mod project;
mod safety;
mod section;
mod shear_wall;
mod specification;
mod support;
mod wall;
