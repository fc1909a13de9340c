typedef unsigned int GLenum, GLbitfield, GLuint;
typedef unsigned char GLboolean, GLubyte;
typedef signed char GLbyte;
typedef char GLchar;
typedef short GLshort;
typedef unsigned short GLushort;
typedef int GLint, GLsizei;
typedef long GLintptr, GLsizeiptr;
typedef float GLfloat, GLclampf;
typedef double GLdouble, GLclampd;
typedef void GLvoid, *GLUTfont;
typedef struct GLUnurbs GLUnurbs, GLUnurbsObj;
typedef struct GLUquadric GLUquadric, GLUquadricObj;
typedef struct GLUtesselator GLUtesselator, GLUtesselatorObj, GLUtriangulatorObj;
typedef void (*_GLUfuncptr)();
#ifdef __cplusplus
/* Programs cast GLU's callbacks to whatever their own platform asked for. */
struct GLUcallback {
  void *function;
  template <class Function> GLUcallback(Function any) : function((void *)any) {}
};
#else
typedef void *GLUcallback;
#endif
