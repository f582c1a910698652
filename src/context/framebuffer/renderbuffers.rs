//! Renderbuffer objects.

use super::Storage;
use crate::context::textures::max_size;
use crate::context::{Context, Dirty, Error, InternalFormat, Result, Value};
use crate::gl::constants::*;
use crate::gl::{accept, check, room_for, size};
use crate::pipeline::texture::TextureTarget;
use crate::pixels::{Plane, Samples, Tile};

#[derive(Default)]
pub(crate) struct Renderbuffer(pub(super) Option<Storage>);

impl Context {
    fn bound_renderbuffer(&self, target: u32) -> Result<parking_lot::MutexGuard<'_, Renderbuffer>> {
        self.outside_primitive()?;
        accept(target == GL_RENDERBUFFER, target)?;
        let bound = self.framebuffer.renderbuffer.as_ref();
        bound
            .map(|object| object.lock())
            .ok_or(Error::InvalidOperation("a renderbuffer must be bound"))
    }

    pub fn gen_renderbuffers(&mut self, names: &mut [u32]) -> Result {
        self.outside_primitive().map(|()| self.shared.renderbuffers.generate(names))
    }

    pub fn is_renderbuffer(&self, name: u32) -> Result<bool> {
        self.outside_primitive().map(|()| self.shared.renderbuffers.get(name).is_some())
    }

    pub fn bind_renderbuffer(&mut self, target: u32, name: u32) -> Result {
        self.outside_primitive()?;
        accept(target == GL_RENDERBUFFER, target)?;
        self.framebuffer.renderbuffer = self.shared.renderbuffers.bind(name, Renderbuffer::default);
        Ok(())
    }

    pub fn delete_renderbuffers(&mut self, names: &[u32]) -> Result {
        self.outside_primitive()?;
        for object in self.shared.renderbuffers.remove(names) {
            self.framebuffer.renderbuffer.take_if(|bound| *bound == object);
            self.detach(|attachment| attachment.renderbuffer() == Some(&object));
        }
        Ok(())
    }

    /// Any number of samples but 0 gets four.
    pub fn renderbuffer_storage(
        &mut self,
        target: u32,
        samples: i32,
        internal: u32,
        sides: [i32; 2],
    ) -> Result {
        let mut renderbuffer = self.bound_renderbuffer(target)?;
        let is_for_textures = matches!(
            internal,
            1..=4
                | GL_COMPRESSED_ALPHA..=GL_COMPRESSED_RGBA
                | GL_SLUMINANCE_ALPHA_EXT..=GL_COMPRESSED_SLUMINANCE_ALPHA_EXT
        );
        let format = InternalFormat::new(internal).filter(|_| !is_for_textures);
        let format = format.ok_or(Error::InvalidEnum(internal))?;
        let sides = [size(sides[0])?, size(sides[1])?];
        check(
            sides.iter().all(|&side| side <= max_size(TextureTarget::D2)),
            "each side must be within GL_MAX_RENDERBUFFER_SIZE",
        )?;
        check(
            size(samples)? <= Samples::Multi.count(),
            "the samples must be within GL_MAX_SAMPLES",
        )?;
        let samples = if samples > 0 { Samples::Multi } else { Samples::One };
        // Storage has two planes.
        room_for(2 * Plane::tile_count(sides, samples) * size_of::<Tile>())?;
        renderbuffer.0 = Some(Storage::new(format, sides, samples));
        drop(renderbuffer);
        self.dirty |= Dirty::TARGET;
        Ok(())
    }

    pub fn get_renderbuffer_parameter(&self, target: u32, name: u32) -> Result<Value> {
        let renderbuffer = self.bound_renderbuffer(target)?;
        let storage = renderbuffer.0.as_ref();
        let (size, bits) =
            storage.map(|storage| (storage.size, storage.format.bits())).unwrap_or_default();
        Ok(Value::of(match name {
            GL_RENDERBUFFER_WIDTH => size[0] as u32,
            GL_RENDERBUFFER_HEIGHT => size[1] as u32,
            GL_RENDERBUFFER_INTERNAL_FORMAT => {
                storage.map_or(GL_RGBA, |storage| storage.format.name)
            }
            GL_RENDERBUFFER_SAMPLES => {
                4 * u32::from(storage.is_some_and(|storage| storage.samples == Samples::Multi))
            }
            GL_RENDERBUFFER_RED_SIZE..=GL_RENDERBUFFER_STENCIL_SIZE => {
                bits.query(name, GL_RENDERBUFFER_RED_SIZE)
            }
            _ => return Err(Error::InvalidEnum(name)),
        }))
    }
}
