//! Textures: their images, how they are sampled, and the units that they are bound to.

use std::collections::BTreeMap;
use std::sync::Arc;

use image::{Rgba32FImage, RgbaImage, imageops};

use super::handle::{Handle, Kind};
use super::pixels::Upload;
use super::{Color, CompareFunc, Context, Engine, Filter, GlError, MinFilter, Picture, Rect};
use super::{Result, Wrap, constant, number, setters, signed};
use crate::context::{ImageTarget, Pixels, max_size};
use crate::gl::constants::*;
use crate::gl::{self, check, require};
use crate::pipeline::texture::TextureTarget;
use crate::pixels::{Layout, PixelStore};

/// What has been bound to each unit.
pub(super) type Bindings = BTreeMap<usize, Option<Arc<Handle>>>;

/// An image to draw with. It is freed once it has been dropped and no unit or list has it.
///
/// A texture that is gone cannot be named:
///
/// ```compile_fail,E0382
/// # fn f(gl: &mut ferrogl::Context, texture: ferrogl::Texture) {
/// drop(texture);
/// gl.set_texture(0, &texture);
/// # }
/// ```
///
/// Nor can one kind of object stand for another:
///
/// ```compile_fail,E0308
/// # fn f(gl: &mut ferrogl::Context, texture: ferrogl::Texture) {
/// gl.call_list(&texture);
/// # }
/// ```
#[derive(Debug)]
pub struct Texture {
    pub(super) handle: Arc<Handle>,
    shape: TextureTarget,
    size: [u32; 2],
}

impl Texture {
    /// The width and height, in texels.
    pub fn size(&self) -> [u32; 2] {
        self.size
    }

    pub(super) fn level(&self, level: u32) -> gl::Result<ImageTarget> {
        require(self.shape == TextureTarget::D2, "the texture must be two-dimensional")?;
        ImageTarget::new(GL_TEXTURE_2D, None, signed(level))
    }
}

/// How a texture is read. The default repeats it, and filters it linearly between mipmaps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sampler {
    min_filter: MinFilter,
    mag_filter: Filter,
    wrap_each: [Wrap; 3],
    border: Color,
    anisotropy: f32,
    lod_bias: f32,
    compare: Option<CompareFunc>,
    shadow_bias: f32,
    shadow_filter_size: u32,
}

impl Default for Sampler {
    fn default() -> Self {
        Self { min_filter: MinFilter::LinearMipmapLinear, ..Self::LINEAR }
    }
}

impl Sampler {
    /// Repeats, and blends the four nearest texels, with no mipmaps.
    pub const LINEAR: Self = Self {
        min_filter: MinFilter::Linear,
        mag_filter: Filter::Linear,
        wrap_each: [Wrap::Repeat; 3],
        border: Color::TRANSPARENT,
        anisotropy: 1.0,
        lod_bias: 0.0,
        compare: None,
        shadow_bias: 0.0,
        shadow_filter_size: 1,
    };

    /// Repeats, and takes the nearest texel, with no mipmaps.
    pub const NEAREST: Self =
        Self { min_filter: MinFilter::Nearest, mag_filter: Filter::Nearest, ..Self::LINEAR };

    /// For the depths of a shadow map: it compares, and whatever lies beyond its edges is lit.
    pub const SHADOW: Self = Self {
        compare: Some(CompareFunc::LessEqual),
        wrap_each: [Wrap::ClampToBorder; 3],
        border: Color::WHITE,
        ..Self::LINEAR
    };

    /// Sets what lies beyond the edges.
    #[must_use]
    pub fn wrap(self, wrap: Wrap) -> Self {
        self.wrap_each([wrap; 3])
    }

