//! Has a fragment shader show its normal, its texture coordinates or its mipmap level, in place of
//! its colour.
//!
//! The shader still runs, so that it discards as before. The coordinates are those of the first 2D
//! lookup that it makes, and the normal is the first `vec3` input that is named like one.

use super::{Lowering, Reference};
use crate::config::View;
use crate::glsl::compiler::log::Result;
use crate::glsl::compiler::shader::Storage;
use crate::glsl::compiler::types::Type;
use crate::glsl::{Numeric, Scalar};
use crate::pixels::unpack_color;
use crate::shader::ir::{self, Builder, Lookup, Place, TextureArguments, Value};

const VEC4: Type = Type::Numeric(Numeric::vector(Scalar::Float, 4));

pub(super) struct Viewer {
    view: View,
    /// The colour to show. Its alpha is 1 once a lookup has decided it.
    shown: Reference,
}

fn is_named_like_a_normal(name: &str) -> bool {
    let name = name.to_lowercase();
    name.contains("nor") || name.contains("nrm") || ["n", "vn", "v_n", "fn"].contains(&&*name)
}

impl Lowering<'_> {
    pub(super) fn begin_view(&mut self, view: View) -> Result<()> {
        let mut color = unpack_color(View::NOTHING_TO_SHOW).map(Value::float).to_vec();
        let is_wanted = |name: &str| match view {
            View::Normals => is_named_like_a_normal(name),
            _ => ["uv", "tex", "coord"].iter().any(|it| name.to_lowercase().contains(it)),
        };
        let rows = if view == View::Normals { 3 } else { 2 };
        let input = self.globals_in(Storage::Input).into_iter().find(|(name, it)| {
            it.ty.numeric() == Some(Numeric::vector(Scalar::Float, rows)) && is_wanted(name)
        });
        if let Some((_, input)) = input {
            let (values, b) = (self.load(&input)?, &mut self.builder);
            match view {
                View::Normals => color[..3].copy_from_slice(&normal_color(b, &values)),
                View::Uv => color[..3].copy_from_slice(&uv_color(b, [values[0], values[1]])),
                _ => {}
            }
        }
        self.viewer = Some(Viewer { view, shown: self.hold(color, &VEC4, true)? });
        Ok(())
    }

    /// Takes in a lookup in the 2D texture of `slot`.
    pub(super) fn view_lookup(&mut self, slot: Place, at: [Value; 2]) -> Result<()> {
        let (color, shown) = match &self.viewer {
            Some(Viewer { view: View::Uv, shown }) => (uv_color(&mut self.builder, at), shown),
            Some(Viewer { view: View::Mip, shown }) => {
                (mip_color(&mut self.builder, slot, at), shown)
            }
            _ => return Ok(()),
        };
        let shown = shown.clone();
        let alpha = self.load(&shown)?[3];
        let is_first = self.builder.eq(alpha, Value::float(0.0));
        self.builder.begin_if(is_first);
        self.store(&shown, &[color[0], color[1], color[2], Value::float(1.0)]);
        self.builder.end();
        Ok(())
    }

    /// Replaces the red, green and blue of every output of floats.
    pub(super) fn end_view(&mut self) -> Result<()> {
        let Some(Viewer { shown, .. }) = self.viewer.take() else { return Ok(()) };
        let color = self.load(&shown)?;
        for (_, mut output) in self.globals_in(Storage::Output) {
            if output.ty.as_array().is_some() {
                output = self.element(output, Value::int(0))?;
            }
            if output.ty.numeric().is_some_and(|ty| ty.scalar == Scalar::Float && ty.rows >= 3) {
                let mut values = self.load(&output)?;
                values[..3].copy_from_slice(&color[..3]);
                self.store(&output, &values);
            }
        }
        Ok(())
    }

    /// The names and the places of the active globals of one kind.
    fn globals_in(&self, storage: Storage) -> Vec<(String, Reference)> {
        let all = self.unit().globals.iter().zip(&self.invocation.globals);
        let chosen = all.filter(|(it, _)| it.active && it.variable.storage == storage);
        chosen.filter_map(|(it, place)| Some((it.variable.name.clone(), place.clone()?))).collect()
    }
}

fn squared_length(b: &mut Builder, vector: &[Value]) -> Value {
    vector.iter().fold(Value::float(0.0), |sum, &it| b.mul_add(it, it, sum))
}

fn normal_color(b: &mut Builder, normal: &[Value]) -> [Value; 3] {
    let square = squared_length(b, normal);
    let length = b.sqrt(square);
    let scale = b.div(Value::float(0.5), length);
    [0, 1, 2].map(|axis| b.mul_add(normal[axis], scale, Value::float(0.5)))
}

fn uv_color(b: &mut Builder, at: [Value; 2]) -> [Value; 3] {
    let [u, v] = at.map(|coordinate| {
        let whole = b.floor(coordinate);
        b.sub(coordinate, whole)
    });
    [u, v, Value::float(0.0)]
}

/// The colour of the level that is nearest to λ (§3.8.11).
fn mip_color(b: &mut Builder, slot: Place, at: [Value; 2]) -> [Value; 3] {
    let base_level = TextureArguments { lod: Some(Value::int(0)), ..TextureArguments::default() };
    let size = b.texture(slot, Lookup::Size, &base_level, ir::Type::Int);
    let texels = [0, 1].map(|axis| {
        let side = b.convert(size[axis], ir::Type::Float);
        b.mul(at[axis], side)
    });
    let [across, up] = [Builder::ddx, Builder::ddy].map(|derivative| {
        let step = texels.map(|it| derivative(b, it));
        squared_length(b, &step)
    });
    let rho_squared = b.max(across, up);
    let color_of = |level: usize| unpack_color(View::LEVEL_COLORS[level]).map(Value::float);
    let [red, green, blue, _] = (1..View::LEVEL_COLORS.len()).fold(color_of(0), |finer, level| {
        // λ is above level - 1/2 where ρ² is above 2^(2 level - 1).
        let is_reached = b.lt(Value::float((1 << (2 * level - 1)) as f32), rho_squared);
        std::array::from_fn(|i| b.select(is_reached, color_of(level)[i], finer[i]))
    });
    [red, green, blue]
}
