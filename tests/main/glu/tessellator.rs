//! The tessellator, against winding numbers and areas found by brute force.

use std::collections::BTreeMap;
use std::ffi::c_void;

use glam::DVec3;

use super::constants::*;
use super::*;

type Tess = *mut c_void;

unsafe extern "C" {
    safe fn gluNewTess() -> Tess;
    safe fn gluDeleteTess(tess: Tess);
    fn gluTessCallback(tess: Tess, which: u32, callback: *const ());
    safe fn gluTessProperty(tess: Tess, which: u32, value: f64);
    safe fn gluTessNormal(tess: Tess, x: f64, y: f64, z: f64);
    safe fn gluTessBeginPolygon(tess: Tess, data: usize);
    safe fn gluTessBeginContour(tess: Tess);
    safe fn gluTessVertex(tess: Tess, position: &DVec3, data: usize);
    safe fn gluTessEndContour(tess: Tess);
    safe fn gluTessEndPolygon(tess: Tess);
}

/// What the callbacks have heard. A vertex's data is its place in `positions`, counting from 1.
#[derive(Default)]
struct Heard {
    positions: Vec<DVec3>,
    /// Each vertex comes with its edge flag.
    primitives: Vec<Vec<(usize, bool)>>,
    flag: bool,
    /// The sources, weights and result of each combination.
    combined: Vec<([usize; 4], [f32; 4], usize)>,
    errors: Vec<u32>,
}

thread_local!(static HEARD: std::cell::RefCell<Heard> = Default::default());

fn new_vertex(position: DVec3) -> usize {
    HEARD.with_borrow_mut(|heard| {
        heard.positions.push(position);
        heard.positions.len()
    })
}

/// Runs `calls` on a new tessellator.
fn listen(calls: impl FnOnce(Tess)) -> Heard {
    extern "C" fn begin(_: u32) {
        HEARD.with_borrow_mut(|heard| heard.primitives.push(Vec::new()))
    }
    extern "C" fn vertex(data: usize) {
        HEARD.with_borrow_mut(|heard| heard.primitives.last_mut().unwrap().push((data, heard.flag)))
    }
    extern "C" fn flag(on: u8) {
        HEARD.with_borrow_mut(|heard| heard.flag = on != 0)
    }
    extern "C" fn error(code: u32) {
        HEARD.with_borrow_mut(|heard| heard.errors.push(code))
    }
    extern "C" fn combine(at: &DVec3, sources: &[usize; 4], weights: &[f32; 4], made: &mut usize) {
        *made = new_vertex(*at);
        HEARD.with_borrow_mut(|heard| heard.combined.push((*sources, *weights, *made)))
    }
    let callbacks = [
        (GLU_TESS_BEGIN, begin as *const ()),
        (GLU_TESS_VERTEX, vertex as _),
        (GLU_TESS_EDGE_FLAG, flag as _),
        (GLU_TESS_ERROR, error as _),
        (GLU_TESS_COMBINE, combine as _),
    ];
    let tess = gluNewTess();
    for (which, callback) in callbacks {
        // SAFETY: each has the signature that its name implies.
        unsafe { gluTessCallback(tess, which, callback) }
    }
    without_panics(|| calls(tess));
    gluDeleteTess(tess);
    HEARD.take()
}

fn tessellate(contours: &[Vec<DVec2>], rule: u32, boundary_only: bool) -> Heard {
    listen(|tess| {
        gluTessNormal(tess, 0.0, 0.0, 1.0);
        gluTessProperty(tess, GLU_TESS_WINDING_RULE, rule.into());
        gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, boundary_only.into());
        gluTessBeginPolygon(tess, 0);
        for contour in contours {
            gluTessBeginContour(tess);
            for position in contour.iter().map(|point| point.extend(0.0)) {
                gluTessVertex(tess, &position, new_vertex(position));
            }
            gluTessEndContour(tess);
        }
        gluTessEndPolygon(tess);
    })
}

impl Heard {
    fn place(&self, corners: &[(usize, bool)]) -> Vec<DVec2> {
        corners.iter().map(|&(vertex, _)| self.positions[vertex - 1].truncate()).collect()
    }

    fn triangles(&self) -> impl Iterator<Item = &[(usize, bool)]> {
        self.primitives.iter().flat_map(|corners| corners.chunks(3))
    }

    /// Each edge must be in one triangle, and be flagged just when no other has it the other way.
    fn check_mesh(&self) {
        let mut flags = BTreeMap::new();
        for [(from, flag), (to, _)] in
            self.triangles().inspect(|corners| assert_eq!(corners.len(), 3)).flat_map(edges)
        {
            assert!(from != to && (1..=self.positions.len()).contains(&from));
            assert_eq!(flags.insert([from, to], flag), None);
        }
        for (&[from, to], &flag) in &flags {
            assert_eq!(flag, !flags.contains_key(&[to, from]));
        }
    }
}

fn selects(rule: u32, winding: i32) -> bool {
    [winding % 2 != 0, winding != 0, winding > 0, winding < 0, winding.abs() > 1]
        [(rule - GLU_TESS_WINDING_ODD) as usize]
}

