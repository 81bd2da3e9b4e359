/* CrPsEvtGenPreDefEvtNoPar and CrPsEvtGenPreDefEvtDummyPar. */
#ifndef CORDET_EVT_CRPSEVTGENPREDEFEVT_H
#define CORDET_EVT_CRPSEVTGENPREDEFEVT_H

#include <Evt/CrPsEvtConfig.h>

#endif
