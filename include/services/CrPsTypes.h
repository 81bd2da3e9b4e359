/* The types of the PUS services. Their widths are those of the wire format. */
#ifndef CORDET_CRPSTYPES_H
#define CORDET_CRPSTYPES_H

#include <CrFwConstants.h>
#include <CrPsLimits.h>
#include <cordet/api/codes.h>

typedef unsigned char CrPsAckFlag_t;
typedef unsigned char CrPsEightBit_t;
typedef unsigned char CrPsEnDis_t;
typedef unsigned char CrPsFourBit_t;
typedef unsigned char CrPsFuncMonId_t;
typedef unsigned char CrPsFunctMonCheckStatus_t;
typedef unsigned char CrPsMinFailNmb_t;
typedef unsigned char CrPsMonCheckType_t;
typedef unsigned char CrPsNGroups_t;
typedef unsigned char CrPsNOfLinks_t;
typedef unsigned char CrPsNPar_t;
typedef unsigned char CrPsNSID_t;
typedef unsigned char CrPsNSubSchedGroup_t;
typedef unsigned char CrPsOneBit_t;
typedef unsigned char CrPsPrgStep_t;
typedef unsigned char CrPsProtStatus_t;
typedef unsigned char CrPsRepNum_t;
typedef unsigned char CrPsRepNumber_t;
typedef unsigned char CrPsSampleBufId_t;
typedef unsigned char CrPsThreeBit_t;
typedef unsigned char CrPsTwoBit_t;

typedef unsigned short CrPsCycleCnt_t;
typedef unsigned short CrPsElevenBit_t;
typedef unsigned short CrPsEvtId_t;
typedef unsigned short CrPsFailReason_t;
typedef unsigned short CrPsFourteenBit_t;
typedef unsigned short CrPsMonPer_t;
typedef unsigned short CrPsMonPrType_t;
typedef unsigned short CrPsNEvtId_t;
typedef unsigned short CrPsNEvtRep_t;
typedef unsigned short CrPsNFuncMon_t;
typedef unsigned short CrPsNOfCmd_t;
typedef unsigned short CrPsNParMon_t;
typedef unsigned short CrPsNTba_t;
typedef unsigned short CrPsParId_t;
typedef unsigned short CrPsParMonCheckStatus_t;
typedef unsigned short CrPsParMonId_t;
typedef unsigned short CrPsParMonPrId_t;
typedef unsigned short CrPsPartSeqNmb_t;
typedef unsigned short CrPsRepDelay_t;
typedef unsigned short CrPsSID_t;
typedef unsigned short CrPsSixteenBit_t;
typedef unsigned short CrPsSize_t;
typedef unsigned short CrPsThirteenBit_t;
typedef unsigned short CrPsTransId_t;
typedef unsigned short CrPsValCheckExpVal_t;

typedef unsigned int CrPsExpValue_t;
typedef unsigned int CrPsFailData_t;
typedef unsigned int CrPsNCmdRep_t;
typedef unsigned int CrPsThirtytwoBit_t;
typedef unsigned int CrPsTimeSec_t;
typedef unsigned int CrPsValMask_t;

typedef CrFwOutcome_t CrPsFailCode_t;

/** A limit or an expected value of service 12. Set the member that suits the monitor's type. */
typedef union {
    unsigned int uintVal; /**< For an unsigned item. */
    int intVal;           /**< For a signed item, and for the delta thresholds of any integer. */
    float floatVal;       /**< For a `float` or a `double`. */
} CrPsMonValue_t;

typedef enum { crDpTypeUnsigned = 0, crDpTypeSigned = 1, crDpTypeReal = 2 } CrPsDpItemSignedness_t;

/** Values of CrPsEnDis_t. */
enum { DISABLED = 0, ENABLED = 1 };

/** Values of CrPsAckFlag_t. */
enum { NO_ACK = 0, ACK = 1 };

#endif
