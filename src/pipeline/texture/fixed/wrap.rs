//! From a coordinate to texels, along one axis (§3.8.7, §3.8.8).

use crate::pipeline::texture::Wrap;
use crate::simd::{Fixed, Floats, Ints, Lanes, Mask};

/// Brings a coordinate into 0..=1 or, where it may lie on the border, near enough not to overflow.
#[inline(always)]
pub(super) fn fold<S: Lanes>(s: Floats<S>, wrap: Wrap) -> Floats<S> {
    match wrap {
        Wrap::Repeat => s - s.floor(),
        Wrap::MirroredRepeat => (s - (s * 0.5 + 0.5).floor() * 2.0).abs(),
        Wrap::Clamp | Wrap::ClampToEdge => s.clamp(0.0, 1.0),
        Wrap::ClampToBorder => s.clamp(-1.0, 2.0),
    }
}

#[inline(always)]
pub(super) fn is_outside<S: Lanes>(i: Ints<S>, size: i32) -> Mask<S> {
    (i | (i.like(size - 1) - i)).is_negative()
}

/// The texel that holds a coordinate, along an axis of `size` texels.
#[inline(always)]
pub(super) fn nearest<S: Lanes>(at: Floats<S>, size: i32, wrap: Wrap) -> Ints<S> {
    let i = (at * size as f32).floor().truncate();
    if wrap == Wrap::ClampToBorder { i } else { i.min(i.like(size - 1)) }
}

/// The last texel whose centre is not past a coordinate, and how far on the coordinate is.
#[inline(always)]
pub(super) fn between<S: Lanes>(at: Floats<S>, size: i32) -> (Ints<S>, Fixed<S>) {
    split(from_first_centre(at, size))
}

/// The first texel that linear filtering takes, and the share of the one after it in memory. The
/// wrap mode must not reach the border and, if it repeats, the image must be padded.
#[inline(always)]
pub(super) fn between_wrapped<S: Lanes>(
    at: Floats<S>,
    size: i32,
    wrap: Wrap,
) -> (Ints<S>, Fixed<S>) {
    let (period, most) =
        if wrap == Wrap::Repeat { (size << 15, (size << 15) - 1) } else { (0, (size - 1) << 15) };
    let u = from_first_centre(at, size);
    split((u + (u >> 31 & period)).max(u.like(0)).min(u.like(most)))
}

/// The distance of a coordinate from the first texel's centre, in texels with 15 bits of fraction.
#[inline(always)]
fn from_first_centre<S: Lanes>(at: Floats<S>, size: i32) -> Ints<S> {
    (at * (size << 15) as f32).round() - (1 << 14)
}

#[inline(always)]
fn split<S: Lanes>(u: Ints<S>) -> (Ints<S>, Fixed<S>) {
    (u >> 15, Fixed::from_low(u & 0x7FFF))
}

/// The two texels that linear filtering takes from `i` on.
#[inline(always)]
pub(super) fn neighbours<S: Lanes>(i: Ints<S>, size: i32, wrap: Wrap) -> [Ints<S>; 2] {
    let (before, after) = match wrap {
        Wrap::Repeat => (size - 1, 0),
        Wrap::MirroredRepeat | Wrap::ClampToEdge => (0, size - 1),
        Wrap::Clamp | Wrap::ClampToBorder => return [i, i + 1],
    };
    [
        i.or_where(i.is_negative(), i.like(before)),
        (i + 1).or_where(i.eq(i.like(size - 1)), i.like(after)),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::simd::SCALAR;

    /// The texels that have a share at a coordinate, in an axis of four, and their shares.
    fn shares(at: f32, wrap: Wrap, padded: bool) -> Vec<(i32, i32)> {
        let at = fold(Floats::splat(SCALAR, at), wrap);
        let (first, share) = if padded { between_wrapped(at, 4, wrap) } else { between(at, 4) };
        let texels = if padded { [first, (first + 1) & 3] } else { neighbours(first, 4, wrap) };
        let share = share.as_ints().lanes()[0] & 0x7FFF;
        match texels.map(|texel| texel.lanes()[0]) {
            [first, second] if first == second || share == 0 => vec![(first, 0x8000)],
            [first, second] => vec![(first, 0x8000 - share), (second, share)],
        }
    }

    #[test]
    fn each_mode_takes_its_own_texels_at_an_edge() {
        let halves = |first, second| vec![(first, 0x4000), (second, 0x4000)];
        assert_eq!(shares(1.0, Wrap::Repeat, false), halves(3, 0));
        assert_eq!(shares(1.25, Wrap::MirroredRepeat, false), halves(2, 3));
        assert_eq!(shares(7.0, Wrap::Clamp, false), halves(3, 4));
        assert_eq!(shares(7.0, Wrap::ClampToEdge, false), [(3, 0x8000)]);
        assert_eq!(shares(-0.25, Wrap::ClampToBorder, false), halves(-2, -1));
    }

    #[test]
    fn padding_changes_no_share() {
        for wrap in [Wrap::Repeat, Wrap::MirroredRepeat, Wrap::ClampToEdge] {
            for at in (-200..200).map(|step| step as f32 / 96.0) {
                assert_eq!(shares(at, wrap, true), shares(at, wrap, false), "{wrap:?} at {at}");
            }
        }
    }
}
