//! GLU's polygon tessellator.

use glam::DVec3;

use super::{_GLUfuncptr, Callbacks, Data, Objects, call_either};
use crate::ffi::current::guard;
use crate::ffi::types::*;
use crate::gl::constants::*;
use crate::toolkits::glu::constants::*;
use crate::toolkits::glu::tessellator::{Polygon, Properties, Tessellation, Tessellator};
use crate::toolkits::glu::{Error, Result};

pub struct GLUtesselator;

#[derive(Default)]
struct Object {
    tessellator: Tessellator<Data>,
    client: Client,
}

/// The way back to the program.
#[derive(Clone, Copy, Default)]
struct Client {
    callbacks: Callbacks,
    polygon_data: Data,
}

static TESSELLATORS: Objects<Object> = Objects::new("gluNewTess");

impl Client {
    fn report(self, error: Error) {
        let [_, _, _, on_error, _, _] = self.callbacks.0;
        call_either!(on_error, self.polygon_data, error as GLenum => GLenum)
    }

    fn tessellate(self, polygon: &Polygon<Data>, properties: Properties) {
        let ([begin, vertex, end, _, edge_flag, combine], data) =
            (self.callbacks.0, self.polygon_data);
        // Some programs take the coordinates that they are shown as the data of the new vertex.
        let mut shown = Vec::new();
        let combine = |position: DVec3, mut sources: [Data; 4], weights: [f64; 4]| {
            let (mut weights, mut made) = (weights.map(|weight| weight as f32), Data::default());
            shown.push(Box::new(position));
            let position = &raw mut **shown.last_mut()?;
            call_either!(combine, data, position => *mut DVec3, &raw mut sources => *mut [Data; 4],
                &raw mut weights => *mut [f32; 4], &raw mut made => *mut Data);
            (!made.0.is_null()).then_some(made)
        };
        match polygon.tessellate(properties, combine) {
            Err(error) => self.report(error),
            Ok(Tessellation::Loops(loops)) => {
                for path in loops {
                    call_either!(begin, data, GL_LINE_LOOP => GLenum);
                    path.into_iter().for_each(|corner| call_either!(vertex, data, corner => Data));
                    call_either!(end, data);
                }
            }
            Ok(Tessellation::Triangles(triangles)) if triangles.is_empty() => {}
            Ok(Tessellation::Triangles(triangles)) => {
                let mut flag = None;
                call_either!(begin, data, GL_TRIANGLES => GLenum);
                for (corner, on_boundary) in triangles.into_iter().flatten() {
                    if flag.replace(on_boundary) != Some(on_boundary) {
                        call_either!(edge_flag, data, on_boundary.into() => GLboolean);
                    }
                    call_either!(vertex, data, corner => Data);
                }
                call_either!(end, data);
            }
        }
    }
}

/// Runs `body`, and then hands any errors to the program.
fn update<T>(tess: *mut GLUtesselator, body: impl FnOnce(&mut Object) -> Result<T>) -> Option<T> {
    let (client, result, errors) = TESSELLATORS.with(tess, |object| {
        (object.client, body(object), std::mem::take(&mut object.tessellator.errors))
    })?;
    errors.into_iter().for_each(|error| client.report(error));
    result.map_err(|error| client.report(error)).ok()
}

fn step(tess: *mut GLUtesselator, body: impl FnOnce(&mut Tessellator<Data>)) {
    update(tess, |object| {
        body(&mut object.tessellator);
        Ok(())
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn gluNewTess() -> *mut GLUtesselator {
    TESSELLATORS.insert(Object::default())
}

#[unsafe(no_mangle)]
pub extern "C" fn gluDeleteTess(tess: *mut GLUtesselator) {
    if let Some(Object { mut tessellator, client }) = TESSELLATORS.remove(tess) {
        tessellator.abandon();
        tessellator.errors.into_iter().for_each(|error| client.report(error));
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluTessCallback(
    tess: *mut GLUtesselator,
    which: GLenum,
    callback: _GLUfuncptr,
) {
    update(tess, |object| object.client.callbacks.set(GLU_TESS_BEGIN, which, callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn gluTessProperty(tess: *mut GLUtesselator, which: GLenum, value: GLdouble) {
    update(tess, |object| object.tessellator.properties.set(which, value));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluGetTessProperty(
    tess: *mut GLUtesselator,
    which: GLenum,
    value: *mut GLdouble,
) {
    let answer = update(tess, |object| object.tessellator.properties.get(which));
    // SAFETY: the program vouches for the pointer.
    if let Some(value) = unsafe { value.as_mut() } {
        *value = answer.unwrap_or(0.0);
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn gluTessNormal(tess: *mut GLUtesselator, x: GLdouble, y: GLdouble, z: GLdouble) {
    step(tess, |tessellator| tessellator.properties.normal = DVec3::new(x, y, z))
}

#[unsafe(no_mangle)]
pub extern "C" fn gluTessBeginPolygon(tess: *mut GLUtesselator, data: *mut GLvoid) {
    update(tess, |object| {
        object.tessellator.begin_polygon();
        object.client.polygon_data = Data(data);
        Ok(())
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn gluTessBeginContour(tess: *mut GLUtesselator) {
    step(tess, Tessellator::begin_contour)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluTessVertex(
    tess: *mut GLUtesselator,
    location: *mut GLdouble,
    data: *mut GLvoid,
) {
    // SAFETY: the program vouches for the three numbers.
    let location = unsafe { input(location, 3) }.map_err(|_| Error::InvalidValue);
    update(tess, |object| {
        location.map(|xyz| object.tessellator.vertex(DVec3::from_slice(xyz), Data(data)))
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn gluTessEndContour(tess: *mut GLUtesselator) {
    step(tess, Tessellator::end_contour)
}

#[unsafe(no_mangle)]
pub extern "C" fn gluTessEndPolygon(tess: *mut GLUtesselator) {
    let ended = update(tess, |Object { tessellator, client }| {
        let ended = (*client, tessellator.end_polygon(), tessellator.properties);
        client.polygon_data = Data::default();
        Ok(ended)
    });
    if let Some((client, polygon, properties)) = ended {
        guard(|| client.tessellate(&polygon, properties))
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn gluBeginPolygon(tess: *mut GLUtesselator) {
    gluTessBeginPolygon(tess, std::ptr::null_mut());
    gluTessBeginContour(tess)
}

/// The winding rule tells holes from outlines, so the contour's type is not needed.
#[unsafe(no_mangle)]
pub extern "C" fn gluNextContour(tess: *mut GLUtesselator, _kind: GLenum) {
    gluTessEndContour(tess);
    gluTessBeginContour(tess)
}

#[unsafe(no_mangle)]
pub extern "C" fn gluEndPolygon(tess: *mut GLUtesselator) {
    gluTessEndContour(tess);
    gluTessEndPolygon(tess)
}
