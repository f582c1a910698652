//! The texture environment `GL_COMBINE` (tables 3.24 to 3.26).

use super::{TEXTURE_UNITS, TexEnv, WAVE};
use crate::gl::constants::*;
use crate::gl::{Error, Result, gl_enum};
use crate::pixels::{Colors, to_fixed_color};
use crate::simd::{Fixed, Lanes};

gl_enum! {
    /// What a combiner computes from its arguments.
    pub enum CombineFunction {
        Replace = GL_REPLACE,
        Modulate = GL_MODULATE,
        Add = GL_ADD,
        AddSigned = GL_ADD_SIGNED,
        Interpolate = GL_INTERPOLATE,
        Subtract = GL_SUBTRACT,
        Dot3Rgb = GL_DOT3_RGB,
        Dot3Rgba = GL_DOT3_RGBA,
        Dot3RgbUnscaled = GL_DOT3_RGB_EXT,
        Dot3RgbaUnscaled = GL_DOT3_RGBA_EXT,
    }
}
use CombineFunction as F;

impl CombineFunction {
    pub(crate) fn is_dot(self) -> bool {
        matches!(self, F::Dot3Rgb | F::Dot3Rgba | F::Dot3RgbUnscaled | F::Dot3RgbaUnscaled)
    }

    fn arguments(self) -> usize {
        match self {
            F::Replace => 1,
            F::Interpolate => 3,
            _ => 2,
        }
    }
}

gl_enum! {
    /// What a combiner takes of a source.
    pub enum Operand {
        Color = GL_SRC_COLOR,
        OneMinusColor = GL_ONE_MINUS_SRC_COLOR,
        Alpha = GL_SRC_ALPHA,
        OneMinusAlpha = GL_ONE_MINUS_SRC_ALPHA,
    }
}

/// Where an argument of a combiner comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Source {
    /// The texel of the combiner's own unit.
    Texture,
    /// That of another.
    Unit(u8),
    /// The colour of the texture environment.
    Constant,
    /// The fragment's colour before any texture.
    Primary,
    /// Its colour after the unit before.
    Previous,
}

impl Source {
    pub(crate) fn new(name: u32) -> Result<Self> {
        Ok(match (name, name.wrapping_sub(GL_TEXTURE0)) {
            (GL_TEXTURE, _) => Self::Texture,
            (GL_CONSTANT, _) => Self::Constant,
            (GL_PRIMARY_COLOR, _) => Self::Primary,
            (GL_PREVIOUS, _) => Self::Previous,
            (_, unit) if unit < TEXTURE_UNITS as u32 => Self::Unit(unit as u8),
            _ => return Err(Error::InvalidEnum(name)),
        })
    }

    pub(crate) fn name(self) -> u32 {
        match self {
            Self::Texture => GL_TEXTURE,
            Self::Unit(unit) => GL_TEXTURE0 + u32::from(unit),
            Self::Constant => GL_CONSTANT,
            Self::Primary => GL_PRIMARY_COLOR,
            Self::Previous => GL_PREVIOUS,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Combiner {
    pub function: CombineFunction,
    pub sources: [Source; 3],
    pub operands: [Operand; 3],
    /// 1, 2 or 4.
    pub scale: u8,
}

impl Combiner {
    pub const INITIAL: [Self; 2] = {
        let sources = [Source::Texture, Source::Previous, Source::Constant];
        let alpha =
            Self { function: F::Modulate, sources, operands: [Operand::Alpha; 3], scale: 1 };
        [Self { operands: [Operand::Color, Operand::Color, Operand::Alpha], ..alpha }, alpha]
    };

    /// The sources that its function reads.
    pub fn used_sources(&self) -> &[Source] {
        &self.sources[..self.function.arguments()]
    }

    #[inline(always)]
    fn apply<S: Lanes>(&self, sources: [&[Colors<S>; WAVE]; 3], packet: usize) -> Colors<S> {
        let mut arguments = [sources[0][packet % WAVE]; 3];
        for ((argument, source), operand) in arguments.iter_mut().zip(sources).zip(self.operands) {
            let color = source[packet % WAVE];
            *argument = match operand {
                Operand::Color => color,
                Operand::OneMinusColor => color.complement(),
                Operand::Alpha => Colors::uniform(color.alpha()),
                Operand::OneMinusAlpha => Colors::uniform(color.alpha().complement()),
            };
        }
        let [a, b, c] = arguments;
        let half = Colors::uniform(Fixed::splat(a.rb.as_ints().level(), 1 << 14));
        let (result, scale) = match self.function {
            F::Replace => (a, self.scale),
            F::Modulate => (a * b, self.scale),
            F::Add => (a + b, self.scale),
            F::AddSigned => (a - half + b, self.scale),
            F::Interpolate => (a * c + b * c.complement(), self.scale),
            F::Subtract => (a - b, self.scale),
            dot => {
                let Colors { rb, ga } = (a - half) * (b - half);
                let blue = rb.as_ints().shuffle_bytes([2, 3, 2, 3]).as_fixed();
                let sum = Colors::uniform(Fixed::from_low((rb + blue + ga).as_ints()));
                (sum, if matches!(dot, F::Dot3Rgb | F::Dot3Rgba) { 4 * self.scale } else { 4 })
            }
        };
        let mut result = result.at_least_zero();
        for _ in 0..scale.trailing_zeros() {
            result = result + result;
        }
        result
    }
}

/// The colours that a combiner can take its arguments from, but for its constant.
pub(super) struct Sources<'a, S: Lanes> {
    pub texture: &'a [Colors<S>; WAVE],
    /// By the number of the unit.
    pub units: [&'a [Colors<S>; WAVE]; TEXTURE_UNITS],
    pub primary: &'a [Colors<S>; WAVE],
}

impl TexEnv {
    #[inline(always)]
    pub(super) fn combine<S: Lanes>(
        &self,
        s: S,
        sources: &Sources<'_, S>,
        count: usize,
        colors: &mut [Colors<S>; WAVE],
    ) {
        let (constant, previous) = ([Colors::splat(s, to_fixed_color(self.color)); WAVE], *colors);
        let find = |source| match source {
            Source::Texture => sources.texture,
            Source::Unit(unit) => sources.units[usize::from(unit)],
            Source::Constant => &constant,
            Source::Primary => sources.primary,
            Source::Previous => &previous,
        };
        let [rgb, alpha] = &self.combiners;
        let (for_rgb, for_alpha) = (rgb.sources.map(find), alpha.sources.map(find));
        for (packet, color) in colors[..count].iter_mut().enumerate() {
            *color = rgb.apply(for_rgb, packet);
            if !matches!(rgb.function, F::Dot3Rgba | F::Dot3RgbaUnscaled) {
                *color = color.with_alpha_of(alpha.apply(for_alpha, packet));
            }
        }
    }
}
