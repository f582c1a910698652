/* A program of the Windows API, built with MinGW's own headers and import libraries. Its argument
 * names a topic, and its status is the number of failures. */
#include <windows.h>
#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/glu.h>
#include <GL/wglext.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#define SIZE 64
#define RED RGB(255, 0, 0)
#define GREEN RGB(0, 255, 0)
#define WHITE RGB(255, 255, 255)

static int failures;
#define CHECK(claim) ((claim) ? 0 : (printf("line %d: %s\n", __LINE__, #claim), ++failures))
#define FAILS(call, error) (SetLastError(0), CHECK(!(call) && GetLastError() == (error)))
#define LOAD(type, name) type name = (type)(void *)wglGetProcAddress(#name)

static HWND window;
static HDC device;
static HGLRC context;

static void settle(void) {
    MSG message;
    for (int turn = 0; turn < 20; turn++, Sleep(10))
        while (PeekMessageA(&message, NULL, 0, 0, PM_REMOVE)) DispatchMessageA(&message);
}

static HWND open_window(DWORD style) {
    WNDCLASSA kind = {.style = CS_OWNDC, .lpfnWndProc = DefWindowProcA, .lpszClassName = "wgl"};
    RegisterClassA(&kind);
    return CreateWindowA("wgl", "wgl", WS_POPUP | style, 20, 20, SIZE, SIZE, NULL, NULL, NULL, NULL);
}

static int set_format(HDC target, DWORD flags) {
    PIXELFORMATDESCRIPTOR wanted = {sizeof wanted, 1, PFD_SUPPORT_OPENGL | flags, .cDepthBits = 16};
    int format = ChoosePixelFormat(target, &wanted);
    CHECK(format > 0 && SetPixelFormat(target, format, &wanted));
    return format;
}

static COLORREF pixel(int x, int y) {
    COLORREF color = 0;
    glReadPixels(x, y, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, &color);
    return color;
}

/* Red, with green in the upper left quarter. */
static void draw_flag(void) {
    glClearColor(1, 0, 0, 1), glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity(), gluOrtho2D(0, 2, 0, 2);
    glColor3f(0, 1, 0), glRectf(0, 1, 1, 2);
}

static void shows_flag(HDC target, int size) {
    CHECK(GetPixel(target, size / 2 - 1, size / 2 - 1) == GREEN);
    CHECK(GetPixel(target, size / 2, 0) == RED && GetPixel(target, 0, size / 2) == RED);
    CHECK(GetPixel(target, size - 1, size - 1) == RED);
}

static void drawing(void) {
    CHECK(strstr((const char *)glGetString(GL_RENDERER), "ferrogl"));
    CHECK(wglGetCurrentContext() == context && wglGetCurrentDC() == device);
    CHECK(!wcscmp(gluErrorUnicodeStringEXT(GL_NO_ERROR), L"no error"));
    draw_flag();
    CHECK(pixel(0, SIZE - 1) == GREEN && pixel(0, 0) == RED);
    CHECK(SwapBuffers(device));
    shows_flag(device, SIZE);

    SetWindowPos(window, NULL, 0, 0, 2 * SIZE, 2 * SIZE, SWP_NOMOVE), settle();
    glViewport(0, 0, 2 * SIZE, 2 * SIZE), draw_flag();
    CHECK(wglSwapLayerBuffers(device, WGL_SWAP_MAIN_PLANE));
    shows_flag(device, 2 * SIZE);
}

static void bitmap(void) {
    BITMAPINFO layout = {{sizeof(BITMAPINFOHEADER), SIZE, SIZE, 1, 24}};
    HDC memory = CreateCompatibleDC(NULL);
    SelectObject(memory, CreateDIBSection(memory, &layout, DIB_RGB_COLORS, NULL, NULL, 0));
    set_format(memory, PFD_DRAW_TO_BITMAP);
    CHECK(wglMakeCurrent(memory, wglCreateContext(memory)));
    draw_flag(), glFinish();
    shows_flag(memory, SIZE);
}

