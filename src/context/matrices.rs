//! The matrix stacks (§2.11.2).

use glam::{DMat4, DVec3, Mat4, Vec3};

use super::{Context, Dirty, Error, Result};
use crate::diagnosis::Record;
use crate::gl::{check, gl_enum};
use crate::pipeline::fragment::TEXTURE_UNITS;
use crate::pipeline::geometry::Transform;

pub(super) const STACK_DEPTH: usize = 32;
const NOT_FLAT: &str = "left and right, bottom and top, and near and far must differ";

gl_enum! {
    pub(crate) enum MatrixMode {
        Modelview = GL_MODELVIEW,
        Projection = GL_PROJECTION,
        Texture = GL_TEXTURE,
        Color = GL_COLOR,
    }
}

#[derive(Default)]
pub(super) struct Stack {
    pub top: Mat4,
    pub below: Vec<Mat4>,
}

pub(super) struct Matrices {
    pub mode: MatrixMode,
    pub modelview: Stack,
    pub projection: Stack,
    pub textures: [Stack; TEXTURE_UNITS],
    /// For rectangles of pixels.
    pub color: Stack,
}

impl Default for Matrices {
    fn default() -> Self {
        let (modelview, projection, textures, color) = Default::default();
        Self { mode: MatrixMode::Modelview, modelview, projection, textures, color }
    }
}

impl Matrices {
    pub fn transform(&self) -> Transform {
        Transform { modelview: self.modelview.top, projection: self.projection.top }
    }
}

impl Context {
    fn edit_stack(
        &mut self,
        edit: impl Fn(&mut Stack) -> Result + Send + Sync + 'static,
    ) -> Result {
        self.command(Dirty::TRANSFORM, move |gl| match gl.matrices.mode {
            MatrixMode::Modelview => edit(&mut gl.matrices.modelview),
            MatrixMode::Projection => edit(&mut gl.matrices.projection),
            MatrixMode::Color => edit(&mut gl.matrices.color),
            MatrixMode::Texture => {
                gl.dirty |= Dirty::STATE;
                let stack = gl.matrices.textures.get_mut(gl.textures.active);
                edit(
                    stack
                        .ok_or(Error::InvalidOperation("the active texture unit has no matrix"))?,
                )
            }
        })
    }

    pub fn matrix_mode(&mut self, mode: MatrixMode) -> Result {
        if mode == MatrixMode::Color {
            self.accept_later(mode as u32)?;
        }
        self.store(Dirty::empty(), move |gl| gl.matrices.mode = mode)
    }

    pub fn push_matrix(&mut self) -> Result {
        self.edit_stack(|stack| {
            if stack.below.len() + 1 == STACK_DEPTH {
                return Err(Error::StackOverflow("matrix"));
            }
            stack.below.push(stack.top);
            Ok(())
        })
    }

    pub fn pop_matrix(&mut self) -> Result {
        self.edit_stack(|stack| {
            stack.below.pop().map(|top| stack.top = top).ok_or(Error::StackUnderflow("matrix"))
        })
    }

    pub fn load_matrix(&mut self, matrix: Mat4) -> Result {
        // A list that loads a matrix is noted as it is compiled, and may be called in any mode.
        if self.matrices.mode == MatrixMode::Modelview || self.is_compiling_list() {
            self.note(Record::load_modelview);
        }
        self.edit_stack(move |stack| {
            stack.top = matrix;
            Ok(())
        })
    }

    pub fn mult_matrix(&mut self, matrix: Mat4) -> Result {
        self.edit_stack(move |stack| {
            stack.top *= matrix;
            Ok(())
        })
    }

    pub fn rotate(&mut self, degrees: f32, axis: Vec3) -> Result {
        // Mesa rounds the radians. That shows only when a program passes the time of day as an
        // angle, and elsewhere would spoil right angles.
        let exact = f64::from(degrees).to_radians();
        let radians = if degrees.abs() < 1e5 { exact } else { f64::from(exact as f32) };
        let rotation =
            axis.as_dvec3().try_normalize().map(|axis| DMat4::from_axis_angle(axis, radians));
        self.mult_matrix(rotation.unwrap_or_default().as_mat4())
    }

    pub fn frustum(&mut self, [left, right, bottom, top, near, far]: [f64; 6]) -> Result {
        check(near > 0.0 && far > 0.0, "near and far must be above 0")?;
        check(left != right && bottom != top && near != far, NOT_FLAT)?;
        let (width, height, depth) = (right - left, top - bottom, far - near);
        self.mult_matrix(
            DMat4::from_cols_array_2d(&[
                [2.0 * near / width, 0.0, 0.0, 0.0],
                [0.0, 2.0 * near / height, 0.0, 0.0],
                [(right + left) / width, (top + bottom) / height, -(far + near) / depth, -1.0],
                [0.0, 0.0, -2.0 * far * near / depth, 0.0],
            ])
            .as_mat4(),
        )
    }

    pub fn ortho(&mut self, [left, right, bottom, top, near, far]: [f64; 6]) -> Result {
        check(left != right && bottom != top && near != far, NOT_FLAT)?;
        let (low, high) = (DVec3::new(left, bottom, -near), DVec3::new(right, top, -far));
        let matrix = DMat4::from_translation(-(high + low) / (high - low))
            * DMat4::from_scale(2.0 / (high - low));
        self.mult_matrix(matrix.as_mat4())
    }
}
