name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          # .ci/released-api builds each release from the history.
          fetch-depth: 0
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          # The last one is the default.
          java-version: |
            25
            17
          cache: maven
      - run: .ci/run
      - run: docker compose up --wait
      - run: .ci/place-order
      - if: failure()
        run: docker compose logs

  jdk-25:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "25"
          cache: maven
      - run: .ci/on-jdk-25

  other-systems:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {system: windows-2025, maven: .\mvnw.cmd, lab: labs\lab.cmd}
          - {system: ubuntu-24.04-arm, maven: ./mvnw, lab: labs/lab}
          - {system: macos-15, maven: ./mvnw, lab: labs/lab}
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "25"
          cache: maven
      # Only the long tests are excluded, so the maintainers' tests run too. PowerShell needs the quotes.
      - run: ${{ matrix.maven }} --batch-mode --no-transfer-progress -Pmaintainers "-Dtest.excluded=long" "-Dtest.on-h2=!long" verify
      - run: ${{ matrix.lab }} verify 1 3 9
