//! Making surfaces, and their attributes (§3.5).

use super::constants::*;
use super::{Display, Result};
use crate::config::Config;
use crate::pixels::MAX_PLANE_SIZE;
use crate::platform::drawable::{Native, Xid};
use crate::winsys::refusal::{refuse_attribute, refuse_size};
use crate::winsys::{Attributes, Drawable, FbConfig, Kind, refuse};

/// What an attribute list asks of a new surface.
struct Request {
    color_space: i32,
    single_buffered: bool,
    size: [i32; 2],
    largest: i32,
}

impl Request {
    #[allow(non_upper_case_globals, reason = "sRGB")]
    fn parse(kind: Kind, fb_config: FbConfig, list: impl Attributes) -> Result<Self> {
        let color_space = EGL_GL_COLORSPACE_LINEAR;
        let mut asked = Self { color_space, single_buffered: false, size: [0; 2], largest: 0 };
        for pair @ [_, value] in list {
            match (kind, pair) {
                (Kind::Window, [EGL_RENDER_BUFFER, EGL_BACK_BUFFER | EGL_SINGLE_BUFFER]) => {
                    asked.single_buffered = value == EGL_SINGLE_BUFFER;
                }
                (Kind::Pbuffer, [EGL_WIDTH, _]) => asked.size[0] = value,
                (Kind::Pbuffer, [EGL_HEIGHT, _]) => asked.size[1] = value,
                (Kind::Pbuffer, [EGL_LARGEST_PBUFFER, _]) => asked.largest = value,
                (Kind::Pbuffer, [EGL_TEXTURE_FORMAT | EGL_TEXTURE_TARGET, EGL_NO_TEXTURE])
                | (Kind::Pbuffer, [EGL_MIPMAP_TEXTURE, 0])
                | (_, [EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_sRGB])
                | (_, [EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_NONPRE]) => {}
                (_, [EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR]) => asked.color_space = value,
                (_, [EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB]) if fb_config.srgb_capable => {
                    asked.color_space = value;
                }
                (_, [EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB])
                | (_, [EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_LINEAR])
                | (_, [EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_PRE]) => {
                    refuse(
                        "a surface",
                        "its configuration lacks that colour space or alpha format",
                    );
                    return Err(EGL_BAD_MATCH);
                }
                _ => {
                    refuse_attribute("a surface", pair);
                    return Err(EGL_BAD_ATTRIBUTE);
                }
            }
        }
        Ok(asked)
    }

    /// Lets the program read back what it asked for.
    fn stored_in(self, surface: Drawable) -> Drawable {
        surface.store(EGL_GL_COLORSPACE, self.color_space);
        if surface.kind == Kind::Pbuffer {
            surface.store(EGL_LARGEST_PBUFFER, self.largest);
        }
        surface
    }
}

pub(crate) fn window(
    display: &Display,
    fb_config: FbConfig,
    window: Xid,
    list: impl Attributes,
    config: &Config,
) -> Result<Drawable> {
    let Some(native) = display.server().and_then(|server| Native::window(server, window)) else {
        refuse("a surface", format_args!("{window:#X} is not a TrueColor window of the display"));
        return Err(EGL_BAD_NATIVE_WINDOW);
    };
    let asked = Request::parse(Kind::Window, fb_config, list)?;
    let fb_config = if asked.single_buffered { fb_config.single_buffered() } else { fb_config };
    Ok(asked.stored_in(Drawable::window(fb_config, native, config)))
}

pub(crate) fn native_pixmap(display: &Display, fb_config: FbConfig, pixmap: Xid) -> Result<Native> {
    let find = |server| Native::pixmap(server, pixmap, fb_config.x_visual);
    display.server().and_then(find).ok_or_else(|| {
        refuse("a surface", format_args!("{pixmap:#X} is not a pixmap of the display's depth"));
        EGL_BAD_NATIVE_PIXMAP
    })
}

