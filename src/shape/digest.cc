#include "shape/digest.h"

#include <array>
#include <bit>
#include <optional>

#include "model/describe.h"
#include "shape/quadrature.h"
#include "shape/resource_walk.h"

namespace ifcrev::shape {
namespace {

// `ifcrev canon` prints these digests, and git keeps what it printed. So this formula stays as it
// is, and is for digests alone: any other hash is combined by step::Mix.
std::uint64_t AddToDigest(std::uint64_t digest, std::uint64_t number) {
  digest = (digest ^ (digest >> 31) ^ (number * 0x9e3779b97f4a7c15)) * 0xbf58476d1ce4e5b9;
  digest = (digest ^ (digest >> 29)) * 0x94d049bb133111eb + 1;
  return digest ^ (digest >> 32);
}

// Rounds to a hundredth of a millimetre, on a grid whose lines avoid round numbers.
std::uint64_t AddRounded(std::uint64_t hash, double number) {
  return AddToDigest(hash, std::bit_cast<std::uint64_t>(std::floor(number * 1e5 + 0.4713) + 0.0));
}

std::uint64_t AddRounded(std::uint64_t hash, const Vec3& v) {
  return AddRounded(AddRounded(AddRounded(hash, v.x), v.y), v.z);
}

// The mass, centre and spread of weighted points, and the mean lean of their normals.
class Moments {
 public:
  void Add(const Vec3& point, double weight, const Vec3& normal = Vec3(0)) {
    if (!base_) base_ = point;
    const Vec3 p = point - *base_;
    mass_ += weight;
    first_ += p * weight;
    squares_ += p * p * weight;
    products_ += p * Vec3(p.y, p.z, p.x) * weight;
    normals_ += normal * weight;
    flux_ += glm::dot(p, normal) * weight;
  }

  void Add(const Mesh& mesh) {
    for (std::size_t face = 0; face < mesh.face_count(); ++face) {
      const Vec3 normal = glm::normalize(mesh.AreaVector(mesh.faces[face]));
      if (!IsKnown(normal)) continue;
      const Vec3& a = mesh.points[mesh.corners[mesh.loops[mesh.faces[face]]]];
      mesh.ForEachEdge(face, [&](std::uint32_t from, std::uint32_t to) {
        const Vec3& b = mesh.points[from];
        const Vec3& c = mesh.points[to];
        const double third = glm::dot(glm::cross(b - a, c - a), normal) / 6;
        if (third == 0) return;
        for (const Vec3& twice : {a + b, b + c, c + a}) Add(twice / 2.0, third, normal);
      });
    }
  }

  void Add(const Path& path, const Transform& transform) {
    for (const Edge& local : path) {
      const Edge edge = local.Transformed(transform);
      if (edge.straight() && edge.from == edge.to) Add(edge.from, kWeightOfPoint);
      Integrate(1 + static_cast<int>(edge.sweep / 0.2), [&](double fraction, double weight) {
        Add(edge.At(fraction), weight * glm::length(edge.Velocity(fraction)));
      });
    }
  }

  // Of faces. The volume is that of the cones from their centre.
  Size size() const {
    return {mass_, mass_ > 0 ? (flux_ - glm::dot(first_ / mass_, normals_)) / 3 : 0};
  }

  std::uint64_t Digest() const {
    if (!base_ || !(mass_ > 0)) return 0;
    const Vec3 mean = first_ / mass_;
    const Vec3 variance = squares_ / mass_ - mean * mean;
    const Vec3 covariance = products_ / mass_ - mean * Vec3(mean.y, mean.z, mean.x);
    // Each is brought to the size of a length, so that one grid suits all.
    const double spread = std::sqrt(std::abs(variance.x + variance.y + variance.z)) + 1e-3;
    std::uint64_t hash = AddRounded(AddRounded(0, std::sqrt(mass_)), *base_ + mean);
    hash = AddRounded(AddRounded(hash, variance / spread), covariance / spread);
    hash = AddRounded(hash, normals_ / mass_ * spread);
    return AddRounded(hash, 3 * size().volume / mass_);
  }

 private:
  static constexpr double kWeightOfPoint = 1e-12;

