//! Debian's screen savers draw the same frame on ferrogl as on llvmpipe.

use std::path::Path;
use std::process::Command;

use image::{RgbImage, imageops};

use super::{build, installed, last_words, on_ferrogl, on_mesa, try_all};

const LIST: &str = include_str!("programs.txt");
const FRAME: &str = "20";
pub(super) const SIZE: [u32; 2] = [640, 480];
/// The share of drawn pixels that may have no like pixel near them in the other picture.
const MOST_STRAYS: f64 = 0.03;
/// How far the mean colours of drawn 8x8 blocks may differ on average, in levels of 255.
const MOST_DRIFT: f64 = 4.0;

/// The vendor of the driver that `command` ran on, and its frame.
fn capture(command: &mut Command, preload: &Path) -> Result<(String, RgbImage), String> {
    let out = tempfile::NamedTempFile::new().unwrap();
    command
        .env("LD_PRELOAD", preload)
        .env("REPEATABLE_FRAME", FRAME)
        .env("REPEATABLE_OUT", out.path());
    let output = command.output().unwrap();
    let bytes = std::fs::read(&out).unwrap();
    let end = bytes.iter().position(|&byte| byte == b'\n').ok_or(last_words(&output))?;
    let rows = RgbImage::from_raw(SIZE[0], SIZE[1], bytes[end + 1..].into()).unwrap();
    Ok((String::from_utf8_lossy(&bytes[..end]).into(), imageops::flip_vertical(&rows)))
}

fn apart(a: [u8; 3], b: [u8; 3]) -> u8 {
    a.into_iter().zip(b).map(|(a, b)| a.abs_diff(b)).max().unwrap()
}

/// The share of strays and the drift. Both are over what is drawn, so a blank picture is far off.
fn distance(theirs: &RgbImage, ours: &RgbImage) -> (f64, f64) {
    let background: [u8; 3] = std::array::from_fn(|channel| {
        let mut levels: Vec<_> = theirs.pixels().map(|pixel| pixel[channel]).collect();
        *levels.select_nth_unstable(theirs.pixels().len() / 2).1
    });
    let is_drawn =
        |&(x, y): &(u32, u32)| [theirs, ours].iter().any(|it| apart(it[(x, y)].0, background) > 8);
    let square = |left: u32, top: u32, side: u32| {
        (0..side * side).map(move |i| (left + i % side, top + i / side))
    };
    let is_stray = |(x, y): (u32, u32), of: &RgbImage, among: &RgbImage| {
        let around = square(x.saturating_sub(1), y.saturating_sub(1), 3);
        around
            .filter_map(|(x, y)| among.get_pixel_checked(x, y))
            .all(|near| apart(near.0, of[(x, y)].0) > 32)
    };
    let [mut drawn, mut strays, mut blocks, mut drift] = [0.0; 4];
    for (column, row) in
        (0..SIZE[0] / 8).flat_map(|column| (0..SIZE[1] / 8).map(move |row| (column, row)))
    {
        let block = square(8 * column, 8 * row, 8);
        strays += block
            .clone()
            .filter(|&at| is_stray(at, theirs, ours) || is_stray(at, ours, theirs))
            .count() as f64;
        let count = block.clone().filter(is_drawn).count() as f64;
        let mean_error = |channel: usize| {
            let errors = block
                .clone()
                .map(|at| f64::from(theirs[at][channel]) - f64::from(ours[at][channel]));
            (errors.sum::<f64>() / 64.0).abs()
        };
        if count > 0.0 {
            drawn += count;
            blocks += 1.0;
            drift += (0..3).map(mean_error).sum::<f64>() / 3.0;
        }
    }
    (strays / drawn, drift / blocks)
}

/// If the two are too far apart, they are kept under this name.
pub(super) fn check_alike(name: &str, theirs: &RgbImage, ours: &RgbImage) -> Result<(), String> {
    let (strays, drift) = distance(theirs, ours);
    if strays <= MOST_STRAYS && drift <= MOST_DRIFT {
        return Ok(());
    }
    let path = |driver| format!("{}/{name}.{driver}.png", env!("CARGO_TARGET_TMPDIR"));
    theirs.save(path("mesa")).and(ours.save(path("ferrogl"))).unwrap();
    Err(format!("{:.1}% strays, drift {drift:.1}; see {}", 100.0 * strays, path("*")))
}

fn compare<'a>(commands: impl Iterator<Item = &'a str>) {
    let programs = installed(&["xscreensaver-gl", "xscreensaver-gl-extra", "rss-glx"]);
    let preload = build("repeatable.c", "-shared -fPIC -ldl");
    try_all(commands, |display, words| {
        let (name, arguments) = (words[0], &words[1..]);
        let program = programs.get(name).ok_or("it is not installed")?;
        let (their_vendor, theirs) = capture(on_mesa(display, program).args(arguments), &preload)?;
        let (our_vendor, ours) = capture(on_ferrogl(display, program).args(arguments), &preload)?;
        assert!(
            their_vendor.contains("Mesa") && our_vendor == "ferrogl",
            "{their_vendor}, {our_vendor}"
        );
        check_alike(name, &theirs, &ours)
    });
}

#[test]
fn a_sample_agrees_with_llvmpipe() {
    compare(LIST.lines().skip(1).step_by(6));
}

#[test]
#[ignore = "takes minutes"]
fn all_agree_with_llvmpipe() {
    compare(LIST.lines());
}

#[test]
fn the_comparison_forgives_a_shifted_edge_and_nothing_larger() {
    let stripe = |left: u32, level: u8| {
        RgbImage::from_fn(SIZE[0], SIZE[1], |x, _| {
            image::Rgb([if (left..300).contains(&x) { level } else { 0 }; 3])
        })
    };
    let theirs = stripe(100, 200);
    assert_eq!(distance(&theirs, &stripe(101, 200)), (0.0, 25.0 / 26.0));
    assert!(distance(&theirs, &stripe(110, 200)).0 > MOST_STRAYS);
    assert!(distance(&theirs, &stripe(100, 190)).1 > MOST_DRIFT);
    assert!(distance(&theirs, &stripe(100, 0)).0 > 0.9);
}
