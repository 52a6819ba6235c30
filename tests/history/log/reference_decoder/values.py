"""The page's "Separators", "Integers", "References" and "Words". `x` is the state of "Records"."""

from .decimals import extrapolate
from .mixer import ANCHOR, INTEGER, REFERENCE, SEPARATOR, WORD, CandidateCoder
from .notation import GLOBAL_ID_KIND, NONE, REAL_KIND, TEXT_KIND, H, Recent, front, shift, u32


class Separators:
    def __init__(self, mixer, size, literals, separators):
        self.mixer, self.literals, self.separators = mixer, literals, separators
        self.coder = CandidateCoder(mixer, SEPARATOR)
        self.T, self.classes = Recent(size // 16), [0] * 3

    def decode(self, x, S, M, referrer):
        near = H(x.slot, x.position, self.classes[0], referrer)
        far = H(near, self.classes[1], self.classes[2])
        a, b, c, d = lists = [self.T[h] for h in (x.history, far, near, x.slot)]
        candidates = [S, M, a[0], b[0], c[0], b[1], c[1], c[2], d[0], d[1]]
        g = self.coder.choose(candidates, len(self.separators), x.slot, [near, far, x.history], 0)
        if g == NONE:
            g = self.mixer.number(SEPARATOR, [0, x.slot, near]) - 1
        if g < 0:
            g = self.separators.intern(self.literals.decode(TEXT_KIND, x.position == 0, [b""] * 4))
        for values in lists:
            front(values, g)
        if x.position == 0:
            shift(self.classes, g)
        return g


class Integers:
    def __init__(self, mixer, size):
        self.mixer, self.coder = mixer, CandidateCoder(mixer, INTEGER)
        self.T, self.highest, self.L = Recent(size // 16), 0, [0] * 6

    def decode(self, slot, S, M):
        T, L = self.T, self.L
        steps = H(slot, u32(L[0] - L[1]), u32(L[1] - L[2]))
        a, b, c, d = T[slot], T[H(1, L[0], L[1])], T[H(2, L[0])], T[steps]
        candidates = [S, M, b[0], L[0] + d[0], self.highest + 1, c[0], L[0] + 1, L[0] - 1, c[1]]
        candidates += [L[2], L[3], L[1], L[4], L[5], a[0], a[0] + 1, c[2], a[0] - 1]
        v = self.coder.choose(candidates, NONE, slot, [slot, slot, steps], L[0])
        if v == NONE:
            distances = [H(slot, u32(L[0] - L[1])), H(slot, u32(self.highest - L[0]))]
            v = self.mixer.offset(INTEGER, [0, slot, steps, *distances], L[0])
        front(a, v)
        front(b, v)
        front(d, u32(v - L[0]))
        front(T[H(2, v)], L[0])
        if v > self.highest or v <= 1:
            self.highest = v
        shift(L, v)
        return v


class References:
    def __init__(self, mixer, N):
        self.mixer, self.coder = mixer, CandidateCoder(mixer, REFERENCE)
        self.N, self.T, self.referrer, self.L = N, Recent(4 * N), [0] * N, [0] * 2
        self.first, self.newest, self.owner = 0, 0, NONE

    def unused(self, start, d):
        for i in range(256):
            t = u32(start + i * d)
            if t >= self.N:
                break
            if self.referrer[t] == 0:
                return t
        return NONE

    def note(self, x, t):
        if self.owner != x.r:
            self.first = t
        self.owner = x.r
        shift(self.L, t)
        if self.referrer[t] == 0:
            self.referrer[t], self.newest = x.slot | 1, t

    def decode(self, x, mapped, M, shifted_match, shifted_source):
        T, L, r, slot, unused = self.T, self.L, x.r, x.slot, self.unused
        a, b, c, d, e = T[slot], T[x.history], T[H(1, L[0], slot)], T[H(2, L[0])], T[H(3, M)]
        candidates = [mapped, shifted_match, shifted_source, M, r + b[0], e[0], unused(r - 1, -1)]
        candidates += [unused(L[0] + 1, 1), c[0], a[0], d[0], unused(self.newest + 1, 1)]
        candidates += [unused(a[0] + 1, 1), d[1], a[1], 2 * L[0] - L[1]]
        candidates += [self.first if self.owner == r else L[0], d[2], c[1], a[2], a[3], L[1]]
        v = self.coder.choose(candidates, self.N, slot, [slot, slot, x.history], r)
        if v == NONE:
            k = self.mixer.symbol(ANCHOR, 0, [slot, x.history], 2)
            anchor = [r, L[0], 0 if a[0] == NONE else a[0], 0 if mapped == NONE else mapped][k]
            contexts = [k, H(k + 1, slot), H(k + 1, x.history), H(k, anchor)]
            v = self.mixer.offset(REFERENCE, contexts, anchor)
        front(a, v)
        front(b, u32(v - r))
        front(c, v)
        front(e, v)
        if self.owner == r:
            front(T[H(2, v)], L[0])
            front(T[H(2, self.first)], v)
        self.note(x, v)
        return v


class Words:
    def __init__(self, mixer, size, literals, words, base):
        self.coder, self.literals, self.words = CandidateCoder(mixer, WORD), literals, words
        self.T, self.U = Recent(size // 4), Recent(min(size, 8192))
        self.last_words, self.last_id = [0] * 4, NONE
        for record in base.records:
            for g, v in record:
                if base.kind(g) >= REAL_KIND:
                    front(self.T[self.after(1)], v)
                    front(self.T[self.after(2)], v)
                    shift(self.last_words, v)

    def after(self, n):
        return H(self.after(n - 1), self.last_words[n - 1]) if n else 0

    def word(self, v):
        return b"" if v == NONE else self.words[v]

    def decode(self, kind, slot, S, M):
        T, word = self.T, self.word
        a, o = self.U[slot], self.U[slot + 1]
        t1, t2, t4 = (T[self.after(n)] for n in (1, 2, 4))
        ts, fs, fm = T[H(slot, a[0])], T[H(1, 1, S)], T[H(2, 2, M)]
        candidates = [S, M, NONE if S == NONE else fs[0], t4[0], t2[0], fm[0], t1[0]]
        if kind != GLOBAL_ID_KIND:
            candidates += [ts[0], a[0], a[1], t2[1], t1[1], a[2], a[3], ts[1], fm[1], t1[2], *o]
        contexts = [slot, H(slot, self.last_words[0]), H(slot, a[0])]
        v = self.coder.choose(candidates, len(self.words), slot, contexts, 0)
        if v == NONE:
            series = extrapolate(map(word, a)) if kind == REAL_KIND else word(self.last_id)
            predictions = [word(S), word(M), word(a[0]), series]
            v = self.words.intern(self.literals.decode(kind, slot, predictions))
        for values in (t1, t2, t4, ts, fs, fm):
            front(values, v)
        if (dropped := front(a, v)) != NONE:
            front(o, dropped)
        if kind == GLOBAL_ID_KIND:
            self.last_id = v
        shift(self.last_words, v)
        return v
