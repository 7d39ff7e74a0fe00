//! One wall, one answer: a random wall or pier is typed into every calculator that can describe it.

use crate::support::{Link, between};
use fastrand::Rng;

const TOLERANCE: f64 = 0.02;

/// Sizes are in mm, but for the height. Loads are for a metre.
struct Wall {
    code: &'static str,
    t: f64,
    height: f64,
    is_free: bool,
    fk: f64,
    density: f64,
    dead: f64,
    /// The bearing of a floor that brings the dead load. With none it is central.
    bearing: Option<f64>,
    has_other_leaf: bool,
    sides_held: usize,
    length: f64,
    flexural: [f64; 2],
}

impl Wall {
    fn random(random: &mut Rng) -> Self {
        let is_free = random.usize(..4) == 0;
        let t = if is_free { [215.0, 328.0][random.usize(..2)] } else { [100.0, 140.0, 215.0][random.usize(..3)] };
        let dead = [0.0, between(random, 2.0, 12.0), between(random, 12.0, 45.0)][random.usize(..3)];
        Self {
            code: ["bs5628", "ec6"][random.usize(..2)],
            t,
            height: if is_free { between(random, 0.9, 2.0) } else { between(random, 2.2, 2.65) },
            is_free,
            fk: between(random, 3.5, 8.0),
            density: between(random, 8.0, 21.0),
            dead,
            bearing: (dead > 0.0 && random.usize(..3) == 0).then(|| between(random, 0.8 * t, t)),
            has_other_leaf: !is_free && random.usize(..3) == 0,
            sides_held: if is_free { 0 } else { [0, 0, 1, 2][random.usize(..4)] },
            length: between(random, 2.5, 4.5),
            flexural: [between(random, 0.2, 0.5), between(random, 0.5, 1.2)],
        }
    }

    fn eccentricity(&self) -> f64 {
        self.bearing.map_or(0.0, |bearing| self.t / 2.0 - bearing / 3.0)
    }

    fn link(&self, calculator: &str, inputs: &str) -> Link {
        let Self { code, t, height, fk, density, .. } = self;
        Link::new(calculator, &format!("code={code}&t={t}&height={height}&fk={fk}&density={density}&{inputs}"))
    }

    fn restraint(&self) -> &'static str {
        if self.is_free { "restraint=none" } else { "restraint=simple" }
    }

    fn as_loadbearing(&self) -> Link {
        let Self { dead, length, sides_held, flexural: [along, across], .. } = self;
        let load = self.bearing.map_or(format!("gk={dead}"), |bearing| format!("gk=0&floor={dead},0,{bearing}"));
        let other = if self.has_other_leaf { "&other_leaf=102.5&fkx_parallel2=0.4&fkx_perpendicular2=1.1" } else { "" };
        let strengths = format!("fkx_parallel={along}&fkx_perpendicular={across}");
        let restraint = self.restraint();
        self.link(
            "loadbearing",
            &format!("{load}&length={length}&{restraint}&sides_held={sides_held}&{strengths}{other}"),
        )
    }

    fn as_column(&self) -> Option<Link> {
        let member = if self.has_other_leaf { "cavity&other_leaf=102.5&fkx_parallel2=0.4" } else { "wall" };
        let loads = format!("gk={}&e={}", self.dead * self.length, self.eccentricity());
        let width = 1000.0 * self.length;
        let inputs =
            format!("member={member}&b={width}&{loads}&{}&fkx_parallel={}", self.restraint(), self.flexural[0]);
        (self.sides_held == 0).then(|| self.link("column", &inputs))
    }

    fn as_panel(&self) -> Option<Link> {
        let Self { dead, length, flexural: [along, across], .. } = self;
        let ends = if self.is_free { "top=free&bottom=fixed" } else { "top=simple&bottom=simple" };
        let sides = ["left=free&right=free", "left=simple&right=free", "left=simple&right=simple"][self.sides_held];
        let other = if self.has_other_leaf { "&t2=102.5&fkx_parallel2=0.4&fkx_perpendicular2=1.1" } else { "" };
        let strengths = format!("fkx_parallel={along}&fkx_perpendicular={across}");
        // The panel's own edge shear is that of the weakest mortar, with no friction.
        let inputs = format!("gk={dead}&length={length}&{ends}&{sides}&{strengths}{other}&fv_edge=1");
        self.bearing.is_none().then(|| self.link("panel", &inputs))
    }

    /// With so little steel that the masonry must stand without it.
    fn as_reinforced_wall(&self) -> Option<Link> {
        let steel = format!("form=hollow-block&d={}&as=5&spacing=1800&fy=250&bars_in=concrete", self.t / 2.0);
        let loads = format!("support=simple&gk={}&e={}", self.dead, self.eccentricity());
        let can_describe = !self.is_free && !self.has_other_leaf && self.sides_held == 0;
        can_describe.then(|| self.link("wall", &format!("{steel}&{loads}&fkx_parallel={}", self.flexural[0])))
    }
}

/// The greatest value of something that passes, to a thousandth. `None` if even the least fails.
fn limit(mut passes: f64, mut fails: f64, link: impl Fn(f64) -> Link) -> Option<f64> {
    if !link(passes).passes() {
        assert_eq!(link(passes).run().verdict(), "fail", "{}", link(passes).0);
        return None;
    }
    while fails > 1.001 * passes {
        let middle = (passes * fails).sqrt();
        if link(middle).passes() { passes = middle } else { fails = middle }
    }
    Some(passes)
}

