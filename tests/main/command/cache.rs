//! The cache of compiled programs.

use std::fs::{self, File, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::process::Command;
use std::time::{Duration, SystemTime};

use crate::common::folder::*;

fn program() -> Folder {
    let main = "#include \"a b.h\"\nint main(void) { return ANSWER + EXTRA; }";
    Folder::with(&[
        ("main.c", main),
        ("a b.h", "#include \"inner.h\""),
        ("inner.h", "#define ANSWER 3"),
    ])
}

fn with_own_cache(folder: &Folder, args: &str) -> Command {
    let mut command = folder.ferrogl(args);
    command.env("XDG_CACHE_HOME", folder.path("cache")).env("TMPDIR", folder.path(""));
    command
}

#[test]
fn a_program_is_compiled_again_only_when_it_changes() {
    let folder = program();
    let compiler = folder.script("counting-cc", "echo >> calls; exec cc \"$@\"");
    let compiles = |args: &str, status| {
        folder.write("calls", "");
        ran(folder.ferrogl(args).env("FERROGL_CC", &compiler)).expect(status, &[]);
        !folder.read("calls").is_empty()
    };
    assert!(compiles("run main.c -DEXTRA=0", 3));
    assert!(!compiles("run --frames 2 main.c -DEXTRA=0", 3));
    folder.write("inner.h", "#define ANSWER 3");
    assert!(!compiles("run main.c -DEXTRA=0", 3));
    // The same size and time do not hide a change.
    let time = fs::metadata(folder.path("inner.h")).unwrap().modified().unwrap();
    folder.write("inner.h", "#define ANSWER 4");
    File::open(folder.path("inner.h")).unwrap().set_modified(time).unwrap();
    assert!(compiles("run main.c -DEXTRA=0", 4));
    assert!(compiles("run main.c -DEXTRA=1", 5));
}

#[test]
fn a_header_saved_during_the_build_is_not_missed() {
    let folder = program();
    let body = "cc \"$@\" && case \"$*\" in *main.c*) echo '#define ANSWER 9' > inner.h;; esac";
    let compiler = folder.script("slow-cc", body);
    for status in [3, 9] {
        ran(folder.ferrogl("run main.c -DEXTRA=0").env("FERROGL_CC", &compiler))
            .expect(status, &[]);
    }
}

#[test]
fn first_runs_side_by_side_all_work_and_leave_a_private_cache() {
    let folder = program();
    let start = |extra: i32| {
        (extra, with_own_cache(&folder, &format!("run main.c -DEXTRA={extra}")).spawn().unwrap())
    };
    for (extra, mut run) in [0, 1, 0, 1, 0, 1].map(start) {
        assert_eq!(run.wait().unwrap().code(), Some(3 + extra));
    }
    assert_eq!(
        fs::metadata(folder.path("cache/ferrogl")).unwrap().permissions().mode() & 0o777,
        0o700
    );
}

#[test]
fn a_cache_that_others_can_write_is_passed_over() {
    let (folder, open) = (program(), "cache/ferrogl");
    fs::create_dir_all(folder.path(open)).unwrap();
    fs::set_permissions(folder.path(open), Permissions::from_mode(0o777)).unwrap();
    ran(&mut with_own_cache(&folder, "run main.c -DEXTRA=0")).expect(3, &[]);
    assert_eq!(folder.path(open).read_dir().unwrap().count(), 0);
}

#[test]
fn old_and_excess_programs_are_pruned() {
    let folder = program();
    let entry = |name: &str| format!("cache/ferrogl/programs/{name}");
    for (name, hours, size) in [("recent", 1, 1), ("excess", 2, 300 << 20), ("old", 1000, 1)] {
        folder.write(&entry(name), "");
        let file = File::create(folder.path(&entry(name))).unwrap();
        file.set_len(size).unwrap();
        file.set_modified(SystemTime::now() - Duration::from_secs(3600 * hours)).unwrap();
    }
    fs::set_permissions(folder.path("cache/ferrogl"), Permissions::from_mode(0o700)).unwrap();
    ran(&mut with_own_cache(&folder, "run main.c -DEXTRA=0")).expect(3, &[]);
    assert_eq!(
        ["recent", "excess", "old"].map(|name| folder.path(&entry(name)).exists()),
        [true, false, false]
    );
}

#[test]
fn a_second_build_leaves_the_first_program_in_place() {
    let folder = program();
    let build = || {
        ran(&mut with_own_cache(&folder, "run main.c -DEXTRA=0")).expect(3, &[]);
        let entries = folder.path("cache/ferrogl/programs").read_dir().unwrap();
        let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
        paths.sort();
        let [program, list] = &paths[..] else { panic!("{paths:?}") };
        // As a run finds things that started before the first had finished.
        fs::remove_file(list).unwrap();
        fs::metadata(program).unwrap().ino()
    };
    assert_eq!(build(), build());
}
