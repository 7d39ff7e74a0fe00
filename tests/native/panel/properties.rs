//! What holds for any layout.

use super::layouts::{Wall, assert_within, printed, walls};

#[test]
fn reactions_sum_to_the_load() {
    for (index, wall) in walls(1, 10).into_iter().enumerate() {
        let wall = Wall { post: (index % 2 == 0).then_some(2.0), ..wall };
        let unloaded = wall.openings.iter().filter(|(_, to)| *to == "none").map(|(size, _)| size[2] * size[3]);
        let area = wall.length * (wall.heights[0] + wall.heights[1] + wall.rise) / 2.0 - unloaded.sum::<f64>();
        let second_leaf =
            if index % 3 == 0 { "wk=0.1&t2=140&fkx_parallel2=0.2&fkx_perpendicular2=0.5" } else { "wk=0.1" };
        assert_within(printed(&wall.link().with(second_leaf).run(), "ΣR"), 0.1 * area, 6e-4);
    }
}

#[test]
fn mirrored_panels_agree() {
    for (index, wall) in walls(2, 8).into_iter().enumerate() {
        let wall = Wall { post: (index % 2 == 0).then_some(2.0), ..wall };
        let [one, other] = [wall.link().run(), wall.mirrored().link().run()];
        assert_within(other.value("w_plain"), one.value("w_plain"), 1e-5);
        assert_within(other.value("v_edge"), one.value("v_edge"), 1e-3);
    }
}

#[test]
fn a_support_added_never_weakens() {
    for wall in walls(3, 6) {
        let before = wall.capacity();
        for edge in (0..4).filter(|edge| wall.edges[*edge] != 'F') {
            let mut held = wall.clone();
            held.edges[edge] = if wall.edges[edge] == '-' { 's' } else { 'F' };
            // The solver stops within a ten-thousandth of the answer.
            assert!(held.capacity() >= before * (1.0 - 2e-4), "{}", held.link().0);
        }
        assert!(Wall { post: Some(2.0), ..wall.clone() }.capacity() >= before, "{}", wall.link().0);
    }
}

#[test]
fn halving_the_cells_moves_the_answer_by_under_three_percent() {
    for wall in walls(4, 8) {
        let fine = wall.link().with("mesh=fine").run().wind_as_entered();
        assert_within(wall.capacity(), fine, 0.03);
    }
}

#[test]
fn a_damp_proof_course_never_strengthens_and_weight_never_weakens() {
    for wall in walls(5, 4) {
        let (link, before) = (wall.link(), wall.capacity());
        assert!(link.with("dpc=0").run().wind_as_entered() <= before * (1.0 + 2e-4), "{}", link.0);
        assert!(link.with("density=20&fk=10").run().wind_as_entered() >= before, "{}", link.0);
    }
}
