//! S3TC and RGTC: blocks of 4x4 texels, each a palette between two end points and an index a texel.
//!
//! A compressed image is sampled from its decoded texels, so decoding runs once, at upload. The
//! encoder takes as end points the two texels that are farthest apart, which is exact for blocks of
//! one or two colours and quick for the rest.

use std::array::from_fn;
use std::ops::Range;

use super::{Image, Region};

/// Texels along the side of a block.
pub(crate) const COMPRESSED_SIDE: usize = 4;

/// The texels of a block in rows, as bytes of red, green, blue and alpha.
type BlockTexels = [[u8; 4]; 16];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Compression {
    Dxt1,
    /// DXT1 in which a texel can be transparent.
    Dxt1Alpha,
    Dxt3,
    Dxt5,
    Rgtc1 {
        signed: bool,
    },
    Rgtc2 {
        signed: bool,
    },
}

impl Compression {
    fn block_bytes(self) -> usize {
        match self {
            Self::Dxt1 | Self::Dxt1Alpha | Self::Rgtc1 { .. } => 8,
            Self::Dxt3 | Self::Dxt5 | Self::Rgtc2 { .. } => 16,
        }
    }

    /// The bytes of the blocks that cover so many texels.
    pub fn bytes(self, [width, height, depth]: [usize; 3]) -> usize {
        let blocks =
            width.div_ceil(COMPRESSED_SIDE).saturating_mul(height.div_ceil(COMPRESSED_SIDE));
        blocks.saturating_mul(depth).saturating_mul(self.block_bytes())
    }

    /// Where the block that holds a texel starts, among those of an image of this size.
    fn offset(self, [width, height, _]: [usize; 3], [x, y, z]: [usize; 3]) -> usize {
        let row = z * height.div_ceil(COMPRESSED_SIDE) + y / COMPRESSED_SIDE;
        (row * width.div_ceil(COMPRESSED_SIDE) + x / COMPRESSED_SIDE) * self.block_bytes()
    }

    /// The bytes of each row of blocks of a region, which is made of whole blocks.
    pub fn block_rows(
        self,
        size: [usize; 3],
        region: Region,
    ) -> impl Iterator<Item = Range<usize>> {
        let length = self.bytes([region.size[0], 1, 1]);
        region.range(2).flat_map(move |z| {
            region.range(1).step_by(COMPRESSED_SIDE).map(move |y| {
                let start = self.offset(size, [region.corner[0], y, z]);
                start..start + length
            })
        })
    }

    /// Encodes each block of an image that a region touches.
    pub fn compress(self, image: &Image, region: Region, blocks: &mut [u8]) {
        let size @ [width, height, _] = image.size();
        let region = whole_blocks(region, size);
        for z in region.range(2) {
            for y in region.range(1).step_by(COMPRESSED_SIDE) {
                for x in region.range(0).step_by(COMPRESSED_SIDE) {
                    // A block that overhangs the image repeats its edge.
                    let texels = from_fn(|i| {
                        let row = image.row((y + i / COMPRESSED_SIDE).min(height - 1), z);
                        row[(x + i % COMPRESSED_SIDE).min(width - 1)].to_le_bytes()
                    });
                    let start = self.offset(size, [x, y, z]);
                    self.encode(&texels, &mut blocks[start..][..self.block_bytes()]);
                }
            }
        }
    }

    /// Decodes each block of an image that a region touches.
    pub fn decompress(self, blocks: &[u8], region: Region, image: &mut Image, threads: usize) {
        let size = image.size();
        let region @ Region { corner: [left, bottom, front], .. } = whole_blocks(region, size);
        image.for_bands(region, threads, |[first, z], rows| {
            for (rows, y) in
                rows.chunks_mut(COMPRESSED_SIDE).zip((first..).step_by(COMPRESSED_SIDE))
            {
                for x in (0..region.size[0]).step_by(COMPRESSED_SIDE) {
                    let start = self.offset(size, [left + x, bottom + y, front + z]);
                    let texels = self.decode(&blocks[start..]).map(u32::from_le_bytes);
                    for (row, texels) in rows.iter_mut().zip(texels.chunks(COMPRESSED_SIDE)) {
                        row[x..].iter_mut().zip(texels).for_each(|(to, &texel)| *to = texel);
                    }
                }
            }
        });
    }

