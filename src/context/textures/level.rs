//! The texels of one mipmap level, and the tiled copies of them that framebuffers draw on.
//!
//! Sampling wants rows and drawing wants tiles. A layer that is drawn on frame after frame keeps its
//! tiles, and so costs one copy, out of the tiles, when it is next sampled. Many are drawn on only
//! once, so the first time that copy is made, the tiles go.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::description::Description;
use crate::config::Cpu;
use crate::gl::constants::*;
use crate::gl::{Result, allocate, room_for_deferred};
use crate::pixels::*;

/// The faces of a cube are layers of one image, as they are sampled, and so are a pixel's samples.
pub(super) struct Level {
    pub number: usize,
    pub description: Description,
    image: Arc<Image>,
    /// The blocks of a compressed image, of which `image` is the decoding.
    blocks: Vec<u8>,
    /// The layers that framebuffers draw on.
    attached: BTreeMap<usize, TiledImage>,
    /// Whether `image` has never been written, and so has cost no memory and need not be loaded.
    is_untouched: bool,
    /// Whether what has been drawn on it has been brought into `image` before.
    has_caught_up: bool,
}

impl Level {
    pub fn new(number: usize, description: Description) -> Result<Self> {
        let Description { format, size: [width, height, depth], .. } = description;
        let size = [width, height, depth * description.faces() * description.samples().count()];
        Ok(Self {
            number,
            description,
            image: Arc::new(Image::with_format(size, format.stored)?),
            blocks: allocate(format.compression.map_or(0, |kind| kind.bytes(size)))?,
            attached: BTreeMap::new(),
            is_untouched: true,
            has_caught_up: false,
        })
    }

    pub fn bytes(&self) -> usize {
        size_of_val(self.image.words()) + self.blocks.len()
    }

    /// Whether a queued draw may sample it or draw on it.
    pub fn is_in_use(&self) -> bool {
        !self.attached.is_empty() || Arc::strong_count(&self.image) > 1
    }

    /// Whether anything has been drawn on it since `catch_up`.
    pub fn is_behind(&self) -> bool {
        self.attached.values().any(TiledImage::is_changed)
    }

    /// The image, to be written. A draw that still holds it keeps the old one.
    fn own_image(&mut self, keeps_texels: bool, threads: usize) -> Result<&mut Image> {
        let (size, format) = (self.image.size(), self.image.format());
        if Arc::get_mut(&mut self.image).is_none() {
            let fresh = || Image::with_format(size, format);
            self.image = Arc::new(if keeps_texels { self.image.try_clone()? } else { fresh()? });
        }
        let image = Arc::get_mut(&mut self.image).expect("it has just been made unique");
        if std::mem::take(&mut self.is_untouched) && keeps_texels && format.blank() != [0; 4] {
            image.blank(Region::whole(size), threads);
        }
        Ok(image)
    }

    /// Brings into the image what has been drawn on its layers.
    fn catch_up(&mut self, threads: usize) {
        if !self.is_behind() && !self.is_untouched {
            return;
        }
        let description = self.description;
        let changed = self.attached.iter().filter(|(_, tiled)| tiled.take_changed());
        let changed: Vec<_> = changed.map(|(&layer, tiled)| (layer, tiled.clone())).collect();
        let keeps_texels = changed.len() < description.layers().1 || description.border > 0;
        let Ok(image) = self.own_image(keeps_texels, threads) else {
            // No command is left to fail, so the loss is reported as that of deferred work.
            room_for_deferred(usize::MAX);
            return;
        };
        let has_news = !changed.is_empty();
        for (layer, tiled) in changed {
            tiled.save(image, description.corner_of(layer), threads);
        }
        if has_news && !std::mem::replace(&mut self.has_caught_up, true) {
            self.attached.retain(|_, tiled| tiled.is_shared());
        }
    }

    /// The image as it now stands.
    pub fn image(&mut self, threads: usize) -> &Arc<Image> {
        self.catch_up(threads);
        if let Some(image) = Arc::get_mut(&mut self.image) {
            image.close_seams();
        }
        &self.image
    }

