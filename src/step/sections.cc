#include "step/sections.h"

#include <algorithm>

#include "base/status.h"
#include "base/strings.h"
#include "step/errors.h"
#include "step/lexer.h"
#include "step/scanner.h"
#include "text/encoding.h"

namespace ifcrev::step {
namespace {

constexpr std::string_view kStartMarker = "ISO-10303-21";
constexpr std::string_view kEndMarker = "END-ISO-10303-21";

// The first place in [text, end) where a word starts for which `read` gives something; and that.
template <typename Read>
const char* Search(const char* text, const char* end, Read read) {
  for (const char* at = text; at < end; ++at) {
    if (!IsLetter(*at) || (at > text && IsNameCharacter(at[-1]))) continue;
    if (const char* after = read(at)) return after;
  }
  return nullptr;
}

std::string SchemaNameIn(const char* parameters, const char* end) {
  const char* open = std::find(parameters, end, '\'');
  if (open == end) return {};
  const char* name = SkipBlank(open + 1);
  return Capitals({name, std::min(SkipName(name), name + 64)});
}

// Gives the end of the HEADER section, or null if it is malformed.
const char* ReadHeader(const char* text, Scanner& scanner, Preamble& preamble) {
  text = AfterStatement(text, "HEADER");
  while (text != nullptr) {
    if (const char* end = AfterStatement(text, "ENDSEC")) return end;
    const char* name = SkipBlank(text);
    const char* name_end = SkipName(*name == '!' ? name + 1 : name);
    const char* list = SkipBlank(name_end);
    const char* end = *list == '(' ? scanner.Check(list) : nullptr;
    if (end == nullptr || *SkipBlank(end) != ';') return nullptr;
    preamble.header.push_back({Capitals({name, name_end}), list});
    if (preamble.header.back().name == "FILE_SCHEMA")
      preamble.schema_name = SchemaNameIn(list, end);
    text = SkipBlank(end) + 1;
  }
  return nullptr;
}

// Two saves of a model always conflict in FILE_NAME, and merge tools may leave that. The model is
// not in doubt if the conflict starts inside the header and ends before the schema is named.
bool ConflictSparesModel(std::string_view text, const char* header, const char* data) {
  if (data == nullptr) return false;
  const std::string_view preamble(text.data(), data);
  const std::size_t opening = preamble.find("<<<<<<< ");
  const std::size_t closing = preamble.rfind(">>>>>>> ");
  return opening >= static_cast<std::size_t>(header - text.data()) && opening < closing &&
         preamble.rfind("<<<<<<< ") < closing && closing < preamble.find("FILE_SCHEMA");
}

// What follows the file's first keyword, which a stray character may touch. Null if it has none.
const char* FindStart(Source& source) {
  const std::string_view text = source.text.view();
  const char* const first = SkipBlank(text.data());
  if (const char* start = AfterStatement(first, kStartMarker)) return start;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char* const keyword = text.data() + at;
    const char* const start = IsLetter(*keyword) ? AfterStatement(keyword, kStartMarker) : nullptr;
    if (start == nullptr) continue;
    if (at >= 4 && AfterKeyword(keyword - 4, kEndMarker) != nullptr) break;
    std::string_view before = text.substr(0, at);
    while (before.starts_with(text::kUtf8Mark)) before.remove_prefix(text::kUtf8Mark.size());
    if (const char* stray = SkipBlank(before.data()); stray < keyword) {
      source.warnings.push_back(Cat(Position(source, stray), ": \"", Excerpt({stray, keyword}),
                                    "\" before ", kStartMarker, " was passed over"));
    }
    return start;
  }
  return nullptr;
}

}  // namespace

const char* AfterStatement(const char* text, std::string_view keyword) {
  text = AfterKeyword(SkipBlank(text), keyword);
  return text != nullptr && *(text = SkipBlank(text)) == ';' ? text + 1 : nullptr;
}

