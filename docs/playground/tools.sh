# shellcheck shell=sh
# The Debian packages that the playground needs. Read scripts/set-up.sh first.

need_playground_tools() {
    need_programs cmake make bison clang npm
    need lld command -v wasm-ld
    need wasi-libc test -f /usr/include/wasm32-wasi/stdio.h
    need libclang-rt-dev-wasm32 \
        test -f "$(clang --target=wasm32-wasi -print-libgcc-file-name 2>/dev/null)"
}

need_browser() {
    need chromium command -v "${CHROMIUM:-chromium}"
    need fonts-dejavu-core sh -c 'fc-list | grep -q .'
}
