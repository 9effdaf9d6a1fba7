# A toolchain file that builds munch as WebAssembly, with Debian's clang, lld and wasi-libc.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR wasm32)
set(CMAKE_C_COMPILER clang)
set(CMAKE_C_COMPILER_TARGET wasm32-wasi)

# The stack is as large as on Linux, and comes first in memory so that an overflow traps.
math(EXPR stack "8 << 20")
math(EXPR memory "1 << 30")
set(CMAKE_EXE_LINKER_FLAGS_INIT
    "-Wl,--strip-all,--stack-first,-z,stack-size=${stack},--max-memory=${memory}")
