//! GLX 1.4, carried out wholly in the client, so the server needs no GLX of its own.

pub(crate) mod config;
pub(crate) mod constants;
mod context;
mod display;

pub(crate) use context::context_attributes;
pub(crate) use display::Display;

use crate::platform::drawable::Xid;

pub(crate) const EXTENSIONS: &std::ffi::CStr = c"GLX_ARB_create_context \
    GLX_ARB_create_context_profile GLX_ARB_framebuffer_sRGB GLX_ARB_get_proc_address \
    GLX_ARB_multisample GLX_EXT_framebuffer_sRGB GLX_EXT_swap_control GLX_EXT_visual_info \
    GLX_EXT_visual_rating GLX_MESA_swap_control GLX_SGIX_fbconfig GLX_SGI_make_current_read \
    GLX_SGI_swap_control ";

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
    /// The error's number in the protocol, where GLX's own count from `base`, and its resource.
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
