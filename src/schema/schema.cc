#include "schema/schema.h"

#include <algorithm>
#include <charconv>
#include <memory_resource>
#include <string>
#include <utility>
#include <vector>

#include "schema/names.h"
#include "schema/table_format.h"

namespace ifcrev::schema {

struct Schema::Storage {
  struct Named {
    const Entity* entity = nullptr;
    const Type* type = nullptr;
  };

  Named Find(std::string_view wanted) const {
    const auto found = by_name.find(wanted);
    return found == by_name.end() ? Named{} : found->second;
  }

  std::string name;
  std::string adopted_table;
  std::vector<Entity> entities;
  std::vector<Type> types;
  NameMap<Named> by_name;
  std::pmr::monotonic_buffer_resource arena;  // behind every span
};

namespace {

bool Skip(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

bool DefinesEntity(const Definition& definition) {
  return definition.text.starts_with("entity ") || definition.text.starts_with("abstract ");
}

Primitive PrimitiveNamed(std::string_view name) {
  if (name.starts_with("REAL")) return Primitive::kReal;
  if (name.starts_with("STRING")) return Primitive::kString;
  if (name.starts_with("BINARY")) return Primitive::kBinary;
  if (name == "INTEGER") return Primitive::kInteger;
  if (name == "NUMBER") return Primitive::kNumber;
  return name == "BOOLEAN" ? Primitive::kBoolean : Primitive::kLogical;
}

int BoundOf(std::string_view text) {
  int bound = Level::kUnbounded;
  std::from_chars(text.data(), text.data() + text.size(), bound);
  return bound;
}

bool TakeLevel(std::string_view& text, Level& level) {
  if (Skip(text, "LIST [")) {
    level.kind = Aggregate::kList;
  } else if (Skip(text, "SET [")) {
    level.kind = Aggregate::kSet;
  } else if (Skip(text, "BAG [")) {
    level.kind = Aggregate::kBag;
  } else if (Skip(text, "ARRAY [")) {
    level.kind = Aggregate::kArray;
  } else {
    return false;
  }
  level.lower = BoundOf(TakeUntil(text, ':'));
  level.upper = BoundOf(TakeUntil(text, ']'));
  Skip(text, " OF ");
  level.unique = Skip(text, "UNIQUE ");
  return true;
}

// Fills a schema's storage from its table.
class Loader {
 public:
  explicit Loader(Schema::Storage& storage) : storage_(storage) {}

  void Load(std::string_view table) {
    const std::vector<Definition> definitions = Definitions(table);
    const std::size_t entities =
        std::count_if(definitions.begin(), definitions.end(), DefinesEntity);
    storage_.entities.reserve(entities);
    storage_.types.reserve(definitions.size() - entities);
    storage_.by_name.reserve(definitions.size());
    for (const Definition& definition : definitions) {
      Schema::Storage::Named& named = storage_.by_name[definition.name];
      if (DefinesEntity(definition)) {
        named.entity = &storage_.entities.emplace_back();
      } else {
        named.type = &storage_.types.emplace_back();
      }
    }
    auto entity = storage_.entities.begin();
    auto type = storage_.types.begin();
    for (const Definition& definition : definitions) {
      if (DefinesEntity(definition)) {
        LoadEntity(definition.text, *entity++);
      } else {
        LoadType(definition.text, *type++);
      }
    }
  }

 private:
  // Moves what has been collected into the arena.
  template <typename Item>
  std::span<const Item> Keep(std::vector<Item>& collected) {
    if (collected.empty()) return {};
    Item* const items =
        std::pmr::polymorphic_allocator<Item>(&storage_.arena).allocate(collected.size());
    const Item* const end = std::uninitialized_copy(collected.begin(), collected.end(), items);
    collected.clear();
    return {items, end};
  }

  TypeUse LoadUse(std::string_view text) {
    for (Level level; TakeLevel(text, level);) levels_.push_back(level);
    const Schema::Storage::Named named = storage_.Find(text);
    const bool primitive = named.entity == nullptr && named.type == nullptr;
    return {Keep(levels_), text, named.entity, named.type,
            primitive ? PrimitiveNamed(text) : Primitive::kNone};
  }

  void LoadMembers(std::string_view lines, const Entity* owner) {
    while (!lines.empty()) {
      std::string_view line = TakeUntil(lines, '\n').substr(1);
      const std::string_view keyword = TakeUntil(line, ' ');
      const std::string_view name = TakeUntil(line, ' ');
      if (keyword == "attribute") {
        const bool optional = Skip(line, "OPTIONAL ");
        attributes_.push_back({name, LoadUse(line), optional, owner});
      } else if (keyword == "inverse") {
        const std::string_view attribute = TakeUntil(line, ' ');
        inverses_.push_back({name, LoadUse(line), attribute, owner});
      } else if (keyword == "rule") {
        const std::string_view digest = TakeUntil(line, ' ');
        rules_.push_back({name, digest, line});
      } else {
        names_.push_back(name);
      }
    }
  }

  void LoadEntity(std::string_view text, Entity& entity) {
    std::string_view head = TakeUntil(text, '\n');
    entity.abstract = TakeUntil(head, ' ') == "abstract";
    entity.name = TakeUntil(head, ' ');
    entity.supertype = storage_.Find(head).entity;
    LoadMembers(text, &entity);
    entity.attributes = Keep(attributes_);
    entity.inverses = Keep(inverses_);
    entity.rules = Keep(rules_);
    entity.derived = Keep(names_);
  }

  void LoadType(std::string_view text, Type& type) {
    std::string_view head = TakeUntil(text, '\n');
    const std::string_view keyword = TakeUntil(head, ' ');
    type.name = TakeUntil(head, ' ');
    if (keyword == "type") {
      type.underlying = LoadUse(head);
    } else {
      type.kind = keyword == "select" ? Type::Kind::kSelect : Type::Kind::kEnumeration;
      while (!head.empty()) names_.push_back(TakeUntil(head, ' '));
      type.items = Keep(names_);
    }
    LoadMembers(text, nullptr);
    type.rules = Keep(rules_);
  }

  Schema::Storage& storage_;
  std::vector<Level> levels_;
  std::vector<Attribute> attributes_;
  std::vector<Inverse> inverses_;
  std::vector<Rule> rules_;
  std::vector<std::string_view> names_;
};

}  // namespace

Schema LoadTable(std::string_view name, std::string_view table) {
  auto storage = std::make_unique<Schema::Storage>();
  storage->name = name;
  Loader(*storage).Load(table);
  return Schema(std::move(storage));
}

Schema AdoptTable(std::string_view name, std::string table) {
  auto storage = std::make_unique<Schema::Storage>();
  storage->name = name;
  storage->adopted_table = std::move(table);
  Loader(*storage).Load(storage->adopted_table);
  return Schema(std::move(storage));
}

Schema::Schema(std::unique_ptr<const Storage> storage) : storage_(std::move(storage)) {}
Schema::Schema(Schema&& other) noexcept = default;
Schema::~Schema() = default;

std::string_view Schema::name() const { return storage_->name; }
std::span<const Entity> Schema::entities() const { return storage_->entities; }
std::span<const Type> Schema::types() const { return storage_->types; }
const Entity* Schema::FindEntity(std::string_view name) const {
  return storage_->Find(name).entity;
}
const Type* Schema::FindType(std::string_view name) const { return storage_->Find(name).type; }

}  // namespace ifcrev::schema
