//! NURBS in the tessellator's mode, on surfaces whose points can be computed.

use std::ffi::c_void;

use glam::{Vec2, Vec3};

use super::constants::*;
use super::*;

type Nurbs = *mut c_void;

const GL_TRIANGLES: u32 = 4;
const GL_MAP1_COLOR_4: u32 = 0x0D90;
const GL_MAP2_COLOR_4: u32 = 0x0DB0;
const GL_MAP2_VERTEX_3: u32 = 0x0DB7;

unsafe extern "C" {
    safe fn gluNewNurbsRenderer() -> Nurbs;
    safe fn gluDeleteNurbsRenderer(nurbs: Nurbs);
    fn gluNurbsCallback(nurbs: Nurbs, which: u32, callback: *const ());
    safe fn gluNurbsProperty(nurbs: Nurbs, which: u32, value: f32);
    fn gluLoadSamplingMatrices(
        nurbs: Nurbs,
        model: *const f32,
        projection: *const f32,
        view: &[i32; 4],
    );
    safe fn gluBeginCurve(nurbs: Nurbs);
    safe fn gluEndCurve(nurbs: Nurbs);
    safe fn gluBeginSurface(nurbs: Nurbs);
    safe fn gluEndSurface(nurbs: Nurbs);
    safe fn gluBeginTrim(nurbs: Nurbs);
    safe fn gluEndTrim(nurbs: Nurbs);
    fn gluPwlCurve(nurbs: Nurbs, count: i32, points: *const f32, stride: i32, kind: u32);
    fn gluNurbsCurve(
        nurbs: Nurbs,
        count: i32,
        knots: *const f32,
        stride: i32,
        points: *const f32,
        order: i32,
        kind: u32,
    );
    fn gluNurbsSurface(
        nurbs: Nurbs,
        u_count: i32,
        u_knots: *const f32,
        v_count: i32,
        v_knots: *const f32,
        u_stride: i32,
        v_stride: i32,
        points: *const f32,
        u_order: i32,
        v_order: i32,
        kind: u32,
    );
}

#[derive(Default)]
struct Heard {
    primitives: Vec<(u32, Vec<Vec3>)>,
    ends: usize,
    errors: Vec<u32>,
}

thread_local!(static HEARD: std::cell::RefCell<Heard> = Default::default());

/// Runs `calls` on a new renderer.
fn listen(calls: impl FnOnce(Nurbs)) -> Heard {
    extern "C" fn begin(kind: u32) {
        HEARD.with_borrow_mut(|heard| heard.primitives.push((kind, Vec::new())))
    }
    extern "C" fn vertex(position: &Vec3) {
        HEARD.with_borrow_mut(|heard| heard.primitives.last_mut().unwrap().1.push(*position))
    }
    extern "C" fn end() {
        HEARD.with_borrow_mut(|heard| heard.ends += 1)
    }
    extern "C" fn error(code: u32) {
        HEARD.with_borrow_mut(|heard| heard.errors.push(code))
    }
    let callbacks = [
        (GLU_NURBS_BEGIN, begin as *const ()),
        (GLU_NURBS_VERTEX, vertex as _),
        (GLU_NURBS_END, end as _),
        (GLU_NURBS_ERROR, error as _),
    ];
    let nurbs = gluNewNurbsRenderer();
    gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR as f32);
    for (which, callback) in callbacks {
        // SAFETY: each has the signature that its name implies.
        unsafe { gluNurbsCallback(nurbs, which, callback) }
    }
    without_panics(|| calls(nurbs));
    gluDeleteNurbsRenderer(nurbs);
    HEARD.take()
}

impl Heard {
    /// The triangles and the quadrilaterals of the strips, seen from above.
    fn faces(&self) -> Vec<Vec<DVec2>> {
        let of_primitive = |(kind, corners): &(u32, Vec<Vec3>)| {
            let flat = Vec::from_iter(corners.iter().map(|corner| corner.truncate().as_dvec2()));
            match *kind {
                GL_TRIANGLES => Vec::from_iter(flat.chunks(3).map(Vec::from)),
                _ => flat
                    .windows(4)
                    .step_by(2)
                    .map(|quad| vec![quad[0], quad[1], quad[3], quad[2]])
                    .collect(),
            }
        };
        self.primitives.iter().flat_map(of_primitive).collect()
    }
}

/// An order and its knots.
type Knots = (usize, Vec<f32>);

/// Knots from 0 to 1, with `order` at each end.
fn clamped(order: usize, inner: impl IntoIterator<Item = f32>) -> Knots {
    (order, vec![0.0; order].into_iter().chain(inner).chain(vec![1.0; order]).collect())
}

