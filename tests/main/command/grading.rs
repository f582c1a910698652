//! `ferrogl test` on a class's submissions.

use std::io::Write;

use rawzip::ZipArchiveWriter;

use crate::common::folder::*;

const RED: &str = "1, 0, 0";

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for (name, contents) in files {
        let (mut entry, config) = archive.new_file(*name).start().unwrap();
        let mut writer = config.wrap(&mut entry);
        writer.write_all(contents).unwrap();
        let (_, descriptor) = writer.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap()
}

fn text(folder: &Folder, name: &str) -> String {
    String::from_utf8(folder.read(name)).unwrap()
}

#[test]
fn every_entry_is_a_row_everywhere_and_one_with_no_program_says_why() {
    let red = painter(RED, "");
    let folder = Folder::with(&[
        ("model.c", &red),
        ("class/ada.c", &red),
        ("class/ada/glew/main.c", &red),
        ("class/bo.c.txt", &red),
        ("class/cy/a.c", &red.replace("main(", "Main(")),
        ("class/di.c", ""),
        ("class/ed/essay.pdf", "%PDF"),
        ("class/flo.zip", "cut short"),
        ("class/.DS_Store", "litter"),
    ]);
    std::fs::create_dir(folder.path("class/gus")).unwrap();
    std::os::unix::fs::symlink("absent", folder.path("class/hal.c")).unwrap();
    let command =
        "test --against model.c --junit class/j.xml --csv class/m.csv --report class/r class";
    folder.run(command).expect(1, &[]);
    let printed =
        folder.run(command).expect(1, &["passed  ada\n", "passed  ada.c\n", "2 passed, 7 failed"]);
    let [junit, csv, page] =
        ["j.xml", "m.csv", "r/index.html"].map(|it| text(&folder, &format!("class/{it}")));
    for (name, reason) in [
        ("bo.c.txt", "rename it to bo.c"),
        ("cy", "a.c has no main"),
        ("di.c", "di.c is empty"),
        ("ed", "essay.pdf is a PDF"),
        ("flo.zip", "cannot unpack flo.zip"),
        ("gus", "the folder is empty"),
        ("hal.c", "neither a file nor a folder"),
    ] {
        let start = format!("FAILED  {name}: no program: ");
        assert!(
            printed.stdout.lines().any(|it| it.starts_with(&start) && it.contains(reason)),
            "{printed:?}"
        );
        assert!(
            junit.contains(&format!("name=\"{name}\""))
                && page.contains(&format!("<h2>{name}</h2>"))
        );
        assert!(csv.contains(&format!("\n{name},0,no program,,")), "{csv}");
    }
}

#[test]
fn no_submission_is_completed_from_another() {
    let main = format!("#include \"shade.h\"\n{}", painter("SHADE, 0, 0", ""));
    let folder = Folder::with(&[
        ("model.c", &painter(RED, "")),
        ("class/ada/main.c", &main),
        ("class/ada/inc/shade.h", "#define SHADE 1"),
        ("class/bo/main.c", &main),
        ("class/cy.c", &main),
    ]);
    folder.run("test --against model.c class").expect(1, &["passed  ada", "1 passed, 2 failed"]);
}

#[test]
fn zip_files_are_unpacked_within_limits_and_leave_nothing() {
    let red = painter(RED, "");
    let folder = Folder::with(&[("model.c", &red), ("scratch/kept", "")]);
    let good = zip(&[("lab/main.c", red.as_bytes()), ("__MACOSX/lab/main.c", red.as_bytes())]);
    folder.write("class/ada.ZIP", &good);
    folder.write("class/bo_assignsubmission_file/lab.zip", &good);
    folder.write("class/cy.zip", zip(&[("inner.zip", &good)]));
    // The writer would tidy such a path, so it is put in afterwards.
    let mut leaving = zip(&[("xx/xx/a.c", red.as_bytes())]);
    while let Some(at) = leaving.windows(3).position(|three| three == b"xx/") {
        leaving[at..at + 2].copy_from_slice(b"..");
    }
    folder.write("class/di.zip", leaving);
    folder.write("class/ed.zip", zip(&[("__MACOSX/a", &b""[..]); 20_001]));
    ran(folder.ferrogl("test --against model.c class").env("TMPDIR", folder.path("scratch")))
        .expect(
            1,
            &[
                "passed  ada\n",
                "would leave its folder",
                "more than 20000 files",
                "3 passed, 2 failed",
            ],
        );
    assert_eq!(folder.path("scratch").read_dir().unwrap().count(), 1);
}

