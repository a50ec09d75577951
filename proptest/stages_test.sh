#!/usr/bin/env bash
# stages_test.sh BENCH-STAGES PROGRAM: the benchmark records time and cuts for every algorithm.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

"$2" generate chain --size 1 -o box.off
"$2" sweep --meshes box.off --algorithms builtin -o all.csv
"$1" --benchmark_filter='^unfold/chain/' --benchmark_repetitions=1 --benchmark_min_time=0.001 > stages.txt
mapfile -t algorithms < <(sed 1d all.csv | cut -d , -f 4)
((${#algorithms[@]} > 4))
for algorithm in "${algorithms[@]}"; do
  grep -Eq "^unfold/chain/$algorithm/[0-9]+ +[0-9.]+ us .* cuts=[1-9]" stages.txt
done
