//! `glBlitFramebuffer`.

use std::ops::Range;
use std::sync::Arc;

use glam::Vec4;

use super::reader::Reader;
use super::{DRAW, READ, View};
use crate::config::Cpu;
use crate::context::{Context, Dirty, InternalFormat, Result};
use crate::gl::constants::*;
use crate::gl::{check, require};
use crate::pipeline::render::resolve;
use crate::pipeline::texture::Filter;
use crate::pixels::*;

/// How one axis of the destination maps to the source. Each has the two ends that were given.
#[derive(Clone, Copy)]
struct Axis {
    from: [i32; 2],
    to: [i32; 2],
}

impl Axis {
    /// For each pixel from `start` to `end` whose centre falls in a source of `size`: the pixel, and
    /// where in the source that is.
    fn places(self, start: i32, end: i32, size: usize) -> Vec<(usize, f64)> {
        let [from_start, from_end] = self.from.map(f64::from);
        let [to_start, to_end] = self.to.map(f64::from);
        let (from_length, to_length) = (from_end - from_start, to_end - to_start);
        let place =
            |pixel| from_start + (f64::from(pixel) + 0.5 - to_start) * from_length / to_length;
        let pixels = start.max(self.to[0].min(self.to[1]))..end.min(self.to[0].max(self.to[1]));
        let inside =
            |&(_, at): &(usize, f64)| from_start != from_end && (0.0..size as f64).contains(&at);
        pixels.map(|pixel| (pixel as usize, place(pixel))).filter(inside).collect()
    }

    fn is_unscaled(self) -> bool {
        self.from[0].abs_diff(self.from[1]) == self.to[0].abs_diff(self.to[1])
    }
}

/// One buffer's part in a blit.
struct Copy<'a> {
    columns: &'a [(usize, f64)],
    rows: &'a [(usize, f64)],
    linear: bool,
    /// Whether the source's colours are decoded from sRGB, and whether the result is encoded.
    srgb: [bool; 2],
}

impl Copy<'_> {
    /// Hands `write` each row of the destination.
    fn run(&self, reader: &Reader, mut write: impl FnMut([usize; 2], &mut [u32])) -> Result {
        let span = |places: &[(usize, f64)]| {
            let [a, b] = [places[0].1, places[places.len() - 1].1].map(|at| at as i32);
            [a.min(b) - 1, a.max(b) + 2]
        };
        let ([x0, x1], [y0, y1]) = (span(self.columns), span(self.rows));
        let (found, image) = reader.image(Rect { x0, y0, x1, y1 })?;
        let pixel = |x: f64, y: f64| {
            let inside =
                |at: f64, low: i32, high: i32| ((at as i32).clamp(low, high - 1) - low) as usize;
            image.row(inside(y, found.y0, found.y1), 0)[inside(x, found.x0, found.x1)]
        };
        let convert = |color: Vec4, apply: bool, curve: fn(f32) -> f32| {
            if apply { color.truncate().map(curve).extend(color.w) } else { color }
        };
        let color = |x, y| convert(unpack_color(pixel(x, y)).into(), self.srgb[0], srgb_to_linear);
        let filtered = |x: f64, y: f64| {
            let [(x, across), (y, up)] = [x, y].map(|at| {
                if self.linear {
                    ((at - 0.5).floor(), (at + 0.5).fract() as f32)
                } else {
                    (at, 0.0)
                }
            });
            let [below, above] = [y, y + 1.0].map(|y| color(x, y).lerp(color(x + 1.0, y), across));
            pack_bytes(convert(below.lerp(above, up), self.srgb[1], linear_to_srgb).into())
        };
        let (mut out, converts) =
            (vec![0; self.columns.len()], self.linear || self.srgb[0] != self.srgb[1]);
        for &(row, y) in self.rows {
            for (to, &(_, x)) in out.iter_mut().zip(self.columns) {
                *to = if converts { filtered(x, y) } else { pixel(x, y) };
            }
            write([self.columns[0].0, row], &mut out);
        }
        Ok(())
    }
}

/// A buffer that a blit writes.
struct Destination<'a> {
    contents: Contents,
    plane: &'a SharedPlane,
    /// If it holds colours.
    format: Option<InternalFormat>,
}

impl View {
    /// Those of its buffers that the mask `buffers` names.
    fn destinations(&self, buffers: u32) -> Vec<Destination<'_>> {
        let mut all = Vec::new();
        let mut add = |bit: u32, contents, plane, format| {
            if buffers & bit != 0 {
                all.push(Destination { contents, plane, format });
            }
        };
        for color in &self.colors {
            add(GL_COLOR_BUFFER_BIT, Contents::Color, &color.main, Some(color.format));
        }
        if let Some(plane) = &self.depth {
            add(GL_DEPTH_BUFFER_BIT, Contents::Depth, plane, None);
        }
        if let Some(plane) = &self.stencil {
            add(GL_STENCIL_BUFFER_BIT, Contents::Stencil, plane, None);
        }
        all
    }
}

