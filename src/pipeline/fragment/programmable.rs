//! The fragment shader's place in the pipeline (§3.9): where its inputs come from, and where its
//! outputs go.

use std::sync::Arc;

use super::interpolation::{Coefficients, Weights, broadcast, coefficients, interpolate};
use super::quads::Quads;
use super::{FragmentState, Inputs, Packet, TileBuffers, Varying, WAVE};
use crate::glsl::{Interpolation, Semantic, Slot, Stage};
use crate::pipeline::program::{BoundProgram, Shader, ShaderCore};
use crate::pixels::{Colors, DEPTH_MAX, Samples};
use crate::simd::{Column, Floats, Ints, Lanes, outlined};

/// A fragment shader, joined to the stages before and after it.
#[derive(Clone, Debug)]
pub(crate) struct FragmentShader {
    program: Arc<BoundProgram>,
    inputs: Vec<Input>,
    /// The height of the framebuffer, for `origin_upper_left`.
    height: usize,
    pub discards: bool,
    pub writes_depth: bool,
}

/// The columns of one input slot that the shader reads.
#[derive(Clone, Debug)]
struct Input {
    columns: std::ops::Range<usize>,
    source: InputSource,
}

#[derive(Clone, Copy, Debug)]
enum InputSource {
    /// For front and back faces, the place among the state's varyings. The interpolation is never
    /// `ShadeModel`.
    Varying {
        places: [usize; 2],
        interpolation: Interpolation,
        centroid: bool,
    },
    FragCoord,
    FrontFacing,
    /// The colours of `glDrawPixels`.
    Pixels,
}

/// What the stages before a fragment shader give it.
#[derive(Clone, Copy)]
pub(crate) struct Upstream {
    pub has_vertex_shader: bool,
    pub flat: bool,
    pub two_sided: bool,
}

impl FragmentShader {
    /// `None` if the program has no fragment shader.
    pub fn new(program: &Arc<BoundProgram>, height: usize) -> Option<Self> {
        let shader = program.stage(Stage::Fragment)?;
        Some(Self {
            program: program.clone(),
            inputs: Vec::new(),
            height,
            discards: shader.code.discards(),
            writes_depth: shader.outputs.column(Semantic::FragDepth).is_some(),
        })
    }

    fn shader(&self) -> Shader<'_> {
        self.program.stage(Stage::Fragment).expect("`new` has found it")
    }

    /// Whether the stencil and depth tests must wait for it.
    pub fn delays_tests(&self) -> bool {
        (self.discards || self.writes_depth) && !self.program.linked().fragment.early_tests
    }

    /// The units whose texture coordinates it reads.
    pub fn texcoord_units(&self) -> impl Iterator<Item = u8> {
        self.shader().inputs.slots.iter().filter_map(|slot| match slot.semantic {
            Semantic::TexCoord(unit) => Some(unit),
            _ => None,
        })
    }

    pub fn reads_fog(&self) -> bool {
        self.shader().inputs.column(Semantic::FogCoord).is_some()
    }

    /// The first column and the count of the components of a colour, if it writes that one. `index`
    /// is 1 for the second source of blending.
    pub fn color_output(&self, location: usize, index: u8) -> Option<ColorOutput> {
        let own = Semantic::FragData { location: location as u8, index };
        let is_it = |slot: &Slot| {
            slot.semantic == own || index == 0 && slot.semantic == Semantic::FragColor
        };
        let slots = &self.shader().outputs.slots;
        let place = slots.iter().position(is_it)?;
        Some(ColorOutput { column: 4 * place, components: slots[place].components.into() })
    }

    /// Decides where each input comes from, and adds to `varyings` those that it needs.
    pub fn connect(&mut self, upstream: Upstream, is_rectangle: bool, varyings: &mut Vec<Varying>) {
        let (shader, mut inputs) = (self.shader(), Vec::new());
        let mut place_of = |varying| {
            varyings.iter().position(|&known| known == varying).unwrap_or_else(|| {
                varyings.push(varying);
                varyings.len() - 1
            })
        };
        for (slot, first) in shader.inputs.slots.iter().zip((0..).step_by(4)) {
            let is_read = |column: &usize| shader.code.reads(*column);
            let Some(last) = (first..first + 4).rfind(is_read) else { continue };
            let interpolation = match slot.interpolation {
                _ if matches!(slot.semantic, Semantic::PrimitiveId | Semantic::Layer) => {
                    Interpolation::Flat
                }
                Interpolation::ShadeModel if upstream.flat => Interpolation::Flat,
                Interpolation::ShadeModel => Interpolation::Smooth,
                other => other,
            };
            let linear = interpolation == Interpolation::NoPerspective;
            let output = |semantic| Varying::Output { semantic, linear };
            let sided = |front, back| [front, if upstream.two_sided { back } else { front }];
            let mut varying = |sides: [Varying; 2]| InputSource::Varying {
                places: sides.map(&mut place_of),
                interpolation,
                centroid: slot.centroid,
            };
            let source = match slot.semantic {
                Semantic::FragCoord => InputSource::FragCoord,
                Semantic::FrontFacing => InputSource::FrontFacing,
                Semantic::Color if is_rectangle => InputSource::Pixels,
                Semantic::Color => {
                    varying(sided(Semantic::FrontColor, Semantic::BackColor).map(output))
                }
                Semantic::SecondaryColor => varying(
                    sided(Semantic::FrontSecondaryColor, Semantic::BackSecondaryColor).map(output),
                ),
                Semantic::TexCoord(unit) => varying([Varying::TexCoord(unit); 2]),
                Semantic::FogCoord if !upstream.has_vertex_shader => {
                    varying([Varying::FogDistance; 2])
                }
                other => varying([output(other); 2]),
            };
            inputs.push(Input { columns: first..last + 1, source });
        }
        self.inputs = inputs;
    }
}

