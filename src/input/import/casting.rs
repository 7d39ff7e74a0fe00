//! Gives each role to a column: the one that the user names, or else the one that the words and numbers suggest.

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
            _ => self.one_of(role, self.free(|column| column.heading.is(role) && column.has_numbers())),
        }
    }

    /// For when nothing suggests a load.
    fn any_load(&self) -> Proposal<'a> {
        let mut numeric = self.free(|column| column.is_numeric());
        numeric.sort_by_key(|column| (!column.suits(Role::Load), column.is_counter() || column.is_progressing()));
        self.unnamed(Role::Load, numeric)
    }

    fn force(&self) -> Proposal<'a> {
        let mut forces = self.free(|column| {
            column.has_numbers() && (column.heading.may_be_force() || column.measure() == Some(Measure::Force))
        });
        prefer(&mut forces, |column| !column.is_counter() || column.unit().is_some());
        forces.sort_by_key(|column| !column.heading.is(Role::Load));
        let message = "Which column is the measured force? A setpoint runs on after the specimen has failed.";
        match forces[..] {
            [] => self.any_load(),
            [only] if only.heading.meaning != Some(Meaning::Unwanted) => Proposal::Found(only),
            _ => Proposal::Doubt(forces, message.to_owned()),
        }
    }

    fn load(&self) -> Proposal<'a> {
        let is_pressing = |column: &Column| column.heading.meaning == Some(Meaning::Pressing);
        let mut loads = self.free(|column| {
            let is_force = column.measure() == Some(Measure::Force);
            let is_named = column.heading.is(Role::Load) || (is_pressing(column) && column.unit().is_none());
            column.has_numbers() && (is_named || (is_force && column.heading.meaning != Some(Meaning::Unwanted)))
        });
        prefer(&mut loads, |column| column.unit().is_some() || column.heading.is_peak);
        loads.sort_by_key(|column| (!column.heading.is_peak, !column.heading.is(Role::Load), column.is_in_levels()));
        let Some((&first, rivals)) = loads.split_first() else { return self.any_load() };
        let is_outdone = |rival: &&Column| {
            let size =
                |column: &Column| column.typical().unwrap_or(0.0) * column.unit().map_or(1.0, |unit| unit.factor);
            match rival.heading.is(Role::Load) {
                true => first.heading.is_peak && !rival.heading.is_peak && size(rival) < size(first),
                false if is_pressing(rival) => first.heading.is(Role::Load) && !rival.heading.is_peak,
                false => first.heading.is(Role::Load) && first.heading.is_peak,
            }
        };
        let forces = self.free(|column| column.measure() == Some(Measure::Force));
        match rivals.iter().all(is_outdone) {
            true if first.heading.meaning.is_none() && forces.len() > 1 => self.unnamed(Role::Load, forces),
            true => Proposal::Found(first),
            false => self.one_of(Role::Load, loads),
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
            return if let [only] = named[..] { Proposal::Found(only) } else { Proposal::Absent };
        }
        prefer(&mut named, |column| column.is_sized());
        if !named.is_empty() || self.has(Role::Area) || self.is_area_given {
            return self.one_of(role, named);
        }
        let mut sizes =
            self.free(|column| column.is_sized() && !matches!(column.heading.meaning, Some(Meaning::Is(_))));
        sizes.sort_by_key(|column| (column.heading.meaning.is_some(), column.unit().is_none()));
        self.unnamed(role, sizes)
    }

    fn named_precompression(&self) -> Proposal<'a> {
        let mut named = self.named(Role::Precompression);
        prefer(&mut named, |column| column.has_numbers());
        // Of a force and the stress worked out from it, the force is the measurement.
        prefer(&mut named, |column| column.measure() != Some(Measure::Stress));
        let mut loads = self.free(|column| column.heading.is(Role::Load));
        loads.extend(self.column(Role::Load));
        match named[..] {
            [only] if self.subject.is_record && only.measure() == Some(Measure::Force) && !loads.is_empty() => {
                Proposal::Found(only)
            }
            _ if self.subject.is_record => Proposal::Absent,
            [only] if loads.iter().any(|load| load.heading.is_peak && only.is_proportional_to(load)) => {
                let message = format!("{} rises in step with the load. Is it the precompression?", only.title());
                Proposal::Doubt(named, message)
            }
            _ => self.one_of(Role::Precompression, named),
        }
    }

    /// Procedure B is not assumed while any column that is not accounted for could be the precompression.
    fn unnamed_precompression(&self) -> Proposal<'a> {
        let load = self.column(Role::Load);
        let follows_load = |column: &Column| load.is_some_and(|load| column.is_proportional_to(load));
        let is_accounted_for = |column: &Column| {
            let is_unwanted = column.heading.meaning == Some(Meaning::Unwanted);
            let is_result = follows_load(column) || (column.heading.is(Role::Load) && column.heading.is_peak);
            match column.unit() {
                _ if column.is_zero || (is_unwanted && follows_load(column)) => true,
                None if is_unwanted || column.is_counter() => true,
                // Repeated levels are too like a precompression to pass over, whatever they are called.
                _ => (is_unwanted || is_result) && !column.is_in_levels(),
            }
        };
        let mut spare =
            self.free(|column| column.has_numbers() && column.suits(Role::Precompression) && !is_accounted_for(column));
        let is_unheeded = |column: &&Column| !self.ignored.contains(&column.index) && !column.has_numbers();
        spare.extend(self.columns.iter().filter(is_unheeded).filter(|column| column.states_precompression()));
        spare.sort_by_key(|column| (!column.is_in_levels(), column.unit().is_none()));
        let is_pressing = |column: &Column| column.heading.meaning == Some(Meaning::Pressing);
        match spare[..] {
            [only] if is_pressing(only) && only.is_in_levels() && !follows_load(only) => Proposal::Found(only),
            _ => self.unnamed(Role::Precompression, spare),
        }
    }
}
