#include "history/codec/match_model.h"

#include <utility>

#include "base/assert.h"
#include "history/codec/mixer.h"

namespace ifcrev::history {

MatchModel::MatchModel(const Document& document, std::uint64_t size)
    : document_(document), positions_(TableSize(size / 8, 10, 22)) {}

std::uint32_t MatchModel::recent_fields_hash() const { return Context(last_four_); }

std::uint32_t MatchModel::PatternOf(Field field, std::uint32_t record) const {
  // A far target is shared, so its distance differs each time.
  constexpr std::uint32_t kNear = 512;
  const std::uint32_t distance = field.value - record;
  switch (document_.kind(field.separator)) {
    case Kind::kReference:
      return Context(field.separator, distance + kNear < 2 * kNear ? distance : 0);
    case Kind::kReal:
    case Kind::kGlobalId:
      return Context(field.separator, 0);
    default:
      return Context(field.separator, field.value);
  }
}

void MatchModel::Advance(std::uint32_t record) {
  IFCREV_ASSERT(!document_.fields.empty() && record == document_.records());
  const auto step = [&](Position from) {
    const bool ends = document_.kind(document_.fields[from.field].separator) == Kind::kEnd;
    return Position{from.field + 1, from.record + ends};
  };
  const Field added = document_.fields.back();
  const std::uint32_t pattern = PatternOf(added, record);
  if (const Field* predicted = field()) {
    misses_ = misses_ << 1 | (PatternOf(*predicted, position_.record) != pattern);
    position_ = step(position_);
  }
  // Each field shifts the older ones further out of the hashes.
  last_four_ = (last_four_ << 16) + pattern;
  last_sixteen_ = (last_sixteen_ << 4) + pattern;

  const Position here = step({static_cast<std::uint32_t>(document_.fields.size() - 1), record});
  const std::size_t mask = positions_.size() - 1;
  const Position after_four = std::exchange(positions_[recent_fields_hash() & mask], here);
  const Position after_sixteen = std::exchange(positions_[Context(last_sixteen_, 1) & mask], here);
  const auto fits = [&](Position at) {
    return at.field < here.field && document_.fields[at.field - 1].separator == added.separator;
  };
  if ((misses_ & 3) != 0 && fits(after_sixteen)) {
    position_ = after_sixteen;
    misses_ = 0;
  } else if (!fits(position_) || (misses_ & 3) == 3) {
    position_ = fits(after_four) ? after_four : fits(position_) ? position_ : Position();
    misses_ = 1;
  }
}

}  // namespace ifcrev::history
