//! Blending (§4.1.8), logical operations (§4.1.10) and masking, with the store to a colour buffer of
//! 8-bit fractions. `blend_floats` has the other formats.

use super::Packet;
use crate::gl::gl_enum;
use crate::pixels::{Channels, Colors, Format, TilePixels, to_fixed_color};
use crate::simd::{Fixed, Ints, Lanes};

gl_enum! {
    /// What a colour is multiplied by before it is blended.
    pub enum BlendFactor {
        Zero = GL_ZERO,
        One = GL_ONE,
        SrcColor = GL_SRC_COLOR,
        OneMinusSrcColor = GL_ONE_MINUS_SRC_COLOR,
        DstColor = GL_DST_COLOR,
        OneMinusDstColor = GL_ONE_MINUS_DST_COLOR,
        SrcAlpha = GL_SRC_ALPHA,
        OneMinusSrcAlpha = GL_ONE_MINUS_SRC_ALPHA,
        DstAlpha = GL_DST_ALPHA,
        OneMinusDstAlpha = GL_ONE_MINUS_DST_ALPHA,
        ConstantColor = GL_CONSTANT_COLOR,
        OneMinusConstantColor = GL_ONE_MINUS_CONSTANT_COLOR,
        ConstantAlpha = GL_CONSTANT_ALPHA,
        OneMinusConstantAlpha = GL_ONE_MINUS_CONSTANT_ALPHA,
        SrcAlphaSaturate = GL_SRC_ALPHA_SATURATE,
        Src1Color = GL_SRC1_COLOR,
        OneMinusSrc1Color = GL_ONE_MINUS_SRC1_COLOR,
        Src1Alpha = GL_SRC1_ALPHA,
        OneMinusSrc1Alpha = GL_ONE_MINUS_SRC1_ALPHA,
    }
}

impl BlendFactor {
    /// Whether it comes from a fragment shader's second colour.
    pub(crate) fn is_dual_source(self) -> bool {
        use BlendFactor::*;
        matches!(self, Src1Color | OneMinusSrc1Color | Src1Alpha | OneMinusSrc1Alpha)
    }
}

gl_enum! {
    /// How the weighted source and destination colours are joined.
    pub enum BlendEquation {
        Add = GL_FUNC_ADD,
        Subtract = GL_FUNC_SUBTRACT,
        ReverseSubtract = GL_FUNC_REVERSE_SUBTRACT,
        Min = GL_MIN,
        Max = GL_MAX,
    }
}

gl_enum! {
    /// How the bits of a fragment's colour, the source, join those of the pixel.
    pub enum LogicOp {
        Clear = GL_CLEAR,
        And = GL_AND,
        AndReverse = GL_AND_REVERSE,
        Copy = GL_COPY,
        AndInverted = GL_AND_INVERTED,
        Noop = GL_NOOP,
        Xor = GL_XOR,
        Or = GL_OR,
        Nor = GL_NOR,
        Equiv = GL_EQUIV,
        Invert = GL_INVERT,
        OrReverse = GL_OR_REVERSE,
        CopyInverted = GL_COPY_INVERTED,
        OrInverted = GL_OR_INVERTED,
        Nand = GL_NAND,
        Set = GL_SET,
    }
}

