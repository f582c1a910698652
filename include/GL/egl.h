/* Part of ferrogl. Generated from its source by cbindgen: do not edit. */

#ifndef __egl_h_
#define __egl_h_

#include <stdint.h>

#define EGL_VERSION_1_0 1
#define EGL_VERSION_1_1 1
#define EGL_VERSION_1_2 1
#define EGL_VERSION_1_3 1
#define EGL_VERSION_1_4 1
#define EGL_VERSION_1_5 1
#define EGL_EXT_client_extensions 1
#define EGL_EXT_device_base 1
#define EGL_EXT_device_enumeration 1
#define EGL_EXT_device_query 1
#define EGL_EXT_platform_base 1
#define EGL_EXT_platform_device 1
#define EGL_EXT_platform_x11 1
#define EGL_KHR_client_get_all_proc_addresses 1
#define EGL_KHR_create_context 1
#define EGL_KHR_fence_sync 1
#define EGL_KHR_get_all_proc_addresses 1
#define EGL_KHR_no_config_context 1
#define EGL_KHR_platform_x11 1
#define EGL_KHR_surfaceless_context 1
#define EGL_KHR_wait_sync 1
#define EGL_MESA_platform_surfaceless 1
#define EGLAPIENTRY

typedef int32_t EGLint;
typedef unsigned int EGLBoolean, EGLenum;
typedef intptr_t EGLAttrib;
typedef uint64_t EGLTime, EGLTimeKHR;
typedef void *EGLDisplay, *EGLConfig, *EGLContext, *EGLSurface, *EGLClientBuffer, *EGLImage;
typedef void *EGLSync, *EGLSyncKHR, *EGLDeviceEXT, *EGLNativeDisplayType;
typedef uintptr_t EGLNativeWindowType, EGLNativePixmapType;
typedef void (*__eglMustCastToProperFunctionPointerType)(void);

#define EGL_DEFAULT_DISPLAY ((EGLNativeDisplayType)0)
#define EGL_NO_DISPLAY ((EGLDisplay)0)
#define EGL_NO_CONFIG_KHR ((EGLConfig)0)
#define EGL_NO_CONTEXT ((EGLContext)0)
#define EGL_NO_SURFACE ((EGLSurface)0)
#define EGL_NO_IMAGE ((EGLImage)0)
#define EGL_NO_SYNC ((EGLSync)0)
#define EGL_NO_SYNC_KHR EGL_NO_SYNC
#define EGL_NO_DEVICE_EXT ((EGLDeviceEXT)0)
#define EGL_FOREVER (~(EGLTime)0)
#define EGL_FOREVER_KHR EGL_FOREVER

typedef EGLBoolean (*PFNEGLQUERYDEVICEATTRIBEXTPROC)(EGLDeviceEXT, EGLint, EGLAttrib *);
typedef const char *(*PFNEGLQUERYDEVICESTRINGEXTPROC)(EGLDeviceEXT, EGLint);
typedef EGLBoolean (*PFNEGLQUERYDEVICESEXTPROC)(EGLint, EGLDeviceEXT *, EGLint *);
typedef EGLBoolean (*PFNEGLQUERYDISPLAYATTRIBEXTPROC)(EGLDisplay, EGLint, EGLAttrib *);
typedef EGLDisplay (*PFNEGLGETPLATFORMDISPLAYEXTPROC)(EGLenum, void *, const EGLint *);
typedef EGLSurface (*PFNEGLCREATEPLATFORMWINDOWSURFACEEXTPROC)(EGLDisplay, EGLConfig, void *, const EGLint *);
typedef EGLSurface (*PFNEGLCREATEPLATFORMPIXMAPSURFACEEXTPROC)(EGLDisplay, EGLConfig, void *, const EGLint *);
typedef EGLSyncKHR (*PFNEGLCREATESYNCKHRPROC)(EGLDisplay, EGLenum, const EGLint *);
typedef EGLBoolean (*PFNEGLDESTROYSYNCKHRPROC)(EGLDisplay, EGLSyncKHR);
typedef EGLint (*PFNEGLCLIENTWAITSYNCKHRPROC)(EGLDisplay, EGLSyncKHR, EGLint, EGLTimeKHR);
typedef EGLBoolean (*PFNEGLGETSYNCATTRIBKHRPROC)(EGLDisplay, EGLSyncKHR, EGLint, EGLint *);
typedef EGLint (*PFNEGLWAITSYNCKHRPROC)(EGLDisplay, EGLSyncKHR, EGLint);

