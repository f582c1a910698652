//! Framebuffer objects, as `GL_ARB_framebuffer_object` has them.

use std::ops::Range;

use super::{DRAW, Framebuffer, READ, Renderbuffer, Storage, View};
use crate::context::names::Object;
use crate::context::textures::{ComponentBits, TextureObject, max_size};
use crate::context::{Context, Dirty, Error, ImageTarget, InternalFormat, Result, Value};
use crate::gl::constants::*;
use crate::gl::{accept, check, require};
use crate::pipeline::texture::TextureTarget;
use crate::pixels::Samples;

pub(crate) const COLOR_ATTACHMENTS: usize = 8;
const DEPTH: usize = COLOR_ATTACHMENTS;
const STENCIL: usize = DEPTH + 1;

#[derive(Clone, PartialEq)]
pub(in crate::context) enum Attachment {
    Renderbuffer(Object<Renderbuffer>),
    Texture { object: Object<TextureObject>, image: ImageTarget, layer: usize },
}

impl Attachment {
    pub fn texture(&self) -> Option<&Object<TextureObject>> {
        if let Self::Texture { object, .. } = self { Some(object) } else { None }
    }

    pub fn renderbuffer(&self) -> Option<&Object<Renderbuffer>> {
        if let Self::Renderbuffer(object) = self { Some(object) } else { None }
    }

    /// Its format, size and samples, if it has an image.
    fn describe(&self) -> Option<(InternalFormat, [usize; 2], Samples)> {
        match self {
            Self::Renderbuffer(object) => {
                let Storage { format, size, samples, .. } = *object.lock().0.as_ref()?;
                Some((format, size, samples))
            }
            Self::Texture { object, image, layer } => {
                let description = object.lock().describe(*image)?;
                let [width, height, depth] = description.inner_size();
                (*layer < depth).then_some((description.format, [width, height], Samples::One))
            }
        }
    }

    fn format(&self) -> Option<InternalFormat> {
        self.describe().map(|(format, ..)| format)
    }

    fn storage(&self) -> Option<Storage> {
        match self {
            Self::Renderbuffer(object) => object.lock().0.clone(),
            Self::Texture { object, image, layer } => object.lock().storage(*image, *layer),
        }
    }
}

pub(crate) struct FramebufferObject {
    /// Those for colour, then depth, then stencil.
    attachments: [Option<Attachment>; STENCIL + 1],
    /// The colour buffer that is chosen, for each role.
    pub(super) color_buffers: [u32; 2],
}