    setters! {
        /// Sets what lies beyond the edges, for s, t and r in turn.
        wrap_each: [Wrap; 3];
        /// Sets the filter where texels are smaller than pixels. Mipmaps are made as it needs them.
        min_filter: MinFilter;
        /// Sets the filter where texels are larger than pixels.
        mag_filter: Filter;
        /// Sets the colour for [`Wrap::ClampToBorder`].
        border: impl Into<Color>;
        /// Takes up to this many samples along a slanting surface, from 1 to 16.
        anisotropy: f32;
        /// Goes this many mipmaps toward the blurrier.
        lod_bias: f32;
        /// Has a texture of depths give 1 where r compares so with its texel, and elsewhere 0.
        compare: CompareFunc;
        /// Takes this off r before it is compared, so that a surface does not shade itself.
        shadow_bias: f32;
        /// Averages this many by this many comparisons, from 1 to 9, for a soft edge.
        shadow_filter_size: u32;
    }

    fn apply(self, engine: &mut Engine, shape: TextureTarget) -> gl::Result {
        check(self.anisotropy >= 1.0, "anisotropy must be at least 1")?;
        let mipmaps = self.min_filter.between_levels().is_some();
        let had_them = has_mipmaps(engine, shape)?;
        let [s, t, r] = self.wrap_each.map(|wrap| constant(wrap as u32));
        let mode = if self.compare.is_some() { GL_COMPARE_R_TO_TEXTURE } else { GL_NONE };
        for (name, value) in [
            // Only the filter size can still be refused, so it goes first.
            (FERROGL_SHADOW_FILTER_SIZE, constant(self.shadow_filter_size)),
            (GL_TEXTURE_MAX_ANISOTROPY_EXT, number(self.anisotropy)),
            (GL_TEXTURE_MIN_FILTER, constant(self.min_filter as u32)),
            (GL_TEXTURE_MAG_FILTER, constant(self.mag_filter as u32)),
            (GL_GENERATE_MIPMAP, number(mipmaps.into())),
            (GL_TEXTURE_WRAP_S, s),
            (GL_TEXTURE_WRAP_T, t),
            (GL_TEXTURE_WRAP_R, r),
            (GL_TEXTURE_BORDER_COLOR, self.border.0),
            (GL_TEXTURE_LOD_BIAS, number(self.lod_bias)),
            (FERROGL_SHADOW_BIAS, number(self.shadow_bias)),
            (GL_TEXTURE_COMPARE_MODE, constant(mode)),
            (GL_TEXTURE_COMPARE_FUNC, constant(self.compare.map_or(GL_LEQUAL, |it| it as u32))),
        ] {
            engine.tex_parameter(shape, name, value)?;
        }
        if mipmaps && !had_them { engine.generate_mipmap(shape) } else { Ok(()) }
    }
}

fn size_limit(shape: TextureTarget) -> &'static str {
    match shape {
        TextureTarget::D3 => "each side of a solid texture must be at most 512",
        TextureTarget::Cube => "each side of a cube map must be at most 4096",
        _ => "each side of a texture must be at most 8192",
    }
}

fn has_mipmaps(engine: &Engine, shape: TextureTarget) -> gl::Result<bool> {
    Ok(engine.get_tex_parameter(shape, GL_GENERATE_MIPMAP)?.numbers == [1.0])
}

impl Context {
    /// Makes a texture with the default [`Sampler`]. It stands upright: t is 1 at the image's top.
    /// Its sides need not be powers of two, and can be up to 8192.
    #[doc(alias = "glTexImage2D")]
    pub fn create_texture(&mut self, image: &impl Picture) -> Result<Texture> {
        let upload = Upload::new(&[image], true)?;
        self.create_from(TextureTarget::D2, None, &[upload.pixels()], Sampler::default())
    }

    /// Makes a texture as [`Context::create_texture`] does, from colours in sRGB, as photographs have
    /// them. They are made linear when read.
    pub fn create_srgb_texture(&mut self, image: &impl Picture) -> Result<Texture> {
        let upload = Upload::new(&[image], true)?;
        let format = Some(GL_SRGB_ALPHA_EXT);
        self.create_from(TextureTarget::D2, format, &[upload.pixels()], Sampler::default())
    }

