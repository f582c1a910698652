//! What sampling needs to know of a texture, worked out once for a draw.

use super::axis::Axis;
use super::field::Field;
use crate::gl::CompareFunc;
use crate::pipeline::texture::{Swizzle, Texture, TextureTarget, Wrap};
use crate::pixels::{Format, Texel};
use crate::simd::texels::MAX_LEVELS;

/// Where one of the four results comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Origin {
    /// The stored component with this number.
    Component(u8),
    /// These bits.
    Constant(u32),
}

/// A texture's state, in the form that the stages read.
#[derive(Clone, Debug)]
pub(in crate::pipeline::texture) struct Plan {
    pub(super) target: TextureTarget,
    pub(super) format: Format,
    /// The words in a texel.
    pub(super) words: usize,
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
    /// The stored components, unless `Format::load` has to decode them.
    pub(super) fields: Option<[Field; 4]>,
    pub(super) origins: [Origin; 4],
}

impl Plan {
    pub fn new(texture: &Texture) -> Self {
        let (Texture { target, images, sampler, .. }, format) = (texture, texture.format());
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
            words: format.words(),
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
            fields: Field::all_of(format),
            origins: origins(texture),
        }
    }

    /// The stored component that is filtered into each result. One that several want goes only to
    /// the first of them.
    #[inline(always)]
    pub(super) fn components(&self, wanted: [bool; 4]) -> [Option<u8>; 4] {
        let (mut components, mut taken) = ([None; 4], 0);
        for result in 0..4 {
            if let Origin::Component(component) = self.origins[result]
                && wanted[result]
                && taken >> component & 1 == 0
            {
                components[result] = Some(component);
                taken |= 1 << component;
            }
        }
        components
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
