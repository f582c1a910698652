//! What is kept of a context's run.

use std::backtrace::Backtrace;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use glam::Mat4;
use parking_lot::Mutex;

use super::shaders::{MissingInputs, ShaderRecord};
use super::slips::{Slip, Slips};
use crate::config::Overrides;
use crate::gl::Error;
use crate::pipeline::fragment::{DrawLabel, Fate, Fates, Hit, Probe, Watch};
use crate::pipeline::geometry::{Census, Outcome, Span};
use crate::pixels::Rect;

bitflags::bitflags! {
    /// What the warnings need to know of the state of a draw.
    #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
    pub(crate) struct DrawKind: u32 {
        const LIT = 1;
        /// A light is on, or the ambient light of the model has been set.
        const HAS_LIGHT = 2;
        const COLOR_MATERIAL = 4;
        const TEXTURED = 8;
        /// Its texture coordinates are generated.
        const GENERATED = 16;
        /// The bound texture has an image, and texturing is off.
        const TEXTURE_UNUSED = 32;
        const DEPTH_TESTED = 64;
        /// It has no colour buffer, or the whole of that is masked.
        const COLORLESS = 128;
        const OFF_SCREEN = 256;
        /// It goes to the front buffer, where it needs no swap.
        const FRONT = 512;
        /// A vertex shader places its vertices.
        const SHADED = 1024;
        const BLENDED = 1 << 11;
        /// The blend function is not the initial one.
        const HAS_BLEND_FUNCTION = 1 << 12;
        const CULLED = 1 << 13;
        /// Its polygons are not filled.
        const OUTLINED = 1 << 14;
        /// It has one texture, which is multiplied by the colour.
        const MODULATED = 1 << 15;
        /// It has a colour and no index, in a colour-index window.
        const COLOR_IGNORED = 1 << 16;
        /// It is the first draw of its frame.
        const FIRST = 1 << 17;
    }

    /// What a program has done at some time in its run. One that has switched a feature, on or off,
    /// knows of the switch.
    #[derive(Clone, Copy, Default)]
    pub(crate) struct Habits: u16 {
        const SWITCHES_TEXTURING = 1;
        const SWITCHES_DEPTH_TEST = 1 << 1;
        const SWITCHES_LIGHTING = 1 << 2;
        const SWITCHES_BLENDING = 1 << 3;
        const CLEARS_DEPTH = 1 << 4;
        /// It reads, copies or accumulates what it has drawn, which then need not be shown.
        const READS_BACK = 1 << 5;
        const DRAWS_AT_RASTER_POSITION = 1 << 6;
        /// It has replaced the modelview matrix since its first draw.
        const RELOADS_MODELVIEW = 1 << 7;
        /// A change of surface has ended a `glBegin` for it.
        const LEAVES_PRIMITIVE_OPEN = 1 << 8;
    }
}

#[derive(Default)]
pub(super) struct Tally {
    pub census: Arc<Mutex<Census>>,
    pub fates: Arc<Fates>,
}

#[derive(Default)]
pub(super) struct Frame {
    pub tallies: BTreeMap<DrawKind, Tally>,
    pub draws: u64,
    pub cleared_color: bool,
    pub cleared_depth: bool,
    /// Whether `glDepthMask` kept a clear from the depths.
    pub masked_depth_clear: bool,
    /// The name of the first draw's primitive.
    pub first_draw: &'static str,
    /// The clears of the whole picture since the last draw.
    pub late_clears: u32,
    /// The name of each texture that was enabled but incomplete, and why.
    pub incomplete: BTreeSet<(u32, &'static str)>,
    pub missing_inputs: MissingInputs,
    pub hits: Arc<Mutex<Vec<Hit>>>,
}

impl Frame {
    /// The tallies of the draws that have all of the flags `with`, and none of `without`.
    pub fn select(&self, with: DrawKind, without: DrawKind) -> impl Iterator<Item = &Tally> {
        self.tallies
            .iter()
            .filter(move |(kind, _)| kind.contains(with) && !kind.intersects(without))
            .map(|(_, tally)| tally)
    }

