//! What other compilers allow or supply unasked, given only after this one has complained.
//!
//! So a program that compiles as it stands never sees any of it.

use std::collections::BTreeSet;

use super::messages::{is_among, missing_names, quoted_in_errors, words, words_under};
use crate::source::Language;

/// Headers that other systems' own bring in, and the names that call for each.
const IMPLIED: &[(&str, &str)] = &[
    (
        "windows.h",
        "Sleep GetTickCount CALLBACK WINAPI APIENTRY BOOL BYTE WORD DWORD UINT TRUE FALSE HWND HDC \
         SetTimer MessageBox* PlaySound* sndPlaySound* SND_* VK_* Beep BITMAP* byte",
    ),
    (
        "ferrogl_microsoft.h",
        "__int8 __int16 __int32 __int64 __forceinline __declspec errno_t fopen_s printf_s fprintf_s \
         sprintf_s vsprintf_s scanf_s fscanf_s sscanf_s strcpy_s strcat_s strncpy_s strtok_s memcpy_s \
         gets_s localtime_s _snprintf _vsnprintf _strdup _stricmp stricmp strcmpi _strcmpi _strnicmp \
         strnicmp itoa _itoa _itoa_s ltoa _ltoa strlwr _strlwr strupr _strupr strrev _strrev _isnan \
         _finite _hypot _copysign _countof _MAX_PATH _fileno _alloca __min __max _ASSERT",
    ),
    ("ferrogl_turbo.h", "delay gotoxy"),
    ("conio.h", "getch _getch getche _getche kbhit _kbhit clrscr"),
    ("GL/ferrogl_later.h", "GL_* PFNGL* GLhandleARB GLcharARB gl*"),
    ("assert.h", "assert"),
    ("ctype.h", "tolower toupper isdigit isalpha isspace"),
    ("float.h", "FLT_* DBL_*"),
    ("limits.h", "INT_MAX INT_MIN UINT_MAX"),
    (
        "math.h",
        "sin cos tan asin acos atan atan2 sinh cosh tanh sqrt cbrt hypot pow exp exp2 log log2 log10 \
         fabs fmod modf frexp ldexp floor ceil round lround trunc fmin fmax copysign isnan isinf \
         sinf cosf tanf asinf acosf atanf atan2f sqrtf hypotf powf expf logf fabsf fmodf modff \
         floorf ceilf roundf truncf fminf fmaxf INFINITY NAN HUGE_VAL M_PI* M_E M_SQRT*",
    ),
    ("stdint.h", "uint8_t uint16_t uint32_t uint64_t int8_t int16_t int32_t int64_t"),
    ("stdio.h", "printf fprintf sprintf scanf puts getchar FILE"),
    ("stdlib.h", "exit malloc calloc free rand srand atoi abs system NULL EXIT_*"),
    (
        "string.h",
        "memcpy memset memcmp strcat strcmp strncmp strcpy strncpy strlen strtok strchr strstr",
    ),
    ("time.h", "time clock clock_t CLOCKS_PER_SEC"),
];

/// The same for C++ alone.
const IMPLIED_IN_CPP: &[(&str, &str)] = &[
    ("ferrogl_algorithm.h", "min max"),
    (
        "ferrogl_cmath.h",
        "fabsf sqrtf sinf cosf tanf asinf acosf atanf atan2f powf expf logf fmodf floorf ceilf \
         modff coshf sinhf tanhf log10f frexpf ldexpf",
    ),
    (
        "cmath",
        "sin cos tan asin acos atan atan2 sqrt hypot pow exp log fabs fmod modf floor ceil round",
    ),
    ("algorithm", "sort find find_if remove_if reverse fill clamp swap"),
    ("array", "array"),
    ("chrono", "chrono std::chrono"),
    ("functional", "function"),
    ("limits", "numeric_limits"),
    ("memory", "unique_ptr shared_ptr make_unique make_shared"),
    ("sstream", "stringstream ostringstream istringstream"),
    ("stdexcept", "runtime_error"),
    ("string", "string to_string"),
    ("vector", "vector"),
];

/// Names that programs take for their own, and that Unix's headers declare beyond standard C.
const UNIX_NAMES: &str = "y0 y1 yn j0 j1 jn gamma finite drem index rindex random";

/// What C++20 added to `std`. Its headers are empty under an earlier standard.
const NAMES_OF_CPP20: &str = "std::numbers std::source_location std::ranges std::views std::span \
    numbers source_location ranges views span lerp midpoint bit_cast jthread erase_if ssize to_array \
    concept consteval constinit";

