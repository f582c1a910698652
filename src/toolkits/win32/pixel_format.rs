//! Pixel formats. Each has 8 bits a channel, 24 of depth and 8 of stencil.

use crate::context::Visual;

bitflags::bitflags! {
    /// What one format has and another lacks. A format's number is its bits plus 1.
    #[derive(Clone, Copy, Default, PartialEq)]
    pub(crate) struct PixelFormat: u8 {
        const DOUBLE = 1;
        const ALPHA = 2;
        const ACCUM = 4;
        const MULTISAMPLE = 8;
    }
}

/// `PIXELFORMATDESCRIPTOR`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub(crate) struct Descriptor {
    size: u16,
    version: u16,
    pub flags: u32,
    pixel_type: u8,
    color_bits: u8,
    /// The bits and the shift of red, green, blue and alpha.
    channels: [[u8; 2]; 4],
    /// In all, and of each channel.
    accum_bits: [u8; 5],
    depth_bits: u8,
    stencil_bits: u8,
    layers: [u8; 3],
    masks: [u32; 3],
}

const PFD_DOUBLEBUFFER: u32 = 1;
const PFD_DRAW_TO_WINDOW: u32 = 4;
const PFD_SUPPORT_OPENGL: u32 = 0x20;

impl PixelFormat {
    pub fn numbered(number: i32) -> Option<Self> {
        Self::from_bits(number.checked_sub(1)?.try_into().ok()?)
    }

    pub fn number(self) -> i32 {
        i32::from(self.bits()) + 1
    }

    pub fn nearest(wanted: &Descriptor) -> Self {
        let mut format = Self::empty();
        format.set(Self::DOUBLE, wanted.flags & PFD_DOUBLEBUFFER != 0);
        format.set(Self::ALPHA, wanted.channels[3][0] != 0);
        format.set(Self::ACCUM, wanted.accum_bits != [0; 5]);
        format
    }

    /// The format for the attributes of `WGL_ARB_pixel_format`.
    pub fn with_attributes(attributes: impl Iterator<Item = [i32; 2]>) -> Self {
        let flag = |[name, _]: [i32; 2]| match name {
            0x2011 => Self::DOUBLE,               // WGL_DOUBLE_BUFFER_ARB
            0x201B => Self::ALPHA,                // WGL_ALPHA_BITS_ARB
            0x201D..=0x2021 => Self::ACCUM,       // WGL_ACCUM_*BITS_ARB
            0x2041 | 0x2042 => Self::MULTISAMPLE, // WGL_SAMPLE_BUFFERS_ARB, WGL_SAMPLES_ARB
            _ => Self::empty(),
        };
        attributes.filter(|[_, value]| *value > 0).map(flag).collect()
    }

    pub fn describe(self) -> Descriptor {
        let bits = |flag, count| if self.contains(flag) { count } else { 0 };
        Descriptor {
            size: size_of::<Descriptor>() as u16,
            version: 1,
            flags: PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | u32::from(bits(Self::DOUBLE, 1)),
            color_bits: 32,
            channels: [[8, 16], [8, 8], [8, 0], [bits(Self::ALPHA, 8), bits(Self::ALPHA, 24)]],
            accum_bits: [64, 16, 16, 16, 16].map(|count| bits(Self::ACCUM, count)),
            depth_bits: 24,
            stencil_bits: 8,
            ..Descriptor::default()
        }
    }

    pub fn visual(self) -> Visual {
        Visual {
            double: self.contains(Self::DOUBLE),
            alpha: self.contains(Self::ALPHA),
            accum: self.contains(Self::ACCUM),
            multisample: self.contains(Self::MULTISAMPLE),
            depth: true,
            stencil: true,
            ..Visual::default()
        }
    }
}