    /// A layer, as a framebuffer draws on it.
    pub fn layer(&mut self, layer: usize, threads: usize) -> TiledImage {
        let description = self.description;
        let load = || {
            let (format, (size, _)) = (description.format.stored, description.layers());
            let tiled = TiledImage::filled(format, size, description.samples(), format.blank());
            if !self.is_untouched {
                tiled.load(&self.image, description.corner_of(layer), threads);
            }
            tiled
        };
        self.attached.entry(layer).or_insert_with(load).clone()
    }

    /// Gets ready for a region to be written, with no regard to what it holds unless it `is_read`.
    /// Framebuffers must then look for its layers afresh.
    fn open(&mut self, region: Region, is_read: bool, threads: usize) -> Result<&mut Image> {
        let keeps_texels = is_read || region.size != self.image.size();
        if keeps_texels {
            self.catch_up(threads);
        }
        let description = self.description;
        self.attached.retain(|&layer, _| {
            keeps_texels && !region.range(2).contains(&description.corner_of(layer)[2])
        });
        self.own_image(keeps_texels, threads)
    }

    /// Has `write` change a region, and rounds the result to what the internal format can hold.
    pub fn edit(
        &mut self,
        region: Region,
        is_read: bool,
        Cpu { threads, isa }: Cpu,
        write: impl FnOnce(&mut Image),
    ) -> Result {
        let format = self.description.format;
        let image = self.open(region, is_read, threads)?;
        write(image);
        if format.name == GL_RGB9_E5 {
            image.for_rows(region, threads, |_, row| {
                let mut colors = format.stored.colors_of(isa, row);
                for color @ &mut [r, g, b, _] in &mut colors {
                    color[..3]
                        .copy_from_slice(&from_shared_exponent(to_shared_exponent([r, g, b])));
                }
                format.stored.store_row(isa, &colors, row);
            });
        }
        if let (Some(compression), Some(image)) =
            (format.compression, Arc::get_mut(&mut self.image))
        {
            compression.compress(image, region, &mut self.blocks);
            compression.decompress(&self.blocks, region, image, threads);
        }
        Ok(())
    }

    /// Makes a face from the level before. Returns what the next level is to be made from, which
    /// has not been compressed, so that errors do not build up along the chain.
    pub fn downsample(&mut self, face: usize, larger: &Image, cpu: Cpu) -> Result<Arc<Image>> {
        let (region, Cpu { threads, isa }) = (self.description.whole(face), cpu);
        if self.description.format.compression.is_none() {
            self.edit(region, false, cpu, |image| image.downsample(region, larger, threads, isa))?;
            return Ok(self.image(threads).clone());
        }
        let mut exact = Image::with_format(self.image.size(), self.image.format())?;
        exact.downsample(region, larger, threads, isa);
        let copy =
            |[y, z]: [usize; 2], row: &mut [u32]| row.copy_from_slice(exact.row(y, face + z));
        self.edit(region, false, cpu, |image| image.for_rows(region, threads, copy))?;
        Ok(Arc::new(exact))
    }

    /// Makes a face as it is when it has been given no pixels.
    pub fn erase(&mut self, face: usize, cpu: Cpu) -> Result {
        let region = self.description.whole(face);
        if self.is_untouched && self.attached.is_empty() {
            Ok(())
        } else if self.description.faces() == 1 {
            Self::new(self.number, self.description).map(|fresh| *self = fresh)
        } else {
            self.edit(region, false, cpu, |image| image.blank(region, cpu.threads))
        }
    }

    /// Replaces the blocks of a region of a compressed image.
    pub fn write_blocks(&mut self, region: Region, blocks: &[u8], threads: usize) -> Result {
        let size = self.open(region, false, threads)?.size();
        let compression = self.description.format.compression;
        if let (Some(compression), Some(image)) = (compression, Arc::get_mut(&mut self.image)) {
            let mut rest = blocks;
            for row in compression.block_rows(size, region) {
                let given;
                (given, rest) = rest.split_at(row.len());
                self.blocks[row].copy_from_slice(given);
            }
            compression.decompress(&self.blocks, region, image, threads);
        }
        Ok(())
    }

    /// The blocks of a face of a compressed image.
    pub fn blocks(&self, face: usize) -> &[u8] {
        let length = self.blocks.len() / self.description.faces();
        &self.blocks[face * length..][..length]
    }
}
