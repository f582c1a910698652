//! Joysticks, Vulkan, gamma ramps and the wishes that a desktop may ignore. Each call answers as
//! GLFW specifies for a machine without them.

use super::*;

/// Each row is a function that does nothing, and any constant that it returns.
macro_rules! absent {
    ($($name:ident($($argument:ty),*) $(-> $result:ty = $value:expr)?;)*) => {$(
        #[unsafe(no_mangle)]
        pub extern "C" fn $name($(_: $argument),*) $(-> $result)? {
            $($value)?
        }
    )*};
}

absent! {
    ferrogl_glfwJoystickPresent(c_int) -> c_int = 0;
    ferrogl_glfwJoystickIsGamepad(c_int) -> c_int = 0;
    ferrogl_glfwGetJoystickName(c_int) -> usize = 0;
    ferrogl_glfwGetJoystickGUID(c_int) -> usize = 0;
    ferrogl_glfwGetGamepadName(c_int) -> usize = 0;
    ferrogl_glfwGetGamepadState(c_int, usize) -> c_int = 0;
    ferrogl_glfwSetJoystickUserPointer(c_int, usize);
    ferrogl_glfwGetJoystickUserPointer(c_int) -> usize = 0;
    ferrogl_glfwUpdateGamepadMappings(*const c_char) -> c_int = 1;
    ferrogl_glfwSetJoystickCallback(usize) -> usize = 0;
    ferrogl_glfwSetMonitorCallback(usize) -> usize = 0;
    ferrogl_glfwSetGamma(Handle, f32);
    ferrogl_glfwSetGammaRamp(Handle, usize);
    ferrogl_glfwGetGammaRamp(Handle) -> usize = 0;
    ferrogl_glfwRawMouseMotionSupported() -> c_int = 0;
    ferrogl_glfwVulkanSupported() -> c_int = 0;
    ferrogl_glfwSetWindowIcon(Handle, c_int, usize);
    ferrogl_glfwSetWindowAspectRatio(Handle, c_int, c_int);
    ferrogl_glfwSetWindowOpacity(Handle, f32);
    ferrogl_glfwGetWindowOpacity(Handle) -> f32 = 1.0;
    ferrogl_glfwRequestWindowAttention(Handle);
}

/// Each row is a function that returns a list and its length, which are null and 0.
macro_rules! empty_lists {
    ($($name:ident($($argument:ty)?);)*) => {$(
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $name($(_: $argument,)? count: *mut c_int) -> usize {
            // SAFETY: the program vouches for the pointer.
            unsafe { store(count, 0) };
            0
        }
    )*};
}

empty_lists! {
    ferrogl_glfwGetJoystickAxes(c_int);
    ferrogl_glfwGetJoystickButtons(c_int);
    ferrogl_glfwGetJoystickHats(c_int);
    ferrogl_glfwGetRequiredInstanceExtensions();
}
