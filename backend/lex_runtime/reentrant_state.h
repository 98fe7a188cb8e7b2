struct yyguts_t {
    YY_EXTRA_TYPE yyextra_r;
    FILE* yyin_r;
    FILE* yyout_r;
#if YY_OPTION_array
    char yytext_r[YYLMAX];
#else
    char* yytext_r;
#endif
    int yyleng_r;
    int yylineno_r; /* unused, as in flex: each buffer has its own */
    int yy_flex_debug_r;
#if YY_OPTION_bison_bridge
    YYSTYPE* yylval_r;
#endif
#if YY_OPTION_bison_locations
    YYLTYPE* yylloc_r;
#endif

#include "fields.h"
};
#if YY_OPTION_bison_bridge

#define yylval YYN_G(yylval_r)
#endif
#if YY_OPTION_bison_locations
#define yylloc YYN_G(yylloc_r)
#endif
