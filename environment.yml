# All that ./run and tests/run need, from conda-forge and without root:
#   conda env create --file environment.yml && conda activate matlift
# Debian's names for the same packages are in scripts/packages.txt.
name: matlift
channels:
  - conda-forge
  - nodefaults
dependencies:
  # Not cxx-compiler, which holds GCC a release back.
  - gcc
  - gxx
  - conda-gcc-specs
  - binutils
  - cmake
  - ninja
  - make
  - libboost-devel
  - fmt
  - cli11
  - nlohmann_json
  - pugixml
  - zlib
  - libzip
  - libiconv
  - uchardet
  - libutf8proc
  - gtest
  - gmock
  - lemon
  - python
  - pybind11
  - scikit-build-core
  - pytest
  - networkx
  - pandas
  - scipy
  - geopandas-base
  - pyproj
  - python-igraph
  - distributed
  - matplotlib-base
