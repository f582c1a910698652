//! Fixed-function OpenGL, GLU and GLUT in software, with the C ABI of the standard libraries.
//!
//! `docs/architecture.md` describes the modules. Each uses only those declared before it.

mod gl;

mod simd;

mod workers;

mod pixels;

mod settings;

mod overrides;

mod texture;

mod lighting;

mod fragment;

mod raster;

mod geometry;

mod render;

mod diagnosis;

mod context;

mod present;

mod glu;

mod glut;

mod glx;

mod egl;

mod ffi;

/// What the `ferrogl` command shares with the library. It is not a stable interface.
#[doc(hidden)]
pub mod command {
    pub use crate::overrides::check_override;
    pub use crate::present::script::{check_script, decode_text};
    pub use crate::present::write_whole;
    pub use crate::settings::{parse_count, parse_seconds, parse_size};
    pub use crate::simd::SimdLevel;
}
