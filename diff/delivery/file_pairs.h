// Which old file of a delivery is which new one.
#pragma once

#include <vector>

#include "ifcrev/delivery.h"

namespace ifcrev::delivery {

struct PairedFiles {
  const Delivery::File* old_file;  // null if the file is new
  const Delivery::File* new_file;  // null if it is gone
};

// Every file of both is in one pair. Sorted by name.
std::vector<PairedFiles> PairFiles(const Delivery& old_delivery, const Delivery& new_delivery);

}  // namespace ifcrev::delivery