/// The surface (u, v, uv), which any knots give if its control points lie over their running means.
fn saddle(nurbs: Nurbs, [u, v]: &[Knots; 2]) {
    let means = |(order, knots): &Knots| {
        let runs = knots[1..knots.len() - 1].windows(order - 1);
        Vec::from_iter(runs.map(|run| run.iter().sum::<f32>() / run.len() as f32))
    };
    let (xs, ys) = (means(u), means(v));
    let points =
        Vec::from_iter(xs.iter().flat_map(|&x| ys.iter().flat_map(move |&y| [x, y, x * y])));
    // SAFETY: there is a control point for each pair of runs of knots.
    unsafe {
        gluNurbsSurface(
            nurbs,
            u.1.len() as i32,
            u.1.as_ptr(),
            v.1.len() as i32,
            v.1.as_ptr(),
            3 * ys.len() as i32,
            3,
            points.as_ptr(),
            u.0 as i32,
            v.0 as i32,
            GL_MAP2_VERTEX_3,
        )
    }
}

fn trim(nurbs: Nurbs, corners: &[DVec2]) {
    let closed =
        Vec::from_iter(corners.iter().chain(corners.first()).map(|corner| corner.as_vec2()));
    gluBeginTrim(nurbs);
    // SAFETY: the count is that of the points.
    unsafe { gluPwlCurve(nurbs, closed.len() as i32, closed.as_ptr().cast(), 2, GLU_MAP1_TRIM_2) }
    gluEndTrim(nurbs);
}

fn knots() -> impl Strategy<Value = Knots> {
    let inner = prop::collection::btree_set(1..16u8, 0..4);
    (2..6usize, inner).prop_map(|(order, inner)| {
        clamped(order, inner.into_iter().map(|knot| f32::from(knot) / 16.0))
    })
}

/// A loop whose corners lie at these distances from the middle, on a lattice that the knots share.
fn ragged(distances: std::ops::Range<f64>) -> impl Strategy<Value = Vec<DVec2>> {
    prop::collection::vec(distances, 8..14).prop_map(|distances| {
        let step = std::f64::consts::TAU / distances.len() as f64;
        let corner = |(index, distance)| DVec2::from_angle(step * index as f64) * distance + 0.5;
        distances
            .into_iter()
            .enumerate()
            .map(corner)
            .map(|point: DVec2| (point * 64.0).round() / 64.0)
            .collect()
    })
}

fn methods() -> impl Strategy<Value = u32> {
    let all = [
        GLU_PATH_LENGTH,
        GLU_PARAMETRIC_ERROR,
        GLU_DOMAIN_DISTANCE,
        GLU_OBJECT_PATH_LENGTH,
        GLU_OBJECT_PARAMETRIC_ERROR,
    ];
    prop::sample::select(all.to_vec())
}

/// Sets the method, and every tolerance to about `steps` steps across the unit square.
fn sample(nurbs: Nurbs, method: u32, steps: f32) {
    gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, method as f32);
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 2.0 / steps);
    gluNurbsProperty(nurbs, GLU_PARAMETRIC_TOLERANCE, 0.25 / steps / steps);
    gluNurbsProperty(nurbs, GLU_U_STEP, steps);
    gluNurbsProperty(nurbs, GLU_V_STEP, steps);
}

