//! Clock times and timestamps. A test is over within the day, so a date is passed over, in whatever order it is written.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Clock {
    /// In minutes since midnight, or since the start.
    Whole(f64),
    /// Two parts only, with the second counted as sixtieths of the first: hours and minutes, or minutes and seconds.
    Short(f64),
}

impl Clock {
    pub fn parse(text: &str) -> Option<Self> {
        let colon = text.find(':')?;
        let date = text[..colon].trim_end_matches(|c: char| c.is_ascii_digit());
        let is_dated = date.contains(|c: char| c.is_ascii_digit()) && date.ends_with([' ', 'T', '_', '-']);
        let rest = Some(&text[date.len()..]).filter(|_| date.is_empty() || is_dated)?;
        let (time, ending) = rest.split_at(rest.find(|c: char| !"0123456789:.,".contains(c)).unwrap_or(rest.len()));
        let ending = ending.replace(['.', ' ', '\u{202f}'], "").to_ascii_lowercase();
        let is_zone = ["", "z", "utc", "gmt"].contains(&ending.as_str()) || ending.starts_with(['+', '-']);
        let hours = |hours: f64| match ending.as_str() {
            "am" => Some(hours % 12.0),
            "pm" => Some(hours % 12.0 + 12.0),
            _ => is_zone.then_some(hours),
        };
        let parts: Vec<f64> = time.split(':').map(|part| part.replace(',', ".").parse().ok()).collect::<Option<_>>()?;
        match parts[..] {
            [first, second] if second >= 60.0 || first.fract() != 0.0 => None,
            [first, second] if !is_dated && ending.is_empty() => Some(Self::Short(first + second / 60.0)),
            [first, minutes] => Some(Self::Whole(60.0 * hours(first)? + minutes)),
            [first, minutes, seconds] => Some(Self::Whole(60.0 * hours(first)? + minutes + seconds / 60.0)),
            [first, minutes, seconds, thousandths] => {
                Some(Self::Whole(60.0 * hours(first)? + minutes + (seconds + thousandths / 1e3) / 60.0))
            }
            _ => None,
        }
    }
}

/// Three numbers, divided as a date's are.
pub fn is_date(text: &str) -> bool {
    let is_part = |part: &str| matches!(part.len(), 1 | 2 | 4) && part.bytes().all(|byte| byte.is_ascii_digit());
    ['-', '/', '.'].iter().any(|mark| text.split(*mark).count() == 3 && text.split(*mark).all(is_part))
}
