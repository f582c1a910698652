//! No option that writes a file destroys one of the user's.

use crate::common::folder::*;

#[test]
fn an_input_or_a_file_of_another_kind_is_refused_and_kept() {
    let folder = Folder::with(&[
        ("labs/a.c", &painter("1, 0, 0", "")),
        ("keys.script", "key a"),
        ("util.c", "int util;"),
        ("grades.csv", "student,mark\nada,10"),
        ("site/index.html", "<h1>My course</h1>"),
    ]);
    folder.run("run --out a.png labs/a.c").expect(0, &[]);
    std::fs::hard_link(folder.path("a.png"), folder.path("linked.png")).unwrap();
    for (command, kept) in [
        ("run --out util.c labs/a.c", "util.c"),
        ("run --record util.c labs/a.c", "util.c"),
        ("run --script keys.script --record ./keys.script labs/a.c", "keys.script"),
        ("run --out linked.png labs/a.c -- a.png", "a.png"),
        ("diff a.png a.png --out util.c", "util.c"),
        ("diff a.png a.png --out linked.png", "a.png"),
        ("test --junit labs/a.c labs", "labs/a.c"),
        ("test --junit util.c labs", "util.c"),
        ("test --csv grades.csv labs", "grades.csv"),
        ("test --report site labs", "site/index.html"),
        ("cc labs/a.c util.c -o util.c", "util.c"),
        ("cc labs/a.c -o util.c", "util.c"),
    ] {
        let before = folder.read(kept);
        let ran = folder.run(command);
        assert!(
            matches!(ran.status, Some(1 | 2)) && ran.stderr.contains("write"),
            "{command}: {ran:?}"
        );
        assert!(folder.read(kept) == before, "{command}");
    }
}

#[test]
fn a_file_of_the_same_kind_is_replaced() {
    let folder = Folder::with(&[("labs/a.c", &painter("1, 0, 0", ""))]);
    for _ in 0..2 {
        folder.run("test --bless --junit j.xml --csv m.csv --report r labs").expect(0, &[]);
        folder.run("run --out a.png labs/a.c").expect(0, &[]);
        folder.run("diff --out d.png a.png labs/references/a.png").expect(0, &[]);
    }
}

#[test]
fn a_name_of_another_format_gets_no_png() {
    let folder = Folder::with(&[("a.c", &painter("1, 0, 0", ""))]);
    folder.run("run --out a.jpg a.c").expect(2, &["a.jpg"]);
    folder.run("run --out both --record both a.c").expect(1, &["both"]);
    assert!(!folder.path("a.jpg").exists());
}
