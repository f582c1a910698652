//! Reads the glyphs of a GDI font, by having GDI draw them.
//!
//! `GetGlyphOutline` would serve for TrueType, but not for the bitmap fonts that are the default.

use std::ptr::null_mut;

use glam::DVec2;
use windows_sys::Win32::Foundation::{POINT, SIZE};
use windows_sys::Win32::Graphics::Gdi::*;

use super::layout;
use crate::context::Bitmap;

#[derive(Clone, Copy)]
pub(crate) enum Character {
    /// In the font's own character set.
    Narrow(u8),
    /// In UTF-16.
    Wide(u16),
}

/// The shape of a glyph, in ems from its origin on the baseline, with y upwards.
pub(crate) struct Outline {
    pub contours: Vec<Vec<DVec2>>,
    pub advance: f64,
}

/// A copy of a font, selected into a device context of its own.
pub(crate) struct Font {
    device: HDC,
    font: HFONT,
    metrics: TEXTMETRICW,
}

impl Font {
    /// The font that is selected into `device`.
    pub fn of(device: HDC) -> Option<Self> {
        Self::altered(device, |font| font.lfQuality = NONANTIALIASED_QUALITY)
    }

    /// The same face with `em` pixels to the em, if it has outlines.
    pub fn scaled(device: HDC, em: i32) -> Option<Self> {
        let font = Self::altered(device, |font| (font.lfHeight, font.lfWidth) = (-em, 0));
        font.filter(|font| font.metrics.tmPitchAndFamily & TMPF_VECTOR != 0)
    }

    fn altered(source: HDC, alter: impl FnOnce(&mut LOGFONTW)) -> Option<Self> {
        let (mut description, mut metrics) = (LOGFONTW::default(), TEXTMETRICW::default());
        // SAFETY: GDI checks the handles, and is told the size of the description.
        unsafe {
            let (selected, bytes) =
                (GetCurrentObject(source, OBJ_FONT as u32), size_of::<LOGFONTW>());
            if GetObjectW(selected, bytes as i32, (&raw mut description).cast()) == 0 {
                return None;
            }
            alter(&mut description);
            let (device, font) =
                (CreateCompatibleDC(null_mut()), CreateFontIndirectW(&description));
            SelectObject(device, font);
            SetBkMode(device, TRANSPARENT as i32);
            SetTextColor(device, 0xFF_FFFF);
            SetTextAlign(device, TA_BASELINE);
            let is_whole = GetTextMetricsW(device, &mut metrics) != 0;
            Some(Self { device, font, metrics }).filter(|_| is_whole)
        }
    }

    fn advance(&self, character: Character) -> i32 {
        let mut size = SIZE::default();
        // SAFETY: the text is as long as is said.
        unsafe {
            match character {
                Character::Narrow(code) => GetTextExtentPoint32A(self.device, &code, 1, &mut size),
                Character::Wide(code) => GetTextExtentPoint32W(self.device, &code, 1, &mut size),
            }
        };
        size.cx - self.metrics.tmOverhang
    }

    fn draw(&self, character: Character, [x, y]: [i32; 2]) {
        // SAFETY: the text is as long as is said.
        unsafe {
            match character {
                Character::Narrow(code) => TextOutA(self.device, x, y, &code, 1),
                Character::Wide(code) => TextOutW(self.device, x, y, &code, 1),
            }
        };
    }

    /// The pixels of a glyph, unless there is no memory to draw it in.
    pub fn bitmap(&self, character: Character) -> Option<Bitmap> {
        let TEXTMETRICW { tmHeight: height, tmAscent: ascent, tmDescent: descent, .. } =
            self.metrics;
        // A slanted glyph reaches beyond its cell.
        let (margin, advance) = (height / 2, self.advance(character));
        let size = [advance.max(0) + 2 * margin, height].map(|side| side.max(1) as usize);
        let (mut start, mut set) = (null_mut(), Vec::new());
        // SAFETY: a new section is black, and has the pixels of its layout until it is deleted.
        unsafe {
            let section = CreateDIBSection(
                self.device,
                &layout(size),
                DIB_RGB_COLORS,
                &mut start,
                null_mut(),
                0,
            );
            if section.is_null() {
                return None;
            }
            let before = SelectObject(self.device, section);
            self.draw(character, [margin, ascent]);
            GdiFlush();
            let pixels = std::slice::from_raw_parts(start.cast::<u32>(), size[0] * size[1]);
            for (row, y) in pixels.chunks(size[0]).rev().zip(0..) {
                let is_lit = |&(pixel, _): &(&u32, i32)| pixel & 0x8000 != 0;
                set.extend(row.iter().zip(0..).filter(is_lit).map(|(_, x)| [x, y]));
            }
            SelectObject(self.device, before);
            DeleteObject(section);
        }
        Some(Bitmap::new(set, [margin as f32, descent as f32], [advance as f32, 0.0]))
    }

    /// The contours of a glyph, which follow its curves to about a pixel.
    pub fn outline(&self, character: Character) -> Outline {
        let em = f64::from(self.metrics.tmHeight - self.metrics.tmInternalLeading);
        // SAFETY: both lists have room for as many points as is said.
        let (points, kinds) = unsafe {
            BeginPath(self.device);
            self.draw(character, [0, 0]);
            EndPath(self.device);
            FlattenPath(self.device);
            let count = GetPath(self.device, null_mut(), null_mut(), 0).max(0);
            let mut path = (vec![POINT::default(); count as usize], vec![0; count as usize]);
            GetPath(self.device, path.0.as_mut_ptr(), path.1.as_mut_ptr(), count);
            path
        };
        let mut contours: Vec<Vec<DVec2>> = Vec::new();
        for (POINT { x, y }, kind) in points.into_iter().zip(kinds) {
            let point = DVec2::new(x.into(), (-y).into()) / em;
            match contours.last_mut().filter(|_| i32::from(kind) != PT_MOVETO as i32) {
                Some(contour) => contour.push(point),
                None => contours.push(vec![point]),
            }
        }
        Outline { contours, advance: f64::from(self.advance(character)) / em }
    }
}

impl Drop for Font {
    fn drop(&mut self) {
        // SAFETY: both are this value's own.
        unsafe {
            DeleteDC(self.device);
            DeleteObject(self.font);
        }
    }
}
