//! What sampling needs to know of a texture, worked out once for a draw.

use crate::gl::CompareFunc;
use crate::pipeline::texture::{Swizzle, Texture, TextureTarget, Wrap};
use crate::pixels::{Class, Format, Texel};
use crate::simd::texels::MAX_LEVELS;

/// How coordinates along one axis become texels.
#[derive(Clone, Copy, Debug)]
pub(super) struct Axis {
    pub wrap: Wrap,
    /// The texels of the base level, without the border.
    pub size: i32,
    /// The texels of border that the image has on each side.
    pub border: i32,
    /// Whether coordinates run from 0 to 1, and not in texels.
    pub normalized: bool,
    /// Whether every level repeats its first texel after its last.
    pub padded: bool,
}

/// Where one of the four results comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Origin {
    /// The stored component with this number.
    Component(u8),
    /// These bits.
    Constant(u32),
}

/// How a stored component is read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Field {
    /// An unsigned fraction of `width` bits, from bit `shift` of a word.
    Fraction { word: u8, shift: u8, width: u8 },
    /// A byte that is encoded as sRGB, from bit `shift` of the only word.
    Srgb { shift: u8 },
    /// A half-precision float, from bit `shift` of a word.
    Half { word: u8, shift: u8 },
    /// A whole word, which is the value as it stands.
    Word(u8),
    /// Anything else, which is left to `Format::load`.
    Other,
}

impl Field {
    fn of(format: Format, component: usize) -> Self {
        let widths = format.packing.widths();
        let (start, width) = (widths[..component].iter().sum::<u32>(), widths[component] as u8);
        let (word, shift) = ((start / 32) as u8, (start % 32) as u8);
        match (format.class, width) {
            (_, 32) => Self::Word(word),
            (Class::Float, 16) => Self::Half { word, shift },
            (Class::Unorm, 8) if format.srgb && component < 3 => Self::Srgb { shift },
            (Class::Unorm, 1..) => Self::Fraction { word, shift, width },
            _ => Self::Other,
        }
    }
}

/// A texture's state, in the form that the stages read.
#[derive(Clone, Debug)]
pub(in crate::pipeline::texture) struct Plan {
    pub(super) target: TextureTarget,
    pub(super) format: Format,
    pub(super) axes: [Axis; 3],
    /// The layers of an array, and otherwise 1.
    pub(super) layers: i32,
    /// For each level, the words from one row to the next.
    pub(super) strides: [i32; MAX_LEVELS],
    /// The last level that there is.
    pub(super) last_level: i32,
    /// Whether the level of detail makes any difference.
    pub(super) needs_lod: bool,
    /// The most samples along a footprint, if more than one is allowed.
    pub(super) anisotropy: Option<f32>,
    /// Whether filtering crosses the edges of a cube's faces.
    pub(super) seamless: bool,
    pub(super) compare: Option<CompareFunc>,
    pub(super) border_texel: Texel,
    pub(super) fields: [Field; 4],
    pub(super) origins: [Origin; 4],
}

impl Plan {
    pub fn new(texture: &Texture) -> Self {
        let (Texture { shape: target, images, sampler, .. }, format) = (texture, texture.format());
        let seamless = texture.is_seamless_cube();
        let size = texture.inner_size(&images[0]);
        let axes = std::array::from_fn(|axis| Axis {
            wrap: if seamless && axis < 2 { Wrap::Clamp } else { texture.wrap(axis) },
            size: size[axis],
            border: texture.border[axis] as i32,
            normalized: *target != TextureTarget::Rectangle,
            padded: axis == 0
                && texture.border[0] == 0
                && images.iter().all(|image| image.is_seamless()),
        });
        let mut strides = [0; MAX_LEVELS];
        for (stride, image) in strides.iter_mut().zip(images) {
            *stride = (image.pitch() * format.words()) as i32;
        }
        let layers = match target {
            TextureTarget::D1Array => size[1],
            TextureTarget::D2Array => size[2],
            TextureTarget::D2MultisampleArray => size[2] / super::fetch::SAMPLES,
            _ => 1,
        };
        Self {
            target: *target,
            format,
            axes,
            layers,
            strides,
            last_level: images.len().min(MAX_LEVELS) as i32 - 1,
            needs_lod: texture.needs_lod(),
            anisotropy: (!format.class.is_integer() && texture.is_anisotropic())
                .then(|| sampler.max_anisotropy.floor()),
            seamless,
            compare: texture.comparison(),
            border_texel: border_texel(texture),
            fields: std::array::from_fn(|component| Field::of(format, component)),
            origins: origins(texture),
        }
    }
}

fn border_texel(texture: &Texture) -> Texel {
    let (format, sampler) = (texture.format(), &texture.sampler);
    if !texture.can_reach_border() {
        Texel::default()
    } else if format.class.is_integer() {
        format.store_one(sampler.border_integers.map(f32::from_bits))
    } else {
        format.store_one(sampler.border_color)
    }
}

/// The swizzle, applied to the components that the base format has (tables 3.20 and 3.23).
fn origins(texture: &Texture) -> [Origin; 4] {
    let format = texture.format();
    let (zero, one) = (Origin::Constant(0), Origin::Constant(format.class.one()));
    let sources = texture.sampled_channels().sources();
    let sampled = |component: usize| match sources[component] {
        Some(_) if format.channels.has_depth() => Origin::Component(0),
        Some(source) => Origin::Component(source as u8),
        None if component == 3 => one,
        None => zero,
    };
    texture.sampler.swizzle.map(|swizzle| match swizzle {
        Swizzle::Red => sampled(0),
        Swizzle::Green => sampled(1),
        Swizzle::Blue => sampled(2),
        Swizzle::Alpha => sampled(3),
        Swizzle::Zero => zero,
        Swizzle::One => one,
    })
}
