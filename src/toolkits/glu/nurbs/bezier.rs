//! Rational Bézier patches over the unit square.

use glam::{DMat4, DVec2, DVec3, DVec4};

pub(super) const MAX_ORDER: usize = 24;

#[derive(Clone)]
pub(super) struct BezierPatch {
    pub orders: [usize; 2],
    /// A row along u for each step of v.
    pub points: Vec<DVec4>,
}

/// A point on a curve and the derivative there, by de Casteljau's algorithm. It spoils `points`.
fn on_curve(points: &mut [DVec4], at: f64) -> [DVec4; 2] {
    let mut slope = DVec4::ZERO;
    for length in (1..points.len()).rev() {
        slope = (points[1] - points[0]) * (points.len() - 1) as f64;
        (0..length).for_each(|index| points[index] = points[index].lerp(points[index + 1], at));
    }
    [points[0], slope]
}

impl BezierPatch {
    /// The value, and its derivatives by u and v.
    pub fn evaluate(&self, at: DVec2) -> [DVec4; 3] {
        let ([mut row, mut values, mut slopes], [width, height]) =
            ([[DVec4::ZERO; MAX_ORDER]; 3], self.orders);
        for (index, points) in self.points.chunks(width).enumerate() {
            row[..width].copy_from_slice(points);
            [values[index], slopes[index]] = on_curve(&mut row[..width], at.x);
        }
        let [value, by_v] = on_curve(&mut values[..height], at.y);
        [value, on_curve(&mut slopes[..height], at.y)[0], by_v]
    }

    /// Where an edge has shrunk to a point there is no normal, so it is taken from just inside.
    pub fn normal(&self, at: DVec2) -> DVec3 {
        let [value, by_u, by_v] =
            self.evaluate(at.clamp(DVec2::splat(1e-6), DVec2::splat(1.0 - 1e-6)));
        let tangent = |slope: DVec4| (slope * value.w - value * slope.w).truncate();
        tangent(by_u).cross(tangent(by_v)).normalize_or_zero()
    }

    pub fn transformed(&self, matrix: DMat4) -> Self {
        Self { points: self.points.iter().map(|&point| matrix * point).collect(), ..*self }
    }

    /// The patch of the points divided by their w. `None` if it passes through infinity.
    pub fn projected(&self) -> Option<Self> {
        let finite = self.points.iter().all(|point| point.w * self.points[0].w > 0.0);
        finite.then(|| Self {
            points: self.points.iter().map(|point| point / point.w).collect(),
            ..*self
        })
    }

    /// The derivative along an axis. That of a constant has no points.
    pub fn derivative(&self, axis: usize) -> Self {
        let mut orders = self.orders;
        orders[axis] = orders[axis].saturating_sub(1);
        let (width, step) = (self.orders[0], [1, self.orders[0]][axis]);
        let starts =
            (0..orders[1]).flat_map(|row| (0..orders[0]).map(move |column| row * width + column));
        let slope =
            |start: usize| (self.points[start + step] - self.points[start]) * orders[axis] as f64;
        Self { orders, points: starts.map(slope).collect() }
    }

    /// The curve along an axis, at the start or the end of the other.
    pub fn side(&self, axis: usize, at_end: bool) -> Self {
        let [width, height] = self.orders;
        let (count, step, end) =
            [(width, 1, (height - 1) * width), (height, width, width - 1)][axis];
        let points = self.points[usize::from(at_end) * end..].iter().step_by(step).take(count);
        Self { orders: [count, 1], points: points.copied().collect() }
    }

    /// A length that no value exceeds.
    pub fn bound(&self) -> f64 {
        self.points.iter().map(|point| point.truncate().length()).fold(0.0, f64::max)
    }

    /// Whether a patch in clip coordinates lies wholly beyond one side of the view.
    pub fn is_outside(&self) -> bool {
        let beyond =
            |axis: usize, sign: f64| self.points.iter().all(|point| sign * point[axis] > point.w);
        (0..3).any(|axis| beyond(axis, 1.0) || beyond(axis, -1.0))
    }
}
