//! A triangulation covers each pixel exactly once.

#![allow(unsafe_code, reason = "it calls the C ABI")]

use std::ffi::c_void;

use proptest::prelude::*;

unsafe extern "C" {
    fn OSMesaCreateContext(format: u32, share: *mut c_void) -> *mut c_void;
    fn OSMesaMakeCurrent(
        context: *mut c_void,
        buffer: *mut u32,
        kind: u32,
        width: i32,
        height: i32,
    ) -> u8;
    fn OSMesaDestroyContext(context: *mut c_void);
    safe fn glEnable(capability: u32);
    safe fn glBlendFunc(source: u32, destination: u32);
    safe fn glColor4ub(red: u8, green: u8, blue: u8, alpha: u8);
    safe fn glBegin(mode: u32);
    safe fn glVertex2f(x: f32, y: f32);
    safe fn glEnd();
    safe fn glFinish();
}

const GL_ONE: u32 = 1;
const GL_TRIANGLES: u32 = 4;
const GL_BLEND: u32 = 0x0BE2;
const GL_UNSIGNED_BYTE: u32 = 0x1401;
const GL_RGBA: u32 = 0x1908;
const SIZE: i32 = 128;

/// In half pixels from the centre, so that edges often pass through pixel centres.
type Point = [i32; 2];

/// Splits every triangle that holds a point at that point, starting from a square.
fn triangulate(reach: i32, points: &[Point]) -> Vec<[Point; 3]> {
    let area = |[a, b, c]: [Point; 3]| {
        i64::from(b[0] - a[0]) * i64::from(c[1] - a[1])
            - i64::from(c[0] - a[0]) * i64::from(b[1] - a[1])
    };
    let [a, b, c, d] = [[-reach, -reach], [reach, -reach], [reach, reach], [-reach, reach]];
    points.iter().fold(vec![[a, b, c], [a, c, d]], |triangles, &p| {
        let split = |[a, b, c]: [Point; 3]| match [[a, b, p], [b, c, p], [c, a, p]] {
            parts if parts.iter().all(|&part| area(part) >= 0) => {
                parts.into_iter().filter(|&part| area(part) > 0).collect()
            }
            _ => vec![[a, b, c]],
        };
        triangles.into_iter().flat_map(split).collect()
    })
}

proptest! {
    #[test]
    fn each_pixel_is_covered_once(
        reach in prop::sample::select(vec![SIZE, 40 * SIZE]),
        points in prop::collection::vec([-SIZE..SIZE, -SIZE..SIZE], 0..200),
    ) {
        let mut pixels = vec![0; (SIZE * SIZE) as usize];
        // SAFETY: the buffer has the size given, and outlives the context.
        unsafe {
            let context = OSMesaCreateContext(GL_RGBA, std::ptr::null_mut());
            assert_eq!(OSMesaMakeCurrent(context, pixels.as_mut_ptr(), GL_UNSIGNED_BYTE, SIZE, SIZE), 1);
            glEnable(GL_BLEND);
            glBlendFunc(GL_ONE, GL_ONE);
            glColor4ub(1, 0, 0, 0);
            glBegin(GL_TRIANGLES);
            for [x, y] in triangulate(reach, &points).into_iter().flatten() {
                glVertex2f(x as f32 / SIZE as f32, y as f32 / SIZE as f32);
            }
            glEnd();
            glFinish();
            OSMesaDestroyContext(context);
        }
        prop_assert_eq!(pixels.iter().position(|&count| count != 1), None);
    }
}
