#!/bin/sh
# The deployed program, with the commands of ./robot. The service starts it as "robot service".
set -euf

release=$(dirname "$(readlink -f "$0")")
base=${release%/releases/*}
classpath=
while read -r digest; do
  classpath=${classpath:+$classpath:}$base/store/$digest
done <"$release/jars"

if [ "${1:-}" = service ]; then
  shift
  # shellcheck disable=SC2046 # The options are separate words.
  set -- run $(cat "$release/run-options") --wait "$@"
fi

# The archive holds classes that are parsed and verified already. Java ignores one that is stale.
archive=-XX:SharedArchiveFile=$release/classes.jsa
project=$base/project
if [ -n "${ROBOT_TRIAL:-}" ]; then
  archive=$ROBOT_TRIAL
  project=$release/trial
fi

# Without a locale, Java cannot open a file whose name is not ASCII. Its performance counters are
# a mapped file, on which a busy SD card could stall every thread.
export LC_ALL=C.UTF-8
exec "$(cat "$release/java")" "$archive" -Xlog:cds*=off -XX:+UseSerialGC -XX:-UsePerfData \
  -XX:+ExitOnOutOfMemoryError -Djava.awt.headless=true "-Dlib5839.project=$project" \
  -cp "$classpath" "$(cat "$release/main-class")" "$@"
