//! Redirects a program's calls to the C library, by rewriting its table of imported functions.
//!
//! Exporting `time` and the like from this library would reach every program that loads it, and
//! the library's own calls too, and would depend on the order of linking. This reaches only the
//! objects that are chosen, and can be undone.

#![allow(unsafe_code, reason = "the tables of the dynamic loader")]

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ops::Range;

use libc::{Elf64_Phdr, Elf64_Sym, PT_DYNAMIC, PT_GNU_RELRO, PT_LOAD, dl_phdr_info};

const DT_PLTRELSZ: usize = 2;
const DT_STRTAB: usize = 5;
const DT_SYMTAB: usize = 6;
const DT_RELA: usize = 7;
const DT_RELASZ: usize = 8;
const DT_JMPREL: usize = 23;

/// The kinds of relocation that fill a word with a function's address: `GLOB_DAT` and `JUMP_SLOT`.
const ADDRESS_KINDS: &[u32] = if cfg!(target_arch = "x86_64") {
    &[6, 7]
} else if cfg!(target_arch = "aarch64") {
    &[1025, 1026]
} else {
    &[]
};

#[repr(C)]
struct Relocation {
    offset: usize,
    info: u64,
    addend: i64,
}

/// The word through which an object calls a function of another.
pub(crate) struct Import {
    pub name: &'static CStr,
    address: usize,
    /// Whether the loader has made its page read-only.
    sealed: bool,
}

/// The executable or a shared library.
pub(crate) struct Object {
    pub path: String,
    /// Whether it holds this library's code.
    pub is_ours: bool,
    pub imports: Vec<Import>,
}

fn page_of(address: usize) -> Range<usize> {
    // SAFETY: it only reads a setting.
    let size = unsafe { libc::sysconf(libc::_SC_PAGESIZE) } as usize;
    address / size * size..(address / size + 1) * size
}

impl Import {
    /// Sends the calls to `function`, and returns where they went before.
    ///
    /// # Safety
    ///
    /// `function` must have the import's signature, and the object must still be loaded.
    pub unsafe fn redirect(&self, function: usize) -> Option<usize> {
        let page = page_of(self.address);
        // SAFETY: the word is aligned and in the object, and is written only once it is writable.
        unsafe {
            let protect = |access| libc::mprotect(page.start as *mut c_void, page.len(), access);
            if self.sealed && protect(libc::PROT_READ | libc::PROT_WRITE) != 0 {
                return None;
            }
            let previous = (self.address as *mut usize).replace(function);
            if self.sealed {
                protect(libc::PROT_READ);
            }
            Some(previous)
        }
    }
}

/// # Safety
///
/// `object` must come from the loader.
unsafe fn imports_of(object: &dl_phdr_info) -> Option<Vec<Import>> {
    let base = object.dlpi_addr as usize;
    // SAFETY: each table is read where, and as far as, the object's own headers say.
    unsafe {
        let headers: &[Elf64_Phdr] =
            std::slice::from_raw_parts(object.dlpi_phdr, object.dlpi_phnum.into());
        let segment = |kind| {
            let header = headers.iter().find(|header| header.p_type == kind)?;
            let start = base + header.p_vaddr as usize;
            Some(start..start + header.p_memsz as usize)
        };
        let sealed = segment(PT_GNU_RELRO).unwrap_or_default();
        let sealed = page_of(sealed.start).start..page_of(sealed.end).start;
        let dynamic = segment(PT_DYNAMIC)?;
        let entries =
            std::slice::from_raw_parts(dynamic.start as *const [usize; 2], dynamic.len() / 16);
        let value = |tag| entries.iter().find(|entry| entry[0] == tag).map(|entry| entry[1]);
        // The loader adds the base to these only where it can write them.
        let table = |tag| value(tag).map(|at| if at < base { base + at } else { at });
        let relocations = |(start, size)| {
            let count = value(size)? / size_of::<Relocation>();
            let start = table(start).filter(|_| count > 0)?;
            Some(std::slice::from_raw_parts(start as *const Relocation, count))
        };
        let (symbols, names) = (table(DT_SYMTAB)? as *const Elf64_Sym, table(DT_STRTAB)?);
        let import = |relocation: &Relocation| {
            let symbol = &*symbols.add((relocation.info >> 32) as usize);
            let address = base + relocation.offset;
            (symbol.st_shndx == 0).then(|| Import {
                name: CStr::from_ptr((names + symbol.st_name as usize) as *const c_char),
                address,
                sealed: sealed.contains(&address),
            })
        };
        let tables = [(DT_RELA, DT_RELASZ), (DT_JMPREL, DT_PLTRELSZ)];
        let all = tables.into_iter().filter_map(relocations).flatten();
        let addresses = all.filter(|relocation| ADDRESS_KINDS.contains(&(relocation.info as u32)));
        Some(addresses.filter_map(import).collect())
    }
}

/// Whether `address` lies in a segment of `object`.
///
/// # Safety
///
/// `object` must come from the loader.
unsafe fn holds(object: &dl_phdr_info, address: usize) -> bool {
    // SAFETY: the loader says how many headers there are.
    let headers = unsafe { std::slice::from_raw_parts(object.dlpi_phdr, object.dlpi_phnum.into()) };
    let offset = (address as u64).wrapping_sub(object.dlpi_addr);
    headers.iter().any(|it| it.p_type == PT_LOAD && offset.wrapping_sub(it.p_vaddr) < it.p_memsz)
}

/// The C library's own function of this name, whatever stands in for it elsewhere.
pub(crate) fn in_c_library(name: &CStr) -> Option<usize> {
    // Before glibc 2.34, the functions of threads had a library of their own.
    [c"libc.so.6", c"libpthread.so.0"].into_iter().find_map(|library| {
        // SAFETY: nothing is loaded, and the handle is checked for null.
        unsafe {
            let handle = libc::dlopen(library.as_ptr(), libc::RTLD_LAZY | libc::RTLD_NOLOAD);
            let found = (!handle.is_null()).then(|| libc::dlsym(handle, name.as_ptr()) as usize);
            found.filter(|&address| address != 0)
        }
    })
}

/// The loaded objects whose paths are `wanted`. The executable's is empty.
pub(crate) fn objects(wanted: fn(&str) -> bool) -> Vec<Object> {
    type Search = (fn(&str) -> bool, Vec<Object>);
    unsafe extern "C" fn visit(object: *mut dl_phdr_info, _: usize, search: *mut c_void) -> c_int {
        // SAFETY: the loader passes one of its objects, and the search from below.
        unsafe {
            let (wanted, found) = &mut *search.cast::<Search>();
            let path = CStr::from_ptr((*object).dlpi_name).to_string_lossy().into_owned();
            if wanted(&path) {
                let is_ours = holds(&*object, visit as *const () as usize);
                found.extend(imports_of(&*object).map(|imports| Object { path, is_ours, imports }));
            }
        }
        0
    }
    let mut search: Search = (wanted, Vec::new());
    // SAFETY: the search outlives the call.
    unsafe { libc::dl_iterate_phdr(Some(visit), (&raw mut search).cast()) };
    search.1
}
