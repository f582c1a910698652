//! `--inspect`: one page that steps through the last frame, and needs no other file.
//!
//! The warnings and the list of draws are plain HTML. All else is data that `script.js` shows as a
//! draw or a pixel is chosen, so that a frame of thousands of draws opens as quickly as one of ten.
//! The program's text is escaped in the first, and is only ever a node's `textContent` in the second.

mod details;
mod encoding;
mod fragments;
mod outside;

use std::collections::HashMap;
use std::io::{self, Read};
use std::path::Path;

use self::encoding::{html, object, png};
use super::record::{Draw, DrawKind, Frame, Record};
use super::replay::Picture;
use super::sites::Line;
use super::sources::Sources;
use super::summary;
use super::warnings::Warning;
use crate::pixels::ALPHA_BITS;

const PAGE: &str = include_str!("page.html");

/// A file that is already there is replaced only if it is such a page.
pub(super) fn write(path: &Path, record: &Record, warnings: &[Warning]) -> io::Result<()> {
    let signature = PAGE.split_inclusive('\n').take(2).collect::<String>();
    if let Ok(file) = std::fs::File::open(path) {
        let mut start = Vec::new();
        file.take(signature.len() as u64).read_to_end(&mut start)?;
        if !signature.as_bytes().starts_with(&start) {
            return Err(io::Error::other("it is there already, and ferrogl did not write it"));
        }
    }
    path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
    std::fs::write(path, page(record, warnings))
}

fn page(record: &Record, warnings: &[Warning]) -> String {
    let (frame, replay) = (record.last_frame(), fragments::replay(record));
    let picture = |it: &Picture| png(it.size, it.pixels.iter().map(|it| it | ALPHA_BITS));
    let data = object(&[
        ("start", picture(&replay.start)),
        ("end", picture(&replay.end)),
        ("spacing", replay.spacing.to_string()),
        ("fragments", replay.fragments),
        ("clears", replay.clears),
        ("details", details::of(frame)),
        ("outside", outside::of(frame)),
    ]);
    let [width, height] = replay.end.size;
    let fill = |name: &str| match name {
        "style" => include_str!("style.css").into(),
        "summary" => html(&summary::of_frame(frame)),
        "limits" => replay.limits.iter().map(|it| format!("<p>{it}</p>")).collect(),
        "warnings" => warnings.iter().map(|it| warning(frame, it)).collect(),
        "draws" => list_of_draws(frame),
        "count" => frame.draws.len().to_string(),
        "size" => format!(r#"width="{width}" height="{height}""#),
        "data" => data.clone(),
        _ => [include_str!("outside.js"), include_str!("script.js")].concat(),
    };
    // The names between `@@` are filled in one pass, so that no text of the program's is taken for one.
    let parts = PAGE.split("@@").zip([false, true].into_iter().cycle());
    parts.map(|(part, is_name)| if is_name { fill(part) } else { part.into() }).collect()
}

/// A link that chooses the draw at this place in the frame.
fn link(place: usize, draw: &Draw, text: &str) -> String {
    let is_lost = !draw.shows() && !draw.kind.contains(DrawKind::OFF_SCREEN) || draw.passed() == 0;
    let class = if is_lost { r#" class="lost""# } else { "" };
    format!(r##"<a href="#draw-{}" data-place="{place}"{class}>{text}</a>"##, draw.number)
}

fn warning(frame: &Frame, warning: &Warning) -> String {
    const MOST_LINKS: usize = 12;
    let place = |number: &u64| frame.draws.binary_search_by_key(number, |draw| draw.number).ok();
    let links = warning.draws.iter().take(MOST_LINKS).filter_map(place).map(|place| {
        let draw = &frame.draws[place];
        link(place, draw, &format!("draw {}", draw.number)) + " "
    });
    let more = warning.draws.len().checked_sub(MOST_LINKS).filter(|&more| more > 0);
    format!(
        "<li class=\"{}\"><p>{}</p>{}{}</li>\n",
        if warning.is_note() { "note" } else { "warning" },
        html(&warning.to_string()),
        links.collect::<String>(),
        more.map(|more| format!("and {more} more")).unwrap_or_default()
    )
}

/// The draws, grouped by their line, in the order that the lines first draw.
fn list_of_draws(frame: &Frame) -> String {
    /// A group of more draws starts folded.
    const MOST_SHOWN: usize = 8;
    const MOST_LETTERS: usize = 200;
    let (mut lines, mut places) = (HashMap::new(), HashMap::new());
    let mut groups: Vec<(Option<Line>, Vec<usize>)> = Vec::new();
    for (place, draw) in frame.draws.iter().enumerate() {
        let line = lines.entry(draw.site).or_insert_with(|| draw.site.line()).clone();
        // Without debug information, the stack still tells one site from another.
        let group = *places.entry(line.clone().ok_or(draw.site)).or_insert(groups.len());
        groups.extend((group == groups.len()).then(|| (line, Vec::new())));
        groups[group].1.push(place);
    }
    let mut sources = Sources::default();
    let group = |(line, places): &(Option<Line>, Vec<usize>)| {
        let links = places
            .iter()
            .map(|&it| link(it, &frame.draws[it], &frame.draws[it].number.to_string()));
        let text = line.as_ref().map_or("", |line| sources.text(line));
        let name = line.as_ref().map_or(frame.draws[places[0]].what.into(), Line::to_string);
        format!(
            "<details{}><summary><b>{}</b> <i>{} {}</i> <code>{}</code></summary>{}</details>\n",
            if places.len() <= MOST_SHOWN { " open" } else { "" },
            html(&name),
            places.len(),
            if places.len() == 1 { "draw" } else { "draws" },
            html(&text.chars().take(MOST_LETTERS).collect::<String>()),
            links.collect::<Vec<_>>().join(" ")
        )
    };
    groups.iter().map(group).collect()
}
