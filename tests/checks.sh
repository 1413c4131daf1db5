# shellcheck shell=bash
# What the tests of the scripts share. They run in an empty folder, and HEADRACE names the start script under test.
ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
cd "$scratch" || exit 1
HEADRACE="$ROOT/headrace"
# These runs are too short for the optimising compiler to pay.
export HEADRACE_JAVA_OPTIONS=-XX:TieredStopAtLevel=1
passed=0
failed=0

check() {
  if "${@:2}"; then passed=$((passed + 1)); else failed=$((failed + 1)) && echo "FAILED: $1" && cat err; fi
}

# exits CODE TEXT ARGUMENT...: the command ends with that code and says that text on standard error.
exits() {
  "$HEADRACE" "${@:3}" >out 2>err
  [ $? = "$1" ] && grep -qF -- "$2" err
}

conclude() {
  echo "$1: $passed passed, $failed failed"
  [ $failed = 0 ]
}
