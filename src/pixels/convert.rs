//! Converts between a program's pixels and texels of four bytes or of a 24-bit depth (§3.6.4,
//! §4.3.2).
//!
//! One path, driven by the tables of `layout`, serves every format and type. Bytes that need no
//! arithmetic take a short cut.

use super::bits::reverse_bits;
use super::*;
use crate::gl::Result;

/// Each component of a pixel, as its number and the number that stands for 1.
pub(super) type Components = [(f64, f64); 4];

const PACKED_FLOATS: Format = Format::new(Packing::Rg11B10, Class::Float, Channels::Rgb);

impl Layout {
    /// The shift and the mask of each field of a packed pixel.
    fn fields(&self, widths: &'static [u32], reversed: bool) -> impl Iterator<Item = (u32, u32)> {
        let total = self.pixel_bits() as u32;
        widths.iter().scan(0, move |used, &width| {
            *used += width;
            Some((if reversed { *used - width } else { total - *used }, (1 << width) - 1))
        })
    }

    /// The byte that holds a one-bit pixel, and its bit there.
    fn place_of(&self, bit: usize) -> (usize, usize) {
        (bit / 8, if self.store.lsb_first != 0 { bit % 8 } else { 7 - bit % 8 })
    }

    #[inline]
    pub(super) fn read(&self, bytes: &[u8], bit: usize) -> Components {
        let number = |scalar: Scalar, index: usize| {
            let given = &bytes[bit / 8 + index * scalar.bytes()..][..scalar.bytes()];
            if self.store.swap_bytes == 0 {
                return scalar.read(given);
            }
            let swapped = &mut [0; 4][..given.len()];
            swapped.copy_from_slice(given);
            swapped.reverse();
            scalar.read(swapped)
        };
        let mut components = [(0.0, 1.0); 4];
        match self.encoding {
            Encoding::Bit => {
                let (byte, shift) = self.place_of(bit);
                components[0].0 = (bytes[byte] >> shift & 1).into();
            }
            Encoding::Plain(scalar) => (0..self.format.components().len())
                .for_each(|i| components[i] = (number(scalar, i), scalar.one())),
            Encoding::Packed { scalar, widths, reversed } => {
                let word = number(scalar, 0) as u32;
                for (to, (shift, mask)) in components.iter_mut().zip(self.fields(widths, reversed))
                {
                    *to = ((word >> shift & mask).into(), mask.into());
                }
            }
            Encoding::PackedFloats => {
                let color = PACKED_FLOATS.load_one(&[number(Scalar::U32, 0) as u32]);
                (0..3).for_each(|i| components[i].0 = color[i].into());
            }
            Encoding::SharedExponent => {
                let color = from_shared_exponent(number(Scalar::U32, 0) as u32);
                (0..3).for_each(|i| components[i].0 = color[i].into());
            }
            Encoding::FloatAndStencil => {
                components[0].0 = number(Scalar::F32, 0);
                components[1].0 = number(Scalar::U32, 1) % 256.0;
            }
        }
        components
    }

    /// `component` gives each component's number, from its place and the number that stands for 1.
    #[inline]
    pub(super) fn write(
        &self,
        bytes: &mut [u8],
        bit: usize,
        component: impl Fn(usize, f64) -> f64,
    ) {
        let mut number = |scalar: Scalar, index: usize, value: f64| {
            let to = &mut bytes[bit / 8 + index * scalar.bytes()..][..scalar.bytes()];
            scalar.write(value, to);
            if self.store.swap_bytes != 0 {
                to.reverse();
            }
        };
        match self.encoding {
            Encoding::Bit => {
                let (byte, shift) = self.place_of(bit);
                let value = component(0, 1.0) as u32 as u8 & 1;
                bytes[byte] = bytes[byte] & !(1 << shift) | value << shift;
            }
            Encoding::Plain(scalar) => (0..self.format.components().len())
                .for_each(|i| number(scalar, i, component(i, scalar.one()))),
            Encoding::Packed { scalar, widths, reversed } => {
                let field = |(i, (shift, mask)): (usize, (u32, u32))| {
                    ((component(i, mask.into()) + 0.5) as u32 & mask) << shift
                };
                number(
                    scalar,
                    0,
                    self.fields(widths, reversed).enumerate().map(field).sum::<u32>().into(),
                );
            }
            Encoding::PackedFloats | Encoding::SharedExponent => {
                let [r, g, b] = [0, 1, 2].map(|i| component(i, 1.0) as f32);
                let word = match self.encoding {
                    Encoding::PackedFloats => PACKED_FLOATS.store_one([r, g, b, 1.0])[0],
                    _ => to_shared_exponent([r, g, b]),
                };
                number(Scalar::U32, 0, word.into());
            }
            Encoding::FloatAndStencil => {
                number(Scalar::F32, 0, component(0, 1.0));
                number(Scalar::U32, 1, component(1, 1.0) % 256.0);
            }
        }
    }

