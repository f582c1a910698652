//! The accumulation buffer (§4.2.4).

use super::DRAW;
use crate::context::{Context, Dirty, Result};
use crate::diagnosis::Habits;
use crate::gl::{allocate, gl_enum, require};
use crate::pixels::{Contents, Conversion, Format, Rect, Transfer};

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
    /// Adding it leaves the nearest whole number in the low bits.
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
        let bounds = self.writable_bounds().intersect(Rect::of_size(size));
        let mut all = std::mem::take(&mut surface.lock().accumulation);
        if all.len() != width * height {
            all = allocate(width * height)?;
        }
        for y in bounds.rows() {
            let row = &mut all[y as usize * width + bounds.x0 as usize..][..bounds.width()];
            change([bounds.x0, y], row.as_flattened_mut());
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
            gl.note_habit(Habits::READS_BACK);
            match operation {
                _ if !gl.is_rendering() => Ok(()),
                Accumulation::Multiply => gl.scale_sums(value, 0.0),
                Accumulation::Add => gl.scale_sums(1.0, value * ONE),
                Accumulation::Accumulate => gl.add_colors_to_sums(1.0, value),
                Accumulation::Load => gl.add_colors_to_sums(0.0, value),
                Accumulation::Return => gl.return_sums(value),
            }
        })
    }

    fn scale_sums(&self, scale: f32, bias: f32) -> Result {
        self.for_accumulated_rows(|_, row| {
            row.iter_mut().for_each(|sum| *sum = to_stored(f32::from(*sum) * scale + bias))
        })
    }

    /// Each sum becomes `kept` times itself, and `weight` times its pixel.
    fn add_colors_to_sums(&mut self, kept: f32, weight: f32) -> Result {
        let reader = self.reader(Contents::Color)?;
        let is_one_surface = reader.bounds().size() == self.renderer.target().size;
        require(is_one_surface, "reading and drawing must be in one surface")?;
        let (mut pixels, scale) = (Vec::new(), weight * ONE / 255.0);
        self.for_accumulated_rows(|[x, y], row| {
            pixels.resize(row.len() / 4, 0_u32);
            reader.read_row_as(Format::RGBA8, [x, y], &mut pixels);
            for (sum, &byte) in row.iter_mut().zip(bytemuck::cast_slice::<_, u8>(&pixels)) {
                *sum = to_stored(f32::from(*sum) * kept + f32::from(byte) * scale);
            }
        })
    }

    fn return_sums(&mut self, weight: f32) -> Result {
        self.renderer.flush();
        self.restart_recording();
        self.framebuffer.drawn = true;
        let (scale, isa) = (weight * 255.0 / ONE, self.config.cpu.isa);
        let (mut pixels, mut texels) = (Vec::new(), Vec::new());
        self.for_accumulated_rows(|[x, y], row| {
            pixels.resize(row.len() / 4, 0_u32);
            for (byte, &sum) in bytemuck::cast_slice_mut::<_, u8>(&mut pixels).iter_mut().zip(&*row)
            {
                *byte = to_stored(f32::from(sum) * scale).clamp(0, 255) as u8;
            }
            for buffer in &self.framebuffer.current.colors {
                let image = &buffer.layers[0];
                let (to, writable) =
                    (image.format, self.writable_bits(image.format, buffer.location));
                texels.resize(pixels.len() * to.words(), 0);
                Conversion { from: Format::RGBA8, to, transfer: &Transfer::NONE, isa }
                    .row(&pixels, &mut texels);
                image.write_row(
                    0..image.samples.count(),
                    [x as usize, y as usize],
                    &texels,
                    writable,
                );
            }
        })
    }
}
