//! Makes the picture on show from a front buffer that is not one as it stands.

use crate::config::{Cpu, Quality, RayOptions, View};
use crate::pipeline::render::{blur, resolve, resolve_with_tent};
use crate::pixels::{ALPHA_BITS, DEPTH_MAX, Plane, Samples};

/// For pixels drawn 0 to 7 times and more: black, blue, cyan, green, yellow, orange, red and white.
const HEAT: [u32; 8] = [0, 0xC00000, 0xC0C000, 0x00C000, 0x00FFFF, 0x0080FF, 0x0000FF, 0xFFFFFF];

/// What a surface's stored pixels stand for.
#[derive(Clone)]
pub(super) struct Presentation {
    pub cpu: Cpu,
    pub quality: Quality,
    pub view: Option<View>,
    pub rays: RayOptions,
    /// The colour of each index, in colour-index mode.
    pub palette: Option<Vec<u32>>,
}

impl Presentation {
    /// Whether a plane is the picture itself.
    pub fn is_plain(&self, samples: Samples) -> bool {
        samples == Samples::One
            && self.palette.is_none()
            && self.quality.gamma == 1.0
            && !self.quality.blur
            && !matches!(self.view, Some(View::Depth | View::Overdraw))
    }

    pub fn make_picture(&self, front: &Plane, picture: &mut Plane) {
        let (cpu, Quality { tent, blur: blurs, gamma, .. }) = (self.cpu, self.quality);
        match self.view {
            Some(View::Overdraw) => resolve(front, picture, cpu, |count| {
                HEAT[(count as usize & 0xFF).min(7)] | ALPHA_BITS
            }),
            // The nearest is white and the farthest dark grey, however close together they are.
            Some(View::Depth) => {
                let [farthest, nearest] = nearness_range(front);
                let grey = |nearness: u32| {
                    48 + u64::from(nearness - farthest + 1) * 207
                        / u64::from(nearest - farthest + 1)
                };
                let shade = |pixel: u32| {
                    Some(pixel & DEPTH_MAX)
                        .filter(|nearness| (farthest..=nearest).contains(nearness))
                        .map_or(0, grey)
                };
                resolve(front, picture, cpu, |pixel| {
                    (shade(pixel) as u32 * 0x01_0101) | ALPHA_BITS
                });
            }
            None if self.palette.is_some() || gamma != 1.0 || tent || blurs => {
                let curve: [u8; 256] = std::array::from_fn(|byte| {
                    (libm::powf(byte as f32 / 255.0, gamma.recip()) * 255.0 + 0.5) as u8
                });
                let encode = |pixel: u32| {
                    let [r, g, b, a] = pixel.to_le_bytes();
                    let [r, g, b] = [r, g, b].map(|byte| curve[usize::from(byte)]);
                    u32::from_le_bytes([r, g, b, a])
                };
                let finish = |pixel: u32| {
                    let color = self.palette.as_ref().map_or(pixel, |it| it[pixel as usize & 0xFF]);
                    if blurs { color } else { encode(color) }
                };
                match front.samples() {
                    Samples::Super(_) if tent => resolve_with_tent(front, picture, finish),
                    _ => resolve(front, picture, cpu, finish),
                }
                if blurs {
                    blur(picture, encode);
                }
            }
            _ => resolve(front, picture, cpu, |pixel| pixel),
        }
    }
}

/// The least and the greatest of the numbers that `View::Depth` has drawn.
fn nearness_range(plane: &Plane) -> [u32; 2] {
    let (mut row, mut range) = (vec![0; plane.width()], [DEPTH_MAX, 0]);
    for y in 0..plane.height() {
        plane.read_row(0, y, &mut row);
        range = row
            .iter()
            .map(|pixel| pixel & DEPTH_MAX)
            .filter(|&nearness| nearness > 0)
            .fold(range, |[low, high], n| [low.min(n), high.max(n)]);
    }
    range
}
