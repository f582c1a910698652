#include <GL/gl.h>

typedef struct osmesa_context *OSMesaContext;
typedef void (*OSMESAproc)(void);
