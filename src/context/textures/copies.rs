//! Copies from the framebuffer to the images of textures (§3.8.4).

use super::ImageTarget;
use super::description::Description;
use crate::context::{Context, Dirty, Error, Result};
use crate::gl::size;
use crate::pixels::{Format, Rect, Region};

impl Context {
    /// The size of what a copy to an image of this format takes from a rectangle of this size.
    fn copied_size(&self, image: ImageTarget, format: Format, size: [usize; 3]) -> [usize; 3] {
        let dimensions = image.target.image_dimensions().min(2);
        if self.undergoes_imaging(format) { self.convolved_size(size, dimensions) } else { size }
    }

    /// Copies a rectangle of the framebuffer to a corner of an image. With `description`, it
    /// specifies the image. Texels whose source lies outside the framebuffer are not written.
    fn copy_to_image(
        &mut self,
        image: ImageTarget,
        description: Option<Description>,
        format: Format,
        [x, y, z]: [usize; 3],
        source: Rect,
    ) -> Result {
        let dimensions = image.target.image_dimensions().min(2);
        let (found, part) = self.read_for_copy(source, format.contents(), format, dimensions)?;
        let (left, bottom) = (found.x0.abs_diff(source.x0), found.y0.abs_diff(source.y0));
        let region =
            Region { corner: [x + left as usize, y + bottom as usize, z], size: part.size() };
        let cpu = self.config.cpu;
        self.change_image(image, description, |level| {
            if description.is_some_and(|description| description.size != part.size()) {
                level.erase(image.face, cpu)?;
            }
            if part.size().contains(&0) {
                return Ok(());
            }
            let copy = |[y, _]: [usize; 2], row: &mut [u32]| row.copy_from_slice(part.row(y, 0));
            level.edit(region, false, cpu, |texels| texels.for_rows(region, cpu.threads, copy))
        })
    }

    /// `source` is x, y, width and height.
    pub fn copy_tex_image(
        &mut self,
        image: ImageTarget,
        internal: u32,
        [x, y, width, height]: [i32; 4],
        border: i32,
    ) -> Result {
        // The old formats 1 to 4 are not allowed here (§3.8.4).
        let format = self.texture_format(internal).ok().filter(|_| internal > 4);
        let format = format.ok_or(Error::InvalidEnum(internal))?;
        let size = [size(width)?, size(height)?, 1];
        self.describe(image, format, size, border)?;
        self.command(Dirty::empty(), move |gl| {
            let size = gl.copied_size(image, format.stored, size);
            let description = gl.describe(image, format, size, border)?;
            let source = Rect::new(x, y, width, height);
            gl.copy_to_image(image, description, format.stored, [0, 0, image.face], source)
        })
    }

    pub fn copy_tex_sub_image(
        &mut self,
        image: ImageTarget,
        offsets: [i32; 3],
        [x, y, width, height]: [i32; 4],
    ) -> Result {
        let size = [size(width)?, size(height)?, 1];
        self.command(Dirty::empty(), move |gl| {
            let size = gl.copied_size(image, gl.described(image)?.format.stored, size);
            let (format, region) = gl.sub_image(image, offsets, size)?;
            let source = Rect::new(x, y, width, height);
            gl.copy_to_image(image, None, format.stored, region.corner, source)
        })
    }
}