    fn decode(self, block: &[u8]) -> BlockTexels {
        let half = |i: usize| u64::from_le_bytes(block.as_chunks().0[i]);
        let with = |mut texels: BlockTexels, component: usize, values: [u8; 16]| {
            texels.iter_mut().zip(values).for_each(|(texel, value)| texel[component] = value);
            texels
        };
        let red = |signed| {
            with([[0, 0, 0, if signed { 127 } else { 255 }]; 16], 0, decode_ramp(half(0), signed))
        };
        match self {
            Self::Dxt1 | Self::Dxt1Alpha => self.decode_colors(half(0)),
            Self::Dxt3 => {
                let alphas = from_fn(|i| (half(0) >> (4 * i) & 15) as u8 * 17);
                with(self.decode_colors(half(1)), 3, alphas)
            }
            Self::Dxt5 => with(self.decode_colors(half(1)), 3, decode_ramp(half(0), false)),
            Self::Rgtc1 { signed } => red(signed),
            Self::Rgtc2 { signed } => with(red(signed), 1, decode_ramp(half(1), signed)),
        }
    }

    fn encode(self, texels: &BlockTexels, block: &mut [u8]) {
        let ramp = |component: usize, signed| encode_ramp(texels.map(|t| t[component]), signed);
        let halves = match self {
            Self::Dxt1 | Self::Dxt1Alpha => [self.encode_colors(texels), 0],
            Self::Dxt3 => {
                let alphas = texels.map(|texel| (u64::from(texel[3]) + 8) / 17);
                [pack_fields(alphas, 4), self.encode_colors(texels)]
            }
            Self::Dxt5 => [ramp(3, false), self.encode_colors(texels)],
            Self::Rgtc1 { signed } => [ramp(0, signed), 0],
            Self::Rgtc2 { signed } => [ramp(0, signed), ramp(1, signed)],
        };
        block.copy_from_slice(&halves.map(u64::to_le_bytes).as_flattened()[..block.len()]);
    }

    /// In DXT1, end points that are not in falling order give three colours and black.
    fn palette(self, ends: [u16; 2]) -> [[u8; 4]; 4] {
        let [first, last] = ends.map(|end| {
            let (r, g, b) = (end >> 11, end >> 5 & 63, end & 31);
            [r << 3 | r >> 2, g << 2 | g >> 4, b << 3 | b >> 2, 255]
        });
        let mix = |a: u16, b: u16| from_fn(|i| ((a * first[i] + b * last[i]) / (a + b)) as u8);
        match self {
            Self::Dxt1 | Self::Dxt1Alpha if ends[0] <= ends[1] => {
                let black = [0, 0, 0, if self == Self::Dxt1 { 255 } else { 0 }];
                [mix(1, 0), mix(0, 1), mix(1, 1), black]
            }
            _ => [mix(1, 0), mix(0, 1), mix(2, 1), mix(1, 2)],
        }
    }

    fn decode_colors(self, bits: u64) -> BlockTexels {
        let palette = self.palette([bits as u16, (bits >> 16) as u16]);
        from_fn(|i| palette[(bits >> (32 + 2 * i) & 3) as usize])
    }

    fn encode_colors(self, texels: &BlockTexels) -> u64 {
        let is_clear = |texel: &[u8; 4]| self == Self::Dxt1Alpha && texel[3] < 128;
        let distance = |a: &[u8; 4], b: &[u8; 4]| -> u32 {
            (0..3).map(|i| u32::from(a[i].abs_diff(b[i])).pow(2)).sum()
        };
        let farthest = |from: &[u8; 4]| {
            let opaque = texels.iter().filter(|texel| !is_clear(texel));
            *opaque.max_by_key(|texel| distance(from, texel)).unwrap_or(from)
        };
        let first = farthest(&texels[0]);
        let mut ends = [first, farthest(&first)].map(|[r, g, b, _]| {
            let reduce = |byte: u8, most: u16| (u16::from(byte) * most + 127) / 255;
            reduce(r, 31) << 11 | reduce(g, 63) << 5 | reduce(b, 31)
        });
        ends.sort_unstable();
        if !texels.iter().any(is_clear) {
            ends.reverse();
        }
        let palette = self.palette(ends);
        let indices = texels.map(|texel| {
            let opaque = (0..4).filter(|&i| palette[i][3] > 0 && !is_clear(&texel));
            opaque.min_by_key(|&i| distance(&palette[i], &texel)).unwrap_or(3) as u64
        });
        u64::from(ends[0]) | u64::from(ends[1]) << 16 | pack_fields(indices, 2) << 32
    }
}

