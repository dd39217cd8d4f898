#!/bin/bash
# Builds from a fresh clone of the last commit, installs, removes the clone, and uses what is left as a user would.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
"$root/scripts/packages" build install
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'echo "tests/install.sh failed on line $LINENO" >&2' ERR
cd "$scratch"

quietly() {
    "$@" >"$scratch/log" 2>&1 || { cat "$scratch/log" >&2 && return 1; }
}

echo "a clone, built and installed"
git clone --quiet "file://$root" clone 2>/dev/null
quietly clone/scripts/build
quietly cmake --install clone/build --prefix "$scratch/prefix"
(cd clone/build && quietly cpack)
mv clone/build/*.deb frostfern.deb
rm -rf clone
mkdir elsewhere && cd elsewhere
export PATH=$scratch/prefix/bin:$PATH
share=$scratch/prefix/share
docs=$share/doc/frostfern

echo "the Debian package"
depends=$(dpkg-deb --field ../frostfern.deb Depends)
for package in libavcodec libavformat libswscale libcairo2 libpango libglib2 libyaml libjson-c libexpat1 \
    liblcms2 libheif librsvg2 libwebp libwebpdemux libjpeg zlib1g libmicrohttpd libharfbuzz fonts-lato fonts-lmodern; do
    [[ $depends == *$package* ]]
done
quietly dpkg-checkbuilddeps -d "$depends" <(echo "Source: frostfern")
dpkg-deb --extract ../frostfern.deb unpacked
[[ -z $(unpacked/usr/bin/frostfern card Hello --draft -o deb.gif 2>&1) && -s deb.gif ]]

echo "the manual page and completion"
MANWIDTH=200 man --warnings --local-file "$share/man/man1/frostfern.1" >manual 2>warnings
[[ ! -s warnings ]]
grep -q -- --chunk manual
offered_by_bash() {
    bash -c 'source "$0"; COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); _frostfern "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"' \
        "$share/bash-completion/completions/frostfern" frostfern "$@"
}
offered_by_zsh() {
    zsh -fc 'compadd() { print -- ${(P)2} }; _files() { }; words=("${@:2}") CURRENT=$(($# - 1)) file=$1; () { source $file }' \
        zsh "$share/zsh/site-functions/_frostfern" frostfern "$@"
}
for shell in bash zsh; do
    [[ $("offered_by_$shell" exp) == *explain* ]]
    [[ $("offered_by_$shell" render --wa) == *--watch* ]]
    [[ $("offered_by_$shell" card --style wr) == *wreath* ]]
    [[ $("offered_by_$shell" morph fern drag) == *dragon* ]]
done

echo "the schema"
/usr/bin/python3 -B "$root/tests/schema.py" "$share/frostfern/scene.schema.json" "$share"/frostfern/scenes/*.yaml "$docs"/docs/*.md

echo "the library"
library=$(find "$scratch/prefix" -name libfrostfern.so)
diff <(nm --dynamic --defined-only "$library" | awk '{print $3}' | sort) \
    <(grep -o '\bfrostfern_[a-z_]*(' "$scratch/prefix/include/frostfern/frostfern.h" | tr -d '(' | sort -u)
[[ $(readelf --dynamic "$library") != *microhttpd* ]]
export PKG_CONFIG_PATH=${library%/*}/pkgconfig LD_LIBRARY_PATH=${library%/*} CMAKE_PREFIX_PATH=$scratch/prefix
echo '#include <frostfern/frostfern.h>' | cc -std=c99 -Wall -Wextra -Wpedantic -Werror $(pkg-config --cflags frostfern) -fsyntax-only -xc -

echo "every example in the docs"
"$root/tests/examples.sh" "$docs/README.md" "$docs"/docs/*.md
