//! Texture units, and the objects bound to them (§3.8).

mod buffer;
mod compressed;
mod copies;
mod description;
mod environment;
mod formats;
mod images;
mod level;
mod object;
mod parameters;
mod read_back;
mod samplers;
mod storage;
mod targets;

use std::sync::Arc;

pub(crate) use compressed::CompressedPixels;
use description::Description;
pub(crate) use formats::InternalFormat;
pub(super) use formats::{ComponentBits, component_type};
use object::Complete;
pub(super) use object::TextureObject;
use parameters::Parameters;
pub(super) use targets::MAX_LAYERS;
pub(crate) use targets::{ImageTarget, max_size};

use super::names::{Names, Object, name_of};
use super::{Context, Dirty, Result, Value};
use crate::config::Cpu;
use crate::gl::constants::*;
use crate::gl::{ordinal, require};
use crate::pipeline::fragment::{EnvMode, Source, TEXTURE_UNITS, TexEnv, TextureUnit};
use crate::pipeline::geometry::{TexGen, TexGenMode};
use crate::pipeline::texture::{
    MAX_ANISOTROPY, MAX_LOD_BIAS, Projection, Sampler, Texture, TextureTarget,
};

/// The units that shaders can sample. Fixed function has the first `TEXTURE_UNITS` of them.
pub(crate) const IMAGE_UNITS: usize = crate::glsl::limits::MAX_COMBINED_TEXTURE_IMAGE_UNITS;

/// The query for what is bound to each target, in the order of `TextureTarget::ALL`.
const BINDINGS: [u32; TextureTarget::ALL.len()] = [
    GL_TEXTURE_BINDING_1D,
    GL_TEXTURE_BINDING_2D,
    GL_TEXTURE_BINDING_RECTANGLE,
    GL_TEXTURE_BINDING_3D,
    GL_TEXTURE_BINDING_CUBE_MAP,
    GL_TEXTURE_BINDING_1D_ARRAY,
    GL_TEXTURE_BINDING_2D_ARRAY,
    GL_TEXTURE_BINDING_BUFFER,
    GL_TEXTURE_BINDING_2D_MULTISAMPLE,
    GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY,
];

/// An object for each target.
type Bindings = [Object<TextureObject>; TextureTarget::ALL.len()];

#[derive(Clone)]
pub(super) struct Unit {
    pub bound: Bindings,
    sampler: Option<Object<Sampler>>,
    pub env: TexEnv,
    lod_bias: f32,
    pub generators: [TexGen; 4],
    pub projection: Option<Projection>,
    pub bump_height: f32,
    /// `GL_LIGHT0` or its like.
    pub shadowed_light: u32,
}

pub(super) struct Textures {
    /// The units of fixed function, and as many more as the program has named.
    pub units: Vec<Unit>,
    pub active: usize,
    /// A unit as it starts, with the default textures bound.
    initial: Unit,
    /// For each target and level, the image that its proxy was last asked about, if there was room.
    proxies: std::collections::BTreeMap<(usize, usize), Description>,
}

impl Textures {
    pub fn new(core: bool, cpu: Cpu) -> Self {
        let generators =
            [[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0; 4], [0.0; 4]].map(|plane| TexGen {
                mode: TexGenMode::EyeLinear,
                object_plane: plane,
                eye_plane: plane,
            });
        let initial = Unit {
            bound: TextureTarget::ALL
                .map(|target| Object::new(0, TextureObject::new(target, core, cpu))),
            sampler: None,
            env: TexEnv::default(),
            lod_bias: 0.0,
            generators,
            projection: None,
            bump_height: 0.02,
            shadowed_light: GL_LIGHT0,
        };
        Self {
            units: vec![initial.clone(); TEXTURE_UNITS],
            active: 0,
            initial,
            proxies: Default::default(),
        }
    }
}

/// What `GL_TEXTURE_BIT` saves.
pub(super) struct SavedTextures {
    units: Vec<(Unit, [Parameters; TextureTarget::ALL.len()])>,
    active: usize,
}

impl Textures {
    pub fn save(&self) -> SavedTextures {
        let save = |unit: &Unit| {
            (unit.clone(), unit.bound.each_ref().map(|object| object.lock().parameters))
        };
        SavedTextures { units: self.units.iter().map(save).collect(), active: self.active }
    }

