//! GLU's NURBS.

use glam::{DMat4, DVec4, Mat4};

use super::{_GLUfuncptr, Callback, Callbacks, Data, Objects, call, call_either};
use crate::ffi::current::{guard, with, with_optional};
use crate::ffi::types::*;
use crate::toolkits::glu::constants::*;
use crate::toolkits::glu::nurbs::{Event, Knots, Mode, Nurbs, Piece, Spline, Target, TrimCurve};
use crate::toolkits::glu::{Error, Result, WindowTransform};

pub struct GLUnurbs;

#[derive(Default)]
struct Object {
    nurbs: Nurbs,
    client: Client,
}

/// The way back to the program.
#[derive(Clone, Copy, Default)]
struct Client {
    callbacks: Callbacks,
    on_error: _GLUfuncptr,
    data: Data,
}

static RENDERERS: Objects<Object> = Objects::new("gluNewNurbsRenderer");

impl Client {
    fn handle(self, event: Event) {
        let error = match event {
            Event::Error(error) => Some(error),
            Event::Draw(figure) if figure.properties.mode == Mode::Renderer => {
                with(|gl| figure.draw(gl).map(Result::err))
            }
            Event::Draw(figure) => guard(|| figure.pieces(|piece| self.deliver(piece)).err()),
        };
        error.inspect(|&error| call!(self.on_error, error as GLenum => GLenum));
    }

    fn deliver(self, piece: &Piece) {
        let [begin, position, normal, color, tex_coord, end] = self.callbacks.0;
        let give = |callback: Callback, value: Option<DVec4>| {
            if let Some(mut numbers) = value.map(|value| value.as_vec4().to_array()) {
                call_either!(callback, self.data, numbers.as_mut_ptr() => *mut GLfloat)
            }
        };
        for (primitive, vertices) in piece.primitives() {
            call_either!(begin, self.data, primitive as GLenum => GLenum);
            for vertex in vertices {
                give(tex_coord, vertex.tex_coord);
                give(color, vertex.color);
                give(normal, vertex.normal.map(|normal| normal.extend(0.0)));
                give(position, Some(vertex.position.extend(1.0)));
            }
            call_either!(end, self.data);
        }
    }
}

/// Runs `body`, and then whatever that has left to be done.
fn update<T>(nurb: *mut GLUnurbs, body: impl FnOnce(&mut Object) -> Result<T>) -> Option<T> {
    let (result, client, events) = RENDERERS.with(nurb, |object| {
        let result = body(object).map_err(|error| object.nurbs.fail(error)).ok();
        (result, object.client, std::mem::take(&mut object.nurbs.events))
    })?;
    events.into_iter().for_each(|event| client.handle(event));
    result
}

/// A call that is part of a curve or surface. Any such may end one, which then needs the view.
fn step(nurb: *mut GLUnurbs, body: impl FnOnce(&mut Nurbs)) {
    let view = with_optional(|gl| WindowTransform::current(gl?));
    update(nurb, |Object { nurbs, .. }| {
        let properties = &mut nurbs.properties;
        properties.view = view.filter(|_| properties.auto_load).unwrap_or(properties.view);
        body(nurbs);
        Ok(())
    });
}

/// # Safety
///
/// As for [`input`].
unsafe fn floats<'a>(pointer: *mut GLfloat, count: usize) -> Result<&'a [f32]> {
    // SAFETY: the caller vouches for the length.
    unsafe { input(pointer, count) }.or(Err(Error::NullControlPoints))
}

/// # Safety
///
/// As for [`input`].
unsafe fn read_knots(order: GLint, knots: *mut GLfloat, count: GLint) -> Result<Knots> {
    // SAFETY: the caller vouches for the length.
    Knots::new(order, unsafe { floats(knots, count.max(0) as usize) }?)
}

#[unsafe(no_mangle)]
pub extern "C" fn gluNewNurbsRenderer() -> *mut GLUnurbs {
    RENDERERS.insert(Object::default())
}

