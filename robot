#!/usr/bin/env bash
# Builds what is out of date, then runs the example season project with the given arguments.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
target=$root/examples/target
stamp=$target/robot.stamp
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  echo "robot: $1" >&2
  exit 2
}

out_of_date() {
  [[ -f $stamp && -f $target/classpath.txt ]] || return 0
  # Folders count too: deleting a source file changes only its folder.
  [[ -n $(find "$root"/pom.xml "$root"/*/pom.xml "$root"/*/src/main -newer "$stamp" -print -quit) ]]
}

build() {
  local javac=${java}c version
  command -v "$javac" >/dev/null ||
    fail "found Java but no compiler. Install a JDK, 17 or newer (Debian: apt install openjdk-17-jdk)."
  version=$("$javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  ((${version:-0} >= 17)) ||
    fail "the JDK is older than 17. Install 17 or newer, and point JAVA_HOME at it."
  command -v mvn >/dev/null ||
    fail "Maven is not installed. Install 3.8 or newer (Debian: apt install maven)."
  echo "Building..." >&2
  mkdir -p "$target"
  # Stamped first, so that a file saved during the build is built next time.
  touch "$stamp.new"
  (cd "$root" && mvn --batch-mode --quiet -Dquick -Dstyle.color=never compile -pl examples -am >&2) || exit 1
  mv "$stamp.new" "$stamp"
}

command -v "$java" >/dev/null ||
  fail "Java was not found at '$java'. Install a JDK, 17 or newer (Debian: apt install openjdk-17-jdk)."
if out_of_date; then
  build
fi
exec "$java" -XX:+UseSerialGC -Djava.awt.headless=true -Dlib5839.project="$root/examples" \
  -cp "$target/classes:$(<"$target/classpath.txt")" team.Main "$@"
