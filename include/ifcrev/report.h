// Writes a change set for people and programs, and reads it back. All of it is thread-safe.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "ifcrev/change_set.h"
#include "ifcrev/model.h"

namespace ifcrev {

// A format ignores the options that mean nothing to it.
struct ReportOptions {
  std::string format = "text";  // for a change set, the name of one of ReportFormats()
  bool summary = false;         // text, markdown, csv: the counts and totals, not each object
  bool unfold = false;          // text, markdown: every object and value, none folded or cut
  bool color = false;           // text: with ANSI colours
  bool compact = false;         // json: without white space
  // markdown, html: the size to stay under, in bytes. 0 stands for the format's own default.
  // The report says what it left out.
  std::size_t max_size = 0;
  std::string bcf_version = "2.1";  // or "3.0"
  bool with_3d = true;              // html

  // What was compared: one model on each side, or those of two deliveries. Without them an HTML
  // page has no 3D view and a BCF topic no camera.
  std::vector<Model> old_models;
  std::vector<Model> new_models;

  // html: the part of a reshaped object that is further than this from its other version is
  // highlighted. In metres; pass the Tolerance::length of the comparison.
  double tolerance = 1e-4;
  unsigned threads = 0;  // html: for meshing. 0 uses every core. Results do not depend on it.
};

struct ReportFormat {
  std::string_view name;       // "markdown"
  std::string_view extension;  // ".md"; empty if no extension stands for it
  bool binary = false;         // not to be shown on a terminal
  bool uses_models = false;    // it says more when it is given the models
};

// The formats of a change set; "text" comes first. The span is valid for ever.
std::span<const ReportFormat> ReportFormats();

// Whether the path ends, in any letter case, in an extension that stands for the format: a dot and
// its name, its ReportFormat::extension, or one that other programs give it, such as ".htm".
bool HasExtensionOf(std::string_view path, std::string_view format);

// The whole report. The same arguments give the same bytes. An unknown format is kInvalidArgument.
absl::StatusOr<std::string> Render(const ChangeSet& changes, const ReportOptions& options = {});

// Reads what the "json" format wrote: rendering the result gives the same bytes again. Keys that
// it does not know are skipped.
absl::StatusOr<ChangeSet> ChangeSetFromJson(std::string_view json);

}  // namespace ifcrev
