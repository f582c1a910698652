//! What each draw did to each pixel, from which the page builds the picture up and answers a click.
//!
//! The frame is drawn once more, with a log for each draw. A frame with too many fragments is logged
//! on a coarser grid, so that no draw has to be left out.
//!
//! A draw's log becomes runs of pixels with one fate. Each has a header of 7 bytes: the first pixel's
//! number in 4, the length in 2, and the fate, with 128 added if one colour serves the whole run.
//! Then come the colours, if the fragments were drawn.

use std::collections::HashMap;
use std::sync::Arc;

use super::encoding::{array, bytes};
use crate::diagnosis::PATIENCE;
use crate::diagnosis::record::{DrawKind, MOST_DRAWS, Record};
use crate::diagnosis::replay::{Picture, redraw};
use crate::pipeline::fragment::{Fate, FragmentLog, LoggedFragment, Probe};
use crate::pipeline::render::{RecordedFrame, Step};

pub(super) struct Replay {
    /// The picture before the first draw.
    pub start: Picture,
    /// The picture after the last.
    pub end: Picture,
    /// That of the grid, in pixels.
    pub spacing: usize,
    /// The runs of each draw, as JSON.
    pub fragments: String,
    /// The clears of a part of the window, as JSON.
    pub clears: String,
    /// What the page has had to leave out.
    pub limits: Vec<String>,
}

pub(super) fn replay(record: &Record) -> Replay {
    const MOST_FRAGMENTS: f64 = 4e6;
    let frame = record.last_frame();
    let on_screen = frame.all().without(DrawKind::OFF_SCREEN);
    let total: u64 = Fate::ALL.iter().map(|&fate| on_screen.fragments(fate)).sum();
    let spacing = (total as f64 / MOST_FRAGMENTS).sqrt().ceil().max(1.0) as usize;
    let new_log = || Arc::new(FragmentLog { spacing, fragments: Default::default() });
    let logs: HashMap<_, _> = frame.draws.iter().map(|draw| (draw.number, new_log())).collect();
    let end = redraw(record, |draw, had, revision| {
        let Some(&Probe { scissor, clear_color, .. }) = had.fragment().probe.as_deref() else {
            return;
        };
        let log = Some(logs[&draw.number].clone());
        let probe = Probe { fates: Arc::default(), scissor, clear_color, watch: None, log };
        (revision.geometry.bounds, revision.fragment.probe) =
            (had.geometry.bounds, Some(Arc::new(probe)));
    });
    let cleared = || {
        let size = record.size.map(|side| side.max(1));
        Picture { size, pixels: vec![record.clear_color; size[0] * size[1]] }
    };
    let (end, recorded) = (end.unwrap_or_else(cleared), frame.recording.as_ref());
    let recorded = recorded.and_then(|it| it.try_lock_for(PATIENCE));
    let start = recorded.as_ref().and_then(|it| it.start()?.first().colors.first().cloned());
    let columns = end.size[0].div_ceil(spacing);
    let runs = frame.draws.iter().map(|draw| {
        bytes(&encode(std::mem::take(&mut logs[&draw.number].fragments.lock()), columns))
    });
    Replay {
        start: start.map_or_else(cleared, |plane| Picture::of(&plane.lock())),
        spacing,
        fragments: array(runs),
        clears: array(recorded.iter().flat_map(|it| clears(record, it))),
        limits: limits(record, spacing, recorded.as_deref()),
        end,
    }
}

fn limits(record: &Record, spacing: usize, recorded: Option<&RecordedFrame>) -> Vec<String> {
    let frame = record.last_frame();
    let draws_to_window = !frame.all().without(DrawKind::OFF_SCREEN).is_empty();
    let is_cut = draws_to_window && !recorded.is_some_and(RecordedFrame::is_whole);
    let limits = [
        (spacing > 1, format!("The slider and the clicks go by squares of {spacing} pixels.")),
        (frame.draw_count > MOST_DRAWS, format!("Draws after {MOST_DRAWS} are counted together.")),
        (is_cut, "The frame could not be recorded to its end, so the picture lacks draws.".into()),
        (draws_to_window && frame.late_clears > 0, "The window was then cleared.".into()),
        (record.is_indexed, "Each colour index is shown as a shade of red.".into()),
    ];
    limits.into_iter().filter_map(|(applies, text)| applies.then_some(text)).collect()
}

/// For each clear of colours among the draws: how many draws come before it, its rectangle and its
/// colour.
fn clears(record: &Record, recorded: &RecordedFrame) -> Vec<String> {
    let draws = record.last_frame().draws.iter().zip(1..);
    let counts: HashMap<_, i64> =
        draws.map(|(it, count)| (Arc::as_ptr(&it.fates), count)).collect();
    let (mut before, mut clears) = (0, Vec::new());
    for step in recorded.steps() {
        match step {
            Step::Draw(chunk) => {
                let probes = chunk.states().iter().filter_map(|it| it.fragment().probe.as_ref());
                let drawn = probes.filter_map(|probe| counts.get(&Arc::as_ptr(&probe.fates)));
                before = drawn.copied().fold(before, i64::max);
            }
            Step::Clear(fill) => clears.extend(fill.color.map(|[color, _]| {
                let rect = [fill.rect.x0, fill.rect.y0, fill.rect.x1, fill.rect.y1].map(i64::from);
                array([before].into_iter().chain(rect).chain([color.into()]))
            })),
        }
    }
    clears
}

/// Of a draw's fragments at one pixel, the last that was drawn stands for all, or else the last.
fn encode(mut fragments: Vec<LoggedFragment>, columns: usize) -> Vec<u8> {
    const ONE_COLOR: u8 = 128;
    let number =
        |it: &LoggedFragment| usize::from(it.pixel[1]) * columns + usize::from(it.pixel[0]);
    let is_drawn = |it: &LoggedFragment| it.fate >= Fate::Unseen;
    fragments.sort_by_key(|it| (number(it), is_drawn(it)));
    let chosen =
        fragments.chunk_by(|a, b| a.pixel == b.pixel).filter_map(|all| all.last().copied());
    let (chosen, mut out) = (chosen.collect::<Vec<_>>(), Vec::new());
    let runs = chosen.chunk_by(|a, b| number(a) + 1 == number(b) && a.fate == b.fate);
    for run in runs.flat_map(|run| run.chunks(u16::MAX.into())) {
        let is_one_color = run.iter().all(|it| it.result == run[0].result);
        out.extend((number(&run[0]) as u32).to_le_bytes());
        out.extend((run.len() as u16).to_le_bytes());
        out.push(run[0].fate as u8 + if is_one_color { ONE_COLOR } else { 0 });
        let colored =
            run.iter().filter(|it| is_drawn(it)).take(if is_one_color { 1 } else { run.len() });
        out.extend(colored.flat_map(|it| it.result));
    }
    out
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn neighbours_with_one_fate_make_a_run() {
        let at = |x, fate, red| LoggedFragment { pixel: [x, 1], fate, result: [red, 0, 0] };
        let log =
            [(3, Fate::Depth, 0), (2, Fate::Drawn, 9), (1, Fate::Drawn, 9), (2, Fate::Depth, 0)];
        let runs = encode(log.map(|(x, fate, red)| at(x, fate, red)).into(), 10);
        assert_eq!(runs, [11, 0, 0, 0, 2, 0, 134, 9, 0, 0, 13, 0, 0, 0, 1, 0, 132]);
    }
}
