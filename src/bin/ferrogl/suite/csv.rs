//! The marks as CSV, for a spreadsheet.

use super::outcome::{Outcome, printable};

pub const HEADINGS: &str = "name,passed,result,matching_percent,detail";

pub fn table(outcomes: &[Outcome]) -> String {
    let row = |outcome: &Outcome| {
        let (name, detail) = (field(&outcome.name), field(outcome.detail()));
        let percent = outcome.matching_percent().map(|it| it.to_string()).unwrap_or_default();
        format!(
            "{name},{},{},{percent},{detail}\n",
            u8::from(outcome.failure.is_none()),
            outcome.verdict()
        )
    };
    let rows: String = outcomes.iter().map(row).collect();
    // Excel takes a file without the mark to be in a code page.
    let mark = if rows.is_ascii() { "" } else { "\u{feff}" };
    format!("{mark}{HEADINGS}\n{rows}")
}

/// Text that stays text. An apostrophe goes wherever a formula could start, which is also after
/// each character that a spreadsheet of another country would split the line at.
fn field(text: &str) -> String {
    let (mut safe, mut is_at_start) = (String::new(), true);
    for character in printable(text).replace('\n', " ").chars() {
        if is_at_start && "=+-@＝＋－＠".contains(character) {
            safe.push('\'');
        }
        safe.push(character);
        is_at_start = ",;\t".contains(character)
            || is_at_start && (character.is_whitespace() || character == '"');
    }
    if safe.contains([',', ';', '\t', '"']) {
        format!("\"{}\"", safe.replace('"', "\"\""))
    } else {
        safe
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_field_can_start_a_formula() {
        for (text, field) in [
            ("ann-marie", "ann-marie"),
            (" =1+1", " '=1+1"),
            ("@a;\"-1", "\"'@a;\"\"'-1\""),
            ("a\n,+1", "\"a ,'+1\""),
        ] {
            assert_eq!(super::field(text), field);
        }
    }
}
