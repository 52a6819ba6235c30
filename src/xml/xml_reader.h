// Reads ifcXML.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "ifcrev/read_options.h"
#include "memory/blocks.h"
#include "memory/bytes.h"

namespace ifcrev::xml {

// The length of the few stray characters before the XML declaration, which are passed over.
std::size_t StrayBeforeDeclaration(std::string_view text);

// Whether a document with this root element is ifcXML.
bool IsIfcRoot(std::string_view qualified_name);

// Translates the document that `supply` hands over into a STEP file, of which only the result is
// ever in memory. The document must be in UTF-8, whatever it declares. One with a document type
// declaration is refused, so no entity is expanded and no other file is read.
absl::StatusOr<memory::Bytes> TranslateToStep(
    std::string_view name, absl::FunctionRef<absl::Status(memory::BlockSink)> supply,
    const ReadOptions& options, std::vector<std::string>& warnings);

}  // namespace ifcrev::xml
