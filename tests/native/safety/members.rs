//! Random members for every design calculator, each loaded to its limit.

use crate::support::{Link, between};
use fastrand::Rng;

pub const CALCULATORS: [&str; 8] =
    ["section", "beam", "wall", "column", "shear-wall", "panel", "post-tensioned", "arch"];

impl Link {
    pub fn text(&self, key: &str) -> Option<&str> {
        self.0.split(['?', '&']).find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='))
    }

    /// Nil if it is absent.
    pub fn number(&self, key: &str) -> f64 {
        self.text(key).map_or(0.0, |text| text.parse().unwrap())
    }

    pub fn rows(&self, key: &str) -> Vec<Vec<f64>> {
        let rows = self.0.split(['?', '&']).filter_map(|pair| pair.strip_prefix(key)?.strip_prefix('='));
        rows.map(|row| row.split(',').filter_map(|cell| cell.parse().ok()).collect()).collect()
    }

    /// Multiplies those of these inputs that the link has.
    pub fn times(&self, keys: &[&str], factor: f64) -> Self {
        let present = keys.iter().filter(|key| self.text(key).is_some());
        present.fold(self.clone(), |link, key| link.with(&format!("{key}={:.5}", factor * self.number(key))))
    }

    pub fn passes(&self) -> bool {
        quetta::run(&self.0).verdict() == quetta::Verdict::Pass
    }

    /// Multiplies each number that is marked with a star.
    fn loaded(&self, scale: f64) -> Self {
        let mut parts = self.0.split('*');
        let start = parts.next().unwrap().to_owned();
        Self(parts.fold(start, |link, part| {
            let (load, rest) = part.split_at(part.find([',', '&']).unwrap_or(part.len()));
            format!("{link}{:.4}{rest}", scale * load.parse::<f64>().unwrap())
        }))
    }
}

/// Members that pass, and fail under 2% more load. At least a quarter of those tried must get there.
pub fn at_their_limit(calculator: &str, seed: u64, count: usize) -> Vec<Link> {
    let mut random = Rng::with_seed(seed);
    let to_limit = |member: Link| {
        let (mut light, mut heavy) = (0.05_f64, 12.0_f64);
        (member.loaded(light).passes() && !member.loaded(heavy).passes()).then(|| {
            while heavy > 1.02 * light {
                let middle = (light * heavy).sqrt();
                if member.loaded(middle).passes() { light = middle } else { heavy = middle }
            }
            member.loaded(light)
        })
    };
    let slug = match calculator {
        "pier" => "column",
        "wall in flexure" => "loadbearing",
        slug => slug,
    };
    let found: Vec<Link> = (0..4 * count)
        .filter_map(|_| to_limit(Link::new(slug, &member(calculator, &mut random))))
        .take(count)
        .collect();
    assert_eq!(found.len(), count, "too few of the {calculator} members could be made to pass");
    found
}

fn one<'a>(random: &mut Rng, options: &[&'a str]) -> &'a str {
    options[random.usize(..options.len())]
}

fn member(calculator: &str, random: &mut Rng) -> String {
    let code = one(random, &["code=bs5628", "code=ec6", "code=ec6&units=other"]);
    let masonry = format!("{code}&fk={}&fy=500", between(random, 5.0, 16.0));
    match calculator {
        "section" => format!("{masonry}&{}&m_ed=*40&v_ed=*{}", cross_section(random), between(random, 3.0, 30.0)),
        "beam" => format!("{masonry}&{}&{}", cross_section(random), spans(random)),
        "wall" => format!("{masonry}&{}", wall(random)),
        "column" => format!("{masonry}&{}", column(random)),
        "shear-wall" => format!("{masonry}&{}", shear_wall(random)),
        "panel" => format!("{}&{}", one(random, &["code=bs5628", "code=ec6"]), panel(random)),
        "post-tensioned" => post_tensioned(random),
        "arch" => arch(random),
        "loadbearing" => format!("{code}&fk={}&{}", between(random, 2.5, 9.0), loadbearing(random)),
        "wall in flexure" => format!("{code}&fk={}&{}", between(random, 2.5, 9.0), wall_in_flexure(random)),
        "bearing" => format!("{code}&fk={}&{}", between(random, 2.5, 9.0), bearing(random)),
        "pier" => format!("{masonry}&{}", pier(random)),
        _ => unreachable!(),
    }
}

