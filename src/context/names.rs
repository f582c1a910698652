//! The names of objects: textures, buffers, framebuffers and the like.

use std::collections::BTreeMap;
use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard};

/// An object, which lives on while anything is bound to it.
pub(super) struct Object<T>(Arc<Named<T>>);

struct Named<T> {
    name: u32,
    state: Mutex<T>,
    label: Mutex<Vec<u8>>,
}

impl<T> Object<T> {
    pub fn new(name: u32, state: T) -> Self {
        Self(Arc::new(Named { name, state: Mutex::new(state), label: Mutex::default() }))
    }

    pub fn name(&self) -> u32 {
        self.0.name
    }

    pub fn lock(&self) -> MutexGuard<'_, T> {
        self.0.state.lock()
    }

    /// The text of `glObjectLabel`.
    pub fn label(&self) -> MutexGuard<'_, Vec<u8>> {
        self.0.label.lock()
    }
}

impl<T> Clone for Object<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Object<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// What a query of a binding gives.
pub(super) fn name_of<T>(binding: &Option<Object<T>>) -> u32 {
    binding.as_ref().map_or(0, Object::name)
}

/// The name after the highest in use or, when there is none, the lowest that is free.
pub(super) fn unused_name<T>(objects: &BTreeMap<u32, T>) -> u32 {
    let next = objects.last_key_value().map_or(Some(1), |(last, _)| last.checked_add(1));
    next.or_else(|| (1..).find(|name| !objects.contains_key(name))).unwrap_or(0)
}

/// A name that has been generated but never bound has no object. Clones are the same names.
pub(super) struct Names<T>(Arc<Mutex<BTreeMap<u32, Option<Object<T>>>>>);

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self(Arc::default())
    }
}

impl<T> Clone for Names<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> Names<T> {
    pub fn generate(&self, names: &mut [u32]) {
        let mut objects = self.0.lock();
        for name in names {
            *name = unused_name(&objects);
            objects.insert(*name, None);
        }
    }

    /// Whether another context has these names too.
    pub fn is_shared(&self) -> bool {
        Arc::strong_count(&self.0) > 1
    }

    pub fn is_empty(&self) -> bool {
        self.0.lock().is_empty()
    }

    pub fn is_reserved(&self, name: u32) -> bool {
        self.0.lock().contains_key(&name)
    }

    pub fn get(&self, name: u32) -> Option<Object<T>> {
        self.0.lock().get(&name)?.clone()
    }

    /// Whether `object` still has its name, and so has not been deleted.
    pub fn has(&self, object: &Object<T>) -> bool {
        self.get(object.name()).as_ref() == Some(object)
    }

    /// The object of this name, made now if there is none. 0 names none.
    pub fn bind(&self, name: u32, create: impl FnOnce() -> T) -> Option<Object<T>> {
        let create = || Object::new(name, create());
        (name != 0)
            .then(|| self.0.lock().entry(name).or_default().get_or_insert_with(create).clone())
    }

    /// Frees the names, and returns the objects that had them.
    pub fn remove(&self, names: &[u32]) -> Vec<Object<T>> {
        let mut objects = self.0.lock();
        names.iter().filter_map(|name| objects.remove(name)?).collect()
    }
}
