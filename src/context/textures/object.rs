//! A texture object: its images, and the snapshot of them that draws take (§3.8.10).

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{ImageTarget, InternalFormat, LEVELS, Parameters};
use crate::context::framebuffer::Storage;
use crate::gl::{Result, require};
use crate::pipeline::texture::{Texture, TextureTarget, Wrap};
use crate::pixels::{Image, Samples, pack_color, pack_depth};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Description {
    pub format: InternalFormat,
    /// With the border.
    pub size: [usize; 3],
    /// The texels of border on each side, along each axis.
    pub border: [usize; 3],
}

impl Description {
    pub fn inner_size(self) -> [usize; 3] {
        [0, 1, 2].map(|axis| self.size[axis] - 2 * self.border[axis])
    }

    /// That of the level so many steps smaller.
    fn halved(self, steps: usize) -> Self {
        let inner = self.inner_size();
        Self {
            size: [0, 1, 2].map(|axis| (inner[axis] >> steps).max(1) + 2 * self.border[axis]),
            ..self
        }
    }
}

struct Level {
    description: Description,
    image: Arc<Image>,
    /// The layers that framebuffers draw into. They are copied back when the image is next needed.
    attached: Vec<(usize, Storage)>,
}

impl Level {
    /// Returns whether the image has changed.
    fn catch_up(&mut self) -> bool {
        let mut changed = false;
        for (layer, storage) in self.attached.iter().filter(|(_, storage)| storage.take_changed()) {
            let is_copied = Arc::strong_count(&self.image) > 1;
            if is_copied && !crate::gl::room_for_deferred(size_of_val(self.image.words())) {
                continue;
            }
            let [x, y, z] = self.description.border;
            storage.save(Arc::make_mut(&mut self.image), [x, y, z + layer]);
            changed = true;
        }
        changed
    }
}

/// The error says why the texture is not complete.
type Complete<T> = std::result::Result<T, &'static str>;

type Snapshot = Complete<Arc<Texture>>;

pub(crate) struct TextureObject {
    pub shape: TextureTarget,
    pub(super) parameters: Parameters,
    /// By level and face.
    levels: BTreeMap<(usize, usize), Level>,
    snapshot: Option<Snapshot>,
    /// Whether any level has ever been attached to a framebuffer.
    drawn_on: bool,
}

impl TextureObject {
    pub fn new(shape: TextureTarget) -> Self {
        Self {
            shape,
            parameters: Parameters::new(shape),
            levels: BTreeMap::new(),
            snapshot: None,
            drawn_on: false,
        }
    }

    pub(super) fn set_parameters(&mut self, parameters: Parameters) {
        if std::mem::replace(&mut self.parameters, parameters) != parameters {
            self.snapshot = None;
        }
    }

    /// The memory that its images take.
    pub fn bytes(&self) -> usize {
        self.levels.values().map(|level| size_of_val(level.image.words())).sum()
    }

    pub fn has_images(&self) -> bool {
        !self.levels.is_empty()
    }

    fn faces(&self) -> std::ops::Range<usize> {
        0..if self.shape == TextureTarget::Cube { 6 } else { 1 }
    }

    pub fn describe(&self, target: ImageTarget) -> Option<Description> {
        self.levels.get(&(target.level, target.face)).map(|level| level.description)
    }

    fn catch_up(&mut self) {
        if !self.drawn_on {
            return;
        }
        for level in self.levels.values_mut() {
            if level.catch_up() {
                self.snapshot = None;
            }
        }
    }

    pub fn image(&mut self, target: ImageTarget) -> Option<&Arc<Image>> {
        self.catch_up();
        self.levels.get(&(target.level, target.face)).map(|level| &level.image)
    }

    /// The image is copied if a draw still holds it. Framebuffers must look for it afresh.
    pub fn image_mut(&mut self, target: ImageTarget) -> Result<Option<&mut Image>> {
        self.catch_up();
        self.snapshot = None;
        let Some(level) = self.levels.get_mut(&(target.level, target.face)) else {
            return Ok(None);
        };
        level.attached.clear();
        if Arc::get_mut(&mut level.image).is_none() {
            level.image = Arc::new(level.image.try_clone()?);
        }
        Ok(Arc::get_mut(&mut level.image))
    }

    /// Whether a queued draw may hold its images.
    pub fn is_in_use(&self) -> bool {
        self.drawn_on || self.levels.values().any(|level| Arc::strong_count(&level.image) > 1)
    }

    pub fn set_image(&mut self, target: ImageTarget, description: Description, image: Image) {
        self.snapshot = None;
        self.levels.insert(
            (target.level, target.face),
            Level { description, image: Arc::new(image), attached: Vec::new() },
        );
    }

