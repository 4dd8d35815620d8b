#!/usr/bin/env bash
# Runs actionlint and zizmor on action.yml, the example workflows and the project's own. Installs them from conda-forge.
# Exit status 3 means that they could not be installed, and that nothing was checked.
set -euo pipefail
cd "$(dirname "$0")/.."
. scripts/install.sh

tools="${XDG_CACHE_HOME:-$HOME/.cache}/rt-ready/workflow-linters"
export PATH="$PATH:$tools/bin"

find_conda() {
  command -v micromamba || command -v mamba || command -v conda
}

if ! command -v actionlint >/dev/null || ! command -v zizmor >/dev/null; then
  find_conda >/dev/null || install_packages micromamba || true
  if ! conda=$(find_conda); then
    echo 'The workflows were NOT checked. Install micromamba, or put actionlint and zizmor on the PATH.' >&2
    exit 3
  fi
  echo "Installing actionlint, shellcheck and zizmor from conda-forge into $tools" >&2
  rm -rf "$tools"
  "$conda" create --yes --quiet --prefix "$tools" --override-channels --channel conda-forge \
    actionlint=1.7 shellcheck zizmor=1.23 >&2
fi

workflows=(examples/workflows/*.yml .github/workflows/*.yml)
actionlint "${workflows[@]}"
zizmor --quiet --offline --config .github/zizmor.yml action.yml "${workflows[@]}"
