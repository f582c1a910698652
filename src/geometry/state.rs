//! The state that decides where primitives fall. What is disabled is `None`.

use std::sync::Arc;

use glam::Mat4;

use crate::gl::gl_enum;
use crate::lighting::Face;
use crate::pixels::Rect;
use crate::texture::TEXTURE_UNITS;

/// How many planes of its own a program can clip against.
pub(crate) const CLIP_PLANES: usize = 6;
/// The largest point size and line width.
pub(crate) const MAX_WIDTH: f32 = 255.0;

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
    }
}

/// The two matrices that change most often. They are cheap to replace between draws.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Transform {
    pub modelview: Mat4,
    pub projection: Mat4,
}

/// How one texture coordinate is generated (§2.11.4).
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum TexGen {
    ObjectLinear([f32; 4]),
    /// The plane is in eye coordinates.
    EyeLinear([f32; 4]),
    SphereMap,
    NormalMap,
    ReflectionMap,
}

/// Where a unit's texture coordinates come from.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct TexCoordState {
    /// For s, t, r and q.
    pub generate: [Option<TexGen>; 4],
    /// `None` for the identity.
    pub matrix: Option<Mat4>,
}

/// What is done to the length of a normal in eye coordinates.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum NormalScaling {
    #[default]
    None,
    Rescale,
    Normalize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PointState {
    pub size: f32,
    pub smooth: bool,
    pub min_size: f32,
    pub max_size: f32,
    pub fade_threshold: f32,
    /// Constant, linear and quadratic.
    pub attenuation: [f32; 3],
    /// For point sprites, a bit for each unit with `GL_COORD_REPLACE`.
    pub sprite: Option<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LineStipple {
    /// From 1 to 256.
    pub factor: u16,
    pub pattern: u16,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct LineState {
    pub width: f32,
    pub smooth: bool,
    pub stipple: Option<LineStipple>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct PolygonOffset {
    pub factor: f32,
    pub units: f32,
    /// The polygon modes that it is enabled for.
    pub point: bool,
    pub line: bool,
    pub fill: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PolygonState {
    pub front: Winding,
    pub cull: Option<Face>,
    /// For front and back faces.
    pub mode: [PolygonMode; 2],
    pub offset: PolygonOffset,
    pub smooth: bool,
    /// Rows from the bottom up. Bit `x` of a row is for the pixels of column `x % 32`.
    pub stipple: Option<Arc<[u32; 32]>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct GeometryState {
    pub viewport: Rect,
    pub depth_range: [f32; 2],
    pub depth_clamp: bool,
    pub scissor: Option<Rect>,
    /// In eye coordinates.
    pub clip_planes: [Option<[f32; 4]>; CLIP_PLANES],
    pub normals: NormalScaling,
    pub shade_model: ShadeModel,
    pub texcoords: [TexCoordState; TEXTURE_UNITS],
    /// Whether fog follows the fog coordinate, and not the distance from the eye.
    pub fog_from_coordinate: bool,
    pub point: PointState,
    pub line: LineState,
    pub polygon: PolygonState,
}

impl Default for GeometryState {
    fn default() -> Self {
        Self {
            viewport: Rect::default(),
            depth_range: [0.0, 1.0],
            depth_clamp: false,
            scissor: None,
            clip_planes: [None; CLIP_PLANES],
            normals: NormalScaling::None,
            shade_model: ShadeModel::Smooth,
            texcoords: Default::default(),
            fog_from_coordinate: false,
            point: PointState {
                size: 1.0,
                smooth: false,
                min_size: 0.0,
                max_size: MAX_WIDTH,
                fade_threshold: 1.0,
                attenuation: [1.0, 0.0, 0.0],
                sprite: None,
            },
            line: LineState { width: 1.0, smooth: false, stipple: None },
            polygon: PolygonState {
                front: Winding::CounterClockwise,
                cull: None,
                mode: [PolygonMode::Fill; 2],
                offset: PolygonOffset::default(),
                smooth: false,
                stipple: None,
            },
        }
    }
}
