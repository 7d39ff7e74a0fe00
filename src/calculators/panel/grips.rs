//! The places on the elevation by which openings are moved and resized, and posts are moved.

use super::fields::{LEAST_OPENING, OPENINGS, POSTS};
use crate::input::Field;
use crate::mechanics::plate::Layout;
use crate::sheet::figure::{Grip, Handle, Slide};

/// In metres.
const PITCH: Option<f64> = Some(0.05);

pub fn of(layout: &Layout) -> Vec<Grip> {
    let (length, tallest) = (layout.length(), layout.tallest());
    let slide = |table: &Field, row: usize, column: usize, range: (f64, f64)| {
        Some(Slide { row, column, ..Slide::new(table.key, range) })
    };
    let mut grips = Vec::new();
    for (row, opening) in layout.openings.iter().enumerate() {
        let (corner, size) = ((opening.left, opening.sill), (opening.width(), opening.height()));
        let half = (size.0 / 2.0, size.1 / 2.0);
        let across = slide(&OPENINGS, row, 0, (0.0, length - size.0));
        let handle = Handle { at: corner, across, up: slide(&OPENINGS, row, 1, (0.0, tallest - size.1)) };
        grips.push(Grip {
            name: format!("moves opening {}", row + 1),
            handle,
            offset: half,
            body: Some((corner, (corner.0 + size.0, corner.1 + size.1))),
            pitch: PITCH,
        });
        let across = slide(&OPENINGS, row, 2, (LEAST_OPENING, length - corner.0));
        let handle = Handle { at: size, across, up: slide(&OPENINGS, row, 3, (LEAST_OPENING, tallest - corner.1)) };
        grips.push(Grip {
            name: format!("resizes opening {}", row + 1),
            offset: corner,
            pitch: PITCH,
            ..Grip::of(handle)
        });
    }
    for (row, post) in layout.posts.iter().enumerate() {
        let handle = Handle {
            at: (post.x, layout.height_at(post.x) / 4.0),
            across: slide(&POSTS, row, 0, (0.0, length)),
            up: None,
        };
        let body = Some(((post.x, 0.0), (post.x, layout.height_at(post.x))));
        grips.push(Grip { name: format!("moves post {}", row + 1), body, pitch: PITCH, ..Grip::of(handle) });
    }
    grips
}
