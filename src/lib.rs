//! Quetta, a calculation pad for masonry.
//!
//! [`run`] evaluates a link, exactly as the web page does.
//!
//! ```
//! let report = quetta::run("#/v1/section?code=bs5628&fk=10&fy=500&b=328&d=400&as=628&bars_in=concrete&m_ed=60");
//! assert_eq!(report.verdict(), quetta::Verdict::Pass);
//! ```

// The page uses parts that the command line does not. The web build is linted too, and finds what neither uses.
#![cfg_attr(not(feature = "web"), allow(dead_code, unused_imports))]

mod calculators;
mod codes;
mod explore;
mod figure;
mod html;
mod input;
mod mechanics;
mod report;
mod sheet;
#[cfg(feature = "web")]
mod ui;

pub use report::{Report, run, run_file, run_saved};
#[doc(hidden)]
pub use report::{import, write_file};
pub use sheet::Verdict;
#[cfg(feature = "web")]
#[doc(hidden)]
pub use ui::{serve_reader, serve_solver, start};

const VERSION: &str = env!("CARGO_PKG_VERSION");
