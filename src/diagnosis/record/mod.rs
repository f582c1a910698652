//! What is kept of a context's run: the last frame draw by draw, and a little of all the others.
//!
//! A context tells its [`Record`] of each call and each draw. Nothing is judged here. Every part has
//! a limit, so that a frame of any length takes bounded memory.

mod calls;
mod draws;
mod frame;
mod inputs;
mod matrices;
mod process;
mod settings;
mod slips;

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::Arc;

pub(crate) use calls::{Argument, Call, INDIRECT};
pub(super) use calls::{PastCall, number};
use draws::NextDraw;
pub(super) use frame::{Draw, Draws, Frame};
pub(crate) use frame::{DrawInputs, DrawKind};
use glam::Mat4;
use inputs::ShaderRecord;
pub(super) use inputs::shown_words;
pub(crate) use inputs::{ArrayFault, ArrayProblem, ProgramInputs, TextureUse};
use matrices::MatrixHistory;
pub(crate) use matrices::MatrixStacks;
pub(super) use process::lost_call;
pub(crate) use process::{GlutUse, note_lost_call};
pub(super) use settings::Settings;
use settings::Tracker;
pub(super) use slips::is_in_bytes;
pub(crate) use slips::{Slip, has_tight_rows};

use super::sites::Site;
use crate::config::Config;
use crate::gl::Error;
use crate::gl::constants::GL_COLOR_BUFFER_BIT;
use crate::pipeline::geometry::{Census, Span};

/// So many of a frame's draws are counted one by one.
pub(super) const MOST_DRAWS: u64 = 20_000;

/// So many draws from one site are told apart from frame to frame.
pub(super) const FEW_DRAWS: usize = 12;

bitflags::bitflags! {
    /// What a program has done at some time in its run.
    #[derive(Clone, Copy, Default)]
    pub(crate) struct Habits: u16 {
        const CLEARS_COLOR = 1;
        const CLEARS_DEPTH = 1 << 1;
        /// It reads, copies or accumulates what it has drawn, which then need not be shown.
        const READS_BACK = 1 << 2;
        const DRAWS_AT_RASTER_POSITION = 1 << 3;
        /// It has replaced the modelview matrix since its first draw.
        const RELOADS_MODELVIEW = 1 << 4;
        /// A change of surface has ended a `glBegin` for it.
        const LEAVES_PRIMITIVE_OPEN = 1 << 5;
        /// It has turned by an angle that does not look like radians.
        const ROTATES_IN_DEGREES = 1 << 6;
    }
}

/// The calls of one function that raised one error.
pub(super) struct Refusal {
    /// The first of them.
    pub call: PastCall,
    pub error: Error,
    pub count: u64,
    /// The `glBegin` that was open then, if any was.
    pub open_primitive: Option<Site>,
}

/// A draw as it was in the first frame that had it, and whether it has shown in any that has ended.
pub(super) struct DrawHistory {
    pub settings: Arc<Settings>,
    pub projection: Mat4,
    pub modelview: Mat4,
    pub extent: [Span; 3],
    pub color: Option<[f32; 4]>,
    pub was_dark: bool,
    pub has_shown: bool,
}

#[derive(Default)]
pub(crate) struct Record {
    pub(super) config: Config,
    current: Frame,
    previous: Option<Frame>,
    next: NextDraw,
    tracker: Tracker,
    pub(super) matrices: MatrixHistory,
    /// By the site and the turn of each draw.
    history: HashMap<(Site, usize), DrawHistory>,
    /// The first call of each function, by its name and its first argument if that is a constant.
    pub(super) first_calls: BTreeMap<(&'static str, Option<u32>), PastCall>,
    /// The capabilities that it has turned on or off, and so knows of.
    pub(super) switched: BTreeSet<u32>,
    pub(super) refusals: Vec<Refusal>,
    /// Each slip of the run, with the place where it was first made.
    pub(super) slips: BTreeMap<Slip, Site>,
    pub shaders: ShaderRecord,
    /// Whether the window is double-buffered.
    pub double: bool,
    /// Whether the window was asked to have a depth buffer.
    pub has_depth: bool,
    pub is_indexed: bool,
    pub size: [usize; 2],
    pub clear_color: u32,
    pub(super) swaps: u64,
    pub flushes: u64,
    pub habits: Habits,
    pub(super) has_drawn: bool,
    /// How many frames have ended.
    pub(super) frames: u64,
}

impl Record {
    pub(super) fn new(config: &Config) -> Self {
        Self { config: *config, ..Self::default() }
    }

    /// Whether there is nothing to tell.
    pub(super) fn is_empty(&self) -> bool {
        !self.has_drawn
            && self.refusals.is_empty()
            && self.frames == 0
            && self.shaders.failure.is_none()
    }

    /// The frame that is on show or, if none ever was, the one that is being drawn.
    pub(super) fn last_frame(&self) -> &Frame {
        self.previous.as_ref().filter(|_| self.double).unwrap_or(&self.current)
    }

    /// `None` until a frame that has the draw has ended.
    pub(super) fn history(&self, draw: &Draw) -> Option<&DrawHistory> {
        self.history.get(&(draw.site, draw.turn))
    }

    /// The state as it was last read.
    pub(super) fn settings(&self) -> &Settings {
        &self.tracker.settings
    }

    /// The first call of any function whose name begins with one of the words of `families`.
    pub(super) fn first_call(&self, families: &str) -> Option<&PastCall> {
        self.first_calls.values().find(|past| past.call().is_among(families))
    }

