//! Synchronization (§3.8).

use super::*;
use crate::winsys::new_handle;

fn find_fence(dpy: EGLDisplay, sync: EGLSync) -> Result {
    require(initialized(dpy)?.objects()?.fences.contains(&(sync as usize)), EGL_BAD_PARAMETER)
}

/// `bad_kind` is the error for a kind other than a fence, on which EGL and its extension differ.
pub(super) fn create_fence(
    dpy: EGLDisplay,
    kind: EGLenum,
    mut attributes: impl Attributes,
    bad_kind: i32,
) -> EGLSync {
    create(|| {
        let display = initialized(dpy)?;
        require(kind == EGL_SYNC_FENCE, bad_kind)?;
        require(attributes.next().is_none(), EGL_BAD_ATTRIBUTE)?;
        current().filter(|binding| binding.display == display.handle).ok_or(EGL_BAD_MATCH)?.wait();
        let handle = new_handle();
        display.objects()?.fences.insert(handle);
        Ok(handle)
    })
}

pub(super) fn fence_attribute(dpy: EGLDisplay, sync: EGLSync, name: EGLint) -> Result<i32> {
    find_fence(dpy, sync)?;
    match name {
        EGL_SYNC_TYPE => Ok(EGL_SYNC_FENCE),
        EGL_SYNC_STATUS => Ok(EGL_SIGNALED),
        EGL_SYNC_CONDITION => Ok(EGL_SYNC_PRIOR_COMMANDS_COMPLETE),
        _ => Err(EGL_BAD_ATTRIBUTE),
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitClient() -> EGLBoolean {
    attempt(|| {
        current().inspect(|binding| binding.wait());
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitGL() -> EGLBoolean {
    eglWaitClient()
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitNative(engine: EGLint) -> EGLBoolean {
    attempt(|| {
        current().inspect(|binding| binding.wait_for_server());
        require(engine == EGL_CORE_NATIVE_ENGINE, EGL_BAD_PARAMETER)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateSync(
    dpy: EGLDisplay,
    kind: EGLenum,
    list: *const EGLAttrib,
) -> EGLSync {
    // SAFETY: the program vouches for the list.
    unsafe { create_fence(dpy, kind, attributes(list), EGL_BAD_PARAMETER) }
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroySync(dpy: EGLDisplay, sync: EGLSync) -> EGLBoolean {
    attempt(|| {
        require(initialized(dpy)?.objects()?.fences.remove(&(sync as usize)), EGL_BAD_PARAMETER)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglClientWaitSync(
    dpy: EGLDisplay,
    sync: EGLSync,
    _flags: EGLint,
    _timeout: EGLTime,
) -> EGLint {
    serve(|| find_fence(dpy, sync).map(|()| EGL_CONDITION_SATISFIED))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitSync(dpy: EGLDisplay, sync: EGLSync, flags: EGLint) -> EGLBoolean {
    attempt(|| {
        find_fence(dpy, sync)?;
        require(current().is_some(), EGL_BAD_MATCH)?;
        require(flags == 0, EGL_BAD_PARAMETER)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetSyncAttrib(
    dpy: EGLDisplay,
    sync: EGLSync,
    name: EGLint,
    value: *mut EGLAttrib,
) -> EGLBoolean {
    // SAFETY: the program vouches for the pointers.
    unsafe { attempt(|| answer(value, fence_attribute(dpy, sync, name)? as EGLAttrib)) }
}
