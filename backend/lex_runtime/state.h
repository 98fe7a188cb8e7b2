#if defined(__GNUC__)
#define YY_MAY_BE_UNUSED __attribute__((__unused__))
#define YY_OUT_OF_LINE __attribute__((__noinline__))
#define yynoreturn __attribute__((__noreturn__))
#else
#define YY_MAY_BE_UNUSED
#define YY_OUT_OF_LINE
#define yynoreturn
#endif

enum { YY_BUFFER_NEW, YY_BUFFER_NORMAL, YY_BUFFER_EOF_PENDING };

/* An array that grows. */
struct yy_array {
    void* yy_items;
    size_t yy_capacity;
};

#if YY_OPTION_reentrant
#define YY_SOLE_ARG yyscanner
#define YY_LAST_ARG , yyscanner
#define YY_G(yy_name) yyg->yy_name
#define YY_FIELD
#define YY_USE_STATE struct yyguts_t* yyg YY_MAY_BE_UNUSED = (struct yyguts_t*)yyscanner

#define yytext YY_G(yytext_r)
#define yyleng YY_G(yyleng_r)
#define yyin YY_G(yyin_r)
#define yyout YY_G(yyout_r)
#define yyextra YY_G(yyextra_r)
#define yy_flex_debug YY_G(yy_flex_debug_r)
#define yylineno (YY_G(yy_current_buffer)->yy_bs_lineno)
#define yycolumn (YY_G(yy_current_buffer)->yy_bs_column)
#else
/* A reentrant scanner would find its state through these. */
#define YY_SOLE_ARG
#define YY_LAST_ARG
#define YY_G(yy_name) yy_name
#define YY_FIELD static
#define YY_USE_STATE (void)0

#include "fields.h"
#endif
