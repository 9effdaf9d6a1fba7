# Finds the names that a C file defines outside its functions. It relies on clang-format, which
# starts such a definition in the first column. A name that it misses and that clashes is not lost
# in silence: the compiler then refuses munch.c.
set(letters "A-Za-z0-9_")
set(identifier "[A-Za-z_][${letters}]*")

# The text without comments and literals. Each ; and [ becomes =, and so does not disturb a list.
function(bare_code result text)
    set(comment "/\\*[^*]*\\*+([^/*][^*]*\\*+)*/")
    set(string "\"[^\"\\\n]*(\\\\.[^\"\\\n]*)*\"")
    string(REGEX REPLACE "${comment}|//[^\n]*|${string}|'\\\\?.'" "" text "${text}")
    string(REGEX REPLACE "[][;]" "=" text "${text}")
    set(${result} "${text}" PARENT_SCOPE)
endfunction()

function(find_macros result code)
    string(REGEX MATCHALL "\n#define ${identifier}" names "${code}")
    list(TRANSFORM names REPLACE "\n#define " "")
    list(REMOVE_DUPLICATES names)
    set(${result} ${names} PARENT_SCOPE)
endfunction()

# The name of each declaration whose line matches `start`.
function(find_declared result code start)
    string(REGEX REPLACE "(VECTOR|PRINTF_LIKE)\\([^()]*\\)|\\(\\*" "type " code "${code}")
    string(REGEX MATCHALL "\n${start}[${letters}* \n]*[()=]" names "${code}")
    list(TRANSFORM names REPLACE "^.*[ *\n](${identifier}) *[()=]$" "\\1")
    list(FILTER names INCLUDE REGEX "^${identifier}$")
    set(${result} ${names} PARENT_SCOPE)
endfunction()

# Functions and variables, where a mere `struct name;` declares neither.
function(find_linked_names result code)
    string(REGEX REPLACE "\n(struct|union) ${identifier}=" "" code "${code}")
    find_declared(names "${code}" "[a-z_]")
    set(${result} ${names} PARENT_SCOPE)
endfunction()

# What the linker does not see: static names, types, constants, and tags, which are given as tag:NAME.
function(find_private_names result code)
    find_declared(names "${code}" "(static |typedef |} )")

    string(REGEX MATCHALL "\n[a-z ]*(struct|union|enum) ${identifier} {" tags "\n${code}")
    list(FILTER tags EXCLUDE REGEX "^\n ")
    list(TRANSFORM tags REPLACE ".* (${identifier}) {" "tag:\\1")

    string(REGEX MATCHALL "\n(typedef )?enum [${letters} ]*{[^}]*" enumerations "${code}")
    string(REGEX REPLACE "=[^,;]*" "" enumerations "${enumerations}")
    string(REGEX MATCHALL "[{,][ \n]*${identifier}" constants "${enumerations}")
    list(TRANSFORM constants REPLACE "[{, \n]" "")

    list(APPEND names ${tags} ${constants})
    find_macros(macros "${code}")
    list(REMOVE_ITEM names ${macros})
    list(REMOVE_DUPLICATES names)
    set(${result} ${names} PARENT_SCOPE)
endfunction()
