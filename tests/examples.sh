#!/bin/bash
# Runs the examples of some Markdown pages with the frostfern on the PATH, each page in a folder of its own.
# A block that is fenced as ```KIND NAME is saved as the file NAME, and one fenced as ```sh is run. To be quick,
# every rendering is a draft. Lines that build, install or submit jobs have tests of their own.
set -euo pipefail
real=$(command -v frostfern)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

mkdir "$scratch/bin"
cat >"$scratch/bin/frostfern" <<END
#!/bin/bash
[[ " \$* " != *" --watch "* ]] || { timeout 3 "$real" "\$@" --draft 2>&1 | grep -q 'done; watching'; exit; }
[[ \$1 != studio ]] || { timeout 3 "$real" "\$@" --port 0 --no-open | grep -q '^http://127.0.0.1:'; exit; }
[[ \$1 =~ ^(render|card|morph|explain)$ ]] && exec "$real" "\$@" --draft --size 160x90 --fps 5
exec "$real" "\$@"
END
chmod +x "$scratch/bin/frostfern"

for page; do
    folder=$scratch/$(basename "$page")
    mkdir -p "$folder/scripts" && cd "$folder"
    ln -s "$scratch/bin/frostfern" scripts/run
    ln -s "${real%/*}/../share/frostfern/scenes" scenes
    awk '/^```/ { to = to ? "" : $2 ? $2 : $0 == "```sh" ? "examples.sh" : "/dev/null"; next }
         to && !(to == "examples.sh" && /^(scripts\/(test|build|benchmark)|sudo |\(cd build|frostfern-slurm)/) { print >to }' "$page"
    if [[ -f examples.sh ]] && ! PATH=$scratch/bin:$PATH bash -ex examples.sh >log 2>&1; then
        tail log >&2
        echo "an example in $page failed" >&2
        exit 1
    fi
done