/// Half are brought to their limit by wind, and half by their floors.
fn loadbearing(random: &mut Rng) -> String {
    let (t, height) = ([100.0, 140.0, 215.0][random.usize(..3)], between(random, 2.1, 2.7));
    let (vertical, wind) = if random.bool() { ("*", one(random, &["", "&wk=*0.2"])) } else { ("", "&wk=*2") };
    let mut load = |most: f64| format!("{vertical}{}", between(random, 0.0, most));
    let (above, floors) = (format!("gk={}&qk={}", load(50.0), load(15.0)), [(); 2].map(|()| (load(12.0), load(10.0))));
    let floors: String = (floors[..random.usize(..3)].iter())
        .map(|(dead, imposed)| format!("&floor={dead},{imposed},{}", between(random, 0.45 * t, t)))
        .collect();
    let stiffened = one(random, &["", "", "&other_leaf=102.5", "&pier_spacing=2400&pier_width=330&pier_t=440"]);
    let top = one(random, &["simple", "simple", "enhanced"]);
    format!("t={t}&length=3&height={height}&density=18&restraint={top}&{above}{floors}{wind}{stiffened}")
}

/// Lightly loaded, and brought to its limit by wind.
fn wall_in_flexure(random: &mut Rng) -> String {
    let is_free = random.usize(..3) == 0;
    let t = if is_free { [215.0, 328.0][random.usize(..2)] } else { [100.0, 140.0, 215.0][random.usize(..3)] };
    let height = if is_free { between(random, 0.9, 2.4) } else { between(random, 2.1, 2.7) };
    let floor = format!("&floor={},0,{}", between(random, 1.0, 12.0), between(random, 0.45 * t, t));
    let above = [0.0, between(random, 0.5, 8.0), between(random, 8.0, 40.0)][random.usize(..3)];
    format!(
        "t={t}&length=3&height={height}&density=18&restraint={}&fkx_parallel={}&wk=*1&gk={above}{}",
        if is_free { "none" } else { "simple" },
        between(random, 0.15, 0.7),
        one(random, &["", &floor])
    )
}

fn bearing(random: &mut Rng) -> String {
    let t = [100.0, 140.0, 215.0][random.usize(..3)];
    let [length, width, from_end, height, pad] =
        [(100.0, 250.0), (f64::max(90.0, 0.6 * t), t), (350.0, 1500.0), (1.2, 2.6), (250.0, 780.0)]
            .map(|(low, high)| between(random, low, high));
    let stone = one(random, &["65", "140", "215", "20&pad_modulus=210000"]);
    let pad = format!("&pad_length={pad}&pad_height={stone}");
    format!(
        "t={t}&length=4&height={height}&bearing_length={length}&bearing_width={width}&from_end={from_end}&gk=*15&qk=*{}{}{}",
        between(random, 0.0, 20.0),
        one(random, &["", &pad, &pad]),
        one(random, &["", "&gk_wall=15&qk_wall=8"])
    )
}

