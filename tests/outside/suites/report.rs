//! The report, as a browser shows it.

use std::process::Command;

use crate::common::folder::*;
use crate::common::succeed;

/// Opens the report in a frame, moves its slider, and prints what it then holds.
const INSPECTOR: &str = r#"<!DOCTYPE html><meta charset="utf-8"><pre id="seen"></pre>
<iframe src="report/index.html" width="1000" height="800"></iframe>
<script>onload = () => {
  const page = frames[0].document, all = selector => [...page.querySelectorAll(selector)];
  const texts = selector => all(selector).map(node => encodeURI(node.textContent)).join("|");
  const slider = page.querySelector("input[type=range]");
  slider.value = 20;
  slider.dispatchEvent(new Event("input", { bubbles: true }));
  const sorted = key => {
    page.querySelector(`button[value=${key}]`).click();
    return all(".tile").map(tile => tile.querySelector("span + span").textContent);
  };
  seen.textContent = [
    "by name " + sorted("name"), "by match " + sorted("matching"), "again " + sorted("matching"),
    "names " + texts("h2"), "warnings " + texts(".warnings li"), "output " + texts("pre"),
    "pictures " + all(".failed img").map(image => image.alt + image.naturalWidth),
    "injected " + all("b, img[src=x]").length,
    "clip " + frames[0].getComputedStyle(page.querySelector(".slider img + img")).clipPath,
  ].join("\n");
};</script>"#;

#[test]
fn a_browser_shows_failures_first_and_markup_as_text() {
    let name = "suite/z<img src=x>&\"é#.c";
    let talk = r#"puts("</pre><b>bold</b>"); if (getenv("FERROGL_EXPLAIN")) fputs("warning: <b>\n", stderr)"#;
    let red = painter("1, 0, 0", "");
    let folder = Folder::with(&[("suite/a.c", &red), (name, &red), ("inspector.html", INSPECTOR)]);
    folder.run("test --bless suite").expect(0, &[]);
    folder.write(name, painter("0, 0, 1", talk));
    folder.run("test --report report suite").expect(1, &["report/index.html"]);
    std::fs::remove_dir_all(folder.path("suite")).unwrap();

    let flags = "--headless --no-sandbox --disable-gpu --allow-file-access-from-files \
        --disable-background-networking --disable-component-update --no-first-run --dump-dom";
    let seen = succeed(
        Command::new("chromium")
            .args(flags.split(' '))
            .arg("--host-resolver-rules=MAP * ~NOTFOUND")
            .arg(format!("--user-data-dir={}", folder.path("profile").display()))
            .arg(folder.path("inspector.html")),
    );
    for line in [
        "names z%3Cimg%20src=x%3E&amp;%22%C3%A9#|a\n",
        "warnings warning:%20%3Cb%3E",
        "output %3C/pre%3E%3Cb%3Ebold%3C/b%3E%0A|",
        "pictures Expected32,Actual32,Difference32,Actual32,Expected32\n",
        "by name 100%,0%\nby match 0%,100%\nagain 100%,0%\n",
        "injected 0\n",
        "clip inset(0px 80% 0px 0px)",
    ] {
        assert!(seen.contains(line), "no {line:?} in {seen}");
    }
}
