#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace matlift::graphic {

/// A list for a search without branches, which would be mispredicted half the time. Each item is
/// written, and then kept or not.
template <class Item>
class Offers {
 public:
  std::span<Item> items() { return {items_.data(), size_}; }
  std::uint32_t size() const { return static_cast<std::uint32_t>(size_); }
  const Item& operator[](std::size_t i) const { return items_[i]; }

  void clear() { size_ = 0; }
  /// Must precede so many offers.
  void expect(std::size_t count) {
    if (size_ + count > items_.size()) items_.resize(2 * (size_ + count));
  }
  void offer(const Item& item, bool is_kept) {
    items_[size_] = item;
    size_ += is_kept ? 1U : 0U;
  }
  void push_back(const Item& item) {
    expect(1);
    offer(item, true);
  }

 private:
  std::vector<Item> items_;
  std::size_t size_ = 0;
};

}  // namespace matlift::graphic