static void formats(void) {
    LOAD(PFNWGLCHOOSEPIXELFORMATARBPROC, wglChoosePixelFormatARB);
    LOAD(PFNWGLGETPIXELFORMATATTRIBIVARBPROC, wglGetPixelFormatAttribivARB);
    const int smooth[] = {WGL_DOUBLE_BUFFER_ARB, 1, WGL_SAMPLES_ARB, 4, WGL_ALPHA_BITS_ARB, 1, 0};
    const int stereo[] = {WGL_STEREO_ARB, 1, 0}, unknown[] = {1, 1, 0};
    const int names[] = {WGL_DOUBLE_BUFFER_ARB, WGL_ALPHA_BITS_ARB, WGL_ACCUM_BITS_ARB, WGL_DEPTH_BITS_ARB};
    PIXELFORMATDESCRIPTOR found;
    int values[4], chosen, samples, count = DescribePixelFormat(device, 1, 0, NULL);
    UINT matches;
    HDC other = GetDC(open_window(0));

    CHECK(count > 1 && !DescribePixelFormat(device, count + 1, sizeof found, &found));
    for (int format = 1; format <= count; format++) {
        CHECK(DescribePixelFormat(device, format, sizeof found, &found) == count);
        CHECK(wglGetPixelFormatAttribivARB(device, format, 0, 4, names, values));
        CHECK(values[0] == (int)(found.dwFlags & PFD_DOUBLEBUFFER) && values[1] == found.cAlphaBits);
        CHECK(values[2] == found.cAccumBits && values[3] == found.cDepthBits);
    }
    CHECK(wglChoosePixelFormatARB(device, stereo, NULL, 1, &chosen, &matches) && matches == 0);
    FAILS(wglChoosePixelFormatARB(device, unknown, NULL, 1, &chosen, &matches), ERROR_INVALID_PARAMETER);
    CHECK(wglChoosePixelFormatARB(device, smooth, NULL, 1, &chosen, &matches) && matches == 1);
    FAILS(SetPixelFormat(device, chosen, &found), ERROR_INVALID_PIXEL_FORMAT);
    FAILS(wglCreateContext(other), ERROR_INVALID_PIXEL_FORMAT);
    CHECK(!GetPixelFormat(other) && SetPixelFormat(other, chosen, &found) && GetPixelFormat(other) == chosen);
    CHECK(wglMakeCurrent(other, wglCreateContext(other)));
    glGetIntegerv(GL_SAMPLES, &samples);
    CHECK(samples == 4);
}

static DWORD WINAPI take_context(void *wanted) { return wglMakeCurrent(device, wanted); }

static DWORD on_another_thread(HGLRC wanted) {
    DWORD result;
    HANDLE thread = CreateThread(NULL, 0, take_context, wanted, 0, NULL);
    WaitForSingleObject(thread, INFINITE), GetExitCodeThread(thread, &result);
    return result;
}

static void contexts(void) {
    HGLRC sharer = wglCreateContext(device), loner = wglCreateContext(device);
    GLfloat width;
    GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE), draw_flag(), glEndList();
    glLineWidth(3);

    CHECK(wglShareLists(context, sharer) && wglCopyContext(context, sharer, GL_LINE_BIT));
    FAILS(wglShareLists(loner, context), ERROR_INVALID_OPERATION);
    CHECK(glIsList(list));
    CHECK(wglMakeCurrent(device, loner) && !glIsList(list));
    CHECK(wglMakeCurrent(device, sharer) && wglDeleteContext(context));
    glCallList(list), glGetFloatv(GL_LINE_WIDTH, &width);
    CHECK(pixel(0, SIZE - 1) == GREEN && width == 3);

    /* A thread that ends gives its context up. */
    CHECK(!on_another_thread(sharer) && on_another_thread(loner) && wglMakeCurrent(device, loner));
    FAILS(wglMakeCurrent(device, context), ERROR_INVALID_HANDLE);
    CHECK(!wglGetCurrentContext() && !wglGetCurrentDC());
    FAILS(wglDeleteContext(context), ERROR_INVALID_HANDLE);
    FAILS(wglMakeCurrent(NULL, loner), ERROR_INVALID_HANDLE);
}

