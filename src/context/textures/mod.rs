//! Texture units, and the objects bound to them (§3.8).

mod environment;
mod formats;
mod images;
mod object;
mod parameters;

use std::sync::Arc;

pub(super) use formats::ComponentBits;
use formats::LEVELS;
pub(crate) use formats::{ImageTarget, InternalFormat, max_size};
pub(super) use object::TextureObject;
use parameters::Parameters;

use super::names::{Names, Object};
use super::{Context, Dirty, Result};
use crate::gl::constants::*;
use crate::gl::{ordinal, require};
use crate::pipeline::fragment::{EnvMode, Source, TEXTURE_UNITS, TexEnv, TextureUnit};
use crate::pipeline::geometry::{TexGen, TexGenMode};
use crate::pipeline::texture::{Projection, TextureTarget};

pub(super) const MAX_LOD_BIAS: f32 = 16.0;

/// An object of each shape.
type Bindings = [Object<TextureObject>; TextureTarget::ALL.len()];

#[derive(Clone)]
pub(super) struct Unit {
    pub bound: Bindings,
    pub env: TexEnv,
    lod_bias: f32,
    pub generators: [TexGen; 4],
    pub projection: Option<Projection>,
    pub bump_height: f32,
    /// `GL_LIGHT0` or its like.
    pub shadowed_light: u32,
}

pub(super) struct Textures {
    pub units: [Unit; TEXTURE_UNITS],
    pub active: usize,
    defaults: Bindings,
    /// For each shape and level, the image that its proxy was last asked about, if there was room.
    proxies: std::collections::BTreeMap<(usize, usize), object::Description>,
}

impl Default for Textures {
    fn default() -> Self {
        let defaults = TextureTarget::ALL.map(|shape| Object::new(0, TextureObject::new(shape)));
        let generators =
            [[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0; 4], [0.0; 4]].map(|plane| TexGen {
                mode: TexGenMode::EyeLinear,
                object_plane: plane,
                eye_plane: plane,
            });
        let unit = Unit {
            bound: defaults.clone(),
            env: TexEnv::default(),
            lod_bias: 0.0,
            generators,
            projection: None,
            bump_height: 0.02,
            shadowed_light: GL_LIGHT0,
        };
        Self {
            units: std::array::from_fn(|_| unit.clone()),
            active: 0,
            defaults,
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
        for (unit, (old, parameters)) in self.units.iter_mut().zip(saved.units) {
            *unit = old;
            for ((object, default), parameters) in
                unit.bound.iter_mut().zip(&self.defaults).zip(parameters)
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

    fn unit(&mut self) -> &mut Unit {
        &mut self.units[self.active]
    }

    pub fn bound(&self, shape: TextureTarget) -> &Object<TextureObject> {
        &self.units[self.active].bound[shape.index()]
    }
}

/// The number of the unit that `GL_TEXTURE0` and the like name.
pub(crate) fn unit_number(name: u32) -> Result<usize> {
    ordinal(name, GL_TEXTURE0, TEXTURE_UNITS)
}

impl Context {
    pub fn active_texture(&mut self, unit: u32) -> Result {
        let unit = unit_number(unit)?;
        self.store(Dirty::empty(), move |gl| gl.textures.active = unit)
    }

    pub fn gen_textures(&mut self, names: &mut [u32]) -> Result {
        self.outside_primitive().map(|()| self.shared.textures.generate(names))
    }

    pub fn is_texture(&self, name: u32) -> Result<bool> {
        self.outside_primitive().map(|()| self.shared.textures.get(name).is_some())
    }

    pub fn bind_texture(&mut self, shape: TextureTarget, name: u32) -> Result {
        self.command(Dirty::empty(), move |gl| {
            let object = gl.shared.textures.bind(name, || TextureObject::new(shape));
            let object = object.unwrap_or_else(|| gl.textures.defaults[shape.index()].clone());
            require(
                object.lock().shape == shape,
                "a texture keeps the target that it was first bound to",
            )?;
            // Another context may have changed it, which binding it again must bring to light.
            if *gl.textures.bound(shape) != object || gl.shared.textures.is_shared() {
                gl.textures.unit().bound[shape.index()] = object;
                gl.dirty |= Dirty::STATE;
            }
            Ok(())
        })
    }

    pub fn delete_textures(&mut self, names: &[u32]) -> Result {
        self.outside_primitive()?;
        for object in self.shared.textures.remove(names) {
            let index = object.lock().shape.index();
            for unit in self.textures.units.iter_mut().filter(|unit| unit.bound[index] == object) {
                unit.bound[index] = self.textures.defaults[index].clone();
            }
            self.detach(|attachment| attachment.texture() == Some(&object));
            self.renderer.hold(object.lock().bytes());
            self.dirty |= Dirty::STATE;
        }
        Ok(())
    }

    /// What a unit draws with: the complete texture of the highest shape that is enabled.
    fn texture_unit(&self, number: usize) -> Option<TextureUnit> {
        let unit = &self.textures.units[number];
        let mut texture = (TextureTarget::ALL.into_iter().rev())
            .filter(|&shape| self.enabled.unit_has(number, shape as u32))
            .find_map(|shape| unit.bound[shape.index()].lock().snapshot().ok())?;
        let bias = (texture.sampler.lod_bias + unit.lod_bias).clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS);
        if bias != texture.sampler.lod_bias || unit.projection.is_some() {
            let projection = unit.projection.filter(|_| texture.shape == TextureTarget::D2);
            let sampler = &mut Arc::make_mut(&mut texture).sampler;
            (sampler.lod_bias, sampler.projection) = (bias, projection);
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
}
