//! Sampling in floats, a wave of columns at a time. It serves shaders, and fixed function where its
//! own 16-bit filters will not do.
//!
//! A lookup is a chain of short loops that meet in columns. `lod` chooses each lane's levels,
//! `address` finds the four texels in one level, `square` loads them and `blend` filters them. A
//! second slice, a second level and the samples of anisotropic filtering each repeat the stages
//! below them. So state is looked at once for a wave, the loads of many lanes are in flight
//! together, and the code grows with the sum of targets, wrap modes and formats and not with their
//! product, as one fused loop for each would.
//!
//! There are no separate fast paths. A stage leaves out the work that no lane of the wave needs,
//! and a lane's result never depends on whether it did.

mod address;
mod anisotropy;
mod axis;
mod blend;
mod fetch;
mod field;
mod layers;
mod lod;
mod plan;
mod read;
mod square;
#[cfg(test)]
mod tests;
mod units;

use address::Slices;
use axis::Filters;
use bytemuck::Zeroable;
use lod::{Choice, LodColumns, or_zeros};
use plan::Origin;
pub(super) use plan::Plan;
use read::{Levels, Read};
use square::Square;
pub(crate) use units::Units;

use super::{Texture, TextureTarget};
use crate::pixels::Texel;
use crate::shader::TextureRequest;
use crate::shader::ir::Lookup;
use crate::simd::texels::Vectors;
use crate::simd::{Column, Lanes, outlined};

/// The working storage of a thread that samples. It takes no memory until it is used.
#[derive(Default)]
pub(crate) struct Workspace(Option<Box<Columns>>);

/// The columns of a whole lookup. They are nested as the stages are, so that a stage can write its
/// own while it reads those of the stages above.
#[derive(Clone, Copy, Zeroable)]
struct Columns {
    /// s and t on a cube's face.
    on_face: [Column; 2],
    /// The face of a cube or the layer of an array, or the level of a fetch.
    layer: Column,
    lod: LodColumns,
    /// The coordinates of one sample of anisotropic filtering, and its colour.
    tap_at: [Column; 2],
    tap: [Column; 4],
    mipmap: MipmapColumns,
}

/// The columns of one sample, from up to two levels.
#[derive(Clone, Copy, Zeroable)]
struct MipmapColumns {
    second_level: [Column; 4],
    level: LevelColumns,
}

/// The columns of one level, from up to two slices.
#[derive(Clone, Copy, Zeroable)]
struct LevelColumns {
    square: Square,
    slices: Slices,
    second_slice: [Column; 4],
}

impl Workspace {
    /// Carries out a request on a texture, whose plan this is.
    #[inline(never)]
    pub(super) fn sample<S: Lanes>(
        &mut self,
        s: S,
        texture: &Texture,
        plan: &Plan,
        request: &TextureRequest<'_>,
        results: &mut [Column; 4],
    ) {
        let mut vectors = Vectors::covering(request.lanes);
        if let Some(active) = request.active {
            vectors = outlined!(s, with_any_set(s, vectors, active));
        }
        if vectors.is_empty() {
            return;
        }
        let components = plan.components(request.wanted);
        let arguments = &request.arguments;
        let read = Read {
            s,
            texture,
            plan,
            vectors,
            coordinates: or_zeros(&arguments.coordinates),
            layer: None,
            reference: arguments.reference,
            offset: arguments.offset,
            levels: Levels::Shared(0),
            filters: Filters::Shared(texture.sampler.mag_filter),
            components,
        };
        let columns = &mut **self.0.get_or_insert_with(bytemuck::zeroed_box);
        match request.lookup {
            Lookup::Size => return outlined!(s, fetch::sizes(&read, arguments.lod, results)),
            Lookup::Fetch => columns.fetch(&read, request, results),
            _ => columns.filter(&read, request, results),
        }
        if (0..4).any(|result| request.wanted[result] && components[result].is_none()) {
            outlined!(s, complete(&read, request.wanted, results));
        }
    }
}

impl Columns {
    #[inline(always)]
    fn fetch<S: Lanes>(
        &mut self,
        read: &Read<'_, S>,
        request: &TextureRequest<'_>,
        results: &mut [Column; 4],
    ) {
        let (square, numbers) = (&mut self.mipmap.level.square, &mut self.layer);
        let found = outlined!(
            read.s,
            fetch::locate(read, &request.arguments, &mut square.addresses, numbers)
        );
        let read = Read { levels: Levels::new(numbers, found.levels), ..*read };
        square.filter(&read, found.reach, Some(&Texel::default()), results);
    }