#ifdef EGL_EGLEXT_PROTOTYPES
#ifdef __cplusplus
extern "C" {
#endif
EGLBoolean eglQueryDeviceAttribEXT(EGLDeviceEXT, EGLint, EGLAttrib *);
const char *eglQueryDeviceStringEXT(EGLDeviceEXT, EGLint);
EGLBoolean eglQueryDevicesEXT(EGLint, EGLDeviceEXT *, EGLint *);
EGLBoolean eglQueryDisplayAttribEXT(EGLDisplay, EGLint, EGLAttrib *);
EGLDisplay eglGetPlatformDisplayEXT(EGLenum, void *, const EGLint *);
EGLSurface eglCreatePlatformWindowSurfaceEXT(EGLDisplay, EGLConfig, void *, const EGLint *);
EGLSurface eglCreatePlatformPixmapSurfaceEXT(EGLDisplay, EGLConfig, void *, const EGLint *);
EGLSyncKHR eglCreateSyncKHR(EGLDisplay, EGLenum, const EGLint *);
EGLBoolean eglDestroySyncKHR(EGLDisplay, EGLSyncKHR);
EGLint eglClientWaitSyncKHR(EGLDisplay, EGLSyncKHR, EGLint, EGLTimeKHR);
EGLBoolean eglGetSyncAttribKHR(EGLDisplay, EGLSyncKHR, EGLint, EGLint *);
EGLint eglWaitSyncKHR(EGLDisplay, EGLSyncKHR, EGLint);
#ifdef __cplusplus
}
#endif
#endif

/* The names of EGL 1.2. */
typedef EGLNativeDisplayType NativeDisplayType;
typedef EGLNativePixmapType NativePixmapType;
typedef EGLNativeWindowType NativeWindowType;

#define EGL_ALPHA_SIZE 12321

#define EGL_BAD_ACCESS 12290

#define EGL_BAD_ALLOC 12291

#define EGL_BAD_ATTRIBUTE 12292

#define EGL_BAD_CONFIG 12293

#define EGL_BAD_CONTEXT 12294

#define EGL_BAD_CURRENT_SURFACE 12295

#define EGL_BAD_DISPLAY 12296

#define EGL_BAD_MATCH 12297

#define EGL_BAD_NATIVE_PIXMAP 12298

#define EGL_BAD_NATIVE_WINDOW 12299

#define EGL_BAD_PARAMETER 12300

#define EGL_BAD_SURFACE 12301

#define EGL_BLUE_SIZE 12322

#define EGL_BUFFER_SIZE 12320

#define EGL_CONFIG_CAVEAT 12327

#define EGL_CONFIG_ID 12328

#define EGL_CORE_NATIVE_ENGINE 12379

#define EGL_DEPTH_SIZE 12325

#define EGL_DONT_CARE -1

#define EGL_DRAW 12377

#define EGL_EXTENSIONS 12373

#define EGL_FALSE 0

#define EGL_GREEN_SIZE 12323

#define EGL_HEIGHT 12374

#define EGL_LARGEST_PBUFFER 12376

#define EGL_LEVEL 12329

#define EGL_MAX_PBUFFER_HEIGHT 12330

#define EGL_MAX_PBUFFER_PIXELS 12331

#define EGL_MAX_PBUFFER_WIDTH 12332

#define EGL_NATIVE_RENDERABLE 12333

#define EGL_NATIVE_VISUAL_ID 12334

#define EGL_NATIVE_VISUAL_TYPE 12335

#define EGL_NONE 12344

#define EGL_NON_CONFORMANT_CONFIG 12369

#define EGL_NOT_INITIALIZED 12289

#define EGL_PBUFFER_BIT 1

#define EGL_PIXMAP_BIT 2

#define EGL_READ 12378

#define EGL_RED_SIZE 12324

#define EGL_SAMPLES 12337

#define EGL_SAMPLE_BUFFERS 12338

#define EGL_SLOW_CONFIG 12368

#define EGL_STENCIL_SIZE 12326

#define EGL_SUCCESS 12288

