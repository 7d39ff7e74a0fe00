//! The plain-text form of a report.

use super::Report;
use crate::calculators::Calculator;
use crate::sheet::notation::text;
use crate::sheet::{Status, Step, Verdict};
use std::fmt::{self, Display, Formatter};

/// One of a project's calculations, under its name.
pub struct Named<'a>(pub &'a str, pub &'a Report);

/// A project's verdict, and that of each calculation.
pub struct Summary<'a> {
    pub verdicts: Vec<(&'a str, Verdict)>,
    pub advice: &'a [String],
}

fn printable(name: &str) -> String {
    name.replace(char::is_control, " ")
}

impl Display for Named<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "== {} ==\n{}", printable(self.0), self.1)
    }
}

impl Display for Summary<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let verdicts: Vec<Verdict> = self.verdicts.iter().map(|(_, verdict)| *verdict).collect();
        writeln!(f, "Project verdict: {}", super::worst(&verdicts).word())?;
        let lines = self.verdicts.iter().map(|(name, verdict)| format!("{:7}  {}", verdict.word(), printable(name)));
        list(f, "Calculations", lines)?;
        list(f, "Advice", self.advice)
    }
}

impl Display for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if !self.parts.is_empty() {
            let verdicts = self.parts.iter().map(|(name, part)| (name.as_str(), part.verdict())).collect();
            Summary { verdicts, advice: &self.sheet.advice }.fmt(f)?;
            return self.parts.iter().try_for_each(|(name, part)| write!(f, "\n{}", Named(name, part)));
        }
        let sheet = &self.sheet;
        if let Some(calculator) = self.calculator {
            writeln!(f, "{}", format!("{}. {}", calculator.title, sheet.basis).trim_end())?;
        }
        if let Some(name) = self.example {
            writeln!(f, "The link has no inputs, so this is a worked example: {name}.")?;
        }
        writeln!(f, "Verdict: {}", sheet.verdict().word())?;
        let named = |calculator: &Calculator| calculator.name_example_values(&sheet.example_values, usize::MAX);
        if let Some(example_values) = self.calculator.filter(|_| self.example.is_none()).and_then(named) {
            writeln!(f, "{example_values}")?;
        }
        for line in sheet.headline.iter().chain([&sheet.summary]).filter(|line| !line.is_empty()) {
            writeln!(f, "{line}")?;
        }
        list(f, "Errors", sheet.problems.iter().map(|problem| format!("{}: {}", problem.key, problem.message)))?;
        let checks = sheet.checks.iter().map(|check| {
            let used = check.utilisation_text().map(|used| format!(" ({used})")).unwrap_or_default();
            let (outcome, mend) =
                if check.passes() { ("pass", String::new()) } else { ("FAIL", check.mend.sentence()) };
            let case = if check.case.is_empty() { String::new() } else { format!("  Case: {}.", check.case) };
            format!("{outcome}  {}{used}: {}{case}  {mend}", check.title, check.statement()).trim_end().to_owned()
        });
        list(f, "Checks", checks)?;
        list(f, "Not checked", &sheet.not_checked)?;
        list(f, "Advice", &sheet.advice)?;
        for table in &sheet.tables {
            let rows = [&table.headings].into_iter().chain(table.rows.iter().map(|row| &row.cells));
            let lines = rows.map(|cells| cells.join(" | ")).chain([table.note.clone()]);
            list(f, table.title, lines.filter(|line| !line.is_empty()))?;
        }
        for part in &sheet.parts {
            list(f, &part.title, part.steps.iter().map(line))?;
        }
        list(f, "Assumptions", &sheet.assumptions)?;
        let values = sheet
            .values_to_confirm()
            .map(|value| format!("{} = {}: {}", value.used.key, value.used.value_text(), value.standing()));
        list(f, "Code values to confirm", values)?;
        for status in [Status::SecondHand, Status::Unverified] {
            list(f, &format!("Rules that are {}", status.label()), sheet.rules_with(status))?;
        }
        Ok(())
    }
}

fn line(step: &Step) -> String {
    let forms: String = step.forms().into_iter().map(|(formula, show)| text(formula, show) + " = ").collect();
    let method = step.method().map(|method| format!(" ({method})")).unwrap_or_default();
    format!("{}: {} = {forms}{}{method}", step.result.name, step.result.symbol, step.result.value_text())
}

fn list(f: &mut Formatter<'_>, title: &str, items: impl IntoIterator<Item = impl Display>) -> fmt::Result {
    for (index, item) in items.into_iter().enumerate() {
        if index == 0 {
            writeln!(f, "\n{title}")?;
        }
        writeln!(f, "  {item}")?;
    }
    Ok(())
}
