// How models are read. Plain data, which several threads may read at once.
#pragma once

#include <cstdint>
#include <string>

namespace ifcrev {

// Bounds on what a file may ask for. Past one, reading fails with kResourceExhausted; past
// `mapped_items` it is Diff that does. Past `shape_work`, Diff reports the shape as changed.
struct Limits {
  std::uint64_t nesting = 256;                            // of lists; XML may go 16 times as deep
  std::uint64_t instances = 1'000'000'000;                // in one model
  std::uint64_t unpacked_size = std::uint64_t{16} << 30;  // bytes out of an archive or a pipe
  std::uint64_t unpack_ratio = 500;                       // unpacked bytes per packed byte
  std::uint64_t mapped_items = 10'000'000;                // items in one shape, once expanded
  std::uint64_t shape_work = 50'000'000;  // steps of meshing and comparing one shape
};

struct ReadOptions {
  // The encoding of text that the file does not declare, by its iconv name ("shift_jis").
  // If empty, it is UTF-8 where the bytes allow, and otherwise Windows-1252 with a warning.
  std::string encoding;
  // Reads a file whose DATA section is cut off, with a warning, rather than refusing it.
  bool lenient = false;
  // 0 uses every core. Results do not depend on it.
  unsigned threads = 0;
  Limits limits;
};

}  // namespace ifcrev
