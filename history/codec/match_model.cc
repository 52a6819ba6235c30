#include "history/codec/match_model.h"

#include <utility>

#include "history/codec/mixer.h"

namespace ifcrev::history {

Echo::Echo(const Document& document, std::uint64_t size)
    : document_(document), after_(TableSize(size / 8, 10, 22)) {}

std::uint32_t Echo::trail() const { return Context(last_four_); }

std::uint32_t Echo::FormOf(Field field, std::uint32_t record) const {
  // A far target is shared, so its distance differs each time.
  constexpr std::uint32_t kNear = 512;
  const std::uint32_t distance = field.value - record;
  switch (document_.kind(field.glue)) {
    case Kind::kReference:
      return Context(field.glue, distance + kNear < 2 * kNear ? distance : 0);
    case Kind::kReal:
    case Kind::kGlobalId:
      return Context(field.glue, 0);
    default:
      return Context(field.glue, field.value);
  }
}

void Echo::Advance(std::uint32_t record) {
  const auto step = [&](Position from) {
    const bool ends = document_.kind(document_.fields[from.field].glue) == Kind::kEnd;
    return Position{from.field + 1, from.record + ends};
  };
  const Field added = document_.fields.back();
  const std::uint32_t form = FormOf(added, record);
  if (const Field* echoed = field()) {
    misses_ = misses_ << 1 | (FormOf(*echoed, at_.record) != form);
    at_ = step(at_);
  }
  // Each field shifts the older ones further out of the hashes.
  last_four_ = (last_four_ << 16) + form;
  last_sixteen_ = (last_sixteen_ << 4) + form;

  const Position here = step({static_cast<std::uint32_t>(document_.fields.size() - 1), record});
  const std::size_t mask = after_.size() - 1;
  const Position after_four = std::exchange(after_[trail() & mask], here);
  const Position after_sixteen = std::exchange(after_[Context(last_sixteen_, 1) & mask], here);
  const auto fits = [&](Position at) {
    return at.field < here.field && document_.fields[at.field - 1].glue == added.glue;
  };
  if ((misses_ & 3) != 0 && fits(after_sixteen)) {
    at_ = after_sixteen;
    misses_ = 0;
  } else if (!fits(at_) || (misses_ & 3) == 3) {
    at_ = fits(after_four) ? after_four : fits(at_) ? at_ : Position();
    misses_ = 1;
  }
}

}  // namespace ifcrev::history