    /// The format, if each component is a byte that `transfer` leaves alone.
    fn as_bytes(&self, transfer: &Transfer) -> Option<PixelFormat> {
        let bytes = match self.encoding {
            Encoding::Plain(scalar) => scalar == Scalar::U8,
            Encoding::Packed { widths: [8, ..], reversed, .. } => {
                reversed == (self.store.swap_bytes == 0)
            }
            _ => false,
        };
        (bytes && transfer.keeps_colors()).then_some(self.format)
    }

    /// Converts a row to its stored form.
    pub fn unpack_row(
        &self,
        bytes: &[u8],
        [y, z]: [usize; 2],
        transfer: &Transfer,
        out: &mut [u32],
    ) {
        fn each<const N: usize>(from: &[u8], out: &mut [u32], order: impl Fn([u8; N]) -> [u8; 4]) {
            let pairs = out.iter_mut().zip(from.as_chunks().0);
            pairs.for_each(|(to, &pixel)| *to = u32::from_le_bytes(order(pixel)));
        }
        let (start, step) = (self.bit([0, y, z]), self.pixel_bits());
        let row = &bytes[start / 8..];
        let plain_floats = self.has_plain_floats() && transfer.keeps_colors();
        let byte = |float: [u8; 4]| (f32::from_ne_bytes(float) * 255.0 + 0.5) as u8;
        match self.as_bytes(transfer) {
            None if plain_floats && self.format == PixelFormat::Rgba => {
                each(row, out, |pixel: [u8; 16]| bytemuck::cast::<_, [_; 4]>(pixel).map(byte))
            }
            None if plain_floats && self.format == PixelFormat::Rgb => {
                each(row, out, |pixel: [u8; 12]| {
                    let [r, g, b] = bytemuck::cast::<_, [_; 3]>(pixel).map(byte);
                    [r, g, b, 255]
                })
            }
            Some(PixelFormat::Rgba) => each(row, out, |pixel| pixel),
            Some(PixelFormat::Bgra) => each(row, out, |[b, g, r, a]| [r, g, b, a]),
            Some(PixelFormat::Rgb) => {
                // Four pixels are three words, which is far faster than twelve bytes.
                let (fours, rest) = out.as_chunks_mut::<4>();
                for (to, &from) in fours.iter_mut().zip(row.as_chunks::<12>().0) {
                    let [a, b, c]: [u32; 3] = bytemuck::cast(from);
                    *to = [a, a >> 24 | b << 8, b >> 16 | c << 16, c >> 8]
                        .map(|pixel| pixel | ALPHA_BITS);
                }
                each(&row[12 * fours.len()..], rest, |[r, g, b]| [r, g, b, 255]);
            }
            Some(PixelFormat::Bgr) => each(row, out, |[b, g, r]| [r, g, b, 255]),
            Some(PixelFormat::Red) => each(row, out, |[r]| [r, 0, 0, 255]),
            Some(PixelFormat::Rg) => each(row, out, |[r, g]| [r, g, 0, 255]),
            Some(PixelFormat::Alpha) => each(row, out, |[a]| [0, 0, 0, a]),
            Some(PixelFormat::Luminance) => each(row, out, |[l]| [l, l, l, 255]),
            Some(PixelFormat::LuminanceAlpha) => each(row, out, |[l, a]| [l, l, l, a]),
            _ => (out.iter_mut().enumerate()).for_each(|(x, to)| {
                *to = self.stored(self.read(bytes, start + x * step), transfer)
            }),
        }
    }

    #[inline]
    fn stored(&self, components: Components, transfer: &Transfer) -> u32 {
        let [(first, one), (second, _), ..] = components;
        let depth = || pack_depth(transfer.depth(first / one));
        match self.format.contents() {
            Contents::Color => {
                let mut color = [0.0, 0.0, 0.0, 1.0];
                for (places, (number, one)) in self.format.components().iter().zip(components) {
                    color[places.clone()].fill((number / one) as f32);
                }
                pack_bytes(transfer.color(color))
            }
            Contents::Index => transfer.pixel_of_index(first),
            Contents::Depth => depth(),
            Contents::Stencil => transfer.stencil(first) << 24,
            Contents::DepthStencil => depth() | transfer.stencil(second) << 24,
        }
    }

