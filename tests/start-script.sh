#!/usr/bin/env bash
# Tests the start script on the built product. The tests inside OSGi cannot see the script or the launcher.
set -uo pipefail
ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 1
unset DISPLAY WAYLAND_DISPLAY
passed=0
failed=0

check() {
  if "${@:2}"; then passed=$((passed + 1)); else failed=$((failed + 1)) && echo "FAILED: $1" && cat err; fi
}

# exits CODE TEXT ARGUMENT...: the command ends with that code and says that text on standard error.
exits() {
  "$ROOT/headrace" "${@:3}" >out 2>err
  [ $? = "$1" ] && grep -qF -- "$2" err
}

all_agree() {
  for i in 1 2 3 4; do "$ROOT/headrace" run steady "Süd/a b.pipenet" --format csv >"out$i" 2>err & done
  wait
  grep -qx 'node,Upper lake,head,1240' out1 && cmp out1 out2 && cmp out1 out3 && cmp out1 out4
}

mkdir Süd
cp "$ROOT/examples/high-head-plant.pipenet" "Süd/a b.pipenet"
LC_ALL=C check "a relative path with a space and an umlaut" exits 0 Converged run steady "Süd/a b.pipenet" --format csv --save b.pipenet
check "only results on standard output" [ "$(head -n 1 out)" = kind,id,quantity,value ]
check "a picture without a display" "$ROOT/headrace" render b.pipenet b.svg
check "the picture has the results" grep -q "Steady state" b.svg
check "a missing file" exits 1 "no such file" validate missing.inp
check "the launcher's own options are not passed to it" exits 2 -clean analyses -clean
check "several commands at once" all_agree
[ "$(uname -s)" != Linux ] || check "no display" exits 1 "run steady"

echo "script: $passed passed, $failed failed"
[ $failed = 0 ]
