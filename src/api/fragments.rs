//! Fog, the tests that a fragment must pass, and blending.

use super::{BlendEquation, BlendFactor, Color, CompareFunc, Context, LogicOp, Rect, Result};
use super::{GlError, StencilOp, constant, number, setters, sure};
use crate::gl::constants::*;
use crate::gl::require;
use crate::pipeline::fragment::FogMode;

/// A colour that things fade to with distance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fog {
    mode: FogMode,
    color: Color,
    density: f32,
    range: [f32; 2],
    by_coord: bool,
}

impl Fog {
    /// Fog that begins at `start` and hides everything from `end` on.
    pub fn linear(color: impl Into<Color>, start: f32, end: f32) -> Self {
        Self { mode: FogMode::Linear, range: [start, end], ..Self::exp(color, 1.0) }
    }

    /// Fog that lets e^-(density·d) through at a distance d.
    pub fn exp(color: impl Into<Color>, density: f32) -> Self {
        let color = color.into();
        Self { mode: FogMode::Exp, color, density, range: [0.0, 1.0], by_coord: false }
    }

    /// Fog that lets e^-(density·d)² through at a distance d.
    pub fn exp2(color: impl Into<Color>, density: f32) -> Self {
        Self { mode: FogMode::Exp2, ..Self::exp(color, density) }
    }

    setters! {
        /// Takes each vertex's fog coordinate as its distance.
        by_coord: bool;
    }
}

/// The stencil test, and what it does to the buffer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stencil {
    function: CompareFunc,
    reference: u8,
    read_mask: u8,
    on_fail: StencilOp,
    on_depth_fail: StencilOp,
    on_pass: StencilOp,
}

impl Stencil {
    /// Passes where `reference` compares so with the pixel's value, and changes nothing.
    pub const fn new(function: CompareFunc, reference: u8) -> Self {
        let keep = StencilOp::Keep;
        Self {
            function,
            reference,
            read_mask: !0,
            on_fail: keep,
            on_depth_fail: keep,
            on_pass: keep,
        }
    }

    setters! {
        /// Compares only these bits.
        read_mask: u8;
        /// Sets what happens where the stencil test fails.
        on_fail: StencilOp;
        /// Sets what happens where it passes and the depth test fails.
        on_depth_fail: StencilOp;
        /// Sets what happens where both pass.
        on_pass: StencilOp;
    }
}

/// How a fragment, the source, is mixed with its pixel, the destination.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blend {
    /// For colour and for alpha, as are the equations.
    factors: [[BlendFactor; 2]; 2],
    equations: [BlendEquation; 2],
    constant: Color,
}

impl Blend {
    /// The usual transparency: the source covers as much as its alpha says.
    pub const ALPHA: Self = Self::new(BlendFactor::SrcAlpha, BlendFactor::OneMinusSrcAlpha);
    /// Porter and Duff's "over", for colours that have been multiplied by their alpha. Unlike
    /// [`Blend::ALPHA`], it leaves the right alpha, so that the result can be composited in turn.
    pub const PREMULTIPLIED: Self = Self::new(BlendFactor::One, BlendFactor::OneMinusSrcAlpha);
    /// The sum of the two.
    pub const ADD: Self = Self::new(BlendFactor::One, BlendFactor::One);

    /// The sum of the two, each times its factor.
    pub const fn new(source: BlendFactor, destination: BlendFactor) -> Self {
        let (factors, equations) = ([[source, destination]; 2], [BlendEquation::Add; 2]);
        Self { factors, equations, constant: Color::TRANSPARENT }
    }

    /// Joins them in another way than by a sum.
    #[must_use]
    pub const fn equation(self, equation: BlendEquation) -> Self {
        Self { equations: [equation; 2], ..self }
    }

    /// Blends alpha as `other` does.
    #[must_use]
    pub const fn separate_alpha(mut self, other: Self) -> Self {
        (self.factors[1], self.equations[1]) = (other.factors[1], other.equations[1]);
        self
    }

    setters! {
        /// Sets the colour of [`BlendFactor::ConstantColor`] and its like.
        constant: impl Into<Color>;
    }
}

impl Context {
    /// Switches fog on, or with `None` off. Its density must not be negative.
    pub fn set_fog(&mut self, fog: impl Into<Option<Fog>>) -> Result {
        let fog = fog.into();
        if let Some(Fog { mode, color, density, range: [start, end], by_coord }) = fog {
            for (name, value) in [
                // It alone can be refused, so it goes first.
                (GL_FOG_DENSITY, number(density)),
                (GL_FOG_MODE, constant(mode as u32)),
                (GL_FOG_COLOR, color.0),
                (GL_FOG_START, number(start)),
                (GL_FOG_END, number(end)),
                (
                    GL_FOG_COORD_SRC,
                    constant(if by_coord { GL_FOG_COORD } else { GL_FRAGMENT_DEPTH }),
                ),
            ] {
                self.engine.fog(name, value)?;
            }
        }
        self.switch(GL_FOG, fog);
        Ok(())
    }

