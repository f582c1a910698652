//! The threads that help with drawing. All contexts share them, and they start on first need.
//!
//! Workers only ever help: whoever offers a task can finish it alone, and waits for nothing but
//! work that has already begun. So drawing goes on where no thread can be started.

use std::cell::Cell;
use std::collections::VecDeque;
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError, RwLock, RwLockWriteGuard};
use std::thread::{self, Thread};
use std::time::Duration;

use crate::gl::{note_lost_work, room_for};
use crate::os::{self, Instant};
use crate::simd::StandardFloatMode;

/// How long an idle worker keeps looking before it sleeps. Waking one costs about as much, and
/// within a frame the next task is seldom further off.
const PATIENCE: Duration = Duration::from_micros(200);

const STACK_BYTES: usize = 2 << 20;

/// Starts a thread of the library's own.
pub(crate) fn spawn(name: &str, body: impl FnOnce() + Send + 'static) -> io::Result<Thread> {
    os::spawn(thread::Builder::new().name(name.into()).stack_size(STACK_BYTES), body)
}

/// Work that a worker may take up.
pub(crate) trait Task: Send + Sync {
    /// Does what is left to do, if anything.
    fn help(&self);
}

struct Pool {
    tasks: VecDeque<Arc<dyn Task>>,
    started: usize,
    asleep: usize,
    /// Whether the system has refused a thread. It is not asked again.
    refused: bool,
}

impl Pool {
    const EMPTY: Self = Self { tasks: VecDeque::new(), started: 0, asleep: 0, refused: false };

    fn grow_to(&mut self, workers: usize) {
        while self.started < workers && !self.refused {
            let number = self.started + 1;
            self.refused =
                room_for(STACK_BYTES).is_err() || spawn("ferrogl", move || work(number)).is_err();
            self.started += usize::from(!self.refused);
        }
    }
}

static POOL: Mutex<Pool> = Mutex::new(Pool::EMPTY);
/// Each worker holds it for reading while it has a task in hand.
static BUSY: RwLock<()> = RwLock::new(());
static WAKE: Condvar = Condvar::new();
/// The length of `Pool::tasks`, to be read without the lock.
static WAITING: AtomicUsize = AtomicUsize::new(0);

fn pool() -> MutexGuard<'static, Pool> {
    POOL.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Offers `task` to `copies` workers, out of `workers` that may be started. It declines, and
/// returns false, when they already have more waiting than they can soon do.
pub(crate) fn offer(task: Arc<dyn Task>, copies: usize, workers: usize) -> bool {
    if workers == 0 {
        return false;
    }
    let mut pool = pool();
    pool.grow_to(workers);
    if pool.tasks.len() >= 4 * pool.started {
        return false;
    }
    pool.tasks.extend(std::iter::repeat_n(task, copies));
    WAITING.store(pool.tasks.len(), Ordering::Relaxed);
    let sleepers = pool.asleep.min(copies);
    drop(pool);
    (0..sleepers).for_each(|_| WAKE.notify_one());
    true
}

thread_local! {
    /// Workers count from 1, and the program's threads are 0.
    static NUMBER: Cell<usize> = const { Cell::new(0) };
}

#[allow(dead_code, reason = "only Unix forks")]
pub(crate) mod forks {
    //! The handlers that keep the workers out of the way of `fork`.

    use super::*;

    thread_local! {
        static PAUSE: Cell<Option<(RwLockWriteGuard<'static, ()>, MutexGuard<'static, Pool>)>> =
            const { Cell::new(None) };
    }

    /// Waits until no worker is in the middle of a task, and keeps it so. Then `fork` copies no work
    /// half done and no lock held.
    pub(crate) extern "C" fn before_fork() {
        let pause = (BUSY.write().unwrap_or_else(PoisonError::into_inner), pool());
        PAUSE.try_with(|slot| slot.set(Some(pause))).ok();
    }

    pub(crate) extern "C" fn after_fork_in_parent() {
        PAUSE.try_with(Cell::take).ok();
    }

    /// The child has none of the workers, and starts its own when it needs them.
    pub(crate) extern "C" fn after_fork_in_child() {
        if let Ok(Some((_, mut pool))) = PAUSE.try_with(Cell::take) {
            *pool = Pool::EMPTY;
            WAITING.store(0, Ordering::Relaxed);
        }
    }
}

