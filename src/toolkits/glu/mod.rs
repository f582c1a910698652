//! The GLU library, version 1.3.

pub(crate) mod constants;
mod error;
mod mipmaps;
pub(crate) mod nurbs;
mod planar;
pub(crate) mod quadrics;
pub(crate) mod tessellator;
mod viewing;

use error::require;
pub(crate) use error::{Error, Result, describe_error};
pub(crate) use mipmaps::{build_mipmaps, scale_image};
pub(crate) use viewing::*;

/// Declares an enum of GLU's constants. `try_from` fails with `GLU_INVALID_ENUM` for any other.
macro_rules! glu_enum {
    ($(#[$meta:meta])* $name:ident { $($(#[$note:meta])* $variant:ident = $constant:ident),+ $(,)? }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        #[repr(u32)]
        pub(crate) enum $name {
            $($(#[$note])* $variant = $crate::toolkits::glu::constants::$constant),+
        }

        impl TryFrom<u32> for $name {
            type Error = $crate::toolkits::glu::Error;

            fn try_from(value: u32) -> $crate::toolkits::glu::Result<Self> {
                let known = [$(Self::$variant),+].into_iter().find(|&known| known as u32 == value);
                known.ok_or($crate::toolkits::glu::Error::InvalidEnum)
            }
        }
    };
}
use glu_enum;

/// The constant that a property's value stands for. Any other number is `GLU_INVALID_VALUE`.
fn named<T: TryFrom<u32>>(value: f64) -> Result<T> {
    T::try_from(value as u32).ok().filter(|_| value.fract() == 0.0).ok_or(Error::InvalidValue)
}
