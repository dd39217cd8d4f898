# Completion for bash. It asks the program, so it is never out of date.
_frostfern() {
    local program=$1 word=$2 previous=$3 command=${COMP_WORDS[1]} words=
    _frostfern_list() {
        local kind
        for kind; do "$program" list "$kind"; done
    }
    if ((COMP_CWORD == 1)); then
        words=$("$program" help | sed -n 's/^  \([a-z]*\) .*/\1/p')
    elif [[ $word == -* ]]; then
        words=$("$program" help "$command" 2>/dev/null | sed -n 's/^  \(--[a-z-]*\).*/\1/p')
    else
        case $previous in
        --style) words=$(_frostfern_list scenes | sed -n 's/^card-//p') ;;
        --system) words=$(_frostfern_list systems) ;;
        --size) words="360p 480p 720p 1080p 1440p 4k 8k square story" ;;
        --theme) words="dark light" ;;
        -o | --output | --photo | --music | --script | --voice | --picture | --each | --captions | --compare | --port) ;;
        *)
            case $command in
            render | sheet | check | studio) words=$(_frostfern_list scenes systems flames lsystems) ;;
            morph | info | breed) words=$(_frostfern_list systems flames) ;;
            new) words=$(_frostfern_list scenes) ;;
            explain) words=$(_frostfern_list scenes | sed -n 's/^explain-//p') ;;
            list) words=$("$program" list | sed -n 's/^\([a-z]*\):$/\1/p') ;;
            help) words=$("$program" help topics | tr -d ,) ;;
            esac
            ;;
        esac
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word" | sort -u)
    if [[ $word != -* && $command =~ ^(render|sheet|check|studio|morph|breed|info|fit|list)$ && $previous != --s* ]] && ((COMP_CWORD > 1)); then
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$word")
    fi
}
complete -o default -o filenames -F _frostfern frostfern
