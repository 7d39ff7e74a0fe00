//! Moves a figure's handle from one end of its range to the other.

use crate::mechanics::interpolate::evenly;
use crate::sheet::figure::Slide;
use crate::ui::history::DRAG;
use crate::ui::pad::Pad;
use gloo::timers::future::TimeoutFuture;
use leptos::prelude::*;
use leptos::task::spawn_local;

const STEPS: usize = 48;
const STEP_MS: u32 = 70;

/// The whole drive is undone as one drag. Any other edit stops it.
#[component]
pub fn DriveButton(slide: Memo<Option<Slide>>) -> impl IntoView {
    let (pad, drive) = (Pad::here(), RwSignal::new(None::<u32>));
    let drives_begun = StoredValue::new(0);
    let start = move |slide: Slide| {
        *drives_begun.write_value() += 1;
        let this = Some(drives_begun.get_value());
        drive.set(this);
        spawn_local(async move {
            for value in evenly(slide.range.0, slide.range.1, STEPS) {
                pad.edit(Some(DRAG), |form| {
                    form.set_cell(slide.key, slide.row, slide.column, slide.snapped(value).to_string())
                });
                let driven = pad.form.get_untracked();
                TimeoutFuture::new(STEP_MS).await;
                if drive.try_get_untracked() != Some(this) {
                    return;
                } else if *pad.form.read_untracked() != driven {
                    break;
                }
            }
            drive.set(None);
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
