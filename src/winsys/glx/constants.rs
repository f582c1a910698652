//! The constants of GLX 1.4 and of its extensions here.

#![allow(dead_code, reason = "they are all for the header")]

// GLX_VERSION_1_0
pub const __GLX_NUMBER_EVENTS: i32 = 17;
pub const GLX_BAD_SCREEN: i32 = 1;
pub const GLX_BAD_ATTRIBUTE: i32 = 2;
pub const GLX_NO_EXTENSION: i32 = 3;
pub const GLX_BAD_VISUAL: i32 = 4;
pub const GLX_BAD_CONTEXT: i32 = 5;
pub const GLX_BAD_VALUE: i32 = 6;
pub const GLX_BAD_ENUM: i32 = 7;
pub const GLX_USE_GL: i32 = 1;
pub const GLX_BUFFER_SIZE: i32 = 2;
pub const GLX_LEVEL: i32 = 3;
pub const GLX_RGBA: i32 = 4;
pub const GLX_DOUBLEBUFFER: i32 = 5;
pub const GLX_STEREO: i32 = 6;
pub const GLX_AUX_BUFFERS: i32 = 7;
pub const GLX_RED_SIZE: i32 = 8;
pub const GLX_GREEN_SIZE: i32 = 9;
pub const GLX_BLUE_SIZE: i32 = 10;
pub const GLX_ALPHA_SIZE: i32 = 11;
pub const GLX_DEPTH_SIZE: i32 = 12;
pub const GLX_STENCIL_SIZE: i32 = 13;
pub const GLX_ACCUM_RED_SIZE: i32 = 14;
pub const GLX_ACCUM_GREEN_SIZE: i32 = 15;
pub const GLX_ACCUM_BLUE_SIZE: i32 = 16;
pub const GLX_ACCUM_ALPHA_SIZE: i32 = 17;

// GLX_VERSION_1_1
pub const GLX_VENDOR: i32 = 0x1;
pub const GLX_VERSION: i32 = 0x2;
pub const GLX_EXTENSIONS: i32 = 0x3;

// GLX_VERSION_1_3
pub const GLX_WINDOW_BIT: i32 = 0x1;
pub const GLX_PIXMAP_BIT: i32 = 0x2;
pub const GLX_PBUFFER_BIT: i32 = 0x4;
pub const GLX_RGBA_BIT: i32 = 0x1;
pub const GLX_COLOR_INDEX_BIT: i32 = 0x2;
pub const GLX_PBUFFER_CLOBBER_MASK: i32 = 0x8000000;
pub const GLX_FRONT_LEFT_BUFFER_BIT: i32 = 0x1;
pub const GLX_FRONT_RIGHT_BUFFER_BIT: i32 = 0x2;
pub const GLX_BACK_LEFT_BUFFER_BIT: i32 = 0x4;
pub const GLX_BACK_RIGHT_BUFFER_BIT: i32 = 0x8;
pub const GLX_AUX_BUFFERS_BIT: i32 = 0x10;
pub const GLX_DEPTH_BUFFER_BIT: i32 = 0x20;
pub const GLX_STENCIL_BUFFER_BIT: i32 = 0x40;
pub const GLX_ACCUM_BUFFER_BIT: i32 = 0x80;
pub const GLX_CONFIG_CAVEAT: i32 = 0x20;
pub const GLX_X_VISUAL_TYPE: i32 = 0x22;
pub const GLX_TRANSPARENT_TYPE: i32 = 0x23;
pub const GLX_TRANSPARENT_INDEX_VALUE: i32 = 0x24;
pub const GLX_TRANSPARENT_RED_VALUE: i32 = 0x25;
pub const GLX_TRANSPARENT_GREEN_VALUE: i32 = 0x26;
pub const GLX_TRANSPARENT_BLUE_VALUE: i32 = 0x27;
pub const GLX_TRANSPARENT_ALPHA_VALUE: i32 = 0x28;
pub const GLX_DONT_CARE: i32 = -1;
pub const GLX_NONE: i32 = 0x8000;
pub const GLX_SLOW_CONFIG: i32 = 0x8001;
pub const GLX_TRUE_COLOR: i32 = 0x8002;
pub const GLX_DIRECT_COLOR: i32 = 0x8003;
pub const GLX_PSEUDO_COLOR: i32 = 0x8004;
pub const GLX_STATIC_COLOR: i32 = 0x8005;
pub const GLX_GRAY_SCALE: i32 = 0x8006;
pub const GLX_STATIC_GRAY: i32 = 0x8007;
pub const GLX_TRANSPARENT_RGB: i32 = 0x8008;
pub const GLX_TRANSPARENT_INDEX: i32 = 0x8009;
pub const GLX_VISUAL_ID: i32 = 0x800B;
pub const GLX_SCREEN: i32 = 0x800C;
pub const GLX_NON_CONFORMANT_CONFIG: i32 = 0x800D;
pub const GLX_DRAWABLE_TYPE: i32 = 0x8010;
pub const GLX_RENDER_TYPE: i32 = 0x8011;
pub const GLX_X_RENDERABLE: i32 = 0x8012;
pub const GLX_FBCONFIG_ID: i32 = 0x8013;
pub const GLX_RGBA_TYPE: i32 = 0x8014;
pub const GLX_COLOR_INDEX_TYPE: i32 = 0x8015;
pub const GLX_MAX_PBUFFER_WIDTH: i32 = 0x8016;
pub const GLX_MAX_PBUFFER_HEIGHT: i32 = 0x8017;
pub const GLX_MAX_PBUFFER_PIXELS: i32 = 0x8018;
pub const GLX_PRESERVED_CONTENTS: i32 = 0x801B;
pub const GLX_LARGEST_PBUFFER: i32 = 0x801C;
pub const GLX_WIDTH: i32 = 0x801D;
pub const GLX_HEIGHT: i32 = 0x801E;
pub const GLX_EVENT_MASK: i32 = 0x801F;
pub const GLX_DAMAGED: i32 = 0x8020;
pub const GLX_SAVED: i32 = 0x8021;
pub const GLX_WINDOW: i32 = 0x8022;
pub const GLX_PBUFFER: i32 = 0x8023;
pub const GLX_PBUFFER_HEIGHT: i32 = 0x8040;
pub const GLX_PBUFFER_WIDTH: i32 = 0x8041;

