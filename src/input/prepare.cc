#include "input/prepare.h"

#include <optional>
#include <utility>

#include "absl/strings/match.h"
#include "base/status.h"
#include "base/strings.h"
#include "input/archive.h"
#include "input/content.h"
#include "input/file_format.h"
#include "text/encoding.h"
#include "text/unicode.h"
#include "xml/markup_repair.h"
#include "xml/xml_reader.h"

namespace ifcrev::input {
namespace {

bool IsPacked(Format format) {
  return format == Format::kZip || format == Format::kGzip || format == Format::kZstd;
}

// `head` becomes the start of what is left. See ModelInArchive for `others`.
absl::StatusOr<Content> TakeOffPacking(Content content, std::string& head, std::string& others) {
  constexpr int kMostLayers = 3;
  for (int layers = 0;; ++layers) {
    IFCREV_ASSIGN_OR_RETURN(head, content.Head());
    const Format format = FormatOf(head);
    if (!IsPacked(format)) return content;
    if (layers == kMostLayers) {
      return absl::InvalidArgumentError(Cat(content.name(), ": is packed more than ", kMostLayers,
                                            " times over; unpack it first"));
    }
    IFCREV_ASSIGN_OR_RETURN(
        content, format == Format::kZip ? ModelInArchive(content, others) : content.Inside(format));
  }
}

// Takes off the packing, and leaves text that has ASCII as it is. `head` becomes its start.
absl::StatusOr<Content> Unwrap(Content file, const ReadOptions& options, std::string& head) {
  std::string others;
  IFCREV_ASSIGN_OR_RETURN(Content content, TakeOffPacking(std::move(file), head, others));
  const std::string wide(text::WideEncodingOf(head));
  if (wide.empty()) return content;
  IFCREV_ASSIGN_OR_RETURN(const memory::Bytes whole, content.Whole());
  absl::StatusOr<memory::Bytes> utf8 = text::Transcode(content.name(), whole, wide);
  if (!utf8.ok()) return StartsModel(head) ? utf8.status() : Refusal(content.name(), head);
  head = utf8->view().substr(0, memory::kBlockSize);
  return Content(content.name(), *std::move(utf8), options);
}

absl::StatusOr<step::Source> PrepareStep(const Content& content, const ReadOptions& options) {
  step::Source source = {.name = content.name(), .decoder = step::TextDecoder(options.encoding)};
  IFCREV_ASSIGN_OR_RETURN(source.text, content.Whole());
  const std::string_view text = source.text.view();
  // Text may come before a STEP file's first keyword, so only the whole file can rule it out.
  if (FormatOf(text) != Format::kStep) return Refusal(source.name, text);
  // One --encoding serves both versions of a model, of which one may be in UTF-8.
  if (!options.encoding.empty() && !text::IsUtf8(text)) {
    IFCREV_ASSIGN_OR_RETURN(source.text,
                            text::Transcode(source.name, source.text, options.encoding));
  }
  return source;
}

absl::StatusOr<step::Source> TranslateXml(const Content& content, const ReadOptions& options) {
  step::Source source = {.name = content.name()};
  const auto supply = [&](memory::BlockSink sink) { return content.ForEachBlock(sink); };
  IFCREV_ASSIGN_OR_RETURN(source.text,
                          xml::TranslateToStep(source.name, supply, options, source.warnings));
  return source;
}

// For a document in UTF-8 that has failed with `failure`.
absl::StatusOr<step::Source> TranslateRepaired(const std::string& name, const memory::Bytes& utf8,
                                               const absl::Status& failure,
                                               const ReadOptions& options) {
  std::optional<memory::Bytes> repaired = xml::RepairMarkup(utf8.view());
  if (!repaired) return failure;
  return TranslateXml(Content(name, *std::move(repaired), options), options);
}

// Editors change a file's encoding and leave its declaration, so UTF-8 is tried first.
absl::StatusOr<step::Source> PrepareXml(const Content& content, std::string_view head,
                                        const ReadOptions& options) {
  absl::StatusOr<step::Source> source = TranslateXml(content, options);
  if (!absl::IsInvalidArgument(source.status())) return source;
  IFCREV_ASSIGN_OR_RETURN(const memory::Bytes whole, content.Whole());
  if (text::IsUtf8(whole.view()))
    return TranslateRepaired(content.name(), whole, source.status(), options);
  std::string encoding = DeclaredEncoding(head);
  if (absl::StartsWithIgnoreCase(encoding, "utf") || absl::EndsWithIgnoreCase(encoding, "ascii") ||
      !text::CheckEncoding(encoding).ok() || encoding.empty()) {
    encoding = options.encoding;
  }
  std::vector<std::string> warnings;
  IFCREV_ASSIGN_OR_RETURN(const memory::Bytes utf8,
                          text::FromLegacyEncoding(content.name(), whole, encoding, warnings));
  source = TranslateXml(Content(content.name(), utf8, options), options);
  if (absl::IsInvalidArgument(source.status()))
    source = TranslateRepaired(content.name(), utf8, source.status(), options);
  if (source.ok())
    source->warnings.insert(source->warnings.end(), warnings.begin(), warnings.end());
  return source;
}

}  // namespace

absl::StatusOr<UnpackedFile> Unpack(const std::string& name, memory::Bytes bytes,
                                    const ReadOptions& options) {
  UnpackedFile file;
  std::string head;
  IFCREV_ASSIGN_OR_RETURN(const Content content,
                          TakeOffPacking({name, std::move(bytes), options}, head, file.others));
  IFCREV_ASSIGN_OR_RETURN(file.bytes, content.Whole());
  if (!content.is_packed()) return file;
  file.name =
      content.entry_name().empty() ? name.substr(name.rfind('/') + 1) : content.entry_name();
  for (const std::string_view extension : {".gz", ".zst"}) {
    if (file.name.size() > extension.size() && file.name.ends_with(extension))
      file.name.resize(file.name.size() - extension.size());
  }
  if (file.name.empty()) file.name = "the model";
  return file;
}

absl::StatusOr<step::Source> Prepare(std::string name, memory::Bytes bytes,
                                     const ReadOptions& options) {
  if (!options.encoding.empty()) IFCREV_RETURN_IF_ERROR(text::CheckEncoding(options.encoding));
  std::string head;
  IFCREV_ASSIGN_OR_RETURN(const Content content,
                          Unwrap({std::move(name), std::move(bytes), options}, options, head));
  return FormatOf(head) == Format::kXml ? PrepareXml(content, head, options)
                                        : PrepareStep(content, options);
}

}  // namespace ifcrev::input