/// The columns that hold one of a fragment shader's colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ColorOutput {
    column: usize,
    components: usize,
}

/// A thread's storage for fragment shaders, with the wave that last ran.
#[derive(Default)]
pub(super) struct FragmentWave {
    pub(super) core: ShaderCore,
    pub(super) quads: Quads,
    /// At the centres of pixels, and at their centroids.
    weights: [Weights; 2],
}

impl FragmentWave {
    /// Runs the shader on as many of `packets` as fit in a wave, and clears the lanes that it
    /// discards. Returns how many that is.
    #[inline(always)]
    pub fn run<S: Lanes>(
        &mut self,
        s: S,
        state: &FragmentState,
        stage: &FragmentShader,
        packets: &mut [Packet],
        inputs: Inputs<'_>,
        tile: &TileBuffers,
    ) -> usize {
        let (count, shader) = (outlined!(s, self.quads.gather(s, packets)), stage.shader());
        shader.code.prepare(&mut self.core.wave);
        outlined!(s, self.fill_inputs(s, state, stage, inputs, tile));
        shader.run(&mut self.core, self.quads.lanes);
        if let Some(discarded) = self.core.wave.discarded() {
            for (index, packet) in packets[..count].iter_mut().enumerate() {
                packet.lanes &=
                    !self.quads.scatter(s, index, discarded).is_negative().bits() as u16;
            }
        }
        count
    }

    #[inline(always)]
    fn fill_inputs<S: Lanes>(
        &mut self,
        s: S,
        state: &FragmentState,
        stage: &FragmentShader,
        inputs: Inputs<'_>,
        tile: &TileBuffers,
    ) {
        let (quads, [centres, centroids]) = (&self.quads, &mut self.weights);
        let primitives = || quads.primitives.iter().map(|&n| &inputs.corners[usize::from(n)]);
        let (mut steps, mut has_centroids): (Coefficients, _) = ([[[0.0; 4]; 3]; WAVE], false);
        outlined!(s, centres.compute::<S, false>(s, quads, inputs.corners));
        for Input { columns, source } in &stage.inputs {
            let columns = &mut self.core.wave.inputs()[columns.clone()];
            match *source {
                InputSource::Varying { places, interpolation: Interpolation::Flat, .. } => {
                    for (steps, corners) in steps.iter_mut().zip(primitives()) {
                        steps[0] =
                            inputs.vertices[places[corners.side]][corners.provoking as usize];
                    }
                    broadcast(s, quads, &steps, columns);
                }
                InputSource::Varying { places, interpolation, centroid } => {
                    for (steps, corners) in steps.iter_mut().zip(primitives()) {
                        let values = &inputs.vertices[places[corners.side]];
                        *steps = coefficients(corners.vertices.map(|i| values[i as usize]));
                    }
                    let centroid = centroid && state.multisample.is_some();
                    if centroid && !std::mem::replace(&mut has_centroids, true) {
                        outlined!(s, centroids.compute::<S, true>(s, quads, inputs.corners));
                    }
                    let Weights { linear, perspective, .. } =
                        if centroid { &*centroids } else { &*centres };
                    let is_linear = interpolation == Interpolation::NoPerspective;
                    let weights = if is_linear { linear } else { perspective };
                    outlined!(s, interpolate(s, quads, weights, &steps, columns));
                }
                InputSource::FrontFacing => {
                    for (steps, corners) in steps.iter_mut().zip(primitives()) {
                        steps[0][0] = f32::from_bits(if corners.side == 0 { !0 } else { 0 });
                    }
                    broadcast(s, quads, &steps, columns);
                }
                InputSource::FragCoord => {
                    for (steps, corners) in steps.iter_mut().zip(primitives()) {
                        *steps = coefficients(corners.depths.map(|z| [z / DEPTH_MAX as f32; 4]));
                    }
                    outlined!(s, frag_coord(s, stage, tile, quads, centres, &steps, columns));
                }
                InputSource::Pixels => {
                    let rectangle = state.rectangle.as_ref().expect("`connect` was told of it");
                    outlined!(
                        s,
                        for lane in quads.vectors::<S>() {
                            let color = rectangle.colors(tile.origin, quads.position(s, lane));
                            for (column, component) in columns.iter_mut().zip(color) {
                                column.set_floats(lane, component);
                            }
                        }
                    );
                }
            }
        }
    }

