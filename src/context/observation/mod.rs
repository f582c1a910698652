//! Tells the diagnosis what a context does, and changes the state of draws for `--view`.
//!
//! With no diagnosis, each hook costs one test of `Context::record`.

mod arrays;
mod draws;
mod views;

use super::pixels::Pixels;
use super::{Context, Dirty};
use crate::diagnosis::{Call, Habits, MatrixStacks, Record, Slip, has_tight_rows};
use crate::gl::constants::GL_LIGHTING;
use crate::pipeline::geometry::Attribute;
use crate::pixels::pack_color;

impl Context {
    #[inline]
    pub fn is_diagnosed(&self) -> bool {
        self.record.is_some()
    }

    /// Adds to the record, if one is kept.
    #[inline]
    pub fn note(&self, add: impl FnOnce(&mut Record)) {
        if let Some(record) = &self.record {
            add(&mut record.lock());
        }
    }

    /// Notes a call that is about to be made. One that goes into a list does nothing yet.
    #[cold]
    #[inline(never)]
    pub fn note_call(&self, call: Call<'_>) {
        if !self.is_compiling_list() && !self.in_primitive {
            self.note(|record| {
                record.note_call(call, &self.matrix_stacks(), |it| self.numbers(it))
            });
        }
    }

    fn numbers(&self, name: u32) -> Option<Vec<f64>> {
        self.get(name).ok().map(|value| value.numbers)
    }

    /// Notes a call that cannot do what it was meant to.
    #[cold]
    pub(super) fn note_slip(&self, slip: Slip) {
        self.note(|record| record.add_slip(slip));
    }

    /// Notes a position that comes outside `glBegin`. A shader may take that as the value of
    /// attribute 0.
    #[cold]
    pub(super) fn note_stray_vertex(&self) {
        if self.current_program_name() == 0 && !self.is_core() {
            self.note_slip(Slip::VertexOutsidePrimitive);
        }
    }

    #[inline]
    pub(super) fn note_habit(&self, habit: Habits) {
        self.note(|record| record.habits |= habit);
    }

    /// Notes a picture whose rows have been taken as padded, if they seem not to be.
    pub(super) fn note_rows(&self, Pixels { layout, bytes }: Pixels<'_>) {
        let tight = layout.size[0] * layout.pixel_bits() / 8;
        if let (Some(_), Some(bytes)) = (&self.record, bytes)
            && layout.store.row_length == 0
            && layout.pixel_bits() >= 8
            && tight < layout.stride()
            && has_tight_rows(bytes, layout.size[1], tight, layout.stride())
        {
            self.note_slip(Slip::SkewedRows);
        }
    }

    /// Notes a bitmap or a rectangle of pixels that is about to be drawn.
    #[cold]
    pub(super) fn note_window_rect(&mut self, is_bitmap: bool) {
        let what = if is_bitmap { "a bitmap" } else { "a rectangle of pixels" };
        self.note_draw(what, Dirty::BITMAP_STATE);
        self.note_habit(Habits::DRAWS_AT_RASTER_POSITION);
        let [drawn, current] =
            [&self.pixels.raster_position.values, &self.current].map(|it| it[Attribute::COLOR]);
        let brightness = |[red, green, blue, _]: [f32; 4]| red.max(green).max(blue);
        let is_darkened = brightness(drawn) < 0.1 && brightness(current) > 0.5;
        let [drawn, current] = [drawn, current].map(|color| pack_color(color) << 8);
        self.note(|record| match is_bitmap {
            true if is_darkened && self.enabled.has(GL_LIGHTING) => record.add_slip(Slip::LitText),
            true if drawn != current && drawn == record.clear_color << 8 => {
                record.add_slip(Slip::ColorAfterRasterPosition)
            }
            _ => {}
        });
    }

    pub(super) fn matrix_stacks(&self) -> MatrixStacks {
        let matrices = &self.matrices;
        let stacks = [&matrices.modelview, &matrices.projection, &matrices.textures[0]];
        MatrixStacks {
            mode: matrices.mode as u32,
            depths: stacks.map(|it| it.below.len() + 1),
            modelview: matrices.modelview.top,
            projection: matrices.projection.top,
        }
    }

    /// Counts a draw, of the primitive or the command that `what` names. `state` is the flag that
    /// says whether the renderer's state is stale for it.
    #[cold]
    pub(super) fn note_draw(&mut self, what: &'static str, state: Dirty) {
        let (mut needs_probe, is_dirty) = (false, self.dirty.contains(state));
        self.note(|record| {
            let get = |name| self.numbers(name);
            needs_probe = record.begin_draw(what, &self.matrix_stacks(), is_dirty, get);
        });
        if needs_probe {
            self.dirty |= Dirty::STATE;
        }
    }
}
