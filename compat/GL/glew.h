/* Part of ferrogl. GLEW's interface, with nothing to load: the library exports every function. */
#ifndef __glew_h__
#define __glew_h__
#define __GLEW_H__

#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES 1
#endif
#include <GL/glu.h>

#define GLEWAPIENTRY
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

/* `name` is not a C string, but has `length` characters. */
static __inline__ GLboolean ferrogl_offers(const char *name, size_t length) {
    const char *version = (const char *)glGetString(GL_VERSION);
    GLint count = 0;
    if (!version) return GL_FALSE;
    if (length >= 14 && !__builtin_strncmp(name, "GL_VERSION_", 11))
        return name[11] < version[0] || (name[11] == version[0] && name[13] <= version[2]);
    if (version[0] < '3') return ferrogl_has_word((const char *)glGetString(GL_EXTENSIONS), name, length);
    glGetIntegerv(GL_NUM_EXTENSIONS, &count);
    while (count-- > 0)
        if (ferrogl_has_word((const char *)glGetStringi(GL_EXTENSIONS, (GLuint)count), name, length)) return GL_TRUE;
    return GL_FALSE;
}

/* Whether each of the versions and extensions in a list is offered. */
static __inline__ GLboolean glewIsSupported(const char *names) {
    while (*(names += __builtin_strspn(names, " \t\n"))) {
        size_t length = __builtin_strcspn(names, " \t\n");
        if (!ferrogl_offers(names, length)) return GL_FALSE;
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
#define GLEW_AMD_debug_output glewIsSupported("GL_AMD_debug_output")
#define GLEW_APPLE_vertex_array_object glewIsSupported("GL_APPLE_vertex_array_object")
#define GLEW_ARB_ES2_compatibility glewIsSupported("GL_ARB_ES2_compatibility")
#define GLEW_ARB_ES3_1_compatibility glewIsSupported("GL_ARB_ES3_1_compatibility")
#define GLEW_ARB_ES3_2_compatibility glewIsSupported("GL_ARB_ES3_2_compatibility")
#define GLEW_ARB_ES3_compatibility glewIsSupported("GL_ARB_ES3_compatibility")
#define GLEW_ARB_arrays_of_arrays glewIsSupported("GL_ARB_arrays_of_arrays")
#define GLEW_ARB_base_instance glewIsSupported("GL_ARB_base_instance")
#define GLEW_ARB_bindless_texture glewIsSupported("GL_ARB_bindless_texture")
#define GLEW_ARB_blend_func_extended glewIsSupported("GL_ARB_blend_func_extended")
#define GLEW_ARB_buffer_storage glewIsSupported("GL_ARB_buffer_storage")
#define GLEW_ARB_cl_event glewIsSupported("GL_ARB_cl_event")
#define GLEW_ARB_clear_buffer_object glewIsSupported("GL_ARB_clear_buffer_object")
#define GLEW_ARB_clear_texture glewIsSupported("GL_ARB_clear_texture")
#define GLEW_ARB_clip_control glewIsSupported("GL_ARB_clip_control")
#define GLEW_ARB_color_buffer_float glewIsSupported("GL_ARB_color_buffer_float")
#define GLEW_ARB_compatibility glewIsSupported("GL_ARB_compatibility")
#define GLEW_ARB_compressed_texture_pixel_storage glewIsSupported("GL_ARB_compressed_texture_pixel_storage")
#define GLEW_ARB_compute_shader glewIsSupported("GL_ARB_compute_shader")
#define GLEW_ARB_compute_variable_group_size glewIsSupported("GL_ARB_compute_variable_group_size")
#define GLEW_ARB_conditional_render_inverted glewIsSupported("GL_ARB_conditional_render_inverted")
#define GLEW_ARB_conservative_depth glewIsSupported("GL_ARB_conservative_depth")
#define GLEW_ARB_copy_buffer glewIsSupported("GL_ARB_copy_buffer")
#define GLEW_ARB_copy_image glewIsSupported("GL_ARB_copy_image")
#define GLEW_ARB_cull_distance glewIsSupported("GL_ARB_cull_distance")
#define GLEW_ARB_debug_output glewIsSupported("GL_ARB_debug_output")
#define GLEW_ARB_depth_buffer_float glewIsSupported("GL_ARB_depth_buffer_float")
#define GLEW_ARB_depth_clamp glewIsSupported("GL_ARB_depth_clamp")
#define GLEW_ARB_depth_texture glewIsSupported("GL_ARB_depth_texture")
#define GLEW_ARB_derivative_control glewIsSupported("GL_ARB_derivative_control")
#define GLEW_ARB_direct_state_access glewIsSupported("GL_ARB_direct_state_access")
#define GLEW_ARB_draw_buffers glewIsSupported("GL_ARB_draw_buffers")
#define GLEW_ARB_draw_buffers_blend glewIsSupported("GL_ARB_draw_buffers_blend")
#define GLEW_ARB_draw_elements_base_vertex glewIsSupported("GL_ARB_draw_elements_base_vertex")
#define GLEW_ARB_draw_indirect glewIsSupported("GL_ARB_draw_indirect")
#define GLEW_ARB_draw_instanced glewIsSupported("GL_ARB_draw_instanced")
#define GLEW_ARB_enhanced_layouts glewIsSupported("GL_ARB_enhanced_layouts")
#define GLEW_ARB_explicit_attrib_location glewIsSupported("GL_ARB_explicit_attrib_location")
#define GLEW_ARB_explicit_uniform_location glewIsSupported("GL_ARB_explicit_uniform_location")
#define GLEW_ARB_fragment_coord_conventions glewIsSupported("GL_ARB_fragment_coord_conventions")
#define GLEW_ARB_fragment_layer_viewport glewIsSupported("GL_ARB_fragment_layer_viewport")
#define GLEW_ARB_fragment_program glewIsSupported("GL_ARB_fragment_program")
#define GLEW_ARB_fragment_program_shadow glewIsSupported("GL_ARB_fragment_program_shadow")
#define GLEW_ARB_fragment_shader glewIsSupported("GL_ARB_fragment_shader")
#define GLEW_ARB_fragment_shader_interlock glewIsSupported("GL_ARB_fragment_shader_interlock")
#define GLEW_ARB_framebuffer_no_attachments glewIsSupported("GL_ARB_framebuffer_no_attachments")
#define GLEW_ARB_framebuffer_object glewIsSupported("GL_ARB_framebuffer_object")
#define GLEW_ARB_framebuffer_sRGB glewIsSupported("GL_ARB_framebuffer_sRGB")
#define GLEW_ARB_geometry_shader4 glewIsSupported("GL_ARB_geometry_shader4")
#define GLEW_ARB_get_program_binary glewIsSupported("GL_ARB_get_program_binary")
#define GLEW_ARB_get_texture_sub_image glewIsSupported("GL_ARB_get_texture_sub_image")
#define GLEW_ARB_gl_spirv glewIsSupported("GL_ARB_gl_spirv")
#define GLEW_ARB_gpu_shader5 glewIsSupported("GL_ARB_gpu_shader5")
#define GLEW_ARB_gpu_shader_fp64 glewIsSupported("GL_ARB_gpu_shader_fp64")
#define GLEW_ARB_gpu_shader_int64 glewIsSupported("GL_ARB_gpu_shader_int64")
#define GLEW_ARB_half_float_pixel glewIsSupported("GL_ARB_half_float_pixel")
#define GLEW_ARB_half_float_vertex glewIsSupported("GL_ARB_half_float_vertex")
#define GLEW_ARB_imaging glewIsSupported("GL_ARB_imaging")
#define GLEW_ARB_indirect_parameters glewIsSupported("GL_ARB_indirect_parameters")
#define GLEW_ARB_instanced_arrays glewIsSupported("GL_ARB_instanced_arrays")
#define GLEW_ARB_internalformat_query glewIsSupported("GL_ARB_internalformat_query")
#define GLEW_ARB_internalformat_query2 glewIsSupported("GL_ARB_internalformat_query2")
#define GLEW_ARB_invalidate_subdata glewIsSupported("GL_ARB_invalidate_subdata")
#define GLEW_ARB_map_buffer_alignment glewIsSupported("GL_ARB_map_buffer_alignment")
#define GLEW_ARB_map_buffer_range glewIsSupported("GL_ARB_map_buffer_range")
#define GLEW_ARB_matrix_palette glewIsSupported("GL_ARB_matrix_palette")
#define GLEW_ARB_multi_bind glewIsSupported("GL_ARB_multi_bind")
#define GLEW_ARB_multi_draw_indirect glewIsSupported("GL_ARB_multi_draw_indirect")
#define GLEW_ARB_multisample glewIsSupported("GL_ARB_multisample")
#define GLEW_ARB_multitexture glewIsSupported("GL_ARB_multitexture")
#define GLEW_ARB_occlusion_query glewIsSupported("GL_ARB_occlusion_query")
#define GLEW_ARB_occlusion_query2 glewIsSupported("GL_ARB_occlusion_query2")
#define GLEW_ARB_parallel_shader_compile glewIsSupported("GL_ARB_parallel_shader_compile")
#define GLEW_ARB_pipeline_statistics_query glewIsSupported("GL_ARB_pipeline_statistics_query")
#define GLEW_ARB_pixel_buffer_object glewIsSupported("GL_ARB_pixel_buffer_object")
#define GLEW_ARB_point_parameters glewIsSupported("GL_ARB_point_parameters")
#define GLEW_ARB_point_sprite glewIsSupported("GL_ARB_point_sprite")
#define GLEW_ARB_polygon_offset_clamp glewIsSupported("GL_ARB_polygon_offset_clamp")
#define GLEW_ARB_post_depth_coverage glewIsSupported("GL_ARB_post_depth_coverage")
#define GLEW_ARB_program_interface_query glewIsSupported("GL_ARB_program_interface_query")
#define GLEW_ARB_provoking_vertex glewIsSupported("GL_ARB_provoking_vertex")
#define GLEW_ARB_query_buffer_object glewIsSupported("GL_ARB_query_buffer_object")
#define GLEW_ARB_robust_buffer_access_behavior glewIsSupported("GL_ARB_robust_buffer_access_behavior")
#define GLEW_ARB_robustness glewIsSupported("GL_ARB_robustness")
#define GLEW_ARB_robustness_isolation glewIsSupported("GL_ARB_robustness_isolation")
#define GLEW_ARB_sample_locations glewIsSupported("GL_ARB_sample_locations")
#define GLEW_ARB_sample_shading glewIsSupported("GL_ARB_sample_shading")
#define GLEW_ARB_sampler_objects glewIsSupported("GL_ARB_sampler_objects")
#define GLEW_ARB_seamless_cube_map glewIsSupported("GL_ARB_seamless_cube_map")
#define GLEW_ARB_seamless_cubemap_per_texture glewIsSupported("GL_ARB_seamless_cubemap_per_texture")
#define GLEW_ARB_separate_shader_objects glewIsSupported("GL_ARB_separate_shader_objects")
#define GLEW_ARB_shader_atomic_counter_ops glewIsSupported("GL_ARB_shader_atomic_counter_ops")
#define GLEW_ARB_shader_atomic_counters glewIsSupported("GL_ARB_shader_atomic_counters")
#define GLEW_ARB_shader_ballot glewIsSupported("GL_ARB_shader_ballot")
#define GLEW_ARB_shader_bit_encoding glewIsSupported("GL_ARB_shader_bit_encoding")
#define GLEW_ARB_shader_clock glewIsSupported("GL_ARB_shader_clock")
#define GLEW_ARB_shader_draw_parameters glewIsSupported("GL_ARB_shader_draw_parameters")
#define GLEW_ARB_shader_group_vote glewIsSupported("GL_ARB_shader_group_vote")
#define GLEW_ARB_shader_image_load_store glewIsSupported("GL_ARB_shader_image_load_store")
#define GLEW_ARB_shader_image_size glewIsSupported("GL_ARB_shader_image_size")
#define GLEW_ARB_shader_objects glewIsSupported("GL_ARB_shader_objects")
#define GLEW_ARB_shader_precision glewIsSupported("GL_ARB_shader_precision")
#define GLEW_ARB_shader_stencil_export glewIsSupported("GL_ARB_shader_stencil_export")
#define GLEW_ARB_shader_storage_buffer_object glewIsSupported("GL_ARB_shader_storage_buffer_object")
#define GLEW_ARB_shader_subroutine glewIsSupported("GL_ARB_shader_subroutine")
#define GLEW_ARB_shader_texture_image_samples glewIsSupported("GL_ARB_shader_texture_image_samples")
#define GLEW_ARB_shader_texture_lod glewIsSupported("GL_ARB_shader_texture_lod")
#define GLEW_ARB_shader_viewport_layer_array glewIsSupported("GL_ARB_shader_viewport_layer_array")
#define GLEW_ARB_shading_language_100 glewIsSupported("GL_ARB_shading_language_100")
#define GLEW_ARB_shading_language_420pack glewIsSupported("GL_ARB_shading_language_420pack")
#define GLEW_ARB_shading_language_include glewIsSupported("GL_ARB_shading_language_include")
#define GLEW_ARB_shading_language_packing glewIsSupported("GL_ARB_shading_language_packing")
#define GLEW_ARB_shadow glewIsSupported("GL_ARB_shadow")
#define GLEW_ARB_shadow_ambient glewIsSupported("GL_ARB_shadow_ambient")
#define GLEW_ARB_sparse_buffer glewIsSupported("GL_ARB_sparse_buffer")
#define GLEW_ARB_sparse_texture glewIsSupported("GL_ARB_sparse_texture")
#define GLEW_ARB_sparse_texture2 glewIsSupported("GL_ARB_sparse_texture2")
#define GLEW_ARB_sparse_texture_clamp glewIsSupported("GL_ARB_sparse_texture_clamp")
#define GLEW_ARB_spirv_extensions glewIsSupported("GL_ARB_spirv_extensions")
#define GLEW_ARB_stencil_texturing glewIsSupported("GL_ARB_stencil_texturing")
#define GLEW_ARB_sync glewIsSupported("GL_ARB_sync")
#define GLEW_ARB_tessellation_shader glewIsSupported("GL_ARB_tessellation_shader")
#define GLEW_ARB_texture_barrier glewIsSupported("GL_ARB_texture_barrier")
#define GLEW_ARB_texture_border_clamp glewIsSupported("GL_ARB_texture_border_clamp")
#define GLEW_ARB_texture_buffer_object glewIsSupported("GL_ARB_texture_buffer_object")
#define GLEW_ARB_texture_buffer_object_rgb32 glewIsSupported("GL_ARB_texture_buffer_object_rgb32")
#define GLEW_ARB_texture_buffer_range glewIsSupported("GL_ARB_texture_buffer_range")
#define GLEW_ARB_texture_compression glewIsSupported("GL_ARB_texture_compression")
#define GLEW_ARB_texture_compression_bptc glewIsSupported("GL_ARB_texture_compression_bptc")
#define GLEW_ARB_texture_compression_rgtc glewIsSupported("GL_ARB_texture_compression_rgtc")
#define GLEW_ARB_texture_cube_map glewIsSupported("GL_ARB_texture_cube_map")
#define GLEW_ARB_texture_cube_map_array glewIsSupported("GL_ARB_texture_cube_map_array")
#define GLEW_ARB_texture_env_add glewIsSupported("GL_ARB_texture_env_add")
#define GLEW_ARB_texture_env_combine glewIsSupported("GL_ARB_texture_env_combine")
#define GLEW_ARB_texture_env_crossbar glewIsSupported("GL_ARB_texture_env_crossbar")
#define GLEW_ARB_texture_env_dot3 glewIsSupported("GL_ARB_texture_env_dot3")
#define GLEW_ARB_texture_filter_anisotropic glewIsSupported("GL_ARB_texture_filter_anisotropic")
#define GLEW_ARB_texture_filter_minmax glewIsSupported("GL_ARB_texture_filter_minmax")
#define GLEW_ARB_texture_float glewIsSupported("GL_ARB_texture_float")
#define GLEW_ARB_texture_gather glewIsSupported("GL_ARB_texture_gather")
#define GLEW_ARB_texture_mirror_clamp_to_edge glewIsSupported("GL_ARB_texture_mirror_clamp_to_edge")
#define GLEW_ARB_texture_mirrored_repeat glewIsSupported("GL_ARB_texture_mirrored_repeat")
#define GLEW_ARB_texture_multisample glewIsSupported("GL_ARB_texture_multisample")
#define GLEW_ARB_texture_non_power_of_two glewIsSupported("GL_ARB_texture_non_power_of_two")
#define GLEW_ARB_texture_query_levels glewIsSupported("GL_ARB_texture_query_levels")
#define GLEW_ARB_texture_query_lod glewIsSupported("GL_ARB_texture_query_lod")
#define GLEW_ARB_texture_rectangle glewIsSupported("GL_ARB_texture_rectangle")
#define GLEW_ARB_texture_rg glewIsSupported("GL_ARB_texture_rg")
#define GLEW_ARB_texture_rgb10_a2ui glewIsSupported("GL_ARB_texture_rgb10_a2ui")
#define GLEW_ARB_texture_stencil8 glewIsSupported("GL_ARB_texture_stencil8")
#define GLEW_ARB_texture_storage glewIsSupported("GL_ARB_texture_storage")
#define GLEW_ARB_texture_storage_multisample glewIsSupported("GL_ARB_texture_storage_multisample")
#define GLEW_ARB_texture_swizzle glewIsSupported("GL_ARB_texture_swizzle")
#define GLEW_ARB_texture_view glewIsSupported("GL_ARB_texture_view")
#define GLEW_ARB_timer_query glewIsSupported("GL_ARB_timer_query")
#define GLEW_ARB_transform_feedback2 glewIsSupported("GL_ARB_transform_feedback2")
#define GLEW_ARB_transform_feedback3 glewIsSupported("GL_ARB_transform_feedback3")
#define GLEW_ARB_transform_feedback_instanced glewIsSupported("GL_ARB_transform_feedback_instanced")
#define GLEW_ARB_transform_feedback_overflow_query glewIsSupported("GL_ARB_transform_feedback_overflow_query")
#define GLEW_ARB_transpose_matrix glewIsSupported("GL_ARB_transpose_matrix")
#define GLEW_ARB_uniform_buffer_object glewIsSupported("GL_ARB_uniform_buffer_object")
#define GLEW_ARB_vertex_array_bgra glewIsSupported("GL_ARB_vertex_array_bgra")
#define GLEW_ARB_vertex_array_object glewIsSupported("GL_ARB_vertex_array_object")
#define GLEW_ARB_vertex_attrib_64bit glewIsSupported("GL_ARB_vertex_attrib_64bit")
#define GLEW_ARB_vertex_attrib_binding glewIsSupported("GL_ARB_vertex_attrib_binding")
#define GLEW_ARB_vertex_blend glewIsSupported("GL_ARB_vertex_blend")
#define GLEW_ARB_vertex_buffer_object glewIsSupported("GL_ARB_vertex_buffer_object")
#define GLEW_ARB_vertex_program glewIsSupported("GL_ARB_vertex_program")
#define GLEW_ARB_vertex_shader glewIsSupported("GL_ARB_vertex_shader")
#define GLEW_ARB_vertex_type_10f_11f_11f_rev glewIsSupported("GL_ARB_vertex_type_10f_11f_11f_rev")
#define GLEW_ARB_vertex_type_2_10_10_10_rev glewIsSupported("GL_ARB_vertex_type_2_10_10_10_rev")
#define GLEW_ARB_viewport_array glewIsSupported("GL_ARB_viewport_array")
#define GLEW_ARB_window_pos glewIsSupported("GL_ARB_window_pos")
#define GLEW_ATI_meminfo glewIsSupported("GL_ATI_meminfo")
#define GLEW_ATI_separate_stencil glewIsSupported("GL_ATI_separate_stencil")
#define GLEW_ATI_texture_float glewIsSupported("GL_ATI_texture_float")
#define GLEW_EXT_abgr glewIsSupported("GL_EXT_abgr")
#define GLEW_EXT_bgra glewIsSupported("GL_EXT_bgra")
#define GLEW_EXT_bindable_uniform glewIsSupported("GL_EXT_bindable_uniform")
#define GLEW_EXT_blend_color glewIsSupported("GL_EXT_blend_color")
#define GLEW_EXT_blend_equation_separate glewIsSupported("GL_EXT_blend_equation_separate")
#define GLEW_EXT_blend_func_separate glewIsSupported("GL_EXT_blend_func_separate")
#define GLEW_EXT_blend_minmax glewIsSupported("GL_EXT_blend_minmax")
#define GLEW_EXT_blend_subtract glewIsSupported("GL_EXT_blend_subtract")
#define GLEW_EXT_compiled_vertex_array glewIsSupported("GL_EXT_compiled_vertex_array")
#define GLEW_EXT_direct_state_access glewIsSupported("GL_EXT_direct_state_access")
#define GLEW_EXT_draw_buffers2 glewIsSupported("GL_EXT_draw_buffers2")
#define GLEW_EXT_draw_instanced glewIsSupported("GL_EXT_draw_instanced")
#define GLEW_EXT_draw_range_elements glewIsSupported("GL_EXT_draw_range_elements")
#define GLEW_EXT_fog_coord glewIsSupported("GL_EXT_fog_coord")
#define GLEW_EXT_framebuffer_blit glewIsSupported("GL_EXT_framebuffer_blit")
#define GLEW_EXT_framebuffer_multisample glewIsSupported("GL_EXT_framebuffer_multisample")
#define GLEW_EXT_framebuffer_object glewIsSupported("GL_EXT_framebuffer_object")
#define GLEW_EXT_framebuffer_sRGB glewIsSupported("GL_EXT_framebuffer_sRGB")
#define GLEW_EXT_geometry_shader4 glewIsSupported("GL_EXT_geometry_shader4")
#define GLEW_EXT_gpu_shader4 glewIsSupported("GL_EXT_gpu_shader4")
#define GLEW_EXT_multi_draw_arrays glewIsSupported("GL_EXT_multi_draw_arrays")
#define GLEW_EXT_packed_depth_stencil glewIsSupported("GL_EXT_packed_depth_stencil")
#define GLEW_EXT_packed_float glewIsSupported("GL_EXT_packed_float")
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
#define GLEW_EXT_texture_array glewIsSupported("GL_EXT_texture_array")
#define GLEW_EXT_texture_buffer_object glewIsSupported("GL_EXT_texture_buffer_object")
#define GLEW_EXT_texture_compression_s3tc glewIsSupported("GL_EXT_texture_compression_s3tc")
#define GLEW_EXT_texture_cube_map glewIsSupported("GL_EXT_texture_cube_map")
#define GLEW_EXT_texture_edge_clamp glewIsSupported("GL_EXT_texture_edge_clamp")
#define GLEW_EXT_texture_env_add glewIsSupported("GL_EXT_texture_env_add")
#define GLEW_EXT_texture_env_combine glewIsSupported("GL_EXT_texture_env_combine")
#define GLEW_EXT_texture_env_dot3 glewIsSupported("GL_EXT_texture_env_dot3")
#define GLEW_EXT_texture_filter_anisotropic glewIsSupported("GL_EXT_texture_filter_anisotropic")
#define GLEW_EXT_texture_integer glewIsSupported("GL_EXT_texture_integer")
#define GLEW_EXT_texture_lod_bias glewIsSupported("GL_EXT_texture_lod_bias")
#define GLEW_EXT_texture_object glewIsSupported("GL_EXT_texture_object")
#define GLEW_EXT_texture_rectangle glewIsSupported("GL_EXT_texture_rectangle")
#define GLEW_EXT_texture_sRGB glewIsSupported("GL_EXT_texture_sRGB")
#define GLEW_EXT_texture_shared_exponent glewIsSupported("GL_EXT_texture_shared_exponent")
#define GLEW_EXT_texture_snorm glewIsSupported("GL_EXT_texture_snorm")
#define GLEW_EXT_texture_swizzle glewIsSupported("GL_EXT_texture_swizzle")
#define GLEW_EXT_timer_query glewIsSupported("GL_EXT_timer_query")
#define GLEW_EXT_transform_feedback glewIsSupported("GL_EXT_transform_feedback")
#define GLEW_EXT_vertex_array glewIsSupported("GL_EXT_vertex_array")
#define GLEW_KHR_blend_equation_advanced glewIsSupported("GL_KHR_blend_equation_advanced")
#define GLEW_KHR_blend_equation_advanced_coherent glewIsSupported("GL_KHR_blend_equation_advanced_coherent")
#define GLEW_KHR_context_flush_control glewIsSupported("GL_KHR_context_flush_control")
#define GLEW_KHR_debug glewIsSupported("GL_KHR_debug")
#define GLEW_KHR_no_error glewIsSupported("GL_KHR_no_error")
#define GLEW_KHR_parallel_shader_compile glewIsSupported("GL_KHR_parallel_shader_compile")
#define GLEW_KHR_robust_buffer_access_behavior glewIsSupported("GL_KHR_robust_buffer_access_behavior")
#define GLEW_KHR_robustness glewIsSupported("GL_KHR_robustness")
#define GLEW_KHR_texture_compression_astc_hdr glewIsSupported("GL_KHR_texture_compression_astc_hdr")
#define GLEW_KHR_texture_compression_astc_ldr glewIsSupported("GL_KHR_texture_compression_astc_ldr")
#define GLEW_KHR_texture_compression_astc_sliced_3d glewIsSupported("GL_KHR_texture_compression_astc_sliced_3d")
#define GLEW_MESA_window_pos glewIsSupported("GL_MESA_window_pos")
#define GLEW_NVX_gpu_memory_info glewIsSupported("GL_NVX_gpu_memory_info")
#define GLEW_NV_blend_square glewIsSupported("GL_NV_blend_square")
#define GLEW_NV_conditional_render glewIsSupported("GL_NV_conditional_render")
#define GLEW_NV_float_buffer glewIsSupported("GL_NV_float_buffer")
#define GLEW_NV_fog_distance glewIsSupported("GL_NV_fog_distance")
#define GLEW_NV_point_sprite glewIsSupported("GL_NV_point_sprite")
#define GLEW_NV_primitive_restart glewIsSupported("GL_NV_primitive_restart")
#define GLEW_NV_texture_rectangle glewIsSupported("GL_NV_texture_rectangle")
#define GLEW_SGIS_generate_mipmap glewIsSupported("GL_SGIS_generate_mipmap")
#define GLEW_SGIS_texture_lod glewIsSupported("GL_SGIS_texture_lod")

#endif
