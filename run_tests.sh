#!/usr/bin/env bash
# Runs the fixtures and the Go tests, or stress-tests a solution: see --help.
# Verdicts, time limits and peak memory are the work of tools/harness.
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
bin=$(mktemp -d "${TMPDIR:-/tmp}/pathsolvers.XXXXXX")
trap 'rm -rf "$bin"' EXIT

(cd "$root" && go build -buildvcs=false -ldflags=-w -o "$bin/" ./itineraries_v* ./spfa_* ./tools/harness)

# The harness runs in the background so that a signal reaches this script at
# once. It is passed on, and the harness then ends its own children.
"$bin/harness" --root "$root" --bin "$bin" ${1+"$@"} &
harness=$!
trap 'kill "$harness" 2>/dev/null || true; wait "$harness" || true; exit 130' INT TERM HUP
wait "$harness"
