/* Accessors */
#if YY_OPTION_yyget_text

char* yyget_text(YY_SOLE_PARAM) {
    YY_USE_STATE;
    return yytext;
}
#endif
#if YY_OPTION_yyget_leng

int yyget_leng(YY_SOLE_PARAM) {
    YY_USE_STATE;
    return yyleng;
}
#endif
#if YY_OPTION_yyget_in

FILE* yyget_in(YY_SOLE_PARAM) {
    YY_USE_STATE;
    return yyin;
}
#endif
#if YY_OPTION_yyset_in

void yyset_in(FILE* yyn_value YY_LAST_PARAM) {
    YY_USE_STATE;
    yyin = yyn_value;
}
#endif
#if YY_OPTION_yyget_out

FILE* yyget_out(YY_SOLE_PARAM) {
    YY_USE_STATE;
    return yyout;
}
#endif
#if YY_OPTION_yyset_out

void yyset_out(FILE* yyn_value YY_LAST_PARAM) {
    YY_USE_STATE;
    yyout = yyn_value;
}
#endif
#if YY_OPTION_yyget_debug

int yyget_debug(YY_SOLE_PARAM) {
    YY_USE_STATE;
    return yy_flex_debug;
}
#endif
#if YY_OPTION_yyset_debug

void yyset_debug(int yyn_value YY_LAST_PARAM) {
    YY_USE_STATE;
    yy_flex_debug = yyn_value;
}
#endif
#if !YY_OPTION_reentrant
#if YY_OPTION_yyget_lineno

int yyget_lineno(YY_SOLE_PARAM) {
    YY_USE_STATE;
    return yylineno;
}
#endif
#if YY_OPTION_yyset_lineno

void yyset_lineno(int yyn_value YY_LAST_PARAM) {
    YY_USE_STATE;
    yylineno = yyn_value;
}
#endif
#else
#if YY_OPTION_yyget_lineno

int yyget_lineno(YY_SOLE_PARAM) {
    YY_USE_STATE;
    return YY_CURRENT_BUFFER ? yylineno : 0;
}
#endif
#if YY_OPTION_yyset_lineno

void yyset_lineno(int yyn_value YY_LAST_PARAM) {
    YY_USE_STATE;
    if (!YY_CURRENT_BUFFER) {
        YY_FATAL_ERROR("yyset_lineno called with no buffer");
    }
    yylineno = yyn_value;
}
#endif
#if YY_OPTION_yyget_column

int yyget_column(YY_SOLE_PARAM) {
    YY_USE_STATE;
    return YY_CURRENT_BUFFER ? yycolumn : 0;
}
#endif
#if YY_OPTION_yyset_column

void yyset_column(int yyn_value YY_LAST_PARAM) {
    YY_USE_STATE;
    if (!YY_CURRENT_BUFFER) {
        YY_FATAL_ERROR("yyset_column called with no buffer");
    }
    yycolumn = yyn_value;
}
#endif
#if YY_OPTION_yyget_extra

YY_EXTRA_TYPE yyget_extra(YY_SOLE_PARAM) {
    YY_USE_STATE;
    return yyextra;
}
#endif
#if YY_OPTION_yyset_extra

void yyset_extra(YY_EXTRA_TYPE yyn_value YY_LAST_PARAM) {
    YY_USE_STATE;
    yyextra = yyn_value;
}
#endif
#if YY_OPTION_bison_bridge
#if YY_OPTION_yyget_lval

YYSTYPE* yyget_lval(YY_SOLE_PARAM) {
    YY_USE_STATE;
    return yylval;
}
#endif
#if YY_OPTION_yyset_lval

void yyset_lval(YYSTYPE* yyn_value YY_LAST_PARAM) {
    YY_USE_STATE;
    yylval = yyn_value;
}
#endif
#endif
#if YY_OPTION_bison_locations
#if YY_OPTION_yyget_lloc

YYLTYPE* yyget_lloc(YY_SOLE_PARAM) {
    YY_USE_STATE;
    return yylloc;
}
#endif
#if YY_OPTION_yyset_lloc

void yyset_lloc(YYLTYPE* yyn_value YY_LAST_PARAM) {
    YY_USE_STATE;
    yylloc = yyn_value;
}
#endif
#endif
#endif
