//! What a program can ask about framebuffers and their attachments (§6.1.13).

use super::attachments::{Attachment, points};
use super::{COLOR_ATTACHMENTS, DRAW, DrawBuffer, Framebuffer, FramebufferObject, READ};
use crate::context::names::name_of;
use crate::context::textures::{ComponentBits, component_type};
use crate::context::{Context, Error, Result, Value};
use crate::gl::constants::*;
use crate::gl::{accept, check, require};
use crate::pipeline::texture::TextureTarget;
use crate::pixels::{Class, Format, MAX_PLANE_SIZE, Samples};

/// What a query finds at an attachment point.
struct Occupant {
    /// `None` for a buffer of the window.
    attachment: Option<Attachment>,
    /// `None` if it has no image.
    format: Option<Format>,
    bits: ComponentBits,
}

impl FramebufferObject {
    fn occupant(&self, point: u32) -> Result<Option<Occupant>> {
        let attachments = &self.attachments[points(point)?];
        let are_one = attachments.iter().all(|other| *other == attachments[0]);
        require(are_one, "depth and stencil must have the same attachment")?;
        let Some(attachment) = attachments[0].clone() else { return Ok(None) };
        let format = attachment.describe().map(|image| image.format);
        Ok(Some(Occupant {
            attachment: Some(attachment),
            format: format.map(|format| format.stored),
            bits: format.map(|format| format.bits()).unwrap_or_default(),
        }))
    }
}

impl Framebuffer {
    fn window_occupant(&self, buffer: u32, srgb: bool) -> Result<Option<Occupant>> {
        let ComponentBits { color, depth, stencil, .. } = self.window_bits();
        let (none, depths) = (ComponentBits::default(), Format::DEPTH24_STENCIL8);
        let colors = self.window_visual().color_format(srgb);
        let (bits, format) = match buffer {
            GL_BACK_LEFT if !self.visual.double => return Ok(None),
            GL_FRONT_LEFT | GL_BACK_LEFT => (ComponentBits { color, ..none }, colors),
            GL_DEPTH => (ComponentBits { depth, ..none }, depths),
            GL_STENCIL => (ComponentBits { stencil, ..none }, depths),
            GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => return Ok(None),
            _ => return Err(Error::InvalidEnum(buffer)),
        };
        Ok((bits != none).then_some(Occupant { attachment: None, format: Some(format), bits }))
    }
}

impl Occupant {
    fn parameter(&self, point: u32, name: u32) -> Result<u32> {
        use Attachment::{Renderbuffer, Texture};
        let is_stencil = matches!(point, GL_STENCIL | GL_STENCIL_ATTACHMENT);
        let is_cube = || {
            let texture = self.attachment.as_ref().and_then(Attachment::texture);
            texture.is_some_and(|object| object.lock().target == TextureTarget::Cube)
        };
        Ok(match (name, &self.attachment) {
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Some(Texture { .. })) => GL_TEXTURE,
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Some(Renderbuffer(_))) => GL_RENDERBUFFER,
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, None) => GL_FRAMEBUFFER_DEFAULT,
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, Some(Texture { object, .. })) => object.name(),
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, Some(Renderbuffer(object))) => object.name(),
            (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, Some(Texture { level, .. })) => *level as u32,
            (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER, Some(Texture { layer, .. })) => {
                layer.filter(|_| !is_cube()).unwrap_or(0) as u32
            }
            (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, Some(Texture { layer, .. })) => {
                let face = GL_TEXTURE_CUBE_MAP_POSITIVE_X + layer.unwrap_or(0) as u32;
                if is_cube() { face } else { 0 }
            }
            (GL_FRAMEBUFFER_ATTACHMENT_LAYERED, Some(Texture { layer, .. })) => {
                layer.is_none().into()
            }
            (GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE..=GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE, _) => {
                self.bits.query(name, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE)
            }
            (GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, _) => {
                if self.format.is_some_and(|format| format.srgb) { GL_SRGB } else { GL_LINEAR }
            }
            (GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, _) if is_stencil => GL_INDEX,
            (GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, _) => {
                component_type(self.format.unwrap_or_default().class)
            }
            _ => return Err(Error::InvalidEnum(name)),
        })
    }
}

impl Context {
    pub fn get_attachment_parameter(&self, target: u32, point: u32, name: u32) -> Result<Value> {
        let occupant = match self.framebuffer_at(target)? {
            Some(object) => object.lock().occupant(point)?,
            None => self.framebuffer.window_occupant(point, self.is_programmable())?,
        };
        match name {
            GL_FRAMEBUFFER_ATTACHMENT_LAYERED => self.accept_later(name)?,
            GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => require(
                point != GL_DEPTH_STENCIL_ATTACHMENT || !self.is_programmable(),
                "depth and stencil have different types",
            )?,
            _ => {}
        }
        Ok(Value::of(match (occupant, name) {
            (Some(occupant), _) => occupant.parameter(point, name)?,
            (None, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) => GL_NONE,
            (None, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) => 0,
            (
                None,
                GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL..=GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER
                | GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING..=GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE
                | GL_FRAMEBUFFER_ATTACHMENT_LAYERED,
            ) => return Err(Error::InvalidOperation("the point must have an attachment")),
            (None, _) => return Err(Error::InvalidEnum(name)),
        }))
    }

