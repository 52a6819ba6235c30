#include "report/bcf/xml_stream.h"

#include "absl/strings/str_replace.h"
#include "base/strings.h"

namespace ifcrev::report {
namespace {

std::string XmlEscaped(std::string_view text) {
  return absl::StrReplaceAll(ToAbsl(text),
                             {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}});
}

}  // namespace

void XmlStream::StartTag(std::string_view name, Attributes attributes) {
  Append(out_.append(2 * open_.size(), ' '), "<", name);
  for (const auto& [key, value] : attributes)
    Append(out_, " ", key, "=\"", XmlEscaped(value), "\"");
}

XmlStream& XmlStream::Open(std::string_view name, Attributes attributes) {
  StartTag(name, attributes);
  out_ += ">\n";
  open_.push_back(name);
  return *this;
}

XmlStream& XmlStream::Close() {
  Append(out_.append(2 * (open_.size() - 1), ' '), "</", open_.back(), ">\n");
  open_.pop_back();
  return *this;
}

XmlStream& XmlStream::Empty(std::string_view name, Attributes attributes) {
  StartTag(name, attributes);
  out_ += "/>\n";
  return *this;
}

XmlStream& XmlStream::Text(std::string_view name, std::string_view text) {
  StartTag(name, {});
  Append(out_, ">", XmlEscaped(text), "</", name, ">\n");
  return *this;
}

std::string XmlStream::Finish() {
  while (!open_.empty()) Close();
  return std::move(out_);
}

}  // namespace ifcrev::report
