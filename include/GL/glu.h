/* Part of ferrogl. Generated from its source by cbindgen: do not edit. */

#ifndef __glu_h_
#define __glu_h_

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

#define GLU_FALSE 0

#define GLU_EXT_object_space_tess 1

#define GLU_EXT_nurbs_tessellator 1

#define GLU_TRUE 1

#define GLU_VERSION_1_1 1

#define GLU_VERSION_1_2 1

#define GLU_VERSION_1_3 1

#define GLU_SMOOTH 100000

#define GLU_FLAT 100001

#define GLU_NONE 100002

#define GLU_POINT 100010

#define GLU_LINE 100011

#define GLU_FILL 100012

#define GLU_SILHOUETTE 100013

#define GLU_OUTSIDE 100020

#define GLU_INSIDE 100021

#define GLU_TESS_BEGIN 100100

#define GLU_BEGIN 100100

#define GLU_TESS_VERTEX 100101

#define GLU_VERTEX 100101

#define GLU_TESS_END 100102

#define GLU_END 100102

#define GLU_NURBS_ERROR 100103

#define GLU_ERROR 100103

#define GLU_TESS_ERROR 100103

#define GLU_TESS_EDGE_FLAG 100104

#define GLU_EDGE_FLAG 100104

#define GLU_TESS_COMBINE 100105

#define GLU_TESS_BEGIN_DATA 100106

#define GLU_TESS_VERTEX_DATA 100107

#define GLU_TESS_END_DATA 100108

#define GLU_TESS_ERROR_DATA 100109

#define GLU_TESS_EDGE_FLAG_DATA 100110

#define GLU_TESS_COMBINE_DATA 100111

#define GLU_CW 100120

#define GLU_CCW 100121

#define GLU_INTERIOR 100122

#define GLU_EXTERIOR 100123

#define GLU_UNKNOWN 100124

#define GLU_TESS_WINDING_ODD 100130

#define GLU_TESS_WINDING_NONZERO 100131

#define GLU_TESS_WINDING_POSITIVE 100132

#define GLU_TESS_WINDING_NEGATIVE 100133

#define GLU_TESS_WINDING_ABS_GEQ_TWO 100134

#define GLU_TESS_WINDING_RULE 100140

#define GLU_TESS_BOUNDARY_ONLY 100141

#define GLU_TESS_TOLERANCE 100142

#define GLU_TESS_ERROR1 100151

#define GLU_TESS_MISSING_BEGIN_POLYGON 100151

#define GLU_TESS_ERROR2 100152

#define GLU_TESS_MISSING_BEGIN_CONTOUR 100152

#define GLU_TESS_ERROR3 100153

#define GLU_TESS_MISSING_END_POLYGON 100153

#define GLU_TESS_ERROR4 100154

#define GLU_TESS_MISSING_END_CONTOUR 100154

#define GLU_TESS_ERROR5 100155

#define GLU_TESS_COORD_TOO_LARGE 100155

#define GLU_TESS_ERROR6 100156

#define GLU_TESS_NEED_COMBINE_CALLBACK 100156

#define GLU_TESS_ERROR7 100157

#define GLU_TESS_ERROR8 100158

#define GLU_NURBS_MODE 100160

#define GLU_NURBS_MODE_EXT 100160

#define GLU_NURBS_TESSELLATOR 100161

#define GLU_NURBS_TESSELLATOR_EXT 100161

#define GLU_NURBS_RENDERER 100162

#define GLU_NURBS_RENDERER_EXT 100162

#define GLU_NURBS_BEGIN 100164

#define GLU_NURBS_BEGIN_EXT 100164

#define GLU_NURBS_VERTEX 100165

#define GLU_NURBS_VERTEX_EXT 100165

#define GLU_NURBS_NORMAL 100166

#define GLU_NURBS_NORMAL_EXT 100166

#define GLU_NURBS_COLOR 100167

#define GLU_NURBS_COLOR_EXT 100167

#define GLU_NURBS_TEXTURE_COORD 100168

