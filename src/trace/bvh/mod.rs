//! A bounding volume hierarchy of triangles, with four children to a node.
//!
//! A vector of rays walks it together, one ray to a lane. What a ray hits depends neither on the
//! other lanes nor on the order of the walk, so it is the same at every SIMD level; `walk` says why.
//! The `obvhs` crate was the alternative. It walks one ray at a time, with a test that lets rays
//! through shared edges.

mod build;
#[cfg(test)]
mod tests;
mod walk;

use bytemuck::{Pod, Zeroable};
pub(super) use walk::{Found, Lines, Search, Walker};

use crate::simd::prefetch_to_read;

/// A bit of `Triangle::sides`: it stops the shadow rays that meet its front, from which its corners
/// run counter-clockwise.
pub(super) const FRONT: u32 = 1;
/// A bit of `Triangle::sides`: it stops the shadow rays that meet its back.
pub(super) const BACK: u32 = 2;
/// A bit of `Triangle::sides`: some of the light may pass.
pub(super) const SEE_THROUGH: u32 = 4;

/// The most triangles that a hierarchy can hold.
pub(super) const MAX_TRIANGLES: usize = 1 << 28;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Triangle {
    pub corners: [[f32; 3]; 3],
    /// Its place among the triangles that the hierarchy was built from.
    pub number: u32,
    pub sides: u32,
    /// Twice its area, times the distance from its plane within which a ray counts as starting on it.
    tolerance: f32,
}

/// A node, by its place, or some triangles: then the top bit is set, the next three are their count,
/// and the rest is the place of the first.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(transparent)]
struct Child(u32);

impl Child {
    const EMPTY: Self = Self::leaf(0, 0);

    const fn leaf(first: usize, count: usize) -> Self {
        Self((1 << 31 | count << 28 | first) as u32)
    }

    #[inline(always)]
    fn triangles(self) -> Option<std::ops::Range<usize>> {
        let first = self.0 as usize % MAX_TRIANGLES;
        (self.0 >> 31 != 0).then_some(first..first + (self.0 >> 28 & 7) as usize)
    }
}

/// Two halves, each of which is split in two again.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, align(64))]
struct Node {
    /// For each child, its least and its greatest corner.
    boxes: [[[f32; 3]; 2]; 4],
    children: [Child; 4],
    /// The axes along which the node, its first half and its second half were split.
    axes: [u32; 3],
    unused: u32,
}

#[derive(Default)]
pub(super) struct Bvh {
    /// The root is the first, if there are any triangles.
    nodes: Vec<Node>,
    /// In the order of the leaves.
    pub triangles: Vec<Triangle>,
}

impl Bvh {
    /// Sends for a node, or for the first triangles of a leaf. Scattered rays mostly wait for memory.
    #[inline(always)]
    fn prefetch(&self, child: Child) {
        let (all, first): (&[u8], _) = match child.triangles() {
            Some(places) => {
                (bytemuck::cast_slice(&self.triangles), places.start * size_of::<Triangle>())
            }
            None => (bytemuck::cast_slice(&self.nodes), child.0 as usize * size_of::<Node>()),
        };
        prefetch_to_read(all, first, size_of::<Node>());
    }
}
