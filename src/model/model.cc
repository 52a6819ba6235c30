#include "ifcrev/model.h"

#include <utility>

#include "base/status.h"
#include "model/canonical_model.h"

namespace ifcrev {

absl::StatusOr<Model> Model::Read(const std::string& path, const ReadOptions& options) {
  IFCREV_ASSIGN_OR_RETURN(memory::Bytes bytes, memory::Bytes::Read(path, options.limits));
  return model::CanonicalModel::Load(path, std::move(bytes), options);
}

absl::StatusOr<Model> Model::Parse(std::string name, std::string bytes,
                                   const ReadOptions& options) {
  return model::CanonicalModel::Load(std::move(name), memory::Bytes(std::move(bytes)), options);
}

Model Model::Empty(std::string name, const Model& like) {
  return model::CanonicalModel::EmptyLike(std::move(name), *like.data_);
}

const ModelInfo& Model::info() const { return data_->info(); }
const std::vector<std::string>& Model::warnings() const { return data_->warnings(); }

}  // namespace ifcrev
