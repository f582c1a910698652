//! The attributes of pixel formats (`WGL_ARB_pixel_format`, `_multisample` and `_framebuffer_sRGB`).

use super::*;
use crate::winsys::{refuse, refuse_attribute};

const NUMBER_PIXEL_FORMATS: i32 = 0x2000;

/// A format's value of an attribute, and how the one that a program asks for must compare with it.
enum Value {
    Exactly(i32),
    AtLeast(i32),
    /// A program that does not ask for the ability takes a format that has it.
    Able(bool),
    /// It has no part in the choice.
    Ignored(i32),
}

fn attribute(format: PixelFormat, name: i32) -> Option<Value> {
    use Value::*;
    const FULL_ACCELERATION: i32 = 0x2027;
    const SWAP_UNDEFINED: i32 = 0x202A;
    const TYPE_RGBA: i32 = 0x202B;
    let config = fb_config(format);
    let (double, accum) = (config.visual.double, i32::from(config.visual.accum));
    Some(match name {
        NUMBER_PIXEL_FORMATS => Ignored(PixelFormat::all().number()),
        0x2001 | 0x2010 => Able(true), // DRAW_TO_WINDOW, SUPPORT_OPENGL
        0x2002 | 0x200F => Able(!double), // DRAW_TO_BITMAP, SUPPORT_GDI
        0x2003 => Ignored(FULL_ACCELERATION), // ACCELERATION
        0x2004..=0x2006 => Able(false), // NEED_*PALETTE, SWAP_LAYER_BUFFERS
        0x2007 => Ignored(SWAP_UNDEFINED), // SWAP_METHOD
        0x2008 | 0x2009 | 0x2024 => AtLeast(0), // NUMBER_*LAYS, AUX_BUFFERS
        0x200A | 0x2037..=0x203B => Ignored(0), // TRANSPARENT*
        0x200C..=0x200E => Able(true), // SHARE_DEPTH, _STENCIL, _ACCUM
        0x2011 => Exactly(double.into()), // DOUBLE_BUFFER
        0x2012 => Able(false),         // STEREO
        0x2013 => Exactly(TYPE_RGBA),  // PIXEL_TYPE
        0x2014 => AtLeast(32),         // COLOR_BITS
        0x2015 | 0x2017 | 0x2019 => AtLeast(8), // RED_, GREEN_, BLUE_BITS
        0x2016 => Ignored(16),         // RED_SHIFT
        0x2018 => Ignored(8),          // GREEN_SHIFT
        0x201A => Ignored(0),          // BLUE_SHIFT
        0x201B => AtLeast(config.alpha_bits()), // ALPHA_BITS
        0x201C => Ignored(3 * config.alpha_bits()), // ALPHA_SHIFT
        0x201D => AtLeast(64 * accum), // ACCUM_BITS
        0x201E..=0x2021 => AtLeast(16 * accum), // ACCUM_*_BITS
        0x2022 => AtLeast(config.depth_bits()), // DEPTH_BITS
        0x2023 => AtLeast(config.stencil_bits()), // STENCIL_BITS
        0x2041 => AtLeast(config.visual.multisample.into()), // SAMPLE_BUFFERS
        0x2042 => AtLeast(config.samples()), // SAMPLES
        0x20A9 => Able(config.srgb_capable), // FRAMEBUFFER_SRGB_CAPABLE
        _ => return None,
    })
}

/// An attribute of the format with this number. The count of formats needs no valid one.
pub(super) fn value(number: i32, name: i32) -> Result<i32> {
    let any = (name == NUMBER_PIXEL_FORMATS).then(PixelFormat::empty);
    let format = PixelFormat::numbered(number).or(any).ok_or(ERROR_INVALID_PIXEL_FORMAT)?;
    Ok(match attribute(format, name).ok_or(ERROR_INVALID_PARAMETER)? {
        Value::Exactly(value) | Value::AtLeast(value) | Value::Ignored(value) => value,
        Value::Able(is_able) => is_able.into(),
    })
}

/// The formats that have what a list asks for. Those with the fewest other buffers come first.
pub(super) fn choose(list: impl Iterator<Item = [i32; 2]>) -> Result<Vec<PixelFormat>> {
    let mut formats: Vec<_> = (1..).map_while(PixelFormat::numbered).collect();
    for pair @ [name, wanted] in list {
        if attribute(PixelFormat::empty(), name).is_none() {
            refuse_attribute("a pixel format", pair);
            return Err(ERROR_INVALID_PARAMETER);
        }
        formats.retain(|&format| match attribute(format, name) {
            Some(Value::Exactly(value)) => value == wanted,
            Some(Value::AtLeast(value)) => value >= wanted,
            Some(Value::Able(is_able)) => is_able || wanted == 0,
            Some(Value::Ignored(_)) | None => true,
        });
        if formats.is_empty() {
            refuse("a pixel format", format_args!("none has the attribute {name:#X} = {wanted}"));
            break;
        }
    }
    Ok(formats)
}
