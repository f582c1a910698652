//! Blending, logical operations and masking in floating point, for any format (§4.1.7 to §4.2.2).
//!
//! Buffers of 8-bit fractions have `blend`, which is about twice as fast in its 16-bit lanes.

use super::{BlendEquation, BlendFactor, BlendFunction, Output, Packet, WAVE};
use crate::pixels::{Channels, Class, Format, MAX_TEXEL_WORDS, Packing, Tile, TilePixels};
use crate::simd::{Floats, Ints, Lanes, outlined};

type Color<S> = [Floats<S>; 4];

/// What a factor can be taken from.
struct Operands<S: Lanes> {
    source: Color<S>,
    second_source: Color<S>,
    destination: Color<S>,
    constant: Color<S>,
}

impl<S: Lanes> Operands<S> {
    /// Table 4.2, for one component.
    #[inline(always)]
    fn factor(&self, factor: BlendFactor, i: usize) -> Floats<S> {
        use BlendFactor::*;
        let Self { source, second_source, destination, constant } = self;
        let one = source[0].like(1.0);
        match factor {
            Zero => one.like(0.0),
            One => one,
            SrcColor => source[i],
            OneMinusSrcColor => one - source[i],
            DstColor => destination[i],
            OneMinusDstColor => one - destination[i],
            SrcAlpha => source[3],
            OneMinusSrcAlpha => one - source[3],
            DstAlpha => destination[3],
            OneMinusDstAlpha => one - destination[3],
            ConstantColor => constant[i],
            OneMinusConstantColor => one - constant[i],
            ConstantAlpha => constant[3],
            OneMinusConstantAlpha => one - constant[3],
            SrcAlphaSaturate if i == 3 => one,
            SrcAlphaSaturate => source[3].min(one - destination[3]),
            Src1Color => second_source[i],
            OneMinusSrc1Color => one - second_source[i],
            Src1Alpha => second_source[3],
            OneMinusSrc1Alpha => one - second_source[3],
        }
    }

    /// Table 4.1, for one component. A factor of zero also removes an infinity.
    #[inline(always)]
    fn blend(&self, function: BlendFunction, i: usize) -> Floats<S> {
        let mut terms = [self.source[i], self.destination[i]];
        match function.equation {
            BlendEquation::Min => return terms[0].min(terms[1]),
            BlendEquation::Max => return terms[0].max(terms[1]),
            _ => {}
        }
        for (term, factor) in terms.iter_mut().zip([function.source, function.destination]) {
            let weighted = *term * self.factor(factor, i);
            *term = if factor == BlendFactor::Zero { term.like(0.0) } else { weighted };
        }
        let result = match function.equation {
            BlendEquation::Subtract => terms[0] - terms[1],
            BlendEquation::ReverseSubtract => terms[1] - terms[0],
            _ => terms[0] + terms[1],
        };
        // Which NaN comes of arithmetic depends on the processor.
        result.like(f32::NAN).or_where(result.eq(result), result)
    }
}

impl Output {
    /// Writes each packet's colours, in order, to the buffer whose words are the first of `tiles`.
    #[inline(always)]
    pub(super) fn write_floats<S: Lanes>(
        &self,
        s: S,
        packets: &[Packet],
        colors: &[Color<S>],
        second_colors: Option<&[Color<S>; WAVE]>,
        tiles: &mut [Tile],
    ) {
        const HALF_RGBA: Format = Format::new(Packing::Rgba16, Class::Float, Channels::Rgba);
        const HALF_RGB: Format = Format { channels: Channels::Rgb, ..HALF_RGBA };
        let mut words = tiles[..self.format.words()].iter_mut().map(Tile::pixels_mut);
        let words = &mut std::array::from_fn(|_| words.next());
        // The formats of HDR and of G-buffers get a loop each, with the format folded in.
        let is_plain = self.replaces() && !self.clamps;
        match self.format {
            HALF_RGBA if is_plain => outlined!(s, replace(s, HALF_RGBA, packets, colors, words)),
            HALF_RGB if is_plain => outlined!(s, replace(s, HALF_RGB, packets, colors, words)),
            Format::RGBA32F if is_plain => {
                outlined!(s, replace(s, Format::RGBA32F, packets, colors, words))
            }
            _ => outlined!(s, self.write_any_format(s, packets, colors, second_colors, words)),
        }
    }

    /// A colour as it enters blending (§4.1.7). `clamps` holds it from 0 to 1 whatever the format.
    #[inline(always)]
    fn clamped<S: Lanes>(&self, mut color: Color<S>, clamps: bool) -> Color<S> {
        let least = match self.format.class {
            Class::Int | Class::Uint => return color,
            _ if clamps => 0.0,
            Class::Unorm => 0.0,
            Class::Snorm => -1.0,
            Class::Float => return color,
        };
        for component in &mut color {
            *component = component.clamp(least, 1.0);
        }
        color
    }

    #[inline(always)]
    fn write_any_format<S: Lanes>(
        &self,
        s: S,
        packets: &[Packet],
        colors: &[Color<S>],
        second_colors: Option<&[Color<S>; WAVE]>,
        words: &mut Words<'_>,
    ) {
        let writable = match self.masked_bits {
            0 => [!0; MAX_TEXEL_WORDS],
            bits => self.format.write_mask(bits.to_le_bytes().map(|masked| masked == 0)),
        };
        let constant = self.blend.map_or([0.0; 4], |blend| blend.color);
        let constant = self.clamped(Floats::splat_record(s, &constant), false);
        for (index, (packet, &color)) in packets.iter().zip(colors).enumerate() {
            let (mut stored, mut color) =
                ([Ints::splat(s, 0); 4], self.clamped(color, self.clamps));
            for (stored, pixels) in stored.iter_mut().zip(words.iter().flatten()) {
                *stored = packet.load(s, pixels);
            }
            if let Some(blend) = self.blend {
                let operands = Operands {
                    source: color,
                    second_source: match second_colors {
                        Some(all) => self.clamped(all[index % WAVE], self.clamps),
                        None => [Floats::splat(s, 0.0); 4],
                    },
                    destination: self.format.load(stored),
                    constant,
                };
                for (i, component) in color.iter_mut().enumerate() {
                    *component = operands.blend(blend.functions[i / 3], i);
                }
            }
            let texels = self.format.store(color);
            for (i, pixels) in words.iter_mut().flatten().enumerate() {
                let (mut word, stored) = (texels[i % 4], stored[i % 4]);
                if let Some(operation) = self.logic_op {
                    word = operation.apply(word, stored);
                }
                let word = stored ^ (stored ^ word) & writable[i % 4] as i32;
                packet.store(stored.or_where(packet.mask(s), word), pixels);
            }
        }
    }
}

/// A tile for each word of a buffer's pixels.
type Words<'a> = [Option<&'a mut TilePixels>; MAX_TEXEL_WORDS];

#[inline(always)]
fn replace<S: Lanes>(
    s: S,
    format: Format,
    packets: &[Packet],
    colors: &[Color<S>],
    words: &mut Words<'_>,
) {
    for (packet, &color) in packets.iter().zip(colors) {
        let (texels, mask) = (format.store(color), packet.mask(s));
        for (pixels, word) in words.iter_mut().zip(texels).take(format.words()) {
            if let Some(pixels) = pixels {
                packet.store(packet.load(s, pixels).or_where(mask, word), pixels);
            }
        }
    }
}
