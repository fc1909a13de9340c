/* Goes before every source. Old headers brought much of the C library with them, and programs came to rely on it. */
#pragma once
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define APIENTRY
#define GLAPIENTRY
#define GLUTCALLBACK
#define CALLBACK
#define WINAPI
#include <evalmesh/gl.h>

#define EVALMESH_HOST(name) __attribute__((import_module("host"), import_name(#name)))
EVALMESH_HOST(unsupported) int evalmesh_unsupported(const char *file, int line, const char *name);
EVALMESH_HOST(stop) int evalmesh_stop(const char *file, int line, const char *reason);

/* GLEW and GLee have nothing to load. */
#define GLeeInit() GL_TRUE
#define GLEW_OK 0
#define GLEW_NO_ERROR 0
#define GLEW_VERSION 1
#define GLEW_VERSION_1_1 1
#define GLEW_VERSION_2_0 0
static GLboolean glewExperimental;
static inline GLenum glewInit(void) { return GLEW_OK; }
static inline GLboolean glewIsSupported(const char *name) { return !strcmp(name, "GL_VERSION_1_1"); }
static inline const GLubyte *glewGetString(GLenum name) { return (const GLubyte *)"2.1.0"; }
static inline const GLubyte *glewGetErrorString(GLenum error) { return (const GLubyte *)"No error"; }
