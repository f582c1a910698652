//! The buffers that draws go to.

use parking_lot::MutexGuard;

use super::SharedFrame;
use crate::pipeline::fragment::TileBuffers;
use crate::pipeline::raster::TileJob;
use crate::pixels::{Plane, Samples, SharedPlane, Tile};

/// Its planes have the same samples, and each is at least as large as `size`.
#[derive(Clone, Default)]
pub(crate) struct Target {
    pub size: [usize; 2],
    pub samples: Samples,
    /// One, unless the framebuffer is layered. They have the same buffers.
    pub layers: Vec<Layer>,
    /// What keeps its draws, if anything does.
    pub recording: Option<SharedFrame>,
}

/// The planes that a primitive is drawn on.
#[derive(Clone, Default)]
pub(crate) struct Layer {
    /// A plane for each word of a pixel of each colour buffer, buffer after buffer.
    pub colors: Vec<SharedPlane>,
    pub depth: Option<SharedPlane>,
    pub stencil: Option<SharedPlane>,
}

/// A target's planes, for as long as a flush lasts.
pub(super) struct Locked<'a> {
    colors: Vec<MutexGuard<'a, Plane>>,
    depth: Option<MutexGuard<'a, Plane>>,
    stencil: Option<MutexGuard<'a, Plane>>,
}

impl Target {
    /// The first layer, which is empty if there is none.
    pub fn first(&self) -> &Layer {
        static EMPTY: Layer = Layer { colors: Vec::new(), depth: None, stencil: None };
        self.layers.first().unwrap_or(&EMPTY)
    }

    /// Its first layer, in planes of its own.
    pub(super) fn copy(&self) -> Self {
        let copy = |plane: &SharedPlane| {
            let plane = plane.lock();
            let mut copy = Plane::with_samples([plane.width(), plane.height()], plane.samples(), 0);
            copy.copy_pixels(&plane);
            copy.into_shared()
        };
        let Layer { colors, depth, stencil } = self.first();
        let layer = Layer {
            colors: colors.iter().map(copy).collect(),
            depth: depth.as_ref().map(copy),
            stencil: stencil.as_ref().map(copy),
        };
        Self { layers: vec![layer], recording: None, ..*self }
    }
}

impl Layer {
    pub fn planes(&self) -> impl Iterator<Item = &SharedPlane> {
        self.colors.iter().chain(&self.depth).chain(&self.stencil)
    }

    pub(super) fn lock(&self) -> Locked<'_> {
        Locked {
            colors: self.colors.iter().map(|plane| plane.lock()).collect(),
            depth: self.depth.as_ref().map(|plane| plane.lock()),
            stencil: self.stencil.as_ref().map(|plane| plane.lock()),
        }
    }
}

impl Locked<'_> {
    /// The most that a job's tiles will allocate.
    pub fn missing_bytes(&self, TileJob { place: [column, row], samples, .. }: &TileJob) -> usize {
        let planes = self.colors.iter().chain(&self.depth).chain(&self.stencil);
        let tiles =
            planes.flat_map(|plane| samples.iter().map(|it| &plane.tile(*column, *row)[it.sample]));
        tiles.map(Tile::missing_bytes).sum()
    }

    /// Lends a job its tiles, or takes them back. That is how workers share a plane safely.
    pub fn exchange(&mut self, TileJob { place: [column, row], samples, .. }: &mut TileJob) {
        for TileBuffers { sample, colors, depth, stencil, .. } in samples {
            colors.resize_with(self.colors.len(), Tile::default);
            let depth = self.depth.as_mut().map(|plane| (plane, depth));
            let stencil = self.stencil.as_mut().map(|plane| (plane, stencil));
            for (plane, tile) in self.colors.iter_mut().zip(colors).chain(depth).chain(stencil) {
                std::mem::swap(tile, &mut plane.tile_mut(*column, *row)[*sample]);
            }
        }
    }
}
