//! Query objects (§2.14, §4.1.7, §5.1) and conditional rendering (§2.15).

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, LazyLock};

use super::names::{Names, Object};
use super::{Context, Dirty, Error, Result, Value};
use crate::gl::constants::*;
use crate::gl::{accept, gl_enum, require};
use crate::os::Instant;

gl_enum! {
    pub(super) enum QueryTarget {
        SamplesPassed = GL_SAMPLES_PASSED,
        AnySamplesPassed = GL_ANY_SAMPLES_PASSED,
        PrimitivesGenerated = GL_PRIMITIVES_GENERATED,
        PrimitivesWritten = GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN,
        TimeElapsed = GL_TIME_ELAPSED,
        Timestamp = GL_TIMESTAMP,
    }
}
use QueryTarget::*;

impl QueryTarget {
    fn counts_samples(self) -> bool {
        matches!(self, SamplesPassed | AnySamplesPassed)
    }

    /// Whether a query of each cannot be active at once.
    fn excludes(self, other: Self) -> bool {
        self == other || self.counts_samples() && other.counts_samples()
    }
}

/// Queued draws add to it.
type Counter = Arc<AtomicU64>;

#[derive(Clone)]
pub(super) struct Query {
    target: QueryTarget,
    counter: Counter,
}

/// A query that has begun and not ended.
struct ActiveQuery {
    object: Object<Option<Query>>,
    query: Query,
}

#[derive(Default)]
pub(super) struct Queries {
    /// An object has no state until it is first used.
    pub names: Names<Option<Query>>,
    active: Vec<ActiveQuery>,
    /// During conditional rendering, whether anything is drawn.
    condition: Option<bool>,
}

impl Queries {
    /// What the samples that pass the depth test are added to.
    pub fn counter(&self) -> Option<Counter> {
        let mut queries = self.active.iter().map(|active| &active.query);
        queries.find(|query| query.target.counts_samples()).map(|query| query.counter.clone())
    }

    fn active(&self, target: QueryTarget) -> Option<&ActiveQuery> {
        self.active.iter().find(|active| active.query.target == target)
    }

    pub fn add(&self, target: QueryTarget, count: u64) {
        if let Some(active) = self.active(target) {
            active.query.counter.fetch_add(count, Relaxed);
        }
    }

    fn is_active(&self, object: &Object<Option<Query>>) -> bool {
        self.active.iter().any(|active| active.object == *object)
    }
}

/// The time of the timer queries, in nanoseconds since it was first asked for. It is never 0.
pub(super) fn timestamp() -> u64 {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed().as_nanos() as u64 + 1
}

const STILL_ACTIVE: &str = "the query must have ended";

impl Context {
    pub fn gen_queries(&mut self, names: &mut [u32]) -> Result {
        self.outside_primitive()?;
        self.queries.names.generate(names);
        names.iter().for_each(|&name| drop(self.queries.names.bind(name, || None)));
        Ok(())
    }

    pub fn is_query(&self, name: u32) -> Result<bool> {
        self.outside_primitive()?;
        Ok(self.queries.names.get(name).is_some_and(|object| object.lock().is_some()))
    }

    /// Deleting an active query ends it.
    pub fn delete_queries(&mut self, names: &[u32]) -> Result {
        self.outside_primitive()?;
        let deleted = self.queries.names.remove(names);
        if deleted.iter().any(|object| self.queries.is_active(object)) {
            self.queries.active.retain(|active| !deleted.contains(&active.object));
            self.dirty |= Dirty::STATE;
        }
        Ok(())
    }

    fn query_target(&self, target: u32) -> Result<QueryTarget> {
        accept(target == GL_SAMPLES_PASSED || self.is_programmable(), target)?;
        target.try_into()
    }

    /// The time at which all that has been asked for is drawn.
    fn time_when_drawn(&mut self) -> u64 {
        self.renderer.flush();
        timestamp()
    }

    /// Gives a query a new counter, since queued draws may still add to its old one.
    fn restart_query(&mut self, target: QueryTarget, name: u32) -> Result<ActiveQuery> {
        self.check_generated(&self.queries.names, name)?;
        let object = self.queries.names.bind(name, || None);
        let object = object.ok_or(Error::InvalidOperation("0 names no query"))?;
        require(!self.queries.is_active(&object), STILL_ACTIVE)?;
        let fits = object.lock().as_ref().is_none_or(|query| query.target == target);
        require(fits, "a query must keep the target that it first had")?;
        let start =
            if matches!(target, TimeElapsed | Timestamp) { self.time_when_drawn() } else { 0 };
        let query = Query { target, counter: Arc::new(start.into()) };
        *object.lock() = Some(query.clone());
        Ok(ActiveQuery { object, query })
    }

