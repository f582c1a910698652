//! Builds a hierarchy from the top down, by the surface area heuristic over bins (Wald, 2007).
//!
//! What is sorted are items: a triangle or, to halve the work, two in a row that fill much the same box,
//! as those of a quad do. The nodes of each level near the root are split side by side, and then the small subtrees are
//! built side by side. Where that changes is fixed, so the tree is the same on any number of threads.

use std::ops::Range;

use bytemuck::{Pod, Zeroable};
use glam::Vec3;

use super::{Bvh, Child, Node, Triangle};
use crate::workers;

const LEAF_ITEMS: usize = 2;
/// A part with no more items than this is one thread's work.
const SUBTREE_ITEMS: usize = 2048;
/// The triangles that one thread takes at a time, before and after they are sorted.
const BLOCK: usize = 4096;
/// From this level on, parts are cut in half whatever the heuristic says. That bounds the depth.
pub(super) const HEURISTIC_LEVELS: usize = 24;
/// The share of a coordinate that is allowed for the rounding of a ray's test.
pub(super) const SLACK: f32 = 1.0 / (1 << 20) as f32;

/// A box, as its least corner and then its greatest negated, so that a union is one vector minimum.
/// That of an item has the numbers of its triangles in the fourth value.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, align(32))]
struct Bounds([f32; 8]);

impl Bounds {
    const EMPTY: Self = Self([f32::MAX; 8]);
    /// With it, the bits of a number are those of an ordinary float.
    const NUMBER_MARK: u32 = 1 << 30;

    #[inline]
    fn of(corners: [[f32; 3]; 3], number: usize) -> Self {
        let (a, b, c) = (Vec3::from(corners[0]), Vec3::from(corners[1]), Vec3::from(corners[2]));
        let (low, high) = (a.min(b).min(c), a.max(b).max(c));
        let slack = low.abs().max(high.abs()).max_element() * SLACK;
        let (low, high) = (low - slack, -high - slack);
        let number = f32::from_bits((2 * number) as u32 | Self::NUMBER_MARK);
        Self([low.x, low.y, low.z, number, high.x, high.y, high.z, 0.0])
    }

    /// The item of this triangle and of the next, if that is worth having.
    fn paired_with(&self, next: &Self) -> Option<Self> {
        let mut both = self.union(next);
        both.0[3] = f32::from_bits(self.0[3].to_bits() | 1);
        (both.half_area() <= 1.5 * self.half_area().min(next.half_area())).then_some(both)
    }

    /// The triangles of an item.
    fn numbers(&self) -> Range<usize> {
        let bits = (self.0[3].to_bits() - Self::NUMBER_MARK) as usize;
        bits / 2..bits / 2 + 1 + bits % 2
    }

    #[inline(always)]
    fn union(&self, other: &Self) -> Self {
        let mut sides = other.0;
        for (side, own) in sides.iter_mut().zip(&self.0) {
            *side = if *own < *side { *own } else { *side };
        }
        Self(sides)
    }

    fn around(all: &[Self]) -> Self {
        all.iter().fold(Self::EMPTY, |sum, one| sum.union(one))
    }

    /// The box around twice its centre.
    #[inline(always)]
    fn centre(&self) -> Self {
        let [a, b, c, d, e, f, g, h] = self.0;
        Self([a - e, b - f, c - g, d - h, e - a, f - b, g - c, h - d])
    }

    #[inline(always)]
    fn size(&self) -> [f32; 4] {
        let [a, b, c, d, e, f, g, h] = self.0;
        [-(a + e), -(b + f), -(c + g), -(d + h)]
    }

    #[inline(always)]
    fn half_area(&self) -> f32 {
        let [x, y, z, _] = self.size();
        x * y + y * z + z * x
    }
}

/// Items that are to become one child.
struct Part<'a> {
    items: &'a mut [Bounds],
    bounds: Bounds,
    /// The place of the first among all.
    first: usize,
    level: usize,
}

/// Sorts items into `BINS` bins by their centres along an axis.
#[derive(Clone, Copy)]
struct Binning<const BINS: usize> {
    axis: usize,
    start: f32,
    scale: f32,
    /// Items that are longer than this along the axis go to the first bin, which has no others.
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

    /// Moves the items on one side of the cheapest plane to the front. Returns how many they are,
    /// and the bounds of both sides. `None` if all fall in one bin.
    fn split(self, items: &mut [Bounds]) -> Option<(usize, [Bounds; 2])> {
        let (mut boxes, mut counts) = ([Bounds::EMPTY; BINS], [0_u32; BINS]);
        for item in &*items {
            let bin = self.bin(item);
            (boxes[bin], counts[bin]) = (boxes[bin].union(item), counts[bin] + 1);
        }
        let mut after = boxes;
        (1..BINS - 1).rev().for_each(|bin| after[bin] = after[bin].union(&after[bin + 1]));
        let (mut before, mut count, mut least, mut best) = (Bounds::EMPTY, 0, f32::INFINITY, None);
        for bin in 1..BINS {
            (before, count) = (before.union(&boxes[bin - 1]), count + counts[bin - 1]);
            let rest = items.len() as u32 - count;
            let cost = before.half_area() * count as f32 + after[bin].half_area() * rest as f32;
            if count > 0 && rest > 0 && cost < least {
                (least, best) = (cost, Some((bin, [before, after[bin]])));
            }
        }
        let ((plane, bounds), mut front) = (best?, 0);
        // It takes no branch, since the side of each item cannot be predicted.
        for place in 0..items.len() {
            let goes_in_front = self.bin(&items[place]) < plane;
            items.swap(place, front);
            front += usize::from(goes_in_front);
        }
        Some((front, bounds))
    }
}

