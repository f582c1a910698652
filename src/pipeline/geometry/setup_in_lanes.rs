//! Sets up plain points, lines and triangles a vector at a time. Assembly only lists them. The
//! results are those of `points`, `lines` and `polygons`, which know every other case.

use super::assembly::Waiting;
use super::clip::{MUST_CLIP, PLANES};
use super::points::whole_point_size;
use super::setup::{Inherited, Setup, whole_pixels};
use super::{PolygonMode, Primitive, Winding};
use crate::pipeline::raster::{Flags, PIXEL, PrimitiveKind, SUBPIXEL_BITS};
use crate::pixels::Rect;
use crate::simd::{Floats, Ints, Lanes, MAX_LANES, Mask, prefetch_to_write};

/// What a run of primitives turns into, if all of them can wait to be set up together.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Plain {
    /// Points of this size.
    Points(i32),
    /// Lines of this width. They have been clipped.
    Lines(i32),
    Triangles,
}

#[inline(always)]
pub(super) fn waiting_line([from, to]: [u32; 2], inherited: Inherited) -> Waiting {
    let owner = inherited.provoking & 0xFFFF | u32::from(inherited.flags.bits()) << 16;
    [from, to, inherited.depth_offset.to_bits(), owner]
}

/// The fields of a `ScreenPrimitive` in each lane.
struct Primitives<S: Lanes> {
    vertices: [Ints<S>; 3],
    depth_offset: Floats<S>,
    /// x0, y0, x1 and y1, as in a `Rect`, before they are limited.
    bounds: [Ints<S>; 4],
    flags: Ints<S>,
    /// The lanes that are neither clipped away nor culled.
    kept: Mask<S>,
}