const char* AfterDataStart(const char* text) {
  text = AfterKeyword(SkipBlank(text), "DATA");
  if (text == nullptr) return nullptr;
  text = SkipBlank(text);
  if (*text == '(') text = SkipBlank(SkipValue(text));
  return *text == ';' ? text + 1 : nullptr;
}

absl::Status RefuseWithoutStart(std::string_view name, std::string_view text) {
  if (text.find("FILE_SCHEMA") != std::string_view::npos) {
    return absl::InvalidArgumentError(
        Cat(name, ":1: the line \"", kStartMarker,
            ";\" is missing before the header; put it back, or export the model again"));
  }
  return absl::InvalidArgumentError(Cat(
      name, ":1: the file has no header (\"", kStartMarker,
      ";\" and the HEADER section), so its start may be lost and its schema is unknown; get the "
      "whole file, or export the model again"));
}

absl::StatusOr<Preamble> ReadPreamble(Source& source, const ReadOptions& options) {
  const std::string_view text = source.text.view();
  const char* const end = text.data() + text.size();
  const char* const start = FindStart(source);
  if (start == nullptr) return RefuseWithoutStart(source.name, text);

  Preamble preamble;
  Scanner scanner(nullptr, source.decoder, options.limits.nesting);
  const char* header_end = ReadHeader(start, scanner, preamble);
  preamble.data = header_end != nullptr ? AfterDataStart(header_end) : nullptr;
  if (preamble.data == nullptr) {
    preamble.data = Search(header_end != nullptr ? header_end : start, end, AfterDataStart);
  }
  const absl::Status conflict =
      RefuseConflictMarkers(source, {text.data(), preamble.data != nullptr ? preamble.data : end});
  if (!conflict.ok() && !ConflictSparesModel(text, start, preamble.data)) return conflict;
  if (preamble.data == nullptr) {
    return absl::DataLossError(
        Cat(Position(source, end), ": the file ends before its DATA section; get the whole file"));
  }
  if (AfterDataStart(start) != nullptr) {
    source.warnings.push_back(Cat(source.name, ": the file has no header"));
  } else if (header_end == nullptr) {
    // Exporters put paths with apostrophes there. The model itself is no less sound for it.
    source.warnings.push_back(Cat(source.name, ": the header ",
                                  conflict.ok() ? "is malformed" : "has git conflict markers",
                                  ", and was read only in part"));
    const char* schema = Search(start, preamble.data,
                                [](const char* at) { return AfterKeyword(at, "FILE_SCHEMA"); });
    if (schema != nullptr) preamble.schema_name = SchemaNameIn(schema, preamble.data);
  }
  return preamble;
}

absl::StatusOr<const char*> ReadSectionEnd(Source& source, const char* text,
                                           const ReadOptions& options) {
  const char* const end = source.text.view().data() + source.text.view().size();
  const char* after = AfterStatement(text, "ENDSEC");
  if (after != nullptr) {
    if (const char* data = AfterDataStart(after)) return data;
  }
  const char* marker = AfterKeyword(SkipBlank(after != nullptr ? after : text), kEndMarker);
  if (after == nullptr && marker == nullptr) {
    return ErrorOf(source, {.at = text, .expected = "an instance or ENDSEC"}, options.limits);
  }
  const char* rest = marker != nullptr ? marker : after;
  IFCREV_RETURN_IF_ERROR(RefuseConflictMarkers(source, {rest, end}));
  const bool more_instances =
      Search(rest, end, AfterDataStart) != nullptr || *SkipBlank(rest) == '#';
  if (more_instances) {
    return absl::InvalidArgumentError(Cat(Position(source, rest),
                                          ": more instances follow the end of the model, and would "
                                          "be missed; keep one model in each file"));
  }
  if (after == nullptr || marker == nullptr) {
    source.warnings.push_back(Cat(source.name, ": ", after == nullptr ? "ENDSEC" : kEndMarker,
                                  " is missing at the end of the file"));
  }
  return nullptr;
}

}  // namespace ifcrev::step
