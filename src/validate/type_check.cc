#include "validate/type_check.h"

#include <algorithm>
#include <charconv>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "base/strings.h"
#include "model/global_id.h"
#include "schema/queries.h"
#include "schema/renames.h"
#include "text/suggest.h"
#include "validate/number_lists.h"

namespace ifcrev::validate {
namespace {

using Kind = step::Parameter::Kind;

// 128 bits in 22 digits of base 64, so the first digit is at most 3.
bool Inherits(const schema::Entity* entity, const schema::Entity* ancestor) {
  while (entity != nullptr && entity != ancestor) entity = entity->supertype;
  return entity != nullptr;
}

// The type that `type` only gives another name to, if any.
const schema::Type* Specializes(const schema::Type& type) {
  return type.underlying.levels.empty() ? type.underlying.type : nullptr;
}

std::string FoundText(step::Parameter value) {
  switch (value.kind()) {
    case Kind::kNull:
      return "$";
    case Kind::kDerived:
      return "*";
    case Kind::kInteger:
      return "an integer";
    case Kind::kReal:
      return "a real number";
    case Kind::kString:
      return "text";
    case Kind::kBinary:
      return "a binary value";
    case Kind::kLiteral:
      return Cat("the literal ", value.literal());
    case Kind::kReference:
      return value.instance() ? Cat("an ", value.instance().class_name()) : "a reference";
    case Kind::kList:
      return "a list";
    case Kind::kUnreadable:
      return "an unreadable value";
    case Kind::kTyped:
      break;
  }
  return Cat("a typed value, ", value.type() != nullptr ? value.type()->name : value.type_name(),
             ",");
}

std::string LiteralRemedy(const std::string& literal, const schema::Type& enumeration) {
  const std::string_view renamed = schema::Counterpart(literal, enumeration);
  if (!renamed.empty()) return Cat("Write ", renamed, ".");
  const std::vector<std::string_view> items(enumeration.items.begin(), enumeration.items.end());
  const std::string_view meant = text::Nearest(literal, items);
  const bool open = std::count(items.begin(), items.end(), "USERDEFINED") != 0;
  return Cat(
      "Choose one of its literals", meant.empty() ? "" : ", perhaps ", meant,
      open ? Cat(", or write USERDEFINED and keep ", literal, " as the user-defined type") : "",
      ".");
}

}  // namespace

const std::vector<Mismatch>& TypeChecker::Check(step::Parameter value, const schema::TypeUse& use) {
  mismatches_.clear();
  CheckUse(value, use, 0, use.name);
  return mismatches_;
}

void TypeChecker::CheckUse(step::Parameter value, const schema::TypeUse& use, std::size_t level,
                           std::string_view expected) {
  if (value.kind() == Kind::kUnreadable) return;  // CheckValues reports it, in any class.
  if (level < use.levels.size()) return CheckAggregate(value, use, level, expected);
  if (use.type != nullptr) return CheckType(value, *use.type, expected);
  if (use.entity == nullptr) return CheckPrimitive(value, use, expected);
  if (value.kind() != Kind::kReference) return WrongType(value, expected);
  const schema::Entity* target = Target(value);
  if (target != nullptr && !Inherits(target, use.entity)) WrongType(value, expected);
}

void TypeChecker::CheckAggregate(step::Parameter value, const schema::TypeUse& use,
                                 std::size_t level, std::string_view expected) {
  if (value.kind() != Kind::kList) return WrongType(value, schema::TypeText(use, level));
  if (level == 0 && IsPlainNumberList(value, use)) return;
  const schema::Level& bounds = use.levels[level];
  const bool unique = bounds.unique || bounds.kind == schema::Aggregate::kSet;
  const std::size_t first = members_.size();
  std::int64_t count = 0;
  for (const step::Parameter member : value) {
    ++count;
    CheckUse(member, use, level + 1, use.name);
    if (unique && member.kind() == Kind::kReference) members_.push_back(member.reference_number());
  }
  std::sort(members_.begin() + first, members_.end());
  if (std::adjacent_find(members_.begin() + first, members_.end()) != members_.end()) {
    Note({FaultKind::kRepeatedMember, Severity::kWarning, "",
          Cat("lists an instance twice, which ", schema::TypeText(use, level), " forbids"),
          "List each once."});
  }
  members_.resize(first);

  // The bounds of an array are those of its index.
  const bool bounded = bounds.upper != schema::Level::kUnbounded;
  const bool array = bounds.kind == schema::Aggregate::kArray && bounded;
  const std::int64_t most = array ? std::int64_t{bounds.upper} - bounds.lower + 1 : bounds.upper;
  if (count >= (array ? most : bounds.lower) && (!bounded || count <= most)) return;
  const std::string_view amount = count == 0                ? "no"
                                  : count > most && bounded ? "too many"
                                                            : "too few";
  Note({FaultKind::kBounds, Severity::kError, std::string(amount),
        Cat("has ", amount, " members for ", expected == use.name ? "" : Cat(expected, ", a "),
            schema::TypeText(use, level)),
        count == 0 ? "Add members, write $ if it is optional, or remove the instance."
                   : "Keep within the bounds."});
}

void TypeChecker::CheckType(step::Parameter value, const schema::Type& type,
                            std::string_view expected) {
  if (type.kind == schema::Type::Kind::kEnumeration) return CheckLiteral(value, type);
  if (type.kind == schema::Type::Kind::kDefined) {
    if (type.name != "IfcGloballyUniqueId" || value.kind() != Kind::kString) {
      return CheckUse(value, type.underlying, 0, expected);
    }
    if (model::IsGlobalId(value.text())) return;
    return Note({FaultKind::kGlobalIdForm, Severity::kError, "",
                 "is not 22 characters of 0-9, A-Z, a-z, _ and $ that start with 0 to 3",
                 "Generate a valid GlobalId."});
  }
  if (value.kind() == Kind::kReference) {
    const schema::Entity* target = Target(value);
    if (target != nullptr && !Allows(type, target, nullptr)) WrongType(value, type.name);
    return;
  }
  if (value.kind() != Kind::kTyped) {
    return WrongType(value, type.name,
                     Cat("Wrap the value in the name of its type, a member of ", type.name, "."));
  }
  const schema::Type* named = classes_.schema().FindType(value.type_name());
  if (named == nullptr || !Allows(type, nullptr, named)) return WrongType(value, type.name);
  CheckType(value.inner(), *named, named->name);
}

void TypeChecker::CheckLiteral(step::Parameter value, const schema::Type& enumeration) {
  if (value.kind() != Kind::kLiteral) return WrongType(value, enumeration.name);
  const std::string literal = value.literal();
  const auto& items = enumeration.items;
  if (std::find(items.begin(), items.end(), literal) != items.end()) return;
  Note({FaultKind::kUnknownLiteral, Severity::kError, literal,
        Cat("is ", literal, ", which ", enumeration.name, " lacks in ", classes_.schema().name()),
        LiteralRemedy(literal, enumeration)});
}

void TypeChecker::CheckPrimitive(step::Parameter value, const schema::TypeUse& use,
                                 std::string_view expected) {
  const Kind kind = value.kind();
  switch (use.primitive) {
    case schema::Primitive::kReal:
      if (kind == Kind::kReal) return;
      if (kind != Kind::kInteger) break;
      return Note({FaultKind::kWrongType, Severity::kWarning, "an integer",
                   Cat("holds an integer where ", expected, " is a real number"),
                   "Write it with a decimal point."});
    case schema::Primitive::kNumber:
      if (kind == Kind::kReal || kind == Kind::kInteger) return;
      break;
    case schema::Primitive::kInteger:
      if (kind == Kind::kInteger) return;
      if (kind == Kind::kReal)
        return WrongType(value, expected, "Write a whole number, without a decimal point.");
      break;
    case schema::Primitive::kString:
      if (kind == Kind::kString) return CheckWidth(value, use.name, expected);
      break;
    case schema::Primitive::kBinary:
      if (kind == Kind::kBinary) return;
      break;
    default:
      const bool logical = use.primitive == schema::Primitive::kLogical;
      if (kind == Kind::kLiteral && schema::Lists(logical ? "T F U" : "T F", value.literal()))
        return;
  }
  WrongType(value, expected);
}

void TypeChecker::CheckWidth(step::Parameter text, std::string_view declared,
                             std::string_view expected) {
  const std::size_t open = declared.find('(');
  if (open == std::string_view::npos) return;
  std::size_t width = std::string_view::npos;
  std::from_chars(declared.data() + open + 1, declared.data() + declared.size(), width);
  if (text.spelling().size() <= width) return;
  const std::string decoded = text.text();
  const auto starts_character = [](unsigned char byte) { return (byte & 0xC0) != 0x80; };
  if (std::cmp_less_equal(std::count_if(decoded.begin(), decoded.end(), starts_character), width))
    return;
  Note({FaultKind::kBounds, Severity::kWarning, "too long",
        Cat("is longer than the ", width, " characters of ", expected), "Shorten it."});
}

const schema::Entity* TypeChecker::Target(step::Parameter reference) {
  if (const step::Instance target = reference.instance()) return classes_.Of(target.index()).entity;
  Note({FaultKind::kDangling, Severity::kError, "",
        "has a dangling reference: the file has no instance of that number",
        "Restore the instance, or remove the reference."});
  return nullptr;
}

bool TypeChecker::Allows(const schema::Type& select, const schema::Entity* entity,
                         const schema::Type* type) {
  const void* const candidate = entity != nullptr ? static_cast<const void*>(entity) : type;
  const auto [known, is_new] = allowed_.try_emplace({&select, candidate}, false);
  if (!is_new) return known->second;
  absl::flat_hash_set<const schema::Type*> members;
  for (std::vector<const schema::Type*> open = {&select}; !open.empty();) {
    const schema::Type* const next = open.back();
    open.pop_back();
    for (const std::string_view name : next->items) {
      if (Inherits(entity, classes_.schema().FindEntity(name))) return known->second = true;
      const schema::Type* member = classes_.schema().FindType(name);
      if (member == nullptr || !members.insert(member).second) continue;
      if (member->kind == schema::Type::Kind::kSelect) open.push_back(member);
    }
  }
  while (type != nullptr && !members.contains(type)) type = Specializes(*type);
  return known->second = type != nullptr;
}

void TypeChecker::WrongType(step::Parameter value, std::string_view expected, std::string remedy) {
  const std::string found = FoundText(value);
  if (remedy.empty()) remedy = Cat("Give it a value of ", expected, ".");
  Note({FaultKind::kWrongType, Severity::kError, found,
        Cat("holds ", found, " where ", classes_.schema().name(), " needs ", expected),
        std::move(remedy)});
}

void TypeChecker::Note(Mismatch mismatch) {
  if (mismatches_.empty() || mismatches_.back().complaint != mismatch.complaint) {
    mismatches_.push_back(std::move(mismatch));
  }
}

}  // namespace ifcrev::validate
