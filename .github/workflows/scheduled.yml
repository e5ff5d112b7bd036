# The full run, with the long soaks and the rare toolchains, runtimes and systems that a pull request's run leaves out.
name: Scheduled

on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml
    with:
      full: true
