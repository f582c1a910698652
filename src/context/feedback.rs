//! Selection and feedback (§5.2, §5.3).

use std::sync::Arc;

use parking_lot::Mutex;

use super::{Context, Dirty, Error, Result};
use crate::gl::constants::*;
use crate::gl::{gl_enum, require, size};
use crate::pipeline::geometry::{Capture, Captured, WindowVertex};

pub(super) const NAME_STACK_DEPTH: usize = 128;

gl_enum! {
    #[derive(Default)]
    pub(crate) enum RenderMode {
        #[default]
        Render = GL_RENDER,
        Select = GL_SELECT,
        Feedback = GL_FEEDBACK,
    }
}

gl_enum! {
    #[derive(Default)]
    pub(crate) enum FeedbackType {
        #[default]
        Plane = GL_2D,
        Space = GL_3D,
        Color = GL_3D_COLOR,
        ColorTexture = GL_3D_COLOR_TEXTURE,
        Homogeneous = GL_4D_COLOR_TEXTURE,
    }
}

/// A buffer of four-byte words in the program's memory.
#[derive(Clone, Copy, Default)]
pub(super) struct ClientBuffer {
    pub address: usize,
    pub length: usize,
}

/// What has been drawn since the mode was entered.
#[derive(Debug, Default)]
struct Collected {
    /// `None` for selection.
    feedback: Option<FeedbackType>,
    indexed: bool,
    words: Vec<u32>,
    room: usize,
    overflowed: bool,
    /// The least and the greatest depth since the name stack last changed.
    hit: Option<[f32; 2]>,
    hits: i32,
}

impl Collected {
    fn write(&mut self, words: impl IntoIterator<Item = u32>) {
        for word in words {
            self.overflowed |= self.words.len() == self.room;
            if !self.overflowed {
                self.words.push(word);
            }
        }
    }

    /// Feeds back a token and its vertices, or notes a hit.
    fn add(&mut self, token: &[f32], vertices: &[WindowVertex]) {
        let Some(kind) = self.feedback else {
            for &WindowVertex { position: [_, _, z, _], .. } in vertices {
                self.hit = Some(self.hit.map_or([z; 2], |[near, far]| [near.min(z), far.max(z)]));
            }
            return;
        };
        self.write(token.iter().map(|value| value.to_bits()));
        // How many numbers each part of a vertex has (table 5.2).
        let color = if self.indexed { 1 } else { 4 };
        let (position, color, texcoord) = match kind {
            FeedbackType::Plane => (2, 0, 0),
            FeedbackType::Space => (3, 0, 0),
            FeedbackType::Color => (3, color, 0),
            FeedbackType::ColorTexture => (3, color, 4),
            FeedbackType::Homogeneous => (4, color, 4),
        };
        for vertex in vertices {
            let shade = if self.indexed { [vertex.color[0] * 255.0; 4] } else { vertex.color };
            let parts =
                [&vertex.position[..position], &shade[..color], &vertex.texcoord[..texcoord]];
            self.write(parts.into_iter().flatten().map(|value| value.to_bits()));
        }
    }
}

impl Capture for Mutex<Collected> {
    fn take(&self, primitive: Captured, vertices: &[WindowVertex]) {
        let token: &[f32] = match primitive {
            Captured::Point => &[GL_POINT_TOKEN as f32],
            Captured::Line { restart: true } => &[GL_LINE_RESET_TOKEN as f32],
            Captured::Line { restart: false } => &[GL_LINE_TOKEN as f32],
            Captured::Polygon => &[GL_POLYGON_TOKEN as f32, vertices.len() as f32],
        };
        self.lock().add(token, vertices);
    }
}

#[derive(Default)]
pub(super) struct RenderModes {
    pub mode: RenderMode,
    pub selection: Option<ClientBuffer>,
    pub feedback: Option<ClientBuffer>,
    pub kind: FeedbackType,
    pub names: Vec<u32>,
    collected: Arc<Mutex<Collected>>,
}

impl RenderModes {
    pub fn capture(&self) -> Option<Arc<dyn Capture>> {
        (self.mode != RenderMode::Render).then(|| self.collected.clone() as _)
    }