static void core(void) {
    LOAD(PFNWGLCREATECONTEXTATTRIBSARBPROC, wglCreateContextAttribsARB);
    LOAD(PFNWGLGETEXTENSIONSSTRINGARBPROC, wglGetExtensionsStringARB);
    LOAD(PFNGLCREATEPROGRAMPROC, glCreateProgram);
    LOAD(PFNGLCREATESHADERPROC, glCreateShader);
    LOAD(PFNGLSHADERSOURCEPROC, glShaderSource);
    LOAD(PFNGLCOMPILESHADERPROC, glCompileShader);
    LOAD(PFNGLATTACHSHADERPROC, glAttachShader);
    LOAD(PFNGLLINKPROGRAMPROC, glLinkProgram);
    LOAD(PFNGLUSEPROGRAMPROC, glUseProgram);
    LOAD(PFNGLGENVERTEXARRAYSPROC, glGenVertexArrays);
    LOAD(PFNGLBINDVERTEXARRAYPROC, glBindVertexArray);
    const char *sources[] = {
        "#version 330\nvoid main() { gl_Position = vec4(ivec2(gl_VertexID & 1, gl_VertexID / 2) * 4 - 1, 0, 1); }",
        /* Blue says that the compiler fuses constants as the processor does variables. */
        "#version 330\nout vec4 color;"
        "bool agree(vec2 a, vec2 b) { return dot(a, b) == dot(a * gl_FragCoord.w, b); }\n"
        "#define TWO(n) agree(vec2(0.7, n / 7.3), vec2(-0.1 * n, 0.53)) && agree(vec2(0.3, n / 1.7), vec2(n, -0.51))\n"
        "#define EIGHT(n) TWO(n) && TWO((n + 0.1)) && TWO((n + 0.2)) && TWO((n + 0.3))\n"
        "void main() { color = vec4(floor(gl_FragCoord.xy) / 255.0, EIGHT(1.0) && EIGHT(2.0) && EIGHT(3.0), 1); }"};
    const int modern[] = {WGL_CONTEXT_MAJOR_VERSION_ARB, 3, WGL_CONTEXT_MINOR_VERSION_ARB, 3, 0};
    const int future[] = {WGL_CONTEXT_MAJOR_VERSION_ARB, 9, 0}, embedded[] = {WGL_CONTEXT_PROFILE_MASK_ARB, 4, 0};
    GLuint program = glCreateProgram(), array;
    GLint profile;

    CHECK(strstr(wglGetExtensionsStringARB(device), "WGL_ARB_create_context_profile"));
    CHECK(!wglGetProcAddress("glNothing") && !wglGetProcAddress(NULL));
    FAILS(wglCreateContextAttribsARB(device, NULL, future), ERROR_INVALID_VERSION_ARB);
    FAILS(wglCreateContextAttribsARB(device, NULL, embedded), ERROR_INVALID_PROFILE_ARB);
    CHECK(wglMakeCurrent(device, wglCreateContextAttribsARB(device, context, modern)));
    glGetIntegerv(GL_CONTEXT_PROFILE_MASK, &profile);
    CHECK(profile == GL_CONTEXT_CORE_PROFILE_BIT);
    for (int stage = 0; stage < 2; stage++) {
        GLuint shader = glCreateShader(stage ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, &sources[stage], NULL), glCompileShader(shader), glAttachShader(program, shader);
    }
    glLinkProgram(program), glUseProgram(program);
    glGenVertexArrays(1, &array), glBindVertexArray(array), glDrawArrays(GL_TRIANGLES, 0, 3);
    CHECK(pixel(7, 50) == RGB(7, 50, 255));
}

static void swap_control(void) {
    LOAD(PFNWGLSWAPINTERVALEXTPROC, wglSwapIntervalEXT);
    LOAD(PFNWGLGETSWAPINTERVALEXTPROC, wglGetSwapIntervalEXT);
    DWORD start = GetTickCount();
    CHECK(wglGetSwapIntervalEXT() == 1 && wglSwapIntervalEXT(6) && wglGetSwapIntervalEXT() == 6);
    FAILS(wglSwapIntervalEXT(-1), ERROR_INVALID_DATA);
    for (int frame = 0; frame < 4; frame++) SwapBuffers(device);
    CHECK(GetTickCount() - start >= 280);
}

