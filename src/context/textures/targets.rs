//! The image of a texture that a command names, and how large it can be (§3.8.3).

use crate::context::Context;
use crate::gl::constants::*;
use crate::gl::{Error, Result, accept, check};
use crate::pipeline::texture::TextureTarget;

pub(super) const LEVELS: usize = 14;
pub(in crate::context) const MAX_LAYERS: usize = 2048;

/// The longest side of a base level, without its border.
pub(crate) fn max_size(target: TextureTarget) -> usize {
    match target {
        TextureTarget::D3 => 512,
        TextureTarget::Cube => 4096,
        TextureTarget::Buffer => 1 << 25,
        _ => 1 << (LEVELS - 1),
    }
}

/// Each target that has a proxy, after that proxy.
const PROXIES: [(u32, TextureTarget); 9] = [
    (GL_PROXY_TEXTURE_1D, TextureTarget::D1),
    (GL_PROXY_TEXTURE_2D, TextureTarget::D2),
    (GL_PROXY_TEXTURE_RECTANGLE, TextureTarget::Rectangle),
    (GL_PROXY_TEXTURE_3D, TextureTarget::D3),
    (GL_PROXY_TEXTURE_CUBE_MAP, TextureTarget::Cube),
    (GL_PROXY_TEXTURE_1D_ARRAY, TextureTarget::D1Array),
    (GL_PROXY_TEXTURE_2D_ARRAY, TextureTarget::D2Array),
    (GL_PROXY_TEXTURE_2D_MULTISAMPLE, TextureTarget::D2Multisample),
    (GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY, TextureTarget::D2MultisampleArray),
];

/// The image of a texture that a command names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ImageTarget {
    pub target: TextureTarget,
    pub face: usize,
    pub level: usize,
    pub proxy: bool,
}

impl ImageTarget {
    /// With `dimensions`, the target must be one that `glTexImage` of that many takes.
    pub fn new(name: u32, dimensions: Option<usize>, level: i32) -> Result<Self> {
        let image = match name {
            GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                Self::base(TextureTarget::Cube, (name - GL_TEXTURE_CUBE_MAP_POSITIVE_X) as usize)
            }
            // An image is one face, and not the whole cube.
            GL_TEXTURE_CUBE_MAP => return Err(Error::InvalidEnum(name)),
            _ => Self::of_texture(name)?,
        };
        let suits = |count| image.has_pixels() && count == image.target.image_dimensions();
        accept(dimensions.is_none_or(suits), name)?;
        image.at_level(level)
    }

    /// The first level of one face of a texture.
    pub fn base(target: TextureTarget, face: usize) -> Self {
        Self { target, face, level: 0, proxy: false }
    }

    /// The first image of a texture's target, or of its proxy.
    pub(super) fn of_texture(name: u32) -> Result<Self> {
        match PROXIES.into_iter().find(|&(proxy, _)| proxy == name) {
            Some((_, target)) => Ok(Self { proxy: true, ..Self::base(target, 0) }),
            None => Ok(Self::base(name.try_into()?, 0)),
        }
    }

    pub(in crate::context) fn at_level(self, level: i32) -> Result<Self> {
        let last = if self.target.has_mipmaps() { max_size(self.target).ilog2() as i32 } else { 0 };
        check((0..=last).contains(&level), "the target has no such level")?;
        Ok(Self { level: level as usize, ..self })
    }

    /// Whether a program can write and read its texels as pixels.
    pub fn has_pixels(self) -> bool {
        self.target != TextureTarget::Buffer && !self.target.is_multisample()
    }

    /// The longest side of its texture's base level.
    pub fn max_size(self) -> usize {
        max_size(self.target)
    }

    /// Whether there is room for an image of this size, with a border of this width.
    pub(super) fn fits(self, size: [usize; 3], border: usize) -> bool {
        let sides = 2 * border..=2 * border + (self.max_size() >> self.level);
        let (filtered, layers) = size.split_at(self.target.dimensions());
        filtered.iter().all(|side| sides.contains(side))
            && layers.iter().all(|&count| count <= MAX_LAYERS)
            && (self.target != TextureTarget::Cube || size[0] == size[1])
    }
}

impl Context {
    /// Refuses a target that the context's version lacks. `name` is what the program called it.
    pub(super) fn accept_target(&self, target: TextureTarget, name: u32) -> Result {
        if target.index() > TextureTarget::Cube.index() { self.accept_later(name) } else { Ok(()) }
    }

    /// `ImageTarget::new`, for the targets that this context has.
    pub fn image_or_proxy(
        &self,
        name: u32,
        dimensions: Option<usize>,
        level: i32,
    ) -> Result<ImageTarget> {
        let image = ImageTarget::new(name, dimensions, 0)?;
        self.accept_target(image.target, name).and_then(|()| image.at_level(level))
    }

    /// The image that a command names, if the command takes no proxy.
    pub fn image(&self, name: u32, dimensions: Option<usize>, level: i32) -> Result<ImageTarget> {
        let image = self.image_or_proxy(name, dimensions, 0)?;
        accept(!image.proxy, name).and_then(|()| image.at_level(level))
    }
}
