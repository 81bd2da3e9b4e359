/* Generated from src/ffi/services/large_packets.rs by `make headers`. */
#ifndef CORDET_API_LARGE_PACKETS_H
#define CORDET_API_LARGE_PACKETS_H

#include <cordet/api/framework.h>
#include <CrPsTypes.h>

/**
 * lptFailCode: the latest up-transfer has not failed.
 */
#define NO_FAIL 0

/**
 * lptFailCode: a part came out of sequence.
 */
#define PART_NMB_ERR 1

/**
 * lptFailCode: no part came for longer than lptTimeOut.
 */
#define TIME_OUT 2

/**
 * lptFailCode: a part did not fit the buffer.
 */
#define BUF_OVERFLOW 3

/**
 * The link has taken every part of a down-transfer.
 */
#define CR_PS_LPT_DOWN_DONE 1

/**
 * A down-transfer was aborted.
 */
#define CR_PS_LPT_DOWN_ABORTED 2

/**
 * The buffer holds the whole packet of an up-transfer.
 */
#define CR_PS_LPT_UP_DONE 3

/**
 * An up-transfer was aborted, for the reason in lptFailCode.
 */
#define CR_PS_LPT_UP_ABORTED 4

/**
 * Returns the start of a buffer and writes its size in bytes to `size`, or returns NULL if it is
 * not available. It is asked again for every part, so the memory may move.
 */
typedef unsigned char *(*CrPsLptBufferAccess_t)(unsigned int buffer, size_t *size, void *context);

/**
 * A transfer that has ended.
 */
typedef struct {
    /**
     * Its buffer, from 0.
     */
    unsigned int buffer;
    /**
     * CR_PS_LPT_DOWN_DONE, CR_PS_LPT_DOWN_ABORTED, CR_PS_LPT_UP_DONE or CR_PS_LPT_UP_ABORTED.
     */
    unsigned char result;
    /**
     * Its transaction id.
     */
    unsigned short transId;
    /**
     * The destination of a down-transfer, or the source of an up-transfer.
     */
    CrFwDestSrc_t destSrc;
    /**
     * The bytes that were sent or received.
     */
    size_t size;
} CrPsLptEnd_t;

/**
 * Is told that a transfer has ended. The buffer is inactive by then, and may start another.
 */
typedef void (*CrPsLptEndHandler_t)(const CrPsLptEnd_t *end, void *context);

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/**
 * Installs service 13. Also call CrPsLptRegisterBuffers, and set each buffer's partSize,
 * lptTimeOut and lptDest.
 */
void CrPsLptConfigInit(void);

/**
 * Sets the function through which the service reaches the LPT_N_BUF buffers.
 */
CrFwStatus_t CrPsLptRegisterBuffers(CrPsLptBufferAccess_t access, void *context);

/**
 * Sets the function that is told when a transfer ends, or with NULL removes it.
 */
CrFwStatus_t CrPsLptRegisterEndHandler(CrPsLptEndHandler_t handler, void *context);

/**
 * Starts sending the first `size` bytes of a buffer to its lptDest, and sets its lptSize.
 *
 * Gives crStatusWrongState if the buffer is busy or the service is not installed, and
 * crStatusUnknown if lptDest has no route. Gives crStatusBadArgument if the buffer is missing or
 * smaller, if partSize is 0 or too large for a packet, or if there would be over 65,535 parts.
 */
CrFwStatus_t CrPsLptStartDownTransfer(unsigned int buffer, size_t size);

/**
 * Aborts a buffer's down-transfer, with EVT_DOWN_ABORT. Gives crStatusWrongState if it has none.
 */
CrFwStatus_t CrPsLptAbortDownTransfer(unsigned int buffer);

/**
 * Loads the next part of each down-transfer, and aborts the up-transfers that have failed or
 * timed out. CrFwExecuteServices calls it.
 */
void CrPsLptExecute(void);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif
