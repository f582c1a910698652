//! How a case is run and judged, from `ferrogl.toml` and the command line.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::Path;
use std::time::Duration;

use ferrogl::command::{check_override, parse_count, parse_seconds, parse_size};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::Result;
use crate::diff::Tolerance;
use crate::files::{self, find_loosely};

pub const FILE_NAME: &str = "ferrogl.toml";

#[derive(clap::Args, Clone, Default)]
pub struct Settings {
    /// End each case after N frames
    #[arg(long, value_name = "N", value_parser = parse_count)]
    pub frames: Option<u64>,
    /// Override the windows' size
    #[arg(long, value_name = "WxH", value_parser = parse_size)]
    pub size: Option<[usize; 2]>,
    /// Count a case as hung after this long [default: 10]
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    pub timeout: Option<Duration>,
    /// Give up compiling a case after this long [default: 300]
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    pub compile_timeout: Option<Duration>,
    /// Stop a case that has more memory in use, such as 512M [default: 2G]
    #[arg(long, value_name = "SIZE", value_parser = parse_bytes)]
    pub memory: Option<u64>,
    /// Stop a case that writes more to files [default: 1G]
    #[arg(long, value_name = "SIZE", value_parser = parse_bytes)]
    pub disk: Option<u64>,
    /// Report this version of OpenGL to the programs
    #[arg(long, value_name = "X.Y", value_parser = |text: &str| checked("gl-version", text))]
    pub gl_version: Option<String>,
    /// Run shaders as native machine code or by the portable executor [default: native]
    #[arg(long, value_name = "HOW", value_parser = |text: &str| checked("shaders", text))]
    pub shaders: Option<String>,
    #[command(flatten)]
    pub tolerance: Tolerance,
    #[arg(skip)]
    pub args: Option<Vec<String>>,
    #[arg(skip)]
    pub flags: Option<Vec<String>>,
    /// Options of `ferrogl run`.
    #[arg(skip)]
    pub options: Option<Vec<String>>,
    /// The exit status that counts as success.
    #[arg(skip)]
    pub status: Option<u8>,
}

/// A mistake in the file.
struct Fault {
    /// The byte where it starts.
    at: usize,
    cause: String,
}

impl Fault {
    fn at(span: Range<usize>, cause: impl Into<String>) -> Self {
        Self { at: span.start, cause: cause.into() }
    }
}

fn checked(option: &str, text: &str) -> Result<String> {
    check_override(option, text).map(|()| text.into())
}

/// A size must have a unit: a bare 512 could mean bytes or megabytes.
fn parse_bytes(text: &str) -> Result<u64> {
    let lower = text.trim().to_lowercase();
    let (number, unit) = lower.split_at(lower.find(char::is_alphabetic).unwrap_or(lower.len()));
    let power = ["k", "m", "g", "t"].iter().position(|it| *it == unit.trim_end_matches(['i', 'b']));
    let number = number.trim().parse().ok().filter(|&number: &f64| number > 0.0);
    let bytes =
        number.zip(power).map(|(number, power)| number * f64::from(1024).powi(power as i32 + 1));
    bytes
        .map(|bytes| bytes as u64)
        .ok_or("expected a size with its unit, such as 512M or 1.5G".into())
}

impl Settings {
    /// These settings, and where they are silent, those of `other`.
    pub fn or(self, other: Self) -> Self {
        let tolerance = Tolerance {
            levels: self.tolerance.levels.or(other.tolerance.levels),
            outliers: self.tolerance.outliers.or(other.tolerance.outliers),
        };
        Self {
            frames: self.frames.or(other.frames),
            size: self.size.or(other.size),
            timeout: self.timeout.or(other.timeout),
            compile_timeout: self.compile_timeout.or(other.compile_timeout),
            memory: self.memory.or(other.memory),
            disk: self.disk.or(other.disk),
            gl_version: self.gl_version.or(other.gl_version),
            shaders: self.shaders.or(other.shaders),
            tolerance,
            args: self.args.or(other.args),
            flags: self.flags.or(other.flags),
            options: self.options.or(other.options),
            status: self.status.or(other.status),
        }
    }

