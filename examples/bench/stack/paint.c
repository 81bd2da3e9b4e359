/*
 * Linked with --wrap=main, this runs a program and then prints how much stack it took:
 *
 *   painted N  the bytes from the start of main's frame to the lowest that was written
 *   frames N   on LEON3, the greatest sum of the library's frames alone; see windows.S
 */
#include <stdint.h>
#include <stdio.h>

enum { WORDS = 8192, PAINT = 0x5A17C3E9 };

int __real_main(int argc, char** argv);
int __wrap_main(int argc, char** argv);

#ifdef __sparc__
void watchWindows(void);
extern unsigned peakLibraryFrames;
#endif

/* Paints the stack below its caller, or gives the depth to which the paint has gone since. */
__attribute__((noipa)) static unsigned visitStack(int isPainting) {
    unsigned area[WORDS];
    unsigned clean = 0;
    /* The compiler is to assume nothing of what the area holds, before or after. */
    __asm__ volatile("" : "=m"(area));
    for (; clean < WORDS && (isPainting || area[clean] == PAINT); clean++) {
        ((volatile unsigned*)area)[clean] = PAINT;
    }
    return (unsigned)((uintptr_t)__builtin_frame_address(0) - (uintptr_t)(area + clean));
}

int __wrap_main(int argc, char** argv) {
#ifdef __sparc__
    watchWindows();
#endif
    visitStack(1);
    const int status = __real_main(argc, argv);
    const unsigned painted = visitStack(0);
#ifdef __sparc__
    printf("frames %u\n", peakLibraryFrames);
#endif
    printf("painted %u\n", painted);
    return status;
}
