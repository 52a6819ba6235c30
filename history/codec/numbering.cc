#include "history/codec/numbering.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <vector>

#include "base/assert.h"
#include "history/codec/candidate_coder.h"
#include "history/codec/wire.h"

namespace ifcrev::history {
namespace {

// For each record, the one that followed it in the base's text; kNone if that is not known.
std::vector<std::uint32_t> Successors(const Document& base,
                                      std::span<const std::uint32_t> sources) {
  std::vector<std::uint32_t> base_to_new(base.records(), kNone);
  for (std::uint32_t record = 0; record < sources.size(); ++record) {
    if (sources[record] != kNone) base_to_new[sources[record]] = record;
  }
  std::vector<std::uint32_t> successors(sources.size(), kNone);
  std::uint32_t last = kNone;
  for (const std::uint32_t source : base.order) {
    if (base_to_new[source] == kNone) continue;
    if (last != kNone) successors[last] = base_to_new[source];
    last = base_to_new[source];
  }
  return successors;
}

// Exporters that do not sort by number write a few interleaved runs, or walk a hash table. So the
// next record is coded as a step from one of the last four runs, counting only unwritten records.
class OrderCoder {
 public:
  OrderCoder(Mixer& mixer, const Document& document)
      : mixer_(mixer), document_(document), written_(document.records()) {
    written_[0] = true;
  }

  // kNone if the input is malformed.
  std::uint32_t Code(std::uint32_t suggested, std::uint32_t actual) {
    const bool can_follow = suggested != kNone && !written_[suggested];
    const bool follows =
        can_follow && mixer_.Flag(ModelId::kOrder, 0,
                                  {followed_ & 255,
                                   Context(followed_ & 3, ClassId(runs_[0]), ClassId(suggested))},
                                  suggested == actual);
    if (can_follow) followed_ = followed_ << 1 | follows;
    const std::uint32_t record = follows ? suggested : CodeMove(actual);
    if (record >= written_.size() || written_[record]) return kNone;
    written_[record] = true;
    return runs_[0] = record;
  }

 private:
  static constexpr std::uint32_t kMaxScan = 256;

  std::uint32_t ClassId(std::uint32_t record) const {
    return record < written_.size() ? document_.class_id(record) : kNone;
  }

  std::uint32_t NearestRun(std::uint32_t record) const {
    const auto distance = [&](std::uint32_t run) {
      return ZigZagEncode(std::uint64_t{record} - runs_[run]);
    };
    std::uint32_t nearest = 0;
    for (std::uint32_t run = 1; run < runs_.size(); ++run) {
      if (distance(run) * 4 < distance(nearest)) nearest = run;
    }
    return distance(nearest) < 2 * kMaxScan ? nearest : kNone;
  }

  // Odd steps go up and even ones down: 1 is the next unwritten record, 2 the one before.
  std::uint64_t StepBetween(std::uint32_t from, std::uint32_t to) const {
    IFCREV_ASSERT(from != to);
    const auto first = written_.begin() + std::min(from, to);
    const std::uint64_t passed =
        std::count(first + 1, written_.begin() + std::max(from, to), false);
    return 2 * passed + (to > from ? 1 : 2);
  }

  std::uint32_t Walk(std::uint32_t from, std::uint64_t step) const {
    IFCREV_ASSERT(step > 0);
    const int direction = step % 2 == 1 ? 1 : -1;
    std::uint64_t left = (step + 1) / 2;
    for (std::uint32_t tried = 0; tried < kMaxScan; ++tried) {
      from += direction;
      if (from >= written_.size()) break;
      if (!written_[from] && --left == 0) return from;
    }
    return kNone;
  }

  // Step 0 is a jump, which starts a run in place of the oldest.
  std::uint32_t CodeMove(std::uint32_t actual) {
    const std::uint32_t nearest = actual == kNone ? kNone : NearestRun(actual);
    const std::uint32_t run = CodeRun(nearest == kNone ? runs_.size() - 1 : nearest);
    const std::uint32_t from = runs_[run];
    const std::uint64_t step = CodeStep(run, nearest == kNone ? 0 : StepBetween(from, actual));
    used_runs_ = used_runs_ << 2 | run;
    moves_ = {Context(run, step), moves_[0], moves_[1]};
    std::rotate(runs_.begin(), runs_.begin() + run, runs_.begin() + run + 1);
    std::rotate(steps_.begin(), steps_.begin() + run, steps_.begin() + run + 1);
    steps_[0] = static_cast<std::uint32_t>(step);
    return step != 0 ? Walk(from, step) : mixer_.Offset(ModelId::kCount, {1}, runs_[1], actual);
  }