    /// The columns of a colour. What the shader does not write is 0, but alpha, which is 1.
    #[inline(always)]
    fn columns(&self, output: Option<ColorOutput>) -> [&Column; 4] {
        static DEFAULTS: [Column; 2] = [Column::ZERO, Column::splat(1.0_f32.to_bits())];
        let all = self.core.wave.outputs();
        std::array::from_fn(|i| {
            let own = output.filter(|output| i < output.components);
            own.and_then(|output| all.get(output.column + i)).unwrap_or(&DEFAULTS[i / 3])
        })
    }

    /// One of the colours of the last wave for each of its packets, as fractions.
    #[inline(always)]
    pub fn fixed_colors<S: Lanes>(&self, s: S, output: Option<ColorOutput>, out: &mut [Colors<S>]) {
        let [r, g, b, a] = self.columns(output);
        let [mut rb, mut ga] = [Column::ZERO; 2];
        for lane in self.quads.vectors::<S>() {
            let color =
                [r.floats(s, lane), g.floats(s, lane), b.floats(s, lane), a.floats(s, lane)];
            let color = Colors::from_floats(color);
            rb.set_ints(lane, color.rb.as_ints());
            ga.set_ints(lane, color.ga.as_ints());
        }
        for (packet, color) in out.iter_mut().enumerate() {
            color.rb = self.quads.scatter(s, packet, &rb).as_fixed();
            color.ga = self.quads.scatter(s, packet, &ga).as_fixed();
        }
    }

    /// One of the colours of the last wave for each of its packets, with the bits that were written.
    #[inline(always)]
    pub fn float_colors<S: Lanes>(
        &self,
        s: S,
        output: Option<ColorOutput>,
        out: &mut [[Floats<S>; 4]],
    ) {
        let columns = self.columns(output);
        for (packet, color) in out.iter_mut().enumerate() {
            for (component, column) in color.iter_mut().zip(columns) {
                *component = self.quads.scatter(s, packet, column).as_floats();
            }
        }
    }

    /// `gl_FragDepth` of the last wave for each of its packets, in the depth buffer's form.
    #[inline(always)]
    pub fn depths<S: Lanes>(&self, s: S, state: &FragmentState, out: &mut [Ints<S>]) {
        let stage = state.shader.as_ref().map(FragmentShader::shader);
        let column = stage.and_then(|shader| shader.outputs.column(Semantic::FragDepth));
        let [column, ..] = self.columns(column.map(|column| ColorOutput { column, components: 1 }));
        let [near, far] = state.depth_clamp.unwrap_or([0.0, 1.0]);
        for (packet, stored) in out.iter_mut().enumerate() {
            let depth = self.quads.scatter(s, packet, column).as_floats().clamp(near, far);
            *stored = match state.float_depth {
                true => depth.to_bits(),
                false => (depth * DEPTH_MAX as f32).round(),
            };
        }
    }
}

/// `gl_FragCoord`. `depths` are the coefficients of z.
#[inline(always)]
fn frag_coord<S: Lanes>(
    s: S,
    stage: &FragmentShader,
    tile: &TileBuffers,
    quads: &Quads,
    weights: &Weights,
    depths: &Coefficients,
    columns: &mut [Column],
) {
    let layout = stage.program.linked().fragment;
    let shift = if layout.pixel_center_integer { 0.5 } else { 0.0 };
    // With `--supersample`, each sample is a fragment of its own.
    let sample =
        if tile.samples == Samples::Multi { [0; 2] } else { tile.samples.offset(tile.sample) };
    for (axis, column) in columns.iter_mut().enumerate().take(2) {
        let centre = tile.origin[axis] as f32 + 0.5 + sample[axis] as f32 / 256.0;
        let (direction, start) = match axis == 1 && layout.origin_upper_left {
            true => (-1.0, stage.height as f32 - centre),
            false => (1.0, centre),
        };
        for lane in quads.vectors::<S>() {
            column.set_floats(lane, quads.position(s, lane)[axis] * direction + (start - shift));
        }
    }
    if let Some(z) = columns.get_mut(2..3) {
        interpolate(s, quads, &weights.linear, depths, z);
    }
    if let Some(w) = columns.get_mut(3) {
        *w = weights.inverse_w;
    }
}
