#include <matlift/laminar/laminar_matroid.hpp>
#include <matlift/uniform/uniform_matroid.hpp>

namespace matlift {

std::unique_ptr<Matroid> make_uniform_matroid(std::size_t size, std::uint64_t rank) {
  return make_laminar_matroid({{.capacity = rank}}, std::vector<std::uint32_t>(size, 0));
}

}  // namespace matlift
