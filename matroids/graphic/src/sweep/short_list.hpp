#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <memory_resource>
#include <span>

namespace matlift::graphic {

/// A list of plain items that holds its first few in place, and so costs no second cache miss while
/// it is short. Its header takes 4 bytes, where that of Boost's small_vector takes 24.
///
/// A long list's memory belongs to the resource, which must be the same in every call.
template <class Item, std::uint32_t InPlace>
class ShortList {
 public:
  using Memory = std::pmr::polymorphic_allocator<Item>;

  std::span<Item> items() { return {is_long_ ? long_.items : short_.data(), size_}; }

  void push_back(const Item& item, Memory memory) {
    const std::uint32_t size = size_;
    if (size == (is_long_ ? long_.capacity : InPlace)) {
      const std::uint32_t capacity = 2 * size;
      Item* larger = memory.allocate(capacity);
      std::uninitialized_copy_n(items().data(), size, larger);
      clear(memory);
      long_ = {larger, capacity};
      is_long_ = true;
    }
    size_ = (size + 1) & most_items;
    std::construct_at(&items().back(), item);
  }

  /// The last item takes its place.
  void erase(Item& item) {
    item = items().back();
    --size_;
  }

  void clear(Memory memory) {
    if (is_long_) memory.deallocate(long_.items, long_.capacity);
    *this = {};
  }

 private:
  static constexpr std::uint32_t most_items = (1U << 31U) - 1;
  struct [[gnu::packed]] Long {
    Item* items;
    std::uint32_t capacity;
  };

  union {
    std::array<Item, InPlace> short_{};
    Long long_;
  };
  std::uint32_t size_ : 31 = 0;
  bool is_long_ : 1 = false;
};

}  // namespace matlift::graphic
