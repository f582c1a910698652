//! Blending (§4.1.8), masking, and the store to the colour buffer.

use super::{Blend, BlendEquation, BlendFactor, FragmentState, Packet};
use crate::pixels::{Colors, TilePixels, to_fixed_color};
use crate::simd::{Fixed, Lanes};

/// Writes each packet's colours to the tile, in order.
#[inline(always)]
pub(super) fn write<S: Lanes>(
    s: S,
    state: &FragmentState,
    packets: &[Packet],
    colors: &[Colors<S>],
    tile: &mut TilePixels,
) {
    use BlendFactor::{One, OneMinusSrcAlpha, SrcAlpha};
    let add = |source, destination| {
        Some(Blend { source, destination, equation: BlendEquation::Add, color: [0.0; 4] })
    };
    // The usual functions get a loop each, with the factors folded in.
    match state.blend.map(|blend| (blend.equation, blend.source, blend.destination)) {
        None => run(s, state, None, packets, colors, tile),
        Some((BlendEquation::Add, SrcAlpha, OneMinusSrcAlpha)) => {
            run(s, state, add(SrcAlpha, OneMinusSrcAlpha), packets, colors, tile)
        }
        Some((BlendEquation::Add, SrcAlpha, One)) => {
            run(s, state, add(SrcAlpha, One), packets, colors, tile)
        }
        Some(_) => run(s, state, state.blend, packets, colors, tile),
    }
}

#[inline(always)]
fn run<S: Lanes>(
    s: S,
    state: &FragmentState,
    blend: Option<Blend>,
    packets: &[Packet],
    colors: &[Colors<S>],
    tile: &mut TilePixels,
) {
    let constant = Colors::splat(s, to_fixed_color(blend.map_or([0.0; 4], |blend| blend.color)));
    let (kept, forced) = (state.masked_bits as i32, state.forced_bits as i32);
    for (packet, &source) in packets.iter().zip(colors) {
        let stored = packet.load(s, tile);
        let mut color = source;
        if let Some(blend) = blend {
            let destination = Colors::unpack(stored);
            let from_source = weigh(source, blend.source, [source, destination, constant]);
            let from_destination =
                weigh(destination, blend.destination, [source, destination, constant]);
            color = match blend.equation {
                BlendEquation::Add => from_source + from_destination,
                BlendEquation::Subtract => (from_source - from_destination).at_least_zero(),
                BlendEquation::ReverseSubtract => (from_destination - from_source).at_least_zero(),
                BlendEquation::Min => source.min(destination),
                BlendEquation::Max => source.max(destination),
            };
        }
        let pixels = color.pack() & !kept | stored & kept | forced;
        packet.store(stored.or_where(packet.mask(s), pixels), tile);
    }
}

/// Table 4.2.
#[inline(always)]
fn weigh<S: Lanes>(
    color: Colors<S>,
    factor: BlendFactor,
    [source, destination, constant]: [Colors<S>; 3],
) -> Colors<S> {
    let zero = Colors::uniform(Fixed::splat(color.rb.as_ints().level(), 0));
    color
        * match factor {
            BlendFactor::Zero => return zero,
            BlendFactor::One => return color,
            BlendFactor::SrcColor => source,
            BlendFactor::OneMinusSrcColor => source.complement(),
            BlendFactor::DstColor => destination,
            BlendFactor::OneMinusDstColor => destination.complement(),
            BlendFactor::SrcAlpha => Colors::uniform(source.alpha()),
            BlendFactor::OneMinusSrcAlpha => Colors::uniform(source.alpha().complement()),
            BlendFactor::DstAlpha => Colors::uniform(destination.alpha()),
            BlendFactor::OneMinusDstAlpha => Colors::uniform(destination.alpha().complement()),
            BlendFactor::ConstantColor => constant,
            BlendFactor::OneMinusConstantColor => constant.complement(),
            BlendFactor::ConstantAlpha => Colors::uniform(constant.alpha()),
            BlendFactor::OneMinusConstantAlpha => Colors::uniform(constant.alpha().complement()),
            BlendFactor::SrcAlphaSaturate => {
                let room = source.alpha().min(destination.alpha().complement());
                Colors::uniform(room).with_alpha_of(zero.complement())
            }
        }
}
