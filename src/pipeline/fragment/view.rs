//! The colours that `--view` gives fragments in place of their own.

use super::texturing::coordinates;
use super::{Depth, FragmentState, Inputs, Packet, Varying};
use crate::config::View;
use crate::pixels::{Colors, DEPTH_MAX};
use crate::simd::{Ints, Lanes, Vec3s};

/// Depth and overdraw give numbers, which become colours when the picture is shown.
#[inline(always)]
pub(super) fn recolor<S: Lanes>(
    s: S,
    view: View,
    state: &FragmentState,
    packets: &[Packet],
    inputs: Inputs<'_>,
    depths: &[Depth],
    colors: &mut [Colors<S>],
) {
    let find = |varying| inputs.layout.contains(&varying).then(|| inputs.varying(varying));
    let unit = state.textures.first();
    let (normals, coords) =
        (find(Varying::Normal), find(Varying::TexCoord(unit.map_or(0, |unit| unit.number))));
    for (packet, color) in packets.iter().zip(colors) {
        let flat = |pixel| Colors::unpack(Ints::splat(s, pixel));
        let shown = match (view, normals, coords, unit) {
            (View::Depth, ..) => {
                let depth = depths[usize::from(packet.primitive)].of(
                    s,
                    *packet,
                    [0.0, (DEPTH_MAX - 1) as f32],
                );
                Colors::unpack(depth.like(DEPTH_MAX as i32) - depth)
            }
            (View::Overdraw, ..) => flat(1),
            (View::Wireframe, ..) => flat(!0),
            (View::Normals, Some(normals), ..) => {
                let [x, y, z] =
                    Vec3s::xyz(normals.of(packet).all_at(packet.position(s))).normalize().0;
                Colors::from_floats([x * 0.5 + 0.5, y * 0.5 + 0.5, z * 0.5 + 0.5, x])
            }
            (View::Uv, _, Some(coords), _) => {
                let [u, v, _, q] = coords.of(packet).all_at(packet.position(s));
                let (u, v) = (u / q, v / q);
                Colors::from_floats([u - u.floor(), v - v.floor(), u.like(0.0), u])
            }
            (View::Mip, _, Some(coords), Some(unit)) => Colors::unpack(
                unit.texture
                    .nearest_level(coordinates(s, packet, coords.of(packet)))
                    .gather(&View::LEVEL_COLORS),
            ),
            _ => flat(View::NOTHING_TO_SHOW as i32),
        };
        *color = shown.with_alpha_of(*color);
    }
}
