//! The size and format of one image of a texture, and where its parts lie.

use super::InternalFormat;
use crate::gl::{Result, check};
use crate::pipeline::texture::TextureTarget;
use crate::pixels::{Region, Samples};

const CUBE_FACES: usize = 6;

/// All that a program can ask about an image.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Description {
    pub target: TextureTarget,
    pub format: InternalFormat,
    /// With the border. An array's layers are on the axis after those that are filtered.
    pub size: [usize; 3],
    /// The texels of border on each side of each filtered axis.
    pub border: usize,
    /// What the program asked for. Samples lie at the same places in every pixel regardless.
    pub fixed_sample_locations: bool,
}

impl Description {
    pub fn new(target: TextureTarget, format: InternalFormat, size: [usize; 3]) -> Self {
        Self { target, format, size, border: 0, fixed_sample_locations: true }
    }

    /// The texels of border on each side, along each axis.
    pub fn borders(self) -> [usize; 3] {
        [0, 1, 2].map(|axis| if axis < self.target.dimensions() { self.border } else { 0 })
    }

    pub fn inner_size(self) -> [usize; 3] {
        [0, 1, 2].map(|axis| self.size[axis] - 2 * self.borders()[axis])
    }

    /// How many levels follow it in a full chain, unless it is empty.
    pub fn halvings(self) -> Option<usize> {
        let size = self.inner_size();
        let longest = size[..self.target.dimensions()].iter().max()?;
        (!size.contains(&0)).then(|| longest.ilog2() as usize)
    }

    /// The description of the level so many steps smaller.
    pub fn halved(mut self, steps: usize) -> Self {
        for side in &mut self.size[..self.target.dimensions()] {
            *side = ((*side - 2 * self.border) >> steps).max(1) + 2 * self.border;
        }
        self
    }

    /// Whether it can stand for `other` in a complete texture.
    pub fn is_like(self, other: Self) -> bool {
        (self.size, self.border) == (other.size, other.border) && self.format.is_like(other.format)
    }

    pub fn samples(self) -> Samples {
        if self.target.is_multisample() { Samples::Multi } else { Samples::One }
    }

    pub fn faces(self) -> usize {
        faces(self.target)
    }

    /// The width and height of what a framebuffer draws on, and how many such layers there are.
    pub fn layers(self) -> ([usize; 2], usize) {
        match (self.target, self.inner_size()) {
            (TextureTarget::D1Array, [width, layers, _]) => ([width, 1], layers),
            (_, [width, height, depth]) => ([width, height], depth * self.faces()),
        }
    }

    /// Where a layer starts in the image of its level.
    pub(super) fn corner_of(self, layer: usize) -> [usize; 3] {
        match (self.target, self.borders()) {
            (TextureTarget::D1Array, [x, ..]) => [x, layer, 0],
            (_, [x, y, z]) => [x, y, z + layer * self.samples().count()],
        }
    }

    /// All of one face.
    pub fn whole(self, face: usize) -> Region {
        Region { corner: [0, 0, face], size: self.size }
    }

    /// Where a box lies in a face, if it does. Offsets count from inside the border.
    pub fn region(self, face: usize, offsets: [i32; 3], size: [usize; 3]) -> Result<Region> {
        let corner = [0, 1, 2].map(|axis| i64::from(offsets[axis]) + self.borders()[axis] as i64);
        let is_inside = |axis: usize| {
            corner[axis] >= 0 && corner[axis] as usize + size[axis] <= self.size[axis]
        };
        check((0..3).all(is_inside), "the region must lie within the image")?;
        let [x, y, z] = corner.map(|index| index as usize);
        Ok(Region { corner: [x, y, z + face], size })
    }
}

pub(super) fn faces(target: TextureTarget) -> usize {
    if target == TextureTarget::Cube { CUBE_FACES } else { 1 }
}