#define EGL_SURFACE_TYPE 12339

#define EGL_TRANSPARENT_BLUE_VALUE 12341

#define EGL_TRANSPARENT_GREEN_VALUE 12342

#define EGL_TRANSPARENT_RED_VALUE 12343

#define EGL_TRANSPARENT_RGB 12370

#define EGL_TRANSPARENT_TYPE 12340

#define EGL_TRUE 1

#define EGL_VENDOR 12371

#define EGL_VERSION 12372

#define EGL_WIDTH 12375

#define EGL_WINDOW_BIT 4

#define EGL_BACK_BUFFER 12420

#define EGL_BIND_TO_TEXTURE_RGB 12345

#define EGL_BIND_TO_TEXTURE_RGBA 12346

#define EGL_CONTEXT_LOST 12302

#define EGL_MIN_SWAP_INTERVAL 12347

#define EGL_MAX_SWAP_INTERVAL 12348

#define EGL_MIPMAP_TEXTURE 12418

#define EGL_MIPMAP_LEVEL 12419

#define EGL_NO_TEXTURE 12380

#define EGL_TEXTURE_2D 12383

#define EGL_TEXTURE_FORMAT 12416

#define EGL_TEXTURE_RGB 12381

#define EGL_TEXTURE_RGBA 12382

#define EGL_TEXTURE_TARGET 12417

#define EGL_ALPHA_FORMAT 12424

#define EGL_ALPHA_FORMAT_NONPRE 12427

#define EGL_ALPHA_FORMAT_PRE 12428

#define EGL_ALPHA_MASK_SIZE 12350

#define EGL_BUFFER_PRESERVED 12436

#define EGL_BUFFER_DESTROYED 12437

#define EGL_CLIENT_APIS 12429

#define EGL_COLORSPACE 12423

#define EGL_COLORSPACE_sRGB 12425

#define EGL_COLORSPACE_LINEAR 12426

#define EGL_COLOR_BUFFER_TYPE 12351

#define EGL_CONTEXT_CLIENT_TYPE 12439

#define EGL_DISPLAY_SCALING 10000

#define EGL_HORIZONTAL_RESOLUTION 12432

#define EGL_LUMINANCE_BUFFER 12431

#define EGL_LUMINANCE_SIZE 12349

#define EGL_OPENGL_ES_BIT 1

#define EGL_OPENVG_BIT 2

#define EGL_OPENGL_ES_API 12448

#define EGL_OPENVG_API 12449

#define EGL_OPENVG_IMAGE 12438

#define EGL_PIXEL_ASPECT_RATIO 12434

#define EGL_RENDERABLE_TYPE 12352

#define EGL_RENDER_BUFFER 12422

#define EGL_RGB_BUFFER 12430

#define EGL_SINGLE_BUFFER 12421

#define EGL_SWAP_BEHAVIOR 12435

#define EGL_UNKNOWN -1

#define EGL_VERTICAL_RESOLUTION 12433

#define EGL_CONFORMANT 12354

#define EGL_CONTEXT_CLIENT_VERSION 12440

#define EGL_MATCH_NATIVE_PIXMAP 12353

#define EGL_OPENGL_ES2_BIT 4

#define EGL_VG_ALPHA_FORMAT 12424

#define EGL_VG_ALPHA_FORMAT_NONPRE 12427

#define EGL_VG_ALPHA_FORMAT_PRE 12428

#define EGL_VG_ALPHA_FORMAT_PRE_BIT 64

#define EGL_VG_COLORSPACE 12423

#define EGL_VG_COLORSPACE_sRGB 12425

#define EGL_VG_COLORSPACE_LINEAR 12426

#define EGL_VG_COLORSPACE_LINEAR_BIT 32

#define EGL_MULTISAMPLE_RESOLVE_BOX_BIT 512

#define EGL_MULTISAMPLE_RESOLVE 12441

#define EGL_MULTISAMPLE_RESOLVE_DEFAULT 12442

#define EGL_MULTISAMPLE_RESOLVE_BOX 12443

#define EGL_OPENGL_API 12450

#define EGL_OPENGL_BIT 8

#define EGL_SWAP_BEHAVIOR_PRESERVED_BIT 1024

#define EGL_CONTEXT_MAJOR_VERSION 12440

