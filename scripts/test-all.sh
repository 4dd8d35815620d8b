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

# Status 3: this machine has no conda tool to install the linters with. The project's own CI has a job for them.
lint_workflows() {
  local status=0
  scripts/lint-workflows.sh || status=$?
  [ "$status" != 3 ] || echo "The workflows were NOT checked." >&2
  [ "$status" = 0 ] || [ "$status" = 3 ]
}

install_node

step npm ci --ignore-scripts --no-audit --no-fund
step install_boot_tools
step scripts/kernel-source.sh 6.12
step scripts/kernel-source.sh 6.1

# The steps before the kernel tests use one core. The other builds the kernel that those tests boot and judge.
node dist/cli.js smoke "$(scripts/kernel-source.sh 6.12)" --arch arm64 >/dev/null 2>&1 &
build=$!
trap 'kill "$build" 2>/dev/null || true' EXIT

step npm run lint
step lint_workflows
step npm run typecheck
step npm run bundle -- --check
step npm test
step npm run test:slow
step wait "$build" || true
trap - EXIT
step npm run test:kernel
step scripts/test-install.sh
