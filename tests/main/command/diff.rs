//! `ferrogl diff`.

use image::{Rgb, RgbImage};

use crate::common::folder::*;
use crate::common::load;

#[test]
fn it_counts_places_and_draws_the_differences() {
    let folder = Folder::with(&[("text.png", "not a picture")]);
    let mut picture = RgbImage::from_pixel(10, 8, Rgb([50, 60, 70]));
    picture.save(folder.path("a.png")).unwrap();
    (picture[(2, 6)], picture[(7, 1)]) = (Rgb([52, 60, 70]), Rgb([50, 60, 30]));
    picture.save(folder.path("b.png")).unwrap();
    RgbImage::from_pixel(8, 10, Rgb([50, 60, 70])).save(folder.path("tall.png")).unwrap();

    folder.run("diff a.png a.png").expect(0, &["0 of 80 pixels differ"]);
    folder
        .run("diff a.png b.png --out d.png")
        .expect(1, &["2 of 80 pixels differ, by up to 40, from (2, 1) to (7, 6)"]);
    let marked = load(&folder.path("d.png"));
    let red = marked.enumerate_pixels().filter(|(.., pixel)| pixel.0 == [255, 0, 0]);
    assert_eq!(red.map(|(x, y, _)| (x, y)).collect::<Vec<_>>(), [(7, 1), (2, 6)]);
    folder.run("diff --tolerance 2 a.png b.png").expect(1, &["1 of 80", "from (7, 1) to (7, 1)"]);
    folder.run("diff --tolerance 2 --outliers 1 a.png b.png").expect(0, &[]);
    folder.run("diff a.png tall.png --out d.png").expect(1, &["10x8 and 8x10"]);
    folder.run("diff a.png absent.png").expect(2, &["cannot read absent.png"]);
    folder.run("diff text.png a.png").expect(2, &["cannot read text.png"]);
}
