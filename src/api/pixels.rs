//! Images on their way into a framebuffer, and out of it.

use std::path::Path;

use glam::{Vec2, Vec3};
use image::codecs::png::CompressionType;
use image::{
    GenericImageView, GrayImage, ImageBuffer, Luma, Pixel, Rgba32FImage, RgbaImage, imageops,
};

use super::{Context, Error, Rect, Result, signed, sure};
use crate::context::Pixels;
use crate::gl::constants::*;
use crate::gl::{allocate, check};
use crate::output::write_whole;
use crate::pixels::{Layout, PixelStore};

/// Any image of the `image` crate that has 8 bits a channel, or a `DynamicImage`.
pub trait Picture: GenericImageView<Pixel: Pixel<Subpixel = u8>> {}

impl<T: GenericImageView<Pixel: Pixel<Subpixel = u8>>> Picture for T {}

/// Depths from 0, the nearest, to 1.
pub type DepthImage = ImageBuffer<Luma<f32>, Vec<f32>>;

/// Where the bottom left of an image, or the start of a text, goes: the raster position.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Anchor {
    /// Pixels from the bottom left of the framebuffer.
    Window(Vec2),
    /// A point, which is transformed and lit like a vertex. If it is clipped, nothing is drawn.
    Object(Vec3),
}

/// Images of one size, as the engine takes them.
pub(super) struct Upload {
    pub layout: Layout,
    bytes: Vec<u8>,
}

impl Upload {
    /// If `upright`, the top row of each comes last, where OpenGL has it.
    pub fn new<P: Picture>(layers: &[&P], upright: bool) -> Result<Self> {
        let (width, height) = layers.first().map_or((0, 0), |first| first.dimensions());
        check(
            layers.iter().all(|it| it.dimensions() == (width, height)),
            "the images must have one size",
        )?;
        let channels = usize::from(P::Pixel::CHANNEL_COUNT).clamp(1, 4);
        let format = [GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_RGBA][channels - 1];
        let sides = [width, height, layers.len() as u32].map(signed);
        let layout = Layout::new(&sides, format, GL_UNSIGNED_BYTE, PixelStore::TIGHT)?;
        let mut bytes = allocate(layout.extent())?;
        let rows = layers.iter().flat_map(|layer| (0..height).map(move |y| (layer, y)));
        for (row, (layer, y)) in bytes.chunks_mut(layout.stride().max(1)).zip(rows) {
            let y = if upright { height - 1 - y } else { y };
            for (to, x) in row.chunks_exact_mut(channels).zip(0..) {
                to.copy_from_slice(&layer.get_pixel(x, y).channels()[..channels]);
            }
        }
        Ok(Self { layout, bytes })
    }

    pub fn pixels(&self) -> Pixels<'_> {
        Pixels { layout: self.layout, bytes: Some(&self.bytes) }
    }
}

impl Context {
    /// The picture as a file would have it: with straight alpha if it has any, and otherwise opaque.
    ///
    /// It comes from the context's own framebuffer, even inside [`Context::with_framebuffer`].
    pub fn image(&mut self) -> RgbaImage {
        self.finish();
        let threads = self.engine.config().cpu.threads;
        self.surface.with_front(|plane| crate::output::rgba_image(plane, threads, self.alpha))
    }

    /// Writes [`Context::image`] as a PNG. A file that is there is replaced only by a whole one.
    pub fn save_png(&mut self, path: impl AsRef<Path>) -> Result {
        let path = path.as_ref();
        self.finish();
        let threads = self.engine.config().cpu.threads;
        let picture = self
            .surface
            .with_front(|plane| crate::output::Picture::keeping(plane, threads, self.alpha));
        write_whole(path, &picture.to_png(CompressionType::Default)?).map_err(Error::file(path))
    }

    /// The colours in a rectangle, just as they are stored. It must lie within the framebuffer.
    #[doc(alias = "glReadPixels")]
    pub fn read_colors(&mut self, rect: Rect) -> Result<RgbaImage> {
        self.read(rect, GL_RGBA, GL_UNSIGNED_BYTE)
    }

    /// The colours in a rectangle of the framebuffer, as floats. Those of a floating-point
    /// [`ColorFormat`](crate::ColorFormat) are not clamped.
    pub fn read_float_colors(&mut self, rect: Rect) -> Result<Rgba32FImage> {
        self.read(rect, GL_RGBA, GL_FLOAT)
    }

    /// The depths in a rectangle, which must lie within the framebuffer.
    pub fn read_depths(&mut self, rect: Rect) -> Result<DepthImage> {
        self.read(rect, GL_DEPTH_COMPONENT, GL_FLOAT)
    }

    /// The stencil values in a rectangle, which must lie within the framebuffer.
    pub fn read_stencil(&mut self, rect: Rect) -> Result<GrayImage> {
        self.read(rect, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE)
    }

    fn read<P: Pixel<Subpixel: bytemuck::Pod>>(
        &mut self,
        rect: Rect,
        format: u32,
        kind: u32,
    ) -> Result<ImageBuffer<P, Vec<P::Subpixel>>> {
        let [x, y, width, height] = self.inside(rect)?;
        let layout = Layout::new(&[width, height], format, kind, PixelStore::TIGHT)?;
        let mut image = ImageBuffer::new(rect.width, rect.height);
        self.engine.read_pixels([x, y], &layout, bytemuck::cast_slice_mut(&mut image))?;
        imageops::flip_vertical_in_place(&mut image);
        Ok(image)
    }

    pub(super) fn inside(&self, rect: Rect) -> Result<[i32; 4]> {
        let fits = |start: i32, length: u32, side: u32| {
            start >= 0 && i64::from(start) + i64::from(length) <= side.into()
        };
        let [width, height] = self.size();
        let is_inside = fits(rect.x, rect.width, width) && fits(rect.y, rect.height, height);
        check(is_inside, "the rectangle must lie within the framebuffer")?;
        Ok(rect.numbers())
    }

    /// Draws an image, upright. Its pixels are fragments, which are tested and blended as any are.
    #[doc(alias = "glDrawPixels")]
    pub fn draw_image(&mut self, at: Anchor, image: &impl Picture) -> Result {
        let upload = Upload::new(&[image], true)?;
        self.move_to(at);
        Ok(self.engine.draw_pixels(upload.pixels())?)
    }

    /// Draws a rectangle of the framebuffer's own colours, as [`Context::draw_image`] would.
    pub fn copy_pixels(&mut self, at: Anchor, from: Rect) -> Result {
        let from = self.inside(from)?;
        self.move_to(at);
        Ok(self.engine.copy_pixels(from, GL_COLOR)?)
    }

    /// Magnifies the images that are drawn and copied. A negative factor mirrors them.
    pub fn set_pixel_zoom(&mut self, factors: impl Into<Vec2>) {
        sure(self.engine.pixel_zoom(factors.into().into()));
    }

    pub(super) fn move_to(&mut self, anchor: Anchor) {
        let moved = match anchor {
            Anchor::Window(Vec2 { x, y }) => self.engine.window_pos([x, y, 0.0, 1.0]),
            Anchor::Object(point) => self.engine.raster_pos(point.extend(1.0).into()),
        };
        self.defer(moved);
    }
}
