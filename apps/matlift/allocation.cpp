// How the program gets its memory. A solve makes and drops many large arrays, and a fault for each
// of their pages would take a fifth of its time. The library leaves this to whoever embeds it.
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <new>

#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__)

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20;

/// Freed arrays are used again, up to the largest size that glibc allows that for.
[[gnu::constructor]] void keep_freed_memory() {
  constexpr int largest_kept = 32 << 20;
  mallopt(M_MMAP_THRESHOLD, largest_kept);
  mallopt(M_TRIM_THRESHOLD, 8 * largest_kept);
}

/// Only advice, so a system without huge pages loses nothing.
void ask_for_huge_pages(void* memory, std::size_t size) {
  const std::size_t offset =
      reinterpret_cast<std::uintptr_t>(memory) % static_cast<std::size_t>(getpagesize());
  madvise(static_cast<char*>(memory) - offset, offset + size, MADV_HUGEPAGE);
}

}  // namespace

void* operator new(std::size_t size) {
  void* memory = std::malloc(size);
  if (memory == nullptr) throw std::bad_alloc();
  if (size >= huge_page) ask_for_huge_pages(memory, size);
  return memory;
}

void operator delete(void* memory) noexcept {
  std::free(memory);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
  std::free(memory);
}

#endif
