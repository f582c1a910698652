//! The safe Rust face of the library, a file for each topic. Like `ffi`, it holds no GL logic.
//!
//! Between its calls the engine is always outside `glBegin`, on the modelview stack and on the
//! first texture unit, and draws into a complete framebuffer. So most commands cannot fail.

mod arrays;
mod color;
mod color_spaces;
mod context;
mod environment;
mod error;
mod filters;
mod fragments;
mod framebuffers;
mod handle;
mod lighting;
mod lists;
mod matrices;
mod picking;
mod pixels;
#[cfg(feature = "glsl")]
mod programs;
mod rasterization;
mod shapes;
mod snapshot;
mod state;
mod text;
mod textures;
mod vertices;
mod window;

pub use arrays::{Arrays, Buffer, Element, Index};
pub use color::Color;
pub use context::{Context, ContextBuilder, SampleFilter};
pub use environment::{Combiner, TexGen, TextureEnv};
pub use error::{Error, Result};
pub use filters::{Convolution, apply_color_matrix};
pub use fragments::{Blend, Fog, Stencil};
pub use framebuffers::{Buffers, ColorFormat, Framebuffer};
pub use lighting::{Light, LightModel, Material, SpecularModel, ToneMap};
pub use lists::List;
pub use picking::Hit;
pub use pixels::{Anchor, DepthImage, Picture};
#[cfg(feature = "glsl")]
pub use programs::{AttributeValue, Program, ShaderSources, ShaderStage, UniformValue};
pub use rasterization::Rect;
pub use shapes::{Quadric, Shape};
pub use snapshot::Snapshot;
pub use state::Capability;
pub use text::{Font, StrokeFont};
pub use textures::{Sampler, Texture};
pub use vertices::Vertices;
pub use window::{Button, Event, Frame, Key, Window};

pub use crate::context::Accumulation;
pub use crate::gl::{CompareFunc, Error as GlError};
pub use crate::pipeline::fragment::{
    BlendEquation, BlendFactor, CombineFunction, LogicOp, Operand, Source, StencilOp,
};
pub use crate::pipeline::geometry::{PolygonMode, Primitive, ShadeModel, Winding};
pub use crate::pipeline::lighting::{ColorMaterial, Face};
pub use crate::pipeline::texture::{Filter, MinFilter, Projection as TextureProjection, Wrap};
pub use crate::pixels::Alpha;
pub use crate::platform::Modifiers;

use crate::context::Context as Engine;

/// Takes the outcome of a command that the types of this module leave no way to get wrong.
#[inline]
#[track_caller]
fn sure(outcome: crate::gl::Result) {
    debug_assert_eq!(outcome, Ok(()));
}

/// Takes the outcome of the pop that ends a scope. It fails only after a list has overflowed the
/// stack and then popped too much, and that has been reported.
fn popped(_: crate::gl::Result) {}

/// A parameter of one number, as the engine takes it.
fn number(value: f32) -> [f32; 4] {
    [value, 0.0, 0.0, 1.0]
}

/// A parameter that is one of GL's constants, as the engine takes it.
fn constant(value: u32) -> [f32; 4] {
    number(value as f32)
}

/// A count that is too large for the engine stays too large.
fn signed(count: u32) -> i32 {
    count.try_into().unwrap_or(i32::MAX)
}

/// Writes a method for each field, which returns `self` with that field changed.
macro_rules! setters {
    ($($(#[$doc:meta])+ $field:ident: $type:ty;)+) => {$(
        $(#[$doc])+
        #[must_use]
        pub fn $field(self, $field: $type) -> Self {
            Self { $field: $field.into(), ..self }
        }
    )+};
}
use setters;
