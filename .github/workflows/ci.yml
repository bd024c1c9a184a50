name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  gate:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    permissions:
      contents: read
      security-events: write
    outputs:
      report: ${{ steps.report.outcome }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: requirements.lock
      - uses: leanprover/lean-action@v1
        id: lean
        env:
          # Each thread of leanchecker holds its own copy of Mathlib.
          LEAN_NUM_THREADS: "1"
        with:
          auto-config: "false"
          build: "true"
          build-args: --wfail
          use-mathlib-cache: "true"
          # Nothing of the library is taken from an earlier run.
          use-github-cache: "false"
          # It catches a declaration added unchecked but accepts `sorry`, which is left to the gate.
          leanchecker: "true"
          leanchecker-args: CP
          # That step allows `sorry` by default, and is reported broken; see docs/testing.md.
          nanoda: "false"
      - name: Install actionlint
        run: |
          go install github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
          echo "$(go env GOPATH)/bin" >> "$GITHUB_PATH"
      - run: .ci/run --require-lean

      # A failing run has findings and a report too: status 1 is a failed check, 2 is no result.
      - name: Write the findings
        id: findings
        if: ${{ !cancelled() }}
        run: |
          make .venv/.runtime
          .venv/bin/pycheck crosscheck --strict --require-lean --format sarif \
            > "$RUNNER_TEMP/pycheck.sarif" || test $? = 1
      # After a failed build the checks would fall back on the committed record.
      - name: Write the report of this build
        id: report
        if: ${{ !cancelled() && steps.lean.outcome == 'success' }}
        run: .venv/bin/pycheck report --strict --require-lean -o site || test $? = 1
      - uses: github/codeql-action/upload-sarif@v4
        if: ${{ !cancelled() && steps.findings.outcome == 'success' }}
        with:
          sarif_file: ${{ runner.temp }}/pycheck.sarif
          category: pycheck
      - uses: actions/upload-pages-artifact@v3
        if: ${{ !cancelled() && steps.report.outcome == 'success' }}
        with:
          path: site

  # A job of its own, since comparator must be the first to build the solution.
  challenge:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          path: project
          persist-credentials: false
      - uses: actions/checkout@v4
        with:
          repository: leanprover/comparator
          ref: v4.33.0
          path: comparator
          persist-credentials: false
      - uses: leanprover/lean-action@v1
        with:
          lake-package-directory: comparator
          auto-config: "false"
          build: "true"
          build-args: lean4export comparator
          use-mathlib-cache: "false"
          use-github-cache: "false"
      - uses: actions/setup-go@v5
        with:
          go-version: stable
          cache: false
      - name: Install the sandbox
        run: go install github.com/zouuup/landrun/cmd/landrun@main
      - name: Hold the library to Challenge.lean
        working-directory: project
        env:
          COMPARATOR_LEAN4EXPORT: ${{ github.workspace }}/comparator/.lake/packages/lean4export/.lake/build/bin/lean4export
        run: |
          lake exe cache get
          lake env ../comparator/.lake/build/bin/comparator comparator.json

  # pycheck serves other people's Lean: the oldest that it supports, and the newest.
  other-leans:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        lean: [v4.27.0, stable]
    env:
      ELAN_TOOLCHAIN: leanprover/lean4:${{ matrix.lean }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: requirements.lock
      - uses: leanprover/lean-action@v1
        with:
          lake-package-directory: examples/pitfalls
          auto-config: "false"
          build: "true"
          use-mathlib-cache: "false"
          use-github-cache: "false"
      - run: make test ARGS="-m lean --require=lean"

  publish:
    needs: gate
    if: ${{ !cancelled() && needs.gate.outputs.report == 'success' && github.ref == 'refs/heads/main' }}
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
