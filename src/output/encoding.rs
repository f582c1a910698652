//! From pictures to the `image` crate's buffers, and to the bytes of a PNG.

use image::codecs::png::{CompressionType, PngEncoder};
use image::{ImageBuffer, ImageResult, PixelWithColorType};

use crate::pipeline::render::Canvas;
use crate::pixels::{ALPHA_BITS, Alpha, Plane};
use crate::platform::Picture;

/// The image of a plane, made in one pass, with its alpha if `alpha` says what that holds.
pub(crate) fn rgba_image(plane: &Plane, threads: usize, alpha: Option<Alpha>) -> image::RgbaImage {
    let mut image = image::RgbaImage::new(plane.width() as u32, plane.height() as u32);
    let canvas = Canvas { bytes: &mut image, stride: 4 * plane.width(), top_down: true };
    match alpha {
        None => canvas.copy_from(plane, threads, |pixel| (pixel | ALPHA_BITS).to_le_bytes()),
        Some(Alpha::Straight) => canvas.copy_from(plane, threads, u32::to_le_bytes),
        Some(alpha) => {
            canvas.copy_from(plane, threads, |pixel| alpha.straighten(pixel).to_le_bytes())
        }
    }
    image
}

/// The encoder ends its work in a destructor, where it could not report a full disk. So it is
/// given memory, and not a file.
pub(crate) fn encode_png<P: PixelWithColorType<Subpixel = u8>>(
    image: &ImageBuffer<P, Vec<u8>>,
    compression: CompressionType,
) -> ImageResult<Vec<u8>> {
    let mut png = Vec::new();
    let encoder = PngEncoder::new_with_quality(&mut png, compression, Default::default());
    image.write_with_encoder(encoder).map(|()| png)
}

impl Picture {
    fn to_rgba(&self) -> image::RgbaImage {
        let mut image = image::RgbaImage::new(self.size[0] as u32, self.size[1] as u32);
        for (to, pixel) in image.pixels_mut().zip(&self.pixels) {
            to.0 = (pixel.rotate_left(8) ^ 0xFF).to_be_bytes();
        }
        image
    }

    pub fn to_png(&self, compression: CompressionType) -> image::ImageResult<Vec<u8>> {
        match self.has_alpha {
            true => encode_png(&self.to_rgba(), compression),
            false => encode_png(&self.to_image(), compression),
        }
    }

    pub fn to_image(&self) -> image::RgbImage {
        let mut image = image::RgbImage::new(self.size[0] as u32, self.size[1] as u32);
        for (to, pixel) in image.pixels_mut().zip(&self.pixels) {
            let [_, red, green, blue] = pixel.to_be_bytes();
            to.0 = [red, green, blue];
        }
        image
    }
}
