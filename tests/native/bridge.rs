mod beam_ring;
mod second_opinion;
mod traffic;

use crate::support::{Link, between};

fn bridge() -> Link {
    Link::new(
        "bridge",
        "shape=circular&span=6&rise=1.5&t=350&width=3000&density=21&blocks=30&fill=0.4&fill_density=19&strength=6\
         &passive=1&factors=none&axle=0,100,0.3",
    )
}

fn adequacy(link: &Link) -> f64 {
    let outcome = link.run();
    if outcome.failures() == ["own_weight"] { 0.0 } else { outcome.value("adequacy") }
}

#[track_caller]
fn assert_within(share: f64, found: f64, expected: f64) {
    assert!((found / expected - 1.0).abs() <= share, "{found} against {expected}");
}

fn seeded(random: &mut fastrand::Rng) -> Link {
    let span = between(random, 3.0, 12.0);
    let (rise, t) = (span * between(random, 0.15, 0.35), span * between(random, 55.0, 85.0));
    let (fill, strength, passive) = (between(random, 0.25, 0.8), between(random, 2.5, 15.0), between(random, 0.0, 2.0));
    let shape = ["circular", "parabolic", "elliptical"][random.usize(..3)];
    bridge().with(&format!(
        "shape={shape}&span={span}&rise={rise:.3}&t={t:.0}&fill={fill}&strength={strength}&passive={passive}"
    ))
}

#[test]
fn with_no_help_from_the_fill_and_no_crushing_or_sliding_it_is_the_arch() {
    for (ring, x) in [
        ("shape=circular&span=6&rise=1.5&t=350", 1.4),
        ("shape=parabolic&span=9&rise=2&t=300&t_springing=400", 2.9),
        ("shape=pointed&span=4&rise=2.6&t=400", 0.9),
    ] {
        let common = format!("{ring}&width=1000&density=21&blocks=30&fill=0.4&fill_density=19");
        let arch = Link::new("arch", &format!("{common}&point={x},10")).run().value("collapse_factor");
        let ideal =
            format!("{common}&strength=300&friction=2&spread=0&passive=0&factors=none&axle=0,10,0&position={x}");
        let found = adequacy(&Link::new("bridge", &ideal));
        assert!(found <= arch, "{ring}");
        assert_within(0.02, found, arch);
    }
}

/// A second opinion by the other theorem: every four-hinged mechanism of a circular ring, under a load on its back.
#[test]
fn it_carries_what_the_weakest_mechanism_does() {
    let (radius, t, half, blocks, x_load): (f64, f64, f64, usize, f64) = (3.75, 0.35, (3.0f64 / 3.75).asin(), 30, 1.4);
    let angle = |joint: f64| half * (2.0 * joint / blocks as f64 - 1.0);
    let point = |joint: usize, r: f64| (3.0 + r * angle(joint as f64).sin(), r * angle(joint as f64).cos());
    let weights: Vec<(f64, f64)> = (0..blocks)
        .map(|block| {
            let (step, outer) = (half / blocks as f64, radius + t);
            let centroid =
                2.0 * (outer.powi(3) - radius.powi(3)) * step.sin() / (3.0 * (outer * outer - radius * radius) * step);
            let (ring, ring_x) =
                (21.0 * step * (outer * outer - radius * radius), 3.0 + centroid * angle(block as f64 + 0.5).sin());
            let (from, to) = (point(block, outer), point(block + 1, outer));
            let fill = (outer - f64::midpoint(from.1, to.1)) * (to.0 - from.0);
            (ring + fill, (ring * ring_x + fill * f64::midpoint(from.0, to.0)) / (ring + fill))
        })
        .collect();
    let loaded = (0..blocks).rfind(|block| point(*block, radius + t).0 <= x_load).unwrap();
    let mut least = f64::INFINITY;
    for (i, j, k, l) in (0..=blocks).flat_map(|i| {
        (i + 1..=blocks)
            .flat_map(move |j| (j + 1..=blocks).flat_map(move |k| (k + 1..=blocks).map(move |l| (i, j, k, l))))
    }) {
        let [a, b, c, d] =
            [(i, radius), (j, radius + t), (k, radius), (l, radius + t)].map(|(joint, r)| point(joint, r));
        // The first link turns clockwise about its foot. The other two follow from the linkage.
        let (u, v) = ((c.0 - b.0, c.1 - b.1), (d.0 - c.0, d.1 - c.1));
        let (first, det) = ((b.0 - a.0, b.1 - a.1), u.0 * v.1 - u.1 * v.0);
        let (middle, last) = ((first.0 * v.1 - first.1 * v.0) / det, (u.0 * first.1 - u.1 * first.0) / det);
        let drop = |block: usize, x: f64| match block {
            _ if block < i || block >= l => 0.0,
            _ if block < j => x - a.0,
            _ if block < k => first.0 - middle * (x - b.0),
            _ => -last * (x - d.0),
        };
        let opens = middle + 1.0 > 0.0 && last < middle && last < 0.0;
        if opens && drop(loaded, x_load) > 0.0 {
            let lifted: f64 = weights.iter().enumerate().map(|(block, (weight, x))| -weight * drop(block, *x)).sum();
            least = least.min(lifted / drop(loaded, x_load));
        }
    }
    let bare = "width=1000&fill=0&fill_density=1&strength=300&friction=2&spread=0&passive=0&axle=0,1,0&position=1.4";
    assert_within(0.01, adequacy(&bridge().with(bare)), least);
}

