//! GLX and EGL.
