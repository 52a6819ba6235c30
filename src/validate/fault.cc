#include "validate/fault.h"

#include <algorithm>
#include <utility>

namespace ifcrev::validate {

std::vector<step::Index>& FaultLog::InstancesWith(Fault fault) {
  const auto [entry, is_new] = by_message_.try_emplace({fault.message, fault.detail});
  if (is_new) entry->second.fault = std::move(fault);
  return entry->second.instances;
}

void FaultLog::Add(const std::vector<step::Index>& instances, Fault fault) {
  if (instances.empty()) return;
  std::vector<step::Index>& all = InstancesWith(std::move(fault));
  all.insert(all.end(), instances.begin(), instances.end());
}

std::vector<FaultLog::Entry> FaultLog::Take() {
  std::vector<Entry> entries;
  for (auto& [message, entry] : by_message_) {
    std::vector<step::Index>& instances = entry.instances;
    std::sort(instances.begin(), instances.end());
    instances.erase(std::unique(instances.begin(), instances.end()), instances.end());
    entries.push_back(std::move(entry));
  }
  by_message_.clear();
  return entries;
}

}  // namespace ifcrev::validate
