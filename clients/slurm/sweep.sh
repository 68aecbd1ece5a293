#!/bin/sh
# Shares a sweep among the tasks of a Slurm job array, and joins their results in one more job.
# Run it on the login node, in a folder that all the nodes see. See docs/studies.md.
#
#   sweep.sh SHARDS [SBATCH-OPTION...] -- CASE --vary KEY=VALUES [SWEEP-FLAG...]
#
# Slurm runs this same script for each job, with "shard SHARDS" or "join" as its first arguments.
set -eu

fail() {
  echo "sweep.sh: $1" >&2
  exit 2
}

usage() {
  fail "$1; write: sweep.sh SHARDS [SBATCH-OPTION...] -- CASE --vary KEY=VALUES [SWEEP-FLAG...]"
}

# Slurm runs a copy of this script from its own folder, so the jobs are told what this finds.
launcher() {
  top=$(cd -P -- "$(dirname -- "$0")/../.." && pwd)
  if [ -n "${ISOBLADE:-}" ]; then
    command -v -- "$ISOBLADE" || fail "ISOBLADE names $ISOBLADE, which is no program; correct it"
  elif [ -f "$top/isoblade" ]; then
    echo "$top/isoblade"
  elif [ -f "$top/bin/isoblade" ]; then
    echo "$top/bin/isoblade"
  else
    command -v isoblade || fail "isoblade is not on the PATH; name its launcher in ISOBLADE"
  fi
}

# Submits one job and prints its number. It takes the job's role, then the arguments of the user, in
# which "--" makes way for this script, the role and the launcher.
submit() {
  role=$1
  shift
  placed=
  for word; do
    shift
    if [ "$word" = -- ] && [ -z "$placed" ]; then
      placed=yes
      if [ "$role" = shard ]; then
        set -- "$@" "--array=1-$shards${at_once:+%$at_once}" "$0" shard "$shards" "$isoblade"
      else
        # The join solves whatever is missing, so it need not wait for shards that never succeed.
        set -- "$@" "--dependency=afterany:$array" "$0" join "$isoblade"
      fi
    else
      set -- "$@" "$word"
    fi
  done
  # A job that is requeued resumes from its journal, and adds to its log.
  job=$(sbatch --parsable --requeue --open-mode=append "--job-name=isoblade-$role" "$@") || exit
  echo "${job%%;*}"
}

# Slips that would otherwise show only in the log of every task, after the wait in the queue.
check_arguments() {
  while [ $# -gt 0 ] && [ "$1" != -- ]; do shift; done
  [ $# -gt 1 ] || usage "the sweep's arguments are missing"
  json='' out=''
  for word; do
    case $word in
      --shard | --shard=*) fail "each task gets its own --shard; leave it out" ;;
      --json) json=yes ;;
      --out | --out=*) out=yes ;;
    esac
  done
  [ -z "$json" ] || [ -n "$out" ] || fail "with --json alone, the shards keep nothing to join; add --out DIR"
}

case ${1:-} in
  shard)
    shard=${SLURM_ARRAY_TASK_ID:?is not set; this is the role of a task in a job array}/$2
    isoblade=$3
    shift 3
    exec "$isoblade" sweep "$@" --shard "$shard"
    ;;
  join)
    isoblade=$2
    shift 2
    exec "$isoblade" sweep "$@"
    ;;
esac

shards=${1:-}
at_once=
case $shards in *%?*) at_once=${shards#*%} shards=${shards%%\%*} ;; esac
case $shards in '' | 0* | 1 | *[!0-9]*) usage "give the number of shards first, 2 or more" ;; esac
shift
check_arguments "$@"
command -v sbatch >/dev/null || fail "there is no sbatch; run this on a login node of a Slurm cluster"
isoblade=$(launcher)
# A checkout builds itself on first use, which needs the network that compute nodes often lack.
"$isoblade" --version >/dev/null

array=$(submit shard "$@")
echo "Job array $array solves the $shards shards."
join=$(submit join "$@") || fail "the join was not submitted; when the array ends, run the sweep itself"
echo "Job $join then joins them."
