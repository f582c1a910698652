//! `ferrogl test`.

use std::os::unix::process::ExitStatusExt;
use std::process::Command;
use std::time::Duration;

use crate::common::folder::*;
use crate::common::{load, succeed};

const RED: &str = "1, 0, 0";
const BLUE: &str = "0, 0, 1";

#[test]
fn each_kind_of_failure_is_reported_as_what_it_is() {
    let broken = [
        ("compile", painter(RED, "oops oops"), "compile error"),
        ("crash", painter(BLUE, "display(); raise(SIGSEGV)"), "crash"),
        ("different", painter(BLUE, ""), "different picture"),
        ("hang", painter(BLUE, "display(); for (;;) puts(\"flood\")"), "hang"),
        ("status", painter(BLUE, "display(); exit(3)"), "exit status"),
        ("unseen", "int main(void) { return 0; }".into(), "no picture"),
    ];
    let folder = Folder::with(&[("good.c", &painter(RED, "puts(\"<b>&\\1\")"))]);
    broken.iter().for_each(|(name, ..)| folder.write(&format!("{name}.c"), painter(RED, "")));
    folder.run("test --bless .").expect(0, &["7 passed, 0 failed"]);
    broken.iter().for_each(|(name, source, _)| folder.write(&format!("{name}.c"), source));
    folder.write("new.c", painter(RED, ""));
    folder.write("ferrogl.toml", "case.hang.timeout = 0.5");

    let details = ["SIGSEGV", "768 of 768 pixels", "exited with 3", "oops", "1 passed, 7 failed"];
    let printed = folder.run("test --junit out/junit.xml .").expect(1, &details).stdout;
    let xml = String::from_utf8(folder.read("out/junit.xml")).unwrap();
    assert!(xml.len() < 100_000, "the flood is cut short");
    let junit = roxmltree::Document::parse(&xml).unwrap();
    assert_eq!(
        ["tests", "failures"].map(|name| junit.root_element().attribute(name)),
        [Some("8"), Some("7")]
    );
    let part = |name, tag| {
        let case = junit.descendants().find(|node| node.attribute("name") == Some(name)).unwrap();
        case.children().find(|node| node.has_tag_name(tag))
    };
    for (name, kind) in
        broken.iter().map(|&(name, _, kind)| (name, kind)).chain([("new", "missing reference")])
    {
        assert!(printed.contains(&format!("FAILED  {name}: {kind}: ")), "{printed}");
        assert_eq!(part(name, "failure").unwrap().attribute("type"), Some(kind));
    }
    assert!(part("good", "failure").is_none());
    assert_eq!(part("good", "system-out").unwrap().text(), Some("<b>&\u{fffd}\n"));

    // Only what ran through is blessed.
    folder.run("test --bless .").expect(1, &["3 passed, 5 failed"]);
    for (name, ..) in broken {
        let colour = if name == "different" { [0, 0, 255] } else { [255, 0, 0] };
        assert_eq!(folder.colour(&format!("references/{name}.png")), colour, "{name}");
    }
}

#[test]
fn wrong_usage_gives_2() {
    let folder = Folder::with(&[
        ("none/part.c", "/* main() */ char *text = \"main()\";"),
        ("one/a.c", &painter(RED, "")),
    ]);
    folder.run("test none").expect(2, &["no case in none"]);
    folder.run("test absent").expect(2, &["cannot read absent"]);
    folder.run("test one zzz").expect(2, &["no case has zzz"]);
    folder.run("test --frames 0 one").expect(2, &["--frames"]);
    folder.run("test --against none/part.c one").expect(2, &["the model solution failed"]);
    for (toml, message) in [
        ("\nframes = -1", "ferrogl.toml:2: frames: expected"),
        ("frames = 1\n\nframe = 2", "ferrogl.toml:3: frame: unknown key"),
        ("[case.b]", "ferrogl.toml:1: there is no case named b"),
        ("options = '--fast'", "ferrogl.toml:1: options: unexpected argument '--fast'"),
        ("# size\nsize = 64x48", "ferrogl.toml:2: "),
    ] {
        folder.write("one/ferrogl.toml", toml);
        folder.run("test one").expect(2, &[message]);
    }
}

