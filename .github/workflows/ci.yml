name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04 # Fixed, because the names of the packages below change between releases.
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - uses: actions/cache@v6
        with:
          path: .cache/wheels
          key: wheels-${{ hashFiles('package-lock.json', 'build_steps/wheels.py') }}
      - run: sudo apt-get update && sudo apt-get install --yes nginx-light webkit2gtk-driver xvfb
      - run: bash .ci/run
        env:
          DPLP_CDN_FIRST: "1"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  # Runs once the repository's variable PUBLISH_PAGES is "true". See docs/hosting.md.
  publish:
    if: vars.PUBLISH_PAGES == 'true' && github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
