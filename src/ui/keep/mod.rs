//! Keeping work: each edited calculation is saved as it changes, and may be added to the project.

mod bar;
mod project;
pub mod project_file;
mod recent;
pub mod store;

pub use bar::KeepBar;
pub use project::ProjectPage;
pub use recent::RecentWork;
