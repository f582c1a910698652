//! The fragments of `glDrawPixels` and `glCopyPixels`, whose colour or depth comes from an image.

use super::Packet;
use crate::pixels::{Image, Rect};
use crate::simd::{Ints, Lanes};

#[derive(Debug)]
pub(crate) struct PixelRectangle {
    pub image: Image,
    /// Whether the image holds depths, and not colours.
    pub depths: bool,
    /// The raster position.
    pub corner: [f32; 2],
    pub zoom: [f32; 2],
}

impl PixelRectangle {
    /// The pixels whose centres it covers (§3.6.4).
    pub fn bounds(&self) -> Rect {
        let [[x0, x1], [y0, y1]] = [0, 1].map(|axis| {
            let near = self.corner[axis];
            let far = near + self.zoom[axis] * self.image.size()[axis] as f32;
            [near.min(far), near.max(far)].map(|edge| (edge - 0.5).ceil() as i32)
        });
        Rect { x0, y0, x1, y1 }
    }

    /// The column, or row, of the image that lies under one of the window.
    pub fn source(&self, axis: usize, pixel: i32) -> usize {
        let index = (pixel as f32 + 0.5 - self.corner[axis]) / self.zoom[axis];
        (index as usize).min(self.image.size()[axis] - 1)
    }

    /// What `source` gives each fragment of a packet, in the tile at `origin`.
    #[inline(always)]
    pub(super) fn fetch<S: Lanes>(&self, s: S, origin: [i32; 2], packet: &Packet) -> Ints<S> {
        let (position, mut index) = (packet.position(s), [Ints::splat(s, 0); 2]);
        for axis in 0..2 {
            let at = (position[axis] + (origin[axis] as f32 + 0.5) - self.corner[axis])
                / self.zoom[axis];
            index[axis] = at.clamp(0.0, (self.image.size()[axis] - 1) as f32).truncate();
        }
        (index[1] * self.image.pitch() as i32 + index[0]).gather(self.image.words())
    }
}
