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
    /// The texel of the unit with this number.
    Unit(u8),
    /// The colour of the texture environment.
    Constant,
    /// The fragment's colour before any texture.
    Primary,
    /// The fragment's colour after the unit before.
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

/// One function of up to three arguments, for the colour or for the alpha.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Combiner {
    pub function: CombineFunction,
    pub sources: [Source; 3],
    pub operands: [Operand; 3],
    /// What the result is multiplied by: 1, 2 or 4.
    pub scale: u8,
}

impl Combiner {
    /// The initial state of the combiners for colour and for alpha.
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

    /// Fills `results`. Each choice is made once, for a loop over all the packets.
    #[inline(always)]
    fn apply<S: Lanes>(
        &self,
        s: S,
        sources: [&[Colors<S>; WAVE]; 3],
        operands: &mut [[Colors<S>; WAVE]; 3],
        results: &mut [Colors<S>],
    ) {
        let (count, mut arguments) = (results.len().min(WAVE), sources);
        for (index, operand) in operands[..self.function.arguments()].iter_mut().enumerate() {
            macro_rules! each {
                (|$color:ident| $value:expr) => {
                    for (to, &$color) in operand.iter_mut().zip(&sources[index][..count]) {
                        *to = $value;
                    }
                };
            }
            match self.operands[index] {
                Operand::Color => continue,
                Operand::OneMinusColor => each!(|color| color.complement()),
                Operand::Alpha => each!(|color| Colors::uniform(color.alpha())),
                Operand::OneMinusAlpha => {
                    each!(|color| Colors::uniform(color.alpha().complement()))
                }
            }
            arguments[index] = operand;
        }
        macro_rules! each {
            (|$a:pat_param, $b:pat_param, $c:pat_param| $value:expr) => {
                for (packet, result) in results[..count].iter_mut().enumerate() {
                    let [$a, $b, $c] =
                        [arguments[0][packet], arguments[1][packet], arguments[2][packet]];
                    *result = Colors::at_least_zero($value);
                }
            };
        }
        let half = Colors::uniform(Fixed::splat(s, 1 << 14));
        match self.function {
            F::Replace => each!(|a, _, _| a),
            F::Modulate => each!(|a, b, _| a * b),
            F::Add => each!(|a, b, _| a + b),
            F::AddSigned => each!(|a, b, _| a - half + b),
            F::Interpolate => each!(|a, b, c| a * c + b * c.complement()),
            F::Subtract => each!(|a, b, _| a - b),
            F::Dot3Rgb | F::Dot3Rgba | F::Dot3RgbUnscaled | F::Dot3RgbaUnscaled => {
                each!(|a, b, _| sum_of_rgb((a - half) * (b - half)));
            }
        }
        let scale = match self.function {
            F::Dot3Rgb | F::Dot3Rgba => 4 * self.scale,
            F::Dot3RgbUnscaled | F::Dot3RgbaUnscaled => 4,
            _ => self.scale,
        };
        for _ in 0..scale.trailing_zeros() {
            for result in &mut *results {
                *result = *result + *result;
            }
        }
    }

    /// This combiner for alpha, with operands that cost nothing where only alpha is kept.
    fn for_alpha_alone(mut self) -> Self {
        for operand in &mut self.operands {
            *operand = match *operand {
                Operand::Alpha | Operand::Color => Operand::Color,
                Operand::OneMinusAlpha | Operand::OneMinusColor => Operand::OneMinusColor,
            };
        }
        self
    }
}

/// Red plus green plus blue, in all four components.
#[inline(always)]
fn sum_of_rgb<S: Lanes>(Colors { rb, ga }: Colors<S>) -> Colors<S> {
    let blue = rb.as_ints().shuffle_bytes([2, 3, 2, 3]).as_fixed();
    Colors::uniform(Fixed::from_low((rb + blue + ga).as_ints()))
}

/// The working storage of combiners.
pub(super) struct CombinerRoom<S: Lanes> {
    constant: [Colors<S>; WAVE],
    operands: [[Colors<S>; WAVE]; 3],
    /// The results for colour and for alpha.
    results: [[Colors<S>; WAVE]; 2],
}

impl<S: Lanes> CombinerRoom<S> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        let black = [Colors::splat(s, [0; 2]); WAVE];
        Self { constant: black, operands: [black; 3], results: [black; 2] }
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
    /// Replaces the colours of the first `count` packets with what the two combiners give.
    #[inline(always)]
    pub(super) fn combine<S: Lanes>(
        &self,
        s: S,
        sources: &Sources<'_, S>,
        room: &mut CombinerRoom<S>,
        count: usize,
        colors: &mut [Colors<S>; WAVE],
    ) {
        let CombinerRoom { constant, operands, results } = room;
        let [rgb, alpha] = self.combiners;
        if [rgb, alpha].iter().any(|part| part.used_sources().contains(&Source::Constant)) {
            let color = Colors::splat(s, to_fixed_color(self.color));
            for constant in &mut constant[..count] {
                *constant = color;
            }
        }
        let find = |source| match source {
            Source::Texture => sources.texture,
            Source::Unit(unit) => sources.units[usize::from(unit)],
            Source::Constant => &*constant,
            Source::Primary => sources.primary,
            Source::Previous => &*colors,
        };
        let parts = if matches!(rgb.function, F::Dot3Rgba | F::Dot3RgbaUnscaled) { 1 } else { 2 };
        for (part, results) in [rgb, alpha.for_alpha_alone()].iter().zip(&mut results[..parts]) {
            part.apply(s, part.sources.map(find), operands, &mut results[..count]);
        }
        for (packet, color) in colors[..count].iter_mut().enumerate() {
            *color = results[0][packet].with_alpha_of(results[parts - 1][packet]);
        }
    }
}
