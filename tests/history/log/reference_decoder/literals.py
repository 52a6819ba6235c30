"""The page's "Literals"."""

import re
from pathlib import Path

from .decimals import Digits, float_digit
from .mixer import GLOBAL_ID, REAL, SIGN, TEXT
from .notation import GLOBAL_ID_KIND, NONE, REAL_KIND, WIDE, H, clamp, pushed, table

END = -1
REALS = b"0123456789.-+Ee"
REAL_INDEX = {c: i for i, c in enumerate(REALS)}
IDS = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"
ID_INDEX = {c: i for i, c in enumerate(IDS)}


def preset_dictionary():
    source = Path(__file__).parents[4] / "history/codec/preset_dictionary.cc"
    return source.read_bytes().split(b'R"words(')[1].split(b')words"')[0]


class Prefix:
    def __init__(self):
        self.whole = self.tail = 0

    def add(self, c):
        self.whole, self.tail = H(self.whole, c), (self.tail << 8 | c) & WIDE

    def last(self, k):
        return H(self.tail << (64 - 8 * k) & WIDE, k)


class Literal(Prefix):
    """The bytes so far, and how they compare with the predictions."""

    def __init__(self, slot, predictions):
        super().__init__()
        self.slot, self.predictions = slot, predictions
        self.bytes, self.n = b"", 0
        self.agree, self.hits, self.gap = 15, [0] * 4, [0] * 4

    def expected(self, j):
        return self.predictions[j][self.n] if self.n < len(self.predictions[j]) else END

    def agrees(self, j):
        return self.agree >> j & 1

    def near(self, j):
        return H(self.expected(j), self.gap[j]) if abs(self.gap[j]) <= 1 else 0

    def add(self, c):
        for j in range(4):
            e = self.expected(j)
            self.hits[j] = pushed(self.hits[j], e == c)
            if e != c:
                self.agree &= ~(1 << j)
            if abs(self.gap[j]) <= 1 and not c == e == ord("."):
                self.gap[j] = 10 * self.gap[j] + e - c
        self.bytes += bytes([c])
        self.n += 1
        super().add(c)


class Literals:
    def __init__(self, mixer, size, base):
        self.mixer = mixer
        self.entries = [(0, 0, 0)] * table(size, 15, 23)
        self.sequential = self.floats = self.held = self.last_held = 0
        preset = re.split(b"[ \n]", preset_dictionary())[:-1]
        for string in preset + base.separators + base.words:
            self.learn(string)

    def lookup(self, h):
        check, char, count = self.entries[h % len(self.entries)]
        return (char, count) if check == h >> 16 else (0, 0)

    def update(self, h, c):
        char, count = self.lookup(h)
        new = 1 if count == 1 or (count > 0 and char != c) else clamp(count + 1, 2, 4)
        self.entries[h % len(self.entries)] = (h >> 16, c, new)

    def learn(self, string):
        numeric = all(c in REALS for c in string)
        is_id = len(string) == 22 and string[0] in b"0123" and all(c in IDS for c in string)
        prefix = Prefix()
        for c in (string.removeprefix(b"-") if numeric else string) + b"\0":
            self.update(prefix.whole, c)
            if not numeric and not is_id:
                for k in (2, 4, 7):
                    self.update(prefix.last(k), c)
            prefix.add(c)

    def decode(self, kind, slot, predictions):
        if kind == REAL_KIND:
            return self.real(slot, predictions)
        next_byte = self.id_byte if kind == GLOBAL_ID_KIND else self.text_byte
        return self.complete(Literal(slot, predictions), next_byte).bytes

    def complete(self, literal, next_byte):
        while (c := next_byte(literal)) != END:
            literal.add(c)
        self.learn(literal.bytes)
        return literal

    def text_byte(self, w):
        def learnt(h, k):
            char, count = self.lookup(h)
            return char if count > 0 else NONE, H(count, min(w.n, k))

        def like(j):
            e = w.expected(j)
            return max(e, 0), H(w.agrees(j), w.hits[j] & 15, e == END, min(w.n, 2))

        c = self.mixer.symbol(
            TEXT,
            2 * (w.n > 0 and w.agrees(0)) + (self.lookup(w.whole)[1] > 0),
            [H(w.whole, w.slot), 0, w.last(1), w.last(2), H(w.near(2), w.slot)],
            8,
            [learnt(w.whole, 12), *(learnt(w.last(k), k) for k in (2, 4, 7)), *map(like, range(3))],
        )
        return END if c == 0 and self.mixer.flag(TEXT, 4, [w.last(1), H(w.slot)]) else c

    def id_byte(self, w):
        def like(j):
            usable = w.n < 2 or w.hits[j] & 7 or self.sequential
            symbol = ID_INDEX.get(w.expected(j), NONE) if usable else NONE
            return symbol, H(w.n, w.hits[j] & 7, self.sequential)

        if w.n == 22:
            return END
        char, count = self.lookup(w.whole)
        learnt = ID_INDEX.get(char, NONE) if w.n > 1 and count > 0 else NONE
        k = self.mixer.symbol(
            GLOBAL_ID,
            w.n,
            [H(w.n, self.sequential), H(w.n, w.near(3))],
            2 if w.n == 0 else 6,
            [(learnt, H(min(w.n, 6), count)), like(0), like(2), like(3)],
        )
        if w.n == 21:
            self.sequential = (w.hits[2] | w.hits[3]).bit_count() > 8
        return IDS[k]

    def real_byte(self, w):
        def like(j):
            return REAL_INDEX.get(w.expected(j), 15), H(w.agrees(j), w.hits[j] & 7, sig // 4)

        D = Digits(w.bytes)
        length, sig, A = min(w.n, 64), D.significant, w.agree if w.n > 0 else 0
        char, count = self.lookup(w.whole)
        digit = float_digit(D) if sig >= 7 else None
        contexts = [
            H(w.whole, w.slot),
            H(char, count, sig),
            H(w.last(4), sig > 12),
            H(w.near(0), sig, D.point, D.exponent),
            H(w.near(1), min(length, 4)),
            H(w.near(2), D.decimals, w.slot),
            H(w.near(3), D.decimals, w.slot),
            H(w.near(3), clamp(self.last_held - length, -2, 2)),
        ]
        hints = [
            (REAL_INDEX.get(char, 15) if count > 0 else NONE, H(count, sig, A & 3)),
            (NONE if digit is None else digit, H(sig, self.floats & 3)),
            like(0),
            like(1),
        ]
        k = self.mixer.symbol(REAL, 2 * A + (count > 0), contexts, 4, hints)
        if w.near(3) != 0:
            self.held = length
        if sig == 11:
            self.floats = pushed(self.floats, digit is not None)
        return END if k == 15 else REALS[k]

    def real(self, slot, predictions):
        sign = [0 if not p else 2 if p.startswith(b"-") else 4 for p in predictions]
        predictions = [p.removeprefix(b"-") for p in predictions]
        w = self.complete(Literal(slot, predictions), self.real_byte)
        self.last_held = self.held
        sign = [s + (p == w.bytes) for s, p in zip(sign, predictions, strict=True)]
        contexts = [H(*sign[:2]), H(*sign[2:], slot), H(*sign), H(w.whole, slot), w.whole]
        return b"-" * self.mixer.flag(SIGN, 0, contexts) + w.bytes
