//! Fog and the per-fragment operations (§3.10, §4.1), with the masks and clear values of §4.2.

use super::{Context, Dirty, Error, Profile, Result, clamp_color, clamp_unit};
use crate::gl::constants::*;
use crate::gl::{CompareFunc, accept, check, gl_enum};
use crate::pipeline::fragment::*;
use crate::pipeline::lighting::Face;
use crate::pixels::Rect;

/// `GL_MAX_DRAW_BUFFERS`.
pub(super) const DRAW_BUFFERS: usize = 8;

/// The places in `FragmentOps::stencil`. `GL_EXT_stencil_two_side` has a back face of its own.
const FRONT: usize = 0;
const TWO_SIDE_BACK: usize = 1;
const BACK: usize = 2;

gl_enum! {
    /// When colours are clamped to 0..=1 (§2.13.6, §3.9.2, §4.3.2).
    pub(crate) enum Clamp {
        Never = GL_FALSE,
        Always = GL_TRUE,
        FixedOnly = GL_FIXED_ONLY,
    }
}

impl Clamp {
    /// `fixed_point` says whether all the colour buffers concerned hold fixed-point numbers.
    pub fn applies(self, fixed_point: bool) -> bool {
        self == Self::Always || self == Self::FixedOnly && fixed_point
    }
}

#[derive(Clone, Copy)]
pub(super) struct Clamps {
    pub vertex: Clamp,
    pub fragment: Clamp,
    pub read: Clamp,
}

#[derive(Clone, Copy)]
pub(super) struct ClearValues {
    /// It is not clamped until it is stored in a fixed-point buffer.
    pub color: [f32; 4],
    pub index: f32,
    pub depth: f64,
    pub stencil: i32,
    pub accumulation: [f32; 4],
}

#[derive(Clone)]
pub(super) struct FragmentOps {
    pub fog: Fog,
    pub fog_index: f32,
    pub fog_source: u32,
    pub scissor: Rect,
    /// The value, and whether it is inverted.
    pub sample_coverage: (f32, bool),
    pub sample_mask: u32,
    pub alpha_test: AlphaTest,
    /// The front face comes first.
    pub stencil: [StencilTest; 3],
    /// The place in `stencil` that `glActiveStencilFaceEXT` chose.
    pub stencil_face: usize,
    pub depth: DepthTest,
    /// Its colour is clamped.
    pub blend: Blend,
    /// The colours of `blend` and `fog`, and the reference of `alpha_test`, as they were given, for
    /// floating-point buffers.
    pub blend_color: [f32; 4],
    pub fog_color: [f32; 4],
    pub alpha_reference: f32,
    pub clamp: Clamps,
    pub logic_op: LogicOp,
    /// For each draw buffer.
    pub color_masks: [[bool; 4]; DRAW_BUFFERS],
    pub index_mask: u32,
    pub clear: ClearValues,
}

impl FragmentOps {
    pub fn new(profile: Profile) -> Self {
        // The core profile cannot turn these clamps off, and so has none.
        let (vertex, fragment) = match profile {
            Profile::Compatibility => (Clamp::Always, Clamp::FixedOnly),
            Profile::Core => (Clamp::Never, Clamp::Never),
        };
        Self {
            fog: Fog { mode: FogMode::Exp, color: [0.0; 4], density: 1.0, start: 0.0, end: 1.0 },
            fog_index: 0.0,
            fog_source: GL_FRAGMENT_DEPTH,
            scissor: Rect::default(),
            sample_coverage: (1.0, false),
            alpha_test: AlphaTest { function: CompareFunc::Always, reference: 0.0 },
            stencil: Default::default(),
            stencil_face: 0,
            depth: DepthTest { function: CompareFunc::Less, write: true },
            blend: Blend {
                functions: [BlendFunction::sum(BlendFactor::One, BlendFactor::Zero); 2],
                color: [0.0; 4],
            },
            logic_op: LogicOp::Copy,
            color_masks: [[true; 4]; DRAW_BUFFERS],
            sample_mask: !0,
            blend_color: [0.0; 4],
            fog_color: [0.0; 4],
            alpha_reference: 0.0,
            clamp: Clamps { vertex, fragment, read: Clamp::FixedOnly },
            index_mask: !0,
            clear: ClearValues {
                color: [0.0; 4],
                index: 0.0,
                depth: 1.0,
                stencil: 0,
                accumulation: [0.0; 4],
            },
        }
    }

    /// The tests for front and back faces. `two_side` is `GL_STENCIL_TEST_TWO_SIDE_EXT`.
    pub fn stencil_tests(&self, two_side: bool) -> [StencilTest; 2] {
        [self.stencil[FRONT], self.stencil[if two_side { TWO_SIDE_BACK } else { BACK }]]
    }

