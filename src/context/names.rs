//! The names of objects: textures, buffers, framebuffers and the like.

use std::collections::BTreeMap;
use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard};

/// An object, which lives on while anything is bound to it.
pub(super) struct Object<T>(Arc<(u32, Mutex<T>)>);

impl<T> Object<T> {
    pub fn new(name: u32, state: T) -> Self {
        Self(Arc::new((name, Mutex::new(state))))
    }

    pub fn name(&self) -> u32 {
        self.0.0
    }

    pub fn lock(&self) -> MutexGuard<'_, T> {
        self.0.1.lock()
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
        let mut next = objects.last_key_value().map_or(0, |(&name, _)| name);
        for name in names {
            while next == 0 || objects.contains_key(&next) {
                next = next.wrapping_add(1);
            }
            objects.insert(next, None);
            *name = next;
        }
    }

    /// Whether another context has these names too.
    pub fn is_shared(&self) -> bool {
        Arc::strong_count(&self.0) > 1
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
