#!/usr/bin/env bash
# parallel_test.sh PROGRAM: the GNU Parallel recipe of docs/testing.md, with one shard killed.
set -euo pipefail
export program=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export PARALLEL_HOME=$work PARALLEL_SHELL=bash

# shellcheck disable=SC2317  # GNU Parallel calls it.
shard() {
  echo "$1" >> started
  "$program" campaign polycubes --size 7 --shard "$1/4" --threads 1 -o "shard-$1.json" &
  if [[ $1 == 3 ]] && mkdir killed 2> /dev/null; then
    kill -KILL $!
  fi
  wait $!
}
export -f shard
run_shards() { parallel --joblog jobs.log --resume-failed shard ::: 1 2 3 4 > /dev/null; }

if run_shards; then exit 1; fi
if "$program" campaign merge shard-*.json 2> refusal; then exit 1; fi
grep '3/4 is missing' refusal

run_shards
[[ $(sort started | xargs) == "1 2 3 3 4" ]]
"$program" campaign merge shard-*.json --json > merged.json
"$program" campaign polycubes --size 7 --json | diff - merged.json
grep '"shapes": 23502, "spheres": 19374, .* "failures": 0' merged.json
