/* Chooses arguments. Numbers may be anything, but a pointer always reaches as far as it must, and a
 * count that would be honoured is small enough to be honoured soon. */

static uint64_t state;
/* Of a thousand values, how many are hostile. */
static unsigned hostility;

static uint64_t bits(void) {
    uint64_t z = state += 0x9E3779B97F4A7C15;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9, z = (z ^ z >> 27) * 0x94D049BB133111EB;
    return z ^ z >> 31;
}
static int below(int limit) { return bits() % limit; }
static int hostile(void) { return (unsigned)below(1000) < hostility; }
#define COUNT(array) (int)(sizeof array / sizeof *array)
#define PICK(array) array[below(COUNT(array))]
#define ONE_OF(type, ...) PICK(((type[]){__VA_ARGS__}))

static double real(void) {
    if (hostile()) return ONE_OF(double, NAN, INFINITY, -INFINITY, FLT_MAX, -FLT_MAX, DBL_MAX, 1e-42, -0.0, 1e-20, 1e9, -1e9,
                                 1e19, 4294967296.0, 2147483648.0, -2147483649.0, 65536, 32767.5, 255.9, -300, 1e4);
    return below(4) ? below(2400) / 1000.0 - 1.1 : ONE_OF(double, 0, 0, 1, 1, -1, 0.5, 2, 4, 16, 45);
}

static int64_t integer(void) {
    if (hostile()) return ONE_OF(int64_t, -1, INT_MIN, INT_MIN + 1, INT_MAX, INT_MAX - 1, UINT_MAX - 1, 1 << 30, -(1 << 30), 65536, 32768,
                                 16384, -16384, 255, 256, INT64_MAX, INT64_MIN, (int32_t)bits());
    return below(2) ? below(5) : below(160) - 20;
}

/* Address space so wide that any 32-bit index lies in it. Its first pages hold numbers of each kind. */
#define WIDE ((size_t)1 << 42)
enum { KINDS = 5, KIND_BYTES = 1 << 16 };
enum { TEXT_BYTES = 300 };
static char *readable, *writable;
/* An unreadable page starts here, to catch a function that takes more numbers than its name says. */
static char *fence;

static void fill_readable(void) {
    for (int i = 0; i < KIND_BYTES / 4; i++) {
        ((float *)readable)[i] = real();
        ((double *)(readable + KIND_BYTES))[i / 2] = real();
        ((int *)(readable + 2 * KIND_BYTES))[i] = integer();
        ((short *)(readable + 3 * KIND_BYTES))[i] = integer();
        ((int *)(readable + 4 * KIND_BYTES))[i] = bits();
    }
}

static void *data(void) { return readable + (below(2) ? below(KINDS) * KIND_BYTES : 0) + 8 * below(999); }

