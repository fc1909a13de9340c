/* What the C and C++ libraries leave to the system. A program's own definition of any of these comes first. */
#include <stdio.h>
#include <stdlib.h>

__attribute__((import_module("host"), import_name("outOfMemory"))) void evalmesh_out_of_memory(void);
__attribute__((import_module("host"), import_name("throw"))) void evalmesh_throw(void);

/* A prompt must show before its answer is read. This runs before the program's own constructors. */
__attribute__((constructor(101))) static void evalmesh_unbuffer(void) { setvbuf(stdout, 0, _IONBF, 0); }

/* There is no shell. */
int system(const char *command) { return 0; }

/* The heap has all its memory from the start, so a call for more has met the limit. */
void *__wrap_sbrk(long more) {
  if (more) evalmesh_out_of_memory();
  return (void *)(__builtin_wasm_memory_size(0) << 16);
}

/* Nothing can unwind here, so try and catch compile and a throw ends the program. */
void *__cxa_allocate_exception(size_t size) { return malloc(size); }
void __cxa_throw(void *exception, void *type, void *destructor) { evalmesh_throw(); }
