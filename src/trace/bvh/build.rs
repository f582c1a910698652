//! Builds a hierarchy from the top down, by the surface area heuristic over bins (Wald, 2007).
//!
//! The nodes of each level near the root are split side by side, and then the small subtrees are
//! built side by side. Where that changes is fixed, so the tree is the same on any number of threads.

use bytemuck::{Pod, Zeroable};
use glam::Vec3;

use super::{Bvh, Child, Node, Triangle};
use crate::workers;

const LEAF_TRIANGLES: usize = 4;
/// A part with no more triangles than this is one thread's work.
const SUBTREE_TRIANGLES: usize = 4096;
/// From this level on, parts are cut in half whatever the heuristic says. That bounds the depth.
pub(super) const HEURISTIC_LEVELS: usize = 24;
/// The share of a coordinate that is allowed for the rounding of a ray's test.
pub(super) const SLACK: f32 = 1.0 / (1 << 20) as f32;

/// A box, as its least corner and then its greatest negated, so that a union is one vector minimum.
/// That of a triangle has its number in the fourth value.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, align(32))]
struct Bounds([f32; 8]);

impl Bounds {
    const EMPTY: Self = Self([f32::MAX; 8]);
    /// With it, the bits of a number are those of an ordinary float.
    const NUMBER_MARK: u32 = 1 << 30;

    fn of(corners: [[f32; 3]; 3], number: usize) -> Self {
        let [a, b, c] = corners.map(Vec3::from);
        let (low, high) = (a.min(b).min(c), a.max(b).max(c));
        let slack = low.abs().max(high.abs()).max_element() * SLACK;
        let (low, high) = (low - slack, -high - slack);
        let number = f32::from_bits(number as u32 | Self::NUMBER_MARK);
        Self([low.x, low.y, low.z, number, high.x, high.y, high.z, 0.0])
    }

    fn number(&self) -> usize {
        (self.0[3].to_bits() - Self::NUMBER_MARK) as usize
    }

    #[inline(always)]
    fn union(&self, other: &Self) -> Self {
        Self(std::array::from_fn(|i| if self.0[i] < other.0[i] { self.0[i] } else { other.0[i] }))
    }

    fn around(all: &[Self]) -> Self {
        all.iter().fold(Self::EMPTY, |sum, one| sum.union(one))
    }

    /// The box around twice its centre.
    #[inline(always)]
    fn centre(&self) -> Self {
        Self(std::array::from_fn(|i| self.0[i] - self.0[i ^ 4]))
    }

    #[inline(always)]
    fn size(&self) -> [f32; 4] {
        std::array::from_fn(|axis| -(self.0[axis] + self.0[axis + 4]))
    }

    #[inline(always)]
    fn half_area(&self) -> f32 {
        let [x, y, z, _] = self.size();
        x * y + y * z + z * x
    }
}

/// Triangles that are to become one child.
struct Part<'a> {
    triangles: &'a mut [Bounds],
    bounds: Bounds,
    /// The place of the first among all.
    first: usize,
    level: usize,
}

/// Sorts triangles into `BINS` bins by their centres along an axis.
#[derive(Clone, Copy)]
struct Binning<const BINS: usize> {
    axis: usize,
    start: f32,
    scale: f32,
    /// Triangles that are longer than this along the axis go to the first bin, which has no others.
    /// So a floor can be split from what stands on it, and does not swell every box down to its leaf.
    longest: f32,
}

impl<const BINS: usize> Binning<BINS> {
    #[inline(always)]
    fn bin(self, Bounds(sides): &Bounds) -> usize {
        let (low, high) = (sides[self.axis % 4], sides[self.axis % 4 + 4]);
        let place = 1 + ((low - high - self.start) * self.scale) as u8 as usize;
        if -(low + high) > self.longest { 0 } else { place.min(BINS - 1) }
    }