#define EGL_CONTEXT_MINOR_VERSION 12539

#define EGL_CONTEXT_OPENGL_PROFILE_MASK 12541

#define EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY 12733

#define EGL_NO_RESET_NOTIFICATION 12734

#define EGL_LOSE_CONTEXT_ON_RESET 12735

#define EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT 1

#define EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT 2

#define EGL_CONTEXT_OPENGL_DEBUG 12720

#define EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE 12721

#define EGL_CONTEXT_OPENGL_ROBUST_ACCESS 12722

#define EGL_OPENGL_ES3_BIT 64

#define EGL_CL_EVENT_HANDLE 12444

#define EGL_SYNC_CL_EVENT 12542

#define EGL_SYNC_CL_EVENT_COMPLETE 12543

#define EGL_SYNC_PRIOR_COMMANDS_COMPLETE 12528

#define EGL_SYNC_TYPE 12535

#define EGL_SYNC_STATUS 12529

#define EGL_SYNC_CONDITION 12536

#define EGL_SIGNALED 12530

#define EGL_UNSIGNALED 12531

#define EGL_SYNC_FLUSH_COMMANDS_BIT 1

#define EGL_TIMEOUT_EXPIRED 12533

#define EGL_CONDITION_SATISFIED 12534

#define EGL_SYNC_FENCE 12537

#define EGL_GL_COLORSPACE 12445

#define EGL_GL_COLORSPACE_SRGB 12425

#define EGL_GL_COLORSPACE_LINEAR 12426

#define EGL_GL_RENDERBUFFER 12473

#define EGL_GL_TEXTURE_2D 12465

#define EGL_GL_TEXTURE_LEVEL 12476

#define EGL_GL_TEXTURE_3D 12466

#define EGL_GL_TEXTURE_ZOFFSET 12477

#define EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X 12467

#define EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_X 12468

#define EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_Y 12469

#define EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Y 12470

#define EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_Z 12471

#define EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Z 12472

#define EGL_IMAGE_PRESERVED 12498

#define EGL_BAD_DEVICE_EXT 12843

#define EGL_DEVICE_EXT 12844

#define EGL_PLATFORM_DEVICE_EXT 12607

#define EGL_PLATFORM_X11_EXT 12757

#define EGL_PLATFORM_X11_SCREEN_EXT 12758

#define EGL_CONTEXT_MAJOR_VERSION_KHR 12440

#define EGL_CONTEXT_MINOR_VERSION_KHR 12539

#define EGL_CONTEXT_FLAGS_KHR 12540

#define EGL_CONTEXT_OPENGL_PROFILE_MASK_KHR 12541

#define EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_KHR 12733

#define EGL_NO_RESET_NOTIFICATION_KHR 12734

#define EGL_LOSE_CONTEXT_ON_RESET_KHR 12735

#define EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR 1

#define EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR 2

#define EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR 4

#define EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT_KHR 1

#define EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT_KHR 2

#define EGL_OPENGL_ES3_BIT_KHR 64

#define EGL_SYNC_PRIOR_COMMANDS_COMPLETE_KHR 12528

#define EGL_SYNC_CONDITION_KHR 12536

#define EGL_SYNC_FENCE_KHR 12537

#define EGL_GL_COLORSPACE_KHR 12445

#define EGL_GL_COLORSPACE_SRGB_KHR 12425

#define EGL_GL_COLORSPACE_LINEAR_KHR 12426

#define EGL_PLATFORM_X11_KHR 12757

#define EGL_PLATFORM_X11_SCREEN_KHR 12758

#define EGL_PLATFORM_SURFACELESS_MESA 12765

