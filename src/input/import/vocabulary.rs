//! The words that suggest what a column holds, in English, German, French, Spanish, Italian, Portuguese and Polish.
//!
//! A word here matches any part of a heading, less its accents and capitals. An underscore is the edge of a word.

use super::Role;
use super::units::Measure;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Is(Role),
    /// A force or stress that is named only by its direction, and so is the load in one rig and the precompression in another.
    Pressing,
    /// Recognised, and of no use here.
    Unwanted,
}

const DRIFT: &str = "drift _deriva _derive _dryf";
const RATE: &str = "_rate_ loadrate loadingrate _speed geschwindigkeit laststeigerung _vitesse _velocid _velocita _taxa_ \
                    _tasa_ _predkosc";
const ASIDE: &str = "displac deflect deform _slip stroke travel extension elongat strain position lvdt dilat height \
    thick depth diameter gauge crack change _delta _date _age_ densit temp_ temperat humid moist remark comment \
    _note operator control_mode _use_ angle friction coeffic _ratio_ weg_ verschieb verform dehnung anderung hohe_ \
    _hoehe dicke datum _alter_ feucht bemerk riss deplac glissem allongem _course_ hauteur epaisseur remarque \
    desplaz desliz alargam _altura _alto_ espesor _fecha _edad observ spostam scorrim allungam _corsa_ altezza \
    spessore _data_ _eta_ desloc alongam espessura _idade przemieszcz odksztal wydluz wysokosc grubosc _wiek_ \
    _uwagi";
const MASS: &str = "_mass_ weight masse_ gewicht _poids _peso_ _masa_ _massa_";
const PRECOMPRESSION: &str = "precomp pre_comp preload pre_load prestress pre_stress confin surcharge overburden \
    normal_stress normal_load normal_force normal_pressure perpendicular vorlast auflast vorspann vorbelast vordruck \
    normalkraft normalspann normallast precontr precharge pre_charge contrainte_normale effort_normal precarga \
    pre_carga tension_normal precarico sforzo_normale tensione_normale tensao_normal sprezen wstepn prekompres \
    naprezenie_normalne prostopad perpendic senkrecht";
/// In a sentence these may mean no more than ordinary.
const NORMAL: &str = "_normal_ _normale_ _normales_ _normali_ _normaln";
const STRENGTH: &str = "strength shear_stress modul _tau_ festigkeit schubspann scherspann resist cisaillement tangen \
                        cortante _corte_ taglio cisalh wytrzym scinaj styczn";
const OTHER_FORCE: &str = "setpoint set_point command demand target crack residual capacity _range_ _tare_ sollwert \
                           _soll riss restkraft consign fissur fisur fessur _zadan rysuj";
pub const AREA: &str = "_area_ flache flaeche querschnitt _aire_ _surface_ superfic _pole_ powierzch";
const MODE: &str = "_mode_ _modes_ failure_type type_of_failure failure_pattern mechanism bruchbild bruchart bruchtyp \
    bruchform versagensart versagensform modus _modo_ type_de_rupture tipo_de_rotura tipo_de_fall tipo_di_rottura \
    tipo_de_ruptura tipo_rottura zniszczenia_";
const TIME: &str = "time_ timestamp elapsed clock zeit_ zeitstempel _temps_ _duree _heure _tiempo _hora_ _tempo_ _ora_ \
                    _czas _godzina";
const DIRECTION: &str = "horizont vertic vertik lateral axial transvers compress druck orizzont assial compresi poziom \
                         pionow sciskaj _sigma";
const SHEAR: &str = "shear scher schub querkraft cisaill tranchant cortante _corte_ cizall taglio cisalh scinaj";
const LOAD: &str = "load force kraft last_ belastung _charge _effort _carga _fuerza _carico _forza _forca _sila_ \
                    obciazen";
const PEAK: &str = "max peak ultim fail break hochst hoechst bruch versagen ruptur rotura rottura picco _pico_ _pic_ \
                    massim maks niszcz";
pub const LENGTH: &str = "length lange_ laenge longueur longitud _largo_ lunghezza comprimento dlugosc";
pub const WIDTH: &str = "width breadth breite largeur _ancho anchura larghezza largura szerokosc";
const NAME: &str = "specimen sample _id_ _name_ _label_ _mark_ _ref_ reference _no_ _nr_ number probe prufkorper \
    pruefkoerper bezeichnung nummer eprouvette echantillon _nom_ numero muestra especimen nombre provino campione \
    _nome_ provete corpo_de_prova amostra probka probki _nazwa _numer_ _lp_ triplet _prism";

const SUMMARY: &str = "_mean_ average _avg_ _total_ characteristic deviation _sd_ _s_d_ _stdev_ _std_ _cov_ _c_o_v_ _cv_ \
    _median_ _variation mittel abweichung _summe_ charakter moyen _ecart caracter _media_ _medio_ promedio desviac \
    _totale_ caratter deviazion _scarto_ _desvio_ _sredni odchylen _razem_ _suma_";
/// These mark a summary only as a specimen's whole name, since a person may be called Max.
const LESSER_SUMMARY: &str = "sum min max minimum maximum minimo maximo massimo count n s v x";

