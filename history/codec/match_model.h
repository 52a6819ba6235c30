// Finds where a document repeats a pattern of fields: the next wall like the last, or a mesh
// written twice.
#pragma once

#include <cstdint>
#include <vector>

#include "history/codec/document.h"

namespace ifcrev::history {

// Points at the field that followed when the document's last fields last had the same pattern: the
// same separators, texts, integers and distances of references, whatever the reals and GlobalIds.
class MatchModel {
 public:
  // `document` grows meanwhile. `size` is that of its text.
  MatchModel(const Document& document, std::uint64_t size);

  // Null if there is none. Valid until the document grows.
  const Field* field() const {
    return position_.field < document_.fields.size() ? &document_.fields[position_.field] : nullptr;
  }
  std::uint32_t record() const { return position_.record; }

  // A hash of the pattern of the last four fields.
  std::uint32_t recent_fields_hash() const;

  // To be called after each new field, which is in the unfinished `record`.
  void Advance(std::uint32_t record);

 private:
  struct Position {
    std::uint32_t field = kNone;
    std::uint32_t record = 0;
  };

  std::uint32_t PatternOf(Field field, std::uint32_t record) const;

  const Document& document_;
  std::uint64_t last_four_ = 0;  // hashes of patterns
  std::uint64_t last_sixteen_ = 0;
  std::vector<Position> positions_;  // by either hash
  Position position_;
  std::uint32_t misses_ = 0;  // a bit for each of the last fields
};

}  // namespace ifcrev::history
