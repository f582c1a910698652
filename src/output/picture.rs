//! Finished pictures, and how a window's is put together from its subwindows and menus.

use image::codecs::png::CompressionType;

use super::encode_png;
use crate::context::Surface;
use crate::pipeline::render::Canvas;
use crate::pixels::{ALPHA_BITS, Alpha, Plane, Rect};
use crate::platform::Point;

/// Pixels as `0xRRGGBB`, in rows from the top. So are its rectangles.
#[derive(Clone, Default)]
pub(crate) struct Picture {
    pub size: [usize; 2],
    pub pixels: Vec<u32>,
    /// Whether the top bytes hold transparency: 255 less a straight alpha. Otherwise they are 0.
    pub has_alpha: bool,
}

/// The rectangle with this corner and size.
pub(crate) fn area([x, y]: Point, [width, height]: [usize; 2]) -> Rect {
    Rect::new(x, y, width as i32, height as i32)
}

pub(crate) fn contains(rect: Rect, [x, y]: Point) -> bool {
    (rect.x0..rect.x1).contains(&x) && (rect.y0..rect.y1).contains(&y)
}

/// What `Picture::keeping` holds, made in one pass.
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

impl Picture {
    pub fn new(size: [usize; 2], color: u32) -> Self {
        Self { size, pixels: vec![color; size[0] * size[1]], has_alpha: false }
    }

    pub fn of(plane: &Plane, threads: usize) -> Self {
        Self::convert(plane, threads, |pixel| pixel.swap_bytes() >> 8)
    }

    /// Likewise, but with the plane's alpha if `alpha` says what that is.
    pub fn keeping(plane: &Plane, threads: usize, alpha: Option<Alpha>) -> Self {
        let Some(alpha) = alpha else { return Self::of(plane, threads) };
        let convert = |pixel| alpha.straighten(pixel).swap_bytes().rotate_right(8) ^ 0xFF00_0000;
        Self { has_alpha: true, ..Self::convert(plane, threads, convert) }
    }

    fn convert(plane: &Plane, threads: usize, convert: impl Fn(u32) -> u32 + Sync) -> Self {
        let mut picture = Self::new([plane.width(), plane.height()], 0);
        if !picture.pixels.is_empty() {
            let bytes = bytemuck::cast_slice_mut(&mut picture.pixels);
            let canvas = Canvas { bytes, stride: 4 * plane.width(), top_down: true };
            canvas.copy_from(plane, threads, |pixel| convert(pixel).to_ne_bytes());
        }
        picture
    }

    /// The parts of the rows that lie in `rect`, each with its first pixel's place.
    fn rows(&mut self, rect: Rect) -> impl Iterator<Item = (Point, &mut [u32])> {
        let rect = rect.intersect(area([0, 0], self.size));
        let rows = self.pixels.chunks_mut(self.size[0].max(1)).zip(0..);
        rows.filter(move |(_, y)| !rect.is_empty() && (rect.y0..rect.y1).contains(y))
            .map(move |(row, y)| ([rect.x0, y], &mut row[rect.x0 as usize..rect.x1 as usize]))
    }

    pub fn fill(&mut self, rect: Rect, color: u32) {
        self.rows(rect).for_each(|(_, row)| row.fill(color));
    }

    fn paste(&mut self, other: &Self, corner: Point, clip: Rect) {
        for ([x, y], row) in self.rows(clip.intersect(area(corner, other.size))) {
            let start = (y - corner[1]) as usize * other.size[0] + (x - corner[0]) as usize;
            row.copy_from_slice(&other.pixels[start..][..row.len()]);
        }
    }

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

#[derive(Clone)]
pub(crate) enum Source {
    /// Whatever its front buffer holds when the scene is composed.
    Surface(Surface),
    Picture(Picture),
}

impl Source {
    fn capture(self, threads: usize, alpha: Option<Alpha>) -> Picture {
        match self {
            Self::Surface(surface) => {
                surface.with_front(|plane| Picture::keeping(plane, threads, alpha))
            }
            Self::Picture(picture) => picture,
        }
    }
}

#[derive(Clone)]
pub(crate) struct Layer {
    pub source: Source,
    pub corner: Point,
    pub clip: Rect,
}

/// The recipe for a picture. It costs next to nothing until it is composed, by any thread.
#[derive(Clone)]
pub(crate) struct Scene {
    pub base: Source,
    /// From the lowest up.
    pub layers: Vec<Layer>,
}

impl Scene {
    pub fn compose(self, threads: usize) -> Picture {
        self.compose_keeping(threads, None)
    }

    /// Likewise, but with the alpha of its surfaces if `alpha` says what that is.
    pub fn compose_keeping(self, threads: usize, alpha: Option<Alpha>) -> Picture {
        let mut picture = self.base.capture(threads, alpha);
        for layer in self.layers {
            picture.paste(&layer.source.capture(threads, alpha), layer.corner, layer.clip);
        }
        picture
    }
}
