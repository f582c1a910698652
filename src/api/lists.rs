//! Display lists.

use std::sync::Arc;

use super::handle::{Handle, Kind};
use super::textures::Bindings;
use super::{Context, Result, Texture, signed, sure};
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
        if let Some(needs) = &mut self.recording {
            needs.extend_from_slice(&list.needs);
        }
        self.bindings.extend(list.bindings.clone());
        self.engine.call_list(name)?;
        self.engine.take_error()?.map_or(Ok(()), |error| Err(error.into()))
    }

    /// Draws a list's polygons with each side cut in `subdivisions`, from 1 to 256. Each vertex moves
    /// along its normal by `height` times the red of `heights`, at its coordinates for the first
    /// unit, and gets the normal of the new surface. No cracks open at seams or sharp edges.
    ///
    /// The list must hold only vertices and their attributes. The work is done at each call, and
    /// another list cannot hold it.
    pub fn call_list_displaced(
        &mut self,
        list: &List,
        heights: &Texture,
        height: f32,
        subdivisions: u32,
    ) -> Result {
        self.outside_list()?;
        heights.level(0)?;
        let (list, heights) = (self.name_of(&list.handle)?, self.name_of(&heights.handle)?);
        Ok(self.engine.call_list_displaced(list, Some(heights), height, signed(subdivisions))?)
    }

    pub(super) fn outside_list(&self) -> Result {
        Ok(require(self.recording.is_none(), "a list cannot hold this call")?)
    }
}
