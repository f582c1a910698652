//! The per-context state machine, a file for each topic of the specification.
//!
//! A command that a display list can hold passes its body to [`Context::command`], which records
//! it, runs it, or both. The body validates, changes state, and marks what must be handed down again.

mod array_draws;
mod arrays;
mod attribute_stack;
mod buffers;
mod capabilities;
mod debug;
mod displacement;
mod draw_state;
mod errors;
mod evaluators;
mod feedback;
mod fragments;
pub(crate) mod framebuffer;
mod get;
mod image_state;
mod lighting;
mod lists;
mod matrices;
mod meshes;
mod names;
mod observation;
pub(crate) mod pixels;
mod profile;
mod programs;
mod query_objects;
mod rasterization;
mod sharing;
mod strings;
mod sync;
pub(crate) mod textures;
mod transform_feedback;
mod value;
mod vertices;

pub(crate) use array_draws::{Elements, Memory};
pub(crate) use arrays::Components;
pub(crate) use buffers::{Access, Snapshot, Usage};
pub(crate) use debug::{Callback, Labelled, Message, MessageType, Selector, Severity, Source};
pub(crate) use errors::CallKind;
pub(crate) use evaluators::GridAxis;
pub(crate) use feedback::{FeedbackType, RenderMode};
pub(crate) use fragments::Clamp;
pub use framebuffer::Accumulation;
pub(crate) use framebuffer::{Surface, Visual};
pub(crate) use lighting::{LightParameter, check_light_radius};
pub(crate) use lists::ListMode;
pub(crate) use matrices::MatrixMode;
pub(crate) use pixels::{Bitmap, Pixels};
pub(crate) use profile::{ContextAttributes, ContextRefusal, IMPLEMENTED_VERSION, Profile};
pub(crate) use programs::{ActiveVariable, UniformValues};
pub(crate) use rasterization::{Hint, ProvokingVertex};
pub(crate) use textures::{ImageTarget, InternalFormat, max_size, unit_number};
pub(crate) use value::Value;

use std::collections::BTreeMap;
use std::sync::Arc;

use parking_lot::Mutex;

use crate::config::Config;
pub(crate) use crate::diagnosis::{Argument, Call};
use crate::diagnosis::{Record, begin_record};
use crate::gl::require;
pub(crate) use crate::gl::{Error, Result};
use crate::pipeline::geometry::Attributes;
use crate::pipeline::render::Renderer;

bitflags::bitflags! {
    /// What has changed since it was last handed to the renderer.
    #[derive(Clone, Copy)]
    struct Dirty: u8 {
        const TRANSFORM = 1;
        const MATERIALS = 2;
        /// The renderer's state is not the one for drawing vertices.
        const VERTEX_STATE = 4;
        /// The renderer's state is not the one for drawing bitmaps.
        const BITMAP_STATE = 8;
        const STATE = 4 | 8;
        const TARGET = 16;
    }
}

/// The objects that contexts can have in common. Clones are the same objects.
#[derive(Clone, Default)]
pub(crate) struct ShareGroup {
    lists: lists::Lists,
    list_labels: Arc<Mutex<BTreeMap<u32, Vec<u8>>>>,
    programs: programs::Programs,
    syncs: names::Names<()>,
    images: image_state::SharedImages,
    textures: names::Names<textures::TextureObject>,
    buffers: names::Names<buffers::Buffer>,
    renderbuffers: names::Names<framebuffer::Renderbuffer>,
    framebuffers: names::Names<framebuffer::FramebufferObject>,
}

