"""The page's "The match model"."""

from typing import NamedTuple

from .notation import (
    END_KIND,
    GLOBAL_ID_KIND,
    NONE,
    REAL_KIND,
    REFERENCE_KIND,
    WIDE,
    H,
    pushed,
    table,
    u32,
)


class Pointer(NamedTuple):
    field: int = NONE
    record: int = 0


class MatchModel:
    def __init__(self, size, kind):
        self.kind, self.fields = kind, []
        self.at, self.Q = Pointer(), [Pointer()] * table(size // 8, 10, 22)
        self.misses = self.last4 = self.last16 = 0

    def field(self):
        return self.fields[self.at.field] if self.at.field < len(self.fields) else None

    def pattern(self, g, v, k):
        if self.kind(g) == REFERENCE_KIND:
            return H(g, u32(v - k) if u32(v - k + 512) < 1024 else 0)
        return H(g, 0 if self.kind(g) in (REAL_KIND, GLOBAL_ID_KIND) else v)

    def step(self, p):
        return Pointer(p.field + 1, p.record + (self.kind(self.fields[p.field][0]) == END_KIND))

    def exchange(self, h, pointer):
        old, self.Q[h % len(self.Q)] = self.Q[h % len(self.Q)], pointer
        return old

    def advance(self, g, v, r):
        def fits(p):
            return p.field < here.field and self.fields[p.field - 1][0] == g

        self.fields.append((g, v))
        x = self.pattern(g, v, r)
        if m := self.field():
            self.misses = pushed(self.misses, self.pattern(*m, self.at.record) != x)
            self.at = self.step(self.at)
        self.last4, self.last16 = (self.last4 << 16) + x & WIDE, (self.last16 << 4) + x & WIDE
        here = self.step(Pointer(len(self.fields) - 1, r))
        p4 = self.exchange(H(self.last4), here)
        p16 = self.exchange(H(self.last16, 1), here)
        if self.misses & 3 != 0 and fits(p16):
            self.at, self.misses = p16, 0
        elif not fits(self.at) or self.misses & 3 == 3:
            self.at, self.misses = p4 if fits(p4) else self.at if fits(self.at) else Pointer(), 1
