//! A bit for each pixel of a rectangle: a bitmap or a stipple.

use crate::gl::{Result, allocate};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Bits {
    size: [usize; 2],
    /// Rows of whole bytes, each from its least significant bit.
    bytes: Vec<u8>,
}

impl Bits {
    /// `byte` gives each eight bits, from their place in the row and the row's number.
    pub fn from_bytes(size: [usize; 2], byte: impl Fn(usize, usize) -> u8) -> Result<Self> {
        let stride = size[0].div_ceil(8);
        let mut bytes: Vec<u8> = allocate(stride.saturating_mul(size[1]))?;
        for (y, row) in bytes.chunks_mut(stride.max(1)).enumerate() {
            row.iter_mut().enumerate().for_each(|(column, to)| *to = byte(column, y));
            row[stride - 1] &= 0xFF >> (8 * stride - size[0]);
        }
        Ok(Self { size, bytes })
    }

    pub fn from_fn(size: [usize; 2], is_set: impl Fn(usize, usize) -> bool) -> Result<Self> {
        let bit = |x: usize, y: usize| u8::from(x < size[0] && is_set(x, y)) << (x % 8);
        Self::from_bytes(size, |column, y| (8 * column..8 * column + 8).map(|x| bit(x, y)).sum())
    }

    /// From the column and row of each bit that is set.
    pub fn from_pixels(size: [usize; 2], pixels: &[[i32; 2]]) -> Self {
        let (stride, mut bytes) = (size[0].div_ceil(8), vec![0; size[0].div_ceil(8) * size[1]]);
        pixels
            .iter()
            .for_each(|&[x, y]| bytes[y as usize * stride + x as usize / 8] |= 1 << (x % 8));
        Self { size, bytes }
    }

    pub fn size(&self) -> [usize; 2] {
        self.size
    }

    /// The column and row of each bit that is set.
    pub fn pixels(&self) -> impl Iterator<Item = [i32; 2]> {
        let [width, height] = self.size.map(|side| side as i32);
        (0..height)
            .flat_map(move |y| (0..width).map(move |x| [x, y]))
            .filter(|&at| self.block(at) & 1 != 0)
    }

    pub fn get(&self, x: usize, y: usize) -> bool {
        self.block([x as i32, y as i32]) & 1 != 0
    }

    /// The bits of the 4x4 block from `[x, y]`, row by row. Those outside the rectangle are clear.
    #[inline]
    pub fn block(&self, [x, y]: [i32; 2]) -> u32 {
        let stride = self.size[0].div_ceil(8);
        let byte = |column: i32, row: i32| {
            let inside = (column as usize) < stride && (row as usize) < self.size[1];
            if inside { self.bytes[row as usize * stride + column as usize].into() } else { 0_u32 }
        };
        let nibble = |row| (byte(x >> 3, row) | byte((x >> 3) + 1, row) << 8) >> (x & 7) & 0xF;
        (0..4).fold(0, |block, i| block | nibble(y + i) << (4 * i))
    }
}
