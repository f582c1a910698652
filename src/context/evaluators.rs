//! Evaluators (§5.1).

use std::sync::Arc;

use glam::{DVec4, Vec4};

use super::{Context, Dirty, Error, Result, Value};
use crate::gl::constants::*;
use crate::gl::{accept, check, require};
use crate::pipeline::geometry::{Attribute, PolygonMode, Primitive};

pub(super) const MAX_ORDER: usize = 30;

/// From `GL_MAP1_COLOR_4` to `GL_MAP1_VERTEX_4`: what each map gives, and its initial point. Of two
/// that give the same attribute, the later wins.
const KINDS: [(Attribute, &[f32]); 9] = [
    (Attribute::COLOR, &[1.0; 4]),
    (Attribute::INDEX, &[1.0]),
    (Attribute::NORMAL, &[0.0, 0.0, 1.0]),
    (Attribute::TEXCOORD, &[0.0]),
    (Attribute::TEXCOORD, &[0.0; 2]),
    (Attribute::TEXCOORD, &[0.0; 3]),
    (Attribute::TEXCOORD, &[0.0, 0.0, 0.0, 1.0]),
    (Attribute::POSITION, &[0.0; 3]),
    (Attribute::POSITION, &[0.0, 0.0, 0.0, 1.0]),
];
/// The first map of one and of two dimensions.
const FIRST_MAPS: [u32; 2] = [GL_MAP1_COLOR_4, GL_MAP2_COLOR_4];

/// A map of one dimension has order 1 in the other.
struct Map {
    orders: [usize; 2],
    domains: [[f32; 2]; 2],
    points: Vec<Vec4>,
}

/// The Bernstein polynomials of an order at `t`, and their derivatives.
fn basis(order: usize, t: f64) -> [[f64; MAX_ORDER]; 2] {
    let [mut values, mut slopes] = [[0.0; MAX_ORDER]; 2];
    values[0] = 1.0;
    for degree in 1..order {
        for i in (0..=degree).rev() {
            let before = if i > 0 { values[i - 1] } else { 0.0 };
            slopes[i] = degree as f64 * (before - values[i]);
            values[i] = t * before + (1.0 - t) * values[i];
        }
    }
    [values, slopes]
}

impl Map {
    fn initial(kind: usize) -> Self {
        Self { orders: [1; 2], domains: [[0.0, 1.0]; 2], points: vec![padded(KINDS[kind].1)] }
    }

    /// The value, and its derivatives in u and in v.
    fn evaluate(&self, at: [f32; 2]) -> [DVec4; 3] {
        let [[u, du], [v, dv]] = [0, 1].map(|axis| {
            let [start, end] = self.domains[axis].map(f64::from);
            basis(self.orders[axis], (f64::from(at[axis]) - start) / (end - start))
        });
        let mut sums = [DVec4::ZERO; 3];
        for (i, row) in self.points.chunks(self.orders[1]).enumerate() {
            let along = |weights: &[f64]| {
                row.iter()
                    .zip(weights)
                    .map(|(point, weight)| point.as_dvec4() * weight)
                    .sum::<DVec4>()
            };
            let value = along(&v);
            sums = [sums[0] + value * u[i], sums[1] + value * du[i], sums[2] + along(&dv) * u[i]];
        }
        sums
    }
}

fn padded(components: &[f32]) -> Vec4 {
    let mut point = Vec4::W;
    point.as_mut()[..components.len()].copy_from_slice(components);
    point
}

/// One axis of a grid.
#[derive(Clone, Copy)]
pub(crate) struct GridAxis {
    pub steps: i32,
    pub domain: [f32; 2],
}

impl GridAxis {
    fn at(self, step: i32) -> f32 {
        let Self { steps, domain: [start, end] } = self;
        if step == steps { end } else { start + step as f32 * ((end - start) / steps as f32) }
    }
}

/// For one and for two dimensions.
pub(super) type Grids = [[GridAxis; 2]; 2];

pub(super) struct Evaluators {
    maps: [[Option<Arc<Map>>; KINDS.len()]; 2],
    pub grids: Grids,
}

impl Default for Evaluators {
    fn default() -> Self {
        Self {
            maps: Default::default(),
            grids: [[GridAxis { steps: 1, domain: [0.0, 1.0] }; 2]; 2],
        }
    }
}

/// The dimensions, less one, and the kind of a map.
fn find_map(target: u32) -> Result<(usize, usize)> {
    let kinds = FIRST_MAPS.map(|first| target.wrapping_sub(first) as usize);
    kinds
        .into_iter()
        .enumerate()
        .find(|&(_, kind)| kind < KINDS.len())
        .ok_or(Error::InvalidEnum(target))
}

impl Context {
    /// Each axis has its domain, stride and order. `number` reads the program's points.
    pub fn map(
        &mut self,
        target: u32,
        axes: &[([f32; 2], i32, i32)],
        number: impl Fn(usize) -> Result<f32>,
    ) -> Result {
        let (set, kind) = find_map(target)?;
        accept(set + 1 == axes.len(), target)?;
        let (components, mut map, mut strides) = (KINDS[kind].1.len(), Map::initial(kind), [0; 2]);
        for (axis, &(domain, stride, order)) in axes.iter().enumerate() {
            check(domain[0] != domain[1], "the ends of a domain must differ")?;
            check((1..=MAX_ORDER as i32).contains(&order), "the order must be from 1 to 30")?;
            check(
                stride >= components as i32,
                "the stride must be at least the numbers in a point",
            )?;
            map.domains[axis] = domain;
            map.orders[axis] = order as usize;
            strides[axis] = stride as usize;
        }
        let point = |index: usize| {
            let start = index / map.orders[1] * strides[0] + index % map.orders[1] * strides[1];
            let numbers = (start..start + components).map(&number).collect::<Result<Vec<_>>>()?;
            Ok(padded(&numbers))
        };
        map.points = (0..map.orders[0] * map.orders[1]).map(point).collect::<Result<_>>()?;
        let map = Arc::new(map);
        self.command(Dirty::empty(), move |gl| {
            require(gl.textures.active == 0, "the active texture unit must be the first")?;
            gl.evaluators.maps[set][kind] = Some(map.clone());
            Ok(())
        })
    }