    /// Moves the triangles on one side of the cheapest plane to the front. Returns how many they are,
    /// and the bounds of both sides. `None` if all fall in one bin.
    fn split(self, triangles: &mut [Bounds]) -> Option<(usize, [Bounds; 2])> {
        let (mut boxes, mut counts) = ([Bounds::EMPTY; BINS], [0_u32; BINS]);
        for triangle in &*triangles {
            let bin = self.bin(triangle);
            (boxes[bin], counts[bin]) = (boxes[bin].union(triangle), counts[bin] + 1);
        }
        let mut after = boxes;
        (1..BINS - 1).rev().for_each(|bin| after[bin] = after[bin].union(&after[bin + 1]));
        let (mut before, mut count, mut least, mut best) = (Bounds::EMPTY, 0, f32::INFINITY, None);
        for bin in 1..BINS {
            (before, count) = (before.union(&boxes[bin - 1]), count + counts[bin - 1]);
            let rest = triangles.len() as u32 - count;
            let cost = before.half_area() * count as f32 + after[bin].half_area() * rest as f32;
            if count > 0 && rest > 0 && cost < least {
                (least, best) = (cost, Some((bin, [before, after[bin]])));
            }
        }
        let ((plane, bounds), mut front) = (best?, 0);
        // It takes no branch, since the side of each triangle cannot be predicted.
        for place in 0..triangles.len() {
            let goes_in_front = self.bin(&triangles[place]) < plane;
            triangles.swap(place, front);
            front += usize::from(goes_in_front);
        }
        Some((front, bounds))
    }
}

impl<'a> Part<'a> {
    /// Two parts, the second further along the axis. A leaf stays whole.
    fn halves(self) -> ([Option<Self>; 2], u8) {
        let Self { triangles, bounds, first, level } = self;
        if triangles.len() <= LEAF_TRIANGLES {
            return ([Some(Self { triangles, bounds, first, level }), None], 0);
        }
        let centres = triangles.iter().fold(Bounds::EMPTY, |sum, one| sum.union(&one.centre()));
        let spread = centres.size();
        let axis = (1..3)
            .fold(0, |widest, axis| if spread[axis] > spread[widest] { axis } else { widest });
        let (start, step) = (centres.0[axis], spread[axis].recip());
        let few = Binning::<8> { axis, start, scale: 7.0 * step, longest: f32::INFINITY };
        let many =
            Binning::<16> { axis, start, scale: 15.0 * step, longest: bounds.size()[axis] / 2.0 };
        let found = match triangles.len() {
            _ if level >= HEURISTIC_LEVELS => None,
            ..=32 => few.split(triangles),
            _ => many.split(triangles).or_else(|| few.split(triangles)),
        };
        let count = found.map_or(triangles.len() / 2, |(count, _)| count);
        let (front, back) = triangles.split_at_mut(count);
        let bounds = found.map_or_else(|| [&*front, back].map(Bounds::around), |(_, it)| it);
        let front = Self { triangles: front, bounds: bounds[0], first, level };
        let back = Self { triangles: back, bounds: bounds[1], first: first + count, level };
        ([Some(front), Some(back)], axis as u8)
    }

    /// Its node, and the part for each child that is not a leaf.
    fn into_node(self) -> (Node, [Option<Self>; 4]) {
        let (halves, axis) = Self { level: self.level + 1, ..self }.halves();
        let [([a, b], first_axis), ([c, d], second_axis)] =
            halves.map(|half| half.map(Self::halves).unwrap_or_default());
        let mut node = Node {
            // No ray reaches so far.
            boxes: [[[f32::MAX; 3]; 2]; 4],
            children: [Child::EMPTY; 4],
            axes: [axis, first_axis, second_axis],
        };
        let mut parts = [a, b, c, d];
        for (slot, part) in parts.iter_mut().enumerate() {
            let Some(Self { triangles, bounds: Bounds(sides), first, .. }) = part else { continue };
            node.boxes[slot] = [[sides[0], sides[1], sides[2]], [-sides[4], -sides[5], -sides[6]]];
            if triangles.len() <= LEAF_TRIANGLES {
                (node.children[slot], *part) = (Child::leaf(*first, triangles.len()), None);
            }
        }
        (node, parts)
    }

