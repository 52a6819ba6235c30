// What the names in a document mean in its schema, each worked out once.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/node_hash_map.h"
#include "schema/schema.h"

namespace ifcrev::xml {

// A type with its defined types resolved: how a value of it is written.
struct ValueType {
  enum class Kind : std::uint8_t {
    kUnknown,
    kReal,
    kInteger,
    kString,
    kBinary,
    kLogical,
    kEnumeration,
    kEntity,
    kSelect,
  };

  Kind kind = Kind::kUnknown;  // of the innermost members
  int depth = 0;               // of lists
  int width = 0;               // the size of the innermost lists if the schema fixes it
  const schema::Entity* entity = nullptr;
};

// An attribute of a class, explicit or inverse.
struct Member {
  static constexpr int kNoSlot = 1 << 30;

  std::string name;
  ValueType form;
  int slot = kNoSlot;  // its place among the values of an instance
  bool optional = true;
  bool derived = false;
  std::string_view inverts;  // of an inverse: the attribute at the other end
};

struct Class {
  std::string keyword;  // as STEP writes it
  std::vector<const Member*> slots;
  absl::flat_hash_map<std::string_view, const Member*> members;
  // The class in the other schemas, nearest first. See NameResolver::VariantsOf.
  std::optional<std::vector<Class*>> variants;
};

// What an element inside a value stands for. It is a class if `is_class`, and else a wrapper.
struct Term {
  bool is_class = false;
  Class* as_class = nullptr;  // see NameResolver::ClassOf
  std::string keyword;        // of the class or type; empty if the name is not IFC's
  ValueType form;             // of the type
};

class NameResolver {
 public:
  explicit NameResolver(const schema::Schema& schema) : schema_(schema) {}

  const Term& TermOf(std::string_view name) { return Lookup(name); }

  // A class that only another schema has takes its attributes from there, and one that none has
  // those of IfcRoot.
  Class& ClassOf(std::string_view name);

  // A name that the class does not have gives a member without a slot.
  const Member& MemberOf(Class& owner, std::string_view name);

  const std::vector<Class*>& VariantsOf(Class& owner);

 private:
  Term& Lookup(std::string_view name);
  Class& AddClass(std::string keyword, const schema::Entity& entity);
  const Member& AddMember(Class& owner, Member member);

  // In the document's schema, or else in the nearest that has it.
  template <typename Item>
  const Item* Find(const Item* (schema::Schema::*find)(std::string_view) const,
                   std::string_view name);
  const std::vector<const schema::Schema*>& neighbours();

  const schema::Schema& schema_;
  std::vector<const schema::Schema*> neighbours_;
  absl::node_hash_map<std::string, Term> terms_;
  std::deque<Class> classes_;
  std::deque<Member> members_;
};

}  // namespace ifcrev::xml