    pub fn unpack(&self, bytes: &[u8], transfer: &Transfer) -> Result<Image> {
        let mut image = Image::new(self.size)?;
        image.rows_mut().for_each(|(at, row)| self.unpack_row(bytes, at, transfer, row));
        Ok(image)
    }

    /// Converts stored pixels into those from `at` rightwards.
    pub fn pack_row(&self, pixels: &[u32], at: [usize; 3], transfer: &Transfer, bytes: &mut [u8]) {
        fn each<const N: usize>(from: &[u32], out: &mut [u8], order: impl Fn([u8; 4]) -> [u8; N]) {
            let pairs = out.as_chunks_mut().0.iter_mut().zip(from);
            pairs.for_each(|(to, pixel)| *to = order(pixel.to_le_bytes()));
        }
        let (start, step) = (self.bit(at), self.pixel_bits());
        let row = &mut bytes[start / 8..];
        match self.as_bytes(transfer) {
            Some(PixelFormat::Rgba) => each(pixels, row, |pixel| pixel),
            Some(PixelFormat::Bgra) => each(pixels, row, |[r, g, b, a]| [b, g, r, a]),
            Some(PixelFormat::Rgb) => {
                let (fours, rest) = pixels.as_chunks::<4>();
                for (to, &[a, b, c, d]) in row.as_chunks_mut::<12>().0.iter_mut().zip(fours) {
                    *to = bytemuck::cast([
                        a & 0xFF_FFFF | b << 24,
                        b >> 8 & 0xFFFF | c << 16,
                        c >> 16 & 0xFF | d << 8,
                    ]);
                }
                each(rest, &mut row[12 * fours.len()..], |[r, g, b, _]| [r, g, b]);
            }
            Some(PixelFormat::Bgr) => each(pixels, row, |[r, g, b, _]| [b, g, r]),
            Some(format) if format.contents() == Contents::Color && !format.has_luminance() => {
                format.gather(Format::RGBA8, pixels, row)
            }
            None if self.spread_format() == Some(Format::RGBA32F)
                && !self.format.has_luminance()
                && transfer.keeps_colors() =>
            {
                let colors: Vec<_> = pixels.iter().map(|&pixel| unpack_color(pixel)).collect();
                self.format.gather(Format::RGBA32F, bytemuck::cast_slice(&colors), row);
            }
            _ => (pixels.iter().enumerate())
                .for_each(|(x, &pixel)| self.pack(pixel, transfer, bytes, start + x * step)),
        }
    }

    #[inline]
    fn pack(&self, pixel: u32, transfer: &Transfer, bytes: &mut [u8], bit: usize) {
        let depth = || transfer.depth(unpack_depth(pixel));
        let stencil = || transfer.stencil((pixel >> 24).into()).into();
        match self.format.contents() {
            Contents::Color => {
                let color = transfer.color(unpack_color(pixel)).map(|c| c.clamp(0.0, 1.0));
                // Luminance is the sum of red, green and blue.
                let sum = |i: usize| color[self.format.components()[i].clone()].iter().sum::<f32>();
                self.write(bytes, bit, |i, one| f64::from(sum(i).min(1.0)) * one);
            }
            Contents::Index => {
                self.write(bytes, bit, |_, _| transfer.color_index((pixel & 0xFF).into()).into())
            }
            Contents::Stencil => self.write(bytes, bit, |_, _| stencil()),
            Contents::Depth | Contents::DepthStencil => {
                self.write(bytes, bit, |i, one| if i == 0 { depth() * one } else { stencil() });
            }
        }
    }

    /// The pixels of a layout whose type is `GL_BITMAP`.
    pub fn unpack_bits(&self, bytes: &[u8]) -> Result<Bits> {
        let ([width, height, _], start, stride) = (self.size, self.bit([0; 3]), self.stride());
        let in_order = |byte: u8| if self.store.lsb_first != 0 { byte } else { reverse_bits(byte) };
        let byte = |index: usize| bytes.get(index).map_or(0, |&byte| in_order(byte));
        Bits::from_bytes([width, height], |column, y| {
            let first = start / 8 + y * stride + column;
            match start % 8 {
                0 => byte(first),
                shift => byte(first) >> shift | byte(first + 1) << (8 - shift),
            }
        })
    }
}
