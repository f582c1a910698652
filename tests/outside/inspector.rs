//! The page of `--inspect`, as a browser shows it.

use std::process::Command;

use crate::common::folder::*;
use crate::common::succeed;

/// Opens the page in a frame, uses it as a student would, and prints what it then holds.
const STUDENT: &str = r##"<!DOCTYPE html><meta charset="utf-8"><pre id="seen"></pre>
<iframe src="page/index.html" width="1200" height="900"></iframe>
<script>onload = () => {
  const page = frames[0].document, find = selector => page.querySelector(selector);
  const [slider, picture, outside] = ["input[type=range]", "#picture", "#outside"].map(find);
  const colors = () => [13, 32, 51].map(x => picture.getContext("2d").getImageData(x, 32, 1, 1).data.slice(0, 3)).join(" ");
  const slide = count => {
    slider.value = count;
    slider.dispatchEvent(new Event("input"));
    return `after ${count}: ${colors()}`;
  };
  const click = (x, y) => {
    const box = picture.getBoundingClientRect(), scale = box.width / picture.width;
    picture.dispatchEvent(new MouseEvent("click", { clientX: box.left + (x + 0.5) * scale, clientY: box.top + (y + 0.5) * scale }));
    return find("#pixel").textContent;
  };
  const follow = selector => (find(selector)?.click(), `at ${slider.value}: ${find("#details").textContent}`);
  find("#tint").click();
  seen.textContent = [
    slide(0), slide(1), slide(2), click(32, 32), follow("#warnings a"),
    `lines ${[...page.querySelectorAll("nav code")].map(it => encodeURI(it.textContent))}`,
    `groups ${page.querySelectorAll("nav details").length}, links ${page.querySelectorAll("nav a").length}`,
    `outside ${outside.getContext("2d").getImageData(0, 0, outside.width, outside.height).data.some(it => it)}`,
    `injected ${page.querySelectorAll("img[src=x]").length}`,
  ].join("\n");
};</script>"##;

/// What a student sees of a program that is run with these arguments.
fn inspected(source: &str, arguments: &str) -> String {
    let topic = include_str!("../c/diagnosis/topic.h");
    let folder = Folder::with(&[("a.c", source), ("topic.h", topic), ("student.html", STUDENT)]);
    folder
        .run(&format!("run --headless --frames 2 --inspect page a.c -- {arguments}"))
        .expect(0, &[]);
    let flags = "--headless --no-sandbox --disable-gpu --disable-quic --no-first-run --disable-sync \
        --disable-background-networking --disable-component-update --allow-file-access-from-files \
        --dump-dom";
    succeed(
        Command::new("chromium")
            .args(flags.split(' '))
            .arg("--host-resolver-rules=MAP * ~NOTFOUND")
            .arg(format!("--user-data-dir={}", folder.path("profile").display()))
            .arg(folder.path("student.html")),
    )
}

#[track_caller]
fn assert_has(seen: &str, phrases: &[&str]) {
    let seen = seen.split("</pre>").next().unwrap();
    phrases.iter().for_each(|it| assert!(seen.contains(it), "no {it:?} in {seen}"));
}

#[test]
fn the_slider_builds_the_picture_and_a_click_lists_a_pixels_draws() {
    let seen = inspected(include_str!("../c/diagnosis/objects.c"), "hidden");
    let phrases = [
        "after 0: 0,0,128 0,0,128 0,0,128\n",
        "after 1: 255,0,0 0,0,128 0,0,128\n",
        "after 2: 255,0,0 0,255,0 0,0,128\n",
        "Pixel 32,32draw 2, GL_POLYGON at a.c:6: was drawn, leaving (0, 255, 0)",
        "draw 3, GL_POLYGON at a.c:6: failed the depth test\n",
        "at 3: draw 3",
        "GL_DEPTH_TESTonglEnable at a.c:",
        "lines glRectf(-1,%20-1,%201,%201);",
        "outside true",
    ];
    assert_has(&seen, &phrases);
}

#[test]
fn thousands_of_draws_are_one_group_and_their_text_stays_text() {
    let seen = inspected(include_str!("../c/diagnosis/long_frame.c"), "5000 1");
    assert_has(&seen, &["groups 1, links 5000", "%3Cimg%20src=x%3E%3C/script%3E", "injected 0"]);
}
