//! Display lists of the glyphs of the font that is selected into a device context.

use super::outlines::{self, Style};
use super::*;
use crate::context::{self, Context, ListMode};
use crate::ffi::arguments::store;
use crate::ffi::current::with_optional;
use crate::platform::drawable::{Character, Font};
use crate::toolkits::win32::fonts::GlyphMetrics;

/// How a call's character codes are read. A code that is too large names no character.
type Encoding = fn(u32) -> Option<Character>;

const NARROW: Encoding = |code| code.try_into().ok().map(Character::Narrow);
const WIDE: Encoding = |code| code.try_into().ok().map(Character::Wide);

/// The characters that a call asks for, and the first of their lists.
struct Request {
    encoding: Encoding,
    first: u32,
    count: u32,
    base: u32,
}

impl Request {
    /// Has `draw` fill the list of each character, given its place among them.
    fn compile(
        self,
        mut draw: impl FnMut(&mut Context, Character, usize) -> context::Result,
    ) -> Result {
        let character = |place| (self.encoding)(self.first.checked_add(place)?);
        let compile_all = |gl: &mut Context| {
            let mut characters = (0..self.count).map_while(character).zip(0..);
            characters.try_for_each(|(character, place)| {
                gl.new_list(self.base.wrapping_add(place), ListMode::Compile)?;
                draw(gl, character, place as usize).and(gl.end_list())
            })
        };
        with_optional(|gl| gl.map(compile_all)?.ok()).ok_or(ERROR_INVALID_OPERATION)
    }

    fn bitmaps(self, device: HDC) -> Bool {
        attempt(|| {
            let font = Font::of(device).ok_or(ERROR_INVALID_HANDLE)?;
            self.compile(|gl, character, _| {
                font.bitmap(character).map_or(Ok(()), |bitmap| gl.bitmap(bitmap.into()))
            })
        })
    }

    /// # Safety
    ///
    /// `metrics` must be null, or have room for each character.
    unsafe fn outlines(
        self,
        device: HDC,
        [deviation, extrusion]: [f32; 2],
        format: c_int,
        metrics: *mut GlyphMetrics,
    ) -> Bool {
        const WGL_FONT_LINES: c_int = 0;
        const WGL_FONT_POLYGONS: c_int = 1;
        attempt(|| {
            let style = match format {
                WGL_FONT_LINES => Style::Lines,
                WGL_FONT_POLYGONS => Style::Solid { depth: extrusion.into() },
                _ => return Err(ERROR_INVALID_PARAMETER),
            };
            // GDI follows a curve to a pixel, so the size of the font sets the deviation.
            let em = ((2.0 / deviation) as i32).clamp(256, 2048);
            let font = Font::scaled(device, em).ok_or(ERROR_INVALID_HANDLE)?;
            self.compile(|gl, character, place| {
                let outline = font.outline(character);
                if !metrics.is_null() {
                    // SAFETY: the caller vouches for the room.
                    unsafe { store(metrics.add(place), outlines::measure(&outline)) };
                }
                outlines::draw(gl, &outline, style)
            })
        })
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn wglUseFontBitmapsA(device: HDC, first: u32, count: u32, base: u32) -> Bool {
    Request { encoding: NARROW, first, count, base }.bitmaps(device)
}

#[unsafe(no_mangle)]
pub extern "C" fn wglUseFontBitmapsW(device: HDC, first: u32, count: u32, base: u32) -> Bool {
    Request { encoding: WIDE, first, count, base }.bitmaps(device)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn wglUseFontOutlinesA(
    device: HDC,
    first: u32,
    count: u32,
    base: u32,
    deviation: f32,
    extrusion: f32,
    format: c_int,
    metrics: *mut GlyphMetrics,
) -> Bool {
    let request = Request { encoding: NARROW, first, count, base };
    // SAFETY: the program vouches for the room.
    unsafe { request.outlines(device, [deviation, extrusion], format, metrics) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn wglUseFontOutlinesW(
    device: HDC,
    first: u32,
    count: u32,
    base: u32,
    deviation: f32,
    extrusion: f32,
    format: c_int,
    metrics: *mut GlyphMetrics,
) -> Bool {
    let request = Request { encoding: WIDE, first, count, base };
    // SAFETY: the program vouches for the room.
    unsafe { request.outlines(device, [deviation, extrusion], format, metrics) }
}
