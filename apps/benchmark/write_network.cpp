// bench-write FORMAT FAMILY EDGES prints a generated graph in that format.
// Without arguments, it lists each format with its extension and a family that it can hold.
#include <iostream>
#include <string>

#include "generators/network.hpp"
#include "generators/network_files.hpp"

int main(int argc, char** argv) try {
  for (const auto& format : matlift::generators::file_formats()) {
    if (argc != 4) {
      std::cout << format.name << ' ' << format.extension << ' '
                << (format.complete ? "complete" : "grid") << '\n';
    } else if (format.name == argv[1]) {
      std::cout << format.write(matlift::generators::make_family(argv[2], std::stoul(argv[3])));
    }
  }
  return std::cout.flush() ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
