// Turns the elements of a document, in either form of ifcXML, into STEP instances.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "memory/buffer.h"
#include "memory/bytes.h"
#include "xml/header.h"
#include "xml/instance_numbers.h"
#include "xml/inverses.h"
#include "xml/name_resolver.h"
#include "xml/open_instance.h"
#include "xml/tag.h"
#include "xml/value.h"
#include "xml/xml_warnings.h"

namespace ifcrev::xml {

// In the form of IFC2X3, an attribute is an element, and holds the elements of its instances. From
// IFC4 on, a simple attribute is an XML attribute, and an attribute's element may itself be the
// instance. Exporters mix the two, so the choice is made for each element.
class Builder {
 public:
  explicit Builder(WarningLog& log) : log_(log) {}

  void Start(const Tag& tag);
  void Text(std::string_view text);
  void End();

  const Header& header() const { return header_; }

  // Ends the elements that are still open, and gives a whole STEP file.
  memory::Bytes Finish() &&;

 private:
  enum class Kind : std::uint8_t { kDocument, kHeader, kField, kInstance, kValue, kSkipped };
  struct Frame {
    Kind kind;
    bool shared;  // its element is also that of the frame below
  };

  // A stack whose items keep their memory for the next use.
  template <typename Item>
  struct Pool {
    Item& Push() { return size++ < items.size() ? Top() : items.emplace_back(); }
    Item& Top() { return items[size - 1]; }
    Item& Pop() { return items[--size]; }

    std::vector<Item> items;
    std::size_t size = 0;
  };

  void StartInDocument(const Tag& tag);
  void StartAttribute(const Tag& tag);
  void StartItem(const Tag& tag);
  void StartWrapper(const Tag& tag, const Term& term, bool shared);
  void StartInstanceOrReference(const Tag& tag, std::string_view class_name, bool shared);
  void StartInstance(Class& type, std::uint64_t number, bool shared);
  void AddInstanceToValue(std::uint64_t number, std::string_view position);
  void AddXmlAttributes(const Tag& tag);
  std::string_view ImpliedClass();
  void EndInstance();
  void EndValue();
  NameResolver& resolver();

  WarningLog& log_;
  Header header_;
  std::string* field_ = nullptr;
  std::optional<NameResolver> resolver_;
  Numbering numbering_;
  Inverses inverses_;
  std::vector<Frame> frames_ = {{Kind::kDocument, false}};
  Pool<OpenInstance> open_instances_;
  Pool<OpenValue> values_;
  std::string line_;
  memory::Buffer step_;
};

}  // namespace ifcrev::xml
