//! The live loads, and the ways in which they can stand on the ring.

use crate::mechanics::arch::{Loads, Ring};
use crate::mechanics::interpolate::evenly;
use crate::sheet::number::to_decimals;
use crate::sheet::{Sheet, Unit};

/// With more loads than this, only some of their selections are tried.
const MOST_IN_EVERY_SELECTION: usize = 4;
/// A load is first tried at about this many places, and then at every joint near the worst.
const PLACES: usize = 32;
/// Spread loads are first cut at this many even steps.
const CUTS: usize = 10;

#[derive(Clone, Copy, PartialEq)]
pub enum LiveLoad {
    Point { x: f64, force: f64 },
    Patch { from: f64, to: f64, intensity: f64 },
}

/// The live loads that are on the ring at one time, from left to right.
#[derive(Clone, Default, PartialEq)]
pub struct Arrangement(pub Vec<LiveLoad>);

impl LiveLoad {
    pub fn place(self) -> f64 {
        match self {
            Self::Point { x, .. } => x,
            Self::Patch { from, to, .. } => f64::midpoint(from, to),
        }
    }

    fn force(self) -> f64 {
        match self {
            Self::Point { force, .. } => force,
            Self::Patch { from, to, intensity } => intensity * (to - from),
        }
    }

    pub fn add_to(self, loads: &mut Loads, ring: &Ring) {
        match self {
            Self::Point { x, force } => loads.add_point(ring, x, force),
            Self::Patch { from, to, intensity } => loads.add_patch(ring, (from, to), intensity),
        }
    }

    fn words(self, sheet: &Sheet) -> String {
        let at = |x: f64| sheet.unit(Unit::M).after(to_decimals(sheet.convert(Unit::M, x), 2) + 0.0);
        match self {
            Self::Point { x, force } => format!("{} at {}", sheet.show(Unit::Kn, force), at(x)),
            Self::Patch { from, to, intensity } => {
                format!("{} from {} to {}", sheet.show(Unit::KnPerM, intensity), at(from), at(to))
            }
        }
    }
}

impl Arrangement {
    pub fn loads(&self, ring: &Ring) -> Loads {
        let mut loads = Loads::none(ring);
        self.0.iter().for_each(|load| load.add_to(&mut loads, ring));
        loads
    }

    pub fn words(&self, sheet: &Sheet) -> String {
        match self.0.is_empty() {
            true => "dead load only".to_owned(),
            false => {
                format!("dead load + {}", self.0.iter().map(|load| load.words(sheet)).collect::<Vec<_>>().join(" + "))
            }
        }
    }

    pub fn points(&self) -> impl Iterator<Item = f64> {
        self.0.iter().filter(|load| matches!(load, LiveLoad::Point { .. })).map(|load| load.place())
    }

    fn with(&self, other: &Self) -> Self {
        Self([&self.0[..], &other.0].concat())
    }

    fn only(&self, keeps: impl Fn(usize, LiveLoad) -> bool) -> Self {
        Self(self.0.iter().enumerate().filter(|(index, load)| keeps(*index, **load)).map(|(_, load)| *load).collect())
    }

    /// Each load present or absent, starting with all and then none. Of many loads: every run of neighbours, and all but it.
    pub fn selections(&self) -> Vec<Self> {
        let count = self.0.len();
        let mut found = vec![self.clone(), Self::default()];
        if count <= MOST_IN_EVERY_SELECTION {
            found.extend(
                (1..(1_usize << count).saturating_sub(1)).map(|mask| self.only(|index, _| mask >> index & 1 == 1)),
            );
        } else {
            let ends: Vec<usize> = (0..count).step_by(count.div_ceil(CUTS)).chain([count]).collect();
            let runs = ends.iter().flat_map(|&from| ends.iter().filter(move |&&to| to > from).map(move |&to| from..to));
            for run in runs.chain((0..count).map(|index| index..index + 1)) {
                found.extend([true, false].map(|is_in| self.only(|index, _| run.contains(&index) == is_in)));
            }
        }
        let mut distinct: Vec<Self> = Vec::new();
        for selection in found {
            if !distinct.contains(&selection) {
                distinct.push(selection);
            }
        }
        distinct
    }

    /// Point loads moved together, less any that leave the span.
    fn shifted(&self, by: f64, span: f64) -> Self {
        let moved = |load: &LiveLoad| {
            let x = load.place() + by;
            (-1e-9..=span + 1e-9).contains(&x).then(|| LiveLoad::Point { x: x.clamp(0.0, span), force: load.force() })
        };
        Self(self.0.iter().filter_map(moved).collect())
    }

    /// Spread loads cut down to what lies between two places.
    fn within(&self, (start, end): (f64, f64)) -> Self {
        let cut = |load: &LiveLoad| match *load {
            LiveLoad::Patch { from, to, intensity } if to.min(end) > from.max(start) => {
                Some(LiveLoad::Patch { from: from.max(start), to: to.min(end), intensity })
            }
            _ => None,
        };
        Self(self.0.iter().filter_map(cut).collect())
    }
}

/// Looks for the worst arrangement of live loads that may be anywhere. `severity` sees every one that is tried.
pub struct Search<'a> {
    pub ring: &'a Ring,
    pub severity: &'a mut dyn FnMut(&Arrangement) -> f64,
}

