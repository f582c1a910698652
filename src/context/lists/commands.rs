//! Recording, naming and running lists.

use std::collections::BTreeMap;
use std::sync::Arc;

use parking_lot::Mutex;

use super::compile::{compile, most_bytes};
use super::op::Op;
use crate::context::{Context, Dirty, Error, Result};
use crate::diagnosis::Slip;
use crate::gl::{check, gl_enum, require, room_for, size};

pub const MAX_LIST_NESTING: usize = 64;
/// A list that calls itself twice would otherwise run 2^64 times before the nesting limit ended it.
const MAX_RECURSIONS: u32 = 1 << 12;
/// About what a name takes in the table of lists.
const NAME_BYTES: usize = 64;

gl_enum! {
    pub(crate) enum ListMode {
        Compile = GL_COMPILE,
        CompileAndExecute = GL_COMPILE_AND_EXECUTE,
    }
}

pub struct Recording {
    pub name: u32,
    pub mode: ListMode,
    /// An error once memory has run out.
    ops: Result<Vec<Op>>,
}

impl Recording {
    /// Asks for memory a stretch of steps at a time, with an allowance for what each holds.
    fn push(&mut self, op: Op) {
        const STRETCH: usize = 256;
        const STEP_BYTES: usize = 256;
        let Ok(ops) = &mut self.ops else { return };
        if ops.len() % STRETCH == STRETCH - 1 {
            let growth = if ops.capacity() - ops.len() < STRETCH { ops.capacity() } else { 0 };
            if let Err(error) = room_for(STRETCH * STEP_BYTES + 2 * growth * size_of::<Op>()) {
                self.ops = Err(error);
                return;
            }
        }
        ops.push(op);
    }
}

pub type Lists = Arc<Mutex<BTreeMap<u32, Arc<[Op]>>>>;

#[derive(Default)]
pub struct ListState {
    pub recording: Option<Recording>,
    pub base: u32,
    /// The names of the lists that are running, from the outermost.
    running: Vec<u32>,
    /// How often the outermost has had a list call one that was already running.
    recursions: u32,
}

impl Context {
    /// Adds a step to the list being compiled, if there is one. Returns whether to run it too.
    #[inline(always)]
    pub(in crate::context) fn record(&mut self, op: impl FnOnce() -> Op) -> bool {
        #[cold]
        fn push(recording: &mut Recording, op: Op) -> bool {
            recording.push(op);
            recording.mode == ListMode::CompileAndExecute
        }
        self.lists.recording.as_mut().is_none_or(|recording| push(recording, op()))
    }

    /// A command that lists can hold.
    #[inline]
    pub(in crate::context) fn listable(
        &mut self,
        body: impl Fn(&mut Self) -> Result + Send + Sync + 'static,
    ) -> Result {
        if self.lists.recording.is_none() {
            return body(self);
        }
        let body = Arc::new(body);
        self.record_and_run(Op::Command(body.clone()), |gl| body(gl))
    }

    /// Whatever running it comes to, the step has been recorded, so this does not fail.
    #[cold]
    pub(in crate::context) fn record_and_run(
        &mut self,
        op: Op,
        run: impl FnOnce(&mut Self) -> Result,
    ) -> Result {
        if self.record(|| op) {
            let result = run(self);
            self.report(result);
        }
        Ok(())
    }

    pub fn new_list(&mut self, name: u32, mode: ListMode) -> Result {
        self.outside_primitive()?;
        check(name != 0, "0 names no list")?;
        require(self.lists.recording.is_none(), "one list must end before the next begins")?;
        self.lists.recording = Some(Recording { name, mode, ops: Ok(Vec::new()) });
        // It stands until `end_list` withdraws it.
        self.note_slip(Slip::ListLeftOpen);
        Ok(())
    }

