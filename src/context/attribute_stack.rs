//! The two attribute stacks (§6.1.14). A push saves everything that is cheap to save, and a pop
//! restores the groups that the push named.

use super::arrays::Arrays;
use super::buffers::Binding;
use super::capabilities::Enabled;
use super::evaluators::Grids;
use super::fragments::FragmentOps;
use super::image_state::SavedImages;
use super::lighting::LightingState;
use super::matrices::MatrixMode;
use super::rasterization::RasterState;
use super::{Context, Dirty, Error, Result};
use crate::gl::constants::*;
use crate::pipeline::geometry::Attributes;
use crate::pixels::PixelStore;

pub(super) const ATTRIB_STACK_DEPTH: usize = 16;

#[derive(Default)]
pub(super) struct Stacks {
    pub server: Vec<Saved>,
    pub client: Vec<SavedClient>,
}

pub(super) struct Saved {
    groups: u32,
    enabled: Enabled,
    current: Attributes,
    lighting: LightingState,
    raster: RasterState,
    fragments: FragmentOps,
    images: SavedImages,
    grids: Grids,
    matrix_mode: MatrixMode,
    list_base: u32,
}

pub(super) struct SavedClient {
    groups: u32,
    stores: [PixelStore; 2],
    /// The array buffer, the pack buffer and the unpack buffer.
    buffers: [Binding; 3],
    arrays: Arrays,
}

impl Context {
    fn save(&self, groups: u32) -> Saved {
        Saved {
            groups,
            enabled: self.enabled,
            current: self.current,
            lighting: self.lighting.clone(),
            raster: self.raster.clone(),
            fragments: self.fragments.clone(),
            images: self.save_images(groups),
            grids: self.evaluators.grids,
            matrix_mode: self.matrices.mode,
            list_base: self.lists.base,
        }
    }

    fn restore(&mut self, old: Saved) {
        self.track_color();
        self.dirty |= Dirty::STATE | Dirty::MATERIALS;
        if old.enabled.has(FERROGL_RAY_TRACING) {
            self.dirty |= Dirty::TARGET;
        }
        self.enabled.restore(&old.enabled, old.groups);
        // Each field goes back to the one of its own name, or to the one after `=>`.
        macro_rules! restore {
            ($($group:ident: $($($field:ident).+ $(=> $($to:ident).+)?),+;)*) => {$(
                if old.groups & $group != 0 {
                    $(restore!(@field $($field).+ $(=> $($to).+)?);)+
                }
            )*};
            (@field $($field:ident).+) => { self.$($field).+ = old.$($field).+ };
            (@field $field:ident => $($to:ident).+) => { self.$($to).+ = old.$field };
        }
        restore! {
            GL_CURRENT_BIT: current;
            GL_POINT_BIT: raster.point, raster.sprite_units, raster.sprite_origin;
            GL_LINE_BIT: raster.line_width, raster.line_stipple;
            GL_POLYGON_BIT: raster.front, raster.cull_face, raster.polygon_mode, raster.offset;
            GL_POLYGON_STIPPLE_BIT: raster.polygon_stipple;
            GL_LIGHTING_BIT: lighting, raster.shade_model, raster.provoking_vertex,
                fragments.clamp.vertex;
            GL_FOG_BIT: fragments.fog, fragments.fog_color, fragments.fog_index,
                fragments.fog_source;
            GL_DEPTH_BUFFER_BIT: fragments.depth, fragments.clear.depth;
            GL_ACCUM_BUFFER_BIT: fragments.clear.accumulation;
            GL_STENCIL_BUFFER_BIT: fragments.stencil, fragments.stencil_face,
                fragments.clear.stencil;
            GL_VIEWPORT_BIT: raster.viewport, raster.depth_range;
            GL_TRANSFORM_BIT: matrix_mode => matrices.mode, raster.clip_planes;
            GL_COLOR_BUFFER_BIT: fragments.alpha_test, fragments.alpha_reference, fragments.blend,
                fragments.blend_color, fragments.logic_op, fragments.color_masks,
                fragments.index_mask, fragments.clear.color, fragments.clear.index,
                fragments.clamp.fragment, fragments.clamp.read;
            GL_HINT_BIT: raster.hints;
            GL_EVAL_BIT: grids => evaluators.grids;
            GL_LIST_BIT: list_base => lists.base;
            GL_SCISSOR_BIT: fragments.scissor;
            GL_MULTISAMPLE_BIT: fragments.sample_coverage, fragments.sample_mask;
        }
        self.restore_images(old.images, old.groups);
    }

    /// Takes these attribute groups from another context.
    pub fn copy_state(&mut self, from: &Self, groups: u32) {
        self.restore(from.save(groups));
    }

    pub fn push_attrib(&mut self, groups: u32) -> Result {
        self.command(Dirty::empty(), move |gl| {
            if gl.stacks.server.len() == ATTRIB_STACK_DEPTH {
                return Err(Error::StackOverflow("attribute"));
            }
            gl.track_color();
            gl.stacks.server.push(gl.save(groups));
            Ok(())
        })
    }

    pub fn pop_attrib(&mut self) -> Result {
        self.command(Dirty::empty(), |gl| {
            let old = gl.stacks.server.pop().ok_or(Error::StackUnderflow("attribute"))?;
            gl.restore(old);
            Ok(())
        })
    }

    pub fn push_client_attrib(&mut self, groups: u32) -> Result {
        self.outside_primitive()?;
        if self.stacks.client.len() == ATTRIB_STACK_DEPTH {
            return Err(Error::StackOverflow("client attribute"));
        }
        let stores = self.pixels.stores;
        let buffers =
            [&self.buffers.array, &self.buffers.pack, &self.buffers.unpack].map(Clone::clone);
        let arrays = self.arrays.clone();
        self.stacks.client.push(SavedClient { groups, stores, buffers, arrays });
        Ok(())
    }

    pub fn pop_client_attrib(&mut self) -> Result {
        self.outside_primitive()?;
        let old = self.stacks.client.pop().ok_or(Error::StackUnderflow("client attribute"))?;
        // An object that has been deleted since is not bound again.
        let living = |binding: Binding| binding.filter(|buffer| self.shared.buffers.has(buffer));
        let [array, pack, unpack] = old.buffers.map(living);
        if old.groups & GL_CLIENT_PIXEL_STORE_BIT != 0 {
            self.pixels.stores = old.stores;
            self.buffers.pack = pack;
            self.buffers.unpack = unpack;
        }
        let object = &old.arrays.object;
        if old.groups & GL_CLIENT_VERTEX_ARRAY_BIT != 0
            && (object.name() == 0 || self.arrays.names.has(object))
        {
            self.arrays.bind(object.clone());
            (self.arrays, self.buffers.array) = (old.arrays, array);
            self.arrays.bound.indices = living(self.arrays.bound.indices.take());
        }
        Ok(())
    }
}
