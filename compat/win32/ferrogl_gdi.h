/* Part of ferrogl, and of its <windows.h>: pixel formats, WGL, fonts and bitmaps. */

#define RGB(red, green, blue) ((COLORREF)((BYTE)(red) | (BYTE)(green) << 8 | (BYTE)(blue) << 16))
#define GetRValue(color) LOBYTE(color)
#define GetGValue(color) HIBYTE(color)
#define GetBValue(color) LOBYTE((color) >> 16)

/* What a .bmp file starts with. */
#define BI_RGB 0
typedef struct __attribute__((__packed__)) tagBITMAPFILEHEADER {
    WORD bfType;
    DWORD bfSize;
    WORD bfReserved1, bfReserved2;
    DWORD bfOffBits;
} BITMAPFILEHEADER;
typedef struct tagBITMAPINFOHEADER {
    DWORD biSize;
    LONG biWidth, biHeight;
    WORD biPlanes, biBitCount;
    DWORD biCompression, biSizeImage;
    LONG biXPelsPerMeter, biYPelsPerMeter;
    DWORD biClrUsed, biClrImportant;
} BITMAPINFOHEADER;
typedef struct tagRGBTRIPLE { BYTE rgbtBlue, rgbtGreen, rgbtRed; } RGBTRIPLE;
typedef struct tagRGBQUAD { BYTE rgbBlue, rgbGreen, rgbRed, rgbReserved; } RGBQUAD;
typedef struct tagBITMAPINFO { BITMAPINFOHEADER bmiHeader; RGBQUAD bmiColors[1]; } BITMAPINFO;

typedef struct tagBITMAP {
    LONG bmType, bmWidth, bmHeight, bmWidthBytes;
    WORD bmPlanes, bmBitsPixel;
    LPVOID bmBits;
} BITMAP;

#define PFD_TYPE_RGBA 0
#define PFD_TYPE_COLORINDEX 1
#define PFD_MAIN_PLANE 0
#define PFD_DOUBLEBUFFER 1
#define PFD_STEREO 2
#define PFD_DRAW_TO_WINDOW 4
#define PFD_DRAW_TO_BITMAP 8
#define PFD_SUPPORT_GDI 0x10
#define PFD_SUPPORT_OPENGL 0x20
#define PFD_GENERIC_FORMAT 0x40
#define PFD_NEED_PALETTE 0x80
#define PFD_SWAP_EXCHANGE 0x200
#define PFD_SWAP_COPY 0x400
#define PFD_GENERIC_ACCELERATED 0x1000
#define PFD_SUPPORT_COMPOSITION 0x8000
typedef struct tagPIXELFORMATDESCRIPTOR {
    WORD nSize, nVersion;
    DWORD dwFlags;
    BYTE iPixelType, cColorBits, cRedBits, cRedShift, cGreenBits, cGreenShift, cBlueBits, cBlueShift;
    BYTE cAlphaBits, cAlphaShift, cAccumBits, cAccumRedBits, cAccumGreenBits, cAccumBlueBits, cAccumAlphaBits;
    BYTE cDepthBits, cStencilBits, cAuxBuffers, iLayerType, bReserved;
    DWORD dwLayerMask, dwVisibleMask, dwDamageMask;
} PIXELFORMATDESCRIPTOR, *PPIXELFORMATDESCRIPTOR, *LPPIXELFORMATDESCRIPTOR;

int ChoosePixelFormat(HDC device, const PIXELFORMATDESCRIPTOR *wanted) FERROGL_WIN32(ChoosePixelFormat);
int DescribePixelFormat(HDC device, int format, UINT size, PIXELFORMATDESCRIPTOR *description) FERROGL_WIN32(DescribePixelFormat);
BOOL SetPixelFormat(HDC device, int format, const PIXELFORMATDESCRIPTOR *description) FERROGL_WIN32(SetPixelFormat);
int GetPixelFormat(HDC device) FERROGL_WIN32(GetPixelFormat);
BOOL SwapBuffers(HDC device) FERROGL_WIN32(SwapBuffers);
HGLRC wglCreateContext(HDC device) FERROGL_WIN32(wglCreateContext);
BOOL wglDeleteContext(HGLRC context) FERROGL_WIN32(wglDeleteContext);
BOOL wglMakeCurrent(HDC device, HGLRC context) FERROGL_WIN32(wglMakeCurrent);
BOOL wglShareLists(HGLRC source, HGLRC target) FERROGL_WIN32(wglShareLists);
HGLRC wglGetCurrentContext(void) FERROGL_WIN32(wglGetCurrentContext);
HDC wglGetCurrentDC(void) FERROGL_WIN32(wglGetCurrentDC);
PROC wglGetProcAddress(LPCSTR name) FERROGL_WIN32(wglGetProcAddress);