#[unsafe(no_mangle)]
pub extern "C" fn gluDeleteNurbsRenderer(nurb: *mut GLUnurbs) {
    RENDERERS.remove(nurb);
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluNurbsCallback(
    nurb: *mut GLUnurbs,
    which: GLenum,
    callback: _GLUfuncptr,
) {
    update(nurb, |Object { client, .. }| {
        if which != GLU_NURBS_ERROR {
            return client.callbacks.set(GLU_NURBS_BEGIN, which, callback);
        }
        client.on_error = callback;
        Ok(())
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn gluNurbsCallbackData(nurb: *mut GLUnurbs, data: *mut GLvoid) {
    RENDERERS.with(nurb, |object| object.client.data = Data(data));
}

#[unsafe(no_mangle)]
pub extern "C" fn gluNurbsCallbackDataEXT(nurb: *mut GLUnurbs, data: *mut GLvoid) {
    gluNurbsCallbackData(nurb, data)
}

#[unsafe(no_mangle)]
pub extern "C" fn gluNurbsProperty(nurb: *mut GLUnurbs, property: GLenum, value: GLfloat) {
    update(nurb, |object| object.nurbs.properties.set(property, value));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluGetNurbsProperty(
    nurb: *mut GLUnurbs,
    property: GLenum,
    value: *mut GLfloat,
) {
    let answer = update(nurb, |object| object.nurbs.properties.get(property));
    // SAFETY: the program vouches for the pointer.
    if let Some((value, answer)) = unsafe { value.as_mut() }.zip(answer) {
        *value = answer;
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluLoadSamplingMatrices(
    nurb: *mut GLUnurbs,
    model: *const GLfloat,
    projection: *const GLfloat,
    view: *const GLint,
) {
    // SAFETY: the program vouches for the matrices and the viewport.
    let read = || unsafe {
        let matrix = |numbers| -> Option<DMat4> {
            Some(Mat4::from_cols_slice(input(numbers, 16).ok()?).as_dmat4())
        };
        let viewport = *view.cast::<[GLint; 4]>().as_ref()?;
        Some(WindowTransform { to_clip: matrix(projection)? * matrix(model)?, viewport })
    };
    update(nurb, |object| {
        read().map(|view| object.nurbs.properties.view = view).ok_or(Error::InvalidValue)
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn gluBeginCurve(nurb: *mut GLUnurbs) {
    step(nurb, Nurbs::begin_curve)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluNurbsCurve(
    nurb: *mut GLUnurbs,
    knot_count: GLint,
    knots: *mut GLfloat,
    stride: GLint,
    control: *mut GLfloat,
    order: GLint,
    kind: GLenum,
) {
    // SAFETY: the program vouches for the knots, and for the control points that they call for.
    let read = || unsafe {
        let (target, knots) = (Target::of_curve(kind)?, read_knots(order, knots, knot_count)?);
        Spline::new(target, [knots, Knots::constant()], [stride, 0], |count| floats(control, count))
    };
    step(nurb, |nurbs| nurbs.curve(read()))
}

#[unsafe(no_mangle)]
pub extern "C" fn gluEndCurve(nurb: *mut GLUnurbs) {
    step(nurb, Nurbs::end_curve)
}

#[unsafe(no_mangle)]
pub extern "C" fn gluBeginSurface(nurb: *mut GLUnurbs) {
    step(nurb, Nurbs::begin_surface)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluNurbsSurface(
    nurb: *mut GLUnurbs,
    s_knot_count: GLint,
    s_knots: *mut GLfloat,
    t_knot_count: GLint,
    t_knots: *mut GLfloat,
    s_stride: GLint,
    t_stride: GLint,
    control: *mut GLfloat,
    s_order: GLint,
    t_order: GLint,
    kind: GLenum,
) {
    // SAFETY: the program vouches for the knots, and for the control points that they call for.
    let read = || unsafe {
        let target = Target::of_surface(kind)?;
        let knots = [
            read_knots(s_order, s_knots, s_knot_count)?,
            read_knots(t_order, t_knots, t_knot_count)?,
        ];
        Spline::new(target, knots, [s_stride, t_stride], |count| floats(control, count))
    };
    step(nurb, |nurbs| nurbs.surface(read()))
}

#[unsafe(no_mangle)]
pub extern "C" fn gluEndSurface(nurb: *mut GLUnurbs) {
    step(nurb, Nurbs::end_surface)
}

#[unsafe(no_mangle)]
pub extern "C" fn gluBeginTrim(nurb: *mut GLUnurbs) {
    step(nurb, Nurbs::begin_trim)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluPwlCurve(
    nurb: *mut GLUnurbs,
    count: GLint,
    data: *mut GLfloat,
    stride: GLint,
    kind: GLenum,
) {
    // SAFETY: the program vouches for the points.
    let read = || unsafe {
        TrimCurve::polyline(Target::of_curve(kind)?, count, stride, |count| floats(data, count))
    };
    step(nurb, |nurbs| nurbs.trim_curve(read()))
}

#[unsafe(no_mangle)]
pub extern "C" fn gluEndTrim(nurb: *mut GLUnurbs) {
    step(nurb, Nurbs::end_trim)
}
