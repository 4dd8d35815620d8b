# The Action runs the committed bundle, so it has to match the source.
name: dist

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions: {}

concurrency:
  group: dist-${{ github.ref }}
  cancel-in-progress: true

jobs:
  fresh:
    name: dist/ is up to date
    runs-on: ubuntu-24.04
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm ci --ignore-scripts
      - run: node scripts/bundle.js --check
