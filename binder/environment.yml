# Binder reads this file and not the one in the root. postBuild installs the package.
name: thermokit
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
