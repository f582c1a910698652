//! `ferroglCallListDisplaced`.

use glam::Vec2;

use super::lists::Op;
use super::{Context, Dirty, Error, Result};
use crate::gl::check;
use crate::pipeline::geometry::{Attribute, Attributes, Primitive, displace, triangulate};
use crate::pipeline::texture::{TextureTarget, Wrap};
use crate::pixels::Image;

const MOST_SUBDIVISIONS: i32 = 256;
const MOST_TRIANGLES: usize = 1 << 22;

/// The red of an image, filtered linearly.
fn red_at(image: &Image, wrap: [Wrap; 3], at: Vec2) -> f32 {
    let [(columns, across), (rows, up)] = [0, 1].map(|axis| {
        let size = image.size()[axis] as i64;
        let place = f64::from(at[axis]) * size as f64 - 0.5;
        let inside = |index: i64| match (wrap[axis], index.rem_euclid(2 * size)) {
            (Wrap::Repeat, folded) => folded % size,
            (Wrap::MirroredRepeat, folded) => folded.min(2 * size - 1 - folded),
            _ => index.clamp(0, size - 1),
        };
        let neighbours = [0.0, 1.0].map(|step| inside((place.floor() + step) as i64) as usize);
        (neighbours, (place - place.floor()) as f32)
    });
    let mix = |[a, b]: [f32; 2], share: f32| a + (b - a) * share;
    let red = |x: usize, y: usize| f32::from(image.row(y, 0)[x] as u8) / 255.0;
    mix(rows.map(|y| mix(columns.map(|x| red(x, y)), across)), up)
}

impl Context {
    /// Draws the polygons of a list, with each side cut in `subdivisions`, and each vertex moved along
    /// its normal by `height` times the red of the texture `heights`, or of the active unit's.
    pub fn call_list_displaced(
        &mut self,
        name: u32,
        heights: Option<u32>,
        height: f32,
        subdivisions: i32,
    ) -> Result {
        check(
            (1..=MOST_SUBDIVISIONS).contains(&subdivisions),
            "the subdivisions must be from 1 to 256",
        )?;
        self.command(Dirty::empty(), move |gl| {
            let named = heights.and_then(|name| gl.shared.textures.get(name));
            let texture =
                named.as_ref().unwrap_or(gl.textures.bound(TextureTarget::D2)).lock().snapshot();
            let texture = texture.map_err(|_| {
                Error::InvalidOperation("a complete 2D texture must be bound, to give the heights")
            })?;
            let (triangles, parts) = (gl.triangles_of(name)?, subdivisions as usize);
            check(
                triangles.len() * parts * parts <= MOST_TRIANGLES,
                "the result must have at most 4,194,304 triangles",
            )?;
            gl.run_begin(Primitive::Triangles)?;
            let lift = |at| height * red_at(&texture.images[0], texture.sampler.wrap, at);
            displace(&triangles, parts, Attribute::texcoord(gl.textures.active), lift, |vertex| {
                gl.renderer.vertex(vertex[Attribute::POSITION], vertex)
            });
            gl.run_end()
        })
    }

    fn triangles_of(&self, list: u32) -> Result<Vec<[Attributes; 3]>> {
        const ONLY_VERTICES: &str = "the list must hold nothing but vertices and their attributes";
        let ops = self.shared.lists.lock().get(&list).cloned();
        let (mut current, mut primitive) = (self.current, Primitive::Points);
        let (mut vertices, mut triangles) = (Vec::new(), Vec::new());
        let mut run = |op: &Op| {
            match *op {
                Op::Begin(begun) => (primitive, vertices) = (begun, Vec::new()),
                Op::Attribute(attribute, value) => {
                    current[attribute] = value;
                    if attribute == Attribute::POSITION {
                        vertices.push(current);
                    }
                }
                Op::End => {
                    for corners in triangulate(primitive, vertices.len()) {
                        triangles.push(corners.map(|corner| vertices[corner as usize]));
                    }
                }
                _ => return Err(Error::InvalidOperation(ONLY_VERTICES)),
            }
            Ok(())
        };
        for op in ops.iter().flat_map(|ops| ops.iter()) {
            match op {
                Op::Mesh(mesh) => mesh.ops().try_for_each(|op| run(&op))?,
                op => run(op)?,
            }
        }
        Ok(triangles)
    }
}
