// A quick way to accept lists of numbers, which are most of a model's bytes.
#pragma once

#include "schema/schema.h"
#include "step/instance.h"

namespace ifcrev::validate {

// True only if `use` is an aggregate of real numbers or integers, at any depth, and the list fits
// it. It decodes no number, and is also false for unusual spellings that do fit.
bool IsPlainNumberList(step::Parameter list, const schema::TypeUse& use);

}  // namespace ifcrev::validate
