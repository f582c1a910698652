//! Vertex arrays and indices, and how their numbers become attributes (§2.8).

use std::ops::Range;

use bytemuck::pod_read_unaligned as read;

use crate::gl::gl_enum;
use crate::pixels::{Scalar, byte_fraction};
use crate::simd::{Ints, SCALAR};

gl_enum! {
    /// The type of the components in a vertex array.
    pub(crate) enum Component {
        I8 = GL_BYTE,
        U8 = GL_UNSIGNED_BYTE,
        I16 = GL_SHORT,
        U16 = GL_UNSIGNED_SHORT,
        I32 = GL_INT,
        U32 = GL_UNSIGNED_INT,
        F16 = GL_HALF_FLOAT,
        F32 = GL_FLOAT,
        F64 = GL_DOUBLE,
        I2101010 = GL_INT_2_10_10_10_REV,
        U2101010 = GL_UNSIGNED_INT_2_10_10_10_REV,
    }
}

impl From<Scalar> for Component {
    fn from(scalar: Scalar) -> Self {
        Self::try_from(scalar as u32).expect("every scalar type is one for vertices too")
    }
}

/// What the integers of an array stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Conversion {
    /// Floats of the same value.
    Plain,
    /// Fractions, by table 2.9. No signed integer stands for 0.
    Normalized,
    /// Fractions as OpenGL 4.2 has them, where 0 stands for 0. Mesa reads generic arrays so.
    Symmetric,
    /// Themselves. They travel as the bits of floats.
    Integer,
}

/// The form of one element of an array.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct VertexFormat {
    /// From 1 to 4 components.
    pub size: u8,
    pub component: Component,
    pub conversion: Conversion,
    /// Whether the first and the third component change places.
    pub bgra: bool,
}

impl VertexFormat {
    pub const fn new(size: u8, component: Component, normalized: bool) -> Self {
        let conversion = if normalized { Conversion::Normalized } else { Conversion::Plain };
        Self { size, component, conversion, bgra: false }
    }

    #[inline]
    pub fn bytes(self) -> usize {
        use Component::*;
        let size = usize::from(self.size);
        match self.component {
            I8 | U8 => size,
            I16 | U16 | F16 => 2 * size,
            I32 | U32 | F32 => 4 * size,
            F64 => 8 * size,
            I2101010 | U2101010 => 4,
        }
    }

    /// What stands in for the components that an element lacks.
    fn defaults(self) -> [f32; 4] {
        [
            0.0,
            0.0,
            0.0,
            if self.conversion == Conversion::Integer { f32::from_bits(1) } else { 1.0 },
        ]
    }

    /// The attribute that one element's bytes stand for.
    pub fn decode(self, bytes: &[u8]) -> [f32; 4] {
        use Component::*;
        let mut value = self.defaults();
        for (i, out) in value[..self.size.into()].iter_mut().enumerate() {
            let part = |width: usize| &bytes[i * width..][..width];
            let field = if i == 3 { 2 } else { 10 };
            let raised = || read::<u32>(bytes) << (32 - 10 * i as u32 - field);
            *out = match self.component {
                I8 => self.signed(read::<i8>(part(1)).into(), 8),
                U8 => self.unsigned(bytes[i].into(), 8),
                I16 => self.signed(read::<i16>(part(2)).into(), 16),
                U16 => self.unsigned(read::<u16>(part(2)).into(), 16),
                I32 => self.signed(read(part(4)), 32),
                U32 => self.unsigned(read(part(4)), 32),
                F16 => Ints::splat(SCALAR, read::<u16>(part(2)).into()).half_to_floats().lanes()[0],
                F32 => read(part(4)),
                F64 => read::<f64>(part(8)) as f32,
                I2101010 => self.signed(raised() as i32 >> (32 - field), field),
                U2101010 => self.unsigned(raised() >> (32 - field), field),
            };
        }
        if self.bgra {
            value.swap(0, 2);
        }
        value
    }

    fn unsigned(self, number: u32, bits: u32) -> f32 {
        match self.conversion {
            Conversion::Plain => number as f32,
            Conversion::Integer => f32::from_bits(number),
            _ if bits == 8 => byte_fraction(number as u8),
            _ => (f64::from(number) / f64::from(u32::MAX >> (32 - bits))) as f32,
        }
    }

    fn signed(self, number: i32, bits: u32) -> f32 {
        let (value, range) = (f64::from(number), f64::from(u32::MAX >> (32 - bits)));
        match self.conversion {
            Conversion::Plain => number as f32,
            Conversion::Integer => f32::from_bits(number as u32),
            Conversion::Normalized => ((2.0 * value + 1.0) / range) as f32,
            Conversion::Symmetric => (2.0 * value / (range - 1.0)).max(-1.0) as f32,
        }
    }
}

/// The values of one attribute for many vertices.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Array<'a> {
    /// From the first byte of element 0. It need not be aligned, and an element that reaches past
    /// its end reads as (0, 0, 0, 1).
    pub bytes: &'a [u8],
    /// Bytes from one element to the next.
    pub stride: usize,
    pub format: VertexFormat,
    /// If it is not 0, an element serves this many instances, and not one vertex.
    pub divisor: u32,
}

impl<'a> Array<'a> {
    /// One of the `slots` attributes that each vertex has in `values`.
    pub fn interleaved(values: &'a [[f32; 4]], slot: usize, slots: usize) -> Self {
        let bytes = bytemuck::cast_slice(values.get(slot..).unwrap_or_default());
        let format = VertexFormat::new(4, Component::F32, false);
        Self { bytes, stride: slots * size_of::<[f32; 4]>(), format, divisor: 0 }
    }

