//! The results as a page that works offline: a contact sheet, and then each case in full.

use std::collections::BTreeSet;
use std::path::Path;

use super::outcome::{Outcome, Shot, escape, tally};
use crate::{Result, cache, files};

/// Starts the name of each picture in a report, so that no other file is taken for a stale one.
const PICTURE: &str = "ferrogl-";

/// What tells a page of this kind from others.
pub const MARK: &str = ".verdict {";

struct Report<'a> {
    folder: &'a Path,
    /// The pictures' paths from the page.
    pictures: BTreeSet<String>,
}

pub fn write(folder: &Path, suite: &str, outcomes: &[Outcome]) -> Result<()> {
    let mut report = Report { folder, pictures: BTreeSet::new() };
    let mut ordered: Vec<_> = outcomes.iter().collect();
    ordered.sort_by_key(|outcome| outcome.failure.is_none());
    let (mut tiles, mut cases) = (String::new(), String::new());
    for (number, outcome) in ordered.into_iter().enumerate() {
        tiles += &report.tile(number, outcome)?;
        cases += &report.case(number, outcome)?;
    }
    let page = format!(
        include_str!("report/page.html"),
        suite = escape(suite),
        tally = tally(outcomes),
        tiles = tiles,
        cases = cases,
        style = include_str!("report/style.css"),
        script = include_str!("report/script.js"),
    );
    files::write(&folder.join("index.html"), page)?;
    for entry in folder.join("pictures").read_dir().into_iter().flatten().flatten() {
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.starts_with(PICTURE) && !report.pictures.contains(&format!("pictures/{name}")) {
            std::fs::remove_file(entry.path()).map_err(files::cannot("remove", &entry.path()))?;
        }
    }
    Ok(())
}

impl Report<'_> {
    /// A case's place on the contact sheet. It shows the picture that matches worst.
    fn tile(&mut self, number: usize, outcome: &Outcome) -> Result<String> {
        let drawn = outcome
            .shots
            .iter()
            .filter_map(|shot| Some((shot.actual.as_ref()?, shot.matching.unwrap_or(0.0))));
        let picture = match drawn.min_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((path, _)) => format!(r#"<img src="{}" alt="" loading="lazy">"#, self.copy(path)?),
            None => format!("<i>{}</i>", escape(outcome.detail())),
        };
        let percent = outcome.matching_percent();
        Ok(format!(
            include_str!("report/tile.html"),
            number = number,
            name = escape(&outcome.name),
            verdict = outcome.verdict(),
            tone = if outcome.failure.is_some() { "bad" } else { "good" },
            matching = percent.unwrap_or(-1.0),
            share = percent.map(|percent| format!("{percent}%")).unwrap_or_default(),
            picture = picture,
        ))
    }

    fn case(&mut self, number: usize, outcome: &Outcome) -> Result<String> {
        let failed = outcome.failure.is_some();
        let warnings: Vec<_> =
            outcome.warnings().map(|line| format!("<li>{}</li>", escape(line))).collect();
        let mut html = format!(
            r#"<details id="case-{number}" class="case {}"{}><summary><span class="verdict">{}</span> <h2>{}</h2> <span class="detail">{}</span></summary>"#,
            if failed { "failed" } else { "passed" },
            if failed || !warnings.is_empty() { " open" } else { "" },
            outcome.verdict(),
            escape(&outcome.name),
            escape(outcome.detail()),
        );
        if !warnings.is_empty() {
            html += &format!(r#"<ul class="warnings">{}</ul>"#, warnings.concat());
        }
        for shot in &outcome.shots {
            html += &self.shot(shot, failed, outcome.shots.len() > 1)?;
        }
        for (title, text) in [
            ("Compiler", &outcome.compiler),
            ("Standard output", &outcome.stdout),
            ("Standard error", &outcome.stderr),
        ] {
            if !text.is_empty() {
                html += &format!("<h3>{title}</h3><pre>\n{}</pre>", escape(text));
            }
        }
        Ok(html + "</details>\n")
    }

    fn shot(&mut self, shot: &Shot, failed: bool, titled: bool) -> Result<String> {
        // A reference that cannot be read is already the case's failure.
        let expected = shot.expected.as_deref().filter(|path| failed && path.is_file());
        let mut copy = |path: Option<&Path>| path.map(|path| self.copy(path)).transpose();
        let [expected, actual, difference] =
            [copy(expected)?, copy(shot.actual.as_deref())?, copy(shot.difference.as_deref())?];
        let mut figures = String::new();
        for (caption, path) in
            [("Expected", &expected), ("Actual", &actual), ("Difference", &difference)]
        {
            figures.extend(path.iter().map(|path| {
                format!(r#"<figure><figcaption>{caption}</figcaption><a href="{path}"><img src="{path}" alt="{caption}"></a></figure>"#)
            }));
        }
        if let (Some(expected), Some(actual), Some(_)) = (expected, actual, difference) {
            figures +=
                &format!(include_str!("report/slider.html"), expected = expected, actual = actual);
        }
        let title = match &*shot.name {
            "" if titled => "<h3>Last frame</h3>".into(),
            "" => String::new(),
            name => format!("<h3>Shot {}</h3>", escape(name)),
        };
        Ok(format!(r#"{title}<div class="pictures">{figures}</div>"#))
    }

    /// Names the copy after its bytes, so a browser never shows one from an earlier run.
    fn copy(&mut self, picture: &Path) -> Result<String> {
        let bytes = files::read(picture)?;
        let path = format!("pictures/{PICTURE}{}.png", cache::name_for(&bytes));
        if self.pictures.insert(path.clone()) {
            files::write(&self.folder.join(&path), bytes)?;
        }
        Ok(path)
    }
}
