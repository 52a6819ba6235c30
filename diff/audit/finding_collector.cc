#include "audit/finding_collector.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "audit/reverse_references.h"
#include "base/strings.h"

namespace ifcrev::audit {
namespace {

// The commonest details, as many as make a readable sentence.
std::string DetailsText(const std::map<std::string, std::size_t>& details) {
  constexpr std::size_t kMostCharacters = 240;
  std::vector<std::pair<std::string_view, std::size_t>> sorted(details.begin(), details.end());
  std::stable_sort(sorted.begin(), sorted.end(),
                   [](const auto& a, const auto& b) { return a.second > b.second; });
  std::string text;
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    if (i > 0 && text.size() + sorted[i].first.size() > kMostCharacters) {
      return Cat(text, "; and ", sorted.size() - i, " more");
    }
    Append(text, i == 0 ? "" : "; ", sorted[i].first);
  }
  return text;
}

InstanceRef RefOf(step::Instance instance) {
  InstanceRef ref{.number = instance.number()};
  const auto text_of = [instance](step::Symbol attribute) -> std::optional<std::string> {
    const step::Parameter value = instance[attribute];
    if (value.kind() != step::Parameter::Kind::kString) return std::nullopt;
    return value.text();
  };
  ref.id = text_of("GlobalId");
  ref.name = text_of("Name");
  return ref;
}

}  // namespace

FindingDraft DraftOf(const validate::Fault& fault, Topic topic) {
  return {.topic = topic,
          .severity = fault.severity,
          .code = fault.rule.empty() ? code::kInvalidInstance : code::kRule,
          .attribute = fault.attribute,
          .message = fault.message,
          .remedy = fault.remedy,
          .detail = fault.kind == validate::FaultKind::kUnknownProperty ? fault.detail : "",
          .rule = fault.rule};
}

FindingCollector::DraftGroup& FindingCollector::GroupFor(FindingDraft draft,
                                                         const std::string& class_name) {
  const auto [group, is_new] = groups_.try_emplace(
      Key(draft.topic, draft.severity, class_name, draft.code, draft.attribute, draft.message));
  if (!draft.detail.empty()) ++group->second.details[draft.detail];
  if (is_new) group->second.draft = std::move(draft);
  return group->second;
}

void FindingCollector::Add(FindingDraft draft, std::span<const step::Index> instances) {
  if (instances.empty()) return;
  const std::string& class_name = ModelOf(draft).table()[instances[0]].class_name();
  std::vector<step::Index>& all = GroupFor(std::move(draft), class_name).instances;
  all.insert(all.end(), instances.begin(), instances.end());
}

void FindingCollector::Add(FindingDraft draft, step::Instance instance) {
  DraftGroup& group = GroupFor(std::move(draft), instance.class_name());
  if (instance) group.instances.push_back(instance.index());
}

std::vector<Finding> FindingCollector::Finish() {
  std::array<std::optional<ReverseReferences>, 2> references_by_side;
  std::vector<Finding> findings;
  for (auto& [key, group] : groups_) {
    FindingDraft& draft = group.draft;
    const model::CanonicalModel& model = ModelOf(draft);
    Finding& finding = findings.emplace_back(
        Finding{.severity = draft.severity,
                .topic = draft.topic,
                .code = std::string(draft.code),
                .ifc_class = std::get<2>(key),
                .attribute = std::move(draft.attribute),
                .rule = std::move(draft.rule),
                .message = group.details.empty()
                               ? std::move(draft.message)
                               : Cat(draft.message, ": ", DetailsText(group.details), "."),
                .remedy = std::move(draft.remedy),
                .in_old_model = draft.in_old_model});
    std::vector<step::Index>& instances = group.instances;
    std::sort(instances.begin(), instances.end());
    instances.erase(std::unique(instances.begin(), instances.end()), instances.end());
    finding.instances.reserve(instances.size());
    for (const step::Index index : instances)
      finding.instances.push_back(RefOf(model.table()[index]));
    if (instances.empty() || model.table()[instances[0]].layout().role == step::Role::kObject)
      continue;
    std::optional<ReverseReferences>& references = references_by_side[draft.in_old_model ? 0 : 1];
    if (!references) references.emplace(model);
    for (const model::ObjectId user : references->UsersOf(instances))
      finding.used_by.push_back(model.Ref(user));
  }
  return findings;
}

}  // namespace ifcrev::audit
