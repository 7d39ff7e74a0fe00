//! Tables of results.

use crate::sheet::{ResultTable, Tone};
use maud::{Markup, html};

fn class(tone: Tone) -> &'static str {
    match tone {
        Tone::Plain => "",
        Tone::Strong => "strong",
        Tone::Good => "pass",
        Tone::Bad => "fail",
        Tone::Quiet => "quiet",
        Tone::Blank => "blank",
    }
}

pub fn table(table: &ResultTable) -> Markup {
    let is_figure = |cell: &str| cell.trim_start_matches('−').bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    let is_numeric = |column: usize| {
        column > 0 && table.rows.iter().all(|row| row.cells.get(column).is_none_or(|cell| is_figure(cell)))
    };
    let numeric: Vec<bool> = (0..table.headings.len()).map(is_numeric).collect();
    html! {
        section.result-table.short[table.rows.len() < 12] {
            h2 { (table.title) }
            .scrolls tabindex="0" role="group" aria-label=(table.title) {
                table.items[table.headings.is_empty()] {
                    @if !table.headings.is_empty() {
                        thead { tr { @for (heading, numeric) in table.headings.iter().zip(&numeric) { th.numeric[*numeric] { (heading) } } } }
                    }
                    tbody {
                        @for row in &table.rows {
                            tr class=(class(row.tone)) {
                                @for (column, cell) in row.cells.iter().enumerate() { td.numeric[numeric.get(column) == Some(&true)] { (super::number(cell)) } }
                            }
                        }
                    }
                }
            }
            @if !table.note.is_empty() { p.hint { (table.note) } }
        }
    }
}