/// A region of an image of this size, grown to the edges of the blocks that it touches.
fn whole_blocks(mut region: Region, size: [usize; 3]) -> Region {
    for (axis, &side) in size[..2].iter().enumerate() {
        let end = region.range(axis).end.next_multiple_of(COMPRESSED_SIDE).min(side);
        region.corner[axis] -= region.corner[axis] % COMPRESSED_SIDE;
        region.size[axis] = end - region.corner[axis];
    }
    region
}

fn pack_fields(fields: [u64; 16], width: u32) -> u64 {
    fields.into_iter().rev().fold(0, |bits, field| bits << width | field)
}

fn number(byte: u8, signed: bool) -> i32 {
    if signed { (byte as i8).into() } else { byte.into() }
}

/// The eight values of one component. End points that are not in falling order give six, and the
/// least and the greatest that there are.
fn ramp(ends: [u8; 2], signed: bool) -> [i32; 8] {
    let [first, last] = ends.map(|end| number(end, signed));
    let steps = if first > last { 7 } else { 5 };
    let [first, last] = [first.max(-127), last.max(-127)];
    let [least, greatest] = if signed { [-127, 127] } else { [0, 255] };
    from_fn(|index| match index as i32 {
        0 => first,
        1 => last,
        6 if steps == 5 => least,
        7 if steps == 5 => greatest,
        i => (2 * ((steps + 1 - i) * first + (i - 1) * last) + steps).div_euclid(2 * steps),
    })
}

fn decode_ramp(bits: u64, signed: bool) -> [u8; 16] {
    let ramp = ramp([bits as u8, (bits >> 8) as u8], signed);
    from_fn(|i| ramp[(bits >> (16 + 3 * i) & 7) as usize] as u8)
}

fn encode_ramp(bytes: [u8; 16], signed: bool) -> u64 {
    let values = bytes.map(|byte| number(byte, signed));
    let ends = [i32::max, i32::min].map(|pick| values.into_iter().fold(values[0], pick) as u8);
    let ramp = ramp(ends, signed);
    let nearest = |value: i32| (0..8).min_by_key(|&i| ramp[i].abs_diff(value)).unwrap_or(0) as u64;
    u64::from(u16::from_le_bytes(ends)) | pack_fields(values.map(nearest), 3) << 16
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_order_of_the_end_points_chooses_the_palette() {
        let first_row = |kind: Compression, [a, b]: [[u8; 2]; 2]| {
            kind.decode(&[a[0], a[1], b[0], b[1], 0b1110_0100, 0, 0, 0])[2..4].to_vec()
        };
        let (red, blue) = ([0, 0xF8], [0x1F, 0]);
        assert_eq!(
            first_row(Compression::Dxt1, [red, blue]),
            [[170, 0, 85, 255], [85, 0, 170, 255]]
        );
        assert_eq!(first_row(Compression::Dxt1Alpha, [blue, red]), [[127, 0, 127, 255], [0; 4]]);
        assert_eq!(ramp([70, 0], false), [70, 0, 60, 50, 40, 30, 20, 10]);
        assert_eq!(ramp([-50_i8 as u8, 0], true), [-50, 0, -40, -30, -20, -10, -127, 127]);
    }

    #[test]
    fn two_colors_survive_encoding() {
        let cases = [
            (Compression::Dxt1, [[255, 0, 0, 255], [0, 255, 255, 255]]),
            (Compression::Dxt1Alpha, [[0; 4], [0, 255, 255, 255]]),
            (Compression::Dxt3, [[255, 0, 0, 17], [0, 255, 255, 170]]),
            (Compression::Dxt5, [[255, 0, 0, 3], [0, 255, 255, 200]]),
            (Compression::Rgtc2 { signed: true }, [[200, 5, 0, 127], [100, 129, 0, 127]]),
        ];
        for (kind, colors) in cases {
            let (texels, mut block) = (from_fn(|i| colors[i / 3 % 2]), vec![0; kind.block_bytes()]);
            kind.encode(&texels, &mut block);
            assert_eq!(kind.decode(&block), texels, "{kind:?}");
        }
    }
}