    pub fn get_map(&self, target: u32, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        let (set, kind) = find_map(target)?;
        let map =
            self.evaluators.maps[set][kind].clone().unwrap_or_else(|| Map::initial(kind).into());
        Ok(match name {
            GL_ORDER => Value::numbers(&map.orders.map(|order| order as u32)[..=set]),
            GL_DOMAIN => Value::numbers(map.domains[..=set].as_flattened()),
            GL_COEFF => {
                let components =
                    |point: &Vec4| point.to_array().into_iter().take(KINDS[kind].1.len());
                Value::numbers(&map.points.iter().flat_map(components).collect::<Vec<_>>())
            }
            _ => return Err(Error::InvalidEnum(name)),
        })
    }

    pub fn map_grid<const N: usize>(&mut self, axes: [GridAxis; N]) -> Result {
        check(axes.iter().all(|axis| axis.steps > 0), "a grid must have a step")?;
        self.store(Dirty::empty(), move |gl| gl.evaluators.grids[N - 1][..N].copy_from_slice(&axes))
    }

    pub fn eval_coord(&mut self, at: &[f32]) -> Result {
        let (set, at) = (at.len() - 1, [at[0], at[at.len() - 1]]);
        self.listable(move |gl| {
            gl.evaluate(set, at);
            Ok(())
        })
    }

    pub fn eval_point(&mut self, steps: &[i32]) -> Result {
        let (set, steps) = (steps.len() - 1, [steps[0], steps[steps.len() - 1]]);
        self.listable(move |gl| {
            gl.evaluate_on_grid(set, steps);
            Ok(())
        })
    }

    fn evaluate_on_grid(&mut self, set: usize, [i, j]: [i32; 2]) {
        let [u, v] = self.evaluators.grids[set];
        self.evaluate(set, [u.at(i), v.at(j)]);
    }

    /// Issues a vertex, and leaves the current values as they are.
    fn evaluate(&mut self, set: usize, at: [f32; 2]) {
        let (mut values, mut position) = (self.current, None);
        for kind in self.enabled.pick(FIRST_MAPS[set], &[0, 1, 2, 3, 4, 5, 6, 7, 8]) {
            let (attribute, _) = KINDS[kind];
            let result = match &self.evaluators.maps[set][kind] {
                Some(map) => map.evaluate(at),
                None => Map::initial(kind).evaluate(at),
            };
            values[attribute] = result[0].as_vec4().into();
            position = (attribute == Attribute::POSITION).then_some(result);
        }
        let Some([point, along_u, along_v]) = position.filter(|_| self.in_primitive) else {
            return;
        };
        if set == 1 && self.enabled.has(GL_AUTO_NORMAL) {
            let [u, v] = [along_u, along_v]
                .map(|slope| slope.truncate() * point.w - point.truncate() * slope.w);
            values[Attribute::NORMAL] = u.cross(v).normalize_or_zero().as_vec3().extend(1.0).into();
        }
        self.renderer.vertex(values[Attribute::POSITION], &values);
    }

    /// `ranges` has the first and the last step along each axis.
    pub fn eval_mesh<const N: usize>(
        &mut self,
        mode: PolygonMode,
        ranges: [[i32; 2]; N],
    ) -> Result {
        /// More points than this, which would take minutes, are refused.
        const MOST: f64 = (1 << 24) as f64;
        accept(N == 2 || mode != PolygonMode::Fill, mode as u32)?;
        let counts =
            ranges.map(|[first, last]| (f64::from(last) - f64::from(first) + 1.0).max(1.0));
        if counts.iter().product::<f64>() > MOST {
            return Err(Error::OutOfMemory);
        }
        let ([i0, i1], [j0, j1]) = (ranges[0], if N == 2 { ranges[N - 1] } else { [0; 2] });
        self.command(Dirty::empty(), move |gl| {
            let mut draw = |primitive, steps: &mut dyn Iterator<Item = [i32; 2]>| {
                gl.run_begin(primitive)?;
                steps.for_each(|steps| gl.evaluate_on_grid(N - 1, steps));
                gl.run_end()
            };
            let row = |j| (i0..=i1).map(move |i| [i, j]);
            match mode {
                PolygonMode::Point => draw(Primitive::Points, &mut (j0..=j1).flat_map(row)),
                PolygonMode::Line => {
                    (j0..=j1).try_for_each(|j| draw(Primitive::LineStrip, &mut row(j)))?;
                    (i0..=i1).filter(|_| N == 2).try_for_each(|i| {
                        draw(Primitive::LineStrip, &mut (j0..=j1).map(|j| [i, j]))
                    })
                }
                // The specification has quads. Mesa's triangles are what programs are used to.
                PolygonMode::Fill => (j0..j1).try_for_each(|j| {
                    draw(
                        Primitive::TriangleStrip,
                        &mut row(j).flat_map(|[i, j]| [[i, j], [i, j + 1]]),
                    )
                }),
            }
        })
    }
}
