#include <stdlib.h>
#include <GL/glu.h>

extern void *glutStrokeRoman;
#define GLUT_STROKE_ROMAN ((void *)&glutStrokeRoman)
extern void *glutStrokeMonoRoman;
#define GLUT_STROKE_MONO_ROMAN ((void *)&glutStrokeMonoRoman)
extern void *glutBitmap9By15;
#define GLUT_BITMAP_9_BY_15 ((void *)&glutBitmap9By15)
extern void *glutBitmap8By13;
#define GLUT_BITMAP_8_BY_13 ((void *)&glutBitmap8By13)
extern void *glutBitmapTimesRoman10;
#define GLUT_BITMAP_TIMES_ROMAN_10 ((void *)&glutBitmapTimesRoman10)
extern void *glutBitmapTimesRoman24;
#define GLUT_BITMAP_TIMES_ROMAN_24 ((void *)&glutBitmapTimesRoman24)
extern void *glutBitmapHelvetica10;
#define GLUT_BITMAP_HELVETICA_10 ((void *)&glutBitmapHelvetica10)
extern void *glutBitmapHelvetica12;
#define GLUT_BITMAP_HELVETICA_12 ((void *)&glutBitmapHelvetica12)
extern void *glutBitmapHelvetica18;
#define GLUT_BITMAP_HELVETICA_18 ((void *)&glutBitmapHelvetica18)
