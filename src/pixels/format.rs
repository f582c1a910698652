//! The formats in which programs hand over pixels and take them back (§3.6, §4.3.2).

use crate::gl::gl_enum;

gl_enum! {
    /// The type of a component in a program's memory.
    pub(crate) enum Scalar {
        I8 = GL_BYTE,
        U8 = GL_UNSIGNED_BYTE,
        I16 = GL_SHORT,
        U16 = GL_UNSIGNED_SHORT,
        I32 = GL_INT,
        U32 = GL_UNSIGNED_INT,
        F32 = GL_FLOAT,
        F64 = GL_DOUBLE,
    }
}

impl Scalar {
    #[inline]
    pub fn bytes(self) -> usize {
        match self {
            Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 => 2,
            Self::I32 | Self::U32 | Self::F32 => 4,
            Self::F64 => 8,
        }
    }

    /// An integer of this type as the fraction that it stands for (table 2.9).
    #[inline]
    pub fn normalize(self, value: f64) -> f32 {
        let range = (u64::MAX >> (64 - 8 * self.bytes())) as f64;
        match self {
            Self::U8 => value as f32 / 255.0,
            Self::U16 | Self::U32 => (value / range) as f32,
            Self::I8 | Self::I16 | Self::I32 => ((2.0 * value + 1.0) / range) as f32,
            Self::F32 | Self::F64 => value as f32,
        }
    }

    /// The value in `bytes`, which are just as many as the type has.
    #[inline]
    pub fn read(self, bytes: &[u8], normalized: bool) -> f32 {
        use bytemuck::pod_read_unaligned as read;
        let value = match self {
            Self::I8 => read::<i8>(bytes).into(),
            Self::U8 => read::<u8>(bytes).into(),
            Self::I16 => read::<i16>(bytes).into(),
            Self::U16 => read::<u16>(bytes).into(),
            Self::I32 => read::<i32>(bytes).into(),
            Self::U32 => read::<u32>(bytes).into(),
            Self::F32 => read::<f32>(bytes).into(),
            Self::F64 => read::<f64>(bytes),
        };
        if normalized { self.normalize(value) } else { value as f32 }
    }

    /// Stores a fraction from 0 to 1.
    fn write(self, value: f64, bytes: &mut [u8]) {
        let scaled = |max: f64| value * max + 0.5;
        match self {
            Self::I8 => bytes[0] = scaled(127.0) as u8,
            Self::U8 => bytes[0] = scaled(255.0) as u8,
            Self::I16 => bytes.copy_from_slice(&(scaled(32767.0) as i16).to_ne_bytes()),
            Self::U16 => bytes.copy_from_slice(&(scaled(65535.0) as u16).to_ne_bytes()),
            Self::I32 => bytes.copy_from_slice(&(scaled(i32::MAX.into()) as i32).to_ne_bytes()),
            Self::U32 => bytes.copy_from_slice(&(scaled(u32::MAX.into()) as u32).to_ne_bytes()),
            Self::F32 => bytes.copy_from_slice(&(value as f32).to_ne_bytes()),
            Self::F64 => bytes.copy_from_slice(&value.to_ne_bytes()),
        }
    }
}

gl_enum! {
    /// The components of a pixel in a program's memory, and their order.
    pub(crate) enum Format {
        Red = GL_RED,
        Green = GL_GREEN,
        Blue = GL_BLUE,
        Alpha = GL_ALPHA,
        Rgb = GL_RGB,
        Rgba = GL_RGBA,
        Bgr = GL_BGR,
        Bgra = GL_BGRA,
        Luminance = GL_LUMINANCE,
        LuminanceAlpha = GL_LUMINANCE_ALPHA,
        Depth = GL_DEPTH_COMPONENT,
    }
}

impl Format {
    /// For each component, the bytes of a stored colour that it stands for.
    fn components(self) -> &'static [u32] {
        const R: u32 = 1;
        const G: u32 = 1 << 8;
        const B: u32 = 1 << 16;
        const A: u32 = 1 << 24;
        match self {
            Self::Red | Self::Depth => &[R],
            Self::Green => &[G],
            Self::Blue => &[B],
            Self::Alpha => &[A],
            Self::Rgb => &[R, G, B],
            Self::Rgba => &[R, G, B, A],
            Self::Bgr => &[B, G, R],
            Self::Bgra => &[B, G, R, A],
            Self::Luminance => &[R | G | B],
            Self::LuminanceAlpha => &[R | G | B, A],
        }
    }
}

/// The modes of `glPixelStore`, for one direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PixelStore {
    pub swap_bytes: bool,
    pub lsb_first: bool,
    pub row_length: i32,
    pub skip_rows: i32,
    pub skip_pixels: i32,
    pub alignment: i32,
}

