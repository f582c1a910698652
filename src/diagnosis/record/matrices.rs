//! Where the modelview and the projection matrix came from, and what they do from frame to frame.

use std::sync::Arc;

use glam::Mat4;

use super::calls::{Call, PastCall};
use crate::gl::constants::{GL_MODELVIEW, GL_PROJECTION};

const PROJECTIONS: &str = "glOrtho glFrustum gluOrtho2D gluPerspective";
const LOADS: &str = "glLoadIdentity glLoadMatrix glLoadTransposeMatrix";
const OTHERS: &str = "glPushMatrix glPopMatrix glMultMatrix glMultTransposeMatrix glTranslate \
    glRotate glScale gluLookAt";

/// The matrices as a context has them at one moment.
#[derive(Clone, Copy)]
pub(crate) struct MatrixStacks {
    /// `GL_MATRIX_MODE`.
    pub mode: u32,
    /// Of the modelview, projection and texture stacks.
    pub depths: [usize; 3],
    pub modelview: Mat4,
    pub projection: Mat4,
}

/// The calls that one matrix is the work of.
#[derive(Clone, Debug, Default)]
pub(in crate::diagnosis) struct Origin {
    pub latest: Option<Arc<PastCall>>,
    /// The call that multiplied a projection into it since it was last loaded.
    pub projection: Option<Arc<PastCall>>,
    /// The projection that it already held then.
    pub earlier_projection: Option<Arc<PastCall>>,
    /// The load that threw its last projection away, if none has come since.
    pub wiped_by: Option<Arc<PastCall>>,
}

#[derive(Clone, Copy, Default)]
pub(in crate::diagnosis) struct Growth {
    /// The depth of a stack at the end of the last frame.
    pub depth: usize,
    /// For how many frames in a row it has grown.
    pub frames: u32,
}

#[derive(Default)]
pub(in crate::diagnosis) struct MatrixHistory {
    /// Of the modelview and of the projection matrix.
    pub tops: [Origin; 2],
    /// What lies under each on its stack.
    below: [Vec<Origin>; 2],
    /// The latest call that made a projection, and the matrix mode that it was made in.
    pub projection: Option<(Arc<PastCall>, u32)>,
    /// The latest `glPushMatrix` of each that is still to be popped.
    pushes: [Vec<Arc<PastCall>>; 2],
    /// Of the modelview, projection and texture stacks.
    pub growth: [Growth; 3],
    /// The modelview and the projection matrix at the end of the last frame.
    at_end: [Mat4; 2],
    /// Whether the last frame left each other than it found it.
    pub drifts: [bool; 2],
}

impl MatrixHistory {
    pub(super) fn concerns(call: Call<'_>) -> bool {
        [OTHERS, LOADS, PROJECTIONS].iter().any(|families| call.is_among(families))
    }

    /// Takes in a call that is about to be made.
    pub(super) fn note(&mut self, past: Arc<PastCall>, stacks: &MatrixStacks) {
        let (which, matrix) = match stacks.mode {
            GL_MODELVIEW => (0, stacks.modelview),
            GL_PROJECTION => (1, stacks.projection),
            _ => return,
        };
        let (top, below, pushes) =
            (&mut self.tops[which], &mut self.below[which], &mut self.pushes[which]);
        // A list or a refused push may have left the real stack shorter.
        below.truncate(stacks.depths[which] - 1);
        pushes.truncate(stacks.depths[which] - 1);
        let held = top.projection.clone().filter(|_| matrix != Mat4::IDENTITY);
        let latest = Some(past.clone());
        match past.name {
            "glPushMatrix" => {
                below.push(top.clone());
                pushes.push(past);
            }
            "glPopMatrix" => {
                *top = below.pop().unwrap_or_default();
                pushes.pop();
            }
            _ if past.call().is_among(LOADS) => {
                let wiped_by = held.map(|_| past).or(top.wiped_by.take());
                *top = Origin { latest, wiped_by, ..Origin::default() };
            }
            _ if past.call().is_among(PROJECTIONS) => {
                let projection = latest.clone();
                *top = Origin { latest, projection, earlier_projection: held, wiped_by: None };
                self.projection = Some((past, stacks.mode));
            }
            _ => top.latest = latest,
        }
    }

    /// The latest push on a stack that has had no pop.
    pub fn open_push(&self, stack: usize) -> Option<&PastCall> {
        self.pushes.get(stack)?.last().map(|it| &**it)
    }

    pub(super) fn end_frame(&mut self, stacks: &MatrixStacks) {
        let now = [stacks.modelview, stacks.projection];
        self.drifts = [0, 1].map(|which| self.at_end[which] != now[which]);
        self.at_end = now;
        for (growth, depth) in self.growth.iter_mut().zip(stacks.depths) {
            let frames = match growth.frames {
                frames if depth > growth.depth.max(1) => frames + 1,
                // One that has grown until it is full cannot grow more.
                frames @ 3.. if depth == growth.depth => frames,
                _ => 0,
            };
            *growth = Growth { depth, frames };
        }
    }
}
