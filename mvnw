#!/bin/sh
# Runs the pinned Maven on a JDK 21 or later. Any Maven 3 on the PATH fetches it the first time.
set -eu
root=$(cd "$(dirname "$0")" && pwd)
. "$root/features/org.chalut.feature/root/unix/find-java.sh"
find_java javac
export JAVA_HOME="$java_home"

version=3.9.16
dists="${MAVEN_USER_HOME:-$HOME/.m2}/dists"
maven="$dists/apache-maven-$version"
if [ ! -x "$maven/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "The build needs Maven 3 on the PATH to fetch Maven $version. Install the package \"maven\"." >&2
    exit 1
  fi
  echo "Fetching Maven $version (once)." >&2
  mkdir -p "$dists"
  scratch=$(mktemp -d "$dists/tmp.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  # Outside the project, because an older Maven cannot load Tycho from .mvn/.
  (
    cd "$scratch"
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2
    tar xzf "apache-maven-$version-bin.tar.gz"
    [ -d "$maven" ] || mv "apache-maven-$version" "$maven"
  )
  rm -rf "$scratch"
fi

# The workbench tests need a display. On Linux without one, give them a virtual screen where that is possible.
wants_tests=no
for argument in "$@"; do
  case $argument in
    verify | install | integration-test) [ "$wants_tests" = skipped ] || wants_tests=yes ;;
    -DskipTests | -DskipTests=true) wants_tests=skipped ;;
  esac
done
if [ "$wants_tests" = yes ] && [ "$(uname)" = Linux ] && [ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
  if command -v xvfb-run >/dev/null; then
    exec xvfb-run -a -s "-screen 0 1366x768x24" "$maven/bin/mvn" "$@"
  fi
  if [ -n "${CI:-}" ]; then
    echo "The workbench tests need a display or xvfb-run, and CI may not skip them. Install xvfb and xauth." >&2
    exit 1
  fi
  status=0
  "$maven/bin/mvn" -Dchalut.skipUiTests=true "$@" || status=$?
  echo "The workbench tests were SKIPPED: there is no display and no xvfb-run." >&2
  echo "Install the packages xvfb, xauth and libgtk-3-0 to run them." >&2
  exit "$status"
fi
exec "$maven/bin/mvn" "$@"
