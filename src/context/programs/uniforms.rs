//! Setting and reading the uniforms of the default block, and binding the other blocks (§2.11.4).

use super::table::Executable;
use crate::context::{Context, Dirty, Error, Result, Value};
use crate::gl::{check, require, room_for};
use crate::glsl::limits::{MAX_COMBINED_TEXTURE_IMAGE_UNITS, MAX_UNIFORM_BUFFER_BINDINGS};
use crate::glsl::{Location, Numeric, Scalar, Uniform, ValueType};

const NO_SUCH_LOCATION: Error = Error::InvalidOperation(
    "the program has no uniform at that location: it must come from glGetUniformLocation for the \
     program that is in use",
);

/// The arguments of a `glUniform` call.
#[derive(Clone, Copy)]
pub(crate) struct UniformValues<'a> {
    /// The type that the function's name gives.
    pub ty: Numeric,
    /// The bits of any number of values.
    pub words: &'a [u32],
    /// Whether matrices are given row by row.
    pub transpose: bool,
}

impl UniformValues<'_> {
    fn check_against(&self, uniform: &Uniform) -> Result {
        require(
            uniform.is_array() || self.words.len() <= self.ty.components(),
            "the count must be 1 for a uniform that is not an array",
        )?;
        let ValueType::Numeric(wanted) = uniform.ty else {
            let is_int = self.ty == Numeric::vector(Scalar::Int, 1);
            require(is_int, "a sampler is set with glUniform1i or glUniform1iv")?;
            return check(
                self.words.iter().all(|&unit| (unit as usize) < MAX_COMBINED_TEXTURE_IMAGE_UNITS),
                "a sampler takes the number of a texture unit, such as 0 for GL_TEXTURE0",
            );
        };
        require(
            (wanted.columns, wanted.rows) == (self.ty.columns, self.ty.rows),
            "the function's size must be that of the uniform's type",
        )?;
        let rule = match wanted.scalar {
            Scalar::Bool => return Ok(()),
            Scalar::Float => "the uniform holds floats, so the function's suffix must be f",
            Scalar::Int => "the uniform holds integers, so the function's suffix must be i",
            Scalar::Uint => "the uniform holds unsigned integers, so the suffix must be ui",
        };
        require(wanted.scalar == self.ty.scalar, rule)
    }

    /// The word at this place, counting column by column.
    fn word(&self, place: usize) -> u32 {
        if !self.transpose {
            return self.words[place];
        }
        let (columns, rows) = (usize::from(self.ty.columns), usize::from(self.ty.rows));
        let within = place % (columns * rows);
        self.words[place - within + within % rows * columns + within / rows]
    }
}

impl Executable {
    fn location(&self, location: i32) -> Option<Location> {
        self.stages.linked.locations.get(usize::try_from(location).ok()?).copied()
    }

    /// Returns whether anything changed.
    fn set(&mut self, location: i32, values: UniformValues<'_>) -> Result<bool> {
        let (uniform, element, offset) = match self.location(location) {
            Some(Location::Element { uniform, element, offset }) => (uniform, element, offset),
            Some(Location::Inactive) => return Ok(false),
            None if location == -1 => return Ok(false),
            Some(Location::Unassigned) | None => return Err(NO_SUCH_LOCATION),
        };
        let uniform = &self.stages.linked.uniforms[uniform];
        values.check_against(uniform)?;
        // Values past the end of an array are ignored.
        let length = values.words.len().min((uniform.size - element) * uniform.ty.words());
        let is_bool = matches!(uniform.ty, ValueType::Numeric(ty) if ty.scalar == Scalar::Bool);
        let mut changed = false;
        for (place, stored) in self.words[offset..][..length].iter_mut().enumerate() {
            let word = match (is_bool, values.ty.scalar) {
                (false, _) => values.word(place),
                (true, Scalar::Float) => (f32::from_bits(values.word(place)) != 0.0).into(),
                (true, _) => (values.word(place) != 0).into(),
            };
            changed |= std::mem::replace(stored, word) != word;
        }
        Ok(changed)
    }
}

impl Context {
    /// Sets a uniform of the current program.
    pub fn uniform(&mut self, location: i32, values: UniformValues<'_>) -> Result {
        let set = move |gl: &mut Self, values: UniformValues<'_>| {
            let program = gl.current_program_name();
            require(program != 0, "a program must be in use: call glUseProgram first")?;
            gl.program_uniform(program, location, values)
        };
        if self.lists.recording.is_none() {
            return set(self, values);
        }
        room_for(size_of_val(values.words))?;
        let (UniformValues { ty, transpose, .. }, words) = (values, values.words.to_vec());
        self.listable(move |gl| set(gl, UniformValues { ty, words: &words, transpose }))
    }

    /// Sets a uniform of any program, at once.
    pub fn program_uniform(
        &mut self,
        program: u32,
        location: i32,
        values: UniformValues<'_>,
    ) -> Result {
        let changed =
            self.programs()?.program(program)?.linked_executable()?.set(location, values)?;
        self.note(|record| record.shaders.note_uniform(program, location));
        if changed && program == self.current_program_name() {
            self.dirty |= Dirty::STATE;
        }
        Ok(())
    }

    pub fn get_uniform(&self, program: u32, location: i32) -> Result<Value> {
        let mut table = self.programs()?;
        let executable = table.program(program)?.linked_executable()?;
        let Some(Location::Element { uniform, offset, .. }) = executable.location(location) else {
            return Err(NO_SUCH_LOCATION);
        };
        let ty = executable.stages.linked.uniforms[uniform].ty;
        let scalar = if let ValueType::Numeric(ty) = ty { ty.scalar } else { Scalar::Int };
        let number = |&word: &u32| match scalar {
            Scalar::Float => f64::from(f32::from_bits(word)),
            Scalar::Int => f64::from(word as i32),
            Scalar::Uint => f64::from(word),
            Scalar::Bool => f64::from(word != 0),
        };
        Ok(executable.words[offset..][..ty.words()].iter().map(number).collect())
    }

    pub fn uniform_block_binding(&mut self, program: u32, block: u32, binding: u32) -> Result {
        self.command(Dirty::STATE, move |gl| {
            let (mut table, binding) = (gl.programs()?, binding as usize);
            let executable = table.program(program)?.linked_executable().ok();
            let bound = executable.and_then(|it| it.block_bindings.get_mut(block as usize));
            let bound = bound.ok_or(NO_SUCH_BLOCK)?;
            check(
                binding < MAX_UNIFORM_BUFFER_BINDINGS,
                "the binding must be below GL_MAX_UNIFORM_BUFFER_BINDINGS",
            )?;
            *bound = binding;
            Ok(())
        })
    }
}

pub(super) const NO_SUCH_BLOCK: Error =
    Error::InvalidValue("the program has no uniform block of that index");

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_become_columns_in_each_matrix() {
        let words = &[1, 2, 3, 4, 5, 6, 11, 12, 13, 14, 15, 16];
        let values = UniformValues { ty: Numeric::matrix(2, 3), words, transpose: true };
        let read: [u32; 12] = std::array::from_fn(|place| values.word(place));
        assert_eq!(read, [1, 3, 5, 2, 4, 6, 11, 13, 15, 12, 14, 16]);
    }
}
