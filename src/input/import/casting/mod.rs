//! Gives each role to a column: the one that the user names, or else the one that the words and numbers suggest.

mod load;
mod precompression;

use super::Role;
use super::dialogue::{Dialogue, Topic, options};
use super::grid::printable;
use super::role::Subject;
use super::survey::Column;
use super::units::Measure;
use super::vocabulary::Meaning;
use std::collections::{BTreeMap, BTreeSet};

const ORDER: [Role; 9] =
    [Role::Load, Role::Time, Role::Mode, Role::Name, Role::Area, Role::Length, Role::Width, Role::Rate, Role::Drift];

#[derive(Default)]
pub struct Cast {
    pub columns: BTreeMap<Role, usize>,
    /// The roles whose column is only a guess, about which there is a question.
    pub doubtful: BTreeSet<Role>,
}

enum Proposal<'a> {
    Absent,
    Found(&'a Column<'a>),
    /// The likeliest first, and the question.
    Doubt(Vec<&'a Column<'a>>, String),
}

struct Casting<'a> {
    columns: &'a [Column<'a>],
    subject: Subject,
    cast: Cast,
    /// The roles that the user has settled, even as absent.
    settled: BTreeSet<Role>,
    ignored: BTreeSet<usize>,
    is_area_given: bool,
}

pub fn cast<'a>(columns: &'a [Column<'a>], subject: Subject, dialogue: &mut Dialogue) -> Cast {
    let (settled, ignored, is_area_given) = (BTreeSet::new(), BTreeSet::new(), dialogue.has_answer("area"));
    let mut casting = Casting { columns, subject, cast: Cast::default(), settled, ignored, is_area_given };
    casting.follow_answers(dialogue);
    // A precompression that is named comes first, so that it is not taken for the load.
    casting.settle(Role::Precompression, dialogue, Casting::named_precompression);
    for role in ORDER {
        casting.settle(role, dialogue, |casting| casting.propose(role));
    }
    if !subject.is_record {
        casting.settle(Role::Precompression, dialogue, Casting::unnamed_precompression);
    }
    casting.cast
}

fn offers(columns: &[&Column]) -> Vec<(String, String)> {
    columns.iter().map(|column| ((column.index + 1).to_string(), column.title())).collect()
}

/// An unknown word in its heading casts no doubt on a size that differs from specimen to specimen.
fn may_be_apparatus(size: &Column) -> bool {
    let words = &size.heading.words;
    words.names_part_of_rig() || (words.qualifies_size() && !size.varies())
}

/// Narrows the candidates, unless none would be left.
fn prefer<'a>(candidates: &mut Vec<&'a Column<'a>>, is_better: impl Fn(&Column) -> bool) {
    if candidates.iter().any(|column| is_better(column)) {
        candidates.retain(|column| is_better(column));
    }
}

impl<'a> Casting<'a> {
    fn follow_answers(&mut self, dialogue: &mut Dialogue) {
        for column in self.columns {
            let topic = Topic::new(&format!("column_{}", column.index + 1), options(&[("ignore", "Ignore it")]));
            self.ignored.extend(dialogue.chosen(&topic).map(|_| column.index));
        }
        for role in Role::ALL.into_iter().filter(|role| self.subject.wants(*role)) {
            let key = format!("{}_column", role.key());
            let Some(answer) = dialogue.answer(&key) else {
                // A value for every row takes the column's place.
                self.settled.extend(dialogue.has_answer(role.key()).then_some(role));
                continue;
            };
            match self.answered(role, answer) {
                Ok(column) => {
                    self.cast.columns.extend(column.map(|column| (role, column)));
                    self.settled.insert(role);
                }
                Err(reason) => dialogue.reject(&key, &reason, offers(&self.free(|column| Self::can_be(role, column)))),
            }
        }
    }

