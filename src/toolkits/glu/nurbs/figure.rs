//! A whole curve or surface, and its cutting into pieces.

use glam::DVec2;

use super::grid::{Bounds, Grid, divide, extent, fill_patch, sides};
use super::piece::{Mesh, Piece};
use super::properties::{Display, Properties, Sampling};
use super::sampling::Rates;
use super::spline::{Quantity, Spline, breakpoints};
use super::trim::{TrimCurve, polygons, slabs};
use super::trimmed::Trimmed;
use crate::pipeline::geometry::Primitive;
use crate::toolkits::glu::{Error, Result};

/// Sampling stays within these limits, whatever the tolerance: the segments of a curve, the cells of
/// a surface, and the steps across one patch.
const MAX_SEGMENTS: usize = 1 << 16;
const MAX_CELLS: usize = 1 << 20;
const MAX_STEPS: usize = 400;

pub(crate) struct Figure {
    pub properties: Properties,
    pub(super) is_curve: bool,
    /// At most one of each quantity.
    maps: Vec<Spline>,
    pub(super) trims: Vec<Vec<TrimCurve>>,
}

/// The rectangles between the breakpoints of u and v.
fn rectangles([u, v]: &[Vec<f64>; 2]) -> impl Iterator<Item = Bounds> {
    u.windows(2)
        .flat_map(|u| v.windows(2).map(move |v| [0, 1].map(|end| DVec2::new(u[end], v[end]))))
}

impl Figure {
    pub(super) fn new(is_curve: bool) -> Self {
        Self { properties: Properties::default(), is_curve, maps: Vec::new(), trims: Vec::new() }
    }

    /// Of two maps of one quantity, the first counts.
    pub(super) fn add(&mut self, map: Spline) -> Result {
        match map.target.quantity {
            Quantity::Trim => return Err(Error::UnknownType),
            quantity if self.map(quantity).is_none() => self.maps.push(map),
            _ => {}
        }
        Ok(())
    }

    fn map(&self, quantity: Quantity) -> Option<&Spline> {
        self.maps.iter().find(|map| map.target.quantity == quantity)
    }

    /// Hands over a piece for each patch that is neither culled nor trimmed away.
    pub fn pieces(&self, mut each: impl FnMut(&Piece)) -> Result {
        let geometry = self.map(Quantity::Position).ok_or(Error::Geometry)?;
        let knots = [0, 1].map(|axis| breakpoints(&self.maps, axis));
        let patches = knots.iter().map(|knots| knots.len().saturating_sub(1)).product();
        match patches {
            0 if self.is_curve => return Err(Error::CurveDomain),
            0 => return Err(Error::SurfaceDomain),
            1..=MAX_CELLS => {}
            _ => return Err(Error::OutOfMemory),
        }

        let Properties { culling, view, .. } = self.properties;
        let most = if self.is_curve {
            MAX_SEGMENTS / patches
        } else {
            (MAX_CELLS / patches).isqrt().min(MAX_STEPS)
        };
        // As in Mesa's GLU, only a curve with no other map may cross a span in a single step.
        let least = if self.is_curve && self.maps.len() == 1 { 0.0 } else { 1.0 };
        let rates = |bounds: Bounds| {
            let (patch, size, most) =
                (geometry.patch(bounds), bounds[1] - bounds[0], most.max(1) as f64);
            (!culling || !patch.transformed(view.to_clip).is_outside())
                .then(|| self.properties.rates(&patch, size, self.is_curve, [least, most]))
        };
        let mut emit = |bounds: Bounds, mesh: Mesh| {
            if !mesh.is_empty() {
                let maps = self.maps.iter().map(|map| (map.target, map.patch(bounds))).collect();
                each(&Piece { is_curve: self.is_curve, bounds, maps, mesh });
            }
        };
        if self.trims.is_empty() {
            for bounds in rectangles(&knots) {
                emit(
                    bounds,
                    rates(bounds).map(|rates| self.whole(bounds, rates)).unwrap_or_default(),
                );
            }
            return Ok(());
        }

        let all = Vec::from_iter(rectangles(&knots).map(|bounds| (bounds, rates(bounds))));
        let (loops, outcome) = polygons(&self.trims, trim_step(&knots, &all))?;
        let extent = extent(loops.iter().flatten().copied());
        let parts =
            slabs(&loops, 0, &knots[0]).into_iter().flat_map(|column| slabs(&column, 1, &knots[1]));
        for (&(bounds, rates), loops) in all.iter().zip(parts) {
            let (Some(rates), mut mesh) = (rates, Mesh::default()) else { continue };
            let trimmed = Trimmed { loops: &loops, bounds, rates, extent };
            match self.properties.display {
                Display::OutlinePatch => trimmed.outline(&mut mesh)?,
                Display::Fill | Display::OutlinePolygon => trimmed.fill(&mut mesh)?,
            }
            emit(bounds, mesh);
        }
        outcome
    }

    /// The mesh of a patch that is not trimmed.
    fn whole(&self, bounds @ [least, most]: Bounds, rates: Rates) -> Mesh {
        let mut mesh = Mesh::default();
        if self.is_curve {
            mesh.add(
                Primitive::LineStrip,
                divide(least, least.with_x(most.x), rates.inner.x as usize + 1),
            );
        } else if self.properties.display == Display::OutlinePatch {
            sides(bounds, rates)
                .into_iter()
                .flatten()
                .for_each(|side| mesh.add(Primitive::LineStrip, side));
        } else if self.properties.sampling == Sampling::DomainDistance {
            Grid { bounds, cells: rates.inner.to_array().map(|rate| rate as usize) }
                .fill(0, &mut mesh);
        } else {
            fill_patch(bounds, rates, &mut mesh);
        }
        mesh
    }
}

/// The step for trimming curves: that of the finest patch, and never much of the whole surface.
fn trim_step(knots: &[Vec<f64>; 2], patches: &[(Bounds, Option<Rates>)]) -> f64 {
    let whole = knots.iter().map(|knots| 0.4 * (knots[knots.len() - 1] - knots[0]));
    let steps = patches.iter().filter_map(|&([least, most], rates)| {
        Some(((most - least).max(DVec2::ONE) / rates?.inner).min_element())
    });
    whole.chain(steps).fold(f64::MAX, f64::min)
}
