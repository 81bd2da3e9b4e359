/* The outcomes of incoming commands: CrFwRepInCmdOutcome... */
#ifndef CORDET_CRFWREPINCMDOUTCOME_H
#define CORDET_CRFWREPINCMDOUTCOME_H

#include <cordet/api/framework.h>

#endif
