//! The teapot, tessellated and centred as freeglut's is. Like GLUT's, it is wound clockwise.

use std::sync::LazyLock;

use glam::{DVec2, DVec3};

use super::shapes::Style;
use crate::context::{Context, Result};
use crate::geometry::{Attribute, Primitive};

/// The position for size 1, the normal and the texture coordinates, over a square grid.
type Patch = Vec<Vec<(DVec3, DVec3, DVec2)>>;

/// A point on a cubic Bézier curve, and its tangent.
fn bezier([a, b, c, d]: [DVec3; 4], t: f64) -> [DVec3; 2] {
    let (from, to) = (a.lerp(b, t).lerp(b.lerp(c, t), t), b.lerp(c, t).lerp(c.lerp(d, t), t));
    [from.lerp(to, t), to - from]
}

fn evaluate(net: [[DVec3; 4]; 4], steps: u8) -> Patch {
    let at = |u: f64, v: f64| {
        let rows = net.map(|row| bezier(row, v));
        let ([position, along_u], [along_v, _]) =
            (bezier(rows.map(|row| row[0]), u), bezier(rows.map(|row| row[1]), u));
        (position, along_v.cross(along_u))
    };
    let point = |u: f64, v: f64| {
        // At a pole the tangents vanish, so the normal is taken from just beside it.
        let (position, normal) = (at(u, v).0, at(u.max(1e-6), v).1.normalize_or_zero());
        let upright = |p: DVec3| DVec3::new(p.x, p.z, -p.y);
        (upright(position - 1.575 * DVec3::Z) / 2.0, upright(normal), DVec2::new(u, v))
    };
    let shares = || (0..=steps).map(|step| f64::from(step) / f64::from(steps));
    shares().map(|u| shares().map(|v| point(u, v)).collect()).collect()
}

fn tessellate(steps: u8) -> Vec<Patch> {
    let mut patches = Vec::new();
    for line in include_str!("data/teapot.txt").lines().filter(|line| !line.starts_with('#')) {
        let numbers: Vec<f64> =
            line.split_whitespace().filter_map(|word| word.parse().ok()).collect();
        let mut net: [[DVec3; 4]; 4] = std::array::from_fn(|u| {
            std::array::from_fn(|v| DVec3::from_slice(&numbers[12 * u + 3 * v..]))
        });
        if line.starts_with("handle") || line.starts_with("spout") {
            let mirrored = net.map(|[a, b, c, d]| [d, c, b, a].map(|p| DVec3::new(p.x, -p.y, p.z)));
            patches.extend([evaluate(net, steps), evaluate(mirrored, steps)]);
        } else {
            for _ in 0..4 {
                patches.push(evaluate(net, steps));
                net = net.map(|row| row.map(|p| DVec3::new(-p.y, p.x, p.z)));
            }
        }
    }
    patches
}

pub(crate) fn teapot(gl: &mut Context, style: Style, size: f64) -> Result {
    static SOLID: LazyLock<Vec<Patch>> = LazyLock::new(|| tessellate(7));
    static WIRE: LazyLock<Vec<Patch>> = LazyLock::new(|| tessellate(9));
    let mut draw = |primitive, points: &mut dyn Iterator<Item = (DVec3, DVec3, DVec2)>| {
        gl.begin(primitive)?;
        for (position, normal, coords) in points {
            gl.attribute(Attribute::TEXCOORD, [coords.x as f32, coords.y as f32, 0.0, 1.0]);
            gl.surface_point(position * size, normal);
        }
        gl.end()
    };
    for patch in if style == Style::Solid { &*SOLID } else { &*WIRE } {
        for (index, row) in patch.iter().enumerate() {
            if style == Style::Wire {
                draw(Primitive::LineStrip, &mut row.iter().copied())?;
                draw(Primitive::LineStrip, &mut patch.iter().map(|row| row[index]))?;
            } else if let Some(next) = patch.get(index + 1) {
                draw(
                    Primitive::TriangleStrip,
                    &mut row.iter().zip(next).flat_map(|(&a, &b)| [a, b]),
                )?;
            }
        }
    }
    Ok(())
}
