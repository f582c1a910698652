//! OpenGL's vocabulary: its constants, and the macro that makes Rust enums of them.

pub(crate) mod constants;
mod error;
mod memory;
mod techniques;

pub use error::{Error, Result};
pub(crate) use error::{Named, accept, check, ordinal, require, size};
pub(crate) use memory::{
    allocate, note_lost_work, room_for, room_for_deferred, take_lost_work, work_was_lost,
};

/// The extensions, one a line. After its name, `later` keeps one from a context of version 1.5,
/// and `removed` from one of the core profile.
pub(crate) const EXTENSIONS: &str = include_str!("extensions.txt");

/// Declares an enum whose discriminants are GL constants, with `TryFrom<u32>` to parse one.
macro_rules! gl_enum {
    (
        $(#[$meta:meta])*
        $vis:vis enum $name:ident {
            $($(#[$variant_meta:meta])* $variant:ident = $constant:ident),+ $(,)?
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[repr(u32)]
        #[non_exhaustive]
        $vis enum $name {
            $(
                #[doc = concat!("`", stringify!($constant), "`.")]
                $(#[$variant_meta])*
                $variant = $crate::gl::constants::$constant
            ),+
        }

        impl TryFrom<u32> for $name {
            type Error = $crate::gl::Error;

            #[inline]
            fn try_from(value: u32) -> $crate::gl::Result<Self> {
                match value {
                    $($crate::gl::constants::$constant => Ok(Self::$variant),)+
                    _ => Err($crate::gl::Error::InvalidEnum(value)),
                }
            }
        }
    };
}
pub(crate) use gl_enum;

gl_enum! {
    /// How the alpha, stencil, depth and shadow tests compare an incoming value with a stored one.
    pub enum CompareFunc {
        Never = GL_NEVER,
        Less = GL_LESS,
        Equal = GL_EQUAL,
        LessEqual = GL_LEQUAL,
        Greater = GL_GREATER,
        NotEqual = GL_NOTEQUAL,
        GreaterEqual = GL_GEQUAL,
        Always = GL_ALWAYS,
    }
}
