//! Sets up lines (§3.4).

use glam::Vec2;

use super::clip::PLANES;
use super::setup::{Inherited, Setup, first_centre, whole_pixels};
use super::setup_in_lanes::waiting_line;
use super::{Captured, LineStipple, MAX_WIDTH};
use crate::pipeline::fragment::Smoothing;
use crate::pipeline::raster::{PIXEL, PrimitiveKind, SUBPIXEL_BITS};
use crate::pixels::Rect;

/// The pixels that a line passes along its major axis.
#[derive(Clone, Copy)]
struct MajorAxis {
    major: usize,
    first: i32,
    /// 1 or -1.
    step: i32,
    length: i32,
}

impl MajorAxis {
    /// The part of `bounds` that is level with the pixels from number `start` up to `end`.
    #[inline(always)]
    fn cut(self, bounds: Rect, start: i32, end: i32) -> Rect {
        let [low, high] = if self.step > 0 {
            [self.first + start, self.first + end]
        } else {
            [self.first - end + 1, self.first - start + 1]
        };
        bounds.intersect(if self.major == 0 {
            Rect { x0: low, x1: high, ..bounds }
        } else {
            Rect { y0: low, y1: high, ..bounds }
        })
    }
}

impl Setup<'_> {
    /// `restart` says that the stipple begins again here.
    #[inline]
    pub(super) fn draw_line(&mut self, from: u32, to: u32, restart: bool) {
        let (a, b) = (self.outcode(from), self.outcode(to));
        let ends = match (a | b, a & b & PLANES) {
            (0, _) => Some([from, to]),
            (_, 0) => self.clip_line([from, to]),
            _ => None,
        };
        if restart {
            self.stipple_counter = self.carried_stipple.take().unwrap_or(0);
        }
        if let Some(ends) = ends {
            let provoking = if self.geometry.provoking_first { from } else { to };
            self.emit_line(ends, restart, self.inherited(provoking, 0));
        }
    }

    #[inline(always)]
    pub(super) fn emit_line(&mut self, ends: [u32; 2], restart: bool, inherited: Inherited) {
        match self.defers {
            true => self.clip.waiting.push(waiting_line(ends, inherited)),
            false => self.emit_line_now(ends, restart, inherited),
        }
    }

    fn emit_line_now(&mut self, [from, to]: [u32; 2], restart: bool, inherited: Inherited) {
        let (geometry, line) = (self.geometry, &self.geometry.line);
        if geometry.capture.is_some() {
            return self.capture(Captured::Line { restart }, &[from, to], inherited);
        }
        let (p, q) = (self.position(from), self.position(to));
        let (p, q) = ([p.x, p.y], [q.x, q.y]);
        let major = usize::from((q[0] - p[0]).abs() < (q[1] - p[1]).abs());
        let step = if q[major] > p[major] { 1 } else { -1 };
        let nudge = if (major, step) == (0, 1) { self.rightward_nudge() } else { 0 };
        let [first, last] = [p, q].map(|[x, y]| next_exit([x + nudge, y], major, step));
        let major_axis = MajorAxis { major, first, step, length: (last - first) * step };
        if line.smooth || self.fragment.multisample.is_some() {
            return self.emit_rectangle([from, to], major_axis, inherited);
        }

        let (width, minor) = (whole_pixels(line.width), 1 - major);
        let reach = self.line_reach(width);
        let (low, high) = (
            first_centre(p[minor].min(q[minor]) - reach),
            first_centre(p[minor].max(q[minor]) + reach),
        );
        let all = geometry.bounds;
        let band = all.intersect(if major == 0 {
            Rect { y0: low, y1: high, ..all }
        } else {
            Rect { x0: low, x1: high, ..all }
        });
        let shape = PrimitiveKind::Line(width as u8);
        match line.stipple {
            None => self.emit(
                shape,
                [from, to, from],
                major_axis.cut(band, 0, major_axis.length),
                inherited,
            ),
            Some(stipple) => {
                for [start, end] in self.dashes(stipple, major_axis.length) {
                    self.emit(shape, [from, to, from], major_axis.cut(band, start, end), inherited);
                }
            }
        }
    }

    /// The subpixels by which a line that runs to the right is moved to find its ends. Where one lies
    /// on the corner of a diamond, the specification has it begin a pixel early, and Mesa does not.
    /// Lines from shaders follow Mesa; the pictures of fixed function were released the other way.
    #[inline(always)]
    pub(super) fn rightward_nudge(&self) -> i32 {
        self.geometry.program.is_some().into()
    }

    /// How far the samples of a line can lie beyond its ends, across its major axis. Along that
    /// axis, the first centre can be half a pixel before the start.
    #[inline(always)]
    pub(super) fn line_reach(&self, width: i32) -> i32 {
        (width + 1) * PIXEL / 2 + 1 + 2 * self.spread
    }

    /// The runs of pixels that a stipple keeps of the next `length` (§3.4.2).
    #[inline(never)]
    fn dashes(
        &mut self,
        LineStipple { factor, pattern }: LineStipple,
        length: i32,
    ) -> Vec<[i32; 2]> {
        let (mut dashes, mut start) = (Vec::<[i32; 2]>::new(), 0);
        while start < length {
            let counter = self.stipple_counter + start;
            let end = length.min(start + factor - counter % factor);
            match dashes.last_mut() {
                _ if pattern >> (counter / factor % 16) & 1 == 0 => {}
                Some(last) if last[1] == start => last[1] = end,
                _ => dashes.push([start, end]),
            }
            start = end;
        }
        self.stipple_counter = (self.stipple_counter + length.max(0)) % (16 * factor);
        dashes
    }

    /// An antialiased or multisampled line, which is a true rectangle.
    #[inline(never)]
    fn emit_rectangle(
        &mut self,
        [from, to]: [u32; 2],
        major_axis: MajorAxis,
        mut inherited: Inherited,
    ) {
        let (line, bounds) = (&self.geometry.line, self.geometry.bounds);
        let (p, q) = (self.position(from), self.position(to));
        let run = Vec2::new((q.x - p.x) as f32, (q.y - p.y) as f32) / PIXEL as f32;
        let Some(along) = run.try_normalize() else { return };
        inherited.smoothing = line.smooth.then_some(Smoothing::Edges);
        let (half, length) = (line.width.clamp(1.0, MAX_WIDTH) / 2.0, run.length());
        let fringe = if line.smooth { 0.5 } else { 0.0 };
        let corners = [(from, -1.0, -1.0), (to, 1.0, -1.0), (to, 1.0, 1.0), (from, -1.0, 1.0)].map(
            |(vertex, end, side)| {
                let (across, ahead) = (side * (half + fringe), end * (length / 2.0 + fringe));
                let distances =
                    [half - across, half + across, length / 2.0 - ahead, length / 2.0 + ahead];
                let offset = (along * end * fringe + along.perp() * across) * PIXEL as f32;
                self.displace(vertex, offset.into(), inherited.smoothing.map(|_| distances))
            },
        );
        match line.stipple {
            None => self.emit_quad(corners, bounds, inherited),
            Some(stipple) => {
                for [start, end] in self.dashes(stipple, major_axis.length) {
                    self.emit_quad(corners, major_axis.cut(bounds, start, end), inherited);
                }
            }
        }
    }
}

/// The first pixel along the major axis whose diamond a line through `point` has yet to leave.
/// Ties fall as if the point were moved by (-ε, -ε²), as the diamond-exit rule says.
#[inline(always)]
fn next_exit(point: [i32; 2], major: usize, step: i32) -> i32 {
    let offset = point.map(|coordinate| ((coordinate - 1) & (PIXEL - 1)) + 1 - PIXEL / 2);
    let in_diamond = offset[0].abs() + offset[1].abs() - i32::from(offset[0] > 0) < PIXEL / 2;
    let left_behind = !in_diamond & ((offset[major] > 0) == (step > 0));
    ((point[major] - 1) >> SUBPIXEL_BITS) + i32::from(left_behind) * step
}
