//! Specifies, copies and reads back the images of textures (§3.8.1, §3.8.2, §6.1.4).

use std::sync::Arc;

use super::object::Description;
use super::{ImageTarget, InternalFormat};
use crate::context::{Context, Dirty, Error, Pixels, Result};
use crate::gl::{accept, check, require, size};
use crate::pipeline::geometry::DrawState;
use crate::pipeline::texture::TextureTarget;
use crate::pixels::{Channels, Contents, DEPTH_MAX, Image, Layout, Rect, Transfer};

const NO_IMAGE: Error = Error::InvalidOperation("the level must have been given an image");

/// `None` if there is no room for the image, which is not an error for a proxy.
fn describe(
    target: ImageTarget,
    format: InternalFormat,
    size: [usize; 3],
    border: i32,
) -> Result<Option<Description>> {
    check(
        border == 0 || border == 1 && target.shape != TextureTarget::Rectangle,
        "the border must be 0 or 1",
    )?;
    require(
        format.channels.is_color() || target.shape != TextureTarget::D3,
        "this target cannot hold depths",
    )?;
    let fits = target.fits(size, border as usize);
    check(
        fits || target.proxy,
        "each side must be within the largest for the target and the level, and a cube's faces square",
    )?;
    let mut borders = [0; 3];
    borders[..target.shape.dimensions()].fill(border as usize);
    Ok(fits.then_some(Description { format, size, border: borders }))
}

impl Description {
    /// Where a box lies in the image, if it does. Offsets count from inside the border.
    fn place(&self, offsets: [i32; 3], size: [usize; 3]) -> Result<[usize; 3]> {
        let corner = [0, 1, 2].map(|axis| i64::from(offsets[axis]) + self.border[axis] as i64);
        let is_inside = |axis: usize| {
            corner[axis] >= 0 && corner[axis] as usize + size[axis] <= self.size[axis]
        };
        check((0..3).all(is_inside), "the region must lie within the image")
            .map(|()| corner.map(|index| index as usize))
    }
}

impl Context {
    /// Gets ready for a texture's images to change. Draws that hold them are finished, so that they
    /// need no copy and their memory can go.
    fn release(&mut self, shape: TextureTarget) {
        self.dirty |= Dirty::STATE | Dirty::TARGET;
        if self.textures.bound(shape).lock().is_in_use() {
            self.renderer.flush();
            self.renderer.set_state(Arc::new(DrawState::none()));
        }
    }

    fn after_change(&self, target: ImageTarget) -> Result {
        let mut object = self.textures.bound(target.shape).lock();
        let follows = object.parameters.generate_mipmap
            && target.level == object.parameters.base_level
            && target.shape != TextureTarget::Rectangle;
        if follows { object.generate_mipmaps(Some(target.face)) } else { Ok(()) }
    }

    fn set_image(
        &mut self,
        target: ImageTarget,
        description: Description,
        mut image: Image,
    ) -> Result {
        image.rows_mut().for_each(|(_, row)| description.format.channels.keep_all(row));
        self.release(target.shape);
        self.textures.bound(target.shape).lock().set_image(target, description, image);
        self.after_change(target)
    }

    /// Has `fill` write each row of a box of an image.
    fn edit_image(
        &mut self,
        target: ImageTarget,
        [x, y, z]: [usize; 3],
        size: [usize; 3],
        contents: Contents,
        fill: impl Fn([usize; 2], &mut [u32]),
    ) -> Result {
        if size.contains(&0) {
            return Ok(());
        }
        self.release(target.shape);
        let mut object = self.textures.bound(target.shape).lock();
        let channels = object.describe(target).ok_or(NO_IMAGE)?.format.channels;
        let keeps_stencil = channels == Channels::DepthStencil && contents == Contents::Depth;
        let image = object.image_mut(target)?.ok_or(NO_IMAGE)?;
        for (layer, line) in
            (0..size[2]).flat_map(|layer| (0..size[1]).map(move |line| (layer, line)))
        {
            let row = &mut image.row_mut(y + line, z + layer)[x..][..size[0]];
            let before = keeps_stencil.then(|| row.to_vec());
            fill([line, layer], row);
            for (texel, old) in row.iter_mut().zip(before.iter().flatten()) {
                *texel |= old & !DEPTH_MAX;
            }
            channels.keep_all(row);
        }
        drop(object);
        self.after_change(target)
    }

    /// Textures hold colours even in colour-index mode.
    fn texture_transfer(&self) -> Transfer {
        Transfer { indexed: false, ..self.pixels.transfer.clone() }
    }

