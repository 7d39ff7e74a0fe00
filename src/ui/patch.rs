//! Keeps an element's content equal to some markup, changing as little as it can.

use crate::html::diff::{Edit, diff};
use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

pub struct Patched {
    pub element: Element,
    shown: String,
    /// The content in document order, gathered when first needed.
    nodes: Vec<Node>,
}

impl Patched {
    pub fn new(element: Element) -> Self {
        Self { element, shown: String::new(), nodes: Vec::new() }
    }

    pub fn show(&mut self, markup: String) {
        if markup != self.shown && self.edit(&markup).is_none() {
            self.element.set_inner_html(&markup);
            self.nodes.clear();
        }
        self.shown = markup;
    }

    fn edit(&mut self, markup: &str) -> Option<()> {
        let diff = diff(&self.shown, markup)?;
        if self.nodes.is_empty() {
            let walker = document().create_tree_walker(&self.element).ok()?;
            self.nodes = std::iter::from_fn(|| walker.next_node().ok()?).collect();
        }
        // The counts differ if the parser added nodes of its own. A page translator may have replaced some.
        let is_intact = |(place, _): &(usize, Edit)| self.nodes[*place].is_connected();
        if self.nodes.len() != diff.nodes || !diff.edits.iter().all(is_intact) {
            return None;
        }
        for (place, edit) in diff.edits {
            match edit {
                Edit::Text(text) => self.nodes[place].set_node_value(Some(&text)),
                Edit::Attribute(name, value) => {
                    self.nodes[place].unchecked_ref::<Element>().set_attribute(name, &value).ok()?
                }
            }
        }
        Some(())
    }
}
