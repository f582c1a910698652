//! A bit for each pixel of a rectangle: a bitmap or a stipple.

use crate::gl::{Result, allocate};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Bits {
    size: [usize; 2],
    /// Rows of whole bytes, each from its least significant bit. So that a block at the edge needs
    /// no care, a clear byte comes before each row, and clear rows before and after them all.
    bytes: Vec<u8>,
}

/// The clear rows at either end.
const MARGIN: usize = 4;

static REVERSED: [u8; 256] = {
    let (mut table, mut byte) = ([0; 256], 0);
    while byte < 256 {
        table[byte] = (byte as u8).reverse_bits();
        byte += 1;
    }
    table
};

/// By table, since x86 has no instruction for it.
#[inline(always)]
pub(super) fn reverse_bits(byte: u8) -> u8 {
    REVERSED[usize::from(byte)]
}

impl Bits {
    fn stride(width: usize) -> usize {
        width.div_ceil(8) + 1
    }

    fn length([width, height]: [usize; 2]) -> usize {
        Self::stride(width).saturating_mul(height + 2 * MARGIN)
    }

    /// `byte` gives each eight bits, from their place in the row and the row's number.
    #[inline(always)]
    pub fn from_bytes(size: [usize; 2], byte: impl Fn(usize, usize) -> u8) -> Result<Self> {
        if size.contains(&0) {
            return Ok(Self { size, bytes: Vec::new() });
        }
        let (stride, mut bytes) = (Self::stride(size[0]), allocate::<u8>(Self::length(size))?);
        let in_last = 0xFF >> (8 * (stride - 1) - size[0]);
        for y in 0..size[1] {
            let row = &mut bytes[(y + MARGIN) * stride..][1..stride];
            if let Some((last, others)) = row.split_last_mut() {
                others.iter_mut().enumerate().for_each(|(column, to)| *to = byte(column, y));
                *last = byte(others.len(), y) & in_last;
            }
        }
        Ok(Self { size, bytes })
    }

    pub fn from_fn(size: [usize; 2], is_set: impl Fn(usize, usize) -> bool) -> Result<Self> {
        let bit = |x: usize, y: usize| u8::from(x < size[0] && is_set(x, y)) << (x % 8);
        Self::from_bytes(size, |column, y| (8 * column..8 * column + 8).map(|x| bit(x, y)).sum())
    }

    /// From the column and row of each bit that is set.
    pub fn from_pixels(size: [usize; 2], pixels: &[[i32; 2]]) -> Self {
        let (stride, mut bytes) = (Self::stride(size[0]), vec![0; Self::length(size)]);
        for &[x, y] in pixels {
            bytes[(y as usize + MARGIN) * stride + 1 + x as usize / 8] |= 1 << (x % 8);
        }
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
            .filter(|&at| self.rows(at, 1) & 1 != 0)
    }

    pub fn get(&self, x: usize, y: usize) -> bool {
        x < self.size[0] && y < self.size[1] && self.rows([x as i32, y as i32], 1) & 1 != 0
    }

    /// Four bits from each of up to four rows, from `[x, y]` on, in a block that overlaps the
    /// rectangle. Those outside it are clear.
    #[inline(always)]
    pub fn rows(&self, [x, y]: [i32; 2], count: usize) -> u32 {
        let stride = Self::stride(self.size[0]);
        let first = (y + MARGIN as i32) as usize * stride + (x + 8) as usize / 8;
        let (bytes, mut bits) = (&self.bytes[first..][..(count - 1) * stride + 2], 0);
        for row in 0..count {
            let pair = u16::from_le_bytes([bytes[row * stride], bytes[row * stride + 1]]);
            bits |= (u32::from(pair) >> (x & 7) & 0xF) << (4 * row);
        }
        bits
    }
}
