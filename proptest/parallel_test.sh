#!/usr/bin/env bash
# parallel_test.sh PROGRAM [MACHINES|slurm]: the recipe of docs/example/shards.sh, by default on this machine.
# Any other machines must share its /tmp.
set -euo pipefail
recipe=$(cd "$(dirname "$0")/../docs/example" && pwd)/shards.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp "$1" "$work/orthounfold"
cd "$work"
export PARALLEL_HOME=$work PARALLEL_SHELL=bash
echo 2/: > machines
machines=${2:-machines}

# It fails on the three rods and declines the rest. It kills shard 2, once that has a checkpoint.
cat > "my program.sh" << END
shard=\$(grep -ao 'shard-[0-9]*/' /proc/\$PPID/cmdline) || shard=none
echo \$shard >> $work/calls
if [[ \$shard == shard-2/ ]] && [[ ! -e $work/killed ]]; then
  sleep 0.2
  [[ -e shard-2/result.json.resume ]] && touch $work/killed && kill -KILL \$PPID
fi
[[ \$(wc -l < \$1) == 1 ]] && grep -q 4 \$1 && exit 1
exit 77
END
campaign=(./orthounfold campaign polycubes --size 4 --unfolder "p=bash 'my program.sh' {boxes} {net}")
shards() {
  : > calls
  "$recipe" "$machines" 3 orthounfold "my program.sh" -- "${campaign[@]}" > output 2> errors || echo "exit $?" >> output
}
expect() { grep -q "$@" || { echo "missing: $*"; tail -n 30 output errors; exit 1; }; }

shards
[[ -e killed && $(echo run-*/*.tar) == run-*/shard-1.tar\ run-*/shard-3.tar && ! -e $(echo run-*/result.json) ]]

# Only the killed shard runs again, and it goes on from its checkpoint.
shards
[[ $(sort -u calls) == shard-2/ ]]
expect -rh --include errors --include '*.log' 'resuming with [1-9]' .
expect '^exit 1$' output
totals() { grep -v '^  {"algorithm": "p", "shape"' "$1"; }
"${campaign[@]}" -o alone.json > /dev/null 2>&1 || true
diff <(totals alone.json) <(totals run-*/result.json)
expect '"shapes": 86, .* "failures": 3, "declined": 83' alone.json

# The failing solids are here, and the shards that found them are done.
replay=$(sed -n 's/^orthounfold: replay: //p' errors | tail -n 1)
(cd run-* && eval "$replay") > output 2> errors || true
expect crashed output
shards
[[ ! -s calls ]]

# A changed program gets new results.
sed -i 's/exit 1$/exit 77/' "my program.sh"
shards
expect '^declined  *86$' output
