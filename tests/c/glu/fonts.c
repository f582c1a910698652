/* Every character of every font, and all their metrics. */
#include "cases.h"

static const unsigned char LINES[] = "Two\nlines, g\tj\n\nend";

static void bitmap_font(void *font, int number) {
    printf("height %d, length %d %d\n", glutBitmapHeight(font), glutBitmapLength(font, LINES), glutBitmapLength(font, NULL));
    for (int c = -1; c <= 256; c++) printf("%d%c", glutBitmapWidth(font, c), c < 256 ? ' ' : '\n');
    for (int first = 0; first < 256; first += 64)
        PICTURE("bitmap font %d from %d", number, first) for (int i = 0; i < 64; i++) {
            if (i % 8 == 0) glRasterPos2f(-1.9f, 1.5f - i / 8 * 0.48f);
            glutBitmapCharacter(font, first + i);
        }
    PICTURE("bitmap font %d string", number) glRasterPos2f(-1.9f, 1), glutBitmapString(font, LINES), glutBitmapCharacter(font, '!');
}

static void stroke_font(void *font, int number) {
    printf("height %.3f, length %d %.2f\n", glutStrokeHeight(font), glutStrokeLength(font, LINES), glutStrokeLengthf(font, LINES));
    for (int c = -1; c <= 256; c++) printf("%d %.3f%c", glutStrokeWidth(font, c), glutStrokeWidthf(font, c), c < 256 ? ' ' : '\n');
    for (int first = 32; first < 128; first += 4)
        PICTURE("stroke font %d from %d", number, first) for (int i = 0; i < 4; i++) {
            if (i % 2 == 0) glLoadIdentity(), glTranslatef(-1.9f, 0.5f - i * 0.97f, 0), glScalef(0.0123f, 0.0123f, 1);
            glutStrokeCharacter(font, first + i);
        }
    PICTURE("stroke font %d string", number) {
        glTranslatef(-1.9f, 1, 0), glScalef(0.0047f, 0.0047f, 1);
        glutStrokeString(font, LINES), glutStrokeCharacter(font, '!');
    }
}

static void join_dots(void) {
    glutSetOption(GLUT_STROKE_FONT_DRAW_JOIN_DOTS, 1);
    PICTURE("join dots") glPointSize(5), glScalef(0.0123f, 0.0123f, 1), glutStrokeCharacter(GLUT_STROKE_ROMAN, 'S');
}

static void cases(void) {
    void *bitmaps[] = {GLUT_BITMAP_9_BY_15,        GLUT_BITMAP_8_BY_13,      GLUT_BITMAP_TIMES_ROMAN_10, GLUT_BITMAP_TIMES_ROMAN_24,
                       GLUT_BITMAP_HELVETICA_10, GLUT_BITMAP_HELVETICA_12, GLUT_BITMAP_HELVETICA_18};
    for (int i = 0; i < COUNT(bitmaps); i++) bitmap_font(bitmaps[i], i);
    stroke_font(GLUT_STROKE_ROMAN, 0), stroke_font(GLUT_STROKE_MONO_ROMAN, 1), join_dots();
    printf("wrong kind: %d %d\n", glutBitmapWidth(GLUT_STROKE_ROMAN, 'a'), glutStrokeWidth(GLUT_BITMAP_8_BY_13, 'a'));
}
