#include "shape/brep/shell_mesh.h"

#include "base/status.h"
#include "shape/brep/curved_face.h"

namespace ifcrev::shape {
namespace {

class ShellMesher {
 public:
  explicit ShellMesher(BrepShell& shell) : shell_(shell) {}

  absl::StatusOr<Tessellation> Run() {
    for (ShellFace& face : shell_.faces) IFCREV_RETURN_IF_ERROR(FitEdges(shell_, face));
    for (const ShellEdge& edge : shell_.edges) {
      for (std::size_t i = 1; i < edge.corners.size(); ++i) {
        Chord& chord = chords_[std::minmax(edge.corners[i - 1].vertex, edge.corners[i].vertex)];
        chord.sag = std::max(chord.sag, edge.corners[i].sag);
      }
    }
    for (ShellFace& face : shell_.faces) {
      IFCREV_RETURN_IF_ERROR(face.flat() ? AddFlat(face) : AddCurved(face));
      face.parameters = {};
      starts_.push_back(result_.mesh.loops.size() - 1);
      if (shell_.work().spent() || result_.sag.size() > shell_.fineness().most_faces) {
        return shell_.Exhausted();
      }
    }
    KeepUsedPoints();
    Orient();
    return std::move(result_);
  }

 private:
  // A part of an edge, and the first two faces that run along it.
  struct Chord {
    double sag = 0;
    std::size_t uses = 0;
    std::array<std::uint32_t, 2> faces{};
    std::array<bool, 2> forward{};
  };

  // Notes that the face at hand runs along the loop, and gives the most that its chords sag.
  double Follow(std::span<const std::uint32_t> loop) {
    double sag = 0;
    for (std::size_t i = 0; i < loop.size(); ++i) {
      const std::uint32_t to = loop[(i + 1) % loop.size()];
      const auto found = chords_.find(VertexPair(std::minmax(loop[i], to)));
      if (found == chords_.end()) continue;
      Chord& chord = found->second;
      sag = std::max(sag, chord.sag);
      if (chord.uses < 2) {
        chord.faces[chord.uses] = starts_.size() - 1;
        chord.forward[chord.uses] = loop[i] < to;
      }
      ++chord.uses;
    }
    return sag;
  }

  absl::Status AddFlat(const ShellFace& face) {
    std::vector<std::uint32_t> removed;
    Mesh flat;
    VertexRing vertices;
    for (const VertexRing& ring : WithoutSeams(shell_.RingsOf(face), removed)) {
      for (const std::uint32_t vertex : ring) {
        flat.corners.push_back(vertices.size());
        flat.points.push_back(shell_.points()[vertex]);
        vertices.push_back(vertex);
      }
      flat.EndLoop();
    }
    if (vertices.empty()) return absl::OkStatus();
    flat.EndFace();
    Mesh& mesh = result_.mesh;
    double outline_sag = 0;
    for (std::size_t index = 0; index + 1 < flat.loops.size(); ++index) {
      for (const std::uint32_t corner : flat.loop(index)) mesh.corners.push_back(vertices[corner]);
      mesh.EndLoop();
      outline_sag = std::max(outline_sag, Follow(mesh.loop(mesh.loops.size() - 2)));
    }
    result_.EndFace(0, outline_sag);
    return absl::OkStatus();
  }

  absl::Status AddCurved(ShellFace& face) {
    IFCREV_ASSIGN_OR_RETURN(const std::vector<FaceTriangle> triangles,
                            TriangulateCurvedFace(shell_, face));
    Mesh& mesh = result_.mesh;
    for (const auto& [vertices, sag, on_edge] : triangles) {
      mesh.corners.insert(mesh.corners.end(), vertices.begin(), vertices.end());
      mesh.EndLoop();
      result_.EndFace(sag, on_edge ? Follow(vertices) : 0);
    }
    return absl::OkStatus();
  }

  void KeepUsedPoints() {
    constexpr std::uint32_t kUnused = ~std::uint32_t{0};
    Mesh& mesh = result_.mesh;
    std::vector<std::uint32_t> number_of(shell_.points().size(), kUnused);
    for (std::uint32_t& corner : mesh.corners) {
      if (number_of[corner] == kUnused) {
        number_of[corner] = mesh.points.size();
        mesh.points.push_back(shell_.points()[corner]);
      }
      corner = number_of[corner];
    }
  }

  // For each face, whether it must be turned to agree with its neighbours. Of each connected part,
  // the smaller share of the faces is.
  std::vector<bool> Dissenters() const {
    const std::size_t count = shell_.faces.size();
    std::vector<std::vector<std::pair<std::uint32_t, bool>>> neighbours(count);
    for (const auto& [ends, chord] : chords_) {
      if (chord.uses != 2) continue;
      const bool disagree = chord.forward[0] == chord.forward[1];
      neighbours[chord.faces[0]].emplace_back(chord.faces[1], disagree);
      neighbours[chord.faces[1]].emplace_back(chord.faces[0], disagree);
    }
    // The order of a hash map differs from run to run.
    for (auto& list : neighbours) std::sort(list.begin(), list.end());
    std::vector<bool> turned(count);
    std::vector<bool> seen(count);
    for (std::uint32_t first = 0; first < count; ++first) {
      if (seen[first]) continue;
      seen[first] = true;
      std::vector<std::uint32_t> part = {first};
      std::size_t dissenters = 0;
      for (std::size_t i = 0; i < part.size(); ++i) {
        dissenters += turned[part[i]] ? 1 : 0;
        for (const auto& [other, disagree] : neighbours[part[i]]) {
          if (seen[other]) continue;
          seen[other] = true;
          turned[other] = turned[part[i]] != disagree;
          part.push_back(other);
        }
      }
      if (2 * dissenters <= part.size()) continue;
      for (const std::uint32_t face : part) turned[face] = !turned[face];
    }
    return turned;
  }

  void Orient() {
    Mesh& mesh = result_.mesh;
    const auto turn = [&](std::size_t first, std::size_t end) {
      for (std::size_t loop = first; loop < end; ++loop) {
        std::reverse(mesh.corners.begin() + mesh.loops[loop],
                     mesh.corners.begin() + mesh.loops[loop + 1]);
      }
    };
    const std::vector<bool> turned = Dissenters();
    for (std::size_t face = 0; face < turned.size(); ++face) {
      if (turned[face]) turn(starts_[face], starts_[face + 1]);
    }
    if (!shell_.closed) return;
    double volume = 0;
    for (std::size_t loop = 0; loop < starts_.back(); ++loop) {
      volume += glm::dot(mesh.AreaVector(loop), mesh.points[mesh.loop(loop)[0]] - mesh.points[0]);
    }
    if ((volume < 0) != shell_.is_void) turn(0, starts_.back());
  }

  BrepShell& shell_;
  Tessellation result_;
  absl::flat_hash_map<VertexPair, Chord> chords_;
  std::vector<std::size_t> starts_ = {0};  // where each face's loops start, and the last's end
};

}  // namespace

absl::StatusOr<Tessellation> MeshShell(BrepShell& shell) { return ShellMesher(shell).Run(); }

}  // namespace ifcrev::shape
