//! Short guided paths. Each step is a worked example with something to try.

use super::{Opened, by_slug};

pub struct Path {
    slug: &'static str,
    pub title: &'static str,
    pub steps: &'static [Step],
}

pub struct Step {
    pub title: &'static str,
    /// A calculator, and which of its examples.
    example: (&'static str, usize),
    pub idea: &'static str,
    pub task: &'static str,
}

#[derive(Clone, Copy)]
pub struct Lesson {
    pub path: &'static Path,
    pub index: usize,
}

impl Path {
    pub fn address(&self, index: usize) -> String {
        format!("#/learn/{}/{}", self.slug, index + 1)
    }
}

impl Lesson {
    pub fn at(fragment: &str) -> Option<Self> {
        let mut all = PATHS.iter().flat_map(|path| (0..path.steps.len()).map(move |index| Self { path, index }));
        all.find(|lesson| lesson.path.address(lesson.index) == fragment)
    }

    pub fn open(self) -> Option<Opened> {
        let (slug, example) = self.path.steps[self.index].example;
        let calculator = by_slug(slug)?;
        super::open(&calculator.example_link(calculator.examples.get(example)?)).ok()?
    }
}

const fn step(title: &'static str, example: (&'static str, usize), idea: &'static str, task: &'static str) -> Step {
    Step { title, example, idea, task }
}

