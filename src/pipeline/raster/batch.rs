//! Primitives in window coordinates, sorted by the tiles that they touch.

use std::ops::Range;
use std::sync::Arc;

use crate::pipeline::fragment::FragmentState;
use crate::pipeline::lighting::Material;
use crate::pixels::{Bits, FixedColor, TILE_SIZE};
use crate::simd::MAX_LANES;

/// Window coordinates are fixed-point, with this many bits of fraction.
pub(crate) const SUBPIXEL_BITS: u32 = 8;
pub(crate) const PIXEL: i32 = 1 << SUBPIXEL_BITS;
/// The window coordinates, in pixels, within which edge functions cannot overflow.
pub(crate) const GUARD_BAND: [f32; 2] = [-8192.0, 24576.0];

/// A vertex's place in the window.
#[derive(Clone, Copy, Debug, Default, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub(crate) struct Position {
    pub x: i32,
    pub y: i32,
    /// In steps of the depth buffer.
    pub z: f32,
    pub inverse_w: f32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PrimitiveKind {
    /// A rectangle that fills its bounds.
    Point,
    /// A band of this width along the minor axis, cut off by its bounds.
    Line(u8),
    /// A triangle whose vertices run counter-clockwise.
    Triangle,
    /// A triangle that reaches half a pixel beyond the edges whose bits are set.
    Antialiased(u8),
}

impl PrimitiveKind {
    /// The flag and the detail that stand for it in a `ScreenPrimitive`.
    #[inline(always)]
    pub fn encode(self) -> (Flags, u16) {
        match self {
            Self::Point => (Flags::POINT, 0),
            Self::Line(width) => (Flags::LINE, width.into()),
            Self::Triangle => (Flags::empty(), 0),
            Self::Antialiased(edges) => (Flags::ANTIALIASED, edges.into()),
        }
    }
}

#[derive(Clone, Copy, Debug, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(transparent)]
pub(crate) struct Flags(u16);

bitflags::bitflags! {
    impl Flags: u16 {
        /// It has the colours of its provoking vertex all over.
        const FLAT = 1;
        const FACES_BACK = 2;
        /// It takes the colours that were lit for the back.
        const BACK_COLORS = 4;
        /// The polygon stipple applies to it.
        const STIPPLED = 8;
        /// It has only the pixels of a bitmap.
        const BITMAP = 16;
        const MASKED = 8 | 16;
        /// It is a `PrimitiveKind::Point`.
        const POINT = 32;
        /// It is a `PrimitiveKind::Line`.
        const LINE = 64;
        /// It is a `PrimitiveKind::Antialiased`.
        const ANTIALIASED = 128;
    }
}

/// A bitmap in the window.
#[derive(Clone, Debug)]
pub(crate) struct PlacedBits {
    pub corner: [i32; 2],
    pub bits: Arc<Bits>,
}

/// A primitive that is ready to be rasterized. It is laid out as two records of four words, to be loaded into lanes.
#[derive(Clone, Copy, Debug, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C, align(32))]
pub(crate) struct ScreenPrimitive {
    /// A point or a line repeats its first vertex to make three.
    pub vertices: [u32; 3],
    pub depth_offset: f32,
    /// The first and last column and row that it may touch: x0, y0, x1, y1.
    pub bounds: [u16; 4],
    pub provoking: u16,
    /// Its place in `Batch::states`.
    pub state: u16,
    pub flags: Flags,
    /// The number that its `PrimitiveKind` holds.
    pub detail: u16,
}

impl ScreenPrimitive {
    #[inline(always)]
    pub fn shape(&self) -> PrimitiveKind {
        match self.flags {
            flags if flags.contains(Flags::POINT) => PrimitiveKind::Point,
            flags if flags.contains(Flags::LINE) => PrimitiveKind::Line(self.detail as u8),
            flags if flags.contains(Flags::ANTIALIASED) => {
                PrimitiveKind::Antialiased(self.detail as u8)
            }
            _ => PrimitiveKind::Triangle,
        }
    }
}

