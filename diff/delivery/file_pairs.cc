#include "delivery/file_pairs.h"

#include <algorithm>
#include <iterator>
#include <map>

#include "absl/strings/ascii.h"
#include "absl/strings/str_split.h"
#include "base/strings.h"
#include "model/canonical_model.h"

namespace ifcrev::delivery {
namespace {

using File = Delivery::File;
using Files = std::vector<const File*>;

// Of the smaller file's elements. Files of different disciplines share none.
constexpr double kLeastSharedPart = 0.25;

std::string StemOf(const std::string& name) {
  return absl::AsciiStrToLower(name.substr(0, name.rfind('.')));
}

// "arch_rev-b_2025-03-03.ifc" and "Arch v4.ifc" both give "arch".
std::string WithoutRevision(const std::string& name) {
  std::string rest;
  bool after_marker = false;
  for (const absl::string_view part :
       absl::StrSplit(StemOf(name), absl::ByAnyChar(" _-.()0123456789"), absl::SkipEmpty())) {
    const bool marker =
        part == "rev" || part == "revision" || part == "version" || part == "v" || part == "r";
    const bool lettered =
        (after_marker && part.size() == 1) || (part.size() == 4 && ToStd(part).starts_with("rev"));
    if (!marker && !lettered) Append(rest, part, " ");
    after_marker = marker;
  }
  return rest;
}

// Sorted. The project, its places and its types recur in every discipline's file.
std::vector<std::string_view> OwnIdsOf(const File& file) {
  const auto& model = model::CanonicalModel::Of(file.model);
  std::vector<std::string_view> ids;
  for (model::ObjectId object = 0; object < model.objects().size(); ++object) {
    const step::Instance instance = model.instance(object);
    const bool recurs = instance.IsA("IfcProject") || instance.IsA("IfcTypeObject") ||
                        instance.IsA("IfcGrid") ||
                        (instance.IsA("IfcSpatialStructureElement") && !instance.IsA("IfcSpace"));
    if (!recurs) ids.push_back(model.object(object).id);
  }
  std::sort(ids.begin(), ids.end());
  return ids;
}

class FilePairer {
 public:
  FilePairer(const Delivery& old_delivery, const Delivery& new_delivery) {
    for (const File& file : old_delivery.files) old_.push_back(&file);
    for (const File& file : new_delivery.files) new_.push_back(&file);
  }

  // Pairs the files that are alone with their key on both sides.
  void ByName(std::string (*key_of)(const std::string&)) {
    std::map<std::string, std::pair<Files, Files>> by_key;
    for (const File* file : old_) by_key[key_of(file->name)].first.push_back(file);
    for (const File* file : new_) by_key[key_of(file->name)].second.push_back(file);
    for (const auto& [key, sides] : by_key) {
      if (sides.first.size() == 1 && sides.second.size() == 1) {
        Pair({sides.first.front(), sides.second.front()});
      }
    }
  }

  // Pairs those that share the most first.
  void BySharedIds() {
    if (old_.empty() || new_.empty()) return;
    std::vector<std::vector<std::string_view>> new_ids;
    for (const File* file : new_) new_ids.push_back(OwnIdsOf(*file));
    std::vector<std::pair<std::size_t, PairedFiles>> candidates;
    for (const File* old_file : old_) {
      const std::vector<std::string_view> ids = OwnIdsOf(*old_file);
      for (std::size_t i = 0; i < new_.size(); ++i) {
        std::vector<std::string_view> shared;
        std::set_intersection(ids.begin(), ids.end(), new_ids[i].begin(), new_ids[i].end(),
                              std::back_inserter(shared));
        const std::size_t smaller = std::min(ids.size(), new_ids[i].size());
        if (!shared.empty() && shared.size() >= smaller * kLeastSharedPart) {
          candidates.emplace_back(shared.size(), PairedFiles{old_file, new_[i]});
        }
      }
    }
    std::stable_sort(candidates.begin(), candidates.end(),
                     [](const auto& a, const auto& b) { return a.first > b.first; });
    for (const auto& candidate : candidates) Pair(candidate.second);
  }

  std::vector<PairedFiles> Finish() {
    for (const File* file : old_) pairs_.push_back({file, nullptr});
    for (const File* file : new_) pairs_.push_back({nullptr, file});
    const auto name = [](const PairedFiles& pair) {
      return std::string_view((pair.new_file != nullptr ? pair.new_file : pair.old_file)->name);
    };
    std::stable_sort(pairs_.begin(), pairs_.end(),
                     [&](const auto& a, const auto& b) { return name(a) < name(b); });
    return std::move(pairs_);
  }

 private:
  // Does nothing if either is taken.
  void Pair(PairedFiles pair) {
    const auto old_file = std::find(old_.begin(), old_.end(), pair.old_file);
    const auto new_file = std::find(new_.begin(), new_.end(), pair.new_file);
    if (old_file == old_.end() || new_file == new_.end()) return;
    old_.erase(old_file);
    new_.erase(new_file);
    pairs_.push_back(pair);
  }

  Files old_;
  Files new_;
  std::vector<PairedFiles> pairs_;
};

}  // namespace

std::vector<PairedFiles> PairFiles(const Delivery& old_delivery, const Delivery& new_delivery) {
  FilePairer pairer(old_delivery, new_delivery);
  pairer.ByName([](const std::string& name) { return name; });
  pairer.ByName(StemOf);
  pairer.BySharedIds();
  pairer.ByName(WithoutRevision);
  return pairer.Finish();
}

}  // namespace ifcrev::delivery
