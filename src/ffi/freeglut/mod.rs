//! The entry points that only `GL/freeglut.h` declares. Programs that include `GL/glut.h` are free to
//! define these names for themselves, and do.

mod extensions;
mod fonts;
mod joystick;
mod shapes;
mod user_data;

/// What C passes for one, on x86-64 and on AArch64.
#[allow(non_camel_case_types, reason = "the name goes into the header")]
type va_list = *mut std::ffi::c_void;

type GLUTproc = *mut std::ffi::c_void;
