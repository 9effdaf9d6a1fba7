/* Prints the tokens of a few commands. It is the same on every board. */
#include "board.h"
#include "commands.h"

static const char script[] = "set led = 1; get temperature.max\r\n"
                             "set motor.speed += -250, 0x7F # slowly\n"
                             "set greeting = \"hello, world\"\n"
                             "settle 0x? \"open\n";

static const char *name_of(int kind)
{
    static const char *const names[] = {
        [SET] = "set",       [GET] = "get",           [NAME] = "name",         [NUMBER] = "number",
        [STRING] = "string", [OPERATOR] = "operator", [END_OF_COMMAND] = "end"};
    return kind == YYSPAN_UNMATCHED ? "unmatched" : names[kind];
}

void run_program(void)
{
    static struct yyspan span;
    yyspan_init(&span, script, sizeof script - 1);
    for (int kind; (kind = yyspan_next(&span)) != 0;) {
        for (const char *name = name_of(kind); *name; name++)
            send_byte(*name);
        if (kind != END_OF_COMMAND) {
            send_byte(' ');
            for (size_t i = 0; i < span.length; i++)
                send_byte(span.text[i]);
        }
        send_byte('\n');
    }
}
