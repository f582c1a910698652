//! The planes behind one attachment of a framebuffer.

use crate::context::InternalFormat;
use crate::pixels::{DEPTH_MAX, Image, Plane, Samples, SharedPlane};

/// Clones have the same planes.
#[derive(Clone)]
pub(crate) struct Storage {
    pub format: InternalFormat,
    pub size: [usize; 2],
    pub samples: Samples,
    /// Its colours or its depths.
    pub main: SharedPlane,
    pub stencil: SharedPlane,
}

impl Storage {
    /// A plane takes no memory until it is drawn on, so there are always both.
    pub fn new(format: InternalFormat, size: [usize; 2], samples: Samples) -> Self {
        let plane = |value| Plane::with_samples(size, samples, value).into_shared();
        let value = if format.channels.has_depth() { DEPTH_MAX } else { format.channels.keep(0) };
        Self { format, size, samples, main: plane(value), stencil: plane(0) }
    }

    pub fn take_changed(&self) -> bool {
        self.main.lock().take_changed() | self.stencil.lock().take_changed()
    }

    /// Takes its pixels from the part of an image that starts at a corner.
    pub fn load(&self, image: &Image, [x, y, z]: [usize; 3]) {
        let channels = self.format.channels;
        let main_bits = if channels.has_depth() { DEPTH_MAX } else { !0 };
        for line in 0..self.size[1] {
            let row = &image.row(y + line, z)[x..][..self.size[0]];
            self.main.lock().write_row(0, line, row, main_bits);
            if channels.has_stencil() {
                let values: Vec<_> = row.iter().map(|texel| texel >> 24).collect();
                self.stencil.lock().write_row(0, line, &values, !0);
            }
        }
        // Loading is not drawing, so there is nothing to save yet.
        self.take_changed();
    }

    /// Puts its pixels back where `load` took them from.
    pub fn save(&self, image: &mut Image, [x, y, z]: [usize; 3]) {
        let (main, stencil, mut values) =
            (self.main.lock(), self.stencil.lock(), vec![0; self.size[0]]);
        for line in 0..self.size[1] {
            let row = &mut image.row_mut(y + line, z)[x..][..self.size[0]];
            main.read_row(0, line, row);
            if self.format.channels.has_stencil() {
                stencil.read_row(0, line, &mut values);
                row.iter_mut().zip(&values).for_each(|(texel, value)| *texel |= value << 24);
            }
            self.format.channels.keep_all(row);
        }
    }
}
