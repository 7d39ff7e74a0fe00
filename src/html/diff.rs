//! Finds the few texts and attributes that differ between two renderings of the same structure.
//!
//! Changing just those is several times faster for a browser than parsing and laying out the markup afresh.
//! It relies on what the templates guarantee: `<`, `>` and `"` occur only as markup, and attribute values are quoted.

#[derive(Debug, PartialEq)]
pub enum Edit<'a> {
    Text(String),
    Attribute(&'a str, String),
}

#[derive(Debug, PartialEq)]
pub struct Diff<'a> {
    /// How many elements and text nodes the markup has.
    pub nodes: usize,
    /// Each with the place of its node in document order.
    pub edits: Vec<(usize, Edit<'a>)>,
}

/// `None` if the structure differs.
pub fn diff<'a>(old: &str, new: &'a str) -> Option<Diff<'a>> {
    let (mut before, mut after) = (old.split('<'), new.split('<'));
    let mut diff = Diff { nodes: 0, edits: Vec::new() };
    diff.text(before.next()?, after.next()?)?;
    for chunk in after {
        let (tag, text) = chunk.split_once('>')?;
        let (old_tag, old_text) = before.next()?.split_once('>')?;
        if tag != old_tag {
            diff.attributes(old_tag, tag)?;
        }
        diff.nodes += usize::from(!tag.starts_with('/'));
        diff.text(old_text, text)?;
    }
    before.next().is_none().then_some(diff)
}

impl<'a> Diff<'a> {
    fn text(&mut self, old: &str, new: &str) -> Option<()> {
        if old != new {
            self.edits.push((self.nodes, Edit::Text(unescape(new))));
        }
        self.nodes += usize::from(!new.is_empty());
        (old.is_empty() == new.is_empty()).then_some(())
    }

    /// Split at its quotes, a tag alternates between names and values.
    fn attributes(&mut self, old: &str, new: &'a str) -> Option<()> {
        let (mut before, mut after) = (old.split('"'), new.split('"'));
        loop {
            let names = after.next().filter(|names| Some(*names) == before.next())?;
            let Some(value) = after.next() else { return before.next().is_none().then_some(()) };
            if value != before.next()? {
                let name = names.rsplit(' ').next()?.trim_end_matches('=');
                self.edits.push((self.nodes, Edit::Attribute(name, unescape(value))));
            }
        }
    }
}

fn unescape(text: &str) -> String {
    const ENTITIES: [(&str, &str); 5] =
        [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&apos;", "'"), ("&amp;", "&")];
    let entities = ENTITIES.iter().filter(|_| text.contains('&'));
    entities.fold(text.to_owned(), |text, (entity, character)| text.replace(entity, character))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_changed_texts_and_attributes() {
        let found = diff(r#"a<p id="x" class="pass">1<br></p>z"#, r#"a<p id="x" class="fail">&amp;lt; &gt;<br></p>y"#);
        let edits = vec![
            (1, Edit::Attribute("class", "fail".into())),
            (2, Edit::Text("&lt; >".into())),
            (4, Edit::Text("y".into())),
        ];
        assert_eq!(found, Some(Diff { nodes: 5, edits }));
    }

    #[test]
    fn gives_up_on_a_change_of_structure() {
        for other in ["<b>1</b>", "<p></p>", "<p>1</p><p>2</p>", "<p id=\"x\">1</p>", "<p hidden>1</p>", "1", ""] {
            assert_eq!(diff("<p>1</p>", other), None, "{other}");
            assert_eq!(diff(other, "<p>1</p>"), None, "{other}");
        }
    }
}
