//! The arithmetic and the tables that pixels pass through on their way in or out (§3.6.5).

use std::sync::Arc;

use super::{ALPHA_BITS, pack_bytes, unpack_color};

pub(crate) const MAX_MAP_LENGTH: usize = 256;

#[derive(Clone, Debug)]
pub(crate) struct Transfer {
    /// For red, green, blue, alpha and depth.
    pub scale: [f32; 5],
    pub bias: [f32; 5],
    pub index_shift: i32,
    pub index_offset: i32,
    pub map_color: bool,
    pub map_stencil: bool,
    /// From `GL_PIXEL_MAP_I_TO_I` to `GL_PIXEL_MAP_A_TO_A`. An empty one stands for a single 0.
    pub maps: [Option<Arc<[f32]>>; 10],
    /// Whether a colour index stays one, as it does in a colour-index framebuffer.
    pub indexed: bool,
}

impl Transfer {
    /// The transfer that changes nothing.
    pub const NONE: Self = Self {
        scale: [1.0; 5],
        bias: [0.0; 5],
        index_shift: 0,
        index_offset: 0,
        map_color: false,
        map_stencil: false,
        maps: [const { None }; 10],
        indexed: false,
    };

    pub fn map(&self, which: usize) -> &[f32] {
        self.maps[which].as_deref().unwrap_or(&[0.0])
    }

    pub fn keeps_colors(&self) -> bool {
        self.scale[..4] == [1.0; 4] && self.bias[..4] == [0.0; 4] && !self.map_color
    }

    /// The result is not clamped, since a float format can hold it as it is.
    pub fn color(&self, color: [f32; 4]) -> [f32; 4] {
        std::array::from_fn(|i| {
            let (value, map) = (color[i] * self.scale[i] + self.bias[i], self.map(6 + i));
            if self.map_color {
                map[(value.clamp(0.0, 1.0) * (map.len() - 1) as f32 + 0.5) as usize]
            } else {
                value
            }
        })
    }

    pub fn colors(&self, colors: &mut [[f32; 4]]) {
        if !self.keeps_colors() {
            colors.iter_mut().for_each(|color| *color = self.color(*color));
        }
    }

    /// Transfers a colour of four bytes.
    pub fn bytes(&self, pixel: u32) -> u32 {
        pack_bytes(self.color(unpack_color(pixel)))
    }

    /// The result is clamped.
    pub fn depth(&self, depth: f64) -> f64 {
        (depth * f64::from(self.scale[4]) + f64::from(self.bias[4])).clamp(0.0, 1.0)
    }

    fn shifted(&self, index: f64) -> u32 {
        let shifted = libm::ldexp(index, self.index_shift).floor() % 4_294_967_296.0;
        (shifted as i64 + i64::from(self.index_offset)) as u32
    }

    fn look_up(&self, which: usize, index: u32) -> f32 {
        let map = self.map(which);
        map[index as usize & (map.len() - 1)]
    }

    pub fn stencil(&self, index: f64) -> u32 {
        let index = self.shifted(index);
        if self.map_stencil { (self.look_up(1, index) + 0.5) as u32 } else { index }
    }

    pub fn color_index(&self, index: f64) -> u32 {
        let index = self.shifted(index);
        if self.map_color { (self.look_up(0, index) + 0.5) as u32 } else { index }
    }

    /// The colour that the maps give an index.
    pub fn color_of_index(&self, index: f64) -> [f32; 4] {
        let index = self.shifted(index);
        [2, 3, 4, 5].map(|which| self.look_up(which, index))
    }

    /// The stored pixel for a colour index.
    pub fn pixel_of_index(&self, index: f64) -> u32 {
        if self.indexed {
            self.color_index(index) & 0xFF | ALPHA_BITS
        } else {
            pack_bytes(self.color_of_index(index))
        }
    }
}
