/* GLAUX's loop and loader, WGL's fonts, and a Win32 timer under another toolkit's loop. The picture
   has a bitmap's bottom left pixel all over, a red I of bits, and a green one of polygons. */
#include "../say.h"
#include <glaux.h>

static AUX_RGBImageRec *image;
static int beats;

static void CALLBACK beat(HWND window, UINT message, UINT_PTR id, DWORD time) { beats++; }
static void CALLBACK tell(void) { SAY("%d beats", beats); }
static void CALLBACK click(AUX_EVENTREC *event) { SAY("click %d", event->data[AUX_MOUSEX]); }

static void CALLBACK display(void) {
    glClearColor(image->data[0] / 255.f, image->data[1] / 255.f, image->data[2] / 255.f, 1), glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(1, 0, 0), glRasterPos2i(10, 10), glCallList(1);
    glLoadIdentity(), glTranslatef(100, 10, 0), glScalef(100, 100, 1), glColor3f(0, 1, 0), glCallList(2), glLoadIdentity();
    auxSwapBuffers();
}

int main(void) {
    GLYPHMETRICSFLOAT metrics;
    BITMAP bitmap;
    CHECK(!auxDIBImageLoad("absent.bmp") && (image = auxDIBImageLoad("picture.bmp")) && image->sizeX == 3);
    CHECK(GetObject(LoadImage(NULL, MAKEINTRESOURCE(101), IMAGE_BITMAP, 0, 0, 0), sizeof bitmap, &bitmap));
    CHECK(bitmap.bmWidthBytes == 12 && bitmap.bmBitsPixel == 24 && *(BYTE *)bitmap.bmBits == image->data[2]);
    PlaySound("a.wav", NULL, SND_ASYNC), PlaySound("b.wav", NULL, SND_ASYNC);
    SetTimer(NULL, 0, 25, beat);
    auxInitDisplayMode(AUX_DOUBLE), auxInitPosition(0, 0, 200, 100), auxInitWindow("Test");
    SelectObject(wglGetCurrentDC(), CreateFont(-18, 0, 0, 0, FW_BOLD, 0, 0, 0, 0, 0, 0, 0, 0, "Arial"));
    CHECK(wglUseFontBitmaps(wglGetCurrentDC(), 'I', 1, 1));
    CHECK(wglUseFontOutlines(wglGetCurrentDC(), 'I', 1, 2, 0, .2f, WGL_FONT_POLYGONS, &metrics));
    CHECK(metrics.gmfCellIncX > 0 && metrics.gmfBlackBoxY > .7f && metrics.gmfBlackBoxY < .9f);
    auxKeyFunc(AUX_LEFT, tell), auxMouseFunc(AUX_LEFTBUTTON, AUX_MOUSEDOWN, click);
    auxMainLoop(display);
    return 0;
}
