#include "step/indexer.h"

#include <algorithm>
#include <atomic>
#include <cstring>
#include <memory>
#include <optional>

#include "absl/cleanup/cleanup.h"
#include "base/assert.h"
#include "base/strings.h"
#include "platform/parallel.h"
#include "step/errors.h"
#include "step/lexer.h"
#include "step/scanner.h"
#include "step/sections.h"

namespace ifcrev::step {
namespace {

// Small enough for a chunk's results to stay in the cache until they are committed.
constexpr std::size_t kChunkSize = std::size_t{256} << 10;
// Read text is given back in steps this large, as each step interrupts the other cores.
constexpr std::size_t kReleaseStep = std::size_t{4} << 20;
constexpr std::uint64_t kMostIndexed = 0x7fffffff;

// The first "#12=" in [text, limit), or null. It may be inside a string or a comment.
const char* GuessInstanceStart(const char* text, const char* limit) {
  while ((text = static_cast<const char*>(std::memchr(text, '#', limit - text))) != nullptr) {
    const char* after = text + 1;
    while (IsDigit(*after) || *after == ' ') ++after;
    if (*after == '=') return text;
    ++text;
  }
  return nullptr;
}

// Threads scan chunks at once, each from a guessed start, and commit them in turn. A chunk whose
// guess is not where its predecessor ended is scanned again, so the result is that of one thread.
//
// Invariants: the turn passes from chunk to chunk in order; next_ never moves back, and the columns
// hold exactly the instances before it; nothing is committed once done_ is set.
class Indexer {
 public:
  Indexer(Source& source, const char* data, const ReadOptions& options, Columns& columns)
      : source_(source),
        options_(options),
        columns_(columns),
        text_(source.text.view()),
        next_(SkipBlank(data)),
        released_(text_.data()) {}

  absl::StatusOr<memory::LargeArray<std::uint32_t>> Run() {
    Reserve(text_.size() / 40);
    std::vector<std::unique_ptr<Scanner>> scanners(platform::ThreadCount(options_.threads));
    const std::size_t chunks = text_.size() / kChunkSize + 1;
    platform::ParallelFor(options_.threads, chunks, [&](std::size_t chunk, unsigned worker) {
      // The turn must pass on even when memory runs out.
      const absl::Cleanup pass_turn = [&] {
        AwaitTurn(chunk);
        turn_ = static_cast<std::uint32_t>(chunk + 1);
        turn_.notify_all();
      };
      if (!scanners[worker]) {
        scanners[worker] =
            std::make_unique<Scanner>(&columns_.catalog, source_.decoder, options_.limits.nesting);
      }
      Take(chunk, *scanners[worker]);
    });
    if (!status_.ok()) return status_;
    IFCREV_ASSERT(keys_.size() == columns_.size() && columns_.hashes.size() == columns_.size());
    *columns_.first_references.Extend(1) = static_cast<std::uint32_t>(columns_.references.size());
    columns_.layouts = columns_.catalog.layouts();
    if (guesses_ > 0) {
      source_.warnings.push_back(
          Cat(Position(source_, first_guess_), ": ", Counted(guesses_, "string"),
              " in no declared encoding and not UTF-8, read as Windows-1252; if that is wrong, "
              "name the encoding with --encoding"));
    }
    return std::move(keys_);
  }

 private:
  void Reserve(std::size_t instances) {
    keys_.Reserve(instances);
    columns_.layout_ids.Reserve(instances);
    columns_.hashes.Reserve(instances);
    columns_.low_offsets.Reserve(instances);
    columns_.first_references.Reserve(instances);
    columns_.references.Reserve(2 * instances);
  }

  void AwaitTurn(std::size_t chunk) {
    for (std::uint32_t turn = turn_; turn != chunk; turn = turn_) {
      IFCREV_ASSERT(turn < chunk);
      turn_.wait(turn);
    }
  }

  void Take(std::size_t index, Scanner& scanner) {
    const char* const begin = text_.data() + index * kChunkSize;
    // The last chunk takes the zero that ends the text.
    const char* const limit = text_.data() + std::min((index + 1) * kChunkSize, text_.size() + 1);
    const char* const guess = done_ ? nullptr : GuessInstanceStart(begin, limit);
    const Chunk* chunk = guess != nullptr ? &scanner.Scan(guess, limit) : nullptr;
    AwaitTurn(index);
    for (bool guessed = guess == next_; !done_ && next_ < limit; guessed = false) {
      if (!guessed) chunk = &scanner.Scan(next_, limit);
      Commit(*chunk);
    }
    if (begin - released_ >= static_cast<std::ptrdiff_t>(kReleaseStep)) {
      source_.text.Release({released_, begin});
      released_ = begin;
    }
  }

