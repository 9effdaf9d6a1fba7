/* The first BBC micro:bit, whose nRF51822 is a Cortex-M0. microbit.ld lays out its memory. */
#include <stdint.h>
#include <string.h>

#include "board.h"

#define UART(offset) (*(volatile uint32_t *)(0x40002000 + (offset)))
#define UART_START_SENDING UART(0x008)
#define UART_HAS_SENT UART(0x11C)
#define UART_ENABLE UART(0x500)
#define UART_SENDING_PIN UART(0x50C)
#define UART_BYTE UART(0x51C)
#define RESET_CONTROL (*(volatile uint32_t *)0xE000ED0C)

enum { ENABLED = 4, PIN_TO_USB = 24, RESET_REQUEST = 0x05FA0004 };

extern char data_in_flash[], data_start[], data_end[], zeros_end[], stack_top[];

void send_byte(char byte)
{
    UART_HAS_SENT = 0;
    UART_BYTE = (uint8_t)byte;
    while (!UART_HAS_SENT)
        continue;
}

int main(void)
{
    UART_SENDING_PIN = PIN_TO_USB;
    UART_ENABLE = ENABLED;
    UART_START_SENDING = 1;
    run_program();
    return 0;
}

/* The reset ends a simulation that runs with -no-reboot. */
static void reset(void)
{
    RESET_CONTROL = RESET_REQUEST;
    for (;;)
        continue;
}

static void start(void)
{
    memcpy(data_start, data_in_flash, (size_t)(data_end - data_start));
    memset(data_end, 0, (size_t)(zeros_end - data_end));
    main();
    reset();
}

__attribute__((section(".vectors"), used)) static const struct {
    char *stack;
    void (*on_reset)(void), (*on_unmaskable_interrupt)(void), (*on_fault)(void);
} vectors = {stack_top, start, reset, reset};