impl Search<'_> {
    /// Point loads and spread loads are each moved in turn, with the other kind at its worst so far.
    pub fn run(&mut self, live: &Arrangement) {
        let points = live.only(|_, load| matches!(load, LiveLoad::Point { .. }));
        let patches = live.only(|_, load| matches!(load, LiveLoad::Patch { .. }));
        let none = Arrangement::default();
        let (worst_points, worst_patches) = (self.move_points(&points, &none), self.cut_patches(&patches, &none));
        if !points.0.is_empty() && !patches.0.is_empty() {
            self.move_points(&points, &patches);
            let with_points = self.cut_patches(&patches, &worst_points);
            self.move_points(&points, &with_points);
            let with_patches = self.move_points(&points, &worst_patches);
            self.cut_patches(&patches, &with_patches);
        }
    }

    fn worst<T: Copy>(
        &mut self,
        options: impl IntoIterator<Item = T>,
        arrange: impl Fn(T) -> Arrangement,
    ) -> Option<(T, f64)> {
        let judged = options.into_iter().map(|option| (option, (self.severity)(&arrange(option))));
        judged.reduce(|most, next| if next.1 > most.1 * (1.0 + 1e-9) { next } else { most })
    }

    /// A load does most harm over a joint, so those are the places tried.
    fn move_points(&mut self, points: &Arrangement, others: &Arrangement) -> Arrangement {
        let span = self.ring.span;
        let mut places: Vec<f64> = self.ring.joints.iter().map(|joint| joint.outer.0.clamp(0.0, span)).collect();
        places.extend((places.len() < PLACES / 2).then(|| evenly(0.0, span, PLACES / 2)).into_iter().flatten());
        places.sort_by(f64::total_cmp);
        places.dedup();
        let stride = places.len().div_ceil(PLACES);
        let heaviest = |train: &Arrangement| train.0.iter().copied().max_by(|a, b| a.force().total_cmp(&b.force()));
        let trains = match points.0.len() {
            0..=3 => points.selections(),
            _ => vec![points.clone(), Arrangement(heaviest(points).into_iter().collect())],
        };
        let mut worst = (Arrangement::default(), f64::MIN);
        for train in trains {
            let Some(lead) = heaviest(&train) else { continue };
            let at = |shift: f64| train.shifted(shift, span).with(others);
            // A long train is also tried with each end on the span and the rest off it.
            let ends = [train.0[0], train.0[train.0.len() - 1]].into_iter().filter(|_| train.0.len() > 3);
            let anchors: Vec<f64> = [lead].into_iter().chain(ends).map(LiveLoad::place).collect();
            let coarse =
                anchors.iter().flat_map(|anchor| places.iter().step_by(stride).map(move |place| place - anchor));
            let Some((rough, _)) = self.worst(coarse, at) else { continue };
            let near = |load: &LiveLoad| {
                let (x, middle) = (load.place(), places.partition_point(|place| *place < load.place() + rough));
                places[middle.saturating_sub(stride)..(middle + stride).min(places.len())]
                    .iter()
                    .map(move |place| place - x)
            };
            let fine = [rough].into_iter().chain(train.0.iter().flat_map(near));
            if let Some((shift, severity)) = self.worst(fine, at).filter(|(_, severity)| *severity > worst.1) {
                worst = (train.shifted(shift, span), severity);
            }
        }
        if worst.0.0.len() > 3 {
            let selections = worst.0.selections();
            return self.worst(&selections, |some| some.with(others)).map_or(worst.0, |(some, _)| some.clone());
        }
        worst.0
    }

    /// Any one stretch of the spread loads, or all but their middle.
    fn cut_patches(&mut self, patches: &Arrangement, others: &Arrangement) -> Arrangement {
        let ends = patches.0.iter().flat_map(|load| match *load {
            LiveLoad::Patch { from, to, .. } => [from, to],
            LiveLoad::Point { x, .. } => [x; 2],
        });
        let (start, end) = ends.fold((f64::MAX, f64::MIN), |(start, end), x| (start.min(x), end.max(x)));
        if start > end {
            return Arrangement::default();
        }
        let cuts: Vec<f64> = evenly(start, end, CUTS).collect();
        let stretches =
            cuts.iter().flat_map(|&from| cuts.iter().filter(move |&&to| to > from).map(move |&to| (from, to)));
        let at = |stretch: (f64, f64)| others.with(&patches.within(stretch));
        let mut stretch = self.worst(stretches, at).map_or((start, end), |(stretch, _)| stretch);
        for step in [3.0, 9.0].map(|parts| (end - start) / CUTS as f64 / parts) {
            let nearby = [0.0, -step, step]
                .into_iter()
                .flat_map(|left| [0.0, -step, step].map(|right| (stretch.0 + left, stretch.1 + right)));
            stretch = self.worst(nearby, at).map_or(stretch, |(stretch, _)| stretch);
        }
        let mut candidates = vec![patches.within(stretch)];
        candidates.extend(
            (1..CUTS / 2).map(|cut| patches.within((start, cuts[cut])).with(&patches.within((cuts[CUTS - cut], end)))),
        );
        candidates.extend(patches.selections());
        self.worst(&candidates, |some| others.with(some)).map(|(some, _)| some.clone()).unwrap_or_default()
    }
}
