//! Framebuffer objects, and when one is complete (§4.4).

use std::ops::Range;

use super::attachments::{AttachedImage, Attachment, COLOR_ATTACHMENTS, DEPTH, STENCIL};
use super::buffers::{ChosenBuffers, ColorBuffer, ColorChoice, DrawBuffer};
use super::{DRAW, READ};
use crate::context::names::Object;
use crate::context::textures::ComponentBits;
use crate::context::{Context, Dirty, Error, Result};
use crate::gl::constants::*;
use crate::pixels::{Samples, TiledImage};

pub(crate) struct FramebufferObject {
    /// At the points for colour, and then at `DEPTH` and `STENCIL`.
    pub(super) attachments: [Option<Attachment>; STENCIL + 1],
    pub(super) choice: ColorChoice,
}

/// Why a framebuffer is not complete.
#[derive(Clone, Copy)]
struct Fault {
    status: u32,
    rule: &'static str,
}

const UNSUITABLE: Fault = Fault {
    status: GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
    rule: "each attachment must have an image in a format that suits its point",
};
const MIXED_SAMPLES: Fault = Fault {
    status: GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
    rule: "all attachments must have the same samples",
};
const MIXED_LAYERS: Fault = Fault {
    status: GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS,
    rule: "if one attachment is layered all must be, and those for colour of one target",
};
const EMPTY: Fault = Fault {
    status: GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
    rule: "the framebuffer must have an attachment",
};

impl AttachedImage {
    fn suits(&self, point: usize) -> bool {
        let channels = self.format.stored.channels;
        !self.size.contains(&0)
            && match point {
                DEPTH => channels.has_depth(),
                STENCIL => channels.has_stencil(),
                _ => channels.is_color() && self.format.is_renderable(),
            }
    }
}

impl FramebufferObject {
    fn new() -> Self {
        Self { attachments: Default::default(), choice: ColorChoice::new(GL_COLOR_ATTACHMENT0) }
    }

    /// The colour attachments that are chosen for a role, each with its location.
    fn chosen(&self, role: usize) -> impl Iterator<Item = (usize, &Attachment)> {
        self.choice.names(role).iter().enumerate().filter_map(|(location, name)| {
            let point = name.checked_sub(GL_COLOR_ATTACHMENT0)? as usize;
            Some((location, self.attachments[point].as_ref()?))
        })
    }

    /// If it is complete, its first image, cut to the size that all have.
    fn status(&self) -> std::result::Result<AttachedImage, Fault> {
        let mut common: Option<AttachedImage> = None;
        for (point, attachment) in self.attachments.iter().enumerate() {
            let Some(attachment) = attachment else { continue };
            let image = attachment.describe().filter(|it| it.suits(point)).ok_or(UNSUITABLE)?;
            let first = common.get_or_insert(image);
            let sampling = |image: &AttachedImage| (image.samples, image.fixed_sample_locations);
            if sampling(&image) != sampling(first) {
                return Err(MIXED_SAMPLES);
            }
            let is_layered_alike = match point {
                DEPTH | STENCIL => image.layered.is_some() == first.layered.is_some(),
                _ => image.layered == first.layered,
            };
            if !is_layered_alike {
                return Err(MIXED_LAYERS);
            }
            first.size = [0, 1].map(|axis| first.size[axis].min(image.size[axis]));
        }
        // As in Mesa and in OpenGL 4.1, a draw or read buffer that has no attachment is no fault.
        common.ok_or(EMPTY)
    }

    pub(super) fn buffers(&self, role: usize) -> Result<ChosenBuffers> {
        let AttachedImage { size, samples, .. } =
            self.status().map_err(|fault| Error::IncompleteFramebuffer(fault.rule))?;
        let mut colors: Vec<ColorBuffer> = Vec::new();
        for (location, attachment) in self.chosen(role) {
            let layers = attachment.layers();
            // A plane can be lent to a draw only once, so an image takes only its first output.
            let is_new = |first| !colors.iter().any(|known| known.layers[0].is_same(first));
            if layers.first().is_some_and(is_new) {
                colors.push(ColorBuffer { location, layers });
            }
        }
        let part = |point: usize, part: fn(&TiledImage) -> TiledImage| {
            let layers = self.attachments[point].iter().flat_map(Attachment::layers);
            layers.map(|layer| part(&layer)).collect()
        };
        let depth = part(DEPTH, TiledImage::depth_only);
        Ok(ChosenBuffers {
            size,
            samples,
            colors,
            depth,
            stencil: part(STENCIL, TiledImage::stencil_only),
        })
    }

    /// The colour buffers that are chosen for drawing and have an image.
    pub(super) fn draw_buffers(&self) -> Vec<DrawBuffer> {
        let describe = |(location, attachment): (usize, &Attachment)| {
            Some(DrawBuffer { format: attachment.describe()?.format.stored, location })
        };
        self.chosen(DRAW).filter_map(describe).collect()
    }

    pub(super) fn bits(&self) -> ComponentBits {
        let bits = |point: usize| Some(self.attachments[point].as_ref()?.describe()?.format.bits());
        ComponentBits {
            depth: bits(DEPTH).unwrap_or_default().depth,
            stencil: bits(STENCIL).unwrap_or_default().stencil,
            ..(0..COLOR_ATTACHMENTS).find_map(bits).unwrap_or_default()
        }
    }

    pub(super) fn samples(&self) -> Samples {
        self.status().map_or(Samples::One, |image| image.samples)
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

impl Context {
    pub(super) fn framebuffer_at(&self, target: u32) -> Result<Option<&Object<FramebufferObject>>> {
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
        self.check_generated(&self.shared.framebuffers, name)?;
        self.framebuffer.objects[roles(target)?]
            .fill(self.shared.framebuffers.bind(name, FramebufferObject::new));
        self.leave_target();
        Ok(())
    }

    /// What has been drawn into a texture is there for the next command to use.
    pub(super) fn leave_target(&mut self) {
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
                .map_or_else(|fault| fault.status, |_| GL_FRAMEBUFFER_COMPLETE),
            None if self.framebuffer.surfaces.is_none() => GL_FRAMEBUFFER_UNDEFINED,
            None => GL_FRAMEBUFFER_COMPLETE,
        })
    }
}
