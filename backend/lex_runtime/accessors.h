#if YY_OPTION_reentrant
#if YY_OPTION_yyget_extra
YY_EXTRA_TYPE yyget_extra(YY_SOLE_PARAM);
#endif
#if YY_OPTION_yyset_extra
void yyset_extra(YY_EXTRA_TYPE yyn_value YY_LAST_PARAM);
#endif
#if YY_OPTION_yyget_column
int yyget_column(YY_SOLE_PARAM);
#endif
#if YY_OPTION_yyset_column
void yyset_column(int yyn_value YY_LAST_PARAM);
#endif
#if YY_OPTION_bison_bridge
#if YY_OPTION_yyget_lval
YYSTYPE* yyget_lval(YY_SOLE_PARAM);
#endif
#if YY_OPTION_yyset_lval
void yyset_lval(YYSTYPE* yyn_value YY_LAST_PARAM);
#endif
#endif
#if YY_OPTION_bison_locations
#if YY_OPTION_yyget_lloc
YYLTYPE* yyget_lloc(YY_SOLE_PARAM);
#endif
#if YY_OPTION_yyset_lloc
void yyset_lloc(YYLTYPE* yyn_value YY_LAST_PARAM);
#endif
#endif
int yylex_init(yyscan_t* yyn_result);
int yylex_init_extra(YY_EXTRA_TYPE yyn_value, yyscan_t* yyn_result);
#endif
int yylex_destroy(YY_SOLE_PARAM);
#if YY_OPTION_yyget_text
char* yyget_text(YY_SOLE_PARAM);
#endif
#if YY_OPTION_yyget_leng
int yyget_leng(YY_SOLE_PARAM);
#endif
#if YY_OPTION_yyget_in
FILE* yyget_in(YY_SOLE_PARAM);
#endif
#if YY_OPTION_yyset_in
void yyset_in(FILE* yyn_value YY_LAST_PARAM);
#endif
#if YY_OPTION_yyget_out
FILE* yyget_out(YY_SOLE_PARAM);
#endif
#if YY_OPTION_yyset_out
void yyset_out(FILE* yyn_value YY_LAST_PARAM);
#endif
#if YY_OPTION_yyget_lineno
int yyget_lineno(YY_SOLE_PARAM);
#endif
#if YY_OPTION_yyset_lineno
void yyset_lineno(int yyn_value YY_LAST_PARAM);
#endif
#if YY_OPTION_yyget_debug
int yyget_debug(YY_SOLE_PARAM);
#endif
#if YY_OPTION_yyset_debug
void yyset_debug(int yyn_value YY_LAST_PARAM);
#endif

#if YY_OPTION_yywrap
#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C" int(yywrap)(YY_SOLE_PARAM);
#else
int(yywrap)(YY_SOLE_PARAM);
#endif
#endif

#endif
#ifndef YY_DECL
int yylex(YY_LEX_PARAMS);
#endif
