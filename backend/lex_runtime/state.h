#if defined(__GNUC__)
#define YY_IN_LINE __inline__ __attribute__((__always_inline__))
#define YY_OUT_OF_LINE __attribute__((__noinline__))
#else
#define YY_IN_LINE
#define YY_OUT_OF_LINE
#endif

typedef flex_uint8_t YY_CHAR;
#if !YY_OPTION_cxx
typedef int yy_state_type;
#endif

/* YY_G names a field of the scanner's state. */
#if YY_OPTION_reentrant
#define YY_G(yy_name) yyg->yy_name

#define yytext YY_G(yytext_r)
#define yyleng YY_G(yyleng_r)
#define yyin YY_G(yyin_r)
#define yyout YY_G(yyout_r)
#define yyextra YY_G(yyextra_r)
#define yy_flex_debug YY_G(yy_flex_debug_r)
#define yylineno (YY_CURRENT_BUFFER_LVALUE->yy_bs_lineno)
#define yycolumn (YY_CURRENT_BUFFER_LVALUE->yy_bs_column)
#else
#define YY_G(yy_name) yy_name
#endif
#if YY_OPTION_plain
#include "fields.h"
#endif

#if YY_OPTION_array
#define yytext_ptr yy_match
#ifndef YYLMAX
enum { YYLMAX = 8192 }; /* no macro, so that the definitions can still make one */
#endif
#else
#if YY_OPTION_reentrant
#define yytext_ptr yytext_r
#else
#define yytext_ptr yytext
#endif
#endif
