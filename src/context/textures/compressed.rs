//! Images that a program supplies, or reads back, as compressed blocks (§3.8.5).

use super::images::NO_IMAGE;
use super::{ImageTarget, InternalFormat};
use crate::context::{Context, Error, Result};
use crate::gl::constants::*;
use crate::gl::{accept, check, require};
use crate::pipeline::texture::TextureTarget;
use crate::pixels::Compression;

pub(super) const NOT_COMPRESSED: Error = Error::InvalidOperation("the image must be compressed");

/// The formats that suit any picture, which are all that `GL_COMPRESSED_TEXTURE_FORMATS` may list.
pub(in crate::context) const GENERAL_FORMATS: [u32; 3] = [
    GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
    GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
    GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,
];

/// Blocks that a program hands over. With no bytes, it has only said how many they are.
#[derive(Clone, Copy)]
pub(crate) struct CompressedPixels<'a> {
    pub format: u32,
    pub size: [usize; 3],
    pub length: usize,
    pub bytes: Option<&'a [u8]>,
}

impl CompressedPixels<'_> {
    fn check_length(self, compression: Compression) -> Result {
        check(self.length == compression.bytes(self.size), "the size must be that of the blocks")
    }
}

impl Context {
    fn compressed_format(&self, name: u32) -> Result<(InternalFormat, Compression)> {
        let format = self.internal_format(name);
        format.and_then(|it| Some((it, it.compression?))).ok_or(Error::InvalidEnum(name))
    }

    pub fn compressed_tex_image(
        &mut self,
        image: ImageTarget,
        border: i32,
        pixels: CompressedPixels<'_>,
    ) -> Result {
        let (format, compression) = self.compressed_format(pixels.format)?;
        let description = self.describe(image, format, pixels.size, border)?;
        pixels.check_length(compression)?;
        let Some(description) = description.filter(|_| !image.proxy) else {
            return self.set_proxy(image, description);
        };
        self.with_bytes(pixels.bytes, move |gl, bytes| {
            let (region, threads) = (description.whole(image.face), gl.config.cpu.threads);
            let Some(bytes) = bytes else { return gl.specify_blank(image, description) };
            gl.change_image(image, Some(description), |level| {
                level.write_blocks(region, bytes, threads)
            })
        })
    }

    pub fn compressed_tex_sub_image(
        &mut self,
        image: ImageTarget,
        offsets: [i32; 3],
        pixels: CompressedPixels<'_>,
    ) -> Result {
        let CompressedPixels { format: name, size, .. } = pixels;
        let (_, compression) = self.compressed_format(name)?;
        accept(image.target != TextureTarget::D1, name)?;
        pixels.check_length(compression)?;
        self.with_bytes(pixels.bytes, move |gl, bytes| {
            require(gl.described(image)?.format.name == name, "the format must be the image's")?;
            let ((_, region), threads) =
                (gl.sub_image(image, offsets, size)?, gl.config.cpu.threads);
            let Some(bytes) = bytes else { return Ok(()) };
            gl.change_image(image, None, |level| level.write_blocks(region, bytes, threads))
        })
    }

    pub fn get_compressed_tex_image(&mut self, image: ImageTarget) -> Result<Vec<u8>> {
        self.outside_primitive()?;
        accept(image.has_pixels(), image.target as u32)?;
        let mut object = self.textures.bound(image.target).lock();
        let level = object.level(image).ok_or(NO_IMAGE)?;
        level.description.format.compression.ok_or(NOT_COMPRESSED)?;
        let mut blocks = crate::gl::allocate(level.blocks(image.face).len())?;
        blocks.copy_from_slice(level.blocks(image.face));
        Ok(blocks)
    }
}