#define FW_DONTCARE 0
#define FW_THIN 100
#define FW_LIGHT 300
#define FW_NORMAL 400
#define FW_REGULAR 400
#define FW_MEDIUM 500
#define FW_SEMIBOLD 600
#define FW_BOLD 700
#define FW_EXTRABOLD 800
#define FW_HEAVY 900
#define FW_BLACK 900
#define ANSI_CHARSET 0
#define DEFAULT_CHARSET 1
#define SYMBOL_CHARSET 2
#define GB2312_CHARSET 134
#define OUT_DEFAULT_PRECIS 0
#define OUT_TT_PRECIS 4
#define OUT_TT_ONLY_PRECIS 7
#define OUT_OUTLINE_PRECIS 8
#define CLIP_DEFAULT_PRECIS 0
#define DEFAULT_QUALITY 0
#define DRAFT_QUALITY 1
#define PROOF_QUALITY 2
#define NONANTIALIASED_QUALITY 3
#define ANTIALIASED_QUALITY 4
#define CLEARTYPE_QUALITY 5
#define DEFAULT_PITCH 0
#define FIXED_PITCH 1
#define VARIABLE_PITCH 2
#define FF_DONTCARE 0
#define FF_ROMAN 0x10
#define FF_SWISS 0x20
#define FF_MODERN 0x30
#define WGL_FONT_LINES 0
#define WGL_FONT_POLYGONS 1
typedef struct { FLOAT x, y; } POINTFLOAT;
typedef struct {
    FLOAT gmfBlackBoxX, gmfBlackBoxY;
    POINTFLOAT gmfptGlyphOrigin;
    FLOAT gmfCellIncX, gmfCellIncY;
} GLYPHMETRICSFLOAT, *LPGLYPHMETRICSFLOAT;
typedef struct tagLOGFONTA {
    LONG lfHeight, lfWidth, lfEscapement, lfOrientation, lfWeight;
    BYTE lfItalic, lfUnderline, lfStrikeOut, lfCharSet, lfOutPrecision, lfClipPrecision, lfQuality, lfPitchAndFamily;
    CHAR lfFaceName[32];
} LOGFONTA;

HFONT CreateFontA(int height, int width, int escapement, int orientation, int weight, DWORD italic, DWORD underline, DWORD strike_out, DWORD character_set, DWORD precision, DWORD clipping, DWORD quality, DWORD pitch_and_family, LPCSTR face) FERROGL_WIN32(CreateFontA);
HGDIOBJ SelectObject(HDC device, HGDIOBJ object) FERROGL_WIN32(SelectObject);
BOOL DeleteObject(HGDIOBJ object) FERROGL_WIN32(DeleteObject);
int GetObjectA(HANDLE bitmap, int size, LPVOID description) FERROGL_WIN32(GetObjectA);
BOOL wglUseFontBitmapsA(HDC device, DWORD first, DWORD count, DWORD base) FERROGL_WIN32(wglUseFontBitmapsA);
BOOL wglUseFontOutlinesA(HDC device, DWORD first, DWORD count, DWORD base, FLOAT deviation, FLOAT extrusion, int format, LPGLYPHMETRICSFLOAT metrics) FERROGL_WIN32(wglUseFontOutlinesA);
static __inline__ HFONT CreateFontIndirectA(const LOGFONTA *font) {
    return CreateFontA(font->lfHeight, 0, 0, 0, font->lfWeight, 0, 0, 0, 0, 0, 0, 0, font->lfPitchAndFamily, font->lfFaceName);
}

/* OpenGL covers the whole window, so a brush or a stock object is only a name. */
#define WHITE_BRUSH 0
#define LTGRAY_BRUSH 1
#define GRAY_BRUSH 2
#define DKGRAY_BRUSH 3
#define BLACK_BRUSH 4
#define NULL_BRUSH 5
#define HOLLOW_BRUSH 5
#define SYSTEM_FONT 13
#define DEFAULT_GUI_FONT 17
static __inline__ HGDIOBJ GetStockObject(int which) { return (HGDIOBJ)(INT_PTR)(which + 1); }
static __inline__ HBRUSH CreateSolidBrush(COLORREF color) { return GetStockObject(BLACK_BRUSH); }

/* What lies beyond is refused by name. */
#ifdef __cplusplus
#define FERROGL_REFUSED(name) extern "C++" INT_PTR name(...) __attribute__((__error__("ferrogl's Win32 has no dialogs and no GDI drawing: " #name)));
#else
#define FERROGL_REFUSED(name) INT_PTR name() __attribute__((__error__("ferrogl's Win32 has no dialogs and no GDI drawing: " #name)));
#endif
FERROGL_REFUSED(DialogBox)
FERROGL_REFUSED(DialogBoxParam)
FERROGL_REFUSED(CreateDialog)
FERROGL_REFUSED(EndDialog)
FERROGL_REFUSED(GetOpenFileName)
FERROGL_REFUSED(GetSaveFileName)
FERROGL_REFUSED(BitBlt)
FERROGL_REFUSED(StretchBlt)
FERROGL_REFUSED(CreateCompatibleDC)
FERROGL_REFUSED(CreateDIBSection)
FERROGL_REFUSED(CreatePen)
FERROGL_REFUSED(MoveToEx)
