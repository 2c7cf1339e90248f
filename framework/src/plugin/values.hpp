/// Plain values on both sides of the boundary. Arrays cross as they are, because the layouts agree.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstring>
#include <forward_list>
#include <optional>
#include <string>
#include <type_traits>

#include <fmt/format.h>

#include <matlift/core/capabilities.hpp>
#include <matlift/core/instance.hpp>
#include <matlift/plugin/abi.h>

#include "plugin/failure.hpp"

namespace matlift::plugin {

static_assert(std::is_same_v<Element, matlift_element>);
static_assert(never == MATLIFT_NEVER && no_place == MATLIFT_NO_PLACE &&
              no_limit == MATLIFT_NO_LIMIT);
static_assert(Event::unbounded == MATLIFT_UNBOUNDED);

static_assert(sizeof(Event) == sizeof(matlift_event));
static_assert(alignof(Event) == alignof(matlift_event));
static_assert(offsetof(Event, element) == offsetof(matlift_event, element));
static_assert(offsetof(Event, level) == offsetof(matlift_event, level));
static_assert(offsetof(Event, cost) == offsetof(matlift_event, cost));

static_assert(sizeof(ShorePair) == sizeof(matlift_shore_pair));
static_assert(alignof(ShorePair) == alignof(matlift_shore_pair));
static_assert(offsetof(ShorePair, second) == offsetof(matlift_shore_pair, second));

// A Wide is aligned more strictly, so an array of matlift_wide is copied and never cast to it.
static_assert(alignof(Wide) >= alignof(matlift_wide));
static_assert(std::bit_cast<matlift_wide>(Wide{-2} * (Wide{1} << 64) + 3).high == -2);
static_assert(std::bit_cast<matlift_wide>(Wide{-2} * (Wide{1} << 64) + 3).low == 3);

/// A copy of a struct that can grow, with zero for the fields that its maker did not know.
template <class Struct>
Struct read_sized(const Struct* theirs) {
  Struct ours{};
  std::memcpy(&ours, theirs, std::min<std::size_t>(theirs->struct_size, sizeof ours));
  return ours;
}

/// A handle that is destroyed with this.
template <class Handle>
struct Owned : Handle {
  explicit Owned(const Handle& handle) : Handle(handle) {}
  Owned(const Owned&) = delete;
  Owned& operator=(const Owned&) = delete;
  ~Owned() {
    if (this->destroy != nullptr) this->destroy(this->self);
  }
};

/// Gives exact numbers as C sees them, or null for their absence. The texts last as long as this.
class NumberTexts {
 public:
  const char* operator()(const std::optional<Rational>& number) {
    return number ? texts_.emplace_front(number->to_string()).c_str() : nullptr;
  }

 private:
  std::forward_list<std::string> texts_;
};

/// These blame `sender` for text that is no number; `what` says which number it should have been.
inline Rational read_number(const char* text, std::string_view what, const Callee& sender) {
  if (text == nullptr) sender.blame(fmt::format("it gave no {}", what));
  const std::optional<Rational> number = Rational::parse(text);
  if (!number) sender.blame(fmt::format("its {} is '{:.40}', which is not a number", what, text));
  return *number;
}

inline std::optional<Rational> read_optional_number(const char* text, std::string_view what,
                                                    const Callee& sender) {
  if (text == nullptr) return std::nullopt;
  return read_number(text, what, sender);
}

}  // namespace matlift::plugin
