/* What %option header-file writes. See scanner.c. */
#include "generated/header_begin.h"
#include "generated/top.h"
#include "generated/renames.h"
#include "interface.h"
#ifdef YY_HEADER_EXPORT_START_CONDITIONS
#include "generated/conditions.h"
#endif
#include "accessors.h"

#undef YY_SOLE_PARAM
#undef YY_LAST_PARAM
#undef YY_LEX_PARAMS
#include "generated/header_end.h"
