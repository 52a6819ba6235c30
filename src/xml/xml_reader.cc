#include "xml/xml_reader.h"

#include <expat.h>

#include <algorithm>
#include <cstdint>
#include <exception>
#include <memory>
#include <new>
#include <utility>

#include "base/limits.h"
#include "base/status.h"
#include "base/strings.h"
#include "step/errors.h"
#include "text/encoding.h"
#include "xml/builder.h"
#include "xml/literals.h"

namespace ifcrev::xml {
namespace {

// Instances nest in ifcXML where STEP would refer to them, so sound files go far deeper.
constexpr std::uint64_t kElementsPerLevel = 16;

class DocumentReader {
 public:
  DocumentReader(std::string_view name, const ReadOptions& options)
      : name_(name), options_(options) {
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(parser_.get(), Handle<&DocumentReader::OnStart>,
                          Handle<&DocumentReader::OnEnd>);
    XML_SetCharacterDataHandler(parser_.get(), Handle<&DocumentReader::OnText>);
    XML_SetStartDoctypeDeclHandler(parser_.get(), Handle<&DocumentReader::OnDoctype>);
  }

  absl::Status Feed(std::string_view block) {
    if (fed_ == 0 && held_.empty()) block = SkipToDeclaration(block);
    // Expat starts an unfinished tag again with each block, and a mesh is one tag of many
    // megabytes. Doubling what it gets keeps the time linear.
    if (held_.empty() && block.size() >= unfinished_) return Parse(block, false);
    held_.append(block);
    return held_.size() >= unfinished_ ? Parse(std::exchange(held_, {}), false) : absl::OkStatus();
  }

  absl::StatusOr<memory::Bytes> Finish(std::vector<std::string>& warnings) && {
    IFCREV_RETURN_IF_ERROR(Parse(held_, true));
    if (!stray_.empty()) warnings.push_back(stray_);
    if (cut_off_) {
      warnings.push_back(Where(
          "the document is cut off; what came after this line will show as added or removed"));
    }
    if (!builder_.header().names_schema()) {
      warnings.push_back(Cat(name_, ": no namespace names the schema, so the file was read as ",
                             builder_.header().schema()));
    }
    parser_.reset();
    memory::Bytes step = std::move(builder_).Finish();
    for (std::string& warning : log_.Warnings()) warnings.push_back(std::move(warning));
    return step;
  }

 private:
  // No exception may pass through Expat, which is C.
  template <auto kMethod, typename... Arguments>
  static void Handle(void* data, Arguments... arguments) {
    auto& reader = *static_cast<DocumentReader*>(data);
    if (reader.stopped_) return;
    try {
      (reader.*kMethod)(arguments...);
    } catch (...) {
      reader.exception_ = std::current_exception();
      reader.Stop(absl::OkStatus());
    }
  }

  void OnStart(const char* name, const char** attributes) {
    if (depth_ == 0 && !IsIfcRoot(name)) {
      return Stop(
          absl::InvalidArgumentError(Cat(name_, ": is XML but not ifcXML: its root element is <",
                                         name, ">; export the model as IFC or ifcXML")));
    }
    if (depth_++ / kElementsPerLevel >= options_.limits.nesting) {
      return Stop(LimitError(Where(Cat("elements are nested more than ", depth_ - 1, " deep")),
                             "nesting", options_.limits.nesting));
    }
    builder_.Start(Tag(name, attributes));
  }

  void OnEnd(const char* /*name*/) {
    --depth_;
    builder_.End();
  }

  void OnText(const char* text, int size) { builder_.Text(std::string_view(text, size)); }

  void OnDoctype(const char* /*name*/, const char* /*system*/, const char* /*public_id*/,
                 int /*has_subset*/) {
    Stop(absl::InvalidArgumentError(
        Where("ifcXML has no DOCTYPE, and no DTD or entity is ever loaded; remove it")));
  }

  void Stop(absl::Status reason) {
    stopped_ = true;
    reason_ = std::move(reason);
    XML_StopParser(parser_.get(), XML_FALSE);
  }

