//! One known series, written in random layouts, languages, units and spellings, is never misread.

use super::specimens;
use fastrand::Rng;
use rust_xlsxwriter::Workbook;
use std::collections::BTreeMap;

/// Invented: length and width in mm, load in kN, precompression in N/mm², and mode.
const SERIES: [(f64, f64, f64, f64, u8); 9] = [
    (240.0, 115.0, 21.375, 0.2, 1),
    (238.0, 114.0, 23.125, 0.2, 2),
    (241.0, 115.5, 19.875, 0.2, 1),
    (240.0, 116.0, 35.625, 0.6, 1),
    (239.0, 115.0, 33.125, 0.6, 1),
    (242.0, 114.5, 37.375, 0.6, 2),
    (240.0, 115.0, 48.875, 1.0, 1),
    (241.0, 116.0, 51.125, 1.0, 1),
    (239.0, 114.0, 46.625, 1.0, 2),
];

const KEYS: [&str; 10] =
    ["id", "length", "width", "load", "precompression", "mode", "height", "slip", "strength", "mean"];
/// In the order of `KEYS`. The reader knows none of the last four languages.
const LANGUAGES: [&str; 13] = [
    "Specimen|Length|Width|Maximum load|Precompression|Failure mode|Height|Slip at peak|Shear strength|Mean",
    "Ref|l|b|Fmax|Fp|Mode|h|Horizontal displacement|fv|Average",
    "Sample no.|Joint length|Breadth|Shear force|Load perpendicular to joint|Type of failure|Depth|Travel|Shear stress|Avg",
    "Prüfkörper|Länge|Breite|Höchstkraft|Auflast|Bruchbild|Höhe|Weg|Scherfestigkeit|Mittelwert",
    "Éprouvette|Longueur|Largeur|Charge de rupture|Précontrainte|Mode de rupture|Hauteur|Glissement|Résistance|Moyenne",
    "Probeta|Longitud|Anchura|Carga máxima|Precompresión|Tipo de rotura|Altura|Desplazamiento|Resistencia|Media",
    "Provino|Lunghezza|Larghezza|Carico massimo|Precompressione|Modo di rottura|Altezza|Spostamento|Resistenza|Media",
    "Provete|Comprimento|Largura|Força máxima|Pré-compressão|Modo de ruptura|Altura|Deslocamento|Resistência|Média",
    "Próbka|Długość|Szerokość|Siła niszcząca|Obciążenie wstępne|Typ zniszczenia|Wysokość|Przemieszczenie|Wytrzymałość|Średnia",
    "Proefstuk|Lengte|Breedte|Bezwijkkracht|Voorspanning|Breukbeeld|Hoogte|Verplaatsing|Sterkte|Gemiddelde",
    "Sampuli|Urefu|Upana|Mzigo wa juu|Mgandamizo|Aina ya kuvunjika|Kimo|Mtelezo|Nguvu|Wastani",
    "Образец|Длина|Ширина|Нагрузка|Обжатие|Разрушение|Высота|Сдвиг|Прочность|Среднее",
    "试件|长度|宽度|荷载|预压|破坏形式|高度|位移|强度|平均",
];
const KNOWN_LANGUAGES: usize = 9;

const LENGTHS: [(&str, f64); 4] = [("mm", 1.0), ("mm", 1.0), ("cm", 10.0), ("m", 1e3)];
const FORCES: [(&str, f64); 6] =
    [("kN", 1.0), ("KN", 1.0), ("N", 1e-3), ("daN", 1e-2), ("kgf", 9.806_65e-3), ("lbf", 4.448_221_6e-3)];
const STRESSES: [(&str, f64); 5] = [("MPa", 1.0), ("N/mm²", 1.0), ("kPa", 1e-3), ("kN/m2", 1e-3), ("bar", 0.1)];

fn pick<T: Copy>(random: &mut Rng, all: &[T]) -> T {
    all[random.usize(..all.len())]
}

