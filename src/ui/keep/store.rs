//! The browser's storage, with one entry for each calculation, so that two tabs never write over each other.
//!
//! What cannot be stored is held in memory until the page closes. gloo's storage is not used, since it panics where
//! storage is blocked.

use crate::calculators::Opened;
use crate::calculators::project::Calculation;
use crate::sheet::Problem;
use crate::ui::dom::property;
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::cell::RefCell;
use wasm_bindgen_futures::JsFuture;
use web_sys::Storage;

pub const RECENT: &str = "quetta:v1:recent:";
/// What was removed from the project or replaced in it. It has its own shelf, so that it cannot crowd out recent work.
pub const SET_ASIDE: &str = "quetta:v1:aside:";
pub const PROJECT: &str = "quetta:v1:project:";
/// Edited steps of lessons have their own too.
pub const LESSONS: &str = "quetta:v1:lesson:";
/// Before the rest of a calculation's key, for what was behind its menus.
const HIDDEN: &str = "quetta:v1:hidden:";
const EVERY_KEY: &str = "quetta:v1:";

/// Of calculations that have a title, and as many again of those that have none.
const MOST_ON_A_SHELF: usize = 20;

thread_local! {
    static IN_MEMORY: RefCell<Vec<(String, String)>> = const { RefCell::new(Vec::new()) };
    static MEMORY_CHANGED: ArcTrigger = ArcTrigger::new();
    static LAST_TIME: RefCell<u64> = const { RefCell::new(0) };
}

pub fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

/// Asks the browser not to clear the storage when it is short of room, or after a while without a visit.
pub fn ask_to_persist() {
    let manager = property(&window().navigator(), "storage");
    if manager.is_object() && property(&manager, "persist").is_function() {
        let asking = window().navigator().storage().persist().map(JsFuture::from);
        spawn_local(async move {
            if let Ok(answer) = asking {
                let _ = answer.await;
            }
        });
    }
}

pub fn new_mark() -> u32 {
    (js_sys::Math::random() * 1e9) as u32
}

pub fn new_key(shelf: &str) -> String {
    marked_key(shelf, new_mark())
}

/// Keys sort by when they were made. The mark keeps two tabs' keys apart.
pub fn marked_key(shelf: &str, mark: u32) -> String {
    let time = LAST_TIME.with_borrow_mut(|last| {
        *last = (js_sys::Date::now() as u64).max(*last + 1);
        *last
    });
    format!("{shelf}{time:014}-{mark}")
}

/// Like a signal, it is followed by the view that reads it.
pub fn has_unstored() -> bool {
    MEMORY_CHANGED.with(Track::track);
    IN_MEMORY.with_borrow(|held| !held.is_empty())
}

pub fn is_unstored(key: &str) -> bool {
    has_unstored() && is_in_memory(key)
}

fn is_in_memory(key: &str) -> bool {
    IN_MEMORY.with_borrow(|held| held.iter().any(|(held_key, _)| held_key == key))
}

fn write(key: &str, text: String) {
    forget_in_memory(key);
    if storage().is_none_or(|storage| storage.set_item(key, &text).is_err()) {
        IN_MEMORY.with_borrow_mut(|held| held.push((key.to_owned(), text)));
        MEMORY_CHANGED.with(Notify::notify);
    }
}

fn read(key: &str) -> Option<String> {
    let held =
        IN_MEMORY.with_borrow(|held| held.iter().find(|(held_key, _)| held_key == key).map(|(_, text)| text.clone()));
    held.or_else(|| storage()?.get_item(key).ok()?)
}

fn erase(key: &str) {
    forget_in_memory(key);
    let _ = storage().map(|storage| storage.remove_item(key));
}

fn forget_in_memory(key: &str) {
    if is_in_memory(key) {
        IN_MEMORY.with_borrow_mut(|held| held.retain(|(held_key, _)| held_key != key));
        MEMORY_CHANGED.with(Notify::notify);
    }
}

/// A link has no line break, so it goes first.
pub fn put(key: &str, calculation: &Calculation) {
    write(key, format!("{}\n{}", calculation.link.trim().replace('\n', "%0A"), calculation.name));
}

fn hidden_key(key: &str) -> String {
    key.replacen(EVERY_KEY, HIDDEN, 1)
}

pub fn put_hidden(key: &str, hidden: &str) {
    if hidden.is_empty() { erase(&hidden_key(key)) } else { write(&hidden_key(key), hidden.to_owned()) }
}

fn hidden(key: &str) -> String {
    read(&hidden_key(key)).unwrap_or_default()
}

/// Puts a calculation last on a shelf that keeps only the newest, in place of any that is the same.
pub fn shelve(shelf: &str, mark: u32, calculation: &Calculation, hidden: &str) {
    let key = marked_key(shelf, mark);
    let ending = format!("-{mark}");
    let is_same = |other: &str, kept: &Calculation| kept == calculation && self::hidden(other) == hidden;
    let (outdated, mut rivals): (Vec<_>, Vec<_>) =
        entries(shelf).into_iter().partition(|(other, kept)| other.ends_with(&ending) || is_same(other, kept));
    rivals.retain(|(_, kept)| kept.is_titled() == calculation.is_titled());
    put(&key, calculation);
    put_hidden(&key, hidden);
    for (other, _) in outdated.iter().chain(rivals.iter().rev().skip(MOST_ON_A_SHELF - 1)) {
        // What is safely stored is not given up for what is only in memory.
        if !is_in_memory(&key) || is_in_memory(other) {
            remove(other);
        }
    }
}

/// Keeps a copy of what is under this key, which is about to be removed or replaced.
pub fn set_aside(key: &str) {
    if let Some(calculation) = get(key) {
        shelve(SET_ASIDE, new_mark(), &calculation, &hidden(key));
    }
}

pub fn get(key: &str) -> Option<Calculation> {
    let text = read(key)?;
    let (link, name) = text.split_once('\n').unwrap_or((&text, ""));
    Some(Calculation { name: name.to_owned(), link: link.to_owned() })
}

pub fn open(key: &str) -> Option<Result<Opened, Problem>> {
    Some(get(key)?.open().map(|opened| opened.with_hidden(&hidden(key))))
}

pub fn remove(key: &str) {
    erase(key);
    erase(&hidden_key(key));
}

/// The oldest first.
pub fn keys(shelf: &str) -> Vec<String> {
    let mut keys: Vec<String> = IN_MEMORY.with_borrow(|held| held.iter().map(|(key, _)| key.clone()).collect());
    if let Some(storage) = storage() {
        keys.extend((0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?));
    }
    keys.retain(|key| key.starts_with(shelf));
    keys.sort();
    keys.dedup();
    keys
}

pub fn entries(shelf: &str) -> Vec<(String, Calculation)> {
    keys(shelf).into_iter().filter_map(|key| get(&key).map(|calculation| (key, calculation))).collect()
}

/// When a key was made, in local time.
pub fn made(key: &str) -> String {
    let time = key.rsplit(':').next().and_then(|rest| rest.split('-').next()?.parse::<u64>().ok());
    let written =
        |time: f64| js_sys::Date::new(&time.into()).to_locale_string("en-GB", &wasm_bindgen::JsValue::UNDEFINED);
    time.map(|time| written(time as f64).into()).unwrap_or_default()
}
