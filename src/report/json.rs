//! The JSON form of a report, as specified in docs/command-line.md.

use super::Report;
use crate::sheet::notation::{Show, text};
use crate::sheet::{Check, CodeValue, Step};
use serde_json::{Map, Value, json};

pub fn document(report: &Report) -> Value {
    if !report.parts.is_empty() {
        let calculations: Value = report.parts.iter().map(|(name, part)| named(name, part)).collect();
        return json!({
            "verdict": report.verdict(),
            "version": crate::VERSION,
            "advice": report.sheet.advice,
            "calculations": calculations,
        });
    }
    let sheet = &report.sheet;
    let results = sheet.steps().filter(|step| report.calculator.is_some_and(|calculator| calculator.is_result(step)));
    let values: Map<String, Value> = results
        .map(|Step { result, .. }| (result.key.clone(), json!({ "value": result.value, "unit": result.unit.label() })))
        .collect();
    json!({
        "verdict": sheet.verdict(),
        "calculator": report.calculator.map(|calculator| calculator.slug),
        "example": report.example,
        "example_values": sheet.example_values,
        "version": crate::VERSION,
        "values": values,
        "checks": sheet.checks.iter().map(check).collect::<Value>(),
        "not_checked": sheet.not_checked,
        "advice": sheet.advice,
        "assumptions": sheet.assumptions,
        "code_values": sheet.code_values.iter().map(code_value).collect::<Value>(),
        "working": sheet.steps().map(working).collect::<Value>(),
        "tables": sheet.tables,
        "errors": sheet.problems,
    })
}

/// One of a project's calculations.
pub fn named(name: &str, report: &Report) -> Value {
    let mut entry = document(report);
    entry["name"] = json!(name);
    entry
}

fn check(check: &Check) -> Value {
    json!({
        "key": check.key,
        "title": check.title,
        "pass": check.passes(),
        "utilisation": check.utilisation(),
        "statement": check.statement(),
        "mend": (!check.passes()).then(|| check.mend.sentence()),
        "case": (!check.case.is_empty()).then_some(&check.case),
    })
}

fn code_value(value: &CodeValue) -> Value {
    json!({
        "key": value.used.key,
        "value": value.used.value,
        "overridden": value.is_overridden(),
        "source": value.source.citation(),
        "status": value.source.status.label(),
    })
}

fn working(step: &Step) -> Value {
    let formula = step.formula();
    json!({
        "name": step.result.name,
        "symbol": step.result.symbol,
        "formula": formula.map(|formula| text(formula, Show::Symbols)),
        "substitution": formula.map(|formula| text(formula, step.substitution(formula))),
        "method": step.method(),
        "result": step.printed_result().to_string(),
        "unit": step.result.unit.label(),
    })
}
