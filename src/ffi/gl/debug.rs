//! `GL_KHR_debug` and `GL_ARB_debug_output`.

use crate::context::{
    Callback, Context, Error, Labelled, Message, MessageType, Result, Selector, Severity, Source,
};
use crate::ffi::types::*;
use crate::gl::constants::GL_DONT_CARE;
use crate::gl::size;
fn unless_dont_care<T: TryFrom<GLenum, Error = Error>>(constant: GLenum) -> Result<Option<T>> {
    (constant != GL_DONT_CARE).then(|| constant.try_into()).transpose()
}

/// `glDebugMessageCallback+ARB`: immediate, later.
pub(super) unsafe fn debug_message_callback(
    gl: &mut Context,
    function: GLDEBUGPROC,
    user_data: *const GLvoid,
) -> Result {
    let user_data = user_data as usize;
    gl.set_debug_callback(function.map(|function| {
        let call = move |&Message { source, kind, id, severity, ref text }: &Message| {
            let (length, text) = (text.len() as GLsizei, [&text[..], &[0]].concat());
            // SAFETY: the program vouches for its function, which may make no GL call.
            unsafe {
                function(
                    source as GLenum,
                    kind as GLenum,
                    id,
                    severity as GLenum,
                    length,
                    text.as_ptr().cast(),
                    user_data as *const GLvoid,
                )
            }
        };
        Callback { call: Box::new(call), function: function as usize, user_data }
    }))
}

/// `glDebugMessageControl+ARB`: immediate, later.
pub(super) fn debug_message_control(
    gl: &mut Context,
    source: GLenum,
    kind: GLenum,
    severity: GLenum,
    ids: &[GLuint],
    enabled: bool,
) -> Result {
    let selector = Selector {
        source: unless_dont_care(source)?,
        kind: unless_dont_care(kind)?,
        severity: unless_dont_care(severity)?,
    };
    gl.control_debug_messages(selector, ids, enabled)
}

/// `glDebugMessageInsert+ARB`: immediate, later.
pub(super) unsafe fn debug_message_insert(
    gl: &mut Context,
    source: Source,
    kind: MessageType,
    id: GLuint,
    severity: Severity,
    length: GLsizei,
    text: *const GLchar,
) -> Result {
    // SAFETY: the program vouches for the string.
    let text = unsafe { counted_bytes(text, length) }?.to_vec();
    gl.insert_debug_message(Message { source, kind, id, severity, text })
}

/// `glGetDebugMessageLog+ARB`: immediate, later.
pub(super) fn get_debug_message_log(
    gl: &mut Context,
    count: GLuint,
    room: GLsizei,
    sources: Answer<GLenum>,
    kinds: Answer<GLenum>,
    ids: Answer<GLuint>,
    severities: Answer<GLenum>,
    lengths: Answer<GLsizei>,
    texts: Answer<GLchar>,
) -> Result<GLuint> {
    let room = if texts.is_null() { usize::MAX } else { size(room)? };
    let messages = gl.take_debug_messages(count as usize, room)?;
    let column = |field: fn(&Message) -> GLuint| messages.iter().map(field).collect::<Vec<_>>();
    sources.offer(&column(|message| message.source as GLenum));
    kinds.offer(&column(|message| message.kind as GLenum));
    ids.offer(&column(|message| message.id));
    severities.offer(&column(|message| message.severity as GLenum));
    lengths.offer(bytemuck::cast_slice(&column(|message| message.text.len() as GLuint + 1)));
    let bytes = messages.iter().flat_map(|message| message.text.iter().chain(&[0]));
    texts.offer(&bytes.map(|&byte| byte as GLchar).collect::<Vec<_>>());
    Ok(messages.len() as GLuint)
}

/// `glPushDebugGroup`: immediate, later.
pub(super) unsafe fn push_debug_group(
    gl: &mut Context,
    source: Source,
    id: GLuint,
    length: GLsizei,
    text: *const GLchar,
) -> Result {
    // SAFETY: the program vouches for the string.
    gl.push_debug_group(source, id, unsafe { counted_bytes(text, length) }?)
}

/// `glPopDebugGroup`: immediate, later.
pub(super) fn pop_debug_group(gl: &mut Context) -> Result {
    gl.pop_debug_group()
}

/// `glObjectLabel`: immediate, later.
pub(super) unsafe fn object_label(
    gl: &mut Context,
    kind: GLenum,
    name: GLuint,
    length: GLsizei,
    text: *const GLchar,
) -> Result {
    // SAFETY: the program vouches for the string. A null one removes the label.
    gl.set_label(
        Labelled::Named { kind, name },
        unsafe { counted_bytes(text, length) }.unwrap_or_default(),
    )
}

/// `glObjectPtrLabel`: immediate, later.
pub(super) unsafe fn object_ptr_label(
    gl: &mut Context,
    sync: *const GLvoid,
    length: GLsizei,
    text: *const GLchar,
) -> Result {
    // SAFETY: the program vouches for the string. A null one removes the label.
    gl.set_label(
        Labelled::Sync(sync as usize),
        unsafe { counted_bytes(text, length) }.unwrap_or_default(),
    )
}

/// `glGetObjectLabel`: immediate, later.
pub(super) fn get_object_label(
    gl: &mut Context,
    kind: GLenum,
    name: GLuint,
    label: TextOut,
) -> Result {
    label.give(gl.label(Labelled::Named { kind, name })?)
}

/// `glGetObjectPtrLabel`: immediate, later.
pub(super) fn get_object_ptr_label(
    gl: &mut Context,
    sync: *const GLvoid,
    label: TextOut,
) -> Result {
    label.give(gl.label(Labelled::Sync(sync as usize))?)
}