static int get(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

static void *data_or_offset(GLenum binding, void *memory) {
    return get(binding) ? (void *)(hostile() ? integer() : 4 * below(9)) : memory;
}

/* The product of the sides among the arguments so far. */
static double area, longest;

/* Whether the storage modes keep a rectangle within the address space. Inside glBegin they cannot be known. */
static int fits(int pack) {
    int row = pack ? GL_PACK_ROW_LENGTH : GL_UNPACK_ROW_LENGTH, image = pack ? GL_PACK_SKIP_IMAGES : GL_UNPACK_SKIP_IMAGES;
    double side = longest + 300;
    return get(row + 3) && area < 1e6 &&
           16 * (side + get(row) + get(row + 2)) * (side + get(row + 1) + get(image + 1)) * (side + get(image)) < WIDE / 2;
}

static int capabilities[COUNT(CONSTANTS)], capability_count;

static int member(const int *members) {
    int all[256], count = 0;
    for (; *members != END; members++)
        if (*members != TO) all[count++] = *members;
        else for (int next = members[-1] + 1; next < members[1]; next++) all[count++] = next;
    return all[below(count)];
}

#define IS(text) !strcmp(word, text)

/* `before` is the argument before this one. */
static double number(const char *word, const char *type, int64_t before) {
    if (IS("value"))
        for (int i = 0; i < COUNT(VALUES); i++)
            if (VALUES[i].first <= before && before <= VALUES[i].last) word = VALUES[i].word;
    for (int i = 0; i < COUNT(FAMILIES); i++)
        if (IS(FAMILIES[i].word)) return !hostile() ? member(FAMILIES[i].members) : below(2) ? PICK(CONSTANTS) : (int)integer();
    if (IS("capability")) return hostile() ? PICK(CONSTANTS) : capabilities[below(capability_count)];
    if (IS("glut")) return ONE_OF(int, 100, 200, 300, 400, 500, 600, 700, 800, 0, 0, 0x1F9) + below(32);
    if (IS("name")) return hostile() ? UINT_MAX - below(3) : below(5);
    if (IS("program")) return below(4) ? get(GL_CURRENT_PROGRAM) : below(20);
    if (IS("location")) return hostile() ? (int)integer() : below(6);
    if (IS("text_length")) return below(2) ? -1 : below(TEXT_BYTES);
    if (IS("offset")) return hostile() ? (int)integer() : below(2) * below(5);
    if (IS("step")) return hostile() ? ONE_OF(int, -1, 0, INT_MIN, 9999) : 4 + below(9);
    if (IS("length")) return hostile() ? ONE_OF(double, -1, INT_MIN, 0, 0x1p62, -0x1p63) : below(9000);
    if (IS("count")) return hostile() ? ONE_OF(int, -1, INT_MIN, 7000) : below(40);
    if (IS("stride")) return !hostile() ? below(2) * below(65) : get(GL_ARRAY_BUFFER_BINDING) ? (int)integer() : -1;
    if (IS("few") || IS("side")) {
        int value = !hostile() ? (below(2) ? 1 << below(6) : below(34))
                  : IS("few") ? ONE_OF(int, -1, INT_MIN, 0, 70)
                  : ONE_OF(int, -1, INT_MIN, 0, 130, 300, 16387, 65537, INT_MAX, 1 << 30);
        area *= value > 0 ? value : 1, longest = fmax(longest, value);
        return value;
    }
    if (strstr(type, "GLenum")) return hostile() ? (int)integer() : PICK(CONSTANTS);
    if (strstr(type, "GLbitfield")) return below(2) ? (int)bits() : -1;
    if (strstr(type, "GLboolean")) return below(4) != 0;
    return strstr(type, "float") || strstr(type, "double") ? real() : integer();
}

static int64_t whole(double value) { return value >= 0x1p63 ? INT64_MAX : value >= -0x1p63 ? (int64_t)value : 0; }

/* Objects that are alive, by the name of their type. */
static struct { const char *type, *create, *destroy; void *alive[3]; } pools[] = {
    {"GLUquadric", "gluNewQuadric", "gluDeleteQuadric"},
    {"GLUtesselator", "gluNewTess", "gluDeleteTess"},
    {"GLUnurbs", "gluNewNurbsRenderer", "gluDeleteNurbsRenderer"},
    {"OSMesaContext", "OSMesaCreateContext", "OSMesaDestroyContext"},
};

static void glut_callback(void);
static void idle_callback(void) {}

/* Fresh numbers of the type that `type` points to. */
static void *numbers(const char *function, const char *word, const char *type, int slot, int64_t before) {
    static const struct { const char *name; int bytes; } SIZES[] = {{"double", 8}, {"short", 2}, {"byte", 1}, {"boolean", 1}, {"", 4}};
    int size = 0, count = 80;
    while (!strstr(type, SIZES[size].name)) size++;
    size = SIZES[size].bytes;
    char *start = readable + (KINDS + slot) * KIND_BYTES;
    if (!fnmatch("gl[A-TV-Z]*[1-4]?(N)?(u)[bsifd]v*", function, FNM_EXTMATCH))
        count = *strpbrk(function, "1234") - '0', start = fence - count * size;
    for (int i = 0; i < count; i++) {
        double value = number(word, type, before);
        if (size == 8) ((double *)start)[i] = value;
        else if (strstr(type, "float")) ((float *)start)[i] = value;
        else if (size == 4) ((int *)start)[i] = whole(value);
        else if (size == 2) ((short *)start)[i] = whole(value);
        else start[i] = whole(value);
    }
    return start;
}

/* A string, with zeros after it for any length that is given with it. */
static const char *text(void) {
    static const char TEXTS[][TEXT_BYTES] = {"", "a", "m[1]", "m[", "s", "Block", "whole", "gl_Position", "\xff\xc3", "void main() {}"};
    return PICK(TEXTS);
}

static void *texts(void) {
    static const char *list[80];
    for (int i = 0; i < COUNT(list); i++) list[i] = text();
    return list;
}

static void *pointer(const char *function, const char *word, const char *type, int slot, int64_t before) {
    static void *lists[80];
    static int attributes[7];
    for (int i = 0; i < COUNT(pools); i++)
        if (strstr(type, pools[i].type)) return PICK(pools[i].alive);
    if (strstr(type, "va_list")) return idle_callback;
    if (IS("null") || (hostile() && !below(4))) return NULL;
    if (strstr(type, "_GLUfuncptr") || strstr(type, "GLDEBUGPROC")) return idle_callback;
    if (strstr(type, "GLsync") || IS("sync")) return (void *)(intptr_t)below(4);
    if (strstr(type, "GLchar")) return !strstr(type, "const") ? writable : strchr(type, '*') == strrchr(type, '*') ? (void *)text() : texts();
    if (strchr(type, '(')) return glut_callback;
    if (strstr(type, "font")) return ONE_OF(void *, GLUT_STROKE_ROMAN, GLUT_BITMAP_9_BY_15, GLUT_BITMAP_HELVETICA_18, readable);
    if (strstr(type, "char") || !strcmp(function, "gluCheckExtension"))
        return ONE_OF(char *, "", "glBegin", "GL_ARB_multitexture", "a\nb \xff\xc3", "rgb double samples>=4 depth", "index", "64x48:32@60");
    if (IS("attributes")) {
        for (int i = 0; i < 6; i += 2) attributes[i] = OSMESA_DEPTH_BITS + below(9), attributes[i + 1] = integer();
        return attributes;
    }
    if (IS("indices") && strchr(type, '*') != strrchr(type, '*')) {
        for (int i = 0; i < COUNT(lists); i++) lists[i] = data_or_offset(GL_ELEMENT_ARRAY_BUFFER_BINDING, data());
        return lists;
    }
    if (IS("indices")) return data_or_offset(GL_ELEMENT_ARRAY_BUFFER_BINDING, readable + (2 + below(3)) * KIND_BYTES + below(99));
    if (IS("vertices")) return data_or_offset(GL_ARRAY_BUFFER_BINDING, (char *)data() + hostile());
    if (IS("source_pixels")) return data_or_offset(GL_PIXEL_UNPACK_BUFFER_BINDING_ARB, fits(0) ? data() : NULL);
    if (IS("packed_pixels")) return data_or_offset(GL_PIXEL_PACK_BUFFER_BINDING_ARB, fits(1) ? writable : NULL);
    if (IS("client_pixels")) return !fits(0) || !fits(1) ? NULL : strstr(type, "const") ? data() : writable;
    /* GLU and GLUT do not mark what they only read. */
    if (!strstr(type, "const") && strncmp(function, "glu", 3)) return writable;
    if (strchr(type, '*') != strrchr(type, '*')) return writable;
    return strstr(type, "void") && !IS("name") ? data() : numbers(function, word, type, slot, before);
}