#[test]
fn files_and_folders_are_cases_with_their_helpers_and_input() {
    let from_helper = format!("#include \"shade.h\"\n{}", painter("shade(), 0, 0", ""));
    let from_file = painter("0, 0, getc(fopen(\"level\", \"r\")) == '1'", "");
    let folder = Folder::with(&[
        ("shared.c", &from_helper),
        ("shade.h", "float shade(void);"),
        ("shade.c", "float shade(void) { return 1; }"),
        ("stray.c", "not C at all"),
        ("typed.c", &painter("0, getchar() == 'g', 0", "")),
        ("typed.stdin", "g"),
        ("game/src/main.c", &from_helper),
        ("game/include/shade.h", "float shade(void);"),
        ("game/src/more/any.c", "float shade(void) { return 0.2f; }"),
        ("week 2/a.c", &from_file),
        ("week 2/b.c", &painter(RED, "")),
        ("week 2/level", "1"),
    ]);
    folder.run("test --bless .").expect(0, &["5 passed", "stray.c is left out"]);
    let colours = ["shared", "typed", "game", "week 2/a"]
        .map(|name| folder.colour(&format!("references/{name}.png")));
    assert_eq!(colours, [[255, 0, 0], [0, 255, 0], [51, 0, 0], [0, 0, 255]]);
    folder.run("test . week game").expect(0, &["3 passed, 0 failed"]);
}

#[test]
fn settings_apply_to_all_cases_or_one_however_the_file_was_saved() {
    let counter = painter(
        "RED, 0, frame++ / 255.f",
        "glutIdleFunc(display); if (argc > 1) printf(\"[%s]\", argv[1])",
    );
    let counter = format!("static int frame = 1;\n{counter}");
    let folder = Folder::with(&[("a.c", &counter), ("b.c", &counter)]);
    let toml = "frames = 3\nflags = \"-DRED=1\"\n\n[case.b]\nframes = 5\nsize = \"9x7\"\nargs = [\"x y\"]\n";
    folder.write("ferrogl.toml", toml);
    folder.run("test --bless --junit junit.xml .").expect(0, &[]);
    assert_eq!(
        [folder.colour("references/a.png"), folder.colour("references/b.png")],
        [[255, 0, 3], [255, 0, 5]]
    );
    assert_eq!(load(&folder.path("references/b.png")).dimensions(), (9, 7));
    assert!(String::from_utf8(folder.read("junit.xml")).unwrap().contains("[x y]"));

    let typed = toml
        .replace("frames = ", "\tFrames\t=\u{a0}")
        .replace("case", "CASE")
        .replace('\n', "\r\n\r\n");
    for bytes in [format!("\u{feff}{toml}").into_bytes(), utf16(&typed), typed.into_bytes()] {
        folder.write("ferrogl.toml", bytes);
        ran(folder.ferrogl("test .").env("FERROGL_SIZE", "5x5")).expect(0, &["2 passed"]);
    }
    folder.run("test --frames 4 .").expect(1, &["0 passed"]);
    folder.write("ferrogl.toml", format!("{toml}tolerance = 1"));
    folder.run("test --frames 4 .").expect(1, &["passed  b", "FAILED  a"]);
}

#[test]
fn submissions_are_graded_against_a_model_with_its_input() {
    let obeys = painter("getchar() == 'r', 0, 0", "");
    let folder = Folder::with(&[
        ("all/model.c", &obeys),
        ("all/model.stdin", "r"),
        ("all/ada/main.c", &obeys),
        ("all/bo.c", &painter("0, 0, 0", "")),
        ("all/bo.stdin", "x"),
    ]);
    folder
        .run("test --against all/model.c all")
        .expect(1, &["passed  ada", "FAILED  bo: different picture", "1 passed, 1 failed"]);
    assert!(!folder.path("all/references").exists());
}

