//! The header of a printed sheet.

use crate::input::{Field, Group};

pub static TITLE: Field = Field::text("title", "Title");

pub static JOB: Group = Group {
    title: "Job header",
    folded: true,
    fields: &[
        &Field::text("project", "Project"),
        &TITLE,
        &Field::text("by", "By"),
        &Field::text("checked", "Checked"),
        &Field::text("date", "Date"),
    ],
};
