//! WGL's extensions, which programs find with `wglGetProcAddress`.

use std::ffi::c_char;

use super::contexts::{self, Handle};
use super::*;
use crate::context::Profile;
use crate::ffi::arguments::{pairs, store};
use crate::session::{set_swap_interval, swap_interval};
use crate::winsys::{refuse, refuse_attribute, version_number};

const ERROR_INVALID_PROFILE_ARB: WIN32_ERROR = 0x2096;

#[unsafe(no_mangle)]
pub extern "C" fn wglGetExtensionsStringEXT() -> *const c_char {
    c"WGL_ARB_create_context WGL_ARB_create_context_profile WGL_ARB_extensions_string \
      WGL_ARB_framebuffer_sRGB WGL_ARB_multisample WGL_ARB_pixel_format WGL_EXT_extensions_string \
      WGL_EXT_framebuffer_sRGB WGL_EXT_swap_control"
        .as_ptr()
}

#[unsafe(no_mangle)]
pub extern "C" fn wglGetExtensionsStringARB(_device: HDC) -> *const c_char {
    wglGetExtensionsStringEXT()
}

#[unsafe(no_mangle)]
pub extern "C" fn wglSwapIntervalEXT(ticks: c_int) -> Bool {
    attempt(|| ticks.try_into().map(set_swap_interval).or(Err(ERROR_INVALID_DATA)))
}

#[unsafe(no_mangle)]
pub extern "C" fn wglGetSwapIntervalEXT() -> c_int {
    swap_interval() as c_int
}

/// What a list of `WGL_ARB_create_context` asks for. Its default profile is core.
fn context_attributes(list: impl Iterator<Item = [i32; 2]>) -> Result<ContextAttributes> {
    use crate::toolkits::win32::constants::*;
    const WGL_CONTEXT_LAYER_PLANE: i32 = 0x2093;
    const DEBUG: i32 = 1;
    const FORWARD: i32 = 2;
    let mut asked = ContextAttributes { profile: Profile::Core, ..ContextAttributes::default() };
    for pair @ [_, value] in list {
        match pair {
            [WGL_CONTEXT_MAJOR_VERSION, _] => asked.version[0] = version_number(value),
            [WGL_CONTEXT_MINOR_VERSION, _] => asked.version[1] = version_number(value),
            [WGL_CONTEXT_FLAGS, _] if value & !(DEBUG | FORWARD) == 0 => {
                (asked.debug, asked.forward_compatible) =
                    (value & DEBUG != 0, value & FORWARD != 0);
            }
            [WGL_CONTEXT_PROFILE_MASK, 1] => asked.profile = Profile::Core,
            [WGL_CONTEXT_PROFILE_MASK, 2] => asked.profile = Profile::Compatibility,
            [WGL_CONTEXT_PROFILE_MASK, _] => {
                refuse("a context", "its profile must be core or compatibility, and not OpenGL ES");
                return Err(ERROR_INVALID_PROFILE_ARB);
            }
            [WGL_CONTEXT_LAYER_PLANE, 0] => {}
            _ => {
                refuse_attribute("a context", pair);
                return Err(ERROR_INVALID_PARAMETER);
            }
        }
    }
    Ok(asked)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn wglCreateContextAttribsARB(
    device: HDC,
    share: Handle,
    list: *const c_int,
) -> Handle {
    // SAFETY: the program vouches for the list.
    serve(|| contexts::create(device, share, context_attributes(unsafe { pairs(list, 0) })?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn wglChoosePixelFormatARB(
    _device: HDC,
    integers: *const c_int,
    floats: *const f32,
    room: u32,
    formats: *mut c_int,
    count: *mut u32,
) -> Bool {
    attempt(|| {
        // SAFETY: the program vouches for the lists and the pointers.
        unsafe {
            let floats = pairs(floats, 0.0).map(|pair| pair.map(|it| it as i32));
            let mut chosen = attributes::choose(pairs(integers, 0).chain(floats))?;
            chosen.truncate(if formats.is_null() { 0 } else { room as usize });
            store(count, chosen.len() as u32);
            chosen
                .iter()
                .enumerate()
                .for_each(|(index, it)| store(formats.add(index), it.number()));
        }
        Ok(())
    })
}

/// # Safety
///
/// `names` and `values` must be null, or lists of `count`.
unsafe fn get_attributes<T>(
    [number, layer]: [c_int; 2],
    count: u32,
    names: *const c_int,
    values: *mut T,
    convert: fn(i32) -> T,
) -> Bool {
    attempt(|| {
        if layer != 0 || count != 0 && (names.is_null() || values.is_null()) {
            return Err(ERROR_INVALID_PARAMETER);
        }
        for index in 0..count as usize {
            // SAFETY: the caller vouches for the lists.
            unsafe {
                store(values.add(index), convert(attributes::value(number, *names.add(index))?))
            };
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn wglGetPixelFormatAttribivARB(
    _device: HDC,
    number: c_int,
    layer: c_int,
    count: u32,
    names: *const c_int,
    values: *mut c_int,
) -> Bool {
    // SAFETY: the program vouches for the lists.
    unsafe { get_attributes([number, layer], count, names, values, |value| value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn wglGetPixelFormatAttribfvARB(
    _device: HDC,
    number: c_int,
    layer: c_int,
    count: u32,
    names: *const c_int,
    values: *mut f32,
) -> Bool {
    // SAFETY: the program vouches for the lists.
    unsafe { get_attributes([number, layer], count, names, values, |value| value as f32) }
}