    pub fn element(&self, index: usize) -> [f32; 4] {
        let rest = self.bytes.get(index * self.stride..).unwrap_or_default();
        let bytes = rest.get(..self.format.bytes());
        bytes.map_or(self.format.defaults(), |bytes| self.format.decode(bytes))
    }

    /// The value for a vertex of an instance.
    pub fn value(&self, vertex: u32, instance: u32) -> [f32; 4] {
        self.element(instance.checked_div(self.divisor).unwrap_or(vertex) as usize)
    }

    /// Converts the values for `vertices` of an instance into every `stride`th place of `out`.
    pub(super) fn fetch(
        &self,
        vertices: impl Iterator<Item = u32>,
        instance: u32,
        out: &mut [[f32; 4]],
        stride: usize,
    ) {
        let places = out.iter_mut().step_by(stride);
        if self.divisor != 0 {
            let value = self.value(0, instance);
            return places.for_each(|to| *to = value);
        }
        let pairs = places.zip(vertices.map(|vertex| vertex as usize));
        let VertexFormat { size, component, conversion, bgra } = self.format;
        let is_fraction = matches!(conversion, Conversion::Normalized | Conversion::Symmetric);
        match (component, size) {
            (Component::F32, 2) => pairs.for_each(|(to, vertex)| *to = self.floats::<2>(vertex)),
            (Component::F32, 3) => pairs.for_each(|(to, vertex)| *to = self.floats::<3>(vertex)),
            (Component::F32, 4) => pairs.for_each(|(to, vertex)| *to = self.floats::<4>(vertex)),
            (Component::U8, 4) if is_fraction && !bgra => {
                pairs.for_each(|(to, vertex)| *to = self.color(vertex))
            }
            _ => pairs.for_each(|(to, vertex)| *to = self.element(vertex)),
        }
    }

    #[inline(always)]
    fn color(&self, index: usize) -> [f32; 4] {
        let bytes = self.bytes.get(index * self.stride..).and_then(|rest| rest.first_chunk());
        bytes.unwrap_or(&[0, 0, 0, 255]).map(byte_fraction)
    }

    #[inline(always)]
    fn floats<const SIZE: usize>(&self, index: usize) -> [f32; 4] {
        let mut value = [0.0, 0.0, 0.0, 1.0];
        let start = index * self.stride;
        if let Some(bytes) = self.bytes.get(start..start + 4 * SIZE) {
            bytemuck::cast_slice_mut(&mut value[..SIZE]).copy_from_slice(bytes);
        }
        value
    }
}

/// Numbers of vertices, in native byte order. They need not be aligned.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Indices<'a> {
    U8(&'a [u8]),
    U16(&'a [[u8; 2]]),
    U32(&'a [[u8; 4]]),
}

impl<'a> Indices<'a> {
    pub fn of_words(words: &'a [u32]) -> Self {
        Self::U32(bytemuck::cast_slice(words))
    }

    /// Appends the indices at these positions to `out`, with `base` added to each.
    pub fn append_to(&self, out: &mut Vec<u32>, positions: Range<u32>, base: i32) {
        let range = positions.start as usize..positions.end as usize;
        let moved = |index: u32| index.wrapping_add_signed(base);
        match self {
            Self::U8(all) => out.extend(all[range].iter().map(|&index| moved(index.into()))),
            Self::U16(all) => {
                out.extend(all[range].iter().map(|&index| moved(u16::from_ne_bytes(index).into())))
            }
            Self::U32(all) => {
                out.extend(all[range].iter().map(|&index| moved(u32::from_ne_bytes(index))))
            }
        }
    }

    /// The greatest of the indices at these positions, or 0.
    pub fn greatest(&self, positions: Range<u32>) -> u32 {
        let range = positions.start as usize..positions.end as usize;
        match self {
            Self::U8(all) => all[range].iter().copied().fold(0, u8::max).into(),
            Self::U16(all) => {
                all[range].iter().map(|&index| u16::from_ne_bytes(index)).fold(0, u16::max).into()
            }
            Self::U32(all) => {
                all[range].iter().map(|&index| u32::from_ne_bytes(index)).fold(0, u32::max)
            }
        }
    }

    #[inline]
    pub fn get(&self, position: u32) -> u32 {
        match self {
            Self::U8(all) => all[position as usize].into(),
            Self::U16(all) => u16::from_ne_bytes(all[position as usize]).into(),
            Self::U32(all) => u32::from_ne_bytes(all[position as usize]),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn packed_fields_keep_their_signs() {
        let bytes = (0b10_u32 << 30 | 0x200 << 20 | 0x1FF << 10).to_ne_bytes();
        let plain = VertexFormat::new(4, Component::I2101010, false);
        assert_eq!(plain.decode(&bytes), [0.0, 511.0, -512.0, -2.0]);
        let fractions = VertexFormat { conversion: Conversion::Symmetric, bgra: true, ..plain };
        assert_eq!(fractions.decode(&bytes), [-1.0, 1.0, 0.0, -1.0]);
    }

    #[test]
    fn a_short_integer_element_ends_in_an_integer_one() {
        let format = VertexFormat::new(1, Component::I8, false);
        let value = VertexFormat { conversion: Conversion::Integer, ..format }.decode(&[0xFF]);
        assert_eq!(value.map(f32::to_bits), [!0, 0, 0, 1]);
    }
}
