//! GLU's errors, and the words of `gluErrorString`.

use std::ffi::CStr;

use super::constants::*;
use crate::gl::constants::*;

macro_rules! errors {
    ($($variant:ident = $code:ident: $message:literal,)+) => {
        /// What GLU passes to an error callback.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[repr(u32)]
        pub(crate) enum Error {
            $($variant = $code),+
        }

        const MESSAGES: &[(Error, &CStr)] = &[$((Error::$variant, $message)),+];
    };
}

errors! {
    InvalidEnum = GLU_INVALID_ENUM: c"invalid enumerant",
    InvalidValue = GLU_INVALID_VALUE: c"invalid value",
    OutOfMemory = GLU_OUT_OF_MEMORY: c"out of memory",
    IncompatibleVersion = GLU_INCOMPATIBLE_GL_VERSION: c"incompatible gl version",
    InvalidOperation = GLU_INVALID_OPERATION: c"invalid operation",

    MissingBeginPolygon = GLU_TESS_ERROR1: c"gluTessBeginPolygon() is missing",
    MissingBeginContour = GLU_TESS_ERROR2: c"gluTessBeginContour() is missing",
    MissingEndPolygon = GLU_TESS_ERROR3: c"gluTessEndPolygon() is missing",
    MissingEndContour = GLU_TESS_ERROR4: c"gluTessEndContour() is missing",
    CoordTooLarge = GLU_TESS_ERROR5: c"a coordinate is too large",
    NeedCombineCallback = GLU_TESS_ERROR6: c"need combine callback",

    UnsupportedOrder = GLU_NURBS_ERROR1: c"a spline's order must be from 1 to 24",
    TooFewKnots = GLU_NURBS_ERROR2: c"a spline needs at least twice as many knots as its order",
    EmptyKnotRange = GLU_NURBS_ERROR3: c"the knots leave no range to draw",
    DecreasingKnots = GLU_NURBS_ERROR4: c"the knots must not decrease",
    KnotMultiplicity = GLU_NURBS_ERROR5: c"a knot is repeated more often than the spline's order",
    MissingEndCurve = GLU_NURBS_ERROR6: c"gluEndCurve() is missing",
    MissingBeginCurve = GLU_NURBS_ERROR7: c"gluBeginCurve() is missing",
    Geometry = GLU_NURBS_ERROR8: c"a curve or surface needs a map of vertices",
    PiecewiseCurve = GLU_NURBS_ERROR9: c"a piecewise linear curve can only trim",
    CurveDomain = GLU_NURBS_ERROR10: c"the maps of a curve have no range in common",
    SurfaceDomain = GLU_NURBS_ERROR11: c"the maps of a surface have no range in common",
    EndSurfaceInTrim = GLU_NURBS_ERROR12: c"gluEndTrim() must come before gluEndSurface()",
    MissingBeginSurface = GLU_NURBS_ERROR13: c"gluBeginSurface() is missing",
    TrimCurveType = GLU_NURBS_ERROR14: c"a trim curve must be GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3",
    TrimOutsideSurface = GLU_NURBS_ERROR15: c"gluBeginTrim() must come after gluBeginSurface()",
    MissingEndTrim = GLU_NURBS_ERROR16: c"gluEndTrim() is missing",
    MissingBeginTrim = GLU_NURBS_ERROR17: c"gluBeginTrim() is missing",
    InvalidTrim = GLU_NURBS_ERROR18: c"a trimming loop has no curve, or a point that is not finite",
    PiecewiseOutsideTrim = GLU_NURBS_ERROR19: c"gluPwlCurve() must come after gluBeginTrim()",
    PiecewiseUsedTwice = GLU_NURBS_ERROR20: c"a piecewise linear curve is used twice",
    PiecewiseInSpline = GLU_NURBS_ERROR21: c"a piecewise linear curve is mixed into a NURBS curve",
    TrimType = GLU_NURBS_ERROR22: c"this type of data does not suit a trim curve",
    CurveUsedTwice = GLU_NURBS_ERROR23: c"a NURBS curve is used twice",
    SplineInPiecewise = GLU_NURBS_ERROR24: c"a NURBS curve is mixed into a piecewise linear curve",
    SurfaceUsedTwice = GLU_NURBS_ERROR25: c"a NURBS surface is used twice",
    InvalidProperty = GLU_NURBS_ERROR26: c"invalid property",
    MissingEndSurface = GLU_NURBS_ERROR27: c"gluEndSurface() is missing",
    MisorientedTrim = GLU_NURBS_ERROR28: c"trimming loops cross or run the wrong way round",
    IntersectingTrim = GLU_NURBS_ERROR29: c"trimming loops cross",
    Unused = GLU_NURBS_ERROR30: c"unused error code",
    UnconnectedTrim = GLU_NURBS_ERROR31: c"each curve of a trimming loop must end where the next begins",
    InvalidKnot = GLU_NURBS_ERROR32: c"a knot is not a finite number",
    NegativeCount = GLU_NURBS_ERROR33: c"the count of points is negative",
    NegativeStride = GLU_NURBS_ERROR34: c"a stride is negative",
    UnknownType = GLU_NURBS_ERROR35: c"unknown type of map",
    NullControlPoints = GLU_NURBS_ERROR36: c"the control points or knots are a null pointer",
    DuplicatePoint = GLU_NURBS_ERROR37: c"a piecewise linear curve repeats a point",
}

pub(crate) type Result<T = ()> = std::result::Result<T, Error>;

/// Fails with `error` unless a rule `holds`.
pub(super) fn require(holds: bool, error: Error) -> Result {
    if holds { Ok(()) } else { Err(error) }
}

/// What an error code of GL or GLU means.
pub(crate) fn describe_error(code: u32) -> Option<&'static CStr> {
    let code = match code {
        GL_NO_ERROR => return Some(c"no error"),
        GL_STACK_OVERFLOW => return Some(c"stack overflow"),
        GL_STACK_UNDERFLOW => return Some(c"stack underflow"),
        GL_INVALID_FRAMEBUFFER_OPERATION => return Some(c"invalid framebuffer operation"),
        GL_INVALID_ENUM => GLU_INVALID_ENUM,
        GL_INVALID_VALUE => GLU_INVALID_VALUE,
        GL_INVALID_OPERATION => GLU_INVALID_OPERATION,
        GL_OUT_OF_MEMORY => GLU_OUT_OF_MEMORY,
        _ => code,
    };
    MESSAGES.iter().find(|(error, _)| *error as u32 == code).map(|&(_, message)| message)
}