    pub fn fog_for(&self, indexed: bool) -> Fog {
        if indexed {
            Fog { color: [self.fog_index / 255.0, 0.0, 0.0, 0.0], ..self.fog }
        } else {
            self.fog
        }
    }
}

pub(super) fn draw_buffer_index(index: u32) -> Result<usize> {
    let buffer = index as usize;
    check(buffer < DRAW_BUFFERS, "the index must be below GL_MAX_DRAW_BUFFERS").map(|()| buffer)
}

impl Context {
    /// A colour of the fragment stages' state, clamped if the fragments' own colours are.
    pub(super) fn fragment_clamped(&self, color: [f32; 4]) -> [f32; 4] {
        let clamped = self.fragments.clamp.fragment.applies(self.draws_fixed_point());
        if clamped { clamp_color(color) } else { color }
    }

    pub fn fog(&mut self, name: u32, value: [f32; 4]) -> Result {
        self.command(Dirty::STATE, move |gl| {
            let (ops, [number, ..]) = (&mut gl.fragments, value);
            match name {
                GL_FOG_MODE => ops.fog.mode = (number as u32).try_into()?,
                GL_FOG_DENSITY => {
                    check(number >= 0.0, "density must not be negative")?;
                    ops.fog.density = number;
                }
                GL_FOG_START => ops.fog.start = number,
                GL_FOG_END => ops.fog.end = number,
                GL_FOG_COLOR => (ops.fog.color, ops.fog_color) = (clamp_color(value), value),
                GL_FOG_INDEX => ops.fog_index = number,
                GL_FOG_COORD_SRC => {
                    let source = number as u32;
                    accept(matches!(source, GL_FOG_COORD | GL_FRAGMENT_DEPTH), source)?;
                    ops.fog_source = source;
                }
                _ => return Err(Error::InvalidEnum(name)),
            }
            Ok(())
        })
    }

    pub fn scissor(&mut self, [x, y, width, height]: [i32; 4]) -> Result {
        crate::gl::size(width.min(height))?;
        self.set(move |gl| gl.fragments.scissor = Rect::new(x, y, width, height))
    }

    pub fn sample_coverage(&mut self, value: f32, invert: bool) -> Result {
        self.set(move |gl| gl.fragments.sample_coverage = (clamp_unit(value), invert))
    }

    pub fn alpha_func(&mut self, function: CompareFunc, reference: f32) -> Result {
        self.set(move |gl| {
            gl.fragments.alpha_reference = reference;
            gl.fragments.alpha_test = AlphaTest { function, reference: clamp_unit(reference) }
        })
    }

    pub fn sample_mask(&mut self, word: u32, mask: u32) -> Result {
        check(word == 0, "the index must be below GL_MAX_SAMPLE_MASK_WORDS")?;
        self.set(move |gl| gl.fragments.sample_mask = mask)
    }

    pub fn clamp_color(&mut self, target: u32, clamp: Clamp) -> Result {
        if target != GL_CLAMP_READ_COLOR {
            self.accept_removed(target)?;
        }
        self.command(Dirty::STATE, move |gl| {
            match target {
                GL_CLAMP_VERTEX_COLOR => gl.fragments.clamp.vertex = clamp,
                GL_CLAMP_FRAGMENT_COLOR => gl.fragments.clamp.fragment = clamp,
                GL_CLAMP_READ_COLOR => gl.fragments.clamp.read = clamp,
                _ => return Err(Error::InvalidEnum(target)),
            }
            Ok(())
        })
    }

    /// With no `face`, it edits the one that `glActiveStencilFaceEXT` chose, where the front stands
    /// for both.
    fn edit_stencil(
        &mut self,
        face: Option<Face>,
        edit: impl Fn(&mut StencilTest) + Send + Sync + 'static,
    ) -> Result {
        self.set(move |gl| {
            let places: &[usize] = match (face, gl.fragments.stencil_face) {
                (Some(Face::Front), _) => &[FRONT],
                (Some(Face::Back), _) => &[BACK],
                (None, TWO_SIDE_BACK) => &[TWO_SIDE_BACK],
                _ => &[FRONT, BACK],
            };
            places.iter().for_each(|&place| edit(&mut gl.fragments.stencil[place]));
        })
    }

    pub fn active_stencil_face(&mut self, face: u32) -> Result {
        accept(matches!(face, GL_FRONT | GL_BACK), face)?;
        self.set(move |gl| {
            gl.fragments.stencil_face = if face == GL_BACK { TWO_SIDE_BACK } else { FRONT }
        })
    }

