//! What can go wrong.

use std::path::{Path, PathBuf};
use std::{fmt, io};

use super::GlError;

/// Why a call failed.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// One of OpenGL's rules was broken.
    Gl(GlError),
    /// A texture, list, buffer or framebuffer is that of an unrelated context.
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
    /// An array has another length than that of the positions.
    #[non_exhaustive]
    LengthMismatch {
        /// What the array holds.
        what: &'static str,
        /// Its length.
        length: usize,
        /// The number of positions.
        expected: usize,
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
    /// A picture is not that of its [`Snapshot`](crate::Snapshot), as this says.
    Snapshot(String),
    /// A window's loop had to stop, as this says: for a mistake in its script, for instance.
    Window(String),
}

/// The outcome of a call.
pub type Result<T = (), E = Error> = std::result::Result<T, E>;

impl Error {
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

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Gl(error) => error.fmt(out),
            Self::ForeignHandle => out.write_str("the handle belongs to an unrelated context"),
            Self::OutOfRange { what, index, count } => {
                write!(out, "there is no {what} {index}: there are {count}, numbered from 0")
            }
            Self::LengthMismatch { what, length, expected } => {
                write!(out, "there are {length} {what} for {expected} positions")
            }
            Self::File { path, source } => write!(out, "{}: {source}", path.display()),
            Self::Image(error) => error.fmt(out),
            Self::Snapshot(why) | Self::Window(why) => out.write_str(why),
        }
    }
}

impl std::error::Error for Error {}