/// The primitives of one tile, as a range of `Batch::order`.
#[derive(Clone, Debug)]
pub(crate) struct Bin {
    pub tile: usize,
    pub primitives: Range<usize>,
}

/// What the geometry stage makes of a few thousand vertices. It is reused, so the arrays of
/// attributes that no state needs hold stale values.
#[derive(Default)]
pub(crate) struct Batch {
    /// The layer of the framebuffer that it is drawn on.
    pub layer: usize,
    /// Where the line stipple stood after the last primitive.
    pub stipple_counter: i32,
    pub positions: Vec<Position>,
    /// Primary and secondary, each for front and back faces.
    pub colors: [[Vec<FixedColor>; 2]; 2],
    /// For each varying, in the order that a vertex's state lists them, its value at each vertex.
    pub varyings: Vec<Vec<[f32; 4]>>,
    /// The bitmaps, each with the place of its primitive, in order.
    pub bitmaps: Vec<(u32, PlacedBits)>,
    /// For lighting at each fragment: the materials of the vertices from each of these on.
    pub materials: Vec<(u32, [Material; 2])>,
    pub states: Vec<Arc<FragmentState>>,
    /// Whether more than one of the states `is_cut_out`.
    pub has_cut_outs: bool,
    pub primitives: Vec<ScreenPrimitive>,
    /// The places of the primitives, bin by bin. Three vectors can be read from any of them on.
    pub order: Vec<u32>,
    pub bins: Vec<Bin>,
}

impl Batch {
    /// Sorts the primitives into bins, for a framebuffer `columns` tiles wide. `lists` is working
    /// storage, which is left empty.
    #[inline(never)]
    pub fn bin(&mut self, columns: usize, lists: &mut Vec<Vec<u32>>) {
        for (index, primitive) in (0..).zip(&self.primitives) {
            let [x0, y0, x1, y1] = primitive.bounds.map(|pixel| usize::from(pixel) / TILE_SIZE);
            match lists.get_mut(y0 * columns + x0) {
                Some(list) if (x0 == x1) & (y0 == y1) && !list.is_empty() => list.push(index),
                _ => spread(index, [x0, y0, x1, y1], columns, lists, &mut self.bins),
            }
        }
        for bin in &mut self.bins {
            let start = self.order.len();
            self.order.append(&mut lists[bin.tile]);
            bin.primitives = start..self.order.len();
        }
        self.order.extend([0; 3 * MAX_LANES]);
        self.has_cut_outs = self.states.iter().filter(|state| state.is_cut_out()).count() > 1;
    }

    pub fn clear(&mut self) {
        self.states.clear();
        self.bitmaps.clear();
        self.materials.clear();
        self.primitives.clear();
        self.order.clear();
        self.bins.clear();
    }

    #[inline(always)]
    pub fn corners(&self, primitive: &ScreenPrimitive) -> [Position; 3] {
        let [a, b, c] = primitive.vertices;
        [self.positions[a as usize], self.positions[b as usize], self.positions[c as usize]]
    }
}

/// Adds a primitive to the lists of the tiles within inclusive bounds, and starts any new bins.
#[inline(never)]
fn spread(
    index: u32,
    [x0, y0, x1, y1]: [usize; 4],
    columns: usize,
    lists: &mut Vec<Vec<u32>>,
    bins: &mut Vec<Bin>,
) {
    if lists.len() <= y1 * columns + x1 {
        lists.resize(y1 * columns + x1 + 1, Vec::new());
    }
    for row in y0..y1 + 1 {
        let first = row * columns + x0;
        for (tile, list) in (first..).zip(&mut lists[first..][..x1 - x0 + 1]) {
            if list.is_empty() {
                bins.push(Bin { tile, primitives: 0..0 });
            }
            list.push(index);
        }
    }
}
