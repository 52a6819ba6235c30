#include <string>

#include "history/codec/decimal.h"
#include "history/codec/value_models.h"

namespace ifcrev::history {

SeparatorModel::SeparatorModel(Mixer& mixer, LiteralCoder& literals, Vocabulary& separators,
                               std::uint64_t size)
    : mixer_(mixer),
      literals_(literals),
      separators_(separators),
      candidate_coder_(mixer, ModelId::kSeparator),
      recent_values_(size / 16) {
  for (std::uint32_t separator = 0; separator < separators.size(); ++separator)
    literals.Learn(separators[separator]);
}

std::uint32_t SeparatorModel::Code(const FieldContext& context, std::uint32_t referrer,
                                   std::uint32_t actual, std::string_view actual_text) {
  const std::uint32_t near = Context(context.slot, context.position, class_ids_[0], referrer);
  const std::uint32_t far = Context(near, class_ids_[1], class_ids_[2]);
  RecentValues::Values& by_recent_fields = recent_values_[context.recent_fields_hash];
  RecentValues::Values& by_far = recent_values_[far];
  RecentValues::Values& by_near = recent_values_[near];
  RecentValues::Values& by_slot = recent_values_[context.slot];
  const std::array candidates = {context.source, context.match, by_recent_fields[0], by_far[0],
                                 by_near[0],     by_far[1],     by_near[1],          by_near[2],
                                 by_slot[0],     by_slot[1]};
  std::uint32_t separator =
      candidate_coder_.Code(candidates, separators_.size(),
                            {context.slot, {near, far, context.recent_fields_hash}}, actual);
  if (separator == kNone) {
    const std::uint64_t known = mixer_.Number(ModelId::kSeparator, {0, context.slot, near},
                                              actual < separators_.size() ? actual + 1 : 0);
    if (known > separators_.size()) return kNone;
    separator = static_cast<std::uint32_t>(known - 1);
  }
  if (separator == kNone) {
    const std::string text =
        literals_.Code(Kind::kText, context.position == 0 ? 1 : 0, {}, actual_text);
    if (text.empty() || static_cast<Kind>(text.back()) > Kind::kText) return kNone;
    separator = separators_.Intern(text);
  }
  for (RecentValues::Values* values : {&by_recent_fields, &by_far, &by_near, &by_slot})
    MoveToFront(*values, separator);
  Observe(context, separator);
  return separator;
}

void SeparatorModel::Observe(const FieldContext& context, std::uint32_t separator) {
  if (context.position == 0) class_ids_ = {separator, class_ids_[0], class_ids_[1]};
}

WordModel::WordModel(Mixer& mixer, LiteralCoder& literals, Vocabulary& words, const Document& base,
                     std::uint64_t size)
    : literals_(literals),
      words_(words),
      candidate_coder_(mixer, ModelId::kWord),
      recent_values_(size / 4),
      by_slot_(std::min<std::uint64_t>(size, 1 << 13)) {
  for (std::uint32_t word = 0; word < words.size(); ++word) literals.Learn(words[word]);
  for (const Field field : base.fields) {
    if (base.kind(field.separator) < Kind::kReal) continue;
    for (const int order : {1, 2}) MoveToFront(recent_values_[After(order)], field.value);
    Observe(field.value);
  }
}

std::uint32_t WordModel::After(int words) const {
  std::uint32_t context = 0;
  for (int i = 0; i < words; ++i) context = Context(context, last_[i]);
  return context;
}

std::uint32_t WordModel::Code(Kind kind, const FieldContext& context, std::uint32_t actual,
                              std::string_view actual_text) {
  RecentValues::Values& recent = by_slot_[context.slot];
  RecentValues::Values& older = by_slot_[context.slot + 1];
  RecentValues::Values& after_one = recent_values_[After(1)];
  RecentValues::Values& after_two = recent_values_[After(2)];
  RecentValues::Values& after_four = recent_values_[After(4)];
  RecentValues::Values& after_slot = recent_values_[Context(context.slot, recent[0])];
  // What replaced the predicted words before: a moved copy replaces each coordinate the same way.
  RecentValues::Values& for_source = recent_values_[Context(1, 1, context.source)];
  RecentValues::Values& for_match = recent_values_[Context(2, 2, context.match)];
  const std::uint32_t replacement = context.source == kNone ? kNone : for_source[0];
  const std::array candidates = {
      context.source, context.match, replacement,   after_four[0], after_two[0], for_match[0],
      after_one[0],   after_slot[0], recent[0],     recent[1],     after_two[1], after_one[1],
      recent[2],      recent[3],     after_slot[1], for_match[1],  after_one[2], older[0],
      older[1],       older[2],      older[3]};
  const CandidateContext candidate_context = {
      context.slot,
      {context.slot, Context(context.slot, last_[0]), Context(context.slot, recent[0])}};
  // A GlobalId is new far more often than not, and then only the first candidates are worth asking.
  const std::size_t count = kind == Kind::kGlobalId ? 7 : candidates.size();
  std::uint32_t word =
      candidate_coder_.Code({candidates.data(), count}, words_.size(), candidate_context, actual);
  if (word == kNone) word = CodeLiteral(kind, context, actual_text);
  for (RecentValues::Values* values :
       {&after_one, &after_two, &after_four, &after_slot, &for_source, &for_match}) {
    MoveToFront(*values, word);
  }
  if (const std::uint32_t dropped = MoveToFront(recent, word); dropped != kNone) {
    MoveToFront(older, dropped);
  }
  if (kind == Kind::kGlobalId) last_global_id_ = word;
  Observe(word);
  return word;
}

std::uint32_t WordModel::CodeLiteral(Kind kind, const FieldContext& context,
                                     std::string_view actual) {
  const auto text = [&](std::uint32_t word) { return word < words_.size() ? words_[word] : ""; };
  const RecentValues::Values& recent = by_slot_[context.slot];
  const std::string series =
      kind == Kind::kReal
          ? Extrapolate({text(recent[0]), text(recent[1]), text(recent[2]), text(recent[3])})
          : std::string(text(last_global_id_));
  const PredictedWords predictions = {text(context.source), text(context.match), text(recent[0]),
                                      series};
  return words_.Intern(literals_.Code(kind, context.slot, predictions, actual));
}

void WordModel::Observe(std::uint32_t word) { last_ = {word, last_[0], last_[1], last_[2]}; }

}  // namespace ifcrev::history
