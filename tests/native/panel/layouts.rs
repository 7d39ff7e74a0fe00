//! Invented panels with openings, gables and posts, on a 0.1 m grid.

use super::edges;
use crate::support::{Link, Outcome};
use fastrand::Rng;

/// With no partial factors, and a resistance of 1 kNm/m spanning along the panel.
pub fn unit_panel(code: &str, inputs: &str) -> Link {
    Link::new("panel", "code=bs5628&t=100&fkx_parallel=0.6&fkx_perpendicular=0.6&gamma_mt=1&gamma_w=1&wk=0.1")
        .with(&edges(code))
        .with(inputs)
}

/// A step of the working, to the figures that it is printed with.
#[track_caller]
pub fn printed(outcome: &Outcome, symbol: &str) -> f64 {
    let step = outcome.0["working"].as_array().unwrap().iter().find(|step| step["symbol"] == symbol);
    step.unwrap_or_else(|| panic!("no {symbol}; errors: {}", outcome.0["errors"]))["result"]
        .as_str()
        .unwrap()
        .parse()
        .unwrap()
}

#[track_caller]
pub fn assert_within(found: f64, expected: f64, share: f64) {
    assert!((found / expected - 1.0).abs() <= share, "{found} is not within {share} of {expected}");
}

#[derive(Clone)]
pub struct Wall {
    pub length: f64,
    /// At the left and at the right.
    pub heights: [f64; 2],
    pub rise: f64,
    /// Top, bottom, left and right, as `edges` takes them.
    pub edges: [char; 4],
    /// The resistance spanning up the panel.
    pub ratio: f64,
    /// From the left, sill, width and height, and where its wind goes.
    pub openings: Vec<([f64; 4], &'static str)>,
    /// Where the wall runs past a post.
    pub post: Option<f64>,
}

impl Wall {
    /// Held on three or four edges, with one or two openings.
    pub fn random(random: &mut Rng) -> Self {
        let mut tenths = |low: u32, high: u32| f64::from(random.u32(low..=high)) / 10.0;
        let (length, height, slope, ratio) = (tenths(40, 65), tenths(26, 34), tenths(5, 15), tenths(2, 8));
        let window = [tenths(3, 6), tenths(6, 10), tenths(6, 12), tenths(6, 12)];
        let door = [tenths(22, 26), 0.0, tenths(8, 11), 2.1];
        let mut edges = [0; 4].map(|_| ['s', 's', 'F'][random.usize(..3)]);
        if let Some(edge) = [0, 0, 2, 3].get(random.usize(..6)) {
            edges[*edge] = '-';
        }
        let openings = [window, door].map(|size| (size, ["sides", "head-sill", "none"][random.usize(..3)]));
        let (heights, rise) = match random.usize(..4) {
            0 => ([height; 2], slope),
            1 => ([height, height + slope], 0.0),
            _ => ([height; 2], 0.0),
        };
        Self { length, heights, rise, edges, ratio, openings: openings[..random.usize(1..=2)].to_vec(), post: None }
    }

    pub fn mirrored(&self) -> Self {
        let ([top, bottom, left, right], length) = (self.edges, self.length);
        let openings =
            self.openings.iter().map(|&([x, y, width, height], to)| ([length - x - width, y, width, height], to));
        Self {
            heights: [self.heights[1], self.heights[0]],
            edges: [top, bottom, right, left],
            openings: openings.collect(),
            post: self.post.map(|x| length - x),
            ..*self
        }
    }

    pub fn link(&self) -> Link {
        let Self { length, heights: [left, right], rise, ratio, .. } = self;
        let mut inputs = format!("length={length}&height={left:.1}&fkx_parallel={:.2}", 0.6 * ratio);
        inputs += &if *rise > 0.0 { format!("&rise={rise}") } else { format!("&height_right={right:.1}") };
        for ([x, y, width, height], to) in &self.openings {
            inputs += &format!("&opening={x:.1},{y},{width},{height},{to}");
        }
        inputs.extend(self.post.map(|x| format!("&post={x:.1},continuous")));
        unit_panel(&String::from_iter(self.edges), &inputs)
    }

    pub fn capacity(&self) -> f64 {
        self.link().run().wind_as_entered()
    }
}

pub fn walls(seed: u64, count: usize) -> Vec<Wall> {
    let mut random = Rng::with_seed(seed);
    (0..count).map(|_| Wall::random(&mut random)).collect()
}
