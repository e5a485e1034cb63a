# Binder's environment: the same pins as make uses, and the library itself.
name: anisobook
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - -r requirements.txt
      - jupyterlab-myst
      - -e .
