name: Test
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, windows-2025, macos-15]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/set-up
      - name: Check the style and the types
        if: runner.os == 'Linux'
        run: mvn -B -ntp -Pchecks compile
      - run: mvn -B -ntp verify
      - run: mvn -B -ntp -Pslow verify
      - name: Start from the checkout
        if: runner.os != 'Windows'
        run: ./waylight --version | grep 'Waylight [0-9]'
      - name: Start from the checkout, on Windows
        if: runner.os == 'Windows'
        shell: cmd
        run: waylight.cmd --version | findstr /R /C:"Waylight [0-9]"
      - run: installer/build
      - name: Start the packaged app
        run: installer/check
