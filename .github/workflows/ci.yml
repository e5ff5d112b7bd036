name: CI

on:
  pull_request:
  workflow_call:
    inputs:
      full:
        description: Whether to run the long soaks and the rare toolchains, runtimes and systems too
        type: boolean
        default: false

permissions:
  contents: read

env:
  HEDDLE_SCHEDULED: ${{ inputs.full && '1' || '0' }}

jobs:
  check:
    runs-on: ubuntu-latest
    container:
      image: node:20-bookworm
      # Something must reap the processes that the tests orphan.
      options: --init
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
        with:
          # The full run builds earlier commits too.
          fetch-depth: 0
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: mamba-org/setup-micromamba@v2
      - run: bash .ci/run

  # Only macOS can build its addon. A release takes the files that have passed the suite here.
  macos:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: macos-15, target: darwin-arm64 }
          - { runner: macos-15-intel, target: darwin-x64 }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npx -y pnpm@10.34.9 install --frozen-lockfile
      - run: node packages/native/addon/build.js ${{ matrix.target }}
      - run: >-
          npx -y pnpm@10.34.9 run test --filter='./packages/*' --filter='./examples/*'
          --filter=@heddle/check-threads --filter=@heddle/check-endings --filter=@heddle/check-soak
          --filter=@heddle/check-processes
        env:
          HEDDLE_THOROUGH: ${{ env.HEDDLE_SCHEDULED }}
      - uses: actions/upload-artifact@v4
        with:
          name: addon-${{ matrix.target }}
          path: packages/native/prebuilds
          if-no-files-found: error
