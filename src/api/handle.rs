//! The ownership of the engine's named objects.

use std::sync::Arc;

use parking_lot::Mutex;

use super::{Context, Error, Result, sure};

#[derive(Clone, Copy, Debug)]
pub(super) enum Kind {
    Texture,
    List,
    Framebuffer,
    Program,
}

/// The contexts that share objects. A handle has no context at hand when it is dropped, so it
/// leaves its name here, and the next of them to clear, finish or make an object deletes it.
#[derive(Debug, Default)]
pub(super) struct Family {
    dropped: Mutex<Vec<(Kind, u32)>>,
}

/// A name. Whatever still needs its object holds it too: a unit, a list or a framebuffer.
#[derive(Debug)]
pub(super) struct Handle {
    pub name: u32,
    kind: Kind,
    family: Arc<Family>,
}

impl Drop for Handle {
    fn drop(&mut self) {
        self.family.dropped.lock().push((self.kind, self.name));
    }
}

impl Context {
    pub(super) fn create(&mut self, kind: Kind) -> Result<Arc<Handle>> {
        self.outside_list()?;
        self.delete_dropped();
        let mut names = [0];
        match kind {
            Kind::Texture => self.engine.gen_textures(&mut names)?,
            Kind::List => names[0] = self.engine.gen_lists(1)?,
            Kind::Program => names[0] = self.engine.create_program()?,
            Kind::Framebuffer => self.engine.gen_framebuffers(&mut names)?,
        }
        Ok(Arc::new(Handle { name: names[0], kind, family: self.family.clone() }))
    }

    pub(super) fn delete_dropped(&mut self) {
        let dropped = std::mem::take(&mut *self.family.dropped.lock());
        for (kind, name) in dropped {
            sure(match kind {
                Kind::Texture => self.engine.delete_textures(&[name]),
                Kind::List => self.engine.delete_lists(name, 1),
                Kind::Program => self.engine.delete_program(name),
                Kind::Framebuffer => self.engine.delete_framebuffers(&[name]),
            });
        }
    }

    pub(super) fn belongs_to(&self, family: &Arc<Family>) -> Result {
        if Arc::ptr_eq(&self.family, family) { Ok(()) } else { Err(Error::ForeignHandle) }
    }

    /// The name of a handle that is about to be used. A list being recorded keeps the object.
    pub(super) fn name_of(&mut self, handle: &Arc<Handle>) -> Result<u32> {
        self.belongs_to(&handle.family)?;
        if let Some(needs) = &mut self.recording {
            needs.push(handle.clone());
        }
        Ok(handle.name)
    }
}
