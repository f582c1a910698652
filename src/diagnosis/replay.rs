//! Draws the last frame again, as it was or with a change to some of its draws.

use std::collections::HashMap;
use std::sync::Arc;

use super::PATIENCE;
use super::record::{Draw, Record};
use crate::config::Cpu;
use crate::pipeline::geometry::{DrawState, Revision};
use crate::pixels::Plane;

/// The pixels of a window, row by row from the bottom.
pub(super) struct Picture {
    pub size: [usize; 2],
    pub pixels: Vec<u32>,
}

/// Whether an eye could tell two colours apart at a glance.
fn differ(a: u32, b: u32) -> bool {
    /// A lit surface that no light reaches is 10 above black.
    const FAINT: u8 = 12;
    a.to_le_bytes()[..3].iter().zip(b.to_le_bytes()).any(|(a, b)| a.abs_diff(b) > FAINT)
}

impl Picture {
    pub fn of(plane: &Plane) -> Self {
        let size @ [width, height] = [plane.width(), plane.height()];
        let mut pixels = vec![0; width * height];
        for (y, row) in pixels.chunks_mut(width.max(1)).enumerate() {
            plane.read_row(0, y, row);
        }
        Self { size, pixels }
    }

    pub fn is_all(&self, color: u32) -> bool {
        !self.pixels.iter().any(|&pixel| differ(pixel, color))
    }

    /// How many of its pixels look different in `other`, among those whose colour here `counts`.
    pub fn changes(&self, other: &Self, counts: impl Fn(u32) -> bool) -> usize {
        let pairs = self.pixels.iter().zip(&other.pixels);
        pairs.filter(|&(&here, &there)| counts(here) && differ(here, there)).count()
    }
}

/// The report works on its own thread, since the program may have been stopped among the workers.
pub(super) fn alone(record: &Record) -> Cpu {
    Cpu { threads: 1, ..record.config.cpu }
}

/// Whether the last frame can be drawn again just as the program drew it, and in colours.
pub(super) fn is_faithful(record: &Record) -> bool {
    let recorded = record.last_frame().recording.as_ref().and_then(|it| it.try_lock_for(PATIENCE));
    recorded.is_some_and(|it| it.is_whole())
        && record.config.overrides.view.is_none()
        && !record.is_indexed
}

/// The picture of the last frame. `change` gets each draw, with the state that it had and the one
/// that it is to have. `None` if nothing of the frame was recorded.
pub(super) fn redraw(
    record: &Record,
    mut change: impl FnMut(&Draw, &DrawState, &mut Revision),
) -> Option<Picture> {
    let frame = record.last_frame();
    let draws: HashMap<_, _> = frame.draws.iter().map(|it| (Arc::as_ptr(&it.fates), it)).collect();
    let revise = |state: &DrawState| {
        let draw =
            state.fragment().probe.as_ref().and_then(|it| draws.get(&Arc::as_ptr(&it.fates)));
        state.revised(|revision| draw.into_iter().for_each(|it| change(it, state, revision)))
    };
    let plane = frame.recording.as_ref()?.try_lock_for(PATIENCE)?.redraw(alone(record), revise)?;
    Some(Picture::of(&plane.lock()))
}
