//! B-splines, and their conversion to Bézier form. A curve is a surface of order 1 in v.

use glam::{DVec2, DVec4};

use super::bezier::{BezierPatch, MAX_ORDER};
use crate::gl::constants::*;
use crate::toolkits::glu::constants::*;
use crate::toolkits::glu::{Error, Result, require};

/// Parameters that are closer than this count as equal.
pub(super) const CLOSE: f64 = 1e-5;
const MAX_CONTROL_POINTS: usize = 1 << 20;

/// What a map gives.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Quantity {
    Position,
    Normal,
    Color,
    Index,
    TexCoord,
    /// Parameters of a surface.
    Trim,
}

/// The type of a map.
#[derive(Clone, Copy)]
pub(crate) struct Target {
    pub name: u32,
    pub quantity: Quantity,
    /// How many numbers a control point has.
    pub size: usize,
}

impl Target {
    pub fn of_curve(name: u32) -> Result<Self> {
        let (quantity, size) = match name {
            GL_MAP1_VERTEX_3 => (Quantity::Position, 3),
            GL_MAP1_VERTEX_4 => (Quantity::Position, 4),
            GL_MAP1_NORMAL => (Quantity::Normal, 3),
            GL_MAP1_COLOR_4 => (Quantity::Color, 4),
            GL_MAP1_INDEX => (Quantity::Index, 1),
            GL_MAP1_TEXTURE_COORD_1..=GL_MAP1_TEXTURE_COORD_4 => {
                (Quantity::TexCoord, (name - GL_MAP1_TEXTURE_COORD_1) as usize + 1)
            }
            GLU_MAP1_TRIM_2 => (Quantity::Trim, 2),
            GLU_MAP1_TRIM_3 => (Quantity::Trim, 3),
            _ => return Err(Error::UnknownType),
        };
        Ok(Self { name, quantity, size })
    }

    pub fn of_surface(name: u32) -> Result<Self> {
        match name {
            GL_MAP2_COLOR_4..=GL_MAP2_VERTEX_4 => {
                Ok(Self { name, ..Self::of_curve(name - GL_MAP2_COLOR_4 + GL_MAP1_COLOR_4)? })
            }
            _ => Err(Error::UnknownType),
        }
    }

    /// A control point, with any weight in w.
    pub(super) fn point(self, numbers: &[f32]) -> DVec4 {
        let mut point = DVec4::W;
        (0..self.size).for_each(|axis| point[axis] = numbers[axis].into());
        if self.name == GLU_MAP1_TRIM_3 { point.with_z(0.0).with_w(point.z) } else { point }
    }
}

/// A valid knot sequence, with the order of its spline.
pub(crate) struct Knots {
    order: usize,
    values: Vec<f64>,
}

impl Knots {
    pub fn new(order: i32, values: &[f32]) -> Result<Self> {
        require((1..=MAX_ORDER as i32).contains(&order), Error::UnsupportedOrder)?;
        let (order, values) =
            (order as usize, Vec::from_iter(values.iter().copied().map(f64::from)));
        require(values.len() >= 2 * order, Error::TooFewKnots)?;
        require(values.iter().all(|knot| knot.is_finite()), Error::InvalidKnot)?;
        require(values[values.len() - order] - values[order - 1] >= CLOSE, Error::EmptyKnotRange)?;
        require(values.is_sorted(), Error::DecreasingKnots)?;
        let spread = values.windows(order + 1).all(|run| run[order] - run[0] >= CLOSE);
        require(spread, Error::KnotMultiplicity)?;
        Ok(Self { order, values })
    }

    /// The knots of a direction in which nothing changes.
    pub fn constant() -> Self {
        Self { order: 1, values: vec![0.0, 1.0] }
    }

    /// How many control points they take.
    fn count(&self) -> usize {
        self.values.len() - self.order
    }

    /// The knots from the start of the spline to its end.
    pub(super) fn within(&self) -> &[f64] {
        &self.values[self.order - 1..=self.count()]
    }

    /// The first of the control points that bear on an interval with no knot in it.
    fn first_point(&self, [from, to]: [f64; 2]) -> usize {
        let passed = self.values.partition_point(|&knot| knot <= from.midpoint(to));
        passed.clamp(self.order, self.count()) - self.order
    }

    /// Turns those control points into Bézier's for the interval. Number n is the blossom at n times
    /// the interval's end and otherwise its start, which de Boor's algorithm gives.
    fn to_bezier(&self, interval: [f64; 2], points: &[DVec4]) -> Vec<DVec4> {
        let (knots, order) = (&self.values[self.first_point(interval)..], self.order);
        let blossom = |ends: usize| {
            let mut points = points.to_vec();
            for level in 1..order {
                let at = interval[usize::from(level <= ends)];
                for index in (level..order).rev() {
                    let (low, high) = (knots[index], knots[index + order - level]);
                    points[index] =
                        points[index - 1].lerp(points[index], (at - low) / (high - low));
                }
            }
            points[order - 1]
        };
        (0..order).map(blossom).collect()
    }
}

pub(crate) struct Spline {
    pub(super) target: Target,
    pub(super) knots: [Knots; 2],
    /// A row along v for each step of u.
    points: Vec<DVec4>,
}

impl Spline {
    /// `read` is asked for as many numbers as the knots and strides span.
    pub fn new<'a>(
        target: Target,
        knots: [Knots; 2],
        strides: [i32; 2],
        read: impl FnOnce(usize) -> Result<&'a [f32]>,
    ) -> Result<Self> {
        let [Ok(u_stride), Ok(v_stride)] = strides.map(usize::try_from) else {
            return Err(Error::NegativeStride);
        };
        let [rows, columns] = knots.each_ref().map(Knots::count);
        if rows.saturating_mul(columns) > MAX_CONTROL_POINTS {
            return Err(Error::OutOfMemory);
        }
        let start = |index: usize| index / columns * u_stride + index % columns * v_stride;
        let numbers = read(start(rows * columns - 1) + target.size)?;
        let points = (0..rows * columns).map(|index| target.point(&numbers[start(index)..]));
        Ok(Self { target, knots, points: points.collect() })
    }

    /// The part over a rectangle that has no knot in it.
    pub(super) fn patch(&self, [least, most]: [DVec2; 2]) -> BezierPatch {
        let ([u, v], [along_u, along_v]) = (&self.knots, [[least.x, most.x], [least.y, most.y]]);
        let rows = self.points.chunks(v.count()).skip(u.first_point(along_u)).take(u.order);
        let rows = Vec::from_iter(
            rows.map(|row| v.to_bezier(along_v, &row[v.first_point(along_v)..][..v.order])),
        );
        let column = |index| Vec::from_iter(rows.iter().map(|row: &Vec<DVec4>| row[index]));
        let columns = (0..v.order).flat_map(|index| u.to_bezier(along_u, &column(index)));
        BezierPatch { orders: [u.order, v.order], points: columns.collect() }
    }
}

/// The places where any of the splines changes its polynomial, over the range that all have.
pub(super) fn breakpoints(splines: &[Spline], axis: usize) -> Vec<f64> {
    let ranges = || splines.iter().map(|spline| spline.knots[axis].within());
    let start = ranges().map(|knots| knots[0]).fold(f64::MIN, f64::max);
    let end = ranges().map(|knots| knots[knots.len() - 1]).fold(f64::MAX, f64::min);
    let mut all =
        Vec::from_iter(ranges().flatten().copied().filter(|knot| (start..=end).contains(knot)));
    all.sort_by(f64::total_cmp);
    all.dedup_by(|later, kept| *later - *kept < CLOSE);
    all
}
