//! Calendar dates.

/// Days since a fixed day in the past, for a date written as 2026-03-31.
pub fn day_number(date: &str) -> Option<i32> {
    let parts: Vec<i32> = date.split('-').map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let [year @ 1900..=2200, month @ 1..=12, day] = parts[..] else { return None };
    // Counting years from March puts the leap day last.
    let start_of = |month: i32| {
        let (year, month) = if month < 3 { (year - 1, month + 9) } else { (year, month - 3) };
        365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5
    };
    (1..=start_of(month + 1) - start_of(month)).contains(&day).then(|| start_of(month) + day)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_days_across_months_and_leap_years() {
        let between = |from, to| day_number(to).unwrap() - day_number(from).unwrap();
        assert_eq!([between("2024-02-10", "2024-03-09"), between("2025-12-31", "2026-01-28")], [28, 28]);
        assert!(
            ["2026-02-29", "2026-04-31", "01/02/2026", "2026-13-01", "26-01-02"]
                .iter()
                .all(|date| day_number(date).is_none())
        );
    }
}
