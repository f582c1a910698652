//! `gluBuild2DMipmaps`.

use crate::context::{Context, MAX_TEXTURE_SIZE, Result, base_format, check};
use crate::pixels::Layout;

/// Scales an image to powers of two, and loads it and all its halvings into the bound texture.
pub(crate) fn build_mipmaps(
    gl: &mut Context,
    internal: u32,
    layout: &Layout,
    bytes: &[u8],
) -> Result {
    base_format(internal)?;
    let mut size = layout.size;
    check(size.iter().all(|side| (1..=2 * MAX_TEXTURE_SIZE).contains(side)))?;
    let mut texels = vec![0; size[0] * size[1]];
    texels.chunks_mut(size[0]).enumerate().for_each(|(y, row)| layout.unpack_row(bytes, y, row));

    // GLU rounds up from one and a half times a power of two.
    let mut next = size.map(|side| (1 << (side + side / 3).ilog2()).min(MAX_TEXTURE_SIZE));
    for level in 0.. {
        (texels, size) = (scale(&texels, size, next), next);
        gl.tex_image_from_texels(level, internal, size, texels.clone())?;
        if size == [1, 1] {
            break;
        }
        next = size.map(|side| (side / 2).max(1));
    }
    Ok(())
}

/// A box filter.
fn scale(texels: &[u32], from: [usize; 2], to: [usize; 2]) -> Vec<u32> {
    // The old texels under a new one along an axis, each with the length that they share.
    let under = |axis: usize, index: usize| {
        let (start, end, step) = (index * from[axis], (index + 1) * from[axis], to[axis]);
        (start / step..end.div_ceil(step))
            .map(move |old| (old, end.min((old + 1) * step) - start.max(old * step)))
    };
    let area = from[0] * from[1];
    let mean = |index: usize| {
        let mut sums = [area / 2; 4];
        for (y, height) in under(1, index / to[0]) {
            for (x, width) in under(0, index % to[0]) {
                let bytes = texels[y * from[0] + x].to_le_bytes();
                sums.iter_mut()
                    .zip(bytes)
                    .for_each(|(sum, byte)| *sum += usize::from(byte) * width * height);
            }
        }
        u32::from_le_bytes(sums.map(|sum| (sum / area) as u8))
    };
    (0..to[0] * to[1]).map(mean).collect()
}