impl<'a> Part<'a> {
    /// Two parts, the second further along the axis. A leaf stays whole.
    fn halves(self) -> ([Option<Self>; 2], u32) {
        let Self { items, bounds, first, level } = self;
        if items.len() <= LEAF_ITEMS {
            return ([Some(Self { items, bounds, first, level }), None], 0);
        }
        let centres = items.iter().fold(Bounds::EMPTY, |sum, one| sum.union(&one.centre()));
        let spread = centres.size();
        let axis = (1..3)
            .fold(0, |widest, axis| if spread[axis] > spread[widest] { axis } else { widest });
        let (start, step) = (centres.0[axis], spread[axis].recip());
        let few = Binning::<8> { axis, start, scale: 7.0 * step, longest: f32::INFINITY };
        let many =
            Binning::<16> { axis, start, scale: 15.0 * step, longest: bounds.size()[axis] / 2.0 };
        let found = match items.len() {
            _ if level >= HEURISTIC_LEVELS => None,
            ..=32 => few.split(items),
            _ => many.split(items).or_else(|| few.split(items)),
        };
        let count = found.map_or(items.len() / 2, |(count, _)| count);
        let (front, back) = items.split_at_mut(count);
        let bounds = found.map_or_else(|| [&*front, back].map(Bounds::around), |(_, it)| it);
        let front = Self { items: front, bounds: bounds[0], first, level };
        let back = Self { items: back, bounds: bounds[1], first: first + count, level };
        ([Some(front), Some(back)], axis as u32)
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
            unused: 0,
        };
        let mut parts = [a, b, c, d];
        for (slot, part) in parts.iter_mut().enumerate() {
            let Some(Self { items, bounds: Bounds(sides), first, .. }) = part else { continue };
            node.boxes[slot] = [[sides[0], sides[1], sides[2]], [-sides[4], -sides[5], -sides[6]]];
            if items.len() <= LEAF_ITEMS {
                (node.children[slot], *part) = (Child::leaf(*first, items.len()), None);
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
            Some(part) if part.items.len() > SUBTREE_ITEMS => {
                let (node, rest) = part.into_node();
                (self.nodes, self.rest) = (vec![node], rest);
            }
            Some(part) => {
                self.nodes.reserve(part.items.len() / 2);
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
        let mut blocks = vec![Vec::new(); count.div_ceil(BLOCK)];
        workers::for_each(threads, blocks.iter_mut().enumerate(), |(block, items)| {
            let numbers = block * BLOCK..count.min((block + 1) * BLOCK);
            let mut boxes = numbers.map(|number| Bounds::of(triangle(number).0, number)).peekable();
            items.reserve(boxes.len());
            while let Some(first) = boxes.next() {
                let pair = boxes.peek().and_then(|next| first.paired_with(next));
                boxes.next_if(|_| pair.is_some());
                items.push(pair.unwrap_or(first));
            }
        });
        let mut items = blocks.concat();
        drop(blocks);
        let root = Part { bounds: Bounds::around(&items), items: &mut items, first: 0, level: 0 };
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

        // Leaves have counted items so far, and must count triangles.
        let (mut numbers, mut starts) =
            (Vec::with_capacity(count), Vec::with_capacity(items.len() + 1));
        for item in &items {
            starts.push(numbers.len() as u32);
            numbers.extend(item.numbers().map(|number| number as u32));
        }
        starts.push(count as u32);
        for child in nodes.iter_mut().flat_map(|node| &mut node.children) {
            if let Some(Range { start, end }) = child.triangles() {
                *child =
                    Child::leaf(starts[start] as usize, (starts[end] - starts[start]) as usize);
            }
        }
        let mut triangles = bytemuck::zeroed_vec(count);
        let blocks = triangles.chunks_mut(BLOCK).zip(numbers.chunks(BLOCK));
        workers::for_each(threads, blocks, |(triangles, numbers)| {
            for (to, &number) in triangles.iter_mut().zip(numbers) {
                let (corners, sides) = triangle(number as usize);
                *to = Triangle::new(corners, number, sides);
            }
        });
        Self { nodes, triangles }
    }
}

impl Node {
    fn moved_by(mut self, places: usize) -> Self {
        let inner = self.children.iter_mut().filter(|child| child.triangles().is_none());
        inner.for_each(|child| child.0 += places as u32);
        self
    }
}

impl Triangle {
    #[inline]
    pub(super) fn new(corners: [[f32; 3]; 3], number: u32, sides: u32) -> Self {
        let (a, b, c) = (Vec3::from(corners[0]), Vec3::from(corners[1]), Vec3::from(corners[2]));
        let reach = a.abs().max(b.abs()).max(c.abs()).max_element();
        Self {
            corners,
            number,
            sides,
            tolerance: (b - a).cross(c - a).length_squared().sqrt() * reach * SLACK,
        }
    }
}