pub static PATHS: [Path; 6] = [
    Path {
        slug: "beam",
        title: "Beams",
        steps: &[
            step(
                "A couple inside the section",
                ("section", 0),
                "The bars pull and the masonry above them pushes. The two forces, a lever arm apart, resist the moment.",
                "Go from two bars to three, then four. The resistance stops rising once the masonry would crush first.",
            ),
            step(
                "From loads to a moment",
                ("beam", 0),
                "The moment from a spread load grows with the square of the span, and the shear only in proportion.",
                "Lengthen the span in steps of 0.5 m until the beam fails. Which check goes first?",
            ),
            step(
                "Over the supports",
                ("beam", 1),
                "A continuous beam hogs over its inner supports, so it needs top steel. Each span may be loaded or not.",
                "Shorten the first span to 2.5 m and watch the envelope change. Then try 2 m: what does the end support do?",
            ),
            step(
                "A lintel and its arch",
                ("beam", 4),
                "A wall arches over an opening, so a lintel carries only a triangle of it. The rest lands on the jambs.",
                "Narrow the masonry on each side to 0.5 m. The wall can no longer arch: see what the lintel then carries.",
            ),
        ],
    },
    Path {
        slug: "wall",
        title: "Walls",
        steps: &[
            step(
                "Earth pressure",
                ("wall", 1),
                "Soil pushes harder with depth, so its moment at the base grows with the cube of the height.",
                "Raise the wall from 1.8 m to 2.7 m, and compare the design moments.",
            ),
            step(
                "Steel where it works",
                ("wall", 0),
                "A pocket puts the bars close to the earth face, which gives them most of the wall as their lever arm.",
                "Reduce the effective depth at the base to 220 mm, and see how much resistance is lost.",
            ),
            step(
                "The base",
                ("wall", 4),
                "The soil on the heel holds the wall down. Without it the wall would slide or tip long before it broke.",
                "Narrow the base in steps of 0.1 m, and watch the pressure under it. Which check goes first?",
            ),
            step(
                "A basement",
                ("wall", 5),
                "A wall held at its top cannot lean away from the soil, so it feels more pressure. It bends both ways.",
                "Change the earth pressure to active, and see how much moment and prop force that would miss.",
            ),
            step(
                "Spanning two ways",
                ("panel", 0),
                "A panel in wind folds along yield lines, whose pattern depends on how its edges are held.",
                "Tap the top edge of the drawing until it is free. The lines move, and the capacity falls.",
            ),
            step(
                "A window",
                ("panel", 2),
                "An opening cuts the wall's spans, and the wind on its glass still has to go somewhere.",
                "Drag the window along the wall, and find where it costs most. Then add a wind post at its side.",
            ),
        ],
    },
    Path {
        slug: "column",
        title: "Columns",
        steps: &[
            step(
                "Load and moment together",
                ("column", 0),
                "Some axial load helps a column to resist bending, and more takes that strength away. The curve shows both.",
                "Drag the design point up and down the diagram. Find the load at which the moment can be greatest.",
            ),
            step(
                "Slenderness",
                ("column", 1),
                "A tall column bows, so its own load adds a moment to the one that you apply.",
                "Find the added moment in the working. Then raise the height from 5.6 m to 7 m, and find it again.",
            ),
            step(
                "A pier in the wind",
                ("column", 3),
                "A boundary pier takes the wind from a whole bay of wall, with little weight to hold it down. Its bar does the work.",
                "Widen the spacing from 2025 mm to 2500. Which fails first, the pier or the wall between?",
            ),
        ],
    },
    Path {
        slug: "plain",
        title: "Plain walls",
        steps: &[
            step(
                "Off centre and slender",
                ("loadbearing", 1),
                "A cracked joint takes no tension, so only a block centred on the load can carry it. Slenderness narrows that block.",
                "Shorten the first floor’s bearing from 70 mm to 30, then raise the height to 3.6 m. Which costs more?",
            ),
            step(
                "Spreading a point load",
                ("bearing", 0),
                "A padstone spreads a beam’s load only as far as it is stiff enough to. Beyond that, its ends lift.",
                "Make the padstone 65 mm high. Lengthen it from 440 mm to 700, then to 1000, and watch the stress under it.",
            ),
            step(
                "Wind on a lightly loaded wall",
                ("loadbearing", 3),
                "A roof is too light to hold a wall against the wind. Flexural strength, the outer leaf and the cross walls do that.",
                "Set the edges that cross walls hold to one, and then to none. How much wind does the wall take each time?",
            ),
        ],
    },
    Path {
        slug: "shear-test",
        title: "Shear tests",
        steps: &[
            step(
                "Plan the test",
                ("triplet-plan", 0),
                "Triplets are sheared at three levels of precompression, which depend on the strength of the units.",
                "Take the units’ strength above and below 10 N/mm², and watch the loads change.",
            ),
            step(
                "Fit the line",
                ("triplet", 0),
                "Shear strength rises with precompression. The line’s intercept is the bond, and its slope the friction.",
                "Halve one specimen’s failure load. See how far one result moves the line.",
            ),
        ],
    },
    Path {
        slug: "arch",
        title: "Arches",
        steps: &[
            step(
                "The line of thrust",
                ("arch", 0),
                "An arch stands if any line of thrust fits inside its ring. It needs no tension to do so.",
                "Drag the load from the crown towards the quarter point, until no line fits.",
            ),
            step(
                "Shape and load",
                ("arch", 1),
                "A ring is safest under the load that matches its shape. A steep pointed arch wants weight on its apex.",
                "Raise the rise to 6 m. Then vary the load on the crown from 0 to 15 kN, and find the greatest geometric factor.",
            ),
            step(
                "Iron in the ring",
                ("arch", 2),
                "With iron at both faces the ring can bend, so the line may leave it. This was Monier’s gain.",
                "Double the iron to 1570 mm² and raise the point load to 55 kN. Then let the joints open freely, and compare.",
            ),
            step(
                "A real bridge",
                ("bridge", 0),
                "Fill does more than weigh on a ring. It spreads each axle, and pushes back where the ring sways into it.",
                "Drive the axle across, and see where the hinges form. Then set the spread to 0°, and compare the adequacy.",
            ),
        ],
    },
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sheet::{Sheet, Verdict};

    fn tried(address: &str, changes: &[(&'static str, usize, &str)]) -> Sheet {
        let mut opened = Lesson::at(address).and_then(Lesson::open).unwrap();
        changes.iter().for_each(|(key, column, text)| opened.form.set_cell(key, 0, *column, text.to_string()));
        opened.evaluate()
    }

    #[test]
    fn the_arch_tasks_show_what_they_claim() {
        let [none, some, much] = ["0", "6", "15"].map(|load| {
            let sheet = tried("#/learn/arch/2", &[("rise", 0, "6"), ("point", 1, load)]);
            sheet.quantity("geometric_factor").unwrap().value
        });
        assert!(none < some && some > much);
        let verdicts = ["reinforced", "plain"]
            .map(|ring| tried("#/learn/arch/3", &[("as", 0, "1570"), ("point", 1, "55"), ("ring", 0, ring)]).verdict());
        assert_eq!(verdicts, [Verdict::Pass, Verdict::Fail]);
    }

    #[test]
    fn the_pier_and_plain_wall_tasks_show_what_they_claim() {
        let wider = tried("#/learn/column/3", &[("spacing", 0, "2500")]);
        assert_eq!(wider.failures().map(|check| check.key.as_str()).collect::<Vec<_>>(), ["wall_bending"]);
        let used = |changes| tried("#/learn/plain/1", changes).governing().unwrap().utilisation().unwrap();
        assert!(used(&[]) < used(&[("floor", 2, "30")]) && used(&[("floor", 2, "30")]) < used(&[("height", 0, "3.6")]));
        let [short, long, longer] = ["440", "700", "1000"].map(|length| {
            let sheet = tried("#/learn/plain/2", &[("pad_height", 0, "65"), ("pad_length", 0, length)]);
            sheet.quantity("pad_stress").unwrap().value
        });
        assert!(short > long && long == longer);
        let [both, one, none] = ["2", "1", "0"]
            .map(|sides| tried("#/learn/plain/3", &[("sides_held", 0, sides)]).quantity("w_rd").unwrap().value);
        assert!(both > one && one > none);
    }

    #[test]
    fn every_step_opens_a_valid_calculation() {
        for path in &PATHS {
            for index in 0..path.steps.len() {
                let opened = Lesson::at(&path.address(index)).and_then(Lesson::open).unwrap();
                assert!(opened.evaluate().problems.is_empty(), "{}", path.address(index));
            }
        }
    }
}
