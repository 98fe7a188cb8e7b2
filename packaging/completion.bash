# shellcheck shell=bash
# Completes nerode's commands and options, which it learns from `nerode --help`.

_nerode_choices() {
    local program=$1 previous=$2 word=$3
    if ((COMP_CWORD == 1)); then
        "$program" --help | sed -n 's/^  \([a-z][a-z]*\)  .*/\1/p'
        echo --help --version
    elif [[ $word == -* ]]; then
        "$program" "${COMP_WORDS[1]}" --help 2> /dev/null | grep -oE -- '--[a-z][a-z0-9-]*'
    elif [[ $previous == op ]] && ((COMP_CWORD == 2)); then
        echo union intersect difference concat star complement reverse prefix sync complete trim
    else
        case $previous in
            --minimizer) echo hopcroft moore dragon table-filling hopcroft-ullman watson brzozowski ;;
            --allow) echo shadowed empty-match no-match overrun unentered-mode empty-mode unused-let \
                lazy-quantifier class-syntax overlap untaken-text back-up unbounded-back-up ;;
            --construction) echo thompson glushkov reverse-glushkov antimirov ;;
            --stage) echo nfa dfa min ;;
            --format) echo fa dot mermaid json att foma jff regex classes svg png ;;
            --from) echo rules l fa att att-symbols foma jff jflap ;;
        esac
    fi
}

_nerode() {
    mapfile -t COMPREPLY < <(compgen -W "$(_nerode_choices "$1" "$3" "$2")" -- "$2")
}

# With no choices, bash offers file names.
complete -o default -F _nerode nerode
