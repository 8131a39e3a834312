name: Set up
description: Installs the JDK, and what the window and the packages need on Linux.
runs:
  using: composite
  steps:
    - uses: actions/setup-java@v5
      with:
        distribution: temurin
        java-version: 17
        cache: maven
    - if: runner.os == 'Linux'
      shell: bash
      run: |
        sudo apt-get update -qq
        sudo apt-get install -y -qq libgtk-3-0t64 fonts-dejavu-core xvfb xauth x11-utils fakeroot
