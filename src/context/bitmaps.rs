//! The raster position, and bitmaps drawn there (§2.13, §3.7).

use std::sync::Arc;

use glam::{Mat4, Vec3, Vec4};

use super::{Context, Dirty, Result, clamp_color};
use crate::geometry::{
    Attribute, Attributes, DrawState, GeometryState, Primitive, Transform, light_vertex,
};
use crate::lighting::Illumination;

#[derive(Clone, Copy)]
pub(super) struct RasterPosition {
    pub valid: bool,
    /// Its position is in window coordinates.
    pub values: Attributes,
    pub distance: f32,
}

impl Default for RasterPosition {
    fn default() -> Self {
        Self { valid: true, values: Attributes::default(), distance: 0.0 }
    }
}

pub(crate) struct Bitmap {
    /// The column and row of each bit that is set.
    pub pixels: Vec<[i32; 2]>,
    pub origin: [f32; 2],
    pub advance: [f32; 2],
}

impl Context {
    pub fn raster_pos(&mut self, position: [f32; 4]) -> Result {
        self.command(Dirty::empty(), move |gl| {
            let (geometry, modelview) = (gl.geometry_state(), gl.matrices.modelview.top);
            let eye = modelview * Vec4::from(position);
            let clip = gl.matrices.projection.top * eye;
            gl.raster_position.valid = clip.w > 0.0 && clip.abs().cmple(Vec4::splat(clip.w)).all();
            if !gl.raster_position.valid {
                return Ok(());
            }
            let (view, [near, far]) = (geometry.viewport, geometry.depth_range);
            let size = Vec3::new(view.width() as f32, view.height() as f32, far - near);
            let window = (clip.truncate() / clip.w + 1.0) / 2.0 * size
                + Vec3::new(view.x0 as f32, view.y0 as f32, near);
            let mut values = gl.current;
            values[Attribute::POSITION] = position;
            values[Attribute::COLOR] =
                clamp_color(match gl.lighting_state().map(Illumination::new) {
                    Some(lights) => light_vertex(
                        &lights,
                        &gl.lighting.materials[0],
                        modelview,
                        geometry.normalize,
                        &values,
                    ),
                    None => values[Attribute::COLOR],
                });
            values[Attribute::POSITION] = window.extend(clip.w).into();
            values[Attribute::TEXCOORD] =
                (geometry.texture_matrix * Vec4::from(values[Attribute::TEXCOORD])).into();
            gl.raster_position = RasterPosition { valid: true, values, distance: eye.z.abs() };
            Ok(())
        })
    }

    /// Each bit is drawn as a point, under a state that maps window coordinates to themselves.
    pub fn bitmap(&mut self, bitmap: Arc<Bitmap>) -> Result {
        /// So that a position meant to be whole, and rounded to just below, does not move a pixel.
        const SLACK: f32 = 1e-4;
        self.command(Dirty::STATE | Dirty::TRANSFORM, move |gl| {
            let RasterPosition { valid: true, values, distance } = gl.raster_position else {
                return Ok(());
            };
            let ([x, y, z, _], viewport) = (values[Attribute::POSITION], gl.framebuffer.bounds);
            let geometry = GeometryState {
                viewport,
                depth_range: [z; 2],
                bounds: gl.writable_bounds(),
                ..Default::default()
            };
            let scale =
                Vec3::new(2.0 / viewport.width() as f32, 2.0 / viewport.height() as f32, 0.0);
            let projection =
                Mat4::from_translation(Vec3::new(-1.0, -1.0, 0.0)) * Mat4::from_scale(scale);
            gl.renderer.set_state(DrawState::new(geometry, None, gl.fragment_state()));
            gl.renderer.set_transform(Transform { modelview: Mat4::IDENTITY, projection });
            gl.framebuffer.drawn = true;

            let [left, bottom] = [x - bitmap.origin[0], y - bitmap.origin[1]]
                .map(|corner| (corner + SLACK).floor() + 0.5);
            gl.renderer.begin(Primitive::Points);
            for &[column, row] in &bitmap.pixels {
                gl.renderer
                    .vertex([left + column as f32, bottom + row as f32, distance, 1.0], &values);
            }
            gl.renderer.end();
            gl.raster_position.values[Attribute::POSITION][..2]
                .copy_from_slice(&[x + bitmap.advance[0], y + bitmap.advance[1]]);
            Ok(())
        })
    }
}
