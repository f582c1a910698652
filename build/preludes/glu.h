#include <GL/gl.h>

typedef struct GLUnurbs GLUnurbs;
typedef struct GLUquadric GLUquadric;
typedef struct GLUtesselator GLUtesselator;
typedef GLUnurbs GLUnurbsObj;
typedef GLUquadric GLUquadricObj;
typedef GLUtesselator GLUtesselatorObj, GLUtriangulatorObj;

#ifndef GLAPIENTRYP
#define GLAPIENTRYP GLAPIENTRY *
#endif
typedef void (*_GLUfuncptr)(void);