    pub fn stencil_func(&mut self, function: CompareFunc, reference: i32, mask: u32) -> Result {
        self.stencil_func_separate(None, function, reference, mask)
    }

    pub fn stencil_func_separate(
        &mut self,
        face: Option<Face>,
        function: CompareFunc,
        reference: i32,
        value_mask: u32,
    ) -> Result {
        self.edit_stencil(face, move |test| {
            *test = StencilTest { function, reference, value_mask, ..*test }
        })
    }

    pub fn stencil_op(&mut self, operations: [StencilOp; 3]) -> Result {
        self.stencil_op_separate(None, operations)
    }

    pub fn stencil_op_separate(
        &mut self,
        face: Option<Face>,
        operations: [StencilOp; 3],
    ) -> Result {
        self.edit_stencil(face, move |test| test.operations = operations)
    }

    pub fn stencil_mask(&mut self, mask: u32) -> Result {
        self.stencil_mask_separate(None, mask)
    }

    pub fn stencil_mask_separate(&mut self, face: Option<Face>, mask: u32) -> Result {
        self.edit_stencil(face, move |test| test.write_mask = mask)
    }

    pub fn depth_func(&mut self, function: CompareFunc) -> Result {
        self.set(move |gl| gl.fragments.depth.function = function)
    }

    pub fn depth_mask(&mut self, write: bool) -> Result {
        self.set(move |gl| gl.fragments.depth.write = write)
    }

    /// The source and the destination factor, for colour and for alpha.
    pub fn blend_func(&mut self, factors: [[BlendFactor; 2]; 2]) -> Result {
        for [source, destination] in factors {
            let reads_second = |factor: &u32| {
                matches!(
                    *factor,
                    GL_SRC1_COLOR
                        | GL_ONE_MINUS_SRC1_COLOR
                        | GL_SRC1_ALPHA
                        | GL_ONE_MINUS_SRC1_ALPHA
                )
            };
            for factor in [source as u32, destination as u32].into_iter().filter(reads_second) {
                self.accept_later(factor)?;
            }
            if destination == BlendFactor::SrcAlphaSaturate {
                self.accept_later(GL_SRC_ALPHA_SATURATE)?;
            }
        }
        self.set(move |gl| {
            for (function, [source, destination]) in
                gl.fragments.blend.functions.iter_mut().zip(factors)
            {
                *function = BlendFunction { source, destination, ..*function };
            }
        })
    }

    /// `equations` has the one for colour, and then the one for alpha.
    pub fn blend_equation(&mut self, equations: [BlendEquation; 2]) -> Result {
        self.set(move |gl| {
            (0..2).for_each(|i| gl.fragments.blend.functions[i].equation = equations[i])
        })
    }

    pub fn blend_color(&mut self, color: [f32; 4]) -> Result {
        self.set(move |gl| {
            (gl.fragments.blend.color, gl.fragments.blend_color) = (clamp_color(color), color)
        })
    }

    pub fn logic_op(&mut self, operation: LogicOp) -> Result {
        self.set(move |gl| gl.fragments.logic_op = operation)
    }

    pub fn color_mask(&mut self, mask: [bool; 4]) -> Result {
        self.set(move |gl| gl.fragments.color_masks = [mask; DRAW_BUFFERS])
    }

    pub fn color_mask_indexed(&mut self, index: u32, mask: [bool; 4]) -> Result {
        let buffer = draw_buffer_index(index)?;
        self.set(move |gl| gl.fragments.color_masks[buffer] = mask)
    }

    pub fn index_mask(&mut self, mask: u32) -> Result {
        self.set(move |gl| gl.fragments.index_mask = mask)
    }

    pub fn clear_color(&mut self, color: [f32; 4]) -> Result {
        let color = if self.is_programmable() { color } else { clamp_color(color) };
        self.store(Dirty::empty(), move |gl| gl.fragments.clear.color = color)
    }

    pub fn clear_index(&mut self, index: f32) -> Result {
        self.store(Dirty::empty(), move |gl| gl.fragments.clear.index = index)
    }

    pub fn clear_depth(&mut self, depth: f64) -> Result {
        self.store(Dirty::empty(), move |gl| gl.fragments.clear.depth = depth.clamp(0.0, 1.0))
    }

    pub fn clear_stencil(&mut self, value: i32) -> Result {
        self.store(Dirty::empty(), move |gl| gl.fragments.clear.stencil = value)
    }

    pub fn clear_accum(&mut self, color: [f32; 4]) -> Result {
        self.store(Dirty::empty(), move |gl| {
            gl.fragments.clear.accumulation = color.map(|value| value.clamp(-1.0, 1.0))
        })
    }
}
