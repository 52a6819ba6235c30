#include "report/bcf/topics.h"

#include <algorithm>
#include <map>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "absl/strings/str_format.h"
#include "base/hash128.h"
#include "base/strings.h"
#include "model/global_id.h"
#include "report/outline/outline.h"
#include "report/overview.h"
#include "text/printable.h"

namespace ifcrev::report {
namespace {

// Past this many entries nobody works through them one by one, and they are gathered by class.
constexpr std::size_t kMostSingleTopics = 500;
constexpr std::size_t kMostDescribedEntries = 50;
constexpr std::size_t kTopicTitleWidth = 120;

using EntryGroup = std::vector<const Entry*>;

// A UUID of version 8, which leaves the meaning of its bits to the maker.
std::string GuidOf(std::string_view text) {
  const Hash128 hash = Hash128::Of(text);
  return absl::StrFormat("%08x-%04x-8%03x-%04x-%012x", hash.high >> 32, (hash.high >> 16) & 0xffff,
                         hash.high & 0xfff, 0x8000 | hash.low >> 50, hash.low & 0xffffffffffff);
}

// Topics travel to other people, to whom the sender's folders mean nothing.
ModelInfo WithoutFolder(ModelInfo info) {
  info.name = BaseNameOf(info.name);
  return info;
}

void AppendLines(const std::vector<Line>& lines, std::string_view indent, std::string& text) {
  for (const Line& line : lines) {
    Append(text, "\n", indent, line.subject, line.subject.empty() ? "" : ": ", line.detail);
    for (const std::string& note : line.notes) Append(text, " (", note, ")");
  }
}

std::vector<EntryGroup> GroupsOf(const Section& section, bool gather) {
  std::vector<EntryGroup> groups;
  std::map<std::pair<std::string_view, std::string_view>, std::size_t> positions;
  for (const Entry& entry : section.entries) {
    const auto [place, is_new] = positions.try_emplace(
        {entry.StatusText(), entry.objects.front()->object.ifc_class}, groups.size());
    (is_new || !gather ? groups.emplace_back() : groups[place->second]).push_back(&entry);
  }
  return groups;
}

std::string TopicTitle(const EntryGroup& group) {
  const Entry& first = *group.front();
  std::string title(first.StatusText());
  title.front() = absl::ascii_toupper(title.front());
  if (group.size() == 1) return Cat(title, ": ", first.title);
  const std::string& ifc_class = first.objects.front()->object.ifc_class;
  std::size_t count = 0;
  for (const Entry* entry : group) {
    for (const ObjectChange* object : entry->objects)
      count += object->object.ifc_class == ifc_class;
  }
  return Cat(title, ": ", count, " x ", text::Printable(ifc_class));
}

class TopicMaker {
 public:
  TopicMaker(const ChangeSet& changes, const ReportOptions& options)
      : versions_(
            VersionsText({WithoutFolder(changes.old_model), WithoutFolder(changes.new_model)})),
        finder_(changes, options.old_models, options.new_models) {}

  Topic OfModel(const std::vector<Line>& lines) {
    Topic topic{
        .title = "Changes to the model as a whole", .description = "Model", .label = "model"};
    AppendLines(lines, "  ", topic.description);
    Identify(topic, topic.description);
    return topic;
  }

  Topic OfEntries(const Section& section, const EntryGroup& group) {
    Topic topic{.title = text::Shortened(TopicTitle(group), kTopicTitleWidth),
                .description = section.title,
                .label = std::string(group.front()->StatusText())};
    std::string identity = topic.label;
    std::optional<shape::Box> box;
    for (std::size_t i = 0; i < group.size(); ++i) {
      const Entry& entry = *group[i];
      if (i < kMostDescribedEntries) {
        Append(topic.description, "\n", entry.Sign(), " ", entry.title, entry.id.empty() ? "" : " ",
               entry.id);
        AppendLines(entry.lines, "    ", topic.description);
      }
      AppendLines(entry.lines, "", identity);
      for (const ObjectChange* object : entry.objects) {
        identity += object->object.id;
        ShowWithAffected(*object, topic, box);
      }
    }
    if (group.size() > kMostDescribedEntries) {
      Append(topic.description, "\nand ", group.size() - kMostDescribedEntries, " more");
    }
    for (std::vector<std::string>& ids : topic.components) {
      std::sort(ids.begin(), ids.end());
      ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    }
    if (box) topic.camera = CameraOn(*box);
    Identify(topic, identity);
    return topic;
  }

 private:
  // The id rests on the objects and what happened to them, not on the files' names or on other
  // topics, so a tool that imports a report twice knows the topic again.
  void Identify(Topic& topic, const std::string& identity) {
    topic.guid = GuidOf(identity);
    while (!guids_.insert(topic.guid).second) topic.guid = GuidOf(topic.guid);
    topic.viewpoint_guid = GuidOf(topic.guid + " viewpoint");
    Append(topic.description, "\n\n", versions_);
  }

  void Show(const ObjectChange& object, Topic& topic, std::optional<shape::Box>& box) {
    if (model::HasGlobalIdDigits(object.object.id)) {
      topic.components.at(static_cast<std::size_t>(object.status)).push_back(object.object.id);
    }
    topic.shows_spaces |= object.object.ifc_class == "IfcSpace";
    topic.shows_openings |= !object.host.empty() && object.filling.empty();
    bounds_.Include(finder_.Old(object), box);
    bounds_.Include(finder_.New(object), box);
  }

  void ShowWithAffected(const ObjectChange& object, Topic& topic, std::optional<shape::Box>& box) {
    Show(object, topic, box);
    absl::flat_hash_set<std::string_view> shown;
    for (const Change& change : object.changes) {
      for (const ObjectRef& affected : change.affects) {
        if (shown.insert(affected.id).second)
          Show(engine::AsModified(affected, object), topic, box);
      }
    }
  }

  std::string versions_;
  engine::ObjectFinder finder_;
  ViewpointBounds bounds_;
  absl::flat_hash_set<std::string> guids_;
};

}  // namespace

std::string BaseNameOf(std::string_view path) {
  while (path.ends_with('/')) path.remove_suffix(1);
  return text::Printable(path.substr(path.rfind('/') + 1));
}

std::vector<Topic> TopicsOf(const ChangeSet& changes, const ReportOptions& options) {
  const Outline outline = OutlineOf(changes, options.unfold);
  std::size_t entries = 0;
  for (const Section& section : outline.sections) entries += section.entries.size();
  const bool gather = entries > kMostSingleTopics && !options.unfold;

  TopicMaker maker(changes, options);
  std::vector<Topic> topics;
  if (!outline.model.empty()) topics.push_back(maker.OfModel(outline.model));
  for (const Section& section : outline.sections) {
    for (const EntryGroup& group : GroupsOf(section, gather)) {
      topics.push_back(maker.OfEntries(section, group));
    }
  }
  return topics;
}

}  // namespace ifcrev::report
