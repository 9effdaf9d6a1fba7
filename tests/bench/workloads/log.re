/* The re2c twin of log.l, in re2c's fastest mode: NUL ends the input, no bounds checks. */
#include "fields.h"
#include "re2c_driver.h"

#define FIELD(name) (struct field){(const char *)name, (size_t)(name##_end - name)}

int yylex(void)
{
    const unsigned char *YYCURSOR = cursor, *YYMARKER, *start = cursor;
    const unsigned char *host, *host_end, *time, *time_end, *method, *method_end;
    const unsigned char *path, *path_end, *status, *status_end;
    /*!stags:re2c format = "const unsigned char *@@;"; */
    /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;

    word    = [^\x00 \n]+;
    client  = @host word @host_end " " word " " word;
    stamp   = "[" @time [^\x00\]\n]+ @time_end "]";
    request = ["] @method [A-Z]+ @method_end " " @path word @path_end " HTTP/" [0-9.]+ ["];
    result  = @status [0-9]{3} @status_end " " ([0-9]+ | "-");
    quoted  = ["] [^\x00"\n]* ["];

    client " " stamp " " request " " result " " quoted " " quoted "\n" {
        fields[HOST] = FIELD(host);
        fields[TIME] = FIELD(time);
        fields[METHOD] = FIELD(method);
        fields[PATH] = FIELD(path);
        fields[STATUS] = FIELD(status);
        TOKEN(REQUEST);
    }
    [^\x00\n]+ | "\n"  { TOKEN(MALFORMED); }
    "\x00"             { return 0; }
    */
}
