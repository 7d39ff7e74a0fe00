use crate::support::Link;

fn site() -> Link {
    Link::new("specification", "form=grouted-cavity&filling=high&aggressive=no&situation=weather&rain=moderate")
}

#[test]
fn the_answers_set_the_exposure_and_the_steel() {
    let cases = [
        ("rain=sheltered", 1.0, "carbon", None),
        ("situation=buried&rain&fill=mortar", 2.0, "galvanised", Some("carbon")),
        ("rain=severe", 3.0, "galvanised", Some("carbon")),
        ("situation=frozen&rain&form=bed-joint&filling", 3.0, "stainless", Some("galvanised")),
        ("aggressive=yes&situation&rain", 4.0, "stainless", Some("galvanised")),
    ];
    for (answers, exposure, enough, too_little) in cases {
        let link = site().with(answers);
        link.run().assert("exposure", exposure);
        assert!(link.with(&format!("steel={enough}")).run().failures().is_empty());
        assert!(too_little.is_none_or(|steel| link.with(&format!("steel={steel}")).run().failures() == ["steel"]));
    }
}

#[test]
fn the_plan_is_checked_on_both_sides_of_each_limit() {
    let cases = [
        ("pour=3000", "pour=3001"),
        ("age=3", "age=0"),
        ("hole_spacing=500", "hole_spacing=510"),
        ("hole_width=150&hole_height=200", "hole_width=190&hole_height=190"),
        ("filling=low&lift=450", "filling=low&lift=525"),
        ("form=hollow-block&filling=low&lift=900", "form=hollow-block&filling=low&lift=901"),
        ("grade=30", "grade=25"),
        ("form=pocket&filling&cover=35&cover_needed=35", "form=pocket&filling&cover=35"),
    ];
    for (good, bad) in cases {
        assert_eq!([site().with(good).run().verdict(), site().with(bad).run().verdict()], ["pass", "fail"], "{bad}");
    }
    assert_eq!(site().run().verdict(), "info");
}

#[test]
fn stainless_steel_is_exempt_from_the_least_cover_except_in_a_bed_joint() {
    let thin = site().with("cover=12&grade=30");
    assert_eq!(
        [thin.with("steel=carbon").run().verdict(), thin.with("steel=stainless").run().verdict()],
        ["fail", "pass"]
    );
    assert_eq!(thin.with("steel=stainless&form=bed-joint&filling&grade").run().failures(), ["cover"]);
}