/// One call with arguments that are often valid, and a pool of numbers for its pointers.
fn hostile_call(nurbs: Nurbs, call: u8, [a, b, c, d]: [u8; 4], pool: &[f32]) {
    let points = pool[usize::from(a % 32)..].as_ptr();
    let knots = |choice: u8| {
        let order = [2, 3, 4, 2, 3, 4, 1, 0][usize::from(choice % 8)];
        let mut given = pool[usize::from(choice)..][..2 * order + usize::from(a % 3)].to_vec();
        if choice > 8 {
            given.sort_by(f32::total_cmp);
        }
        (
            order as i32,
            if choice > 128 { clamped(order, (a % 2 == 0).then_some(0.5)).1 } else { given },
        )
    };
    let ((u_order, u), (v_order, v)) = (knots(b), knots(c));
    let (u_count, v_count, stride) = (u.len() as i32, v.len() as i32, i32::from(d % 16) - 1);
    let (map, trim_kind) =
        ([7, 7, 7, 8, 8, 0, 2, 4, 9][usize::from(d % 9)], GLU_MAP1_TRIM_2 + u32::from(a % 2));
    // SAFETY: the pool outlasts six control points each way at the longest strides.
    unsafe {
        match call {
            0 => gluNurbsProperty(nurbs, GLU_AUTO_LOAD_MATRIX + u32::from(b % 9), *points),
            1 => gluNurbsProperty(
                nurbs,
                GLU_DISPLAY_MODE,
                (GLU_OUTLINE_POLYGON + u32::from(b % 2)) as f32,
            ),
            2 => gluLoadSamplingMatrices(
                nurbs,
                points,
                points.add(16),
                &[0, 0, stride, i32::from(b % 4)],
            ),
            3 => [
                gluBeginCurve,
                gluEndCurve,
                gluBeginSurface,
                gluEndSurface,
                gluBeginTrim,
                gluEndTrim,
            ][usize::from(b % 6)](nurbs),
            4 => gluNurbsCurve(
                nurbs,
                u_count,
                u.as_ptr(),
                stride,
                points,
                u_order,
                GL_MAP1_COLOR_4 + map,
            ),
            5 | 6 => {
                gluBeginTrim(nurbs);
                if call == 5 {
                    gluPwlCurve(nurbs, i32::from(b % 7) - 1, points, stride, trim_kind);
                } else {
                    gluNurbsCurve(nurbs, u_count, u.as_ptr(), stride, points, u_order, trim_kind);
                }
                gluEndTrim(nurbs);
            }
            _ => gluNurbsSurface(
                nurbs,
                u_count,
                u.as_ptr(),
                v_count,
                v.as_ptr(),
                stride,
                4,
                points,
                u_order,
                v_order,
                GL_MAP2_COLOR_4 + map,
            ),
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn faces_lie_on_the_surface_and_cover_just_what_is_kept(
        knots in [knots(), knots()],
        loops in prop::option::weighted(0.8, (ragged(0.3..0.5), ragged(0.1..0.24))),
        method in methods(),
        steps in 1.0..40.0f32,
        probes in prop::collection::vec([0.0..1.0, 0.0..1.0].prop_map(DVec2::from), 20).no_shrink(),
    ) {
        let loops = loops.map(|(outer, hole)| vec![outer, hole.into_iter().rev().collect()]);
        let heard = listen(|nurbs| {
            sample(nurbs, method, steps);
            gluBeginSurface(nurbs);
            saddle(nurbs, &knots);
            loops.iter().flatten().for_each(|corners| trim(nurbs, corners));
            gluEndSurface(nurbs);
        });
        let (faces, kept) = (heard.faces(), loops.unwrap_or(vec![vec![DVec2::ZERO, DVec2::X, DVec2::ONE, DVec2::Y]]));
        let total = |paths: &[Vec<DVec2>]| paths.iter().map(|corners| area(corners)).sum::<f64>();
        prop_assert_eq!(&heard.errors, &[]);
        prop_assert!(heard.primitives.iter().flat_map(|(_, corners)| corners).all(|p| (p.z - p.x * p.y).abs() < 1e-5));
        prop_assert!((total(&faces) - total(&kept)).abs() < 1e-5 && faces.iter().all(|face| area(face) > -1e-6));
        let near_edge = |probe: DVec2| [1e-6, -1e-6].iter().flat_map(|&off| [DVec2::X * off, DVec2::Y * off]).any(|off| winding(&faces, probe + off) != winding(&faces, probe));
        for probe in probes {
            prop_assert!(winding(&faces, probe) == winding(&kept, probe) || near_edge(probe));
        }
    }

    #[test]
    fn any_calls_give_whole_primitives(
        pool in prop::collection::vec(hostile_number().prop_map(|number| number as f32), 300),
        calls in prop::collection::vec((0..9u8, any::<[u8; 4]>()), 0..6),
        method in methods(),
        on_saddle: bool,
    ) {
        let heard = listen(|nurbs| {
            sample(nurbs, method, 2.0);
            gluBeginSurface(nurbs);
            if on_saddle {
                saddle(nurbs, &[clamped(3, [0.5]), clamped(2, [])]);
            }
            calls.into_iter().for_each(|(call, choices)| hostile_call(nurbs, call, choices, &pool));
            gluEndSurface(nurbs);
        });
        prop_assert_eq!(heard.ends, heard.primitives.len());
        for (kind, corners) in heard.primitives {
            prop_assert!(corners.len() > 1 && (kind != GL_TRIANGLES || corners.len() % 3 == 0));
        }
    }
}

#[test]
fn a_clockwise_outline_is_an_error() {
    let heard = listen(|nurbs| {
        gluBeginSurface(nurbs);
        saddle(nurbs, &[clamped(2, []), clamped(2, [])]);
        trim(nurbs, &[DVec2::ZERO, DVec2::Y, DVec2::X]);
        gluEndSurface(nurbs);
    });
    assert_eq!((heard.errors, heard.ends), (vec![GLU_NURBS_ERROR28], 0));
}

#[test]
fn a_loop_with_a_gap_is_an_error_but_is_drawn() {
    let ((order, knots), points) = (clamped(2, [0.5]), [Vec2::ZERO, Vec2::X, Vec2::Y]);
    let heard = listen(|nurbs| {
        gluBeginSurface(nurbs);
        saddle(nurbs, &[clamped(2, []), clamped(2, [])]);
        gluBeginTrim(nurbs);
        // SAFETY: five knots of order 2 take three points.
        unsafe {
            gluNurbsCurve(
                nurbs,
                5,
                knots.as_ptr(),
                2,
                points.as_ptr().cast(),
                order as i32,
                GLU_MAP1_TRIM_2,
            )
        }
        gluEndTrim(nurbs);
        gluEndSurface(nurbs);
    });
    assert_eq!(heard.errors, [GLU_NURBS_ERROR31]);
    assert!((heard.faces().iter().map(|face| area(face)).sum::<f64>() - 0.5).abs() < 1e-6);
}
