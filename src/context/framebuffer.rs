//! The framebuffer as a whole: its size, clearing it, and reading it back (§4.2, §4.3).

use parking_lot::MutexGuard;

use super::{Context, Dirty, Error, Result, check, clamp_color};
use crate::gl::constants::*;
use crate::pixels::{
    ALPHA_BITS, Format, Layout, PixelStore, Plane, Rect, Scalar, pack_color, pack_depth,
};
use crate::render::Target;

/// The buffers that a window system asks for.
#[derive(Clone, Copy, Debug, Default)]
#[allow(dead_code)]
pub(crate) struct Visual {
    pub alpha: bool,
    /// Without one, the depth buffer comes into being when the program first clears it.
    pub depth: bool,
    pub double: bool,
    pub stencil: bool,
    pub accum: bool,
    /// Four samples a pixel.
    pub multisample: bool,
    /// Colour-index mode, with 256 colours.
    pub indexed: bool,
}

pub(super) struct Framebuffer {
    pub visual: Visual,
    pub bounds: Rect,
    pub target: Target,
    pub surface: Option<super::Surface>,
    pub clear_color: [f32; 4],
    pub clear_depth: f64,
    pub pack: PixelStore,
    pub unpack: PixelStore,
    /// Whether anything was drawn or cleared since `take_drawn`.
    pub drawn: bool,
}

impl Framebuffer {
    pub fn new(visual: Visual) -> Self {
        let (target, (bounds, pack, unpack)) = (Target::new(0, 0, 0), Default::default());
        Self {
            visual,
            bounds,
            target,
            surface: None,
            clear_color: [0.0; 4],
            clear_depth: 1.0,
            pack,
            unpack,
            drawn: false,
        }
    }

    pub fn forced_bits(&self) -> u32 {
        if self.visual.alpha { 0 } else { ALPHA_BITS }
    }
}

impl Context {
    /// Gives the context new, empty buffers. The first size also sets the viewport and scissor box.
    pub fn resize(&mut self, [width, height]: [usize; 2]) {
        if self.in_primitive {
            let result = self.run_end();
            self.report(result);
        }
        let bounds = Rect::new(0, 0, width as i32, height as i32);
        if self.framebuffer.bounds.is_empty() {
            (self.raster.geometry.viewport, self.fragments.scissor) = (bounds, bounds);
        }
        if std::mem::replace(&mut self.framebuffer.bounds, bounds) != bounds {
            self.framebuffer.target = Target::new(width, height, self.framebuffer.forced_bits());
            self.renderer.set_target(self.framebuffer.target.clone());
            self.dirty |= Dirty::STATE;
        }
    }

