//! The buffers of a window, which a window system owns and contexts draw into.

use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard};

use super::picture::Presentation;
use super::{Storage, View};
use crate::config::{Config, MAX_SUPERSAMPLE, Overrides};
use crate::context::InternalFormat;
use crate::gl::constants::*;
use crate::pixels::{ALPHA_BITS, Channels, Plane, Samples, pack_color};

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
    pub alpha: bool,
    pub depth: bool,
    /// Whether a depth buffer that was not asked for comes into being when the program first clears it.
    pub depth_on_demand: bool,
    pub double: bool,
    pub stencil: bool,
    pub accum: bool,
    /// Four samples a pixel.
    pub multisample: bool,
    /// Colour-index mode, with 256 colours.
    pub indexed: bool,
}

pub(super) struct Buffers {
    front: Storage,
    back: Storage,
    depth_stencil: Storage,
    pub has_depth: bool,
    /// A swap exchanges the two buffers, but programs count on the back keeping its picture. So that
    /// is copied from the front before it is used, unless a clear comes first, as it nearly always does.
    pub back_is_stale: bool,
    /// In rows, once it is used.
    pub accumulation: Vec<[i16; 4]>,
    pub drawn: bool,
    /// How many times `glClear` has cleared a colour buffer.
    pub clears: u64,
    presentation: Presentation,
    /// The picture on show, where that is not the front buffer itself.
    resolved: Option<Plane>,
}

impl Buffers {
    fn new(visual: Visual, size: [usize; 2], presentation: Presentation) -> Self {
        let samples = match presentation.quality.supersample {
            _ if visual.indexed || presentation.view.is_some() => Samples::One,
            side @ 2.. => Samples::Super(side.min(MAX_SUPERSAMPLE)),
            _ if visual.multisample => Samples::Multi,
            _ => Samples::One,
        };
        let storage = |name, channels| {
            Storage::new(InternalFormat { name, channels, srgb: false }, size, samples)
        };
        let color = || {
            if visual.alpha {
                storage(GL_RGBA8, Channels::Rgba)
            } else {
                storage(GL_RGB8, Channels::Rgb)
            }
        };
        Self {
            front: color(),
            back: color(),
            depth_stencil: storage(GL_DEPTH24_STENCIL8, Channels::DepthStencil),
            has_depth: visual.depth,
            back_is_stale: false,
            accumulation: Vec::new(),
            drawn: false,
            clears: 0,
            presentation,
            resolved: None,
        }
    }

    fn refresh_back(&mut self) {
        if std::mem::take(&mut self.back_is_stale) {
            let front = self.front.main.lock();
            self.back.main.lock().copy_pixels(&front);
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
        let Config { cpu, overrides: Overrides { quality, view, .. }, .. } = *config;
        let greys = || (0..256).map(|index| (index * 0x01_0101) | ALPHA_BITS).collect();
        let presentation = Presentation { cpu, quality, view, palette: visual.indexed.then(greys) };
        Self { visual, buffers: Arc::new(Mutex::new(Buffers::new(visual, size, presentation))) }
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
                ..Buffers::new(self.visual, size, buffers.presentation.clone())
            };
        }
    }

    /// Looks at the picture on show: the front buffer, with samples and colour indices resolved.
    /// Drawing is in it once its context has finished.
    pub fn with_front<T>(&self, look: impl FnOnce(&Plane) -> T) -> T {
        let mut buffers = self.lock();
        let Storage { size, samples, main, .. } = buffers.front.clone();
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
        let mut row = vec![0; colors.len()];
        self.with_front(|plane| plane.read_row(0, y, &mut row));
        colors.iter_mut().zip(row).for_each(|(to, pixel)| *to = crate::pixels::unpack_color(pixel));
    }

    /// A row of 24-bit depths, from the first sample.
    pub fn read_depth_row(&self, y: usize, depths: &mut [u32]) {
        self.lock().depth_stencil.main.lock().read_row(0, y, depths);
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
            buffers.front.main.lock().swap_pixels(&mut buffers.back.main.lock());
        }
    }

    /// Its buffers, with the front and the back colour buffer as asked for.
    pub(super) fn view(&self, [front, back]: [bool; 2]) -> View {
        let mut buffers = self.lock();
        if front || back {
            buffers.refresh_back();
        }
        let colors = [(front, &buffers.front), (back, &buffers.back)];
        View {
            size: buffers.front.size,
            samples: buffers.front.samples,
            colors: colors
                .into_iter()
                .filter(|(wanted, _)| *wanted)
                .map(|(_, storage)| storage.clone())
                .collect(),
            depth: buffers.has_depth.then(|| buffers.depth_stencil.main.clone()),
            stencil: self.visual.stencil.then(|| buffers.depth_stencil.stencil.clone()),
        }
    }
}
