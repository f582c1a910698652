//! `glBlitFramebuffer`.

use std::sync::Arc;

use glam::Vec4;

use super::reader::Reader;
use super::{DRAW, READ};
use crate::context::{Context, Dirty, InternalFormat, Result};
use crate::gl::constants::*;
use crate::gl::{check, require};
use crate::pixels::*;
use crate::render::resolve;
use crate::settings::settings;
use crate::texture::Filter;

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
        let ([from_start, from_end], [to_start, to_end]) =
            (self.from.map(f64::from), self.to.map(f64::from));
        let place = |pixel: i32| {
            from_start
                + (f64::from(pixel) + 0.5 - to_start) * (from_end - from_start)
                    / (to_end - to_start)
        };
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
        let axes = [0, 1]
            .map(|axis| Axis { from: [from[axis], from[axis + 2]], to: [to[axis], to[axis + 2]] });
        let unscaled = axes.iter().all(|axis| axis.is_unscaled());
        self.command(Dirty::empty(), move |gl| {
            gl.update_target()?;
            gl.renderer.flush();
            let (source, target) = (gl.framebuffer.view(READ)?, gl.framebuffer.view(DRAW)?);
            let multisampled =
                [source.samples, target.samples].map(|samples| samples == Samples::Multi);
            require(
                unscaled || multisampled == [false; 2],
                "multisampled pixels cannot be scaled",
            )?;
            gl.framebuffer.drawn = true;
            let bounds = gl.writable_bounds();
            let (columns, rows) = (
                axes[0].places(bounds.x0, bounds.x1, source.size[0]),
                axes[1].places(bounds.y0, bounds.y1, source.size[1]),
            );
            let colors = target.colors.iter().map(|color| {
                (GL_COLOR_BUFFER_BIT, Contents::Color, &color.main, Some(color.format))
            });
            let depth = target
                .depth
                .iter()
                .map(|plane| (GL_DEPTH_BUFFER_BIT, Contents::Depth, plane, None));
            let stencil = target
                .stencil
                .iter()
                .map(|plane| (GL_STENCIL_BUFFER_BIT, Contents::Stencil, plane, None));
            for (bit, contents, plane, format) in colors.chain(depth).chain(stencil) {
                let Some(mut reader) = source
                    .reader(contents)
                    .filter(|_| buffers & bit != 0 && !columns.is_empty() && !rows.is_empty())
                else {
                    continue;
                };
                let is_srgb = |format: Option<InternalFormat>| {
                    format.is_some_and(|format| format.srgb) && gl.enabled.has(GL_FRAMEBUFFER_SRGB)
                };
                let srgb = [is_srgb(reader.color_format), is_srgb(format)];
                let channels = format.map_or(Channels::Rgba, |format| format.channels);

                // All of one colour buffer into another, which is how samples are usually resolved.
                if let (
                    Some(whole),
                    Some(InternalFormat { channels: Channels::Rgb | Channels::Rgba, .. }),
                ) = (&reader.main, reader.color_format)
                    && (from, srgb[0], target.samples) == (to, srgb[1], Samples::One)
                    && matches!(
                        (channels, source.samples),
                        (Channels::Rgb | Channels::Rgba, Samples::One | Samples::Multi)
                    )
                    && !Arc::ptr_eq(whole, plane)
                    && [whole, plane]
                        .iter()
                        .all(|plane| plane.lock().bounds().size() == [columns.len(), rows.len()])
                {
                    let (_, _, set) = channels.swizzle();
                    resolve(&whole.lock(), &mut plane.lock(), settings().threads, |pixel| {
                        pixel | set
                    });
                    continue;
                }
                let copy = Copy {
                    columns: &columns,
                    rows: &rows,
                    linear: filter == Filter::Linear && !unscaled,
                    srgb,
                };
                let shift = if contents == Contents::Stencil { 24 } else { 0 };
                for sample in 0..if multisampled == [true; 2] { 4 } else { 1 } {
                    let samples = if multisampled == [true; 2] {
                        *reader.sample.insert(sample)..sample + 1
                    } else {
                        0..target.samples.count()
                    };
                    copy.run(&reader, |at, row| {
                        row.iter_mut().for_each(|pixel| *pixel >>= shift);
                        channels.keep_all(row);
                        plane.lock().write_sample_rows(samples.clone(), at, row, !0);
                    })?;
                }
            }
            Ok(())
        })
    }
}