/// The status of an incomplete framebuffer, and what it means.
type Fault = (u32, &'static str);

impl FramebufferObject {
    fn new() -> Self {
        Self { attachments: Default::default(), color_buffers: [GL_COLOR_ATTACHMENT0; 2] }
    }

    fn chosen(&self, role: usize) -> Option<&Option<Attachment>> {
        self.attachments[..COLOR_ATTACHMENTS]
            .get(self.color_buffers[role].wrapping_sub(GL_COLOR_ATTACHMENT0) as usize)
    }

    /// Its size and samples, if it is complete.
    fn status(&self) -> std::result::Result<([usize; 2], Samples), Fault> {
        let mut found: Option<([usize; 2], Samples)> = None;
        for (point, attachment) in self.attachments.iter().enumerate() {
            let Some(attachment) = attachment else { continue };
            let suits = |(format, size, _): &(InternalFormat, [usize; 2], Samples)| {
                !size.contains(&0)
                    && match point {
                        DEPTH => format.channels.has_depth(),
                        STENCIL => format.channels.has_stencil(),
                        _ => format.channels.is_color(),
                    }
            };
            let (_, size, samples) = (attachment.describe().filter(suits)).ok_or((
                GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
                "each attachment must have an image in a format that suits its point",
            ))?;
            let (common, first) = found.unwrap_or((size, samples));
            if samples != first {
                return Err((
                    GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
                    "all attachments must have the same samples",
                ));
            }
            found = Some(([common[0].min(size[0]), common[1].min(size[1])], samples));
        }
        // As in Mesa and in OpenGL 4.1, a draw or read buffer that has no attachment is no fault.
        found.ok_or((
            GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
            "the framebuffer must have an attachment",
        ))
    }

    pub(super) fn view(&self, role: usize) -> Result<View> {
        let (size, samples) =
            self.status().map_err(|(_, why)| Error::IncompleteFramebuffer(why))?;
        let storage = |attachment: &Option<Attachment>| attachment.as_ref()?.storage();
        Ok(View {
            size,
            samples,
            colors: self.chosen(role).and_then(storage).into_iter().collect(),
            depth: storage(&self.attachments[DEPTH]).map(|storage| storage.main),
            stencil: storage(&self.attachments[STENCIL]).map(|storage| storage.stencil),
        })
    }

    pub(super) fn bits(&self) -> ComponentBits {
        let bits = |point: usize| Some(self.attachments[point].as_ref()?.format()?.bits());
        ComponentBits {
            depth: bits(DEPTH).unwrap_or_default().depth,
            stencil: bits(STENCIL).unwrap_or_default().stencil,
            ..(0..COLOR_ATTACHMENTS).find_map(bits).unwrap_or_default()
        }
    }

    pub(super) fn is_multisampled(&self) -> bool {
        matches!(self.status(), Ok((_, Samples::Multi)))
    }
}

/// The roles that a target stands for. The first is the one that commands other than binding use.
fn roles(target: u32) -> Result<Range<usize>> {
    match target {
        GL_FRAMEBUFFER => Ok(DRAW..READ + 1),
        GL_DRAW_FRAMEBUFFER => Ok(DRAW..READ),
        GL_READ_FRAMEBUFFER => Ok(READ..READ + 1),
        _ => Err(Error::InvalidEnum(target)),
    }
}

fn points(name: u32) -> Result<Range<usize>> {
    match name {
        GL_DEPTH_ATTACHMENT => Ok(DEPTH..STENCIL),
        GL_STENCIL_ATTACHMENT => Ok(STENCIL..STENCIL + 1),
        GL_DEPTH_STENCIL_ATTACHMENT => Ok(DEPTH..STENCIL + 1),
        GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT15 => {
            let point = (name - GL_COLOR_ATTACHMENT0) as usize;
            let rule = "the attachment must be within GL_MAX_COLOR_ATTACHMENTS";
            require(point < COLOR_ATTACHMENTS, rule).map(|()| point..point + 1)
        }
        _ => Err(Error::InvalidEnum(name)),
    }
}

impl Context {
    fn framebuffer_at(&self, target: u32) -> Result<Option<&Object<FramebufferObject>>> {
        self.outside_primitive()?;
        Ok(self.framebuffer.objects[roles(target)?.start].as_ref())
    }

    pub fn gen_framebuffers(&mut self, names: &mut [u32]) -> Result {
        self.outside_primitive().map(|()| self.shared.framebuffers.generate(names))
    }

    pub fn is_framebuffer(&self, name: u32) -> Result<bool> {
        self.outside_primitive().map(|()| self.shared.framebuffers.get(name).is_some())
    }

    pub fn bind_framebuffer(&mut self, target: u32, name: u32) -> Result {
        self.outside_primitive()?;
        self.framebuffer.objects[roles(target)?]
            .fill(self.shared.framebuffers.bind(name, FramebufferObject::new));
        self.leave_target();
        Ok(())
    }

    /// What has been drawn into a texture is there for the next command to use.
    fn leave_target(&mut self) {
        self.renderer.flush();
        self.dirty |= Dirty::TARGET | Dirty::STATE;
    }

    pub fn delete_framebuffers(&mut self, names: &[u32]) -> Result {
        self.outside_primitive()?;
        let deleted = self.shared.framebuffers.remove(names);
        for bound in &mut self.framebuffer.objects {
            bound.take_if(|object| deleted.contains(object));
        }
        self.leave_target();
        Ok(())
    }

    /// Takes an object that is being deleted out of the bound framebuffers.
    pub(in crate::context) fn detach(&mut self, is_deleted: impl Fn(&Attachment) -> bool) {
        for object in self.framebuffer.objects.iter().flatten() {
            for attachment in &mut object.lock().attachments {
                attachment.take_if(|attachment| is_deleted(attachment));
            }
            self.dirty |= Dirty::TARGET;
        }
    }

    pub fn check_framebuffer_status(&self, target: u32) -> Result<u32> {
        Ok(match self.framebuffer_at(target)? {
            Some(object) => object
                .lock()
                .status()
                .map_or_else(|(status, _)| status, |_| GL_FRAMEBUFFER_COMPLETE),
            None if self.framebuffer.surfaces.is_none() => GL_FRAMEBUFFER_UNDEFINED,
            None => GL_FRAMEBUFFER_COMPLETE,
        })
    }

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
            self.shared
                .renderbuffers
                .get(name)
                .map(Attachment::Renderbuffer)
                .ok_or(Error::InvalidOperation("the name must be a renderbuffer's"))
        };
        self.set_attachment(target, point, (name != 0).then(find).transpose())
    }

    /// `kind` is the target of the image, which must have so many dimensions.
    pub fn framebuffer_texture(
        &mut self,
        target: u32,
        point: u32,
        name: u32,
        (kind, dimensions, level): (u32, usize, i32),
        layer: i32,
    ) -> Result {
        let find = || {
            let mismatch =
                Error::InvalidOperation("the name must be that of a texture of this target");
            let object = self.shared.textures.get(name).ok_or(mismatch)?;
            let shape = ImageTarget::real(kind, None, 0)?.shape;
            if shape != object.lock().shape || shape.dimensions() != dimensions {
                return Err(mismatch);
            }
            check(
                (0..max_size(TextureTarget::D3) as i32).contains(&layer),
                "the layer must be within GL_MAX_3D_TEXTURE_SIZE",
            )?;
            let image = ImageTarget::real(kind, None, level)?;
            Ok(Attachment::Texture { object, image, layer: layer as usize })
        };
        self.set_attachment(target, point, (name != 0).then(find).transpose())
    }

    pub fn get_attachment_parameter(&self, target: u32, point: u32, name: u32) -> Result<Value> {
        let occupant = match self.framebuffer_at(target)? {
            Some(object) => object.lock().occupant(point)?,
            None => self.framebuffer.window_occupant(point)?,
        };
        Ok(Value::of(match (occupant, name) {
            (Some(occupant), _) => occupant.parameter(point, name)?,
            (None, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) => GL_NONE,
            (None, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) => 0,
            (
                None,
                GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL..=GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER
                | GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING..=GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE,
            ) => return Err(Error::InvalidOperation("the point must have an attachment")),
            (None, _) => return Err(Error::InvalidEnum(name)),
        }))
    }
}

