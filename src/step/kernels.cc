#include "step/kernels.h"

#include <array>
#include <bit>
#include <cstdint>
#include <string>

#include "platform/process.h"

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace ifcrev::step {
namespace {

const char* FindTextStopScalar(const char* text) {
  while (*text >= ' ' && *text <= '~' && *text != '\'' && *text != '\\') ++text;
  return text;
}

const char* FindListScalar(const char* text) {
  while (*text != '(' && *text != '/' && *text != '\0') ++text;
  return text;
}

// Takes one character's part in pass_lists. Returns where to stop, or null to go on.
const char* CountParenthesis(const char* at, std::size_t& depth) {
  if (*at == '(') ++depth;
  if (*at == ')' && --depth == 0) return at + 1;
  return *at == '\'' || *at == '/' || *at == '\0' ? at : nullptr;
}

const char* PassListsScalar(const char* text, std::size_t& depth) {
  for (;; ++text) {
    if (const char* stop = CountParenthesis(text, depth)) return stop;
  }
}

#if defined(__x86_64__)

[[gnu::target("avx2")]] inline __m256i Is(__m256i block, char wanted) {
  return _mm256_cmpeq_epi8(block, _mm256_set1_epi8(wanted));
}

[[gnu::target("avx2")]] const char* FindTextStopAvx2(const char* text) {
  for (;; text += sizeof(__m256i)) {
    const __m256i block = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(text));
    // The comparison is signed, so bytes above 127 count as below the space.
    const __m256i unprintable = _mm256_cmpgt_epi8(_mm256_set1_epi8(' '), block) | Is(block, 127);
    const std::uint32_t stops =
        _mm256_movemask_epi8(unprintable | Is(block, '\'') | Is(block, '\\'));
    if (stops != 0) return text + std::countr_zero(stops);
  }
}

[[gnu::target("avx2")]] const char* FindListAvx2(const char* text) {
  for (;; text += sizeof(__m256i)) {
    const __m256i block = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(text));
    const std::uint32_t stops =
        _mm256_movemask_epi8(Is(block, '(') | Is(block, '/') | Is(block, '\0'));
    if (stops != 0) return text + std::countr_zero(stops);
  }
}

[[gnu::target("avx2")]] const char* PassListsAvx2(const char* text, std::size_t& depth) {
  for (;; text += sizeof(__m256i)) {
    const __m256i block = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(text));
    std::uint32_t marks = _mm256_movemask_epi8(Is(block, '(') | Is(block, ')') | Is(block, '\'') |
                                               Is(block, '/') | Is(block, '\0'));
    for (; marks != 0; marks &= marks - 1) {
      if (const char* stop = CountParenthesis(text + std::countr_zero(marks), depth)) return stop;
    }
  }
}

#endif

}  // namespace

std::span<const Kernel> AvailableKernels() {
  static constexpr std::array kKernels = {
    Kernel{"scalar", FindTextStopScalar, FindListScalar, PassListsScalar},
#if defined(__x86_64__)
    Kernel{"avx2", FindTextStopAvx2, FindListAvx2, PassListsAvx2},
#endif
  };
#if defined(__x86_64__)
  if (!__builtin_cpu_supports("avx2")) return std::span(kKernels).first(1);
#endif
  return kKernels;
}

const Kernel& ChooseKernel() {
  const std::span<const Kernel> kernels = AvailableKernels();
  const std::string wanted = platform::Environment("IFCREV_KERNEL");
  for (const Kernel& kernel : kernels) {
    if (kernel.name == wanted) return kernel;
  }
  return kernels.back();
}

}  // namespace ifcrev::step
