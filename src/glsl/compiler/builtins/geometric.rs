//! The built-in functions of whole vectors and matrices. Every sum has one order, so that its bits
//! never vary.

use super::{Operand, scalar};
use crate::shader::ir::{Builder, Value};

const ZERO: Value = Value::float(0.0);
const ONE: Value = Value::float(1.0);

pub fn dot(b: &mut Builder, x: &[Value], y: &[Value]) -> Value {
    let first = b.mul(x[0], y[0]);
    x.iter().zip(y).skip(1).fold(first, |sum, (&x, &y)| b.mul_add(x, y, sum))
}

pub fn length(b: &mut Builder, vector: &[Value]) -> Value {
    if let [x] = *vector {
        return b.abs(x);
    }
    let square = dot(b, vector, vector);
    b.sqrt(square)
}

pub fn distance(b: &mut Builder, points: &[Operand]) -> Vec<Value> {
    let difference: Vec<_> =
        points[0].values.iter().zip(&points[1].values).map(|(&p, &q)| b.sub(p, q)).collect();
    vec![length(b, &difference)]
}

pub fn cross(b: &mut Builder, vectors: &[Operand]) -> Vec<Value> {
    let (x, y) = (&vectors[0].values, &vectors[1].values);
    let component = |(i, j): (usize, usize)| {
        let (forward, backward) = (b.mul(x[i], y[j]), b.mul(x[j], y[i]));
        b.sub(forward, backward)
    };
    [(1, 2), (2, 0), (0, 1)].map(component).into()
}

pub fn normalize(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let vector = &operands[0].values;
    if let [x] = vector[..] {
        return vec![scalar::sign(b, x)];
    }
    let square = dot(b, vector, vector);
    let scale = scalar::inverse_sqrt(b, square);
    vector.iter().map(|&x| b.mul(x, scale)).collect()
}

pub fn face_forward(b: &mut Builder, vectors: &[Operand]) -> Vec<Value> {
    let cosine = dot(b, &vectors[2].values, &vectors[1].values);
    let facing = b.lt(cosine, ZERO);
    let sign = b.select(facing, ONE, Value::float(-1.0));
    vectors[0].values.iter().map(|&x| b.mul(x, sign)).collect()
}

pub fn reflect(b: &mut Builder, vectors: &[Operand]) -> Vec<Value> {
    let (incident, normal) = (&vectors[0].values, &vectors[1].values);
    let cosine = dot(b, normal, incident);
    let scale = b.mul(cosine, Value::float(-2.0));
    incident.iter().zip(normal).map(|(&i, &n)| b.mul_add(scale, n, i)).collect()
}

pub fn refract(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let (incident, normal, eta) = (&operands[0].values, &operands[1].values, operands[2].values[0]);
    let cosine = dot(b, normal, incident);
    let (minus_sine_squared, eta_squared) =
        (b.mul_add(cosine, cosine, Value::float(-1.0)), b.mul(eta, eta));
    let k = b.mul_add(eta_squared, minus_sine_squared, ONE);
    let (reflected, root) = (b.lt(k, ZERO), b.sqrt(k));
    let bend = b.mul_add(eta, cosine, root);
    let component = |(&i, &n)| {
        let (along, across) = (b.mul(eta, i), b.mul(bend, n));
        let refracted = b.sub(along.rounded(), across);
        b.select(reflected, ZERO, refracted)
    };
    incident.iter().zip(normal).map(component).collect()
}

pub fn outer_product(b: &mut Builder, vectors: &[Operand]) -> Vec<Value> {
    let pairs =
        vectors[1].values.iter().flat_map(|&r| vectors[0].values.iter().map(move |&c| (c, r)));
    pairs.map(|(c, r)| b.mul(c, r)).collect()
}

pub fn transpose(matrix: &Operand) -> Vec<Value> {
    let rows = usize::from(matrix.ty.rows);
    (0..rows).flat_map(|row| matrix.values[row..].iter().step_by(rows).copied()).collect()
}

/// The product of linear algebra. A vector is a row on the left, and a column on the right.
pub fn matrix_product(b: &mut Builder, left: &Operand, right: &Operand) -> Vec<Value> {
    let (rows, inner) = (transpose(left), usize::from(right.ty.rows));
    let pairs = right
        .values
        .chunks(inner)
        .flat_map(|column| rows.chunks(inner).map(move |row| (row, column)));
    pairs.map(|(row, column)| dot(b, row, column)).collect()
}

/// The product that the fixed pipeline computes, to the bit, so that the two can draw over one
/// another.
pub fn ftransform(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let component = |row: &[Value]| {
        let terms: Vec<_> =
            row.iter().zip(&operands[1].values).map(|(&m, &v)| b.mul(m, v).rounded()).collect();
        let halves = [b.add(terms[0], terms[1]), b.add(terms[2], terms[3])];
        b.add(halves[0], halves[1])
    };
    transpose(&operands[0]).chunks(4).map(component).collect()
}

/// The determinant of what is left of a square matrix in these columns and rows, by Laplace's
/// expansion.
fn minor(b: &mut Builder, matrix: &Operand, columns: &[usize], rows: &[usize]) -> Value {
    let entry = |row: usize| matrix.values[columns[0] * usize::from(matrix.ty.rows) + row];
    if let [row] = *rows {
        return entry(row);
    }
    let mut sum = ZERO;
    for (place, &row) in rows.iter().enumerate() {
        let rest = minor(b, matrix, &columns[1..], &without(rows, row));
        let term = b.mul(entry(row), rest);
        sum = match place {
            0 => term,
            1 | 3 => b.sub(sum, term),
            _ => b.add(sum, term),
        };
    }
    sum
}

fn without(indices: &[usize], unwanted: usize) -> Vec<usize> {
    indices.iter().copied().filter(|&index| index != unwanted).collect()
}

pub fn determinant(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let all = &[0, 1, 2, 3][..operands[0].ty.rows.into()];
    vec![minor(b, &operands[0], all, all)]
}

/// The adjugate over the determinant.
pub fn inverse(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let (matrix, determinant) = (&operands[0], determinant(b, operands)[0]);
    let all = &[0, 1, 2, 3][..matrix.ty.rows.into()];
    let scales = [b.div(ONE, determinant), b.div(Value::float(-1.0), determinant)];
    let entry = |(column, row): (usize, usize)| {
        let minor = minor(b, matrix, &without(all, row), &without(all, column));
        b.mul(minor, scales[(column + row) % 2])
    };
    all.iter().flat_map(|&column| all.iter().map(move |&row| (column, row))).map(entry).collect()
}
