# conda env create && conda activate thermokit && thermokit lab
name: thermokit
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - --editable .
