"""What a scanner from `nerode lex` does, with flex as the oracle."""

import os
import pty
import random
import select
import string
import subprocess

from harness import ROOT
from lex_harness import LEX, STRICT_C, WARNINGS, LexCase

SHOW = '%{\n#define SHOW(n) printf("%d[%s]", n, yytext)\n%}\n'


class Patterns(LexCase):
    def test_the_dialect_is_lexs(self):
        source = (
            SHOW
            + r"""
%option main
D    [0-9]
pair {D}{later}
later x|y
EOL  z$
BOL  ^q
%%
{pair}+                 SHOW(1);
"a b"{2}\x41\101\e      SHOW(2);
[]^-][[:upper:]]{-}[A-Y]    SHOW(3);
(?i:k(?-i:k)[l-n])      SHOW(4);
(?x: m /* c */ (?s:.) " "
     )(?# no )!         SHOW(5);
u|^v|w$x<               SHOW(6);
g|h$                    SHOW(7);
{EOL}                   SHOW(8);
{BOL}|r                 SHOW(9);
[[:^alnum:]]{-}[\0-~]{+}[%]   SHOW(10);
i+/j+k?                 SHOW(11);
"""
        )
        text = "1x2y3z\na ba bAAe ]Z^Z-A KkMKKm m\n !^vw$x<u g h\ng\nz z\nq r\nr é% iijjk ii"
        self.assertIn("1[1x2y]", self.assert_as_flex(source, text))

    def test_ignoring_case(self):
        source = (
            SHOW + "%option main nowarn\n%%\n[^a-c\\n]x SHOW(1);\n"
            "[[:lower:]]y SHOW(2);\n[@-C] SHOW(3);\n[z-\\xff]! SHOW(4);\n"
        )
        self.assert_as_flex(source, "Ax dX QY b B @ Z! z!", flags=["-i"])

    def test_lex_compat_changes_repeats_definitions_and_yytext(self):
        source = (
            SHOW
            + """%option main lex-compat
N  cd
%%
ab{2}     SHOW(yylineno);
{N}+      { SHOW((int)sizeof yytext); unput('x'); SHOW(0); }
\\n        ECHO;
e         { yytext[0] = 'E'; yymore(); }
f+        { if (yyleng > 2) { yyless(2); } SHOW(3); }
"""
        )
        self.assert_as_flex(source, "abb\nabab cddd cdcd ef fff")

    def test_start_conditions_scopes_and_ends(self):
        source = (
            SHOW
            + r"""%option main stack noyy_top_state
%s IN
%x EX OTHER
%%
    int depth = 0;
%{
    depth = 10;
%}
\(          { ++depth; yy_push_state(EX); }
i           BEGIN IN;
    /* A comment, with a }
       in it. */
<IN>a       |
<EX>b       SHOW(YY_START);  // shared
<EX>
{
    \)      yy_pop_state();
    <OTHER>{
        c   %{ SHOW(depth); BEGIN(OTHER); %}
    }
    <<EOF>> { printf("open"); return 0; }
}
<*>!        yy_pop_state();
.           SHOW(0);
<<EOF>>     { printf("end %d '}' \"{", YY_START); yyterminate(); }
"""
        )
        self.assert_as_flex(source, "aia(ab)b(cbc)", "(b", "!", "")


