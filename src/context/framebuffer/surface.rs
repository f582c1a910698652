//! The buffers of a window, which a window system owns and contexts draw into.

use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard};

use super::buffers::{ChosenBuffers, ColorBuffer};
use super::picture::Presentation;
use super::recording::Recordings;
use crate::config::{Config, MAX_SUPERSAMPLE, Overrides};
use crate::pixels::*;

/// The components of a surface's colour buffers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum ColorPrecision {
    #[default]
    Unorm8,
    Unorm16,
    Float32,
}

/// The buffers that a window system asks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Visual {
    pub color: ColorPrecision,
    pub alpha: bool,
    pub depth: bool,
    /// Whether a depth buffer that was not asked for comes into being when the program first clears
    /// it.
    pub depth_on_demand: bool,
    pub double: bool,
    pub stencil: bool,
    pub accum: bool,
    /// Four samples a pixel.
    pub multisample: bool,
    /// Colour-index mode, with 256 colours.
    pub indexed: bool,
}

impl Visual {
    /// With `srgb`, 8-bit colours are encoded while `GL_FRAMEBUFFER_SRGB` is enabled.
    pub(super) fn color_format(self, srgb: bool) -> Format {
        let channels = if self.alpha { Channels::Rgba } else { Channels::Rgb };
        match self.color {
            ColorPrecision::Unorm8 => {
                Format { channels, srgb: srgb && !self.indexed, ..Format::RGBA8 }
            }
            ColorPrecision::Unorm16 => Format::new(Packing::Rgba16, Class::Unorm, channels),
            ColorPrecision::Float32 => Format { channels, ..Format::RGBA32F },
        }
    }
}

/// A colour buffer of a surface.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Front,
    Back,
}

pub(super) struct Buffers {
    front: TiledImage,
    back: TiledImage,
    depth_stencil: TiledImage,
    pub has_depth: bool,
    /// A swap exchanges the two buffers, but programs count on the back keeping its picture. So
    /// that is copied from the front before it is used, unless a clear comes first, as it nearly
    /// always does.
    pub back_is_stale: bool,
    /// In rows, once it is used.
    pub accumulation: Vec<[i16; 4]>,
    pub drawn: bool,
    /// How many times `glClear` has cleared a colour buffer.
    pub clears: u64,
    presentation: Presentation,
    /// The picture on show, where that is not the front buffer itself.
    resolved: Option<Plane>,
    pub recordings: Recordings,
}

impl Buffers {
    fn new(visual: Visual, format: Format, size: [usize; 2], presentation: Presentation) -> Self {
        let samples = match presentation.quality.supersample {
            _ if visual.indexed || presentation.view.is_some() => Samples::One,
            side @ 2.. if format.is_unorm8() => Samples::Super(side.min(MAX_SUPERSAMPLE)),
            _ if visual.multisample => Samples::Multi,
            _ => Samples::One,
        };
        let image = |format| TiledImage::new(format, size, samples);
        Self {
            front: image(format),
            back: image(format),
            depth_stencil: image(Format::DEPTH24_STENCIL8),
            has_depth: visual.depth,
            back_is_stale: false,
            accumulation: Vec::new(),
            drawn: false,
            clears: 0,
            presentation,
            resolved: None,
            recordings: Recordings::default(),
        }
    }

    fn refresh_back(&mut self) {
        if std::mem::take(&mut self.back_is_stale) {
            for (front, back) in self.front.planes.iter().zip(&*self.back.planes) {
                let front = front.lock();
                back.lock().copy_pixels(&front);
            }
        }
    }
}

/// A handle. Its clones are the same surface.
#[derive(Clone)]
pub(crate) struct Surface {
    visual: Visual,
    buffers: Arc<Mutex<Buffers>>,
}

impl Surface {
    pub fn new(visual: Visual, size: [usize; 2], config: &Config) -> Self {
        let Config { cpu, overrides: Overrides { quality, view, rays, .. }, .. } = *config;
        let greys = || (0..256).map(|index| (index * 0x01_0101) | ALPHA_BITS).collect();
        let presentation =
            Presentation { cpu, quality, view, rays, palette: visual.indexed.then(greys) };
        // As in Mesa, a window can be sRGB without having been asked to.
        let format = visual.color_format(config.gl_version.is_none_or(|version| version >= [2, 0]));
        let buffers = Buffers::new(visual, format, size, presentation);
        Self { visual, buffers: Arc::new(Mutex::new(buffers)) }
    }

