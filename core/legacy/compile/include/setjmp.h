/* Nothing can unwind here, so setjmp returns once, and a jump ends the program. Programs jump only on an error. */
#pragma once
typedef int jmp_buf[1], sigjmp_buf[1];
#define setjmp(place) 0
#define longjmp(place, value) ((void)evalmesh_stop(__FILE__, __LINE__, "The program called longjmp, which is not supported."))
#define sigsetjmp(place, keeps_signals) 0
#define siglongjmp longjmp
