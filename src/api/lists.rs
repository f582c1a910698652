//! Display lists.

use std::sync::Arc;

use super::handle::{Handle, Kind};
use super::textures::Bindings;
use super::{Context, Result, sure};
use crate::context::ListMode;
use crate::gl::require;

/// Recorded commands, which draw faster than they would if given again. It is freed when dropped,
/// and until then keeps the textures and lists that it uses.
#[derive(Debug)]
pub struct List {
    pub(super) handle: Arc<Handle>,
    needs: Vec<Arc<Handle>>,
    /// The textures that it leaves bound.
    bindings: Bindings,
}

impl Context {
    /// Records what `body` draws and sets, without doing it.
    ///
    /// A list cannot hold the making or changing of objects, a change of framebuffer, picking or
    /// counting, so those fail inside `body`. Some bad numbers are found only when it is called.
    #[doc(alias = "glNewList")]
    pub fn create_list(&mut self, body: impl FnOnce(&mut Self) -> Result) -> Result<List> {
        let handle = self.create(Kind::List)?;
        self.engine.new_list(handle.name, ListMode::Compile)?;
        let mut list = List { handle, needs: Vec::new(), bindings: Bindings::new() };
        let (outer, picking) = (std::mem::take(&mut self.bindings), self.picking.take());
        self.recording = Some(Vec::new());
        self.scoped(body, |gl| {
            sure(gl.engine.end_list());
            list.needs = gl.recording.take().unwrap_or_default();
            (list.bindings, gl.picking) = (std::mem::replace(&mut gl.bindings, outer), picking);
        })?;
        Ok(list)
    }

    /// Runs a list. A command that fails does not stop the others, and the first error is returned.
    pub fn call_list(&mut self, list: &List) -> Result {
        let name = self.name_of(&list.handle)?;
        self.recording.iter_mut().for_each(|needs| needs.extend_from_slice(&list.needs));
        self.bindings.extend(list.bindings.clone());
        self.engine.call_list(name)?;
        self.engine.take_error()?.map_or(Ok(()), |error| Err(error.into()))
    }

    pub(super) fn outside_list(&self) -> Result {
        Ok(require(self.recording.is_none(), "a list cannot hold this call")?)
    }
}
