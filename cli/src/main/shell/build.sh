# The part of the launcher that only a checkout has: it brings $lib/hmflow.jar up to date with the
# sources under $root. Maven rewrites its own jar in place, so runs use this copy, which is only
# ever replaced whole.
# shellcheck shell=sh disable=SC2154 # The launcher sets root and lib.

is_current() {
  [ -f "$lib/hmflow.jar" ] && [ -z "$(
    find "$root/pom.xml" "$root"/*/pom.xml "$root"/*/src/main -newer "$lib/hmflow.jar"
  )" ]
}

# One build at a time. The lock is a link that names its process, so a dead one's can be taken over.
lock() {
  until ln -s "$$" "$lib/lock" 2>/dev/null; do
    owner=$(readlink "$lib/lock") || { [ -w "$lib" ] && continue; } ||
      fail "cannot build in $root: it is not writable" 2
    if kill -0 "$owner" 2>/dev/null; then sleep 1; else rm -f "$lib/lock"; fi
  done
  trap 'rm -f "$lib/lock"' EXIT
}

build() {
  command -v mvn >/dev/null || fail "Maven is needed to build hmflow, and mvn is not on the PATH" 2
  echo "hmflow: building, since the jar is missing or older than the sources..." >&2
  (cd "$root" && mvn --batch-mode --quiet -Dmaven.test.skip=true -DjarOnly -pl cli -am package) \
    >"$lib/build.log" 2>&1 </dev/null || {
    cat "$lib/build.log" >&2
    fail "the build failed" 3
  }
  cp "$root/cli/target/hmflow.jar" "$lib/hmflow.jar.new"
  rm -f "$lib"/*.jsa
  mv "$lib/hmflow.jar.new" "$lib/hmflow.jar"
}

if ! is_current; then
  mkdir -p "$lib" || fail "cannot build in $root: it is not writable" 2
  lock
  is_current || build
  rm -f "$lib/lock"
  trap - EXIT
fi