    /// A texture that has been deleted since gives way to the default.
    pub fn restore(&mut self, saved: SavedTextures, names: &Names<TextureObject>) {
        self.active = saved.active;
        self.units.truncate(saved.units.len());
        self.reach(saved.units.len() - 1);
        for (unit, (old, parameters)) in self.units.iter_mut().zip(saved.units) {
            *unit = old;
            for ((object, default), parameters) in
                unit.bound.iter_mut().zip(&self.initial.bound).zip(parameters)
            {
                if names.has(object) {
                    object.lock().set_parameters(parameters);
                    continue;
                }
                if object.name() == 0 {
                    default.lock().set_parameters(parameters);
                }
                *object = default.clone();
            }
        }
    }

    /// The unit of this number, which may be named for the first time.
    fn reach(&mut self, number: usize) -> &mut Unit {
        if number >= self.units.len() {
            self.units.resize(number + 1, self.initial.clone());
        }
        &mut self.units[number]
    }

    fn unit(&mut self) -> &mut Unit {
        &mut self.units[self.active]
    }

    pub fn bound(&self, target: TextureTarget) -> &Object<TextureObject> {
        &self.units[self.active].bound[target.index()]
    }
}

/// The number of the fixed-function unit that `GL_TEXTURE0` and the like name.
pub(crate) fn unit_number(name: u32) -> Result<usize> {
    ordinal(name, GL_TEXTURE0, TEXTURE_UNITS)
}

impl Context {
    pub fn active_texture(&mut self, unit: u32) -> Result {
        let count = if self.is_programmable() { IMAGE_UNITS } else { TEXTURE_UNITS };
        let unit = ordinal(unit, GL_TEXTURE0, count)?;
        self.store(Dirty::empty(), move |gl| {
            gl.textures.reach(unit);
            gl.textures.active = unit;
        })
    }

    pub fn gen_textures(&mut self, names: &mut [u32]) -> Result {
        self.outside_primitive().map(|()| self.shared.textures.generate(names))
    }

    pub fn is_texture(&self, name: u32) -> Result<bool> {
        self.outside_primitive().map(|()| self.shared.textures.get(name).is_some())
    }

    pub fn bind_texture(&mut self, target: TextureTarget, name: u32) -> Result {
        self.command(Dirty::empty(), move |gl| {
            gl.accept_target(target, target as u32)?;
            gl.check_generated(&gl.shared.textures, name)?;
            let create = || TextureObject::new(target, gl.is_core(), gl.config.cpu);
            let object = gl.shared.textures.bind(name, create);
            let object =
                object.unwrap_or_else(|| gl.textures.initial.bound[target.index()].clone());
            require(
                object.lock().target == target,
                "a texture keeps the target that it was first bound to",
            )?;
            // Another context may have changed it, which binding it again must bring to light.
            if *gl.textures.bound(target) != object || gl.shared.textures.is_shared() {
                gl.textures.unit().bound[target.index()] = object;
                gl.dirty |= Dirty::STATE;
            }
            Ok(())
        })
    }

    pub fn delete_textures(&mut self, names: &[u32]) -> Result {
        self.outside_primitive()?;
        for object in self.shared.textures.remove(names) {
            let index = object.lock().target.index();
            for unit in self.textures.units.iter_mut().filter(|unit| unit.bound[index] == object) {
                unit.bound[index] = self.textures.initial.bound[index].clone();
            }
            self.detach(|attachment| attachment.texture() == Some(&object));
            self.renderer.hold(object.lock().bytes());
            self.dirty |= Dirty::STATE;
        }
        Ok(())
    }

