"""clang in the mode of MSVC, with MinGW's headers in place of Microsoft's.

They are made as poor as Microsoft's: no header of POSIX, and no isatty, fileno or read without an
underscore.
"""
from harness import Case

MINGW_HEADERS = "/usr/share/mingw-w64/include"
POSIX_HEADERS = ("unistd.h", "strings.h", "dirent.h", "getopt.h", "libgen.h", "sys/time.h")

# To a compiler that is not gcc, MinGW's first header defines __attribute__ away. In C++ it also
# puts a __declspec after declarators, where clang takes none.
FIRST_HEADER = """#include_next <_mingw.h>
#undef __attribute__
#undef __MINGW_ATTRIB_NORETURN
#undef __MINGW_ATTRIB_DEPRECATED
#undef __MINGW_NOTHROW
#define __MINGW_NOTHROW
#define __MINGW_ATTRIB_NORETURN __attribute__((__noreturn__))
#define __MINGW_ATTRIB_DEPRECATED
"""


class ClangClCase(Case):
    def setUp(self):
        super().setUp()
        self.write("headers/_mingw.h", FIRST_HEADER)
        for name in POSIX_HEADERS:
            self.write(f"headers/{name}", f"#error Windows has no {name}\n")

    def clang_cl(self, *arguments):
        """The sources come after "--", where a path is not taken for a flag."""
        return self.succeed("clang", "--driver-mode=cl", "--target=x86_64-pc-windows-msvc", "/W4",
                            "/WX", "/DNO_OLDNAMES", "/imsvcheaders", f"/imsvc{MINGW_HEADERS}",
                            *arguments)