    /// Confines drawing and clearing to a rectangle.
    pub fn set_scissor(&mut self, rect: impl Into<Option<Rect>>) {
        if let Some(rect) = self.switch(GL_SCISSOR_TEST, rect.into()) {
            sure(self.engine.scissor(rect.numbers()));
        }
    }

    /// Keeps only the fragments whose alpha compares so with a number.
    pub fn set_alpha_test(&mut self, test: impl Into<Option<(CompareFunc, f32)>>) {
        if let Some((function, reference)) = self.switch(GL_ALPHA_TEST, test.into()) {
            sure(self.engine.alpha_func(function, reference));
        }
    }

    /// Switches the stencil test on, or with `None` off.
    pub fn set_stencil_test(&mut self, test: impl Into<Option<Stencil>>) {
        self.switch(GL_STENCIL_TEST_TWO_SIDE_EXT, None::<()>);
        if let Some(test) = self.switch(GL_STENCIL_TEST, test.into()) {
            self.load_stencil(GL_FRONT, test);
        }
    }

    /// Switches on a stencil test for each side of polygons, as shadow volumes want.
    pub fn set_two_sided_stencil_test(&mut self, front: Stencil, back: Stencil) {
        self.load_stencil(GL_BACK, back);
        self.set_stencil_test(front);
        self.switch(GL_STENCIL_TEST_TWO_SIDE_EXT, Some(()));
    }

    fn load_stencil(&mut self, face: u32, test: Stencil) {
        sure(self.engine.active_stencil_face(face));
        sure(self.engine.stencil_func(test.function, test.reference.into(), test.read_mask.into()));
        sure(self.engine.stencil_op([test.on_fail, test.on_depth_fail, test.on_pass]));
    }

    /// Keeps only the fragments whose depth compares so with their pixel's: usually
    /// [`CompareFunc::Less`]. With `None`, as at first, depth is neither tested nor written.
    pub fn set_depth_test(&mut self, function: impl Into<Option<CompareFunc>>) {
        if let Some(function) = self.switch(GL_DEPTH_TEST, function.into()) {
            sure(self.engine.depth_func(function));
        }
    }

    /// Switches blending on, or with `None` off. [`BlendFactor::SrcAlphaSaturate`] is only for the
    /// source.
    pub fn set_blend(&mut self, blend: impl Into<Option<Blend>>) -> Result {
        let blend = blend.into();
        if let Some(Blend { factors, equations, constant }) = blend {
            let saturate = BlendFactor::SrcAlphaSaturate;
            if factors.iter().any(|&[_, destination]| destination == saturate) {
                return Err(GlError::InvalidEnum(saturate as u32).into());
            }
            self.engine.blend_func(factors)?;
            self.engine.blend_equation(equations)?;
            self.engine.blend_color(constant.0)?;
        }
        self.switch(GL_BLEND, blend);
        Ok(())
    }

    /// Joins the bits of fragments and pixels, in place of blending.
    pub fn set_logic_op(&mut self, operation: impl Into<Option<LogicOp>>) {
        if let Some(operation) = self.switch(GL_COLOR_LOGIC_OP, operation.into()) {
            sure(self.engine.logic_op(operation));
        }
    }

    /// Sets which of red, green, blue and alpha drawing and clearing may change.
    pub fn set_color_mask(&mut self, writable: [bool; 4]) {
        sure(self.engine.color_mask(writable));
    }

    /// Sets whether they may change depths.
    pub fn set_depth_mask(&mut self, writable: bool) {
        sure(self.engine.depth_mask(writable));
    }

    /// Sets which bits of stencil values they may change.
    pub fn set_stencil_mask(&mut self, writable: u8) {
        for face in [GL_BACK, GL_FRONT] {
            sure(self.engine.active_stencil_face(face));
            sure(self.engine.stencil_mask(writable.into()));
        }
    }

    /// How many of the samples that `body` draws pass every test: an occlusion query.
    pub fn count_samples(&mut self, body: impl FnOnce(&mut Self) -> Result) -> Result<u64> {
        const QUERY: u32 = 1;
        self.outside_list()?;
        let active = self.engine.get_query(GL_SAMPLES_PASSED, GL_CURRENT_QUERY)?;
        require(active.numbers == [0.0], "one count of samples cannot be inside another")?;
        self.engine.begin_query(GL_SAMPLES_PASSED, QUERY)?;
        self.scoped(body, |gl| sure(gl.engine.end_query(GL_SAMPLES_PASSED)))?;
        Ok(self.engine.get_query_object(QUERY, GL_QUERY_RESULT)?.numbers[0] as u64)
    }
}
