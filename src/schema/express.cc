#include "schema/express.h"

#include <charconv>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "absl/strings/str_format.h"
#include "base/status.h"
#include "base/strings.h"
#include "schema/express_cursor.h"
#include "schema/table_format.h"
#include "xxhash.h"

namespace ifcrev::schema {
namespace {

// Code that walks supertypes or underlying types may recurse this deep.
constexpr int kMaxAncestors = 64;

// Rules name classes as 'SCHEMA.CLASS'. The digest leaves out the schema, or every such rule would
// differ between any two releases.
std::string RuleDigest(std::span<const Token> tokens) {
  std::string text;
  for (const Token& token : tokens) {
    std::string word = Capitals(token.text);
    const std::size_t dot = word.find('.');
    if (word.starts_with("'IFC") && dot != std::string::npos) word.erase(1, dot - 1);
    Append(text, word, " ");
  }
  return absl::StrFormat("%08x", XXH3_64bits(text.data(), text.size()) >> 32);
}

// The rule goes by many names, but always tests PredefinedType for USERDEFINED and ends in
// EXISTS(SELF\Entity.Label).
std::string_view UserDefinedLabel(std::span<const Token> rule) {
  const auto mentions = [rule](std::string_view word) {
    return std::any_of(rule.begin(), rule.end(),
                       [word](const Token& token) { return SameName(token.text, word); });
  };
  if (!mentions("PredefinedType") || !mentions("USERDEFINED")) return {};
  while (rule.back().text == ")") rule = rule.first(rule.size() - 1);
  constexpr std::size_t kEnding = 7;
  if (rule.size() < kEnding || !SameName(rule.last(kEnding).front().text, "EXISTS")) return {};
  return absl::ascii_isalpha(rule.back().text.front()) ? rule.back().text : std::string_view();
}

class ExpressParser {
 public:
  ExpressParser(std::span<const Token> tokens, std::string_view file) : in_(tokens, file) {
    // A name may be used before it is defined.
    for (Cursor ahead(tokens, file); !ahead.Reached({"END_SCHEMA"}); ahead.Take()) {
      if (ahead.At("ENTITY") || ahead.At("TYPE")) {
        declared_.try_emplace(ahead.Peek(1).text, Declared{&ahead.Peek(1), ahead.At("ENTITY")});
      }
    }
  }

  absl::StatusOr<SchemaTable> Parse() {
    if (!in_.Accept("SCHEMA")) in_.Unexpected("an EXPRESS file, which starts with 'SCHEMA',");
    SchemaTable table{Capitals(in_.TakeName().text)};
    in_.TakeThrough(";");
    while (!in_.Reached({"END_SCHEMA"})) ParseDeclaration();
    in_.Expect("END_SCHEMA");
    for (const auto& [name, text] : definitions_) {
      CheckAncestry(name);
      table.text += text;
    }
    IFCREV_RETURN_IF_ERROR(in_.status());
    return table;
  }

 private:
  struct Declared {
    const Token* name = nullptr;
    bool entity = false;
    std::string_view parent;  // its supertype, or underlying type
  };

  void ParseDeclaration() {
    if (in_.Accept("ENTITY")) return ParseEntity();
    if (in_.Accept("TYPE")) return ParseType();
    if (in_.Accept("USE") || in_.Accept("REFERENCE")) {
      in_.TakeThrough(";");
      return;
    }
    if (!in_.Reached({"FUNCTION", "PROCEDURE", "RULE", "CONSTANT", "SUBTYPE_CONSTRAINT"})) {
      return in_.Unexpected("a declaration, such as ENTITY or TYPE,");
    }
    SkipBlock();
  }

  // Functions may hold functions.
  void SkipBlock() {
    const Token& open = in_.Take();
    const std::string close = Cat("END_", Capitals(open.text));
    for (std::size_t depth = 1; depth > 0; in_.Take()) {
      if (in_.AtEnd()) return in_.Fail(open.line, Cat("this never ends; add its ", close));
      if (in_.At(open.text)) ++depth;
      if (in_.At(close)) --depth;
    }
    in_.Expect(";");
  }

  std::string_view TakeNewName() {
    const Token& name = in_.TakeName();
    const Token* first = declared_[name.text].name;
    if (first == nullptr) {
      in_.Fail(name.line, Cat(name.text, " is defined after an END_SCHEMA; remove that keyword"));
    } else if (first != &name) {
      in_.Fail(name.line, Cat(name.text, " is already defined on line ", first->line,
                              "; remove or rename one of the two"));
    }
    return name.text;
  }

