// Each target takes any bytes, and aborts if a promise about them is broken.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

#include "base/strings.h"

namespace ifcrev::fuzz {

void FuzzStep(std::string_view bytes);
void FuzzXml(std::string_view bytes);
void FuzzExpress(std::string_view bytes);
void FuzzHistory(std::string_view bytes);

struct Target {
  std::string_view name;
  void (*run)(std::string_view bytes);
};

inline constexpr Target kTargets[] = {
    {"step", FuzzStep},
    {"xml", FuzzXml},
    {"express", FuzzExpress},
    {"history", FuzzHistory},
};

inline void Require(bool kept, std::string_view promise) {
  if (kept) return;
  std::fputs(Cat("broken promise: ", promise, "\n").c_str(), stderr);
  std::abort();
}

// The target of this name, which must exist.
inline const Target& TargetNamed(std::string_view name) {
  for (const Target& target : kTargets) {
    if (target.name == name) return target;
  }
  Require(false, Cat("there is a target named \"", name, "\""));
  std::abort();
}

}  // namespace ifcrev::fuzz
