//! Writes docs/keys.md from the fields, so that it cannot drift from them.

use crate::calculators::{ALL, job};
use crate::input::{Field, Kind, Need};
use std::fmt::Write;

const INTRODUCTION: &str = "# Inputs and results

The keys of each calculator's [links](links.md) and results. A required input is needed only where the other choices
make it apply. Every calculator also takes `project`, `title`, `by`, `checked` and `date`, as text of up to 500
characters. With `unit_system=imperial`, m becomes ft, mm in, kN lb, kNm lb·in, N/mm² psi and °C °F, and loads and
weights are by the foot. This page is generated from the fields: `UPDATE_DOCS=1 cargo test keys`.

## Which result was checked

A result is that of the member which the verdict rests on. Where that is a simpler one, such as a panel with a support left
out or a column with its steel ignored, the results of the member as entered are absent. In `loadbearing` and
`column` the results are those of the worst load case, so a check that another case governs shows other figures.

These keys keep a narrower meaning, and the figure that is checked has a key of its own:

| Calculator | Key, and what it means | The figure that is checked |
|---|---|---|
| `bearing` | `n_rd` and `beta` are without the padstone | `n_rd_pad` |
| `shear-wall` | `v_rd` is the masonry's share in a reinforced wall | `v_rd_plain` without steel, and `v_rd_total` with it |
| `section`, `beam`, `wall` | `m_rd` is by the code's formula | `m_rd_strain`, `m_rd_thrust`, `m_rd_helped` or `m_rd_joints`, where given |
| `beam` | `m_sag`, `m_hog` and `v_ed` are for the codes' patterns of load | `m_sag_any`, `m_hog_any` and `v_ed_any`, where given |
| `loadbearing`, `column` | With `w_rd`, the resistance to vertical load leaves out the wind | `w_ed` against `w_rd` |
| `panel` | `w_as_entered` is for a panel that was set aside | `w_plain` or `w_reinforced` |
";

fn row(key: &str, field: &Field) -> String {
    let values = match field.kind {
        Kind::Number { least, most, .. } => field.unit.after(format!("{least} to {most}")),
        Kind::Text => "text".to_owned(),
        Kind::Date => "YYYY-MM-DD".to_owned(),
        _ => field.choices().iter().map(|choice| format!("`{}`", choice.value)).collect::<Vec<_>>().join(" "),
    };
    let absent = match field.need {
        Need::Required => "required".to_owned(),
        Need::Optional(meaning) => if meaning.is_empty() { "optional" } else { meaning }.to_lowercase(),
        Need::Default(value) => format!("`{value}`"),
        Need::Override => "the code's value".to_owned(),
    };
    format!("| {key} | {} | {values} | {absent} |\n", field.label)
}

fn reference() -> String {
    let mut page = INTRODUCTION.to_owned();
    for calculator in ALL {
        let results: Vec<String> = calculator.results.iter().map(|key| format!("`{key}`")).collect();
        write!(page, "\n## {}\n\nResults: {}.\n\n", calculator.slug, results.join(", ")).unwrap();
        page += "| Key | Input | Values | If absent |\n|---|---|---|---|\n";
        for field in calculator
            .fields()
            .into_iter()
            .filter(|field| job::JOB.fields.iter().all(|job_field| job_field.key != field.key))
        {
            match field.kind {
                Kind::Switch(_) => {}
                Kind::Table(table) => {
                    page.extend(
                        (1..)
                            .zip(table.columns)
                            .map(|(place, column)| row(&format!("`{}`, cell {place}", field.key), column)),
                    );
                }
                _ => page += &row(&format!("`{}`", field.key), field),
            }
        }
    }
    page
}

#[test]
fn the_page_of_keys_matches_the_fields() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/keys.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, reference()).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == reference(), "run: UPDATE_DOCS=1 cargo test keys");
}
