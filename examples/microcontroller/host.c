/* The computer that builds the program, with standard output for a serial port. */
#include <stdio.h>

#include "board.h"

void send_byte(char byte)
{
    putchar(byte);
}

int main(void)
{
    run_program();
    return 0;
}
