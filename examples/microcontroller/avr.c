/* An ATmega, such as the ATmega328P of an Arduino Uno. It sends at 9600 baud from 16 MHz. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

#include "board.h"

void send_byte(char byte)
{
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = (uint8_t)byte;
}

int main(void)
{
    UBRR0 = 16000000 / 16 / 9600 - 1;
    UCSR0B = _BV(TXEN0);
    run_program();

    /* A sleep that nothing can wake ends a simulation. */
    cli();
    sleep_mode();
    return 0;
}
