//! How finely a patch is sampled. Bounds on its derivatives give a step that keeps within the
//! tolerance (Filip, Magedson and Markot, "Surface algorithms using bounds on derivatives").

use glam::{DMat4, DVec2, DVec4, Vec2};

use super::bezier::BezierPatch;
use super::properties::{Properties, Sampling};

/// How many steps a whole patch needs, not yet rounded.
#[derive(Clone, Copy)]
pub(super) struct Rates {
    /// Along u and v.
    pub inner: DVec2,
    /// Along each axis, at the start and the end of the other. A side's rate depends on that side
    /// alone, so that patches which share it agree.
    pub sides: [[f64; 2]; 2],
}

impl Rates {
    fn even(rates: DVec2) -> Self {
        Self { inner: rates, sides: [[rates.x; 2], [rates.y; 2]] }
    }
}

impl Properties {
    /// The patch where tolerances are measured. `None` if it passes through infinity there.
    fn measured(&self, patch: &BezierPatch) -> Option<BezierPatch> {
        if matches!(self.sampling, Sampling::ObjectPathLength | Sampling::ObjectParametricError) {
            return patch.projected();
        }
        let [_, _, width, height] = self.view.viewport.map(f64::from);
        let to_pixels = DMat4::from_diagonal(DVec4::new(width / 2.0, height / 2.0, 0.0, 1.0));
        patch.transformed(to_pixels * self.view.to_clip).projected()
    }

    /// The rates, within limits, of a curve or a patch whose parameters span `size`.
    pub(super) fn rates(
        &self,
        patch: &BezierPatch,
        size: DVec2,
        is_curve: bool,
        [least, most]: [f64; 2],
    ) -> Rates {
        let (steps, tolerance) = (Vec2::from(self.steps), f64::from(self.sampling_tolerance));
        let rates = match (self.sampling, self.measured(patch), is_curve) {
            (Sampling::DomainDistance, ..) => Rates::even((steps * size.as_vec2()).as_dvec2()),
            (Sampling::PathLength, Some(patch), _)
            | (Sampling::ObjectPathLength, Some(patch), false) => by_path_length(&patch, tolerance),
            (_, Some(patch), false) => by_error(&patch, size, self.parametric_tolerance.into()),
            // For curves, Mesa's GLU uses the sampling tolerance here, and has no object methods.
            (Sampling::ParametricError, Some(curve), true) => {
                Rates::even(DVec2::splat((bend(&curve, 0, 0) / (8.0 * tolerance)).sqrt()))
            }
            _ => Rates::even(steps.as_dvec2()),
        };
        let limit = |rate: f64| if rate > least { rate.min(most) } else { least };
        Rates { inner: rates.inner.map(limit), sides: rates.sides.map(|sides| sides.map(limit)) }
    }
}

/// A bound on a second derivative.
fn bend(patch: &BezierPatch, first: usize, second: usize) -> f64 {
    patch.derivative(first).derivative(second).bound()
}

fn side_rates(patch: &BezierPatch, rate: impl Fn(&BezierPatch) -> f64) -> [[f64; 2]; 2] {
    [0, 1].map(|axis| [false, true].map(|at_end| rate(&patch.side(axis, at_end))))
}

fn by_path_length(patch: &BezierPatch, tolerance: f64) -> Rates {
    let speeds = DVec2::from([0, 1].map(|axis| patch.derivative(axis).bound()));
    // The diagonal of a cell spends the tolerance on both axes.
    let share = if speeds.min_element() > 0.0 { tolerance / 2.0 } else { tolerance };
    Rates {
        inner: speeds / share,
        sides: side_rates(patch, |side| side.derivative(0).bound() / tolerance),
    }
}

/// With steps of a and b, the error is at most (a²·uu + 2ab·uv + b²·vv) / 8.
fn by_error(patch: &BezierPatch, size: DVec2, tolerance: f64) -> Rates {
    let [uu, uv, vv] = [bend(patch, 0, 0), bend(patch, 0, 1), bend(patch, 1, 1)];
    let alone = |bend: f64| bend / ((uv * uv + 8.0 * tolerance * bend).sqrt() - uv);
    let shared =
        |bend: f64, other: f64| ((bend + uv * (other / bend).sqrt()) / (4.0 * tolerance)).sqrt();
    // Mesa's GLU shares the error out in the units of the knots.
    let aspect = libm::pow(size.x / size.y, 4.0);
    // What is straight may be a rounding error short of it.
    let curved = |bend: f64| bend > 1e-9 * patch.bound();
    let inner = match [uu, vv].map(curved) {
        [true, true] => DVec2::new(shared(uu, vv * aspect), shared(vv, uu / aspect)),
        [true, false] => DVec2::new(alone(uu), 1.0),
        [false, true] => DVec2::new(1.0, alone(vv)),
        [false, false] => DVec2::splat((uv / (4.0 * tolerance)).sqrt()),
    };
    Rates { inner, sides: side_rates(patch, |side| (bend(side, 0, 0) / (2.0 * tolerance)).sqrt()) }
}