// GLX_VERSION_1_4
pub const GLX_SAMPLE_BUFFERS: i32 = 100000;
pub const GLX_SAMPLES: i32 = 100001;

// GLX_ARB_create_context
pub const GLX_CONTEXT_DEBUG_BIT_ARB: i32 = 0x1;
pub const GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB: i32 = 0x2;
pub const GLX_CONTEXT_MAJOR_VERSION_ARB: i32 = 0x2091;
pub const GLX_CONTEXT_MINOR_VERSION_ARB: i32 = 0x2092;
pub const GLX_CONTEXT_FLAGS_ARB: i32 = 0x2094;

// GLX_ARB_create_context_profile
pub const GLX_CONTEXT_CORE_PROFILE_BIT_ARB: i32 = 0x1;
pub const GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB: i32 = 0x2;
pub const GLX_CONTEXT_PROFILE_MASK_ARB: i32 = 0x9126;

// GLX_ARB_framebuffer_sRGB
pub const GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB: i32 = 0x20B2;

// GLX_ARB_multisample
pub const GLX_SAMPLE_BUFFERS_ARB: i32 = 100000;
pub const GLX_SAMPLES_ARB: i32 = 100001;

// GLX_EXT_framebuffer_sRGB
pub const GLX_FRAMEBUFFER_SRGB_CAPABLE_EXT: i32 = 0x20B2;

// GLX_EXT_swap_control
pub const GLX_SWAP_INTERVAL_EXT: i32 = 0x20F1;
pub const GLX_MAX_SWAP_INTERVAL_EXT: i32 = 0x20F2;

// GLX_EXT_visual_info
pub const GLX_X_VISUAL_TYPE_EXT: i32 = 0x22;
pub const GLX_TRANSPARENT_TYPE_EXT: i32 = 0x23;
pub const GLX_TRANSPARENT_INDEX_VALUE_EXT: i32 = 0x24;
pub const GLX_TRANSPARENT_RED_VALUE_EXT: i32 = 0x25;
pub const GLX_TRANSPARENT_GREEN_VALUE_EXT: i32 = 0x26;
pub const GLX_TRANSPARENT_BLUE_VALUE_EXT: i32 = 0x27;
pub const GLX_TRANSPARENT_ALPHA_VALUE_EXT: i32 = 0x28;
pub const GLX_NONE_EXT: i32 = 0x8000;
pub const GLX_TRUE_COLOR_EXT: i32 = 0x8002;
pub const GLX_DIRECT_COLOR_EXT: i32 = 0x8003;
pub const GLX_PSEUDO_COLOR_EXT: i32 = 0x8004;
pub const GLX_STATIC_COLOR_EXT: i32 = 0x8005;
pub const GLX_GRAY_SCALE_EXT: i32 = 0x8006;
pub const GLX_STATIC_GRAY_EXT: i32 = 0x8007;
pub const GLX_TRANSPARENT_RGB_EXT: i32 = 0x8008;
pub const GLX_TRANSPARENT_INDEX_EXT: i32 = 0x8009;

// GLX_EXT_visual_rating
pub const GLX_VISUAL_CAVEAT_EXT: i32 = 0x20;
pub const GLX_SLOW_VISUAL_EXT: i32 = 0x8001;
pub const GLX_NON_CONFORMANT_VISUAL_EXT: i32 = 0x800D;

// GLX_SGIX_fbconfig
pub const GLX_WINDOW_BIT_SGIX: i32 = 0x1;
pub const GLX_PIXMAP_BIT_SGIX: i32 = 0x2;
pub const GLX_RGBA_BIT_SGIX: i32 = 0x1;
pub const GLX_COLOR_INDEX_BIT_SGIX: i32 = 0x2;
pub const GLX_DRAWABLE_TYPE_SGIX: i32 = 0x8010;
pub const GLX_RENDER_TYPE_SGIX: i32 = 0x8011;
pub const GLX_X_RENDERABLE_SGIX: i32 = 0x8012;
pub const GLX_FBCONFIG_ID_SGIX: i32 = 0x8013;
pub const GLX_RGBA_TYPE_SGIX: i32 = 0x8014;
pub const GLX_COLOR_INDEX_TYPE_SGIX: i32 = 0x8015;
pub const GLX_SCREEN_EXT: i32 = 0x800C;
