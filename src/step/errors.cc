#include "step/errors.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "base/limits.h"
#include "base/strings.h"
#include "step/lexer.h"

namespace ifcrev::step {
namespace {

std::string_view From(const Source& source, const char* at) {
  const std::string_view text = source.text.view();
  return text.substr(std::min<std::size_t>(at - text.data(), text.size()));
}

absl::Status RefuseAtLimit(const std::string& where, std::string_view limit, const Limits& limits) {
  if (limit == "nesting" && limits.nesting >= Scanner::kDeepestNesting) {
    return absl::ResourceExhaustedError(
        Cat(where, "lists are nested more than ", Scanner::kDeepestNesting,
            " deep, which no --limit nesting= allows; export the model again"));
  }
  if (limit == "nesting") {
    return LimitError(where + "lists are nested too deeply", limit, limits.nesting);
  }
  if (limit == "instances") {
    return LimitError(where + "the model has too many instances", limit, limits.instances);
  }
  return absl::ResourceExhaustedError(Cat(where, "the model has more ", limit,
                                          " than ifcrev can index; split it into several files"));
}

}  // namespace

std::string Excerpt(std::string_view text) {
  std::string excerpt(text.substr(0, std::min<std::size_t>(text.find_first_of("\r\n"), 24)));
  std::replace_if(
      excerpt.begin(), excerpt.end(), [](char c) { return c < ' ' || c > '~'; }, '?');
  return excerpt;
}

std::size_t CountLineBreaks(const char* begin, const char* end) {
  std::size_t count = 0;
  for (const char* c = begin; c < end; ++c) count += *c == '\n' || (*c == '\r' && c[1] != '\n');
  return count;
}

std::string Position(const Source& source, const char* at) {
  return Cat(source.name, ":", 1 + CountLineBreaks(source.text.view().data(), at));
}

bool IsCutOffAt(const Source& source, const char* at) {
  return From(source, at).find(';') == std::string_view::npos &&
         !absl::EndsWithIgnoreCase(absl::StripTrailingAsciiWhitespace(ToAbsl(source.text.view())),
                                   "END-ISO-10303-21;");
}

absl::Status RefuseConflictMarkers(const Source& source, std::string_view part) {
  for (const std::string_view marker : {"<<<<<<< ", ">>>>>>> "}) {
    for (std::size_t at = part.find(marker); at != std::string_view::npos;
         at = part.find(marker, at + 1)) {
      if (at > 0 && part[at - 1] != '\n' && part[at - 1] != '\r') continue;
      return absl::InvalidArgumentError(
          Cat(Position(source, part.data() + at),
              ": the file has git conflict markers; resolve the conflict, or check out one side"));
    }
  }
  return absl::OkStatus();
}

absl::Status ErrorOf(const Source& source, const ScanError& error, const Limits& limits) {
  std::string where = Cat(Position(source, error.at), ": ");
  if (!error.limit.empty()) return RefuseAtLimit(where, error.limit, limits);
  if (absl::Status markers = RefuseConflictMarkers(source, source.text.view()); !markers.ok()) {
    return markers;
  }
  if (IsCutOffAt(source, error.at)) {
    const std::string unfinished =
        error.instance == nullptr
            ? ""
            : Cat(" inside the instance that starts at ", Position(source, error.instance));
    return absl::DataLossError(Cat(where, "the DATA section is cut off", unfinished,
                                   ", so a comparison would show false deletions; get the whole "
                                   "file, or read what is there with --lenient"));
  }
  if (error.instance != nullptr) {
    Append(where, "in ", Excerpt({error.instance, SkipName(error.instance + 1)}), ", ");
  }
  const std::string found =
      *error.at == '\0' ? "a zero byte" : Cat("\"", Excerpt(From(source, error.at)), "\"");
  return absl::InvalidArgumentError(Cat(where, "expected ", error.expected, " but found ", found,
                                        "; correct the line, or export the model again"));
}

}  // namespace ifcrev::step
