"""The page's "Records", and the steps of decoding a body."""

from .literals import Literals
from .match_model import MatchModel
from .mixer import COPY, COUNT, SOURCE, CandidateCoder, Mixer
from .notation import (
    END_KIND,
    INTEGER_KIND,
    NONE,
    REAL_KIND,
    REFERENCE_KIND,
    Document,
    H,
    Vocabulary,
    front,
    pushed,
    shift,
    u32,
)
from .numbering import Order, decode_numbers
from .values import Integers, References, Separators, Words


def decode_body(body, size, base):
    mixer = Mixer(body, size)
    out = Document(Vocabulary(base.separators), Vocabulary(base.words))
    sources = Records(mixer, size, base, out).decode()
    out.numbers = decode_numbers(mixer, base, sources, out)
    out.order = Order(mixer, out).decode(base, sources)
    return out


class Records:
    def __init__(self, mixer, size, base, out):
        self.mixer, self.base, self.out = mixer, base, out
        literals = Literals(mixer, size, base)
        self.words = Words(mixer, size, literals, out.words, base)
        self.N, self.B = mixer.number(COUNT, [0]), len(base.records)
        assert 1 <= self.N <= size // 3 + 1
        self.separators = Separators(mixer, size, literals, out.separators)
        self.integers = Integers(mixer, size)
        self.references = References(mixer, self.N)
        self.match = MatchModel(size, out.kind)
        self.coder = CandidateCoder(mixer, SOURCE)
        self.sources, self.to_new, self.runs = [NONE] * self.N, [NONE] * self.B, [NONE] * 4
        self.r = self.copies = self.slot = self.previous = self.history = 0

    @property
    def position(self):
        return len(self.out.records[-1])

    def map(self, s, t):
        self.to_new[s] = t
        if t >= self.r:
            self.sources[t] = s

    def enter(self, g):
        if self.position == 0:
            self.slot = H(g, g, 0, 0)
        else:
            self.slot = H(self.out.class_of(self.r), g, self.previous, min(self.position, 2))
        self.history, self.previous = H(self.history, g), g

    def append(self, g, v):
        self.out.records[-1].append((g, v))
        self.match.advance(g, v, self.r)
        self.history = H(self.match.last4)

    def decode(self):
        for r in range(self.N):
            self.r = r
            self.out.records.append([])
            s = self.source() if self.B else NONE
            self.sources[r] = NONE
            if s == NONE:
                self.fields([])
                continue
            self.map(s, r)
            if not self.copy(s):
                self.fields(self.base.records[s])
        return self.sources

    def source(self):
        r, B, runs = self.r, self.B, self.runs
        next_ = u32(runs[0] + 1)
        before = self.out.class_of(r - 1) if r > 0 else 0
        key = H(before, self.base.class_of(next_) if next_ < B else NONE)
        candidates = [self.sources[r], next_, B, runs[1] + 1, runs[2] + 1, runs[3] + 1, next_ + 1]
        mapped = next_ < B and self.to_new[next_] != NONE
        contexts = [before, H(self.copies & 7, mapped), self.history]
        s = self.coder.choose(candidates, B + 1, key, contexts, next_)
        if s == NONE:
            s = self.mixer.offset(SOURCE, [0, before, key], next_)
        if s == B:
            return NONE
        front(runs, u32(s - 1))
        runs[0] = s
        return s

    def copy(self, s):
        def translated(t):
            return self.to_new[t] if self.to_new[t] != NONE else u32(t - s + self.r)

        fields, kind = self.base.records[s], self.base.kind
        unmapped = 0
        for t in (v for g, v in fields if kind(g) == REFERENCE_KIND):
            if translated(t) >= self.N:
                return False
            if self.to_new[t] == NONE:
                unmapped |= 1 if t < s else 2
        g0, v0 = fields[0]
        contexts = [H(g0, unmapped), H(self.copies & 255, unmapped), H(g0, self.copies & 7)]
        copied = self.mixer.flag(COPY, unmapped, [*contexts, H(g0, self.coder.correct), H(g0, v0)])
        self.copies = pushed(self.copies, copied)
        for g, v in fields if copied else []:
            if self.position == 0:
                shift(self.separators.classes, g)
            self.enter(g)
            if kind(g) >= REAL_KIND:
                shift(self.words.last_words, v)
            elif kind(g) == REFERENCE_KIND:
                t = translated(v)
                self.references.note(self, t)
                self.map(v, t)
                v = t
            self.append(g, v)
        return copied

    def fields(self, rest):
        kind = None
        while kind != END_KIND:
            m = self.match.field()
            S, M = rest[0][0] if rest else NONE, m[0] if m else NONE
            g = self.separators.decode(self, S, M, self.references.referrer[self.r])
            self.enter(g)
            kind, f = self.out.kind(g), None
            for i, field in enumerate(rest[:32]):
                if field[0] == g:
                    f, rest = field, rest[i + 1 :]
                    break
            self.append(g, self.value(kind, f, m if M == g else None))

    def value(self, kind, f, m):
        r, S, M = self.r, f[1] if f else NONE, m[1] if m else NONE
        if kind == END_KIND:
            return 0
        if kind == INTEGER_KIND:
            return self.integers.decode(self.slot, S, M)
        if kind != REFERENCE_KIND:
            return self.words.decode(kind, self.slot, S, M)
        v = self.references.decode(
            self,
            self.to_new[S] if f else NONE,
            M,
            M - self.match.at.record + r if m else NONE,
            S - self.sources[r] + r if f else NONE,
        )
        if f and v != r:
            self.map(S, v)
        return v