class Actions(LexCase):
    def test_editing_the_input(self):
        source = (
            SHOW
            + r"""%option main yylineno
%{
#ifdef __cplusplus
#define input yyinput
#endif
%}
%%
^#          SHOW(yylineno);
more        yymore();
less\n+     { yyless(5); SHOW(yylineno); }
put         { unput('#'); unput('\n'); yy_set_bol(1); }
"/*"        { int c; while ((c = input()) > 0 && c != '/') {} printf("%d %d", c, yylineno); }
up          { yytext[0] = 'U'; ECHO; }
x/\n\n      SHOW(yylineno);
\n          ECHO;
""/y        { SHOW(YY_AT_BOL()); input(); }
"""
        )
        self.assert_as_flex(source, "#moreless\n\n\n# #put/* a\n\n/#moreup x\n\n#\ny /* b", "put")

    def test_reject_goes_to_the_next_rule_and_then_to_shorter_matches(self):
        source = (
            SHOW
            + "%option main\n%%\na |\nab |\nabc/d |\n[a-c]+ SHOW(yy_act); REJECT;\nb SHOW(0);\n"
        )
        self.assert_as_flex(source, "abcd cab\0a")

    def test_hooks(self):
        source = r"""%top{
#define YY_BUF_SIZE 3
}
%{
static int count;
#define YY_DECL static long next(const char* tag)
#define YY_USER_INIT printf("init %d ", YY_NUM_RULES)
#define YY_USER_ACTION count += yy_act * yyleng;
#define YY_BREAK { ++count; break; }
#define YY_INPUT(to, result, most) \
    { int c = getchar(); (void)(most); result = c == EOF ? YY_NULL : (to[0] = (char)c, 1); }
#define yyterminate() return -1
#define YY_FATAL_ERROR(message) do { puts("stuck"); exit(7); } while (0)
%}
%option noyywrap nodefault nowarn nounput noinput
%%
a+      { printf("%s%s", tag, yytext); return count; }
" "
%%
int main(void) { long n; while ((n = next("t")) > 0) printf("%ld", n); return 0; }
"""
        self.assert_as_flex(source, "aaaaaaaa a  aa", "a?")

    def test_columns_line_starts_and_late_hooks(self):
        source = r"""%option reentrant yylineno main yywrap
%{
static int tally;
#define YY_USER_ACTION yycolumn += yyleng;
#define YY_BREAK { putchar('.'); break; }
%}
%%
%{
#undef YY_INPUT
#define YY_INPUT(to, result, most) { result = (int)fread(to, 1, 1, yyin); tally += result; }
%}
^c              printf("start");
" "             YY_CURRENT_BUFFER->yy_at_bol = 1;
<INITIAL>
  [[:Alpha:]\n] printf("%d", yycolumn);
%%
int yywrap(yyscan_t scanner) { return printf("%d %d", tally, yyget_column(scanner)); }
"""
        self.assert_as_flex(source, "ab c?\nabc")

    def test_nodefault_stops_the_program(self):
        self.assert_as_flex("%option main\n%%\na ECHO;\n", "ab", flags=["-sw"])

    def test_buffers_and_yywrap(self):
        source = (
            SHOW
            + r"""%{
static int wraps;
static char in_place[] = "w3 w\0";
%}
%%
^w[0-9]     SHOW(1);
w[0-9]*     SHOW(0);
push        {
                YY_BUFFER_STATE outer = YY_CURRENT_BUFFER, inner = yy_scan_bytes("w1\0w", 4);
                yy_switch_to_buffer(outer);
                yypush_buffer_state(inner);
            }
flush       YY_FLUSH_BUFFER;
<<EOF>>     { yypop_buffer_state(); if (!YY_CURRENT_BUFFER) yyterminate(); }
%%
int yywrap(void) { return printf("(wrap %d %d)", ++wraps, yyin == stdin); }
int main(void) {
    FILE* file = tmpfile();
    yylex();
    yy_scan_string("w2 push2");
    yylex();
    printf("%d", yy_scan_buffer(in_place, 3) == NULL);
    yy_scan_buffer(in_place, sizeof in_place);
    yylex();
    fputs("w4 w5", file);
    rewind(file);
    yyrestart(file);
    yylex();
    yylex_destroy();
    return fclose(file);
}
"""
        )
        self.assert_as_flex(source, "w0 push7 w\nw9", "w flush w")

    def test_a_reentrant_scanner_with_its_own_memory_and_bisons_arguments(self):
        source = r"""%option reentrant bison-bridge bison-locations
%option yylineno noyywrap stack prefix="calc_"
%option noyyalloc noyyrealloc noyyfree extra-type="int*" never-interactive nounistd 8bit
%top{
typedef int YYSTYPE;
typedef struct { int line; } YYLTYPE;
}
%{
static void enter(yyscan_t scanner);
%}
%x TEXT
%%
[0-9]+      { *yylval = atoi(yytext); yylloc->line = yylineno; return 1; }
\n          ECHO;
'.          enter(yyscanner);
<TEXT>[a-z]+  { printf("%d", yy_top_state(yyscanner)); yy_pop_state(yyscanner); return 2; }
%%
static void enter(yyscan_t yyscanner) {
    struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
    yyless(1);
    unput('z');
    yy_push_state(TEXT, yyscanner);
}
void* yyalloc(size_t size, yyscan_t scanner) { ++*yyget_extra(scanner); return malloc(size); }
void* yyrealloc(void* block, size_t size, yyscan_t scanner) {
    (void)scanner;
    return realloc(block, size);
}
void yyfree(void* block, yyscan_t scanner) { *yyget_extra(scanner) -= block != NULL; free(block); }
int main(void) {
    int blocks = 0, value = 0;
    YYLTYPE place = {0};
    yyscan_t one, other;
    calc_lex_init_extra(&blocks, &one);
    calc_lex_init_extra(&blocks, &other);
    calc__scan_string("1\n2 3 4", other);
    calc_set_lineno(10, other);
    while (calc_lex(&value, &place, one) && calc_lex(&value, &place, other)) {
        printf("<%s %d %d %d>", yyget_text(one), calc_get_lineno(one), value, place.line);
    }
    calc_lex_destroy(one);
    calc_lex_destroy(other);
    return blocks;
}
"""
        self.assertIn("<zab 2 2 11>", self.assert_as_flex(source, "7\n'ab 8"))