fn pier(random: &mut Rng) -> String {
    let [b, t] = [(); 2].map(|()| one(random, &["328", "440", "553"]));
    let steel = match random.usize(..4) {
        0 => "as1=0&as2=0&d1=135&d2=135",
        1 => "as1=0&bars2=1&bar_size2=16&d1=135&d2=164",
        _ => "bars1=2&bar_size1=12&bars2=2&bar_size2=12&d1=120&d2=120",
    };
    let on_top = format!(
        "&gk={}&qk={}&e={}",
        between(random, 5.0, 60.0),
        between(random, 0.0, 40.0),
        between(random, -60.0, 60.0)
    );
    format!(
        "b={b}&t={t}&{steel}&density=20&height={}&restraint={}{}{}",
        between(random, 1.5, 2.6),
        one(random, &["none", "none", "simple"]),
        one(random, &["", &on_top, &on_top]),
        one(random, &["&wk=*1.6", "&wk=*1&spacing=2250&wall_t=215&fkx_perpendicular=2"])
    )
}

fn cross_section(random: &mut Rng) -> String {
    let d = between(random, 280.0, 560.0);
    let shape = one(random, &["b=215", "b=328", "b=440", "b=700&b_web=215&tf=65", "b=600&b_web=328&tf=140"]);
    let steel = match random.usize(..4) {
        0 => format!("bars={}&bar_size=6&bars_in=mortar&material=clay&mortar=M12", random.usize(3..7)),
        _ => {
            format!("bars={}&bar_size={}&bars_in=concrete", random.usize(2..5), one(random, &["10", "12", "16", "20"]))
        }
    };
    format!("{shape}&d={d}&h={}&{steel}{}", d + 75.0, one(random, &["", "&link_size=8&link_spacing=200"]))
}

fn spans(random: &mut Rng) -> String {
    let (support, count) =
        [("simple", 1), ("simple", 1), ("cantilever", 1), ("continuous&as_top=400&held_down=yes", random.usize(2..5))]
            [random.usize(..4)];
    let spans: Vec<f64> =
        (0..count).map(|_| between(random, 1.4, if support == "cantilever" { 1.9 } else { 5.0 })).collect();
    let place = if random.bool() { between(random, 0.0, 0.5) } else { between(random, 0.0, spans[0] - 0.01) };
    let point = format!("&point={place},*{},*{}", between(random, 0.0, 3.0), between(random, 0.0, 30.0));
    let spans: String = spans.iter().map(|span| format!("&span={span}")).collect();
    format!(
        "support={support}{spans}&bearing=215&gk=*{}&qk=*{}{}",
        between(random, 0.5, 5.0),
        between(random, 0.0, 5.0),
        one(random, &["", &point, &point])
    )
}

/// The soil and the water are not scaled, so the wall is brought to its limit by wind and surcharge.
fn pressures(random: &mut Rng, height: f64) -> String {
    let soil = format!("&soil_weight=18&ka=0.3&surcharge=*3&retained={}", between(random, 0.3, height));
    let water = format!("&water={}", between(random, 0.2, 0.8 * height));
    format!(
        "height={height}&wk=*{}{}{}",
        between(random, 0.5, 1.6),
        one(random, &["", &soil]),
        one(random, &["", "", &water])
    )
}

fn wall(random: &mut Rng) -> String {
    let (form, t, depths) = [
        ("grouted-cavity&spacing=225", 305.0, (110.0, 200.0)),
        ("quetta&spacing=169", 328.0, (110.0, 220.0)),
        ("hollow-block&spacing=450", 215.0, (80.0, 175.0)),
        ("pocket&pocket_width=235&spacing=900", 328.0, (150.0, 260.0)),
    ][random.usize(..4)];
    let (height, d) = (between(random, 1.2, 2.4), between(random, depths.0, depths.1));
    let support = one(random, &["cantilever", "cantilever", "simple", "propped"]);
    let size = one(random, &["10", "12", "16"]);
    format!(
        "form={form}&t={t}&d={d}&support={support}&bars=1&bar_size={size}&bars_in=concrete&{}",
        pressures(random, height)
    )
}