impl Default for PixelStore {
    fn default() -> Self {
        Self {
            swap_bytes: false,
            lsb_first: false,
            row_length: 0,
            skip_rows: 0,
            skip_pixels: 0,
            alignment: 4,
        }
    }
}

impl PixelStore {
    /// The place of a pixel among the bits of a bitmap `width` wide.
    fn bit(&self, width: i32, [x, y]: [i32; 2]) -> usize {
        let length = if self.row_length > 0 { self.row_length } else { width };
        let stride = (length as usize).next_multiple_of(8 * self.alignment as usize);
        (y as usize + self.skip_rows as usize) * stride + x as usize + self.skip_pixels as usize
    }

    /// How many bytes a bitmap reaches from its pointer.
    pub fn bitmap_extent(&self, [width, height]: [i32; 2]) -> usize {
        if width == 0 || height == 0 { 0 } else { self.bit(width, [width, height - 1]).div_ceil(8) }
    }

    /// The column and row of each bit that is set.
    pub fn set_bits(&self, [width, height]: [i32; 2], bytes: &[u8]) -> Vec<[i32; 2]> {
        let is_set = |&pixel: &[i32; 2]| {
            let bit = self.bit(width, pixel);
            bytes[bit / 8] >> if self.lsb_first { bit % 8 } else { 7 - bit % 8 } & 1 != 0
        };
        (0..height).flat_map(|y| (0..width).map(move |x| [x, y])).filter(is_set).collect()
    }
}

/// Where the pixels of a rectangle lie in a program's memory.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    pub size: [usize; 2],
    pub format: Format,
    pub scalar: Scalar,
    pub store: PixelStore,
}

impl Layout {
    fn pixel_bytes(&self) -> usize {
        self.format.components().len() * self.scalar.bytes()
    }

    /// The first byte of a pixel.
    pub fn offset(&self, x: usize, y: usize) -> usize {
        let PixelStore { row_length, skip_rows, skip_pixels, alignment, .. } = self.store;
        let length = if row_length > 0 { row_length as usize } else { self.size[0] };
        let stride = (length * self.pixel_bytes()).next_multiple_of(alignment as usize);
        let rows = (y + skip_rows as usize).saturating_mul(stride);
        rows.saturating_add((x + skip_pixels as usize) * self.pixel_bytes())
    }

    /// How many bytes the rectangle reaches from its pointer.
    pub fn extent(&self) -> usize {
        match self.size {
            [0, _] | [_, 0] => 0,
            [width, height] => self.offset(width, height - 1),
        }
    }

    /// Converts a row of colours to their stored form.
    pub fn unpack_row(&self, bytes: &[u8], y: usize, out: &mut [u32]) {
        let (components, width) = (self.format.components(), self.scalar.bytes());
        let alpha = if components.contains(&(1 << 24)) { 0 } else { super::ALPHA_BITS };
        let to_byte = |from: &[u8]| {
            let value = &mut [0; 8][..width];
            value.copy_from_slice(from);
            if self.store.swap_bytes {
                value.reverse();
            }
            (self.scalar.read(value, true) * 255.0 + 0.5) as u8
        };
        for (pixel, from) in
            out.iter_mut().zip(bytes[self.offset(0, y)..].chunks_exact(self.pixel_bytes()))
        {
            *pixel = components.iter().zip(from.chunks_exact(width)).fold(
                alpha,
                |pixel, (bytes, from)| {
                    pixel
                        | (bytes
                            * u32::from(if self.scalar == Scalar::U8 {
                                from[0]
                            } else {
                                to_byte(from)
                            }))
                },
            );
        }
    }

    /// Converts stored colours or depths into the pixels from `(x, y)` rightwards.
    pub fn pack_row(&self, pixels: &[u32], x: usize, y: usize, bytes: &mut [u8]) {
        let row = &mut bytes[self.offset(x, y)..][..pixels.len() * self.pixel_bytes()];
        if (self.format, self.scalar) == (Format::Rgba, Scalar::U8) {
            return row
                .as_chunks_mut()
                .0
                .iter_mut()
                .zip(pixels)
                .for_each(|(to, p)| *to = p.to_le_bytes());
        }
        for (&pixel, to) in pixels.iter().zip(row.chunks_exact_mut(self.pixel_bytes())) {
            for (bytes, to) in
                self.format.components().iter().zip(to.chunks_exact_mut(self.scalar.bytes()))
            {
                // Luminance is the sum of red, green and blue (§4.3.2).
                let sum: u32 =
                    (pixel & (bytes * 0xFF)).to_le_bytes().into_iter().map(u32::from).sum();
                let value = match self.format {
                    Format::Depth => f64::from(pixel) / f64::from(super::DEPTH_MAX),
                    _ => f64::from(sum.min(255)) / 255.0,
                };
                self.scalar.write(value, to);
                if self.store.swap_bytes {
                    to.reverse();
                }
            }
        }
    }
}
