#if YY_OPTION_unistd
#ifndef YY_NO_UNISTD_H
#include <unistd.h>
#endif

#endif
#if YY_OPTION_reentrant
#include "generated/extra_type.h"
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE void*
#endif

int yylex_init(yyscan_t* yy_result);
int yylex_init_extra(YY_EXTRA_TYPE yy_value, yyscan_t* yy_result);
YY_EXTRA_TYPE yyget_extra(yyscan_t yyscanner);
void yyset_extra(YY_EXTRA_TYPE yy_value, yyscan_t yyscanner);
int yyget_column(yyscan_t yyscanner);
void yyset_column(int yy_value, yyscan_t yyscanner);
#if YY_OPTION_bison_bridge
YYSTYPE* yyget_lval(yyscan_t yyscanner);
void yyset_lval(YYSTYPE* yy_value, yyscan_t yyscanner);
#endif
#if YY_OPTION_bison_locations
YYLTYPE* yyget_lloc(yyscan_t yyscanner);
void yyset_lloc(YYLTYPE* yy_value, yyscan_t yyscanner);
#endif
#endif
int yylex_destroy(YY_SOLE_PARAM);
char* yyget_text(YY_SOLE_PARAM);
int yyget_leng(YY_SOLE_PARAM);
FILE* yyget_in(YY_SOLE_PARAM);
void yyset_in(FILE* yy_value YY_LAST_PARAM);
FILE* yyget_out(YY_SOLE_PARAM);
void yyset_out(FILE* yy_value YY_LAST_PARAM);
int yyget_lineno(YY_SOLE_PARAM);
void yyset_lineno(int yy_value YY_LAST_PARAM);
int yyget_debug(YY_SOLE_PARAM);
void yyset_debug(int yy_value YY_LAST_PARAM);

#if YY_OPTION_yywrap
#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C" int(yywrap)(YY_SOLE_PARAM);
#else
int(yywrap)(YY_SOLE_PARAM);
#endif
#endif

#endif
#if YY_OPTION_bison_locations
#define YY_LEX_PARAMS YYSTYPE *yylval_param, YYLTYPE *yylloc_param YY_LAST_PARAM
#else
#if YY_OPTION_bison_bridge
#define YY_LEX_PARAMS YYSTYPE* yylval_param YY_LAST_PARAM
#else
#define YY_LEX_PARAMS YY_SOLE_PARAM
#endif
#endif
#ifndef YY_DECL
int yylex(YY_LEX_PARAMS);
#endif
