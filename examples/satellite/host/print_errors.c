/* Error reports. */
#include <stdio.h>

#include "names.h"
#include "print.h"

static void explain(const CrFwErrReport_t* report) {
    switch (report->errCode) {
    case CR_FW_ERR_BAD_PCKT:
        fputs(": bytes that are no packet, and cannot be answered", stderr);
        break;
    case crInStreamSCErr:
        fprintf(stderr, ": sequence count %u came, %u was expected", report->actSeqCnt,
                report->expSeqCnt);
        break;
    case crOutCmpSendPcktInvDest:
    case crInLoaderInvDest:
        fprintf(stderr, ": no route to application %u", report->destSrc);
        break;
    case crInManagerPcrlFull:
        fputs(": more commands or reports than one cycle holds", stderr);
        break;
    case crInLoaderAccFail:
    case crInLoaderCreFail:
    case crInLoaderLdFail:
        fputs(": an incoming report was dropped", stderr);
        break;
    case crOutFactNoRes:
    case crOutCmpIllKind:
    case crOutCmpAllocationFail:
    case psOutFactoryFail:
        fprintf(stderr, ": a (%u,%u) could not be made", report->servType, report->servSubType);
        break;
    default:
        break;
    }
}

void printError(const CrFwErrReport_t* report, void* context) {
    const char* const name = errorName(report->errCode);
    (void)context;
    fflush(stdout); /* keeps the order where both go to one place */
    fprintf(stderr, "%.3f  error report %s (%u)", CrFwGetCurrentTime(),
            name != NULL ? name : "of no name", report->errCode);
    explain(report);
    fputc('\n', stderr);
}
