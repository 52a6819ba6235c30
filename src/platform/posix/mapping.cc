#include "platform/mapping.h"

#include <sys/mman.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdint>
#include <utility>

namespace ifcrev::platform {
namespace {

// A signal handler can take no lock, so live mappings are listed in a fixed table. One that finds
// no room only goes unnamed.
constinit std::array<std::atomic<const Mapping*>, 256> live_mappings = {};

void ReplaceLiveMapping(const Mapping* from, const Mapping* to) {
  for (std::atomic<const Mapping*>& slot : live_mappings) {
    const Mapping* expected = from;
    if (slot.compare_exchange_strong(expected, to)) return;
  }
}

std::size_t PageSize() { return sysconf(_SC_PAGESIZE); }

}  // namespace

std::unique_ptr<Mapping> Mapping::Open(int descriptor, std::size_t size, std::string name) {
  const std::size_t tail = size % PageSize();
  const std::size_t whole = size - tail;
  const std::size_t length = whole + 2 * PageSize();
  void* const area = mmap(nullptr, length, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (area == MAP_FAILED) return nullptr;
  char* const address = static_cast<char*>(area);
  auto mapping = std::make_unique<Mapping>(address, length, size, std::move(name));
  if (whole > 0 &&
      mmap(address, whole, PROT_READ, MAP_PRIVATE | MAP_FIXED, descriptor, 0) == MAP_FAILED) {
    return nullptr;
  }
  // The last page is copied, so that the zeros after it stay zeros if the file grows.
  if (mprotect(address + whole, PageSize(), PROT_READ | PROT_WRITE) != 0) return nullptr;
  errno = EIO;
  const ssize_t copied = pread(descriptor, address + whole, tail, static_cast<off_t>(whole));
  return copied == static_cast<ssize_t>(tail) ? std::move(mapping) : nullptr;
}

std::string_view Mapping::NameAt(const void* address) {
  for (const std::atomic<const Mapping*>& slot : live_mappings) {
    const Mapping* const mapping = slot;
    if (mapping == nullptr) continue;
    const auto start = reinterpret_cast<std::uintptr_t>(mapping->address_);
    if (reinterpret_cast<std::uintptr_t>(address) - start < mapping->size_) return mapping->name_;
  }
  return {};
}

void Mapping::Release(std::string_view part) {
  const std::size_t page = PageSize();
  const std::size_t lead = -reinterpret_cast<std::uintptr_t>(part.data()) % page;
  if (part.size() < lead + page) return;
  madvise(const_cast<char*>(part.data()) + lead, (part.size() - lead) / page * page, MADV_DONTNEED);
}

Mapping::Mapping(char* address, std::size_t length, std::size_t size, std::string name)
    : address_(address), length_(length), size_(size), name_(std::move(name)) {
  ReplaceLiveMapping(nullptr, this);
}

Mapping::~Mapping() {
  ReplaceLiveMapping(this, nullptr);
  munmap(address_, length_);
}

}  // namespace ifcrev::platform
