#include "history/log/add.h"

#include <optional>
#include <utility>
#include <vector>

#include "base/assert.h"
#include "base/hash128.h"
#include "base/status.h"
#include "base/strings.h"
#include "history/codec/context_mixing_codec.h"
#include "history/log/append.h"
#include "history/log/chain.h"
#include "history/log/log_reader.h"
#include "history/log/stored_changes.h"
#include "input/prepare.h"
#include "model/canonical_model.h"
#include "text/encoding.h"

namespace ifcrev::history {
namespace {

// The strong coding takes some seconds for a model of this size.
constexpr std::uint64_t kMaxContextMixedModel = 8 << 20;

// Works out one new record. It goes on past damage: with an earlier version, or with none.
class Adder {
 public:
  Adder(const LogReader& log, Candidate candidate, const AddOptions& options)
      : log_(log), candidate_(std::move(candidate)), options_(options), warnings_(log.Warnings()) {
    std::string unpacked = options.unpack ? UnpackCandidate() : "";
    metadata_.info = {.number = log.versions().size() + 1,
                      .provenance = candidate_.provenance,
                      .name = candidate_.name,
                      .size = candidate_.bytes.view().size(),
                      .digest = Hash128::Of(candidate_.bytes.view()).Hex(),
                      .unpacked = std::move(unpacked)};
    metadata_.encoding = options.read.encoding;
  }

  absl::StatusOr<Addition> Run(platform::WritableFile& file) && {
    VersionInfo& info = metadata_.info;
    IFCREV_ASSIGN_OR_RETURN(const VersionInfo* known, FindExisting());
    if (known != nullptr && known->unreadable.empty()) return NothingNew(*known, file);
    // What could not be read may be readable now, with other options.
    IFCREV_ASSIGN_OR_RETURN(const std::string changes, PackComparison());
    if (known != nullptr && !info.unreadable.empty()) return NothingNew(*known, file);
    IFCREV_ASSIGN_OR_RETURN(const std::string data, info.same_as != 0 ? std::string() : PackData());
    IFCREV_ASSERT(info.number == log_.layout().versions + 1);
    IFCREV_ASSERT(metadata_.base < info.number && info.same_as < info.number &&
                  info.since < info.number);
    IFCREV_ASSERT(data.empty() == (info.same_as != 0));
    IFCREV_ASSIGN_OR_RETURN(
        info.stored, AppendRecord(file, log_.layout(), {MetadataBytes(metadata_), changes, data}));
    return Addition{true, std::move(info), std::move(warnings_)};
  }

 private:
  absl::StatusOr<Addition> NothingNew(const VersionInfo& known, platform::WritableFile& file) {
    // The add that wrote it may have been killed before its last sync.
    IFCREV_RETURN_IF_ERROR(file.Sync());
    return Addition{false, known, std::move(warnings_)};
  }

  // Puts the model in the place of its archive, and gives its name. An archive that does not open
  // whole stays, so that reading it says what is wrong and no byte of it is lost.
  std::string UnpackCandidate() {
    ReadOptions whole = options_.read;
    whole.lenient = false;
    absl::StatusOr<input::UnpackedFile> model =
        input::Unpack(candidate_.name, candidate_.bytes, whole);
    if (!model.ok()) return "";
    candidate_.bytes = std::move(model->bytes);
    if (!model->others.empty()) {
      warnings_.push_back(
          Cat(candidate_.name, ": only ", model->name, " is kept, and not ", model->others));
    }
    return std::move(model->name);
  }

  // The version that makes a new one needless, or null. Notes any version with the same bytes.
  absl::StatusOr<const VersionInfo*> FindExisting() {
    const std::vector<VersionInfo>& versions = log_.versions();
    const std::string& origin = candidate_.provenance.origin;
    const VersionInfo* duplicate = nullptr;
    for (const VersionInfo& version : versions) {
      if (!origin.empty() && version.provenance.origin == origin) return &version;
      if (version.digest == metadata_.info.digest) duplicate = &version;
    }
    if (duplicate == nullptr) return nullptr;
    const absl::StatusOr<std::string> bytes = log_.Checkout(duplicate->number);
    if (!bytes.ok() && !absl::IsDataLoss(bytes.status())) return bytes.status();
    if (!bytes.ok() || *bytes != candidate_.bytes.view()) return nullptr;
    metadata_.info.same_as = log_.StoredIn(duplicate->number);
    return origin.empty() && duplicate == &versions.back() ? duplicate : nullptr;
  }

  // To bound memory, each step lets go of what it needed before the next one starts.
  absl::StatusOr<std::string> PackComparison() {
    IFCREV_ASSIGN_OR_RETURN(const ChangeSet changes, Compare());
    return PackChanges(changes);
  }

  absl::StatusOr<ChangeSet> Compare() {
    const absl::StatusOr<Model> read =
        model::CanonicalModel::Load(candidate_.name, candidate_.bytes, options_.read);
    if (!read.ok()) return KeepUnreadable(read.status());
    const Model& model = *read;
    IFCREV_ASSIGN_OR_RETURN(const std::optional<Model> previous, LoadPrevious());
    IFCREV_ASSIGN_OR_RETURN(ChangeSet changes, Diff(previous ? *previous : Model::Empty("", model),
                                                    model, options_.diff));
    metadata_.info.schema = changes.new_model.schema;
    metadata_.info.summary = changes.summary;
    metadata_.info.summary.affected = 0;  // The log has no place for it beside the other counts.
    metadata_.info.model_changes = static_cast<std::int64_t>(changes.model.size());
    warnings_.insert(warnings_.end(), model.warnings().begin(), model.warnings().end());
    if (previous) changes.old_model.name = log_.versions()[metadata_.info.since - 1].name;
    return changes;
  }

