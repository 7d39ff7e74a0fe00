//! Reads a failure mode, from its number in the standard or from words that can mean no other.

use super::vocabulary::fold;

const BOND: &str = "bond bonding debonding adhesion adhesive interface haftung haftverbund verbund adherence adherencia \
                    aderenza aderencia interfaccia interfaz przyczepnosc";
const MORTAR: &str = "mortar mortel moertel mortier mortero malta argamassa zaprawa zaprawie";
const UNIT: &str = "unit units brick bricks block blocks stein ziegel brique ladrillo mattone tijolo cegla";
const SHEARED: &str = "shear sheared shearing abgeschert cisaillement cortante taglio cisalhamento";
const CRUSHED: &str =
    "crush crushed crushing split splitting zerdruckt ecrasement aplastamiento schiacciamento esmagamento";
/// Words that add nothing to those above.
const FILLERS: &str = "failure failed in the of at and or only joint area im du dans le la de en el del della na da w";

/// A failure mode as A1 to A4, from spellings such as "a.1", "A 1 bond", "1" and "Unit sheared".
pub fn mode(text: &str) -> Option<String> {
    numbered(text).or_else(|| worded(text).map(str::to_owned))
}

fn numbered(text: &str) -> Option<String> {
    const LEADS: [&str; 11] =
        ["", "a", "figa", "figurea", "figuraa", "bilda", "typa", "typea", "tipoa", "modea", "modoa"];
    // Other words, such as "rejected", must not be dropped.
    const DESCRIPTIONS: &str = "bond mortar unit sheared crushed shear failure in the of joint split splitting crushing \
                                haftung mortel stein mortier adherence mortero malta argamassa zaprawa";
    let (lead, rest) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
    let (digit, after) = rest.split_at(1);
    let lead: String = lead.chars().filter(|c| c.is_alphabetic()).flat_map(char::to_lowercase).collect();
    let is_description =
        |word: &str| !lead.is_empty() && DESCRIPTIONS.split_whitespace().any(|description| description == word);
    let is_plain =
        || fold(after).split(|c: char| !c.is_alphanumeric()).all(|word| word.is_empty() || is_description(word));
    (("1"..="4").contains(&digit) && LEADS.contains(&lead.as_str()) && is_plain()).then(|| format!("A{digit}"))
}

fn worded(text: &str) -> Option<&'static str> {
    let folded = fold(text);
    // A question mark is kept as part of its word, since it shows that the writer was unsure.
    let words = || folded.split(|c: char| !c.is_alphanumeric() && c != '?').filter(|word| !word.is_empty());
    let is_in = |list: &str, word: &str| list.split_whitespace().any(|listed| listed == word);
    let is_known = |word: &str| [BOND, MORTAR, UNIT, SHEARED, CRUSHED, FILLERS].iter().any(|list| is_in(list, word));
    if !words().all(is_known) {
        return None;
    }
    let has = |list: &str| words().any(|word| is_in(list, word));
    if has(CRUSHED) {
        return (!has(BOND) && !has(MORTAR) && !has(SHEARED)).then_some("A4");
    }
    if has(BOND) {
        // “Unit/mortar bond” is one place, but “bond/mortar” may be two modes.
        return (has(UNIT) == has(MORTAR)).then_some("A1");
    }
    if has(MORTAR) {
        return (!has(UNIT)).then_some("A2");
    }
    (has(UNIT) && has(SHEARED)).then_some("A3")
}
