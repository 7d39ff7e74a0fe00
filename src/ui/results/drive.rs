//! Moves a figure's handle to places that are solved first, so that the verdict never gives way to "Solving".

use crate::mechanics::interpolate::evenly;
use crate::sheet::figure::Slide;
use crate::ui::history::Gesture;
use crate::ui::pad::Pad;
use crate::ui::solver;
use gloo::timers::future::TimeoutFuture;
use leptos::prelude::*;
use leptos::task::spawn_local;

const STEPS: usize = 48;
const STEP_MS: u32 = 50;

#[derive(Clone, Copy)]
pub struct Move {
    pub slide: Slide,
    pub value: f64,
    pub gesture: Gesture,
}

impl Move {
    /// Returns false, and does nothing, if the form is edited meanwhile or the move is no longer wanted.
    async fn make(self, pad: Pad, is_wanted: impl Fn() -> bool) -> bool {
        let Some(before) = pad.form.try_get_untracked() else { return false };
        let mut moved = before.clone();
        moved.set_cell(self.slide.key, self.slide.row, self.slide.column, self.value.to_string());
        let goes_on = |_| is_wanted() && pad.form.try_with_untracked(|now| *now == before) == Some(true);
        let needs = solver::solve_for(|| drop(pad.calculator.evaluate(&moved)), goes_on).await;
        if needs.is_some() {
            pad.edit(Some(self.gesture), |form| *form = moved);
        }
        needs.is_some()
    }
}

/// Follows a drag. Places that it passes while one is being solved are skipped.
#[derive(Clone, Copy, Default)]
pub struct DragFollower {
    next: StoredValue<Option<Move>>,
    is_moving: StoredValue<bool>,
}

impl DragFollower {
    pub fn head_for(self, pad: Pad, latest: Move) {
        self.next.set_value(Some(latest));
        if std::mem::replace(&mut *self.is_moving.write_value(), true) {
            return;
        }
        spawn_local(async move {
            while let Some(next) = self.next.try_update_value(Option::take).flatten() {
                next.make(pad, || true).await;
            }
            self.is_moving.try_set_value(false);
        });
    }
}

/// Runs the handle from one end of its range to the other. That is undone as one drag, and any other edit stops it.
#[component]
pub fn DriveButton(slide: Memo<Option<Slide>>) -> impl IntoView {
    let pad = Pad::here();
    let drive = RwSignal::new(None::<Gesture>);
    let start = move |slide: Slide| {
        let gesture = Gesture::drag();
        drive.set(Some(gesture));
        let is_driving = move || drive.try_get_untracked() == Some(Some(gesture));
        spawn_local(async move {
            for value in evenly(slide.range.0, slide.range.1, STEPS) {
                if !(Move { slide, value: slide.snapped(value), gesture }).make(pad, is_driving).await {
                    break;
                }
                let driven = pad.form.get_untracked();
                TimeoutFuture::new(STEP_MS).await;
                if !is_driving() || *pad.form.read_untracked() != driven {
                    break;
                }
            }
            if is_driving() {
                drive.set(None);
            }
        });
    };
    let toggle = move |_| match (drive.get(), slide.get()) {
        (None, Some(slide)) => start(slide),
        _ => drive.set(None),
    };
    view! {
        <Show when=move || slide.read().is_some()>
            <button type="button" class="drive" on:click=toggle>
                {move || if drive.get().is_some() { "Stop" } else { "Drive across" }}
            </button>
        </Show>
    }
}
