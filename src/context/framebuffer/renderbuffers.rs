//! Renderbuffer objects.

use crate::context::textures::max_size;
use crate::context::{Context, Dirty, Error, InternalFormat, Result, Value};
use crate::gl::constants::*;
use crate::gl::{accept, check, require, room_for, size};
use crate::pipeline::texture::TextureTarget;
use crate::pixels::{Samples, TiledImage};

#[derive(Default)]
pub(crate) struct Renderbuffer {
    pub(super) storage: Option<(InternalFormat, TiledImage)>,
}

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
        self.check_generated(&self.shared.renderbuffers, name)?;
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
        let format = self.renderable_format(internal)?;
        let sides = [size(sides[0])?, size(sides[1])?];
        check(
            sides.iter().all(|&side| side <= max_size(TextureTarget::D2)),
            "each side must be within GL_MAX_RENDERBUFFER_SIZE",
        )?;
        // §4.4.2 gives integer formats a limit, and an error, of their own.
        let refuse = if format.stored.class.is_integer() { require } else { check };
        refuse(
            size(samples)? <= Samples::Multi.count(),
            "the samples must be within GL_MAX_SAMPLES",
        )?;
        let samples = if samples > 0 { Samples::Multi } else { Samples::One };
        room_for(TiledImage::table_bytes(format.stored, sides, samples))?;
        renderbuffer.storage = Some((format, TiledImage::new(format.stored, sides, samples)));
        drop(renderbuffer);
        self.dirty |= Dirty::TARGET;
        Ok(())
    }

    pub fn get_renderbuffer_parameter(&self, target: u32, name: u32) -> Result<Value> {
        let renderbuffer = self.bound_renderbuffer(target)?;
        let storage = renderbuffer.storage.as_ref();
        let (size, bits) =
            storage.map(|(format, image)| (image.size, format.bits())).unwrap_or_default();
        Ok(Value::of(match name {
            GL_RENDERBUFFER_WIDTH => size[0] as u32,
            GL_RENDERBUFFER_HEIGHT => size[1] as u32,
            GL_RENDERBUFFER_INTERNAL_FORMAT => storage.map_or(GL_RGBA, |(format, _)| format.name),
            GL_RENDERBUFFER_SAMPLES => storage.map_or(0, |(_, image)| image.samples.reported()),
            GL_RENDERBUFFER_RED_SIZE..=GL_RENDERBUFFER_STENCIL_SIZE => {
                bits.query(name, GL_RENDERBUFFER_RED_SIZE)
            }
            _ => return Err(Error::InvalidEnum(name)),
        }))
    }
}
