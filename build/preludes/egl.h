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
