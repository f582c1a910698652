//! `glBegin`, `glEnd`, and the vertices and current values between them (§2.6, §2.7).

use glam::DVec3;

use super::lists::Op;
use super::{Context, Result};
use crate::gl::require;
use crate::pipeline::geometry::{Attribute, Primitive};
use crate::simd::store_whole;

/// The positions of the polygon that `glRect` stands for (§2.10).
pub(super) fn rect_vertices([x0, y0, x1, y1]: [f32; 4]) -> [[f32; 4]; 4] {
    [[x0, y0], [x1, y0], [x1, y1], [x0, y1]].map(|[x, y]| [x, y, 0.0, 1.0])
}

impl Context {
    #[inline]
    pub fn begin(&mut self, primitive: Primitive) -> Result {
        match self.lists.recording {
            None => self.run_begin(primitive),
            Some(_) => self.record_and_run(Op::Begin(primitive), |gl| gl.run_begin(primitive)),
        }
    }

    #[inline]
    pub fn end(&mut self) -> Result {
        match self.lists.recording {
            None => self.run_end(),
            Some(_) => self.record_and_run(Op::End, Self::run_end),
        }
    }

    /// Sets a current value or, for the position, issues a vertex.
    #[inline(always)]
    pub fn attribute(&mut self, attribute: Attribute, value: [f32; 4]) {
        match self.lists.recording {
            None => self.run_attribute(attribute, value),
            Some(_) => self.record_attribute(attribute, value[0], value[1], value[2], value[3]),
        }
    }

    /// The numbers come apart, in registers, so that the usual path needs no stack.
    #[inline(never)]
    fn record_attribute(&mut self, attribute: Attribute, x: f32, y: f32, z: f32, w: f32) {
        if self.record(|| Op::Attribute(attribute, [x, y, z, w])) {
            self.run_attribute(attribute, [x, y, z, w]);
        }
    }

    /// A vertex with its normal.
    #[inline]
    pub fn surface_point(&mut self, position: DVec3, normal: DVec3) {
        self.attribute(Attribute::NORMAL, normal.as_vec3().extend(1.0).into());
        self.attribute(Attribute::POSITION, position.as_vec3().extend(1.0).into());
    }

    pub fn keeping_current_values(&mut self, draw: impl FnOnce(&mut Self) -> Result) -> Result {
        let before = self.current;
        let result = draw(self);
        self.current = before;
        result
    }

    pub fn rect(&mut self, corners: [f32; 4]) -> Result {
        match self.lists.recording {
            None => self.run_rect(corners),
            Some(_) => self.record_and_run(Op::Rect(corners), |gl| gl.run_rect(corners)),
        }
    }

    #[inline]
    pub(super) fn run_rect(&mut self, corners: [f32; 4]) -> Result {
        self.run_begin(Primitive::Polygon)?;
        rect_vertices(corners).into_iter().for_each(|it| self.renderer.vertex(it, &self.current));
        self.run_end()
    }

    #[inline]
    pub(super) fn run_begin(&mut self, primitive: Primitive) -> Result {
        self.prepare_to_draw(primitive)?;
        self.in_primitive = true;
        self.renderer.begin(primitive);
        Ok(())
    }

    #[inline]
    pub(super) fn run_end(&mut self) -> Result {
        require(std::mem::take(&mut self.in_primitive), "glEnd must follow a glBegin")?;
        self.renderer.end()?;
        self.finish_draw();
        Ok(())
    }

    #[inline(always)]
    pub(super) fn run_attribute(&mut self, attribute: Attribute, value: [f32; 4]) {
        if attribute == Attribute::POSITION && self.in_primitive {
            self.renderer.vertex(value, &self.current);
        } else {
            store_whole(&mut self.current[attribute], value);
            if attribute == Attribute::POSITION {
                self.note_stray_vertex();
            }
        }
    }
}
