//! The polygon tessellator (chapter 5 of GLU's specification).

use std::ops::Range;

use glam::{DVec2, DVec3};

use super::constants::*;
use super::planar::{Arrangement, Origin, loop_edges};
use super::{Error, Result, glu_enum};

glu_enum! {
    /// Which winding numbers are inside.
    WindingRule {
        #[default] Odd = GLU_TESS_WINDING_ODD,
        Nonzero = GLU_TESS_WINDING_NONZERO,
        Positive = GLU_TESS_WINDING_POSITIVE,
        Negative = GLU_TESS_WINDING_NEGATIVE,
        AbsGeqTwo = GLU_TESS_WINDING_ABS_GEQ_TWO,
    }
}

impl WindingRule {
    fn contains(self, winding: i32) -> bool {
        match self {
            Self::Odd => winding % 2 != 0,
            Self::Nonzero => winding != 0,
            Self::Positive => winding > 0,
            Self::Negative => winding < 0,
            Self::AbsGeqTwo => winding.abs() >= 2,
        }
    }
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Properties {
    pub rule: WindingRule,
    pub boundary_only: bool,
    /// The specification makes this a hint. It is kept, and not used.
    pub tolerance: f64,
    /// Zero asks for one to be computed.
    pub normal: DVec3,
}

impl Properties {
    pub fn set(&mut self, name: u32, value: f64) -> Result {
        match name {
            GLU_TESS_WINDING_RULE => self.rule = super::named(value)?,
            GLU_TESS_BOUNDARY_ONLY => self.boundary_only = value != 0.0,
            GLU_TESS_TOLERANCE if (0.0..=1.0).contains(&value) => self.tolerance = value,
            GLU_TESS_TOLERANCE => return Err(Error::InvalidValue),
            _ => return Err(Error::InvalidEnum),
        }
        Ok(())
    }

