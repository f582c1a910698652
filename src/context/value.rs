//! What every query gives (§6.1.2).

use glam::Mat4;

use crate::pixels::Rect;

/// The answer to a query, before it takes the caller's type.
pub(crate) struct Value {
    pub numbers: Vec<f64>,
    /// Whether integers stand for these as fractions, as for colours and depths (§6.1.2).
    pub fractions: bool,
}

impl Value {
    pub(super) fn numbers<T: Copy + Into<f64>>(numbers: &[T]) -> Self {
        Self { numbers: numbers.iter().map(|&number| number.into()).collect(), fractions: false }
    }

    pub(super) fn fractions<T: Copy + Into<f64>>(numbers: &[T]) -> Self {
        Self { fractions: true, ..Self::numbers(numbers) }
    }

    pub(super) fn of(number: impl Copy + Into<f64>) -> Self {
        Self::numbers(&[number])
    }

    pub(super) fn count(count: usize) -> Self {
        Self::of(count as f64)
    }

    pub(super) fn rect(rect: Rect) -> Self {
        Self::numbers(&[rect.x0, rect.y0, rect.width() as i32, rect.height() as i32])
    }

    pub(super) fn matrix(matrix: Mat4) -> Self {
        Self::numbers(&matrix.to_cols_array())
    }
}

impl FromIterator<f64> for Value {
    fn from_iter<I: IntoIterator<Item = f64>>(numbers: I) -> Self {
        Self { numbers: numbers.into_iter().collect(), fractions: false }
    }
}