/* The lists must set the same pixels as GDI does. */
static void bitmap_fonts(void) {
    HFONT slanted = CreateFontA(-20, 0, 0, 0, FW_BOLD, 1, 0, 0, 0, 0, 0, NONANTIALIASED_QUALITY, 0, "Tahoma");
    HGDIOBJ fonts[] = {GetStockObject(SYSTEM_FONT), slanted};
    glLoadIdentity(), gluOrtho2D(0, SIZE, 0, SIZE), glListBase(1000);
    for (int index = 0; index < 2; index++) {
        int lit = 0, wrong = 0;
        HDC memory = CreateCompatibleDC(NULL);
        SelectObject(memory, CreateBitmap(SIZE, SIZE, 1, 1, NULL)), PatBlt(memory, 0, 0, SIZE, SIZE, BLACKNESS);
        SelectObject(memory, fonts[index]), SetTextAlign(memory, TA_BASELINE);
        SetBkMode(memory, TRANSPARENT), SetTextColor(memory, WHITE), TextOutA(memory, 5, 40, "g Q", 3);

        SelectObject(device, fonts[index]);
        CHECK((index ? wglUseFontBitmapsW : wglUseFontBitmapsA)(device, 32, 96, 1032));
        glClear(GL_COLOR_BUFFER_BIT), glRasterPos2i(5, SIZE - 40), glCallLists(3, GL_UNSIGNED_BYTE, "g Q");
        for (int at = 0; at < SIZE * SIZE; at++) {
            COLORREF color = pixel(at % SIZE, SIZE - 1 - at / SIZE);
            lit += color == WHITE, wrong += color != GetPixel(memory, at % SIZE, at / SIZE);
        }
        CHECK(lit > 30 && wrong == 0);
    }
}

static void outline_fonts(void) {
    GLYPHMETRICSFLOAT glyph;
    GLfloat matrix[16], depth;
    SelectObject(device, CreateFontA(-12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, "Tahoma"));
    CHECK(wglUseFontOutlinesA(device, 'O', 1, 1, 0, 0.5f, WGL_FONT_POLYGONS, &glyph));
    CHECK(glyph.gmfBlackBoxY > 0.6 && glyph.gmfBlackBoxY < 0.9 && glyph.gmfCellIncX > glyph.gmfBlackBoxX);

    /* The letter fills the window: a ring that faces us, around a hole. */
    POINTFLOAT corner = glyph.gmfptGlyphOrigin;
    glMatrixMode(GL_PROJECTION);
    glOrtho(corner.x, corner.x + glyph.gmfBlackBoxX, corner.y - glyph.gmfBlackBoxY, corner.y, -1, 1);
    glMatrixMode(GL_MODELVIEW), glEnable(GL_CULL_FACE), glEnable(GL_DEPTH_TEST);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT), glCallList(1);
    CHECK(pixel(1, SIZE / 2) == WHITE && pixel(SIZE / 2, SIZE - 2) == WHITE);
    CHECK(pixel(SIZE / 2, SIZE / 2) == 0 && pixel(0, 0) == 0);
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    CHECK(matrix[12] == glyph.gmfCellIncX);

    glLoadIdentity(), glCullFace(GL_FRONT), glClear(GL_DEPTH_BUFFER_BIT), glCallList(1);
    glReadPixels(1, SIZE / 2, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    CHECK(fabs(depth - 0.75) < 1e-3);
    FAILS(wglUseFontOutlinesW(device, 'O', 1, 1, 0, 0, 7, NULL), ERROR_INVALID_PARAMETER);
}

int main(int argc, char **argv) {
#define TOPIC(name) {#name, name}
    const struct { const char *name; void (*run)(void); } topics[] = {
        TOPIC(drawing), TOPIC(bitmap), TOPIC(formats), TOPIC(contexts), TOPIC(core),
        TOPIC(swap_control), TOPIC(bitmap_fonts), TOPIC(outline_fonts)};
    for (size_t index = 0; index < ARRAYSIZE(topics); index++) {
        if (argc != 2 || strcmp(argv[1], topics[index].name)) continue;
        device = GetDC(window = open_window(WS_VISIBLE)), settle();
        set_format(device, PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER);
        CHECK(wglMakeCurrent(device, context = wglCreateContext(device)));
        topics[index].run();
        CHECK(glGetError() == GL_NO_ERROR);
        return failures;
    }
    return puts("no such topic"), 1;
}
