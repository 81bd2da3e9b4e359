/* Twenty kinds of command, of which only the ping does anything, and one of report. */
#ifndef CRFWINFACTORYUSERPAR_H
#define CRFWINFACTORYUSERPAR_H

#include "application.h"

#define CR_FW_INFACTORY_MAX_NOF_INCMD 32
#define CR_FW_INFACTORY_MAX_NOF_INREP 8

#define COMMAND(type, subtype, length, progress) \
    {type,                                       \
     subtype,                                    \
     0,                                          \
     length,                                     \
     CrFwInCmdDefValidityCheck,                  \
     CrFwSmCheckAlwaysTrue,                      \
     CrFwSmSuccessAction,                        \
     progress,                                   \
     CrFwSmSuccessAction,                        \
     CrFwSmEmptyAction}
#define INERT(type, subtype) COMMAND(type, subtype, 0, CrFwSmSuccessAction)

#define CR_FW_INCMD_NKINDS 20
#define CR_FW_INCMD_INIT_KIND_DESC            \
    {INERT(3, 1),                             \
     INERT(3, 3),                             \
     INERT(3, 5),                             \
     INERT(3, 6),                             \
     INERT(3, 9),                             \
     INERT(3, 27),                            \
     INERT(3, 31),                            \
     INERT(5, 5),                             \
     INERT(5, 6),                             \
     INERT(5, 7),                             \
     INERT(11, 1),                            \
     INERT(11, 2),                            \
     INERT(11, 3),                            \
     INERT(11, 4),                            \
     INERT(12, 1),                            \
     INERT(12, 2),                            \
     INERT(12, 5),                            \
     INERT(12, 6),                            \
     COMMAND(17, 1, PING_LENGTH, answerPing), \
     INERT(17, 3)}

#define CR_FW_INREP_NKINDS 1
#define CR_FW_INREP_INIT_KIND_DESC                                    \
    {                                                                 \
        {                                                             \
            17, 2, 0, 0, CrFwPrEmptyAction, CrFwInRepDefValidityCheck \
        }                                                             \
    }

#endif