  // Gives a change set that says so to a reader of the log that does not know `unreadable`.
  absl::StatusOr<ChangeSet> KeepUnreadable(const absl::Status& failure) {
    const std::string reason(failure.message());
    if (!options_.keep_unreadable) return absl::Status(failure.code(), Cat(reason, kHowToKeep));
    IFCREV_RETURN_IF_ERROR(LoadPrevious().status());  // for a base to pack against
    metadata_.info.unreadable = reason;
    warnings_.push_back(Cat(reason, "; it is kept, but was not compared"));
    return ChangeSet{.new_model = {.name = candidate_.name},
                     .model = {{.kind = ChangeKind::kResource,
                                .new_value = Value::Record{{"unreadable", reason}}}},
                     .warnings = {reason}};
  }

  // The latest version that can still be read. Notes the base that goes with it.
  absl::StatusOr<std::optional<Model>> LoadPrevious() {
    std::vector<DeltaLink> links;
    for (const VersionInfo& version : log_.versions()) {
      links.push_back({log_.StoredIn(version.number), log_.BaseOf(version.number)});
    }
    for (; !links.empty(); links.pop_back()) {
      const std::string& unreadable = log_.versions()[links.size() - 1].unreadable;
      absl::StatusOr<Model> previous = unreadable.empty()
                                           ? LoadThrough(NextBase(links), links.size())
                                           : absl::InvalidArgumentError(unreadable);
      if (previous.ok()) return *std::move(previous);
      // A later ifcrev may refuse a model that an earlier one read, which must not end the log.
      if (!absl::IsDataLoss(previous.status()) && !absl::IsInvalidArgument(previous.status())) {
        return previous.status();
      }
      if (links.size() == log_.versions().size()) {
        warnings_.push_back(
            Cat(log_.name(), ": version ", links.size(),
                " cannot be read, so the changes are those since the last one that can"));
      }
    }
    return std::nullopt;
  }

  absl::StatusOr<Model> LoadThrough(std::uint64_t base, std::uint64_t number) {
    IFCREV_ASSIGN_OR_RETURN(auto unpacked, log_.Unpack(base));
    IFCREV_ASSIGN_OR_RETURN(Model model, log_.LoadModel(number, options_.read, {{base, unpacked}}));
    metadata_.info.since = number;
    base_ = base;
    // Streams are large and quick to unpack again, and a document is neither.
    if (std::holds_alternative<Document>(unpacked->content)) kept_[base] = std::move(unpacked);
    return model;
  }

  absl::StatusOr<std::string> PackData() {
    const unsigned threads = options_.read.threads;
    std::shared_ptr<const Unpacked> base;
    if (base_ != 0) {
      IFCREV_ASSIGN_OR_RETURN(base, log_.Unpack(base_, std::exchange(kept_, {})));
    }
    Packed packed = Pack(
        candidate_.bytes.view(), base.get(),
        {.context_mixing_up_to = options_.smallest ? kMaxContextMixingSize : kMaxContextMixedModel,
         .thorough = options_.smallest,
         .threads = threads});
    metadata_.base = packed.needs_base ? base_ : 0;
    if (!packed.needs_base) base.reset();
    const std::optional<Unpacked> unpacked =
        Unpack(packed.bytes, base.get(), metadata_.info.size, threads);
    base.reset();
    const std::optional<std::string> again = unpacked ? BytesOf(*unpacked) : std::nullopt;
    if (!again || *again != candidate_.bytes.view() ||
        Hash128::Of(*again).Hex() != metadata_.info.digest) {
      return absl::InternalError(
          Cat(candidate_.name,
              ": did not unpack to the same bytes, so it was not added; if the "
              "file changed meanwhile add it again, and otherwise report this"));
    }
    return std::move(packed.bytes);
  }

  const LogReader& log_;
  Candidate candidate_;
  const AddOptions& options_;
  std::vector<std::string> warnings_;
  VersionMetadata metadata_;
  std::uint64_t base_ = 0;
  UnpackedVersions kept_;
};

}  // namespace

absl::StatusOr<Addition> AddToLog(platform::FileSystem& files, const std::string& path,
                                  const Candidate& candidate, const AddOptions& options) {
  const Limits& limits = options.read.limits;
  // A misspelt encoding is no fault of the delivery.
  if (!options.read.encoding.empty())
    IFCREV_RETURN_IF_ERROR(text::CheckEncoding(options.read.encoding));
  IFCREV_RETURN_IF_ERROR(CheckSize(candidate.name, candidate.bytes.view().size(), limits));
  IFCREV_ASSIGN_OR_RETURN(const std::shared_ptr<platform::WritableFile> file,
                          files.OpenToWrite(path));
  IFCREV_ASSIGN_OR_RETURN(const LogReader log, LogReader::Open(path, file, limits));
  if (log.layout().stated_format > kLogFormat) {
    return absl::FailedPreconditionError(
        Cat(path, ": its header is damaged or says format ", log.layout().stated_format,
            ", which is too new to add to; use a newer ifcrev, or copy the first ", kHeaderSize,
            " bytes of a sound log over it"));
  }
  return Adder(log, candidate, options).Run(*file);
}

}  // namespace ifcrev::history