impl Setup<'_> {
    /// What primitives of this kind turn into, if they can wait.
    pub(super) fn plain(&self, primitive: Primitive) -> Option<Plain> {
        let (geometry, polygon) = (self.geometry, &self.geometry.polygon);
        let (point, line, exact) =
            (&geometry.point, &geometry.line, self.fragment.multisample.is_some());
        let lines = (!line.smooth && !exact && line.stipple.is_none())
            .then(|| Plain::Lines(whole_pixels(line.width)));
        match primitive.corners() {
            _ if geometry.capture.is_some() => None,
            1 => (!point.smooth && !point.sprite && !exact && point.has_one_size())
                .then(|| Plain::Points(whole_point_size(self.point_size(0)))),
            2 => lines,
            _ if polygon.mode == [PolygonMode::Line; 2] => lines,
            _ => (self.plain_polygons && polygon.offset == [None; 2]).then_some(Plain::Triangles),
        }
    }

    /// Sets up what waits, which is of this kind.
    #[inline(always)]
    pub(super) fn set_up_waiting<S: Lanes>(&mut self, s: S, kind: Plain) {
        let mut waiting = std::mem::take(&mut self.clip.waiting);
        let (count, geometry) = (waiting.len(), self.geometry);
        let (shape, limits) = match kind {
            Plain::Points(_) => (PrimitiveKind::Point, geometry.bounds),
            Plain::Lines(width) => (PrimitiveKind::Line(width as u8), geometry.bounds),
            Plain::Triangles => (PrimitiveKind::Triangle, self.polygon_bounds),
        };
        waiting.extend([waiting.last().copied().unwrap_or_default(); MAX_LANES]);
        for first in (0..count).step_by(S::N) {
            let [a, b, c, owner] =
                Floats::load_records(s, bytemuck::cast_slice(&waiting[first..]), 1);
            let ([a, b, owner], length) =
                ([a.to_bits(), b.to_bits(), owner.to_bits()], S::N.min(count - first));
            let primitives = match kind {
                Plain::Points(size) => self.points(a, size),
                Plain::Lines(width) => self.lines([a, b], c, owner >> 16, width),
                Plain::Triangles => match self.triangles([a, b, c.to_bits()]) {
                    Some(triangles) => triangles,
                    None => {
                        for &[a, b, c, provoking] in &waiting[first..][..length] {
                            self.triangle([a, b, c], provoking);
                        }
                        continue;
                    }
                },
            };
            self.emit_lanes(primitives, shape, owner & 0xFFFF, limits, length);
        }
        waiting.clear();
        self.clip.waiting = waiting;
    }

    #[inline(always)]
    fn places<S: Lanes>(&self, vertices: Ints<S>) -> [Ints<S>; 2] {
        let [x, y, ..] = vertices.gather_records(bytemuck::cast_slice(&self.batch.positions));
        [x.to_bits(), y.to_bits()]
    }

    #[inline(always)]
    fn outcodes<S: Lanes>(&self, vertices: Ints<S>) -> Ints<S> {
        if self.clip.all_inside { vertices.like(0) } else { vertices.gather(&self.clip.outcodes) }
    }

    #[inline(always)]
    fn points<S: Lanes>(&self, vertex: Ints<S>, size: i32) -> Primitives<S> {
        let ([x, y], back, zero) = (self.places(vertex), (size - 1) * PIXEL / 2, vertex.like(0));
        let (x, y) = ((x - back) >> SUBPIXEL_BITS, (y - back) >> SUBPIXEL_BITS);
        Primitives {
            vertices: [vertex; 3],
            depth_offset: zero.as_floats(),
            bounds: [x, y, x + size, y + size],
            flags: zero.like(self.side_flags[0].bits().into()),
            kept: self.outcodes(vertex).eq(zero),
        }
    }

    #[inline(always)]
    fn lines<S: Lanes>(
        &self,
        [from, to]: [Ints<S>; 2],
        depth_offset: Floats<S>,
        flags: Ints<S>,
        width: i32,
    ) -> Primitives<S> {
        let (p, q) = (self.places(from), self.places(to));
        let steep = (q[0] - p[0]).abs().lt((q[1] - p[1]).abs());
        let ([p_major, p_minor], [q_major, q_minor]) = (swap_where(steep, p), swap_where(steep, q));
        let forward = p_major.lt(q_major);
        let nudge = from.like(0).or_where(forward & !steep, from.like(self.rightward_nudge()));
        let first = next_exit([p[0] + nudge, p[1]], steep, forward);
        let last = next_exit([q[0] + nudge, q[1]], steep, forward);
        let reach = self.line_reach(width);
        let [x0, y0] = swap_where(
            steep,
            [(last + 1).or_where(forward, first), first_centre(p_minor.min(q_minor) - reach)],
        );
        let [x1, y1] = swap_where(
            steep,
            [(first + 1).or_where(forward, last), first_centre(p_minor.max(q_minor) + reach)],
        );
        let (vertices, bounds) = ([from, to, from], [x0, y0, x1, y1]);
        Primitives { vertices, depth_offset, bounds, flags, kept: from.eq(from) }
    }

    /// `None` if one needs clipping, or is too large for its area to fit in a lane.
    #[inline(always)]
    fn triangles<S: Lanes>(&self, [a, b, c]: [Ints<S>; 3]) -> Option<Primitives<S>> {
        let (codes, zero) = ([self.outcodes(a), self.outcodes(b), self.outcodes(c)], a.like(0));
        let mut kept = (codes[0] & codes[1] & codes[2] & PLANES as i32).eq(zero);
        let (p, q, r) = (self.places(a), self.places(b), self.places(c));
        let (mut bounds, mut trouble) =
            ([zero; 4], (codes[0] | codes[1] | codes[2]) & MUST_CLIP as i32);
        for axis in 0..2 {
            let (low, high) =
                (p[axis].min(q[axis]).min(r[axis]), p[axis].max(q[axis]).max(r[axis]));
            bounds[axis] = first_centre(low - self.spread);
            bounds[axis + 2] = first_centre(high + self.spread);
            trouble = trouble | (high - low) >> 15;
        }
        if (kept & !trouble.eq(zero)).bits() != 0 {
            return None;
        }

        let (area, polygon) =
            ((q[0] - p[0]) * (r[1] - p[1]) - (r[0] - p[0]) * (q[1] - p[1]), &self.geometry.polygon);
        let (clockwise, counter) = (area.is_negative(), zero.lt(area));
        let sides = match polygon.front {
            Winding::CounterClockwise => [counter, clockwise],
            Winding::Clockwise => [clockwise, counter],
        };
        let (mut shown, mut flags) = (zero.is_negative(), zero);
        for (side, lanes) in sides.into_iter().enumerate() {
            if !polygon.cull.is_some_and(|face| face.includes(side)) {
                let mut own = self.side_flags[side];
                own.set(Flags::STIPPLED, self.fragment.polygon_stipple.is_some());
                (shown, flags) =
                    (shown | lanes, flags.or_where(lanes, zero.like(own.bits().into())));
            }
        }
        kept = kept & shown;
        let [b, c] = swap_where(clockwise, [b, c]);
        Some(Primitives {
            vertices: [a, b, c],
            depth_offset: zero.as_floats(),
            bounds,
            flags,
            kept,
        })
    }

    /// Does what `emit` does, for the first `length` lanes.
    #[inline(always)]
    fn emit_lanes<S: Lanes>(
        &mut self,
        Primitives { vertices: [a, b, c], depth_offset, bounds: [x0, y0, x1, y1], flags, kept }: Primitives<S>,
        shape: PrimitiveKind,
        provoking: Ints<S>,
        limits: Rect,
        length: usize,
    ) {
        let (x0, y0) = (x0.max(a.like(limits.x0)), y0.max(a.like(limits.y0)));
        let (x1, y1) = (x1.min(a.like(limits.x1)), y1.min(a.like(limits.y1)));
        let kept = (kept & x0.lt(x1) & y0.lt(y1)).bits() & S::ALL >> (S::N - length);
        if kept == 0 {
            return;
        }
        let (kind, detail) = shape.encode();
        let head = [a.as_floats(), b.as_floats(), c.as_floats(), depth_offset];
        let tail = [
            (x0 | y0 << 16).as_floats(),
            ((x1 - 1) | (y1 - 1) << 16).as_floats(),
            (provoking | i32::from(self.first_state) << 16).as_floats(),
            (flags | i32::from(kind.bits()) | i32::from(detail) << 16).as_floats(),
        ];
        let (start, primitives) = (self.batch.primitives.len(), &mut self.batch.primitives);
        prefetch_to_write(primitives, start + 64, S::N);
        primitives.extend_from_slice(&[bytemuck::Zeroable::zeroed(); MAX_LANES][..S::N]);
        let (out, mut added) = (&mut primitives[start..][..S::N], 0);
        let [head, tail] = [Floats::to_records(head), Floats::to_records(tail)];
        for lane in 0..S::N {
            *bytemuck::cast_mut(&mut out[added % S::N]) = [head[lane], tail[lane]];
            added += kept as usize >> lane & 1;
        }
        primitives.truncate(start + added);
    }
}

