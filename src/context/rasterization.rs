//! The viewport, and how points, lines and polygons are drawn (§2.11.1, §3.3 to §3.5).

use super::{Context, Dirty, Error, Result, check};
use crate::geometry::{GeometryState, PolygonMode, PolygonOffset, ShadeModel, Winding};
use crate::gl::constants::*;
use crate::gl::gl_enum;
use crate::lighting::Face;
use crate::pixels::{MAX_PLANE_SIZE, Rect};

gl_enum! {
    pub(crate) enum Hint {
        DontCare = GL_DONT_CARE,
        Fastest = GL_FASTEST,
        Nicest = GL_NICEST,
    }
}

#[derive(Clone)]
pub(super) struct RasterState {
    /// The fields that no capability switches. The others are filled in for each draw.
    pub geometry: GeometryState,
    pub cull_face: Face,
    pub offset: PolygonOffset,
    /// From `GL_PERSPECTIVE_CORRECTION_HINT` to `GL_FOG_HINT`. Drawing is the same for each.
    pub hints: [Hint; 5],
}

impl Default for RasterState {
    fn default() -> Self {
        Self {
            geometry: GeometryState::default(),
            cull_face: Face::Back,
            offset: PolygonOffset::default(),
            hints: [Hint::DontCare; 5],
        }
    }
}

impl Context {
    pub fn viewport(&mut self, [x, y, width, height]: [i32; 4]) -> Result {
        check(width >= 0 && height >= 0)?;
        let most = MAX_PLANE_SIZE as i32;
        self.set(move |gl| {
            gl.raster.geometry.viewport = Rect::new(x, y, width.min(most), height.min(most))
        })
    }

    pub fn depth_range(&mut self, range: [f64; 2]) -> Result {
        self.set(move |gl| {
            gl.raster.geometry.depth_range = range.map(|depth| depth.clamp(0.0, 1.0) as f32)
        })
    }

    pub fn shade_model(&mut self, model: ShadeModel) -> Result {
        self.set(move |gl| gl.raster.geometry.shade_model = model)
    }

    pub fn point_size(&mut self, size: f32) -> Result {
        check(size > 0.0)?;
        self.set(move |gl| gl.raster.geometry.point_size = size)
    }

    pub fn line_width(&mut self, width: f32) -> Result {
        check(width > 0.0)?;
        self.set(move |gl| gl.raster.geometry.line_width = width)
    }

    pub fn front_face(&mut self, winding: Winding) -> Result {
        self.set(move |gl| gl.raster.geometry.front = winding)
    }

    pub fn cull_face(&mut self, face: Face) -> Result {
        self.set(move |gl| gl.raster.cull_face = face)
    }

    pub fn polygon_mode(&mut self, face: Face, mode: PolygonMode) -> Result {
        self.set(move |gl| {
            (0..2)
                .filter(|&side| face.includes(side))
                .for_each(|side| gl.raster.geometry.polygon_mode[side] = mode)
        })
    }

    pub fn polygon_offset(&mut self, factor: f32, units: f32) -> Result {
        self.set(move |gl| gl.raster.offset = PolygonOffset { factor, units })
    }

    pub fn hint(&mut self, target: u32, hint: Hint) -> Result {
        self.command(Dirty::empty(), move |gl| {
            let index = target.wrapping_sub(GL_PERSPECTIVE_CORRECTION_HINT) as usize;
            *gl.raster.hints.get_mut(index).ok_or(Error::InvalidEnum)? = hint;
            Ok(())
        })
    }
}