    pub fn tex_image(
        &mut self,
        target: ImageTarget,
        internal: u32,
        border: i32,
        pixels: Pixels<'_>,
    ) -> Result {
        let format = InternalFormat::for_texture(internal)?;
        format.accepts(pixels.layout.format.contents())?;
        match describe(target, format, pixels.layout.size, border)? {
            Some(description) if !target.proxy => {
                self.with_pixels(pixels, move |gl, Pixels { layout, bytes }| {
                    let image = match bytes {
                        Some(bytes) => layout.unpack(bytes, &gl.texture_transfer())?,
                        None => Image::new(layout.size)?,
                    };
                    gl.set_image(target, description, image)
                })
            }
            description => {
                self.outside_primitive()?;
                let key = (target.shape.index(), target.level);
                self.textures.proxies.remove(&key);
                self.textures.proxies.extend(description.map(|description| (key, description)));
                Ok(())
            }
        }
    }

    pub fn tex_sub_image(
        &mut self,
        target: ImageTarget,
        offsets: [i32; 3],
        pixels: Pixels<'_>,
    ) -> Result {
        check(
            pixels.layout.size.iter().all(|&side| side <= super::max_size(target.shape) + 2),
            "the region must lie within the image",
        )?;
        self.with_pixels(pixels, move |gl, Pixels { layout, bytes }| {
            let description =
                gl.textures.bound(target.shape).lock().describe(target).ok_or(NO_IMAGE)?;
            let corner = description.place(offsets, layout.size)?;
            let contents = layout.format.contents();
            let transfer = gl.texture_transfer();
            description.format.accepts(contents)?;
            let Some(bytes) = bytes else { return Ok(()) };
            gl.edit_image(target, corner, layout.size, contents, |at, row| {
                layout.unpack_row(bytes, at, &transfer, row)
            })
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
        // The old formats 1 to 4 are not allowed here (§3.8.2).
        let format = InternalFormat::for_texture(internal)
            .ok()
            .filter(|_| internal > 4)
            .ok_or(Error::InvalidEnum(internal))?;
        let description = describe(target, format, [size(width)?, size(height)?, 1], border)?
            .ok_or(Error::OutOfMemory)?;
        self.command(Dirty::empty(), move |gl| {
            let (found, part) =
                gl.read_for_copy(Rect::new(x, y, width, height), format.contents())?;
            let mut image = Image::new(description.size)?;
            let (left, bottom) = (found.x0.abs_diff(x) as usize, found.y0.abs_diff(y) as usize);
            for ([line, _], row) in part.rows() {
                image.row_mut(bottom + line, 0)[left..][..row.len()].copy_from_slice(row);
            }
            gl.set_image(target, description, image)
        })
    }

    /// Texels whose source lies outside the framebuffer stay as they are.
    pub fn copy_tex_sub_image(
        &mut self,
        target: ImageTarget,
        offsets: [i32; 3],
        [x, y, width, height]: [i32; 4],
    ) -> Result {
        let size = [size(width)?, size(height)?, 1];
        self.command(Dirty::empty(), move |gl| {
            let description =
                gl.textures.bound(target.shape).lock().describe(target).ok_or(NO_IMAGE)?;
            let [left, bottom, layer] = description.place(offsets, size)?;
            let contents = description.format.contents();
            let (found, part) = gl.read_for_copy(Rect::new(x, y, width, height), contents)?;
            let corner = [
                left + found.x0.abs_diff(x) as usize,
                bottom + found.y0.abs_diff(y) as usize,
                layer,
            ];
            gl.edit_image(target, corner, part.size(), contents, |[line, _], row| {
                row.copy_from_slice(part.row(line, 0))
            })
        })
    }

    pub fn generate_mipmap(&mut self, shape: TextureTarget) -> Result {
        self.outside_primitive()?;
        accept(shape != TextureTarget::Rectangle, shape as u32)?;
        self.release(shape);
        self.textures.bound(shape).lock().generate_mipmaps(None)
    }

    /// An image as `glGetTexImage` gives it, to be packed with `layout`. `None` if there is none.
    pub fn get_tex_image(
        &mut self,
        target: ImageTarget,
        format: u32,
        kind: u32,
    ) -> Result<Option<(Layout, Image)>> {
        self.outside_primitive()?;
        self.renderer.flush();
        let mut object = self.textures.bound(target.shape).lock();
        let description = object.describe(target);
        let sides = description.map_or([0; 3], |image| image.size.map(|side| side as i32));
        let layout = self.pack_layout(&sides[..target.shape.dimensions()], format, kind)?;
        let contents = layout.format.contents();
        accept(!matches!(contents, Contents::Index | Contents::Stencil), format)?;
        let (Some(Description { format, .. }), Some(image)) = (description, object.image(target))
        else {
            return Ok(None);
        };
        format.accepts(contents)?;
        require(
            contents != Contents::DepthStencil || format.channels.has_stencil(),
            "the texture must have stencil",
        )?;
        let kept = Pixels::texel_bits(layout.format);
        let mut image = image.try_clone()?;
        image.map(|texel| format.channels.read_back(texel) & kept);
        Ok(Some((layout, image)))
    }
}
