//! A texture object: its images, and the snapshot of them that draws take (§3.8.14).

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use super::buffer::BufferTexture;
use super::description::{Description, faces};
use super::level::Level;
use super::targets::LEVELS;
use super::{ImageTarget, Parameters};
use crate::config::Cpu;
use crate::gl::{Result, require};
use crate::pipeline::texture::{Filter, Sampler, Texture, TextureTarget};
use crate::pixels::{Image, TiledImage};

/// The error says why the texture is not complete.
pub(crate) type Complete<T> = std::result::Result<T, &'static str>;

pub(crate) struct TextureObject {
    pub target: TextureTarget,
    pub(super) parameters: Parameters,
    /// The images that have been specified, by level and face.
    images: BTreeMap<(usize, usize), Description>,
    /// Their texels. Only a cube whose faces disagree has more than one for a level.
    levels: Vec<Level>,
    /// How many levels `glTexStorage` has given it for good.
    pub(super) immutable_levels: Option<usize>,
    pub(super) buffer: Option<BufferTexture>,
    /// The last snapshot, and the sampler that it was asked for with.
    snapshot: Option<(Sampler, Complete<Arc<Texture>>)>,
    /// The threads and the instructions for copying its texels.
    cpu: Cpu,
}

impl TextureObject {
    pub fn new(target: TextureTarget, core: bool, cpu: Cpu) -> Self {
        Self {
            target,
            parameters: Parameters::new(target, core),
            images: BTreeMap::new(),
            levels: Vec::new(),
            immutable_levels: None,
            buffer: None,
            snapshot: None,
            cpu,
        }
    }

    pub(super) fn set_parameters(&mut self, parameters: Parameters) {
        if std::mem::replace(&mut self.parameters, parameters) != parameters {
            self.snapshot = None;
        }
    }

    pub(super) fn set_buffer(&mut self, buffer: Option<BufferTexture>) {
        (self.buffer, self.snapshot) = (buffer, None);
    }

    /// The memory that its images take.
    pub fn bytes(&self) -> usize {
        self.levels.iter().map(Level::bytes).sum()
    }

    pub fn has_images(&self) -> bool {
        !self.images.is_empty()
    }

    /// Whether a queued draw may hold its images.
    pub fn is_in_use(&self) -> bool {
        self.levels.iter().any(Level::is_in_use)
    }

    pub fn describe(&self, image: ImageTarget) -> Option<Description> {
        match &self.buffer {
            Some(buffer) => Some(buffer.describe()),
            None => self.images.get(&(image.level, image.face)).copied(),
        }
    }

    /// What all the faces of a level are like, if they are alike.
    fn describe_level(&self, level: usize) -> Option<Description> {
        let first = *self.images.get(&(level, 0))?;
        let agrees = |face| self.images.get(&(level, face)).is_some_and(|it| it.is_like(first));
        (1..first.faces()).all(agrees).then_some(first)
    }

    /// The image that has a layer of a level, or all of them. A cube's faces are its layers.
    pub fn describe_layer(&self, level: usize, layer: Option<usize>) -> Option<Description> {
        match layer {
            Some(face) if self.target == TextureTarget::Cube => {
                self.images.get(&(level, face)).copied()
            }
            _ => self.describe_level(level),
        }
    }

    fn find(&mut self, number: usize, face: usize) -> Option<&mut Level> {
        let description = *self.images.get(&(number, face))?;
        let holds =
            |level: &&mut Level| level.number == number && level.description.is_like(description);
        self.levels.iter_mut().find(holds)
    }

    /// The level that holds an image, to be read or changed.
    pub(super) fn level(&mut self, image: ImageTarget) -> Option<&mut Level> {
        self.snapshot = None;
        self.find(image.level, image.face)
    }

    /// Gives an image a description. Its texels are for the caller to write or erase.
    pub(super) fn specify(
        &mut self,
        image: ImageTarget,
        description: Description,
    ) -> Result<&mut Level> {
        let holds =
            |level: &Level, description: Description| level.description.is_like(description);
        if !self.levels.iter().any(|level| level.number == image.level && holds(level, description))
        {
            self.levels.push(Level::new(image.level, description)?);
        }
        self.images.insert((image.level, image.face), description);
        self.levels.retain(|level| {
            let mut faces = self.images.range((level.number, 0)..(level.number + 1, 0));
            faces.any(|(_, &description)| holds(level, description))
        });
        Ok(self.level(image).expect("it has just been made"))
    }

    /// Replaces all its images with a chain of blank ones, which can never be specified again.
    pub(super) fn make_immutable(&mut self, base: Description, count: usize) -> Result {
        self.levels = (0..count).map(|i| Level::new(i, base.halved(i))).collect::<Result<_>>()?;
        let all = (0..count).flat_map(|level| (0..base.faces()).map(move |face| (level, face)));
        self.images = all.map(|(level, face)| ((level, face), base.halved(level))).collect();
        (self.immutable_levels, self.snapshot) = (Some(count), None);
        Ok(())
    }