    fn record_hit(&self) {
        let mut collected = self.collected.lock();
        if let Some(depths) = collected.hit.take() {
            let [near, far] =
                depths.map(|depth| (f64::from(depth) * f64::from(u32::MAX) + 0.5) as u32);
            collected.write([self.names.len() as u32, near, far]);
            collected.write(self.names.iter().copied());
            collected.hits += 1;
        }
    }
}

impl Context {
    pub fn select_buffer(&mut self, length: i32, address: usize) -> Result {
        self.outside_primitive()?;
        require(
            self.feedback.mode != RenderMode::Select,
            "the buffer cannot change during selection",
        )?;
        self.feedback.selection = Some(ClientBuffer { address, length: size(length)? });
        Ok(())
    }

    pub fn feedback_buffer(&mut self, length: i32, kind: FeedbackType, address: usize) -> Result {
        self.outside_primitive()?;
        require(
            self.feedback.mode != RenderMode::Feedback,
            "the buffer cannot change during feedback",
        )?;
        self.feedback.feedback = Some(ClientBuffer { address, length: size(length)? });
        self.feedback.kind = kind;
        Ok(())
    }

    /// `deliver` gets the address of the buffer of the mode that ends, and the words to put there.
    pub fn render_mode(
        &mut self,
        mode: RenderMode,
        deliver: impl FnOnce(usize, &[u32]) -> Result,
    ) -> Result<i32> {
        self.outside_primitive()?;
        let modes = &mut self.feedback;
        let buffer_of = |mode| match mode {
            RenderMode::Render => Ok(ClientBuffer::default()),
            RenderMode::Select => {
                modes.selection.ok_or(Error::InvalidOperation("glSelectBuffer must come first"))
            }
            RenderMode::Feedback => {
                modes.feedback.ok_or(Error::InvalidOperation("glFeedbackBuffer must come first"))
            }
        };
        let (old, new) = (buffer_of(modes.mode)?, buffer_of(mode)?);
        self.renderer.flush();
        self.dirty |= Dirty::STATE;
        modes.record_hit();
        modes.names.clear();
        modes.mode = mode;
        let feedback = (mode == RenderMode::Feedback).then_some(modes.kind);
        let indexed = self.framebuffer.visual.indexed;
        let next = Collected { feedback, indexed, room: new.length, ..Collected::default() };
        let done = std::mem::replace(&mut *modes.collected.lock(), next);
        deliver(old.address, &done.words)?;
        Ok(match done.feedback {
            _ if done.overflowed => -1,
            Some(_) => done.words.len() as i32,
            None => done.hits,
        })
    }

    /// Feeds back a token, or in selection notes a hit on its vertex. In that order among draws.
    pub(super) fn feed_back(&mut self, token: &[f32], vertices: &[WindowVertex]) {
        self.renderer.flush();
        self.feedback.collected.lock().add(token, vertices);
    }

    pub fn pass_through(&mut self, value: f32) -> Result {
        self.store(Dirty::empty(), move |gl| {
            if gl.feedback.mode == RenderMode::Feedback {
                gl.feed_back(&[GL_PASS_THROUGH_TOKEN as f32, value], &[]);
            }
        })
    }

    /// Outside selection, the name stack is left alone.
    fn edit_names(
        &mut self,
        edit: impl Fn(&mut Vec<u32>) -> Result + Send + Sync + 'static,
    ) -> Result {
        self.command(Dirty::empty(), move |gl| {
            if gl.feedback.mode != RenderMode::Select {
                return Ok(());
            }
            gl.renderer.flush();
            gl.feedback.record_hit();
            edit(&mut gl.feedback.names)
        })
    }

    pub fn init_names(&mut self) -> Result {
        self.edit_names(|names| {
            names.clear();
            Ok(())
        })
    }

    pub fn push_name(&mut self, name: u32) -> Result {
        self.edit_names(move |names| {
            if names.len() == NAME_STACK_DEPTH {
                return Err(Error::StackOverflow("name"));
            }
            names.push(name);
            Ok(())
        })
    }

    pub fn pop_name(&mut self) -> Result {
        self.edit_names(|names| names.pop().map(drop).ok_or(Error::StackUnderflow("name")))
    }

    pub fn load_name(&mut self, name: u32) -> Result {
        self.edit_names(move |names| {
            let empty = Error::InvalidOperation("glPushName must come before glLoadName");
            *names.last_mut().ok_or(empty)? = name;
            Ok(())
        })
    }
}
