//! Works out how the attributes of primitives vary across a tile, with perspective (equation 3.8).

use super::edges::Barycentrics;
use super::{Batch, Flags, ScreenPrimitive};
use crate::fragment::{FragmentState, Gradient, Inputs, Interpolants, Varying};
use crate::lighting::Material;

/// Storage for `Inputs`, which only grows.
#[derive(Default)]
pub(super) struct Interpolator {
    colors: Vec<Interpolants>,
    varyings: Vec<Gradient<4>>,
    materials: Vec<(Material, usize)>,
}

impl Interpolator {
    /// `visible` picks from `primitives`, each of which is a place in the batch and its set-up.
    #[inline(always)]
    pub fn prepare<'a>(
        &'a mut self,
        batch: &Batch,
        state: &'a FragmentState,
        primitives: &[(u32, Barycentrics)],
        visible: &[u16],
    ) -> Inputs<'a> {
        let count = visible.len();
        if self.colors.len() < count {
            self.colors.resize(count, Interpolants::ZERO);
        }
        if self.varyings.len() < count * state.varyings.len() {
            self.varyings.resize(count * state.varyings.len(), Gradient::ZERO);
        }
        for (place, (out, &index)) in self.colors.iter_mut().zip(visible).enumerate() {
            let (index, barycentrics) = &primitives[usize::from(index)];
            let primitive = &batch.primitives[*index as usize];
            let [a, b, c] = primitive.vertices.map(|vertex| vertex as usize);
            let [wa, wb, wc] = batch.corners(primitive).map(|corner| corner.inverse_w);
            out.colors[0] = colors(batch, primitive, 0);
            if state.color_sum && state.lighting.is_none() {
                out.colors[1] = colors(batch, primitive, 1);
            }
            if !primitive.flags.contains(Flags::FLAT) {
                out.weights = barycentrics.gradient([
                    [0.0, 0.0, 0.0, wa],
                    [wb, 0.0, 0.0, wb],
                    [0.0, wc, 0.0, wc],
                ]);
            }
            for (slot, (&varying, values)) in state.varyings.iter().zip(&batch.varyings).enumerate()
            {
                let scaled = |vertex: usize, by: f32| {
                    let by = if varying == Varying::Coverage { 1.0 } else { by };
                    values[vertex].map(|value| value * by)
                };
                self.varyings[slot * count + place] =
                    barycentrics.gradient([scaled(a, wa), scaled(b, wb), scaled(c, wc)]);
            }
        }
        self.materials.clear();
        if let Some(lighting) = &state.lighting {
            self.materials.extend(visible.iter().map(|&index| {
                let primitive = &batch.primitives[primitives[usize::from(index)].0 as usize];
                let side = usize::from(primitive.flags.contains(Flags::FACES_BACK))
                    .min(lighting.lights.sides() - 1);
                let next = batch
                    .materials
                    .partition_point(|(first, _)| *first <= primitive.provoking.into());
                (batch.materials[next - 1].1[side], side)
            }));
        }
        Inputs {
            colors: &self.colors[..count],
            layout: &state.varyings,
            varyings: &self.varyings,
            materials: &self.materials,
        }
    }
}

#[inline(always)]
fn colors(batch: &Batch, primitive: &ScreenPrimitive, which: usize) -> [[u32; 2]; 3] {
    let colors = &batch.colors[which][usize::from(primitive.flags.contains(Flags::BACK_COLORS))];
    if primitive.flags.contains(Flags::FLAT) {
        return [colors[usize::from(primitive.provoking)], [0; 2], [0; 2]];
    }
    let [first, second, third] = primitive.vertices.map(|vertex| colors[vertex as usize]);
    // Subtracts both halves of a word at once. Bit 15 stops a borrow, and is then made the sign.
    let step = |to: [u32; 2]| [0, 1].map(|i| (to[i] | 0x8000).wrapping_sub(first[i]) ^ 0x8000);
    [first, step(second), step(third)]
}
