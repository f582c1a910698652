//! Each operation, at each level that this CPU has, against its definition on one lane.

use super::{Column, Fixed, Floats, Ints, Kernel, Lanes, Mask, WAVE_LANES, available_levels};

/// Floats and integers at the edges of their ranges, and of those of halves.
const AWKWARD: [u32; 24] = [
    0,
    1,
    31,
    32,
    0x7C00,
    0xFE01,
    0x3300_0000,
    0x3300_0001,
    0x387F_E000,
    0x3F00_0000,
    0x3F80_1000,
    0x3FC0_0000,
    0x4020_0000,
    0x477F_F000,
    0x4F00_0000,
    0x4F80_0000,
    0x7F80_0000,
    0x7F80_0001,
    0x7FFF_FFFF,
    0x8000_0000,
    0xBF00_0000,
    0xCF00_0001,
    0xFF80_0000,
    0xFFFF_FFFF,
];

/// Pairs of columns that hold every pair of awkward words, and then scattered ones.
fn operands() -> Vec<[Column; 2]> {
    let pairs = AWKWARD.into_iter().flat_map(|a| AWKWARD.map(|b| [a, b]));
    let scattered = (1..).map(|n: u32| [0x9E37_79B9, 0x85EB_CA6B].map(|odd| n.wrapping_mul(odd)));
    let pairs: Vec<_> = pairs.chain(scattered).take(64 * WAVE_LANES).collect();
    let columns = |pairs: &[[u32; 2]]| [0, 1].map(|i| Column(std::array::from_fn(|n| pairs[n][i])));
    pairs.chunks(WAVE_LANES).map(columns).collect()
}

/// Something that a lane can hold.
trait Bits {
    fn bits(self) -> u32;
}

impl Bits for f32 {
    /// Which NaN an operation gives is left open.
    fn bits(self) -> u32 {
        if self.is_nan() { !0 } else { self.to_bits() }
    }
}

impl Bits for i32 {
    fn bits(self) -> u32 {
        self as u32
    }
}

impl Bits for u32 {
    fn bits(self) -> u32 {
        self
    }
}

impl Bits for bool {
    fn bits(self) -> u32 {
        u32::from(self).wrapping_neg()
    }
}

/// A vector whose lanes can be compared with [`Bits`].
trait LaneBits<S: Lanes> {
    fn lane_bits(self) -> Ints<S>;
}

impl<S: Lanes> LaneBits<S> for Floats<S> {
    fn lane_bits(self) -> Ints<S> {
        self.to_bits() | !self.eq(self).to_ints()
    }
}

impl<S: Lanes> LaneBits<S> for Ints<S> {
    fn lane_bits(self) -> Self {
        self
    }
}

impl<S: Lanes> LaneBits<S> for Mask<S> {
    fn lane_bits(self) -> Ints<S> {
        self.to_ints()
    }
}

/// A test that runs `$body` at every level, with `$s` for it and `$level` for its type.
macro_rules! at_every_level {
    ($name:ident: |$s:ident: $level:ident| $body:block) => {
        #[test]
        fn $name() {
            struct Test;
            impl Kernel for Test {
                fn run<$level: Lanes>(self, $s: $level) $body
            }
            available_levels().iter().for_each(|isa| isa.run(Test));
        }
    };
}

/// Checks vector expressions in `$a` and `$b` against scalar ones.
macro_rules! agree {
    ($s:ident, $view:ident as $scalar:ty, |$a:ident, $b:ident| $($vector:expr => $expected:expr;)*) => {$(
        check(
            $s,
            stringify!($vector),
            |columns, lane| {
                let [$a, $b] = columns.each_ref().map(|column| column.$view($s, lane));
                let _ = $b;
                $vector.lane_bits()
            },
            |words| {
                let [$a, $b]: [$scalar; 2] = bytemuck::cast(words);
                let _ = $b;
                Bits::bits($expected)
            },
        );
    )*};
}

fn check<S: Lanes>(
    s: S,
    name: &str,
    vector: impl Fn(&[Column; 2], usize) -> Ints<S>,
    scalar: fn([u32; 2]) -> u32,
) {
    for columns in operands() {
        for first in (0..WAVE_LANES).step_by(S::N) {
            for (lane, &found) in (first..).zip(vector(&columns, first).lanes()) {
                let words = [columns[0][lane], columns[1][lane]];
                assert_eq!(found as u32, scalar(words), "{name} of {words:x?} at {:?}", s.level());
            }
        }
    }
}

