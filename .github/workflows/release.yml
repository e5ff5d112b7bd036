# With changesets on main, this opens or updates the version pull request. With none, it publishes the new versions.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml
    with:
      full: true

  release:
    needs: ci
    runs-on: ubuntu-latest
    # The Debian in which CI builds and checks the addons. Trusted publishing needs npm 11.5.1, which Node 24 brings.
    container:
      image: node:24-bookworm
      options: --init
    timeout-minutes: 60
    permissions:
      contents: write
      pull-requests: write
      # npm takes this in place of a token. Each package's settings there name this file, so do not rename it.
      id-token: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/install g++-aarch64-linux-gnu g++-mingw-w64-x86-64-win32 clang lld
      - uses: actions/download-artifact@v4
        with:
          pattern: addon-*
          merge-multiple: true
          path: packages/native/prebuilds
      - run: npx -y pnpm@10.34.9 install --frozen-lockfile
      - uses: changesets/action@v1
        with:
          version: npx -y pnpm@10.34.9 run release:version
          publish: bash .ci/publish
          title: Version the packages
          commit: Version the packages
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
