/* Twenty kinds of report, each sent once. */
#ifndef CRFWOUTFACTORYUSERPAR_H
#define CRFWOUTFACTORYUSERPAR_H

#define CR_FW_OUTFACTORY_MAX_NOF_OUTCMP 64

#define REPORT(type, subtype, length) \
    {type,                            \
     subtype,                         \
     0,                               \
     crRepType,                       \
     length,                          \
     CrFwOutCmpDefEnableCheck,        \
     CrFwSmCheckAlwaysTrue,           \
     CrFwSmCheckAlwaysFalse,          \
     CrFwSmEmptyAction,               \
     CrFwOutCmpDefSerialize}

#define CR_FW_OUTCMP_NKINDS 20
#define CR_FW_OUTCMP_INIT_KIND_DESC                                                  \
    {                                                                                \
        REPORT(1, 1, 23),  REPORT(1, 2, 25),   REPORT(1, 3, 23),  REPORT(1, 4, 25),  \
        REPORT(1, 5, 23),  REPORT(1, 6, 25),   REPORT(1, 7, 23),  REPORT(1, 8, 25),  \
        REPORT(1, 10, 25), REPORT(3, 10, 32),  REPORT(3, 25, 32), REPORT(3, 26, 32), \
        REPORT(5, 1, 32),  REPORT(5, 2, 32),   REPORT(5, 3, 32),  REPORT(5, 4, 32),  \
        REPORT(5, 8, 32),  REPORT(12, 12, 32), REPORT(17, 2, 19), REPORT(17, 4, 32)}

#endif
