//! What `glGetString` says of the implementation (§6.1.5).

use super::{Context, Error, Result};
use crate::gl::constants::*;
use crate::gl::{EXTENSIONS, accept};

impl Context {
    /// The names of the extensions that this version and profile have.
    pub fn extensions(&self) -> impl Iterator<Item = &'static str> {
        EXTENSIONS.lines().filter_map(|line| {
            let mut words = line.split(' ');
            let name = words.next();
            let has = |word| if word == "later" { self.is_programmable() } else { !self.is_core() };
            name.filter(|_| words.all(has))
        })
    }

    pub fn get_string(&self, name: u32) -> Result<String> {
        self.outside_primitive()?;
        let [major, minor] = self.version();
        Ok(match name {
            GL_VENDOR | GL_RENDERER => "ferrogl".into(),
            GL_VERSION => {
                let profile = match (self.is_programmable(), self.is_core()) {
                    (false, _) => "",
                    (true, false) => " (Compatibility Profile)",
                    (true, true) => " (Core Profile)",
                };
                format!("{major}.{minor}{profile} ferrogl {}", env!("CARGO_PKG_VERSION"))
            }
            GL_SHADING_LANGUAGE_VERSION if self.is_programmable() => format!("{major}.{minor}0"),
            GL_EXTENSIONS if !self.is_core() => {
                self.extensions().flat_map(|name| [name, " "]).collect()
            }
            _ => return Err(Error::InvalidEnum(name)),
        })
    }

    pub fn get_string_indexed(&self, name: u32, index: u32) -> Result<&'static str> {
        self.outside_primitive()?;
        accept(name == GL_EXTENSIONS, name)?;
        let extension = self.extensions().nth(index as usize);
        extension.ok_or(Error::InvalidValue("the index must be below GL_NUM_EXTENSIONS"))
    }
}
