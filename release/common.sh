# shellcheck shell=bash
# Sourced by the release scripts. Gives them $root, and a folder $work that is deleted on exit.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
jar=${JAVA_HOME:+$JAVA_HOME/bin/}jar

fail() {
  echo "${0##*/}: $*" >&2
  exit 2
}

# maven FOLDER ARGUMENT...: runs without checks and tests, and speaks only on failure.
maven() {
  local folder=$1
  shift
  (cd "$folder" && mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true "$@") \
    </dev/null >"$work/maven.log" 2>&1 || {
    cat "$work/maven.log" >&2
    fail "Maven failed in $folder"
  }
}

# fetch COORDINATES FOLDER: copies a published jar there.
fetch() {
  maven "$root" --non-recursive dependency:copy -Dartifact="$1" -DoutputDirectory="$2"
}

# version_in FOLDER: the version of that checkout.
version_in() {
  sed -n 's|^  <version>\(.*\)</version>|\1|p' "$1/pom.xml"
}