class WhereFlexIsWrong(LexCase):
    def output(self, source, text):
        return self.run_program(
            self.build(SHOW + "%option main yylineno\n%%\n" + source), text=text
        ).out

    def test_overlapping_trailing_context_splits_where_both_parts_match(self):
        self.assertEqual(self.output("zx*/xy* SHOW(1);", "zxxy zxx"), "1[zx]xy 1[zx]x")

    def test_a_definition_keeps_its_parentheses_at_the_end_of_trailing_context(self):
        source = SHOW + "%option main\nT b|c\n%%\na/x{T} SHOW(1);"
        self.assertEqual(self.run_program(self.build(source), text="axc ac").out, "1[a]xc ac")

    def test_a_rejected_match_counts_no_lines(self):
        self.assertEqual(self.output("\\n+ REJECT;\na SHOW(yylineno);", "\n\na"), "\n\n3[a]")

    def test_the_default_rule_counts_lines(self):
        self.assertEqual(self.output("a SHOW(yylineno);", "\na"), "\n2[a]")

    def test_buffers_grow_for_reject_and_unput(self):
        source = "a+b REJECT;\n"
        source += "a+ { int n = yyleng; while (n--) { unput('c'); unput('c'); } }\n"
        source += 'c+ printf("%d", yyleng);'
        self.assertEqual(self.output(source, 100000 * "a" + "b"), "200000b")


class Unicode(LexCase):
    def output(self, source, text):
        return self.run_program(self.build(SHOW + "%option main\n" + source), text=text).out

    def test_patterns_match_characters(self):
        source = r"""%option unicode
GREEK \p{Greek}
%%
é+|"ü"{2}|\u{1F600}\u00DF\xE5    SHOW(1);
{GREEK}+/[€-₿]                  SHOW(2);
[\pL_]{-}[a-zα-ω]               SHOW(3);
(?i:я[ж-и])                     SHOW(4);
<INITIAL>"<"[^>]">"|"#".        SHOW(5);
(?-u:[\x80-\xff])               printf("bad");
"""
        text = "éé üü 😀ßå αβ€ Жα ЯЗ <😀>#→ ".encode() + b"\xe9"
        self.assertEqual(
            self.output(source, text),
            "1[éé] 1[üü] 1[😀ßå] 2[αβ]badbadbad 3[Ж]badbad 4[ЯЗ] 5[<😀>]5[#→] bad",
        )

    def test_without_the_option_they_match_bytes_outside_a_unicode_group(self):
        source = "%%\n\\p{2}\\u SHOW(1);\n(?u:\\p{Lu}é+) SHOW(2);\n#.. SHOW(3);"
        self.assertEqual(self.output(source, "ppu Жéé #éé"), "1[ppu] 2[Жéé] 3[#é]é")


class Size(LexCase):
    def size_and_output(self, tool, *flags, text):
        self.run_program(tool, "-w", *flags, "s.l")
        self.run_program("gcc", "-O1", "-c", "lex.yy.c")
        self.run_program("gcc", "lex.yy.o")
        size = int(self.run_program("size", "lex.yy.o").out.split()[6])
        return size, self.run_program("./a.out", text=text).out

    def test_object_code_is_at_most_twice_flexs_unless_full_tables_are_asked_for(self):
        rng = random.Random(1)
        words = ["".join(rng.choices(string.ascii_letters, k=9)) for _ in range(400)]
        rules = ["|".join(words), "[a-zA-Z_][a-zA-Z_0-9]*", "@[^ @]{1,400}", "[0-9]+"]
        lines = (f"{rule} SHOW({number});\n" for number, rule in enumerate(rules))
        self.write("s.l", SHOW + "%option main\n%%\n" + "".join(lines))
        text = " ".join(f"{word} {word[:size]}7 @{word * size}" for size, word in enumerate(words))

        theirs, expected = self.size_and_output("flex", text=text)
        compact, printed = self.size_and_output(LEX, text=text)
        full, printed_by_full = self.size_and_output(LEX, "-Cf", text=text)
        self.assertTrue(printed == printed_by_full == expected)
        self.assertLess(compact, 2 * theirs)
        self.assertGreater(full, 4 * compact)


