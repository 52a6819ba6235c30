// Compares two shapes by the space that they fill, and measures how they differ.
#pragma once

#include <optional>
#include <string>

#include "compare/shape/member_pairing.h"
#include "compare/shape/solid_pair.h"

namespace ifcrev::compare {

// It meshes and cuts, so it is for shapes that CompareShapes has called different.
class FilledSpaces {
 public:
  // The shapes are in the same coordinates, and `pieces` pairs those that are the same one by one.
  FilledSpaces(ShapeContext& context, shape::Shape old_shape, shape::Shape new_shape,
               const Pairing& pieces, const std::optional<Host>& host);
  FilledSpaces(const FilledSpaces&) = delete;
  FilledSpaces& operator=(const FilledSpaces&) = delete;

  // False too if a piece cannot be evaluated, or past the limit on work.
  bool AreSame();
  // Whether openings are taken out, and all are the same in both versions.
  bool has_only_unchanged_openings() const {
    return builder_.has_openings() && !builder_.has_changed_openings();
  }
  // Says what differs, where the measures would not.
  void set_note(std::string note) { note_ = std::move(note); }
  // After AreSame(): the gap between two meshings of a curved surface, if that is what they are.
  std::optional<double> remeshed_gap() const { return remeshed_gap_; }

  // Sets its deviation and reshaping. `world` is where the shapes' coordinates are, if known.
  void Measure(const std::optional<shape::Transform>& world, Change& change);

 private:
  const absl::StatusOr<SolidPair>& UnpairedPieces();
  const absl::StatusOr<SolidPair>& Wholes();
  shape::SolidOptions OptionsForWholes() const;
  bool Agree(const SolidPair& solids);

  ShapeContext& context_;
  shape::Shape old_shape_;
  shape::Shape new_shape_;
  shape::Shape only_old_;
  shape::Shape only_new_;
  SolidPairBuilder builder_;
  shape::Work work_;
  std::optional<absl::StatusOr<SolidPair>> unpaired_pieces_;
  std::optional<absl::StatusOr<SolidPair>> wholes_;
  std::optional<double> remeshed_gap_;
  std::string note_;
};

// By the cheapest test that can decide.
bool FillTheSame(ShapeContext& context, const shape::Shape& old_shape,
                 const shape::Shape& new_shape, const std::optional<Host>& host = std::nullopt);

// Of a representation that only one version has.
Reshaping MeasureAlone(ShapeContext& context, const shape::Shape& shape, bool is_new,
                       const std::optional<Host>& host);

}  // namespace ifcrev::compare
