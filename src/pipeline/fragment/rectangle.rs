//! The fragments of `glDrawPixels` and `glCopyPixels`, whose colour or depth comes from an image.

use super::Packet;
use crate::pixels::{Colors, Image, Rect, Texels};
use crate::simd::{Floats, Lanes};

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

    /// The texels that `source` gives the pixels at `position` in the tile at `origin`.
    #[inline(always)]
    pub(super) fn words<S: Lanes>(&self, origin: [i32; 2], position: [Floats<S>; 2]) -> Texels<S> {
        let mut index = [position[0].to_bits(); 2];
        for axis in 0..2 {
            let at = (position[axis] + (origin[axis] as f32 + 0.5) - self.corner[axis])
                / self.zoom[axis];
            index[axis] = at.clamp(0.0, (self.image.size()[axis] - 1) as f32).truncate();
        }
        let count = self.image.format().words();
        let first = (index[1] * self.image.pitch() as i32 + index[0]) * count as i32;
        let mut texels = [first; 4];
        for (word, i) in texels[..count].iter_mut().zip(0..) {
            *word = (first + i).gather(self.image.words());
        }
        texels
    }

    #[inline(always)]
    pub(super) fn colors<S: Lanes>(&self, origin: [i32; 2], at: [Floats<S>; 2]) -> [Floats<S>; 4] {
        self.image.format().load(self.words(origin, at))
    }

    /// The colours of each packet, as fractions.
    #[inline(always)]
    pub(super) fn fixed_colors<S: Lanes>(
        &self,
        s: S,
        origin: [i32; 2],
        packets: &[Packet],
        colors: &mut [Colors<S>],
    ) {
        for (packet, color) in packets.iter().zip(colors) {
            let texels = self.words(origin, packet.position(s));
            *color = match self.image.format() {
                format if format.is_unorm8() => Colors::unpack(texels[0]),
                format => Colors::from_floats(format.load(texels)),
            };
        }
    }
}
