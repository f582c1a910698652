//! Texture objects, their images and parameters, and the texture environment (§3.8).

use std::collections::BTreeMap;
use std::sync::Arc;

use parking_lot::Mutex;

use super::{Context, Dirty, Error, Result, Value, check, clamp_color};
use crate::fragment::{EnvMode, TexEnv};
use crate::gl::constants::*;
use crate::pixels::{Channels, Layout, pack_color};
use crate::texture::{Image, Sampler, Texture};

const LEVELS: usize = 14;
pub(crate) const MAX_TEXTURE_SIZE: usize = 1 << (LEVELS - 1);

/// The channels of an internal format (tables 3.15 and 3.16).
pub(crate) fn base_format(internal: u32) -> Result<Channels> {
    Ok(match internal {
        GL_ALPHA | GL_ALPHA4..=GL_ALPHA16 => Channels::Alpha,
        1 | GL_LUMINANCE | GL_LUMINANCE4..=GL_LUMINANCE16 => Channels::Luminance,
        2 | GL_LUMINANCE_ALPHA | GL_LUMINANCE4_ALPHA4..=GL_LUMINANCE16_ALPHA16 => {
            Channels::LuminanceAlpha
        }
        GL_INTENSITY..=GL_INTENSITY16 => Channels::Intensity,
        3 | GL_RGB | GL_R3_G3_B2 | GL_RGB4..=GL_RGB16 => Channels::Rgb,
        4 | GL_RGBA | GL_RGBA2..=GL_RGBA16 => Channels::Rgba,
        _ => return Err(Error::InvalidValue),
    })
}

#[derive(Clone)]
struct Level {
    image: Arc<Image>,
    internal: u32,
    channels: Channels,
}

#[derive(Default)]
struct Object {
    levels: [Option<Level>; LEVELS],
    sampler: Sampler,
}

impl Object {
    /// `None` if the texture is incomplete (§3.8.10).
    fn snapshot(&self) -> Option<Texture> {
        let base = self.levels[0].as_ref()?;
        let size = base.image.size();
        let top = (size[0].min(size[1]) > 0).then(|| size[0].max(size[1]).ilog2() as usize)?;
        let used = if self.sampler.min_filter.between_levels().is_some() { top + 1 } else { 1 };
        let images = self.levels[..used].iter().enumerate().map(|(index, level)| {
            let level = level.as_ref().filter(|level| level.channels == base.channels)?;
            (level.image.size() == size.map(|side| (side >> index).max(1)))
                .then(|| level.image.clone())
        });
        Some(Texture {
            images: images.collect::<Option<_>>()?,
            channels: base.channels,
            border: base.channels.keep(pack_color(self.sampler.border_color)),
            sampler: self.sampler,
        })
    }
}

type SharedObject = Arc<Mutex<Object>>;

pub(super) struct Textures {
    /// A name that has been generated but never bound has no object.
    shared: Arc<Mutex<BTreeMap<u32, Option<SharedObject>>>>,
    default: SharedObject,
    bound: SharedObject,
    pub bound_name: u32,
    pub env: TexEnv,
}

/// What `GL_TEXTURE_BIT` saves.
pub(super) struct SavedTexture {
    name: u32,
    sampler: Sampler,
    env: TexEnv,
}

impl Textures {
    pub fn save(&self) -> SavedTexture {
        SavedTexture { name: self.bound_name, sampler: self.bound.lock().sampler, env: self.env }
    }

    pub fn restore(&mut self, saved: &SavedTexture) {
        self.bind(saved.name);
        (self.bound.lock().sampler, self.env) = (saved.sampler, saved.env);
    }

    pub fn new(share: Option<&Self>) -> Self {
        let (shared, default) =
            (share.map(|other| other.shared.clone()).unwrap_or_default(), SharedObject::default());
        Self {
            shared,
            bound: default.clone(),
            default,
            bound_name: 0,
            env: TexEnv { mode: EnvMode::Modulate, color: [0.0; 4] },
        }
    }

    pub fn snapshot(&self) -> Option<Texture> {
        self.bound.lock().snapshot()
    }

    fn bind(&mut self, name: u32) {
        self.bound_name = name;
        self.bound = match name {
            0 => self.default.clone(),
            _ => self.shared.lock().entry(name).or_default().get_or_insert_default().clone(),
        };
    }
}

/// The index of a level that can have an image of this size.
fn level_index(level: i32, size: [usize; 2]) -> Result<usize> {
    check(
        (0..LEVELS as i32).contains(&level)
            && size.iter().all(|&side| side <= MAX_TEXTURE_SIZE >> level),
    )?;
    Ok(level as usize)
}

/// The texels of a rectangle, in rows. With no bytes, they are zero.
fn unpack(layout: &Layout, bytes: Option<&[u8]>) -> Result<Vec<u32>> {
    let (mut texels, [width, height]) = (Vec::new(), layout.size);
    texels.try_reserve_exact(width * height).map_err(|_| Error::OutOfMemory)?;
    texels.resize(width * height, 0);
    if let Some(bytes) = bytes {
        texels
            .chunks_mut(width.max(1))
            .enumerate()
            .for_each(|(y, row)| layout.unpack_row(bytes, y, row));
    }
    Ok(texels)
}

impl Level {
    fn write(&mut self, [x, y]: [usize; 2], width: usize, texels: &[u32]) {
        let image = Arc::make_mut(&mut self.image);
        for (from, y) in texels.chunks(width.max(1)).zip(y..) {
            image.row_mut(y)[x..]
                .iter_mut()
                .zip(from)
                .for_each(|(to, &texel)| *to = self.channels.keep(texel));
        }
    }
}

impl Context {
    pub fn gen_textures(&mut self, names: &mut [u32]) -> Result {
        self.outside_primitive()?;
        let mut objects = self.textures.shared.lock();
        let mut next = objects.last_key_value().map_or(0, |(&name, _)| name);
        for name in names {
            while next == 0 || objects.contains_key(&next) {
                next = next.wrapping_add(1);
            }
            objects.insert(next, None);
            *name = next;
        }
        Ok(())
    }

    pub fn delete_textures(&mut self, names: &[u32]) -> Result {
        self.outside_primitive()?;
        // Queued draws hold their textures, so finishing them is what frees the memory.
        self.renderer.flush();
        for name in names {
            self.textures.shared.lock().remove(name);
            if *name == self.textures.bound_name {
                self.textures.bind(0);
                self.dirty |= Dirty::STATE;
            }
        }
        Ok(())
    }

    pub fn is_texture(&self, name: u32) -> Result<bool> {
        self.outside_primitive()?;
        Ok(matches!(self.textures.shared.lock().get(&name), Some(Some(_))))
    }

    pub fn bind_texture(&mut self, name: u32) -> Result {
        self.set(move |gl| gl.textures.bind(name))
    }

    pub fn tex_image(
        &mut self,
        level: i32,
        internal: u32,
        layout: &Layout,
        bytes: Option<&[u8]>,
    ) -> Result {
        level_index(level, layout.size)?;
        self.tex_image_from_texels(level, internal, layout.size, unpack(layout, bytes)?)
    }

    pub fn tex_image_from_texels(
        &mut self,
        level: i32,
        internal: u32,
        size: [usize; 2],
        texels: Vec<u32>,
    ) -> Result {
        let (index, channels) = (level_index(level, size)?, base_format(internal)?);
        let mut level = Level {
            image: Arc::new(Image::new(size).map_err(|_| Error::OutOfMemory)?),
            internal,
            channels,
        };
        level.write([0, 0], size[0], &texels);
        self.set(move |gl| {
            gl.renderer.flush();
            gl.textures.bound.lock().levels[index] = Some(level.clone());
        })
    }

    pub fn tex_sub_image(
        &mut self,
        level: i32,
        [x, y]: [i32; 2],
        layout: &Layout,
        bytes: Option<&[u8]>,
    ) -> Result {
        let (index, [width, height]) = (level_index(level, layout.size)?, layout.size);
        let texels = unpack(layout, bytes)?;
        self.command(Dirty::STATE, move |gl| {
            gl.renderer.flush();
            let mut object = gl.textures.bound.lock();
            let level = object.levels[index].as_mut().ok_or(Error::InvalidOperation)?;
            let size = level.image.size();
            check(
                x >= 0 && y >= 0 && x as usize + width <= size[0] && y as usize + height <= size[1],
            )?;
            level.write([x as usize, y as usize], width, &texels);
            Ok(())
        })
    }

    pub fn tex_parameter(&mut self, name: u32, value: [f32; 4]) -> Result {
        self.command(Dirty::STATE, move |gl| {
            let (sampler, choice) = (&mut gl.textures.bound.lock().sampler, value[0] as u32);
            match name {
                GL_TEXTURE_WRAP_S => sampler.wrap[0] = choice.try_into()?,
                GL_TEXTURE_WRAP_T => sampler.wrap[1] = choice.try_into()?,
                GL_TEXTURE_MIN_FILTER => sampler.min_filter = choice.try_into()?,
                GL_TEXTURE_MAG_FILTER => sampler.mag_filter = choice.try_into()?,
                GL_TEXTURE_BORDER_COLOR => sampler.border_color = clamp_color(value),
                _ => return Err(Error::InvalidEnum),
            }
            Ok(())
        })
    }

    pub fn get_tex_parameter(&self, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        let sampler = self.textures.bound.lock().sampler;
        Ok(match name {
            GL_TEXTURE_WRAP_S => Value::of(sampler.wrap[0] as u32),
            GL_TEXTURE_WRAP_T => Value::of(sampler.wrap[1] as u32),
            GL_TEXTURE_MIN_FILTER => Value::of(sampler.min_filter as u32),
            GL_TEXTURE_MAG_FILTER => Value::of(sampler.mag_filter as u32),
            GL_TEXTURE_BORDER_COLOR => Value::fractions(&sampler.border_color),
            _ => return Err(Error::InvalidEnum),
        })
    }

    pub fn get_tex_level_parameter(&self, level: i32, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        let level = self.textures.bound.lock().levels[level_index(level, [0; 2])?].clone();
        let (size, internal) =
            level.map_or(([0; 2], 1), |level| (level.image.size(), level.internal));
        Ok(Value::of(match name {
            GL_TEXTURE_WIDTH => size[0] as u32,
            GL_TEXTURE_HEIGHT => size[1] as u32,
            GL_TEXTURE_INTERNAL_FORMAT => internal,
            GL_TEXTURE_BORDER => 0,
            _ => return Err(Error::InvalidEnum),
        }))
    }

    pub fn tex_env(&mut self, name: u32, value: [f32; 4]) -> Result {
        self.command(Dirty::STATE, move |gl| {
            match name {
                GL_TEXTURE_ENV_MODE => gl.textures.env.mode = (value[0] as u32).try_into()?,
                GL_TEXTURE_ENV_COLOR => gl.textures.env.color = clamp_color(value),
                _ => return Err(Error::InvalidEnum),
            }
            Ok(())
        })
    }

    pub fn get_tex_env(&self, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        match name {
            GL_TEXTURE_ENV_MODE => Ok(Value::of(self.textures.env.mode as u32)),
            GL_TEXTURE_ENV_COLOR => Ok(Value::fractions(&self.textures.env.color)),
            _ => Err(Error::InvalidEnum),
        }
    }
}
