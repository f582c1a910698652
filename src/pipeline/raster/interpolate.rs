//! Works out how the attributes of primitives vary across a tile, with perspective (equation 3.8).

use super::edges::Barycentrics;
use super::{Batch, Flags, ScreenPrimitive};
use crate::pipeline::fragment::{
    Corners, FragmentState, Gradient, Inputs, Interpolants, MaterialRef, Varying,
};

/// Storage for `Inputs`, which only grows. What belongs to hidden primitives is stale.
#[derive(Default)]
pub(super) struct Interpolator {
    colors: Vec<Interpolants>,
    varyings: Vec<Vec<Gradient<4>>>,
    material_refs: Vec<MaterialRef>,
    corners: Vec<Corners>,
}

impl Interpolator {
    /// `visible` has the numbers of some of the primitives that `set_ups` describes, in order.
    #[inline(always)]
    pub fn prepare<'a>(
        &'a mut self,
        batch: &'a Batch,
        state: &'a FragmentState,
        set_ups: &[Barycentrics],
        visible: &[u16],
    ) -> Inputs<'a> {
        let count = visible.last().map_or(0, |&last| usize::from(last) + 1);
        let primitives = || each(batch, set_ups, visible);

        if state.shader.is_some() || state.tracer.is_some() {
            let all = grown(&mut self.corners, count, Corners::default());
            for (number, set_up, primitive) in primitives() {
                let positions = batch.corners(primitive);
                all[number] = Corners {
                    first: set_up.first,
                    dx: set_up.dx,
                    dy: set_up.dy,
                    inverse_w: positions.map(|position| position.inverse_w),
                    depths: positions.map(|position| position.z + primitive.depth_offset),
                    vertices: primitive.vertices,
                    provoking: primitive.provoking.into(),
                    side: primitive.flags.contains(Flags::FACES_BACK).into(),
                };
            }
        }

        let visible = if state.needs_gradients() { visible } else { &[] };
        let primitives = || each(batch, set_ups, visible);
        let sums = state.color_sum && state.lighting.is_none();
        let mut smooth = sums;
        let all = grown(&mut self.colors, count, Interpolants::ZERO);
        for (number, set_up, primitive) in primitives() {
            let (out, primary) = (&mut all[number], colors(batch, primitive, 0));
            let varies = primary[1..] != [[0; 2]; 2];
            (out.colors[0], smooth) = (primary, smooth | varies);
            if sums {
                out.colors[1] = colors(batch, primitive, 1);
            }
            if varies || sums {
                let [a, b, c] = batch.corners(primitive).map(|corner| corner.inverse_w);
                out.weights =
                    set_up.gradient([[0.0, 0.0, 0.0, a], [b, 0.0, 0.0, b], [0.0, c, 0.0, c]]);
            }
        }

        let columns = grown(&mut self.varyings, state.varyings.len(), Vec::new());
        for ((&varying, values), column) in state.varyings.iter().zip(&batch.varyings).zip(columns)
        {
            let column = grown(column, count, Gradient::ZERO);
            let is_linear = matches!(varying, Varying::Coverage);
            let (positions, values) = (&batch.positions[..], &values[..]);
            let scaled = |vertex: u32| {
                let by = if is_linear { 1.0 } else { positions[vertex as usize].inverse_w };
                values[vertex as usize].map(|value| value * by)
            };
            for (number, set_up, primitive) in primitives() {
                let [a, b, c] = primitive.vertices;
                column[number] = set_up.gradient([scaled(a), scaled(b), scaled(c)]);
            }
        }

        if let Some(lighting) = &state.lighting {
            let material_refs = grown(&mut self.material_refs, count, MaterialRef::default());
            for (number, _, primitive) in primitives() {
                let side =
                    primitive.flags.contains(Flags::FACES_BACK) && lighting.lights.sides() > 1;
                let next = batch
                    .materials
                    .partition_point(|(first, _)| *first <= primitive.provoking.into());
                material_refs[number] =
                    MaterialRef { material: next as u32 - 1, side: side.into() };
            }
        }
        Inputs {
            colors: &self.colors,
            smooth,
            layout: &state.varyings,
            varyings: &self.varyings,
            materials: &batch.materials,
            material_refs: &self.material_refs,
            corners: &self.corners,
            vertices: &batch.varyings,
        }
    }
}

/// The number, the set-up and the batch's record of each of the `visible` primitives.
#[inline(always)]
fn each<'a>(
    batch: &'a Batch,
    set_ups: &'a [Barycentrics],
    visible: &'a [u16],
) -> impl Iterator<Item = (usize, &'a Barycentrics, &'a ScreenPrimitive)> {
    visible.iter().map(|&number| {
        let set_up = &set_ups[usize::from(number)];
        (usize::from(number), set_up, &batch.primitives[set_up.place as usize])
    })
}

#[inline(always)]
fn grown<T: Clone>(values: &mut Vec<T>, length: usize, filler: T) -> &mut [T] {
    if values.len() < length {
        values.resize(length, filler);
    }
    values
}

#[inline(always)]
fn colors(batch: &Batch, primitive: &ScreenPrimitive, which: usize) -> [[u32; 2]; 3] {
    let colors = &batch.colors[which][usize::from(primitive.flags.contains(Flags::BACK_COLORS))];
    if primitive.flags.contains(Flags::FLAT) {
        return [colors[usize::from(primitive.provoking)], [0; 2], [0; 2]];
    }
    if primitive.flags.contains(Flags::POINT) {
        return [colors[primitive.vertices[0] as usize], [0; 2], [0; 2]];
    }
    let [first, second, third] = primitive.vertices.map(|vertex| colors[vertex as usize]);
    // Subtracts both halves of a word at once. Bit 15 stops a borrow, and is then made the sign.
    let step = |to: [u32; 2]| [0, 1].map(|i| (to[i] | 0x8000).wrapping_sub(first[i]) ^ 0x8000);
    [first, step(second), step(third)]
}
