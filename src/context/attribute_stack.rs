//! `glPushAttrib` and `glPopAttrib` (§6.1.14). A push saves everything, and a pop restores the
//! groups that the push named.

use super::bitmaps::RasterPosition;
use super::capabilities::Enabled;
use super::fragments::FragmentOps;
use super::lighting::LightingState;
use super::matrices::MatrixMode;
use super::rasterization::RasterState;
use super::textures::SavedTexture;
use super::{Context, Dirty, Error, Result};
use crate::geometry::Attributes;
use crate::gl::constants::*;

pub(super) const ATTRIB_STACK_DEPTH: usize = 16;

pub(super) struct Saved {
    groups: u32,
    enabled: Enabled,
    current: Attributes,
    raster_position: RasterPosition,
    lighting: LightingState,
    raster: RasterState,
    fragments: FragmentOps,
    texture: SavedTexture,
    matrix_mode: MatrixMode,
    list_base: u32,
    clear_color: [f32; 4],
    clear_depth: f64,
}

impl Context {
    pub fn push_attrib(&mut self, groups: u32) -> Result {
        self.command(Dirty::empty(), move |gl| {
            if gl.saved.len() == ATTRIB_STACK_DEPTH {
                return Err(Error::StackOverflow);
            }
            gl.track_color();
            gl.saved.push(Saved {
                groups,
                enabled: gl.enabled,
                current: gl.current,
                raster_position: gl.raster_position,
                lighting: gl.lighting.clone(),
                raster: gl.raster.clone(),
                fragments: gl.fragments.clone(),
                texture: gl.textures.save(),
                matrix_mode: gl.matrices.mode,
                list_base: gl.lists.base,
                clear_color: gl.framebuffer.clear_color,
                clear_depth: gl.framebuffer.clear_depth,
            });
            Ok(())
        })
    }

    pub fn pop_attrib(&mut self) -> Result {
        self.command(Dirty::STATE | Dirty::MATERIALS, |gl| {
            let old = gl.saved.pop().ok_or(Error::StackUnderflow)?;
            gl.track_color();
            gl.enabled.restore(old.enabled, old.groups);
            macro_rules! restore {
                ($($group:ident: $($($field:ident).+ $(=> $($to:ident).+)?),+;)*) => {$(
                    if old.groups & $group != 0 {
                        $(restore!(@field $($field).+ $(=> $($to).+)?);)+
                    }
                )*};
                (@field $($field:ident).+) => { gl.$($field).+ = old.$($field).+ };
                (@field $field:ident => $($to:ident).+) => { gl.$($to).+ = old.$field };
            }
            restore! {
                GL_CURRENT_BIT: current, raster_position;
                GL_POINT_BIT: raster.geometry.point_size;
                GL_LINE_BIT: raster.geometry.line_width;
                GL_POLYGON_BIT: raster.cull_face, raster.offset, raster.geometry.front, raster.geometry.polygon_mode;
                GL_LIGHTING_BIT: lighting, raster.geometry.shade_model;
                GL_FOG_BIT: fragments.fog;
                GL_DEPTH_BUFFER_BIT: fragments.depth, clear_depth => framebuffer.clear_depth;
                GL_VIEWPORT_BIT: raster.geometry.viewport, raster.geometry.depth_range;
                GL_TRANSFORM_BIT: matrix_mode => matrices.mode;
                GL_COLOR_BUFFER_BIT: fragments.alpha_test, fragments.blend, fragments.color_mask;
                GL_COLOR_BUFFER_BIT: clear_color => framebuffer.clear_color;
                GL_HINT_BIT: raster.hints;
                GL_LIST_BIT: list_base => lists.base;
                GL_SCISSOR_BIT: fragments.scissor;
            }
            if old.groups & GL_TEXTURE_BIT != 0 {
                gl.textures.restore(&old.texture);
            }
            Ok(())
        })
    }
}
