#compdef frostfern
# It asks the program, so it is never out of date.
local program=$words[1] kind
local -a found kinds

if ((CURRENT == 2)); then
    found=(${(f)"$($program help | sed -n 's/^  \([a-z]*\) .*/\1/p')"})
elif [[ $words[CURRENT] == -* ]]; then
    found=(${(f)"$($program help $words[2] 2>/dev/null | sed -n 's/^  \(--[a-z-]*\).*/\1/p')"})
else
    case $words[CURRENT-1]:$words[2] in
    --style:*) found=(${(f)"$($program list scenes | sed -n 's/^card-//p')"}) ;;
    --system:*) kinds=(systems) && _files ;;
    --size:*) found=(360p 480p 720p 1080p 1440p 4k 8k square story) ;;
    --port:*) ;;
    --theme:*) found=(dark light) ;;
    ((-o|--output|--photo|--music|--script|--voice|--picture|--each|--captions):*|*:(join|list)) _files ;;
    *:(render|sheet|check|studio)) kinds=(scenes systems flames lsystems) && _files ;;
    *:(morph|info)) kinds=(systems flames) && _files ;;
    *:new) kinds=(scenes) ;;
    *:explain) found=(${(f)"$($program list scenes | sed -n 's/^explain-//p')"}) ;;
    *:help) found=(${(s:, :)"$($program help topics)"}) ;;
    esac
fi
for kind in $kinds; do
    found+=(${(f)"$($program list $kind)"})
done
compadd -a found
