/* What the program needs from a board. Each board's file defines main, which calls run_program. */
#ifndef BOARD_H
#define BOARD_H

void run_program(void);

/* Sends a byte through the serial port. */
void send_byte(char byte);

#endif