#[test]
fn a_mirrored_bridge_agrees() {
    let one_way = bridge().with("right_level=0.6&gradient=4&surfacing=100&axle=0,100,0.3&axle=1.5,40,0.3");
    let mirrored = one_way.with("right_level=-0.6&gradient=-4");
    assert_within(2e-3, adequacy(&one_way), adequacy(&mirrored));
    let (left, right) = (one_way.with("axle=0,100,0.3&position=1.7"), mirrored.with("axle=0,100,0.3&position=4.3"));
    assert_within(1e-3, adequacy(&left), adequacy(&right));
}

#[test]
fn more_strength_friction_or_support_never_lowers_it_and_damage_never_raises_it() {
    let mut random = fastrand::Rng::with_seed(15);
    let mut stood = 0;
    for _ in 0..6 {
        let link = seeded(&mut random).with("friction=0.45");
        let plain = adequacy(&link);
        for better in ["strength=30", "friction=0.8", "passive=3", "backing=0.5"] {
            assert!(adequacy(&link.with(better)) >= plain * 0.998, "{better} in {}", link.0);
        }
        assert!(adequacy(&link.with("mortar_loss=20")) <= 0.99 * plain, "{}", link.0);
        stood += usize::from(plain > 0.0);
    }
    assert!(stood >= 4);
}

#[test]
fn twice_the_blocks_moves_it_by_under_three_percent() {
    let mut random = fastrand::Rng::with_seed(60);
    for _ in 0..4 {
        let link = seeded(&mut random);
        assert_within(0.03, adequacy(&link.with("blocks=120")), adequacy(&link.with("blocks=60")));
    }
}

#[test]
fn the_crossing_finds_the_worst_position() {
    let link = bridge().with("axle=0,100,0.3&axle=1.3,80,0.3");
    let worst = adequacy(&link);
    for step in 0..40 {
        let there = link.with(&format!("position={}", -1.0 + 0.17 * f64::from(step))).run();
        assert!(there.value("adequacy") >= 0.995 * worst, "at step {step}");
    }
}

#[test]
fn a_kind_position_does_not_pass_a_bridge_that_fails_elsewhere() {
    let link = bridge().with("factors&axle=0,160,0.3&position=0.1");
    assert!(link.run().value("adequacy") > 1.0);
    assert_eq!(link.run().failures(), ["crossing"]);
}

#[test]
fn factors_and_the_heaviest_axle_agree() {
    let factored = bridge().with("factors&gamma_g=1").run();
    assert_within(1e-3, 3.4 * factored.value("adequacy"), adequacy(&bridge()));
    let most = factored.value("axle_most");
    assert_eq!(bridge().with(&format!("factors&gamma_g=1&axle=0,{:.2},0.3", 0.995 * most)).run().verdict(), "pass");
    assert_eq!(bridge().with(&format!("factors&gamma_g=1&axle=0,{:.2},0.3", 1.005 * most)).run().verdict(), "fail");
}