  // A name that is used, as its definition spells it.
  std::string_view TakeReference(bool must_be_entity = false) {
    const Token& name = in_.TakeName();
    const Declared& declared = declared_[name.text];
    if (declared.name == nullptr) {
      in_.Fail(name.line, Cat(name.text, " is not defined; define it in this file"));
      return {};
    }
    if (must_be_entity && !declared.entity) {
      in_.Fail(name.line, Cat(name.text, " is a type, but an entity is needed here"));
    }
    return declared.name->text;
  }

  // A bound that is `?` or computed is no bound.
  std::string TakeBound(std::string_view end, std::string_view otherwise) {
    const std::span<const Token> tokens = in_.TakeThrough(end);
    if (tokens.size() != 1) return std::string(otherwise);
    const std::string_view digits = tokens[0].text;
    int bound = 0;
    const auto parsed = std::from_chars(digits.data(), digits.data() + digits.size(), bound);
    return parsed.ec == std::errc() ? Cat(bound) : std::string(otherwise);
  }

  // Sets `innermost` if that is a defined type or an entity.
  std::string TakeTypeUse(std::string_view* innermost = nullptr) {
    std::string text;
    while (!in_.AtEnd() && in_.Reached({"LIST", "SET", "BAG", "ARRAY"})) {
      text += Capitals(in_.Take().text);
      const bool bounded = in_.Accept("[");
      const std::string lower = bounded ? TakeBound(":", "0") : "0";
      Append(text, " [", lower, ":", bounded ? TakeBound("]", "?") : "?", "] OF ");
      in_.Expect("OF");
      in_.Accept("OPTIONAL");
      if (in_.Accept("UNIQUE")) text += "UNIQUE ";
    }
    if (!in_.Reached({"REAL", "INTEGER", "NUMBER", "STRING", "BINARY", "BOOLEAN", "LOGICAL"})) {
      const std::string_view name = TakeReference();
      if (innermost != nullptr) *innermost = name;
      return Cat(text, name);
    }
    text += Capitals(in_.TakeName().text);
    if (in_.Accept("(")) Append(text, "(", TakeBound(")", "?"), ")");
    if (in_.Accept("FIXED")) text += " FIXED";
    return text;
  }

  // A rule without a label is named after its position.
  void ParseRules(std::string_view section, std::string& out) {
    if (!in_.Accept(section)) return;
    for (int number = 1; !in_.Reached({"WHERE", "END_ENTITY", "END_TYPE"}); ++number) {
      std::string label = Cat(section, number);
      if (in_.Peek(1).text == ":" && in_.Peek(2).text != "=" && in_.Peek(2).text != "<") {
        label = in_.TakeName().text;
        in_.Take();
      }
      const std::span<const Token> rule = in_.TakeThrough(";");
      const std::string_view needed = UserDefinedLabel(rule);
      Append(out, " rule ", label, " ", RuleDigest(rule), needed.empty() ? "" : " ", needed, "\n");
    }
  }

  std::string TakeItems(bool select) {
    std::string items;
    if (in_.At("BASED_ON")) {
      in_.Fail(in_.Peek().line, "BASED_ON is not supported; list all the items in one type");
    }
    if (in_.At(";")) return items;
    if (!select) in_.Expect("OF");
    in_.Expect("(");
    do {
      Append(items, " ", select ? std::string(TakeReference()) : Capitals(in_.TakeName().text));
    } while (in_.Accept(","));
    in_.Expect(")");
    return items;
  }

  void ParseType() {
    const std::string_view name = TakeNewName();
    std::string& out = definitions_[name];
    in_.Expect("=");
    in_.Accept("EXTENSIBLE");
    in_.Accept("GENERIC_ENTITY");
    if (in_.Accept("ENUMERATION")) {
      Append(out, "enumeration ", name, TakeItems(false), "\n");
    } else if (in_.Accept("SELECT")) {
      Append(out, "select ", name, TakeItems(true), "\n");
    } else {
      std::string_view underlying;
      Append(out, "type ", name, " ", TakeTypeUse(&underlying), "\n");
      declared_[name].parent = underlying;
    }
    in_.Expect(";");
    ParseRules("WHERE", out);
    in_.Expect("END_TYPE");
    in_.Expect(";");
  }