    pub fn begin_query(&mut self, target: u32, name: u32) -> Result {
        let target = self.query_target(target)?;
        accept(target != Timestamp, GL_TIMESTAMP)?;
        self.command(Dirty::STATE, move |gl| {
            let is_free = !gl.queries.active.iter().any(|it| it.query.target.excludes(target));
            require(is_free, "one query must end before the next begins")?;
            let active = gl.restart_query(target, name)?;
            gl.queries.active.push(active);
            Ok(())
        })
    }

    pub fn end_query(&mut self, target: u32) -> Result {
        let target = self.query_target(target)?;
        accept(target != Timestamp, GL_TIMESTAMP)?;
        self.command(Dirty::STATE, move |gl| {
            let place = gl.queries.active.iter().position(|active| active.query.target == target);
            let place = place.ok_or(Error::InvalidOperation("a query must be active"))?;
            let counter = gl.queries.active.remove(place).query.counter;
            if target == TimeElapsed {
                counter.store(gl.time_when_drawn() - counter.load(Relaxed), Relaxed);
            }
            Ok(())
        })
    }

    pub fn query_counter(&mut self, name: u32, target: u32) -> Result {
        accept(target == GL_TIMESTAMP, target)?;
        self.command(Dirty::empty(), move |gl| gl.restart_query(Timestamp, name).map(drop))
    }

    /// Whether a draw must say how many primitives it has generated.
    pub(super) fn counts_primitives(&self) -> bool {
        self.queries.active(PrimitivesGenerated).is_some()
    }

    pub fn get_query(&self, target: u32, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        let target = self.query_target(target)?;
        Ok(Value::of(match name {
            GL_CURRENT_QUERY => self.queries.active(target).map_or(0, |it| it.object.name()),
            GL_QUERY_COUNTER_BITS if target == AnySamplesPassed => 1,
            GL_QUERY_COUNTER_BITS => u64::BITS,
            _ => return Err(Error::InvalidEnum(name)),
        }))
    }

    /// `None` unless the query has ever begun.
    fn ended_query(&self, name: u32) -> Result<Option<Query>> {
        let Some(object) = self.queries.names.get(name) else { return Ok(None) };
        require(!self.queries.is_active(&object), STILL_ACTIVE)?;
        Ok(object.lock().clone())
    }

    fn query_result(&mut self, query: &Query) -> u64 {
        // A counter that no queued draw holds is final. The object and the caller have it too.
        if Arc::strong_count(&query.counter) > 2 {
            self.renderer.flush();
        }
        let count = query.counter.load(Relaxed);
        if query.target == AnySamplesPassed { count.min(1) } else { count }
    }

    pub fn get_query_object(&mut self, query: u32, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        let query = self.ended_query(query)?;
        let query = query.ok_or(Error::InvalidOperation("the query must have begun and ended"))?;
        match name {
            GL_QUERY_RESULT_AVAILABLE => Ok(Value::of(true)),
            GL_QUERY_RESULT => Ok(Value::of(self.query_result(&query) as f64)),
            _ => Err(Error::InvalidEnum(name)),
        }
    }

    /// It waits for the query in every mode, so that a picture never depends on timing.
    pub fn begin_conditional_render(&mut self, name: u32, mode: u32) -> Result {
        self.command(Dirty::STATE, move |gl| {
            require(gl.queries.condition.is_none(), "conditional rendering has begun already")?;
            gl.queries.names.get(name).ok_or(Error::InvalidValue("no query has that name"))?;
            accept((GL_QUERY_WAIT..=GL_QUERY_BY_REGION_NO_WAIT).contains(&mode), mode)?;
            let query = gl.ended_query(name)?.filter(|query| query.target.counts_samples());
            let query =
                query.ok_or(Error::InvalidOperation("the query must have counted samples"))?;
            gl.queries.condition = Some(gl.query_result(&query) > 0);
            Ok(())
        })
    }

    pub fn end_conditional_render(&mut self) -> Result {
        self.command(Dirty::STATE, |gl| {
            require(gl.queries.condition.take().is_some(), "conditional rendering must have begun")
        })
    }

    /// False while conditional rendering discards draws, clears and blits.
    #[inline]
    pub(super) fn condition_holds(&self) -> bool {
        self.queries.condition != Some(false)
    }
}
