//! The buffers of a framebuffer that are drawn into or read from, and the commands that choose them
//! (§4.2.1, §4.3.2).

use super::{COLOR_ATTACHMENTS, DRAW, READ};
use crate::context::fragments::DRAW_BUFFERS;
use crate::context::{Context, Dirty, Error, Result};
use crate::gl::constants::*;
use crate::gl::{accept, check, require};
use crate::pipeline::render::{Layer, Target};
use crate::pixels::{Format, Samples, TiledImage};

/// The colour buffers that a framebuffer has been told to use, by their names.
#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::context) struct ColorChoice {
    /// For each output of a fragment shader.
    pub draw: [u32; DRAW_BUFFERS],
    pub read: u32,
}

impl ColorChoice {
    pub fn new(buffer: u32) -> Self {
        Self { draw: padded(&[buffer]), read: buffer }
    }

    pub fn names(&self, role: usize) -> &[u32] {
        if role == DRAW { &self.draw } else { std::slice::from_ref(&self.read) }
    }
}

fn padded(names: &[u32]) -> [u32; DRAW_BUFFERS] {
    std::array::from_fn(|location| names.get(location).copied().unwrap_or(GL_NONE))
}

/// A colour buffer that fragments go to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DrawBuffer {
    /// It is sRGB if the buffer can be, whether or not `GL_FRAMEBUFFER_SRGB` is enabled.
    pub format: Format,
    /// Its place in `glDrawBuffers`. A window's front and back can have the same.
    pub location: usize,
}

pub(super) struct ColorBuffer {
    pub location: usize,
    /// There is at least one.
    pub layers: Vec<TiledImage>,
}

/// The buffers of a complete framebuffer, with those for colour that are chosen.
#[derive(Default)]
pub(super) struct ChosenBuffers {
    pub size: [usize; 2],
    pub samples: Samples,
    pub colors: Vec<ColorBuffer>,
    /// The layers of the depth buffer, which are none if there is no such buffer.
    pub depth: Vec<TiledImage>,
    /// The layers of the stencil buffer, which are none if there is no such buffer.
    pub stencil: Vec<TiledImage>,
}

impl ChosenBuffers {
    pub fn draw_buffers(&self) -> Vec<DrawBuffer> {
        let describe = |color: &ColorBuffer| DrawBuffer {
            format: color.layers[0].format,
            location: color.location,
        };
        self.colors.iter().map(describe).collect()
    }

    /// Its planes, in as many layers as all its buffers have.
    pub fn target(&self) -> Target {
        let buffers =
            self.colors.iter().map(|color| &color.layers).chain([&self.depth, &self.stencil]);
        let count = buffers.map(Vec::len).filter(|&count| count > 0).min().unwrap_or(1);
        let layer = |i: usize| Layer {
            colors: self.colors.iter().flat_map(|it| it.layers[i].planes.iter().cloned()).collect(),
            depth: self.depth.get(i).map(|image| image.planes[0].clone()),
            stencil: self.stencil.get(i).and_then(|image| image.stencil.clone()),
        };
        let layers = (0..count).map(layer).collect();
        Target { size: self.size, samples: self.samples, layers, recording: None }
    }
}

impl Context {
    /// Fails unless the framebuffer in a role has a colour buffer of this name.
    fn has_color_buffer(&self, role: usize, name: u32) -> Result {
        let framebuffer = &self.framebuffer;
        let is_window = framebuffer.objects[role].is_none();
        // EGL calls the one buffer of a pbuffer its back buffer.
        let double = framebuffer.visual.double
            || framebuffer.surface(role).is_some_and(|surface| surface.visual().double);
        let exists = match name {
            GL_NONE => true,
            GL_FRONT | GL_FRONT_LEFT | GL_LEFT | GL_FRONT_AND_BACK => is_window,
            GL_BACK | GL_BACK_LEFT => is_window && double,
            GL_RIGHT | GL_FRONT_RIGHT | GL_BACK_RIGHT => false,
            GL_AUX0..=GL_AUX3 => self.accept_removed(name).map(|()| false)?,
            GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT31 => {
                !is_window && ((name - GL_COLOR_ATTACHMENT0) as usize) < COLOR_ATTACHMENTS
            }
            _ => return Err(Error::InvalidEnum(name)),
        };
        require(exists, "the framebuffer must have that colour buffer")
    }

    /// Chooses the colour buffers for a role, if the framebuffer has them all.
    pub(in crate::context) fn choose_color_buffers(
        &mut self,
        role: usize,
        names: &[u32],
    ) -> Result {
        names.iter().try_for_each(|&name| self.has_color_buffer(role, name))?;
        let choose = |choice: &mut ColorChoice| match role {
            DRAW => choice.draw = padded(names),
            _ => choice.read = names[0],
        };
        match &self.framebuffer.objects[role] {
            Some(object) => choose(&mut object.lock().choice),
            None => choose(&mut self.framebuffer.window_choice),
        }
        self.dirty |= Dirty::TARGET;
        Ok(())
    }

    pub fn draw_buffer(&mut self, name: u32) -> Result {
        self.command(Dirty::empty(), move |gl| gl.choose_color_buffers(DRAW, &[name]))
    }

    pub fn read_buffer(&mut self, name: u32) -> Result {
        self.command(Dirty::empty(), move |gl| gl.choose_color_buffers(READ, &[name]))
    }

    pub fn draw_buffers(&mut self, names: &[u32]) -> Result {
        check(names.len() <= DRAW_BUFFERS, "the count must be within GL_MAX_DRAW_BUFFERS")?;
        // OpenGL 4.5 allows `GL_BACK` alone, and programs count on that.
        let is_several = |name| {
            matches!(name, GL_FRONT | GL_LEFT | GL_RIGHT | GL_FRONT_AND_BACK)
                || name == GL_BACK && (names.len() > 1 || self.version() < [4, 0])
        };
        for (location, &name) in names.iter().enumerate() {
            accept(!is_several(name), name)?;
            let is_new = name == GL_NONE || !names[..location].contains(&name);
            require(is_new, "a buffer must not be named twice")?;
        }
        let names = padded(names);
        self.command(Dirty::empty(), move |gl| gl.choose_color_buffers(DRAW, &names))
    }
}
