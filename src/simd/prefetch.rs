//! Hints to the cache. Most of what a thread works on was last touched by another.
//!
//! The elements need not exist, and nothing else comes of a hint.

const LINE: usize = 64;

/// Starts to bring an element into the cache.
#[inline(always)]
pub(crate) fn prefetch<T>(values: &[T], index: usize) {
    hint(values.as_ptr().wrapping_add(index).cast(), false);
}

/// Starts to bring `count` elements, from `first` on, into the cache.
#[inline(always)]
pub(crate) fn prefetch_to_read<T>(values: &[T], first: usize, count: usize) {
    hint_lines(values.as_ptr().wrapping_add(first), count, false);
}

/// Starts to take `count` elements, from `first` on, out of the caches of other processors.
#[inline(always)]
pub(crate) fn prefetch_to_write<T>(values: &[T], first: usize, count: usize) {
    hint_lines(values.as_ptr().wrapping_add(first), count, true);
}

#[inline(always)]
fn hint_lines<T>(first: *const T, count: usize, write: bool) {
    for line in 0..(count * size_of::<T>()).div_ceil(LINE) {
        hint(first.cast::<u8>().wrapping_add(line * LINE), write);
    }
}

#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn hint(place: *const u8, write: bool) {
    use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
    // SAFETY: a prefetch of any address is harmless. An x86-64 that lacks `prefetchw` ignores it.
    unsafe {
        if write {
            std::arch::asm!("prefetchw [{}]", in(reg) place.addr(), options(nomem, nostack, preserves_flags));
        } else {
            _mm_prefetch::<_MM_HINT_T0>(place.cast());
        }
    }
}

#[cfg(target_arch = "aarch64")]
#[inline(always)]
fn hint(place: *const u8, write: bool) {
    use std::arch::asm;
    let address = place.addr();
    // SAFETY: a prefetch of any address is harmless.
    unsafe {
        if write {
            asm!("prfm pstl1keep, [{}]", in(reg) address, options(nomem, nostack, preserves_flags));
        } else {
            asm!("prfm pldl1keep, [{}]", in(reg) address, options(nomem, nostack, preserves_flags));
        }
    }
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
fn hint(_: *const u8, _: bool) {}
