/* Each line of standard input asks for a run: FILE ODDS WAY CHUNK BUFFER_SIZE. */
int main(void)
{
    static char text[1 << 17];
    char name[100];
    while (scanf("%99s %u %c %d %d", name, &run.odds, &run.way, &run.chunk, &run.buffer_size) ==
           5) {
        FILE *file = fopen(name, "rb");
        run.text = text;
        run.size = fread(text, 1, sizeof text, file);
        fclose(file);
        run.dice = 1;
        run.rolls = 0;
        drive();
        putchar('#');
        fflush(stdout);
    }
    return 0;
}
