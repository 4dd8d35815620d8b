#!/usr/bin/env bash
# Points origin's tag vN at the release vN.x.y that is checked out, unless vN has a later release.
set -euo pipefail

tag=${1:?usage: move-major-tag.sh vN.x.y}
version=v$(node -p "require('./package.json').version")
if [[ $tag != "$version" ]]; then
  echo "The release is $tag, but package.json says $version. Correct one of them." >&2
  exit 1
fi

major=${tag%%.*}
latest=$(git tag --list "$major.*" --sort=version:refname | grep -E '^v[0-9]+\.[0-9]+\.[0-9]+$' | tail -n 1)
if [[ $tag == "$latest" ]]; then
  git push --force origin "$tag^{commit}:refs/tags/$major"
else
  echo "$major stays where it is: $latest is later than $tag."
fi
