//! Specifies the images of textures from a program's pixels (§3.8.3, §3.8.4).

use std::sync::Arc;

use super::description::Description;
use super::level::Level;
use super::{ImageTarget, InternalFormat};
use crate::context::{Context, Dirty, Error, Pixels, Result};
use crate::gl::{accept, check, require};
use crate::pipeline::geometry::DrawState;
use crate::pipeline::texture::TextureTarget;
use crate::pixels::*;

pub(super) const NO_IMAGE: Error =
    Error::InvalidOperation("the level must have been given an image");

impl Context {
    /// `None` if there is no room for the image, which is not an error for a proxy.
    pub(super) fn describe(
        &self,
        image: ImageTarget,
        format: InternalFormat,
        size: [usize; 3],
        border: i32,
    ) -> Result<Option<Description>> {
        use TextureTarget::*;
        let may_have_border = image.target != Rectangle && !self.is_core();
        check(
            border == 0 || border == 1 && may_have_border,
            "the border must be 0, or 1 where the target and the profile allow one",
        )?;
        let is_color = format.stored.channels.is_color();
        require(is_color || image.target != D3, "this target cannot hold depths")?;
        if format.compression.is_some() {
            accept(matches!(image.target, D2 | D2Array | D3 | Cube), format.name)?;
            require(image.target != D3, "a three-dimensional texture cannot be compressed")?;
            require(border == 0, "a compressed image cannot have a border")?;
        }
        let (border, fits) = (border as usize, image.fits(size, border as usize));
        check(
            fits || image.proxy,
            "each side must be within the largest for the target and the level, and a cube's faces square",
        )?;
        Ok(fits.then_some(Description { border, ..Description::new(image.target, format, size) }))
    }

    /// Keeps what a proxy has been asked about: a description if there would be room for it.
    pub(super) fn set_proxy(
        &mut self,
        image: ImageTarget,
        description: Option<Description>,
    ) -> Result {
        self.outside_primitive()?;
        let key = (image.target.index(), image.level);
        self.textures.proxies.remove(&key);
        self.textures.proxies.extend(description.map(|description| (key, description)));
        Ok(())
    }

    /// Gets ready for a texture's images to change. Draws that hold them are finished, so that they
    /// need no copy and their memory can go.
    pub(super) fn release(&mut self, target: TextureTarget) {
        self.dirty |= Dirty::STATE | Dirty::TARGET;
        if self.textures.bound(target).lock().is_in_use() {
            self.renderer.flush();
            self.renderer.set_state(Arc::new(DrawState::none()));
        }
    }

    /// Has `change` work on the level that holds an image, which is first given `description` if
    /// there is one. Mipmaps that are to follow the base level then do.
    pub(super) fn change_image(
        &mut self,
        image: ImageTarget,
        description: Option<Description>,
        change: impl FnOnce(&mut Level) -> Result,
    ) -> Result {
        self.release(image.target);
        let mut object = self.textures.bound(image.target).lock();
        change(match description {
            Some(description) => {
                let rule = "an image that glTexStorage has made cannot be specified again";
                require(object.immutable_levels.is_none(), rule)?;
                object.specify(image, description)?
            }
            None => object.level(image).ok_or(NO_IMAGE)?,
        })?;
        let can_follow = |it: Description| !it.format.stored.class.is_integer();
        let follows = object.parameters.generate_mipmap
            && image.level == object.level_limits()[0]
            && object.describe(image).is_some_and(can_follow);
        if follows { object.generate_mipmaps(Some(image.face)) } else { Ok(()) }
    }

    pub(super) fn described(&self, image: ImageTarget) -> Result<Description> {
        self.textures.bound(image.target).lock().describe(image).ok_or(NO_IMAGE)
    }