#[test]
fn a_listed_vehicle_is_its_axles_and_a_lane_s_share_limits_the_width() {
    let listed = bridge().with("factors&axle&vehicle=pair&width&bridge_width=5");
    let typed = bridge().with("factors&axle=0,93.195,0.3&axle=1.3,93.195,0.3&width=2500");
    assert_within(1e-3, adequacy(&listed), adequacy(&typed));
    assert_within(1e-3, adequacy(&listed.with("lanes=1")), adequacy(&typed.with("width=3700")));
}

#[test]
fn the_abutments_take_the_whole_load() {
    let outcome = bridge().with("axle=0,1,0.3").run();
    let weight = outcome.value("weight");
    assert!((weight..weight + 0.1 * weight).contains(&(outcome.value("v_left") + outcome.value("v_right"))));
    // A flat parabola under an even load thrusts with wL²/8f, on a line that rises by at most its rise and thickness.
    let flat = bridge().with("shape=parabolic&rise=0.6&t=200&fill=3&strength=300&passive=0&axle=0,1,0.3").run();
    assert_within(0.06, flat.value("h"), flat.value("weight") * 6.0 / (8.0 * 0.8));
}

#[test]
fn parted_courses_are_weaker_and_count_unless_they_are_known_to_be_bonded() {
    let link = bridge().with("factors&t=430&courses=2&axle=0,110,0.3");
    let (loose, bonded) = (link.run(), link.with("bond=bonded").run());
    assert!(loose.value("adequacy_separated") < 0.67 * loose.value("adequacy"));
    assert_eq!((loose.failures(), bonded.verdict()), (vec!["separated"], "pass"));
    assert!(loose.value("axle_most") < bonded.value("axle_most"));
    assert!(bridge().run().says("not_checked", "Ring separation"));
}

#[test]
fn points_surveyed_on_a_circle_give_the_circle_whatever_their_datum() {
    let points: String = (0..=8)
        .map(|step| {
            let x = 0.75 * f64::from(step);
            format!("&intrados={},{:.4}", x + 10.0, 50.0 + (3.75f64.powi(2) - (x - 3.0).powi(2)).sqrt())
        })
        .collect();
    assert_within(0.02, adequacy(&bridge().with(&format!("shape=surveyed&span&rise{points}"))), adequacy(&bridge()));
    assert_within(
        0.01,
        adequacy(&bridge().with("shape=elliptical&rise=3&t=500")),
        adequacy(&bridge().with("rise=3&t=500")),
    );
}

#[test]
fn bad_input_names_its_cause() {
    let surveyed = |points: &str| bridge().with(&format!("shape=surveyed&span&rise&{points}")).run();
    assert!(surveyed("intrados=0,0&intrados=4,1&intrados=3,1.2&intrados=6,0").says("errors", "out of order"));
    surveyed("intrados=0,0&intrados=3,-1&intrados=6,0").assert_names("intrados");
    for (change, key) in [
        ("fill=-0.1", "fill"),
        ("fill=0.01&gradient=20", "gradient"),
        ("surfacing=500", "surfacing"),
        ("mortar_loss=340", "mortar_loss"),
        ("backing=2", "backing"),
        ("right_level=2", "right_level"),
        ("width", "bridge_width"),
    ] {
        bridge().with(change).run().assert_names(key);
    }
    for fallen in ["rise=3&t=100&passive=0", "strength=0.2&fill=5", "rise=3&friction=0.05&passive=0"] {
        assert_eq!(bridge().with(fallen).run().failures(), ["own_weight"], "{fallen}");
    }
    let off_the_bridge = bridge().with("position=30").run();
    assert!(!off_the_bridge.has("adequacy") && off_the_bridge.says("advice", "no load reaches the ring"));
}

