#include "history/codec/zstd_stream_codec.h"

#include <algorithm>
#include <charconv>

#include "base/assert.h"
#include "history/codec/field_lexer.h"
#include "history/codec/wire.h"

namespace ifcrev::history {
namespace {

// A byte of the first stream that stands for the next item of the stream with this index.
enum Mark : std::uint8_t {
  kVerbatimMark = 0,  // followed in the first stream itself by a string, which may hold marks
  kNumberMark = 1,
  kReferenceMark = 2,
  kGlobalIdMark = 3,
  kRealMark = 4,
};

constexpr char kEndOfReal = ',';
constexpr int kGlobalIdBytes = 16;

bool IsMark(char c) { return static_cast<unsigned char>(c) <= kRealMark; }

// What references are told from: the number of the instance that holds them, or what the last
// reference in the same slot was. That suits the few instances to which thousands refer.
class Anchors {
 public:
  std::uint64_t self() const { return self_; }

  void Define(std::uint64_t number) {
    self_ = number;
    class_ = references_ = 0;
  }

  // The length of an instance's first run of text stands in for its class.
  void ObserveText(std::size_t length) { class_ = class_ == 0 ? length : class_; }

  std::uint64_t& NextSlot() { return slots_[class_ % 64][std::min<std::size_t>(references_++, 7)]; }

 private:
  std::uint64_t self_ = 0;
  std::size_t class_ = 0;
  std::size_t references_ = 0;
  std::array<std::array<std::uint64_t, 8>, 64> slots_{};
};

void PutText(std::string_view text, Anchors& anchors, std::string& out) {
  if (std::any_of(text.begin(), text.end(), IsMark)) {
    PutString(out += static_cast<char>(kVerbatimMark), text);
  } else {
    out += text;
    anchors.ObserveText(text.size());
  }
}

void PutReference(std::uint64_t target, Anchors& anchors, std::string& out) {
  constexpr std::uint64_t kNear = 2048;
  std::uint64_t& slot = anchors.NextSlot();
  const std::uint64_t from_self = ZigZagEncode(target - anchors.self());
  const std::uint64_t from_slot = ZigZagEncode(target - slot);
  const bool by_slot = from_self > kNear ? from_slot < from_self : from_self > 64 && from_slot == 0;
  PutVarint(out, by_slot ? from_slot << 1 | 1 : from_self << 1);
  slot = target;
}

void PutGlobalId(std::string_view text, std::string& out) {
  IFCREV_ASSERT(IsGlobalId(text));
  __uint128_t value = 0;
  for (const char c : text) value = value << 6 | GlobalIdDigit(c);
  for (int i = kGlobalIdBytes; i-- > 0;) out += static_cast<char>(value >> (8 * i));
}

class Joiner {
 public:
  Joiner(const Streams& streams, std::string& out)
      : text_(streams[0]),
        numbers_(streams[kNumberMark]),
        references_(streams[kReferenceMark]),
        global_ids_(streams[kGlobalIdMark]),
        reals_(streams[kRealMark]),
        out_(out) {}

  bool Run(std::uint64_t size) {
    while (!text_.rest().empty() && out_.size() <= size) {
      const std::string_view rest = text_.rest();
      const std::size_t length = std::find_if(rest.begin(), rest.end(), IsMark) - rest.begin();
      out_ += text_.Bytes(length);
      anchors_.ObserveText(length);
      if (length < rest.size()) Expand(static_cast<Mark>(text_.Fixed(1)));
    }
    return out_.size() == size && text_.ok() && numbers_.ok() && references_.ok() &&
           global_ids_.ok() && reals_.ok();
  }

 private:
  void Expand(Mark mark) {
    switch (mark) {
      case kVerbatimMark:
        out_ += text_.String();
        break;
      case kNumberMark:
        anchors_.Define(anchors_.self() + ZigZagDecode(numbers_.Varint()));
        AppendNumber(anchors_.self());
        break;
      case kReferenceMark:
        AppendReference(references_.Varint());
        break;
      case kGlobalIdMark:
        AppendGlobalId(global_ids_.Bytes(kGlobalIdBytes));
        break;
      case kRealMark:
        out_ += reals_.Bytes(reals_.rest().find(kEndOfReal));
        reals_.Bytes(1);
        break;
    }
  }

  void AppendNumber(std::uint64_t number) {
    std::array<char, 20> digits;
    out_.append(digits.data(),
                std::to_chars(digits.begin(), digits.end(), number).ptr - digits.data());
  }

  void AppendReference(std::uint64_t code) {
    std::uint64_t& slot = anchors_.NextSlot();
    slot = ((code & 1) != 0 ? slot : anchors_.self()) + ZigZagDecode(code >> 1);
    AppendNumber(slot);
  }

  void AppendGlobalId(std::string_view bytes) {
    __uint128_t value = 0;
    for (const unsigned char byte : bytes) value = value << 8 | byte;
    for (std::size_t i = kGlobalIdLength; i-- > 0;) {
      out_ += kGlobalIdAlphabet[value >> (6 * i) & 63];
    }
  }

  WireReader text_;
  WireReader numbers_;
  WireReader references_;
  WireReader global_ids_;
  WireReader reals_;
  Anchors anchors_;
  std::string& out_;
};

}  // namespace

Streams SplitText(std::string_view text) {
  Streams streams;
  Anchors anchors;
  Lexer lexer(text);
  std::size_t done = 0;
  for (Lexeme lexeme = lexer.Next(); lexeme.kind != Kind::kEnd; lexeme = lexer.Next()) {
    if (lexeme.kind == Kind::kText || lexeme.kind == Kind::kInteger) continue;
    const std::size_t begin = lexeme.value.data() - text.data();
    PutText(text.substr(done, begin - done), anchors, streams[0]);
    done = begin + lexeme.value.size();
    const auto marked = [&](Mark mark) -> std::string& {
      streams[0] += static_cast<char>(mark);
      return streams[mark];
    };
    if (lexeme.kind == Kind::kDefinition) {
      PutVarint(marked(kNumberMark), ZigZagEncode(lexeme.number - anchors.self()));
      anchors.Define(lexeme.number);
    } else if (lexeme.kind == Kind::kReference) {
      PutReference(lexeme.number, anchors, marked(kReferenceMark));
    } else if (lexeme.kind == Kind::kGlobalId) {
      PutGlobalId(lexeme.value, marked(kGlobalIdMark));
    } else {
      marked(kRealMark).append(lexeme.value) += kEndOfReal;
    }
  }
  PutText(text.substr(done), anchors, streams[0]);
  return streams;
}

Streams OpaqueStreams(std::string_view bytes) {
  Streams streams;
  PutString(streams[0] += static_cast<char>(kVerbatimMark), bytes);
  return streams;
}

std::optional<std::string> JoinStreams(const Streams& streams, std::uint64_t size) {
  // No byte of a stream stands for more of the text than the digits of one number do.
  constexpr std::uint64_t kMostPerByte = 20;
  // Room for the padding that a reader of models adds, which would otherwise copy the text.
  constexpr std::uint64_t kSpare = 256;
  std::uint64_t held = 0;
  for (const std::string& stream : streams) held += stream.size();
  if (size > held * kMostPerByte) return std::nullopt;
  std::string out;
  out.reserve(size + kSpare);
  if (!Joiner(streams, out).Run(size)) return std::nullopt;
  return out;
}

}  // namespace ifcrev::history
