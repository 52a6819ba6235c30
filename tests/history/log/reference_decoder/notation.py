"""The page's "Notation" and "The document"."""

from collections import defaultdict
from dataclasses import dataclass, field

NONE = 2**32 - 1
WIDE = 2**64 - 1
END_KIND, REFERENCE_KIND, INTEGER_KIND, REAL_KIND, GLOBAL_ID_KIND, TEXT_KIND = range(6)


def u32(x):
    return x & NONE


def H(*parts):
    h = 0
    for x in parts:
        h = (h + (h >> 29) + x + 1) * 0x9E3779B97F4A7C15 & WIDE
    return h >> 32


def clamp(x, least, most):
    return least if x < least else most if x > most else x


def table(n, a, b):
    return 1 << (clamp(n, 2**a, 2**b) - 1).bit_length()


def pushed(history, bit):
    return u32(history << 1 | bit)


def shift(values, x):
    values[:] = [x, *values[:-1]]


def front(values, v):
    dropped = NONE
    if v in values:
        values.remove(v)
    else:
        dropped = values.pop()
    values.insert(0, v)
    return dropped


class Recent:
    def __init__(self, n):
        self.size = table(n, 10, 22)
        self.lists = defaultdict(lambda: [NONE] * 4)

    def __getitem__(self, h):
        return self.lists[h % self.size]


class Vocabulary(list):
    def __init__(self, strings=()):
        super().__init__(strings)
        self.ids = {string: i for i, string in enumerate(self)}

    def intern(self, string):
        if string not in self.ids:
            self.ids[string] = len(self)
            self.append(string)
        return self.ids[string]


@dataclass
class Document:
    separators: Vocabulary = field(default_factory=Vocabulary)
    words: Vocabulary = field(default_factory=Vocabulary)
    records: list = field(default_factory=list)  # each a list of (separator, value)
    numbers: list = field(default_factory=list)
    order: list = field(default_factory=list)

    def kind(self, separator):
        return self.separators[separator][-1]

    def class_of(self, record):
        return self.records[record][0][0]

    def text(self):
        parts = []
        for r in self.order:
            if r > 0:
                parts.append(b"%d" % self.numbers[r])
            for g, v in self.records[r]:
                parts.append(self.separators[g][:-1])
                if self.kind(g) == REFERENCE_KIND:
                    parts.append(b"%d" % self.numbers[v])
                elif self.kind(g) == INTEGER_KIND:
                    parts.append(b"%d" % v)
                elif self.kind(g) != END_KIND:
                    parts.append(self.words[v])
        return b"".join(parts)