    /// `glGetMultisamplefv`.
    pub fn sample_position(&self, name: u32, index: u32) -> Result<Value> {
        self.outside_primitive()?;
        accept(name == GL_SAMPLE_POSITION, name)?;
        let samples = self.framebuffer.samples();
        check(index < samples.reported(), "the index must be below GL_SAMPLES")?;
        Ok(Value::numbers(&samples.offset(index as usize).map(|at| 0.5 + f64::from(at) / 256.0)))
    }

    /// The colour buffers that are chosen for drawing, whether or not the framebuffer is complete.
    fn chosen_draw_buffers(&self) -> Vec<DrawBuffer> {
        match &self.framebuffer.objects[DRAW] {
            Some(object) => object.lock().draw_buffers(),
            None => {
                let format = self.framebuffer.window_visual().color_format(self.is_programmable());
                vec![DrawBuffer { format, location: 0 }]
            }
        }
    }

    /// Whether every colour buffer that is drawn to holds fractions, as `GL_FIXED_ONLY` asks.
    pub(in crate::context) fn draws_fixed_point(&self) -> bool {
        self.chosen_draw_buffers()
            .iter()
            .all(|it| matches!(it.format.class, Class::Unorm | Class::Snorm))
    }

    /// The format and type in which the read buffer is read with the least conversion.
    fn preferred_read_layout(&self) -> Option<[u32; 2]> {
        let buffers = self.framebuffer.buffers(READ).ok()?;
        let format = buffers.colors.first()?.layers[0].format;
        let components = if format.class.is_integer() { GL_RGBA_INTEGER } else { GL_RGBA };
        let packed =
            if format.class == Class::Float { GL_FLOAT } else { GL_UNSIGNED_INT_2_10_10_10_REV };
        Some([components, format.scalar().map_or(packed, |scalar| scalar as u32)])
    }

    /// The answer of `glGet`, if `name` is about framebuffers.
    pub(in crate::context) fn get_of_framebuffer(&self, name: u32) -> Option<Value> {
        let framebuffer = &self.framebuffer;
        let (visual, object) = (framebuffer.visual, &framebuffer.objects[DRAW]);
        let any = |has: fn(Format) -> bool| {
            self.chosen_draw_buffers().iter().any(|it| has(it.format)).into()
        };
        Some(Value::of(match name {
            GL_DRAW_BUFFER => framebuffer.choice(DRAW).draw[0],
            GL_READ_BUFFER => framebuffer.choice(READ).read,
            GL_DRAW_FRAMEBUFFER_BINDING => name_of(object),
            GL_READ_FRAMEBUFFER_BINDING => name_of(&framebuffer.objects[READ]),
            GL_RENDERBUFFER_BINDING => name_of(&framebuffer.renderbuffer),
            GL_RED_BITS..=GL_STENCIL_BITS => framebuffer.bits().query(name, GL_RED_BITS),
            GL_ACCUM_RED_BITS..=GL_ACCUM_ALPHA_BITS => {
                16 * u32::from(framebuffer.has_accumulation())
            }
            GL_INDEX_BITS => 8 * u32::from(visual.indexed),
            GL_SAMPLES => framebuffer.samples().reported(),
            GL_SAMPLE_BUFFERS => (framebuffer.samples() == Samples::Multi).into(),
            GL_DOUBLEBUFFER => (visual.double && object.is_none()).into(),
            GL_RGBA_MODE => (!visual.indexed).into(),
            GL_INDEX_MODE => visual.indexed.into(),
            GL_AUX_BUFFERS | GL_STEREO => 0,
            GL_MAX_COLOR_ATTACHMENTS => COLOR_ATTACHMENTS as u32,
            GL_MAX_SAMPLES => Samples::Multi.reported(),
            GL_MAX_VIEWPORT_DIMS => return Some(Value::numbers(&[MAX_PLANE_SIZE as u32; 2])),
            _ if !self.is_programmable() => return None,
            GL_DRAW_BUFFER0..=GL_DRAW_BUFFER15 => {
                *framebuffer.choice(DRAW).draw.get((name - GL_DRAW_BUFFER0) as usize)?
            }
            GL_MAX_COLOR_TEXTURE_SAMPLES
            | GL_MAX_DEPTH_TEXTURE_SAMPLES
            | GL_MAX_INTEGER_SAMPLES => Samples::Multi.reported(),
            GL_RGBA_FLOAT_MODE_ARB => any(|format| format.class == Class::Float),
            GL_RGBA_INTEGER_MODE_EXT => any(|format| format.class.is_integer()),
            GL_FRAMEBUFFER_SRGB_CAPABLE_EXT => any(|format| format.srgb),
            GL_RGBA_SIGNED_COMPONENTS_EXT => {
                let first = self.chosen_draw_buffers().into_iter().find(|it| it.location == 0);
                let format = first.map_or(Format::RGBA8, |it| it.format);
                let is_signed = format.scalar().is_some_and(|scalar| scalar.is_signed());
                let has = format.channels.sources().map(|source| is_signed && source.is_some());
                return Some(Value::numbers(&has));
            }
            GL_IMPLEMENTATION_COLOR_READ_FORMAT => self.preferred_read_layout()?[0],
            GL_IMPLEMENTATION_COLOR_READ_TYPE => self.preferred_read_layout()?[1],
            _ => return None,
        }))
    }
}