    fn set(&mut self, key: &str, value: &Spanned<DeValue>) -> std::result::Result<(), Fault> {
        let byte = |text: &str| text.parse().map_err(|_| "expected a whole number from 0 to 255");
        let mut set = |value: &DeValue| -> Result<()> {
            match &*key.to_lowercase().replace('_', "-") {
                "frames" => self.frames = Some(parse_count(&text(value)?)?),
                "size" => self.size = Some(parse_size(&words(value)?.join("x"))?),
                "timeout" => self.timeout = Some(parse_seconds(&text(value)?)?),
                "compile-timeout" => self.compile_timeout = Some(parse_seconds(&text(value)?)?),
                "memory" => self.memory = Some(parse_bytes(&text(value)?)?),
                "disk" => self.disk = Some(parse_bytes(&text(value)?)?),
                "gl-version" => self.gl_version = Some(checked("gl-version", &text(value)?)?),
                "shaders" => self.shaders = Some(checked("shaders", &text(value)?)?),
                "tolerance" => self.tolerance.levels = Some(byte(&text(value)?)?),
                "outliers" => {
                    self.tolerance.outliers =
                        Some(text(value)?.parse().map_err(|_| "expected a number of pixels")?)
                }
                "args" => self.args = Some(words(value)?),
                "flags" => self.flags = Some(words(value)?),
                "options" => {
                    crate::options::Variables::parse(&words(value)?)?;
                    self.options = Some(words(value)?)
                }
                "status" => self.status = Some(byte(&text(value)?)?),
                _ => Err(
                    "unknown key. The keys are frames, size, timeout, compile-timeout, memory, disk, \
                     gl-version, shaders, tolerance, outliers, args, flags, options and status, at \
                     the top or under [case.NAME]",
                )?,
            }
            Ok(())
        };
        set(value.get_ref()).map_err(|why| Fault::at(value.span(), format!("{key}: {why}")))
    }
}

fn text(value: &DeValue) -> Result<String> {
    match value {
        DeValue::String(text) => Ok(text.to_string()),
        DeValue::Integer(number) => i64::from_str_radix(number.as_str(), number.radix())
            .map(|number| number.to_string())
            .map_err(|why| why.to_string()),
        DeValue::Float(number) => Ok(number.as_str().into()),
        other => Err(format!(
            "expected a number or a string, and found a value of type {}",
            other.type_str()
        )),
    }
}

/// A list, or a string of words.
fn words(value: &DeValue) -> Result<Vec<String>> {
    match value {
        DeValue::Array(items) => items.iter().map(|item| text(item.get_ref())).collect(),
        _ => Ok(text(value)?.split_whitespace().map(String::from).collect()),
    }
}

/// A suite's `ferrogl.toml`.
#[derive(Default)]
pub struct Configuration {
    shared: Settings,
    by_case: BTreeMap<String, Settings>,
}

impl Configuration {
    pub fn read(root: &Path, cases: &[&str]) -> Result<Self> {
        let Some(path) = find_loosely(root, FILE_NAME) else { return Ok(Self::default()) };
        // Text pasted from a web page has no-break spaces.
        let text = files::read_text(&path)?.replace('\u{a0}', " ");
        Self::parse(&text, cases).map_err(|Fault { at, cause }| {
            let line = 1 + text.bytes().take(at).filter(|&byte| byte == b'\n').count();
            format!("{}:{line}: {cause}", path.display())
        })
    }

    fn parse(text: &str, cases: &[&str]) -> std::result::Result<Self, Fault> {
        fn table<'a>(value: &'a Spanned<DeValue>) -> std::result::Result<&'a DeTable<'a>, Fault> {
            value
                .get_ref()
                .as_table()
                .ok_or(Fault::at(value.span(), "expected a table, such as [case.NAME]"))
        }
        // Word processors curl quotes. Where that is all that is wrong, the meaning is plain.
        let straight = text.replace(['“', '”'], "\"").replace(['‘', '’'], "'");
        let document = DeTable::parse(text)
            .or_else(|why| DeTable::parse(&straight).or(Err(why)))
            .map_err(|why| Fault::at(why.span().unwrap_or_default(), why.message()))?;
        let mut all = Self::default();
        for (key, value) in document.get_ref() {
            if !["case", "cases"].contains(&&*key.get_ref().to_lowercase()) {
                all.shared.set(key.get_ref(), value)?;
                continue;
            }
            for (name, keys) in table(value)? {
                let wanted = name.get_ref();
                let exact = cases.iter().find(|case| *case == wanted);
                let case = exact.or(cases.iter().find(|case| case.eq_ignore_ascii_case(wanted)));
                let case =
                    case.ok_or(Fault::at(name.span(), format!("there is no case named {wanted}")))?;
                let settings = all.by_case.entry(case.to_string()).or_default();
                table(keys)?
                    .iter()
                    .try_for_each(|(key, value)| settings.set(key.get_ref(), value))?;
            }
        }
        Ok(all)
    }

    pub fn of(&self, case: &str) -> Settings {
        self.by_case.get(case).cloned().unwrap_or_default().or(self.shared.clone())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_size_needs_a_unit() {
        assert_eq!(
            ["1.5G", "64 MiB", "2kb"].map(parse_bytes),
            [Ok(3 << 29), Ok(64 << 20), Ok(2048)]
        );
        assert!(["512", "M", "-1M", "1,5G", "1 mile"].map(parse_bytes).iter().all(Result::is_err));
    }
}
