//! A pocket calculator for printed substitutions. It shares no code with the expressions that printed them.

pub fn evaluate(text: &str) -> f64 {
    let text = text.replace(' ', "").replace('−', "-");
    let mut reader = Reader { rest: &text };
    let value = reader.sum();
    assert!(reader.rest.is_empty(), "cannot read {text} from {}", reader.rest);
    value
}

/// Whether `found` is `printed` to four significant figures.
pub fn rounds_to(found: f64, printed: f64) -> bool {
    let last_place = if printed == 0.0 { 1e-9 } else { 10f64.powf(printed.abs().log10().floor() - 3.0) };
    (found - printed).abs() <= 0.500_001 * last_place
}

struct Reader<'a> {
    rest: &'a str,
}

impl Reader<'_> {
    fn take(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> f64 {
        let mut value = self.product();
        loop {
            match () {
                () if self.take("+") => value += self.product(),
                () if self.take("-") => value -= self.product(),
                () => return value,
            }
        }
    }

    fn product(&mut self) -> f64 {
        let mut value = self.power();
        loop {
            match () {
                () if self.take("×") => value *= self.power(),
                () if self.take("/") => value /= self.power(),
                () => return value,
            }
        }
    }

    fn power(&mut self) -> f64 {
        if self.take("-") {
            return -self.power();
        }
        let base = self.atom();
        if self.take("^") { base.powf(self.power()) } else { base }
    }

    fn atom(&mut self) -> f64 {
        if self.take("π") {
            return std::f64::consts::PI;
        }
        let name: String = self
            .rest
            .chars()
            .take_while(|c| c.is_alphanumeric() && !self.rest.starts_with(char::is_numeric) || ['√', '∛'].contains(c))
            .collect();
        if !self.take(&format!("{name}(")) {
            let (number, rest) = self
                .rest
                .split_at(self.rest.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(self.rest.len()));
            self.rest = rest;
            return number.parse().unwrap_or_else(|_| panic!("no number at {rest}"));
        }
        let mut arguments = vec![self.sum()];
        while self.take(",") {
            arguments.push(self.sum());
        }
        assert!(self.take(")"));
        match name.as_str() {
            "" => arguments[0],
            "√" => arguments[0].sqrt(),
            "round" => (arguments[0] * 10f64.powf(arguments[1]) + 1e-9).round() / 10f64.powf(arguments[1]),
            "antilog" => 10f64.powf(arguments[0]),
            "∛" => arguments[0].cbrt(),
            "exp" => arguments[0].exp(),
            "arctan" => arguments[0].atan().to_degrees(),
            "sin" => arguments[0].to_radians().sin(),
            "cos" => arguments[0].to_radians().cos(),
            "tan" => arguments[0].to_radians().tan(),
            "min" => arguments.into_iter().fold(f64::INFINITY, f64::min),
            "max" => arguments.into_iter().fold(f64::NEG_INFINITY, f64::max),
            _ => panic!("no function {name}"),
        }
    }
}
