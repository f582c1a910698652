//! The C types, and the one place where pointers become slices.

use std::ffi::c_void;

use crate::context::{Error, Result, Value};
use crate::pixels::{Scalar, byte_fraction};

pub type GLenum = u32;
pub type GLboolean = u8;
pub type GLbitfield = u32;
pub type GLbyte = i8;
pub type GLubyte = u8;
pub type GLshort = i16;
pub type GLushort = u16;
pub type GLint = i32;
pub type GLuint = u32;
pub type GLsizei = i32;
pub type GLfloat = f32;
pub type GLdouble = f64;
pub type GLintptr = isize;
pub type GLsizeiptr = isize;
pub type GLvoid = c_void;

/// A number that a C program passes or receives.
pub(super) trait Number: Copy + Into<f64> {
    const SCALAR: Scalar;

    /// §6.1.2.
    fn from_state(value: f64, fraction: bool) -> Self;

    fn to_float(self, fraction: bool) -> f32;

    /// Whether `to_float` is sure to owe nothing to the floating-point mode.
    #[inline(always)]
    fn is_exact(self, fraction: bool) -> bool {
        match Self::SCALAR {
            Scalar::F32 | Scalar::U8 => true,
            Scalar::F64 => false,
            _ => !fraction && self.into().abs() <= f64::from(1 << f32::MANTISSA_DIGITS),
        }
    }
}

macro_rules! numbers {
    ($($type:ty: $scalar:ident),*) => {$(
        impl Number for $type {
            const SCALAR: Scalar = Scalar::$scalar;

            #[inline(always)]
            fn to_float(self, fraction: bool) -> f32 {
                match Self::SCALAR {
                    Scalar::U8 if fraction => byte_fraction(self as u8),
                    scalar if fraction => scalar.normalize(self.into()),
                    _ => self as f32,
                }
            }

            fn from_state(value: f64, fraction: bool) -> Self {
                match Self::SCALAR {
                    Scalar::F32 | Scalar::F64 => value as Self,
                    // The only bytes that a query returns are booleans.
                    Scalar::U8 => Self::from(value != 0.0),
                    _ if fraction => (value * f64::from(Self::MAX)).round() as Self,
                    _ => value.round() as Self,
                }
            }
        }
    )*};
}

numbers!(i8: I8, u8: U8, i16: I16, u16: U16, i32: I32, u32: U32, f32: F32, f64: F64);

pub(super) const NULL_POINTER: Error =
    Error::InvalidValue("a pointer must not be null, nor a count negative");

/// A null pointer or a negative length is `GL_INVALID_VALUE`.
///
/// # Safety
///
/// Otherwise `length` values must be readable for `'a`.
#[inline(always)]
pub(super) unsafe fn input<'a, T>(
    pointer: *const T,
    length: impl TryInto<usize>,
) -> Result<&'a [T]> {
    match length.try_into() {
        Ok(0) => Ok(&[]),
        Ok(length) if !pointer.is_null() => {
            // SAFETY: the caller vouches for the rest.
            Ok(unsafe { std::slice::from_raw_parts(pointer, length) })
        }
        _ => Err(NULL_POINTER),
    }
}

/// # Safety
///
/// As for [`input`], and the values must be writable.
pub(super) unsafe fn output<'a, T>(
    pointer: *mut T,
    length: impl TryInto<usize>,
) -> Result<&'a mut [T]> {
    match length.try_into() {
        Ok(0) => Ok(&mut []),
        Ok(length) if !pointer.is_null() => {
            // SAFETY: the caller vouches for the rest.
            Ok(unsafe { std::slice::from_raw_parts_mut(pointer, length) })
        }
        _ => Err(NULL_POINTER),
    }
}

/// # Safety
///
/// `pointer` must be null or have room for the value.
pub(super) unsafe fn answer<T: Number>(value: Value, pointer: *mut T) -> Result {
    // SAFETY: the caller vouches for the room.
    let out = unsafe { output(pointer, value.numbers.len()) }?;
    out.iter_mut()
        .zip(value.numbers)
        .for_each(|(to, number)| *to = T::from_state(number, value.fractions));
    Ok(())
}

/// Up to four numbers, with those that are missing taken from (0, 0, 0, 1).
#[inline(always)]
pub(super) fn vector<T: Number>(numbers: &[T], fractions: bool) -> [f32; 4] {
    let mut vector = [0.0, 0.0, 0.0, 1.0];
    vector.iter_mut().zip(numbers).for_each(|(to, number)| *to = number.to_float(fractions));
    vector
}
