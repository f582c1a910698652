//! The parameters of texture objects and of their images (§3.8.8, §6.1.3).

use super::ImageTarget;
use super::formats::component_type;
use super::samplers::{get_parameter, is_sampler_parameter};
use crate::context::{Context, Dirty, Error, Result, Value, clamp_unit};
use crate::gl::constants::*;
use crate::gl::{accept, check, require};
use crate::pipeline::texture::{MinFilter, Sampler, Swizzle, TextureTarget, Wrap};
use crate::pixels::{Channels, Samples};

const DEPTH_MODES: [(u32, Channels); 4] = [
    (GL_LUMINANCE, Channels::Luminance),
    (GL_INTENSITY, Channels::Intensity),
    (GL_ALPHA, Channels::Alpha),
    (GL_RED, Channels::Red),
];

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Parameters {
    pub sampler: Sampler,
    pub base_level: usize,
    pub max_level: usize,
    pub generate_mipmap: bool,
    /// The internal format that `glTexBuffer` last named, with or without a buffer.
    pub buffer_format: u32,
    priority: f32,
}

impl Parameters {
    pub fn new(target: TextureTarget, core: bool) -> Self {
        let mut sampler = Sampler::default();
        if target == TextureTarget::Rectangle {
            (sampler.wrap, sampler.min_filter) = ([Wrap::ClampToEdge; 3], MinFilter::Linear);
        }
        if core {
            sampler.depth_mode = Channels::Red;
        }
        Self {
            sampler,
            base_level: 0,
            max_level: 1000,
            generate_mipmap: false,
            buffer_format: if core { GL_R8 } else { GL_LUMINANCE8 },
            priority: 1.0,
        }
    }

    /// The base level and the last that may be used (§3.8.11).
    pub fn level_limits(&self, immutable_levels: Option<usize>) -> [usize; 2] {
        match immutable_levels {
            Some(count) => {
                let base = self.base_level.min(count - 1);
                [base, self.max_level.clamp(base, count - 1)]
            }
            None => [self.base_level, self.max_level],
        }
    }
}

impl Context {
    /// Refuses a target that has no parameters, and a parameter that this context lacks.
    fn accept_parameter(&self, target: TextureTarget, name: u32) -> Result {
        self.accept_target(target, target as u32)?;
        accept(target != TextureTarget::Buffer, target as u32)?;
        match name {
            GL_DEPTH_TEXTURE_MODE
            | GL_GENERATE_MIPMAP
            | GL_TEXTURE_PRIORITY
            | GL_TEXTURE_RESIDENT => self.accept_removed(name),
            GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_RGBA
            | GL_TEXTURE_IMMUTABLE_FORMAT
            | GL_TEXTURE_IMMUTABLE_LEVELS => self.accept_later(name),
            _ => Ok(()),
        }
    }

    /// The parameters of the texture that is bound to a target, with one of them changed.
    fn changed(&self, target: TextureTarget, name: u32, value: [f32; 4]) -> Result<Parameters> {
        let object = self.textures.bound(target).lock();
        let mut parameters = object.parameters;
        let (sampler, number, choice) = (&mut parameters.sampler, value[0], value[0] as u32);
        let level = || {
            check(number >= 0.0, "a level must not be negative")?;
            Ok((number + 0.5) as i32 as usize)
        };
        match name {
            GL_TEXTURE_BASE_LEVEL => {
                parameters.base_level = level()?;
                require(target.has_mipmaps() || choice == 0, "this target has only level 0")?;
            }
            GL_TEXTURE_MAX_LEVEL => parameters.max_level = level()?,
            GL_DEPTH_TEXTURE_MODE => {
                accept(choice != GL_RED || self.is_programmable(), choice)?;
                let found = DEPTH_MODES.into_iter().find(|&(mode, _)| mode == choice);
                (_, sampler.depth_mode) = found.ok_or(Error::InvalidEnum(choice))?;
            }
            GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => {
                sampler.swizzle[(name - GL_TEXTURE_SWIZZLE_R) as usize] = choice.try_into()?
            }
            GL_TEXTURE_SWIZZLE_RGBA => {
                for (source, choice) in sampler.swizzle.iter_mut().zip(value) {
                    *source = Swizzle::try_from(choice as u32)?;
                }
            }
            GL_GENERATE_MIPMAP => parameters.generate_mipmap = number != 0.0,
            GL_TEXTURE_PRIORITY => parameters.priority = clamp_unit(number),
            _ => {
                accept(!(target.is_multisample() && is_sampler_parameter(name)), name)?;
                self.set_parameter(sampler, name, value)?;
                let repeats = |wrap| matches!(wrap, Wrap::Repeat | Wrap::MirroredRepeat);
                let suits_rectangles = !sampler.wrap.into_iter().any(repeats)
                    && sampler.min_filter.between_levels().is_none();
                accept(target != TextureTarget::Rectangle || suits_rectangles, choice)?;
            }
        }
        if matches!(name, GL_TEXTURE_BASE_LEVEL | GL_TEXTURE_MAX_LEVEL)
            && object.immutable_levels.is_some()
        {
            // As in Mesa, a query gives the level as it is clamped.
            let [base, last] = parameters.level_limits(object.immutable_levels);
            match name {
                GL_TEXTURE_BASE_LEVEL => parameters.base_level = base,
                _ => parameters.max_level = last,
            }
        }
        Ok(parameters)
    }

    pub fn tex_parameter(&mut self, target: TextureTarget, name: u32, value: [f32; 4]) -> Result {
        self.command(Dirty::STATE, move |gl| {
            gl.accept_parameter(target, name)?;
            let parameters = gl.changed(target, name, value)?;
            gl.textures.bound(target).lock().set_parameters(parameters);
            Ok(())
        })
    }

