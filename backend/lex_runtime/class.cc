/* The members of the C++ class. From here on, code runs inside the class. */

#undef yytext
#undef yyleng
#undef yylineno
#undef yy_flex_debug
#undef yyin
#undef yyout
#undef YY_G
#define YY_G(yy_name) yy_name
#ifdef __clang__
#pragma clang diagnostic pop
#endif

yyFlexLexer::yyFlexLexer(std::istream& yy_input, std::ostream& yy_output)
    : yyin(yy_input.rdbuf()), yyout(yy_output.rdbuf()) {
    ctor_common();
}

yyFlexLexer::yyFlexLexer(std::istream* yy_input, std::ostream* yy_output)
    : yyin(yy_input ? yy_input->rdbuf() : std::cin.rdbuf()),
      yyout(yy_output ? yy_output->rdbuf() : std::cout.rdbuf()) {
    ctor_common();
}

void yyFlexLexer::ctor_common() {
    yytext = yy_match = yy_c_buf_p = NULL;
    yy_hold_char = '\0';
    yylineno = 1;
    yyleng = yy_flex_debug = yy_init = yy_start = yy_more_flag = yy_more_len = 0;
    yy_buffer_stack = NULL;
    yy_buffer_stack_top = yy_buffer_stack_max = 0;
    yy_n_chars = yy_did_buffer_switch_on_eof = 0;
    yy_start_stack = yy_rows_passed = yy_head_ends = NULL;
    yy_start_stack_ptr = yy_start_stack_depth = yy_rows_passed_room = yy_head_ends_room = 0;
    yy_tried_length = yy_tried_rule = yy_token_length = 0;
}

yyFlexLexer::~yyFlexLexer() {
    yy_release_all(this);
}

int yyFlexLexer::LexerInput(char* yy_place, int yy_most) {
#ifdef YY_INTERACTIVE
    yy_most = 1; /* so it never waits for more than the token needs */
#endif
    if (!yyin.good()) return 0;
    yyin.read(yy_place, yy_most);
    return yyin.bad() ? -1 : static_cast<int>(yyin.gcount());
}

void yyFlexLexer::LexerOutput(const char* yy_text, int yy_size) {
    yyout.write(yy_text, yy_size);
}

void yyFlexLexer::LexerError(const char* yy_message) {
    std::cerr << yy_message << '\n' << std::flush;
    exit(YY_EXIT_FAILURE);
}
#if !YY_OPTION_yywrap

int(yyFlexLexer::yywrap)() {
    return 1;
}
#endif
#if YY_OPTION_yyclass

int(yyFlexLexer::yylex)() {
    LexerError("yyFlexLexer::yylex invoked but %option yyclass used");
    return 0;
}
#endif

void yyFlexLexer::switch_streams(std::istream& yy_input, std::ostream& yy_output) {
    yy_delete_buffer(YY_CURRENT_BUFFER);
    yy_switch_to_buffer(yy_create_buffer(yy_input, YY_BUF_SIZE));
    yyout.rdbuf(yy_output.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream* yy_input, std::ostream* yy_output) {
    switch_streams(yy_input ? *yy_input : yyin, yy_output ? *yy_output : yyout);
}

void yyFlexLexer::yyrestart(std::istream& yy_input) {
    ::yyrestart(yy_input.rdbuf(), this);
}

void yyFlexLexer::yyrestart(std::istream* yy_input) {
    yyrestart(yy_input ? *yy_input : yyin);
}

yy_buffer_state* yyFlexLexer::yy_create_buffer(std::istream& yy_input, int yy_size) {
    return ::yy_create_buffer(yy_input.rdbuf(), yy_size, this);
}

yy_buffer_state* yyFlexLexer::yy_create_buffer(std::istream* yy_input, int yy_size) {
    return yy_create_buffer(*yy_input, yy_size);
}

void yyFlexLexer::yy_switch_to_buffer(yy_buffer_state* yy_buffer) {
    ::yy_switch_to_buffer(yy_buffer, this);
}

void yyFlexLexer::yy_delete_buffer(yy_buffer_state* yy_buffer) {
    ::yy_delete_buffer(yy_buffer, this);
}

void yyFlexLexer::yy_flush_buffer(yy_buffer_state* yy_buffer) {
    ::yy_flush_buffer(yy_buffer, this);
}

void yyFlexLexer::yy_init_buffer(yy_buffer_state* yy_buffer, std::istream& yy_input) {
    ::yy_init_buffer(yy_buffer, yy_input.rdbuf(), this);
}

void yyFlexLexer::yypush_buffer_state(yy_buffer_state* yy_buffer) {
    ::yypush_buffer_state(yy_buffer, this);
}

void yyFlexLexer::yypop_buffer_state() {
    ::yypop_buffer_state(this);
}

void yyFlexLexer::yy_load_buffer_state() {
    ::yy_load_buffer_state(this);
}

void yyFlexLexer::yyensure_buffer_stack() {
    ::yyensure_buffer_stack(this);
}

void yyFlexLexer::yy_push_state(int yy_next) {
    ::yy_push_state(yy_next, this);
}

void yyFlexLexer::yy_pop_state() {
    ::yy_pop_state(this);
}

int yyFlexLexer::yy_top_state() {
    return ::yy_top_state(this);
}

#ifndef YY_NO_UNPUT
void yyFlexLexer::yyunput(int yy_byte, char* yy_text) {
    ::yyunput(yy_byte, yy_text, this);
}
#endif

#ifndef YY_NO_INPUT
int yyFlexLexer::yyinput() {
    return ::yyinput(this);
}
#endif
