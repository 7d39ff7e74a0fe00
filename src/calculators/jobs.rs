//! The calculators by the job that they do, and a search through them.

use super::{Calculator, arch, beam, bearing, bridge, column, loadbearing, monier, panel, post_tensioned};
use super::{section, shear_wall, specification, testing, wall};

pub struct Job {
    pub title: &'static str,
    pub calculators: &'static [&'static Calculator],
}

pub static JOBS: [Job; 6] = [
    Job { title: "Span an opening", calculators: &[&beam::BEAM, &section::SECTION, &bearing::BEARING] },
    Job { title: "Carry floors and roofs", calculators: &[&loadbearing::LOADBEARING, &column::COLUMN] },
    Job {
        title: "Hold back earth, water or wind",
        calculators: &[&wall::WALL, &panel::PANEL, &post_tensioned::POST_TENSIONED],
    },
    Job {
        title: "Brace a building, and specify the work",
        calculators: &[&shear_wall::SHEAR_WALL, &specification::SPECIFICATION],
    },
    Job { title: "Test masonry", calculators: &[&testing::TRIPLET, &testing::PLAN, &testing::PRISM] },
    Job {
        title: "Analyse arches and Monier work",
        calculators: &[&bridge::BRIDGE, &arch::ARCH, &monier::BEAM, &monier::PLATE],
    },
];

impl Calculator {
    /// Whether each word of the search starts a word of its name, summary, examples, or inputs and their choices.
    pub fn answers(&self, search: &str) -> bool {
        let fields = self.fields();
        let choices = fields.iter().flat_map(|field| field.choices()).map(|choice| choice.label);
        let inputs = fields.iter().map(|field| field.label).chain(choices);
        let examples = self.examples.iter().map(|example| example.name);
        let text = [self.slug, self.title, self.summary].into_iter().chain(examples).chain(inputs);
        let known: Vec<String> = text.flat_map(words).collect();
        let stem = |word: &'_ str| word.strip_suffix("es").or(word.strip_suffix('s')).unwrap_or(word).to_owned();
        words(search).all(|wanted| known.iter().any(|word| word.starts_with(&stem(&wanted))))
    }
}

fn words(text: &str) -> impl Iterator<Item = String> {
    text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_lowercase)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calculators::ALL;

    #[test]
    fn every_calculator_has_one_job() {
        let listed = || JOBS.iter().flat_map(|job| job.calculators);
        for calculator in ALL {
            assert_eq!(listed().filter(|other| other.slug == calculator.slug).count(), 1, "{}", calculator.slug);
        }
    }

    #[test]
    fn a_search_goes_by_the_starts_of_words() {
        let found = |search| ALL.iter().filter(|it| it.answers(search)).map(|it| it.slug).collect::<Vec<_>>();
        assert_eq!(found("  ").len(), ALL.len());
        assert_eq!(found("FOOTBRIDGES"), ["arch"]);
        assert!(found("retain wall").contains(&"wall") && !found("retain wall").contains(&"beam"));
        assert!(found("ootbridge").is_empty());
    }
}
