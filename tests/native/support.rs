use serde_json::Value;

/// A link under construction.
#[derive(Clone)]
pub struct Link(pub String);

impl Link {
    pub fn new(calculator: &str, inputs: &str) -> Self {
        Self(format!("#/v1/{calculator}?{inputs}"))
    }

    /// Sets each `key=value` in `changes`, replacing what the link had. A bare key removes the input.
    pub fn with(&self, changes: &str) -> Self {
        let key = |pair: &str| pair.split('=').next().unwrap().to_owned();
        let (path, query) = self.0.split_once('?').unwrap();
        let kept = query.split('&').filter(|old| changes.split('&').all(|new| key(new) != key(old)));
        let pairs: Vec<&str> = kept.chain(changes.split('&').filter(|new| new.contains('='))).collect();
        Self(format!("{path}?{}", pairs.join("&")))
    }

    pub fn run(&self) -> Outcome {
        Outcome::of(&self.0)
    }
}

pub struct Outcome(pub Value);

impl Outcome {
    pub fn of(link: &str) -> Self {
        Self(serde_json::from_str(&quetta::run(link).to_json()).unwrap())
    }

    pub fn verdict(&self) -> &str {
        self.0["verdict"].as_str().unwrap()
    }

    pub fn has(&self, key: &str) -> bool {
        self.0["values"].get(key).is_some()
    }

    #[track_caller]
    pub fn value(&self, key: &str) -> f64 {
        self.0["values"][key]["value"].as_f64().unwrap_or_else(|| panic!("no {key}; errors: {}", self.0["errors"]))
    }

    #[track_caller]
    pub fn assert(&self, key: &str, expected: f64) {
        assert_close(self.value(key), expected);
    }

    /// An unreinforced panel's capacity in bending, whether or not its verdict rests on a simpler panel.
    pub fn wind_as_entered(&self) -> f64 {
        self.value(if self.has("w_as_entered") { "w_as_entered" } else { "w_plain" })
    }

    pub fn checks(&self) -> &[Value] {
        self.0["checks"].as_array().unwrap()
    }

    #[track_caller]
    pub fn utilisation(&self, key: &str) -> f64 {
        let check = self.checks().iter().find(|check| check["key"] == key);
        check
            .and_then(|check| check["utilisation"].as_f64())
            .unwrap_or_else(|| panic!("no check {key}; errors: {}", self.0["errors"]))
    }

    pub fn failures(&self) -> Vec<&str> {
        assert_ne!(self.verdict(), "invalid", "{}", self.0["errors"]);
        self.checks()
            .iter()
            .filter(|check| check["pass"] == false)
            .map(|check| check["key"].as_str().unwrap())
            .collect()
    }

    /// Whether a list of notes, such as `advice`, has one with these words.
    pub fn says(&self, list: &str, words: &str) -> bool {
        self.0[list].to_string().contains(words)
    }

    #[track_caller]
    pub fn assert_names(&self, key: &str) {
        assert_eq!(self.verdict(), "invalid");
        assert!(self.0["values"].as_object().unwrap().is_empty());
        assert!(self.0["errors"].as_array().unwrap().iter().any(|error| error["key"] == key), "{}", self.0["errors"]);
    }
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-6 * expected.abs() + 1e-9, "{found} is not {expected}");
}

pub fn between(random: &mut fastrand::Rng, low: f64, high: f64) -> f64 {
    ((low + (high - low) * random.f64()) * 100.0).round() / 100.0
}
