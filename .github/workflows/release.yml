name: Release
on:
  push:
    tags: ['v*']
permissions:
  contents: write
jobs:
  draft:
    runs-on: ubuntu-24.04
    steps:
      - name: Begin a draft of the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --draft --generate-notes
  installers:
    needs: draft
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, windows-2025, macos-15]
    runs-on: ${{ matrix.system }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/set-up
      - run: installer/build
      - run: installer/check
      - name: Add the files to the draft
        env:
          GH_TOKEN: ${{ github.token }}
        run: find installer/target -maxdepth 1 -type f -name 'waylight[-_]*' -exec gh release upload --clobber "$GITHUB_REF_NAME" {} +
