//! Window classes.

use super::*;
use crate::toolkits::win32::Class;

const FIRST_ATOM: usize = 0xC000;

/// The place of the class with this name or atom.
pub(super) fn find_class(win32: &Win32, name: &str) -> Option<usize> {
    let (name, mut classes) = (name.to_lowercase(), win32.classes.iter().zip(FIRST_ATOM..));
    classes.position(|(class, atom)| {
        class.as_ref().is_some_and(|it| it.name == name || atom.to_string() == name)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_register_class(
    name: *const c_char,
    procedure: usize,
) -> u16 {
    // SAFETY: the program vouches for the name.
    let name = unsafe { name_or_number(name) }.to_lowercase();
    let register = |win32: &mut Win32, _: &mut Session| {
        let atom = u16::try_from(FIRST_ATOM + win32.classes.len()).ok()?;
        find_class(win32, &name)
            .is_none()
            .then(|| win32.classes.push(Some(Class { name, procedure })))?;
        Some(atom)
    };
    win32(register).unwrap_or(0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_UnregisterClassA(
    name: *const c_char,
    _instance: Handle,
) -> Bool {
    // SAFETY: the program vouches for the name.
    let name = unsafe { name_or_number(name) };
    attempt(|win32, _| find_class(win32, &name).map(|place| win32.classes[place] = None))
}
