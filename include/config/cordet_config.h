/*
 * The mission's overrides; this default has none.
 *
 * To change a figure, put a header of this name in the directory that CORDET_CONFIG_DIR names,
 * and define there the macros that differ:
 *
 *     #define CR_FW_HOST_APP_ID 42
 *     #define SCD_N_TBA 500
 */
#ifndef CORDET_DEFAULT_CONFIG_H
#define CORDET_DEFAULT_CONFIG_H
#endif