impl Destination<'_> {
    fn channels(&self) -> Channels {
        self.format.map_or(Channels::Rgba, |format| format.channels)
    }

    /// Takes all of another colour buffer of this `size` in one pass, which is how samples are
    /// usually resolved. Returns whether it could.
    fn resolve_whole(&self, reader: &Reader, size: [usize; 2], cpu: Cpu) -> bool {
        let is_rgb = |channels| matches!(channels, Channels::Rgb | Channels::Rgba);
        let (Some(source), Some(format)) = (&reader.main, reader.color_format) else {
            return false;
        };
        let can = is_rgb(format.channels)
            && is_rgb(self.channels())
            && !Arc::ptr_eq(source, self.plane)
            && [source, self.plane].iter().all(|plane| plane.lock().bounds().size() == size);
        if can {
            let (_, _, set) = self.channels().swizzle();
            resolve(&source.lock(), &mut self.plane.lock(), cpu, |pixel| pixel | set);
        }
        can
    }

    /// Writes what `copy` makes of the source into these samples.
    fn write(&self, copy: &Copy, reader: &Reader, samples: Range<usize>) -> Result {
        // A reader gives stencil in the top byte.
        let shift = if self.contents == Contents::Stencil { 24 } else { 0 };
        copy.run(reader, |at, row| {
            row.iter_mut().for_each(|pixel| *pixel >>= shift);
            self.channels().keep_all(row);
            self.plane.lock().write_sample_rows(samples.clone(), at, row, !0);
        })
    }
}

impl Context {
    /// Each rectangle is x0, y0, x1 and y1, in either order.
    pub fn blit_framebuffer(
        &mut self,
        from: [i32; 4],
        to: [i32; 4],
        buffers: u32,
        filter: Filter,
    ) -> Result {
        check(
            buffers & !(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT) == 0,
            "the mask must name colour, depth or stencil",
        )?;
        require(
            filter == Filter::Nearest || buffers & !GL_COLOR_BUFFER_BIT == 0,
            "depth and stencil cannot be filtered",
        )?;
        let axis = |i: usize| Axis { from: [from[i], from[i + 2]], to: [to[i], to[i + 2]] };
        let axes = [axis(0), axis(1)];
        self.command(Dirty::empty(), move |gl| gl.run_blit(axes, buffers, filter))
    }

    fn run_blit(&mut self, [across, up]: [Axis; 2], buffers: u32, filter: Filter) -> Result {
        self.update_target()?;
        self.renderer.flush();
        let (source, target) = (self.framebuffer.view(READ)?, self.framebuffer.view(DRAW)?);
        let multisampled = [&source, &target].map(|view| view.samples == Samples::Multi);
        let unscaled = across.is_unscaled() && up.is_unscaled();
        require(unscaled || multisampled == [false; 2], "multisampled pixels cannot be scaled")?;
        self.framebuffer.drawn = true;

        let bounds = self.writable_bounds();
        let columns = &across.places(bounds.x0, bounds.x1, source.size[0]);
        let rows = &up.places(bounds.y0, bounds.y1, source.size[1]);
        if columns.is_empty() || rows.is_empty() {
            return Ok(());
        }
        let linear = filter == Filter::Linear && !unscaled;
        let may_resolve = (across.from, up.from) == (across.to, up.to)
            && matches!(
                (source.samples, target.samples),
                (Samples::One | Samples::Multi, Samples::One)
            );
        let is_srgb = |format: Option<InternalFormat>| {
            format.is_some_and(|format| format.srgb) && self.enabled.has(GL_FRAMEBUFFER_SRGB)
        };
        for to in target.destinations(buffers) {
            let Some(mut reader) = source.reader(to.contents) else { continue };
            let srgb = [reader.color_format, to.format].map(is_srgb);
            if may_resolve
                && srgb[0] == srgb[1]
                && to.resolve_whole(&reader, [columns.len(), rows.len()], self.config.cpu)
            {
                continue;
            }
            let copy = Copy { columns, rows, linear, srgb };
            if multisampled == [true; 2] {
                for sample in 0..Samples::Multi.count() {
                    reader.sample = Some(sample);
                    to.write(&copy, &reader, sample..sample + 1)?;
                }
            } else {
                to.write(&copy, &reader, 0..target.samples.count())?;
            }
        }
        Ok(())
    }
}
