/* Reports on state machines, for people. */
#ifndef CORDET_FWSMAUX_H
#define CORDET_FWSMAUX_H

#include <stdio.h>

#include <cordet/api/profile.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Writes a report on the configuration and the state of a machine. No callback runs. */
void FwSmPrintConfig(FwSmDesc_t smDesc, FILE* stream);

/** As FwSmPrintConfig, and then for the embedded machines, depth first. */
void FwSmPrintConfigRec(FwSmDesc_t smDesc, FILE* stream);

#ifdef __cplusplus
}
#endif

#endif
