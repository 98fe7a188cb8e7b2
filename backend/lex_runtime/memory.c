/* Memory */

static void yy_fatal_error(const char* yy_message YY_LAST_PARAM) {
    YY_USE_STATE;
    fprintf(stderr, "%s\n", yy_message);
    exit(YY_EXIT_FAILURE);
}

#if YY_OPTION_yyalloc
void* yyalloc(yy_size_t yy_size YY_LAST_PARAM) {
    YY_USE_STATE;
    return malloc(yy_size);
}

#endif
#if YY_OPTION_yyrealloc
void* yyrealloc(void* yy_block, yy_size_t yy_size YY_LAST_PARAM) {
    YY_USE_STATE;
    return realloc(yy_block, yy_size);
}

#endif
#if YY_OPTION_yyfree
void yyfree(void* yy_block YY_LAST_PARAM) {
    YY_USE_STATE;
    free(yy_block);
}

#endif
/* A new block, if there is no old one: the user's yyrealloc need not take NULL. */
static void* yy_resize(void* yy_block, size_t yy_size YY_LAST_PARAM) {
    YY_USE_STATE;
    yy_block = yy_block ? yyrealloc(yy_block, yy_size YY_LAST_ARG) : yyalloc(yy_size YY_LAST_ARG);
    if (!yy_block) {
        YY_FATAL_ERROR("out of dynamic memory in the scanner");
    }
    return yy_block;
}

/* The items of an array, with room for at least yy_size bytes. */
static void* yy_reserve(struct yy_array* yy_array, size_t yy_size YY_LAST_PARAM) {
    if (yy_size > yy_array->yy_capacity) {
        yy_array->yy_items = yy_resize(yy_array->yy_items, 2 * yy_size + 64 YY_LAST_ARG);
        yy_array->yy_capacity = 2 * yy_size + 64;
    }
    return yy_array->yy_items;
}

static void yy_release(struct yy_array* yy_array YY_LAST_PARAM) {
    if (yy_array->yy_items) yyfree(yy_array->yy_items YY_LAST_ARG);
    yy_array->yy_items = NULL;
    yy_array->yy_capacity = 0;
}
