//! Fog and the per-fragment operations (§3.10, §4.1), with the masks and clear values of §4.2.

use super::{Context, Dirty, Error, Result, clamp_color, clamp_unit};
use crate::gl::constants::*;
use crate::gl::{CompareFunc, accept, check};
use crate::pipeline::fragment::*;
use crate::pixels::Rect;

#[derive(Clone, Copy)]
pub(super) struct ClearValues {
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
    pub alpha_test: AlphaTest,
    /// For front and back faces.
    pub stencil: [StencilTest; 2],
    /// The one that commands set.
    pub stencil_face: usize,
    pub depth: DepthTest,
    pub blend: Blend,
    pub logic_op: LogicOp,
    pub color_mask: [bool; 4],
    pub index_mask: u32,
    pub clear: ClearValues,
}

impl Default for FragmentOps {
    fn default() -> Self {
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
            color_mask: [true; 4],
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
}

impl FragmentOps {
    /// The bits of a stored colour that the colour mask protects.
    pub fn masked_bits(&self) -> u32 {
        u32::from_le_bytes(self.color_mask.map(|writable| if writable { 0 } else { 0xFF }))
    }

    pub fn fog_for(&self, indexed: bool) -> Fog {
        if indexed {
            Fog { color: [self.fog_index / 255.0, 0.0, 0.0, 0.0], ..self.fog }
        } else {
            self.fog
        }
    }
}

impl Context {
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
                GL_FOG_COLOR => ops.fog.color = clamp_color(value),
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
            gl.fragments.alpha_test = AlphaTest { function, reference: clamp_unit(reference) }
        })
    }

    fn edit_stencil(&mut self, edit: impl Fn(&mut StencilTest) + Send + Sync + 'static) -> Result {
        self.set(move |gl| edit(&mut gl.fragments.stencil[gl.fragments.stencil_face]))
    }

    pub fn active_stencil_face(&mut self, face: u32) -> Result {
        accept(matches!(face, GL_FRONT | GL_BACK), face)?;
        self.set(move |gl| gl.fragments.stencil_face = usize::from(face == GL_BACK))
    }

    pub fn stencil_func(
        &mut self,
        function: CompareFunc,
        reference: i32,
        value_mask: u32,
    ) -> Result {
        self.edit_stencil(move |test| {
            *test = StencilTest { function, reference, value_mask, ..*test }
        })
    }

    pub fn stencil_op(&mut self, operations: [StencilOp; 3]) -> Result {
        self.edit_stencil(move |test| test.operations = operations)
    }

    pub fn stencil_mask(&mut self, mask: u32) -> Result {
        self.edit_stencil(move |test| test.write_mask = mask)
    }

    pub fn depth_func(&mut self, function: CompareFunc) -> Result {
        self.set(move |gl| gl.fragments.depth.function = function)
    }

    pub fn depth_mask(&mut self, write: bool) -> Result {
        self.set(move |gl| gl.fragments.depth.write = write)
    }

    /// The source and the destination factor, for colour and for alpha.
    pub fn blend_func(&mut self, factors: [[BlendFactor; 2]; 2]) -> Result {
        accept(
            factors.iter().all(|pair| pair[1] != BlendFactor::SrcAlphaSaturate),
            GL_SRC_ALPHA_SATURATE,
        )?;
        self.set(move |gl| {
            for (function, [source, destination]) in
                gl.fragments.blend.functions.iter_mut().zip(factors)
            {
                *function = BlendFunction { source, destination, ..*function };
            }
        })
    }

    /// For colour and for alpha.
    pub fn blend_equation(&mut self, equations: [BlendEquation; 2]) -> Result {
        self.set(move |gl| {
            (0..2).for_each(|i| gl.fragments.blend.functions[i].equation = equations[i])
        })
    }

    pub fn blend_color(&mut self, color: [f32; 4]) -> Result {
        self.set(move |gl| gl.fragments.blend.color = clamp_color(color))
    }

    pub fn logic_op(&mut self, operation: LogicOp) -> Result {
        self.set(move |gl| gl.fragments.logic_op = operation)
    }

    pub fn color_mask(&mut self, mask: [bool; 4]) -> Result {
        self.set(move |gl| gl.fragments.color_mask = mask)
    }

    pub fn index_mask(&mut self, mask: u32) -> Result {
        self.set(move |gl| gl.fragments.index_mask = mask)
    }

    pub fn clear_color(&mut self, color: [f32; 4]) -> Result {
        self.store(Dirty::empty(), move |gl| gl.fragments.clear.color = clamp_color(color))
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