    /// Adds its whole subtree to `nodes`, root first.
    fn into_subtree(self, nodes: &mut Vec<Node>) -> Child {
        let ((node, parts), place) = (self.into_node(), nodes.len());
        nodes.push(node);
        for (slot, part) in parts.into_iter().enumerate() {
            if let Some(part) = part {
                nodes[place].children[slot] = part.into_subtree(nodes);
            }
        }
        Child(place as u32)
    }
}

/// A part on its way to becoming nodes.
struct Job<'a> {
    part: Option<Part<'a>>,
    /// The node and the slot that are to lead to it.
    parent: Option<(usize, usize)>,
    nodes: Vec<Node>,
    /// What is left of a large part, for the children of its one node.
    rest: [Option<Part<'a>>; 4],
}

impl<'a> Job<'a> {
    fn new(part: Part<'a>, parent: Option<(usize, usize)>) -> Self {
        Self { part: Some(part), parent, nodes: Vec::new(), rest: Default::default() }
    }

    fn run(&mut self) {
        match self.part.take() {
            Some(part) if part.triangles.len() > SUBTREE_TRIANGLES => {
                let (node, rest) = part.into_node();
                (self.nodes, self.rest) = (vec![node], rest);
            }
            Some(part) => {
                self.nodes.reserve(part.triangles.len() / 4);
                part.into_subtree(&mut self.nodes);
            }
            None => {}
        }
    }
}

impl Bvh {
    /// `triangle` gives the corners, which are finite, and the sides of each of `count` triangles.
    pub fn new(
        threads: usize,
        count: usize,
        triangle: impl Fn(usize) -> ([[f32; 3]; 3], u32) + Sync,
    ) -> Self {
        let mut boxes: Vec<Bounds> = bytemuck::zeroed_vec(count);
        fill(threads, &mut boxes, |number| Bounds::of(triangle(number).0, number));
        let root =
            Part { bounds: Bounds::around(&boxes), triangles: &mut boxes, first: 0, level: 0 };
        let (mut nodes, mut jobs) = (Vec::with_capacity(count / 6), vec![Job::new(root, None)]);
        while count > 0 && !jobs.is_empty() {
            workers::for_each(threads, jobs.iter_mut(), Job::run);
            for job in std::mem::take(&mut jobs) {
                let start = nodes.len();
                nodes.extend(job.nodes.into_iter().map(|node| node.moved_by(start)));
                if let Some((parent, slot)) = job.parent {
                    nodes[parent].children[slot] = Child(start as u32);
                }
                let rest = job.rest.into_iter().enumerate();
                jobs.extend(
                    rest.filter_map(|(slot, part)| Some(Job::new(part?, Some((start, slot))))),
                );
            }
        }
        drop(jobs);
        let mut triangles = bytemuck::zeroed_vec(count);
        fill(threads, &mut triangles, |place| {
            let number = boxes[place].number();
            let (corners, sides) = triangle(number);
            Triangle::new(corners, number as u32, sides)
        });
        Self { nodes, triangles }
    }
}

fn fill<T: Send>(threads: usize, values: &mut [T], value: impl Fn(usize) -> T + Sync) {
    let blocks = values.chunks_mut(SUBTREE_TRIANGLES).enumerate();
    workers::for_each(threads, blocks, |(block, values)| {
        let places = block * SUBTREE_TRIANGLES..;
        values.iter_mut().zip(places).for_each(|(to, place)| *to = value(place));
    });
}

impl Node {
    fn moved_by(mut self, places: usize) -> Self {
        let inner = self.children.iter_mut().filter(|child| child.triangles().is_none());
        inner.for_each(|child| child.0 += places as u32);
        self
    }
}

impl Triangle {
    pub(super) fn new(corners: [[f32; 3]; 3], number: u32, sides: u32) -> Self {
        let [a, b, c] = corners.map(Vec3::from);
        let reach = a.abs().max(b.abs()).max(c.abs()).max_element();
        Self { corners, number, sides, tolerance: (b - a).cross(c - a).length() * reach * SLACK }
    }
}