    pub fn get(&self, name: u32) -> Result<f64> {
        match name {
            GLU_TESS_WINDING_RULE => Ok((self.rule as u32).into()),
            GLU_TESS_BOUNDARY_ONLY => Ok(self.boundary_only.into()),
            GLU_TESS_TOLERANCE => Ok(self.tolerance),
            _ => Err(Error::InvalidEnum),
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
enum Stage {
    #[default]
    Idle,
    Polygon,
    Contour,
}

/// Gathers a polygon, call by call. It makes up for a missing call, and notes the error.
#[derive(Default)]
pub(crate) struct Tessellator<V> {
    pub properties: Properties,
    /// The errors that the program has yet to hear of.
    pub errors: Vec<Error>,
    stage: Stage,
    polygon: Polygon<V>,
}

/// Contours, whose vertices each carry a `V` of the program's.
#[derive(Default)]
pub(crate) struct Polygon<V> {
    positions: Vec<DVec3>,
    data: Vec<V>,
    contours: Vec<Range<usize>>,
}

impl<V: Default> Tessellator<V> {
    pub fn begin_polygon(&mut self) {
        self.abandon();
        self.stage = Stage::Polygon;
    }

    pub fn begin_contour(&mut self) {
        self.reach(Stage::Polygon);
        self.stage = Stage::Contour;
    }

    pub fn vertex(&mut self, position: DVec3, data: V) {
        self.reach(Stage::Contour);
        let clamped = position.map(|x| {
            if x.is_nan() { 0.0 } else { x.clamp(-GLU_TESS_MAX_COORD, GLU_TESS_MAX_COORD) }
        });
        if clamped != position {
            self.errors.push(Error::CoordTooLarge);
        }
        self.polygon.positions.push(clamped);
        self.polygon.data.push(data);
    }

    pub fn end_contour(&mut self) {
        self.reach(Stage::Contour);
        self.stage = Stage::Polygon;
        let Polygon { positions, data, contours } = &mut self.polygon;
        let start = contours.last().map_or(0, |contour| contour.end);
        if positions.len() >= start + 3 {
            contours.push(start..positions.len());
        } else {
            positions.truncate(start);
            data.truncate(start);
        }
    }

    pub fn end_polygon(&mut self) -> Polygon<V> {
        self.reach(Stage::Polygon);
        self.stage = Stage::Idle;
        std::mem::take(&mut self.polygon)
    }

    /// Drops any polygon that was begun.
    pub fn abandon(&mut self) {
        self.reach(Stage::Idle);
    }

    fn reach(&mut self, stage: Stage) {
        while self.stage != stage {
            let (error, step): (_, fn(&mut Self)) = match (self.stage, self.stage < stage) {
                (Stage::Idle, _) => (Error::MissingBeginPolygon, Self::begin_polygon),
                (Stage::Polygon, true) => (Error::MissingBeginContour, Self::begin_contour),
                (Stage::Polygon, false) => {
                    (Error::MissingEndPolygon, |this| drop(this.end_polygon()))
                }
                (Stage::Contour, _) => (Error::MissingEndContour, Self::end_contour),
            };
            self.errors.push(error);
            step(self);
        }
    }
}

/// A tessellated polygon. All runs anticlockwise about the normal, but for the loops around holes.
pub(crate) enum Tessellation<V> {
    /// Each corner says whether the edge that starts at it is on the boundary.
    Triangles(Vec<[(V, bool); 3]>),
    Loops(Vec<Vec<V>>),
}

/// Makes the data of a new vertex from its position, and from the data and weights of four others.
pub(crate) trait Combine<V>: FnMut(DVec3, [V; 4], [f64; 4]) -> Option<V> {}
impl<V, F: FnMut(DVec3, [V; 4], [f64; 4]) -> Option<V>> Combine<V> for F {}

impl<V: Copy> Polygon<V> {
    pub fn tessellate(
        &self,
        properties: Properties,
        combine: impl Combine<V>,
    ) -> Result<Tessellation<V>> {
        let points = self.project(properties.normal);
        let inside = |winding| properties.rule.contains(winding);
        if !properties.boundary_only && self.contours.len() == 1 && inside(1) && is_fan(&points) {
            let (data, last) = (&self.data, points.len() - 1);
            let blade =
                |i: usize| [(data[0], i == 1), (data[i], true), (data[i + 1], i + 1 == last)];
            return Ok(Tessellation::Triangles((1..last).map(blade).collect()));
        }

        let edges = Vec::from_iter(self.contours.iter().cloned().flat_map(loop_edges));
        let arrangement = Arrangement::new(&points, &edges)?;
        let (data, interior) =
            (self.vertex_data(&arrangement, combine)?, arrangement.interior(inside));
        Ok(if properties.boundary_only {
            let of_loop = |path: Vec<usize>| path.into_iter().map(|vertex| data[vertex]).collect();
            Tessellation::Loops(arrangement.loops(&interior).into_iter().map(of_loop).collect())
        } else {
            let corner = |edge: [usize; 2]| (data[edge[0]], interior.is_boundary(edge));
            let corners = |&[a, b, c]: &[usize; 3]| [[a, b], [b, c], [c, a]].map(corner);
            Tessellation::Triangles(interior.triangles.iter().map(corners).collect())
        })
    }

    /// Drops the axis nearest to the normal. A computed normal makes the total area positive.
    fn project(&self, normal: DVec3) -> Vec<DVec2> {
        let blades = self.contours.iter().flat_map(|contour| {
            let points = &self.positions[contour.clone()];
            points.windows(2).map(|pair| (pair[0] - points[0]).cross(pair[1] - points[0]))
        });
        let (size, facing) = if normal == DVec3::ZERO {
            (blades.clone().map(DVec3::abs).sum(), blades.sum())
        } else {
            (normal.abs(), normal)
        };
        let axis = size.max_position();
        let sign = if facing[axis] < 0.0 { -1.0 } else { 1.0 };
        let flat = |point: &DVec3| DVec2::new(point[(axis + 1) % 3], point[(axis + 2) % 3] * sign);
        self.positions.iter().map(flat).collect()
    }

    /// The data of each vertex of the arrangement.
    fn vertex_data(
        &self,
        arrangement: &Arrangement,
        mut combine: impl Combine<V>,
    ) -> Result<Vec<V>> {
        let of_origin = |origin: &Origin| match *origin {
            Origin::Given(given) => Ok(self.data[given]),
            Origin::Crossing(ends, weights) => {
                let position = (0..4).map(|end| self.positions[ends[end]] * weights[end]).sum();
                let data = ends.map(|end| self.data[end]);
                // A vertex that was meant to lie on an edge can overshoot it by a rounding error.
                let at_end = || (0..4).find(|&end| weights[end] > 0.5 - 1e-9).map(|end| data[end]);
                combine(position, data, weights).or_else(at_end).ok_or(Error::NeedCombineCallback)
            }
        };
        let mut data = arrangement.origins.iter().map(of_origin).collect::<Result<Vec<_>>>()?;
        for &(vertex, given) in &arrangement.repeats {
            let (kept, repeat) = (data[vertex], self.data[given]);
            let merged =
                combine(self.positions[given], [kept, repeat, kept, repeat], [0.5, 0.5, 0.0, 0.0]);
            data[vertex] = merged.unwrap_or(kept);
        }
        Ok(data)
    }
}

/// Whether, seen from the first point, the others run anticlockwise through less than a full turn.
/// Most polygons do, and need no sweep.
fn is_fan(points: &[DVec2]) -> bool {
    let side = |a: DVec2, b: DVec2| (a - points[0]).perp_dot(b - points[0]);
    let mut far_half = points[2..].iter().skip_while(|&&point| side(points[1], point) > 0.0);
    points[1..].windows(2).all(|pair| side(pair[0], pair[1]) > 0.0)
        && far_half.all(|&point| side(points[1], point) < 0.0)
}
