//! Convolution and colour matrices, on pictures.

use glam::{Mat4, Vec4};
use image::{Pixel, Rgba, RgbaImage};

use super::{Color, Picture, Result};
use crate::gl::check;
use crate::pixels::{Border, Channels, Format, Image, Region, Table, as_colors, as_colors_mut};

/// The weights by which a pixel's neighbours make its new colour.
#[derive(Clone, Debug, PartialEq)]
pub struct Convolution {
    width: usize,
    /// Row by row, from the top.
    weights: Vec<f32>,
}

impl Convolution {
    /// From rows of weights, the top one first. Each side must be odd, so that there is a middle.
    pub fn new<const WIDTH: usize>(rows: &[[f32; WIDTH]]) -> Result<Self> {
        check(WIDTH % 2 == 1 && rows.len() % 2 == 1, "each side of a convolution must be odd")?;
        Ok(Self { width: WIDTH, weights: rows.concat() })
    }

    fn symmetric(corner: f32, side: f32, middle: f32) -> Self {
        let outer = [corner, side, corner];
        Self { width: 3, weights: [outer, [side, middle, side], outer].concat() }
    }

    /// The mean of three by three pixels.
    pub fn box_blur() -> Self {
        Self::symmetric(1.0 / 9.0, 1.0 / 9.0, 1.0 / 9.0)
    }

    /// Weights of 1, 2 and 1 along each axis.
    pub fn gaussian_blur() -> Self {
        Self::symmetric(1.0 / 16.0, 2.0 / 16.0, 4.0 / 16.0)
    }

    /// The picture plus its [`edges`](Self::edges).
    pub fn sharpen() -> Self {
        Self::symmetric(0.0, -1.0, 5.0)
    }

    /// By how much each pixel is brighter than the four beside it: the Laplacian, negated.
    pub fn edges() -> Self {
        Self::symmetric(0.0, -1.0, 4.0)
    }

    /// Filters red, green and blue, and keeps alpha. Past the picture's edge, its outer pixels
    /// repeat. As in OpenGL, the weights are not mirrored first.
    pub fn apply(&self, picture: &impl Picture) -> Result<RgbaImage> {
        let (width, height) = picture.dimensions();
        let size = [width as usize, height as usize, 1];
        let (mut source, colors) = (Image::with_format(size, Format::RGBA32F)?, colors_of(picture));
        source.for_rows(Region::whole(size), 1, |[y, _], row| {
            as_colors_mut(row).copy_from_slice(&colors[y * size[0]..][..size[0]]);
        });
        let weights: Vec<_> = self.weights.iter().map(|&weight| [weight; 4]).collect();
        let table = Table::new(Channels::Rgb, [self.width, weights.len() / self.width], &weights);
        let result = table.convolve(&source, Border::Replicate, [0.0; 4], 1)?;
        Ok(RgbaImage::from_fn(width, height, |x, y| {
            Rgba(Color(as_colors(result.row(y as usize, 0))[x as usize]).to_rgba8())
        }))
    }
}

/// Multiplies each pixel, as a column of red, green, blue and alpha from 0 to 1, by `matrix`.
pub fn apply_color_matrix(picture: &impl Picture, matrix: Mat4) -> RgbaImage {
    RgbaImage::from_fn(picture.width(), picture.height(), |x, y| {
        let color = Color::from(picture.get_pixel(x, y).to_rgba());
        Rgba(Color::from(matrix * Vec4::from(color.0)).to_rgba8())
    })
}

fn colors_of(picture: &impl Picture) -> Vec<[f32; 4]> {
    picture.pixels().map(|(.., pixel)| Color::from(pixel.to_rgba()).0).collect()
}
