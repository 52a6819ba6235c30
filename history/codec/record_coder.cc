#include "history/codec/record_coder.h"

#include <algorithm>

#include "base/assert.h"

namespace ifcrev::history {
namespace {

// Consumes `base_fields` up to the next with this separator, and returns that. It looks ahead
// because a list may be shorter than it is in the base.
const Field* SeekField(std::span<const Field>& base_fields, std::uint32_t separator) {
  constexpr std::size_t kLookahead = 32;
  for (std::size_t i = 0; i < std::min(base_fields.size(), kLookahead); ++i) {
    if (base_fields[i].separator != separator) continue;
    const Field* found = &base_fields[i];
    base_fields = base_fields.subspan(i + 1);
    return found;
  }
  return nullptr;
}

}  // namespace

RecordCoder::RecordCoder(Mixer& mixer, const Document& base, const EncoderInput* original,
                         std::uint32_t records, std::uint64_t size, Document& out)
    : mixer_(mixer),
      base_(base),
      original_(original),
      records_(records),
      size_(size),
      out_(out),
      literals_(mixer, size),
      separators_(mixer, literals_, out.separators, size),
      words_(mixer, literals_, out.words, base, size),
      integers_(mixer, size),
      references_(mixer, records),
      source_coder_(mixer, ModelId::kSource),
      sources_(records, kNone),
      base_to_new_(base.records(), kNone),
      match_model_(out, size) {}

std::optional<std::vector<std::uint32_t>> RecordCoder::Code() && {
  IFCREV_ASSERT(out_.fields.empty() && out_.records() == 0);
  IFCREV_ASSERT(!original_ || original_->document.records() == records_);
  IFCREV_ASSERT(!original_ || original_->sources.size() == records_);
  for (; context_.record < records_; ++context_.record) {
    const std::uint32_t source = base_.records() > 0 ? CodeSource() : kNone;
    if (source != kNone && source >= base_.records()) return std::nullopt;
    sources_[context_.record] = kNone;
    if (source != kNone) MapRecord(source, context_.record);
    context_.position = 0;
    const bool copied = source != kNone && CodeCopy(source);
    if (!copied && !CodeFields(source)) return std::nullopt;
    if (mixer_.exhausted() || out_.fields.size() > size_ + 1) return std::nullopt;
    out_.starts.push_back(static_cast<std::uint32_t>(out_.fields.size()));
  }
  return std::move(sources_);
}

// "No source" is coded as the index after the base's last.
std::uint32_t RecordCoder::CodeSource() {
  const std::uint32_t none = base_.records();
  const std::uint32_t actual = original_ ? std::min(original_->sources[context_.record], none) : 0;
  const std::uint32_t next = runs_[0] + 1;
  const std::array candidates = {
      sources_[context_.record], next, none, runs_[1] + 1, runs_[2] + 1, runs_[3] + 1, next + 1};
  const std::uint32_t class_id = context_.record > 0 ? out_.class_id(context_.record - 1) : 0;
  const std::uint32_t next_class = next < none ? base_.class_id(next) : kNone;
  const bool next_mapped = next < none && base_to_new_[next] != kNone;
  const CandidateContext candidate_context = {
      Context(class_id, next_class),
      {class_id, Context(copies_ & 7, next_mapped), context_.recent_fields_hash},
      next};
  std::uint32_t source = source_coder_.Code(candidates, none + 1, candidate_context, actual);
  if (source == kNone)
    source = mixer_.Offset(ModelId::kSource, {0, class_id, candidate_context.slot}, next, actual);
  if (source == none) return kNone;
  MoveToFront(runs_, source - 1);
  runs_[0] = source;
  return source;
}

// The new record for the target of a reference in the base record `source`.
std::uint32_t RecordCoder::Translate(std::uint32_t target, std::uint32_t source) const {
  return base_to_new_[target] != kNone ? base_to_new_[target] : target - source + context_.record;
}

void RecordCoder::MapRecord(std::uint32_t source, std::uint32_t record) {
  IFCREV_ASSERT(source < base_.records() && record < records_);
  base_to_new_[source] = record;
  if (record >= context_.record) sources_[record] = source;
}

// One flag stands for a record that equals its source but for the numbering.
bool RecordCoder::CodeCopy(std::uint32_t source) {
  IFCREV_ASSERT(source < base_.records() && context_.position == 0);
  const std::span<const Field> fields = base_.record(source);
  const auto translated = [&](Field field) {
    if (base_.kind(field.separator) == Kind::kReference)
      field.value = Translate(field.value, source);
    return field;
  };
  std::uint32_t unmapped = 0;
  for (const Field field : fields) {
    if (base_.kind(field.separator) != Kind::kReference) continue;
    if (Translate(field.value, source) >= records_) return false;
    unmapped |= base_to_new_[field.value] != kNone ? 0 : field.value < source ? 1 : 2;
  }
  const std::span<const Field> actual =
      original_ ? original_->document.record(context_.record) : std::span<const Field>();
  const bool same = std::equal(fields.begin(), fields.end(), actual.begin(), actual.end(),
                               [&](Field a, Field b) { return translated(a) == b; });
  const std::uint32_t class_id = fields[0].separator;
  const bool copied =
      mixer_.Flag(ModelId::kCopy, unmapped,
                  {Context(class_id, unmapped), Context(copies_ & 255, unmapped),
                   Context(class_id, copies_ & 7), Context(class_id, source_coder_.last_correct()),
                   Context(class_id, fields[0].value)},
                  same);
  copies_ = copies_ << 1 | copied;
  if (!copied) return false;
  for (const Field old : fields) {
    const Field field = translated(old);
    const Kind kind = base_.kind(field.separator);
    separators_.Observe(context_, field.separator);
    EnterSeparator(field.separator);
    if (kind >= Kind::kReal) words_.Observe(field.value);
    if (kind == Kind::kReference) {
      references_.Observe(context_, field.value);
      MapRecord(old.value, field.value);
    }
    Append(field);
  }
  return true;
}

bool RecordCoder::CodeFields(std::uint32_t source) {
  std::span<const Field> base_fields =
      source != kNone ? base_.record(source) : std::span<const Field>();
  Kind kind = Kind::kEnd;
  do {
    const Document* original = original_ ? &original_->document : nullptr;
    const Field actual = original ? original->fields[out_.fields.size()] : Field();
    const Field* match = match_model_.field();
    context_.source = base_fields.empty() ? kNone : base_fields[0].separator;
    context_.match = match ? match->separator : kNone;
    const std::uint32_t separator =
        separators_.Code(context_, references_.referrer(context_.record), actual.separator,
                         original ? original->separators[actual.separator] : "");
    if (separator == kNone || mixer_.exhausted() || out_.fields.size() > size_) return false;
    EnterSeparator(separator);
    kind = out_.kind(separator);
    const std::uint32_t value = CodeValue(kind, SeekField(base_fields, separator),
                                          context_.match == separator ? match : nullptr, actual);
    if (kind == Kind::kReference && value >= records_) return false;
    Append({separator, value});
  } while (kind != Kind::kEnd);
  return true;
}

std::uint32_t RecordCoder::CodeValue(Kind kind, const Field* source, const Field* match,
                                     Field actual) {
  context_.source = source ? source->value : kNone;
  context_.match = match ? match->value : kNone;
  if (kind == Kind::kEnd) return 0;
  if (kind == Kind::kInteger) return integers_.Code(context_, actual.value);
  if (kind != Kind::kReference) {
    return words_.Code(kind, context_, actual.value,
                       original_ ? original_->document.words[actual.value] : "");
  }
  const std::uint32_t self = context_.record;
  if (source) context_.source = base_to_new_[source->value];
  const std::uint32_t target =
      references_.Code(context_,
                       {source ? source->value - sources_[self] + self : kNone,
                        match ? match->value - match_model_.record() + self : kNone},
                       actual.value);
  if (source && target < records_ && target != self) MapRecord(source->value, target);
  return target;
}

void RecordCoder::EnterSeparator(std::uint32_t separator) {
  constexpr std::uint32_t kDistinctPositions = 2;
  const std::uint32_t class_id =
      context_.position == 0 ? separator : out_.class_id(context_.record);
  context_.slot = Context(class_id, separator, context_.position == 0 ? 0 : last_separator_,
                          std::min(context_.position, kDistinctPositions));
  context_.recent_fields_hash = Context(context_.recent_fields_hash, separator);
  last_separator_ = separator;
}

void RecordCoder::Append(Field field) {
  IFCREV_ASSERT(out_.kind(field.separator) <= Kind::kText);
  IFCREV_ASSERT(out_.kind(field.separator) != Kind::kReference || field.value < records_);
  IFCREV_ASSERT(out_.kind(field.separator) < Kind::kReal || field.value < out_.words.size());
  out_.fields.push_back(field);
  ++context_.position;
  match_model_.Advance(context_.record);
  context_.recent_fields_hash = match_model_.recent_fields_hash();
}

}  // namespace ifcrev::history
