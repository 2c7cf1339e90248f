#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <vector>

#include <matlift/core/numbers.hpp>

namespace matlift::rounding {

/// A priority queue that is first in, first out among equal keys, which keeps a growing region
/// compact. An operation takes O(log of the number of distinct keys), and costs have few.
template <class Order = std::less<>>
class BucketQueue {
 public:
  bool empty() const { return buckets_.empty(); }
  Wide top_key() const { return buckets_.begin()->first; }

  void push(Wide key, std::uint32_t item) {
    const auto entry = static_cast<std::uint32_t>(entries_.size());
    entries_.push_back({item, entry});
    const auto [bucket, is_new] = buckets_.try_emplace(key, Bucket{entry, entry});
    if (is_new) return;
    entries_[bucket->second.last].next = entry;
    bucket->second.last = entry;
  }

  std::uint32_t pop() {
    Bucket& bucket = buckets_.begin()->second;
    const Entry entry = entries_[bucket.first];
    if (bucket.first == bucket.last) {
      buckets_.erase(buckets_.begin());
    } else {
      bucket.first = entry.next;
    }
    return entry.item;
  }

  void clear() {
    buckets_.clear();
    entries_.clear();
  }

 private:
  struct Entry {
    std::uint32_t item;
    std::uint32_t next;
  };
  struct Bucket {
    std::uint32_t first;
    std::uint32_t last;
  };

  std::map<Wide, Bucket, Order> buckets_;
  std::vector<Entry> entries_;
};

}  // namespace matlift::rounding
