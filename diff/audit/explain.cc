#include "audit/explain.h"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

#include "audit/class_advice.h"
#include "base/strings.h"
#include "model/value_text.h"
#include "schema/renames.h"
#include "validate/class_map.h"
#include "wording/change_text.h"

namespace ifcrev::audit {
namespace {

// Flawed files repeat a GlobalId, and then the class and name tell which object is meant.
step::Instance FindListed(const model::CanonicalModel& model, const ObjectRef& listed) {
  constexpr std::size_t kMostWithOneId = 64;
  const std::size_t first = model.Find(listed.id);
  for (std::size_t id = first; id < std::min(first + kMostWithOneId, model.objects().size());
       ++id) {
    if (model.object(id).id != listed.id) break;
    if (model.Ref(id) == listed) return model.instance(id);
  }
  return MigratedPair::Find(model, listed.id);
}

class Explainer {
 public:
  Explainer(const MigratedPair& pair, FindingCollector& collector)
      : pair_(pair), values_(pair.new_model.info().units), collector_(collector) {}

  void Object(const ObjectChange& changed) {
    const std::string& id = changed.object.id;
    if (changed.status == ObjectStatus::kRemoved)
      return Removed(FindListed(pair_.old_model, changed.object));
    const step::Instance after = FindListed(pair_.new_model, changed.object);
    if (changed.status == ObjectStatus::kAdded) return Added(after);
    const MigratedObject object{pair_, pair_.OldObject(id), after, changed.changes};
    for (const Change& change : changed.changes) collector_.Add(Explain(object, change), after);
  }

  // Findings about the model as a whole name its project.
  void ModelChange(const Change& change) {
    if (change.kind == ChangeKind::kSchema) return;
    const std::vector<step::Instance> projects = pair_.new_model.table().All("IfcProject");
    collector_.Add(ExplainOther(pair_, "The model", change, DetailText(change)),
                   projects.empty() ? pair_.new_model.table()[step::kNoIndex] : projects[0]);
  }

  void Reidentified(const Reidentification& renamed) {
    const step::Instance object = MigratedPair::Find(pair_.new_model, renamed.new_id);
    FindingDraft draft = Unexplained("GlobalId", Cat(object.class_name(), " has a new GlobalId."));
    draft.remedy = "Keep GlobalIds: issues, schedules and other models refer to objects by them.";
    collector_.Add(std::move(draft), object);
  }

  // A diff does not list resources that only took another form, such as an unwrapped style.
  void Resources() {
    const validate::ClassMap classes(pair_.old_model.table(), pair_.new_schema());
    const auto in_use = [this](const schema::Entity* entity) {
      const auto& layouts = pair_.new_model.table().columns().layouts;
      return std::any_of(layouts.begin(), layouts.end(), [entity](const step::Layout* layout) {
        return layout->name == entity->name;
      });
    };
    for (const validate::MappedClass& mapped : classes.classes()) {
      const schema::Entity* own = mapped.layout->entity;
      if (own == nullptr || mapped.layout->role == step::Role::kObject || in_use(own) ||
          schema::IsCurrent(*own, pair_.new_schema())) {
        continue;
      }
      schema::Replacement replacement = schema::ReplacementOf(*own, pair_.new_schema());
      std::erase_if(replacement.successors, std::not_fn(in_use));
      if (replacement.successors.empty() || replacement.generalizes) continue;
      FindingDraft draft =
          Migrated("", Cat(own->name, " gave way to ", Alternatives(replacement.successors),
                           ", as ", pair_.new_schema().name(), " does not offer that class."));
      draft.in_old_model = true;
      collector_.Add(std::move(draft), mapped.instances);
    }
  }

 private:
  void Removed(step::Instance object) {
    const schema::Entity* entity = object.layout().entity;
    const bool class_is_missing =
        entity != nullptr && schema::Counterpart(*entity, pair_.new_schema()) == nullptr;
    FindingDraft draft = Lost(
        true, "", Cat(object.class_name(), " is missing from the new model."),
        class_is_missing ? Cat(pair_.new_schema().name(), " lacks the class. ",
                               SuccessorAdvice(*entity, pair_.new_schema()))
                         : "Check that the export covers it, or confirm that it was meant to go.");
    draft.code = code::kObjectLost;
    draft.in_old_model = true;
    collector_.Add(std::move(draft), object);
  }

  void Added(step::Instance object) {
    const schema::Entity* entity = object.layout().entity;
    const schema::Entity* before =
        entity == nullptr ? nullptr : schema::Counterpart(*entity, pair_.old_schema());
    const bool offered =
        entity != nullptr && (before == nullptr || !before->IsA("IfcObjectDefinition"));
    collector_.Add(offered ? Migrated("", Cat(object.class_name(), " was added, an object that ",
                                              pair_.old_schema().name(), " did not offer."))
                           : Unexplained("", Cat(object.class_name(), " was added.")),
                   object);
  }

  FindingDraft Explain(const MigratedObject& object, const Change& change) {
    switch (change.kind) {
      case ChangeKind::kClass: {
        const auto [known, is_new] =
            class_drafts_.try_emplace({&object.before.layout(), &object.after.layout()});
        if (is_new) known->second = ExplainClass(object);
        return known->second;
      }
      case ChangeKind::kAttribute:
        return ExplainAttribute(object, change,
                                wording::DetailOf(wording::PhraseOf(change, values_)));
      case ChangeKind::kProperty:
      case ChangeKind::kQuantity:
        return ExplainProperty(object, change,
                               wording::DetailOf(wording::PhraseOf(change, values_)));
      case ChangeKind::kSpatial:
      case ChangeKind::kRelationship:
        return ExplainLink(object, change, DetailText(change));
      default:
        return ExplainOther(pair_, object.class_name(), change, DetailText(change));
    }
  }

  // Without the change's kind or role, which its finding names.
  std::string DetailText(const Change& change) const {
    const wording::Phrase phrase = wording::PhraseOf(change, values_);
    std::string_view subject = phrase.subject;
    const std::string_view known = change.role.empty() ? KindName(change.kind) : change.role;
    if (subject.starts_with(known))
      subject.remove_prefix(std::min(known.size() + 1, subject.size()));
    return Cat(subject, subject.empty() ? "" : " ", wording::DetailOf(phrase));
  }

  const MigratedPair& pair_;
  const model::ValueText values_;
  FindingCollector& collector_;
  std::map<std::pair<const step::Layout*, const step::Layout*>, FindingDraft> class_drafts_;
};

}  // namespace

void ExplainChanges(const MigratedPair& pair, const ChangeSet& changes,
                    FindingCollector& collector) {
  Explainer explainer(pair, collector);
  for (const Change& change : changes.model) explainer.ModelChange(change);
  for (const ObjectChange& changed : changes.objects) explainer.Object(changed);
  for (const Reidentification& renamed : changes.reidentified) explainer.Reidentified(renamed);
  if (&pair.old_schema() != &pair.new_schema()) explainer.Resources();
}

}  // namespace ifcrev::audit
