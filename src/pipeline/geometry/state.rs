//! The state that decides where primitives fall. What is disabled is `None`.

use std::sync::Arc;

use glam::Mat4;
use parking_lot::Mutex;

use super::{Capture, Census, PatchState, TexCoordState};
use crate::gl::gl_enum;
use crate::glsl::{Interpolation, Slot, Stage};
use crate::pipeline::lighting::Face;
use crate::pipeline::program::BoundProgram;
use crate::pixels::Rect;

/// The largest point size and line width.
pub(crate) const MAX_WIDTH: f32 = 255.0;
pub(crate) const CLIP_PLANES: usize = crate::glsl::limits::MAX_CLIP_DISTANCES;

gl_enum! {
    /// How a polygon is drawn.
    pub enum PolygonMode {
        Point = GL_POINT,
        Line = GL_LINE,
        Fill = GL_FILL,
    }
}

gl_enum! {
    /// The order in which the vertices of a polygon go round on the screen.
    pub enum Winding {
        Clockwise = GL_CW,
        CounterClockwise = GL_CCW,
    }
}

gl_enum! {
    /// Whether colours are interpolated across a primitive.
    pub enum ShadeModel {
        Flat = GL_FLAT,
        Smooth = GL_SMOOTH,
        PerPixel = FERROGL_PER_PIXEL,
    }
}

/// The two matrices that change most often. They are cheap to replace between draws.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Transform {
    pub modelview: Mat4,
    pub projection: Mat4,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct PolygonOffset {
    pub factor: f32,
    pub units: f32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Normals {
    #[default]
    AsGiven,
    Rescaled,
    Normalized,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PointState {
    pub size: f32,
    pub size_range: [f32; 2],
    /// Constant, linear and quadratic.
    pub attenuation: [f32; 3],
    pub fade_threshold: f32,
    pub smooth: bool,
    pub sprite: bool,
    pub sprite_origin_lower_left: bool,
    /// Whether `gl_PointSize` takes the place of `size`.
    pub size_from_shader: bool,
}

impl PointState {
    pub(super) fn has_one_size(&self) -> bool {
        !self.size_from_shader && !self.is_attenuated()
    }

    pub(super) fn is_attenuated(&self) -> bool {
        self.attenuation != [1.0, 0.0, 0.0]
    }
}

impl Default for PointState {
    fn default() -> Self {
        Self {
            size: 1.0,
            size_range: [0.0, MAX_WIDTH],
            attenuation: [1.0, 0.0, 0.0],
            fade_threshold: 1.0,
            smooth: false,
            sprite: false,
            sprite_origin_lower_left: false,
            size_from_shader: false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LineStipple {
    pub factor: i32,
    pub pattern: u16,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct LineState {
    pub width: f32,
    pub stipple: Option<LineStipple>,
    pub smooth: bool,
}

impl Default for LineState {
    fn default() -> Self {
        Self { width: 1.0, stipple: None, smooth: false }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PolygonState {
    pub front: Winding,
    pub cull: Option<Face>,
    /// For front and back faces.
    pub mode: [PolygonMode; 2],
    /// For front and back faces, if it is enabled for their polygon mode.
    pub offset: [Option<PolygonOffset>; 2],
    pub smooth: bool,
}

impl Default for PolygonState {
    fn default() -> Self {
        Self {
            front: Winding::CounterClockwise,
            cull: None,
            mode: [PolygonMode::Fill; 2],
            offset: [None; 2],
            smooth: false,
        }
    }
}

/// What is noted of the primitives that leave the last vertex stage.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Recording {
    #[default]
    Nothing,
    Count,
    /// Their count, and the varyings of transform feedback.
    Feedback,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct GeometryState {
    /// What takes the place of transform and lighting. It has a vertex shader.
    pub program: Option<Arc<BoundProgram>>,
    pub patches: PatchState,
    pub recording: Recording,
    /// Whether primitives stop short of the rasterizer.
    pub discards: bool,
    /// How many layers the framebuffer has.
    pub layers: usize,
    pub viewport: Rect,
    pub depth_range: [f32; 2],
    /// The pixels that may be drawn: the framebuffer's, within any scissor box.
    pub bounds: Rect,
    /// Whether samples lie elsewhere than at the centres of pixels.
    pub off_centre: bool,
    /// In eye coordinates.
    pub clip_planes: Vec<[f32; 4]>,
    /// A bit for each element of `gl_ClipDistance` that clips.
    pub clip_distances: u8,
    pub normals: Normals,
    pub flat: bool,
    /// Whether the first vertex of a primitive provokes it, and not the last.
    pub provoking_first: bool,
    /// Whether back faces have colours of their own.
    pub two_sided: bool,
    /// Whether the colours that a fragment shader gets are clamped to 0..=1.
    pub clamps_colors: bool,
    /// For each `Varying::TexCoord`, in order.
    pub texcoords: Vec<TexCoordState>,
    /// Whether fog goes by the fog coordinate, and not by depth.
    pub fog_from_coord: bool,
    pub point: PointState,
    pub line: LineState,
    pub polygon: PolygonState,
    /// What takes the primitives in place of the framebuffer.
    pub capture: Option<Arc<dyn Capture>>,
    pub census: Option<Arc<Mutex<Census>>>,
    /// Whether the draw goes to a recorded frame, and so keeps the attributes that another state
    /// might read.
    pub is_recorded: bool,
    /// If the draw is to be ray-traced, the colour that rays end in.
    pub traced_against: Option<[f32; 4]>,
}

impl GeometryState {
    /// Whether a fragment shader takes any value from the provoking vertex alone.
    pub(super) fn has_flat_inputs(&self) -> bool {
        let fragment = self.program.as_ref().and_then(|program| program.stage(Stage::Fragment));
        let is_flat = |slot: &Slot| slot.interpolation == Interpolation::Flat;
        fragment.is_some_and(|shader| shader.inputs.slots.iter().any(is_flat))
    }
}
