//! The layout of the program's colour buffer, and the copying of a picture into it.

use super::constants::*;
use crate::context::Surface;
use crate::context::framebuffer::ColorPrecision;
use crate::gl::Named;
use crate::gl::constants::*;
use crate::pipeline::render::Canvas;
use crate::pixels::{MAX_PLANE_SIZE, Plane};
use crate::winsys::refusal::{refuse, refuse_size};

/// The order of a pixel's components in memory.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Layout {
    Rgba,
    Bgra,
    Argb,
    Rgb,
    Bgr,
    /// All three in one 16-bit word.
    Rgb565,
}

impl Layout {
    pub(super) fn of(format: u32) -> Option<Self> {
        Some(match format {
            OSMESA_RGBA => Self::Rgba,
            OSMESA_BGRA => Self::Bgra,
            OSMESA_ARGB => Self::Argb,
            OSMESA_RGB => Self::Rgb,
            OSMESA_BGR => Self::Bgr,
            OSMESA_RGB_565 => Self::Rgb565,
            _ => return None,
        })
    }

    /// The index in RGBA of each component.
    fn components(self) -> &'static [usize] {
        match self {
            Self::Rgba => &[0, 1, 2, 3],
            Self::Bgra => &[2, 1, 0, 3],
            Self::Argb => &[3, 0, 1, 2],
            Self::Rgb | Self::Rgb565 => &[0, 1, 2],
            Self::Bgr => &[2, 1, 0],
        }
    }

    pub(super) fn has_alpha(self) -> bool {
        self.components().len() == 4
    }
}

/// All that is known of the program's buffer, but for its address.
#[derive(Clone, Copy)]
pub(crate) struct Buffer {
    /// The `OSMESA_*` name of the layout.
    pub format: u32,
    layout: Layout,
    /// The `GL_*` type of a component, or of a packed pixel.
    pub scalar: u32,
    /// Zero until the context is first made current.
    pub size: [usize; 2],
    /// Pixels from one row to the next, or 0 for the width.
    pub row_length: usize,
    pub y_up: bool,
}

impl Buffer {
    pub(super) fn new(format: u32, layout: Layout) -> Self {
        let scalar =
            if layout == Layout::Rgb565 { GL_UNSIGNED_SHORT_5_6_5 } else { GL_UNSIGNED_BYTE };
        Self { format, layout, scalar, size: [0; 2], row_length: 0, y_up: true }
    }

    /// This buffer with the type and the size of a call of `OSMesaMakeCurrent`, if they are valid.
    pub fn replaced(self, scalar: u32, size: [i32; 2]) -> Option<Self> {
        let (is_valid, valid) = match self.layout {
            Layout::Rgb565 => (scalar == GL_UNSIGNED_SHORT_5_6_5, "GL_UNSIGNED_SHORT_5_6_5"),
            _ => (
                matches!(scalar, GL_UNSIGNED_BYTE | GL_UNSIGNED_SHORT | GL_FLOAT),
                "GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT or GL_FLOAT",
            ),
        };
        if !is_valid {
            let scalar = Named(scalar);
            refuse("a buffer", format_args!("its type is {scalar}, and its format needs {valid}"));
            return None;
        }
        if !size.iter().all(|&side| (1..=MAX_PLANE_SIZE).contains(&(side as usize))) {
            refuse_size("a buffer", size, 1);
            return None;
        }
        Some(Self { scalar, size: size.map(|side| side as usize), ..self })
    }

    pub(super) fn precision(self) -> ColorPrecision {
        match self.scalar {
            GL_UNSIGNED_SHORT => ColorPrecision::Unorm16,
            GL_FLOAT => ColorPrecision::Float32,
            _ => ColorPrecision::Unorm8,
        }
    }

    fn pixel_bytes(self) -> usize {
        match self.scalar {
            GL_UNSIGNED_SHORT_5_6_5 => 2,
            GL_UNSIGNED_SHORT => 2 * self.layout.components().len(),
            GL_FLOAT => 4 * self.layout.components().len(),
            _ => self.layout.components().len(),
        }
    }

    fn stride(self) -> usize {
        self.row_length.max(self.size[0]) * self.pixel_bytes()
    }

    /// The bytes from its first pixel to the end of its last.
    pub fn byte_count(self) -> usize {
        let [width, height] = self.size;
        height.saturating_sub(1) * self.stride() + width * self.pixel_bytes()
    }

    pub(super) fn fill(self, bytes: &mut [u8], surface: &Surface, threads: usize) {
        let canvas = Canvas { bytes, stride: self.stride(), top_down: !self.y_up };
        match self.precision() {
            ColorPrecision::Unorm8 => {
                surface.with_front(|plane| self.fill_narrow(canvas, plane, threads));
            }
            ColorPrecision::Unorm16 => self
                .fill_wide(canvas, surface, |value| ((value * 65535.0 + 0.5) as u16).to_ne_bytes()),
            ColorPrecision::Float32 => self.fill_wide(canvas, surface, f32::to_ne_bytes),
        }
    }

    fn fill_narrow(self, canvas: Canvas, plane: &Plane, threads: usize) {
        match self.layout {
            Layout::Rgba => canvas.copy_from(plane, threads, u32::to_le_bytes),
            Layout::Bgra => canvas.copy_from(plane, threads, |p| p.rotate_left(8).to_be_bytes()),
            Layout::Argb => canvas.copy_from(plane, threads, |p| p.rotate_left(8).to_le_bytes()),
            Layout::Rgb => {
                canvas.copy_from(plane, threads, |p| [p as u8, (p >> 8) as u8, (p >> 16) as u8])
            }
            Layout::Bgr => {
                canvas.copy_from(plane, threads, |p| [(p >> 16) as u8, (p >> 8) as u8, p as u8])
            }
            Layout::Rgb565 => canvas.copy_from(plane, threads, |p| {
                ((p << 8 & 0xF800 | p >> 5 & 0x7E0 | p >> 19 & 0x1F) as u16).to_ne_bytes()
            }),
        }
    }

    /// `encode` gives the bytes of one component.
    fn fill_wide<const N: usize>(
        self,
        canvas: Canvas,
        surface: &Surface,
        encode: impl Fn(f32) -> [u8; N],
    ) {
        let ([width, height], components) = (self.size, self.layout.components());
        let mut colors = vec![[0.0; 4]; width];
        for (index, row) in canvas.bytes.chunks_mut(canvas.stride).enumerate() {
            let y = if canvas.top_down { height - 1 - index } else { index };
            surface.read_front_row(y, &mut colors);
            let values = colors.iter().flat_map(|color| components.iter().map(|&it| color[it]));
            row.as_chunks_mut().0.iter_mut().zip(values).for_each(|(to, it)| *to = encode(it));
        }
    }
}
