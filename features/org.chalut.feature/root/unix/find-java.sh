# Shared by the start scripts and the build. POSIX sh; source it, then call find_java.

# java_major HOME: prints the major version of the Java at HOME, or 0.
java_major() {
  major=
  if [ -r "$1/release" ]; then
    while IFS= read -r line; do
      case $line in JAVA_VERSION=*) major=${line#*\"} ;; esac
    done <"$1/release"
  else
    major=$("$1/bin/java" -version 2>&1 | sed -n 's/.* version "\(.*\)".*/\1/p')
  fi
  major=${major%%[!0-9]*}
  echo "${major:-0}"
}

# find_java TOOL: sets java_home to a Java 21 or later that has bin/TOOL (java, or javac for a JDK).
# CHALUT_JAVA_HOME, when set, is the only place tried.
find_java() {
  tool=$1
  if [ -n "${CHALUT_JAVA_HOME:-}" ]; then
    set -- "$CHALUT_JAVA_HOME"
  else
    on_path=$(command -v "$tool" 2>/dev/null) && on_path=$(readlink -f "$on_path" 2>/dev/null) || on_path=
    set -- "${JAVA_HOME:-}" "${on_path%/bin/*}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
      /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
      "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*
  fi
  for java_home in "$@"; do
    if [ -n "$java_home" ] && [ -x "$java_home/bin/$tool" ] && [ "$(java_major "$java_home")" -ge 21 ]; then
      return 0
    fi
  done
  if [ "$tool" = javac ]; then needed="a JDK"; else needed="Java"; fi
  cat >&2 <<MESSAGE
Chalut needs $needed, version 21 or later, and found none${CHALUT_JAVA_HOME:+ in CHALUT_JAVA_HOME ($CHALUT_JAVA_HOME)}.
Install one: Eclipse Temurin 21 or later on any system, the package openjdk-21-jdk on Debian 13 or Ubuntu,
or "brew install openjdk" on macOS. If it is installed in an unusual place, set JAVA_HOME to its folder.
MESSAGE
  return 1
}
