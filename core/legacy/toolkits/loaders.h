/* glad and gl3w have nothing to load. */
#pragma once
typedef void *(*GLADloadproc)(const char *);
typedef void (*(*GLADloadfunc)(const char *))(void);
#define gladLoadGL(...) 1
#define gladLoadGLLoader(...) 1
#define gladLoaderLoadGL() 1
#define gl3wInit() 0