pub(crate) struct Context {
    config: Config,
    attributes: ContextAttributes,
    renderer: Renderer,
    dirty: Dirty,
    error: Option<Error>,
    /// Whether this is between `glBegin` and `glEnd`.
    in_primitive: bool,
    shared: ShareGroup,
    current: Attributes,
    stacks: attribute_stack::Stacks,
    enabled: capabilities::Enabled,
    arrays: arrays::Arrays,
    buffers: buffers::Bindings,
    lists: lists::ListState,
    evaluators: evaluators::Evaluators,
    matrices: matrices::Matrices,
    lighting: lighting::LightingState,
    raster: rasterization::RasterState,
    pixels: pixels::PixelState,
    textures: textures::Textures,
    fragments: fragments::FragmentOps,
    queries: query_objects::Queries,
    program: Option<programs::InUse>,
    transform_feedback: Option<transform_feedback::ActiveFeedback>,
    debug: debug::DebugOutput,
    feedback: feedback::RenderModes,
    framebuffer: framebuffer::Framebuffer,
    stand_ins: draw_state::StandIns,
    /// What the diagnosis keeps, if it is asked for.
    record: Option<Arc<Mutex<Record>>>,
    /// The name of the latest GL function to be called, for the report of a crash. It is a thin
    /// reference, so that `glVertex` pays one store for it.
    pub last_call: Option<&'static &'static str>,
}

impl Context {
    /// A compatibility context for surfaces like `visual`. It has the objects of `share`.
    pub fn new(visual: Visual, share: Option<&Self>, config: &Config) -> Self {
        let version = ContextAttributes::highest_version(config);
        let shared = share.map(Self::share_group).unwrap_or_default();
        Self::granted(visual, shared, config, ContextAttributes { version, ..Default::default() })
    }

    /// A context for surfaces like `visual`, of the version and profile that a program asks for.
    pub fn with_attributes(
        visual: Visual,
        shared: ShareGroup,
        config: &Config,
        asked: ContextAttributes,
    ) -> std::result::Result<Self, ContextRefusal> {
        Ok(Self::granted(visual, shared, config, asked.grant(config)?))
    }

    fn granted(
        visual: Visual,
        shared: ShareGroup,
        config: &Config,
        attributes: ContextAttributes,
    ) -> Self {
        Self {
            config: *config,
            attributes,
            renderer: Renderer::new(config.cpu),
            dirty: Dirty::all(),
            error: None,
            in_primitive: false,
            shared,
            current: Attributes::default(),
            stacks: Default::default(),
            enabled: capabilities::Enabled::new(attributes, config.overrides.traces_rays()),
            arrays: Default::default(),
            buffers: Default::default(),
            lists: Default::default(),
            evaluators: Default::default(),
            matrices: Default::default(),
            lighting: lighting::LightingState::new(&config.overrides),
            raster: Default::default(),
            pixels: pixels::PixelState::new(visual.indexed),
            textures: textures::Textures::new(attributes.profile == Profile::Core, config.cpu),
            fragments: fragments::FragmentOps::new(attributes.profile),
            queries: Default::default(),
            program: None,
            transform_feedback: None,
            debug: Default::default(),
            feedback: Default::default(),
            framebuffer: framebuffer::Framebuffer::new(visual),
            record: begin_record(config),
            stand_ins: Default::default(),
            last_call: None,
        }
    }

    pub fn share_group(&self) -> ShareGroup {
        self.shared.clone()
    }

    pub fn config(&self) -> &Config {
        &self.config
    }

    #[inline]
    pub fn outside_primitive(&self) -> Result {
        require(!self.in_primitive, "this call is not allowed between glBegin and glEnd")
    }

    /// A command that lists can hold and that is illegal inside `glBegin`. It makes `dirty` stale.
    #[inline]
    fn command(
        &mut self,
        dirty: Dirty,
        body: impl Fn(&mut Self) -> Result + Send + Sync + 'static,
    ) -> Result {
        self.listable(move |gl| {
            gl.outside_primitive()?;
            gl.dirty |= dirty;
            body(gl)
        })
    }

    /// A command that only stores its arguments in the state of a draw.
    #[inline]
    fn set(&mut self, body: impl Fn(&mut Self) + Send + Sync + 'static) -> Result {
        self.store(Dirty::STATE, body)
    }

    /// A command that only stores its arguments.
    #[inline]
    fn store(&mut self, dirty: Dirty, body: impl Fn(&mut Self) + Send + Sync + 'static) -> Result {
        self.command(dirty, move |gl| {
            body(gl);
            Ok(())
        })
    }
}

/// Clamps a number to 0..=1. What is not a number becomes 0.
fn clamp_unit(value: f32) -> f32 {
    if value > 0.0 { value.min(1.0) } else { 0.0 }
}

fn clamp_color(color: [f32; 4]) -> [f32; 4] {
    color.map(clamp_unit)
}
