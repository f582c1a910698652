//! Trimming loops: from curves to polygons, and from there to the part of them in each patch.

use glam::{DVec2, DVec4, Vec4Swizzles};

use super::grid::{divide, extent};
use super::spline::{CLOSE, Quantity, Spline, Target, breakpoints};
use crate::toolkits::glu::planar::{Arrangement, loop_edges};
use crate::toolkits::glu::{Error, Result, require};

/// The most steps that one curve takes, unless it has more spans.
const MAX_STEPS: usize = 4096;

/// A closed polygon in the parameters of a surface. What lies to its left is kept.
pub(super) type Loop = Vec<DVec2>;

pub(crate) enum TrimCurve {
    Polyline(Vec<DVec2>),
    Spline(Spline),
}

fn parameters(point: DVec4) -> DVec2 {
    point.xy() / point.w
}

impl TrimCurve {
    pub(super) fn spline(spline: Spline) -> Result<Self> {
        let trims = spline.target.quantity == Quantity::Trim;
        trims.then_some(Self::Spline(spline)).ok_or(Error::TrimCurveType)
    }

    /// `read` is asked for as many numbers as the points span.
    pub fn polyline<'a>(
        target: Target,
        count: i32,
        stride: i32,
        read: impl FnOnce(usize) -> Result<&'a [f32]>,
    ) -> Result<Self> {
        if target.quantity != Quantity::Trim {
            return Err(Error::TrimType);
        }
        let count = usize::try_from(count).or(Err(Error::NegativeCount))?;
        let stride = usize::try_from(stride).or(Err(Error::NegativeStride))?;
        let numbers = read(count.checked_sub(1).map_or(0, |last| last * stride + target.size))?;
        // With no stride, they are all one point.
        let starts = (0..count).map(|index| index * stride).take(numbers.len());
        Ok(Self::Polyline(
            starts.map(|start| parameters(target.point(&numbers[start..]))).collect(),
        ))
    }

    /// Points that lie about `step` apart. A polyline is taken as it stands.
    fn sample(&self, step: f64) -> Vec<DVec2> {
        let spline = match self {
            Self::Polyline(points) => return points.clone(),
            Self::Spline(spline) => spline,
        };
        let (knots, mut points) = (breakpoints(std::slice::from_ref(spline), 0), Vec::new());
        for span in knots.windows(2) {
            let arc = spline.patch([DVec2::new(span[0], 0.0), DVec2::new(span[1], 1.0)]);
            // Mesa's GLU measures a rational arc without dividing by its weights.
            let straight = arc.orders[0] == 2;
            let hull = arc
                .points
                .iter()
                .map(|&point| if straight { parameters(point) } else { point.xy() });
            let [least, most] = extent(hull);
            let size = (most - least).max_element();
            let speed = arc.projected().map_or(1.0, |arc| arc.derivative(0).bound().max(1.0));
            let steps = if straight { size / step + 1.0 } else { size * speed / step };
            let shares =
                divide(DVec2::ZERO, DVec2::X, (steps as usize).min(MAX_STEPS / knots.len()).max(1));
            points.pop();
            points.extend(shares.map(|share| parameters(arc.evaluate(share)[0])));
        }
        points
    }
}

/// Joins curves into a loop, and bridges any gap. Only one beside a spline counts as `unconnected`.
fn join(curves: &[TrimCurve], step: f64, unconnected: &mut bool) -> Result<Loop> {
    let sampled =
        curves.iter().map(|curve| (curve.sample(step), matches!(curve, TrimCurve::Spline(_))));
    let parts = Vec::from_iter(sampled.filter(|(points, _)| !points.is_empty()));
    if !parts.iter().flat_map(|(points, _)| points).all(|point| point.is_finite()) {
        return Err(Error::InvalidTrim);
    }
    let mut path = Loop::new();
    for ((points, spline), (next, next_spline)) in parts.iter().zip(parts.iter().cycle().skip(1)) {
        let meets = points[points.len() - 1].abs_diff_eq(next[0], CLOSE);
        *unconnected |= !meets && (*spline || *next_spline);
        path.extend(&points[..points.len() - usize::from(meets)]);
    }
    Ok(path)
}

/// Twice the area, which is positive if the corners run anticlockwise.
pub(super) fn area(path: &[DVec2]) -> f64 {
    path.windows(2).map(|edge| (edge[0] - path[0]).perp_dot(edge[1] - path[0])).sum()
}

/// The arrangement of some loops, and all their points.
fn arrange(loops: &[Loop]) -> Result<(Arrangement, Vec<DVec2>)> {
    let (mut points, mut edges) = (Vec::new(), Vec::new());
    for path in loops {
        edges.extend(loop_edges(points.len()..points.len() + path.len()));
        points.extend(path);
    }
    Ok((Arrangement::new(&points, &edges)?, points))
}

/// The outline of the part whose winding number is `inside`.
pub(super) fn outline(loops: &[Loop], inside: impl Fn(i32) -> bool) -> Result<Vec<Loop>> {
    let (arrangement, points) = arrange(loops)?;
    let placed = |path: Vec<usize>| {
        path.into_iter().map(|vertex| arrangement.position(vertex, &points)).collect()
    };
    Ok(arrangement.loops(&arrangement.interior(inside)).into_iter().map(placed).collect())
}

/// Samples the loops of a surface, and checks that they make a region. With them comes any error
/// that need not stop the drawing.
pub(super) fn polygons(trims: &[Vec<TrimCurve>], step: f64) -> Result<(Vec<Loop>, Result)> {
    let mut unconnected = false;
    let loops = trims
        .iter()
        .map(|curves| join(curves, step, &mut unconnected))
        .collect::<Result<Vec<_>>>()?;
    let total = |loops: &[Loop]| loops.iter().map(|path| area(path).abs()).sum::<f64>();
    // Loops that are meant to touch may overlap by a sliver.
    let wrong = outline(&loops, |winding| !(0..=1).contains(&winding))?;
    require(total(&wrong) <= 1e-4 * total(&loops), Error::MisorientedTrim)?;
    Ok((loops, require(!unconnected, Error::UnconnectedTrim)))
}

/// The part of the loops on one side of a line, by Sutherland and Hodgman's algorithm. It may run to
/// and fro along the line, which [`outline`] cancels.
fn clip(loops: &[Loop], axis: usize, at: f64, sign: f64) -> Vec<Loop> {
    let of_loop = |path: &Loop| {
        let mut kept = Loop::new();
        for [from, to] in loop_edges(0..path.len()).map(|ends| ends.map(|end| path[end])) {
            let [here, there] = [from, to].map(|point| (point[axis] - at) * sign);
            kept.extend((here >= 0.0).then_some(from));
            if here.min(there) < 0.0 && here.max(there) > 0.0 {
                let mut meeting = from + (to - from) * (here / (here - there));
                meeting[axis] = at;
                kept.push(meeting);
            }
        }
        kept
    };
    loops.iter().map(of_loop).filter(|path| path.len() > 2).collect()
}

/// The part of the loops between each two of the rising `cuts`.
pub(super) fn slabs(loops: &[Loop], axis: usize, cuts: &[f64]) -> Vec<Vec<Loop>> {
    let last = cuts.len() - 1;
    let within = clip(&clip(loops, axis, cuts[0], 1.0), axis, cuts[last], -1.0);
    if last == 1 {
        return vec![within];
    }
    [&cuts[..=last / 2], &cuts[last / 2..]]
        .into_iter()
        .flat_map(|half| slabs(&within, axis, half))
        .collect()
}