    #[inline(always)]
    fn filter<'a, S: Lanes>(
        &'a mut self,
        read: &Read<'a, S>,
        request: &TextureRequest<'_>,
        results: &mut [Column; 4],
    ) {
        let (s, plan) = (read.s, read.plan);
        let mut read = *read;
        if plan.target == TextureTarget::Cube {
            outlined!(s, layers::find_faces(&read, &mut self.on_face, &mut self.layer));
            read.coordinates = [&self.on_face[0], &self.on_face[1], &Column::ZERO];
            read.layer = Some(&self.layer);
        } else if let Some(layer) = request.arguments.layer.filter(|_| plan.target.is_array()) {
            outlined!(s, layers::round(&read, layer, &mut self.layer));
            read.layer = Some(&self.layer);
        }
        if !plan.needs_lod {
            return self.mipmap.level.read(&read, results);
        }
        let choice = self.lod.choose(&read, request);
        let Some(anisotropy) = choice.anisotropy else {
            return self.mipmap.read(&read, &choice, results);
        };
        let mut tap = 0.0;
        while !read.vectors.is_empty() {
            outlined!(s, anisotropy.aim(&read, tap, &mut self.tap_at));
            let coordinates = [&self.tap_at[0], &self.tap_at[1], &Column::ZERO];
            self.mipmap.read(&Read { coordinates, ..read }, &choice, &mut self.tap);
            read.vectors = outlined!(s, anisotropy.accumulate(&read, tap, &self.tap, results));
            tap += 1.0;
        }
    }
}

impl MipmapColumns {
    /// Filters the levels that each lane has chosen, and blends them.
    #[inline(never)]
    fn read<S: Lanes>(
        &mut self,
        read: &Read<'_, S>,
        choice: &Choice<'_, S>,
        results: &mut [Column; 4],
    ) {
        self.level
            .read(&Read { levels: choice.levels[0], filters: choice.filters, ..*read }, results);
        let second = Read {
            vectors: read.vectors & choice.blended,
            levels: choice.levels[1],
            filters: Filters::Shared(read.texture.sampler.min_filter.within_level()),
            ..*read
        };
        if !second.vectors.is_empty() {
            self.level.read(&second, &mut self.second_level);
            mix(&second, &self.second_level, choice.weights, results);
        }
    }
}

impl LevelColumns {
    /// Filters one level for each lane.
    #[inline(never)]
    fn read<S: Lanes>(&mut self, read: &Read<'_, S>, results: &mut [Column; 4]) {
        let Self { square, slices, second_slice } = self;
        let border = (!read.plan.seamless).then_some(&read.plan.border_texel);
        let mut read_layer = |read: &Read<'_, S>, results: &mut [Column; 4]| {
            let reach = square.addresses.locate(read);
            square.filter(read, reach, border, results);
        };
        if read.plan.target != TextureTarget::D3 {
            return read_layer(read, results);
        }
        let blended = outlined!(read.s, slices.locate(read));
        read_layer(&Read { layer: Some(&slices.numbers[0]), ..*read }, results);
        if !blended.is_empty() {
            let second = Read { vectors: blended, layer: Some(&slices.numbers[1]), ..*read };
            read_layer(&second, second_slice);
            mix(&second, second_slice, &slices.weights, results);
        }
    }
}

/// Writes the wanted results that are constants, or copies of another.
#[inline(always)]
fn complete<S: Lanes>(read: &Read<'_, S>, wanted: [bool; 4], results: &mut [Column; 4]) {
    for result in (0..4).filter(|&result| wanted[result] && read.components[result].is_none()) {
        results[result] = match read.plan.origins[result] {
            Origin::Constant(bits) => Column::splat(bits),
            Origin::Component(component) => {
                let home = read.components.iter().position(|&known| known == Some(component));
                results[home.expect("each wanted component is filtered")]
            }
        };
    }
}

/// Moves `results` towards `others`, by each lane's share.
#[inline(never)]
fn mix<S: Lanes>(
    read: &Read<'_, S>,
    others: &[Column; 4],
    shares: &Column,
    results: &mut [Column; 4],
) {
    let (s, vectors) = (read.s, read.vectors);
    outlined!(s, {
        for result in read.written() {
            let (others, result) = (&others[result], &mut results[result]);
            for lane in vectors {
                let (first, second) = (result.floats(s, lane), others.floats(s, lane));
                result.set_floats(lane, blend::lerp_any(first, second, shares.floats(s, lane)));
            }
        }
    });
}

/// The vectors where any lane of a column of truth values is true.
#[inline(always)]
fn with_any_set<S: Lanes>(s: S, vectors: Vectors<S>, truths: &Column) -> Vectors<S> {
    let mut found = Vectors::NONE;
    for lane in vectors {
        found.insert_if(lane, truths.ints(s, lane).is_negative().bits() != 0);
    }
    found
}
