//! Reading and recording scripts.

use ferrogl::command::check_script;
use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use super::*;
use crate::properties::seeded;

const SCRIPT: &str = "# Café\nwait 2\nkey r # bigger\nkey ctrl+s\nkey #\nkey escape\n\
                      click left 12 8\nmenu \"Colour\" \"Red\"\nwheel up\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn scripts_mean_the_same_however_they_were_saved() {
    let program = Program::build("events.c");
    let expected = events(&program, SCRIPT);
    assert!(expected.contains("key 35") && expected.contains("pick 1"));
    let windows = format!("\u{FEFF}{}", SCRIPT.replace('\n', "\r\n"));
    let variants: [Vec<u8>; 9] = [
        windows.clone().into(),
        utf16(&windows, u16::to_le_bytes),
        utf16(&windows, u16::to_be_bytes),
        utf16(SCRIPT, u16::to_le_bytes),
        SCRIPT.chars().map(|character| character as u8).collect(),
        SCRIPT.replace('\n', "\r").trim_end().into(),
        SCRIPT.replace(' ', "\t").replace('\n', " \n\n\t").into(),
        SCRIPT.to_uppercase().replace("KEY R", "Key r").into(),
        SCRIPT.replace(" \"", " “").replace('"', "”").into(),
    ];
    for variant in variants {
        assert_eq!(events(&program, &variant), expected, "{}", String::from_utf8_lossy(&variant));
    }
}

#[test]
fn a_mistake_gets_its_file_line_and_cause() {
    let program = Program::build("events.c");
    for (line, cause) in [
        ("jump", "unknown command `jump`"),
        ("wait", "expected `wait TICKS`"),
        ("wait -1", "not `-1`"),
        ("key enterr", "unknown key \"enterr\""),
        ("click lft 1 2", "unknown button \"lft\""),
        ("click left 1", "expected `click [BUTTON] [X Y]`"),
        ("move 1.5 2", "not `1.5`"),
        ("resize 0 99999", "from 1 to 16384"),
        ("shot ../up", "no folder"),
        ("menu \"Colour", "not closed"),
        ("menu Colour Green", "no item is \"Green\"; the menu has \"Red\", \"Blue\""),
        ("menu Colour", "an entry must follow"),
        ("window 2", "no top-level window 2"),
    ] {
        let run = ran(&mut program.scripted(format!("wait 1\r\n\r\n{line}")));
        assert_eq!(run.status, Some(2), "{line}");
        assert!(
            run.stderr.contains("input.script:3: ") && run.stderr.contains(cause),
            "{}",
            run.stderr
        );
    }
    let absent = ran(program.command().env("FERROGL_SCRIPT", "absent.script"));
    assert!(absent.status == Some(2) && absent.stderr.contains("absent.script"));
}

#[test]
fn any_text_is_accepted_or_refused_at_one_of_its_lines() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("random.script");
    let verdict = |bytes: &[u8]| {
        fs::write(&path, bytes).unwrap();
        check_script(&path)
    };
    let command =
        "wait|key|keyup|click|press|drag|move|wheel|menu|resize|shot|window|close|\\PC{0,3}";
    let word = "-?[0-9]{1,11}|left|up|ctrl\\+\\PC?|0x\\PC{2}|@[0-9]|f[0-9]+|\"[^\"\r\n]{0,3}\"?|#|\\PC{1,3}";
    let lines =
        proptest::string::string_regex(&format!("(({command})( ({word})){{0,4}}\n){{1,3}}"));
    let cases = (lines.unwrap(), prop::collection::vec(any::<u8>(), 0..40));
    let property = |(text, noise): (String, Vec<u8>)| {
        let clean = verdict(text.as_bytes());
        let saved = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        prop_assert_eq!(&verdict(&utf16(&saved, u16::to_le_bytes)), &clean);
        for (bytes, why) in [(text.as_bytes(), clean), (&noise, verdict(&noise))] {
            let Err(why) = why else { continue };
            let line: usize = why.split(':').nth(1).unwrap().parse().unwrap();
            prop_assert!((1..=bytes.split(|byte| b"\r\n".contains(byte)).count()).contains(&line));
        }
        Ok(())
    };
    TestRunner::new(seeded(2000)).run(&cases, property).unwrap();
}

#[test]
fn any_run_is_recorded_as_a_script_that_repeats_it() {
    let program = Program::build("events.c");
    let key = "(ctrl\\+|shift\\+|alt\\+)?(0x[0-57-9a-f][02-9a-f]|[a-eA-Zhiorsw#+]|f[1-9]|escape|left|shift)";
    let place = "-?[0-9]{1,2} [0-9]{1,2}|1[0-9]{2} [0-9]{2}";
    let line = format!(
        "wait [0-3]|key(down|up)? {key}|(click|press|release|drag) (left|right) ({place})|\
         (move|wheel -1|enter) ({place})|leave|resize [1-9][0-9]{{0,2}} [1-9][0-9]{{0,2}}"
    );
    let scripts = proptest::string::string_regex(&format!("(({line})\n){{1,30}}")).unwrap();
    let property = |script: String| {
        let first = ran(program.scripted(&script).env("FERROGL_RECORD", "recorded.script"));
        prop_assert!(first.status == Some(0) && !first.stderr.contains("panic"), "{:?}", first);
        let again = ran(&mut program.scripted(program.folder.read("recorded.script")));
        prop_assert_eq!(
            (again.status, again.stdout, again.stderr),
            (first.status, first.stdout, first.stderr)
        );
        Ok(())
    };
    TestRunner::new(seeded(60)).run(&scripts, property).unwrap();
}