  std::optional<Vec3> base_;  // keeps the sums small at map coordinates
  double mass_ = 0;
  Vec3 first_{0.0};
  Vec3 squares_{0.0};
  Vec3 products_{0.0};
  Vec3 normals_{0.0};
  double flux_ = 0;
};

// Of the numbers in one instance, in SI.
std::uint64_t NumbersDigest(const model::CanonicalModel& model, step::Instance instance) {
  std::uint64_t hash = 0;
  std::vector<double> numbers;
  auto slot = instance.layout().slots.begin();
  for (const step::Parameter value : instance.parameters()) {
    if (slot == instance.layout().slots.end()) break;
    numbers.clear();
    value.AppendReals(numbers);
    if (!numbers.empty()) {
      const model::Scale scale = value.kind() == step::Parameter::Kind::kTyped
                                     ? model::ScaleOf(model, instance, *slot, value)
                                     : model::ScaleOf(model, instance, *slot);
      for (const double number : numbers) hash = AddRounded(hash, scale.ToSi(number));
    }
    if (slot->symbol == "Literal") hash = AddToDigest(hash, step::Symbol(value.text()).hash());
    ++slot;
  }
  return hash;
}

class Digester {
 public:
  explicit Digester(const model::CanonicalModel& model) : model_(model) {}

  void Add(const PlacedGeometry& piece) {
    Mesh mesh;
    if (AppendFlatFaces(piece, mesh)) {
      faces_.Add(mesh);
    } else if (const auto* path = piece.as<Path>()) {
      curves_.Add(*path, piece.transform);
    } else if (const auto* extrusion = piece.as<Extrusion>()) {
      const Path edges = EdgesOf(extrusion->outline);
      rims_.Add(edges, piece.transform);
      rims_.Add(edges, piece.transform * Transform{.origin = extrusion->sweep});
    } else if (const auto* half = piece.as<HalfSpace>()) {
      const Vec3 outward = piece.transform.linear * half->outward;
      others_ +=
          AddRounded(AddRounded(0, outward), glm::dot(outward, piece.transform(half->point)));
      rims_.Add(half->boundary, piece.transform);
    } else if (const auto* boolean = piece.as<BooleanResult>()) {
      AddBooleanResult(*boolean, piece.transform);
    } else {
      AddDefinition(piece);
    }
  }

  std::uint64_t Digest() const {
    return AddToDigest(AddToDigest(AddToDigest(others_, faces_.Digest()), curves_.Digest()),
                       rims_.Digest());
  }

 private:
  void AddBooleanResult(const BooleanResult& boolean, const Transform& place) {
    const bool ordered = boolean.operation == BooleanResult::Operation::kDifference;
    for (const PlacedGeometry& operand : boolean.operands) {
      Digester own(model_);
      own.Add(Placed(operand, place));
      const bool first = ordered && &operand == &boolean.operands.front();
      others_ += AddToDigest(AddToDigest(first, static_cast<std::uint64_t>(boolean.operation)),
                             own.Digest());
    }
  }

  // Each distinct value counts once, whether equal resources are shared or repeated.
  void AddDefinition(const PlacedGeometry& piece) {
    absl::flat_hash_set<std::uint64_t> seen;
    std::uint64_t hash = 0;
    ForEachReferencedResource(piece.item, [&](step::Instance part) {
      const std::uint64_t own = NumbersDigest(model_, part);
      if (seen.insert(own).second) hash += own;
      return true;
    });
    for (int axis = 0; axis < 3; ++axis) hash = AddRounded(hash, piece.transform.linear[axis]);
    others_ += AddRounded(hash, piece.transform.origin);
  }

  const model::CanonicalModel& model_;
  Moments faces_;
  Moments curves_;
  Moments rims_;
  std::uint64_t others_ = 0;
};

}  // namespace

std::optional<Size> SizeOf(const Shape& shape) {
  Moments faces;
  for (const PlacedGeometry& piece : shape) {
    Mesh mesh;
    if (!AppendFlatFaces(piece, mesh)) return std::nullopt;
    faces.Add(mesh);
  }
  return shape.empty() ? std::nullopt : std::optional(faces.size());
}

std::uint64_t DigestOf(Evaluator& evaluator, const Shape& shape) {
  Digester digester(evaluator.model());
  for (const PlacedGeometry& piece : shape) digester.Add(piece);
  return digester.Digest();
}

}  // namespace ifcrev::shape
