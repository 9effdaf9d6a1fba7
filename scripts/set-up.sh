# shellcheck shell=sh
# What examples/run, tests/run and .ci/run share. They set $root, then read this file.

build=${MUNCH_BUILD_DIR:-$root/build}
jobs=$(getconf _NPROCESSORS_ONLN)
missing=

# need PACKAGE PROBE...: the Debian package is missing unless the probe succeeds.
need() {
    package=$1
    shift
    "$@" >/dev/null 2>&1 || missing="$missing $package"
}

# Each argument is both a program and its Debian package.
need_programs() {
    for program; do
        need "$program" command -v "$program"
    done
}

need_build_tools() {
    need gcc command -v cc
    need libc6-dev sh -c 'echo "#include <stdio.h>" | cc -E -'
    need_programs cmake make bison
}

give_up() {
    echo "$0: $1. Install these Debian packages or their like, and try again:$missing" >&2
    exit 1
}

install_missing() {
    [ -n "$missing" ] || return 0
    command -v apt-get >/dev/null || give_up "there is no apt-get"
    as_root=
    if [ "$(id -u)" != 0 ]; then
        as_root=sudo
        echo "Asking sudo for the right to install:$missing" >&2
        sudo -n true 2>/dev/null || { [ -t 0 ] && sudo -v; } || give_up "apt-get needs root"
    fi
    echo "Installing:$missing" >&2
    # One unreachable source fails the update, yet the others may have all that is needed.
    $as_root apt-get update -qq >&2 || true
    # shellcheck disable=SC2086 # a word for each package
    $as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq --no-install-recommends $missing >&2 || give_up "apt-get failed"
    missing=
}

# Shows a command's output only if it fails.
quietly() {
    output=$("$@" 2>&1) && return
    printf '%s\n' "$output" >&2
    return 1
}