    /// What is bound to a target of a unit, as that unit samples it.
    pub(super) fn sampled_texture(
        &self,
        unit: usize,
        target: TextureTarget,
    ) -> Complete<Arc<Texture>> {
        let unit = self.textures.units.get(unit).unwrap_or(&self.textures.initial);
        let mut object = unit.bound[target.index()].lock();
        let own = object.parameters.sampler;
        let sampler = unit.sampler.as_ref().map_or(own, |sampler| *sampler.lock());
        object.snapshot_with(Sampler {
            swizzle: own.swizzle,
            depth_mode: own.depth_mode,
            lod_bias: (sampler.lod_bias + unit.lod_bias).clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS),
            seamless_cube: self.enabled.has(GL_TEXTURE_CUBE_MAP_SEAMLESS),
            ..sampler
        })
    }

    /// What a unit draws with: the complete texture of the highest target that is enabled.
    fn texture_unit(&self, number: usize) -> Option<TextureUnit> {
        let unit = &self.textures.units[number];
        let mut texture = (TextureTarget::ALL.into_iter().rev())
            .filter(|&target| self.enabled.unit_has(number, target as u32))
            .find_map(|target| self.sampled_texture(number, target).ok())?;
        if unit.projection.is_some() && texture.target == TextureTarget::D2 {
            Arc::make_mut(&mut texture).sampler.projection = unit.projection;
        }
        Some(TextureUnit { number: number as u8, texture, env: Some(unit.env) })
    }

    /// The units that have a complete texture enabled.
    pub(super) fn texture_units(&self) -> Vec<TextureUnit> {
        let used = (0..TEXTURE_UNITS).filter(|&number| self.enabled.unit_is_used(number));
        let mut units: Vec<_> = used.filter_map(|number| self.texture_unit(number)).collect();
        // §3.8.15: a combiner that reads a unit with no texture does nothing.
        let present: u32 = units.iter().map(|unit| 1 << unit.number).sum();
        let is_absent =
            |source: &Source| matches!(source, Source::Unit(number) if present >> number & 1 == 0);
        for unit in &mut units {
            unit.env.take_if(|env| {
                env.mode == EnvMode::Combine
                    && env.combiners.iter().flat_map(|part| part.used_sources()).any(is_absent)
            });
        }
        units
    }

    /// The answer of `glGet`, if `name` is about textures.
    pub(super) fn get_of_textures(&self, name: u32) -> Option<Value> {
        let unit = &self.textures.units[self.textures.active];
        if let Some(index) = BINDINGS.iter().position(|&binding| binding == name) {
            self.accept_target(TextureTarget::ALL[index], name).ok()?;
            return Some(Value::of(unit.bound[index].name()));
        }
        let compressed: &[u32] =
            if self.is_programmable() { &compressed::GENERAL_FORMATS } else { &[] };
        let buffer_texture = || unit.bound[TextureTarget::Buffer.index()].lock();
        Some(match name {
            GL_ACTIVE_TEXTURE => Value::of(GL_TEXTURE0 + self.textures.active as u32),
            GL_MAX_TEXTURE_UNITS => Value::count(TEXTURE_UNITS),
            GL_MAX_TEXTURE_SIZE | GL_MAX_RECTANGLE_TEXTURE_SIZE | GL_MAX_RENDERBUFFER_SIZE => {
                Value::count(max_size(TextureTarget::D2))
            }
            GL_MAX_3D_TEXTURE_SIZE => Value::count(max_size(TextureTarget::D3)),
            GL_MAX_CUBE_MAP_TEXTURE_SIZE => Value::count(max_size(TextureTarget::Cube)),
            GL_MAX_TEXTURE_LOD_BIAS => Value::of(MAX_LOD_BIAS),
            GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT => Value::of(MAX_ANISOTROPY),
            GL_NUM_COMPRESSED_TEXTURE_FORMATS => Value::count(compressed.len()),
            GL_COMPRESSED_TEXTURE_FORMATS => Value::numbers(compressed),
            _ if !self.is_programmable() => return None,
            GL_SAMPLER_BINDING => Value::of(name_of(&unit.sampler)),
            GL_MAX_ARRAY_TEXTURE_LAYERS => Value::count(MAX_LAYERS),
            GL_MAX_TEXTURE_BUFFER_SIZE => Value::count(max_size(TextureTarget::Buffer)),
            GL_TEXTURE_BUFFER_FORMAT_ARB => Value::of(buffer_texture().parameters.buffer_format),
            GL_TEXTURE_BUFFER_DATA_STORE_BINDING => {
                Value::of(buffer_texture().buffer.as_ref().map_or(0, |it| it.buffer.name()))
            }
            _ => return None,
        })
    }
}
