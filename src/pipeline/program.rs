//! A linked GLSL program in the form that draws run.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::config::Config;
use crate::glsl::{self, LinkedStage, Stage};

pub(crate) struct Stages {
    pub linked: Arc<glsl::Program>,
}

impl Stages {
    pub fn new(linked: Arc<glsl::Program>, _: &Config) -> Self {
        Self { linked }
    }
}
