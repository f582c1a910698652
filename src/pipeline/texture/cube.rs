//! The geometry of a cube map: the face that a direction points at, and the faces round each.

use crate::simd::{Floats, Ints, Lanes, Mask};

/// The face that each lane's direction points at (table 3.19).
#[derive(Clone, Copy)]
pub(super) struct Face<S: Lanes> {
    on_y: Mask<S>,
    on_z: Mask<S>,
    /// 1 on the positive side of the major axis, and -1 on the negative.
    sign: Floats<S>,
}

/// A vector in the axes of a face.
#[derive(Clone, Copy)]
pub(super) struct OnFace<S: Lanes> {
    pub s: Floats<S>,
    pub t: Floats<S>,
    /// Outwards, through the face.
    pub major: Floats<S>,
}

impl<S: Lanes> Face<S> {
    #[inline(always)]
    pub fn of([x, y, z]: [Floats<S>; 3]) -> Self {
        let on_z = x.abs().max(y.abs()).le(z.abs());
        let on_y = x.abs().le(y.abs()) & !on_z;
        let negative = x.or_where(on_y, y).or_where(on_z, z).lt(x.like(0.0));
        Self { on_y, on_z, sign: x.like(1.0).or_where(negative, x.like(-1.0)) }
    }

    #[inline(always)]
    pub fn project(self, [x, y, z]: [Floats<S>; 3]) -> OnFace<S> {
        let Self { on_y, on_z, sign } = self;
        OnFace {
            s: (-z * sign).or_where(on_y, x).or_where(on_z, x * sign),
            t: (-y).or_where(on_y, z * sign),
            major: x.or_where(on_y, y).or_where(on_z, z) * sign,
        }
    }

    /// From 0 for +x to 5 for -z.
    #[inline(always)]
    pub fn number(self) -> Ints<S> {
        let zero = self.sign.to_bits().like(0);
        let axis = zero.or_where(self.on_y, zero.like(2)).or_where(self.on_z, zero.like(4));
        axis + self.sign.to_bits().shr_unsigned(31)
    }
}

/// A texel of a cube map.
#[derive(Clone, Copy)]
pub(super) struct CubeTexel<S: Lanes> {
    pub face: Ints<S>,
    pub i: Ints<S>,
    pub j: Ints<S>,
}

/// For each face, the directions of s, of t and of its normal: ±1, ±2 and ±3 for x, y and z.
const FACE_AXES: [[i8; 3]; 6] =
    [[-3, -2, 1], [3, -2, -1], [1, 3, 2], [1, -3, -2], [1, -2, 3], [-1, -2, -3]];

/// The bits of an entry of `crossings` that hold the face that is entered.
const FACE: u8 = 7;
/// The face is entered along its t axis, and not its s axis.
const ALONG_T: u8 = 8;
/// The face is entered at the end of that axis, and not at its start.
const AT_END: u8 = 16;
/// The two faces count along their edge in opposite directions.
const REVERSED: u8 = 32;

/// What lies before and after each face along `axis`, at `2 * face` and the entry after.
const fn crossings(axis: usize) -> [u8; 16] {
    let (mut table, mut entry) = ([0; 16], 0);
    while entry < 12 {
        let from = FACE_AXES[entry / 2];
        let normal = if entry % 2 == 0 { -from[axis] } else { from[axis] };
        let face = 2 * (normal.unsigned_abs() - 1) + (normal < 0) as u8;
        let to = FACE_AXES[face as usize];
        let across = (to[1].abs() == from[2].abs()) as usize;
        table[entry] = face
            + ALONG_T * across as u8
            + AT_END * (to[across] == from[2]) as u8
            + REVERSED * (to[1 - across] != from[1 - axis]) as u8;
        entry += 1;
    }
    table
}

impl<S: Lanes> CubeTexel<S> {
    /// Moves each texel that is one step beyond an edge onto the next face (§3.8.10 of OpenGL 3.3).
    /// `last` is the greatest i and j. Also returns the lanes that are beyond a corner, where there
    /// is no texel.
    #[inline(always)]
    pub fn cross_edges(self, last: Ints<S>) -> (Self, Mask<S>) {
        let (Self { face, i, j }, zero) = (self, last.like(0));
        let (off_s, off_t) = (last.lt_unsigned(i), last.lt_unsigned(j));
        let is_after = zero.lt(i.or_where(off_t, j));
        let entry = face + face - is_after.to_ints();
        let crossing = (entry.look_up_bytes(const { crossings(0) }))
            .or_where(off_t, entry.look_up_bytes(const { crossings(1) }));
        let along = j.or_where(off_t, i).max(zero).min(last);
        let along = (last - along).or_where((crossing & i32::from(REVERSED)).eq(zero), along);
        let across = last.or_where((crossing & i32::from(AT_END)).eq(zero), zero);
        let (along_s, off) = ((crossing & i32::from(ALONG_T)).eq(zero), off_s | off_t);
        let moved = Self {
            face: face.or_where(off, crossing & i32::from(FACE)),
            i: i.or_where(off, along.or_where(along_s, across)),
            j: j.or_where(off, across.or_where(along_s, along)),
        };
        (moved, off_s & off_t)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::simd::SCALAR;

    const SIDE: i32 = 5;

    /// The centre of a texel, on a cube from `-SIDE` to `SIDE`.
    fn centre(face: i32, i: i32, j: i32) -> [f32; 3] {
        let mut point = [0.0; 3];
        let lengths = [2 * i + 1 - SIDE, 2 * j + 1 - SIDE, SIDE];
        for (axis, length) in FACE_AXES[face as usize].into_iter().zip(lengths) {
            point[usize::from(axis.unsigned_abs()) - 1] = f32::from(axis.signum()) * length as f32;
        }
        point
    }

    #[test]
    fn a_direction_falls_where_the_table_of_axes_says() {
        for number in 0..6 {
            let direction = centre(number, 3, 0).map(|value| Floats::splat(SCALAR, value));
            let face = Face::of(direction);
            let OnFace { s, t, major } = face.project(direction);
            assert_eq!(face.number().lanes()[0], number);
            assert_eq!([s, t, major].map(|value| value.lanes()[0]), [2.0, -4.0, 5.0]);
        }
    }

    #[test]
    fn a_step_over_an_edge_reaches_the_texel_that_touches_it() {
        let edges = (0..SIDE).flat_map(|k| [(-1, k), (SIDE, k), (k, -1), (k, SIDE)]);
        for (face, (i, j)) in (0..6).flat_map(|face| edges.clone().map(move |at| (face, at))) {
            let splat = |value| Ints::splat(SCALAR, value);
            let beyond = CubeTexel { face: splat(face), i: splat(i), j: splat(j) };
            let (to, missing) = beyond.cross_edges(splat(SIDE - 1));
            let from = centre(face, i.clamp(0, SIDE - 1), j.clamp(0, SIDE - 1));
            let to = centre(to.face.lanes()[0], to.i.lanes()[0], to.j.lanes()[0]);
            let square: f32 = from.iter().zip(to).map(|(a, b)| (a - b) * (a - b)).sum();
            assert_eq!((square, missing.bits()), (2.0, 0), "face {face} at ({i}, {j})");
        }
    }
}