/// Adds up trapezoids, between the verticals through every vertex and every crossing.
fn selected_area(contours: &[Vec<DVec2>], rule: u32) -> f64 {
    let all = Vec::from_iter(contours.iter().flat_map(|contour| edges(contour)));
    let meeting = |[a, b]: [DVec2; 2], [c, d]: [DVec2; 2]| {
        a.x + (b - a).x * (c - a).perp_dot(d - c) / (b - a).perp_dot(d - c)
    };
    let crossings =
        all.iter().flat_map(|&first| all.iter().map(move |&second| meeting(first, second)));
    let mut cuts = Vec::from_iter(
        crossings.chain(all.iter().map(|edge| edge[0].x)).filter(|x| x.abs() < 10.0),
    );
    cuts.sort_by(f64::total_cmp);
    let mut total = 0.0;
    for slab in cuts.windows(2) {
        let mut heights =
            Vec::from_iter(all.iter().filter_map(|&edge| height(edge, slab[0].midpoint(slab[1]))));
        heights.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut winding = 0;
        for pair in heights.windows(2) {
            winding += pair[0].1;
            total +=
                f64::from(selects(rule, winding)) * (pair[1].0 - pair[0].0) * (slab[1] - slab[0]);
        }
    }
    total
}

fn polygons(number: impl Strategy<Value = f64> + Clone) -> impl Strategy<Value = Vec<Vec<DVec2>>> {
    let point = [number.clone(), number].prop_map(DVec2::from);
    prop::collection::vec(prop::collection::vec(point, 0..12), 1..4)
}

fn rules() -> impl Strategy<Value = u32> {
    GLU_TESS_WINDING_ODD..=GLU_TESS_WINDING_ABS_GEQ_TWO
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn area_and_winding_follow_the_rule(
        contours in prop_oneof![polygons(-2.0..4.0), polygons(hostile_number().prop_filter("near", |x| x.abs() < 9.0))],
        rule in rules(),
        probes in prop::collection::vec([-2.0..4.0, -2.0..4.0].prop_map(DVec2::from), 20).no_shrink(),
    ) {
        let (filled, outlined) = (tessellate(&contours, rule, false), tessellate(&contours, rule, true));
        let triangles = Vec::from_iter(filled.triangles().map(|corners| filled.place(corners)));
        let loops = Vec::from_iter(outlined.primitives.iter().map(|corners| outlined.place(corners)));
        filled.check_mesh();
        prop_assert!(filled.errors.is_empty() && triangles.iter().all(|corners| area(corners) > -1e-8));
        for found in [&triangles, &loops] {
            let total: f64 = found.iter().map(|corners| area(corners)).sum();
            prop_assert!((total - selected_area(&contours, rule)).abs() < 1e-8);
            for &probe in &probes {
                prop_assert_eq!(winding(found, probe), i32::from(selects(rule, winding(&contours, probe))));
            }
        }
        for &(sources, weights, made) in &filled.combined {
            let mean: DVec3 = (0..4).map(|index| filled.positions[sources[index] - 1] * f64::from(weights[index])).sum();
            prop_assert!(mean.abs_diff_eq(filled.positions[made - 1], 1e-5));
            prop_assert!((weights.iter().sum::<f32>() - 1.0).abs() < 1e-6 && weights.iter().all(|&weight| weight >= 0.0));
        }
    }

    #[test]
    fn any_calls_give_a_sound_mesh(
        calls in prop::collection::vec((0..60, [hostile_number(), hostile_number(), hostile_number()]), 0..120),
        rule in rules(),
    ) {
        let heard = listen(|tess| {
            gluTessProperty(tess, GLU_TESS_WINDING_RULE, rule.into());
            for (call, numbers @ [x, y, z]) in calls {
                match call {
                    0 => gluTessBeginPolygon(tess, 0),
                    1 => gluTessEndPolygon(tess),
                    2 => gluTessNormal(tess, x, y, z),
                    3 => gluTessProperty(tess, GLU_TESS_WINDING_RULE + 2 * u32::from(y > 0.0), x),
                    4 | 5 => gluTessBeginContour(tess),
                    6 | 7 => gluTessEndContour(tess),
                    _ => gluTessVertex(tess, &numbers.into(), new_vertex(numbers.into())),
                }
            }
            gluTessEndPolygon(tess);
        });
        heard.check_mesh();
        prop_assert!(heard.combined.iter().all(|&(_, _, made)| heard.positions[made - 1].is_finite()));
    }
}

/// A regular polygon that goes round `turns` times.
fn star(corners: u32, turns: u32) -> Vec<DVec2> {
    let step = std::f64::consts::TAU * f64::from(turns) / f64::from(corners);
    (0..corners).map(|corner| DVec2::from_angle(step * f64::from(corner))).collect()
}

#[test]
fn a_ring_of_many_vertices_needs_no_new_ones() {
    let outer = star(50_000, 1);
    let heard = tessellate(
        &[outer.iter().map(|point| point / 2.0).collect(), outer],
        GLU_TESS_WINDING_ODD,
        false,
    );
    assert_eq!((heard.triangles().count(), heard.combined.len()), (100_000, 0));
}

#[test]
fn millions_of_crossings_are_refused() {
    let heard = tessellate(&[star(5001, 2500)], GLU_TESS_WINDING_ODD, false);
    assert_eq!((heard.errors, heard.primitives.len()), (vec![GLU_OUT_OF_MEMORY], 0));
}
