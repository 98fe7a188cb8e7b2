/* Calls yylex as a parser does, on standard input. Prints the seconds and a checksum. */

#include <stdio.h>
#include <time.h>

extern int yyleng;
int yylex(void);

int main(void) {
    unsigned long sum = 0;
    const clock_t start = clock();
    for (int kind = yylex(); kind != 0; kind = yylex()) sum = 3 * sum + (unsigned)(kind + yyleng);
    printf("%f %lu\n", (double)(clock() - start) / CLOCKS_PER_SEC, sum);
    return 0;
}
