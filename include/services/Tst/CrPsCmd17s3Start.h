/* CrPsCmd17s3StartCreate. */
#ifndef CORDET_TST_CRPSCMD17S3START_H
#define CORDET_TST_CRPSCMD17S3START_H

#include <Tst/CrPsTstConfig.h>

#endif
