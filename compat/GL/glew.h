/* Part of ferrogl. GLEW's interface, with nothing to load: the library exports every function. */
#ifndef __glew_h__
#define __glew_h__
#define __GLEW_H__

#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES 1
#endif
#include <GL/glu.h>

#define GLEW_OK 0
#define GLEW_NO_ERROR 0
#define GLEW_ERROR_NO_GL_VERSION 1
#define GLEW_ERROR_GL_VERSION_10_ONLY 2
#define GLEW_ERROR_GLX_VERSION_11_ONLY 3
#define GLEW_ERROR_NO_GLX_DISPLAY 4
#define GLEW_VERSION 1
#define GLEW_VERSION_MAJOR 2
#define GLEW_VERSION_MINOR 3
#define GLEW_VERSION_MICRO 4

static GLboolean glewExperimental __attribute__((__unused__));

static __inline__ GLenum glewInit(void) { return GLEW_OK; }

static __inline__ const GLubyte *glewGetErrorString(GLenum error) {
    return (const GLubyte *)(error == GLEW_OK ? "No error" : "Unknown error");
}

static __inline__ const GLubyte *glewGetString(GLenum name) {
    const char *text = name == GLEW_VERSION ? "2.2.0" : name == GLEW_VERSION_MICRO ? "0" : "2";
    return (const GLubyte *)(name >= GLEW_VERSION && name <= GLEW_VERSION_MICRO ? text : NULL);
}

static __inline__ GLboolean ferrogl_has_word(const char *list, const char *word, size_t length) {
    while (list && *list) {
        size_t found = __builtin_strcspn(list, " ");
        if (found == length && !__builtin_strncmp(list, word, length)) return GL_TRUE;
        list += found + (list[found] == ' ');
    }
    return GL_FALSE;
}

/* Whether each of the versions and extensions in a list is offered. */
static __inline__ GLboolean glewIsSupported(const char *names) {
    const char *versions = "GL_VERSION_1_1 GL_VERSION_1_2 GL_VERSION_1_2_1 GL_VERSION_1_3 "
                           "GL_VERSION_1_4 GL_VERSION_1_5";
    const char *extensions = (const char *)glGetString(GL_EXTENSIONS);
    while (*(names += __builtin_strspn(names, " \t\n"))) {
        size_t length = __builtin_strcspn(names, " \t\n");
        if (!ferrogl_has_word(versions, names, length) && !ferrogl_has_word(extensions, names, length))
            return GL_FALSE;
        names += length;
    }
    return GL_TRUE;
}

#define glewGetExtension glewIsSupported
#define glewIsExtensionSupported glewIsSupported