#[test]
fn an_interrupt_ends_the_programs_and_keeps_the_references() {
    let folder = Folder::with(&[("a.c", &painter(RED, ""))]);
    folder.run("test --bless .").expect(0, &[]);
    let hang = "display(); { FILE *f = fopen(\"draft\", \"w\"); fprintf(f, \"%d\", getpid()); fclose(f); } rename(\"draft\", \"pid\"); for (;;) pause()";
    folder.write("a.c", format!("#include <unistd.h>\n{}", painter(BLUE, hang)));
    let mut suite = folder.ferrogl("test --bless --timeout 600 .").spawn().unwrap();
    let soon = |holds: &dyn Fn() -> bool| {
        assert!(
            (0..3000).any(|_| holds() || (std::thread::sleep(Duration::from_millis(20)), false).1)
        )
    };
    soon(&|| folder.path("pid").exists());
    succeed(Command::new("sh").args(["-c", &format!("kill -TERM {}", suite.id())]));
    assert_eq!(suite.wait().unwrap().signal(), Some(15));
    let status = format!("/proc/{}/status", String::from_utf8(folder.read("pid")).unwrap());
    soon(&|| std::fs::read_to_string(&status).map_or(true, |status| status.contains("zombie")));
    assert_eq!(folder.colour("references/a.png"), [255, 0, 0]);
}

#[test]
fn a_write_that_fails_half_way_leaves_the_old_picture() {
    let folder = Folder::with(&[]);
    image::RgbImage::new(1, 1).save(folder.path("old.png")).unwrap();
    let old = folder.read("old.png");
    let noise = image::RgbImage::from_fn(200, 200, |x, y| image::Rgb([(x * x * y % 251) as u8; 3]));
    noise.save(folder.path("a.png")).unwrap();
    // To the writer, a limit on the size of files is a full disk.
    let limited = "trap '' XFSZ; ulimit -f 1; exec \"$0\" diff a.png a.png --out old.png";
    let mut command = Command::new("sh");
    command.current_dir(folder.path("")).args(["-c", limited, env!("CARGO_BIN_EXE_ferrogl")]);
    ran(&mut command).expect(2, &["cannot write old.png"]);
    assert_eq!(
        (&folder.read("old.png")[..], folder.path("").read_dir().unwrap().count()),
        (&old[..], 2)
    );
}

#[test]
fn a_scripts_shots_are_references_too() {
    let keyed = "static int red;\n\
        static void key(unsigned char key, int x, int y) { void glutPostRedisplay(void); red = key == 'r'; glutPostRedisplay(); }\n";
    let script = "shot before\nkey r\nwait 1\nshot after\nkey x\nwait 1\n";
    let folder = Folder::with(&[
        ("a.c", &format!("{keyed}{}", painter("red, 0, 1", "glutKeyboardFunc(key)"))),
        ("a.script", script),
    ]);
    folder.run("test --bless .").expect(0, &[]);
    let colours = ["a.shots/before", "a.shots/after", "a"]
        .map(|name| folder.colour(&format!("references/{name}.png")));
    assert_eq!(colours, [[0, 0, 255], [255, 0, 255], [0, 0, 255]]);

    folder.write("a.script", script.replace("key r", "key g"));
    folder.run("test .").expect(1, &["different picture: shot after: 768"]);
    folder.write("a.script", script.replace("key r", "jump"));
    folder.run("test --bless .").expect(1, &["FAILED  a: error: ", "a.script:2: "]);
    folder.write("a.script", script.replace("shot after", ""));
    folder.run("test .").expect(1, &["no picture: shot after"]);
    folder.run("test --bless .").expect(0, &["blessed a"]);
    assert!(!folder.path("references/a.shots/after.png").exists());
}
