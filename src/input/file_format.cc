#include "input/file_format.h"

#include <algorithm>
#include <array>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "archive/zip_reader.h"
#include "base/strings.h"
#include "memory/blocks.h"
#include "step/sections.h"
#include "text/encoding.h"
#include "xml/xml_reader.h"

namespace ifcrev::input {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

struct Signature {
  std::string_view start;
  std::string_view verdict;
  std::size_t offset = 0;
};

constexpr std::string_view kLfsPointer =
    "is a Git LFS pointer, not the model; fetch the content with `git lfs pull`";

constexpr auto kSignatures = std::to_array<Signature>({
    {"version https://git-lfs", kLfsPointer},
    {"version https://hawser", kLfsPointer},
    {"<<<<<<<", "starts with git conflict markers; resolve the conflict, or check out one side"},
    {"<!DOCTYPE html", "is a web page, not a model; download the file itself"},
    {"<html", "is a web page, not a model; download the file itself"},
    {"%PDF-", "is a PDF document, not an IFC model; give the model's file"},
    {"\xD0\xCF\x11\xE0", "is a Revit or Office file, not an IFC model; export the model as IFC"},
    {"AC10", "is a DWG drawing, not an IFC model; export the model as IFC"},
    {"{", "is JSON, which is not read; export the model as IFC or ifcXML"},
    {"@prefix", "is RDF, which is not read; export the model as IFC or ifcXML"},
    {"7z\xBC\xAF", "is a 7z archive, which is not read; unpack it first"},
    {"Rar!\x1A", "is a RAR archive, which is not read; unpack it first"},
    {"\xFD\x37zXZ", "is packed with xz, which is not read; unpack it first"},
    {"BZh", "is packed with bzip2, which is not read; unpack it first"},
    {"ustar", "is a tar archive, which is not read; unpack it first", 257},
});

std::string_view AfterBlanks(std::string_view text) {
  while (text.starts_with(text::kUtf8Mark)) text.remove_prefix(text::kUtf8Mark.size());
  return ToStd(absl::StripLeadingAsciiWhitespace(ToAbsl(text)));
}

std::size_t FindInAnyCase(std::string_view text, std::string_view capitals) {
  const auto found = std::search(text.begin(), text.end(), capitals.begin(), capitals.end(),
                                 [](char a, char b) { return absl::ascii_toupper(a) == b; });
  return found == text.end() ? kNowhere : found - text.begin();
}

const Signature* SignatureOf(std::string_view head) {
  for (const Signature& signature : kSignatures) {
    if (signature.offset > head.size()) continue;
    const std::string_view text =
        signature.offset == 0 ? AfterBlanks(head) : head.substr(signature.offset);
    if (absl::StartsWithIgnoreCase(ToAbsl(text), ToAbsl(signature.start))) return &signature;
  }
  return nullptr;
}

// The schema of a STEP file from another field, such as mechanical design; else empty.
std::string_view ForeignSchema(std::string_view head) {
  head = head.substr(0, memory::kBlockSize);
  head.remove_prefix(std::min(FindInAnyCase(head, "FILE_SCHEMA"), head.size()));
  const std::size_t open = head.find('\'');
  if (open == kNowhere || FindInAnyCase(head, "IFC") != kNowhere) return {};
  const std::size_t close = head.find_first_of("' {\r\n", open + 1);
  return close == kNowhere ? std::string_view() : head.substr(open + 1, close - open - 1);
}

bool HasInstances(std::string_view head) {
  head = head.substr(0, memory::kBlockSize);
  return head.find('#') != kNowhere &&
         (FindInAnyCase(head, "=IFC") != kNowhere || FindInAnyCase(head, "= IFC") != kNowhere);
}

std::string_view RootElement(std::string_view text) {
  for (std::size_t open = text.find('<'); open != kNowhere; open = text.find('<')) {
    text.remove_prefix(open + 1);
    if (!text.starts_with('?') && !text.starts_with('!')) {
      return text.substr(0, text.find_first_of(" \t\r\n/>"));
    }
    if (text.starts_with("!--")) text.remove_prefix(std::min(text.find("-->"), text.size()));
  }
  return {};
}

}  // namespace

Format FormatOf(std::string_view head) {
  constexpr std::string_view kStepStart = "ISO-10303-21";
  if (archive::StartsZip(head)) return Format::kZip;
  if (head.starts_with("\x1F\x8B")) return Format::kGzip;
  // A zstd file may start with a frame to skip, as those of pzstd do.
  if (head.starts_with("\x28\xB5\x2F\xFD") || head.starts_with("\x50\x2A\x4D\x18")) {
    return Format::kZstd;
  }
  // One stray character, even a { or a <, does not make it a file of another kind.
  if (AfterBlanks(head).substr(0, kStepStart.size() + 1).find(kStepStart) == kNowhere) {
    if (xml::StrayBeforeDeclaration(AfterBlanks(head)) > 0) return Format::kXml;
    if (SignatureOf(head) != nullptr) return Format::kOther;
    if (AfterBlanks(head).starts_with('<')) return Format::kXml;
    if (FindInAnyCase(head, kStepStart) == kNowhere) return Format::kOther;
  }
  return ForeignSchema(head).empty() ? Format::kStep : Format::kOther;
}

bool StartsModel(std::string_view head) {
  std::string ascii;
  if (!text::WideEncodingOf(head).empty()) {
    std::copy_if(head.begin(), head.end(), std::back_inserter(ascii),
                 [](unsigned char c) { return c > 0 && c < 0x80; });
    head = ascii;
  }
  const Format format = FormatOf(head);
  if (format == Format::kXml) return xml::IsIfcRoot(RootElement(head));
  return format == Format::kStep && FindInAnyCase(head, "FILE_SCHEMA") != kNowhere;
}

std::string DeclaredEncoding(std::string_view head) {
  std::string_view text = AfterBlanks(head);
  if (!text.starts_with("<?xml")) return "";
  text = text.substr(0, text.find("?>"));
  const std::size_t open = text.find_first_of("\"'", text.find("encoding"));
  if (open == kNowhere) return "";
  text.remove_prefix(open + 1);
  return std::string(text.substr(0, text.find_first_of("\"'")));
}

absl::Status Refusal(std::string_view name, std::string_view head) {
  std::string verdict =
      "is not an IFC model: it is neither STEP, which starts with ISO-10303-21, nor ifcXML; give "
      "an .ifc, .ifcXML or .ifcZIP file";
  if (const Signature* signature = SignatureOf(head)) {
    verdict = signature->verdict;
  } else if (const std::string_view schema = ForeignSchema(head); !schema.empty()) {
    verdict = Cat("is a STEP file in the schema ", schema, ", not IFC; export the model as IFC");
  } else if (HasInstances(head)) {
    return step::RefuseWithoutStart(name, head);
  } else if (AfterBlanks(head).empty()) {
    verdict = "the file is empty; copy or export it again";
  } else if (head.find_first_not_of('\0') == kNowhere) {
    verdict = "holds nothing but zeros, as a failed copy leaves; copy or export it again";
  }
  return absl::InvalidArgumentError(Cat(name, ": ", verdict));
}

}  // namespace ifcrev::input