    /// Makes a texture as [`Context::create_texture`] does, from floats that it keeps unclamped.
    pub fn create_float_texture(&mut self, image: &Rgba32FImage) -> Result<Texture> {
        let size = [image.width(), image.height()].map(signed);
        let layout = Layout::new(&size, GL_RGBA, GL_FLOAT, PixelStore::TIGHT)?;
        let upright = imageops::flip_vertical(image);
        let pixels = Pixels { layout, bytes: Some(bytemuck::cast_slice(upright.as_raw())) };
        self.create_from(TextureTarget::D2, Some(GL_RGBA32F), &[pixels], Sampler::default())
    }

    /// Makes a texture that only s looks into, from an image one pixel high.
    pub fn create_texture_1d(&mut self, image: &impl Picture) -> Result<Texture> {
        check(image.height() == 1, "the image must be one pixel high")?;
        let upload = Upload::new(&[image], true)?;
        self.create_from(TextureTarget::D1, None, &[upload.pixels()], Sampler::default())
    }

    /// Makes a solid texture of slices that have one size, from r = 0 on.
    pub fn create_texture_3d(&mut self, slices: &[impl Picture]) -> Result<Texture> {
        let upload = Upload::new(&Vec::from_iter(slices), true)?;
        self.create_from(TextureTarget::D3, None, &[upload.pixels()], Sampler::default())
    }

    /// Makes a cube map of squares that have one size: +x, -x, +y, -y, +z and -z. They are taken
    /// the way up that skyboxes are published. Its sampler is clamped to the edge.
    pub fn create_cube_map(&mut self, faces: &[impl Picture; 6]) -> Result<Texture> {
        let upload = |face| Upload::new(&[face], false);
        let uploads = faces.iter().map(upload).collect::<Result<Vec<_>>>()?;
        let faces = Vec::from_iter(uploads.iter().map(Upload::pixels));
        self.create_from(
            TextureTarget::Cube,
            None,
            &faces,
            Sampler::default().wrap(Wrap::ClampToEdge),
        )
    }

    /// A texture to draw into, of the internal format `storage`.
    pub(super) fn create_blank(&mut self, size: [u32; 2], storage: u32) -> Result<Texture> {
        let (format, kind) = match storage {
            GL_DEPTH_STENCIL => (GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8),
            _ => (GL_RGBA, GL_UNSIGNED_BYTE),
        };
        let layout = Layout::new(&size.map(signed), format, kind, PixelStore::TIGHT)?;
        let sampler = Sampler::LINEAR.wrap(Wrap::ClampToEdge);
        self.create_from(
            TextureTarget::D2,
            Some(storage),
            &[Pixels { layout, bytes: None }],
            sampler,
        )
    }

