//! Specifies, copies and reads back the images of textures (§3.8.3, §3.8.4, §6.1.4).

use std::sync::Arc;

use super::level::{Description, Level};
use super::{ImageTarget, InternalFormat};
use crate::context::{Context, Dirty, Error, Pixels, Result};
use crate::gl::{accept, check, require, size};
use crate::pipeline::geometry::DrawState;
use crate::pipeline::texture::TextureTarget;
use crate::pixels::*;

pub(super) const NO_IMAGE: Error =
    Error::InvalidOperation("the level must have been given an image");

impl Context {
    /// `None` if there is no room for the image, which is not an error for a proxy.
    pub(super) fn describe(
        &self,
        target: ImageTarget,
        format: InternalFormat,
        size: [usize; 3],
        border: i32,
    ) -> Result<Option<Description>> {
        use TextureTarget::*;
        let may_have_border = target.shape != Rectangle && !self.is_core();
        check(
            border == 0 || border == 1 && may_have_border,
            "the border must be 0, or 1 where the target and the profile allow one",
        )?;
        let is_color = format.stored.channels.is_color();
        require(is_color || target.shape != D3, "this target cannot hold depths")?;
        if format.compression.is_some() {
            accept(matches!(target.shape, D2 | D2Array | D3 | Cube), format.name)?;
            require(target.shape != D3, "a three-dimensional texture cannot be compressed")?;
            require(border == 0, "a compressed image cannot have a border")?;
        }
        let (border, fits) = (border as usize, target.fits(size, border as usize));
        check(
            fits || target.proxy,
            "each side must be within the largest for the target and the level, and a cube's faces square",
        )?;
        Ok(fits.then_some(Description { border, ..Description::new(target.shape, format, size) }))
    }

    /// Keeps what a proxy has been asked about: a description if there would be room for it.
    pub(super) fn set_proxy(
        &mut self,
        target: ImageTarget,
        description: Option<Description>,
    ) -> Result {
        self.outside_primitive()?;
        let key = (target.shape.index(), target.level);
        self.textures.proxies.remove(&key);
        self.textures.proxies.extend(description.map(|description| (key, description)));
        Ok(())
    }

    /// Gets ready for a texture's images to change. Draws that hold them are finished, so that they
    /// need no copy and their memory can go.
    pub(super) fn release(&mut self, shape: TextureTarget) {
        self.dirty |= Dirty::STATE | Dirty::TARGET;
        if self.textures.bound(shape).lock().is_in_use() {
            self.renderer.flush();
            self.renderer.set_state(Arc::new(DrawState::none()));
        }
    }

    /// Has `change` work on the level that holds an image, which is first given `description` if there
    /// is one. Mipmaps that are to follow the base level then do.
    pub(super) fn change_image(
        &mut self,
        target: ImageTarget,
        description: Option<Description>,
        change: impl FnOnce(&mut Level) -> Result,
    ) -> Result {
        self.release(target.shape);
        let mut object = self.textures.bound(target.shape).lock();
        change(match description {
            Some(description) => {
                let rule = "an image that glTexStorage has made cannot be specified again";
                require(object.immutable_levels.is_none(), rule)?;
                object.specify(target, description)?
            }
            None => object.level(target).ok_or(NO_IMAGE)?,
        })?;
        let can_follow = |image: Description| !image.format.stored.class.is_integer();
        let follows = object.parameters.generate_mipmap
            && target.level == object.level_limits()[0]
            && object.describe(target).is_some_and(can_follow);
        if follows { object.generate_mipmaps(Some(target.face)) } else { Ok(()) }
    }

    pub(super) fn described(&self, target: ImageTarget) -> Result<Description> {
        self.textures.bound(target.shape).lock().describe(target).ok_or(NO_IMAGE)
    }

