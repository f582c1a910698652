//! Keeps the draws of a window's colour buffers, while the ray tracer or the diagnosis wants them.

use std::sync::{Arc, Once};

use parking_lot::Mutex;

use super::picture::Presentation;
use super::{DRAW, Side};
use crate::config::View;
use crate::context::{Context, Dirty};
use crate::gl::constants::FERROGL_RAY_TRACING;
use crate::pipeline::render::{Purpose, RecordedFrame, SharedFrame, Target};
use crate::pixels::SharedPlane;
use crate::trace;

/// The most bytes of a frame that is to be traced.
const ROOM_TO_TRACE: usize = 1 << 31;
/// The most bytes of a frame that only the diagnosis reads.
const ROOM_TO_DIAGNOSE: usize = 64 << 20;

#[derive(Default)]
pub(super) struct Recordings {
    /// By `Side`.
    frames: [Option<SharedFrame>; 2],
    /// The front one as it was last traced, and how many steps it had then.
    traced: Option<(SharedPlane, usize)>,
}

impl Recordings {
    fn replace(&mut self, side: Side, frame: Option<SharedFrame>) {
        self.frames[side as usize] = frame;
        self.traced.take_if(|_| side == Side::Front);
    }

    pub fn swap(&mut self) {
        let back = self.frames[Side::Back as usize].take();
        self.replace(Side::Front, back);
    }

    /// The traced form of the front buffer, if it has one. A frame that no one looks at is never
    /// traced.
    pub fn traced_front(&mut self, presentation: &Presentation) -> Option<SharedPlane> {
        static WARNED: Once = Once::new();
        let Presentation { cpu, rays, view, .. } = *presentation;
        let mut frame = self.frames[Side::Front as usize].as_ref()?.lock();
        if view.map_or(!frame.has_traced_draws, |view| view != View::Bvh) {
            return None;
        }
        if !frame.is_whole() {
            WARNED.call_once(|| {
                eprintln!("ferrogl: a frame is too large to trace, and is shown as drawn")
            });
            return None;
        }
        let steps = frame.steps().len();
        if self.traced.as_ref().is_none_or(|(_, traced_steps)| *traced_steps != steps) {
            let make = if view.is_some() { trace::costs } else { trace::picture };
            self.traced = Some((make(&mut frame, cpu, rays)?, steps));
        }
        self.traced.as_ref().map(|(picture, _)| picture.clone())
    }
}

impl Context {
    /// What is to keep the draws that go to `target`, which has the buffers that are chosen now.
    pub(super) fn recording_for(&self, target: &Target) -> Option<SharedFrame> {
        let (surface, mut sides) = (self.framebuffer.surface(DRAW)?, self.framebuffer.sides(DRAW));
        let (_, side) = sides.next()?;
        let others: Vec<_> = sides.collect();
        let recordings = &mut surface.lock().recordings;
        others.into_iter().for_each(|(_, other)| recordings.replace(other, None));
        let known = recordings.frames[side as usize].clone();
        if let Some(frame) = known.filter(|frame| frame.lock().suits(target)) {
            return Some(frame);
        }
        let room = match self.enabled.has(FERROGL_RAY_TRACING) {
            _ if !surface.visual().color_format(false).is_unorm8() => None,
            true if !surface.visual().indexed => Some(ROOM_TO_TRACE),
            _ => self.record.as_ref().map(|_| ROOM_TO_DIAGNOSE),
        };
        let purpose = if self.record.is_some() { Purpose::Diagnosis } else { Purpose::Tracing };
        let frame = room.map(|room| Arc::new(Mutex::new(RecordedFrame::new(purpose, room))));
        recordings.replace(side, frame.clone());
        frame
    }

    /// Has the frame begin anew, from what the buffers hold when its next draw comes. The renderer
    /// must have been flushed.
    pub(in crate::context) fn restart_recording(&mut self) {
        if let (Some(_), Some(surface)) =
            (&self.renderer.target().recording, self.framebuffer.surface(DRAW))
        {
            let sides: Vec<_> = self.framebuffer.sides(DRAW).collect();
            let recordings = &mut surface.lock().recordings;
            sides.into_iter().for_each(|(_, side)| recordings.replace(side, None));
            self.dirty |= Dirty::TARGET;
        }
    }
}
