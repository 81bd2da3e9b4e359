/* CrPsMonFncPrCreate. */
#ifndef CORDET_MON_CRPSMONFNCPR_H
#define CORDET_MON_CRPSMONFNCPR_H

#include <Mon/CrPsMonConfig.h>

#endif
