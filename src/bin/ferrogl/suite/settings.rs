//! How a case is run and judged, from `ferrogl.toml` and the command line.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::Path;
use std::time::Duration;

use ferrogl::command::{decode_text, parse_count, parse_seconds, parse_size};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::cases::Case;
use crate::diff::Tolerance;
use crate::{Result, files};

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

/// A cause, and the bytes of the file where it lies.
type Fault = (Range<usize>, String);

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
            match &*key.to_lowercase() {
                "frames" => self.frames = Some(parse_count(&text(value)?)?),
                "size" => self.size = Some(parse_size(&words(value)?.join("x"))?),
                "timeout" => self.timeout = Some(parse_seconds(&text(value)?)?),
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
                    "unknown key. The keys are frames, size, timeout, tolerance, outliers, args, \
                     flags, options and status, at the top or under [case.NAME]",
                )?,
            }
            Ok(())
        };
        set(value.get_ref()).map_err(|why| (value.span(), format!("{key}: {why}")))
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
    pub fn read(root: &Path, cases: &[Case]) -> Result<Self> {
        let path = root.join("ferrogl.toml");
        if !path.exists() {
            return Ok(Self::default());
        }
        // Text pasted from a web page has no-break spaces.
        let text = decode_text(&files::read(&path)?).replace('\u{a0}', " ");
        Self::parse(&text, cases).map_err(|(span, why)| {
            let line = 1 + text.bytes().take(span.start).filter(|&byte| byte == b'\n').count();
            format!("{}:{line}: {why}", path.display())
        })
    }

    fn parse(text: &str, cases: &[Case]) -> std::result::Result<Self, Fault> {
        fn table<'a>(value: &'a Spanned<DeValue>) -> std::result::Result<&'a DeTable<'a>, Fault> {
            value
                .get_ref()
                .as_table()
                .ok_or((value.span(), "expected a table, such as [case.NAME]".into()))
        }
        let document = DeTable::parse(text)
            .map_err(|why| (why.span().unwrap_or_default(), why.message().into()))?;
        let mut all = Self::default();
        for (key, value) in document.get_ref() {
            if !["case", "cases"].contains(&&*key.get_ref().to_lowercase()) {
                all.shared.set(key.get_ref(), value)?;
                continue;
            }
            for (name, keys) in table(value)? {
                let wanted = name.get_ref();
                let exact = cases.iter().find(|case| case.name == *wanted);
                let case =
                    exact.or(cases.iter().find(|case| case.name.eq_ignore_ascii_case(wanted)));
                let case = case.ok_or((name.span(), format!("there is no case named {wanted}")))?;
                let settings = all.by_case.entry(case.name.clone()).or_default();
                table(keys)?
                    .iter()
                    .try_for_each(|(key, value)| settings.set(key.get_ref(), value))?;
            }
        }
        Ok(all)
    }

    pub fn of(&self, case: &Case) -> Settings {
        self.by_case.get(&case.name).cloned().unwrap_or_default().or(self.shared.clone())
    }
}
