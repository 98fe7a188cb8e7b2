#if YY_OPTION_unistd
#ifndef YY_NO_UNISTD_H
#include <unistd.h>
#endif

#endif
#include "generated/extra_type.h"
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE void*
#endif

#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif

#ifndef YY_START_STACK_INCR
#define YY_START_STACK_INCR 25
#endif
