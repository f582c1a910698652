//! The post-filter of `--post blur`.

use crate::pixels::Plane;

/// Replaces each pixel with a mean of the nine around it, weighted 1-4-1 along each axis and so over
/// 36. The pixels of an edge repeat beyond it. `finish` has the last word on each pixel.
pub(crate) fn blur(picture: &mut Plane, finish: impl Fn(u32) -> u32) {
    let (width, height) = (picture.width(), picture.height());
    let mut pixels = vec![0_u32; width + 2];
    let mut blur_row = |picture: &Plane, y: usize| -> Vec<u16> {
        picture.read_row(0, y.min(height - 1), &mut pixels[1..=width]);
        (pixels[0], pixels[width + 1]) = (pixels[1], pixels[width]);
        let bytes: &[u8] = bytemuck::cast_slice(&pixels);
        let threes = bytes.iter().zip(&bytes[4..]).zip(&bytes[8..]);
        threes.map(|((&a, &b), &c)| u16::from(a) + 4 * u16::from(b) + u16::from(c)).collect()
    };
    let mut level = blur_row(picture, 0);
    let (mut below, mut out) = (level.clone(), vec![0_u32; width]);
    for y in 0..height {
        let above = blur_row(picture, y + 1);
        let threes = below.iter().zip(&level).zip(&above);
        for (byte, ((a, b), c)) in
            bytemuck::cast_slice_mut::<_, u8>(&mut out).iter_mut().zip(threes)
        {
            *byte = ((a + 4 * b + c + 18) / 36) as u8;
        }
        out.iter_mut().for_each(|pixel| *pixel = finish(*pixel));
        picture.write_row(0, y, &out, !0);
        below = std::mem::replace(&mut level, above);
    }
}
