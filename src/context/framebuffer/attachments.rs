//! What is attached to a framebuffer object, and the commands that attach it (§4.4.2).

use std::ops::Range;

use super::Renderbuffer;
use crate::context::names::Object;
use crate::context::textures::{MAX_LAYERS, TextureObject, max_size};
use crate::context::{Context, Error, ImageTarget, InternalFormat, Result};
use crate::gl::constants::*;
use crate::gl::{accept, check, require};
use crate::pipeline::texture::TextureTarget;
use crate::pixels::{Samples, TiledImage};

pub(crate) const COLOR_ATTACHMENTS: usize = 8;
/// The attachment points after those for colour.
pub(super) const DEPTH: usize = COLOR_ATTACHMENTS;
pub(super) const STENCIL: usize = DEPTH + 1;

#[derive(Clone, PartialEq)]
pub(in crate::context) enum Attachment {
    Renderbuffer(Object<Renderbuffer>),
    Texture {
        object: Object<TextureObject>,
        level: usize,
        /// A cube's faces count as its layers. `None` for a layered attachment, which has them all.
        layer: Option<usize>,
    },
}

/// What completeness asks about an attached image.
#[derive(Clone, Copy)]
pub(super) struct AttachedImage {
    pub format: InternalFormat,
    pub size: [usize; 2],
    pub samples: Samples,
    pub fixed_sample_locations: bool,
    /// The target of its texture, if the attachment is layered.
    pub layered: Option<TextureTarget>,
}

impl Attachment {
    pub fn texture(&self) -> Option<&Object<TextureObject>> {
        if let Self::Texture { object, .. } = self { Some(object) } else { None }
    }

    pub fn renderbuffer(&self) -> Option<&Object<Renderbuffer>> {
        if let Self::Renderbuffer(object) = self { Some(object) } else { None }
    }

    /// `None` if it has no image.
    pub(super) fn describe(&self) -> Option<AttachedImage> {
        match *self {
            Self::Renderbuffer(ref object) => {
                let (format, TiledImage { size, samples, .. }) = *object.lock().storage.as_ref()?;
                Some(AttachedImage {
                    format,
                    size,
                    samples,
                    fixed_sample_locations: true,
                    layered: None,
                })
            }
            Self::Texture { ref object, level, layer } => {
                let description = object.lock().describe_layer(level, layer)?;
                let (size, layers) = description.layers();
                (layer.unwrap_or(0) < layers).then_some(AttachedImage {
                    format: description.format,
                    size,
                    samples: description.samples(),
                    fixed_sample_locations: description.fixed_sample_locations,
                    layered: layer.is_none().then_some(description.target),
                })
            }
        }
    }

    pub(super) fn layers(&self) -> Vec<TiledImage> {
        match *self {
            Self::Renderbuffer(ref object) => {
                object.lock().storage.iter().map(|(_, image)| image.clone()).collect()
            }
            Self::Texture { ref object, level, layer } => {
                let mut object = object.lock();
                let count = object.describe_layer(level, layer).map_or(0, |it| it.layers().1);
                let layers = layer.map_or(0..count, |layer| layer..layer + 1);
                layers.filter_map(|layer| object.layer(level, layer)).collect()
            }
        }
    }
}

/// The attachment points that a name stands for.
pub(super) fn points(name: u32) -> Result<Range<usize>> {
    match name {
        GL_DEPTH_ATTACHMENT => Ok(DEPTH..STENCIL),
        GL_STENCIL_ATTACHMENT => Ok(STENCIL..STENCIL + 1),
        GL_DEPTH_STENCIL_ATTACHMENT => Ok(DEPTH..STENCIL + 1),
        GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT31 => {
            let point = (name - GL_COLOR_ATTACHMENT0) as usize;
            let rule = "the attachment must be within GL_MAX_COLOR_ATTACHMENTS";
            require(point < COLOR_ATTACHMENTS, rule).map(|()| point..point + 1)
        }
        _ => Err(Error::InvalidEnum(name)),
    }
}

