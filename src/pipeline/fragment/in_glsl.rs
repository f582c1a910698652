//! The fixed fragment stage as the text of a shader.
//!
//! Its own 15-bit fractions are too few for a buffer of floats or of 16 bits, and cannot be left
//! unclamped (`GL_ARB_color_buffer_float`). Such draws are rare, so they run a shader that says the
//! same as tables 3.22 to 3.26, and no stage needs a second form in floats.

use std::fmt::Write;

use super::{
    CombineFunction, Combiner, EnvMode, FogMode, FragmentState, Operand, Source, TexEnv,
    TextureUnit,
};
use crate::pipeline::texture::TextureTarget;
use crate::pixels::Channels;

/// A fragment shader that does what the fixed stage would.
pub(crate) struct FixedStageShader {
    /// Sampler `unitN` is the Nth of the state's textures.
    pub source: String,
    /// The values of its uniform array `constants`.
    pub constants: Vec<[f32; 4]>,
    clamps: bool,
}

impl FixedStageShader {
    /// `None` if the state uses one of ferrogl's own techniques. `fog_color` is that of any fog,
    /// which the state has only clamped.
    pub fn new(state: &FragmentState, clamps: bool, fog_color: [f32; 4]) -> Option<Self> {
        let is_standard = |unit: &TextureUnit| {
            !unit.texture.has_soft_shadows() && unit.texture.sampler.projection.is_none()
        };
        if state.indexed || state.lighting.is_some() || !state.textures.iter().all(is_standard) {
            return None;
        }
        let mut shader = Self { source: String::new(), constants: vec![[0.0; 4]], clamps };
        let mut body = format!("vec4 primary = {}, color = primary;\n", shader.clamped("gl_Color"));
        let mut samplers = String::new();
        for (place, unit) in state.textures.iter().enumerate() {
            let (kind, lookup) = lookup(unit, place);
            writeln!(samplers, "uniform {kind} unit{place};").ok()?;
            let texel = if unit.combines_wide_texels() { lookup } else { shader.clamped(&lookup) };
            writeln!(body, "vec4 texel{} = {texel};", unit.number).ok()?;
        }
        for unit in &state.textures {
            if let Some(env) = &unit.env {
                let result = shader.environment(unit, env);
                writeln!(body, "color = {};", shader.clamped(&result)).ok()?;
            }
        }
        if state.color_sum {
            writeln!(body, "color.rgb = {};", shader.clamped("color.rgb + gl_SecondaryColor.rgb"))
                .ok()?;
        }
        if let Some(fog) = state.fog {
            let slope = if fog.end == fog.start { 1.0 } else { 1.0 / (fog.end - fog.start) };
            let numbers = shader.constant([fog.density, fog.end, slope, 0.0]);
            let clarity = match fog.mode {
                FogMode::Linear => "(fog.y - distance) * fog.z",
                FogMode::Exp => "exp(-fog.x * distance)",
                FogMode::Exp2 => "exp(-fog.x * distance * fog.x * distance)",
            };
            let far = shader.constant(if clamps { fog.color } else { fog_color });
            writeln!(body, "vec4 fog = {numbers}; float distance = abs(gl_FogFragCoord);").ok()?;
            writeln!(body, "color.rgb = mix({far}.rgb, color.rgb, clamp({clarity}, 0.0, 1.0));")
                .ok()?;
        }
        shader.source = format!(
            "#version 130\n#extension GL_ARB_texture_rectangle : enable\n\
             {samplers}uniform vec4 constants[{}];\n\
             void main() {{\n{body}gl_FragColor = color;\n}}\n",
            shader.constants.len()
        );
        Some(shader)
    }

    fn constant(&mut self, value: [f32; 4]) -> String {
        self.constants.push(value);
        format!("constants[{}]", self.constants.len() - 1)
    }

    fn clamped(&self, value: &str) -> String {
        if self.clamps { format!("clamp({value}, 0.0, 1.0)") } else { value.into() }
    }

