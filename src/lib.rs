//! Fixed-function OpenGL in software: a safe Rust API, and the C ABI of GL, GLU and GLUT.
//!
//! All drawing goes through a [`Context`], which needs no GPU and no display.
//!
//! ```
//! use ferrogl::image::{Rgb, RgbImage};
//! use ferrogl::{Capability, CompareFunc, Context, Light, Material, Shape};
//!
//! let mut gl = Context::new(320, 240)?;
//! gl.set_perspective(40.0, gl.aspect(), 1.0, 20.0)?;
//! gl.look_at([0.0, 2.0, 5.0], [0.0, 0.0, 0.0], [0.0, 1.0, 0.0]);
//! gl.set_depth_test(CompareFunc::Less);
//! gl.enable(Capability::Lighting);
//! gl.set_light(0, Light::point([3.0, 4.0, 5.0]))?;
//! gl.set_material(Material::glossy([1.0, 0.6, 0.3], 40.0))?;
//! let stripes = RgbImage::from_fn(64, 64, |x, _| Rgb([if x & 8 == 0 { 255 } else { 120 }; 3]));
//! let texture = gl.create_texture(&stripes)?;
//! gl.set_texture(0, &texture)?;
//!
//! gl.clear([0.0, 0.0, 0.2]);
//! gl.draw_solid(Shape::Teapot(1.0))?;
//! # assert!(gl.image()[(160, 120)][0] > 60);
//! # let folder = tempfile::tempdir().unwrap();
//! # let path = folder.path().join("teapot.png");
//! gl.save_png(path)?;
//! # Ok::<(), ferrogl::Error>(())
//! ```
//!
//! A [`Window`] shows frames on the screen, and a [`Snapshot`] checks one in a test.
//!
//! | Feature | What it adds |
//! |---|---|
//! | `c-abi` | The C symbols. Turn it off to use ferrogl beside the system's OpenGL. |
//! | `window` | Windows on the screen. Without it, a [`Window`] runs headless. |
//! | `command` | The `ferrogl` command. |
//!
//! All three are on by default.

#![cfg_attr(
    not(all(feature = "c-abi", feature = "window")),
    allow(dead_code, unused_imports, reason = "much of the engine serves only those")
)]

// `docs/architecture.md` describes the modules. Each uses only those declared before it.

#[path = "platform/os.rs"]
mod os;

mod gl;

mod simd;

mod workers;

mod pixels;

mod config;

mod shader;

mod glsl;

mod pipeline;

mod trace;

mod diagnosis;

mod context;

mod platform;

mod output;

mod session;

#[cfg(feature = "c-abi")]
mod winsys;

mod toolkits;

mod environment;

#[cfg(feature = "c-abi")]
mod ffi;

mod api;

pub use api::*;
pub use {glam, image};

/// What the `ferrogl` command shares with the library. It is not a stable interface.
#[cfg(feature = "command")]
#[doc(hidden)]
pub mod command {
    pub use crate::config::check_override;
    pub use crate::environment::{parse_count, parse_seconds, parse_size, variable_of};
    pub use crate::output::{Comparison, write_whole};
    pub use crate::platform::launch;
    pub use crate::session::script::{check_script, decode_text};
    pub use crate::session::{OutputKind, check_output};
    pub use crate::simd::SimdLevel;
}
