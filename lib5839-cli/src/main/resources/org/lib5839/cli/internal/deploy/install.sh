#!/bin/sh
# Runs on the co-processor, in ~/robot-service, once a release has arrived whole.
#
#   store/     jars and files, named by digest
#   releases/  one folder for each deploy, which lists what it needs from the store
#   current    a link to the release that the service runs
#   project/   the robot's own folder: logs, tuning, paths
#
# Nothing that the previous program uses is touched until the new one has been seen to start.
set -eu
release=$(dirname "$0")
notes=$release/notes

fail() {
  echo "$1" >&2
  exit 1
}

note() {
  echo "lib5839-result $1" >>"$notes"
}

digest_of() {
  [ ! -f "$1" ] || sha256sum <"$1" | cut -c 1-64
}

# Prints the digest that a release gives to a file.
listed() {
  [ ! -f "$1/files" ] || name=$2 awk 'substr($0, 66) == ENVIRON["name"] { print $1 }' "$1/files"
}

needed_by() {
  cut -c 1-64 "$1/jars" "$1/files"
}

put() {
  mkdir -p "$(dirname "$2")"
  cp "$1" "$release/draft"
  sync "$release/draft"
  mv -fT "$release/draft" "$2"
}

# Brings a project folder up to date, and loses nothing that was made or changed on the robot.
update_project() {
  changed=
  : >"$notes"
  while IFS= read -r line; do
    new=${line%% *} name=${line#* }
    has=$(digest_of "$1/$name")
    sent=$(listed current "$name")
    if [ "$has" = "$new" ]; then
      continue
    elif [ -z "$has" ]; then
      :
    elif [ "$name" = tuning.txt ] && [ ! -e "$release/replace-tuning" ]; then
      note "Kept the robot's tuning.txt, which differs from yours; --replace-tuning sends yours."
      continue
    elif [ "$name" != tuning.txt ] && [ "$new" = "$sent" ]; then
      note "Kept the robot's $name, which was changed there."
      continue
    elif [ "$has" != "$sent" ] || [ "$name" = tuning.txt ]; then
      backup=replaced/$(echo "$has" | cut -c 1-8)/$name
      [ "$1" != project ] || put "$1/$name" "$backup"
      note "Replaced the robot's $name. Its own is in ~/robot-service/$backup."
    fi
    put "store/$new" "$1/$name"
    changed=yes
  done <"$release/files"

  [ -f current/files ] || return 0
  while IFS= read -r line; do
    sent=${line%% *} name=${line#* }
    if [ "$name" != tuning.txt ] && [ -z "$(listed "$release" "$name")" ] &&
      [ "$(digest_of "$1/$name")" = "$sent" ]; then
      rm "$1/$name"
      changed=yes
    fi
  done <current/files
}

prepare() {
  needed_by "$release" | sed 's|.*|&  store/&|' | sha256sum --check --quiet - ||
    fail "Some files did not arrive intact. The previous program is untouched; deploy again."
  mv "$release/robot.sh" "$release/robot"
  chmod +x "$release/robot"
  # A service's PATH is not a login's.
  command -v java >"$release/java"
  java -version >"$release/java-version" 2>&1
  if [ ! -f "$release/run-options" ]; then
    cat current/run-options >"$release/run-options" 2>/dev/null || :
  fi
  mkdir -p project "$release/trial"
  find project -mindepth 1 -maxdepth 1 ! -name logs -exec cp -RL -t "$release/trial" {} +
  update_project "$release/trial"
}

is_same_program() {
  [ -e current/started ] || return 1
  for part in jars main-class run-options robot robot.service java java-version; do
    cmp -s "$release/$part" "current/$part" || return 1
  done
  # A jar that had to be sent again has a new date, which the archive of classes does not accept.
  ! find store -type f -newer current/started | cut -d / -f 2 | grep -qFxf "$release/jars"
}

# The same run that proves the program also writes its archive of classes.
try_program() {
  echo "Trying the program, without the Brain..." >&2
  option=-XX:ArchiveClassesAtExit=$PWD/$release/classes.jsa
  java -Xshare:on -version >/dev/null 2>&1 || option=-Xshare:off
  ROBOT_TRIAL=$option timeout -k 5 300 nice "$release/robot" service --dry-run >&2 9>&- ||
    fail "The new program does not start. The previous one is untouched."
}

switch_over() {
  sync -f "$release"
  # If the user has gone, this write ends the script. After it, nothing does.
  echo "Switching to it..." >&2
  trap '' HUP INT PIPE TERM
  update_project project
  [ ! -e current ] || ln -sfn "$(readlink current)" previous
  ln -sfn "$release" next
  mv -fT next current
  sync .
}

remove_leftovers() {
  for old in releases/*; do
    [ "$old" = "$(readlink current)" ] || [ "$old" = "$(readlink previous)" ] || rm -rf "$old"
  done
  rm -rf current/trial
  needed=$(needed_by current && { [ ! -e previous ] || needed_by previous; })
  for file in store/*; do
    case $needed in
      *"${file#store/}"*) ;;
      *) rm -f "$file" ;;
    esac
  done
}

start_service() {
  systemctl --user show-environment >/dev/null 2>&1 ||
    fail "The program is installed, but not as a service: this login has no systemd. To start it, run: ~/robot-service/current/robot service"
  put current/robot.service "${XDG_CONFIG_HOME:-$HOME/.config}/systemd/user/robot.service"
  systemctl --user daemon-reload
  systemctl --user --quiet enable robot.service
  systemctl --user "$1" robot.service
  touch current/started
  user=$(id -un)
  # Lingering starts a user's services at boot, and keeps them going after a logout.
  loginctl --no-ask-password enable-linger "$user" 2>/dev/null ||
    sudo -n loginctl enable-linger "$user" 2>/dev/null ||
    [ "$(loginctl show-user --value -p Linger "$user" 2>/dev/null)" = yes ] ||
    fail "The service will not start at boot until you run this on the co-processor: sudo loginctl enable-linger $user"
  process=$(systemctl --user show --value -p MainPID robot.service)
  sleep 3
  if [ "$process" = 0 ] || [ "$process" != "$(systemctl --user show --value -p MainPID robot.service)" ]; then
    fail "The service does not stay up. On the co-processor, see: journalctl --user-unit robot -e"
  fi
  case " $(id -Gn) " in
    *" dialout "* | *" root "*) ;;
    *) note "To let it open the Brain's port, run this there and reboot: sudo usermod -aG dialout $user" ;;
  esac
}

exec 9>lock
flock -n 9 || fail "Another deploy is installing. Try again in a minute."
# The notes are printed last, for a write to a lost connection must not cut the switch short.
trap 'cat "$notes" 2>/dev/null || :' EXIT

prepare
if [ -z "$changed" ] && is_same_program; then
  put "$release/files" current/files
  start_service start
  note "Nothing had changed. The service is running, and starts at boot."
  cat "$notes"
  remove_leftovers
else
  # Until the switch, these would tell of changes that were only tried.
  : >"$notes"
  try_program
  switch_over
  remove_leftovers
  start_service restart
  note "Deployed. The service is running, and starts at boot."
fi
