#!/usr/bin/env bash
# Lint, type check and every test, a real kernel build and boot among them. Installs what it needs.
set -euo pipefail
cd "$(dirname "$0")/.."
. scripts/install.sh

install_node
npm ci --ignore-scripts --no-audit --no-fund
npm run lint
npm run typecheck
npm test
