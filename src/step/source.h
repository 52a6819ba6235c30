// What the STEP reader is given.
#pragma once

#include <string>
#include <vector>

#include "memory/bytes.h"
#include "step/text.h"

namespace ifcrev::step {

struct Source {
  std::string name;    // stands for the file in messages
  memory::Bytes text;  // ISO 10303-21, in an encoding that leaves ASCII as it is
  TextDecoder decoder;
  std::vector<std::string> warnings;  // whole sentences that start with the name
  bool repaired = false;              // see RepairSyntax
};

}  // namespace ifcrev::step