    pub(super) fn lock(&self) -> MutexGuard<'_, Buffers> {
        self.buffers.lock()
    }

    pub fn visual(&self) -> Visual {
        self.visual
    }

    pub fn size(&self) -> [usize; 2] {
        self.lock().front.size
    }

    /// Gives the surface new, empty buffers. A context sees them when it is next attached.
    pub fn resize(&self, size: [usize; 2]) {
        let mut buffers = self.lock();
        if size != buffers.front.size {
            *buffers = Buffers {
                has_depth: buffers.has_depth,
                ..Buffers::new(
                    self.visual,
                    buffers.front.format,
                    size,
                    buffers.presentation.clone(),
                )
            };
        }
    }

    /// Looks at the picture on show: the front buffer, traced, and with samples and indices resolved.
    /// Drawing is in it once its context has finished.
    pub fn with_front<T>(&self, look: impl FnOnce(&Plane) -> T) -> T {
        let mut buffers = self.lock();
        let mut front = buffers.front.clone();
        let Buffers { recordings, presentation, .. } = &mut *buffers;
        if let Some(traced) = recordings.traced_front(presentation) {
            front.planes = Arc::new([traced]);
        }
        if !front.format.is_unorm8() {
            let bytes = TiledImage::new(Format::RGBA8, front.size, Samples::One);
            front.resolve_into(&bytes, buffers.presentation.cpu);
            front = bytes;
        }
        let (size, samples, main) = (front.size, front.samples, &front.planes[0]);
        let resolved = buffers.resolved.take();
        if buffers.presentation.is_plain(samples) {
            drop(buffers);
            return look(&main.lock());
        }
        let mut resolved = resolved.unwrap_or_else(|| Plane::new(size[0], size[1], 0));
        buffers.presentation.make_picture(&main.lock(), &mut resolved);
        drop(buffers);
        let result = look(&resolved);
        let mut buffers = self.lock();
        buffers.resolved = (buffers.front.size == size).then_some(resolved);
        result
    }

    /// A row of the front buffer at its own precision, with its samples resolved.
    pub fn read_front_row(&self, y: usize, colors: &mut [[f32; 4]]) {
        let cpu = self.lock().presentation.cpu;
        let front = self.buffers([(0, Side::Front)].into_iter()).reader(Contents::Color, cpu);
        let row = bytemuck::cast_slice_mut(colors.as_flattened_mut());
        front.expect("it has been chosen").read_row_as(Format::RGBA32F, [0, y as i32], row);
    }

    /// A row of 24-bit depths, from the first sample.
    pub fn read_depth_row(&self, y: usize, depths: &mut [u32]) {
        self.lock().depth_stencil.planes[0].lock().read_row(0, y, depths);
    }

    pub fn has_depth(&self) -> bool {
        self.lock().has_depth
    }

    /// How many times `glClear` has cleared a colour buffer since the last change of size.
    pub fn clears(&self) -> u64 {
        self.lock().clears
    }

    /// Whether finished drawing has changed the front buffer since this was last asked.
    pub fn take_drawn(&self) -> bool {
        std::mem::take(&mut self.lock().drawn)
    }

    /// The colour of each index, for a colour-index visual.
    pub fn set_palette(&self, palette: &[[f32; 3]; 256]) {
        self.lock().presentation.palette =
            self.visual.indexed.then(|| palette.map(|[r, g, b]| pack_color([r, g, b, 1.0])).into());
    }

    pub(super) fn swap(&self) {
        let mut buffers = self.lock();
        if self.visual.double && !std::mem::replace(&mut buffers.back_is_stale, true) {
            for (front, back) in buffers.front.planes.iter().zip(&*buffers.back.planes) {
                front.lock().swap_pixels(&mut back.lock());
            }
            buffers.recordings.swap();
        }
    }

    /// Its buffers, with these colour buffers at these locations.
    pub(super) fn buffers(&self, sides: impl Iterator<Item = (usize, Side)>) -> ChosenBuffers {
        let mut buffers = self.lock();
        let color = |(location, side)| {
            buffers.refresh_back();
            let image = if side == Side::Front { &buffers.front } else { &buffers.back };
            ColorBuffer { location, layers: vec![image.clone()] }
        };
        let colors = sides.map(color).collect();
        let image = &buffers.depth_stencil;
        ChosenBuffers {
            size: image.size,
            samples: image.samples,
            colors,
            depth: buffers.has_depth.then(|| image.depth_only()).into_iter().collect(),
            stencil: self.visual.stencil.then(|| image.stencil_only()).into_iter().collect(),
        }
    }
}
