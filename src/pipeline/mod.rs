//! From vertices to pixels. Each module uses only those declared before it.

pub(crate) mod texture;

pub(crate) mod program;

pub(crate) mod lighting;

pub(crate) mod fragment;

pub(crate) mod raster;

pub(crate) mod geometry;

pub(crate) mod render;