    /// A layer of an image, as a framebuffer draws on it. A cube's faces are its layers.
    pub fn layer(&mut self, level: usize, layer: usize) -> Option<TiledImage> {
        let face = if self.target == TextureTarget::Cube { layer } else { 0 };
        let threads = self.cpu.threads;
        Some(self.find(level, face)?.layer(layer, threads))
    }

    pub(super) fn level_limits(&self) -> [usize; 2] {
        self.parameters.level_limits(self.immutable_levels)
    }

    /// The base level of a face, and the levels of a full chain that starts there.
    fn chain(&self, face: usize) -> Option<(Description, Range<usize>)> {
        let [base, last] = self.level_limits();
        let description = *self.images.get(&(base, face))?;
        let steps = if self.target.has_mipmaps() { description.halvings()? } else { 0 };
        description
            .halvings()
            .map(|_| (description, base..last.min(LEVELS - 1).clamp(base, base + steps) + 1))
    }

    /// Makes the levels of one face, or of all, from the base level.
    pub(super) fn generate_mipmaps(&mut self, face: Option<usize>) -> Result {
        let [base, _] = self.level_limits();
        require(
            self.target != TextureTarget::Cube
                || face.is_some()
                || self.describe_level(base).is_some(),
            "a cube must have six faces of one size and format",
        )?;
        let cpu = self.cpu;
        for face in face.map_or(0..faces(self.target), |face| face..face + 1) {
            let Some((description, chain)) = self.chain(face) else { continue };
            require(
                !description.format.stored.class.is_integer(),
                "integers cannot be filtered, so their mipmaps cannot be generated",
            )?;
            let first = ImageTarget { level: base, ..ImageTarget::base(self.target, face) };
            let mut larger = self.level(first).expect("it is specified").image(cpu.threads).clone();
            for level in chain.skip(1) {
                let smaller = description.halved(level - base);
                larger = self
                    .specify(ImageTarget { level, ..first }, smaller)?
                    .downsample(face, &larger, cpu)?;
            }
        }
        Ok(())
    }

    /// The texture as its own parameters have it sampled.
    pub fn snapshot(&mut self) -> Complete<Arc<Texture>> {
        self.snapshot_with(self.parameters.sampler)
    }

    pub(super) fn snapshot_with(&mut self, sampler: Sampler) -> Complete<Arc<Texture>> {
        let is_stale = self.levels.iter().any(Level::is_behind)
            || self.buffer.as_ref().is_some_and(BufferTexture::is_behind);
        // A snapshot that is kept would make its images be copied before they are written.
        self.snapshot.take_if(|(known, _)| is_stale || *known != sampler);
        if self.snapshot.is_none() {
            self.snapshot = Some((sampler, self.take_snapshot(sampler).map(Arc::new)));
        }
        self.snapshot.as_ref().expect("it has just been taken").1.clone()
    }

    /// The levels from the base up for as long as they are consistent.
    fn consistent_levels(&mut self, sampler: &Sampler) -> Complete<(Description, Vec<Arc<Image>>)> {
        const NO_MIPMAPS: &str = "its GL_TEXTURE_MIN_FILTER needs a full set of mipmaps, which it \
            lacks. Set that to GL_LINEAR, or load it with gluBuild2DMipmaps";
        let (description, chain) = self.chain(0).ok_or("it has no image at its base level")?;
        let (base, threads) = (chain.start, self.cpu.threads);
        let is_consistent = |&level: &usize| {
            self.describe_level(level)
                .is_some_and(|it| it.is_like(description.halved(level - base)))
        };
        let count = chain.clone().take_while(is_consistent).count();
        let is_filtered = !self.target.is_multisample();
        let is_mipmapped = is_filtered && sampler.min_filter.between_levels().is_some();
        let is_linear = [sampler.mag_filter, sampler.min_filter.within_level()]
            != [Filter::Nearest; 2]
            || sampler.min_filter.between_levels() == Some(Filter::Linear);
        if is_mipmapped && self.level_limits()[1] < base {
            return Err("GL_TEXTURE_MAX_LEVEL is below GL_TEXTURE_BASE_LEVEL");
        } else if count == 0 {
            return Err("the six faces of a cube must have one size and format");
        } else if is_mipmapped && count < chain.len() {
            return Err(NO_MIPMAPS);
        } else if is_filtered && is_linear && description.format.stored.class.is_integer() {
            return Err("it holds integers, so both its filters must be GL_NEAREST");
        }
        let image = |level| Some(self.find(level, 0)?.image(threads).clone());
        Ok((description, chain.take(count).filter_map(image).collect()))
    }

    fn take_snapshot(&mut self, sampler: Sampler) -> Complete<Texture> {
        let (description, images) = match &mut self.buffer {
            Some(buffer) => (buffer.describe(), vec![buffer.image(self.cpu)?]),
            None => self.consistent_levels(&sampler)?,
        };
        Ok(Texture::new(self.target, images, description.borders(), sampler))
    }
}