#[test]
fn a_model_folder_lends_its_data_and_its_input_in_any_case() {
    let reads = painter("getc(fopen(\"data/level.txt\", \"r\")) == '1', getchar() == 'g', 0", "");
    let folder = Folder::with(&[
        ("model/main.c", &reads),
        ("model/MAIN.Stdin", "g"),
        ("model/data/level.txt", "1"),
        ("class/Ferrogl.TOML", "size = \"4x4\""),
        ("class/ada.c", &reads),
        ("class/bo.c", &painter("1, 1, 0", "if (glutGet(GLUT_WINDOW_WIDTH) != 4) exit(1)")),
    ]);
    folder.run("test --against model class").expect(0, &["2 passed", "is blank"]);
}

#[test]
fn marks_give_the_share_that_matches_and_no_name_is_a_formula() {
    let quarter = "glEnable(GL_SCISSOR_TEST); glScissor(0, 0, 16, 12)";
    let folder = Folder::with(&[
        ("model.c", &painter(RED, "")),
        ("class/=1+1.c", &painter(RED, "")),
        ("class/Lee, Bo.c", &painter(RED, quarter)),
    ]);
    folder.run("test --against model.c --csv marks.csv class").expect(1, &[]);
    let marks = text(&folder, "marks.csv");
    let start = "name,passed,result,matching_percent,detail\n'=1+1,1,passed,100,\n\"Lee, Bo\",0,different picture,25,";
    assert!(marks.starts_with(start), "{marks}");
}

#[test]
fn blessing_a_blank_picture_earns_a_warning() {
    let drawn = painter(RED, "").replace("glutSwapBuffers", "glRectf(0, 0, 1, 1); glutSwapBuffers");
    let folder = Folder::with(&[("blank.c", &painter(RED, "")), ("drawn.c", &drawn)]);
    let errors = folder.run("test --bless .").expect(0, &["of blank is blank"]).stderr;
    assert!(!errors.contains("drawn"), "{errors}");
}

#[test]
fn each_limit_is_reported_as_itself() {
    let with = |statements| {
        format!("#include <string.h>\n#include <unistd.h>\n{}", painter(RED, statements))
    };
    let many = "for (int i = 0; i < 400; i++) { char name[9]; sprintf(name, \"f%d\", i); \
        FILE *f = fopen(name, \"w\"); fprintf(f, \"%500000d\", i); fclose(f); remove(name); }";
    // The compiler waits for ever on a pipe that nobody writes.
    let folder = Folder::with(&[
        (
            "leaks.c",
            &with("for (int i = 0; i < 400; i++) memset(malloc(1 << 20), 1, 1 << 20); pause()"),
        ),
        (
            "child.c",
            &with("if (!fork()) { setsid(); memset(malloc(200 << 20), 1, 200 << 20); } pause()"),
        ),
        ("writes.c", &with("fprintf(fopen(\"log\", \"w\"), \"%9000000d\", 1)")),
        ("many.c", &with(many)),
        ("stalls.c", "#include \"pipe\"\nint main(void) {}"),
        (
            "ferrogl.toml",
            "memory = '100M'\ndisk = '1 MiB'\ntimeout = 60\ncase.stalls.compile-timeout = 0.5",
        ),
    ]);
    crate::common::succeed(std::process::Command::new("mkfifo").arg(folder.path("pipe")));
    let in_memory =
        std::process::Command::new("stat").args(["-fc", "%T"]).arg(folder.path("")).output();
    let many_verdict =
        if in_memory.unwrap().stdout == b"tmpfs\n" { "blessed many" } else { "many: disk limit" };
    folder.run("test --bless .").expect(
        1,
        &[
            "leaks: memory limit: it took more than 100 MiB",
            "child: memory limit",
            "writes: disk limit: it wrote more than 1 MiB",
            many_verdict,
            "stalls: compile error: stalls.c did not compile: the compiler outlasted compile-timeout",
        ],
    );
}

#[test]
fn no_child_outlives_its_case() {
    let daemon = "int ready[2]; pipe(ready); if (!fork()) { setsid(); if (fork()) _exit(0); \
        FILE *f = fopen(\"pid\", \"w\"); fprintf(f, \"%d\", getpid()); fclose(f); write(ready[1], \"\", 1); alarm(60); pause(); } \
        read(ready[0], ready, 1)";
    let folder =
        Folder::with(&[("a.c", &format!("#include <unistd.h>\n{}", painter(RED, daemon)))]);
    folder.run("test --bless .").expect(0, &[]);
    let status = std::fs::read_to_string(format!("/proc/{}/status", text(&folder, "pid")));
    assert!(status.is_err() || status.unwrap().contains("zombie"));
}