    /// The colour buffer, with all drawing finished.
    pub fn color_plane(&mut self) -> Result<MutexGuard<'_, Plane>> {
        self.outside_primitive()?;
        self.renderer.flush();
        Ok(self.framebuffer.target.color.lock())
    }

    /// The depth buffer, with all drawing finished.
    pub fn depth_plane(&mut self) -> Result<MutexGuard<'_, Plane>> {
        drop(self.color_plane()?);
        self.framebuffer
            .visual
            .depth
            .then(|| self.framebuffer.target.depth.lock())
            .ok_or(Error::InvalidOperation)
    }

    /// Whether anything was drawn or cleared since this was last asked.
    pub fn take_drawn(&mut self) -> bool {
        !self.in_primitive && std::mem::take(&mut self.framebuffer.drawn)
    }

    /// The pixels that drawing and clearing may change.
    pub(super) fn writable_bounds(&self) -> Rect {
        let bounds = self.framebuffer.bounds;
        if self.enabled.has(GL_SCISSOR_TEST) {
            bounds.intersect(self.fragments.scissor)
        } else {
            bounds
        }
    }

    pub fn clear(&mut self, buffers: u32) -> Result {
        const ALL: u32 =
            GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
        self.command(Dirty::STATE, move |gl| {
            check(buffers & !ALL == 0)?;
            gl.renderer.flush();
            let (bounds, framebuffer) = (gl.writable_bounds(), &mut gl.framebuffer);
            framebuffer.drawn = true;
            if buffers & GL_COLOR_BUFFER_BIT != 0 {
                let color = pack_color(framebuffer.clear_color) | framebuffer.forced_bits();
                framebuffer.target.color.lock().fill(bounds, color, !gl.fragments.masked_bits());
            }
            if buffers & GL_DEPTH_BUFFER_BIT != 0 && gl.fragments.depth.write {
                framebuffer.visual.depth = true;
                framebuffer.target.depth.lock().fill(
                    bounds,
                    pack_depth(framebuffer.clear_depth),
                    !0,
                );
            }
            Ok(())
        })
    }

    pub fn clear_color(&mut self, color: [f32; 4]) -> Result {
        self.set(move |gl| gl.framebuffer.clear_color = clamp_color(color))
    }

    pub fn clear_depth(&mut self, depth: f64) -> Result {
        self.set(move |gl| gl.framebuffer.clear_depth = depth.clamp(0.0, 1.0))
    }

    pub fn pixel_store(&mut self, name: u32, value: i32) -> Result {
        self.outside_primitive()?;
        let store = match name {
            GL_UNPACK_SWAP_BYTES..=GL_UNPACK_ALIGNMENT => &mut self.framebuffer.unpack,
            GL_PACK_SWAP_BYTES..=GL_PACK_ALIGNMENT => &mut self.framebuffer.pack,
            _ => return Err(Error::InvalidEnum),
        };
        let count = check(value >= 0).map(|()| value);
        match name {
            GL_UNPACK_SWAP_BYTES | GL_PACK_SWAP_BYTES => store.swap_bytes = value != 0,
            GL_UNPACK_LSB_FIRST | GL_PACK_LSB_FIRST => store.lsb_first = value != 0,
            GL_UNPACK_ROW_LENGTH | GL_PACK_ROW_LENGTH => store.row_length = count?,
            GL_UNPACK_SKIP_ROWS | GL_PACK_SKIP_ROWS => store.skip_rows = count?,
            GL_UNPACK_SKIP_PIXELS | GL_PACK_SKIP_PIXELS => store.skip_pixels = count?,
            _ => store.alignment = check(matches!(value, 1 | 2 | 4 | 8)).map(|()| value)?,
        }
        Ok(())
    }

    pub fn unpack_store(&self) -> PixelStore {
        self.framebuffer.unpack
    }

    /// The layout of a rectangle that the program will receive (`pack`) or has supplied.
    pub fn layout(
        &self,
        [width, height]: [i32; 2],
        format: Format,
        scalar: Scalar,
        pack: bool,
    ) -> Result<Layout> {
        check(width >= 0 && height >= 0)?;
        if scalar == Scalar::F64 || (format == Format::Depth && !pack) {
            return Err(Error::InvalidEnum);
        }
        let store = if pack { self.framebuffer.pack } else { self.framebuffer.unpack };
        let layout = Layout { size: [width as usize, height as usize], format, scalar, store };
        check(isize::try_from(layout.extent()).is_ok()).map(|()| layout)
    }

    /// Pixels outside the framebuffer are left as they were.
    pub fn read_pixels(&mut self, [x, y]: [i32; 2], layout: &Layout, bytes: &mut [u8]) -> Result {
        let plane =
            if layout.format == Format::Depth { self.depth_plane()? } else { self.color_plane()? };
        let rect =
            Rect::new(x, y, layout.size[0] as i32, layout.size[1] as i32).intersect(plane.bounds());
        let mut pixels = vec![0; rect.width()];
        for row in (rect.y0..rect.y1).filter(|_| !rect.is_empty()) {
            plane.read_row(rect.x0 as usize, row as usize, &mut pixels);
            layout.pack_row(&pixels, (rect.x0 - x) as usize, (row - y) as usize, bytes);
        }
        Ok(())
    }
}