/// In the order in which they are applied.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Remedy {
    Flag(&'static str),
    /// The C library's declaration of this name is put out of the way.
    Hide(String),
    Include(&'static str),
    /// Windows' `gl.h` stops at OpenGL 1.1, so programs declare later functions as pointers of their
    /// own. Under its first name, such a pointer would also hide the library's function.
    Rename(String),
}

#[derive(Default)]
pub struct Remedies(BTreeSet<Remedy>);

impl Remedies {
    /// Adds what `messages` call for. Returns whether any of it is new.
    pub fn learn(&mut self, messages: &str, language: Language, uses_loader: bool) -> bool {
        let known = self.0.len();
        let mut missed: Vec<_> = missing_names(messages).collect();
        // These derail the parser, so they show only in the line that it quotes.
        let qualifiers = ["CALLBACK", "WINAPI", "__forceinline", "__declspec", "__int64"];
        missed.extend(qualifiers.into_iter().filter(|name| messages.contains(name)));
        let more = if language == Language::Cpp { IMPLIED_IN_CPP } else { &[] };
        for &(header, names) in IMPLIED.iter().chain(more) {
            // A loader such as glad refuses to follow `gl.h`.
            if missed.iter().any(|name| is_among(name, names))
                && !(uses_loader && header.starts_with("GL/"))
            {
                self.0.insert(Remedy::Include(header));
            }
        }
        if language == Language::Cpp && missed.iter().any(|name| is_among(name, NAMES_OF_CPP20)) {
            self.0.insert(Remedy::Flag("-std=gnu++20"));
        }
        let clashes = [
            "as different kind of",
            "conflicting declaration",
            "conflicting types for",
            "is ambiguous",
        ];
        let clashing = quoted_in_errors(messages, &clashes).flat_map(words);
        for name in clashing.chain(words_under(messages, "typedef redefinition")) {
            let is_function_of_gl =
                name.strip_prefix("gl").is_some_and(|it| it.starts_with(char::is_uppercase));
            if is_among(name, UNIX_NAMES) {
                self.0.insert(Remedy::Hide(name.into()));
            } else if (is_function_of_gl || name.starts_with("PFNGL")) && !uses_loader {
                self.0.insert(Remedy::Rename(name.into()));
            } else if is_among(name, "byte data size empty clamp gcd lcm beta") {
                // C++17 put them in `std`, which `using namespace` then brings into the program's way.
                self.0.insert(Remedy::Flag("-std=gnu++14"));
            }
        }
        for (complaint, flag) in [
            ("GLM_ENABLE_EXPERIMENTAL", "-DGLM_ENABLE_EXPERIMENTAL"),
            ("does not allow dynamic exception", "-std=gnu++14"),
            ("C++20 onwards", "-std=gnu++20"),
            ("-std=c++20", "-std=gnu++20"),
            ("extra qualification on member", "-fms-extensions"),
            ("to smaller type", "-fms-extensions"),
        ] {
            self.0.extend(messages.contains(complaint).then_some(Remedy::Flag(flag)));
        }
        if messages.contains("abs(") && messages.contains("is ambiguous")
            || messages.contains("'abs' is ambiguous")
        {
            self.0.insert(Remedy::Include("ferrogl_cmath.h"));
        }
        self.0.len() > known
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn flags(&self) -> impl Iterator<Item = &'static str> {
        self.0.iter().filter_map(|it| if let Remedy::Flag(flag) = it { Some(*flag) } else { None })
    }

    /// What to put before the source.
    pub fn prelude(&self) -> String {
        let (mut hiding, mut rest) = (String::new(), String::new());
        for remedy in &self.0 {
            match remedy {
                Remedy::Flag(_) => {}
                Remedy::Hide(name) => {
                    hiding += &format!("#define {name} ferrogl_unix_{name}\n");
                    rest += &format!("#undef {name}\n");
                }
                Remedy::Include(header) => rest += &format!("#include <{header}>\n"),
                Remedy::Rename(name) => {
                    rest += &format!(
                        "#include <GL/gl.h>\n#include <GL/glext.h>\n#define {name} ferrogl_own_{name}\n"
                    )
                }
            }
        }
        if !hiding.is_empty() {
            hiding += "#include <math.h>\n#include <stdlib.h>\n#include <string.h>\n";
        }
        hiding + &rest
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_complaint_is_answered_once() {
        let messages = "a.cpp:3:5: error: ‘float y1 [2]’ redeclared as different kind of entity
a.cpp:9:7: error: ‘void (* glBindBuffer)(GLenum)’ redeclared as different kind of entity";
        let mut remedies = Remedies::default();
        assert!(remedies.learn(messages, Language::Cpp, false));
        assert!(!remedies.learn(messages, Language::Cpp, false));
        assert_eq!(
            remedies.0,
            [Remedy::Hide("y1".into()), Remedy::Rename("glBindBuffer".into())].into()
        );
    }
}
