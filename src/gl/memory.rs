//! Turns a lack of memory into `GL_OUT_OF_MEMORY`.
//!
//! Rust aborts when an ordinary allocation fails. So whatever a program can make large or many
//! asks here first, and is refused while there is still room for all the small things.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use super::{Error, Result};

/// What a new object must leave free: enough for the queue of draws.
const HEADROOM: usize = 40 << 20;
/// Drawing may use most of that, so that it goes on when objects are being refused.
const LAST_HEADROOM: usize = 8 << 20;
/// How much is granted between two trials of the allocator.
const CREDIT: usize = 4 << 20;

static GRANTED: AtomicUsize = AtomicUsize::new(0);
static ANY_WORK_WAS_LOST: AtomicBool = AtomicBool::new(false);

thread_local! {
    static WORK_WAS_LOST: Cell<bool> = const { Cell::new(false) };
}

/// Fails unless `bytes` can be allocated with room to spare.
pub(crate) fn room_for(bytes: usize) -> Result {
    grant(bytes, HEADROOM)
}

fn grant(bytes: usize, headroom: usize) -> Result {
    let counted = bytes.min(CREDIT);
    if bytes > 0 && GRANTED.fetch_add(counted, Relaxed) + counted >= CREDIT {
        let mut trial = Vec::<u8>::new();
        trial.try_reserve_exact(bytes.saturating_add(headroom)).map_err(|_| Error::OutOfMemory)?;
        std::hint::black_box(trial);
        GRANTED.store(0, Relaxed);
    }
    Ok(())
}

/// For work that was put off, and so has no command left to fail. If there is no room it must be
/// dropped, and [`take_lost_work`] tells of that.
pub(crate) fn room_for_deferred(bytes: usize) -> bool {
    grant(bytes, LAST_HEADROOM).inspect_err(|_| note_lost_work()).is_ok()
}

pub(crate) fn note_lost_work() {
    WORK_WAS_LOST.set(true);
    ANY_WORK_WAS_LOST.store(true, Relaxed);
}

/// Whether any thread has ever dropped work, so that a picture may be wrong.
pub(crate) fn work_was_lost() -> bool {
    ANY_WORK_WAS_LOST.load(Relaxed)
}

/// Fails if this thread has dropped any work since it last asked.
pub(crate) fn take_lost_work() -> Result {
    if WORK_WAS_LOST.take() { Err(Error::OutOfMemory) } else { Ok(()) }
}

/// `length` zeros, whose pages the system supplies only when they are first touched.
pub(crate) fn allocate<T: bytemuck::Zeroable>(length: usize) -> Result<Vec<T>> {
    room_for(length.saturating_mul(size_of::<T>()))?;
    bytemuck::allocation::try_zeroed_vec(length).map_err(|()| Error::OutOfMemory)
}
