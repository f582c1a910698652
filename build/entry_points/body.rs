//! Reads the signature of each Rust function whose comment declares entry points.

/// A Rust function, with one of the declarations above it.
pub struct Body {
    /// From the module `ffi::gl`.
    pub path: String,
    /// The names of its generic parameters.
    pub generics: Vec<String>,
    /// All but the context.
    pub parameters: Vec<Parameter>,
    /// What is inside its `Result`.
    pub result: Option<String>,
    /// Such as `glLight{f i}v+EXT`.
    pub pattern: String,
    /// Such as `listable` and `removed`.
    pub words: Vec<String>,
    /// The result after an error, if that is not 0.
    pub failure: Option<String>,
}

pub struct Parameter {
    pub name: String,
    pub kind: String,
}

impl Body {
    pub fn all_in(module: &str, source: &str) -> Vec<Result<Self, String>> {
        let declared = |rest: &str| {
            let (line, item) = rest.split_once('\n')?;
            let (pattern, words) = line.split_once("`: ")?;
            let body = Self::parse(module, &format!("gl{pattern}"), words, item);
            Some(body.ok_or_else(|| format!("cannot read the function of gl{pattern}")))
        };
        let comments = source.match_indices("\n/// `gl");
        comments.filter_map(|(start, opening)| declared(&source[start + opening.len()..])).collect()
    }

    /// `item` runs from the line after the declaration to the end of the file.
    fn parse(module: &str, pattern: &str, words: &str, item: &str) -> Option<Self> {
        let code = item.lines().skip_while(|line| line.starts_with(['/', '#']));
        let mut signature = String::new();
        for line in code {
            signature += line.trim();
            if line.contains('{') {
                break;
            }
        }
        let (head, rest) = signature.split_once("fn ")?.1.split_once('(')?;
        let (name, generics) = head.trim_end_matches('>').split_once('<').unwrap_or((head, ""));
        let (parameters, result) = rest.split_once(") -> Result")?;
        let result = result.split_once('{')?.0.trim();
        let parameter = |(name, kind): (&str, &str)| Parameter {
            name: name.trim_start_matches('_').into(),
            kind: kind.into(),
        };
        Some(Self {
            path: format!("{module}::{name}"),
            generics: typed_names(generics).map(|(name, _)| name.replace("const ", "")).collect(),
            parameters: typed_names(parameters).skip(1).map(parameter).collect(),
            result: result.strip_prefix('<').and_then(|it| it.strip_suffix('>')).map(Into::into),
            pattern: pattern.into(),
            failure: words.split_once("An error gives `").map(|it| it.1.replace("`.", "")),
            words: words.split('.').next()?.split(", ").map(Into::into).collect(),
        })
    }
}

/// The items of a list such as `a: A, b: B`. No type that an entry point takes has a comma.
fn typed_names(list: &str) -> impl Iterator<Item = (&str, &str)> {
    list.split(',').filter_map(|item| item.trim().split_once(": "))
}
