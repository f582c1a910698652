//! Hands packets to the sampler of shaders, as a lookup with explicit gradients.

use bytemuck::Zeroable;

use super::locate::Mapping;
use super::lookup::{Footprint, Fragments};
use crate::pipeline::texture::float::{Plan, Workspace};
use crate::pipeline::texture::{Swizzle, Texture, TextureTarget};
use crate::pixels::{Colors, Packing};
use crate::shader::TextureRequest;
use crate::shader::ir::{Lookup, TextureArguments};
use crate::simd::{Column, Floats, Lanes, WAVE_LANES, outlined};

impl Texture {
    /// Whether it takes more than the 16-bit filters can do.
    #[inline]
    pub(super) fn needs_floats(&self) -> bool {
        let format = self.format();
        !(format.is_unorm8() || format.packing == Packing::Depth24)
            || self.sampler.swizzle != Swizzle::IDENTITY
            || self.is_seamless_cube()
            || self.compares_with_q()
    }
}

/// The working storage of such lookups. It takes no memory until it is used.
#[derive(Default)]
pub(super) struct InFloats {
    workspace: Workspace,
    columns: Option<Box<Columns>>,
}

#[derive(Clone, Copy, Zeroable)]
struct Columns {
    at: [Column; 3],
    /// The derivatives of `at`, in x and in y.
    sides: [[Column; 3]; 2],
    reference: Column,
    results: [Column; 4],
}

impl InFloats {
    /// Samples `shift` away from where the coordinates say, and clamps the colours.
    #[inline(never)]
    pub fn sample<S: Lanes, F: Fragments<S>>(
        &mut self,
        s: S,
        texture: &Texture,
        fragments: F,
        shift: [f32; 3],
        colors: &mut [Colors<S>],
    ) {
        let columns = &mut **self.columns.get_or_insert_with(bytemuck::zeroed_box);
        let (plan, together) = (Plan::new(texture), WAVE_LANES / S::N);
        for (packets, colors) in
            fragments.packets().chunks(together).zip(colors.chunks_mut(together))
        {
            outlined!(s, columns.fill(s, texture, fragments, packets, shift));
            let Columns { at, sides: [ddx, ddy], reference, results } = columns;
            let arguments = TextureArguments {
                coordinates: at.each_ref().map(Some),
                reference: Some(&*reference),
                ddx: ddx.each_ref().map(Some),
                ddy: ddy.each_ref().map(Some),
                ..TextureArguments::default()
            };
            let request = TextureRequest {
                sampler: 0,
                lookup: Lookup::Gradients,
                arguments,
                wanted: [true; 4],
                lanes: packets.len() * S::N,
                active: None,
            };
            self.workspace.sample(s, texture, &plan, &request, results);
            let [r, g, b, a] = &*results;
            outlined!(
                s,
                for (lane, color) in (0..request.lanes).step_by(S::N).zip(colors) {
                    let [r, g] = [r.floats(s, lane), g.floats(s, lane)];
                    *color = Colors::from_floats([r, g, b.floats(s, lane), a.floats(s, lane)]);
                }
            );
        }
    }
}

impl Columns {
    #[inline(always)]
    fn fill<S: Lanes, F: Fragments<S>>(
        &mut self,
        s: S,
        texture: &Texture,
        fragments: F,
        packets: &[F::Packet],
        mut shift: [f32; 3],
    ) {
        // The sampler itself finds a cube's faces, and takes a rectangle's coordinates in texels.
        let mapping = Mapping { target: TextureTarget::D3, ..texture.mapping() };
        if texture.target == TextureTarget::Rectangle {
            shift = [shift[0] * mapping.size[0], shift[1] * mapping.size[1], shift[2]];
        }
        for (lane, packet) in (0..).step_by(S::N).zip(packets) {
            let coords = fragments.coordinates(packet);
            let (mut footprint, mut reference);
            if texture.target == TextureTarget::Cube {
                // A direction may have any length, so it needs no division.
                let [x, y, z, q] = coords.at;
                footprint = Footprint { at: [x, y, z], sides: [[x; 3]; 2] };
                for (side, slope) in footprint.sides.iter_mut().zip(coords.slopes) {
                    let [x, y, z, _] = Floats::splat_record(s, slope);
                    *side = [x, y, z];
                }
                reference = q;
                if texture.compares_with_q() {
                    reference = q / fragments.inverse_w(packet) + shift[2];
                }
            } else {
                footprint = mapping.footprint(coords);
                for (at, shift) in footprint.at.iter_mut().zip(shift) {
                    *at = *at + shift;
                }
                reference = footprint.at[2];
            }
            self.reference.set_floats(lane, reference);
            for axis in 0..3 {
                self.at[axis].set_floats(lane, footprint.at[axis]);
                self.sides[0][axis].set_floats(lane, footprint.sides[0][axis]);
                self.sides[1][axis].set_floats(lane, footprint.sides[1][axis]);
            }
        }
    }
}
