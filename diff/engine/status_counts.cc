#include "engine/status_counts.h"

#include "engine/affected.h"

namespace ifcrev::engine {

void Count(ObjectStatus status, Summary& summary) {
  summary.added += status == ObjectStatus::kAdded;
  summary.removed += status == ObjectStatus::kRemoved;
  summary.modified += status == ObjectStatus::kModified;
}

void Recount(ChangeSet& changes) {
  changes.summary = {.unchanged = changes.summary.unchanged};
  for (FilePair& pair : changes.files) pair.summary = {.unchanged = pair.summary.unchanged};
  for (const ObjectChange& object : changes.objects) {
    Count(object.status, changes.summary);
    for (FilePair& pair : changes.files) {
      const auto& info = object.status == ObjectStatus::kRemoved ? pair.old_model : pair.new_model;
      if (info && info->name == object.file) Count(object.status, pair.summary);
    }
  }
  ListAffected(changes);
  for (const AffectedObject& affected : changes.affected) {
    if (affected.modified) continue;
    ++changes.summary.affected;
    for (FilePair& pair : changes.files)
      pair.summary.affected += pair.new_model && pair.new_model->name == affected.file;
  }
}

}  // namespace ifcrev::engine
