/* The two functions of FwSmAux.h that need stdio; see src/ffi/from_glue.rs. */
#include <FwSmConstants.h>

/* A bare target may have no stdio.h, so the FILE is passed on as a plain pointer. */
int fprintf(void* stream, const char* format, ...);

typedef struct {
    int (*print)(void* stream, const char* format, ...);
    void* stream;
} Printer;

void cordet_print_machine(const Printer* out, FwSmDesc_t smDesc, int withEmbedded);

void FwSmPrintConfig(FwSmDesc_t smDesc, void* stream) {
    const Printer out = {fprintf, stream};
    cordet_print_machine(&out, smDesc, 0);
}

void FwSmPrintConfigRec(FwSmDesc_t smDesc, void* stream) {
    const Printer out = {fprintf, stream};
    cordet_print_machine(&out, smDesc, 1);
}
