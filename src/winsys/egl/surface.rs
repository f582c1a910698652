//! Making surfaces, and their attributes (§3.5).

use super::constants::*;
use super::{Display, Result, require};
use crate::pixels::MAX_PLANE_SIZE;
use crate::platform::drawable::{Attributes, Config, Drawable, Kind, Native, Xid};

/// Checks an attribute that every kind of surface takes at its creation.
#[allow(non_upper_case_globals, reason = "sRGB")]
fn check_common([name, value]: [i32; 2]) -> Result {
    match (name, value) {
        (EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR)
        | (EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_sRGB)
        | (EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_NONPRE) => Ok(()),
        (EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB)
        | (EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_LINEAR)
        | (EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_PRE) => Err(EGL_BAD_MATCH),
        _ => Err(EGL_BAD_ATTRIBUTE),
    }
}

pub(crate) fn window(
    display: &Display,
    mut config: Config,
    window: Xid,
    attributes: impl Attributes,
) -> Result<Drawable> {
    let found = display.server().and_then(|server| Native::window(server, window));
    let (native, _) = found.ok_or(EGL_BAD_NATIVE_WINDOW)?;
    for pair in attributes {
        match pair {
            [EGL_RENDER_BUFFER, EGL_BACK_BUFFER] => {}
            [EGL_RENDER_BUFFER, EGL_SINGLE_BUFFER] => config = config.single_buffered(),
            _ => check_common(pair)?,
        }
    }
    Ok(Drawable::window(config, native))
}

pub(crate) fn native_pixmap(display: &Display, config: Config, pixmap: Xid) -> Result<Native> {
    let found = display.server().and_then(|server| Native::pixmap(server, pixmap, config.x_visual));
    found.ok_or(EGL_BAD_NATIVE_PIXMAP)
}

pub(crate) fn pixmap(
    display: &Display,
    config: Config,
    pixmap: Xid,
    mut attributes: impl Attributes,
) -> Result<Drawable> {
    let native = native_pixmap(display, config, pixmap)?;
    attributes.try_for_each(check_common)?;
    Ok(Drawable::pixmap(config, native))
}

pub(crate) fn pbuffer(config: Config, attributes: impl Attributes) -> Result<Drawable> {
    let (mut size, mut largest) = ([0; 2], 0);
    for pair in attributes {
        match pair {
            [EGL_WIDTH | EGL_HEIGHT, ..0] => return Err(EGL_BAD_PARAMETER),
            [EGL_WIDTH, width] => size[0] = width as usize,
            [EGL_HEIGHT, height] => size[1] = height as usize,
            [EGL_LARGEST_PBUFFER, value] => largest = value,
            [EGL_TEXTURE_FORMAT | EGL_TEXTURE_TARGET, EGL_NO_TEXTURE] | [EGL_MIPMAP_TEXTURE, 0] => {
            }
            _ => check_common(pair)?,
        }
    }
    require(largest != 0 || size.iter().all(|&side| side <= MAX_PLANE_SIZE), EGL_BAD_ALLOC)?;
    let pbuffer = Drawable::pbuffer(config.single_buffered(), size);
    pbuffer.note(EGL_LARGEST_PBUFFER, largest);
    Ok(pbuffer)
}

pub(crate) fn render_buffer(surface: &Drawable) -> i32 {
    let is_back = surface.config.visual.double || surface.kind == Kind::Pbuffer;
    if is_back { EGL_BACK_BUFFER } else { EGL_SINGLE_BUFFER }
}

/// `None` is for an attribute of pbuffers, which other surfaces neither have nor refuse.
pub(crate) fn attribute(surface: &Drawable, name: i32) -> Result<Option<i32>> {
    let of_pbuffer = |value| (surface.kind == Kind::Pbuffer).then_some(value);
    let initial = match name {
        EGL_WIDTH => Some(surface.size()[0] as i32),
        EGL_HEIGHT => Some(surface.size()[1] as i32),
        EGL_CONFIG_ID => Some(surface.config.id),
        EGL_RENDER_BUFFER => Some(render_buffer(surface)),
        EGL_SWAP_BEHAVIOR => Some(EGL_BUFFER_DESTROYED),
        EGL_MULTISAMPLE_RESOLVE => Some(EGL_MULTISAMPLE_RESOLVE_DEFAULT),
        EGL_GL_COLORSPACE => Some(EGL_GL_COLORSPACE_LINEAR),
        EGL_VG_COLORSPACE => Some(EGL_VG_COLORSPACE_sRGB),
        EGL_VG_ALPHA_FORMAT => Some(EGL_VG_ALPHA_FORMAT_NONPRE),
        EGL_HORIZONTAL_RESOLUTION | EGL_VERTICAL_RESOLUTION | EGL_PIXEL_ASPECT_RATIO => {
            Some(EGL_UNKNOWN)
        }
        EGL_TEXTURE_FORMAT | EGL_TEXTURE_TARGET => of_pbuffer(EGL_NO_TEXTURE),
        EGL_LARGEST_PBUFFER | EGL_MIPMAP_TEXTURE | EGL_MIPMAP_LEVEL => of_pbuffer(0),
        _ => return Err(EGL_BAD_ATTRIBUTE),
    };
    Ok(surface.noted(name).or(initial))
}

/// A swap always preserves the back buffer, which suits either swap behaviour.
pub(crate) fn set_attribute(surface: &Drawable, name: i32, value: i32) -> Result {
    match (name, value) {
        (EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED | EGL_BUFFER_DESTROYED)
        | (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT) => surface.note(name, value),
        (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_BOX) => return Err(EGL_BAD_MATCH),
        (EGL_SWAP_BEHAVIOR | EGL_MULTISAMPLE_RESOLVE | EGL_MIPMAP_LEVEL, _) => {
            return Err(EGL_BAD_PARAMETER);
        }
        _ => return Err(EGL_BAD_ATTRIBUTE),
    }
    Ok(())
}
