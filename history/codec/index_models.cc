#include "base/assert.h"
#include "history/codec/value_models.h"
#include "history/codec/wire.h"

namespace ifcrev::history {

IntegerModel::IntegerModel(Mixer& mixer, std::uint64_t size)
    : mixer_(mixer), candidate_coder_(mixer, ModelId::kInteger), recent_values_(size / 16) {}

std::uint32_t IntegerModel::Code(const FieldContext& context, std::uint32_t actual) {
  const std::uint32_t last = last_[0];
  const std::uint32_t steps = Context(context.slot, last - last_[1], last_[1] - last_[2]);
  RecentValues::Values& recent = recent_values_[context.slot];
  RecentValues::Values& after_two = recent_values_[Context(1, last, last_[1])];
  RecentValues::Values& before_last = recent_values_[Context(2, last)];
  RecentValues::Values& by_steps = recent_values_[steps];
  const std::array candidates = {context.source, context.match,  after_two[0], last + by_steps[0],
                                 highest_ + 1,   before_last[0], last + 1,     last - 1,
                                 before_last[1], last_[2],       last_[3],     last_[1],
                                 last_[4],       last_[5],       recent[0],    recent[0] + 1,
                                 before_last[2], recent[0] - 1};
  const CandidateContext candidate_context = {
      context.slot, {context.slot, context.slot, steps}, last};
  std::uint32_t value = candidate_coder_.Code(candidates, kNone, candidate_context, actual);
  if (value == kNone) {
    value = mixer_.Offset(ModelId::kInteger,
                          {0, context.slot, steps, Context(context.slot, last - last_[1]),
                           Context(context.slot, highest_ - last)},
                          last, actual);
  }
  MoveToFront(recent, value);
  MoveToFront(after_two, value);
  MoveToFront(by_steps, value - last);
  MoveToFront(recent_values_[Context(2, value)], last);
  if (value > highest_ || value <= 1) highest_ = value;
  std::copy_backward(last_.begin(), last_.end() - 1, last_.end());
  return last_[0] = value;
}

ReferenceModel::ReferenceModel(Mixer& mixer, std::uint32_t records)
    : mixer_(mixer),
      candidate_coder_(mixer, ModelId::kReference),
      recent_values_(std::uint64_t{records} * 4),
      referrers_(records) {}

// An instance is mostly written just before or after the first one that uses it.
std::uint32_t ReferenceModel::UnusedFrom(std::uint32_t record, int step) const {
  constexpr int kMaxScan = 256;
  for (int tried = 0; tried < kMaxScan && record < referrers_.size(); ++tried, record += step) {
    if (referrers_[record] == 0) return record;
  }
  return kNone;
}

std::uint32_t ReferenceModel::Code(const FieldContext& context,
                                   const std::array<std::uint32_t, 2>& shifted,
                                   std::uint32_t actual) {
  const std::uint32_t self = context.record;
  const bool continues = last_record_ == self;
  const std::uint32_t last = last_[0];
  RecentValues::Values& recent = recent_values_[context.slot];
  RecentValues::Values& by_recent_fields = recent_values_[context.recent_fields_hash];
  RecentValues::Values& after_last = recent_values_[Context(1, last, context.slot)];
  // The next face runs along a shared edge the other way.
  RecentValues::Values& before_last = recent_values_[Context(2, last)];
  RecentValues::Values& for_match = recent_values_[Context(3, context.match)];
  const std::array candidates = {context.source,
                                 shifted[1],
                                 shifted[0],
                                 context.match,
                                 self + by_recent_fields[0],
                                 for_match[0],
                                 UnusedFrom(self - 1, -1),
                                 UnusedFrom(last + 1, 1),
                                 after_last[0],
                                 recent[0],
                                 before_last[0],
                                 UnusedFrom(newest_ + 1, 1),
                                 UnusedFrom(recent[0] + 1, 1),
                                 before_last[1],
                                 recent[1],
                                 last + (last - last_[1]),
                                 continues ? first_ : last,
                                 before_last[2],
                                 after_last[1],
                                 recent[2],
                                 recent[3],
                                 last_[1]};
  const CandidateContext candidate_context = {
      context.slot, {context.slot, context.slot, context.recent_fields_hash}, self};
  std::uint32_t target =
      candidate_coder_.Code(candidates, referrers_.size(), candidate_context, actual);
  if (target == kNone) target = Escape(context, recent[0], actual);
  if (target >= referrers_.size()) return target;
  MoveToFront(recent, target);
  MoveToFront(by_recent_fields, target - self);
  MoveToFront(after_last, target);
  MoveToFront(for_match, target);
  if (continues) {
    MoveToFront(recent_values_[Context(2, target)], last);
    MoveToFront(recent_values_[Context(2, first_)], target);
  }
  Observe(context, target);
  return target;
}

// By its distance from the nearest of the record itself, the last target, the slot's and the
// source's.
std::uint32_t ReferenceModel::Escape(const FieldContext& context, std::uint32_t slot_last,
                                     std::uint32_t actual) {
  const std::array anchors = {context.record, last_[0], slot_last == kNone ? 0 : slot_last,
                              context.source == kNone ? 0 : context.source};
  const auto distance = [&](std::uint32_t anchor) {
    return ZigZagEncode(std::uint64_t{actual} - anchor);
  };
  std::uint32_t nearest = 0;
  for (std::uint32_t i = 1; i < anchors.size(); ++i) {
    if (distance(anchors[i]) * 2 < distance(anchors[nearest])) nearest = i;
  }
  nearest =
      mixer_.Symbol(ModelId::kAnchor, 0, {context.slot, context.recent_fields_hash}, 2, nearest);
  return mixer_.Offset(
      ModelId::kReference,
      {nearest, Context(nearest + 1, context.slot),
       Context(nearest + 1, context.recent_fields_hash), Context(nearest, anchors[nearest])},
      anchors[nearest], actual);
}

void ReferenceModel::Observe(const FieldContext& context, std::uint32_t target) {
  IFCREV_ASSERT(target < referrers_.size());
  if (last_record_ != context.record) first_ = target;
  last_record_ = context.record;
  last_ = {target, last_[0]};
  if (referrers_[target] == 0) {
    referrers_[target] = context.slot | 1;
    newest_ = target;
  }
}

}  // namespace ifcrev::history
