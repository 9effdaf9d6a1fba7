# Bash completion for munch. The flags and warnings come from its --help, so they stay current.
# shellcheck shell=bash

# The start conditions of the specs that the command line names.
_munch_conditions()
{
    local argument
    echo INITIAL
    for argument in "${COMP_WORDS[@]}"; do
        if [[ $argument == *.l && -f $argument ]]; then
            sed -n 's/^%[sx][[:blank:]]\([A-Za-z0-9_[:blank:]]*\).*/\1/p' -- "$argument"
        fi
    done
}

_munch()
{
    local program=$1 word=$2 previous=$3 words
    # Bash makes the = of --flag=value a word of its own.
    if [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    elif [[ $word == = ]]; then
        word=
    fi

    case $previous:$word in
    --engine:*) words='auto lanes direct table' ;;
    --diagnostics:*) words='text json' ;;
    --dot:*) words='nfa dfa min' ;;
    --start:*) words=$(_munch_conditions) ;;
    *:-W*)
        words="-Wall -Werror $("$program" --help |
            sed -n '/^Warnings/,$s/^[* ] \([a-z-]*\) .*/-W\1 -Wno-\1/p')"
        ;;
    *:-*) words=$("$program" --help | grep -oE -- '--[a-z][a-z+-]*' | sort -u) ;;
    *) words= ;; # which leaves it to the completion of file names
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o default -F _munch munch