const WRONG_TEXTURE: Error = Error::InvalidOperation(
    "the name must be that of a texture of a target that this command takes",
);

fn layer_number(target: TextureTarget, layer: i32) -> Result<usize> {
    let count = if target == TextureTarget::D3 { max_size(target) } else { MAX_LAYERS };
    let rule = "the layer must be within GL_MAX_3D_TEXTURE_SIZE or GL_MAX_ARRAY_TEXTURE_LAYERS";
    check((0..count as i32).contains(&layer), rule).map(|()| layer as usize)
}

impl Context {
    fn set_attachment(
        &mut self,
        target: u32,
        point: u32,
        attachment: Result<Option<Attachment>>,
    ) -> Result {
        let object = self
            .framebuffer_at(target)?
            .ok_or(Error::InvalidOperation("a framebuffer object must be bound"))?;
        object.lock().attachments[points(point)?].fill(attachment?);
        self.leave_target();
        Ok(())
    }

    pub fn framebuffer_renderbuffer(
        &mut self,
        target: u32,
        point: u32,
        kind: u32,
        name: u32,
    ) -> Result {
        accept(kind == GL_RENDERBUFFER, kind)?;
        let find = || {
            let object = self.shared.renderbuffers.get(name).map(Attachment::Renderbuffer);
            object.ok_or(Error::InvalidOperation("the name must be a renderbuffer's"))
        };
        self.set_attachment(target, point, (name != 0).then(find).transpose())
    }

    /// A level of the texture of this name, unless that is 0. `layer` chooses from its target.
    fn texture_attachment(
        &self,
        name: u32,
        level: i32,
        missing: Error,
        layer: impl FnOnce(TextureTarget) -> Result<Option<usize>>,
    ) -> Result<Option<Attachment>> {
        let find = || {
            let object = self.shared.textures.get(name).ok_or(missing)?;
            let target = object.lock().target;
            let layer = layer(target)?;
            let level = ImageTarget::base(target, 0).at_level(level)?.level;
            Ok(Attachment::Texture { object, level, layer })
        };
        (name != 0).then(find).transpose()
    }

    /// `glFramebufferTexture2D` and its kin. `kind` is the target of the image, which must have so
    /// many dimensions.
    pub fn framebuffer_texture(
        &mut self,
        target: u32,
        point: u32,
        name: u32,
        (kind, dimensions, level): (u32, usize, i32),
        layer: i32,
    ) -> Result {
        let attachment = self.texture_attachment(name, level, WRONG_TEXTURE, |texture| {
            let image = self.image(kind, None, 0)?;
            let is_plain = !texture.is_array() && texture != TextureTarget::Buffer;
            if image.target != texture || !is_plain || texture.dimensions() != dimensions {
                return Err(WRONG_TEXTURE);
            }
            Ok(Some(image.face + layer_number(texture, layer)?))
        });
        self.set_attachment(target, point, attachment)
    }

    pub fn framebuffer_texture_layer(
        &mut self,
        target: u32,
        point: u32,
        name: u32,
        level: i32,
        layer: i32,
    ) -> Result {
        let attachment = self.texture_attachment(name, level, WRONG_TEXTURE, |texture| {
            let has_layers = texture.is_array() || texture == TextureTarget::D3;
            if has_layers { layer_number(texture, layer).map(Some) } else { Err(WRONG_TEXTURE) }
        });
        self.set_attachment(target, point, attachment)
    }

    /// `glFramebufferTexture`, which attaches every layer or face.
    pub fn framebuffer_whole_texture(
        &mut self,
        target: u32,
        point: u32,
        name: u32,
        level: i32,
    ) -> Result {
        let missing = Error::InvalidValue("the name must be a texture's");
        let attachment = self.texture_attachment(name, level, missing, |texture| match texture {
            TextureTarget::Buffer => Err(WRONG_TEXTURE),
            TextureTarget::D3 | TextureTarget::Cube => Ok(None),
            _ => Ok((!texture.is_array()).then_some(0)),
        });
        self.set_attachment(target, point, attachment)
    }
}
