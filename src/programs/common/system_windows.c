/* Windows, through the wide functions, which reach every file whatever the code page. */
#include "programs/common/system.h"

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "support/ascii.h"
#include "support/text.h"

/* The most that Windows allows in a path. A longer one becomes empty, which names no file. */
typedef wchar_t wide_path[32768];

static const wchar_t *widen(wide_path wide, const char *path)
{
    if (!MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, sizeof(wide_path) / sizeof *wide))
        wide[0] = L'\0';
    return wide;
}

static char *narrow(struct arena *arena, const wchar_t *wide)
{
    int size = WideCharToMultiByte(CP_UTF8, 0, wide, -1, NULL, 0, NULL, NULL);
    char *string = NEW_ARRAY(arena, char, (size_t)size + 1);
    WideCharToMultiByte(CP_UTF8, 0, wide, -1, string, size, NULL, NULL);
    return string;
}

static HANDLE handle_of(FILE *stream)
{
    return (HANDLE)_get_osfhandle(_fileno(stream));
}

/* The console outlives the program, so its code page is restored at exit. */
static UINT earlier_code_page;

static void restore_code_page(void)
{
    fflush(NULL);
    SetConsoleOutputCP(earlier_code_page);
}

char **start_program(struct arena *arena, int *count, char **arguments)
{
    FILE *streams[] = {stdin, stdout, stderr};
    bool writes_to_console = false;
    for (size_t i = 0; i < sizeof streams / sizeof *streams; i++) {
        if (!_isatty(_fileno(streams[i])))
            _setmode(_fileno(streams[i]), _O_BINARY);
        else if (streams[i] != stdin)
            writes_to_console = true;
    }
    earlier_code_page = GetConsoleOutputCP();
    if (writes_to_console && SetConsoleOutputCP(CP_UTF8))
        atexit(restore_code_page);

    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), count);
    if (!wide)
        return arguments;
    arguments = NEW_ARRAY(arena, char *, (size_t)*count + 1);
    for (int i = 0; i < *count; i++)
        arguments[i] = narrow(arena, wide[i]);
    LocalFree(wide);
    return arguments;
}

const char *program_name(struct arena *arena, const char *path)
{
    const char *name = path + folder_length(path), *dot = strrchr(name, '.');
    bool has_extension = dot && equals_any_case(dot, ".exe");
    return has_extension ? arena_string(arena, name, (size_t)(dot - name)) : name;
}

bool standard_error_shows_colour(void)
{
    DWORD mode = 0;
    return GetConsoleMode(handle_of(stderr), &mode) && (mode & ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

void survive_failed_writes(void)
{
}

void run_uninterrupted(void (*work)(void *context), void *context)
{
    SetConsoleCtrlHandler(NULL, TRUE);
    work(context);
    SetConsoleCtrlHandler(NULL, FALSE);
}

static bool is_separator(char byte)
{
    return byte == '/' || byte == '\\';
}

static int drive_length(const char *path)
{
    return is_letter(path[0]) && path[1] == ':' ? 2 : 0;
}

int folder_length(const char *path)
{
    int length = (int)strlen(path);
    while (length > drive_length(path) && !is_separator(path[length - 1]))
        length--;
    return length;
}

bool is_rooted(const char *path)
{
    return is_separator(path[0]) || drive_length(path) > 0;
}

bool is_same_file_name(const char *a, const char *b)
{
    wide_path wide_a, wide_b;
    return CompareStringOrdinal(widen(wide_a, a), -1, widen(wide_b, b), -1, TRUE) == CSTR_EQUAL;
}

/* Nothing needs following here. status_of_path reports a link as not replaceable, so the link is
 * opened directly and Windows follows it. */
const char *follow_links(struct arena *arena, const char *path)
{
    (void)arena;
    return path;
}

/* A device or a pipe has no identity, and is not regular. */
static void take_status(HANDLE handle, struct file_status *status)
{
    BY_HANDLE_FILE_INFORMATION found;
    *status = (struct file_status){0};
    if (GetFileType(handle) != FILE_TYPE_DISK || !GetFileInformationByHandle(handle, &found))
        return;
    status->is_regular = !(found.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY);
    status->is_replaceable = found.nNumberOfLinks == 1;
    status->device = found.dwVolumeSerialNumber;
    status->number = (uint64_t)found.nFileIndexHigh << 32 | found.nFileIndexLow;
}

bool status_of_path(const char *path, struct file_status *status)
{
    wide_path wide;
    HANDLE handle =
        CreateFileW(widen(wide, path), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                    NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    if (handle == INVALID_HANDLE_VALUE) {
        DWORD fault = GetLastError();
        errno = fault == ERROR_FILE_NOT_FOUND || fault == ERROR_PATH_NOT_FOUND ? ENOENT : EACCES;
        return false;
    }
    take_status(handle, status);
    CloseHandle(handle);
    if (GetFileAttributesW(wide) & FILE_ATTRIBUTE_REPARSE_POINT)
        status->is_replaceable = false;
    return true;
}

bool status_of_stream(FILE *stream, struct file_status *status)
{
    take_status(handle_of(stream), status);
    return true;
}

FILE *open_to_read(const char *path)
{
    wide_path wide;
    return _wfopen(widen(wide, path), L"rb");
}

FILE *open_to_write(const char *path)
{
    wide_path wide;
    return _wfopen(widen(wide, path), L"wb");
}

/* A new file takes its permissions from its folder. */
FILE *open_draft(struct arena *arena, const char *path, const struct file_status *model,
                 const char **name)
{
    (void)model;
    wide_path wide;
    int descriptor = -1;
    for (unsigned attempt = 0; descriptor < 0; attempt++) {
        *name = format_string(arena, "%.*s.munch-%lu-%u", folder_length(path), path,
                              GetCurrentProcessId(), attempt);
        descriptor = _wopen(widen(wide, *name), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY,
                            _S_IREAD | _S_IWRITE);
        if (descriptor < 0 && errno != EEXIST)
            return NULL;
    }
    return _fdopen(descriptor, "wb");
}

bool rename_file(const char *from, const char *to)
{
    wide_path wide_from, wide_to;
    if (MoveFileExW(widen(wide_from, from), widen(wide_to, to), MOVEFILE_REPLACE_EXISTING))
        return true;
    errno = EACCES;
    return false;
}

void remove_file(const char *path)
{
    wide_path wide;
    DeleteFileW(widen(wide, path));
}

size_t read_line(char **line, size_t *capacity, FILE *file)
{
    size_t length = 0;
    for (int byte = 0; byte != '\n' && (byte = getc(file)) != EOF;) {
        if (length + 2 > *capacity) {
            char *larger = realloc(*line, 2 * *capacity + 256);
            if (!larger)
                return 0;
            *line = larger;
            *capacity = 2 * *capacity + 256;
        }
        (*line)[length++] = (char)byte;
        (*line)[length] = '\0';
    }
    return length;
}

#endif
