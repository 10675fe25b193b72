#!/usr/bin/env bash
# Builds what is out of date, then runs the example season project with the given arguments.
exec bash "$(dirname "${BASH_SOURCE[0]}")/examples/robot" "$@"
