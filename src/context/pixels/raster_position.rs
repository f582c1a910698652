//! The raster position, and bitmaps drawn there (§2.13, §3.7).

use std::sync::Arc;

use crate::context::feedback::RenderMode;
use crate::context::{Context, Dirty, Result, clamp_color, clamp_unit};
use crate::diagnosis::Slip;
use crate::gl::constants::*;
use crate::pipeline::fragment::TEXTURE_UNITS;
use crate::pipeline::geometry::{Attribute, Attributes, WindowRect, WindowVertex, process_alone};
use crate::pipeline::lighting::Illumination;
use crate::pipeline::raster::PlacedBits;
use crate::pixels::{Bits, Rect};

#[derive(Clone, Copy)]
pub(crate) struct RasterPosition {
    pub valid: bool,
    /// Its position is in window coordinates, and its fog coordinate is its distance.
    pub values: Attributes,
}

impl Default for RasterPosition {
    fn default() -> Self {
        Self { valid: true, values: Attributes::default() }
    }
}

pub(crate) struct Bitmap {
    pub bits: Arc<Bits>,
    pub origin: [f32; 2],
    pub advance: [f32; 2],
}

impl Bitmap {
    /// From the column and row of each bit that is set.
    pub fn new(pixels: Vec<[i32; 2]>, origin: [f32; 2], advance: [f32; 2]) -> Self {
        let size = [0, 1]
            .map(|axis| pixels.iter().map(|pixel| pixel[axis] as usize + 1).max().unwrap_or(0));
        Self { bits: Arc::new(Bits::from_pixels(size, &pixels)), origin, advance }
    }
}

impl Context {
    pub fn raster_pos(&mut self, position: [f32; 4]) -> Result {
        self.store(Dirty::empty(), move |gl| {
            let mut given = gl.current;
            given[Attribute::POSITION] = position;
            let lights = gl.lighting_state().map(Illumination::new);
            let [material, _] = *gl.lighting.materials_for(gl.framebuffer.visual.indexed);
            let geometry = gl.geometry_state(0..TEXTURE_UNITS as u8);
            let lighting = lights.as_ref().map(|lights| (lights, &material));
            let (transform, clamps) = (gl.matrices.transform(), gl.enabled.has(GL_DEPTH_CLAMP));
            match process_alone(&geometry, lighting, &transform, clamps, &given) {
                Some(values) => gl.move_raster_position(values),
                None => gl.pixels.raster_position.valid = false,
            }
        })
    }

    pub fn window_pos(&mut self, [x, y, z, _]: [f32; 4]) -> Result {
        self.store(Dirty::empty(), move |gl| {
            let (mut values, [near, far]) = (gl.current, gl.raster.depth_range);
            values[Attribute::POSITION] =
                [x, y, (near + f64::from(clamp_unit(z)) * (far - near)) as f32, 1.0];
            if gl.fragments.fog_source != GL_FOG_COORD {
                values[Attribute::FOG_COORD][0] = 0.0;
            }
            gl.move_raster_position(values);
        })
    }

    fn move_raster_position(&mut self, mut values: Attributes) {
        // Nearly always the clamp is simply on, and the framebuffer need not be asked.
        let clamp = self.fragments.clamp.vertex;
        if clamp.applies(false) || clamp.applies(self.draws_fixed_point()) {
            for color in [Attribute::COLOR, Attribute::SECONDARY_COLOR] {
                values[color] = clamp_color(values[color]);
            }
        }
        self.pixels.raster_position = RasterPosition { valid: true, values };
        if self.feedback.mode == RenderMode::Select {
            self.feed_back(&[], &[self.raster_vertex()]);
        }
    }

    fn raster_vertex(&self) -> WindowVertex {
        let values = &self.pixels.raster_position.values;
        let color = if self.framebuffer.visual.indexed {
            [values[Attribute::INDEX][0] / 255.0; 4]
        } else {
            values[Attribute::COLOR]
        };
        WindowVertex {
            position: values[Attribute::POSITION],
            color,
            texcoord: values[Attribute::TEXCOORD],
        }
    }

    /// Where a command that draws at the raster position is to draw. `None` if it is not to, though
    /// its `token` may be fed back.
    pub(super) fn raster_place(&mut self, token: u32) -> Result<Option<[f32; 3]>> {
        self.update_target()?;
        let RasterPosition { valid, values } = &self.pixels.raster_position;
        let [x, y, z, _] = values[Attribute::POSITION];
        Ok(match self.feedback.mode {
            RenderMode::Render if *valid && self.is_rendering() => Some([x, y, z]),
            RenderMode::Feedback if *valid => {
                self.feed_back(&[token as f32], &[self.raster_vertex()]);
                None
            }
            RenderMode::Render if !*valid => {
                self.note_slip(Slip::InvalidRasterPosition);
                None
            }
            _ => None,
        })
    }

    pub fn bitmap(&mut self, bitmap: Arc<Bitmap>) -> Result {
        self.command(Dirty::empty(), move |gl| {
            if let Some(place) = gl.raster_place(GL_BITMAP_TOKEN)? {
                gl.stamp_bitmap(&bitmap, place);
            }
            if let RasterPosition { valid: true, values } = &mut gl.pixels.raster_position {
                (0..2).for_each(|axis| values[Attribute::POSITION][axis] += bitmap.advance[axis]);
            }
            Ok(())
        })
    }

    #[inline]
    fn stamp_bitmap(&mut self, bitmap: &Bitmap, [x, y, depth]: [f32; 3]) {
        /// So that a position meant to be whole, and rounded to just below, does not move a pixel.
        const SLACK: f32 = 1e-4;
        let [width, height] = bitmap.bits.size();
        if width == 0 || height == 0 {
            return;
        }
        let corner = [x - bitmap.origin[0], y - bitmap.origin[1]];
        let corner = corner.map(|side| (side + SLACK).floor() as i32);
        let bounds = Rect::new(corner[0], corner[1], width as i32, height as i32);
        let bitmap = Some(PlacedBits { corner, bits: bitmap.bits.clone() });
        self.prepare_for_window_rect(None);
        self.renderer.draw_window_rect(
            WindowRect { bounds, depth, bitmap },
            &self.pixels.raster_position.values,
        );
        self.renderer.hold(width * height / 8);
    }
}
