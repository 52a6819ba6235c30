// The openings to take out of a host before its two versions are compared.
#pragma once

#include <optional>
#include <vector>

#include "compare/shape/shape_context.h"

namespace ifcrev::compare {

// An element in both versions, whose body is being compared.
struct Host {
  ObjectPair pair;
  // Takes its old coordinates to the new, where the origin has shifted within it.
  std::optional<shape::Transform> shift;
};

// One version of an opening.
struct HostOpening {
  enum class Fate : std::uint8_t {
    kSame,     // the other version has it in the same place on the host
    kChanged,  // it moved on the host, or changed shape
    kAlone,    // the other version lacks it
  };

  shape::Shape shape;  // in the host's new coordinates
  bool is_new;
  bool subtracted;  // otherwise it is a Reference, which the file says is cut in already
  Fate fate;
};

// Those of both versions, but for any whose place on the host cannot be evaluated.
std::vector<HostOpening> OpeningsOfHost(ShapeContext& context, const Host& host);

}  // namespace ifcrev::compare
