name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Check that the library is committed
        run: test -d lib/org/lib5839 || { echo "lib/ is missing. See README.md."; exit 1; }
      - name: Lint and test
        run: mvn --batch-mode --no-transfer-progress verify
      - name: Run the first routine on 20 slightly different robots
        run: bash robot sim --headless --runs 20
