name: Image

on:
  push:
    branches: [main]
  pull_request:
  merge_group:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: docker build --tag nilbot .
      - name: The image finds the demo's typed nil
        run: |
          mkdir "$RUNNER_TEMP/shop"
          cp fixtures/demo/base/* "$RUNNER_TEMP/shop"
          cp fixtures/demo/head/* "$RUNNER_TEMP/shop"
          output=$(docker run --rm --volume "$RUNNER_TEMP/shop:/shop:ro" --workdir /shop nilbot check --fail-on never)
          grep --fixed-strings '[typed-nil]' <<<"$output"
