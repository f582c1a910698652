//! Images that are made with no pixels: immutable ones, and multisample ones (§3.8.6).

use super::ImageTarget;
use super::description::Description;
use super::targets::LEVELS;
use crate::context::{Context, Error, Result};
use crate::gl::{accept, check, require, size};
use crate::pixels::{Samples, box_size};

impl Context {
    /// `glTexStorage`, with as many `sides` as its name says.
    pub fn tex_storage(&mut self, name: u32, levels: i32, internal: u32, sides: &[i32]) -> Result {
        self.outside_primitive()?;
        let image = ImageTarget::of_texture(name)?;
        accept(image.has_pixels() && image.target.image_dimensions() == sides.len(), name)?;
        let format = self.texture_format(internal).ok().filter(|format| format.is_sized());
        let format = format.ok_or(Error::InvalidEnum(internal))?;
        check(
            levels > 0 && sides.iter().all(|&side| side > 0),
            "there must be at least one level and one texel",
        )?;
        let (levels, size) = (levels as usize, box_size(sides)?);
        let halvings = Description::new(image.target, format, size).halvings();
        require(
            levels <= 1 + halvings.filter(|_| image.target.has_mipmaps()).unwrap_or(0),
            "there must be no more levels than a full set of mipmaps has",
        )?;
        match self.describe(image, format, size, 0)? {
            Some(base) if !image.proxy => {
                self.release(image.target);
                let bound = self.textures.bound(image.target);
                require(bound.name() != 0, "a texture other than the default must be bound")?;
                let mut object = bound.lock();
                require(object.immutable_levels.is_none(), "the texture already has its storage")?;
                object.make_immutable(base, levels)
            }
            base => (0..LEVELS).try_for_each(|level| {
                let description = base.filter(|_| level < levels).map(|base| base.halved(level));
                self.set_proxy(ImageTarget { level, ..image }, description)
            }),
        }
    }

    /// `glTexImage2DMultisample` or its three-dimensional kin. Any number of samples gets four.
    pub fn tex_image_multisample(
        &mut self,
        name: u32,
        samples: i32,
        internal: u32,
        sides: &[i32],
        fixed_sample_locations: bool,
    ) -> Result {
        self.outside_primitive()?;
        let image = ImageTarget::of_texture(name)?;
        accept(
            image.target.is_multisample() && image.target.image_dimensions() == sides.len(),
            name,
        )?;
        check(samples > 0, "there must be at least one sample")?;
        let format = self.renderable_format(internal)?;
        self.texture_format(internal).map_err(|_| Error::InvalidEnum(internal))?;
        let has_samples = size(samples)? <= Samples::Multi.count();
        require(has_samples || image.proxy, "the samples must be within GL_MAX_SAMPLES")?;
        let description =
            self.describe(image, format, box_size(sides)?, 0)?.filter(|_| has_samples);
        match description.map(|description| Description { fixed_sample_locations, ..description }) {
            Some(description) if !image.proxy => self.specify_blank(image, description),
            description => self.set_proxy(image, description),
        }
    }
}
