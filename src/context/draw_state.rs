//! Hands the state that has changed down to the renderer, before a draw.

use std::sync::Arc;

use super::{Context, Dirty, Result};
use crate::fragment::{FragmentState, TextureUnit};
use crate::geometry::{DrawState, GeometryState, PolygonMode, Transform};
use crate::gl::constants::*;
use crate::lighting::Lighting;

impl Context {
    #[inline]
    pub(super) fn prepare_to_draw(&mut self) -> Result {
        self.outside_primitive()?;
        self.framebuffer.drawn = true;
        if !self.dirty.is_empty() {
            self.hand_down();
        }
        Ok(())
    }

    fn hand_down(&mut self) {
        let dirty = std::mem::replace(&mut self.dirty, Dirty::empty());
        if dirty.contains(Dirty::TRANSFORM) {
            self.renderer.set_transform(Transform {
                modelview: self.matrices.modelview.top,
                projection: self.matrices.projection.top,
            });
        }
        if dirty.contains(Dirty::MATERIALS) {
            self.renderer.set_materials(&self.lighting.materials, false);
        }
        if dirty.contains(Dirty::STATE) {
            self.renderer.set_state(DrawState::new(
                self.geometry_state(),
                self.lighting_state(),
                self.fragment_state(),
            ));
        }
    }

    pub(super) fn geometry_state(&self) -> GeometryState {
        let (raster, enabled) = (&self.raster, self.enabled);
        let offset = |mode| {
            let capability = match mode {
                PolygonMode::Point => GL_POLYGON_OFFSET_POINT,
                PolygonMode::Line => GL_POLYGON_OFFSET_LINE,
                PolygonMode::Fill => GL_POLYGON_OFFSET_FILL,
            };
            enabled.has(capability).then_some(raster.offset)
        };
        GeometryState {
            bounds: self.writable_bounds(),
            // §2.11.3 allows rescaling to be done by normalising.
            normalize: enabled.has(GL_NORMALIZE) || enabled.has(GL_RESCALE_NORMAL),
            texture_matrix: self.matrices.texture.top,
            cull: enabled.has(GL_CULL_FACE).then_some(raster.cull_face),
            polygon_offset: raster.geometry.polygon_mode.map(offset),
            ..raster.geometry
        }
    }

    pub(super) fn lighting_state(&self) -> Option<Lighting> {
        let (state, enabled) = (&self.lighting, self.enabled);
        enabled.has(GL_LIGHTING).then(|| Lighting {
            lights: (GL_LIGHT0..)
                .zip(state.lights)
                .filter_map(|(name, light)| enabled.has(name).then_some(light))
                .collect(),
            ambient: state.ambient,
            local_viewer: state.local_viewer,
            two_sided: state.two_sided,
            color_material: enabled.has(GL_COLOR_MATERIAL).then_some(state.color_material),
        })
    }

    pub(super) fn fragment_state(&self) -> FragmentState {
        let (ops, enabled) = (&self.fragments, self.enabled);
        let texture = enabled.has(GL_TEXTURE_2D).then(|| self.textures.snapshot()).flatten();
        FragmentState {
            texture: texture
                .map(|texture| TextureUnit { texture: Arc::new(texture), env: self.textures.env }),
            fog: enabled.has(GL_FOG).then_some(ops.fog),
            alpha_test: enabled.has(GL_ALPHA_TEST).then_some(ops.alpha_test),
            depth: (enabled.has(GL_DEPTH_TEST) && self.framebuffer.visual.depth)
                .then_some(ops.depth),
            blend: enabled.has(GL_BLEND).then_some(ops.blend),
            masked_bits: ops.masked_bits(),
            forced_bits: self.framebuffer.forced_bits(),
        }
    }
}
