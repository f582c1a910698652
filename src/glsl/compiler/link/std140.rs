//! The standard layout of uniform blocks (§2.11.4 of OpenGL 3.3), counted in words.

use crate::glsl::Numeric;
use crate::glsl::compiler::types::Type;

/// The words of a `vec4`, to which arrays, matrices and structures are aligned.
pub const ROW: u32 = 4;

/// Lays out a value at or after the word `end`, which it moves on. Appends the word of each scalar.
pub fn place(ty: &Type, row_major: bool, end: &mut u32, words: &mut Vec<u32>) {
    let align = |end: &mut u32| *end = end.next_multiple_of(ROW);
    match ty {
        Type::Numeric(vector) if !vector.is_matrix() => {
            let size = u32::from(vector.rows);
            let first = end.next_multiple_of(size.next_power_of_two());
            *end = first + size;
            words.extend(first..*end);
        }
        Type::Numeric(matrix) => {
            align(end);
            for (column, row) in (0..matrix.columns.into())
                .flat_map(|column| (0..matrix.rows.into()).map(move |row| (column, row)))
            {
                words.push(*end + if row_major { ROW * row + column } else { ROW * column + row });
            }
            *end += element_stride(*matrix, row_major);
        }
        Type::Array(array) => {
            for _ in 0..array.length.unwrap_or(1) {
                align(end);
                place(&array.element, row_major, end, words);
            }
            align(end);
        }
        Type::Struct(structure) => {
            align(end);
            structure.fields.iter().for_each(|field| place(&field.ty, row_major, end, words));
            align(end);
        }
        Type::Void | Type::Sampler(_) => {}
    }
}

/// From one element to the next, in an array of these.
pub fn element_stride(ty: Numeric, row_major: bool) -> u32 {
    ROW * u32::from(if row_major && ty.is_matrix() { ty.rows } else { ty.columns })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_float_fills_the_gap_after_a_vec3_but_not_within_an_array() {
        let types = [
            Type::VEC3,
            Type::FLOAT,
            Type::FLOAT.array(Some(2)),
            Type::Numeric(Numeric::matrix(2, 3)),
            Type::FLOAT,
        ];
        let (mut end, mut words) = (0, Vec::new());
        types.iter().for_each(|ty| place(ty, true, &mut end, &mut words));
        assert_eq!(words, [0, 1, 2, 3, 4, 8, 12, 16, 20, 13, 17, 21, 24]);
    }
}
