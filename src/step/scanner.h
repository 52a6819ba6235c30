// Checks, indexes and hashes a stretch of instances in one pass over their text.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "step/catalog.h"
#include "step/columns.h"
#include "step/stack.h"
#include "step/text.h"

namespace ifcrev::step {

// Why scanning stopped.
struct ScanError {
  const char* at = nullptr;
  const char* instance = nullptr;  // the # of the instance that holds it, if any does
  std::string_view expected;       // what the syntax needs there
  std::string_view limit;          // or else the limit that was passed
};

// The instances of one stretch, in file order. Positions in it count from its start. After an error
// it holds the whole instances before that.
struct Chunk {
  struct Entry {
    std::uint64_t number;
    const char* text;
    std::uint64_t hash;  // of its class and content, without what it refers to
    std::uint32_t first_reference;
    LayoutId layout;
  };
  struct RawReference {
    std::uint64_t number;
    std::uint32_t slot;
    std::uint32_t position;
  };

  Stack<Entry> entries;
  Stack<RawReference> references;
  std::vector<Rooted> rooted;
  std::string global_ids;
  std::vector<const char*> guessed_strings;

  // The start of the next instance, or of whatever else follows the last one.
  const char* end = nullptr;
  bool ends_data = false;  // what follows is no instance
  std::optional<ScanError> error;
};

// Keeps its buffers between chunks, so use one for each thread.
//
// The text must be followed by memory::Bytes::kPadding zeros: a zero ends every token, so no loop
// checks for the end, and some read ahead. Beyond that the text may be anything.
class Scanner {
 public:
  // The highest nesting limit, which a thread's stack holds with ease.
  static constexpr std::uint64_t kDeepestNesting = 2000;

  // Only Scan needs the catalog.
  Scanner(Catalog* catalog, const TextDecoder& decoder, std::uint64_t nesting_limit);

  // Reads the instances that start in [begin, limit). The chunk is valid until the next call.
  const Chunk& Scan(const char* begin, const char* limit);

  // Gives the end of the value at `text`, or null if it is malformed.
  const char* Check(const char* text);
  // Why the last Check gave null.
  ScanError last_error() const { return chunk_.error.value_or(ScanError()); }

 private:
  // Where a value stands in its instance.
  struct Place {
    std::uint32_t position;
    std::uint16_t depth;
    std::uint8_t slot;
    std::uint8_t unordered;
  };
  struct Class {
    std::uint64_t spelling = 0;
    const Layout* layout = nullptr;
    LayoutId id = 0;
  };

  // Each starts at the first character of what it reads.
  // Each gives the end of what it read, or null after noting an error. They push the canonical
  // words of a value, and list its references in the chunk.
  const char* ScanInstance(const char* text);
  const char* ScanClass(const char* text, Class& found);
  const char* RescanMiscounted(const char* list, Class& found);
  const char* ScanParameters(const char* text, const Layout& layout, std::size_t& count);
  const char* ScanValue(const char* text, Place place);
  const char* ScanOtherValue(const char* text, Place place);
  const char* ScanReference(const char* text, Place place);
  const char* ScanList(const char* text, Place place);
  const char* ScanString(const char* text);
  const char* ScanTyped(const char* text, Place place);
  const char* ScanSeparator(const char* text);
  const char* Expected(const char* at, std::string_view what);
  const char* PastLimit(const char* at, std::string_view limit);

  void SetAsideBookkeeping(const Slot& slot, std::size_t start, const char* text);

  // Takes the words from `start` on off the stack, and gives their hash. There must be some.
  std::uint64_t PopHash(std::size_t start);

  Catalog* catalog_;
  const TextDecoder& decoder_;
  std::uint16_t nesting_limit_;
  std::vector<Class> recent_classes_;
  Chunk chunk_;

  // Of the instance being read.
  Stack<std::uint64_t> words_;
  bool has_number_ = false;
  Rooted rooted_{};
  std::string_view last_string_;
  std::string decoded_;
};

}  // namespace ifcrev::step
