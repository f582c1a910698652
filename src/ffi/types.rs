//! The C types, and the one place where pointers become slices.

use std::borrow::Cow;
use std::ffi::{CStr, c_char, c_void};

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
pub type GLchar = c_char;
pub type GLint64 = i64;
pub type GLuint64 = u64;
pub type GLsync = *mut c_void;
#[expect(clippy::upper_case_acronyms, reason = "it is the specification's name")]
pub type GLDEBUGPROC = Option<
    unsafe extern "C" fn(GLenum, GLenum, GLuint, GLenum, GLsizei, *const GLchar, *const GLvoid),
>;

/// A number that a query returns.
pub(super) trait Queried: Copy {
    /// §6.1.2.
    fn from_state(value: f64, fraction: bool) -> Self;
}

impl Queried for i64 {
    fn from_state(value: f64, fraction: bool) -> Self {
        if fraction { i32::from_state(value, fraction).into() } else { value.round() as Self }
    }
}

impl Queried for u64 {
    fn from_state(value: f64, fraction: bool) -> Self {
        i64::from_state(value, fraction) as Self
    }
}

/// A number that a C program passes or receives.
pub(super) trait Number: Queried + Into<f64> {
    const SCALAR: Scalar;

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
        }

        impl Queried for $type {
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
pub(super) unsafe fn answer<T: Queried>(value: Value, pointer: *mut T) -> Result {
    // SAFETY: the caller vouches for the room.
    let out = unsafe { output(pointer, value.numbers.len()) }?;
    out.iter_mut()
        .zip(value.numbers)
        .for_each(|(to, number)| *to = T::from_state(number, value.fractions));
    Ok(())
}

/// # Safety
///
/// `pointer` must be null or lead to `N` values.
#[inline(always)]
pub(super) unsafe fn input_array<T: Copy, const N: usize>(pointer: *const T) -> Result<[T; N]> {
    // SAFETY: the caller vouches for the values.
    unsafe { pointer.cast::<[T; N]>().as_ref() }.copied().ok_or(NULL_POINTER)
}

/// # Safety
///
/// `pointer` must be null or a C string that lasts for `'a`.
pub(super) unsafe fn text<'a>(pointer: *const GLchar) -> Result<Cow<'a, str>> {
    // SAFETY: the caller vouches for the string.
    unsafe { counted_bytes(pointer, -1) }.map(String::from_utf8_lossy)
}

/// A string of `length` bytes or, if that is negative, one that ends in a zero.
///
/// # Safety
///
/// `pointer` must be null or such a string, that lasts for `'a`.
pub(super) unsafe fn counted_bytes<'a>(
    pointer: *const GLchar,
    length: GLsizei,
) -> Result<&'a [u8]> {
    if length < 0 && !pointer.is_null() {
        // SAFETY: the caller vouches for the zero.
        return Ok(unsafe { CStr::from_ptr(pointer) }.to_bytes());
    }
    // SAFETY: the caller vouches for the length.
    unsafe { input(pointer.cast(), length) }
}

/// # Safety
///
/// `pointer` must be null or lead to `count` C strings.
pub(super) unsafe fn texts(pointer: *const *const GLchar, count: GLsizei) -> Result<Vec<String>> {
    // SAFETY: the caller vouches for the pointers and for the strings.
    unsafe { input(pointer, count)?.iter().map(|&each| text(each).map(Cow::into_owned)).collect() }
}

/// Where a query puts its answer.
pub(super) struct Answer<T>(*mut T);

impl<T> Answer<T> {
    /// # Safety
    ///
    /// `pointer` must be null or have room for the answer that the specification gives to the call.
    pub unsafe fn new(pointer: *mut T) -> Self {
        Self(pointer)
    }

    pub fn give(self, value: Value) -> Result
    where
        T: Queried,
    {
        // SAFETY: whoever made `self` vouches for the room.
        unsafe { answer(value, self.0) }
    }

    /// Gives values that need no conversion.
    pub fn give_all(self, values: &[T]) -> Result
    where
        T: Copy,
    {
        // SAFETY: whoever made `self` vouches for the room.
        unsafe { output(self.0, values.len()) }.map(|out| out.copy_from_slice(values))
    }

    pub fn is_null(&self) -> bool {
        self.0.is_null()
    }

    /// Gives values, for a parameter that may be null.
    pub fn offer(self, values: &[T])
    where
        T: Copy,
    {
        self.give_all(values).ok();
    }
}

/// The numbers of a call such as `glLightfv`, where the parameter's name says how many there are.
pub(super) struct Parameters<T>(*const T);

impl<T> Parameters<T> {
    /// # Safety
    ///
    /// `pointer` must be null or lead to as many numbers as the specification gives to the call.
    pub unsafe fn new(pointer: *const T) -> Self {
        Self(pointer)
    }

    #[inline(always)]
    pub fn read(&self, length: impl TryInto<usize>) -> Result<&[T]> {
        // SAFETY: whoever made `self` vouches for the numbers.
        unsafe { input(self.0, length) }
    }
}

/// Where a query puts a string: the size of a buffer, a place for the length, and the buffer.
pub(super) struct TextOut {
    room: usize,
    length: Answer<GLsizei>,
    bytes: Answer<u8>,
}

impl TextOut {
    /// # Safety
    ///
    /// `length` must be null or writable, and `text` null or have `room` bytes.
    pub unsafe fn new(room: GLsizei, length: *mut GLsizei, text: *mut GLchar) -> Result<Self> {
        Self::of(room, Answer(length), Answer(text))
    }

    /// For a function that has other parameters between the three.
    pub fn of(room: GLsizei, length: Answer<GLsizei>, text: Answer<GLchar>) -> Result<Self> {
        Ok(Self { room: crate::gl::size(room)?, length, bytes: Answer(text.0.cast()) })
    }

    /// Gives as much of `text` as fits before a zero. With no buffer, it gives only the length.
    pub fn give(self, text: impl AsRef<[u8]>) -> Result {
        let mut text = text.as_ref();
        if !self.bytes.is_null() {
            text = &text[..text.len().min(self.room.saturating_sub(1))];
            if self.room > 0 {
                self.bytes.give_all(&[text, &[0]].concat())?;
            }
        }
        self.length.offer(&[text.len() as GLsizei]);
        Ok(())
    }
}

/// Up to four numbers, with those that are missing taken from (0, 0, 0, 1).
#[inline(always)]
pub(super) fn vector<T: Number>(numbers: &[T], fractions: bool) -> [f32; 4] {
    // An iterator here would cost `glVertex` a call wherever the compiler does not inline it.
    let at = |place: usize, missing| match numbers.get(place) {
        Some(number) => number.to_float(fractions),
        None => missing,
    };
    [at(0, 0.0), at(1, 0.0), at(2, 0.0), at(3, 1.0)]
}
