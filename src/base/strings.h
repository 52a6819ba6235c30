// Joins std::string_view to Abseil's strings: some distributions build Abseil with a view of its
// own.
#pragma once

#include <string>
#include <string_view>
#include <type_traits>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"

namespace ifcrev {

inline absl::string_view ToAbsl(std::string_view text) { return {text.data(), text.size()}; }
inline std::string_view ToStd(absl::string_view text) { return {text.data(), text.size()}; }

template <typename Piece>
decltype(auto) CatPiece(const Piece& piece) {
  if constexpr (std::is_same_v<Piece, std::string_view>) {
    return ToAbsl(piece);
  } else {
    return (piece);
  }
}

// absl::StrCat and absl::StrAppend that take std::string_view too.
template <typename... Pieces>
std::string Cat(const Pieces&... pieces) {
  return absl::StrCat(CatPiece(pieces)...);
}

template <typename... Pieces>
void Append(std::string& out, const Pieces&... pieces) {
  absl::StrAppend(&out, CatPiece(pieces)...);
}

inline std::string Capitals(std::string_view text) { return absl::AsciiStrToUpper(ToAbsl(text)); }

// "1 object", "2 objects".
template <typename Number>
std::string Counted(Number count, std::string_view one, std::string_view many = {}) {
  if (count == 1) return Cat("1 ", one);
  return many.empty() ? Cat(count, " ", one, "s") : Cat(count, " ", many);
}

}  // namespace ifcrev
