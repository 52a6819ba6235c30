// fuzz_replay TARGET FILE...: runs a target on given inputs, with any compiler.
#include "memory/bytes.h"
#include "targets.h"

int main(int argc, char** argv) {
  namespace fuzz = ifcrev::fuzz;
  fuzz::Require(argc > 2, "the arguments are a target and its inputs");
  for (int at = 2; at < argc; ++at) {
    std::fprintf(stderr, "%s\n", argv[at]);
    const absl::StatusOr<ifcrev::memory::Bytes> input = ifcrev::memory::Bytes::Read(argv[at]);
    fuzz::Require(input.ok(), "the input can be read");
    fuzz::TargetNamed(argv[1]).run(input->view());
  }
}
