//! The queue between a context and its framebuffer. It takes state and draws, and has the
//! workers turn them into pixels.

#![allow(unused_variables, reason = "only the interface exists so far")]

use std::sync::Arc;

use crate::fragment::FragmentState;
use crate::geometry::{
    Attributes, Captured, Draw, GeometryState, PixelImage, Primitive, Transform, WindowVertex,
};
use crate::lighting::{Lighting, Material};
use crate::pixels::{Channels, Plane, SharedPlane};
use crate::simd::SimdLevel;

/// The buffers that draws go to. All have the same number of samples, and no plane is here twice.
#[derive(Clone)]
pub(crate) struct Target {
    /// None, one, or both of front and back.
    pub colors: Vec<SharedPlane>,
    pub channels: Channels,
    pub depth: Option<SharedPlane>,
    pub stencil: Option<SharedPlane>,
}

/// Rows of four-byte pixels in memory that someone else owns.
pub(crate) struct Canvas<'a> {
    pub bytes: &'a mut [u8],
    pub width: usize,
    pub height: usize,
    /// Bytes from one row to the next.
    pub stride: usize,
    pub top_down: bool,
    /// Whether pixels are B, G, R, A in memory and not R, G, B, A.
    pub bgra: bool,
}

/// Copies a colour plane, with its samples averaged, to the part of `canvas` that it overlaps.
/// Workers share the job. Flush first.
pub(crate) fn present(plane: &Plane, canvas: Canvas<'_>) {
    todo!()
}

/// State set here holds for the draws that follow. Pixels change only in `flush`, and when the
/// queue fills, so flush before touching a plane of the target, and hold no lock on one meanwhile.
pub(crate) struct Renderer {}

impl Renderer {
    /// `threads` counts the caller's own.
    pub fn new(threads: usize, level: SimdLevel) -> Self {
        Self {}
    }

    /// Flushes first if the target differs from the last. Draws reach what all its planes share.
    pub fn set_target(&mut self, target: Target) {}

    pub fn set_transform(&mut self, transform: &Transform) {}

    /// For front and back faces. This alone may be called between `begin` and `end`.
    pub fn set_materials(&mut self, materials: &[Material; 2]) {}

    pub fn set_lighting(&mut self, lighting: Option<Lighting>) {}

    pub fn set_geometry(&mut self, state: GeometryState) {}

    pub fn set_fragment(&mut self, state: FragmentState) {}

    #[inline]
    pub fn begin(&mut self, primitive: Primitive) {}

    /// Adds a vertex with the current values. Outside `begin` and `end` it is ignored.
    #[inline]
    pub fn vertex(&mut self, position: [f32; 4], current: &Attributes) {}

    #[inline]
    pub fn end(&mut self) {}

    pub fn draw(&mut self, draw: &Draw<'_>, current: &Attributes) {}

    /// Draws an image with its corner at `raster.position`, and `raster`'s other values.
    pub fn draw_pixels(&mut self, image: Arc<PixelImage>, raster: &WindowVertex, zoom: [f32; 2]) {}

    /// Takes one vertex through the pipeline, as `glRasterPos` does. `None` if it is clipped.
    pub fn project(&mut self, position: [f32; 4], current: &Attributes) -> Option<WindowVertex> {
        None
    }

    /// While this is on, primitives are kept for `take_captured` and not rasterized.
    pub fn set_capture(&mut self, on: bool) {}

    /// The primitives since the last call, in order. Call it after each draw to bound memory.
    pub fn take_captured(&mut self) -> Vec<Captured> {
        Vec::new()
    }

    /// Finishes every queued draw, and lets go of its textures. It is cheap when there are none.
    pub fn flush(&mut self) {}
}
