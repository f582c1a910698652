//! Sharing that begins after a context has been made, as `wglShareLists` asks for it.

use super::{Context, Dirty, ShareGroup};

impl ShareGroup {
    fn is_empty(&self) -> bool {
        self.lists.lock().is_empty()
            && self.programs.lock().is_empty()
            && self.syncs.is_empty()
            && self.images.samplers.is_empty()
            && self.textures.is_empty()
            && self.buffers.is_empty()
            && self.renderbuffers.is_empty()
            && self.framebuffers.is_empty()
    }
}

impl Context {
    /// Takes up the objects of `group`. It declines, and returns false, if it would lose its own.
    #[allow(dead_code, reason = "only Windows calls it")]
    pub fn join(&mut self, group: ShareGroup) -> bool {
        let may_join =
            self.shared.is_empty() || std::sync::Arc::ptr_eq(&self.shared.lists, &group.lists);
        if may_join {
            (self.shared, self.dirty) = (group, Dirty::all());
        }
        may_join
    }
}
