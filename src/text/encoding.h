// Whole files in the encodings in which people save them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "memory/bytes.h"

namespace ifcrev::text {

inline constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

// "UTF-16LE" and the like, if a byte-order mark or the zeros in the first characters say so.
// Empty for an encoding that leaves ASCII as it is.
std::string_view WideEncodingOf(std::string_view bytes);

// Fails if iconv does not know the name.
absl::Status CheckEncoding(const std::string& encoding);

// The text in UTF-8. `encoding` is an iconv name. Bytes that are not valid in it are an error,
// which names the file `name` and the line.
absl::StatusOr<memory::Bytes> Transcode(std::string_view name, const memory::Bytes& bytes,
                                        const std::string& encoding);

// The same for text that is not UTF-8. If `encoding` is empty, it guesses Windows-1252, and warns.
absl::StatusOr<memory::Bytes> FromLegacyEncoding(std::string_view name, const memory::Bytes& bytes,
                                                 const std::string& encoding,
                                                 std::vector<std::string>& warnings);

// A small text file, such as a configuration, as UTF-8 in Normalization Form C, without a
// byte-order mark and with "\n" for every line end. What is neither UTF-8 nor UTF-16 is read in
// `encoding`, or if that is empty as Windows-1252, with a warning.
absl::StatusOr<std::string> DecodeTextFile(std::string_view name, const memory::Bytes& bytes,
                                           const std::string& encoding,
                                           std::vector<std::string>& warnings);

}  // namespace ifcrev::text
