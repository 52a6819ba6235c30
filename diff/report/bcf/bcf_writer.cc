#include <algorithm>
#include <chrono>

#include "absl/strings/ascii.h"
#include "archive/zip_writer.h"
#include "base/strings.h"
#include "model/value_text.h"
#include "report/bcf/topics.h"
#include "report/bcf/xml_stream.h"
#include "report/writers.h"

namespace ifcrev::report {
namespace {

constexpr std::string_view kTopicAuthor = "ifcrev";
constexpr std::string_view kTopicType = "Change";
constexpr std::string_view kTopicStatus = "Open";
constexpr std::string_view kViewpointFile = "viewpoint.bcfv";
// By ObjectStatus: green, red and amber.
constexpr std::array<std::string_view, 3> kComponentColors = {"2E9E4F", "D7372F", "F2A514"};

bool IsDateTime(const std::string& text) {
  constexpr std::string_view kShape = "0000-00-00T00:00:00";
  const auto fits = [](char wanted, char c) {
    return wanted == '0' ? absl::ascii_isdigit(c) : c == wanted;
  };
  if (!std::equal(kShape.begin(), kShape.end(), text.begin(), text.end(), fits)) return false;
  const auto field = [&](std::size_t at, std::size_t size) {
    return std::stoi(text.substr(at, size));
  };
  const std::chrono::year_month_day day(std::chrono::year(field(0, 4)),
                                        std::chrono::month(field(5, 2)),
                                        std::chrono::day(field(8, 2)));
  return day.ok() && field(11, 2) < 24 && field(14, 2) < 60 && field(17, 2) < 60;
}

// When the new version was written. The clock would make every run's bytes differ.
std::string CreationDateOf(const std::vector<Model>& models) {
  std::string latest = "1980-01-01T00:00:00";
  for (const Model& model : models) {
    for (const step::HeaderEntry& entry : model::CanonicalModel::Of(model).table().header()) {
      if (entry.name != "FILE_NAME" || entry.parameters.size() < 2) continue;
      const std::string stamp = (*++entry.parameters.begin()).text().substr(0, latest.size());
      if (IsDateTime(stamp)) latest = std::max(latest, stamp);
    }
  }
  return latest + "Z";
}

// Both versions, since a removed object is only in the old one.
std::vector<std::string> FileNamesOf(const ChangeSet& changes) {
  std::vector<std::string> names;
  const auto add = [&](const std::string& path) {
    const std::string name = BaseNameOf(path);
    const bool blank = name.find_first_not_of(' ') == std::string::npos;
    if (!blank && std::find(names.begin(), names.end(), name) == names.end()) names.push_back(name);
  };
  for (const FilePair& pair : changes.files) {
    if (pair.new_model) add(pair.new_model->name);
    if (pair.old_model) add(pair.old_model->name);
  }
  if (changes.files.empty()) {
    add(changes.new_model.name);
    add(changes.old_model.name);
  }
  return names;
}

bool HasViewpoint(const Topic& topic) {
  return std::any_of(topic.components.begin(), topic.components.end(),
                     [](const auto& ids) { return !ids.empty(); });
}

void WritePoint(std::string_view name, const shape::Point& point, XmlStream& xml) {
  constexpr int kDigits = 12;
  xml.Open(name).Text("X", model::NumberText(point[0], kDigits));
  xml.Text("Y", model::NumberText(point[1], kDigits));
  xml.Text("Z", model::NumberText(point[2], kDigits)).Close();
}

// Version 3.0 wraps lists in elements of their own and moves a few parts.
class BcfDocuments {
 public:
  BcfDocuments(const ChangeSet& changes, const ReportOptions& options)
      : is_version_3_(options.bcf_version == "3.0"),
        date_(CreationDateOf(options.new_models)),
        files_(FileNamesOf(changes)) {}

  std::vector<archive::ZipMember> Preamble() const {
    XmlStream xml;
    if (!is_version_3_) {
      xml.Open("Version", {{"VersionId", "2.1"}}).Text("DetailedVersion", "2.1");
      return {{"bcf.version", xml.Finish()}};
    }
    xml.Open("Extensions").Open("TopicTypes").Text("TopicType", kTopicType).Close();
    xml.Open("TopicStatuses")
        .Text("TopicStatus", kTopicStatus)
        .Text("TopicStatus", "Closed")
        .Close();
    xml.Open("TopicLabels");
    for (const char* label : {"added", "removed", "modified", "affected", "model"})
      xml.Text("TopicLabel", label);
    xml.Close().Open("Users").Text("User", kTopicAuthor);
    return {{"bcf.version", XmlStream().Empty("Version", {{"VersionId", "3.0"}}).Finish()},
            {"extensions.xml", xml.Finish()}};
  }

