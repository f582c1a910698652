//! Converts between a program's pixels and texels of any format (§3.6.4, §4.3.2).
//!
//! Colours pass through floats here. Formats of one byte a component are handed on to `convert`,
//! which has short cuts for them.

use super::*;
use crate::gl::Result;
use crate::simd::Isa;

/// How pixels move between a program's memory and texels.
#[derive(Clone, Copy)]
pub(crate) struct PixelPath<'a> {
    pub layout: &'a Layout,
    /// The format of the texels.
    pub format: Format,
    pub transfer: &'a Transfer,
    pub isa: Isa,
}

impl PixelPath<'_> {
    /// Whether the program's pixels are the very bytes of the texels.
    fn is_identity(self) -> bool {
        let (Layout { encoding, store, .. }, format) = (self.layout, self.format);
        let has_channels = matches!(
            (self.layout.format, format.channels),
            (PixelFormat::Red, Channels::Red)
                | (PixelFormat::Rg, Channels::Rg)
                | (PixelFormat::Rgba, Channels::Rgba)
        );
        has_channels
            && format.scalar().is_some_and(|scalar| *encoding == Encoding::Plain(scalar))
            && self.layout.pixel_bits() == 32 * format.words()
            && store.swap_bytes == 0
            && self.transfer.keeps_colors()
    }

    /// Converts all the pixels to texels.
    pub fn unpack(self, bytes: &[u8], threads: usize) -> Result<Image> {
        let mut image = Image::with_format(self.layout.size, self.format)?;
        image.for_rows(Region::whole(image.size()), threads, |at, row| {
            self.unpack_row(bytes, at, row)
        });
        Ok(image)
    }

    /// Converts the row at `[y, z]` to texels.
    pub fn unpack_row(self, bytes: &[u8], [y, z]: [usize; 2], out: &mut [u32]) {
        let Self { layout, format, transfer, isa } = self;
        let (start, step) = (layout.bit([0, y, z]), layout.pixel_bits());
        let pixels = (0..).map(|x| layout.read(bytes, start + x * step));
        if format.is_unorm8() || format.packing == Packing::Depth24 {
            layout.unpack_row(bytes, [y, z], transfer, out);
            format.channels.keep_all(out);
        } else if format.channels.has_depth() {
            let has_stencil = layout.format == PixelFormat::DepthStencil;
            for (texel, [(depth, one), (stencil, _), ..]) in
                out.chunks_mut(format.words()).zip(pixels)
            {
                let stencil = if has_stencil { transfer.stencil(stencil) } else { 0 };
                format.store_depth_stencil(transfer.depth(depth / one), stencil, texel);
            }
        } else if self.is_identity() {
            let out: &mut [u8] = bytemuck::cast_slice_mut(out);
            out.copy_from_slice(&bytes[start / 8..][..out.len()]);
        } else if let Some(spread) = layout.spread_format() {
            self.unpack_spread(spread, &bytes[start / 8..], out);
        } else {
            let count = out.len() / format.words();
            let mut colors: Vec<_> = pixels.take(count).map(|pixel| self.color(pixel)).collect();
            if !layout.integer && layout.format != PixelFormat::Index {
                transfer.colors(&mut colors);
            }
            format.store_row(isa, &colors, out);
        }
    }

    /// Whether texels of the format `spread` need no conversion to be those of this path, or back.
    fn has_bits_of(self, spread: Format) -> bool {
        (spread.packing, spread.class) == (self.format.packing, self.format.class)
            && self.transfer.keeps_colors()
    }

    fn unpack_spread(self, spread: Format, bytes: &[u8], out: &mut [u32]) {
        let Self { layout, format, transfer, isa } = self;
        if self.has_bits_of(spread) && !format.channels.is_legacy() {
            layout.format.spread(spread, bytes, out);
            let has = format.channels.sources().map(|source| source.is_some());
            // Spreading has already made the alpha of three components 1.
            if layout.format != PixelFormat::Rgb || format.channels != Channels::Rgb {
                format.keep_components(has, out);
            }
        } else {
            let mut texels = vec![0; out.len() / format.words() * spread.words()];
            layout.format.spread(spread, bytes, &mut texels);
            Conversion { from: spread, to: format, transfer, isa }.row(&texels, out);
        }
    }

    fn color(self, components: Components) -> [f32; 4] {
        let (format, class) = (self.layout.format, self.format.class);
        if format == PixelFormat::Index {
            return self.transfer.color_of_index(components[0].0);
        }
        let mut color = [0.0, 0.0, 0.0, f32::from_bits(class.one())];
        for (places, (number, one)) in format.components().iter().zip(components) {
            color[places.clone()].fill(match class {
                Class::Int => f32::from_bits(number as i32 as u32),
                Class::Uint => f32::from_bits(number as u32),
                // The least signed integer lies beyond the one that stands for -1.
                _ if one > 1.0 => (number / one).max(-1.0) as f32,
                _ => number as f32,
            });
        }
        color
    }

    /// Converts texels into the pixels from `at` rightwards. With `clamp`, colours are limited to
    /// 0..=1 even where the type could hold more.
    pub fn pack_row(self, texels: &[u32], at: [usize; 3], clamp: bool, bytes: &mut [u8]) {
        let Self { layout, format, transfer, isa } = self;
        let (start, step) = (layout.bit(at), layout.pixel_bits());
        let bits = (0..).map(|x| start + x * step);
        let spread = layout.spread_format().filter(|_| !layout.format.has_luminance());
        if layout.format == PixelFormat::Depth && layout.has_plain_floats() {
            let depths = bytes[start / 8..].as_chunks_mut().0.iter_mut();
            for (to, texel) in depths.zip(texels.chunks_exact(format.words())) {
                *to = (transfer.depth(format.depth_of(texel)) as f32).to_ne_bytes();
            }
        } else if format.is_unorm8() && clamp || format.packing == Packing::Depth24 {
            layout.pack_row(texels, at, transfer, bytes);
        } else if format.channels.has_depth() {
            for (texel, bit) in texels.chunks(format.words()).zip(bits) {
                let depth = transfer.depth(format.depth_of(texel));
                let stencil = transfer.stencil(format.stencil_of(texel).into());
                layout.write(
                    bytes,
                    bit,
                    |i, one| if i == 0 { depth * one } else { stencil.into() },
                );
            }
        } else if self.is_identity() && (!clamp || layout.integer) {
            bytes[start / 8..][..4 * texels.len()].copy_from_slice(bytemuck::cast_slice(texels));
        } else if let Some(spread) = spread.filter(|&spread| self.has_bits_of(spread) && !clamp) {
            layout.format.gather(spread, texels, &mut bytes[start / 8..]);
        } else {
            let mut colors = format.linear().colors_of(isa, texels);
            if !layout.integer {
                transfer.colors(&mut colors);
            }
            if clamp && !layout.integer {
                colors.as_flattened_mut().iter_mut().for_each(|it| *it = it.clamp(0.0, 1.0));
            }
            if let Some(spread) = spread {
                let mut texels = vec![0; colors.len() * spread.words()];
                spread.store_row(isa, &colors, &mut texels);
                layout.format.gather(spread, &texels, &mut bytes[start / 8..]);
            } else {
                colors
                    .iter()
                    .zip(bits)
                    .for_each(|(color, bit)| self.pack(color, clamp, bytes, bit));
            }
        }
    }

    fn pack(self, color: &[f32; 4], clamp: bool, bytes: &mut [u8], bit: usize) {
        let (layout, class) = (self.layout, self.format.class);
        let number = |component: &f32| match class {
            Class::Int => f64::from(component.to_bits() as i32),
            Class::Uint => f64::from(component.to_bits()),
            _ => f64::from(*component),
        };
        let is_signed = matches!(layout.encoding, Encoding::Plain(scalar) if scalar.is_signed());
        layout.write(bytes, bit, |i, one| {
            // Luminance is the sum of red, green and blue.
            let sum: f64 = color[layout.format.components()[i].clone()].iter().map(number).sum();
            match (layout.integer, is_signed) {
                (true, true) => sum.clamp(-one - 1.0, one),
                (true, false) => sum.clamp(0.0, one),
                _ if layout.encoding.is_float() && !clamp => sum,
                (false, true) => sum.clamp(-1.0, 1.0) * one,
                (false, false) => sum.clamp(0.0, 1.0) * one,
            }
        });
    }
}
