#include "xml/builder.h"

#include <utility>

#include "schema/builtin.h"
#include "xml/literals.h"

namespace ifcrev::xml {

// The schema is settled by the first instance.
NameResolver& Builder::resolver() {
  if (!resolver_) {
    resolver_.emplace(schema::NearestBuiltin(header_.schema()));
    step_.Append(header_.StepText());
  }
  return *resolver_;
}

void Builder::Start(const Tag& tag) {
  switch (frames_.back().kind) {
    case Kind::kDocument:
      return StartInDocument(tag);
    case Kind::kInstance:
      return StartAttribute(tag);
    case Kind::kValue:
      return StartItem(tag);
    case Kind::kHeader:
      field_ = &header_.Field(tag.name);
      return frames_.push_back({Kind::kField, false});
    case Kind::kField:
    case Kind::kSkipped:
      return frames_.push_back({frames_.back().kind, false});
  }
}

void Builder::Text(std::string_view text) {
  if (frames_.back().kind == Kind::kValue) values_.Top().AddText(text);
  if (frames_.back().kind == Kind::kField) field_->append(text);
}

void Builder::End() {
  for (bool shared = true; shared;) {
    const Frame frame = frames_.back();
    frames_.pop_back();
    if (frame.kind == Kind::kInstance) EndInstance();
    if (frame.kind == Kind::kValue) EndValue();
    shared = frame.shared;
  }
}

void Builder::StartInDocument(const Tag& tag) {
  if (!resolver_) header_.Consider(tag);
  if (tag.name == "header" || tag.name == "iso_10303_28_header") {
    frames_.push_back({Kind::kHeader, false});
  } else if (!tag.NamesIfcItem() && !tag.type.starts_with("Ifc")) {
    frames_.push_back({Kind::kDocument, false});
  } else if (const std::string_view name = tag.type.empty() ? tag.name : tag.type;
             tag.ref.empty() && resolver().TermOf(name).is_class) {
    StartInstance(resolver().ClassOf(name), numbering_.Of(tag.id), false);
    AddXmlAttributes(tag);
  } else {
    frames_.push_back({Kind::kSkipped, false});
  }
}

void Builder::StartAttribute(const Tag& tag) {
  const Member& member = resolver().MemberOf(open_instances_.Top().type(), tag.name);
  if (member.derived) return frames_.push_back({Kind::kSkipped, false});
  values_.Push().Reset(tag, &member, member.form, "");
  frames_.push_back({Kind::kValue, false});

  if (!tag.type.empty()) {
    const Term& term = resolver().TermOf(tag.type);
    if (term.is_class) return StartInstanceOrReference(tag, tag.type, true);
    if (member.form.kind == ValueType::Kind::kSelect) return StartWrapper(tag, term, true);
  }
  const bool one_instance = member.form.kind == ValueType::Kind::kEntity && member.form.depth == 0;
  if (tag.has_values || !tag.ref.empty() || (one_instance && !tag.id.empty())) {
    StartInstanceOrReference(tag, ImpliedClass(), true);
  }
}

void Builder::StartItem(const Tag& tag) {
  const Term& term = resolver().TermOf(tag.name);
  if (term.is_class) {
    return StartInstanceOrReference(tag, tag.type.empty() ? tag.name : tag.type, false);
  }
  const OpenValue& value = values_.Top();
  const bool names_attribute =
      term.keyword.empty() && !tag.name.ends_with("-wrapper") && !tag.name.starts_with("Seq-");
  const bool holds_instances = value.form().kind == ValueType::Kind::kEntity ||
                               value.form().kind == ValueType::Kind::kUnknown;
  if (!names_attribute || !holds_instances || value.has_items()) {
    return StartWrapper(tag, term, false);
  }
  // Only now is it clear that the enclosing element is the instance itself.
  const std::uint64_t number = numbering_.Of("");
  AddInstanceToValue(number, "");
  StartInstance(resolver().ClassOf(ImpliedClass()), number, true);
  StartAttribute(tag);
}

// The class of an element that does not name one.
std::string_view Builder::ImpliedClass() {
  const schema::Entity* const declared = values_.Top().form().entity;
  return declared != nullptr ? declared->name : "IfcUnknown";
}

void Builder::StartWrapper(const Tag& tag, const Term& term, bool shared) {
  OpenValue& outer = values_.Top();
  outer.StartItem(tag.position);
  ValueType form = outer.form();
  std::string_view keyword;
  if (form.kind == ValueType::Kind::kSelect || form.kind == ValueType::Kind::kUnknown) {
    form = term.form;
    if (form.kind != ValueType::Kind::kSelect) keyword = term.keyword;
  } else {
    const bool row = form.depth > 1 && (tag.name.starts_with("Seq-") || term.form.depth > 0);
    form.depth = row ? form.depth - 1 : 0;
  }
  values_.Push().Reset(tag, nullptr, form, keyword);
  frames_.push_back({Kind::kValue, shared});
}

void Builder::StartInstanceOrReference(const Tag& tag, std::string_view class_name, bool shared) {
  if (tag.nil && tag.ref.empty() && tag.id.empty() && !tag.has_values) {
    return frames_.push_back({Kind::kSkipped, shared});
  }
  const std::uint64_t number = numbering_.Of(tag.ref.empty() ? tag.id : tag.ref);
  AddInstanceToValue(number, tag.position);
  if (!tag.ref.empty()) return frames_.push_back({Kind::kSkipped, shared});
  StartInstance(resolver().ClassOf(class_name), number, shared);
  AddXmlAttributes(tag);
}

void Builder::StartInstance(Class& type, std::uint64_t number, bool shared) {
  open_instances_.Push().Reset(type, number);
  frames_.push_back({Kind::kInstance, shared});
}

void Builder::AddInstanceToValue(std::uint64_t number, std::string_view position) {
  OpenValue& value = values_.Top();
  value.StartItem(position);
  AppendReference(number, value.items());
  if (value.member() != nullptr && !value.member()->inverts.empty()) {
    inverses_.Add(number, *value.member(), open_instances_.Top().number());
  }
}

void Builder::AddXmlAttributes(const Tag& tag) {
  OpenInstance& instance = open_instances_.Top();
  for (const char* const* pair = tag.attributes; pair[0] != nullptr; pair += 2) {
    if (!Tag::NamesValue(pair[0])) continue;
    const Member& member = resolver().MemberOf(instance.type(), pair[0]);
    if (member.derived || !member.inverts.empty()) continue;
    const std::string_view text = pair[1];
    if (member.form.depth == 0) {
      AppendScalar(member.form.kind, text, instance.text(), log_);
    } else if (member.optional && Trimmed(text).empty()) {
      continue;  // Exporters write an unset list so.
    } else {
      instance.text().push_back('(');
      AppendScalars(member.form.kind, text, instance.text(), log_);
      instance.text().push_back(')');
    }
    instance.Keep(member);
  }
}

void Builder::EndInstance() {
  OpenInstance& instance = open_instances_.Pop();
  line_.clear();
  Class& layout = instance.Write(resolver(), log_, line_);
  if (&layout != &instance.type()) inverses_.NoteLayout(instance.number(), layout);
  step_.Append(line_);
}

void Builder::EndValue() {
  OpenValue& value = values_.Pop();
  if (value.member() == nullptr) {
    std::string& items = values_.Top().items();
    if (!value.Write(log_, items)) items.push_back('$');
  } else if (value.member()->inverts.empty() && value.Write(log_, open_instances_.Top().text())) {
    open_instances_.Top().Keep(*value.member());
  }
}

memory::Bytes Builder::Finish() && {
  if (frames_.back().kind == Kind::kValue) values_.Top().DropText();
  while (frames_.size() > 1) End();
  inverses_.Complete(step_, resolver(), log_);
  step_.Append(log_.TakeInstances());
  step_.Append("ENDSEC;\nEND-ISO-10303-21;\n");
  return std::move(step_).Finish();
}

}  // namespace ifcrev::xml
