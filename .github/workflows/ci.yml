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
        with:
          auto-config: "false"
          build: "true"
          build-args: --wfail
          use-mathlib-cache: "true"
      # Without `lake` the gate would settle for the recorded build.
      - run: lake --version
      - run: .ci/run

      # A failing run has findings and a report too: status 1 is a failed check, 2 is no result.
      - name: Write the findings and the report
        id: report
        if: ${{ !cancelled() }}
        run: |
          make .venv/.runtime
          .venv/bin/pycheck crosscheck --format sarif > "$RUNNER_TEMP/pycheck.sarif" || test $? = 1
          .venv/bin/pycheck report -o site || test $? = 1
      - uses: github/codeql-action/upload-sarif@v4
        if: ${{ !cancelled() && steps.report.outcome == 'success' }}
        with:
          sarif_file: ${{ runner.temp }}/pycheck.sarif
          category: pycheck
      - uses: actions/upload-pages-artifact@v3
        if: ${{ !cancelled() && steps.report.outcome == 'success' }}
        with:
          path: site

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
