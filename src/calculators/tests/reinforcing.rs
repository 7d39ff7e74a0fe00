//! A plain wall that fails is carried whole into `column`.

use super::forms;
use crate::calculators::{by_slug, open};
use crate::sheet::Verdict;

#[test]
fn a_failing_wall_opens_as_a_valid_column_that_takes_nothing_from_the_example() {
    let (wall, mut carried) = (by_slug("loadbearing").unwrap(), 0);
    for mut form in forms(wall, 150) {
        form.set_cell("wk", 0, 0, "2.5".to_owned());
        // A random K can give an fk too low to be typed.
        form.set_cell("k", 0, 0, String::new());
        let sheet = wall.evaluate(&form);
        assert_eq!(sheet.offers.len(), usize::from(sheet.verdict() == Verdict::Fail));
        let Some(offer) = sheet.offers.first() else { continue };
        let link = wall.offer_link(&form, offer).unwrap().link;
        let column = open(&link).unwrap().unwrap();
        assert_eq!(column.evaluate().problems, [], "{link}");
        assert!(["core", "cover", "bars1", "link_size"].iter().all(|key| column.form.text(key).is_empty()), "{link}");
        assert_eq!(column.form.text("t").parse::<f64>(), form.text("t").parse());
        carried += 1;
    }
    assert!(carried > 30, "{carried}");
}

#[test]
fn without_its_bars_the_carried_wall_fails_as_it_did() {
    let mut random = fastrand::Rng::with_seed(23);
    let mut carried = 0;
    for round in 0..120 {
        let [above, floor, wind] = [60.0, 25.0, 1.5].map(|most| (most * random.f64() * 100.0).round() / 100.0);
        let link = format!(
            "#/v1/loadbearing?code={}&t=140&length=3&height=2.9&restraint=simple&density=18&fk=4&gk={above}\
             &floor={floor},{floor},90&wk={wind}",
            ["bs5628", "ec6"][round % 2]
        );
        let wall = open(&link).unwrap().unwrap();
        let sheet = wall.evaluate();
        // BS 5628-1 sets the top's eccentricity against the foot's load, so a narrow failure may be none level by level.
        let is_clear = sheet.failures().any(|check| check.utilisation().is_none_or(|used| used > 1.15));
        let Some(offer) = sheet.offers.first().filter(|_| is_clear) else { continue };
        let mut column = open(&wall.calculator.offer_link(&wall.form, offer).unwrap().link).unwrap().unwrap();
        column.form.set_cell("steel_given2", 0, 0, "area".to_owned());
        column.form.set_cell("as2", 0, 0, "0".to_owned());
        assert_eq!(column.evaluate().verdict(), Verdict::Fail, "{link}");
        carried += 1;
    }
    assert!(carried > 30, "{carried}");
}