fn work(number: usize) {
    NUMBER.set(number);
    // A thread inherits the mode of its starter, which may be a program's call of `glVertex`.
    let _mode = StandardFloatMode::enter();
    loop {
        let idle_since = Instant::now();
        while WAITING.load(Ordering::Relaxed) == 0 && idle_since.elapsed() < PATIENCE {
            thread::yield_now();
        }
        let mut guard = pool();
        if guard.tasks.is_empty() && idle_since.elapsed() >= PATIENCE {
            guard.asleep += 1;
            guard = WAKE.wait(guard).unwrap_or_else(PoisonError::into_inner);
            guard.asleep -= 1;
        }
        let Some(task) = guard.tasks.pop_front() else { continue };
        WAITING.store(guard.tasks.len(), Ordering::Relaxed);
        drop(guard);
        let _busy = BUSY.read();
        // The panic has been reported by its hook. The worker is still good for other tasks.
        if catch_unwind(AssertUnwindSafe(move || task.help())).is_err() {
            note_lost_work();
        }
    }
}

/// Calls `job` on each of `items`, on up to `threads` threads of which the caller's is one.
///
/// Each thread starts on a share of its own, the same from call to call, and then takes from the
/// ends of the others'. So a part of the picture tends to stay in one core's cache.
pub(crate) fn for_each<I>(threads: usize, items: I, job: impl Fn(I::Item) + Sync)
where
    I: ExactSizeIterator<Item: Send>,
{
    let helpers = threads.min(items.len()).saturating_sub(1);
    if helpers == 0 {
        return items.for_each(job);
    }
    let mut items: Vec<_> = items.map(Some).collect();
    let length = items.len().div_ceil(helpers + 1);
    let shares: Vec<_> =
        items.chunks_mut(length).map(|share| Share(share.iter_mut().into())).collect();
    let drain = || {
        let (before, after) = shares.split_at(NUMBER.get() % shares.len());
        std::iter::from_fn(|| after[0].0.lock().next()?.take()).for_each(&job);
        for share in after[1..].iter().chain(before) {
            std::iter::from_fn(|| share.0.lock().next_back()?.take()).for_each(&job);
        }
    };

    let drain: &(dyn Fn() + Sync) = &drain;
    #[expect(unsafe_code, reason = "starting scoped threads for each flush would take 100 µs")]
    // SAFETY: workers reach the reference only under the read lock, and `Recall` removes it under
    // the write lock before this function returns or unwinds.
    let lent = unsafe { std::mem::transmute::<&(dyn Fn() + Sync), Lent>(drain) };
    let loan = Recall(Arc::new(Loan(RwLock::new(Some(lent)))));
    offer(loan.0.clone(), helpers, threads - 1);
    drain();
}

/// The items that one thread starts on, with a cache line to themselves.
#[repr(align(64))]
struct Share<I>(parking_lot::Mutex<I>);

type Lent = &'static (dyn Fn() + Sync);

/// A closure on the stack of `for_each`, for as long as that lasts.
struct Loan(RwLock<Option<Lent>>);

impl Task for Loan {
    fn help(&self) {
        if let Ok(Some(drain)) = self.0.try_read().as_deref() {
            drain();
        }
    }
}

/// Takes the closure back when it is dropped, once no worker is running it.
struct Recall(Arc<Loan>);

impl Drop for Recall {
    fn drop(&mut self) {
        let lock = &self.0.0;
        let waited = wait_briefly(|| lock.try_write().ok());
        *waited.unwrap_or_else(|| lock.write().unwrap_or_else(PoisonError::into_inner)) = None;
    }
}

/// Tries `attempt` again and again, for about as long as it would take to sleep and be woken.
pub(crate) fn wait_briefly<T>(mut attempt: impl FnMut() -> Option<T>) -> Option<T> {
    attempt().or_else(|| {
        let start = Instant::now();
        std::iter::repeat_with(thread::yield_now)
            .take_while(|()| start.elapsed() < PATIENCE)
            .find_map(|()| attempt())
    })
}
