# shellcheck shell=bash
# What rebuild and rebuild-words share. OLAI_STOP_AT is the time, in seconds since 1970, at which
# training stops; the next run goes on from the checkpoints.
build=$1
data=$2
percent=${OLAI_STEPS_PERCENT:-100}
models=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")
work="$build/word-networks"
unfinished=3
export OPENBLAS_NUM_THREADS=1
mkdir -p "$work"

seconds_left() { echo $((${OLAI_STOP_AT:-9999999999} - $(date +%s))); }

# once NAME COMMAND...: runs the command unless an earlier run has finished it.
once() {
  local done="$work/$1.done" status=0
  [[ ! -e $done ]] || return 0
  echo "== $1" >&2
  if (($(seconds_left) > 0)); then "${@:2}" || status=$?; else status=$unfinished; fi
  ((status != unfinished)) || echo "Time is up. The same command goes on from here." >&2
  ((status == 0)) || exit $status
  touch "$done"
}

# network NAME STEPS ARGUMENT...: one stage of olai-train.
network() {
  local options=(--threads "${OLAI_THREADS:-$(nproc)}" --minutes "$(seconds_left | awk '{print ($1 > 0 ? $1 / 60 : 0)}')")
  if grep -qw avx512_bf16 /proc/cpuinfo; then options+=(--bfloat16); fi
  once "$1" "$build/olai-train" "${@:3}" "${options[@]}" --checkpoint "$work/$1.pt" --steps $(($2 * percent / 100))
}