    /// The border colour of the bound texture, as `glTexParameterI` gave it.
    pub fn border_integers(&self, target: TextureTarget) -> Result<[u32; 4]> {
        self.outside_primitive()?;
        self.accept_parameter(target, GL_TEXTURE_BORDER_COLOR)?;
        Ok(self.textures.bound(target).lock().parameters.sampler.border_integers)
    }

    pub fn get_tex_parameter(&self, target: TextureTarget, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        self.accept_parameter(target, name)?;
        let object = self.textures.bound(target).lock();
        let parameters = &object.parameters;
        let swizzle = parameters.sampler.swizzle.map(|source| source as u32);
        Ok(match name {
            GL_TEXTURE_BASE_LEVEL => Value::of(parameters.base_level as u32),
            GL_TEXTURE_MAX_LEVEL => Value::of(parameters.max_level as u32),
            GL_DEPTH_TEXTURE_MODE => {
                let is_set = |&(_, channels): &(u32, _)| channels == parameters.sampler.depth_mode;
                Value::of(DEPTH_MODES.into_iter().find(is_set).map_or(GL_NONE, |(mode, _)| mode))
            }
            GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => {
                Value::of(swizzle[(name - GL_TEXTURE_SWIZZLE_R) as usize])
            }
            GL_TEXTURE_SWIZZLE_RGBA => Value::numbers(&swizzle),
            GL_TEXTURE_IMMUTABLE_FORMAT => Value::of(object.immutable_levels.is_some()),
            GL_TEXTURE_IMMUTABLE_LEVELS => Value::count(object.immutable_levels.unwrap_or(0)),
            GL_GENERATE_MIPMAP => Value::of(parameters.generate_mipmap),
            GL_TEXTURE_PRIORITY => Value::fractions(&[parameters.priority]),
            GL_TEXTURE_BORDER_COLOR => {
                let color = parameters.sampler.border_color;
                // The clamp depends on the framebuffer, of which this texture may be a part.
                drop(object);
                self.fragment_color(color)
            }
            GL_TEXTURE_RESIDENT => Value::of(true),
            _ => get_parameter(&parameters.sampler, name)?,
        })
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

    pub fn get_tex_level_parameter(&self, image: ImageTarget, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        match name {
            GL_TEXTURE_RED_TYPE..=GL_TEXTURE_DEPTH_TYPE
            | GL_TEXTURE_SHARED_SIZE
            | GL_TEXTURE_SAMPLES
            | GL_TEXTURE_FIXED_SAMPLE_LOCATIONS
            | GL_TEXTURE_BUFFER_DATA_STORE_BINDING => self.accept_later(name)?,
            GL_TEXTURE_BORDER | GL_TEXTURE_LUMINANCE_SIZE | GL_TEXTURE_INTENSITY_SIZE => {
                self.accept_removed(name)?
            }
            _ => {}
        }
        let object = self.textures.bound(image.target).lock();
        let found = match image.proxy {
            true => self.textures.proxies.get(&(image.target.index(), image.level)).copied(),
            false => object.describe(image),
        };
        let (size, border, bits) =
            found.map(|it| (it.size, it.border, it.format.bits())).unwrap_or_default();
        let format = found.map(|it| it.format);
        let compression = format.and_then(|format| format.compression);
        let [red, green, blue, alpha] = bits.color;
        let widths = [red, green, blue, alpha, bits.luminance, bits.intensity, bits.depth];
        Ok(Value::of(match name {
            GL_TEXTURE_WIDTH => size[0] as u32,
            GL_TEXTURE_HEIGHT => size[1] as u32,
            GL_TEXTURE_DEPTH => size[2] as u32,
            GL_TEXTURE_BORDER => border as u32,
            GL_TEXTURE_INTERNAL_FORMAT => match format {
                Some(format) => format.name,
                None if image.target == TextureTarget::Buffer => object.parameters.buffer_format,
                None if self.is_programmable() => GL_RGBA,
                None => 1,
            },
            GL_TEXTURE_COMPRESSED => compression.is_some().into(),
            GL_TEXTURE_COMPRESSED_IMAGE_SIZE => {
                let compression = compression.filter(|_| !image.proxy);
                compression.ok_or(super::compressed::NOT_COMPRESSED)?.bytes(size) as u32
            }
            GL_TEXTURE_RED_SIZE..=GL_TEXTURE_INTENSITY_SIZE => {
                widths[(name - GL_TEXTURE_RED_SIZE) as usize]
            }
            GL_TEXTURE_DEPTH_SIZE => bits.depth,
            GL_TEXTURE_STENCIL_SIZE => bits.stencil,
            GL_TEXTURE_SHARED_SIZE => 5 * u32::from(format.is_some_and(|it| it.name == GL_RGB9_E5)),
            GL_TEXTURE_RED_TYPE..=GL_TEXTURE_DEPTH_TYPE => format
                .filter(|_| widths[(name - GL_TEXTURE_RED_TYPE) as usize] > 0)
                .map_or(GL_NONE, |format| component_type(format.stored.class)),
            GL_TEXTURE_SAMPLES => found.map_or(Samples::One, |it| it.samples()).reported(),
            GL_TEXTURE_FIXED_SAMPLE_LOCATIONS => {
                found.is_none_or(|it| it.fixed_sample_locations).into()
            }
            GL_TEXTURE_BUFFER_DATA_STORE_BINDING => {
                object.buffer.as_ref().map_or(0, |texture| texture.buffer.name())
            }
            _ => return Err(Error::InvalidEnum(name)),
        }))
    }
}
