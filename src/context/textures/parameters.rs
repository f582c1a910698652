//! The parameters of texture objects and of their images (§3.8.4, §6.1.3).

use super::ImageTarget;
use crate::context::{Context, Dirty, Error, Result, Value, clamp_color, clamp_unit};
use crate::gl::constants::*;
use crate::gl::{accept, check, require};
use crate::pipeline::texture::{MAX_ANISOTROPY, MinFilter, Sampler, TextureTarget, Wrap};
use crate::pixels::Channels;

const WRAPS: [u32; 3] = [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R];
const DEPTH_MODES: [(u32, Channels); 3] = [
    (GL_LUMINANCE, Channels::Luminance),
    (GL_INTENSITY, Channels::Intensity),
    (GL_ALPHA, Channels::Alpha),
];

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Parameters {
    pub sampler: Sampler,
    pub base_level: usize,
    pub max_level: usize,
    pub generate_mipmap: bool,
    priority: f32,
}

impl Parameters {
    pub fn new(shape: TextureTarget) -> Self {
        let mut sampler = Sampler::default();
        if shape == TextureTarget::Rectangle {
            (sampler.wrap, sampler.min_filter) = ([Wrap::ClampToEdge; 3], MinFilter::Linear);
        }
        Self { sampler, base_level: 0, max_level: 1000, generate_mipmap: false, priority: 1.0 }
    }

    fn set(&mut self, shape: TextureTarget, name: u32, value: [f32; 4]) -> Result {
        let (sampler, number, choice) = (&mut self.sampler, value[0], value[0] as u32);
        let rectangle = shape == TextureTarget::Rectangle;
        if let Some(axis) = WRAPS.iter().position(|&known| known == name) {
            accept(!rectangle || !matches!(choice, GL_REPEAT | GL_MIRRORED_REPEAT), choice)?;
            return choice.try_into().map(|wrap| sampler.wrap[axis] = wrap);
        }
        let level = || {
            check(number >= 0.0, "a level must not be negative")?;
            Ok((number + 0.5) as i32 as usize)
        };
        match name {
            GL_TEXTURE_MIN_FILTER => {
                accept(!rectangle || matches!(choice, GL_NEAREST | GL_LINEAR), choice)?;
                sampler.min_filter = choice.try_into()?;
            }
            GL_TEXTURE_MAG_FILTER => sampler.mag_filter = choice.try_into()?,
            GL_TEXTURE_BORDER_COLOR => sampler.border_color = clamp_color(value),
            GL_TEXTURE_MIN_LOD => sampler.lod_range[0] = number,
            GL_TEXTURE_MAX_LOD => sampler.lod_range[1] = number,
            GL_TEXTURE_LOD_BIAS => sampler.lod_bias = number,
            GL_TEXTURE_BASE_LEVEL => {
                let base = level()?;
                require(!rectangle || choice == 0, "a rectangle texture has only level 0")?;
                self.base_level = base;
            }
            GL_TEXTURE_MAX_LEVEL => self.max_level = level()?,
            GL_TEXTURE_MAX_ANISOTROPY_EXT => {
                check(number >= 1.0, "anisotropy must be at least 1")?;
                sampler.max_anisotropy = number.min(MAX_ANISOTROPY);
            }
            GL_TEXTURE_COMPARE_MODE => {
                accept(matches!(choice, GL_NONE | GL_COMPARE_R_TO_TEXTURE), choice)?;
                sampler.compare.0 = choice != GL_NONE;
            }
            GL_TEXTURE_COMPARE_FUNC => sampler.compare.1 = choice.try_into()?,
            GL_DEPTH_TEXTURE_MODE => {
                let found = DEPTH_MODES.into_iter().find(|&(mode, _)| mode == choice);
                (_, sampler.depth_mode) = found.ok_or(Error::InvalidEnum(choice))?;
            }
            FERROGL_SHADOW_BIAS => sampler.shadow_bias = number,
            FERROGL_SHADOW_FILTER_SIZE => {
                check((1..=9).contains(&choice), "the size must be from 1 to 9")?;
                sampler.shadow_filter = choice as u8;
            }
            GL_GENERATE_MIPMAP => self.generate_mipmap = number != 0.0,
            GL_TEXTURE_PRIORITY => self.priority = clamp_unit(number),
            _ => return Err(Error::InvalidEnum(name)),
        }
        Ok(())
    }