    /// A command that takes pixels for an image. `body` gets them after any imaging, with the
    /// transfer that they have yet to undergo.
    fn with_texture_pixels(
        &mut self,
        target: ImageTarget,
        pixels: Pixels<'_>,
        body: impl Fn(&mut Self, Pixels<'_>, &Transfer) -> Result + Send + Sync + 'static,
    ) -> Result {
        self.with_pixels(pixels, move |gl, pixels| {
            // Textures hold colours even in colour-index mode.
            let transfer = Transfer { indexed: false, ..gl.pixels.transfer.clone() };
            gl.transfer_pixels(pixels, target.shape.image_dimensions(), &transfer, &body)
        })
    }

    /// Writes a program's pixels into a region. With `description`, they specify the image.
    fn upload(
        &mut self,
        target: ImageTarget,
        description: Option<Description>,
        region: Region,
        Pixels { layout, bytes }: Pixels<'_>,
        transfer: &Transfer,
    ) -> Result {
        let Some(bytes) = bytes.filter(|_| !layout.size.contains(&0)) else {
            return description
                .map_or(Ok(()), |description| self.specify_blank(target, description));
        };
        let cpu = self.config.cpu;
        self.change_image(target, description, |level| {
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
            level.edit(region, keeps_stencil, cpu, |image| {
                image.for_rows(region, cpu.threads, unpack)
            })
        })
    }

    /// Specifies an image that has been given no pixels.
    pub(super) fn specify_blank(
        &mut self,
        target: ImageTarget,
        description: Description,
    ) -> Result {
        let cpu = self.config.cpu;
        self.change_image(target, Some(description), |level| level.erase(target.face, cpu))
    }

    pub fn tex_image(
        &mut self,
        target: ImageTarget,
        internal: u32,
        border: i32,
        pixels: Pixels<'_>,
    ) -> Result {
        let format = self.texture_format(internal)?;
        format.accepts(&pixels.layout)?;
        let description = self.describe(target, format, pixels.layout.size, border)?;
        if target.proxy {
            return self.set_proxy(target, description);
        }
        self.with_texture_pixels(target, pixels, move |gl, pixels, transfer| {
            // A convolution may have changed the size.
            let size = pixels.layout.size;
            let description = gl.describe(target, format, size, border)?;
            gl.upload(
                target,
                description,
                Region { corner: [0, 0, target.face], size },
                pixels,
                transfer,
            )
        })
    }

    /// The part of an image that a command is to replace.
    pub(super) fn sub_image(
        &self,
        target: ImageTarget,
        offsets: [i32; 3],
        size: [usize; 3],
    ) -> Result<(InternalFormat, Region)> {
        let description = self.described(target)?;
        let region = description.region(target.face, offsets, size)?;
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
        target: ImageTarget,
        offsets: [i32; 3],
        pixels: Pixels<'_>,
    ) -> Result {
        let longest = super::max_size(TextureTarget::D2) + 2;
        check(
            pixels.layout.size.iter().all(|&side| side <= longest),
            "the region must lie within the image",
        )?;
        self.with_texture_pixels(target, pixels, move |gl, pixels, transfer| {
            let (format, region) = gl.sub_image(target, offsets, pixels.layout.size)?;
            format.accepts(&pixels.layout)?;
            gl.upload(target, None, region, pixels, transfer)
        })
    }

    /// The size of what a copy to an image of this format takes from a rectangle of this size.
    fn copied_size(&self, target: ImageTarget, format: Format, size: [usize; 3]) -> [usize; 3] {
        let dimensions = target.shape.image_dimensions().min(2);
        if self.undergoes_imaging(format) { self.convolved_size(size, dimensions) } else { size }
    }

    /// Copies a rectangle of the framebuffer to a corner of an image. With `description`, it specifies
    /// the image. Texels whose source lies outside the framebuffer are not written.
    fn copy_to_image(
        &mut self,
        target: ImageTarget,
        description: Option<Description>,
        format: Format,
        [x, y, z]: [usize; 3],
        source: Rect,
    ) -> Result {
        let dimensions = target.shape.image_dimensions().min(2);
        let (found, part) = self.read_for_copy(source, format.contents(), format, dimensions)?;
        let (left, bottom) = (found.x0.abs_diff(source.x0), found.y0.abs_diff(source.y0));
        let region =
            Region { corner: [x + left as usize, y + bottom as usize, z], size: part.size() };
        let cpu = self.config.cpu;
        self.change_image(target, description, |level| {
            if description.is_some_and(|description| description.size != part.size()) {
                level.erase(target.face, cpu)?;
            }
            if part.size().contains(&0) {
                return Ok(());
            }
            let copy = |[y, _]: [usize; 2], row: &mut [u32]| row.copy_from_slice(part.row(y, 0));
            level.edit(region, false, cpu, |image| image.for_rows(region, cpu.threads, copy))
        })
    }

    /// `source` is x, y, width and height.
    pub fn copy_tex_image(
        &mut self,
        target: ImageTarget,
        internal: u32,
        [x, y, width, height]: [i32; 4],
        border: i32,
    ) -> Result {
        // The old formats 1 to 4 are not allowed here (§3.8.4).
        let format = self.texture_format(internal).ok().filter(|_| internal > 4);
        let format = format.ok_or(Error::InvalidEnum(internal))?;
        let size = [size(width)?, size(height)?, 1];
        self.describe(target, format, size, border)?;
        self.command(Dirty::empty(), move |gl| {
            let size = gl.copied_size(target, format.stored, size);
            let description = gl.describe(target, format, size, border)?;
            let source = Rect::new(x, y, width, height);
            gl.copy_to_image(target, description, format.stored, [0, 0, target.face], source)
        })
    }

    pub fn copy_tex_sub_image(
        &mut self,
        target: ImageTarget,
        offsets: [i32; 3],
        [x, y, width, height]: [i32; 4],
    ) -> Result {
        let size = [size(width)?, size(height)?, 1];
        self.command(Dirty::empty(), move |gl| {
            let size = gl.copied_size(target, gl.described(target)?.format.stored, size);
            let (format, region) = gl.sub_image(target, offsets, size)?;
            let source = Rect::new(x, y, width, height);
            gl.copy_to_image(target, None, format.stored, region.corner, source)
        })
    }

    pub fn generate_mipmap(&mut self, shape: TextureTarget) -> Result {
        self.outside_primitive()?;
        self.accept_target(shape, shape as u32)?;
        accept(shape.has_mipmaps(), shape as u32)?;
        self.release(shape);
        self.textures.bound(shape).lock().generate_mipmaps(None)
    }

    /// An image as `glGetTexImage` gives it (table 6.1), in its own format, and the layout that it is
    /// to be packed with. `None` if there is none.
    pub fn get_tex_image(
        &mut self,
        target: ImageTarget,
        format: u32,
        kind: u32,
    ) -> Result<Option<(Layout, Image)>> {
        self.outside_primitive()?;
        accept(target.has_pixels(), target.shape as u32)?;
        self.renderer.flush();
        let (mut object, threads) =
            (self.textures.bound(target.shape).lock(), self.config.cpu.threads);
        let description = object.describe(target);
        let sides = description.map_or([0; 3], |image| image.size.map(|side| side as i32));
        let layout = self.pack_layout(&sides[..target.shape.image_dimensions()], format, kind)?;
        let contents = layout.format.contents();
        accept(!matches!(contents, Contents::Index | Contents::Stencil), format)?;
        let (Some(Description { format, size, .. }), Some(level)) =
            (description, object.level(target))
        else {
            return Ok(None);
        };
        format.accepts(&layout)?;
        let format = format.stored;
        require(
            contents != Contents::DepthStencil || format.channels.has_stencil(),
            "the texture must have stencil",
        )?;
        let kept = layout.components_read(format.channels);
        let (source, mut image) = (level.image(threads), Image::with_format(size, format)?);
        image.for_rows(Region::whole(size), threads, |[y, z], row| {
            row.copy_from_slice(source.row(y, target.face + z));
            format.keep_components(kept, row);
        });
        Ok(Some((layout, image)))
    }

    /// Converts what `get_tex_image` gave into a program's pixels.
    pub fn pack_image(&self, image: &Image, layout: &Layout, bytes: &mut [u8]) {
        let (format, isa) = (image.format(), self.config.cpu.isa);
        let path = PixelPath { layout, format, transfer: &Transfer::NONE, isa };
        let clamp = format.class == Class::Unorm;
        image.rows().for_each(|([y, z], row)| path.pack_row(row, [0, y, z], clamp, bytes));
    }
}
