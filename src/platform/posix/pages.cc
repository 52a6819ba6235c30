#include "platform/pages.h"

#include <sys/mman.h>

#include <new>

namespace ifcrev::platform {

Pages::~Pages() {
  if (data_ != nullptr) munmap(data_, size_);
}

void Pages::Grow(std::size_t size) {
  constexpr std::size_t kHugePage = std::size_t{2} << 20;
  const bool huge = size >= 2 * kHugePage;
  if (huge) size = (size + kHugePage - 1) / kHugePage * kHugePage;
  void* grown = data_ == nullptr ? mmap(nullptr, size, PROT_READ | PROT_WRITE,
                                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0)
                                 : mremap(data_, size_, size, MREMAP_MAYMOVE);
  if (grown == MAP_FAILED) throw std::bad_alloc();
  if (huge) madvise(grown, size, MADV_HUGEPAGE);
  data_ = grown;
  size_ = size;
}

}  // namespace ifcrev::platform
