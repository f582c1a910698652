//! Lets the nearer of a tile's cut-out draws go first.
//!
//! A draw that can discard is shaded as it comes, since only shading tells what it hides. So leaves
//! that come in no order are each shaded in vain where a nearer one comes later. But the order of two
//! such draws shows only where their depths are equal, so those that cannot touch may pass each other.

use std::ops::Range;

use glam::Vec3;

use super::{Batch, PrimitiveKind};

/// A draw with more primitives in a tile than this is not worth measuring, and stays in its place.
const MOST_PRIMITIVES: usize = 32;
/// The steps of the depth buffer that are allowed for the rounding of interpolation.
const SLACK: f32 = 256.0;

/// A batch, and a part of its `order`.
type Bin = (usize, Range<usize>);

/// The primitives of one state in a bin.
struct Draw {
    bin: Bin,
    /// The least and the greatest corner of a box around its fragments, if it may be moved.
    extent: Option<[Vec3; 2]>,
}

/// Cuts bins into their draws, and sorts those.
pub(super) fn nearer_first(batches: &[Batch], bins: &mut Vec<Bin>) {
    let mut draws = Vec::new();
    for (index, bin) in bins.drain(..) {
        let (batch, mut start) = (&batches[index], bin.start);
        let state_of = |place: u32| batch.primitives[place as usize].state;
        for places in batch.order[bin].chunk_by(|&a, &b| state_of(a) == state_of(b)) {
            let may_move = batch.states[usize::from(state_of(places[0]))].is_cut_out();
            let extent = may_move.then(|| extent(batch, places)).flatten();
            draws.push(Draw { bin: (index, start..start + places.len()), extent });
            start += places.len();
        }
    }
    let movable = draws.chunk_by(|a, b| a.extent.is_some() && b.extent.is_some());
    for draws in movable.flat_map(|draws| draws.chunks(u64::BITS as usize)) {
        let mut places: Vec<_> = (0..draws.len()).collect();
        places.sort_by_key(|&place| draws[place].extent.map(|[least, _]| least.z as i32));
        let mut done = 0;
        places.into_iter().for_each(|place| add(draws, place, &mut done, bins));
    }
}

/// Adds a draw to `bins` unless its bit is in `done`, and before it the earlier ones that it may touch.
fn add(draws: &[Draw], place: usize, done: &mut u64, bins: &mut Vec<Bin>) {
    if *done >> place & 1 != 0 {
        return;
    }
    let are_apart = |([low, high], [other_low, other_high]): ([Vec3; 2], [Vec3; 2])| {
        high.cmplt(other_low).any() || other_high.cmplt(low).any()
    };
    for earlier in 0..place {
        if !draws[earlier].extent.zip(draws[place].extent).is_some_and(are_apart) {
            add(draws, earlier, done, bins);
        }
    }
    *done |= 1 << place;
    bins.push(draws[place].bin.clone());
}

/// `None` unless the primitives are a few plain triangles.
fn extent(batch: &Batch, places: &[u32]) -> Option<[Vec3; 2]> {
    let [mut low, mut high] =
        (places.len() <= MOST_PRIMITIVES).then_some([Vec3::MAX, Vec3::MIN])?;
    for primitive in places.iter().map(|&place| &batch.primitives[place as usize]) {
        // An offset can push depths to the end of their range, where they are all equal.
        if primitive.shape() != PrimitiveKind::Triangle || primitive.depth_offset != 0.0 {
            return None;
        }
        let [x0, y0, x1, y1] = primitive.bounds.map(f32::from);
        for corner in batch.corners(primitive) {
            low = low.min(Vec3::new(x0, y0, corner.z - SLACK));
            high = high.max(Vec3::new(x1, y1, corner.z + SLACK));
        }
    }
    Some([low, high])
}
