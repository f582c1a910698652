//! What textures, framebuffers and pixel rectangles add to the shared objects, to `glGet` and to
//! the attribute stack.

use super::framebuffer::{ColorChoice, DRAW, READ};
use super::names::Names;
use super::pixels::SavedPixels;
use super::textures::SavedTextures;
use super::{Context, Result, Value as V};
use crate::gl::constants::*;
use crate::pipeline::fragment::TEXTURE_UNITS;
use crate::pipeline::geometry::Attribute;
use crate::pipeline::texture::Sampler;
use crate::pixels::MAX_MAP_LENGTH;

/// Objects that contexts have in common. Clones are the same objects.
#[derive(Clone, Default)]
pub(super) struct SharedImages {
    pub samplers: Names<Sampler>,
}

pub(super) struct SavedImages {
    pixels: SavedPixels,
    textures: Option<SavedTextures>,
    /// For drawing and for reading.
    color_buffers: [ColorChoice; 2],
}

impl Context {
    pub(super) fn save_images(&self, groups: u32) -> SavedImages {
        SavedImages {
            pixels: self.pixels.save(),
            textures: (groups & GL_TEXTURE_BIT != 0).then(|| self.textures.save()),
            color_buffers: [DRAW, READ].map(|role| self.framebuffer.choice(role)),
        }
    }

    pub(super) fn restore_images(&mut self, old: SavedImages, groups: u32) {
        self.pixels.restore(old.pixels, groups);
        for (role, group) in [(DRAW, GL_COLOR_BUFFER_BIT), (READ, GL_PIXEL_MODE_BIT)] {
            if groups & group != 0 {
                // A buffer of another framebuffer, bound since, stays as it is.
                self.choose_color_buffers(role, old.color_buffers[role].names(role)).ok();
            }
        }
        if let Some(textures) = old.textures {
            self.textures.restore(textures, &self.shared.textures);
        }
    }

    pub(super) fn stencil_bits(&self) -> u32 {
        self.framebuffer.bits().stencil
    }

    /// The answer of `glGetIntegeri_v` and its kin, if `name` is one of these.
    pub(super) fn get_indexed_image_state(&self, _name: u32, _index: u32) -> Option<Result<V>> {
        None
    }

    /// The answer of `glGet`, if `name` is one of these.
    pub(super) fn get_image_state(&self, name: u32) -> Option<V> {
        (self.get_of_framebuffer(name).or_else(|| self.get_of_textures(name)))
            .or_else(|| self.get_of_raster_position(name))
            .or_else(|| self.get_of_pixels(name))
    }

    fn get_of_raster_position(&self, name: u32) -> Option<V> {
        let raster = &self.pixels.raster_position;
        let texcoord = Attribute::texcoord(self.textures.active.min(TEXTURE_UNITS - 1));
        Some(match name {
            GL_CURRENT_RASTER_POSITION => V::numbers(&raster.values[Attribute::POSITION]),
            GL_CURRENT_RASTER_COLOR => V::fractions(&raster.values[Attribute::COLOR]),
            GL_CURRENT_RASTER_SECONDARY_COLOR if self.is_programmable() => {
                V::fractions(&raster.values[Attribute::SECONDARY_COLOR])
            }
            GL_CURRENT_RASTER_INDEX => V::of(raster.values[Attribute::INDEX][0]),
            GL_CURRENT_RASTER_TEXTURE_COORDS => V::numbers(&raster.values[texcoord]),
            GL_CURRENT_RASTER_DISTANCE => V::of(raster.values[Attribute::FOG_COORD][0]),
            GL_CURRENT_RASTER_POSITION_VALID => V::of(raster.valid),
            GL_MAX_PIXEL_MAP_TABLE => V::count(MAX_MAP_LENGTH),
            _ => return None,
        })
    }
}
