#!/usr/bin/env bash
# Measures the processor time that the command line takes over a bridge. The figures are in docs/performance.md.
set -euo pipefail
cd "$(dirname "$0")/.."
cargo build --quiet --release

ring="#/v1/bridge?shape=circular&span=7&rise=1.75&t=450&density=22&strength=7&fill=0.5&fill_density=19&bridge_width=5"
lorry="axle=0,70&axle=3.2,60&axle=4.55,105&axle=9.5,70&axle=10.85,70&axle=12.2,70"

# The least of five runs, since other work on the machine can only add to a time.
measure() {
  local TIMEFORMAT=%2U seconds
  seconds=$(for _ in 1 2 3 4 5; do
    # A bridge that fails exits with 1.
    { time target/release/quetta run "$2" > /dev/null || [ $? -eq 1 ]; } 2>&1
  done | sort -n | sed -n 1p)
  echo "| $1 | $seconds |"
}

echo "| Scene | Seconds |"
echo "|---|---|"
measure "One axle" "$ring&vehicle=single"
measure "Every legal axle group" "$ring&vehicle=legal"
measure "A six-axle lorry" "$ring&$lorry"
measure "The lorry both ways, on a gradient, with backing" "$ring&$lorry&gradient=2&backing=1"
measure "The same with 200 blocks, and courses that may part" "$ring&$lorry&gradient=2&backing=1&blocks=200&courses=2"