/* What programs ask about, offered or not. The library gives the answer. */
#define GLEW_VERSION_1_1 glewIsSupported("GL_VERSION_1_1")
#define GLEW_VERSION_1_2 glewIsSupported("GL_VERSION_1_2")
#define GLEW_VERSION_1_2_1 glewIsSupported("GL_VERSION_1_2_1")
#define GLEW_VERSION_1_3 glewIsSupported("GL_VERSION_1_3")
#define GLEW_VERSION_1_4 glewIsSupported("GL_VERSION_1_4")
#define GLEW_VERSION_1_5 glewIsSupported("GL_VERSION_1_5")
#define GLEW_VERSION_2_0 glewIsSupported("GL_VERSION_2_0")
#define GLEW_VERSION_2_1 glewIsSupported("GL_VERSION_2_1")
#define GLEW_VERSION_3_0 glewIsSupported("GL_VERSION_3_0")
#define GLEW_VERSION_3_1 glewIsSupported("GL_VERSION_3_1")
#define GLEW_VERSION_3_2 glewIsSupported("GL_VERSION_3_2")
#define GLEW_VERSION_3_3 glewIsSupported("GL_VERSION_3_3")
#define GLEW_VERSION_4_0 glewIsSupported("GL_VERSION_4_0")
#define GLEW_VERSION_4_1 glewIsSupported("GL_VERSION_4_1")
#define GLEW_VERSION_4_2 glewIsSupported("GL_VERSION_4_2")
#define GLEW_VERSION_4_3 glewIsSupported("GL_VERSION_4_3")
#define GLEW_VERSION_4_4 glewIsSupported("GL_VERSION_4_4")
#define GLEW_VERSION_4_5 glewIsSupported("GL_VERSION_4_5")
#define GLEW_VERSION_4_6 glewIsSupported("GL_VERSION_4_6")
#define GLEW_ARB_debug_output glewIsSupported("GL_ARB_debug_output")
#define GLEW_ARB_depth_clamp glewIsSupported("GL_ARB_depth_clamp")
#define GLEW_ARB_depth_texture glewIsSupported("GL_ARB_depth_texture")
#define GLEW_ARB_fragment_program glewIsSupported("GL_ARB_fragment_program")
#define GLEW_ARB_fragment_shader glewIsSupported("GL_ARB_fragment_shader")
#define GLEW_ARB_framebuffer_object glewIsSupported("GL_ARB_framebuffer_object")
#define GLEW_ARB_framebuffer_sRGB glewIsSupported("GL_ARB_framebuffer_sRGB")
#define GLEW_ARB_imaging glewIsSupported("GL_ARB_imaging")
#define GLEW_ARB_multisample glewIsSupported("GL_ARB_multisample")
#define GLEW_ARB_multitexture glewIsSupported("GL_ARB_multitexture")
#define GLEW_ARB_occlusion_query glewIsSupported("GL_ARB_occlusion_query")
#define GLEW_ARB_pixel_buffer_object glewIsSupported("GL_ARB_pixel_buffer_object")
#define GLEW_ARB_point_parameters glewIsSupported("GL_ARB_point_parameters")
#define GLEW_ARB_point_sprite glewIsSupported("GL_ARB_point_sprite")
#define GLEW_ARB_shader_objects glewIsSupported("GL_ARB_shader_objects")
#define GLEW_ARB_shading_language_100 glewIsSupported("GL_ARB_shading_language_100")
#define GLEW_ARB_shadow glewIsSupported("GL_ARB_shadow")
#define GLEW_ARB_shadow_ambient glewIsSupported("GL_ARB_shadow_ambient")
#define GLEW_ARB_texture_border_clamp glewIsSupported("GL_ARB_texture_border_clamp")
#define GLEW_ARB_texture_compression glewIsSupported("GL_ARB_texture_compression")
#define GLEW_ARB_texture_cube_map glewIsSupported("GL_ARB_texture_cube_map")
#define GLEW_ARB_texture_env_add glewIsSupported("GL_ARB_texture_env_add")
#define GLEW_ARB_texture_env_combine glewIsSupported("GL_ARB_texture_env_combine")
#define GLEW_ARB_texture_env_crossbar glewIsSupported("GL_ARB_texture_env_crossbar")
#define GLEW_ARB_texture_env_dot3 glewIsSupported("GL_ARB_texture_env_dot3")
#define GLEW_ARB_texture_float glewIsSupported("GL_ARB_texture_float")
#define GLEW_ARB_texture_mirrored_repeat glewIsSupported("GL_ARB_texture_mirrored_repeat")
#define GLEW_ARB_texture_non_power_of_two glewIsSupported("GL_ARB_texture_non_power_of_two")
#define GLEW_ARB_texture_rectangle glewIsSupported("GL_ARB_texture_rectangle")
#define GLEW_ARB_transpose_matrix glewIsSupported("GL_ARB_transpose_matrix")
#define GLEW_ARB_vertex_array_object glewIsSupported("GL_ARB_vertex_array_object")
#define GLEW_ARB_vertex_buffer_object glewIsSupported("GL_ARB_vertex_buffer_object")
#define GLEW_ARB_vertex_program glewIsSupported("GL_ARB_vertex_program")
#define GLEW_ARB_vertex_shader glewIsSupported("GL_ARB_vertex_shader")
#define GLEW_ARB_window_pos glewIsSupported("GL_ARB_window_pos")
#define GLEW_EXT_abgr glewIsSupported("GL_EXT_abgr")
#define GLEW_EXT_bgra glewIsSupported("GL_EXT_bgra")
#define GLEW_EXT_blend_color glewIsSupported("GL_EXT_blend_color")
#define GLEW_EXT_blend_equation_separate glewIsSupported("GL_EXT_blend_equation_separate")
#define GLEW_EXT_blend_func_separate glewIsSupported("GL_EXT_blend_func_separate")
#define GLEW_EXT_blend_minmax glewIsSupported("GL_EXT_blend_minmax")
#define GLEW_EXT_blend_subtract glewIsSupported("GL_EXT_blend_subtract")
#define GLEW_EXT_compiled_vertex_array glewIsSupported("GL_EXT_compiled_vertex_array")
#define GLEW_EXT_draw_range_elements glewIsSupported("GL_EXT_draw_range_elements")
#define GLEW_EXT_fog_coord glewIsSupported("GL_EXT_fog_coord")
#define GLEW_EXT_framebuffer_blit glewIsSupported("GL_EXT_framebuffer_blit")
#define GLEW_EXT_framebuffer_multisample glewIsSupported("GL_EXT_framebuffer_multisample")
#define GLEW_EXT_framebuffer_object glewIsSupported("GL_EXT_framebuffer_object")
#define GLEW_EXT_multi_draw_arrays glewIsSupported("GL_EXT_multi_draw_arrays")
#define GLEW_EXT_packed_depth_stencil glewIsSupported("GL_EXT_packed_depth_stencil")
#define GLEW_EXT_packed_pixels glewIsSupported("GL_EXT_packed_pixels")
#define GLEW_EXT_point_parameters glewIsSupported("GL_EXT_point_parameters")
#define GLEW_EXT_polygon_offset glewIsSupported("GL_EXT_polygon_offset")
#define GLEW_EXT_rescale_normal glewIsSupported("GL_EXT_rescale_normal")
#define GLEW_EXT_secondary_color glewIsSupported("GL_EXT_secondary_color")
#define GLEW_EXT_separate_specular_color glewIsSupported("GL_EXT_separate_specular_color")
#define GLEW_EXT_shadow_funcs glewIsSupported("GL_EXT_shadow_funcs")
#define GLEW_EXT_stencil_two_side glewIsSupported("GL_EXT_stencil_two_side")
#define GLEW_EXT_stencil_wrap glewIsSupported("GL_EXT_stencil_wrap")
#define GLEW_EXT_texture3D glewIsSupported("GL_EXT_texture3D")
#define GLEW_EXT_texture_compression_s3tc glewIsSupported("GL_EXT_texture_compression_s3tc")
#define GLEW_EXT_texture_edge_clamp glewIsSupported("GL_EXT_texture_edge_clamp")
#define GLEW_EXT_texture_env_add glewIsSupported("GL_EXT_texture_env_add")
#define GLEW_EXT_texture_env_combine glewIsSupported("GL_EXT_texture_env_combine")
#define GLEW_EXT_texture_env_dot3 glewIsSupported("GL_EXT_texture_env_dot3")
#define GLEW_EXT_texture_filter_anisotropic glewIsSupported("GL_EXT_texture_filter_anisotropic")
#define GLEW_EXT_texture_lod_bias glewIsSupported("GL_EXT_texture_lod_bias")
#define GLEW_EXT_texture_object glewIsSupported("GL_EXT_texture_object")
#define GLEW_EXT_texture_rectangle glewIsSupported("GL_EXT_texture_rectangle")
#define GLEW_EXT_texture_sRGB glewIsSupported("GL_EXT_texture_sRGB")
#define GLEW_EXT_vertex_array glewIsSupported("GL_EXT_vertex_array")
#define GLEW_KHR_debug glewIsSupported("GL_KHR_debug")
#define GLEW_MESA_window_pos glewIsSupported("GL_MESA_window_pos")
#define GLEW_NV_blend_square glewIsSupported("GL_NV_blend_square")
#define GLEW_NV_texture_rectangle glewIsSupported("GL_NV_texture_rectangle")
#define GLEW_SGIS_generate_mipmap glewIsSupported("GL_SGIS_generate_mipmap")
#define GLEW_SGIS_texture_lod glewIsSupported("GL_SGIS_texture_lod")

#endif
