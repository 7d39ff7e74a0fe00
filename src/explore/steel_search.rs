//! Size it: the lightest bars and links that pass every check.

use super::Search;
use super::steel::{Bars, Held, Steel, bar_options, link_options};
use crate::calculators::Calculator;
use crate::calculators::sizing::{BarLayout, Proposal};
use crate::input::Form;
use crate::sheet::{Check, Verdict};

pub const MOST_OFFERED: usize = 5;

#[derive(Clone)]
pub struct Arrangement {
    pub steel: Steel,
    pub governing: Check,
}

/// The key and the utilisation of each check that failed.
type Failures = Vec<(String, Option<f64>)>;

#[derive(Clone)]
pub struct SteelSearch {
    calculator: &'static Calculator,
    form: Form,
    held: Held,
    /// What else is changed, with every arrangement. It is in `form` already.
    pub together_with: Proposal,
    layout: Option<BarLayout>,
    further_layouts: std::vec::IntoIter<BarLayout>,
    /// Those of `layout` that are still to try. The heaviest is first, so that the lightest is popped.
    bars: Vec<Steel>,
    links: Vec<Steel>,
    /// The bars tried in two layers, with the failures that no links cured.
    failed: Vec<([Bars; 2], Failures)>,
    /// Bars that fail in one layer whatever is in the other.
    ruled_out: Vec<(usize, Bars)>,
    /// When nothing passes, each layer of the nearest failure is varied in turn, to come nearer still.
    layers_varied: usize,
    /// Each set of bars with its lightest links, the lightest first.
    pub offers: Vec<Arrangement>,
    /// The failure that came nearest to passing, after how many checks it failed.
    pub nearest: Option<(usize, Arrangement)>,
    /// The problems of the first arrangement that had no verdict.
    pub obstacles: Vec<String>,
}

impl SteelSearch {
    pub fn new(calculator: &'static Calculator, form: &Form, held: Held, together_with: Proposal) -> Self {
        let form = together_with.applied_to(form);
        Self {
            calculator,
            held,
            together_with,
            layout: None,
            further_layouts: (calculator.sizing.layouts)(&form).into_iter(),
            bars: Vec::new(),
            links: link_options(calculator, &form, held),
            failed: Vec::new(),
            ruled_out: Vec::new(),
            layers_varied: 0,
            offers: Vec::new(),
            nearest: None,
            obstacles: Vec::new(),
            form,
        }
    }

    /// The lightest steel that passes, or else that which came nearest.
    pub fn best(&self) -> Option<&Proposal> {
        self.offers.first().or(self.nearest.as_ref().map(|(_, nearest)| nearest)).map(|found| &found.steel.proposal)
    }

    fn begin_next_layout(&mut self) -> Option<()> {
        let has_passed = !self.offers.is_empty();
        let layout = self.further_layouts.find(|layout| !(layout.is_last_resort && has_passed))?;
        self.bars = bar_options(self.calculator, &self.form, &layout, self.held);
        self.bars.reverse();
        self.layout = Some(layout);
        self.failed.clear();
        self.ruled_out.clear();
        self.layers_varied = 0;
        Some(())
    }

    fn are_layers_independent(&self) -> bool {
        self.layout.as_ref().is_some_and(|layout| !layout.are_alike)
    }

    /// The same bars are offered once, though they may pass at several depths.
    fn offer(&mut self, found: Arrangement) {
        if self.offers.iter().all(|offer| offer.steel.layers != found.steel.layers) {
            let place = self.offers.partition_point(|offer| offer.steel.weight <= found.steel.weight);
            self.offers.insert(place, found);
            self.offers.truncate(MOST_OFFERED);
        }
    }

    fn attempt(&mut self, steel: Steel) -> Result<Arrangement, Failures> {
        let sheet = self.calculator.judge(&steel.proposal.applied_to(&self.form));
        if self.obstacles.is_empty() {
            self.obstacles = self.calculator.obstacles(&sheet);
        }
        let found = Arrangement { steel, governing: sheet.governing().ok_or_else(Vec::new)?.clone() };
        if sheet.verdict() == Verdict::Pass {
            return Ok(found);
        }
        let failures = sheet.failures().count();
        let rank = |failures: usize, tried: &Arrangement| (failures, tried.governing.utilisation().unwrap_or(f64::MAX));
        // Once something passes, the nearest failure is never shown.
        if self.offers.is_empty()
            && self.nearest.as_ref().is_none_or(|(least, nearest)| rank(failures, &found) < rank(*least, nearest))
        {
            self.nearest = Some((failures, found));
        }
        Err(sheet.failures().map(|check| (check.key.clone(), check.utilisation())).collect())
    }