    /// A layer of an image, as a framebuffer draws into it.
    pub fn storage(&mut self, target: ImageTarget, layer: usize) -> Option<Storage> {
        let level = self.levels.get_mut(&(target.level, target.face))?;
        if let Some((_, storage)) = level.attached.iter().find(|(known, _)| *known == layer) {
            return Some(storage.clone());
        }
        let (Description { format, border: [x, y, z], .. }, [width, height, _]) =
            (level.description, level.description.inner_size());
        let storage = Storage::new(format, [width, height], Samples::One);
        storage.load(&level.image, [x, y, z + layer]);
        level.attached.push((layer, storage.clone()));
        self.drawn_on = true;
        Some(storage)
    }

    /// The base level, and how many levels follow it in a full chain.
    fn base(&self, face: usize) -> Option<(usize, Description, usize)> {
        let Parameters { base_level: base, max_level, .. } = self.parameters;
        let description = self.levels.get(&(base, face))?.description;
        let size = description.inner_size();
        let longest = size.into_iter().max().filter(|_| !size.contains(&0))?;
        let allowed = max_level.min(LEVELS - 1).saturating_sub(base);
        Some((base, description, allowed.min(longest.ilog2() as usize)))
    }

    /// Makes the levels of one face, or of all, from the base level.
    pub fn generate_mipmaps(&mut self, face: Option<usize>) -> Result {
        self.catch_up();
        let described = |face| self.base(face).map(|(_, description, _)| description);
        let faces = face.map_or(self.faces(), |face| face..face + 1);
        let is_whole = faces.clone().all(|face| described(face) == described(faces.start));
        require(
            self.shape != TextureTarget::Cube || is_whole && described(faces.start).is_some(),
            "a cube must have six faces of one size and format",
        )?;
        for face in faces {
            let Some((base, description, steps)) = self.base(face) else { continue };
            let InternalFormat { channels, srgb, .. } = description.format;
            for step in 1..=steps {
                let (level, smaller) = (base + step, description.halved(step));
                let larger = &self.levels[&(level - 1, face)].image;
                let image = larger.scaled(smaller.size, channels, srgb)?;
                let target = ImageTarget { shape: self.shape, face, level, proxy: false };
                self.set_image(target, smaller, image);
            }
        }
        Ok(())
    }

    pub fn snapshot(&mut self) -> Snapshot {
        self.catch_up();
        if self.snapshot.is_none() {
            let images =
                self.levels.values_mut().filter_map(|level| Arc::get_mut(&mut level.image));
            images.for_each(Image::close_seams);
            self.snapshot = Some(self.take_snapshot().map(Arc::new));
        }
        self.snapshot.clone().expect("it has just been taken")
    }

    /// The image of a level, with a cube's faces as its layers. Each face must be as `wanted` says.
    fn level_like(
        &self,
        level: usize,
        wanted: Description,
        why: &'static str,
    ) -> Complete<Arc<Image>> {
        let essence =
            |Description { format, size, border }| (format.channels, format.srgb, size, border);
        let face = |face| match self.levels.get(&(level, face)) {
            Some(found) if essence(found.description) == essence(wanted) => Ok(&found.image),
            _ => Err(why),
        };
        if self.shape != TextureTarget::Cube {
            return face(0).cloned();
        }
        let faces = self.faces().map(face).collect::<Complete<Vec<_>>>()?;
        stack(&faces).map_err(|_| "there is no memory for it")
    }

    fn take_snapshot(&self) -> Complete<Texture> {
        const UNLIKE_FACES: &str = "the six faces of a cube must have one size and format";
        const NO_MIPMAPS: &str = "its GL_TEXTURE_MIN_FILTER needs a full set of mipmaps, which it \
            lacks. Set that to GL_LINEAR, or load it with gluBuild2DMipmaps";
        let (base, description, steps) = self.base(0).ok_or("it has no image at its base level")?;
        let InternalFormat { channels, srgb, .. } = description.format;
        let mut sampler = self.parameters.sampler;
        let mipmapped = sampler.min_filter.between_levels().is_some();
        if mipmapped && self.parameters.max_level < base {
            return Err("GL_TEXTURE_MAX_LEVEL is below GL_TEXTURE_BASE_LEVEL");
        }
        let image = |step: usize| match step {
            0 => self.level_like(base, description, UNLIKE_FACES),
            _ => self.level_like(base + step, description.halved(step), NO_MIPMAPS),
        };
        let last_step = if mipmapped { steps } else { 0 };
        if self.shape == TextureTarget::D1 {
            sampler.wrap[1] = Wrap::ClampToEdge;
        }
        let color = sampler.border_color;
        Ok(Texture {
            shape: self.shape,
            images: (0..=last_step).map(image).collect::<Complete<_>>()?,
            border: description.border,
            channels,
            srgb,
            border_texel: if channels.has_depth() {
                pack_depth(color[0].into())
            } else {
                channels.keep(pack_color(color))
            },
            sampler,
        })
    }
}

/// One image with these as its layers.
fn stack(layers: &[&Arc<Image>]) -> Result<Arc<Image>> {
    let [width, height, _] = layers[0].size();
    let mut image = Image::new([width, height, layers.len()])?;
    image.rows_mut().for_each(|([y, z], row)| row.copy_from_slice(layers[z].row(y, 0)));
    Ok(Arc::new(image))
}