    /// Whether it has such a draw.
    pub fn has(&self, with: DrawKind, without: DrawKind) -> bool {
        self.select(with, without).next().is_some()
    }

    pub fn sum(&self, with: DrawKind, without: DrawKind, count: impl Fn(&Census) -> u64) -> u64 {
        self.select(with, without).map(|tally| count(&tally.census.lock())).sum()
    }

    /// Of all vertices, in eye coordinates.
    pub fn extent(&self) -> [Span; 3] {
        let mut extent = [Span::default(); 3];
        for census in self.tallies.values().map(|tally| tally.census.lock()) {
            extent.iter_mut().zip(census.extent).for_each(|(all, one)| all.join(one));
        }
        extent
    }

    pub fn primitives(&self, outcomes: &[Outcome]) -> u64 {
        let count = |census: &Census| {
            outcomes.iter().map(|&outcome| census.outcomes[outcome as usize]).sum()
        };
        self.sum(DrawKind::empty(), DrawKind::empty(), count)
    }

    pub fn submitted(&self) -> u64 {
        self.sum(DrawKind::empty(), DrawKind::empty(), |census| census.outcomes.iter().sum())
    }

    /// The fragments that passed every test, whether or not they changed a colour.
    pub fn drawn(&self) -> u64 {
        self.fragments(&[Fate::Drawn, Fate::Unseen])
    }

    /// Whether any fragment left a colour other than the background's.
    pub fn shows_something(&self) -> bool {
        self.fragments(&[Fate::Drawn]) > 0
    }

    pub fn fragments(&self, fates: &[Fate]) -> u64 {
        self.tallies
            .values()
            .flat_map(|tally| fates.iter().map(|&fate| tally.fates.get(fate)))
            .sum()
    }
}

/// What is noted of the matrices at the end of each frame.
#[derive(Clone, Copy)]
pub(crate) struct MatrixStacks {
    /// Of the modelview, projection and texture stacks.
    pub depths: [usize; 3],
    pub modelview: Mat4,
}

pub(super) struct Refusal {
    pub call: String,
    pub error: Error,
    pub count: u64,
    pub caller: Backtrace,
}

#[derive(Default)]
pub(crate) struct Record {
    /// Whether the frame is to be explained, and the pixel whose fragments are to be listed.
    pub(super) explain: bool,
    pub(super) pixel: Option<[u16; 2]>,
    current: Frame,
    previous: Option<Frame>,
    pub(super) refusals: Vec<Refusal>,
    pub shaders: ShaderRecord,
    /// Whether the window is double-buffered, and whether it was asked to have a depth buffer.
    pub double: bool,
    pub has_depth: bool,
    pub size: [usize; 2],
    pub clear_color: u32,
    pub(super) swaps: u64,
    pub flushes: u64,
    pub habits: Habits,
    pub slips: Slips,
    pub(super) has_drawn: bool,
    /// Whether the first frame showed something.
    pub(super) began_well: bool,
    /// Whether the run was ended from outside.
    pub(super) interrupted: bool,
    /// The depths of the modelview, projection and texture stacks at the end of the last frame, and
    /// for how many frames in a row each has grown.
    pub(super) stacks: Option<[(usize, u32); 3]>,
    /// The modelview matrix at the end of the last frame, and whether the frame changed it.
    modelview: Mat4,
    pub(super) modelview_drifts: bool,
    pub(super) frames: u64,
}

impl Record {
    pub(super) fn new(&Overrides { explain, pixel, .. }: &Overrides) -> Self {
        Self { explain, pixel, ..Self::default() }
    }

    pub fn is_blank(&self) -> bool {
        self.last_frame().draws == 0
            && self.refusals.is_empty()
            && self.frames == 0
            && !self.shaders.has_failures()
    }

    /// The frame that is on show or, if none ever was, the one that is being drawn.
    pub(super) fn last_frame(&self) -> &Frame {
        self.previous.as_ref().filter(|_| self.double).unwrap_or(&self.current)
    }