fn to_int(x: f32) -> i32 {
    if x.abs() < 2_147_483_648.0 { x as i32 } else { i32::MIN }
}

/// The value of a half, by IEEE 754's formula.
fn half_value(half: u32) -> f32 {
    let (exponent, fraction) = ((half >> 10 & 31) as i32, (half & 0x3FF) as f32 / 1024.0);
    let magnitude = match exponent {
        0 => fraction / 16384.0,
        31 if fraction == 0.0 => f32::INFINITY,
        31 => f32::NAN,
        _ => (1.0 + fraction) * 2_f32.powi(exponent - 15),
    };
    if half & 0x8000 == 0 { magnitude } else { -magnitude }
}

/// The half nearest to `x`, by a search.
fn nearest_half(x: f32) -> u32 {
    let (mut low, mut high) = (0, 0x7C00);
    let value = |half| if half == 0x7C00 { 65536.0 } else { half_value(half) };
    while high - low > 1 {
        let middle = (low + high) / 2;
        *if value(middle) <= x.abs() { &mut low } else { &mut high } = middle;
    }
    let magnitude = match x.abs().partial_cmp(&value(low).midpoint(value(high))) {
        Some(std::cmp::Ordering::Less) => low,
        Some(std::cmp::Ordering::Equal) => high & !1,
        Some(std::cmp::Ordering::Greater) => high,
        None => 0x7E00 | x.to_bits() >> 13 & 0x3FF,
    };
    magnitude | x.to_bits() >> 16 & 0x8000
}

at_every_level!(floats_match_their_definitions: |s: S| {
    agree!(s, floats as f32, |a, b|
        a.min(b) => if a < b { a } else { b };
        a.max(b) => if a > b { a } else { b };
        a.clamp(0.0, 1.0) => if a > 0.0 { a.min(1.0) } else { 0.0 };
        a.le(b) => a <= b;
        a.mul_add(b, -(a * b)) => a.mul_add(b, -(a * b));
        a.floor() => a.floor();
        a.ceil() => a.ceil();
        a.trunc() => a.trunc();
        a.round_even() => a.round_ties_even();
        a.truncate() => to_int(a);
        a.round() => to_int(a.round_ties_even());
        a.to_halves() => nearest_half(a);
    );
});

at_every_level!(integers_match_their_definitions: |s: S| {
    agree!(s, ints as u32, |a, b|
        a.lt_unsigned(b) => a < b;
        a.min_unsigned(b) => a.min(b);
        a.max_unsigned(b) => a.max(b);
        a.shr_unsigned(7) => a >> 7;
        a.shl_each(b) => a.wrapping_shl(b);
        a.shr_each(b) => (a as i32).wrapping_shr(b);
        a.shr_unsigned_each(b) => a.wrapping_shr(b);
        a.half_to_floats() => half_value(a);
        a.shuffle_bytes([3, 2, 1, 0]) => a.swap_bytes();
        a.dot_halves(b) => (a as i16 as i32 * b as i16 as i32).wrapping_add((a as i32 >> 16) * (b as i32 >> 16));
        (Fixed::from_low(a & 0x7FFF) * b.as_fixed()).as_ints() >> 16 => ((a & 0x7FFF) as i32 * (b as i32 >> 16) + 0x4000) >> 15;
    );
});

at_every_level!(shuffles_move_the_lanes_that_they_name: |s: S| {
    let numbers = Ints::lane_numbers(s);
    let expect = |found: Ints<S>, lane_of: fn(usize) -> usize| {
        assert!(found.lanes().iter().map(|&lane| lane as usize).eq((0..S::N).map(lane_of)));
    };
    expect(numbers.swizzle_quads([3, 2, 1, 0]), |lane| lane ^ 3);
    expect(numbers.as_floats().swizzle_quads([2; 4]).to_bits(), |lane| lane & !3 | 2);
    expect(numbers.permute(numbers * 5 + 3), |lane| (lane * 5 + 3) % S::N);
    expect((numbers * 2).gather(&[0, 1, 2, 3, 4]), |lane| (lane * 2).min(4));
});

at_every_level!(records_are_transposed_and_back: |s: S| {
    let records: Vec<_> = (0..S::N).map(|lane| [0, 1, 2, 3].map(|i| (4 * lane + i) as f32)).collect();
    let components = Floats::load_records(s, &records, 1);
    for (i, component) in components.iter().enumerate() {
        assert!(component.lanes().iter().eq(records.iter().map(|record| &record[i])));
    }
    assert_eq!(Floats::to_records(components)[..S::N], records);
});
