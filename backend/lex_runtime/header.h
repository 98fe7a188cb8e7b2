/* What %option header-file writes. See scanner.c. */
#include "generated/header_begin.h"
#include "generated/top.h"
#include "generated/renames.h"
#include "interface.h"
#ifdef YY_HEADER_EXPORT_START_CONDITIONS
#include "generated/conditions.h"
#endif
#include "extra.h"
#if !YY_OPTION_cxx
#include "accessors.h"
#endif
#include "generated/header_end.h"