#ifdef __cplusplus
extern "C" {
#endif

EGLBoolean eglGetConfigs(EGLDisplay dpy, EGLConfig *configs, EGLint room, EGLint *count);

EGLBoolean eglChooseConfig(EGLDisplay dpy,
                           const EGLint *wanted,
                           EGLConfig *configs,
                           EGLint room,
                           EGLint *count);

EGLBoolean eglGetConfigAttrib(EGLDisplay dpy, EGLConfig config, EGLint name, EGLint *value);

EGLBoolean eglBindAPI(EGLenum api);

EGLenum eglQueryAPI(void);

EGLContext eglCreateContext(EGLDisplay dpy, EGLConfig config, EGLContext share, const EGLint *list);

EGLBoolean eglDestroyContext(EGLDisplay dpy, EGLContext context);

EGLBoolean eglMakeCurrent(EGLDisplay dpy, EGLSurface draw, EGLSurface read, EGLContext context);

EGLContext eglGetCurrentContext(void);

EGLDisplay eglGetCurrentDisplay(void);

EGLSurface eglGetCurrentSurface(EGLint which);

EGLBoolean eglQueryContext(EGLDisplay dpy, EGLContext context, EGLint name, EGLint *value);

EGLImage eglCreateImage(EGLDisplay dpy,
                        EGLContext _context,
                        EGLenum _target,
                        EGLClientBuffer _buffer,
                        const EGLAttrib *_list);

EGLBoolean eglDestroyImage(EGLDisplay dpy, EGLImage _image);

EGLint eglGetError(void);

EGLDisplay eglGetDisplay(EGLNativeDisplayType native);

EGLDisplay eglGetPlatformDisplay(EGLenum platform, void *native, const EGLAttrib *list);

EGLBoolean eglInitialize(EGLDisplay dpy, EGLint *major, EGLint *minor);

EGLBoolean eglTerminate(EGLDisplay dpy);

const char *eglQueryString(EGLDisplay dpy, EGLint name);

EGLBoolean eglReleaseThread(void);

__eglMustCastToProperFunctionPointerType eglGetProcAddress(const char *name);

EGLSurface eglCreateWindowSurface(EGLDisplay dpy,
                                  EGLConfig config,
                                  EGLNativeWindowType window,
                                  const EGLint *list);

EGLSurface eglCreatePlatformWindowSurface(EGLDisplay dpy,
                                          EGLConfig config,
                                          void *window,
                                          const EGLAttrib *list);

EGLSurface eglCreatePixmapSurface(EGLDisplay dpy,
                                  EGLConfig config,
                                  EGLNativePixmapType pixmap,
                                  const EGLint *list);

EGLSurface eglCreatePlatformPixmapSurface(EGLDisplay dpy,
                                          EGLConfig config,
                                          void *pixmap,
                                          const EGLAttrib *list);

EGLSurface eglCreatePbufferSurface(EGLDisplay dpy, EGLConfig config, const EGLint *list);

EGLSurface eglCreatePbufferFromClientBuffer(EGLDisplay dpy,
                                            EGLenum _kind,
                                            EGLClientBuffer _buffer,
                                            EGLConfig config,
                                            const EGLint *_list);

EGLBoolean eglDestroySurface(EGLDisplay dpy, EGLSurface surface);

EGLBoolean eglQuerySurface(EGLDisplay dpy, EGLSurface surface, EGLint name, EGLint *value);

EGLBoolean eglSurfaceAttrib(EGLDisplay dpy, EGLSurface surface, EGLint name, EGLint value);

EGLBoolean eglBindTexImage(EGLDisplay dpy, EGLSurface surface, EGLint _buffer);

EGLBoolean eglReleaseTexImage(EGLDisplay dpy, EGLSurface surface, EGLint buffer);

EGLBoolean eglSwapBuffers(EGLDisplay dpy, EGLSurface surface);

EGLBoolean eglCopyBuffers(EGLDisplay dpy, EGLSurface surface, EGLNativePixmapType pixmap);

EGLBoolean eglSwapInterval(EGLDisplay dpy, EGLint _interval);

EGLBoolean eglWaitClient(void);

EGLBoolean eglWaitGL(void);

EGLBoolean eglWaitNative(EGLint engine);

EGLSync eglCreateSync(EGLDisplay dpy, EGLenum kind, const EGLAttrib *list);

EGLBoolean eglDestroySync(EGLDisplay dpy, EGLSync sync);

EGLint eglClientWaitSync(EGLDisplay dpy, EGLSync sync, EGLint _flags, EGLTime _timeout);

EGLBoolean eglWaitSync(EGLDisplay dpy, EGLSync sync, EGLint flags);

EGLBoolean eglGetSyncAttrib(EGLDisplay dpy, EGLSync sync, EGLint name, EGLAttrib *value);

#ifdef __cplusplus
}
#endif

#endif  /* __egl_h_ */
