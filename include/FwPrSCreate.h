/* Procedures that need no heap. */
#ifndef CORDET_FWPRSCREATE_H
#define CORDET_FWPRSCREATE_H

#include <FwPrPrivate.h>

/*
 * Each macro declares a static descriptor named by its first argument, with all its storage.
 * Write no semicolon after it. The counts are those of FwPrCreate, and are constant expressions.
 */

/** A procedure with decision nodes. Call FwPrInit on it. */
#define FW_PR_INST(PR_DESC, N, NDEC, NFLOWS, NA, NG) \
    CORDET_INSTANCE(FwPrDesc, PR_DESC, CORDET_TAG_PROCEDURE, 0, N, NDEC, NFLOWS, NA, NG, 0)

/** A procedure without decision nodes. Call FwPrInit on it. */
#define FW_PR_INST_NODEC(PR_DESC, N, NFLOWS, NA, NG) FW_PR_INST(PR_DESC, N, 0, NFLOWS, NA, NG)

/** A derived procedure, with the counts of its base. Call FwPrInitDer on it. */
#define FW_PR_INST_DER(PR_DESC, NA, NG) \
    CORDET_INSTANCE(FwPrDesc, PR_DESC, CORDET_TAG_PROCEDURE, 1, 0, 0, 0, NA, NG, 0)

#endif
