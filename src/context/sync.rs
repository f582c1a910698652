//! Sync objects (§5.2).
//!
//! No command ever shows a program work that is unfinished, so every fence is signalled as soon as
//! it is made. Only another context, or the owner of an OSMesa buffer, could tell the difference,
//! and the work is done for them.

use super::{Context, Error, Result, Value};
use crate::gl::constants::*;
use crate::gl::{accept, check};

const NO_SUCH_SYNC: Error = Error::InvalidValue("the sync object must come from glFenceSync");

impl Context {
    /// The name of a sync object, which C has as a pointer.
    pub(super) fn sync_name(&self, sync: usize) -> Result<u32> {
        self.outside_primitive()?;
        let name = u32::try_from(sync).ok().filter(|&name| self.shared.syncs.is_reserved(name));
        name.ok_or(NO_SUCH_SYNC)
    }

    pub fn fence_sync(&mut self, condition: u32, flags: u32) -> Result<usize> {
        self.outside_primitive()?;
        accept(condition == GL_SYNC_GPU_COMMANDS_COMPLETE, condition)?;
        check(flags == 0, "the flags must be 0")?;
        if self.shared.syncs.is_shared() {
            self.renderer.flush();
        }
        let mut name = [0];
        self.shared.syncs.generate(&mut name);
        self.shared.syncs.bind(name[0], || ());
        Ok(name[0] as usize)
    }

    pub fn is_sync(&self, sync: usize) -> Result<bool> {
        self.outside_primitive().map(|()| self.sync_name(sync).is_ok())
    }

    pub fn delete_sync(&mut self, sync: usize) -> Result {
        if sync != 0 {
            self.shared.syncs.remove(&[self.sync_name(sync)?]);
        }
        Ok(())
    }

    pub fn client_wait_sync(&mut self, sync: usize, flags: u32) -> Result<u32> {
        self.sync_name(sync)?;
        check(flags & !GL_SYNC_FLUSH_COMMANDS_BIT == 0, "the flags have an unknown bit")?;
        self.finish().map(|()| GL_ALREADY_SIGNALED)
    }

    pub fn wait_sync(&self, sync: usize, flags: u32, timeout: u64) -> Result {
        self.sync_name(sync)?;
        check(flags == 0, "the flags must be 0")?;
        check(timeout == GL_TIMEOUT_IGNORED, "the timeout must be GL_TIMEOUT_IGNORED")
    }

    pub fn get_sync(&mut self, sync: usize, name: u32) -> Result<Value> {
        self.sync_name(sync)?;
        Ok(Value::of(match name {
            GL_OBJECT_TYPE => GL_SYNC_FENCE,
            GL_SYNC_CONDITION => GL_SYNC_GPU_COMMANDS_COMPLETE,
            GL_SYNC_FLAGS => 0,
            GL_SYNC_STATUS => self.finish().map(|()| GL_SIGNALED)?,
            _ => return Err(Error::InvalidEnum(name)),
        }))
    }
}
