//! Whose length or force it is: the specimen's, or perhaps the apparatus's.
//!
//! The lists are matched as those in `vocabulary` are.

use super::vocabulary::{AREA, LENGTH, WIDTH, Words};

/// Parts of a rig, which have sizes of their own.
const RIG_PARTS: &str = "roller platen plate_ plates_ bearing support _span_ piston _ram_ cylinder _jack_ _bar_ _bars_ \
    _rod_ _rods_ spacer packer packing lever cable sensor transducer _grip fixture rolle walze platte auflager kolben \
    zylinder rouleau plateau plaque appui verin rodillo placa apoyo rullo piastra appoggio pistone rolete apoio \
    walek rolk plyt podpor tlok";
/// A force so named may be what the machine can bear, rather than what the specimen did.
const MACHINE: &str = "machine _press_ _rig_ _frame_ _cell_ loadcell _rated_ rating nominal _limit full_scale maschine \
    presse nennkraft nennlast messbereich maquina prensa macchina pressa maszyn _prasa_";
/// Each of these may be the precompression, or only the small load that seats the specimen.
const PRELOAD: &str =
    "preload pre_load seating vorlast vorbelast precharge pre_charge precarga pre_carga precarico wstepn";
pub const SPECIMEN: &str = "specimen sample triplet prism probekorper prufkorper pruefkoerper probeta proben probe \
    eprouvette echantillon muestra especimen provino campione provete amostra probka probki";
/// What else may be said of a specimen's own size. These are stems, and may be run together as in “Probenlänge”.
const OWN: &str = "masonry joint brick block unit clay concrete mortar shear bonded bond \
    contact loaded plane cross sectional section gross mean average measured actual nominal initial original overall \
    total both each size dimension geometry test piece face bed net per the one two avg series serie batch group \
    ziegel stein lager fuge scher mittlere anfang gesamt abmessung masse \
    brique cisaillement moyenne initiale \
    ladrillo junta corte media inicial seccion \
    mattone giunto taglio iniziale sezione della del \
    corpo prova tijolo dimensoes cegl spoin srednia wymiar scinania przekroj powierzchni";

impl Words {
    pub fn names_part_of_rig(&self) -> bool {
        self.has(RIG_PARTS)
    }

    pub fn names_machine(&self) -> bool {
        self.has(MACHINE)
    }

    pub fn may_be_seating_load(&self) -> bool {
        self.has(PRELOAD)
    }

    pub fn names_specimen(&self) -> bool {
        self.has(SPECIMEN)
    }

    pub fn names_size(&self) -> bool {
        self.has(LENGTH) || self.has(WIDTH) || self.has(AREA)
    }

    /// Whether a size is named with a word that could make it some other thing's, as in “Spindle length”.
    pub fn qualifies_size(&self) -> bool {
        self.names_size() && self.has_strange_word()
    }

    /// Whether any word is not one that is said of a specimen's size.
    pub fn has_strange_word(&self) -> bool {
        self.each().any(is_strange)
    }
}

fn is_strange(word: &str) -> bool {
    /// What is left may be a symbol, a word such as “of”, or an ending.
    const MOST_LETTERS_LEFT: usize = 2;
    let mut stems: Vec<&str> =
        [LENGTH, WIDTH, AREA, SPECIMEN, OWN].iter().flat_map(|list| list.split_whitespace()).collect();
    stems.sort_by_key(|stem| std::cmp::Reverse(stem.len()));
    let rest = stems.iter().fold(word.to_owned(), |rest, stem| rest.replace(stem.trim_matches('_'), ""));
    !word.contains(char::is_numeric) && rest.chars().count() > MOST_LETTERS_LEFT
}
