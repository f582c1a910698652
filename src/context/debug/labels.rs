//! The labels that a program gives its objects.

use crate::context::names::Names;
use crate::context::{Context, Error, Result};
use crate::gl::check;
use crate::gl::constants::*;

/// In bytes, with the zero.
pub(super) const MAX_LABEL_LENGTH: usize = 256;

/// An object that can have a label.
#[derive(Clone, Copy)]
pub(crate) enum Labelled {
    /// `kind` is `GL_BUFFER`, `GL_SHADER` or their like.
    Named {
        kind: u32,
        name: u32,
    },
    Sync(usize),
}

fn label_in<T, R>(names: &Names<T>, name: u32, body: impl FnOnce(&mut Vec<u8>) -> R) -> Option<R> {
    names.get(name).map(|object| body(&mut object.label()))
}

impl Context {
    fn with_label<R>(&self, object: Labelled, body: impl FnOnce(&mut Vec<u8>) -> R) -> Result<R> {
        let shared = &self.shared;
        let (kind, name) = match object {
            Labelled::Named { kind, name } => (kind, name),
            Labelled::Sync(sync) => (GL_SYNC_FENCE, self.sync_name(sync)?),
        };
        let in_program_table = |body: _| {
            let mut table = shared.programs.lock();
            table.entry(name).ok().map(|entry| &mut entry.label).map(body)
        };
        self.outside_primitive()?;
        let result = match kind {
            GL_BUFFER => label_in(&shared.buffers, name, body),
            GL_TEXTURE => label_in(&shared.textures, name, body),
            GL_SAMPLER => label_in(&shared.images.samplers, name, body),
            GL_RENDERBUFFER => label_in(&shared.renderbuffers, name, body),
            GL_FRAMEBUFFER => label_in(&shared.framebuffers, name, body),
            GL_VERTEX_ARRAY => label_in(&self.arrays.names, name, body),
            GL_QUERY => label_in(&self.queries.names, name, body),
            GL_SYNC_FENCE if matches!(object, Labelled::Sync(_)) => {
                label_in(&shared.syncs, name, body)
            }
            GL_SHADER => self.is_shader(name)?.then_some(body).and_then(in_program_table),
            GL_PROGRAM => self.is_program(name)?.then_some(body).and_then(in_program_table),
            GL_DISPLAY_LIST if !self.is_core() => self
                .is_list(name)?
                .then(|| body(shared.list_labels.lock().entry(name).or_default())),
            _ => return Err(Error::InvalidEnum(kind)),
        };
        result.ok_or(Error::InvalidValue("no object of that kind has that name"))
    }

    pub fn set_label(&mut self, object: Labelled, text: &[u8]) -> Result {
        self.with_label(object, |label| {
            check(
                text.len() < MAX_LABEL_LENGTH,
                "the label must be shorter than GL_MAX_LABEL_LENGTH",
            )
            .map(|()| *label = text.into())
        })?
    }

    pub fn label(&self, object: Labelled) -> Result<Vec<u8>> {
        self.with_label(object, |label| label.clone())
    }
}