impl LogicOp {
    /// The low four bits of each constant are its truth table.
    #[inline(always)]
    pub(super) fn apply<S: Lanes>(self, source: Ints<S>, stored: Ints<S>) -> Ints<S> {
        let row = |bit: u32| -((self as i32 >> bit) & 1);
        source & (stored & row(0) | !stored & row(1))
            | !source & (stored & row(2) | !stored & row(3))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BlendFunction {
    pub source: BlendFactor,
    pub destination: BlendFactor,
    pub equation: BlendEquation,
}

impl BlendFunction {
    pub const fn sum(source: BlendFactor, destination: BlendFactor) -> Self {
        Self { source, destination, equation: BlendEquation::Add }
    }

    #[inline(always)]
    fn apply<S: Lanes>(self, colors @ [source, destination, _]: [Colors<S>; 3]) -> Colors<S> {
        let from_source = weigh(source, self.source, colors);
        let from_destination = weigh(destination, self.destination, colors);
        match self.equation {
            BlendEquation::Add => from_source + from_destination,
            BlendEquation::Subtract => (from_source - from_destination).at_least_zero(),
            BlendEquation::ReverseSubtract => (from_destination - from_source).at_least_zero(),
            BlendEquation::Min => source.min(destination),
            BlendEquation::Max => source.max(destination),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Blend {
    /// For red, green and blue, and for alpha.
    pub functions: [BlendFunction; 2],
    pub color: [f32; 4],
}

/// How a fragment's colour reaches one colour buffer.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Output {
    /// Its place in `glDrawBuffers`, which chooses among a fragment shader's colours.
    pub location: usize,
    /// The place in `TileBuffers::colors` of the first word of its pixels.
    pub first_tile: usize,
    /// It is sRGB only if colours are to be decoded, and encoded again.
    pub format: Format,
    /// Whether colours are clamped to 0..=1 even if the format can hold more.
    pub clamps: bool,
    pub blend: Option<Blend>,
    pub logic_op: Option<LogicOp>,
    /// The bits that keep their value, as they would lie in a pixel of four bytes.
    pub masked_bits: u32,
}

impl Output {
    /// Whether the colour that it stores owes nothing to the one that was there.
    #[inline]
    pub fn replaces(&self) -> bool {
        self.blend.is_none() && self.logic_op.is_none() && self.masked_bits == 0
    }

    pub fn is_dual_source(&self) -> bool {
        let is_dual =
            |it: &BlendFunction| it.source.is_dual_source() || it.destination.is_dual_source();
        self.blend.is_some_and(|blend| blend.functions.iter().any(is_dual))
    }

    /// Whether `write` serves it, and not `write_floats`.
    #[inline]
    pub(super) fn takes_fixed_colors(&self) -> bool {
        self.format.is_unorm8() && !self.is_dual_source()
    }

    /// Writes each packet's colours to the tile, in order.
    #[inline(always)]
    pub(super) fn write<S: Lanes>(
        &self,
        s: S,
        packets: &[Packet],
        colors: &[Colors<S>],
        tile: &mut TilePixels,
    ) {
        use BlendFactor::{One, OneMinusSrcAlpha, SrcAlpha};
        const OVER: BlendFunction = BlendFunction::sum(SrcAlpha, OneMinusSrcAlpha);
        const GLOW: BlendFunction = BlendFunction::sum(SrcAlpha, One);
        if self.logic_op.is_some()
            || self.format.srgb
            || !matches!(self.format.channels, Channels::Rgb | Channels::Rgba)
        {
            return self.write_any(s, packets, colors, tile);
        }
        // The usual functions get a loop each, with the factors folded in.
        match self.blend.map(|blend| blend.functions) {
            None if self.masked_bits == 0 => {
                Self { masked_bits: 0, ..*self }.write_usual(s, None, packets, colors, tile)
            }
            None => self.write_usual(s, None, packets, colors, tile),
            Some([OVER, OVER]) => self.write_usual(s, Some(OVER), packets, colors, tile),
            Some([GLOW, GLOW]) => self.write_usual(s, Some(GLOW), packets, colors, tile),
            Some([color, alpha]) if color == alpha => {
                self.write_usual(s, Some(color), packets, colors, tile)
            }
            Some(_) => self.write_any(s, packets, colors, tile),
        }
    }

    #[inline(always)]
    fn constant<S: Lanes>(&self, s: S) -> Colors<S> {
        Colors::splat(s, self.blend.map_or([0; 2], |blend| to_fixed_color(blend.color)))
    }

    #[inline(always)]
    fn write_usual<S: Lanes>(
        &self,
        s: S,
        function: Option<BlendFunction>,
        packets: &[Packet],
        colors: &[Colors<S>],
        tile: &mut TilePixels,
    ) {
        let (constant, (_, _, set)) = (self.constant(s), self.format.channels.swizzle());
        let (masked, set) = (self.masked_bits as i32, set as i32);
        for (packet, &source) in packets.iter().zip(colors) {
            let stored = packet.load(s, tile);
            let color = match function {
                Some(function) => function.apply([source, Colors::unpack(stored), constant]),
                None => source,
            };
            let pixels = color.pack() & !masked | stored & masked | set;
            packet.store(stored.or_where(packet.mask(s), pixels), tile);
        }
    }

    #[inline(always)]
    fn write_any<S: Lanes>(
        &self,
        s: S,
        packets: &[Packet],
        colors: &[Colors<S>],
        tile: &mut TilePixels,
    ) {
        let (constant, (from, kept, set)) = (self.constant(s), self.format.channels.swizzle());
        let masked = self.masked_bits as i32;
        for (packet, &source) in packets.iter().zip(colors) {
            let (stored, mut color) = (packet.load(s, tile), source);
            if let Some(Blend { functions: [rgb, alpha], .. }) = self.blend {
                let destination = if self.format.srgb {
                    Colors::unpack_srgb(stored)
                } else {
                    Colors::unpack(stored)
                };
                let all = [source, destination, constant];
                color = rgb.apply(all).with_alpha_of(alpha.apply(all));
            }
            let mut pixels = if self.format.srgb { color.pack_srgb() } else { color.pack() };
            if let Some(operation) = self.logic_op {
                pixels = operation.apply(pixels, stored);
            }
            let pixels =
                (pixels & !masked | stored & masked).shuffle_bytes(from) & kept as i32 | set as i32;
            packet.store(stored.or_where(packet.mask(s), pixels), tile);
        }
    }
}

/// Table 4.2.
#[inline(always)]
fn weigh<S: Lanes>(
    color: Colors<S>,
    factor: BlendFactor,
    [source, destination, constant]: [Colors<S>; 3],
) -> Colors<S> {
    let zero = Colors::uniform(Fixed::splat(color.rb.as_ints().level(), 0));
    color
        * match factor {
            BlendFactor::Zero | BlendFactor::Src1Color | BlendFactor::Src1Alpha => return zero,
            BlendFactor::One | BlendFactor::OneMinusSrc1Color | BlendFactor::OneMinusSrc1Alpha => {
                return color;
            }
            BlendFactor::SrcColor => source,
            BlendFactor::OneMinusSrcColor => source.complement(),
            BlendFactor::DstColor => destination,
            BlendFactor::OneMinusDstColor => destination.complement(),
            BlendFactor::SrcAlpha => Colors::uniform(source.alpha()),
            BlendFactor::OneMinusSrcAlpha => Colors::uniform(source.alpha().complement()),
            BlendFactor::DstAlpha => Colors::uniform(destination.alpha()),
            BlendFactor::OneMinusDstAlpha => Colors::uniform(destination.alpha().complement()),
            BlendFactor::ConstantColor => constant,
            BlendFactor::OneMinusConstantColor => constant.complement(),
            BlendFactor::ConstantAlpha => Colors::uniform(constant.alpha()),
            BlendFactor::OneMinusConstantAlpha => Colors::uniform(constant.alpha().complement()),
            BlendFactor::SrcAlphaSaturate => {
                let room = source.alpha().min(destination.alpha().complement());
                Colors::uniform(room).with_alpha_of(zero.complement())
            }
        }
}
