//! Lane types and run-time dispatch.

mod level;

pub(crate) use level::SimdLevel;
