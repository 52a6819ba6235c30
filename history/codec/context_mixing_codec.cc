#include "history/codec/context_mixing_codec.h"

#include <vector>

#include "base/assert.h"
#include "history/codec/numbering.h"
#include "history/codec/record_coder.h"
#include "history/codec/record_matching.h"

namespace ifcrev::history {
namespace {

std::optional<Document> CodeDocument(RangeCoder& coder, const Document& base,
                                     const EncoderInput* original, std::uint64_t size) {
  Mixer mixer(coder, size);
  const Document* document = original ? &original->document : nullptr;
  const std::uint64_t records =
      mixer.Number(ModelId::kCount, {0}, document ? document->records() : 0);
  // Every record but the first takes at least a mark, a digit and what makes it a definition.
  if (records == 0 || records > size / 3 + 1) return std::nullopt;
  Document out{.separators = base.separators, .words = base.words};
  const std::optional<std::vector<std::uint32_t>> sources =
      RecordCoder(mixer, base, original, records, size, out).Code();
  const bool whole = sources && CodeNumbers(mixer, base, *sources, document, out) &&
                     CodeOrder(mixer, base, *sources, document, out);
  return whole ? std::optional(std::move(out)) : std::nullopt;
}

}  // namespace

std::string EncodeContextMixing(std::string_view text, const Document& base) {
  IFCREV_ASSERT(text.size() <= kMaxContextMixingSize);
  const Document document = Tokenize(text, base);
  const std::vector<std::uint32_t> sources = MatchRecords(base, document);
  const EncoderInput original = {document, sources};
  RangeCoder coder;
  const std::optional<Document> coded = CodeDocument(coder, base, &original, text.size());
  IFCREV_ASSERT(coded && coded->fields == document.fields);
  IFCREV_ASSERT(coded && coded->numbers == document.numbers && coded->order == document.order);
  return std::move(coder).Finish();
}

std::optional<Document> DecodeContextMixing(std::string_view input, const Document& base,
                                            std::uint64_t size) {
  if (size > kMaxContextMixingSize) return std::nullopt;
  RangeCoder coder(input);
  return CodeDocument(coder, base, nullptr, size);
}

}  // namespace ifcrev::history
