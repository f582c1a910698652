//! Contexts and drawables for windows that the program, or another toolkit, has made.

pub(crate) mod glx;

pub(crate) mod egl;
