#!/usr/bin/env bash
# shards.sh MACHINES|slurm SHARDS FILE... -- ./orthounfold campaign ...
#
# Runs a campaign in shards, and merges them. MACHINES is a file of logins for GNU Parallel, in which
# ":" is this machine. The FILEs are all that the command needs, by paths inside the current folder.
set -euo pipefail
machines=$1 shards=$2 files=()
for word in "${@:3}"; do
  [[ $word != -- ]] || break
  files+=("$word")
done
campaign=("${@:4 + ${#files[@]}}")

# Any change to a file or to the command leads to a new folder, and so to new results.
run=run-$({ sha256sum "${files[@]}"; printf '%s\0' "$shards" "${campaign[@]}"; } | sha256sum | cut -c 1-12)
mkdir -p "$run"
cp --parents --remove-destination "${files[@]}" "$run"

# A shard is done once it has a result, with failures or not. It packs that up with its solids.
cat > "$run/job.sh" << END
set -e
cd $run
mkdir -p shard-\$1
${campaign[*]@Q} --shard \$1/$shards --threads 1 --failures shard-\$1 -o shard-\$1/result.json > /dev/null ||
  test -s shard-\$1/result.json
tar --remove-files -cf packing-\$1 shard-\$1
mv packing-\$1 shard-\$1.tar
END

left=()
for shard in $(seq "$shards"); do
  [[ -e $run/shard-$shard.tar ]] || left+=("$shard")
done
if ((${#left[@]} == 0)); then
  echo "All shards in $run are done." >&2
elif [[ $machines == slurm ]]; then
  sbatch --wait --array "$(IFS=,; echo "${left[*]}")" --output "$run/slurm-%a.log" \
    --wrap "bash $run/job.sh \$SLURM_ARRAY_TASK_ID" >&2
else
  parallel --sshloginfile "$machines" "${files[@]/#/--basefile=$run/}" --basefile "$run/job.sh" \
    --return "$run/shard-{}.tar" --cleanup bash "$run/job.sh" {} ::: "${left[@]}"
fi

cd "$run"
for packed in shard-*.tar; do tar -xf "$packed"; done
echo "The result is $run/result.json. Its commands replay a failure in that folder." >&2
"${campaign[0]}" campaign merge shard-*/result.json -o result.json
