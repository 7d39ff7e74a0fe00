//! Keeping work: each edited calculation is saved as it changes, and may be added to the project.

mod bar;
mod project;
pub mod project_file;
mod recent;
pub mod store;
mod unstored;

pub use bar::KeepBar;
pub use project::ProjectPage;
pub use recent::RecentWork;
pub use unstored::UnstoredNotice;
