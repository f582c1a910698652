/* Tori that turn and ripple over a floor, with one light and one bounce, at 720p.
 *
 *   rays HOW TRIANGLES OUT.rgba
 *
 * prints the median milliseconds a frame and the peak memory in KiB, and writes the last frame. HOW is
 * "gl", for a whole frame through OSMesa, or a way to use Embree: "low" or "medium" for the quality of
 * its tree, a comma, and 1, 8 or 16 for the rays in a packet. Embree is timed building its tree and
 * casting the rays. It shades only one more frame, for the picture. Moving the vertices is not timed. */
#include <GL/osmesa.h>
#include <embree3/rtcore.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../scenes/clock.h"

enum { WIDTH = 1280, HEIGHT = 720, FRAMES = 9, TORI = 100, RAY_TRACING = 0x7F050, REFLECTIVITY = 0x7F051 };
static const float TAU = 6.2831853f, MIRROR = 0.3f, AMBIENT = 0.2f, DIFFUSE = 0.8f, SKY = 0.5f, SLOPE = 0.35f;

typedef struct { float x, y, z; } Vector;
static const Vector LIGHT = {8, 14, -4};

static Vector along(Vector from, Vector way, float by) { return (Vector){from.x + way.x * by, from.y + way.y * by, from.z + way.z * by}; }
static float dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static Vector unit(Vector a) { return along((Vector){0}, a, 1 / sqrtf(dot(a, a))); }
static Vector pitched(Vector a, float angle) {
    return (Vector){a.x, a.y * cosf(angle) - a.z * sinf(angle), a.y * sinf(angle) + a.z * cosf(angle)};
}

/* All in eye coordinates. The floor's four vertices come last. */
static Vector *positions, *normals;
static unsigned (*triangles)[3];
static int rings, sides, vertex_count, triangle_count;

static void make_scene(int wanted) {
    sides = sqrt(wanted / TORI / 3.2) + 0.5, rings = wanted / TORI / 2 / sides;
    vertex_count = TORI * rings * sides + 4;
    /* Embree reads 16 bytes of the last vertex. */
    positions = calloc(vertex_count + 1, sizeof *positions), normals = calloc(vertex_count, sizeof *normals);
    triangles = calloc(2 * vertex_count, sizeof *triangles);
    for (int cell = 0; cell < vertex_count - 3; cell++) {
        unsigned first = cell - cell % (rings * sides), ring = cell / sides % rings, side = cell % sides, quad[4];
        for (int i = 0; i < 4; i++)
            quad[i] = cell == vertex_count - 4 ? cell + i : first + (ring + (i == 1 || i == 2)) % rings * sides + (side + i / 2) % sides;
        for (int half = 0; half < 2; half++)
            memcpy(triangles[triangle_count++], (unsigned[]){quad[0], quad[1 + half], quad[2 + half]}, sizeof *triangles);
    }
}

static void place(int vertex, Vector position, Vector normal) {
    positions[vertex] = pitched(along(position, (Vector){0, -9, -17}, 1), 0.55f), normals[vertex] = pitched(normal, 0.55f);
}

static void move_scene(int frame) {
    for (int i = 0; i < vertex_count - 4; i++) {
        int torus = i / (rings * sides);
        float u = i / sides % rings * TAU / rings, v = i % sides * TAU / sides, turn = torus + frame * 0.1f;
        Vector out = {cosf(u), sinf(u), 0}, normal = {out.x * cosf(v), out.y * cosf(v), sinf(v)};
        Vector point = along(along((Vector){0}, out, 0.6f + 0.05f * sinf(turn * 3)), normal, 0.25f);
        place(i, along(pitched(point, turn), (Vector){(torus % 10 - 4.5f) * 2.2f, 1, (torus / 10 - 6.5f) * 2}, 1), pitched(normal, turn));
    }
    for (int i = 0; i < 4; i++)
        place(vertex_count - 4 + i, (Vector){i / 2 ? 50 : -50, 0, i == 1 || i == 2 ? 50 : -50}, (Vector){0, 1, 0});
}