/// What a query finds at an attachment point.
struct Occupant {
    /// `None` for a buffer of the window.
    attachment: Option<Attachment>,
    bits: ComponentBits,
    srgb: bool,
}

impl FramebufferObject {
    fn occupant(&self, point: u32) -> Result<Option<Occupant>> {
        let attachments = &self.attachments[points(point)?];
        let are_one = attachments.iter().all(|other| *other == attachments[0]);
        require(are_one, "depth and stencil must have the same attachment")?;
        let Some(attachment) = attachments[0].clone() else { return Ok(None) };
        let format = attachment.format();
        Ok(Some(Occupant {
            attachment: Some(attachment),
            bits: format.map(InternalFormat::bits).unwrap_or_default(),
            srgb: format.is_some_and(|format| format.srgb),
        }))
    }
}

impl Framebuffer {
    fn window_occupant(&self, buffer: u32) -> Result<Option<Occupant>> {
        let ComponentBits { color, alpha, depth, stencil, .. } = self.window_bits();
        let none = ComponentBits::default();
        let bits = match buffer {
            GL_BACK_LEFT if !self.visual.double => none,
            GL_FRONT_LEFT | GL_BACK_LEFT => ComponentBits { color, alpha, ..none },
            GL_DEPTH => ComponentBits { depth, ..none },
            GL_STENCIL => ComponentBits { stencil, ..none },
            GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => none,
            _ => return Err(Error::InvalidEnum(buffer)),
        };
        Ok((bits != none).then_some(Occupant { attachment: None, bits, srgb: false }))
    }
}

impl Occupant {
    fn parameter(&self, point: u32, name: u32) -> Result<u32> {
        use Attachment::{Renderbuffer, Texture};
        let is_stencil = matches!(point, GL_STENCIL | GL_STENCIL_ATTACHMENT);
        Ok(match (name, &self.attachment) {
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Some(Texture { .. })) => GL_TEXTURE,
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Some(Renderbuffer(_))) => GL_RENDERBUFFER,
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, None) => GL_FRAMEBUFFER_DEFAULT,
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, Some(Texture { object, .. })) => object.name(),
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, Some(Renderbuffer(object))) => object.name(),
            (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, Some(Texture { image, .. })) => {
                image.level as u32
            }
            (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER, Some(Texture { layer, .. })) => *layer as u32,
            (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, Some(Texture { image, .. })) => {
                let face = GL_TEXTURE_CUBE_MAP_POSITIVE_X + image.face as u32;
                if image.shape == TextureTarget::Cube { face } else { 0 }
            }
            (GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE..=GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE, _) => {
                self.bits.query(name, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE)
            }
            (GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, _) if self.srgb => GL_SRGB_EXT,
            (GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, _) => GL_LINEAR,
            (GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, _) if is_stencil => GL_INDEX,
            (GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, _) => GL_UNSIGNED_NORMALIZED,
            _ => return Err(Error::InvalidEnum(name)),
        })
    }
}
