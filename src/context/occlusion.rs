//! Occlusion queries (§4.1.7).

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::names::{Names, Object, name_of};
use super::{Context, Dirty, Error, Result, Value};
use crate::gl::constants::*;
use crate::gl::{accept, require};

type Counter = Arc<AtomicU64>;

#[derive(Default)]
pub(super) struct Queries {
    names: Names<Counter>,
    active: Option<Object<Counter>>,
}

impl Queries {
    pub fn counter(&self) -> Option<Counter> {
        self.active.as_ref().map(|query| query.lock().clone())
    }
}

impl Context {
    pub fn gen_queries(&mut self, names: &mut [u32]) -> Result {
        self.outside_primitive().map(|()| self.occlusion.names.generate(names))
    }

    pub fn is_query(&self, name: u32) -> Result<bool> {
        self.outside_primitive().map(|()| self.occlusion.names.get(name).is_some())
    }

    /// Deleting the active query ends it.
    pub fn delete_queries(&mut self, names: &[u32]) -> Result {
        self.outside_primitive()?;
        let deleted = self.occlusion.names.remove(names);
        if self.occlusion.active.take_if(|query| deleted.contains(query)).is_some() {
            self.dirty |= Dirty::STATE;
        }
        Ok(())
    }

    pub fn begin_query(&mut self, target: u32, name: u32) -> Result {
        accept(target == GL_SAMPLES_PASSED, target)?;
        self.command(Dirty::STATE, move |gl| {
            require(gl.occlusion.active.is_none(), "one query must end before the next begins")?;
            let query = gl.occlusion.names.bind(name, Counter::default);
            let query = query.ok_or(Error::InvalidOperation("0 names no query"))?;
            // Queued draws may still add to the old counter.
            *query.lock() = Counter::default();
            gl.occlusion.active = Some(query);
            Ok(())
        })
    }

    pub fn end_query(&mut self, target: u32) -> Result {
        accept(target == GL_SAMPLES_PASSED, target)?;
        self.command(Dirty::STATE, |gl| {
            require(gl.occlusion.active.take().is_some(), "a query must be active")
        })
    }

    pub fn get_query(&self, target: u32, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        accept(target == GL_SAMPLES_PASSED, target)?;
        match name {
            GL_CURRENT_QUERY => Ok(Value::of(name_of(&self.occlusion.active))),
            GL_QUERY_COUNTER_BITS => Ok(Value::of(u64::BITS)),
            _ => Err(Error::InvalidEnum(name)),
        }
    }

    pub fn get_query_object(&mut self, query: u32, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        let Queries { names, active } = &self.occlusion;
        let query = names.get(query).filter(|query| active.as_ref() != Some(query));
        let query = query.ok_or(Error::InvalidOperation("the query must have begun and ended"))?;
        match name {
            GL_QUERY_RESULT_AVAILABLE => Ok(Value::of(true)),
            GL_QUERY_RESULT => {
                self.renderer.flush();
                Ok(Value::of(query.lock().load(Ordering::Relaxed) as f64))
            }
            _ => Err(Error::InvalidEnum(name)),
        }
    }
}
