# shellcheck shell=bash
# Sourced by the launcher, which sets $home, $flags and $collector. Sets $java, and $app to a folder
# that has the jars in lib. In a checkout, it first builds whatever has changed.

fail() {
  echo "arcbreak: $*" >&2
  exit 2
}

# Saves the loaded classes, which halves the start-up time. All works without them too.
# It takes two runs, since the one-run kind of archive leaves out picocli's old class files.
archive_classes() {
  local draft=$app/classes.$$ jvm=("$java" "${flags[@]}" "${collector[@]}" -cp "$app/lib/*")
  {
    "${jvm[@]}" -XX:DumpLoadedClassList="$draft.list" dev.arcbreak.cli.Rehearsal &&
      "${jvm[@]}" -Xshare:dump -XX:SharedClassListFile="$draft.list" -XX:SharedArchiveFile="$draft" &&
      mv -f "$draft" "$app/classes.jsa"
  } </dev/null >/dev/null 2>&1 || : >"$app/classes.jsa"
  rm -f "$draft" "$draft.list"
}

# Folders count too, since a deleted source leaves no other trace.
is_stale() {
  local sources=("$home/pom.xml") module
  for module in core exact input stream io result rank deps report cli; do
    sources+=("$home/$module/pom.xml" "$home/$module/src/main")
  done
  [[ ! -e $app/built || -n $(find "${sources[@]}" -newer "$app/built" -print -quit 2>/dev/null) ]]
}

# A link is made in one step and can hold its owner's process id, so a dead owner is noticed.
take_lock() {
  local owner
  until ln -s $$ "$lock" 2>/dev/null; do
    owner=$(readlink "$lock") || continue
    kill -0 "$owner" 2>/dev/null || [[ $(readlink "$lock") != "$owner" ]] || rm -f "$lock"
    sleep 0.2
  done
}

# Runs from a copy of the jars, so that a later build cannot change them under a live process.
# The classes have a folder of their own, since mvn verify would not check those that it finds.
build() {
  local next=$app.next folder=target/unchecked
  command -v mvn >/dev/null || fail "Maven is needed to build arcbreak; install it and run again"
  echo "arcbreak: building..." >&2
  rm -rf "$next" "$home/cli/$folder"/*.jar
  mkdir -p "$next/lib"
  touch "$next/begun"
  if ! (cd "$home" && mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true -Dbuild.folder=$folder \
    -Dlauncher.lib="$next/lib" --projects cli --also-make package) </dev/null >"$next/log" 2>&1; then
    cat "$next/log" >&2
    fail "the build failed"
  fi
  cp "$home/cli/$folder"/arcbreak-cli-*.jar "$next/lib"
  rm -rf "$app"
  mv "$next" "$app"
  archive_classes
  mv "$app/begun" "$app/built"
}

java=java
[[ -n ${JAVA_HOME:-} && -x $JAVA_HOME/bin/java ]] && java=$JAVA_HOME/bin/java
command -v "$java" >/dev/null || fail "Java 17 or later is needed; install it or set JAVA_HOME"

if [[ -e $home/cli/pom.xml ]]; then
  app=$home/target/launcher
  lock=$app.lock
  if is_stale; then
    mkdir -p "$home/target" 2>/dev/null && [[ -w $home/target ]] ||
      fail "cannot build, because $home/target cannot be written"
    take_lock
    trap 'rm -f "$lock"' EXIT
    if is_stale; then build; fi
    rm -f "$lock"
    trap - EXIT
  fi
else
  app=$home
  [[ -d $app/lib ]] || fail "found neither sources nor jars in $home"
  if [[ ! -e $app/classes.jsa && -w $app ]]; then archive_classes; fi
fi