    /// `call` describes it, and its first word is its name.
    pub fn refuse(&mut self, name: &str, call: impl FnOnce() -> String, error: Error) {
        const MOST: usize = 20;
        let room = self.refusals.len() < MOST;
        let is_same = |known: &&mut Refusal| {
            known.error == error && known.call.split('(').next() == Some(name)
        };
        match self.refusals.iter_mut().find(is_same) {
            Some(known) => known.count += 1,
            None if room => self.refusals.push(Refusal {
                call: call(),
                error,
                count: 1,
                caller: Backtrace::force_capture(),
            }),
            None => {}
        }
    }

    fn end_frame(&mut self, MatrixStacks { depths, modelview }: MatrixStacks) {
        self.modelview_drifts = std::mem::replace(&mut self.modelview, modelview) != modelview;
        let grown = |i: usize| match self.stacks.map(|stacks| stacks[i]) {
            Some((before, frames)) if depths[i] > before => frames + 1,
            // One that has grown until it is full cannot grow more.
            Some((before, frames @ 3..)) if depths[i] == before => frames,
            _ => 0,
        };
        self.stacks = Some(std::array::from_fn(|i| (depths[i], grown(i))));
        self.began_well |= self.frames == 0 && self.current.shows_something();
        self.previous = Some(std::mem::take(&mut self.current));
        self.frames += 1;
    }

    pub fn swap(&mut self, stacks: MatrixStacks) {
        self.swaps += 1;
        if self.double {
            self.end_frame(stacks);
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
        self.current.masked_depth_clear |= depth && !depth_mask;
        let depth = depth && depth_mask;
        if depth {
            self.habits |= Habits::CLEARS_DEPTH;
        }
        self.clear_color = color.unwrap_or(self.clear_color);
        self.current.late_clears += u32::from(color.is_some());
        self.current.cleared_color |= color.is_some();
        self.current.cleared_depth |= depth;
    }

    /// Counts a draw. Returns whether it needs a probe of its own.
    pub fn begin_draw(&mut self, what: &'static str, stacks: MatrixStacks) -> bool {
        self.slips.withdraw(Slip::PrimitiveLeftOpen);
        self.has_drawn = true;
        // With one buffer, a frame is all that has been drawn since the picture was last cleared.
        let restarts = std::mem::take(&mut self.current.late_clears) > 0
            && self.current.draws > 0
            && !self.double;
        if restarts {
            let Frame { cleared_color, cleared_depth, masked_depth_clear, .. } = self.current;
            self.end_frame(stacks);
            self.current =
                Frame { cleared_color, cleared_depth, masked_depth_clear, ..Frame::default() };
        }
        self.current.draws += 1;
        if self.current.draws == 1 {
            self.current.first_draw = what;
        }
        self.current.draws <= 2 || self.pixel.is_some()
    }

    /// What the draws of the frame that is being drawn have left their programs without.
    pub fn missing_inputs(&mut self) -> &mut MissingInputs {
        &mut self.current.missing_inputs
    }

    pub fn note_incomplete(&mut self, name: u32, why: &'static str) {
        self.current.incomplete.insert((name, why));
    }

    /// What counts the primitives and the fragments of draws of this kind.
    pub fn probe(
        &mut self,
        mut kind: DrawKind,
        what: &'static str,
        scissor: Rect,
    ) -> (Arc<Mutex<Census>>, Probe) {
        kind.set(DrawKind::FIRST, self.current.draws == 1);
        let pixel = self.pixel.filter(|_| !kind.contains(DrawKind::OFF_SCREEN));
        let watch = pixel.map(|[x, y]| {
            let label =
                DrawLabel { number: self.current.draws, what, caller: Backtrace::force_capture() };
            let pixel = [x.into(), self.size[1] as i32 - 1 - i32::from(y)];
            Watch { pixel, draw: Arc::new(label), hits: self.current.hits.clone() }
        });
        let Tally { census, fates } = self.current.tallies.entry(kind).or_default();
        let probe = Probe { fates: fates.clone(), scissor, clear_color: self.clear_color, watch };
        (census.clone(), probe)
    }
}
