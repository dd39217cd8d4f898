#!/bin/bash
# Renders through a real Slurm, kills one chunk midway, and checks that a second run makes only that one.
# It submits jobs, so it runs only when asked to: FROSTFERN_TEST_SLURM=1 scripts/test
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
if [[ ! ${FROSTFERN_TEST_SLURM:-} ]]; then
    echo "The Slurm test is skipped; with a Slurm at hand, set FROSTFERN_TEST_SLURM=1."
    exit
fi
build=${BUILD_DIR:-$root/build}
export FROSTFERN=$build/frostfern
rm -rf "$build/slurm" && mkdir -p "$build/slurm/with space" && cd "$build/slurm/with space"
trap 'echo "The Slurm test failed on line $LINENO." >&2' ERR

# This scene's flame is slow enough for a chunk to be killed midway.
submit() {
    "$root/packaging/frostfern-slurm" --chunks 3 -o "a clip.mp4" "$@" -- render "$root/tests/released/1/scenes/card-wreath.yaml" \
        --set "greeting=It's \$5 & up" --size 360p --to 3
}

submit
until started=$(compgen -G "a clip.mp4.parts/*/.frostfern-*.part") && [[ $started ]]; do sleep 0.1; done
scancel --signal KILL --full "$(cat ./*.parts/*/array)_1"
while [[ $(squeue --noheader --name frostfern,frostfern-join) ]]; do sleep 0.5; done
[[ ! -e "a clip.mp4" ]]
grep -q "missing: 1$" ./*.parts/*/join.log

before=$(stat --format '%i %y' ./*.parts/*/[23].mp4)
[[ $(submit --wait) == *"makes 1 of 3 chunks: 1"$'\n'* ]]
[[ $(stat --format '%i %y' ./*.parts/*/[23].mp4) == "$before" ]]
"$FROSTFERN" join ./*.parts/*/*.mp4 -o direct.mp4
cmp "a clip.mp4" direct.mp4
echo "The Slurm test passed."