/// The load of 33 kN is from a separate model-written analysis, by elastic no-tension elements with large deflections.
#[test]
fn a_slender_ring_fails_from_the_load_at_which_it_snaps_through() {
    let ring = bridge().with(
        "shape=parabolic&measured=centreline&span=20&rise=2&t=215&density=22&blocks=60&strength=50&modulus=10000&fill=0\
         &fill_density=1&spread=0&passive=0&axle=0,36,0",
    );
    let outcome = ring.run();
    assert!(outcome.value("adequacy") > 1.2, "rigid blocks would carry it");
    assert_eq!(outcome.failures(), ["crossing"]);
    assert_eq!(ring.with("axle=0,24,0").run().verdict(), "pass");
}

#[test]
fn a_thicker_ring_keeps_more_once_it_deflects_though_it_leans_on_its_fill_or_backing() {
    for (shape, thicknesses) in [
        ("span=12&rise=5&strength=10&fill=0.8", [240, 280, 320, 360]),
        ("span=10&rise=5&strength=5&fill=0.6&backing=3.5", [420, 450, 480, 510]),
    ] {
        let used = thicknesses.map(|t| bridge().with(&format!("{shape}&t={t}")).run().utilisation("crossing"));
        assert!(used.is_sorted_by(|thinner, thicker| thinner > thicker), "{shape}: {used:?}");
    }
}

/// Two axles astride the crown balance each other, so the bridge is weakest with one lifted. Both still thrust.
#[test]
fn the_abutments_take_the_axles_that_are_lifted_for_adequacy() {
    let thrust = |axles: &str| bridge().with(&format!("span=5&rise=1.25&t=400&{axles}")).run().value("h");
    let (unloaded, one, two) = (thrust("axle=0,1"), thrust("axle=0,150"), thrust("axle=0,150&axle=1.3,150"));
    // Each stands 0.65 m off the crown, where its simply supported moment is 74% of a central one's.
    assert!(two - unloaded > 1.3 * (one - unloaded), "{unloaded}, {one}, {two}");
}

#[test]
fn backing_counts_to_its_true_level_whatever_the_blocks() {
    let ring = bridge().with("shape=elliptical&span=4&rise=1&t=300&backing=0.45");
    let fine = adequacy(&ring.with("blocks=200"));
    for blocks in [40, 50, 60] {
        assert_within(0.04, adequacy(&ring.with(&format!("blocks={blocks}"))), fine);
    }
}

#[test]
fn higher_backing_never_lowers_what_is_checked() {
    let at = |step: i32| bridge().with(&format!("backing={:.2}", 0.5 + 0.07 * f64::from(step))).run();
    let found: Vec<f64> = (0..12).map(|step| at(step).value("adequacy_checked")).collect();
    assert!(found.is_sorted_by(|lower, higher| *higher > 0.995 * lower), "{found:?}");
    assert!(found[11] > 1.3 * found[0], "{found:?}");
}

#[test]
fn it_says_when_sliding_governs() {
    assert!(bridge().with("t=600&friction=0.25").run().says("advice", "Sliding governs"));
    assert!(!bridge().run().says("advice", "lid"));
}

#[test]
fn a_survey_of_under_five_points_is_warned_of() {
    let surveyed =
        |points: &str| bridge().with(&format!("shape=surveyed&span&rise&intrados=0,0&{points}&intrados=6,0"));
    assert!(surveyed("intrados=3,3").run().says("advice", "only 3 points"));
    assert!(surveyed("intrados=2,1.4&intrados=4,1.4").run().says("advice", "only 4 points"));
    assert!(!surveyed("intrados=1.5,1.2&intrados=3,1.5&intrados=4.5,1.2").run().says("advice", "points"));
}

#[test]
fn under_deep_fill_the_worst_position_can_be_off_the_span() {
    let culvert = bridge().with("shape=parabolic&span=2.8&rise=0.7&t=215&fill=3&strength=20&passive=0.4");
    let crossing = culvert.run();
    assert!(crossing.value("worst_position") < -0.2);
    for position in [-1.5, -1.2, -0.9, -0.6, -0.3, 0.0] {
        assert!(adequacy(&culvert.with(&format!("position={position}"))) > 0.995 * crossing.value("adequacy"));
    }
}
