//! Writes out a saved file's results, each of a project's as soon as it is known.

use super::{Report, json, read_project, text, worst};
use crate::calculators::SavedFile;
use crate::calculators::project::{self, Calculation};
use crate::sheet::Verdict;
use serde::ser::{Serialize, SerializeMap, Serializer};
use std::cell::RefCell;
use std::io::Write;

/// A failure to write, as to a closed pipe, does not change the verdict.
pub fn write_file(bytes: &[u8], as_json: bool, out: &mut impl Write) -> Verdict {
    let saved = SavedFile::decode(bytes).ok().filter(|saved| project::is_project(&saved.text));
    let Some((Ok(calculations), caution)) = saved.map(|saved| (read_project(&saved.text), saved.caution)) else {
        let report = super::run_file(bytes);
        report.write(as_json, out);
        return report.verdict();
    };
    let advice: Vec<String> = caution.into_iter().collect();
    let progress = Progress { calculations: &calculations, verdicts: RefCell::default() };
    if as_json {
        let _ = write_json(&progress, &advice, out);
    } else {
        let _ = write_text(&progress, &advice, out);
    }
    progress.verdict()
}

/// A project's calculations, each evaluated when it is first asked for.
struct Progress<'a> {
    calculations: &'a [Calculation],
    verdicts: RefCell<Vec<Verdict>>,
}

impl Progress<'_> {
    fn remaining(&self) -> impl Iterator<Item = (&str, Report)> {
        let done = self.verdicts.borrow().len();
        self.calculations[done..].iter().map(|calculation| {
            let report = Report::of(calculation.open());
            self.verdicts.borrow_mut().push(report.verdict());
            (calculation.name.as_str(), report)
        })
    }

    fn verdict(&self) -> Verdict {
        self.remaining().for_each(drop);
        worst(&self.verdicts.borrow())
    }
}

impl Serialize for Progress<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.remaining().map(|(name, report)| json::named(name, &report)))
    }
}

fn write_json(progress: &Progress, advice: &[String], out: &mut impl Write) -> std::io::Result<()> {
    let mut serializer = serde_json::Serializer::pretty(&mut *out);
    let mut document = serializer.serialize_map(None)?;
    document.serialize_entry("advice", advice)?;
    document.serialize_entry("calculations", progress)?;
    document.serialize_entry("verdict", &progress.verdict())?;
    document.serialize_entry("version", crate::VERSION)?;
    document.end()?;
    writeln!(out)
}

fn write_text(progress: &Progress, advice: &[String], out: &mut impl Write) -> std::io::Result<()> {
    for (name, report) in progress.remaining() {
        writeln!(out, "{}", text::Named(name, &report))?;
        out.flush()?;
    }
    let names = progress.calculations.iter().map(|calculation| calculation.name.as_str());
    let verdicts = names.zip(progress.verdicts.borrow().iter().copied()).collect();
    write!(out, "{}", text::Summary { verdicts, advice })
}
