//! The viewport, clip planes, and the look of points, lines and polygons.

use glam::Vec4;

use super::error::within;
use super::{Context, Face, PolygonMode, Result, Winding, signed, sure};
use crate::gl::constants::*;
use crate::pixels::Bits;

/// As many as OpenGL's fixed pipeline has names for, `GL_CLIP_PLANE0` to `GL_CLIP_PLANE5`.
const CLIP_PLANES: usize = 6;

/// Pixels in OpenGL's window coordinates, which count from the bottom left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Rect {
    /// The leftmost column.
    pub x: i32,
    /// The lowest row.
    pub y: i32,
    /// The number of columns.
    pub width: u32,
    /// The number of rows.
    pub height: u32,
}

impl Rect {
    /// The rectangle with this bottom left corner and size.
    pub const fn new(x: i32, y: i32, width: u32, height: u32) -> Self {
        Self { x, y, width, height }
    }

    pub(super) fn of_size([width, height]: [u32; 2]) -> Self {
        Self::new(0, 0, width, height)
    }

    pub(super) fn numbers(self) -> [i32; 4] {
        [self.x, self.y, signed(self.width), signed(self.height)]
    }
}

impl Context {
    /// Sets the pixels that the view is mapped to.
    pub fn set_viewport(&mut self, viewport: Rect) {
        sure(self.engine.viewport(viewport.numbers()));
    }

    /// The viewport.
    pub fn viewport(&self) -> Rect {
        let [x, y, width, height] = self.get(GL_VIEWPORT);
        Rect::new(x as i32, y as i32, width as u32, height as u32)
    }

    /// Sets the depths, from 0 to 1, that the near and the far plane are mapped to.
    pub fn set_depth_range(&mut self, near: f32, far: f32) {
        sure(self.engine.depth_range([near.into(), far.into()]));
    }

    /// Has one of the planes from 0 to 5 keep only the points whose dot product with `equation` is
    /// not negative. The modelview matrix of this moment places it.
    pub fn set_clip_plane(&mut self, index: usize, equation: impl Into<Option<Vec4>>) -> Result {
        let name = GL_CLIP_PLANE0 + within("clip plane", index, CLIP_PLANES)? as u32;
        if let Some(equation) = self.switch(name, equation.into()) {
            self.engine.clip_plane(name, equation.as_dvec4())?;
        }
        Ok(())
    }

    /// Sets the width of points in pixels, which must be above 0.
    pub fn set_point_size(&mut self, size: f32) -> Result {
        Ok(self.engine.point_size(size)?)
    }

    /// Divides the size of a point at a distance d by the root of a + b·d + c·d².
    pub fn set_point_attenuation(&mut self, [a, b, c]: [f32; 3]) {
        sure(self.engine.point_parameter(GL_POINT_DISTANCE_ATTENUATION, [a, b, c, 0.0]));
    }

    /// Sets the width of lines in pixels, which must be above 0.
    pub fn set_line_width(&mut self, width: f32) -> Result {
        Ok(self.engine.line_width(width)?)
    }

    /// Dashes lines. The first number is the pixels for each bit of the second, from its lowest.
    pub fn set_line_stipple(&mut self, stipple: impl Into<Option<(u8, u16)>>) {
        if let Some((factor, pattern)) = self.switch(GL_LINE_STIPPLE, stipple.into()) {
            sure(self.engine.line_stipple(factor.into(), pattern));
        }
    }

    /// Masks polygons with 32 rows, from the bottom, in each of which the highest bit is leftmost.
    pub fn set_polygon_stipple(&mut self, rows: impl Into<Option<[u32; 32]>>) {
        if let Some(rows) = self.switch(GL_POLYGON_STIPPLE, rows.into()) {
            let bits = Bits::from_fn([32; 2], |x, y| rows[y] << x >> 31 != 0);
            sure(bits.and_then(|bits| self.engine.polygon_stipple(bits)));
        }
    }

    /// Sets which way round the front of a polygon goes. It starts counter-clockwise.
    pub fn set_front_face(&mut self, winding: Winding) {
        sure(self.engine.front_face(winding));
    }

    /// Leaves out the polygons that show this side.
    pub fn set_cull_face(&mut self, face: impl Into<Option<Face>>) {
        if let Some(face) = self.switch(GL_CULL_FACE, face.into()) {
            sure(self.engine.cull_face(face));
        }
    }

    /// Fills or outlines the polygons that show this side, or draws their corners.
    pub fn set_polygon_mode(&mut self, face: Face, mode: PolygonMode) {
        sure(self.engine.polygon_mode(face, mode));
    }

    /// Pushes back the polygons that are drawn in `mode`: by the first number times their slope in
    /// depth, and by the second times the least step of the depth buffer.
    pub fn set_polygon_offset(&mut self, mode: PolygonMode, offset: impl Into<Option<(f32, f32)>>) {
        let capability = match mode {
            PolygonMode::Point => GL_POLYGON_OFFSET_POINT,
            PolygonMode::Line => GL_POLYGON_OFFSET_LINE,
            PolygonMode::Fill => GL_POLYGON_OFFSET_FILL,
        };
        if let Some((factor, units)) = self.switch(capability, offset.into()) {
            sure(self.engine.polygon_offset(factor, units));
        }
    }
}
