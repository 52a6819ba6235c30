// Fills in the attributes that ifcXML states only from their other end.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "memory/buffer.h"
#include "xml/name_resolver.h"
#include "xml/xml_warnings.h"

namespace ifcrev::xml {

// An instance listed under an inverse attribute, such as a wall's IsDefinedBy, leaves out that it
// refers to the wall. It may be listed under many objects, before or after it is defined, so the
// references go in once all is written.
class Inverses {
 public:
  // `holder` is listed under the attribute `inverse` of `target`.
  void Add(std::uint64_t holder, const Member& inverse, std::uint64_t target) {
    links_.push_back({holder, &inverse, target});
  }

  // For an instance that was written with the attributes of another schema.
  void NoteLayout(std::uint64_t number, Class& layout) { layouts_[number] = &layout; }

  // `step` has one instance on each line that starts with "#". Those that change move to its end.
  void Complete(memory::Buffer& step, NameResolver& resolver, WarningLog& log);

 private:
  struct Link {
    std::uint64_t holder;
    const Member* inverse;
    std::uint64_t target;
  };

  static std::string Joined(std::string_view value, const Member& attribute,
                            std::span<const Link> links, WarningLog& log);
  void AppendCompleted(std::string_view line, std::span<const Link> links, NameResolver& resolver,
                       WarningLog& log, std::string& out) const;

  std::vector<Link> links_;
  absl::flat_hash_map<std::uint64_t, Class*> layouts_;
};

}  // namespace ifcrev::xml