    /// The colour after a unit.
    fn environment(&mut self, unit: &TextureUnit, env: &TexEnv) -> String {
        let (texel, constant) = (format!("texel{}", unit.number), self.constant(env.color));
        let channels = unit.texture.sampled_channels();
        let both = match env.mode {
            EnvMode::Combine => {
                let [rgb, alpha] = env.combiners.map(|it| combine(&it, &texel, &constant));
                let takes_all = matches!(
                    env.combiners[0].function,
                    CombineFunction::Dot3Rgba | CombineFunction::Dot3RgbaUnscaled
                );
                return if takes_all { rgb } else { format!("vec4(({rgb}).rgb, ({alpha}).a)") };
            }
            EnvMode::Replace => texel.clone(),
            EnvMode::Modulate => format!("color * {texel}"),
            EnvMode::Decal => format!("mix(color, {texel}, {texel}.a)"),
            EnvMode::Blend => format!("mix(color, {constant}, {texel})"),
            EnvMode::Add => format!("color + {texel}"),
            EnvMode::NormalMap | EnvMode::HeightMap | EnvMode::ShadowMap => return "color".into(),
        };
        let alpha = match env.mode {
            _ if !channels.has_alpha() || env.mode == EnvMode::Decal => "color".into(),
            EnvMode::Blend | EnvMode::Add if channels != Channels::Intensity => {
                format!("color * {texel}")
            }
            _ => both.clone(),
        };
        let rgb = if channels == Channels::Alpha { "color" } else { &both };
        format!("vec4(({rgb}).rgb, ({alpha}).a)")
    }
}

/// The type of a unit's sampler, and the call that samples it.
fn lookup(unit: &TextureUnit, place: usize) -> (String, String) {
    let (texture, coords) = (&unit.texture, format!("gl_TexCoord[{}]", unit.number));
    let compares = texture.sampler.compare.0 && texture.format().channels.has_depth();
    let dimensions = match texture.target {
        TextureTarget::Cube if compares => {
            return ("samplerCubeShadow".into(), format!("vec4(texture(unit{place}, {coords}))"));
        }
        TextureTarget::Cube => {
            return ("samplerCube".into(), format!("textureCube(unit{place}, {coords}.stp)"));
        }
        TextureTarget::D1 => "1D",
        TextureTarget::D3 => "3D",
        TextureTarget::Rectangle => "2DRect",
        _ => "2D",
    };
    let (suffix, function) = if compares { ("Shadow", "shadow") } else { ("", "texture") };
    (
        format!("sampler{dimensions}{suffix}"),
        format!("{function}{dimensions}Proj(unit{place}, {coords})"),
    )
}

/// What a combiner makes of all four components.
fn combine(combiner: &Combiner, texel: &str, constant: &str) -> String {
    let [a, b, c] = [0, 1, 2].map(|i| {
        let source = match combiner.used_sources().get(i) {
            Some(Source::Texture) => texel.into(),
            Some(Source::Unit(number)) => format!("texel{number}"),
            Some(Source::Constant) => constant.into(),
            Some(Source::Primary) => "primary".into(),
            Some(Source::Previous) | None => "color".into(),
        };
        match combiner.operands[i] {
            Operand::Color => source,
            Operand::OneMinusColor => format!("(1.0 - {source})"),
            Operand::Alpha => format!("{source}.aaaa"),
            Operand::OneMinusAlpha => format!("(1.0 - {source}.aaaa)"),
        }
    });
    let dot = format!("vec4(4.0 * dot({a}.rgb - 0.5, {b}.rgb - 0.5))");
    let result = match combiner.function {
        CombineFunction::Replace => a,
        CombineFunction::Modulate => format!("{a} * {b}"),
        CombineFunction::Add => format!("{a} + {b}"),
        CombineFunction::AddSigned => format!("{a} + {b} - 0.5"),
        CombineFunction::Interpolate => format!("mix({b}, {a}, {c})"),
        CombineFunction::Subtract => format!("{a} - {b}"),
        CombineFunction::Dot3Rgb | CombineFunction::Dot3Rgba => dot,
        CombineFunction::Dot3RgbUnscaled | CombineFunction::Dot3RgbaUnscaled => return dot,
    };
    format!("({result}) * {}.0", combiner.scale)
}
