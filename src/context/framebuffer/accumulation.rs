//! The accumulation buffer (§4.2.4).

use super::DRAW;
use crate::context::feedback::RenderMode;
use crate::context::{Context, Dirty, Result};
use crate::gl::{allocate, gl_enum, require};
use crate::pixels::{Contents, Rect};

/// What stands for 1 in the buffer.
const ONE: f32 = i16::MAX as f32;

gl_enum! {
    /// What to do with the accumulation buffer.
    pub enum Accumulation {
        Accumulate = GL_ACCUM,
        Load = GL_LOAD,
        Return = GL_RETURN,
        Multiply = GL_MULT,
        Add = GL_ADD,
    }
}

/// Rounds and saturates, in a way that the compiler can do in vectors.
fn to_stored(value: f32) -> i16 {
    const ROUNDER: f32 = (3 << 22) as f32;
    (value.clamp(-ONE, ONE) + ROUNDER).to_bits() as i16
}

impl Context {
    /// Has `change` see each row of the buffer within the scissor box, with its first x and its y.
    fn for_accumulated_rows(&self, mut change: impl FnMut([i32; 2], &mut [i16])) -> Result {
        let Some(surface) = self.framebuffer.surface(DRAW).filter(|surface| surface.visual().accum)
        else {
            return Ok(());
        };
        let size @ [width, height] = surface.size();
        let (bounds, mut all) = (
            self.writable_bounds().intersect(Rect::of_size(size)),
            std::mem::take(&mut surface.lock().accumulation),
        );
        if all.len() != width * height {
            all = allocate(width * height)?;
        }
        for y in bounds.rows() {
            change(
                [bounds.x0, y],
                all[y as usize * width + bounds.x0 as usize..][..bounds.width()].as_flattened_mut(),
            );
        }
        surface.lock().accumulation = all;
        Ok(())
    }

    pub(super) fn clear_accumulation(&self) -> Result {
        let value = self.fragments.clear.accumulation.map(|component| to_stored(component * ONE));
        self.for_accumulated_rows(|_, row| row.as_chunks_mut().0.fill(value))
    }

    pub fn accum(&mut self, operation: Accumulation, value: f32) -> Result {
        self.command(Dirty::empty(), move |gl| {
            gl.update_target()?;
            require(
                gl.framebuffer.has_accumulation(),
                "the framebuffer must have an accumulation buffer: ask for GLUT_ACCUM",
            )?;
            let mut pixels = vec![0_u32; gl.writable_bounds().width()];
            match operation {
                _ if gl.feedback.mode != RenderMode::Render => Ok(()),
                Accumulation::Multiply | Accumulation::Add => {
                    let (scale, bias) = if operation == Accumulation::Add {
                        (1.0, value * ONE)
                    } else {
                        (value, 0.0)
                    };
                    gl.for_accumulated_rows(|_, row| {
                        row.iter_mut()
                            .for_each(|sum| *sum = to_stored(f32::from(*sum) * scale + bias))
                    })
                }
                Accumulation::Accumulate | Accumulation::Load => {
                    let reader = gl.reader(Contents::Color)?;
                    require(
                        reader.bounds().size() == gl.renderer.target().size,
                        "reading and drawing must be in one surface",
                    )?;
                    let (kept, scale) =
                        (f32::from(operation == Accumulation::Accumulate), value * ONE / 255.0);
                    gl.for_accumulated_rows(|[x, y], row| {
                        reader.read_row(x, y, &mut pixels);
                        for (sum, &byte) in
                            row.iter_mut().zip(bytemuck::cast_slice::<_, u8>(&pixels))
                        {
                            *sum = to_stored(f32::from(*sum) * kept + f32::from(byte) * scale);
                        }
                    })
                }
                Accumulation::Return => {
                    gl.renderer.flush();
                    gl.framebuffer.drawn = true;
                    let (output, scale) = (gl.output(), value * 255.0 / ONE);
                    gl.for_accumulated_rows(|[x, y], row| {
                        for (byte, &sum) in
                            bytemuck::cast_slice_mut::<_, u8>(&mut pixels).iter_mut().zip(&*row)
                        {
                            *byte = to_stored(f32::from(sum) * scale).clamp(0, 255) as u8;
                        }
                        output.channels.keep_all(&mut pixels);
                        for plane in &gl.renderer.target().colors {
                            plane.lock().write_row(
                                x as usize,
                                y as usize,
                                &pixels,
                                !output.masked_bits,
                            );
                        }
                    })
                }
            }
        })
    }
}