static void draw_with_gl(void) {
    glClearColor(SKY, SKY, SKY, 1), glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION), glLoadIdentity();
    glFrustum(-SLOPE * WIDTH / HEIGHT, SLOPE * WIDTH / HEIGHT, -SLOPE, SLOPE, 1, 200);
    glEnable(GL_DEPTH_TEST), glEnable(GL_CULL_FACE), glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(RAY_TRACING);
    glLightfv(GL_LIGHT0, GL_POSITION, (float[]){LIGHT.x, LIGHT.y, LIGHT.z, 1});
    glMaterialfv(GL_FRONT, GL_AMBIENT, (float[]){1, 1, 1, 1}), glMaterialf(GL_FRONT, REFLECTIVITY, MIRROR);
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(3, GL_FLOAT, 0, positions);
    glEnableClientState(GL_NORMAL_ARRAY), glNormalPointer(GL_FLOAT, 0, normals);
    glDrawElements(GL_TRIANGLES, 3 * triangle_count, GL_UNSIGNED_INT, triangles);
    glFinish();
}

/* The rays of 4x4 pixels. */
typedef struct {
    _Alignas(64) int valid[16];
    struct RTCRayHit16 all;
} Rays;

static void aim(Rays *rays, int i, Vector from, Vector way, float length) {
    struct RTCRay16 *ray = &rays->all.ray;
    ray->org_x[i] = from.x, ray->org_y[i] = from.y, ray->org_z[i] = from.z, ray->tnear[i] = 0, ray->tfar[i] = length;
    ray->dir_x[i] = way.x, ray->dir_y[i] = way.y, ray->dir_z[i] = way.z, ray->time[i] = 0, ray->mask[i] = ~0u, ray->flags[i] = 0;
    rays->all.hit.geomID[i] = RTC_INVALID_GEOMETRY_ID;
}

/* Casts them `packet` at a time. Embree's packets of each size have the same fields, each an array. */
static void cast(RTCScene scene, Rays *rays, int packet, int for_shadow, int are_coherent) {
    enum { FIELDS = sizeof(struct RTCRayHit16) / 64 };
    struct RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    context.flags = are_coherent ? RTC_INTERSECT_CONTEXT_FLAG_COHERENT : RTC_INTERSECT_CONTEXT_FLAG_INCOHERENT;
    if (packet == 16) {
        for_shadow ? rtcOccluded16(rays->valid, scene, &context, &rays->all.ray) : rtcIntersect16(rays->valid, scene, &context, &rays->all);
        return;
    }
    for (int first = 0; first < 16; first += packet) {
        _Alignas(64) float part[FIELDS * 8];
        float(*fields)[16] = (void *)&rays->all;
        if (packet == 1 && !rays->valid[first]) continue;
        for (int i = 0; i < FIELDS; i++) packet == 1 ? memcpy(part + i, fields[i] + first, 4) : memcpy(part + 8 * i, fields[i] + first, 32);
        if (packet == 1) for_shadow ? rtcOccluded1(scene, &context, (void *)part) : rtcIntersect1(scene, &context, (void *)part);
        else for_shadow ? rtcOccluded8(rays->valid + first, scene, &context, (void *)part) : rtcIntersect8(rays->valid + first, scene, &context, (void *)part);
        for (int i = 0; i < FIELDS; i++) packet == 1 ? memcpy(fields[i] + first, part + i, 4) : memcpy(fields[i] + first, part + 8 * i, 32);
    }
}

/* Casts rays and their shadow rays, and aims their mirror rays. Any `greys` get what each hit adds. */
static void bounce(RTCScene scene, Rays *rays, int packet, int is_first, float *greys) {
    Rays shadows;
    float cosines[16], share = is_first ? 1 : MIRROR;
    cast(scene, rays, packet, 0, is_first);
    for (int i = 0; i < 16; i++) {
        struct RTCRay16 *ray = &rays->all.ray;
        struct RTCHit16 *hit = &rays->all.hit;
        if (greys && rays->valid[i] && hit->geomID[i] == RTC_INVALID_GEOMETRY_ID) greys[i] += share * SKY;
        shadows.valid[i] = rays->valid[i] &= -(hit->geomID[i] != RTC_INVALID_GEOMETRY_ID);
        if (!rays->valid[i]) continue;
        unsigned *corners = triangles[hit->primID[i]];
        Vector way = {ray->dir_x[i], ray->dir_y[i], ray->dir_z[i]}, normal = along((Vector){0}, normals[corners[0]], 1 - hit->u[i] - hit->v[i]);
        normal = unit(along(along(normal, normals[corners[1]], hit->u[i]), normals[corners[2]], hit->v[i]));
        Vector point = along(along((Vector){ray->org_x[i], ray->org_y[i], ray->org_z[i]}, way, ray->tfar[i]), normal, 1e-3f);
        Vector to_light = along(LIGHT, point, -1);
        cosines[i] = dot(normal, to_light);
        shadows.valid[i] = -(cosines[i] > 0);
        aim(&shadows, i, point, to_light, 1);
        if (is_first) aim(rays, i, point, along(way, normal, -2 * dot(way, normal)), INFINITY);
        if (greys) cosines[i] /= sqrtf(dot(to_light, to_light));
    }
    cast(scene, &shadows, packet, 1, 0);
    for (int i = 0; greys && i < 16; i++) {
        float lit = shadows.valid[i] && shadows.all.ray.tfar[i] > 0 ? cosines[i] : 0;
        if (rays->valid[i]) greys[i] += share * ((1 - MIRROR) * (AMBIENT + DIFFUSE * lit) + (is_first ? 0 : MIRROR * SKY));
    }
}