    pub fn end_list(&mut self) -> Result {
        self.outside_primitive()?;
        let recording = self.lists.recording.take();
        let Recording { name, ops, .. } =
            recording.ok_or(Error::InvalidOperation("glNewList must come first"))?;
        self.note(|record| record.withdraw_slip(Slip::ListLeftOpen));
        let ops = ops?;
        room_for(NAME_BYTES + most_bytes(&ops))?;
        self.shared.lists.lock().insert(name, compile(ops).into());
        Ok(())
    }

    pub fn call_list(&mut self, name: u32) -> Result {
        self.listable(move |gl| {
            if gl.is_diagnosed() && !gl.shared.lists.lock().contains_key(&name) {
                gl.note_slip(Slip::UndefinedList);
            }
            gl.replay(name);
            Ok(())
        })
    }

    pub fn call_lists(&mut self, offsets: Vec<u32>) -> Result {
        self.listable(move |gl| {
            let base = gl.lists.base;
            offsets.iter().for_each(|&offset| gl.replay(base.wrapping_add(offset)));
            Ok(())
        })
    }

    fn replay(&mut self, name: u32) {
        let list = self.shared.lists.lock().get(&name).cloned();
        let ListState { running, recursions, .. } = &mut self.lists;
        let again = running.contains(&name);
        *recursions = if running.is_empty() { 0 } else { recursions.saturating_add(again.into()) };
        let allowed = running.len() < MAX_LIST_NESTING && !(again && *recursions > MAX_RECURSIONS);
        let Some(list) = list.filter(|_| allowed) else { return };
        running.push(name);
        for op in list.iter() {
            self.run_step(op);
        }
        self.lists.running.pop();
    }

    fn run_step(&mut self, op: &Op) {
        let result = match op {
            Op::Attribute(attribute, value) => return self.run_attribute(*attribute, *value),
            Op::Begin(primitive) => self.run_begin(*primitive),
            Op::End => self.run_end(),
            Op::Rect(corners) => self.run_rect(*corners),
            // Its first `glBegin` is then an error, and its first `glEnd` ends the open primitive.
            Op::Mesh(mesh) if self.in_primitive && mesh.was_immediate() => {
                return mesh.ops().for_each(|op| self.run_step(&op));
            }
            Op::Mesh(mesh) => self.draw_mesh(mesh),
            Op::Command(body) => body(self),
        };
        self.report(result);
    }

    pub fn list_base(&mut self, base: u32) -> Result {
        self.store(Dirty::empty(), move |gl| gl.lists.base = base)
    }

    /// The first of `count` unused names in a row, or 0.
    pub fn gen_lists(&mut self, count: i32) -> Result<u32> {
        /// Each name takes memory, so more than this at once are refused.
        const MOST: u64 = 1 << 22;
        self.outside_primitive()?;
        size(count)?;
        let (mut lists, count) = (self.shared.lists.lock(), count as u64);
        let mut first = lists.last_key_value().map_or(1, |(&last, _)| u64::from(last) + 1);
        if first + count > 1 << 32 {
            // Looking for a gap takes time, so it is the last resort.
            first = 1;
            for used in lists.keys().map(|&used| u64::from(used)) {
                if used >= first + count {
                    break;
                }
                first = used + 1;
            }
        }
        if count == 0 || count > MOST || first + count > 1 << 32 {
            return Ok(0);
        }
        room_for(count as usize * NAME_BYTES)?;
        let empty: Arc<[Op]> = Arc::new([]);
        lists.extend((first..first + count).map(|name| (name as u32, empty.clone())));
        Ok(first as u32)
    }

    pub fn delete_lists(&mut self, first: u32, count: i32) -> Result {
        self.outside_primitive()?;
        size(count)?;
        let mut lists = self.shared.lists.lock();
        while let Some((&name, _)) = lists.range(first..).next()
            && name - first < count as u32
        {
            lists.remove(&name);
            self.shared.list_labels.lock().remove(&name);
        }
        Ok(())
    }

    pub fn is_list(&self, name: u32) -> Result<bool> {
        self.outside_primitive()?;
        Ok(self.shared.lists.lock().contains_key(&name))
    }
}