    fn can_be(role: Role, column: &Column) -> bool {
        match role {
            Role::Name | Role::Mode => !column.is_blank(),
            Role::Time => column.has_numbers() || column.is_clock(),
            Role::Precompression => column.has_numbers() || column.states_precompression(),
            _ => column.has_numbers(),
        }
    }

    /// An answer is a column's number or its heading.
    fn answered(&self, role: Role, answer: &str) -> Result<Option<usize>, String> {
        if answer == "none" {
            return if role == Role::Load { Err("a load is needed".to_owned()) } else { Ok(None) };
        }
        let is_meant = |column: &&Column| match answer.parse::<usize>() {
            Ok(number) => number == column.index + 1,
            Err(_) => !answer.is_empty() && column.heading.text.eq_ignore_ascii_case(&printable(answer)),
        };
        let no_such = || format!("the table's columns are 1 to {}", self.columns.len());
        let column = self.columns.iter().find(is_meant).ok_or_else(no_such)?;
        match self.cast.columns.iter().find(|(other, index)| **index == column.index && **other != Role::Name) {
            Some((other, _)) => Err(format!("that column is the {}", self.subject.name(*other))),
            None if Self::can_be(role, column) => Ok(Some(column.index)),
            None => Err(format!("that column holds no {}", if column.is_blank() { "values" } else { "numbers" })),
        }
    }

    fn settle(&mut self, role: Role, dialogue: &mut Dialogue, propose: impl Fn(&Self) -> Proposal<'a>) {
        if !self.subject.wants(role) || self.settled.contains(&role) || self.has(role) {
            return;
        }
        let column = match propose(self) {
            Proposal::Absent => None,
            Proposal::Found(column) => Some(column),
            Proposal::Doubt(candidates, _) if candidates.is_empty() => None,
            Proposal::Doubt(candidates, message) => {
                let none = (role != Role::Load).then(|| ("none".to_owned(), "None of them".to_owned()));
                let key = format!("{}_column", self.subject.key(role));
                dialogue.raise(&key, &message, offers(&candidates).into_iter().chain(none).collect());
                self.cast.doubtful.insert(role);
                Some(candidates[0])
            }
        };
        self.cast.columns.extend(column.map(|column| (role, column.index)));
    }

    fn has(&self, role: Role) -> bool {
        self.cast.columns.contains_key(&role)
    }

    fn column(&self, role: Role) -> Option<&'a Column<'a>> {
        self.cast.columns.get(&role).map(|index| &self.columns[*index])
    }

    /// The columns with no role yet that pass.
    fn free(&self, passes: impl Fn(&Column) -> bool) -> Vec<&'a Column<'a>> {
        let is_taken =
            |index: usize| self.ignored.contains(&index) || self.cast.columns.values().any(|taken| *taken == index);
        self.columns.iter().filter(|column| !column.is_blank() && !is_taken(column.index) && passes(column)).collect()
    }

    fn named(&self, role: Role) -> Vec<&'a Column<'a>> {
        self.free(|column| column.heading.is(role))
    }

