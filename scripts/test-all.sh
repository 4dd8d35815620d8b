#!/usr/bin/env bash
# Lint, type check and every test, a real kernel build and boot among them. Installs what it needs.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/install.sh
. scripts/install.sh

step() {
  printf '\n== %s (at %d s) ==\n' "$*" "$SECONDS"
  "$@"
}

install_node
step npm ci --ignore-scripts --no-audit --no-fund
step install_boot_tools
step scripts/kernel-source.sh 6.12
step scripts/kernel-source.sh 6.1
step npm run lint
step scripts/lint-workflows.sh
step npm run typecheck
step npm run bundle -- --check
step npm test
step npm run test:slow
step npm run test:kernel
step scripts/test-install.sh
