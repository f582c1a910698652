//! The draws of one frame, and sums over some of them.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::Arc;

use parking_lot::Mutex;

use super::inputs::{ArrayFault, ProgramInputs, TextureUse};
use super::matrices::Origin;
use super::settings::Settings;
use crate::diagnosis::sites::Site;
use crate::pipeline::fragment::{Fate, Fates, Hit};
use crate::pipeline::geometry::{Census, Outcome, Sketch, Span, Transform};
use crate::pipeline::lighting::{Light, Material};
use crate::pipeline::render::SharedFrame;

bitflags::bitflags! {
    /// What the warnings need to know of the state of a draw.
    #[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
    pub(crate) struct DrawKind: u32 {
        const LIT = 1;
        /// A light is on, or the ambient light of the model has been set.
        const HAS_LIGHT = 1 << 1;
        const COLOR_MATERIAL = 1 << 2;
        const TEXTURED = 1 << 3;
        /// Its texture coordinates are generated.
        const GENERATED = 1 << 4;
        /// The bound texture has an image, and texturing is off.
        const TEXTURE_UNUSED = 1 << 5;
        const DEPTH_TESTED = 1 << 6;
        /// It has no colour buffer, or the whole of that is masked.
        const COLORLESS = 1 << 7;
        const OFF_SCREEN = 1 << 8;
        /// It goes to the front buffer, where it needs no swap.
        const FRONT = 1 << 9;
        /// A vertex shader places its vertices.
        const SHADED = 1 << 10;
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
        /// It is a bitmap or a rectangle of pixels.
        const RASTER = 1 << 17;
        /// It is drawn for the stencil buffer, a query or transform feedback, and need not show.
        const HAS_OTHER_USE = 1 << 18;
        /// Its context is of the core profile.
        const CORE = 1 << 19;
        /// A unit that no sampler of its program names has a texture.
        const HAS_IDLE_UNIT = 1 << 20;
        /// It is one call of the program's, and not a part of a list or of a toolkit's shape.
        const DIRECT = 1 << 21;
    }
}

/// What a context knows of a draw, beside its kind and its settings.
#[derive(Default)]
pub(crate) struct DrawInputs {
    pub transform: Transform,
    /// The front one, if the draw is lit.
    pub material: Option<Material>,
    /// The enabled ones, if the draw is lit.
    pub lights: Vec<Light>,
    pub textures: Vec<TextureUse>,
}

/// One `glBegin`, draw from arrays, bitmap or rectangle of pixels. In a very long frame, the last
/// few each stand for all the later draws of their kind.
#[derive(Default)]
pub(in crate::diagnosis) struct Draw {
    /// From 1 in its frame.
    pub number: u64,
    /// The name of its primitive, or "a bitmap".
    pub what: &'static str,
    pub site: Site,
    /// How many draws of the frame came from that site before it, up to `FEW_DRAWS`.
    pub turn: usize,
    pub kind: DrawKind,
    pub settings: Arc<Settings>,
    /// Of its modelview and its projection matrix.
    pub origins: [Origin; 2],
    pub inputs: DrawInputs,
    pub program: Option<Arc<ProgramInputs>>,
    pub array_faults: Vec<ArrayFault>,
    pub census: Arc<Mutex<Census>>,
    pub fates: Arc<Fates>,
}

impl Draw {
    /// The fragments that passed every test, whether or not they changed a colour.
    pub fn passed(&self) -> u64 {
        self.fates.get(Fate::Drawn) + self.fates.get(Fate::Unseen)
    }

    /// Whether it left any pixel in a colour other than the background's.
    pub fn shows(&self) -> bool {
        self.fates.get(Fate::Drawn) > 0
    }

    /// Whether it has fragments, and nearly all are black.
    pub fn is_dark(&self) -> bool {
        self.passed() > 0 && self.fates.dark() * 200 >= self.passed() * 199
    }

    /// "draw 3, GL_QUADS at house.c:40".
    pub fn label(&self) -> String {
        format!("draw {}, {}{}", self.number, self.what, self.site.at())
    }
}

