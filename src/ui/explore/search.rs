//! Runs a search in slices, so that typing is never held up, and starts it again when its inputs change.

use crate::explore::Search;
use crate::mechanics::solver::noting_needs;
use crate::ui::solver;
use gloo::timers::future::TimeoutFuture;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::MessageChannel;

const SLICE_MS: f64 = 10.0;
/// A search waits this long for the next keystroke before it starts again.
const PAUSE_MS: u32 = 120;

type Start<S> = Box<dyn FnOnce() -> Option<S>>;

pub struct Found<S: 'static> {
    pub latest: RwSignal<Option<S>>,
    pub is_current: RwSignal<bool>,
    /// Of a slow search that is under way.
    pub progress: RwSignal<Option<f64>>,
}

impl<S> Clone for Found<S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for Found<S> {}

/// Lets the browser take input. A timer would do, but browsers hold each of a run of timers for 4 ms.
async fn next_task() -> Option<()> {
    let channel = MessageChannel::new().ok()?;
    let arrival = js_sys::Promise::new(&mut |resolve, _| channel.port1().set_onmessage(Some(&resolve)));
    channel.port2().post_message(&JsValue::NULL).ok()?;
    JsFuture::from(arrival).await.ok()?;
    channel.port1().close();
    Some(())
}

/// `plan` reads whatever the search depends on, and returns how to start it.
pub fn follow<S: Search + Clone + Send + Sync>(plan: impl Fn() -> Start<S> + 'static) -> Found<S> {
    let found = Found { latest: RwSignal::new(None), is_current: RwSignal::new(false), progress: RwSignal::new(None) };
    let newest = StoredValue::new(0_u32);
    Effect::new(move || {
        let (start, attempt) = (plan(), newest.get_value() + 1);
        newest.set_value(attempt);
        found.is_current.set(false);
        found.progress.set(None);
        let is_wanted = move || newest.try_get_value() == Some(attempt);
        spawn_local(async move {
            TimeoutFuture::new(if attempt == 1 { 0 } else { PAUSE_MS }).await;
            let Some(search) = is_wanted().then(start).flatten() else { return };
            if let Some(search) = finish(search, is_wanted, found.progress).await {
                found.latest.set(Some(search));
                found.is_current.set(true);
            }
        });
    });
    found
}

/// Steps that lacked an answer from the solver are taken again when it has come. `None` if the search is not wanted.
async fn finish<S: Search + Clone>(
    mut search: S,
    is_wanted: impl Fn() -> bool,
    progress: RwSignal<Option<f64>>,
) -> Option<S> {
    let mut is_slow = false;
    // A failure of the worker is forgotten once nothing needs it, and the step would then wait for ever.
    let mut awaited = Vec::new();
    while is_wanted() {
        let (mut ahead, until) = (search.clone(), js_sys::Date::now() + if is_slow { 0.0 } else { SLICE_MS });
        let mut advance = || noting_needs(|| ahead.advance());
        let (mut goes_on, mut needs) = advance();
        while goes_on && needs.are_met() && js_sys::Date::now() < until {
            (goes_on, needs) = advance();
        }
        if !needs.are_met() {
            if !std::mem::replace(&mut is_slow, true) {
                search.economise();
            }
            progress.set(search.progress());
            solver::wait_for(&needs, |_| is_wanted()).await;
            awaited.push(needs);
        } else if goes_on {
            search = ahead;
            awaited.clear();
        } else {
            return Some(ahead);
        }
        next_task().await;
    }
    None
}

/// An outdated result keeps its room, so that the page does not jump, but cannot be seen or used.
#[component]
pub fn Awaited(is_current: RwSignal<bool>, children: Children) -> impl IntoView {
    view! { <div class="search" aria-busy=move || (!is_current.get()).to_string()><div>{children()}</div></div> }
}
