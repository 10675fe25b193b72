#!/bin/sh
# Runs on the co-processor. Checks its tools, and lists the files that it has intact.
set -eu

fail() {
  echo "$1" >&2
  exit 1
}

for tool in tar sha256sum flock timeout; do
  command -v "$tool" >/dev/null || fail "The co-processor has no '$tool'. It must run Linux."
done
version=$(java -version 2>&1 </dev/null | sed -n 's/.* version "\([0-9]*\).*/\1/p')
[ "${version:-0}" -ge 17 ] ||
  fail "The co-processor needs Java 17 or newer. On it, run: sudo apt install default-jre-headless"

mkdir -p "$HOME/robot-service/store"
cd "$HOME/robot-service/store"
find . -type f -exec sha256sum {} + | while read -r digest name; do
  [ "$name" != "./$digest" ] || echo "lib5839-has $digest"
done