    fn one_of(&self, role: Role, candidates: Vec<&'a Column<'a>>) -> Proposal<'a> {
        match candidates[..] {
            [only] => Proposal::Found(only),
            _ => Proposal::Doubt(candidates, format!("Several columns could be the {}. Which is it?", role.name())),
        }
    }

    fn unnamed(&self, role: Role, candidates: Vec<&'a Column<'a>>) -> Proposal<'a> {
        let name = self.subject.name(role);
        Proposal::Doubt(candidates, format!("No heading names the {name}. Which column holds it?"))
    }

    fn propose(&self, role: Role) -> Proposal<'a> {
        match role {
            Role::Load if self.subject.is_record => self.force(),
            Role::Load => self.load(),
            Role::Time => self.time(),
            Role::Mode => self.mode(),
            Role::Name => self.name(),
            Role::Length | Role::Width => self.size(role),
            _ if self.subject.is_record && self.named(role).len() > 1 => Proposal::Absent,
            Role::Area => self.own_size(role, self.free(|column| column.heading.is(role) && column.has_numbers())),
            _ => self.one_of(role, self.free(|column| column.heading.is(role) && column.has_numbers())),
        }
    }

    /// Any clock gives the same rate. Where each channel has its own, it stands to the channel's left.
    fn time(&self) -> Proposal<'a> {
        let mut times = self.free(|column| {
            column.is_clock()
                || ((column.heading.is(Role::Time) || column.measure() == Some(Measure::Time)) && column.varies())
        });
        prefer(&mut times, |column| column.is_clock() || column.is_progressing());
        prefer(&mut times, |column| column.is_clock() || column.unit().is_some());
        prefer(&mut times, |column| !column.is_clock());
        let force = self.column(Role::Load).map_or(0, |column| column.index);
        times
            .iter()
            .rfind(|column| column.index < force)
            .or(times.first())
            .map_or(Proposal::Absent, |clock| Proposal::Found(clock))
    }

    fn mode(&self) -> Proposal<'a> {
        let mut named = self.named(Role::Mode);
        prefer(&mut named, |column| column.is_modes());
        let unnamed = self.free(|column| {
            let is_spare = column.heading.meaning.is_none() || (column.is_words() && !column.is_all_different());
            is_spare && column.is_modes() && column.unit().is_none() && !column.heading.is(Role::Name)
        });
        let is_worded = |column: &Column| column.cells.iter().all(|cell| !cell.text.contains(char::is_numeric));
        match unnamed[..] {
            _ if named.iter().any(|column| column.is_modes()) => self.one_of(Role::Mode, named),
            [only] if is_worded(only) => Proposal::Found(only),
            // Specimens may be called A1 to A4, but not twice.
            [only] if only.is_words() && !only.is_all_different() && only.index > 0 => Proposal::Found(only),
            [] => self.one_of(Role::Mode, named),
            _ => self.unnamed(Role::Mode, unnamed),
        }
    }

    fn name(&self) -> Proposal<'a> {
        let mut names = self.free(|column| match column.heading.meaning {
            None => column.is_all_different() && (column.is_words() || column.is_counter()) && column.unit().is_none(),
            _ => column.heading.is(Role::Name) && (column.is_all_different() || !column.is_numeric()),
        });
        prefer(&mut names, |column| column.heading.is(Role::Name));
        prefer(&mut names, |column| column.is_all_different());
        names.first().map_or(Proposal::Absent, |column| Proposal::Found(column))
    }

    fn size(&self, role: Role) -> Proposal<'a> {
        let mut named = self.named(role);
        if self.subject.is_record {
            named.retain(|column| column.is_sized() && column.unit().is_some() && !column.varies());
            named.retain(|column| !may_be_apparatus(column));
            return if let [only] = named[..] { Proposal::Found(only) } else { Proposal::Absent };
        }
        prefer(&mut named, |column| column.is_sized());
        if !named.is_empty() || self.has(Role::Area) || self.is_area_given {
            return self.own_size(role, named);
        }
        let mut sizes =
            self.free(|column| column.is_sized() && !matches!(column.heading.meaning, Some(Meaning::Is(_))));
        sizes.sort_by_key(|column| (column.heading.meaning.is_some(), column.unit().is_none()));
        self.unnamed(role, sizes)
    }

    /// As `one_of`, but wary of the sizes of the apparatus.
    fn own_size(&self, role: Role, mut named: Vec<&'a Column<'a>>) -> Proposal<'a> {
        prefer(&mut named, |column| !column.heading.words.names_part_of_rig());
        match named[..] {
            [only] if may_be_apparatus(only) && self.subject.is_record => Proposal::Absent,
            [only] if may_be_apparatus(only) => {
                let message = format!("{} may not be the specimen's own {}. Is it?", only.title(), role.name());
                Proposal::Doubt(named, message)
            }
            _ => self.one_of(role, named),
        }
    }
}
