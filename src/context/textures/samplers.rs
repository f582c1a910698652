//! Sampler objects, and the parameters that they share with textures (§3.8.2).

use crate::context::{Context, Dirty, Error, Result, Value, clamp_color};
use crate::gl::constants::*;
use crate::gl::{accept, check};
use crate::pipeline::texture::{MAX_ANISOTROPY, Sampler};

const WRAPS: [u32; 3] = [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R];
const NO_SAMPLER: Error = Error::InvalidOperation("the name must be a sampler's");

/// Whether sampler objects have this parameter.
pub(super) fn is_sampler_parameter(name: u32) -> bool {
    get_parameter(&Sampler::default(), name).is_ok()
}

pub(super) fn get_parameter(sampler: &Sampler, name: u32) -> Result<Value> {
    if let Some(axis) = WRAPS.iter().position(|&known| known == name) {
        return Ok(Value::of(sampler.wrap[axis] as u32));
    }
    Ok(match name {
        GL_TEXTURE_MIN_FILTER => Value::of(sampler.min_filter as u32),
        GL_TEXTURE_MAG_FILTER => Value::of(sampler.mag_filter as u32),
        GL_TEXTURE_BORDER_COLOR => Value::fractions(&sampler.border_color),
        GL_TEXTURE_MIN_LOD => Value::of(sampler.lod_range[0]),
        GL_TEXTURE_MAX_LOD => Value::of(sampler.lod_range[1]),
        GL_TEXTURE_LOD_BIAS => Value::of(sampler.lod_bias),
        GL_TEXTURE_MAX_ANISOTROPY_EXT => Value::of(sampler.max_anisotropy),
        GL_TEXTURE_COMPARE_MODE => {
            Value::of(if sampler.compare.0 { GL_COMPARE_R_TO_TEXTURE } else { GL_NONE })
        }
        GL_TEXTURE_COMPARE_FUNC => Value::of(sampler.compare.1 as u32),
        FERROGL_SHADOW_BIAS => Value::of(sampler.shadow_bias),
        FERROGL_SHADOW_FILTER_SIZE => Value::of(sampler.shadow_filter),
        _ => return Err(Error::InvalidEnum(name)),
    })
}

impl Context {
    /// A border colour of integers comes as their bits.
    pub(super) fn set_parameter(
        &self,
        sampler: &mut Sampler,
        name: u32,
        value: [f32; 4],
    ) -> Result {
        let (number, choice) = (value[0], value[0] as u32);
        if let Some(axis) = WRAPS.iter().position(|&known| known == name) {
            accept(choice != GL_CLAMP || !self.is_core(), choice)?;
            return choice.try_into().map(|wrap| sampler.wrap[axis] = wrap);
        }
        match name {
            GL_TEXTURE_MIN_FILTER => sampler.min_filter = choice.try_into()?,
            GL_TEXTURE_MAG_FILTER => sampler.mag_filter = choice.try_into()?,
            GL_TEXTURE_BORDER_COLOR => {
                sampler.border_color =
                    if self.is_programmable() { value } else { clamp_color(value) };
                sampler.border_integers = value.map(f32::to_bits);
            }
            GL_TEXTURE_MIN_LOD => sampler.lod_range[0] = number,
            GL_TEXTURE_MAX_LOD => sampler.lod_range[1] = number,
            GL_TEXTURE_LOD_BIAS => sampler.lod_bias = number,
            GL_TEXTURE_MAX_ANISOTROPY_EXT => {
                check(number >= 1.0, "anisotropy must be at least 1")?;
                sampler.max_anisotropy = number.min(MAX_ANISOTROPY);
            }
            GL_TEXTURE_COMPARE_MODE => {
                accept(matches!(choice, GL_NONE | GL_COMPARE_R_TO_TEXTURE), choice)?;
                sampler.compare.0 = choice != GL_NONE;
            }
            GL_TEXTURE_COMPARE_FUNC => sampler.compare.1 = choice.try_into()?,
            FERROGL_SHADOW_BIAS => sampler.shadow_bias = number,
            FERROGL_SHADOW_FILTER_SIZE => {
                check((1..=9).contains(&choice), "the size must be from 1 to 9")?;
                sampler.shadow_filter = choice as u8;
            }
            _ => return Err(Error::InvalidEnum(name)),
        }
        Ok(())
    }

    pub fn gen_samplers(&mut self, names: &mut [u32]) -> Result {
        self.outside_primitive()?;
        let samplers = &self.shared.images.samplers;
        samplers.generate(names);
        // Unlike other objects, a sampler is there before it is first bound.
        names.iter().for_each(|&name| drop(samplers.bind(name, Sampler::default)));
        Ok(())
    }

    pub fn is_sampler(&self, name: u32) -> Result<bool> {
        self.outside_primitive().map(|()| self.shared.images.samplers.get(name).is_some())
    }

    pub fn delete_samplers(&mut self, names: &[u32]) -> Result {
        self.outside_primitive()?;
        let deleted = self.shared.images.samplers.remove(names);
        for unit in &mut self.textures.units {
            unit.sampler.take_if(|sampler| deleted.contains(sampler));
        }
        self.dirty |= Dirty::STATE;
        Ok(())
    }

    pub fn bind_sampler(&mut self, unit: u32, name: u32) -> Result {
        self.command(Dirty::STATE, move |gl| {
            check(
                (unit as usize) < super::IMAGE_UNITS,
                "the unit must be within GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS",
            )?;
            let find = || gl.shared.images.samplers.get(name).ok_or(NO_SAMPLER);
            let sampler = (name != 0).then(find).transpose()?;
            gl.textures.reach(unit as usize).sampler = sampler;
            Ok(())
        })
    }

    pub fn sampler_parameter(&mut self, sampler: u32, name: u32, value: [f32; 4]) -> Result {
        self.command(Dirty::STATE, move |gl| {
            let object = gl.shared.images.samplers.get(sampler).ok_or(NO_SAMPLER)?;
            gl.set_parameter(&mut object.lock(), name, value)
        })
    }

    /// The state of a sampler object.
    pub fn sampler(&self, name: u32) -> Result<Sampler> {
        self.outside_primitive()?;
        Ok(*self.shared.images.samplers.get(name).ok_or(NO_SAMPLER)?.lock())
    }

    pub fn get_sampler_parameter(&self, sampler: u32, name: u32) -> Result<Value> {
        get_parameter(&self.sampler(sampler)?, name)
    }
}