    /// Leaves the nearest failure with only the mends that are true of its own steel.
    fn try_mends(&mut self) -> Option<()> {
        let (_, nearest) = self.nearest.as_mut().filter(|_| self.offers.is_empty())?;
        let form = nearest.steel.proposal.applied_to(&self.form);
        nearest.governing = self.calculator.evaluate(&form).governing()?.clone();
        Some(())
    }

    /// Heavier links help shear and hinder the fit. A check that fails with both the lightest links and the heaviest that
    /// fit rules out those between.
    fn with_lightest_links(&mut self, bars: &Steel) -> Result<Arrangement, Failures> {
        let suitable: Vec<Steel> = self.links.iter().filter(|links| bars.suits(links)).cloned().collect();
        let (lightest, rest) = suitable.split_first().ok_or_else(Vec::new)?;
        let with_lightest = match self.attempt(bars.plus(lightest)) {
            Ok(found) => return Ok(found),
            Err(failures) => failures,
        };
        let has = |failures: &Failures, key: &String| failures.iter().any(|(failed, _)| failed == key);
        let (mut uncured, mut too_thick) = (with_lightest.clone(), u32::MAX);
        for (index, heaviest) in rest.iter().enumerate().rev() {
            if heaviest.link_size >= too_thick {
                continue;
            }
            let still = self.attempt(bars.plus(heaviest)).err().unwrap_or_default();
            uncured.retain(|(key, _)| has(&still, key));
            if still.is_empty() {
                return rest[..=index].iter().find_map(|links| self.attempt(bars.plus(links)).ok()).ok_or(uncured);
            } else if still.iter().all(|(key, _)| has(&with_lightest, key)) {
                break;
            }
            too_thick = heaviest.link_size;
        }
        Err(uncured)
    }

    /// A check that fails by exactly as much when one layer is changed altogether is the other layer's fault.
    fn blame(&mut self, tried: [Bars; 2], failures: Failures) {
        for (kept, changed) in [(0, 1), (1, 0)] {
            let recurs = |(before, earlier): &([Bars; 2], Failures)| {
                before[kept] == tried[kept]
                    && before[changed].is_unlike(tried[changed])
                    && earlier.iter().any(|failure| failure.1.is_some() && failures.contains(failure))
            };
            if self.failed.iter().any(recurs) {
                self.ruled_out.push((kept, tried[kept]));
            }
        }
        self.failed.push((tried, failures));
    }

    fn vary_nearest(&mut self) -> Option<()> {
        let kept = 1_usize.checked_sub(self.layers_varied).filter(|_| self.offers.is_empty())?;
        let nearest = *self.nearest.as_ref()?.1.steel.layers.get(kept).filter(|_| !self.failed.is_empty())?;
        self.layers_varied += 1;
        self.ruled_out.clear();
        self.bars = bar_options(self.calculator, &self.form, self.layout.as_ref()?, self.held);
        self.bars.retain(|bars| bars.layers[kept] == nearest);
        self.bars.reverse();
        Some(())
    }
}

impl Search for SteelSearch {
    fn advance(&mut self) -> bool {
        let to_beat = self.offers.get(MOST_OFFERED - 1).map_or(f64::MAX, |last| last.steel.weight);
        let is_open = |bars: &Steel| self.ruled_out.iter().all(|(layer, ruled_out)| bars.layers[*layer] != *ruled_out);
        let next = std::iter::from_fn(|| self.bars.pop()).find(is_open);
        let Some(bars) = next.filter(|bars| bars.weight < to_beat) else {
            let goes_on = self.vary_nearest().or_else(|| self.begin_next_layout()).is_some();
            if !goes_on {
                self.try_mends();
            }
            return goes_on;
        };
        match (self.with_lightest_links(&bars), &bars.layers[..]) {
            (Ok(found), _) => self.offer(found),
            (Err(failures), &[first, second]) if self.layers_varied == 0 && self.are_layers_independent() => {
                self.blame([first, second], failures)
            }
            _ => {}
        }
        true
    }
}
