//! The results as JUnit XML.
//!
//! `quick-junit` would write the same few elements, and bring a calendar, UUIDs and an XML writer.

use std::time::Duration;

use super::outcome::{Outcome, escape, failures};

/// What tells a file of this kind from others.
pub const MARK: &str = "<testsuite";

pub fn document(suite: &str, outcomes: &[Outcome]) -> String {
    let time: Duration = outcomes.iter().map(|outcome| outcome.time).sum();
    let (suite, tests, failures) = (escape(suite), outcomes.len(), failures(outcomes));
    let totals = format!(
        r#"name="{suite}" tests="{tests}" failures="{failures}" errors="0" time="{:.3}""#,
        time.as_secs_f64()
    );
    let cases: String = outcomes.iter().map(|outcome| case(&suite, outcome)).collect();
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <testsuites {totals}>\n  <testsuite {totals}>\n{cases}  </testsuite>\n</testsuites>\n"
    )
}

fn case(suite: &str, outcome: &Outcome) -> String {
    let (name, time) = (escape(&outcome.name), outcome.time.as_secs_f64());
    let mut xml =
        format!("    <testcase classname=\"{suite}\" name=\"{name}\" time=\"{time:.3}\">\n");
    if let Some(failure) = &outcome.failure {
        let kind = failure.kind.name();
        let detail = escape(&failure.detail);
        let compiler = escape(&outcome.compiler);
        xml += &format!(
            "      <failure type=\"{kind}\" message=\"{kind}: {detail}\">{detail}\n{compiler}</failure>\n"
        );
    }
    for (tag, text) in [("system-out", &outcome.stdout), ("system-err", &outcome.stderr)] {
        if !text.is_empty() {
            xml += &format!("      <{tag}>{}</{tag}>\n", escape(text));
        }
    }
    xml + "    </testcase>\n"
}
