//! NURBS curves and surfaces (chapter 7 of GLU's specification).
//!
//! [`Nurbs`] gathers maps and trimming loops into a [`Figure`]. That is cut at its knots into Bézier
//! patches, and each patch is sampled into a [`Piece`]: primitives whose vertices are parameters.
//! GL's evaluators draw a piece, or it is evaluated here for the program's callbacks.
//!
//! The specification bounds the error of sampling, but the default bound is loose enough to show. So
//! the steps and the meshes follow those of Mesa's GLU, and a program looks as its author saw it.

mod bezier;
mod figure;
mod grid;
mod piece;
mod properties;
mod sampling;
mod spline;
mod trim;
mod trimmed;

pub(crate) use figure::Figure;
pub(crate) use piece::Piece;
pub(crate) use properties::{Mode, Properties};
pub(crate) use spline::{Knots, Spline, Target};
pub(crate) use trim::TrimCurve;

use super::{Error, Result};

/// What a call leaves to be done, once the object is no longer borrowed.
pub(crate) enum Event {
    Error(Error),
    Draw(Box<Figure>),
}

/// A curve or surface between its begin and its end.
struct Draft {
    figure: Figure,
    /// Whether an error has spoiled it.
    spoiled: bool,
}

impl Draft {
    fn new(is_curve: bool) -> Self {
        Self { figure: Figure::new(is_curve), spoiled: false }
    }
}

/// Gathers curves and surfaces, call by call. It makes up for a missing call, and notes the error.
#[derive(Default)]
pub(crate) struct Nurbs {
    pub properties: Properties,
    pub events: Vec<Event>,
    curve: Option<Draft>,
    surface: Option<Draft>,
    trim: Option<Vec<TrimCurve>>,
}

impl Nurbs {
    /// Inside a trimming loop, this and [`Self::end_curve`] only bracket a curve.
    pub fn begin_curve(&mut self) {
        if self.curve.is_some() {
            self.fail(Error::MissingEndCurve);
            self.end_curve();
        }
        if self.trim.is_none() {
            self.curve = Some(Draft::new(true));
        }
    }

    pub fn end_curve(&mut self) {
        match self.curve.take() {
            Some(draft) => self.finish(draft),
            None if self.trim.is_some() => {}
            None => self.fail(Error::MissingBeginCurve),
        }
    }

    /// A map of a curve or, inside a trimming loop, a part of that. Alone, it is a whole curve.
    pub fn curve(&mut self, spline: Result<Spline>) {
        if self.trim.is_some() {
            return self.trim_curve(spline.and_then(TrimCurve::spline));
        }
        let alone = self.curve.is_none();
        let draft = self.curve.take().unwrap_or_else(|| Draft::new(true));
        self.curve = self.add(draft, spline, alone);
    }

    pub fn begin_surface(&mut self) {
        if self.surface.is_some() {
            self.fail(Error::MissingEndSurface);
            self.end_surface();
        }
        self.surface = Some(Draft::new(false));
    }

    pub fn end_surface(&mut self) {
        if self.trim.is_some() {
            self.fail(Error::EndSurfaceInTrim);
            self.end_trim();
        }
        match self.surface.take() {
            Some(draft) => self.finish(draft),
            None => self.fail(Error::MissingBeginSurface),
        }
    }

    /// A map of a surface. Alone, it is a whole surface.
    pub fn surface(&mut self, spline: Result<Spline>) {
        let alone = self.surface.is_none();
        let draft = self.surface.take().unwrap_or_else(|| Draft::new(false));
        self.surface = self.add(draft, spline, alone);
    }

    pub fn begin_trim(&mut self) {
        if self.surface.is_none() {
            self.fail(Error::TrimOutsideSurface);
            self.begin_surface();
        }
        if self.trim.is_some() {
            self.fail(Error::MissingEndTrim);
            self.end_trim();
        }
        self.trim = Some(Vec::new());
    }

    pub fn end_trim(&mut self) {
        match (self.trim.take(), &mut self.surface) {
            (Some(curves), _) if curves.is_empty() => self.spoil_surface(Error::InvalidTrim),
            (Some(curves), Some(draft)) => draft.figure.trims.push(curves),
            _ => self.fail(Error::MissingBeginTrim),
        }
    }

    pub fn trim_curve(&mut self, curve: Result<TrimCurve>) {
        match (curve, &mut self.trim) {
            (Err(error), _) => self.spoil_surface(error),
            (Ok(curve), Some(curves)) => curves.push(curve),
            (Ok(_), None) => self.fail(Error::PiecewiseOutsideTrim),
        }
    }

    pub fn fail(&mut self, error: Error) {
        self.events.push(Event::Error(error));
    }

    fn spoil_surface(&mut self, error: Error) {
        if let Some(draft) = &mut self.surface {
            draft.spoiled = true;
        }
        self.fail(error);
    }

    /// Returns the draft, unless the map was `alone` and so has finished it.
    fn add(&mut self, mut draft: Draft, spline: Result<Spline>, alone: bool) -> Option<Draft> {
        if let Err(error) = spline.and_then(|spline| draft.figure.add(spline)) {
            draft.spoiled = true;
            self.fail(error);
        }
        if !alone {
            return Some(draft);
        }
        self.finish(draft);
        None
    }

    fn finish(&mut self, Draft { mut figure, spoiled }: Draft) {
        figure.properties = self.properties;
        self.events.extend((!spoiled).then(|| Event::Draw(Box::new(figure))));
    }
}
