/* State machines that need no heap. */
#ifndef CORDET_FWSMSCREATE_H
#define CORDET_FWSMSCREATE_H

#include <FwSmPrivate.h>

/*
 * Each macro declares a static descriptor named by its first argument, with all its storage.
 * Write no semicolon after it. The counts are those of FwSmCreate, and are constant expressions.
 */

/** A machine with choice pseudo-states. Call FwSmInit on it. */
#define FW_SM_INST(SM_DESC, NS, NCPS, NTRANS, NA, NG) \
    CORDET_INSTANCE(FwSmDesc, SM_DESC, CORDET_TAG_MACHINE, 0, NS, NCPS, NTRANS, NA, NG, NS)

/** A machine without choice pseudo-states. Call FwSmInit on it. */
#define FW_SM_INST_NOCPS(SM_DESC, NS, NTRANS, NA, NG) FW_SM_INST(SM_DESC, NS, 0, NTRANS, NA, NG)

/** A derived machine, with the counts of its base. Call FwSmInitDer on it. */
#define FW_SM_INST_DER(SM_DESC, NS, NA, NG) \
    CORDET_INSTANCE(FwSmDesc, SM_DESC, CORDET_TAG_MACHINE, 1, 0, 0, 0, NA, NG, NS)

#endif
