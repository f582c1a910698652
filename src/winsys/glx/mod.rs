//! GLX 1.4, carried out wholly in the client, so the server needs no GLX of its own.

pub(crate) mod config;
pub(crate) mod constants;
mod display;

use constants::*;
pub(crate) use display::Display;

use crate::platform::drawable::{Attributes, Version, Xid};

pub(crate) const EXTENSIONS: &std::ffi::CStr = c"GLX_ARB_create_context \
    GLX_ARB_create_context_profile GLX_ARB_get_proc_address GLX_ARB_multisample \
    GLX_EXT_swap_control GLX_EXT_visual_info GLX_EXT_visual_rating GLX_MESA_swap_control \
    GLX_SGIX_fbconfig GLX_SGI_make_current_read GLX_SGI_swap_control ";

/// An error for the program's X error handler, with the name or value at fault.
#[derive(Clone, Copy)]
pub(crate) enum Error {
    Value(i32),
    XWindow(Xid),
    XPixmap(Xid),
    Font(Xid),
    Match,
    Access,
    Alloc,
    Context,
    ContextState,
    Drawable(Xid),
    Pixmap(Xid),
    Config,
    Pbuffer(Xid),
    Window(Xid),
    Profile,
}

pub(crate) type Result<T = ()> = std::result::Result<T, Error>;

impl Error {
    /// Its number in the protocol, where GLX's own count from `base`, and its resource.
    fn encode(self, base: u8) -> (u8, Xid) {
        match self {
            Self::Value(value) => (2, value as u32 as Xid),
            Self::XWindow(name) => (3, name),
            Self::XPixmap(name) => (4, name),
            Self::Font(name) => (7, name),
            Self::Match => (8, 0),
            Self::Access => (10, 0),
            Self::Alloc => (11, 0),
            Self::Context => (base, 0),
            Self::ContextState => (base + 1, 0),
            Self::Drawable(name) => (base + 2, name),
            Self::Pixmap(name) => (base + 3, name),
            Self::Config => (base + 9, 0),
            Self::Pbuffer(name) => (base + 10, name),
            Self::Window(name) => (base + 12, name),
            Self::Profile => (base + 13, 0),
        }
    }
}

/// The minor opcodes of the protocol, by which an error names the call that caused it.
#[derive(Clone, Copy)]
pub(crate) enum Request {
    CreateContext = 3,
    DestroyContext = 4,
    MakeCurrent = 5,
    IsDirect = 6,
    CopyContext = 10,
    SwapBuffers = 11,
    UseXFont = 12,
    CreateGlxPixmap = 13,
    VendorPrivate = 16,
    GetFbConfigs = 21,
    CreatePixmap = 22,
    DestroyPixmap = 23,
    CreateNewContext = 24,
    QueryContext = 25,
    CreatePbuffer = 27,
    DestroyPbuffer = 28,
    GetDrawableAttributes = 29,
    ChangeDrawableAttributes = 30,
    CreateWindow = 31,
    DestroyWindow = 32,
    CreateContextAttribs = 34,
}

/// Checks what a program asks of a new context, as GLX_ARB_create_context lays down.
pub(crate) fn check_context(attributes: impl Attributes) -> Result {
    const FLAGS: i32 = GLX_CONTEXT_DEBUG_BIT_ARB | GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB;
    let mut version = Version::DEFAULT;
    for [name, value] in attributes {
        match (name, value) {
            (GLX_CONTEXT_MAJOR_VERSION_ARB, _) => version.major = value,
            (GLX_CONTEXT_MINOR_VERSION_ARB, _) => version.minor = value,
            (GLX_CONTEXT_FLAGS_ARB, _) if value & !FLAGS == 0 => {
                version.forward_compatible = value & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB != 0
            }
            // Profiles begin with OpenGL 3.2, and are ignored before it.
            (
                GLX_CONTEXT_PROFILE_MASK_ARB,
                GLX_CONTEXT_CORE_PROFILE_BIT_ARB | GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB,
            )
            | (GLX_RENDER_TYPE, GLX_RGBA_TYPE)
            | (GLX_SCREEN, _) => {}
            (GLX_CONTEXT_PROFILE_MASK_ARB, _) => return Err(Error::Profile),
            (GLX_RENDER_TYPE, GLX_COLOR_INDEX_TYPE) => return Err(Error::Match),
            _ => return Err(Error::Value(value)),
        }
    }
    if !version.exists() {
        return Err(Error::Match);
    }
    version.is_granted().then_some(()).ok_or(Error::Config)
}
