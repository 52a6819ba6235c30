// Two tries. First the pieces that found no partner are compared as they are, with the faces
// between them: that is enough where an exporter has meshed item by item. Then all pieces are
// joined.
#include "compare/shape/filled_space.h"

#include "base/strings.h"
#include "compare/shape/shape_equality.h"
#include "shape/same_mesh.h"
#include "shape/same_path.h"
#include "shape/solid/distance.h"
#include "shape/solid/same_solid.h"

namespace ifcrev::compare {
namespace {

constexpr shape::Fineness kCoarseMeshing = {.sag = 1e-3, .angle = shape::kPi / 16};

shape::Work WorkForOneShape(const ShapeContext& context) {
  return shape::Work(std::max(context.comparison.old_model.limits().shape_work,
                              context.comparison.new_model.limits().shape_work));
}

shape::Shape ChosenPieces(const shape::Shape& shape, const std::vector<std::size_t>& chosen) {
  shape::Shape part;
  part.reserve(chosen.size());
  for (const std::size_t i : chosen) part.push_back(shape[i]);
  return part;
}

bool IsCurvePiece(const shape::PlacedGeometry& piece) { return piece.as<shape::Path>() != nullptr; }

bool HaveSameCurves(const shape::Shape& a, const shape::Shape& b, double tolerance) {
  const auto edges = [](const shape::Shape& shape) {
    shape::Path all;
    for (const shape::PlacedGeometry& piece : shape) {
      if (!IsCurvePiece(piece)) continue;
      for (const shape::Edge& edge : *piece.as<shape::Path>()) {
        all.push_back(edge.Transformed(piece.transform));
      }
    }
    return all;
  };
  return SamePoints(edges(a), edges(b), tolerance);
}

// Whether they are the same flat faces, some of them turned over. An exporter that divides faces
// anew also mends their direction, which is no edit.
bool AreTurnedOver(const shape::Shape& a, const shape::Shape& b, double tolerance) {
  const auto gather = [](const shape::Shape& shape, shape::Mesh& faces) {
    return std::all_of(shape.begin(), shape.end(), [&](const shape::PlacedGeometry& piece) {
      return IsCurvePiece(piece) || AppendFlatFaces(piece, faces);
    });
  };
  shape::Mesh faces_a;
  shape::Mesh faces_b;
  if (!gather(a, faces_a) || !gather(b, faces_b) || faces_a.face_count() != faces_b.face_count() ||
      SameSurface(faces_a, faces_b, tolerance)) {
    return false;
  }
  faces_a.sidedness = shape::Sidedness::kNone;
  return SameSurface(faces_a, faces_b, tolerance);
}

// How far rounding may have moved the points of meshes that were written in single precision. Such
// numbers are floats to the last digit given, without being round.
double SinglePrecisionNoise(shape::Evaluator& side, const shape::Shape& shape) {
  constexpr double kMostNoise = 2e-3;
  constexpr double kNinthDigit = 6e-9;
  const double unit = side.reader().metres_per_unit();
  double noise = 0;
  for (const shape::PlacedGeometry& piece : shape) {
    const auto* mesh = piece.as<shape::Mesh>();
    if (mesh == nullptr) continue;
    bool floats = true;
    bool round = true;
    double largest = 0;
    for (std::size_t i = 0; floats && i < 3 * mesh->points.size(); ++i) {
      const double metres = std::abs(mesh->points[i / 3][static_cast<int>(i % 3)]);
      const double number = metres / unit;
      floats = std::abs(number - static_cast<float>(number)) <= kNinthDigit * number;
      round = round && std::abs(std::remainder(metres, 1e-4)) < 1e-7;
      largest = std::max(largest, metres);
    }
    const double own = largest * std::numeric_limits<float>::epsilon();
    if (floats && !round && own <= kMostNoise) noise = std::max(noise, own);
  }
  return noise;
}

ShapeSize SizeOfSolid(const shape::Solid& solid) {
  ShapeSize size;
  if (const std::optional<double> volume = solid.volume()) size.volume = Tidied(*volume);
  if (solid.area() > 0) size.area = Tidied(solid.area());
  if (solid.length() > 0) size.length = Tidied(solid.length());
  return size;
}

std::string WhyNotMeasured(const absl::Status& status) {
  return absl::IsResourceExhausted(status) ? Cat("not compared in full, as ", status.message())
                                           : "not measured, as an item cannot be evaluated";
}

}  // namespace

FilledSpaces::FilledSpaces(ShapeContext& context, shape::Shape old_shape, shape::Shape new_shape,
                           const Pairing& pieces, const std::optional<Host>& host)
    : context_(context),
      old_shape_(std::move(old_shape)),
      new_shape_(std::move(new_shape)),
      only_old_(ChosenPieces(old_shape_, pieces.only_old)),
      only_new_(ChosenPieces(new_shape_, pieces.only_new)),
      builder_(context, old_shape_, new_shape_,
               host ? OpeningsOfHost(context, *host) : std::vector<HostOpening>()),
      work_(WorkForOneShape(context)) {}

const absl::StatusOr<SolidPair>& FilledSpaces::UnpairedPieces() {
  if (!unpaired_pieces_) {
    unpaired_pieces_ = builder_.ToCompare(only_old_, only_new_,
                                          {.fineness = kCoarseMeshing, .merge = false}, work_);
  }
  return *unpaired_pieces_;
}

// Fine enough for volumes within 0.2 %, unless there is much to mesh.
shape::SolidOptions FilledSpaces::OptionsForWholes() const {
  constexpr std::size_t kFewPieces = 16;
  if (std::max(old_shape_.size(), new_shape_.size()) <= kFewPieces) return {};
  return {.fineness = kCoarseMeshing};
}

const absl::StatusOr<SolidPair>& FilledSpaces::Wholes() {
  if (!wholes_) wholes_ = builder_.ToCompare(old_shape_, new_shape_, OptionsForWholes(), work_);
  return *wholes_;
}

bool FilledSpaces::Agree(const SolidPair& solids) {
  // Nothing is left to compare, which shows nothing.
  if (solids.before.area() == 0 || solids.after.area() == 0) return false;
  const shape::Bounds& box = solids.after.bounds();
  const shape::Precision precision = context_.precision.At(box.max);
  constexpr double kRounding = 1e-8;
  double tolerance = std::max(precision.length, kRounding);
  if (context_.comparison.strict) {
    const auto exactly = SameTrueSurface(solids.before, solids.after, tolerance, work_);
    if (exactly && exactly->gap <= tolerance) return true;
    tolerance = Tolerance().length;
  }
  tolerance = std::max({tolerance, precision.relative * glm::distance(box.min, box.max),
                        SinglePrecisionNoise(context_.old_side, only_old_),
                        SinglePrecisionNoise(context_.new_side, only_new_)});
  const auto agreement = SameTrueSurface(solids.before, solids.after, tolerance, work_);
  if (!agreement) return false;
  if (context_.comparison.strict) {
    if (agreement->remeshed) note_ = "remeshed";
    return false;
  }
  if (agreement->remeshed) remeshed_gap_ = Tidied(agreement->gap);
  return true;
}

bool FilledSpaces::AreSame() {
  if (std::all_of(only_old_.begin(), only_old_.end(), IsCurvePiece) &&
      std::all_of(only_new_.begin(), only_new_.end(), IsCurvePiece)) {
    return false;
  }
  if (!HaveSameCurves(only_old_, only_new_, context_.precision.length)) return false;
  const auto agree = [&](const absl::StatusOr<SolidPair>& solids) {
    return solids.ok() && Agree(*solids);
  };
  if (!agree(UnpairedPieces()) && !agree(Wholes())) return false;
  if (remeshed_gap_ || !AreTurnedOver(only_old_, only_new_, context_.precision.length)) return true;
  note_ = "faces turned inside out";
  return false;
}

void FilledSpaces::Measure(const std::optional<shape::Transform>& world, Change& change) {
  Reshaping& reshaping = change.reshaping.emplace(Reshaping{.note = note_});
  const absl::StatusOr<SolidPair>& wholes = Wholes();
  if (!wholes.ok() || work_.spent()) {
    reshaping.note = WhyNotMeasured(wholes.ok() ? work_.status() : wholes.status());
  }
  // Where the wholes are beyond reach, the pieces that differ may not be.
  const absl::StatusOr<SolidPair>& solids = wholes.ok() ? wholes : UnpairedPieces();
  if (!solids.ok()) return;
  shape::Work work = WorkForOneShape(context_);
  const std::optional<shape::Deviation> deviation =
      DeviationBetween(solids->before, solids->after, work);
  if (work.spent() && reshaping.note.empty()) {
    reshaping.note = Cat("not measured in full, as ", work.status().message());
  }
  if (deviation && !work.spent()) {
    change.deviation = Tidied(deviation->distance);
    if (world && change.deviation > 0) {
      const shape::Vec3 at = (*world)(deviation->point);
      reshaping.deviation_at = {Tidied(at.x), Tidied(at.y), Tidied(at.z)};
    }
  }
  const auto add_sizes = [&](const absl::StatusOr<SolidPair>& filled) {
    if (!filled.ok()) return;
    reshaping.old_size = SizeOfSolid(filled->before);
    reshaping.new_size = SizeOfSolid(filled->after);
  };
  if (wholes.ok() && builder_.has_changed_openings()) {
    add_sizes(builder_.ToMeasure(OptionsForWholes(), work));
  } else {
    add_sizes(wholes);
  }
}

bool FillTheSame(ShapeContext& context, const shape::Shape& old_shape,
                 const shape::Shape& new_shape, const std::optional<Host>& host) {
  const ShapeMatch match = CompareShapes(context, old_shape, new_shape);
  return match.same || FilledSpaces(context, old_shape, new_shape, match.pieces, host).AreSame();
}

Reshaping MeasureAlone(ShapeContext& context, const shape::Shape& shape, bool is_new,
                       const std::optional<Host>& host) {
  std::vector<shape::Shape> openings;
  for (HostOpening& opening : host ? OpeningsOfHost(context, *host) : std::vector<HostOpening>()) {
    if (opening.is_new == is_new && opening.subtracted)
      openings.push_back(std::move(opening.shape));
  }
  shape::Work work = WorkForOneShape(context);
  const absl::StatusOr<shape::Solid> solid =
      shape::Solid::Of(is_new ? context.new_side : context.old_side, shape, openings, work);
  Reshaping reshaping;
  if (solid.ok()) (is_new ? reshaping.new_size : reshaping.old_size) = SizeOfSolid(*solid);
  return reshaping;
}

}  // namespace ifcrev::compare