  std::uint32_t CodeRun(std::uint32_t actual) {
    const std::uint32_t class_id = ClassId(runs_[0]);
    return mixer_.Symbol(
        ModelId::kOrder, 1,
        {Context(moves_[0]), Context(moves_[0], moves_[1]), Context(class_id, moves_[0]),
         Context(moves_[0], moves_[1], moves_[2], class_id), Context(used_runs_ & 0xFFFF),
         Context(class_id, ClassId(Walk(runs_[0], 1)), ClassId(Walk(runs_[0], 2)))},
        2, actual);
  }

  std::uint64_t CodeStep(std::uint32_t run, std::uint64_t actual) {
    const std::uint32_t from = runs_[run];
    const std::uint32_t above = Walk(from, 1);
    const std::uint32_t below = Walk(from, 2);
    // In a hash table, neighbours are the numbers that differ in few bits.
    const auto differing_bits = [&](std::uint32_t to) {
      return to == kNone ? 0 : document_.numbers[to] ^ document_.numbers[from];
    };
    const auto width = [&](std::uint32_t to) { return std::bit_width(differing_bits(to)); };
    return mixer_.Number(
        ModelId::kOrder,
        {Context(run, moves_[0]), Context(run, moves_[0], moves_[1], moves_[2]),
         Context(run, steps_[run]), Context(ClassId(from), ClassId(above), ClassId(below), run),
         Context(ClassId(above), ClassId(above + 1), ClassId(above + 2), ClassId(above + 3),
                 below + 1 == from),
         Context(above - from, from - below, run),
         Context(differing_bits(above), differing_bits(below), run == 3),
         Context(width(above), width(below), width(Walk(from, 3)), width(Walk(from, 4)))},
        actual);
  }

  Mixer& mixer_;
  const Document& document_;
  std::vector<std::uint8_t> written_;
  std::array<std::uint32_t, 4> runs_{};   // the last record of each, the latest run first
  std::array<std::uint32_t, 4> steps_{};  // the last step of each
  std::array<std::uint32_t, 3> moves_{};
  std::uint32_t used_runs_ = 0;
  std::uint32_t followed_ = 0;
};

}  // namespace

// The gap before a number mostly depends on the class before it, or is what it was in the base.
bool CodeNumbers(Mixer& mixer, const Document& base, std::span<const std::uint32_t> sources,
                 const Document* original, Document& out) {
  IFCREV_ASSERT(out.records() > 0 && sources.size() == out.records());
  CandidateCoder candidate_coder(mixer, ModelId::kNumber);
  RecentValues recent_values(std::min(out.records(), 1U << 12));
  const auto saturate = [](std::uint64_t gap) {
    return static_cast<std::uint32_t>(std::min<std::uint64_t>(gap, kNone));
  };
  out.numbers = {0};
  std::uint64_t gap = 0;
  for (std::uint32_t record = 1; record < out.records() && !mixer.exhausted(); ++record) {
    const std::uint64_t last = out.numbers.back();
    const std::uint64_t actual = original ? original->numbers[record] - last : 0;
    const std::uint32_t source = sources[record];
    const bool has_source = source != kNone && source > 0;
    const std::uint32_t before = out.class_id(record - 1);
    const std::uint32_t pair = Context(before, out.class_id(record));
    const std::uint32_t sized = Context(pair, out.record(record - 1).size(), gap);
    RecentValues::Values& by_pair = recent_values[pair];
    RecentValues::Values& by_class = recent_values[Context(before)];
    const std::array candidates = {
        has_source ? saturate(base.numbers[source] - last) : kNone,
        has_source ? saturate(base.numbers[source] - base.numbers[source - 1]) : kNone,
        by_pair[0],
        by_class[0],
        saturate(gap),
        by_pair[1]};
    gap = candidate_coder.Code(candidates, kNone, {Context(before), {before, pair, sized}},
                               saturate(actual));
    if (gap == kNone) gap = mixer.Number(ModelId::kNumber, {0, before, pair}, actual);
    MoveToFront(by_pair, saturate(gap));
    MoveToFront(by_class, saturate(gap));
    out.numbers.push_back(last + gap);
  }
  return !mixer.exhausted();
}

bool CodeOrder(Mixer& mixer, const Document& base, std::span<const std::uint32_t> sources,
               const Document* original, Document& out) {
  IFCREV_ASSERT(sources.size() == out.records() && out.numbers.size() == out.records());
  out.order.resize(out.records());
  std::iota(out.order.begin(), out.order.end(), 0);
  if (mixer.Flag(ModelId::kCount, 0, {0}, original && original->order == out.order)) return true;
  const std::vector<std::uint32_t> successors = Successors(base, sources);
  OrderCoder coder(mixer, out);
  for (std::uint32_t i = 1; i < out.records(); ++i) {
    out.order[i] = coder.Code(successors[out.order[i - 1]], original ? original->order[i] : kNone);
    if (out.order[i] == kNone) return false;
  }
  return true;
}

}  // namespace ifcrev::history