#define GLU_NURBS_TEX_COORD_EXT 100168

#define GLU_NURBS_END 100169

#define GLU_NURBS_END_EXT 100169

#define GLU_NURBS_BEGIN_DATA 100170

#define GLU_NURBS_BEGIN_DATA_EXT 100170

#define GLU_NURBS_VERTEX_DATA 100171

#define GLU_NURBS_VERTEX_DATA_EXT 100171

#define GLU_NURBS_NORMAL_DATA 100172

#define GLU_NURBS_NORMAL_DATA_EXT 100172

#define GLU_NURBS_COLOR_DATA 100173

#define GLU_NURBS_COLOR_DATA_EXT 100173

#define GLU_NURBS_TEXTURE_COORD_DATA 100174

#define GLU_NURBS_TEX_COORD_DATA_EXT 100174

#define GLU_NURBS_END_DATA 100175

#define GLU_NURBS_END_DATA_EXT 100175

#define GLU_AUTO_LOAD_MATRIX 100200

#define GLU_CULLING 100201

#define GLU_PARAMETRIC_TOLERANCE 100202

#define GLU_SAMPLING_TOLERANCE 100203

#define GLU_DISPLAY_MODE 100204

#define GLU_SAMPLING_METHOD 100205

#define GLU_U_STEP 100206

#define GLU_V_STEP 100207

#define GLU_OBJECT_PARAMETRIC_ERROR 100208

#define GLU_OBJECT_PARAMETRIC_ERROR_EXT 100208

#define GLU_OBJECT_PATH_LENGTH 100209

#define GLU_OBJECT_PATH_LENGTH_EXT 100209

#define GLU_MAP1_TRIM_2 100210

#define GLU_MAP1_TRIM_3 100211

#define GLU_PATH_LENGTH 100215

#define GLU_PARAMETRIC_ERROR 100216

#define GLU_DOMAIN_DISTANCE 100217

#define GLU_OUTLINE_POLYGON 100240

#define GLU_OUTLINE_PATCH 100241

#define GLU_NURBS_ERROR1 100251

#define GLU_NURBS_ERROR2 100252

#define GLU_NURBS_ERROR3 100253

#define GLU_NURBS_ERROR4 100254

#define GLU_NURBS_ERROR5 100255

#define GLU_NURBS_ERROR6 100256

#define GLU_NURBS_ERROR7 100257

#define GLU_NURBS_ERROR8 100258

#define GLU_NURBS_ERROR9 100259

#define GLU_NURBS_ERROR10 100260

#define GLU_NURBS_ERROR11 100261

#define GLU_NURBS_ERROR12 100262

#define GLU_NURBS_ERROR13 100263

#define GLU_NURBS_ERROR14 100264

#define GLU_NURBS_ERROR15 100265

#define GLU_NURBS_ERROR16 100266

#define GLU_NURBS_ERROR17 100267

#define GLU_NURBS_ERROR18 100268

#define GLU_NURBS_ERROR19 100269

#define GLU_NURBS_ERROR20 100270

#define GLU_NURBS_ERROR21 100271

#define GLU_NURBS_ERROR22 100272

#define GLU_NURBS_ERROR23 100273

#define GLU_NURBS_ERROR24 100274

#define GLU_NURBS_ERROR25 100275

#define GLU_NURBS_ERROR26 100276

#define GLU_NURBS_ERROR27 100277

#define GLU_NURBS_ERROR28 100278

#define GLU_NURBS_ERROR29 100279

#define GLU_NURBS_ERROR30 100280

#define GLU_NURBS_ERROR31 100281

#define GLU_NURBS_ERROR32 100282

#define GLU_NURBS_ERROR33 100283

#define GLU_NURBS_ERROR34 100284

#define GLU_NURBS_ERROR35 100285

#define GLU_NURBS_ERROR36 100286

#define GLU_NURBS_ERROR37 100287

#define GLU_VERSION 100800

#define GLU_EXTENSIONS 100801

#define GLU_INVALID_ENUM 100900

#define GLU_INVALID_VALUE 100901

