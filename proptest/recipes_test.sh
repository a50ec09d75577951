#!/usr/bin/env bash
# recipes_test.sh follow SOURCE FOLDER: does to copies in FOLDER what docs/contributing/adding.md says.
# recipes_test.sh check PROGRAM: tries the program that was built from those.
set -euo pipefail

if [[ $1 == follow ]]; then
  source=$2 folder=$3
  rm -rf "$folder"
  # Each step is a block of code whose first line names its file and its place there.
  while read -r file place; do
    code=$(sed -n "\|^   // $file, $place\$|,/^   \`\`\`/p" "$source/docs/contributing/adding.md" | sed '1d; $d')
    mkdir -p "$(dirname "$folder/$file")"
    case $place in
      "a new file") echo "$code" > "$folder/$file"; continue ;;
      "at the end of the table") end='^  })\{0,1\};$' ;;
      "at the end of the namespace") end='^}  // namespace orthounfold' ;;
      *) exit 1 ;;
    esac
    sed "\|$end|,\$d" "$source/$file" > "$folder/$file"
    { echo "$code"; sed -n "\|$end|,\$p" "$source/$file"; } >> "$folder/$file"
  done < <(sed -n 's|^   // \([a-z_/]*\.[ch]pp\), |\1 |p' "$source/docs/contributing/adding.md")
  exit
fi

program=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# The groups hold both, and the router is treated as one.
"$program" campaign random --families random --algorithms routers --seeds 1..20 --json > campaign.json
grep -q ',stairs --seeds .*,linear,mine ' campaign.json
grep -q '"failures": 0' campaign.json
"$program" generate stairs --size 9 -o stairs.off
"$program" unfold stairs.off --algorithm mine --visit-string --risers
"$program" draw stairs.off --algorithm mine --view tree -o tree.svg
[[ $("$program" compare stairs.off) == *mine*verified* ]]
[[ $("$program" count --help) == *mine* ]]
"$program" sweep --families stairs --sizes 2,4 -o sweep.csv
"$program" report sweep.csv -o report
grep -q '^stairs.*,mine,' report/random.data.csv
