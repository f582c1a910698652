//! Mirror reflection, Snell's law and Fresnel's equations.

use super::points::Points;
use super::rays::{Branch, Rays};
use super::rules::Finish;
use crate::simd::{Floats, Lanes, Vec3s};

/// The least cosine between a new ray and the normal of the triangle's own plane.
const CLEARANCE: f32 = 0.002;

/// The reflected and the refracted rays of some that have arrived at `points`.
#[inline(always)]
pub(super) fn scatter<S: Lanes>(
    rays: &Rays<S>,
    points: &Points<S>,
    finish: &Finish,
) -> [Rays<S>; 2] {
    let (incident, one) = (rays.direction, rays.width.like(1.0));
    let leaves = points.outward.dot(incident).is_positive();
    // Both normals are turned towards the ray. At an outline, the interpolated one may face away.
    let plane = points.outward.or_where(leaves, -points.outward);
    let smooth = points.normal.or_where(points.normal.dot(plane).lt(one.like(0.0)), -points.normal);
    let normal = plane.or_where(points.is_curved & (-smooth).dot(incident).is_positive(), smooth);
    let cosine = -normal.dot(incident);

    let ratio = one
        .like(finish.refractive_index.recip())
        .or_where(leaves, one.like(finish.refractive_index));
    // With equal indices, this leaves the cosine exactly as it was.
    let square = cosine * cosine * (ratio * ratio) + (one - ratio * ratio);
    let bent = square.max(one.like(0.0)).sqrt();
    let reflectance = one.or_where(square.is_positive(), fresnel(ratio, cosine, bent));

    let reflected = clear_of(plane, incident + normal * (cosine * 2.0));
    let refracted = clear_of(-plane, incident * ratio + normal * (ratio * cosine - bent));
    let mirrored = Vec3s::splat(one.level(), finish.reflectivity.as_ref())
        + Vec3s([reflectance * finish.transparency; 3]);
    let passed = Vec3s([(one - reflectance) * finish.transparency; 3]);
    let turn = points.curvature * rays.width;
    [
        Rays {
            spread: rays.spread + turn * 2.0,
            ..rays.branch(Branch::Reflected, points.departure(plane), reflected, mirrored)
        },
        Rays {
            spread: rays.spread * ratio + turn * (one - ratio).abs(),
            ..rays.branch(Branch::Refracted, points.departure(-plane), refracted, passed)
        },
    ]
}

/// The share of unpolarised light that is reflected. `ratio` is that of the index before the surface
/// to the index behind it, and the cosines are those of the incident and of the refracted ray.
#[inline(always)]
fn fresnel<S: Lanes>(ratio: Floats<S>, incident: Floats<S>, refracted: Floats<S>) -> Floats<S> {
    let across = (ratio * incident - refracted) / (ratio * incident + refracted);
    let along = (incident - ratio * refracted) / (incident + ratio * refracted);
    ((across * across + along * along) * 0.5).clamp(0.0, 1.0)
}

/// An interpolated normal can send a ray to the wrong side of the flat triangle. This bends it back.
#[inline(always)]
fn clear_of<S: Lanes>(plane: Vec3s<S>, direction: Vec3s<S>) -> Vec3s<S> {
    let height = direction.dot(plane);
    (direction + plane * (height.like(CLEARANCE) - height).max(height.like(0.0))).normalize()
}
