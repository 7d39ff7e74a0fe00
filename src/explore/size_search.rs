//! Size it: the steel and each of a calculator's ladders, one at a time, and then together where none passes alone.

use super::Search;
use super::climb::Climb;
use super::steel::Held;
use super::steel_search::SteelSearch;
use crate::calculators::Calculator;
use crate::calculators::sizing::Proposal;
use crate::input::Form;

#[derive(Clone, Copy)]
enum Part {
    Steel,
    Ladder(usize),
}

#[derive(Clone)]
pub struct SizeSearch {
    calculator: &'static Calculator,
    form: Form,
    held: Held,
    pub steel: Option<SteelSearch>,
    pub climbs: Vec<Climb>,
    under_way: Option<Part>,
    /// Each is taken with the rest as entered.
    to_take_alone: std::vec::IntoIter<Part>,
    /// Each is taken with the other kind's best answer so far, unless it has passed already.
    to_take_together: std::vec::IntoIter<Part>,
}

impl SizeSearch {
    pub fn new(calculator: &'static Calculator, form: Form, held: Held) -> Self {
        let has_bars = calculator.sizing.has_bars(&form);
        let steel = has_bars.then(|| SteelSearch::new(calculator, &form, held, Proposal::default()));
        let climb = |ladder| Climb::new(calculator, ladder, &form, Proposal::default());
        let climbs: Vec<Climb> = calculator.sizing.ladders_for(&form).into_iter().map(climb).collect();
        let ladders: Vec<Part> = (0..climbs.len()).map(Part::Ladder).collect();
        let to_take_alone = [&[Part::Steel], &ladders[..]].concat().into_iter();
        let to_take_together = [&ladders[..], &[Part::Steel], &ladders].concat().into_iter();
        Self { calculator, form, held, steel, climbs, under_way: None, to_take_alone, to_take_together }
    }

    /// Returns false if there is nothing to gain.
    fn restart_with_the_other(&mut self, part: Part) -> bool {
        let Some(steel) = &self.steel else { return false };
        match part {
            Part::Steel => {
                let passing = self.climbs.iter().find(|climb| !climb.offers.is_empty());
                let rung = passing.or(self.climbs.last()).and_then(Climb::best);
                let Some(rung) = rung.filter(|_| steel.offers.is_empty()).cloned() else { return false };
                self.steel = Some(SteelSearch::new(self.calculator, &self.form, self.held, rung));
            }
            Part::Ladder(index) => {
                let climb = &self.climbs[index];
                let Some(bars) = steel.best().filter(|_| climb.offers.is_empty()).cloned() else { return false };
                self.climbs[index] = Climb::new(self.calculator, climb.ladder, &self.form, bars);
            }
        }
        true
    }

    fn next_part(&mut self) -> Option<Part> {
        if let Some(part) = self.to_take_alone.next() {
            return Some(part);
        }
        while let Some(part) = self.to_take_together.next() {
            if self.restart_with_the_other(part) {
                return Some(part);
            }
        }
        None
    }
}

impl Search for SizeSearch {
    fn advance(&mut self) -> bool {
        let goes_on = match self.under_way {
            Some(Part::Steel) => self.steel.as_mut().is_some_and(Search::advance),
            Some(Part::Ladder(index)) => self.climbs[index].advance(),
            None => false,
        };
        if !goes_on {
            self.under_way = self.next_part();
        }
        self.under_way.is_some()
    }
}