  // XML allows nothing before its declaration, but editors leave blank lines there.
  std::string_view SkipToDeclaration(std::string_view block) {
    while (block.starts_with(text::kUtf8Mark)) block.remove_prefix(text::kUtf8Mark.size());
    const std::size_t blank = std::find_if_not(block.begin(), block.end(), IsSpace) - block.begin();
    const std::size_t start = blank + StrayBeforeDeclaration(block.substr(blank));
    if (start > blank) {
      stray_ = Cat(name_, ": \"", step::Excerpt(block.substr(blank, start - blank)),
                   "\" before <?xml was passed over");
    }
    skipped_lines_ += std::count(block.begin(), block.begin() + start, '\n');
    return block.substr(start);
  }

  absl::Status Parse(std::string_view text, bool last) {
    constexpr std::size_t kLargestCall = 1 << 29;
    do {
      const std::string_view part = text.substr(0, kLargestCall);
      text.remove_prefix(part.size());
      fed_ += part.size();
      if (XML_Parse(parser_.get(), part.data(), static_cast<int>(part.size()),
                    last && text.empty()) != XML_STATUS_OK) {
        return Failure();
      }
    } while (!text.empty());
    unfinished_ = fed_ - std::max<XML_Index>(0, XML_GetCurrentByteIndex(parser_.get()));
    return absl::OkStatus();
  }

  absl::Status Failure() {
    if (exception_) std::rethrow_exception(exception_);
    if (stopped_) return reason_;
    switch (const XML_Error error = XML_GetErrorCode(parser_.get())) {
      case XML_ERROR_NO_MEMORY:
        throw std::bad_alloc();
      case XML_ERROR_NO_ELEMENTS:
      case XML_ERROR_UNCLOSED_TOKEN:
      case XML_ERROR_PARTIAL_CHAR:
      case XML_ERROR_UNCLOSED_CDATA_SECTION:
        cut_off_ = true;
        if (options_.lenient) return absl::OkStatus();
        return absl::DataLossError(
            Where("the document is cut off, so a comparison would show false deletions; copy or "
                  "export it again, or read what is there with --lenient"));
      default:
        return absl::InvalidArgumentError(
            AtConflictMarker() ? Where("the file has git conflict markers; resolve the conflict, "
                                       "or check out one side")
                               : Where(Cat("the XML is malformed: ", XML_ErrorString(error),
                                           "; correct it, or export the model again")));
    }
  }

  bool AtConflictMarker() const {
    int offset = 0;
    int size = 0;
    const char* const context = XML_GetInputContext(parser_.get(), &offset, &size);
    return context != nullptr && std::string_view(context, size).substr(offset).starts_with("<<<<");
  }

  std::uint64_t Line() const {
    return parser_ ? skipped_lines_ + XML_GetCurrentLineNumber(parser_.get()) : 0;
  }
  std::string Where(std::string_view what) const { return Cat(name_, ":", Line(), ": ", what); }

  std::string_view name_;
  const ReadOptions& options_;
  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{XML_ParserCreate("UTF-8"),
                                                                       XML_ParserFree};
  WarningLog log_{name_, [this] { return Line(); }};
  Builder builder_{log_};
  std::string held_;
  std::string stray_;  // a warning
  std::uint64_t fed_ = 0;
  std::uint64_t unfinished_ = 0;
  std::uint64_t skipped_lines_ = 0;
  std::uint64_t depth_ = 0;
  bool cut_off_ = false;
  bool stopped_ = false;
  absl::Status reason_;
  std::exception_ptr exception_;
};

}  // namespace

std::size_t StrayBeforeDeclaration(std::string_view text) {
  constexpr std::size_t kNearStart = 16;
  const std::size_t start = text.substr(0, kNearStart).find("<?xml");
  return start == std::string_view::npos || text.starts_with("<<<<") ? 0 : start;
}

bool IsIfcRoot(std::string_view qualified_name) {
  const std::string_view name = LocalName(qualified_name);
  return name == "ifcXML" || name == "iso_10303_28" || name == "uos" || name.starts_with("Ifc");
}

absl::StatusOr<memory::Bytes> TranslateToStep(
    std::string_view name, absl::FunctionRef<absl::Status(memory::BlockSink)> supply,
    const ReadOptions& options, std::vector<std::string>& warnings) {
  DocumentReader reader(name, options);
  IFCREV_RETURN_IF_ERROR(supply([&](std::string_view block) { return reader.Feed(block); }));
  return std::move(reader).Finish(warnings);
}

}  // namespace ifcrev::xml