    /// A command that takes pixels for an image. `body` gets them after any imaging, with the
    /// transfer that they have yet to undergo.
    fn with_texture_pixels(
        &mut self,
        image: ImageTarget,
        pixels: Pixels<'_>,
        body: impl Fn(&mut Self, Pixels<'_>, &Transfer) -> Result + Send + Sync + 'static,
    ) -> Result {
        self.with_pixels(pixels, move |gl, pixels| {
            // Textures hold colours even in colour-index mode.
            let transfer = Transfer { indexed: false, ..gl.pixels.transfer.clone() };
            gl.transfer_pixels(pixels, image.target.image_dimensions(), &transfer, &body)
        })
    }

    /// Writes a program's pixels into a region. With `description`, they specify the image.
    fn upload(
        &mut self,
        image: ImageTarget,
        description: Option<Description>,
        region: Region,
        Pixels { layout, bytes }: Pixels<'_>,
        transfer: &Transfer,
    ) -> Result {
        let Some(bytes) = bytes.filter(|_| !layout.size.contains(&0)) else {
            return description
                .map_or(Ok(()), |description| self.specify_blank(image, description));
        };
        let cpu = self.config.cpu;
        self.change_image(image, description, |level| {
            let format = level.description.format.stored;
            let path = PixelPath { layout: &layout, format, transfer, isa: cpu.isa };
            let keeps_stencil = description.is_none()
                && format.channels.has_stencil()
                && layout.format == PixelFormat::Depth;
            let unpack = |at, row: &mut [u32]| {
                let before = if keeps_stencil { row.to_vec() } else { Vec::new() };
                path.unpack_row(bytes, at, row);
                let words = format.words();
                for (texel, old) in row.chunks_mut(words).zip(before.chunks(words)) {
                    texel[words - 1] |= format.stencil_of(old) << 24;
                }
            };
            level.edit(region, keeps_stencil, cpu, |texels| {
                texels.for_rows(region, cpu.threads, unpack)
            })
        })
    }

    /// Specifies an image that has been given no pixels.
    pub(super) fn specify_blank(&mut self, image: ImageTarget, description: Description) -> Result {
        let cpu = self.config.cpu;
        self.change_image(image, Some(description), |level| level.erase(image.face, cpu))
    }

    pub fn tex_image(
        &mut self,
        image: ImageTarget,
        internal: u32,
        border: i32,
        pixels: Pixels<'_>,
    ) -> Result {
        let format = self.texture_format(internal)?;
        format.accepts(&pixels.layout)?;
        let description = self.describe(image, format, pixels.layout.size, border)?;
        if image.proxy {
            return self.set_proxy(image, description);
        }
        self.note_rows(pixels);
        self.with_texture_pixels(image, pixels, move |gl, pixels, transfer| {
            // A convolution may have changed the size.
            let size = pixels.layout.size;
            let description = gl.describe(image, format, size, border)?;
            gl.upload(
                image,
                description,
                Region { corner: [0, 0, image.face], size },
                pixels,
                transfer,
            )
        })
    }

    /// The part of an image that a command is to replace.
    pub(super) fn sub_image(
        &self,
        image: ImageTarget,
        offsets: [i32; 3],
        size: [usize; 3],
    ) -> Result<(InternalFormat, Region)> {
        let description = self.described(image)?;
        let region = description.region(image.face, offsets, size)?;
        let is_on_blocks = |axis: usize| {
            let range = region.range(axis);
            range.start % COMPRESSED_SIDE == 0
                && (range.end % COMPRESSED_SIDE == 0 || range.end == description.size[axis])
        };
        require(
            description.format.compression.is_none() || (0..2).all(is_on_blocks),
            "a part of a compressed image must be made of whole blocks of 4x4 texels",
        )?;
        Ok((description.format, region))
    }

    pub fn tex_sub_image(
        &mut self,
        image: ImageTarget,
        offsets: [i32; 3],
        pixels: Pixels<'_>,
    ) -> Result {
        let longest = super::max_size(TextureTarget::D2) + 2;
        check(
            pixels.layout.size.iter().all(|&side| side <= longest),
            "the region must lie within the image",
        )?;
        self.with_texture_pixels(image, pixels, move |gl, pixels, transfer| {
            let (format, region) = gl.sub_image(image, offsets, pixels.layout.size)?;
            format.accepts(&pixels.layout)?;
            gl.upload(image, None, region, pixels, transfer)
        })
    }

    pub fn generate_mipmap(&mut self, target: TextureTarget) -> Result {
        self.outside_primitive()?;
        self.accept_target(target, target as u32)?;
        accept(target.has_mipmaps(), target as u32)?;
        self.release(target);
        let mut object = self.textures.bound(target).lock();
        let base = ImageTarget { level: object.level_limits()[0], ..ImageTarget::base(target, 0) };
        let has_stencil =
            object.describe(base).is_some_and(|it| it.format.stored.channels.has_stencil());
        require(!(has_stencil && self.is_programmable()), "stencil values cannot be filtered")?;
        object.generate_mipmaps(None)
    }
}
