/* Part of ferrogl. Generated from its source by cbindgen: do not edit. */

#ifndef __ferrogl_h_
#define __ferrogl_h_

#include <GL/gl.h>

#define FERROGL_PER_PIXEL 520192

#define FERROGL_SPECULAR_MODEL 520208

#define FERROGL_BLINN 520209

#define FERROGL_PHONG 520210

#define FERROGL_EXPOSURE 520211

#define FERROGL_TONE_MAP 520212

#define FERROGL_REINHARD 520213

#define FERROGL_NORMAL_MAP 520224

#define FERROGL_HEIGHT_MAP 520225

#define FERROGL_SHADOW_MAP 520226

#define FERROGL_BUMP_HEIGHT 520227

#define FERROGL_SHADOWED_LIGHT 520228

#define FERROGL_SHADOW_BIAS 520240

#define FERROGL_SHADOW_FILTER_SIZE 520241

#define FERROGL_PROJECTION 520242

#define FERROGL_PLANAR 520243

#define FERROGL_CYLINDRICAL 520244

#define FERROGL_SPHERICAL 520245

#define FERROGL_BOX 520246

#define FERROGL_CURRENT_TANGENT 520256

#define FERROGL_TANGENT_ARRAY 520257

#define FERROGL_TANGENT_ARRAY_POINTER 520258

#define FERROGL_TANGENT_ARRAY_SIZE 520259

#define FERROGL_TANGENT_ARRAY_TYPE 520260

#define FERROGL_TANGENT_ARRAY_STRIDE 520261

#define FERROGL_TANGENT_ARRAY_BUFFER_BINDING 520262

#define FERROGL_RAY_TRACING 520272

#define FERROGL_REFLECTIVITY 520273

#define FERROGL_TRANSPARENCY 520274

#define FERROGL_REFRACTIVE_INDEX 520275

#define FERROGL_LIGHT_RADIUS 520276

#ifdef __cplusplus
extern "C" {
#endif

void ferroglTangent4f(GLfloat x, GLfloat y, GLfloat z, GLfloat handedness);

void ferroglTangentPointer(GLint size, GLenum kind, GLsizei stride, const GLvoid *pointer);

void ferroglCallListDisplaced(GLuint list, GLfloat height, GLint subdivisions);

#ifdef __cplusplus
}
#endif

#endif  /* __ferrogl_h_ */