  void Commit(const Chunk& chunk) {
    IFCREV_ASSERT(!done_ && chunk.end >= next_);
    IFCREV_ASSERT(chunk.entries.size() == 0 || chunk.entries[0].text == next_);
    const std::uint64_t instances = columns_.size() + chunk.entries.size();
    if (instances > options_.limits.instances) return Stop({.at = chunk.end, .limit = "instances"});
    if (std::max<std::uint64_t>(instances, columns_.references.size() + chunk.references.size()) >
        kMostIndexed) {
      return Stop({.at = chunk.end, .limit = "instances or references"});
    }
    Append(chunk);
    next_ = chunk.end;
    if (chunk.error) return Stop(*chunk.error);
    if (!chunk.ends_data) return;
    const absl::StatusOr<const char*> more = ReadSectionEnd(source_, chunk.end, options_);
    if (!more.ok()) return Stop(more.status(), chunk.end);
    done_ = *more == nullptr;
    if (!done_) next_ = SkipBlank(*more);
  }

  void Stop(const ScanError& error) { Stop(ErrorOf(source_, error, options_.limits), error.at); }

  void Stop(absl::Status error, const char* at) {
    done_ = true;
    if (options_.lenient && absl::IsDataLoss(error)) {
      source_.warnings.push_back(Cat(Position(source_, at), ": the DATA section is cut off after ",
                                     Counted(columns_.size(), "instance"),
                                     "; what is missing will look removed"));
    } else {
      status_ = std::move(error);
    }
  }

  void Append(const Chunk& chunk) {
    const Index base = columns_.size();
    const auto reference_base = static_cast<std::uint32_t>(columns_.references.size());
    const std::size_t count = chunk.entries.size();
    std::uint32_t* keys = keys_.Extend(count);
    LayoutId* layouts = columns_.layout_ids.Extend(count);
    std::uint64_t* hashes = columns_.hashes.Extend(count);
    std::uint32_t* offsets = columns_.low_offsets.Extend(count);
    std::uint32_t* first_references = columns_.first_references.Extend(count);
    for (std::size_t i = 0; i < count; ++i) {
      const Chunk::Entry& entry = chunk.entries[i];
      const std::uint64_t offset = entry.text - text_.data();
      IFCREV_ASSERT(offset < text_.size() && entry.first_reference <= chunk.references.size());
      while (offset >> 32 > columns_.offset_carries.size()) {
        columns_.offset_carries.push_back(base + static_cast<Index>(i));
      }
      keys[i] = columns_.numbers.Key(entry.number);
      layouts[i] = entry.layout;
      hashes[i] = entry.hash;
      offsets[i] = static_cast<std::uint32_t>(offset);
      first_references[i] = reference_base + entry.first_reference;
    }
    Reference* reference = columns_.references.Extend(chunk.references.size());
    for (const Chunk::RawReference& raw : chunk.references) {
      *reference++ = {columns_.numbers.Key(raw.number), raw.slot, raw.position};
    }
    Rooted* rooted = columns_.rooted.Extend(chunk.rooted.size());
    for (const Rooted& entry : chunk.rooted) {
      *rooted = entry;
      rooted->index += base;
      rooted++->id_offset += columns_.global_ids.size();
    }
    columns_.global_ids += chunk.global_ids;
    if (guesses_ == 0 && !chunk.guessed_strings.empty())
      first_guess_ = chunk.guessed_strings.front();
    guesses_ += chunk.guessed_strings.size();
  }

  Source& source_;
  const ReadOptions& options_;
  Columns& columns_;
  const std::string_view text_;
  std::atomic<std::uint32_t> turn_ = 0;
  std::atomic<bool> done_ = false;

  // Only for the thread whose turn it is.
  const char* next_;
  const char* released_;
  memory::LargeArray<std::uint32_t> keys_;
  absl::Status status_;
  std::size_t guesses_ = 0;
  const char* first_guess_ = nullptr;
};

}  // namespace

absl::StatusOr<memory::LargeArray<std::uint32_t>> IndexInstances(Source& source, const char* data,
                                                                 const ReadOptions& options,
                                                                 Columns& columns) {
  IFCREV_ASSERT(columns.size() == 0);
  IFCREV_ASSERT(data >= source.text.view().data() &&
                data <= source.text.view().data() + source.text.view().size());
  return Indexer(source, data, options, columns).Run();
}

}  // namespace ifcrev::step