static void trace_with_embree(RTCScene scene, int packet, unsigned *pixels) {
    rtcUpdateGeometryBuffer(rtcGetGeometry(scene, 0), RTC_BUFFER_TYPE_VERTEX, 0);
    rtcCommitGeometry(rtcGetGeometry(scene, 0)), rtcCommitScene(scene);
#pragma omp parallel for schedule(dynamic)
    for (int y = 0; y < HEIGHT; y += 4)
        for (int x = 0; x < WIDTH; x += 4) {
            Rays rays;
            float greys[16] = {0}, step = 2 * SLOPE / HEIGHT;
            for (int i = 0; i < 16; i++) {
                Vector way = {(x + i % 4 + 0.5f - WIDTH / 2) * step, (y + i / 4 + 0.5f - HEIGHT / 2) * step, -1};
                rays.valid[i] = -1, aim(&rays, i, (Vector){0}, way, INFINITY);
            }
            bounce(scene, &rays, packet, 1, pixels ? greys : NULL), bounce(scene, &rays, packet, 0, pixels ? greys : NULL);
            for (int i = 0; pixels && i < 16; i++) pixels[(y + i / 4) * WIDTH + x + i % 4] = 0xFF000000 | 0x010101 * (int)(greys[i] * 255 + 0.5f);
        }
}

static RTCScene start_embree(enum RTCBuildQuality quality) {
    RTCDevice device = rtcNewDevice("frequency_level=simd512");
    RTCScene scene = rtcNewScene(device);
    RTCGeometry mesh = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
    rtcSetSharedGeometryBuffer(mesh, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, positions, 0, sizeof *positions, vertex_count);
    rtcSetSharedGeometryBuffer(mesh, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, triangles, 0, sizeof *triangles, triangle_count);
    rtcSetGeometryBuildQuality(mesh, quality), rtcSetSceneBuildQuality(scene, quality);
    rtcSetSceneFlags(scene, quality == RTC_BUILD_QUALITY_LOW ? RTC_SCENE_FLAG_DYNAMIC : RTC_SCENE_FLAG_NONE);
    rtcAttachGeometry(scene, mesh);
    return scene;
}

int main(int argc, char **argv) {
    static unsigned pixels[WIDTH * HEIGHT];
    double times[FRAMES];
    if (argc != 4) return fputs("usage: rays HOW TRIANGLES OUT.rgba\n", stderr), 2;
    make_scene(atoi(argv[2]));
    int packet = strchr(argv[1], ',') ? atoi(strchr(argv[1], ',') + 1) : 0;
    RTCScene scene = packet ? start_embree(argv[1][0] == 'l' ? RTC_BUILD_QUALITY_LOW : RTC_BUILD_QUALITY_MEDIUM) : NULL;
    if (!packet && !OSMesaMakeCurrent(OSMesaCreateContextExt(OSMESA_RGBA, 24, 0, 0, NULL), pixels, GL_UNSIGNED_BYTE, WIDTH, HEIGHT)) return 1;
    for (int frame = 0; frame < FRAMES; frame++) {
        move_scene(frame);
        double start = milliseconds();
        packet ? trace_with_embree(scene, packet, NULL) : draw_with_gl();
        times[frame] = milliseconds() - start;
    }
    if (packet) trace_with_embree(scene, packet, pixels);
    printf("%f %ld\n", median(times, FRAMES), peak_kibibytes());
    FILE *file = fopen(argv[3], "wb");
    return !file || !fwrite(pixels, sizeof pixels, 1, file) || fclose(file) || (!packet && glGetError());
}
