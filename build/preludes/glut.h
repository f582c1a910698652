#include <stdlib.h>
#include <GL/glu.h>

#ifdef _WIN32
#define GLUT_STROKE_ROMAN ((void *)0)
#define GLUT_STROKE_MONO_ROMAN ((void *)1)
#define GLUT_BITMAP_9_BY_15 ((void *)2)
#define GLUT_BITMAP_8_BY_13 ((void *)3)
#define GLUT_BITMAP_TIMES_ROMAN_10 ((void *)4)
#define GLUT_BITMAP_TIMES_ROMAN_24 ((void *)5)
#define GLUT_BITMAP_HELVETICA_10 ((void *)6)
#define GLUT_BITMAP_HELVETICA_12 ((void *)7)
#define GLUT_BITMAP_HELVETICA_18 ((void *)8)
#else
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
#endif
