/* The mission's callbacks, in objects that src/sys/tables.rs reads. */
#include <mission.h>

#ifdef CORDET_HAS_INCMD_KINDS
const CrFwInCmdKindDesc_t cordet_command_rows[CR_FW_INCMD_NKINDS] = CR_FW_INCMD_INIT_KIND_DESC;
#endif
#ifdef CORDET_HAS_INREP_KINDS
const CrFwInRepKindDesc_t cordet_report_rows[CR_FW_INREP_NKINDS] = CR_FW_INREP_INIT_KIND_DESC;
#endif
#ifdef CORDET_HAS_OUTCMP_KINDS
const CrFwOutCmpKindDesc_t cordet_outgoing_rows[CR_FW_OUTCMP_NKINDS] = CR_FW_OUTCMP_INIT_KIND_DESC;
#endif

/* Each of these two macros may end in a semicolon, so each is a whole initialiser. */
const CrFwInLoaderGetReroutingDest_t cordet_reroute = CR_FW_INLOADER_DET_REROUTING_DEST;
const CrFwInLoaderGetInManager_t cordet_select_in_manager = CR_FW_INLOADER_SEL_INMANAGER;

const CrFwOutManagerSelect_t cordet_select_out_manager = CR_FW_OUTLOADER_OUTMANAGER_SELECT;
const CrFwOutManagerActivate_t cordet_activate_out_manager = CR_FW_OUTLOADER_OUTMANAGER_ACTIVATE;

const CrFwPcktCollect_t cordet_collect[CR_FW_NOF_INSTREAM] = CR_FW_INSTREAM_PCKTCOLLECT;
const CrFwPcktAvailCheck_t cordet_is_available[CR_FW_NOF_INSTREAM] = CR_FW_INSTREAM_PCKTAVAILCHECK;
const CrFwPcktHandover_t cordet_hand_over[CR_FW_NOF_OUTSTREAM] = CR_FW_OUTSTREAM_PCKTHANDOVER;

#ifdef CR_FW_OUTSTREAM_SET_DTS
const CrFwSetDst_t cordet_type_counter_set = CR_FW_OUTSTREAM_SET_DTS;
#else
void (*const cordet_type_counter_set)(void) = NULL;
#endif

#define HOOK_LISTS(count)                                                                          \
    struct {                                                                                       \
        FwPrAction_t initCheck[count], initAction[count], configCheck[count], configAction[count]; \
        FwSmAction_t shutdownAction[count];                                                        \
    }

const HOOK_LISTS(CR_FW_NOF_INSTREAM) cordet_in_stream_hooks = {
    CR_FW_INSTREAM_INITCHECK, CR_FW_INSTREAM_INITACTION, CR_FW_INSTREAM_CONFIGCHECK,
    CR_FW_INSTREAM_CONFIGACTION, CR_FW_INSTREAM_SHUTDOWNACTION};

const HOOK_LISTS(CR_FW_NOF_OUTSTREAM) cordet_out_stream_hooks = {
    CR_FW_OUTSTREAM_INITCHECK, CR_FW_OUTSTREAM_INITACTION, CR_FW_OUTSTREAM_CONFIGCHECK,
    CR_FW_OUTSTREAM_CONFIGACTION, CR_FW_OUTSTREAM_SHUTDOWNACTION};

const HOOK_LISTS(1) cordet_out_loader_hooks = {{CR_FW_OUTLOADER_INITCHECK},
                                               {CR_FW_OUTLOADER_INITACTION},
                                               {CR_FW_OUTLOADER_CONFIGCHECK},
                                               {CR_FW_OUTLOADER_CONFIGACTION},
                                               {CR_FW_OUTLOADER_SHUTDOWNACTION}};
