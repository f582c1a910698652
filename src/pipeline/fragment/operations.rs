//! The alpha test (§4.1.4), and the way of shaded colours to each colour buffer.

use super::programmable::FragmentWave;
use super::{AlphaTest, FragmentState, Output, Packet, TileBuffers, WAVE};
use crate::pixels::{Colors, pack_color};
use crate::simd::{Floats, Ints, Lanes, Mask, outlined};

/// What shading has made of at most a wave of packets.
pub(super) struct Shaded<'a, S: Lanes> {
    /// The colour of each packet, or a fragment shader's first if `needs_first_color`.
    pub colors: &'a [Colors<S>],
    /// All the outputs of a fragment shader.
    pub wave: Option<&'a FragmentWave>,
    /// The depths that a fragment shader gave, in the depth buffer's form.
    pub depths: Option<&'a [Ints<S>]>,
}

impl AlphaTest {
    /// Both values are compared with eight bits.
    #[inline(always)]
    pub(crate) fn passes<S: Lanes>(self, colors: Colors<S>) -> Mask<S> {
        let (alpha, reference) =
            ((colors.ga * 255).as_ints() >> 16, pack_color([self.reference; 4]) >> 24);
        alpha.compare(self.function, alpha.like(reference as i32))
    }
}

#[inline(never)]
pub(super) fn test_alpha<S: Lanes>(
    s: S,
    test: AlphaTest,
    packets: &mut [Packet],
    colors: &[Colors<S>],
) {
    outlined!(
        s,
        for (packet, &color) in packets.iter_mut().zip(colors) {
            packet.lanes &= test.passes(color).bits() as u16;
        }
    );
}

#[inline(never)]
pub(super) fn write_colors<S: Lanes>(
    s: S,
    state: &FragmentState,
    packets: &[Packet],
    shaded: &Shaded<'_, S>,
    tile: &mut TileBuffers,
) {
    for output in &state.outputs {
        if !output.takes_fixed_colors() {
            outlined!(s, write_floats(s, state, output, packets, shaded, tile));
            continue;
        }
        let (mut other, mut colors) = (None, shaded.colors);
        if let (Some(stage), Some(wave), 1..) = (&state.shader, shaded.wave, output.location) {
            let other = &mut other.insert([colors[0]; WAVE])[..packets.len()];
            outlined!(s, wave.fixed_colors(s, stage.color_output(output.location, 0), other));
            outlined!(s, keep_changed_alpha(state, other, shaded.colors));
            colors = other;
        }
        let tile = &mut tile.colors[output.first_tile];
        outlined!(s, output.write(s, packets, colors, tile.pixels_mut()));
    }
}

/// Gives another of a shader's colours the alpha of the first, if a stage since has changed that.
#[inline(always)]
fn keep_changed_alpha<S: Lanes>(state: &FragmentState, own: &mut [Colors<S>], first: &[Colors<S>]) {
    if state.changes_alpha() {
        for (own, &first) in own.iter_mut().zip(first) {
            *own = own.with_alpha_of(first);
        }
    }
}

/// Writes to a buffer that 15-bit fractions cannot serve.
#[inline(always)]
fn write_floats<S: Lanes>(
    s: S,
    state: &FragmentState,
    output: &Output,
    packets: &[Packet],
    shaded: &Shaded<'_, S>,
    tile: &mut TileBuffers,
) {
    let black = [Floats::splat(s, 0.0); 4];
    let (mut first, mut second) = ([black; WAVE], None);
    let colors = &mut first[..packets.len()];
    if let (Some(stage), Some(wave)) = (&state.shader, shaded.wave) {
        outlined!(s, wave.float_colors(s, stage.color_output(output.location, 0), colors));
        if output.is_dual_source() {
            let second = &mut second.insert([black; WAVE])[..packets.len()];
            outlined!(s, wave.float_colors(s, stage.color_output(output.location, 1), second));
            if state.multisample.is_some_and(|operations| operations.alpha_to_one) {
                second.iter_mut().for_each(|color| color[3] = color[3].like(1.0));
            }
        }
    } else {
        for (color, fixed) in colors.iter_mut().zip(shaded.colors) {
            *color = fixed.to_floats();
        }
    }
    if state.changes_alpha() && !output.format.class.is_integer() {
        for (color, fixed) in colors.iter_mut().zip(shaded.colors) {
            color[3] = fixed.to_floats()[3];
        }
    }
    output.write_floats(s, packets, colors, second.as_ref(), &mut tile.colors[output.first_tile..]);
}