#[derive(Default)]
pub(in crate::diagnosis) struct Frame {
    pub draws: Vec<Draw>,
    /// How many draws were begun, which is more where some failed or are counted together.
    pub draw_count: u64,
    /// The place in `draws` of the one that counts the later draws of each kind.
    pub(super) shared_draws: BTreeMap<DrawKind, usize>,
    /// How many draws each site has made.
    pub(super) turns: HashMap<Site, usize>,
    /// How many calls have had their sites found.
    pub(super) sited_calls: usize,
    /// The images that its draws keep alive, by address, and the bytes of those and of uniforms.
    pub(super) held_images: HashSet<usize>,
    pub(super) held_bytes: usize,
    pub cleared_color: bool,
    pub cleared_depth: bool,
    /// Whether `glDepthMask` kept a clear from the depths.
    pub masked_depth_clear: bool,
    /// The clears of the whole picture since the last draw.
    pub late_clears: u32,
    /// The clears of the whole picture that had draws before them.
    pub restarts: u64,
    /// How many of its draws had been completed when it was last flushed.
    pub finished_draws: u64,
    /// The clear of the whole picture that came last.
    pub clear_site: Site,
    /// The draws that a later clear of the whole picture wiped out.
    pub wiped_draws: usize,
    pub hits: Arc<Mutex<Vec<Hit>>>,
    pub sketch: Arc<Mutex<Sketch>>,
    /// What its latest draw to the window was recorded in.
    pub recording: Option<SharedFrame>,
}

impl Frame {
    pub fn all(&self) -> Draws<'_> {
        self.draws.iter().collect()
    }
}

/// Some of a frame's draws, in order.
#[derive(Clone, Default)]
pub(in crate::diagnosis) struct Draws<'a>(pub Vec<&'a Draw>);

impl<'a> FromIterator<&'a Draw> for Draws<'a> {
    fn from_iter<I: IntoIterator<Item = &'a Draw>>(draws: I) -> Self {
        Self(draws.into_iter().collect())
    }
}

impl<'a> Draws<'a> {
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &'a Draw> {
        self.0.iter().copied()
    }

    pub fn first(&self) -> Option<&'a Draw> {
        self.iter().next()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn such_that(&self, holds: impl Fn(&Draw) -> bool) -> Self {
        self.iter().filter(|draw| holds(draw)).collect()
    }

    /// Those that have all of these flags.
    pub fn with(&self, kind: DrawKind) -> Self {
        self.such_that(|draw| draw.kind.contains(kind))
    }

    /// Those that have none of these flags.
    pub fn without(&self, kind: DrawKind) -> Self {
        self.such_that(|draw| !draw.kind.intersects(kind))
    }

    pub fn has(&self, kind: DrawKind) -> bool {
        self.iter().any(|draw| draw.kind.contains(kind))
    }

    pub fn sum(&self, count: impl Fn(&Census) -> u64) -> u64 {
        self.iter().map(|draw| count(&draw.census.lock())).sum()
    }

    pub fn span(&self, of: impl Fn(&Census) -> Span) -> Span {
        self.iter().fold(Span::default(), |all, draw| all.joined(of(&draw.census.lock())))
    }

    pub fn extent(&self) -> [Span; 3] {
        [0, 1, 2].map(|axis| self.span(|census| census.extent[axis]))
    }

    pub fn submitted(&self) -> u64 {
        self.sum(Census::submitted)
    }

    pub fn primitives(&self, outcomes: &[Outcome]) -> u64 {
        self.sum(|census| outcomes.iter().map(|&outcome| census.outcomes[outcome as usize]).sum())
    }

    pub fn fragments(&self, fate: Fate) -> u64 {
        self.iter().map(|draw| draw.fates.get(fate)).sum()
    }

    /// The fragments that passed every test.
    pub fn passed(&self) -> u64 {
        self.iter().map(Draw::passed).sum()
    }
}