/// A meaning, the measures that it can come in, its words, and the symbols that stand for it alone.
type Rule = (Meaning, &'static [Measure], &'static [&'static str], &'static str);

const FORCE_OR_STRESS: &[Measure] = &[Measure::Force, Measure::Stress];
const NOT_FORCE: &[Measure] = &[Measure::Length, Measure::Area, Measure::Time, Measure::Share, Measure::Other];

/// The first that fits is taken.
const RULES: [Rule; 17] = [
    (Meaning::Is(Role::Drift), &[Measure::Share], &[DRIFT], ""),
    (Meaning::Is(Role::Rate), &[Measure::ForceRate, Measure::StressRate], &[RATE], ""),
    (Meaning::Is(Role::Time), &[Measure::Time], &["date_time data_hora datum_zeit datum_uhrzeit"], ""),
    (Meaning::Unwanted, NOT_FORCE, &[ASIDE], "h hu"),
    (Meaning::Is(Role::Precompression), FORCE_OR_STRESS, &[PRECOMPRESSION, NORMAL], "fp fpi fn sigman sigmap sigma0"),
    (Meaning::Unwanted, &[Measure::Stress], &[], "fv fvi fvo fvoi fv0 fv0i fb fm fk"),
    (Meaning::Unwanted, &[Measure::Force], &[OTHER_FORCE], ""),
    (Meaning::Is(Role::Area), &[Measure::Area], &[AREA], "a ai"),
    (Meaning::Is(Role::Mode), &[], &[MODE], "failure bruch versagen rupture rotura fallo falla rottura ruptura"),
    (Meaning::Is(Role::Time), &[Measure::Time], &[TIME], "t"),
    (Meaning::Pressing, FORCE_OR_STRESS, &[DIRECTION], ""),
    (Meaning::Is(Role::Load), &[Measure::Force], &[LOAD], "f fv fmax fimax fvmax fu pmax pu vmax vu peak ultimate"),
    (Meaning::Unwanted, &[Measure::Stress], &[STRENGTH], ""),
    (Meaning::Is(Role::Length), &[Measure::Length], &[LENGTH], "l ls len"),
    (Meaning::Is(Role::Width), &[Measure::Length], &[WIDTH], "w b"),
    (Meaning::Unwanted, &[Measure::Force, Measure::Other], &[MASS], ""),
    (Meaning::Is(Role::Name), &[], &[NAME], "n test essai ensayo prova ensaio versuch"),
];

/// Lower case, without accents.
pub fn fold(text: &str) -> String {
    const ACCENTED: &str = "àáâãäåąçćèéêëęìíîïłñńòóôõöøśùúûüýźż";
    const PLAIN: &str = "aaaaaaacceeeeeiiiilnnoooooosuuuuyzz";
    let mut folded = String::with_capacity(text.len());
    for c in text.chars().flat_map(char::to_lowercase) {
        match c {
            _ if c.is_ascii() => folded.push(c),
            '\u{300}'..='\u{36f}' | 'º' => {}
            'ß' => folded.push_str("ss"),
            'σ' => folded.push_str("sigma"),
            'τ' => folded.push_str("tau"),
            _ => folded.push(
                ACCENTED.chars().zip(PLAIN.chars()).find(|(accented, _)| *accented == c).map_or(c, |pair| pair.1),
            ),
        }
    }
    folded
}

/// Text made ready for matching.
#[derive(Clone, Default)]
pub struct Words(String);

impl Words {
    pub fn new(text: &str) -> Self {
        let folded = fold(text);
        let words: Vec<&str> = folded.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        Self(format!("_{}_", words.join("_")))
    }

    pub fn each(&self) -> impl Iterator<Item = &str> + Clone {
        self.0.split('_').filter(|word| !word.is_empty())
    }

    pub fn has(&self, words: &str) -> bool {
        words.split_whitespace().any(|word| self.0.contains(word))
    }

    fn is(&self, symbols: &str) -> bool {
        symbols.split_whitespace().any(|symbol| self.0.chars().filter(|c| *c != '_').eq(symbol.chars()))
    }

    /// `measure` is that of the unit that goes with the words, if one does.
    pub fn meaning(&self, measure: Option<Measure>) -> Option<Meaning> {
        let fits = |(_, measures, lists, symbols): &&Rule| {
            measure.is_none_or(|measure| measures.contains(&measure))
                && (self.is(symbols) || lists.iter().any(|words| self.has(words)))
        };
        let named = RULES.iter().find(fits).map(|rule| rule.0);
        match (named, measure) {
            (Some(Meaning::Pressing), None | Some(Measure::Stress)) if self.has(STRENGTH) => Some(Meaning::Unwanted),
            (Some(Meaning::Pressing) | None, Some(Measure::Force)) if self.has(SHEAR) => Some(Meaning::Is(Role::Load)),
            (None, Some(Measure::Force)) if self.is_peak() => Some(Meaning::Is(Role::Load)),
            (None, Some(Measure::Share)) if self.has(PRECOMPRESSION) => Some(Meaning::Is(Role::Drift)),
            (None, Some(Measure::ForceRate | Measure::StressRate)) => Some(Meaning::Is(Role::Rate)),
            (None, Some(Measure::Area)) => Some(Meaning::Is(Role::Area)),
            (None, Some(Measure::Time)) => Some(Meaning::Is(Role::Time)),
            _ => named,
        }
    }

    pub fn is_peak(&self) -> bool {
        self.has(PEAK) || self.is("fu pu vu")
    }

    pub fn mentions_precompression(&self) -> bool {
        self.has(PRECOMPRESSION) || self.has("procedure_a_ verfahren_a_ procedimiento_a_ procedimento_a_ procedura_a_")
    }

    pub fn is_of_one_joint(&self) -> bool {
        self.has("per_joint each_joint je_fuge pro_fuge par_joint por_junta per_giunto na_spoine")
    }

    pub fn is_of_both_joints(&self) -> bool {
        self.has("_2a _2_a_ _2x _2_x_ total both _two_ joints gesamt beide calkowit")
    }

    pub fn is_summary(&self) -> bool {
        self.has(SUMMARY)
    }

    pub fn is_lesser_summary(&self) -> bool {
        self.is(LESSER_SUMMARY)
    }
}
