//! Moves components between a program's pixels, which have some of them in any order, and texels
//! that have all four of the same type. With no arithmetic to do, this is what lets a row of nearly
//! any layout go through the kernels of `rows`.

use super::{Channels, Class, Contents, Encoding, Format, Layout, Packing, PixelFormat, Scalar};

impl Layout {
    /// The format whose texels are four components of this layout's type, if they are fractions or
    /// floats that a format can hold.
    pub(super) fn spread_format(&self) -> Option<Format> {
        let is_plain = self.format.contents() == Contents::Color && !self.integer;
        let (packing, class) = match self.encoding {
            _ if !is_plain || self.store.swap_bytes != 0 => return None,
            Encoding::Plain(Scalar::U8) => (Packing::Rgba8, Class::Unorm),
            Encoding::Plain(Scalar::I8) => (Packing::Rgba8, Class::Snorm),
            Encoding::Plain(Scalar::U16) => (Packing::Rgba16, Class::Unorm),
            Encoding::Plain(Scalar::I16) => (Packing::Rgba16, Class::Snorm),
            Encoding::Plain(Scalar::F16) => (Packing::Rgba16, Class::Float),
            Encoding::Plain(Scalar::F32) => (Packing::Rgba32, Class::Float),
            _ => return None,
        };
        Some(Format::new(packing, class, Channels::Rgba))
    }
}

impl PixelFormat {
    /// Fills `texels`, of the format `spread`, from the pixels at the start of `bytes`.
    pub(super) fn spread(self, spread: Format, bytes: &[u8], texels: &mut [u32]) {
        let absent = Format { channels: Channels::Rgb, ..spread }.blank();
        let (absent, texels) = (bytemuck::cast_slice(&absent), bytemuck::cast_slice_mut(texels));
        match spread.words() {
            1 => self.spread_sized::<1>(absent, bytes, texels),
            2 => self.spread_sized::<2>(absent, bytes, texels),
            _ => self.spread_sized::<4>(absent, bytes, texels),
        }
    }

    /// A component has `N` bytes.
    fn spread_sized<const N: usize>(self, absent: &[u8], bytes: &[u8], texels: &mut [u8]) {
        let absent: [[u8; N]; 4] = absent.as_chunks().0.as_chunks().0[0];
        let (places, components) = (self.components(), bytes.as_chunks::<N>().0);
        let texels = texels.as_chunks_mut::<N>().0.as_chunks_mut::<4>().0;
        match self {
            Self::Rgba => texels.copy_from_slice(&components.as_chunks().0[..texels.len()]),
            Self::Rgb => {
                for (texel, &[r, g, b]) in texels.iter_mut().zip(components.as_chunks().0) {
                    *texel = [r, g, b, absent[3]];
                }
            }
            _ => {
                let sources = [0, 1, 2, 3].map(|i| places.iter().position(|it| it.contains(&i)));
                for (texel, pixel) in texels.iter_mut().zip(components.chunks_exact(places.len())) {
                    *texel = std::array::from_fn(|i| sources[i].map_or(absent[i], |at| pixel[at]));
                }
            }
        }
    }

    /// The inverse of `spread`, for a format that has no luminance.
    pub(super) fn gather(self, spread: Format, texels: &[u32], bytes: &mut [u8]) {
        let texels = bytemuck::cast_slice(texels);
        match spread.words() {
            1 => self.gather_sized::<1>(texels, bytes),
            2 => self.gather_sized::<2>(texels, bytes),
            _ => self.gather_sized::<4>(texels, bytes),
        }
    }

    fn gather_sized<const N: usize>(self, texels: &[u8], bytes: &mut [u8]) {
        let (places, components) = (self.components(), bytes.as_chunks_mut::<N>().0);
        let texels = texels.as_chunks::<N>().0.as_chunks::<4>().0;
        match self {
            Self::Rgba => components.as_chunks_mut().0[..texels.len()].copy_from_slice(texels),
            Self::Rgb => {
                for (pixel, &[r, g, b, _]) in components.as_chunks_mut().0.iter_mut().zip(texels) {
                    *pixel = [r, g, b];
                }
            }
            _ => {
                for (pixel, texel) in components.chunks_exact_mut(places.len()).zip(texels) {
                    pixel.iter_mut().zip(places).for_each(|(to, place)| *to = texel[place.start]);
                }
            }
        }
    }
}
