//! What textures, framebuffers and pixel rectangles add to the shared objects, to `glGet` and to
//! the attribute stack.

use super::framebuffer::{COLOR_ATTACHMENTS, DRAW, READ};
use super::names::name_of;
use super::pixels::PixelState;
use super::textures::{MAX_LOD_BIAS, SavedTextures, max_size};
use super::{Context, Result, Value as V};
use crate::gl::constants::*;
use crate::pipeline::fragment::TEXTURE_UNITS;
use crate::pipeline::geometry::Attribute;
use crate::pipeline::texture::{MAX_ANISOTROPY, TextureTarget};
use crate::pixels::{MAX_MAP_LENGTH, MAX_PLANE_SIZE, Samples};

/// Objects that contexts have in common. Clones are the same objects.
#[derive(Clone, Default)]
pub(super) struct SharedImages {}

pub(super) struct SavedImages {
    pixels: PixelState,
    textures: Option<SavedTextures>,
    /// For drawing and for reading.
    color_buffers: [u32; 2],
}

impl Context {
    pub(super) fn save_images(&self, groups: u32) -> SavedImages {
        SavedImages {
            pixels: self.pixels.clone(),
            textures: (groups & GL_TEXTURE_BIT != 0).then(|| self.textures.save()),
            color_buffers: self.framebuffer.color_buffers(),
        }
    }

    pub(super) fn restore_images(&mut self, old: SavedImages, groups: u32) {
        if groups & GL_CURRENT_BIT != 0 {
            self.pixels.raster_position = old.pixels.raster_position;
        }
        if groups & GL_PIXEL_MODE_BIT != 0 {
            let (transfer, saved) = (&mut self.pixels.transfer, &old.pixels.transfer);
            (transfer.scale, transfer.bias) = (saved.scale, saved.bias);
            (transfer.index_shift, transfer.index_offset) = (saved.index_shift, saved.index_offset);
            (transfer.map_color, transfer.map_stencil) = (saved.map_color, saved.map_stencil);
            self.pixels.zoom = old.pixels.zoom;
        }
        for (role, group) in [(DRAW, GL_COLOR_BUFFER_BIT), (READ, GL_PIXEL_MODE_BIT)] {
            if groups & group != 0 {
                // A buffer of another framebuffer, bound since, stays as it is.
                self.choose_color_buffer(role, old.color_buffers[role]).ok();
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
            .or_else(|| self.pixels.get(name).map(V::of))
    }

    fn get_of_raster_position(&self, name: u32) -> Option<V> {
        let raster = &self.pixels.raster_position;
        let texcoord = Attribute::texcoord(self.textures.active);
        Some(match name {
            GL_CURRENT_RASTER_POSITION => V::numbers(&raster.values[Attribute::POSITION]),
            GL_CURRENT_RASTER_COLOR => V::fractions(&raster.values[Attribute::COLOR]),
            GL_CURRENT_RASTER_INDEX => V::of(raster.values[Attribute::INDEX][0]),
            GL_CURRENT_RASTER_TEXTURE_COORDS => V::numbers(&raster.values[texcoord]),
            GL_CURRENT_RASTER_DISTANCE => V::of(raster.values[Attribute::FOG_COORD][0]),
            GL_CURRENT_RASTER_POSITION_VALID => V::of(raster.valid),
            GL_MAX_PIXEL_MAP_TABLE => V::count(MAX_MAP_LENGTH),
            _ => return None,
        })
    }

    fn get_of_framebuffer(&self, name: u32) -> Option<V> {
        let framebuffer = &self.framebuffer;
        let (visual, object) = (framebuffer.visual, &framebuffer.objects[DRAW]);
        Some(V::of(match name {
            GL_DRAW_BUFFER => framebuffer.color_buffers()[DRAW],
            GL_READ_BUFFER => framebuffer.color_buffers()[READ],
            GL_DRAW_FRAMEBUFFER_BINDING => name_of(object),
            GL_READ_FRAMEBUFFER_BINDING => name_of(&framebuffer.objects[READ]),
            GL_RENDERBUFFER_BINDING => name_of(&framebuffer.renderbuffer),
            GL_RED_BITS..=GL_STENCIL_BITS => framebuffer.bits().query(name, GL_RED_BITS),
            GL_ACCUM_RED_BITS..=GL_ACCUM_ALPHA_BITS => {
                16 * u32::from(framebuffer.has_accumulation())
            }
            GL_INDEX_BITS => 8 * u32::from(visual.indexed),
            GL_SAMPLES => 4 * u32::from(framebuffer.is_multisampled()),
            GL_SAMPLE_BUFFERS => framebuffer.is_multisampled().into(),
            GL_DOUBLEBUFFER => (visual.double && object.is_none()).into(),
            GL_RGBA_MODE => (!visual.indexed).into(),
            GL_INDEX_MODE => visual.indexed.into(),
            GL_AUX_BUFFERS | GL_STEREO => 0,
            GL_MAX_COLOR_ATTACHMENTS => COLOR_ATTACHMENTS as u32,
            GL_MAX_SAMPLES => Samples::Multi.count() as u32,
            GL_MAX_VIEWPORT_DIMS => return Some(V::numbers(&[MAX_PLANE_SIZE as u32; 2])),
            _ => return None,
        }))
    }

    fn get_of_textures(&self, name: u32) -> Option<V> {
        let bound = |target| V::of(self.textures.bound(target).name());
        Some(match name {
            GL_ACTIVE_TEXTURE => V::of(GL_TEXTURE0 + self.textures.active as u32),
            GL_TEXTURE_BINDING_1D => bound(TextureTarget::D1),
            GL_TEXTURE_BINDING_2D => bound(TextureTarget::D2),
            GL_TEXTURE_BINDING_RECTANGLE => bound(TextureTarget::Rectangle),
            GL_TEXTURE_BINDING_3D => bound(TextureTarget::D3),
            GL_TEXTURE_BINDING_CUBE_MAP => bound(TextureTarget::Cube),
            GL_MAX_TEXTURE_UNITS => V::count(TEXTURE_UNITS),
            GL_MAX_TEXTURE_SIZE | GL_MAX_RECTANGLE_TEXTURE_SIZE | GL_MAX_RENDERBUFFER_SIZE => {
                V::count(max_size(TextureTarget::D2))
            }
            GL_MAX_3D_TEXTURE_SIZE => V::count(max_size(TextureTarget::D3)),
            GL_MAX_CUBE_MAP_TEXTURE_SIZE => V::count(max_size(TextureTarget::Cube)),
            GL_MAX_TEXTURE_LOD_BIAS => V::of(MAX_LOD_BIAS),
            GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT => V::of(MAX_ANISOTROPY),
            GL_NUM_COMPRESSED_TEXTURE_FORMATS => V::of(0),
            GL_COMPRESSED_TEXTURE_FORMATS => V::numbers::<u32>(&[]),
            _ => return None,
        })
    }
}
