//! Makes one colour of the samples of each pixel.

use crate::pixels::{Plane, TILE_SIZE, Tile, TileContents};
use crate::workers;

/// Fills `to`, which has one sample a pixel, with the mean of the shown samples of `from`, which is
/// the same size. `finish` has the last word on each pixel.
pub(crate) fn resolve(
    from: &Plane,
    to: &mut Plane,
    threads: usize,
    finish: impl Fn(u32) -> u32 + Sync,
) {
    let shown = from.samples().shown();
    workers::for_each(threads, from.tiles().zip(to.tiles_mut()), |(samples, out)| {
        resolve_tile(&samples[shown.clone()], &mut out[0], &finish);
    });
}

fn resolve_tile(samples: &[Tile], out: &mut Tile, finish: impl Fn(u32) -> u32) {
    const EVEN: u32 = 0x00FF_00FF;
    let count = samples.len() as u32;
    // The even and the odd bytes are summed apart, each in 16 bits.
    let add =
        |[even, odd]: [u32; 2], pixel: u32| [even + (pixel & EVEN), odd + (pixel >> 8 & EVEN)];
    let share = (1 << 22) / count + 1;
    let mean = |[even, odd]: [u32; 2]| {
        let halves =
            |sums: u32| ((sums & 0xFFFF) * share) >> 22 | ((sums >> 16) * share) >> 22 << 16;
        finish(halves(even) | halves(odd) << 8)
    };
    let (mut start, mut drawn) = ([count / 2 * 0x1_0001; 2], Vec::new());
    for tile in samples {
        match tile.contents() {
            TileContents::Uniform(pixel) => start = add(start, pixel),
            TileContents::Pixels(pixels) => drawn.push(pixels.0.as_flattened()),
        }
    }
    if drawn.is_empty() || !out.has_room() {
        return out.clear(mean(start));
    }
    for (index, run) in out
        .pixels_to_replace()
        .0
        .as_flattened_mut()
        .as_chunks_mut::<TILE_SIZE>()
        .0
        .iter_mut()
        .enumerate()
    {
        let [mut even, mut odd] = start.map(|sum| [sum; TILE_SIZE]);
        for pixels in &drawn {
            for (i, &pixel) in pixels[index * TILE_SIZE..][..TILE_SIZE].iter().enumerate() {
                [even[i], odd[i]] = add([even[i], odd[i]], pixel);
            }
        }
        *run = std::array::from_fn(|i| mean([even[i], odd[i]]));
    }
}

/// Likewise, but each sample counts in the four nearest pixels, the more the closer their centre is.
pub(crate) fn resolve_with_tent(from: &Plane, to: &mut Plane, finish: impl Fn(u32) -> u32) {
    let (width, height, samples) = (from.width(), from.height(), from.samples());
    // The row has a copy of its first and last pixel at either end.
    let (mut row, mut sums) = (vec![0; width + 2], vec![0.0; 4 * width]);
    for y in 0..height {
        sums.fill(0.0);
        let mut total = 0.0;
        for (sample, down) in
            samples.shown().flat_map(|sample| (0..3).map(move |down| (sample, down)))
        {
            let weight = |axis: usize, step: usize| {
                (256 - (samples.offset(sample)[axis] + 256 * (step as i32 - 1)).abs()).max(0) as f32
            };
            if weight(1, down) == 0.0 {
                continue;
            }
            from.read_sample_row(sample, 0, (y + down).clamp(1, height) - 1, &mut row[1..=width]);
            (row[0], row[width + 1]) = (row[1], row[width]);
            for across in (0..3).filter(|&across| weight(0, across) > 0.0) {
                let (weight, bytes) = (
                    weight(0, across) * weight(1, down),
                    bytemuck::cast_slice::<_, u8>(&row[across..]),
                );
                sums.iter_mut()
                    .zip(bytes)
                    .for_each(|(sum, &byte)| *sum += weight * f32::from(byte));
                total += weight;
            }
        }
        for (pixel, sums) in row.iter_mut().zip(sums.as_chunks::<4>().0) {
            *pixel = finish(u32::from_le_bytes(sums.map(|sum| (sum / total + 0.5) as u8)));
        }
        to.write_row(0, y, &row[..width], !0);
    }
}
