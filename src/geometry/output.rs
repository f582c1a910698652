//! Transformed vertices handed back to the caller: feedback, selection and the raster position.

use crate::texture::TEXTURE_UNITS;

/// A vertex after transform, lighting and clipping.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct WindowVertex {
    /// Window x, y and z, and clip w.
    pub position: [f32; 4],
    pub color: [f32; 4],
    pub secondary_color: [f32; 4],
    /// The distance from the eye, or the fog coordinate.
    pub fog: f32,
    pub texcoords: [[f32; 4]; TEXTURE_UNITS],
}

/// A primitive that has survived clipping and culling, after its polygon mode is applied.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Captured {
    Point(WindowVertex),
    /// `reset` says that the line stipple starts again here.
    Line {
        ends: [WindowVertex; 2],
        reset: bool,
    },
    Polygon(Vec<WindowVertex>),
}
