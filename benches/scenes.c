/* The benchmark's scenes, on OSMesa, so that one binary runs on any driver.
 *
 *   scenes [GROUP]               lists them all, or those of a group
 *   scenes NAME FRAMES OUT.rgba  prints the median milliseconds a frame, the peak memory in KiB
 *                                and the renderer, and writes the last frame's bytes */
#include "scenes/basic.h"
#include "scenes/clock.h"
#include "scenes/fragment_shaders.h"
#include "scenes/passes.h"
#include "scenes/states.h"
#include "scenes/switches.h"
#include "scenes/vertex_stages.h"

/* A frame each of scenes that have ten programs between them. */
static void ten_programs(int frame) {
    void (*const parts[])(int) = {ray_march, discard, skinning, microfacet, shadow_map, deferred, blur};
    for (int i = 0; i < COUNT(parts); i++) glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT), parts[i](frame);
}

typedef struct {
    /* A group with "shader" in its name has a core context. One with "once" is timed for one frame. */
    const char *group, *name;
    void (*draw)(int frame);
    int width, height;
} Scene;

static const Scene scenes[] = {
    {"basic", "polygons", polygons, 800, 600},
    {"basic", "points", points, 800, 600},
    {"basic", "lists", lists, 1280, 720},
    {"basic", "cubes", cubes, 1280, 720},
    {"basic", "immediate", immediate, 1280, 720},
    {"basic", "wireframe", wireframe, 1280, 720},
    {"basic", "indexed", indexed, 1920, 1080},
    {"basic", "overdraw", overdraw, 1920, 1080},
    {"basic", "nearest", nearest, 1920, 1080},
    {"basic", "trilinear", trilinear, 1920, 1080},
    {"basic", "fogged", fogged, 1920, 1080},
    {"basic", "sprites", sprites, 1280, 720},
    {"basic", "shadows", shadows, 1280, 720},
    {"basic", "multisample", multisample, 1280, 720},
    {"basic", "smooth-lines", smooth_lines, 1280, 720},
    {"basic", "text", text, 800, 600},
    {"basic", "upload", upload, 1280, 720},
    {"basic", "read-back", read_back, 1280, 720},
    {"basic", "per-pixel", per_pixel, 1280, 720},
    {"states", "billboards", billboards, 1280, 720},
    {"states", "reflection", reflection, 1280, 720},
    {"states", "multisample-trilinear", multisample_trilinear, 1280, 720},
    {"states", "render-to-texture", render_to_texture, 1280, 720},
    {"states", "anisotropic", anisotropic, 1280, 720},
    {"states", "combine", combine, 1920, 1080},
    {"states", "clip-planes", clip_planes, 1280, 720},
    {"states", "two-sided", two_sided, 1280, 720},
    {"states", "large-texture", large_texture, 1920, 1080},
    {"states", "rectangle", rectangle, 1920, 1080},
    {"states", "srgb", srgb, 1920, 1080},
    {"states", "shadow-texture", shadow_texture, 1280, 720},
#define SWITCH_SCENE(function, name, ...) {"switches", name, function, 1280, 720},
    SWITCHES(SWITCH_SCENE)
    {"shaders", "blinn-phong", blinn_phong, 1920, 1080},
    {"shaders", "microfacet", microfacet, 1280, 720},
    {"shaders", "shadow-map", shadow_map, 1280, 720},
    {"shaders", "blur", blur, 1280, 720},
    {"shaders", "deferred", deferred, 1280, 720},
    {"shaders", "ray-march", ray_march, 800, 600},
    {"shaders", "instances", instances, 1280, 720},
    {"shaders", "draws", draws, 1280, 720},
    {"shaders", "geometry", geometry, 1280, 720},
    {"shaders", "tessellation", tessellation, 1280, 720},
    {"shaders", "skinning", skinning, 1280, 720},
    {"shaders", "discard", discard, 1280, 720},
    {"once", "flood-fill", flood_fill, 640, 480},
    {"once", "first-frame", polygons, 640, 480},
    {"shaders-once", "first-shaders", ten_programs, 640, 480},
};

static OSMesaContext create_context(int is_core) {
    static const int core[] = {OSMESA_FORMAT, OSMESA_RGBA, OSMESA_DEPTH_BITS, 24, OSMESA_STENCIL_BITS, 8, OSMESA_PROFILE,
                               OSMESA_CORE_PROFILE, OSMESA_CONTEXT_MAJOR_VERSION, 3, OSMESA_CONTEXT_MINOR_VERSION, 3, 0};
    return is_core ? OSMesaCreateContextAttribs(core, NULL) : OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 0, NULL);
}

static int measure(const Scene *scene, int frames, const char *path) {
    int is_core = strstr(scene->group, "shader") != NULL;
    width = scene->width, height = scene->height;
    void *pixels = calloc(width * height, 4);
    double *times = calloc(frames, sizeof *times);
    if (!OSMesaMakeCurrent(create_context(is_core), pixels, GL_UNSIGNED_BYTE, width, height)) return 1;
    for (int frame = 0; frame < frames; frame++) {
        double start = milliseconds();
        seed = 1;
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        if (!is_core) glLoadIdentity();
        scene->draw(frame);
        glFinish();
        times[frame] = milliseconds() - start;
    }
    printf("%f %ld %s\n", median(times, frames), peak_kibibytes(), glGetString(GL_RENDERER));
    FILE *file = fopen(path, "wb");
    return !file || !fwrite(pixels, 4 * width * height, 1, file) || fclose(file) || glGetError();
}

int main(int argc, char **argv) {
    for (const Scene *scene = scenes; scene < scenes + COUNT(scenes); scene++) {
        if (argc == 1 || (argc == 2 && !strcmp(argv[1], scene->group))) puts(scene->name);
        if (argc == 4 && !strcmp(argv[1], scene->name) && atoi(argv[2]) > 0) return measure(scene, atoi(argv[2]), argv[3]);
    }
    if (argc > 2) fputs("usage: scenes [GROUP | NAME FRAMES OUT.rgba]\n", stderr);
    return argc > 2;
}