fn column(random: &mut Rng) -> String {
    let [b, t] = [(); 2].map(|()| one(random, &["328", "440", "553", "665"]));
    let mut face = |number: u8| {
        format!("bars{number}={}&bar_size{number}={}", random.usize(1..4), one(random, &["12", "16", "20", "25"]))
    };
    let first = face(1);
    let second =
        [face(2), first.replace("s1", "s2").replace("e1", "e2"), "as2=0".to_owned()][random.usize(..3)].clone();
    let [inset, h_eff, load] = [(60.0, 135.0), (2.0, 8.5), (10.0, 600.0)].map(|(low, high)| between(random, low, high));
    let [main, other] = [-60.0, 0.0].map(|low| if random.bool() { between(random, low, 60.0) } else { 0.0 });
    format!(
        "b={b}&t={t}&{first}&{second}&d1={inset}&d2={inset}&d_side={inset}&h_eff={h_eff}&n_ed=*{load}&m_ed=*{main}&m_ed_y=*{other}"
    )
}

fn shear_wall(random: &mut Rng) -> String {
    let [length, height, load] = [(1.5, 6.0), (2.4, 9.0), (30.0, 500.0)].map(|(low, high)| between(random, low, high));
    let steel = format!(
        "&as={}&spacing={}&bars_in=concrete",
        between(random, 60.0, 320.0),
        one(random, &["225", "450", "900"])
    );
    let with_horizontal = format!("{steel}&asv={}", between(random, 50.0, 500.0));
    format!(
        "t=215&length={length}&height={height}&n_ed={load}&v_ed=*100&mortar=M6{}",
        one(random, &["", &steel, &with_horizontal])
    )
}

fn panel(random: &mut Rng) -> String {
    let edges: String = ["top", "bottom", "left", "right"]
        .map(|edge| format!("&{edge}={}", one(random, &["free", "simple", "simple", "fixed"])))
        .concat();
    let [length, height, along] = [(2.0, 7.0), (2.0, 4.0), (0.2, 0.7)].map(|(low, high)| between(random, low, high));
    let steel = format!("&as={}&spacing=225&d=110&fy=500&fk=6", between(random, 15.0, 40.0));
    let extra = one(random, &["", &steel, &steel, "&gk=25&fk=6"]).to_owned();
    format!("t=140&length={length}&height={height}{edges}&fkx_parallel={along}&fkx_perpendicular=1.1&wk=*1{extra}")
}

fn post_tensioned(random: &mut Rng) -> String {
    let shape = one(random, &["t=328", "t=440", "t=665&leaf=102.5&rib=215&rib_spacing=700"]);
    let [height, jack, e, fk] =
        [(2.2, 2.9), (110.0, 200.0), (-20.0, 50.0), (8.0, 16.0)].map(|(low, high)| between(random, low, high));
    let tendons = format!("jack={jack}&e={e}&bar_size=20&spacing=900&fpu=1030&relaxation=3.5&slip=1");
    format!(
        "{shape}&support={}&{tendons}&material=clay&fk={fk}&density=20&{}",
        one(random, &["cantilever", "simple"]),
        pressures(random, height)
    )
}

fn arch(random: &mut Rng) -> String {
    let span = between(random, 4.0, 12.0);
    let [rise, t, first, second] =
        [(0.15, 0.35), (22.0, 70.0), (0.1, 0.9), (0.1, 0.9)].map(|(low, high)| span * between(random, low, high));
    let ring = one(random, &["plain", "plain", "bonded&tension=0.8", "reinforced&as=600&inset=30&fyd=300"]);
    let loads = match random.usize(..3) {
        0 => format!("point={first:.3},*25"),
        1 => format!("point={first:.3},*25&point={second:.3},*15"),
        _ => format!("patch=0,{span},*12"),
    };
    let rest = format!("width=1000&density=22&blocks=16&strength=8&modulus={}", one(random, &["2000", "15000"]));
    let live = one(random, &["placed", "anywhere"]);
    format!(
        "shape=circular&measured=centreline&span={span}&rise={rise:.3}&t={t:.1}&{rest}&ring={ring}&{loads}&live={live}"
    )
}
