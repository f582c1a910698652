//! Headers that other systems' own bring in, so that programs use them without asking.
//!
//! One is added only after the compiler has missed a name of its own, so a program that compiles
//! without it never sees it.

use super::messages::{is_among, missing_names};

/// Each header, and the names that call for it.
const IMPLIED: &[(&str, &str)] = &[
    ("windows.h", "Sleep GetTickCount CALLBACK WINAPI BOOL BYTE WORD DWORD TRUE FALSE"),
    (
        "ferrogl_microsoft.h",
        "__int8 __int16 __int32 __int64 errno_t fopen_s printf_s fprintf_s sprintf_s vsprintf_s \
         scanf_s fscanf_s sscanf_s strcpy_s strcat_s",
    ),
    ("GL/ferrogl_later.h", "GL_* PFNGL* GLhandleARB GLcharARB gl*"),
    ("math.h", "sin cos tan asin acos atan atan2 sinf cosf sqrt sqrtf pow fabs floor ceil round"),
    ("stdio.h", "printf sprintf scanf puts getchar FILE"),
    ("string.h", "memcpy memset strcat strcmp strcpy strlen"),
    ("time.h", "time clock"),
];

/// The headers that would give what the compiler's `messages` miss.
pub fn headers(messages: &str) -> impl Iterator<Item = &'static str> {
    let mut missed: Vec<_> = missing_names(messages).collect();
    // These derail the parser, so they show only in the line that it quotes.
    missed.extend(["CALLBACK", "WINAPI"].into_iter().filter(|name| messages.contains(name)));
    let is_wanted = move |names: &str| missed.iter().any(|name| is_among(name, names));
    IMPLIED.iter().filter(move |(_, names)| is_wanted(names)).map(|&(header, _)| header)
}
