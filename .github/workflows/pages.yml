# Publishes the playground, the add-in and its manifest at this repository's own Pages address: see docs/install.md.
name: Publish JELS

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions: {}

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    # A push to a copy that has not switched Pages on is no failure.
    if: github.event_name == 'workflow_dispatch' || github.event.repository.has_pages
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - id: pages
        uses: actions/configure-pages@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Install and build
        run: node scripts/ready.mjs
      - name: Write the site
        env:
          # Excel needs https, which Pages does not report for a custom domain until it is enforced.
          SITE_URL: https://${{ steps.pages.outputs.host }}${{ steps.pages.outputs.base_path }}
          CONTACT: ${{ vars.JELS_CONTACT || format('{0}/{1}', github.server_url, github.repository) }}
        run: node lib/cli.js site --url "$SITE_URL" --contact "$CONTACT" --out "$RUNNER_TEMP/site"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: ${{ runner.temp }}/site

  publish:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