class Interactive(LexCase):
    SOURCE = '%option main\n%%\n[a-z]+\n\\n { puts("line"); fflush(stdout); }\n'

    def assert_answers(self, program, reader, writer):
        with subprocess.Popen([program], stdin=reader, stdout=subprocess.PIPE) as run:
            os.write(writer, b"word\n")
            answered = select.select([run.stdout], [], [], 20)[0]
            run.kill()
        os.close(reader)
        os.close(writer)
        self.assertTrue(answered)

    def test_a_terminal_gets_its_token_before_the_next_line(self):
        self.assert_answers(self.build(self.SOURCE, "-Cf"), *reversed(pty.openpty()))

    def test_so_does_a_pipe_if_that_is_asked_for(self):
        for flag in "--always-interactive", "-I":
            self.assert_answers(self.build(self.SOURCE, flag), *os.pipe())


class Builds(LexCase):
    def test_two_scanners_and_their_headers_share_a_program(self):
        self.write(
            "a.l",
            '%option prefix="a" noyywrap reentrant header-file="a.h"\n'
            '%{\n#include "a.h"\n%}\n%%\na return 1;',
        )
        self.write("b.l", '%option noyywrap outfile="b.c"\n%%\nb return 2;')
        self.run_program(LEX, "a.l")
        self.run_program(LEX, "-Pb", "--header=b.h", "b.l")
        self.write(
            "main.c",
            '#include "a.h"\n#include "b.h"\n#include "a.h"\n'
            'int main(void) { yyscan_t s; alex_init(&s); a_scan_string("a", s); b_scan_string("b");'
            "return 10 * alex(s) + blex() + (btext[0] != 'b'); }\n",
        )
        self.run_program(*STRICT_C, "main.c", "lex.a.c", "b.c")
        self.run_program("./a.out", status=12)

    def test_line_directives_lead_back_to_the_source_and_to_the_output(self):
        name = 'odd "*/ ??/\\.l'.replace("/", "")
        self.write(
            name, "%option noyywrap\n%{\nint a = x1;\n%}\n%%\na {\n\n x2; }\n%%\nint b = x3;"
        )
        self.run_program(LEX, name)
        errors = self.run_program("gcc", "-c", "lex.yy.c", status=1).err
        for line in 3, 8, 10:
            self.assertIn(f"{name}:{line}:", errors)
        lines = (self.folder / "lex.yy.c").read_text().split("\n")
        own = [(n, line) for n, line in enumerate(lines, 2) if line.endswith('"lex.yy.c"')]
        self.assertEqual([f'#line {n} "lex.yy.c"' for n, _ in own], [line for _, line in own])
        self.assertEqual(len(own), 3)
        self.assertNotIn("#line", self.run_program(LEX, "-Lt", name).out)

    def test_debugging_names_the_line_of_each_rule(self):
        printed = self.run_program(self.build("%option main\n%%\na ;", "-d"), text="ab").err
        self.assertEqual(
            printed,
            '--accepting rule at line 3 ("a")\n'
            '--accepting default rule ("b")\n--EOF (start condition 0)\n',
        )

    def test_the_whole_runtime_compiles_without_warnings_when_optimized(self):
        source = ROOT / "tests/cli/every_feature.l"
        for flags, compiler in ([], STRICT_C), (["--array"], ["g++", "-x", "c++", *WARNINGS]):
            program = self.build(source, *flags, compiler=[*compiler, "-O2"])
            self.assertEqual(self.run_program(program, text="ab").out, "aab")

    def test_make_and_cmake_take_it_for_flex(self):
        self.write("hello.l", '%option main\n%%\nhi printf("hello");')
        self.run_program("make", f"LEX={LEX}", "hello")
        self.assertEqual(self.run_program("./hello", text="hi!").out, "hello!")
        self.write(
            "CMakeLists.txt",
            "cmake_minimum_required(VERSION 3.21)\nproject(p C)\nfind_package(FLEX 2.6 REQUIRED)\n"
            "flex_target(s hello.l s.c COMPILE_FLAGS -Cfa DEFINES_FILE s.h)\n"
            "add_executable(p ${FLEX_s_OUTPUTS})",
        )
        (self.folder / "flex").symlink_to(LEX)
        for number, program in enumerate([LEX, self.folder / "flex"]):
            self.run_program("cmake", "-B", f"out{number}", f"-DFLEX_EXECUTABLE={program}")
            self.run_program("cmake", "--build", f"out{number}")
            self.assertEqual(self.run_program(f"out{number}/p", text="hi!").out, "hello!")

    def test_a_link_named_as_flex_for_classes_writes_a_class(self):
        (self.folder / "flex++").symlink_to(LEX)
        self.write("hello.l", "%%\nhi")
        self.run_program("./flex++", "hello.l")
        self.assertIn("yyFlexLexer::yylex", (self.folder / "lex.yy.cc").read_text())
        self.assertRegex(self.run_program("./flex++", "--version").out, r"^flex\+\+ 2\.6\.4 ")
