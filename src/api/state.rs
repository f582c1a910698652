//! Switches, and the saving of state.

use super::{Context, Result, popped, sure};
use crate::gl::constants::GL_ALL_ATTRIB_BITS;
use crate::gl::gl_enum;

gl_enum! {
    /// A switch. Whatever has settings is instead switched by its own method, which takes them or
    /// `None`: [`Context::set_depth_test`], for instance.
    pub enum Capability {
        Lighting = GL_LIGHTING,
        Normalize = GL_NORMALIZE,
        RescaleNormal = GL_RESCALE_NORMAL,
        DepthClamp = GL_DEPTH_CLAMP,
        PointSmooth = GL_POINT_SMOOTH,
        LineSmooth = GL_LINE_SMOOTH,
        PolygonSmooth = GL_POLYGON_SMOOTH,
        PointSprite = GL_POINT_SPRITE_ARB,
        ColorSum = GL_COLOR_SUM,
        Multisample = GL_MULTISAMPLE,
        SampleAlphaToCoverage = GL_SAMPLE_ALPHA_TO_COVERAGE,
        SampleAlphaToOne = GL_SAMPLE_ALPHA_TO_ONE,
        /// What is drawn while it is on casts shadows and shows in mirrors, in [`Context::image`],
        /// files and windows.
        RayTracing = FERROGL_RAY_TRACING,
    }
}

impl Context {
    /// Switches something on.
    pub fn enable(&mut self, capability: Capability) {
        sure(self.engine.enable(capability as u32, true));
    }

    /// Switches something off.
    pub fn disable(&mut self, capability: Capability) {
        sure(self.engine.enable(capability as u32, false));
    }

    /// Whether something is on.
    pub fn is_enabled(&self, capability: Capability) -> bool {
        self.engine.is_enabled(capability as u32) == Ok(true)
    }

    /// Runs `body`, and then puts back all state but the matrices. That includes the samplers of
    /// the textures that units had at the start. It nests 16 deep.
    #[doc(alias = "glPushAttrib")]
    pub fn with_state<T>(&mut self, body: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.engine.push_attrib(GL_ALL_ATTRIB_BITS)?;
        let bindings = self.bindings.clone();
        self.scoped(body, |gl| {
            popped(gl.engine.pop_attrib());
            gl.bindings = bindings;
        })
    }

    /// Switches a capability on if it has settings, and returns them.
    pub(super) fn switch<T>(&mut self, capability: u32, settings: Option<T>) -> Option<T> {
        sure(self.engine.enable(capability, settings.is_some()));
        settings
    }
}
