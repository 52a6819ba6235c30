#include "history/codec/record_matching.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "base/assert.h"
#include "history/codec/candidate_coder.h"
#include "history/codec/fingerprints.h"

namespace ifcrev::history {
namespace {

// The base's records by one of their hashes.
class FingerprintIndex {
 public:
  FingerprintIndex(const std::vector<RecordFingerprints>& fingerprints,
                   std::uint32_t RecordFingerprints::*hash)
      : hash_(hash) {
    for (std::uint32_t i = 0; i < fingerprints.size(); ++i) {
      if (fingerprints[i].*hash != 0) entries_.emplace_back(fingerprints[i].*hash, i);
    }
    std::sort(entries_.begin(), entries_.end());
  }

  // Adds the records with the same hash that lie closest to `near`.
  void Find(const RecordFingerprints& fingerprints, std::uint32_t near,
            std::vector<std::uint32_t>& found) const {
    constexpr std::ptrdiff_t kEachSide = 2;
    const std::uint32_t hash = fingerprints.*hash_;
    const auto at = std::lower_bound(entries_.begin(), entries_.end(), std::pair(hash, near));
    const auto end = at + std::min(kEachSide, entries_.end() - at);
    for (auto entry = at - std::min(kEachSide, at - entries_.begin()); entry != end; ++entry) {
      if (entry->first == hash) found.push_back(entry->second);
    }
  }

 private:
  std::uint32_t RecordFingerprints::*hash_;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> entries_;
};

// Goes through the records once. It stays with a run of the base while that fits, and otherwise
// weighs what the next records would gain from each candidate against the cost of the jump.
class RecordMatcher {
 public:
  RecordMatcher(const Document& base, const Document& document)
      : base_(base),
        document_(document),
        old_(FingerprintsOf(base)),
        new_(FingerprintsOf(document)) {
    for (const auto hash :
         {&RecordFingerprints::id, &RecordFingerprints::run, &RecordFingerprints::loose_run,
          &RecordFingerprints::deep, &RecordFingerprints::shallow, &RecordFingerprints::class_id}) {
      indexes_.emplace_back(old_, hash);
    }
  }

  std::vector<std::uint32_t> Run() {
    std::vector<std::uint32_t> sources(new_.size(), kNone);
    for (std::uint32_t record = 0; record < sources.size(); ++record) {
      const std::uint32_t source = sources[record] = Choose(record, sources[record]);
      if (source == kNone) continue;
      MoveToFront(runs_, source - 1);
      runs_[0] = source;
      SuggestAhead(record, source, sources);
    }
    return sources;
  }

 private:
  // About how many bits the source saves; 0 if it is of another class.
  int Gain(std::uint32_t record, std::uint32_t source) const {
    constexpr int kGlobalIdGain = 30;
    if (record >= new_.size() || source >= old_.size()) return 0;
    const RecordFingerprints& a = new_[record];
    const RecordFingerprints& b = old_[source];
    const int id = a.id != 0 && a.id == b.id ? kGlobalIdGain : 0;
    if (a.deep == b.deep) return id + 2 + a.bits;
    if (a.shallow == b.shallow) return id + 2 + a.bits / 4;
    return a.class_id == b.class_id ? id + 1 + a.bits / 8 : id;
  }

  int GainAhead(std::uint32_t record, std::uint32_t source) const {
    constexpr std::uint32_t kAhead = 16;
    int total = 0;
    for (std::uint32_t i = 0; i < kAhead; ++i) {
      const int gain = Gain(record + i, source + i);
      if (gain == 0) break;
      total += gain;
    }
    return total;
  }

  std::uint32_t Choose(std::uint32_t record, std::uint32_t suggested) {
    const std::uint32_t next = runs_[0] + 1;
    const RecordFingerprints& fingerprints = new_[record];
    const auto is_same = [&](std::uint32_t source) {
      return source < old_.size() && old_[source].deep == fingerprints.deep &&
             old_[source].id == fingerprints.id;
    };
    if (is_same(suggested)) return suggested;
    if (is_same(next)) return next;
    candidates_ = {suggested, next, runs_[1] + 1, runs_[2] + 1, runs_[3] + 1, next + 1};
    const std::size_t cheap = candidates_.size();
    for (const FingerprintIndex& index : indexes_) index.Find(fingerprints, next, candidates_);
    std::uint32_t best = kNone;
    int best_net_gain = 0;
    for (std::size_t i = 0; i < candidates_.size(); ++i) {
      const std::uint32_t source = candidates_[i];
      if (source >= old_.size()) continue;
      const std::uint32_t jump = source > next ? source - next : next - source;
      // About the bits that name the source: the first candidates are those that the coder tries.
      const int cost = i < 2 ? 0 : i < cheap ? 4 : 10 + static_cast<int>(std::bit_width(jump));
      const int net_gain = GainAhead(record, source) - cost;
      if (net_gain <= best_net_gain) continue;
      best = source;
      best_net_gain = net_gain;
    }
    return best;
  }

  // What a record refers to ahead of itself probably matches what its source refers to.
  void SuggestAhead(std::uint32_t record, std::uint32_t source,
                    std::vector<std::uint32_t>& sources) const {
    const std::span<const Field> new_fields = document_.record(record);
    const std::span<const Field> base_fields = base_.record(source);
    for (std::size_t i = 0; i < std::min(new_fields.size(), base_fields.size()); ++i) {
      if (new_fields[i].separator == base_fields[i].separator &&
          base_.kind(base_fields[i].separator) == Kind::kReference &&
          new_fields[i].value > record) {
        sources[new_fields[i].value] = base_fields[i].value;
      }
    }
  }

  const Document& base_;
  const Document& document_;
  std::vector<RecordFingerprints> old_;
  std::vector<RecordFingerprints> new_;
  std::vector<FingerprintIndex> indexes_;
  RecentValues::Values runs_ = {kNone, kNone, kNone, kNone};
  std::vector<std::uint32_t> candidates_;
};

}  // namespace

std::vector<std::uint32_t> MatchRecords(const Document& base, const Document& document) {
  IFCREV_ASSERT(document.separators.size() >= base.separators.size());
  IFCREV_ASSERT(document.words.size() >= base.words.size());
  if (base.records() == 0) return std::vector<std::uint32_t>(document.records(), kNone);
  return RecordMatcher(base, document).Run();
}

}  // namespace ifcrev::history
