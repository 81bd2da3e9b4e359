/* Generated from src/ffi/services/parameters.rs by `make headers`. */
#ifndef CORDET_API_PARAMETERS_H
#define CORDET_API_PARAMETERS_H

#include <cordet/api/framework.h>
#include <CrPsTypes.h>

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/**
 * Installs service 20. Ground can then read every data pool item, and set the parameters.
 */
void CrPsParConfigInit(void);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif
