//! What the set-up of points, lines and polygons shares: their state, and the way into a batch.

use super::clip::ClipSpace;
use super::{DrawState, GeometryState, PolygonMode};
use crate::pipeline::fragment::{FragmentState, Smoothing};
use crate::pipeline::raster::{
    Batch, Flags, PIXEL, Position, PrimitiveKind, SUBPIXEL_BITS, ScreenPrimitive,
};
use crate::pixels::Rect;

pub(super) struct Setup<'a> {
    pub geometry: &'a GeometryState,
    pub fragment: &'a FragmentState,
    pub clip: &'a mut ClipSpace,
    pub batch: &'a mut Batch,
    /// The place of the plain fragment state in the batch.
    pub first_state: u16,
    /// For front and back faces.
    pub side_flags: [Flags; 2],
    /// Whether polygons are just triangles to be filled.
    pub plain_polygons: bool,
    /// Whether primitives wait, to be set up in lanes.
    pub defers: bool,
    /// The pixels that polygons may touch. Wide points and lines can reach outside the viewport.
    pub polygon_bounds: Rect,
    /// How far a sample can be from the centre of its pixel, in subpixels.
    pub spread: i32,
    /// The pixels of line drawn since the stipple began.
    pub stipple_counter: i32,
    /// What that goes on from at the next restart, for the rest of a strip that was cut.
    pub carried_stipple: Option<i32>,
}

/// How a primitive is coloured and tested, which a part of a polygon inherits from it.
#[derive(Clone, Copy)]
pub(super) struct Inherited {
    pub provoking: u32,
    pub flags: Flags,
    pub depth_offset: f32,
    pub smoothing: Option<Smoothing>,
}

impl<'a> Setup<'a> {
    pub fn new(
        state: &'a DrawState,
        first_state: u16,
        clip: &'a mut ClipSpace,
        batch: &'a mut Batch,
    ) -> Self {
        let (geometry, polygon) = (&state.geometry, &state.geometry.polygon);
        let front = if geometry.flat { Flags::FLAT } else { Flags::empty() };
        let mut back = front | Flags::FACES_BACK;
        back.set(Flags::BACK_COLORS, geometry.two_sided);
        Self {
            geometry,
            fragment: state.fragment(),
            clip,
            batch,
            first_state,
            side_flags: [front, back],
            plain_polygons: polygon.mode == [PolygonMode::Fill; 2]
                && !polygon.smooth
                && !state.captures(),
            defers: false,
            polygon_bounds: geometry.bounds.intersect(geometry.viewport),
            spread: if geometry.off_centre { PIXEL / 2 } else { 0 },
            stipple_counter: 0,
            carried_stipple: None,
        }
    }

    #[inline(always)]
    pub fn inherited(&self, provoking: u32, side: usize) -> Inherited {
        Inherited { provoking, flags: self.side_flags[side], depth_offset: 0.0, smoothing: None }
    }

    #[inline(always)]
    pub fn outcode(&self, vertex: u32) -> u32 {
        self.clip.outcodes[vertex as usize]
    }

    #[inline(always)]
    pub fn position(&self, vertex: u32) -> Position {
        self.batch.positions[vertex as usize]
    }

    /// The pixels with a sample in the box around three points, or within `reach` of it.
    #[inline(always)]
    pub fn bounds_of(&self, [p, q, r]: [Position; 3], reach: i32) -> Rect {
        let reach = reach + self.spread;
        Rect {
            x0: first_centre(p.x.min(q.x).min(r.x) - reach),
            y0: first_centre(p.y.min(q.y).min(r.y) - reach),
            x1: first_centre(p.x.max(q.x).max(r.x) + reach),
            y1: first_centre(p.y.max(q.y).max(r.y) + reach),
        }
    }

    /// Draws the part within `limits` of a quadrilateral that stands for a point or a line. Its
    /// corners run counter-clockwise.
    pub fn emit_quad(&mut self, [a, b, c, d]: [u32; 4], limits: Rect, inherited: Inherited) {
        for vertices in [[a, b, c], [a, c, d]] {
            let corners = vertices.map(|vertex| self.position(vertex));
            if area(corners) > 0 {
                self.emit(
                    PrimitiveKind::Triangle,
                    vertices,
                    self.bounds_of(corners, 0).intersect(limits),
                    inherited,
                );
            }
        }
    }

    #[inline(always)]
    pub fn emit(
        &mut self,
        shape: PrimitiveKind,
        vertices: [u32; 3],
        bounds: Rect,
        inherited: Inherited,
    ) {
        // Whether a tiny triangle has any pixel cannot be predicted, so this takes no branch.
        let length = self.batch.primitives.len()
            + usize::from((bounds.x0 < bounds.x1) & (bounds.y0 < bounds.y1));
        let (kind, detail) = shape.encode();
        self.batch.primitives.push(ScreenPrimitive {
            vertices,
            provoking: inherited.provoking as u16,
            bounds: [bounds.x0, bounds.y0, bounds.x1.wrapping_sub(1), bounds.y1.wrapping_sub(1)]
                .map(|side| side as u16),
            depth_offset: inherited.depth_offset,
            state: self.first_state + inherited.smoothing.map_or(0, |kind| 1 + kind as u16),
            flags: inherited.flags | kind,
            detail,
        });
        self.batch.primitives.truncate(length);
    }
}

/// Twice the signed area, exactly.
#[inline(always)]
pub(super) fn area([p, q, r]: [Position; 3]) -> i64 {
    i64::from(q.x - p.x) * i64::from(r.y - p.y) - i64::from(r.x - p.x) * i64::from(q.y - p.y)
}

/// The first pixel whose centre is not before `coordinate`.
#[inline(always)]
pub(super) fn first_centre(coordinate: i32) -> i32 {
    (coordinate + PIXEL / 2 - 1) >> SUBPIXEL_BITS
}

#[inline(always)]
pub(super) fn whole_pixels(width: f32) -> i32 {
    ((width + 0.5) as i32).clamp(1, super::MAX_WIDTH as i32)
}
