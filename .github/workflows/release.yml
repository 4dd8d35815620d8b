# Publishing the release v1.2.3 moves the tag v1, which workflows follow.
name: Release

on:
  release:
    types: [released]

permissions: {}

concurrency:
  group: release

jobs:
  dist:
    permissions:
      contents: read
    uses: ./.github/workflows/dist.yml

  tag:
    name: Move the major tag
    needs: dist
    runs-on: ubuntu-24.04
    permissions:
      contents: write # the tag
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ github.event.release.tag_name }}
        run: |
          gh auth setup-git
          scripts/move-major-tag.sh "$TAG"
