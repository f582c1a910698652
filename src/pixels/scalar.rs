//! The types of the numbers in a program's memory.

use super::{float_to_half, half_to_float};
use crate::gl::gl_enum;

gl_enum! {
    /// The type of a component in a program's memory.
    pub(crate) enum Scalar {
        I8 = GL_BYTE,
        U8 = GL_UNSIGNED_BYTE,
        I16 = GL_SHORT,
        U16 = GL_UNSIGNED_SHORT,
        I32 = GL_INT,
        U32 = GL_UNSIGNED_INT,
        F16 = GL_HALF_FLOAT,
        F32 = GL_FLOAT,
        F64 = GL_DOUBLE,
    }
}

/// A table, since dividing three bytes in one vector leaves a spare lane, which can trap.
static BYTE_FRACTIONS: [f32; 256] = {
    let (mut fractions, mut byte) = ([0.0; 256], 0);
    while byte < 256 {
        fractions[byte] = byte as f32 / 255.0;
        byte += 1;
    }
    fractions
};

#[inline(always)]
pub(crate) fn byte_fraction(byte: u8) -> f32 {
    BYTE_FRACTIONS[usize::from(byte)]
}

impl Scalar {
    #[inline]
    pub fn bytes(self) -> usize {
        match self {
            Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 | Self::F16 => 2,
            Self::I32 | Self::U32 | Self::F32 => 4,
            Self::F64 => 8,
        }
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::F16 | Self::F32 | Self::F64)
    }

    pub fn is_signed(self) -> bool {
        !matches!(self, Self::U8 | Self::U16 | Self::U32)
    }

    /// An integer of this type as the fraction that it stands for (table 2.9).
    #[inline]
    pub fn normalize(self, value: f64) -> f32 {
        let range = (u64::MAX >> (64 - 8 * self.bytes())) as f64;
        match self {
            Self::U8 => byte_fraction(value as u8),
            Self::U16 | Self::U32 => (value / range) as f32,
            Self::I8 | Self::I16 | Self::I32 => ((2.0 * value + 1.0) / range) as f32,
            Self::F16 | Self::F32 | Self::F64 => value as f32,
        }
    }

    /// The number in `bytes`, which are just as many as the type has.
    #[inline]
    pub fn read(self, bytes: &[u8]) -> f64 {
        use bytemuck::pod_read_unaligned as read;
        match self {
            Self::I8 => read::<i8>(bytes).into(),
            Self::U8 => read::<u8>(bytes).into(),
            Self::I16 => read::<i16>(bytes).into(),
            Self::U16 => read::<u16>(bytes).into(),
            Self::I32 => read::<i32>(bytes).into(),
            Self::U32 => read::<u32>(bytes).into(),
            Self::F16 => half_to_float(read(bytes)).into(),
            Self::F32 => read::<f32>(bytes).into(),
            Self::F64 => read::<f64>(bytes),
        }
    }

    /// The number that stands for 1 in a pixel. There, unlike in table 2.9, 0 stands for 0.
    pub fn one(self) -> f64 {
        match self {
            Self::U8 | Self::U16 | Self::U32 => (u64::MAX >> (64 - 8 * self.bytes())) as f64,
            Self::I8 | Self::I16 | Self::I32 => (u64::MAX >> (65 - 8 * self.bytes())) as f64,
            Self::F16 | Self::F32 | Self::F64 => 1.0,
        }
    }

    /// Stores a number. An integer is rounded, and a positive one keeps the bits of `one`.
    #[inline]
    pub fn write(self, value: f64, bytes: &mut [u8]) {
        let bits = match self {
            Self::F16 => float_to_half(value as f32).into(),
            Self::F32 => (value as f32).to_bits().into(),
            Self::F64 => value.to_bits(),
            _ if value < 0.0 && self.is_signed() => (value - 0.5) as i64 as u64,
            _ => (value + 0.5) as u64 & self.one() as u64,
        };
        // Each length is spelt out, so that none is a call to `memcpy`.
        match bytes.len() {
            1 => bytes[0] = bits as u8,
            2 => bytes.copy_from_slice(&(bits as u16).to_le_bytes()),
            4 => bytes.copy_from_slice(&(bits as u32).to_le_bytes()),
            _ => bytes.copy_from_slice(&bits.to_le_bytes()),
        }
    }
}
