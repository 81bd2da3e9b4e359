/* CrPsCmd17s3PrgrCreate. */
#ifndef CORDET_TST_CRPSCMD17S3PRGR_H
#define CORDET_TST_CRPSCMD17S3PRGR_H

#include <Tst/CrPsTstConfig.h>

#endif