    fn get(&self, name: u32) -> Result<Value> {
        let sampler = &self.sampler;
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
            GL_TEXTURE_BASE_LEVEL => Value::of(self.base_level as u32),
            GL_TEXTURE_MAX_LEVEL => Value::of(self.max_level as u32),
            GL_TEXTURE_MAX_ANISOTROPY_EXT => Value::of(sampler.max_anisotropy),
            GL_TEXTURE_COMPARE_MODE => {
                Value::of(if sampler.compare.0 { GL_COMPARE_R_TO_TEXTURE } else { GL_NONE })
            }
            GL_TEXTURE_COMPARE_FUNC => Value::of(sampler.compare.1 as u32),
            GL_DEPTH_TEXTURE_MODE => {
                let found = DEPTH_MODES.into_iter().find(|&(_, kept)| kept == sampler.depth_mode);
                Value::of(found.map_or(GL_NONE, |(mode, _)| mode))
            }
            FERROGL_SHADOW_BIAS => Value::of(sampler.shadow_bias),
            FERROGL_SHADOW_FILTER_SIZE => Value::of(sampler.shadow_filter),
            GL_GENERATE_MIPMAP => Value::of(self.generate_mipmap),
            GL_TEXTURE_PRIORITY => Value::fractions(&[self.priority]),
            GL_TEXTURE_RESIDENT => Value::of(true),
            _ => return Err(Error::InvalidEnum(name)),
        })
    }
}

impl Context {
    pub fn tex_parameter(&mut self, shape: TextureTarget, name: u32, value: [f32; 4]) -> Result {
        self.command(Dirty::STATE, move |gl| {
            let mut object = gl.textures.bound(shape).lock();
            let mut parameters = object.parameters;
            parameters.set(shape, name, value).map(|()| object.set_parameters(parameters))
        })
    }

    pub fn get_tex_parameter(&self, shape: TextureTarget, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        self.textures.bound(shape).lock().parameters.get(name)
    }

    pub fn prioritize_textures(&mut self, priorities: Vec<(u32, f32)>) -> Result {
        self.store(Dirty::empty(), move |gl| {
            for &(name, priority) in &priorities {
                if let Some(object) = gl.shared.textures.get(name) {
                    object.lock().parameters.priority = clamp_unit(priority);
                }
            }
        })
    }

    /// Every texture that there is, is resident.
    pub fn are_textures_resident(&self, names: &[u32]) -> Result<bool> {
        self.outside_primitive()?;
        let are_textures = names.iter().all(|&name| self.shared.textures.is_reserved(name));
        check(are_textures, "each name must be a texture's").map(|()| true)
    }

    pub fn get_tex_level_parameter(&self, target: ImageTarget, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        let image = match target.proxy {
            true => self.textures.proxies.get(&(target.shape.index(), target.level)).copied(),
            false => self.textures.bound(target.shape).lock().describe(target),
        };
        let (size, border, bits) = image
            .map(|image| (image.size, image.border[0], image.format.bits()))
            .unwrap_or_default();
        Ok(Value::of(match name {
            GL_TEXTURE_WIDTH => size[0] as u32,
            GL_TEXTURE_HEIGHT => size[1] as u32,
            GL_TEXTURE_DEPTH => size[2] as u32,
            GL_TEXTURE_BORDER => border as u32,
            GL_TEXTURE_INTERNAL_FORMAT => image.map_or(1, |image| image.format.name),
            GL_TEXTURE_COMPRESSED => 0,
            GL_TEXTURE_COMPRESSED_IMAGE_SIZE => {
                return Err(Error::InvalidOperation("the image must be compressed"));
            }
            GL_TEXTURE_RED_SIZE | GL_TEXTURE_GREEN_SIZE | GL_TEXTURE_BLUE_SIZE => bits.color,
            GL_TEXTURE_ALPHA_SIZE => bits.alpha,
            GL_TEXTURE_DEPTH_SIZE => bits.depth,
            GL_TEXTURE_STENCIL_SIZE => bits.stencil,
            GL_TEXTURE_LUMINANCE_SIZE => bits.luminance,
            GL_TEXTURE_INTENSITY_SIZE => bits.intensity,
            _ => return Err(Error::InvalidEnum(name)),
        }))
    }
}
