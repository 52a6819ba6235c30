// Views of a table's instances and values. They decode on demand, are cheap to copy, and are valid
// for as long as the table is. What is absent reads as null, so chains need no checks between
// steps:
//   item["Position"].instance()["Location"].instance()["Coordinates"].AppendReals(xyz);
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "step/layout.h"
#include "step/symbol.h"

namespace ifcrev::step {

class Instance;
class Table;

// An instance's position in its table, in file order.
using Index = std::uint32_t;
inline constexpr Index kNoIndex = ~Index{0};

// One parameter. Each look at a list's members scans its text, so iterate rather than index.
class Parameter {
 public:
  enum class Kind : std::uint8_t {
    kNull,     // $
    kDerived,  // *
    kInteger,
    kReal,
    kString,
    kBinary,
    kLiteral,  // .T. or .GIRDER.
    kReference,
    kList,
    kTyped,       // IFCLABEL('x')
    kUnreadable,  // see unreadable.h
  };
  class Iterator;

  Parameter() = default;
  Parameter(const Table* table, const char* text) : table_(table), text_(text) {}

  Kind kind() const;
  // Whether it has a value: it is neither $ nor *.
  explicit operator bool() const { return kind() > Kind::kDerived; }

  // These look through a typed value, and give a default for a value of another kind. An unreadable
  // value never gives the default text, literal or real: it gives `unreadable "..T.."`, and NaN.
  double real(double otherwise = 0) const;  // an integer too
  std::int64_t integer(std::int64_t otherwise = 0) const;
  bool boolean(bool otherwise = false) const;
  std::string text() const;     // a decoded string, or the digits of a binary
  std::string literal() const;  // in capitals, without its dots
  Instance instance() const;    // null if the reference dangles

  // The number after a reference's #, whether or not it dangles.
  std::uint64_t reference_number() const;

  // Of a typed value: the name as written, the type (null if the schema has none), and the content.
  // inner() of any other value is that value.
  std::string_view type_name() const;
  const schema::Type* type() const;
  Parameter inner() const;

  // The members of a list, typed or not. Anything else has none.
  Iterator begin() const;
  Iterator end() const;
  std::size_t size() const;

  // Append every number in the value, at any depth, in one scan.
  void AppendReals(std::vector<double>& out) const;
  void AppendIntegers(std::vector<std::int64_t>& out) const;

  // The value as the file spells it.
  std::string_view spelling() const;

 private:
  // Padded like a file's text, as numbers are read eight bytes at a time.
  static constexpr char kNull[16] = "$";

  const Table* table_ = nullptr;
  const char* text_ = kNull;
};

class Parameter::Iterator {
 public:
  Iterator() = default;
  Iterator(const Table* table, const char* text) : table_(table), text_(text) {}

  Parameter operator*() const { return {table_, text_}; }
  Iterator& operator++();
  bool operator==(const Iterator& other) const { return text_ == other.text_; }

 private:
  const Table* table_ = nullptr;
  const char* text_ = nullptr;  // null at the end
};

// A reference as the index records it. Reading these does not touch the file's text.
struct Reference {
  Index target;                 // kNoIndex if it dangles
  std::uint32_t slot : 8;       // the attribute that holds it; 255 stands for all later ones too
  std::uint32_t position : 24;  // a hash of its place in that attribute's ordered lists
};

class Instance {
 public:
  Instance() = default;
  Instance(const Table* table, Index index) : table_(table), index_(index) {}

  explicit operator bool() const { return index_ != kNoIndex; }
  bool operator==(const Instance& other) const { return index_ == other.index_; }

  const Table& table() const { return *table_; }
  Index index() const { return index_; }
  std::uint64_t number() const;  // after the #

  const Layout& layout() const;  // an empty one for a null instance
  const std::string& class_name() const { return layout().name; }
  bool IsA(Symbol ancestor) const { return layout().IsA(ancestor); }

  // Whether it stands for an unreadable value; the text of that; and `unreadable "..T.."`.
  bool is_unreadable() const;
  std::string unreadable_text() const;
  std::string UnreadableName() const;
  // Whether it is an unreadable value, or a resource with one in it or in the resources that it
  // uses. Names and other text do not count. Such a resource cannot be evaluated.
  bool holds_unreadable() const;
  // The nearest of those values; null if it holds none.
  Instance FirstUnreadable() const;

  // The named attribute; null if the class has none.
  Parameter operator[](Symbol attribute) const;
  // All values as one list, in the order of layout().slots.
  Parameter parameters() const;

  // The first instance that the named attribute refers to, and all of them. These are faster than
  // operator[], and leave out references that dangle.
  Instance Follow(Symbol attribute) const;
  std::vector<Instance> FollowAll(Symbol attribute) const;
  std::span<const Reference> references() const;

  // The instances that point at this one to describe it: its styled items, layers, colour maps,
  // shape aspects, material properties and the like. See AttributeRole::kDescribes.
  std::vector<Instance> inverse_resources() const;

  // Covers the class, the content, all that it refers to and its inverse resources, in file units
  // and regardless of spelling. An object contributes only its GlobalId, and a context only its
  // type, identifier and view. Between models, compare CanonicalModel::Hash instead.
  std::uint64_t hash() const;

 private:
  const Table* table_ = nullptr;
  Index index_ = kNoIndex;
};

}  // namespace ifcrev::step
