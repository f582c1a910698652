//! Reads back the images of textures (§6.1.4).

use super::ImageTarget;
use super::description::Description;
use crate::context::{Context, Result};
use crate::gl::{accept, require};
use crate::pixels::{Class, Contents, Image, Layout, PixelPath, Region, Transfer};

impl Context {
    /// An image as `glGetTexImage` gives it (table 6.1), in its own format, and the layout that it
    /// is to be packed with. `None` if there is none.
    pub fn get_tex_image(
        &mut self,
        image: ImageTarget,
        format: u32,
        kind: u32,
    ) -> Result<Option<(Layout, Image)>> {
        self.outside_primitive()?;
        accept(image.has_pixels(), image.target as u32)?;
        self.renderer.flush();
        let (mut object, threads) =
            (self.textures.bound(image.target).lock(), self.config.cpu.threads);
        let description = object.describe(image);
        let sides = description.map_or([0; 3], |it| it.size.map(|side| side as i32));
        let layout = self.pack_layout(&sides[..image.target.image_dimensions()], format, kind)?;
        let contents = layout.format.contents();
        accept(!matches!(contents, Contents::Index | Contents::Stencil), format)?;
        let (Some(Description { format, size, .. }), Some(level)) =
            (description, object.level(image))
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
        let (source, mut texels) = (level.image(threads), Image::with_format(size, format)?);
        texels.for_rows(Region::whole(size), threads, |[y, z], row| {
            row.copy_from_slice(source.row(y, image.face + z));
            format.keep_components(kept, row);
        });
        Ok(Some((layout, texels)))
    }

    /// Converts what `get_tex_image` gave into a program's pixels.
    pub fn pack_image(&self, image: &Image, layout: &Layout, bytes: &mut [u8]) {
        let (format, isa) = (image.format(), self.config.cpu.isa);
        let path = PixelPath { layout, format, transfer: &Transfer::NONE, isa };
        let clamp = format.class == Class::Unorm;
        image.rows().for_each(|([y, z], row)| path.pack_row(row, [0, y, z], clamp, bytes));
    }
}
