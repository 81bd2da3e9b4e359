/*
 * The functions that pass a CrFwTimeStamp_t by value. It may be a struct, and rustc and GCC pass
 * structs differently on SPARC, so only pointers to one cross into Rust.
 */
#include <mission.h>

/* Defined in src/ffi/time_stamp.rs. */
void cordet_out_component_get_stamp(FwSmDesc_t smDesc, CrFwTimeStamp_t* stamp);
void cordet_out_component_set_stamp(FwSmDesc_t smDesc, const CrFwTimeStamp_t* stamp);
void cordet_packet_get_stamp(CrFwPckt_t pckt, CrFwTimeStamp_t* stamp);
void cordet_packet_set_stamp(CrFwPckt_t pckt, const CrFwTimeStamp_t* stamp);
void cordet_clock_get_stamp(CrFwTimeStamp_t* stamp);
void cordet_seconds_to_stamp(CrFwTime_t seconds, CrFwTimeStamp_t* stamp);
CrFwTime_t cordet_stamp_to_seconds(const CrFwTimeStamp_t* stamp);

CrFwTimeStamp_t CrFwOutCmpGetTimeStamp(FwSmDesc_t smDesc) {
    CrFwTimeStamp_t stamp;
    cordet_out_component_get_stamp(smDesc, &stamp);
    return stamp;
}

void CrFwOutCmpSetTimeStamp(FwSmDesc_t smDesc, CrFwTimeStamp_t timeStamp) {
    cordet_out_component_set_stamp(smDesc, &timeStamp);
}

#ifdef CORDET_APP_PROVIDES_PACKETS

void cordet_app_get_packet_stamp(CrFwPckt_t pckt, CrFwTimeStamp_t* stamp) {
    *stamp = CrFwPcktGetTimeStamp(pckt);
}

void cordet_app_set_packet_stamp(CrFwPckt_t pckt, const CrFwTimeStamp_t* stamp) {
    CrFwPcktSetTimeStamp(pckt, *stamp);
}

#else

CrFwTimeStamp_t CrFwPcktGetTimeStamp(CrFwPckt_t pckt) {
    CrFwTimeStamp_t stamp;
    cordet_packet_get_stamp(pckt, &stamp);
    return stamp;
}

void CrFwPcktSetTimeStamp(CrFwPckt_t pckt, CrFwTimeStamp_t timeStamp) {
    cordet_packet_set_stamp(pckt, &timeStamp);
}

#endif

#ifdef CORDET_APP_PROVIDES_TIME

void cordet_app_get_clock_stamp(CrFwTimeStamp_t* stamp) {
    *stamp = CrFwGetCurrentTimeStamp();
}

#else

CrFwTimeStamp_t CrFwGetCurrentTimeStamp(void) {
    CrFwTimeStamp_t stamp;
    cordet_clock_get_stamp(&stamp);
    return stamp;
}

CrFwTimeStamp_t CrFwStdTimeToTimeStamp(CrFwTime_t stdTime) {
    CrFwTimeStamp_t stamp;
    cordet_seconds_to_stamp(stdTime, &stamp);
    return stamp;
}

CrFwTime_t CrFwTimeStampToStdTime(CrFwTimeStamp_t timeStamp) {
    return cordet_stamp_to_seconds(&timeStamp);
}

#endif
