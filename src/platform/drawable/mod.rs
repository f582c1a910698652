//! X11 windows and pixmaps as places to show a picture, on a connection that someone else owns.
//!
//! Only the core protocol is needed of the server, at any TrueColor depth. Xlib is loaded on first
//! use, so a run with no display never needs it.

#[cfg(feature = "c-abi")]
mod font;
mod image;
mod segment;
mod server;

#[cfg(feature = "c-abi")]
pub(crate) use font::Font;
pub(crate) use image::Native;
pub(crate) use server::{Server, Xid};