pub(crate) fn pixmap(
    display: &Display,
    fb_config: FbConfig,
    pixmap: Xid,
    list: impl Attributes,
    config: &Config,
) -> Result<Drawable> {
    let native = native_pixmap(display, fb_config, pixmap)?;
    let asked = Request::parse(Kind::Pixmap, fb_config, list)?;
    Ok(asked.stored_in(Drawable::pixmap(fb_config, native, config)))
}

/// A pbuffer has one colour buffer, which OpenGL knows as the back one (§2.2.2).
pub(crate) fn pbuffer(
    fb_config: FbConfig,
    list: impl Attributes,
    config: &Config,
) -> Result<Drawable> {
    let asked @ Request { size, largest, .. } = Request::parse(Kind::Pbuffer, fb_config, list)?;
    let is_negative = size.iter().any(|&side| side < 0);
    if is_negative || largest == 0 && size.iter().any(|&side| side as usize > MAX_PLANE_SIZE) {
        refuse_size("a pbuffer", size, 0);
        return Err(if is_negative { EGL_BAD_PARAMETER } else { EGL_BAD_ALLOC });
    }
    let size = size.map(|side| side as usize);
    Ok(asked.stored_in(Drawable::pbuffer(fb_config.single_buffered(), size, config)))
}

pub(crate) fn render_buffer(surface: &Drawable) -> i32 {
    let is_back = surface.fb_config.visual.double || surface.kind == Kind::Pbuffer;
    if is_back { EGL_BACK_BUFFER } else { EGL_SINGLE_BUFFER }
}

/// `None` is for an attribute of pbuffers, which other surfaces neither have nor refuse.
pub(crate) fn attribute(surface: &Drawable, name: i32) -> Result<Option<i32>> {
    let of_pbuffer = |value| (surface.kind == Kind::Pbuffer).then_some(value);
    let initial = match name {
        EGL_WIDTH => Some(surface.size()[0] as i32),
        EGL_HEIGHT => Some(surface.size()[1] as i32),
        EGL_CONFIG_ID => Some(surface.fb_config.id),
        EGL_RENDER_BUFFER => Some(render_buffer(surface)),
        EGL_SWAP_BEHAVIOR => Some(EGL_BUFFER_DESTROYED),
        EGL_MULTISAMPLE_RESOLVE => Some(EGL_MULTISAMPLE_RESOLVE_DEFAULT),
        EGL_GL_COLORSPACE => surface.stored(name),
        EGL_VG_COLORSPACE => Some(EGL_VG_COLORSPACE_sRGB),
        EGL_VG_ALPHA_FORMAT => Some(EGL_VG_ALPHA_FORMAT_NONPRE),
        EGL_HORIZONTAL_RESOLUTION | EGL_VERTICAL_RESOLUTION | EGL_PIXEL_ASPECT_RATIO => {
            Some(EGL_UNKNOWN)
        }
        EGL_TEXTURE_FORMAT | EGL_TEXTURE_TARGET => of_pbuffer(EGL_NO_TEXTURE),
        EGL_LARGEST_PBUFFER | EGL_MIPMAP_TEXTURE | EGL_MIPMAP_LEVEL => of_pbuffer(0),
        _ => return Err(EGL_BAD_ATTRIBUTE),
    };
    Ok(surface.stored(name).or(initial))
}

/// A swap always preserves the back buffer, which suits either swap behaviour.
pub(crate) fn set_attribute(surface: &Drawable, name: i32, value: i32) -> Result {
    match (name, value) {
        (EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED | EGL_BUFFER_DESTROYED)
        | (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT) => surface.store(name, value),
        (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_BOX) => return Err(EGL_BAD_MATCH),
        (EGL_SWAP_BEHAVIOR | EGL_MULTISAMPLE_RESOLVE | EGL_MIPMAP_LEVEL, _) => {
            return Err(EGL_BAD_PARAMETER);
        }
        _ => return Err(EGL_BAD_ATTRIBUTE),
    }
    Ok(())
}
