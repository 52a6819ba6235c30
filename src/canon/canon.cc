#include "ifcrev/canon.h"

#include <algorithm>
#include <mutex>
#include <optional>
#include <set>
#include <tuple>
#include <utility>

#include "base/strings.h"
#include "canon/formatting.h"
#include "canon/object_lines.h"
#include "model/parts.h"
#include "model/value_text.h"
#include "platform/parallel.h"
#include "text/printable.h"

namespace ifcrev {
namespace canon {
namespace {

std::vector<Lines> UnitLines(const model::Units& units) {
  std::vector<Lines> groups;
  for (const model::Units::Assigned& unit : units.assigned()) {
    const model::Scale& scale = unit.scale;
    std::string line = text::Printable(Cat("unit ", unit.type, " = ", scale.symbol));
    if (scale.factor != 1) Append(line, " (", model::NumberText(scale.factor), " ", scale.si, ")");
    groups.push_back({std::move(line)});
  }
  return groups;
}

// A material is spelt out once here, and only named by the many objects that have it.
std::vector<Lines> MaterialLines(const model::CanonicalModel& model,
                                 const std::set<step::Index>& materials, ResourceText& text) {
  std::vector<Lines> groups;
  for (const step::Index index : materials) {
    const step::Instance material = model.table()[index];
    const std::string path = "material " + model::QuotedText(material["Name"].text());
    groups.push_back(ContentLines(text, path, material));
  }
  return groups;
}

Lines ModelLines(const model::CanonicalModel& model, std::set<step::Index> materials) {
  ResourceText text(model);
  Lines lines;
  AppendSorted(UnitLines(model.units()), lines);
  std::vector<Lines> groups;
  for (const step::Instance context : model.parts().contexts) {
    groups.push_back(ContentLines(text, "context " + text.Mention(context), context));
  }
  for (const step::Instance operation : model.parts().georeference) {
    groups.push_back(ContentLines(text, "georeference", operation));
  }
  for (const step::Instance relationship : model.parts().loose_relationships) {
    groups.push_back(ContentLines(text, "relationship", relationship));
  }
  AppendSorted(std::move(groups), lines);
  materials.insert(text.materials().begin(), text.materials().end());
  AppendSorted(MaterialLines(model, materials, text), lines);
  return lines;
}

void AppendBlock(std::string_view key, std::string_view heading, const Lines& lines,
                 std::string& out) {
  Append(out, out.empty() ? "" : "\n", key, " ", heading, "\n");
  for (const std::string& line : lines) Append(out, key, "   ", line, "\n");
}

}  // namespace
}  // namespace canon

CanonicalForm Canonicalize(const Model& model, unsigned threads) {
  const model::CanonicalModel& data = model::CanonicalModel::Of(model);
  CanonicalForm form = {.schema = model.info().schema};
  form.objects.resize(data.objects().size());
  const std::size_t objects_per_task = std::max<std::size_t>(64, form.objects.size() / 128);
  std::vector<std::optional<shape::ShapeQueries>> shape_queries_by_worker(
      platform::ThreadCount(threads));
  std::set<step::Index> materials;
  std::mutex mutex;
  const auto format_range = [&](std::size_t begin, std::size_t end, unsigned worker) {
    std::optional<shape::ShapeQueries>& shape_queries = shape_queries_by_worker[worker];
    if (!shape_queries) shape_queries.emplace(data);
    // One for each task, not each worker: the digests in a cycle depend on where it is entered.
    canon::ResourceText text(data);
    canon::ObjectLines lines(data, text, *shape_queries);
    for (model::ObjectId id = begin; id < end; ++id) {
      form.objects[id] = {data.Ref(id), lines.Of(id)};
    }
    const std::lock_guard lock(mutex);
    materials.insert(text.materials().begin(), text.materials().end());
  };
  platform::ParallelRanges(threads, form.objects.size(), objects_per_task, format_range);
  // Objects that share a GlobalId must not keep the order of the file.
  std::sort(form.objects.begin(), form.objects.end(), [](const auto& a, const auto& b) {
    return std::tie(a.object.id, a.object.ifc_class, a.object.name, a.lines) <
           std::tie(b.object.id, b.object.ifc_class, b.object.name, b.lines);
  });
  form.model = canon::ModelLines(data, std::move(materials));
  return form;
}

std::string CanonicalText(const CanonicalForm& form) {
  std::string out;
  canon::AppendBlock("model", text::Printable(form.schema), form.model, out);
  for (const CanonicalObject& each : form.objects) {
    canon::AppendBlock(canon::IdText(each.object.id), model::ObjectText(each.object), each.lines,
                       out);
  }
  return out;
}

}  // namespace ifcrev