#define GLU_OUT_OF_MEMORY 100902

#define GLU_INCOMPATIBLE_GL_VERSION 100903

#define GLU_INVALID_OPERATION 100904

#define GLU_TESS_MAX_COORD 1.0e150

#ifdef __cplusplus
extern "C" {
#endif

GLint gluScaleImage(GLenum format,
                    GLsizei width,
                    GLsizei height,
                    GLenum kind,
                    const GLvoid *data,
                    GLsizei new_width,
                    GLsizei new_height,
                    GLenum new_kind,
                    GLvoid *scaled);

GLint gluBuild1DMipmaps(GLenum target,
                        GLint internal,
                        GLsizei width,
                        GLenum format,
                        GLenum kind,
                        const GLvoid *data);

GLint gluBuild1DMipmapLevels(GLenum target,
                             GLint internal,
                             GLsizei width,
                             GLenum format,
                             GLenum kind,
                             GLint level,
                             GLint base,
                             GLint max,
                             const GLvoid *data);

GLint gluBuild2DMipmaps(GLenum target,
                        GLint internal,
                        GLsizei width,
                        GLsizei height,
                        GLenum format,
                        GLenum kind,
                        const GLvoid *data);

GLint gluBuild2DMipmapLevels(GLenum target,
                             GLint internal,
                             GLsizei width,
                             GLsizei height,
                             GLenum format,
                             GLenum kind,
                             GLint level,
                             GLint base,
                             GLint max,
                             const GLvoid *data);

GLint gluBuild3DMipmaps(GLenum target,
                        GLint internal,
                        GLsizei width,
                        GLsizei height,
                        GLsizei depth,
                        GLenum format,
                        GLenum kind,
                        const GLvoid *data);

GLint gluBuild3DMipmapLevels(GLenum target,
                             GLint internal,
                             GLsizei width,
                             GLsizei height,
                             GLsizei depth,
                             GLenum format,
                             GLenum kind,
                             GLint level,
                             GLint base,
                             GLint max,
                             const GLvoid *data);

struct GLUnurbs *gluNewNurbsRenderer(void);

void gluDeleteNurbsRenderer(struct GLUnurbs *nurb);

void gluNurbsCallback(struct GLUnurbs *nurb, GLenum which, _GLUfuncptr callback);

void gluNurbsCallbackData(struct GLUnurbs *nurb, GLvoid *data);

void gluNurbsCallbackDataEXT(struct GLUnurbs *nurb, GLvoid *data);

void gluNurbsProperty(struct GLUnurbs *nurb, GLenum property, GLfloat value);

void gluGetNurbsProperty(struct GLUnurbs *nurb, GLenum property, GLfloat *value);

void gluLoadSamplingMatrices(struct GLUnurbs *nurb,
                             const GLfloat *model,
                             const GLfloat *projection,
                             const GLint *view);

void gluBeginCurve(struct GLUnurbs *nurb);

void gluNurbsCurve(struct GLUnurbs *nurb,
                   GLint knot_count,
                   GLfloat *knots,
                   GLint stride,
                   GLfloat *control,
                   GLint order,
                   GLenum kind);

void gluEndCurve(struct GLUnurbs *nurb);

void gluBeginSurface(struct GLUnurbs *nurb);

void gluNurbsSurface(struct GLUnurbs *nurb,
                     GLint s_knot_count,
                     GLfloat *s_knots,
                     GLint t_knot_count,
                     GLfloat *t_knots,
                     GLint s_stride,
                     GLint t_stride,
                     GLfloat *control,
                     GLint s_order,
                     GLint t_order,
                     GLenum kind);

void gluEndSurface(struct GLUnurbs *nurb);

void gluBeginTrim(struct GLUnurbs *nurb);

void gluPwlCurve(struct GLUnurbs *nurb, GLint count, GLfloat *data, GLint stride, GLenum kind);

void gluEndTrim(struct GLUnurbs *nurb);

struct GLUquadric *gluNewQuadric(void);

void gluDeleteQuadric(struct GLUquadric *quad);

void gluQuadricCallback(struct GLUquadric *quad, GLenum which, _GLUfuncptr callback);

void gluQuadricDrawStyle(struct GLUquadric *quad, GLenum style);

void gluQuadricNormals(struct GLUquadric *quad, GLenum normals);

void gluQuadricOrientation(struct GLUquadric *quad, GLenum orientation);

void gluQuadricTexture(struct GLUquadric *quad, GLboolean texture);

void gluSphere(struct GLUquadric *quad, GLdouble radius, GLint slices, GLint stacks);

void gluCylinder(struct GLUquadric *quad,
                 GLdouble base,
                 GLdouble top,
                 GLdouble height,
                 GLint slices,
                 GLint stacks);

void gluDisk(struct GLUquadric *quad, GLdouble inner, GLdouble outer, GLint slices, GLint loops);

void gluPartialDisk(struct GLUquadric *quad,
                    GLdouble inner,
                    GLdouble outer,
                    GLint slices,
                    GLint loops,
                    GLdouble start,
                    GLdouble sweep);

const GLubyte *gluErrorString(GLenum error);

const GLubyte *gluGetString(GLenum name);

GLboolean gluCheckExtension(const GLubyte *name, const GLubyte *extensions);

struct GLUtesselator *gluNewTess(void);

void gluDeleteTess(struct GLUtesselator *tess);

void gluTessCallback(struct GLUtesselator *tess, GLenum which, _GLUfuncptr callback);

void gluTessProperty(struct GLUtesselator *tess, GLenum which, GLdouble value);

void gluGetTessProperty(struct GLUtesselator *tess, GLenum which, GLdouble *value);

void gluTessNormal(struct GLUtesselator *tess, GLdouble x, GLdouble y, GLdouble z);

void gluTessBeginPolygon(struct GLUtesselator *tess, GLvoid *data);

void gluTessBeginContour(struct GLUtesselator *tess);

void gluTessVertex(struct GLUtesselator *tess, GLdouble *location, GLvoid *data);

void gluTessEndContour(struct GLUtesselator *tess);

void gluTessEndPolygon(struct GLUtesselator *tess);

void gluBeginPolygon(struct GLUtesselator *tess);

void gluNextContour(struct GLUtesselator *tess, GLenum _kind);

void gluEndPolygon(struct GLUtesselator *tess);

void gluPerspective(GLdouble fovy, GLdouble aspect, GLdouble z_near, GLdouble z_far);

void gluOrtho2D(GLdouble left, GLdouble right, GLdouble bottom, GLdouble top);

void gluLookAt(GLdouble eye_x,
               GLdouble eye_y,
               GLdouble eye_z,
               GLdouble at_x,
               GLdouble at_y,
               GLdouble at_z,
               GLdouble up_x,
               GLdouble up_y,
               GLdouble up_z);

void gluPickMatrix(GLdouble x, GLdouble y, GLdouble width, GLdouble height, GLint *viewport);

GLint gluProject(GLdouble x,
                 GLdouble y,
                 GLdouble z,
                 const GLdouble *model,
                 const GLdouble *projection,
                 const GLint *view,
                 GLdouble *win_x,
                 GLdouble *win_y,
                 GLdouble *win_z);

GLint gluUnProject(GLdouble x,
                   GLdouble y,
                   GLdouble z,
                   const GLdouble *model,
                   const GLdouble *projection,
                   const GLint *view,
                   GLdouble *obj_x,
                   GLdouble *obj_y,
                   GLdouble *obj_z);

GLint gluUnProject4(GLdouble x,
                    GLdouble y,
                    GLdouble z,
                    GLdouble clip_w,
                    const GLdouble *model,
                    const GLdouble *projection,
                    const GLint *view,
                    GLdouble z_near,
                    GLdouble z_far,
                    GLdouble *obj_x,
                    GLdouble *obj_y,
                    GLdouble *obj_z,
                    GLdouble *obj_w);

#ifdef __cplusplus
}
#endif

#endif  /* __glu_h_ */
