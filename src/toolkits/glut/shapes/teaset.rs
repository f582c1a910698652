//! The teapot, teacup and teaspoon, tessellated and centred as freeglut's are. Like GLUT's, they
//! are wound clockwise.

use std::sync::OnceLock;

use glam::{DVec2, DVec3};

use super::{Pen, Style};
use crate::context::Result;
use crate::pipeline::geometry::Primitive;

/// The control points of a patch.
type Net = [[DVec3; 4]; 4];

/// The position for size 1, the normal and the texture coordinates, over a square grid.
type PatchMesh = Vec<Vec<(DVec3, DVec3, DVec2)>>;

/// A point on a cubic Bézier curve, and its tangent.
fn bezier([a, b, c, d]: [DVec3; 4], t: f64) -> [DVec3; 2] {
    let (from, to) = (a.lerp(b, t).lerp(b.lerp(c, t), t), b.lerp(c, t).lerp(c.lerp(d, t), t));
    [from.lerp(to, t), to - from]
}

/// A model made of bicubic Bézier patches.
pub(crate) struct Tableware {
    text: &'static str,
    /// The height in `text` that is drawn at the origin.
    middle: f64,
    /// The length at which a unit of `text` is drawn, for size 1.
    scale: f64,
    solid: OnceLock<Vec<PatchMesh>>,
    wire: OnceLock<Vec<PatchMesh>>,
}

pub(crate) static TEAPOT: Tableware =
    Tableware::new(include_str!("../data/teapot.txt"), 1.575, 0.5);
pub(crate) static TEACUP: Tableware =
    Tableware::new(include_str!("../data/teacup.txt"), 1.5121, 0.2);
pub(crate) static TEASPOON: Tableware =
    Tableware::new(include_str!("../data/teaspoon.txt"), -0.0315, 0.2);

impl Tableware {
    const fn new(text: &'static str, middle: f64, scale: f64) -> Self {
        Self { text, middle, scale, solid: OnceLock::new(), wire: OnceLock::new() }
    }

    pub fn draw(&self, pen: &mut Pen, size: f64) -> Result {
        let point = |&(position, normal, _): &(DVec3, DVec3, DVec2)| (position * size, normal);
        if pen.style == Style::Wire {
            let patches = self.wire.get_or_init(|| self.tessellate(9));
            for patch in patches {
                for column in 0..patch.len() {
                    pen.draw(Primitive::LineStrip, patch.iter().map(|row| point(&row[column])))?;
                }
            }
            let mut rows = patches.iter().flatten();
            return rows.try_for_each(|row| pen.draw(Primitive::LineStrip, row.iter().map(point)));
        }
        let patches = self.solid.get_or_init(|| self.tessellate(7));
        for rows in patches.iter().flat_map(|patch| patch.windows(2)) {
            // Saying the first vertex twice gives the strip both freeglut's diagonals and its winding.
            let strip = rows[1].iter().zip(&rows[0]).flat_map(|(far, near)| [far, near]);
            let points = rows[1][..1].iter().chain(strip);
            pen.draw_textured(Primitive::TriangleStrip, points.map(|it| (point(it), Some(it.2))))?;
        }
        Ok(())
    }

    fn tessellate(&self, steps: u8) -> Vec<PatchMesh> {
        let mut nets = Vec::new();
        for line in self.text.lines().filter(|line| !line.starts_with('#')) {
            let numbers: Vec<f64> =
                line.split_whitespace().filter_map(|word| word.parse().ok()).collect();
            let net: Net = std::array::from_fn(|u| {
                std::array::from_fn(|v| DVec3::from_slice(&numbers[12 * u + 3 * v..]))
            });
            let turn = |net: &Net| Some(net.map(|row| row.map(|p| DVec3::new(-p.y, p.x, p.z))));
            match line.split(' ').next() {
                Some("spoon") => nets.push(net),
                Some("handle" | "spout") => {
                    let [a, b, c, d] = net.map(|row| row.map(|p| DVec3::new(p.x, -p.y, p.z)));
                    nets.extend([net, [d, c, b, a]]);
                }
                _ => nets.extend(std::iter::successors(Some(net), turn).take(4)),
            }
        }
        nets.into_iter().map(|net| self.evaluate(net, steps)).collect()
    }

    fn evaluate(&self, net: Net, steps: u8) -> PatchMesh {
        let at = |u: f64, v: f64| {
            let rows = net.map(|row| bezier(row, v));
            let [position, along_u] = bezier(rows.map(|row| row[0]), u);
            let [along_v, _] = bezier(rows.map(|row| row[1]), u);
            (position, along_v.cross(along_u))
        };
        let point = |u: f64, v: f64| {
            // At a pole the tangents vanish, so the normal is taken from just beside it.
            let inside = |t: f64| t.clamp(1e-6, 1.0 - 1e-6);
            let (position, normal) = (at(u, v).0, at(inside(u), inside(v)).1.normalize_or_zero());
            let upright = |p: DVec3| DVec3::new(p.x, p.z, -p.y);
            (
                upright(position - self.middle * DVec3::Z) * self.scale,
                upright(normal),
                DVec2::new(u, v),
            )
        };
        let shares = || (0..=steps).map(|step| f64::from(step) / f64::from(steps));
        shares().map(|u| shares().map(|v| point(u, v)).collect()).collect()
    }
}