#[inline(always)]
fn swap_where<S: Lanes>(mask: Mask<S>, [a, b]: [Ints<S>; 2]) -> [Ints<S>; 2] {
    [a.or_where(mask, b), b.or_where(mask, a)]
}

/// `setup::first_centre` in lanes.
#[inline(always)]
fn first_centre<S: Lanes>(coordinate: Ints<S>) -> Ints<S> {
    (coordinate + (PIXEL / 2 - 1)) >> SUBPIXEL_BITS
}

/// `lines::next_exit` in lanes.
#[inline(always)]
fn next_exit<S: Lanes>([x, y]: [Ints<S>; 2], steep: Mask<S>, forward: Mask<S>) -> Ints<S> {
    let (across, up) =
        (((x - 1) & (PIXEL - 1)) + (1 - PIXEL / 2), ((y - 1) & (PIXEL - 1)) + (1 - PIXEL / 2));
    let zero = x.like(0);
    let in_diamond = (across.abs() + up.abs() + ((zero - across) >> 31)).lt(x.like(PIXEL / 2));
    let past_centre = zero.lt(across.or_where(steep, up));
    let pixel = (x.or_where(steep, y) - 1) >> SUBPIXEL_BITS;
    pixel
        .or_where(!in_diamond & past_centre & forward, pixel + 1)
        .or_where(!(in_diamond | past_centre | forward), pixel - 1)
}
