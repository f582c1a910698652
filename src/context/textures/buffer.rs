//! Buffer textures (§3.8.7). A draw samples a copy of the buffer, made when that has changed.

use std::sync::{Arc, Weak};

use super::description::Description;
use super::object::Complete;
use super::{InternalFormat, max_size};
use crate::config::Cpu;
use crate::context::buffers::Buffer;
use crate::context::names::Object;
use crate::context::{Context, Dirty, Error, Result};
use crate::gl::accept;
use crate::gl::constants::*;
use crate::pipeline::texture::TextureTarget;
use crate::pixels::*;

pub(super) struct BufferTexture {
    pub buffer: Object<Buffer>,
    pub format: InternalFormat,
    /// One texel as it lies in the buffer.
    layout: Layout,
    /// The contents that were last copied. Writing a buffer parts its contents from such
    /// references.
    copied: Weak<Vec<u8>>,
}

impl BufferTexture {
    fn contents(&self) -> Arc<Vec<u8>> {
        self.buffer.lock().contents().unwrap_or_default()
    }

    pub fn describe(&self) -> Description {
        let texels = 8 * self.buffer.lock().size() / self.layout.pixel_bits();
        let width = texels.min(max_size(TextureTarget::Buffer));
        Description::new(TextureTarget::Buffer, self.format, [width, 1, 1])
    }

    pub fn is_behind(&self) -> bool {
        self.copied.as_ptr() != Arc::as_ptr(&self.contents())
    }

    pub fn image(&mut self, Cpu { isa, .. }: Cpu) -> Complete<Arc<Image>> {
        let (bytes, size, format) = (self.contents(), self.describe().size, self.format.stored);
        self.copied = Arc::downgrade(&bytes);
        if bytes.is_empty() || size[0] == 0 {
            return Err("its buffer is empty or mapped");
        }
        let mut image =
            Image::with_format(size, format).map_err(|_| "there is no memory for it")?;
        let layout = &Layout { size, ..self.layout };
        let path = PixelPath { layout, format, transfer: &Transfer::NONE, isa };
        path.unpack_row(&bytes, [0; 2], image.row_mut(0, 0));
        Ok(Arc::new(image))
    }
}

impl Context {
    /// The format of this name in table 3.15, and how a texel of it lies in a buffer.
    fn buffer_format(&self, name: u32) -> Option<(InternalFormat, Layout)> {
        let mut format = self.internal_format(name).filter(|format| format.is_sized())?;
        let stored = &mut format.stored;
        match name {
            GL_ALPHA16 | GL_LUMINANCE16 | GL_LUMINANCE16_ALPHA16 | GL_INTENSITY16 => {
                stored.packing = Packing::Rgba16
            }
            GL_ALPHA8 | GL_LUMINANCE8 | GL_LUMINANCE8_ALPHA8 | GL_INTENSITY8 => {}
            GL_R8 | GL_R16 | GL_RG8 | GL_RG16 | GL_RGBA8 | GL_RGBA16 => {}
            _ if matches!(stored.class, Class::Unorm | Class::Snorm) => return None,
            _ => {}
        }
        let components = match stored.channels {
            Channels::Alpha => GL_ALPHA,
            Channels::Red | Channels::Luminance | Channels::Intensity => GL_RED,
            Channels::LuminanceAlpha => GL_LUMINANCE_ALPHA,
            Channels::Rg => GL_RG,
            Channels::Rgba => GL_RGBA,
            _ => return None,
        };
        let layout =
            Layout::new(&[1], components, stored.scalar()? as u32, PixelStore::TIGHT).ok()?;
        let integer = stored.class.is_integer();
        Some((format, Layout { integer, ..layout }))
    }

    pub fn tex_buffer(&mut self, target: u32, internal: u32, name: u32) -> Result {
        self.outside_primitive()?;
        accept(target == GL_TEXTURE_BUFFER, target)?;
        let (format, layout) = self.buffer_format(internal).ok_or(Error::InvalidEnum(internal))?;
        let missing = Error::InvalidOperation("the name must be a buffer's");
        let buffer =
            (name != 0).then(|| self.shared.buffers.get(name).ok_or(missing)).transpose()?;
        let attach = |buffer| BufferTexture { buffer, format, layout, copied: Weak::new() };
        let mut object = self.textures.bound(TextureTarget::Buffer).lock();
        object.set_buffer(buffer.map(attach));
        object.parameters.buffer_format = internal;
        self.dirty |= Dirty::STATE;
        Ok(())
    }
}
