//! Reads the glyphs of an X font, by having the server draw them.

#![allow(unsafe_code, reason = "Xlib")]

use std::ptr::{NonNull, null_mut};

use x11_dl::xlib::{self, XChar2b, XCharStruct, XFontStruct};

use super::{Server, Xid};
use crate::context::Bitmap;

pub(crate) struct Font<'a> {
    server: &'a Server,
    info: NonNull<XFontStruct>,
}

impl<'a> Font<'a> {
    pub fn query(server: &'a Server, id: Xid) -> Option<Self> {
        let (xlib, display) = server.connection()?;
        // SAFETY: the connection is open.
        Some(Self { server, info: NonNull::new(unsafe { (xlib.XQueryFont)(display, id) })? })
    }

    fn info(&self) -> &XFontStruct {
        // SAFETY: it is freed only on drop.
        unsafe { self.info.as_ref() }
    }

    fn metrics(&self, code: u16) -> Option<XCharStruct> {
        let font = self.info();
        let [row, column] = code.to_be_bytes().map(u32::from);
        let columns = font.min_char_or_byte2..=font.max_char_or_byte2;
        if !(font.min_byte1..=font.max_byte1).contains(&row) || !columns.contains(&column) {
            return None;
        }
        if font.per_char.is_null() {
            return Some(font.max_bounds);
        }
        let index = (row - font.min_byte1) * (columns.end() - columns.start() + 1) + column
            - columns.start();
        // SAFETY: `per_char` has an entry for each row and column.
        Some(unsafe { *font.per_char.add(index as usize) })
    }

    /// The glyph of a character, if the font has one.
    pub fn glyph(&self, code: u16) -> Option<Bitmap> {
        let XCharStruct { lbearing, rbearing, width, ascent, descent, .. } = self.metrics(code)?;
        let [left, right, ascent, descent] = [lbearing, rbearing, ascent, descent].map(i32::from);
        let size = [right - left, ascent + descent];
        let is_blank = size.iter().any(|&side| side <= 0);
        Some(Bitmap::new(
            if is_blank { Vec::new() } else { self.draw(code, size, [-left, ascent])? },
            [-left as f32, (descent - 1) as f32],
            [width.into(), 0.0],
        ))
    }

    /// The pixels of a glyph, from the bottom left of its box. `[x, y]` is its origin, from the top left.
    fn draw(
        &self,
        code: u16,
        [width, height]: [i32; 2],
        [x, y]: [i32; 2],
    ) -> Option<Vec<[i32; 2]>> {
        let (xlib, display) = self.server.connection()?;
        let ([byte1, byte2], [wide, high]) = (code.to_be_bytes(), [width as u32, height as u32]);
        // SAFETY: the connection is open, and the image is read within its size before it is freed.
        unsafe {
            let pixmap =
                (xlib.XCreatePixmap)(display, (xlib.XDefaultRootWindow)(display), wide, high, 1);
            let gc = (xlib.XCreateGC)(display, pixmap, 0, null_mut());
            (xlib.XFillRectangle)(display, pixmap, gc, 0, 0, wide, high);
            (xlib.XSetForeground)(display, gc, 1);
            (xlib.XSetFont)(display, gc, self.info().fid);
            (xlib.XDrawString16)(display, pixmap, gc, x, y, &XChar2b { byte1, byte2 }, 1);
            let image = (xlib.XGetImage)(display, pixmap, 0, 0, wide, high, 1, xlib::XYPixmap);
            (xlib.XFreeGC)(display, gc);
            (xlib.XFreePixmap)(display, pixmap);
            let image = NonNull::new(image)?.as_ptr();
            let all = (0..height).flat_map(|row| (0..width).map(move |column| [column, row]));
            let set = all
                .filter(|&[column, row]| (xlib.XGetPixel)(image, column, height - 1 - row) != 0)
                .collect();
            (xlib.XDestroyImage)(image);
            Some(set)
        }
    }
}

impl Drop for Font<'_> {
    fn drop(&mut self) {
        if let Some((xlib, _)) = self.server.connection() {
            // SAFETY: it came from `XQueryFont`, and is not used again.
            unsafe { (xlib.XFreeFontInfo)(null_mut(), self.info.as_ptr(), 1) };
        }
    }
}