#[derive(Clone)]
enum Cell {
    Text(String),
    /// With any unit to be typed after it.
    Number(f64, &'static str),
}

#[derive(Clone, Copy, PartialEq)]
enum UnitPlace {
    Heading(&'static str),
    Row,
    Cells,
    Nowhere,
}

/// A table, with the true answer to every question that it may raise.
struct Sample {
    rows: Vec<Vec<Cell>>,
    truth: BTreeMap<String, String>,
    /// Whether the words are known and the units are given.
    is_plain: bool,
}

fn sample(random: &mut Rng) -> Sample {
    let language = random.usize(..LANGUAGES.len());
    let words: BTreeMap<&str, &str> = KEYS.into_iter().zip(LANGUAGES[language].split('|')).collect();
    let is_grouped = random.u8(..6) == 0;
    let is_stress = is_grouped || random.bool();
    let is_sparse = is_stress && !is_grouped && random.u8(..5) == 0;
    let mut keys: Vec<&str> = KEYS[..9].to_vec();
    keys.retain(|key| match *key {
        "precompression" => !is_grouped,
        "id" | "height" | "slip" | "strength" => random.bool(),
        _ => true,
    });
    random.shuffle(&mut keys);
    let length = pick(random, &LENGTHS);
    let pressure = if is_stress { pick(random, &STRESSES) } else { pick(random, &FORCES) };
    let units = BTreeMap::from([
        ("length", length),
        ("width", length),
        ("height", length),
        ("load", pick(random, &FORCES)),
        ("precompression", pressure),
        ("slip", ("mm", 1.0)),
        ("strength", ("MPa", 1.0)),
    ]);
    let patterns = ["{} (@)", "{} [@]", "{}/@", "{}, @", "{} in @", "{}_@"].map(UnitPlace::Heading);
    let place = pick(
        random,
        &[&patterns[..], &[UnitPlace::Row, UnitPlace::Row, UnitPlace::Cells, UnitPlace::Nowhere]].concat(),
    );

    let mut truth: BTreeMap<String, String> = BTreeMap::new();
    for key in ["id", "length", "width", "load", "precompression", "mode", "area", "rate", "drift"] {
        let column =
            keys.iter().position(|known| *known == key).map_or("none".to_owned(), |index| (index + 1).to_string());
        truth.insert(format!("{key}_column"), column);
        truth.extend(units.get(key).map(|(unit, _)| (format!("{key}_unit"), (*unit).to_owned())));
    }
    let always = [("precompression", "headings"), ("blanks", "above"), ("kind", "specimens")];
    truth.extend(always.map(|(key, value)| (key.to_owned(), value.to_owned())));

    let line = |text: &str| text.split('|').map(|cell| Cell::Text(cell.to_owned())).collect::<Vec<_>>();
    let preambles = ["Invented series 7", "Job|4471", "Date:|2026-02-03", "Operator|Lab 2", ""];
    let mut rows: Vec<Vec<Cell>> = preambles.into_iter().filter(|_| random.u8(..3) == 0).map(line).collect();
    let is_upper = random.u8(..4) == 0;
    let heading = |key: &&str| {
        let name = if is_upper { words[key].to_uppercase() } else { words[key].to_owned() };
        Cell::Text(match (place, units.get(key)) {
            (UnitPlace::Heading(pattern), Some((unit, _))) => pattern.replace("{}", &name).replace('@', unit),
            _ => name,
        })
    };
    rows.push(keys.iter().map(heading).collect());
    if place == UnitPlace::Row {
        rows.push(keys.iter().map(|key| Cell::Text(units.get(key).map_or("", |unit| unit.0).to_owned())).collect());
    }
    let (sign, mode_start) = (pick(random, &[1.0, 1.0, 1.0, -1.0]), pick(random, &["A", "a.", "A ", "A."]));
    let number = |key: &str, value: f64| {
        Cell::Number(value / units[key].1, if place == UnitPlace::Cells { units[key].0 } else { "" })
    };
    for (index, &(length, width, load, stress, mode)) in SERIES.iter().enumerate() {
        if is_grouped && index % 3 == 0 {
            rows.push(line(&format!(
                "{} {} {}",
                words["precompression"],
                (stress / pressure.1 * 1e3).round() / 1e3,
                pressure.0
            )));
        }
        let cell = |key: &&str| match *key {
            "id" => Cell::Text(format!("S-{}", index + 1)),
            "mode" => Cell::Text(format!("{mode_start}{mode}")),
            "length" => number(key, length),
            "width" => number(key, width),
            "height" => number(key, 233.0),
            "load" => number(key, sign * load),
            "slip" => number(key, 0.31 + 0.07 * (index * 5 % 9) as f64),
            "strength" => number(key, (5e4 * load / (length * width)).round() / 100.0),
            _ if is_sparse && index % 3 > 0 => Cell::Text(String::new()),
            _ => number(key, sign * if is_stress { stress } else { stress * length * width / 1e3 }),
        };
        rows.push(keys.iter().map(cell).collect());
    }
    if keys.contains(&"id") && random.bool() {
        let mean = |key: &&str| match *key {
            "id" => Cell::Text(words["mean"].to_owned()),
            "load" => number(key, sign * SERIES.iter().map(|specimen| specimen.2).sum::<f64>() / 9.0),
            _ => Cell::Text(String::new()),
        };
        rows.push(keys.iter().map(mean).collect());
    }
    // In l_m, the m could be a subscript.
    let has_units = place != UnitPlace::Nowhere && !(place == UnitPlace::Heading("{}_@") && words["length"] == "l");
    Sample { rows, truth, is_plain: language < KNOWN_LANGUAGES && has_units && !is_sparse }
}

fn as_workbook(rows: &[Vec<Cell>]) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    for (row, cells) in (0..).zip(rows) {
        for (column, cell) in (0..).zip(cells) {
            match cell {
                Cell::Text(text) => sheet.write(row, column, text),
                Cell::Number(value, "") => sheet.write(row, column, *value),
                Cell::Number(value, unit) => sheet.write(row, column, format!("{value:.5} {unit}")),
            }
            .unwrap();
        }
    }
    workbook.save_to_buffer().unwrap()
}

fn as_text(rows: &[Vec<Cell>], has_commas: bool, random: &mut Rng) -> String {
    let (separator, ending) = (pick(random, &[",", ";", "\t", "|"]), pick(random, &["\n", "\r\n"]));
    let (thousands, has_exponents) =
        (pick(random, &["", "", " ", if has_commas { "." } else { "," }]), random.u8(..8) == 0);
    let spell = |value: f64| {
        let rounded: f64 = format!("{value:.4e}").parse().unwrap();
        let text = if has_exponents { format!("{rounded:E}") } else { rounded.to_string() };
        let (whole, rest) = text.split_at(text.find(['.', 'E']).unwrap_or(text.len()));
        let (high, low) =
            whole.split_at(if rounded.abs() >= 1e3 && !has_exponents { whole.len() - 3 } else { whole.len() });
        let rest = if has_commas { rest.replace('.', ",") } else { rest.to_owned() };
        [high, if low.is_empty() { "" } else { thousands }, low, &rest].concat()
    };
    let field = |cell: &Cell| {
        let text = match cell {
            Cell::Text(text) => text.clone(),
            Cell::Number(value, unit) => format!("{} {unit}", spell(*value)).trim_end().to_owned(),
        };
        if text.contains(separator) { format!("\"{text}\"") } else { text }
    };
    rows.iter().map(|cells| cells.iter().map(field).collect::<Vec<_>>().join(separator) + ending).collect()
}

fn encoded(text: &str, random: &mut Rng) -> Vec<u8> {
    let pages = [encoding_rs::WINDOWS_1252, encoding_rs::WINDOWS_1250].map(|page| page.encode(text));
    match (random.u8(..4), pages.into_iter().find(|(_, _, is_lossy)| !is_lossy)) {
        (0, _) => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        (1, Some((bytes, ..))) => bytes.into_owned(),
        _ => text.as_bytes().to_vec(),
    }
}

/// Answers each question truly, and gives the link with the keys that were asked.
fn read(bytes: &[u8], truth: &BTreeMap<String, String>) -> Result<(String, Vec<String>), String> {
    let mut answers: Vec<(String, String)> = Vec::new();
    loop {
        let imported = quetta::import(bytes, &answers);
        let said = format!("{}\nafter {answers:?}", imported.errors.join("\n"));
        if let Some(link) = imported.link {
            return imported
                .errors
                .is_empty()
                .then(|| (link, answers.into_iter().map(|(key, _)| key).collect()))
                .ok_or(said);
        }
        let key = said.split_once("--answer ").and_then(|(_, rest)| rest.split_once('=')).map(|(key, _)| key);
        let answer = key
            .and_then(|key| truth.get_key_value(key))
            .filter(|(key, _)| answers.iter().all(|answer| answer.0 != **key));
        // Of a unit, one spelling is offered.
        let is_offered =
            |(key, value): &(&String, &String)| key.ends_with("_unit") || said.contains(&format!("{key}={value}"));
        let (key, value) = answer.filter(is_offered).ok_or(said.clone())?;
        answers.push((key.clone(), value.clone()));
    }
}

fn is_the_series(link: &str) -> bool {
    let is_right = |(cells, &(length, width, load, stress, mode)): (&Vec<String>, _)| {
        let is_near =
            |(cell, value): (&String, f64)| cell.parse().is_ok_and(|found: f64| (found / value - 1.0).abs() < 2e-4);
        cells.iter().zip([length, width, load, stress * length * width / 1e3]).all(is_near)
            && cells[4] == format!("A{mode}")
            && cells.len() <= 6
    };
    link.contains("procedure=A") && specimens(link).len() == 9 && specimens(link).iter().zip(&SERIES).all(is_right)
}

#[test]
fn each_is_read_right_or_asks_a_question_whose_answer_reads_it_right() {
    for seed in 0..600 {
        let random = &mut Rng::with_seed(seed);
        let Sample { rows, mut truth, is_plain } = sample(random);
        let has_commas = random.bool();
        truth.insert("decimal".to_owned(), if has_commas { "comma" } else { "point" }.to_owned());
        let text = as_text(&rows, has_commas, random);
        let bytes = if seed % 6 == 0 { as_workbook(&rows) } else { encoded(&text, random) };
        let (link, asked) = read(&bytes, &truth).unwrap_or_else(|said| panic!("seed {seed} stopped: {said}\n{text}"));
        assert!(is_the_series(&link), "seed {seed} is misread after {asked:?}: {link}\n{text}");
        assert!(!is_plain || asked.iter().all(|key| key == "decimal"), "seed {seed} asks {asked:?} needlessly\n{text}");
    }
}
