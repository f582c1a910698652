//! Menus.

use std::ffi::{c_char, c_int, c_void};

use super::fonts::bitmap_font;
use super::handlers::{Kind, Owner, handler};
use super::toolkit::{attempt, create_menu, session, toolkit, with_window};
use crate::ffi::text::string;
use crate::session::{Item, Target};

/// Changes the items of the current menu.
fn edit(call: &str, change: impl FnOnce(&mut Vec<Item>) -> Option<()>) {
    let mistake = || format!("{call} is ignored, as there is no such menu or item");
    attempt(mistake, |glut| change(glut.session.menus.current_items()?));
}

/// Sets the item of this number, from 1, or else adds one.
///
/// # Safety
///
/// `label` must be null or a C string.
unsafe fn set_item(call: &str, number: Option<c_int>, label: *const c_char, target: Target) {
    // SAFETY: the caller vouches for the label.
    let item = Item { label: unsafe { string(label) }, target };
    edit(call, |items| {
        match number {
            Some(number) => *items.get_mut((number as usize).checked_sub(1)?)? = item,
            None => items.push(item),
        }
        Some(())
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutCreateMenu(callback: Option<unsafe extern "C" fn(c_int)>) -> c_int {
    create_menu(handler(callback))
}

#[unsafe(no_mangle)]
pub extern "C" fn __glutCreateMenuWithExit(
    callback: Option<unsafe extern "C" fn(c_int)>,
    _exit: Option<unsafe extern "C" fn(c_int)>,
) -> c_int {
    glutCreateMenu(callback)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutDestroyMenu(menu: c_int) {
    let farewell = toolkit(|_, handlers| handlers.take(Owner::Menu(menu), Kind::MenuDestroy));
    if let Some(farewell) = farewell {
        let before = session(|session| std::mem::replace(&mut session.menus.current, menu));
        farewell(&[]);
        session(|session| session.menus.current = before);
    }
    toolkit(|glut, handlers| {
        glut.session.destroy_menu(menu);
        handlers.forget(Owner::Menu(menu));
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetMenu() -> c_int {
    session(|session| session.menus.current)
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetMenu(menu: c_int) {
    attempt(
        || format!("glutSetMenu: there is no menu {menu}"),
        |glut| {
            glut.session.menus.all.contains_key(&menu).then(|| glut.session.menus.current = menu)
        },
    );
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutAddMenuEntry(label: *const c_char, value: c_int) {
    // SAFETY: the program vouches for the label.
    unsafe { set_item("glutAddMenuEntry", None, label, Target::Value(value)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutAddSubMenu(label: *const c_char, menu: c_int) {
    // SAFETY: the program vouches for the label.
    unsafe { set_item("glutAddSubMenu", None, label, Target::Submenu(menu)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutChangeToMenuEntry(item: c_int, label: *const c_char, value: c_int) {
    // SAFETY: the program vouches for the label.
    unsafe { set_item("glutChangeToMenuEntry", Some(item), label, Target::Value(value)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutChangeToSubMenu(item: c_int, label: *const c_char, menu: c_int) {
    // SAFETY: the program vouches for the label.
    unsafe { set_item("glutChangeToSubMenu", Some(item), label, Target::Submenu(menu)) }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutRemoveMenuItem(item: c_int) {
    edit("glutRemoveMenuItem", |items| {
        let index = (item as usize).checked_sub(1).filter(|&index| index < items.len())?;
        items.remove(index);
        Some(())
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutAttachMenu(button: c_int) {
    with_window("glutAttachMenu", |glut, id| {
        let menu = glut.session.menus.current;
        glut.session.window(id)?.menus.insert(button.try_into().ok()?, menu)
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutDetachMenu(button: c_int) {
    with_window("glutDetachMenu", |glut, id| {
        glut.session.window(id)?.menus.remove(&button.try_into().ok()?)
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetMenuFont(menu: c_int, font: *mut c_void) {
    let Some(font) = bitmap_font(font) else { return };
    attempt(
        || format!("glutSetMenuFont: there is no menu {menu}"),
        |glut| glut.session.menus.all.get_mut(&menu).map(|menu| menu.font = Box::new(font)),
    );
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetMenuData(data: *mut c_void) {
    toolkit(|glut, handlers| {
        handlers.data.insert(Owner::Menu(glut.session.menus.current), data as usize)
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetMenuData() -> *mut c_void {
    let data = toolkit(|glut, handlers| {
        handlers.data.get(&Owner::Menu(glut.session.menus.current)).copied()
    });
    data.unwrap_or(0) as *mut c_void
}
