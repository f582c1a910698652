//! What can go wrong.

use std::num::{ParseFloatError, ParseIntError};
use std::path::{Path, PathBuf};
use std::{fmt, io};

use super::GlError;

/// Why a call failed.
///
/// It is a sentence whether it is displayed or debugged, so `main` can return it. `?` converts the
/// errors of files, images and numbers to it, and [`Error::other`] any other.
#[non_exhaustive]
pub enum Error {
    /// One of OpenGL's rules was broken.
    Gl(GlError),
    /// A texture, list, buffer, framebuffer or program belongs to an unrelated context.
    ForeignHandle,
    /// An index is past the end: of a vertex, a light, a clip plane or a texture unit.
    #[non_exhaustive]
    OutOfRange {
        /// What was numbered.
        what: &'static str,
        /// The number that was given.
        index: usize,
        /// How many there are.
        count: usize,
    },
    /// An array has more or fewer values than there are positions.
    #[non_exhaustive]
    LengthMismatch {
        /// What the array holds.
        what: &'static str,
        /// How many values the array has.
        length: usize,
        /// How many it should have.
        expected: usize,
    },
    /// A shader does not compile.
    #[cfg(feature = "glsl")]
    #[non_exhaustive]
    Compile {
        /// Which of the program's shaders it is.
        stage: crate::ShaderStage,
        /// Each mistake, with its line.
        log: String,
    },
    /// Shaders compile, but do not make a program together.
    #[cfg(feature = "glsl")]
    #[non_exhaustive]
    Link {
        /// Each mistake.
        log: String,
    },
    /// A program has no uniform of this name, or no stage uses it.
    #[cfg(feature = "glsl")]
    #[non_exhaustive]
    NoSuchUniform {
        /// The name that was given.
        name: String,
        /// The uniforms that the program does use.
        active: Vec<String>,
    },
    /// A uniform was given a value of another type than its own.
    #[cfg(feature = "glsl")]
    #[non_exhaustive]
    UniformType {
        /// The uniform's name.
        name: String,
        /// The type in the shader, as GLSL spells it.
        declared: String,
        /// The type of the value, as GLSL spells it.
        given: String,
    },
    /// A file could not be read or written.
    #[non_exhaustive]
    File {
        /// The file.
        path: PathBuf,
        /// The cause.
        source: io::Error,
    },
    /// An image could not be decoded or encoded.
    Image(image::ImageError),
    /// A picture does not match its [`Snapshot`](crate::Snapshot). The text says how.
    Snapshot(String),
    /// A window's loop had to stop, as for a mistake in its script. The text says why.
    Window(String),
    /// An error of the caller's own, on its way out of a closure. See [`Error::other`].
    Other(Box<dyn std::error::Error + Send + Sync>),
}

/// The outcome of a call.
pub type Result<T = (), E = Error> = std::result::Result<T, E>;

impl Error {
    /// Wraps any error, or a message, for a closure to return. [`Error::downcast`] unwraps it.
    ///
    /// ```
    /// use ferrogl::{Context, Error};
    ///
    /// let outcome = Context::new(8, 8)?.with_matrix(|_| "x".parse::<bool>().map_err(Error::other));
    /// assert!(outcome.unwrap_err().downcast::<std::str::ParseBoolError>().is_ok());
    /// # Ok::<(), Error>(())
    /// ```
    pub fn other(error: impl Into<Box<dyn std::error::Error + Send + Sync>>) -> Self {
        Self::Other(error.into())
    }

    /// The error of type `E` that [`Error::Other`] holds, or else `self` again.
    pub fn downcast<E: std::error::Error + 'static>(self) -> Result<E> {
        let Self::Other(boxed) = self else { return Err(self) };
        boxed.downcast().map(|error| *error).map_err(Self::Other)
    }

    pub(super) fn file(path: &Path) -> impl FnOnce(io::Error) -> Self {
        |source| Self::File { path: path.into(), source }
    }
}

/// `index`, if it is below `count`.
#[inline]
pub(super) fn within(what: &'static str, index: usize, count: usize) -> Result<usize> {
    if index < count { Ok(index) } else { Err(Error::OutOfRange { what, index, count }) }
}

impl From<GlError> for Error {
    fn from(error: GlError) -> Self {
        Self::Gl(error)
    }
}

impl From<image::ImageError> for Error {
    fn from(error: image::ImageError) -> Self {
        Self::Image(error)
    }
}

macro_rules! others {
    ($($type:ty),+) => {$(
        impl From<$type> for Error {
            fn from(error: $type) -> Self {
                Self::other(error)
            }
        }
    )+};
}

others!(io::Error, ParseIntError, ParseFloatError, Box<dyn std::error::Error + Send + Sync>);

/// The call that pushes on one of OpenGL's stacks, and how deep that nests.
fn nesting_limit(stack: &str) -> &'static str {
    match stack {
        "matrix" => "with_matrix nests 31 deep",
        "attribute" => "with_state nests 16 deep",
        _ => "with_name nests 128 deep",
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Gl(GlError::StackOverflow(stack)) => {
                write!(out, "the {stack} stack is full: {}", nesting_limit(stack))
            }
            Self::Gl(error) => write!(out, "{error}"),
            Self::ForeignHandle => out.write_str("the handle belongs to an unrelated context"),
            Self::OutOfRange { what, index, count } => {
                write!(out, "there is no {what} {index}: there are {count}, numbered from 0")
            }
            Self::LengthMismatch { what, length, expected } => {
                write!(out, "there are {length} {what} for {expected} positions")
            }
            #[cfg(feature = "glsl")]
            Self::Compile { stage, log } => {
                write!(out, "the {stage} shader does not compile:\n{}", log.trim_end())
            }
            #[cfg(feature = "glsl")]
            Self::Link { log } => write!(out, "the shaders do not link:\n{}", log.trim_end()),
            #[cfg(feature = "glsl")]
            Self::NoSuchUniform { name, active } => {
                let active = if active.is_empty() { "none".into() } else { active.join(", ") };
                write!(out, "the program uses no uniform `{name}`; it uses {active}")
            }
            #[cfg(feature = "glsl")]
            Self::UniformType { name, declared, given } => {
                write!(out, "the uniform `{name}` has the type {declared}, and the value {given}")
            }
            Self::File { path, source } => write!(out, "{}: {source}", path.display()),
            Self::Image(error) => write!(out, "{error}"),
            Self::Other(error) => write!(out, "{error}"),
            Self::Snapshot(why) | Self::Window(why) => out.write_str(why),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{self}")
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Gl(error) => Some(error),
            Self::File { source, .. } => Some(source),
            Self::Image(error) => Some(error),
            Self::Other(error) => Some(&**error),
            _ => None,
        }
    }
}