  std::string TakeEntityHead(std::string_view name) {
    const bool abstract = in_.Accept("ABSTRACT");
    if (in_.Accept("SUPERTYPE")) {
      while (!in_.Reached({"SUBTYPE", ";"})) in_.Take();
    }
    std::string head = Cat(abstract ? "abstract " : "entity ", name);
    if (in_.Accept("SUBTYPE")) {
      in_.Expect("OF");
      in_.Expect("(");
      const std::string_view supertype = TakeReference(/*must_be_entity=*/true);
      if (in_.At(",")) {
        in_.Fail(in_.Peek().line, Cat(name, " has several supertypes, but IFC allows only one"));
      }
      in_.Expect(")");
      declared_[name].parent = supertype;
      Append(head, " ", supertype);
    }
    in_.Expect(";");
    return Cat(head, "\n");
  }

  // The attribute in `SELF\Entity.Attribute`, if that comes next.
  std::optional<std::string_view> TakeRedeclared() {
    if (!in_.Accept("SELF")) return std::nullopt;
    in_.Expect("\\");
    in_.TakeName();
    in_.Expect(".");
    return in_.TakeName().text;
  }

  void ParseAttribute(std::string& out) {
    // Narrowing an inherited attribute's type gives files no further value to write.
    if (TakeRedeclared()) {
      in_.TakeThrough(";");
      return;
    }
    std::vector<std::string_view> names;
    do {
      names.push_back(in_.TakeName().text);
    } while (in_.Accept(","));
    in_.Expect(":");
    const std::string_view optional = in_.Accept("OPTIONAL") ? "OPTIONAL " : "";
    const std::string type = TakeTypeUse();
    in_.Expect(";");
    for (const std::string_view name : names) {
      Append(out, " attribute ", name, " ", optional, type, "\n");
    }
  }

  void ParseInverse(std::string& out) {
    const std::optional<std::string_view> redeclared = TakeRedeclared();
    const std::string_view name = redeclared ? *redeclared : in_.TakeName().text;
    in_.Expect(":");
    const std::string type = TakeTypeUse();
    in_.Expect("FOR");
    std::string_view attribute = in_.TakeName().text;
    if (in_.Accept(".")) attribute = in_.TakeName().text;
    in_.Expect(";");
    Append(out, " inverse ", name, " ", attribute, " ", type, "\n");
  }

  void ParseEntity() {
    const std::string_view name = TakeNewName();
    std::string& out = definitions_[name];
    out = TakeEntityHead(name);
    while (!in_.Reached({"DERIVE", "INVERSE", "UNIQUE", "WHERE", "END_ENTITY"}))
      ParseAttribute(out);
    if (in_.Accept("DERIVE")) {
      while (!in_.Reached({"INVERSE", "UNIQUE", "WHERE", "END_ENTITY"})) {
        if (const auto derived = TakeRedeclared()) Append(out, " derives ", *derived, "\n");
        in_.TakeThrough(";");
      }
    }
    if (in_.Accept("INVERSE")) {
      while (!in_.Reached({"UNIQUE", "WHERE", "END_ENTITY"})) ParseInverse(out);
    }
    ParseRules("UNIQUE", out);
    ParseRules("WHERE", out);
    in_.Expect("END_ENTITY");
    in_.Expect(";");
  }

  void CheckAncestry(std::string_view name) {
    std::string_view ancestor = name;
    for (int depth = 0; !ancestor.empty(); ++depth) {
      if (depth > kMaxAncestors) {
        return in_.Fail(declared_[name].name->line,
                        Cat(name, " is defined in terms of itself, or through more than ",
                            kMaxAncestors, " others; break the chain"));
      }
      ancestor = declared_[ancestor].parent;
    }
  }

  Cursor in_;
  NameMap<Declared> declared_;
  std::map<std::string_view, std::string> definitions_;
};

}  // namespace

absl::StatusOr<SchemaTable> TableFromExpress(std::string_view text, std::string_view file) {
  IFCREV_ASSIGN_OR_RETURN(const std::vector<Token> tokens, Tokenize(text, file));
  return ExpressParser(tokens, file).Parse();
}

absl::StatusOr<Schema> ReadExpress(std::string_view text, std::string_view file) {
  IFCREV_ASSIGN_OR_RETURN(SchemaTable table, TableFromExpress(text, file));
  return AdoptTable(table.schema_name, std::move(table.text));
}

}  // namespace ifcrev::schema
