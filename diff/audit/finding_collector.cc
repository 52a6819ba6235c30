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
  constexpr std::size_t kRoom = 240;
  std::vector<std::pair<std::string_view, std::size_t>> sorted(details.begin(), details.end());
  std::stable_sort(sorted.begin(), sorted.end(),
                   [](const auto& a, const auto& b) { return a.second > b.second; });
  std::string text;
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    if (i > 0 && text.size() + sorted[i].first.size() > kRoom) {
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

Note NoteOf(const validate::Fault& fault, Topic topic) {
  return {.topic = topic,
          .severity = fault.severity,
          .code = fault.rule.empty() ? code::kInvalidInstance : code::kRule,
          .attribute = fault.attribute,
          .message = fault.message,
          .remedy = fault.remedy,
          .detail = fault.kind == validate::FaultKind::kUnknownProperty ? fault.detail : "",
          .rule = fault.rule};
}

FindingBook::Page& FindingBook::PageFor(Note note, const std::string& class_name) {
  const auto [page, is_new] = pages_.try_emplace(
      Key(note.topic, note.severity, class_name, note.code, note.attribute, note.message));
  if (!note.detail.empty()) ++page->second.details[note.detail];
  if (is_new) page->second.note = std::move(note);
  return page->second;
}

void FindingBook::Add(Note note, std::span<const step::Index> instances) {
  if (instances.empty()) return;
  const std::string& class_name = ModelOf(note).table()[instances[0]].class_name();
  std::vector<step::Index>& all = PageFor(std::move(note), class_name).instances;
  all.insert(all.end(), instances.begin(), instances.end());
}

void FindingBook::Add(Note note, step::Instance instance) {
  Page& page = PageFor(std::move(note), instance.class_name());
  if (instance) page.instances.push_back(instance.index());
}

std::vector<Finding> FindingBook::Finish() {
  std::array<std::optional<Users>, 2> users_by_side;
  std::vector<Finding> findings;
  for (auto& [key, page] : pages_) {
    Note& note = page.note;
    const model::CanonicalModel& model = ModelOf(note);
    Finding& finding = findings.emplace_back(Finding{
        .severity = note.severity,
        .topic = note.topic,
        .code = std::string(note.code),
        .ifc_class = std::get<2>(key),
        .attribute = std::move(note.attribute),
        .rule = std::move(note.rule),
        .message = page.details.empty() ? std::move(note.message)
                                        : Cat(note.message, ": ", DetailsText(page.details), "."),
        .remedy = std::move(note.remedy),
        .in_old_model = note.in_old_model});
    std::vector<step::Index>& instances = page.instances;
    std::sort(instances.begin(), instances.end());
    instances.erase(std::unique(instances.begin(), instances.end()), instances.end());
    finding.instances.reserve(instances.size());
    for (const step::Index index : instances)
      finding.instances.push_back(RefOf(model.table()[index]));
    if (instances.empty() || model.table()[instances[0]].layout().role == step::Role::kObject)
      continue;
    std::optional<Users>& users = users_by_side[note.in_old_model ? 0 : 1];
    if (!users) users.emplace(model);
    for (const model::ObjectId user : users->Of(instances))
      finding.used_by.push_back(model.Ref(user));
  }
  return findings;
}

}  // namespace ifcrev::audit
