/* Service 13's parameters and observables. An array has one element for each buffer. */
#ifndef CORDET_DATAPOOL_CRPSDPLPT_H
#define CORDET_DATAPOOL_CRPSDPLPT_H

#include <DataPool/CrPsDp.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    CrPsTimeSec_t lptTimeOut[LPT_N_BUF]; /**< The longest wait for a part, in seconds. */
    CrFwDestSrc_t lptDest[LPT_N_BUF];    /**< The destination of a down-transfer. */
    CrPsSize_t partSize[LPT_N_BUF];      /**< The bytes in a part of a down-transfer. */
} DpLptParams_t;

extern DpLptParams_t dpLptParams;

typedef struct {
    CrPsThirtytwoBit_t lptRemSize[LPT_N_BUF]; /**< The bytes still to be sent down. */
    CrPsThirtytwoBit_t lptSize[LPT_N_BUF];    /**< The bytes of the packet in the buffer. */
    CrPsTimeSec_t lptTime[LPT_N_BUF];         /**< When the latest part came up, in seconds. */
    CrFwDestSrc_t lptSrc[LPT_N_BUF];          /**< The source of the latest up-transfer. */
    CrPsPartSeqNmb_t partSeqNmb[LPT_N_BUF];   /**< The part received last, or to send next. */
    CrPsTransId_t largeMsgTransId[LPT_N_BUF]; /**< The id of this transfer, or of the next. */
    CrPsFailReason_t lptFailCode[LPT_N_BUF];  /**< Why the latest up-transfer failed. */
    CrPsNOfLinks_t nOfDownlinks;              /**< The down-transfers under way. */
    CrPsNOfLinks_t nOfUplinks;                /**< The up-transfers under way. */
} DpLptVars_t;

extern DpLptVars_t dpLptVars;

CR_PS_DP_ARRAY(LptLptTimeOut, CrPsTimeSec_t, dpLptParams.lptTimeOut)
CR_PS_DP_ARRAY(LptLptDest, CrFwDestSrc_t, dpLptParams.lptDest)
CR_PS_DP_ARRAY(LptPartSize, CrPsSize_t, dpLptParams.partSize)
CR_PS_DP_ARRAY(LptLptRemSize, CrPsThirtytwoBit_t, dpLptVars.lptRemSize)
CR_PS_DP_ARRAY(LptLptSize, CrPsThirtytwoBit_t, dpLptVars.lptSize)
CR_PS_DP_ARRAY(LptLptTime, CrPsTimeSec_t, dpLptVars.lptTime)
CR_PS_DP_ARRAY(LptLptSrc, CrFwDestSrc_t, dpLptVars.lptSrc)
CR_PS_DP_ARRAY(LptPartSeqNmb, CrPsPartSeqNmb_t, dpLptVars.partSeqNmb)
CR_PS_DP_ARRAY(LptLargeMsgTransId, CrPsTransId_t, dpLptVars.largeMsgTransId)
CR_PS_DP_ARRAY(LptLptFailCode, CrPsFailReason_t, dpLptVars.lptFailCode)
CR_PS_DP_SCALAR(LptNOfDownlinks, CrPsNOfLinks_t, dpLptVars.nOfDownlinks)
CR_PS_DP_SCALAR(LptNOfUplinks, CrPsNOfLinks_t, dpLptVars.nOfUplinks)

#ifdef __cplusplus
}
#endif

#endif