    /// With no `format`, it has that of its pixels.
    fn create_from(
        &mut self,
        shape: TextureTarget,
        format: Option<u32>,
        faces: &[Pixels<'_>],
        sampler: Sampler,
    ) -> Result<Texture> {
        let Layout { size: size @ [width, height, _], format: given, .. } = faces[0].layout;
        check(!size.contains(&0), "a texture must have at least one texel")?;
        check(size.iter().all(|&side| side <= max_size(shape)), size_limit(shape))?;
        let size = [width as u32, height as u32];
        let texture = Texture { handle: self.create(Kind::Texture)?, shape, size };
        self.edit(&texture, |engine| {
            for (face, &pixels) in faces.iter().enumerate() {
                let target = ImageTarget::base(shape, face);
                engine.tex_image(target, format.unwrap_or(given as u32), 0, pixels)?;
            }
            sampler.apply(engine, shape)
        })?;
        Ok(texture)
    }

    /// Binds a texture for as long as `edit` takes.
    fn edit<T>(
        &mut self,
        texture: &Texture,
        edit: impl FnOnce(&mut Engine) -> gl::Result<T>,
    ) -> Result<T> {
        self.outside_list()?;
        let (name, shape) = (self.name_of(&texture.handle)?, texture.shape);
        let [bound] = self.get(match shape {
            TextureTarget::D1 => GL_TEXTURE_BINDING_1D,
            TextureTarget::D3 => GL_TEXTURE_BINDING_3D,
            TextureTarget::Cube => GL_TEXTURE_BINDING_CUBE_MAP,
            _ => GL_TEXTURE_BINDING_2D,
        });
        self.engine.bind_texture(shape, name)?;
        let result = edit(&mut self.engine);
        self.engine.bind_texture(shape, bound as u32)?;
        Ok(result?)
    }

    /// Sets how a texture is read.
    #[doc(alias = "glTexParameter")]
    pub fn set_sampler(&mut self, texture: &Texture, sampler: Sampler) -> Result {
        self.edit(texture, |engine| sampler.apply(engine, texture.shape))
    }

    /// Replaces a part of a two-dimensional texture, whose bottom left texel is `corner`. Level 0 is
    /// the texture itself, and a change there makes the mipmaps again.
    #[doc(alias = "glTexSubImage2D")]
    pub fn update_texture(
        &mut self,
        texture: &Texture,
        level: u32,
        corner: [u32; 2],
        image: &impl Picture,
    ) -> Result {
        let (target, upload) = (texture.level(level)?, Upload::new(&[image], true)?);
        let [x, y] = corner.map(signed);
        self.edit(texture, |engine| engine.tex_sub_image(target, [x, y, 0], upload.pixels()))
    }

    /// Copies a rectangle of the framebuffer into a two-dimensional texture, with its bottom left at
    /// the texel `corner`.
    pub fn copy_to_texture(&mut self, texture: &Texture, corner: [u32; 2], from: Rect) -> Result {
        let (target, from, [x, y]) = (texture.level(0)?, self.inside(from)?, corner.map(signed));
        self.edit(texture, |engine| engine.copy_tex_sub_image(target, [x, y, 0], from))
    }

    /// A level of a two-dimensional texture of colours, as `glGetTexImage` gives it: one of grays
    /// has them in red alone.
    pub fn read_texture(&mut self, texture: &Texture, level: u32) -> Result<RgbaImage> {
        let target = texture.level(level)?;
        let found = self.edit(texture, |it| it.get_tex_image(target, GL_RGBA, GL_UNSIGNED_BYTE))?;
        let (layout, texels) =
            found.ok_or(GlError::InvalidValue("the texture has no such level"))?;
        let [width, height, _] = texels.size().map(|side| side as u32);
        let mut image = RgbaImage::new(width, height);
        self.engine.pack_image(&texels, &layout, &mut image);
        imageops::flip_vertical_in_place(&mut image);
        Ok(image)
    }

    pub(super) fn renew_mipmaps(&mut self, texture: &Texture) -> Result {
        self.edit(texture, |engine| match has_mipmaps(engine, texture.shape)? {
            true => engine.generate_mipmap(texture.shape),
            false => Ok(()),
        })
    }

    /// Has a unit, from 0 to 7, apply a texture, or with `None` none. The unit keeps it alive.
    #[doc(alias = "glBindTexture")]
    pub fn set_texture<'a>(
        &mut self,
        unit: usize,
        texture: impl Into<Option<&'a Texture>>,
    ) -> Result {
        let texture = texture.into();
        let name = texture.map(|texture| self.name_of(&texture.handle)).transpose()?;
        let chosen = texture.map(|texture| texture.shape);
        self.on_unit(unit, |engine| {
            [TextureTarget::D1, TextureTarget::D2, TextureTarget::D3, TextureTarget::Cube]
                .into_iter()
                .try_for_each(|it| engine.enable(it as u32, chosen == Some(it)))?;
            chosen.zip(name).map_or(Ok(()), |(shape, name)| engine.bind_texture(shape, name))
        })?;
        self.bindings.insert(unit, texture.map(|texture| texture.handle.clone()));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn errors_name_the_limits_of_the_engine() {
        for shape in [TextureTarget::D1, TextureTarget::D2, TextureTarget::D3, TextureTarget::Cube]
        {
            assert!(size_limit(shape).ends_with(&format!(" {}", max_size(shape))), "{shape:?}");
        }
    }
}