  std::string Markup(const Topic& topic, std::size_t index) const {
    XmlStream xml;
    xml.Open("Markup");
    if (!files_.empty()) {
      xml.Open("Header");
      OpenList("Files", xml);
      for (const std::string& file : files_) xml.Open("File").Text("Filename", file).Close();
      CloseList(xml).Close();
    }
    xml.Open("Topic",
             {{"Guid", topic.guid}, {"TopicType", kTopicType}, {"TopicStatus", kTopicStatus}});
    xml.Text("Title", topic.title).Text("Index", Cat(index));
    OpenList("Labels", xml).Text(is_version_3_ ? "Label" : "Labels", topic.label);
    CloseList(xml).Text("CreationDate", date_).Text("CreationAuthor", kTopicAuthor);
    xml.Text("Description", topic.description);
    if (!HasViewpoint(topic)) return xml.Finish();
    is_version_3_ ? xml.Open("Viewpoints") : xml.Close();
    xml.Open(is_version_3_ ? "ViewPoint" : "Viewpoints", {{"Guid", topic.viewpoint_guid}});
    return xml.Text("Viewpoint", kViewpointFile).Finish();
  }

  std::string Viewpoint(const Topic& topic) const {
    XmlStream xml;
    xml.Open("VisualizationInfo", {{"Guid", topic.viewpoint_guid}});
    WriteComponents(topic, xml);
    // Version 3.0 demands a camera even where there is nothing to point it at.
    if (!topic.camera && !is_version_3_) return xml.Finish();
    const Camera camera = topic.camera.value_or(CameraOn({{-25, -25, 0}, {25, 25, 0}}));
    xml.Open("PerspectiveCamera");
    WritePoint("CameraViewPoint", camera.position, xml);
    WritePoint("CameraDirection", camera.direction, xml);
    WritePoint("CameraUpVector", camera.up, xml);
    xml.Text("FieldOfView", Cat(Camera::kFieldOfView));
    if (is_version_3_) xml.Text("AspectRatio", "1.5");
    return xml.Finish();
  }

 private:
  XmlStream& OpenList(std::string_view name, XmlStream& xml) const {
    return is_version_3_ ? xml.Open(name) : xml;
  }
  XmlStream& CloseList(XmlStream& xml) const { return is_version_3_ ? xml.Close() : xml; }

  void WriteComponents(const Topic& topic, XmlStream& xml) const {
    const auto hints = [&] {
      xml.Empty("ViewSetupHints", {{"SpacesVisible", topic.shows_spaces ? "true" : "false"},
                                   {"SpaceBoundariesVisible", "false"},
                                   {"OpeningsVisible", topic.shows_openings ? "true" : "false"}});
    };
    const auto list = [&](const std::vector<std::string>& ids) {
      for (const std::string& id : ids) xml.Empty("Component", {{"IfcGuid", id}});
    };
    xml.Open("Components");
    if (!is_version_3_) hints();
    xml.Open("Selection");
    for (const std::vector<std::string>& ids : topic.components) list(ids);
    xml.Close().Open("Visibility", {{"DefaultVisibility", "true"}});
    if (is_version_3_) hints();
    xml.Close().Open("Coloring");
    for (std::size_t status = 0; status < topic.components.size(); ++status) {
      if (topic.components[status].empty()) continue;
      OpenList("Components", xml.Open("Color", {{"Color", kComponentColors[status]}}));
      list(topic.components[status]);
      CloseList(xml).Close();
    }
    xml.Close().Close();
  }

  bool is_version_3_;
  std::string date_;
  std::vector<std::string> files_;
};

}  // namespace

absl::StatusOr<std::string> WriteBcf(const ChangeSet& changes, const ReportOptions& options) {
  if (options.bcf_version != "2.1" && options.bcf_version != "3.0") {
    return absl::InvalidArgumentError(
        Cat("cannot write BCF ", options.bcf_version, "; choose 2.1 or 3.0"));
  }
  const BcfDocuments documents(changes, options);
  std::vector<archive::ZipMember> members = documents.Preamble();
  std::size_t index = 0;
  for (const Topic& topic : TopicsOf(changes, options)) {
    members.push_back({topic.guid + "/markup.bcf", documents.Markup(topic, ++index)});
    if (HasViewpoint(topic)) {
      members.push_back({Cat(topic.guid, "/", kViewpointFile), documents.Viewpoint(topic)});
    }
  }
  return archive::WriteZip(members);
}

}  // namespace ifcrev::report