fn most_wind(link: &Link) -> Option<f64> {
    limit(0.02, 20.0, |wind| link.with(&format!("wk={wind:.5}")))
}

fn agree(one: Option<f64>, other: Option<f64>) -> bool {
    match (one, other) {
        (Some(one), Some(other)) => (one / other - 1.0).abs() <= TOLERANCE,
        _ => one == other,
    }
}

#[test]
fn a_wall_takes_the_same_wind_in_every_calculator() {
    let mut random = Rng::with_seed(19);
    let mut compared = [0; 3];
    let mut explained = 0;
    for _ in 0..70 {
        let wall = Wall::random(&mut random);
        let expected = most_wind(&wall.as_loadbearing());
        let others = [wall.as_column(), wall.as_panel(), wall.as_reinforced_wall()];
        for (index, link) in others.iter().enumerate().filter_map(|(index, link)| Some((index, link.as_ref()?))) {
            let found = most_wind(link);
            compared[index] += usize::from(expected.is_some());
            if agree(found, expected) {
                continue;
            }
            // Only a panel with a side held may differ, and it must say why.
            let outcome = link.with("wk=0.02").run();
            let has_reason = outcome.says("assumptions", "differ from those of a loadbearing wall");
            assert!(has_reason && wall.sides_held > 0, "{found:?} for {expected:?} in {}", link.0);
            assert!(
                found.zip(expected).is_some_and(|(found, expected)| (found / expected - 1.0).abs() < 0.06),
                "{found:?} for {expected:?} in {}",
                link.0
            );
            explained += 1;
        }
    }
    assert!(compared.iter().all(|count| *count >= 8) && explained <= 4, "{compared:?}, {explained}");
}

/// A beam that bears on the whole of the pier is a floor with the same bearing.
#[test]
fn a_pier_takes_the_same_load_in_every_calculator() {
    let mut random = Rng::with_seed(20);
    let mut compared = 0;
    for _ in 0..60 {
        let mut pier = Wall::random(&mut random);
        let length = (between(&mut random, 1.0, 4.0) * pier.t).round();
        pier.bearing = random.bool().then_some(pier.t);
        let restraint = pier.restraint();
        let as_loadbearing = |load: f64| {
            let per_metre = 1000.0 * load / length;
            let floor = pier.bearing.map(|bearing| format!("gk=0&floor={per_metre},{},{bearing}", per_metre / 2.0));
            let loads = floor.unwrap_or(format!("gk={per_metre}&qk={}", per_metre / 2.0));
            pier.link("loadbearing", &format!("{loads}&wk=0&length={}&{restraint}", length / 1000.0))
        };
        let as_column = |load: f64| {
            let loads = format!("gk={load}&qk={}&e={}&wk=0", load / 2.0, pier.eccentricity());
            pier.link("column", &format!("{loads}&b={length}&{restraint}"))
        };
        let as_bearing = |load: f64| {
            let runs = if pier.bearing.is_some() { "across" } else { "along" };
            let seat = format!("beam_runs={runs}&bearing_length={length}&bearing_width={}&from_end=0", pier.t);
            pier.link("bearing", &format!("gk={load}&qk={}&{seat}&length={}&{restraint}", load / 2.0, length / 1000.0))
        };
        let expected = limit(0.5, 800.0, as_loadbearing);
        for link in [&as_column as &dyn Fn(f64) -> Link, &as_bearing] {
            let found = limit(0.5, 800.0, link);
            assert!(agree(found, expected), "{found:?} for {expected:?} in {}", link(1.0).0);
        }
        compared += usize::from(expected.is_some());
    }
    assert!(compared > 35, "{compared}");
}

#[test]
fn a_reinforced_free_standing_wall_takes_the_same_wind_as_a_column() {
    let mut random = Rng::with_seed(21);
    let mut compared = 0;
    for _ in 0..30 {
        let code = ["bs5628", "ec6"][random.usize(..2)];
        let height = between(&mut random, 1.8, 4.0);
        let area = between(&mut random, 150.0, 400.0);
        let standing = ["no", "yes"][random.usize(..2)];
        let shared = format!("code={code}&t=328&height={height}&fk=8&fy=500&free_standing={standing}");
        let wall =
            format!("{shared}&form=grouted-cavity&cavity=100&d=164&as={}&spacing=250&bars_in=concrete", area / 4.0);
        let column = format!("{shared}&member=grouted&cavity=100&b=1000&restraint=none&density=3&as2={area}&d2=164");
        let expected = most_wind(&Link::new("wall", &wall));
        let found = most_wind(&Link::new("column", &column));
        // `wall` has no unit weight to take help from, and says so. That help is at most the weight at the wall's face.
        let from_weight = 0.9 * 3.0 * 0.328 * height * 0.164 / (1.2 * height * height / 2.0);
        let gain = found.unwrap_or(0.0) - expected.unwrap_or(0.0);
        let says_why = Link::new("wall", &wall).run().says("assumptions", "own weight adds nothing");
        let is_explained = says_why && (0.0..=from_weight).contains(&gain);
        assert!(agree(found, expected) || is_explained, "{found:?} for {expected:?} in {column}");
        compared += usize::from(expected.is_some());
    }
    assert!(compared > 15, "{compared}");
}
