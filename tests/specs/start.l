%%
void start_in(const char *name)
{
    int condition = 0;
    while (strcmp(yy_condition_name(condition), name) != 0)
        condition++;
    BEGIN(condition);
}