    /// Takes in a call that is about to be made. `get` is `glGet`.
    pub fn note_call(
        &mut self,
        call: Call<'_>,
        stacks: &MatrixStacks,
        get: impl Fn(u32) -> Option<Vec<f64>>,
    ) {
        /// Finding a site takes microseconds, which a frame of a million calls cannot spare.
        const MOST_SITES: usize = 2 * MOST_DRAWS as usize;
        const MOST_FUNCTIONS: usize = 4096;
        self.note_habits(call);
        let (key, follows_a_draw) = ((call.name, call.constant(0)), self.current.draw_count > 0);
        let past = |site| PastCall::new(call, site, follows_a_draw);
        if self.first_calls.len() < MOST_FUNCTIONS {
            self.first_calls.entry(key).or_insert_with(|| past(Site::here()));
        }
        let (names, is_matrix) = (Tracker::set_by(call), MatrixHistory::concerns(call));
        let is_indirect = call.is_among("glCallList glPopAttrib glPopClientAttrib");
        if names.is_empty() && !is_matrix && !is_indirect {
            return;
        }
        self.current.sited_calls += 1;
        let has_time = self.current.sited_calls <= MOST_SITES;
        let past = Arc::new(past(if has_time { Site::here() } else { Site::default() }));
        if is_matrix {
            self.matrices.note(past, stacks);
        } else if is_indirect {
            self.tracker.read(false, get);
            self.tracker.note_indirect(past);
        } else {
            self.tracker.note(&names, &past);
        }
    }

    fn note_habits(&mut self, call: Call<'_>) {
        let slip = Slip::of(call);
        slip.into_iter().for_each(|slip| self.add_slip(slip));
        if call.is_among("glRotate") && slip.is_none() && call.numbers().first() != Some(&0.0) {
            self.habits |= Habits::ROTATES_IN_DEGREES;
        } else if call.is_among("glBlitFramebuffer glGetTexImage glCopyTex glRenderMode") {
            self.habits |= Habits::READS_BACK;
        } else if call.name == "glClear" && call.numbers()[0] as u32 & GL_COLOR_BUFFER_BIT != 0 {
            self.habits |= Habits::CLEARS_COLOR;
        } else if let Some(failure) = &mut self.shaders.failure {
            failure.is_checked |=
                call.is_among("glGetShader glGetProgram glGetObject glGetInfoLog");
        }
    }

    pub fn note_switch(&mut self, capability: u32) {
        self.switched.insert(capability);
    }

    pub fn add_slip(&mut self, slip: Slip) {
        let open_primitive = (slip == Slip::PrimitiveLeftOpen).then_some(self.next.site);
        self.slips.entry(slip).or_insert_with(|| open_primitive.unwrap_or_else(Site::here));
    }

    /// The program has closed what was open.
    pub fn withdraw_slip(&mut self, slip: Slip) {
        self.slips.remove(&slip);
    }

    pub fn refuse(&mut self, call: Option<Call<'_>>, error: Error, in_primitive: bool) {
        const MOST: usize = 20;
        self.next.array_faults.clear();
        let (call, room) =
            (call.unwrap_or(Call { name: INDIRECT, arguments: &[] }), self.refusals.len() < MOST);
        match self.refusals.iter_mut().find(|it| (it.error, it.call.name) == (error, call.name)) {
            Some(known) => known.count += 1,
            None if room => self.refusals.push(Refusal {
                call: PastCall::new(call, Site::here(), self.current.draw_count > 0),
                error,
                count: 1,
                open_primitive: in_primitive.then_some(self.next.site),
            }),
            None => {}
        }
    }

    fn end_frame(&mut self, stacks: &MatrixStacks) {
        self.matrices.end_frame(stacks);
        for draw in &self.current.draws {
            let Census { extent, color, .. } = *draw.census.lock();
            let history =
                self.history.entry((draw.site, draw.turn)).or_insert_with(|| DrawHistory {
                    settings: draw.settings.clone(),
                    projection: draw.inputs.transform.projection,
                    modelview: draw.inputs.transform.modelview,
                    extent,
                    color,
                    was_dark: draw.is_dark(),
                    has_shown: false,
                });
            history.has_shown |= draw.shows();
        }
        self.previous = Some(std::mem::take(&mut self.current));
        self.frames += 1;
    }

    /// A flush or a swap, which fails if it comes `in_primitive`.
    pub fn finish(&mut self, in_primitive: bool) {
        if in_primitive {
            return self.add_slip(Slip::PrimitiveLeftOpen);
        }
        self.current.finished_draws = self.current.draw_count;
        if !self.habits.contains(Habits::LEAVES_PRIMITIVE_OPEN) {
            self.withdraw_slip(Slip::PrimitiveLeftOpen);
        }
    }

    pub fn swap(&mut self, stacks: MatrixStacks) {
        self.swaps += 1;
        if self.double {
            self.end_frame(&stacks);
        }
    }

    pub fn load_modelview(&mut self) {
        if self.has_drawn {
            self.habits |= Habits::RELOADS_MODELVIEW;
        }
    }

    /// A clear of the whole window's colour, if that is given, or of its depth, which takes effect
    /// only if `depth_mask` is on.
    pub fn clear(&mut self, color: Option<u32>, depth: bool, depth_mask: bool) {
        let frame = &mut self.current;
        frame.masked_depth_clear |= depth && !depth_mask;
        if depth && depth_mask {
            frame.cleared_depth = true;
            self.habits |= Habits::CLEARS_DEPTH;
        }
        if let Some(color) = color {
            (frame.cleared_color, frame.clear_site, self.clear_color) = (true, Site::here(), color);
            frame.restarts += u64::from(frame.late_clears == 0 && frame.draw_count > 0);
            (frame.late_clears, frame.wiped_draws) = (frame.late_clears + 1, frame.draws.len());
            self.habits |= Habits::CLEARS_COLOR;
        }
    }
}
