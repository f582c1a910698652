//! Reference pictures: where they lie, and judging and blessing a run by them.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::outcome::{Failure, Kind, Outcome, Pictures, Shot};
use crate::diff::{Tolerance, load, picture};
use crate::files::{self, cannot};

/// The file of a case's last frame, and the folder of its named shots.
pub fn places(folder: &Path, case: &str) -> (PathBuf, PathBuf) {
    (folder.join(format!("{case}.png")), folder.join(format!("{case}.shots")))
}

pub fn list(folder: &Path, case: &str) -> Pictures {
    let (last_frame, shots) = places(folder, case);
    let shots = shots.read_dir().into_iter().flatten().flatten().filter_map(|entry| {
        let name = entry.file_name().to_str()?.strip_suffix(".png")?.to_owned();
        Some((name, entry.path()))
    });
    shots.chain(last_frame.exists().then(|| (String::new(), last_frame))).collect()
}

/// Sets each expected picture beside the run's, and fails a run that did not draw them.
pub fn judge(outcome: &mut Outcome, expected: &Pictures, tolerance: Tolerance) {
    let actual = outcome.pictures();
    let names: BTreeSet<_> = expected.keys().chain(actual.keys()).collect();
    let pair = |name: &String| {
        let (expected, actual) = (expected.get(name).cloned(), actual.get(name).cloned());
        Shot { name: name.clone(), expected, actual, ..Shot::default() }
    };
    outcome.shots = names.into_iter().map(pair).collect();
    let failures = outcome.shots.iter_mut().filter_map(|shot| {
        let Failure { kind, detail } = compare(shot, tolerance).err()?;
        let detail =
            if shot.name.is_empty() { detail } else { format!("shot {}: {detail}", shot.name) };
        Some(Failure { kind, detail })
    });
    let worst = failures.min_by_key(|failure| failure.kind);
    outcome.failure = outcome.failure.take().or(worst);
}

fn compare(shot: &mut Shot, tolerance: Tolerance) -> Result<(), Failure> {
    let failure = |kind, detail: &str| Failure { kind, detail: detail.into() };
    let (expected, actual) = match (&shot.expected, &shot.actual) {
        (Some(expected), Some(actual)) => (expected, actual),
        (None, _) => return Err(failure(Kind::MissingReference, "write it with --bless")),
        (_, None) => return Err(failure(Kind::NoPicture, "the run did not draw it")),
    };
    if files::read(expected)? == files::read(actual)? {
        shot.matching = Some(1.0);
        return Ok(());
    }
    let pictures = (load(expected)?, load(actual)?);
    let comparison = tolerance.compare(&pictures.0, &pictures.1);
    shot.matching = Some(tolerance.matching_share(&pictures.0, &pictures.1));
    if comparison.passes() {
        return Ok(());
    }
    let difference = actual.with_extension("difference");
    files::write(&difference, picture(&comparison)?)?;
    shot.difference = Some(difference);
    Err(failure(Kind::DifferentPicture, &comparison.to_string()))
}

/// Warns of each picture that has one colour, and so is hardly worth comparing others with.
pub fn warn_of_blank_pictures(outcome: &mut Outcome) {
    for (name, path) in outcome.pictures() {
        if load(&path).is_ok_and(|picture| picture.pixels().all(|pixel| *pixel == picture[(0, 0)]))
        {
            let picture =
                if name.is_empty() { "the last frame".into() } else { format!("shot {name}") };
            outcome.cautions.push(format!(
                "warning: {picture} of {} is blank: it has one colour. Does the program want input, \
                 from a .stdin or a .script file?",
                outcome.name
            ));
        }
    }
}

/// Makes a run's pictures the references. One with the same pixels stays as an optimiser left it.
pub fn bless(outcome: &mut Outcome, folder: &Path) -> Result<(), Failure> {
    let (last_frame, shots) = places(folder, &outcome.name);
    let pictures = outcome.pictures();
    for (name, actual) in &pictures {
        let path = if name.is_empty() { &last_frame } else { &shots.join(format!("{name}.png")) };
        if load(path).ok() != Some(load(actual)?) {
            files::write(path, files::read(actual)?)?;
            outcome.blessed = true;
        }
    }
    for (_, stale) in
        list(folder, &outcome.name).iter().filter(|(name, _)| !pictures.contains_key(*name))
    {
        std::fs::remove_file(stale).map_err(cannot("remove", stale))?;
        outcome.blessed = true;
    }
    Ok(())
}
