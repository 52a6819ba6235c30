"""The page's "The range decoder", "The mixer" and "Candidates"."""

from bisect import bisect_left
from collections import defaultdict

from .notation import NONE, H, clamp, pushed, table, u32

COUNT, SOURCE, COPY, SEPARATOR, REFERENCE, ANCHOR, INTEGER = range(7)
WORD, REAL, SIGN, GLOBAL_ID, TEXT, NUMBER, ORDER = range(7, 14)
MAX_ODDS = 2816
MAX_WEIGHT = 2**22
BIAS = 96


def squash_table():
    squash, q = {}, 2**31
    for x in range(MAX_ODDS + 1):
        p = min(2**47 // (2**31 + q), 65535)
        squash[x], squash[-x] = p, 65536 - p
        q = q * 2139111403 >> 31
    return squash


SQUASH = squash_table()
ODDS = range(-MAX_ODDS, MAX_ODDS + 1)
STRETCH = [ODDS[bisect_left(ODDS, 16 * t + 8, key=SQUASH.get)] for t in range(4096)]
CONFIDENCE = [0, 1, 2, 3] + [4] * 3 + [5] * 9 + [6] * 48 + [7] * 64


class RangeDecoder:
    def __init__(self, body):
        self.bytes = iter(body + bytes(3))
        self.low, self.high = 0, NONE
        self.window = int.from_bytes(bytes(next(self.bytes) for _ in range(4)), "big")

    def decode(self, p):
        middle = self.low + ((self.high - self.low) * p >> 16)
        bit = int(self.window <= middle)
        if bit:
            self.high = middle
        else:
            self.low = middle + 1
        while self.low >> 24 == self.high >> 24:
            self.low = u32(self.low << 8)
            self.high = u32(self.high << 8 | 255)
            self.window = u32(self.window << 8 | next(self.bytes))
        return bit


def hashes_of(model, contexts):
    return [H(c << 16 | i << 8 | model) for i, c in enumerate(contexts)]


def extend(hashes, x):
    hashes[:] = [H(h, x) for h in hashes]


class Mixer:
    def __init__(self, body, size):
        self.decoder = RangeDecoder(body)
        self.counters = [0] * table(max(4 * size, min(32 * size, 2**18)), 12, 23)
        self.shared = defaultdict(lambda: [16000] * 96)
        self.own = defaultdict(lambda: [0] * 97)

    def bit(self, model, weight_set, hashes, node):
        counters, shared, own = self.counters, self.shared[model], self.own[model, weight_set]
        total = 256 * own[BIAS]
        inputs = []
        for i, h in enumerate(hashes):
            if h == 0:
                continue
            at = (h ^ node) % len(counters)
            c = counters[at]
            if c == 0 or c & 127 != h >> 25:
                c = counters[at] = 2**31 | h >> 25
            x, w = STRETCH[c >> 20], 8 * i + CONFIDENCE[c >> 7 & 127]
            total += x * (shared[w] + own[w])
            inputs.append((at, x, w))
        p = SQUASH[clamp(total >> 16, -MAX_ODDS, MAX_ODDS)]
        bit = self.decoder.decode(p)
        error = 65536 * bit - p
        if abs(error) > 256:
            for _, x, w in inputs:
                step = (x * error + 2**14) >> 15
                shared[w] = clamp(shared[w] + step, -MAX_WEIGHT, MAX_WEIGHT)
                own[w] = clamp(own[w] + step, -MAX_WEIGHT, MAX_WEIGHT)
            own[BIAS] = clamp(own[BIAS] + (error >> 8), -MAX_WEIGHT, MAX_WEIGHT)
        target = 2**18 - 1 if bit else 0
        for at, _, _ in inputs:
            c = counters[at]
            P, uses = c >> 14, c >> 7 & 127
            P += (target - P) * (131072 // (2 * uses + 3)) >> 16
            counters[at] = P << 14 | (uses + (uses < 127)) << 7 | c & 127
        return bit

    def read(self, model, weight_set, hashes, n, hints=()):
        value, node = 0, 1
        for k in reversed(range(n)):
            if node >= 16:
                extend(hashes, node)
                node = 1
            hinted = [
                H(c, i << 8 | model, s >> k & 1) ^ node if s >> (k + 1) == value else 0
                for i, (s, c) in enumerate(hints, len(hashes))
            ]
            b = self.bit(model, weight_set, hashes + hinted, node)
            node, value = 2 * node + b, 2 * value + b
        return value

    def flag(self, model, weight_set, contexts):
        return self.bit(model, weight_set, hashes_of(model, contexts), 0)

    def symbol(self, model, weight_set, contexts, n, hints=()):
        return self.read(model, weight_set, hashes_of(model, contexts), n, hints)

    def number(self, model, contexts):
        hashes = hashes_of(model, contexts)
        width = self.read(model, 31, hashes, 4)
        if width == 15:
            extend(hashes, 0)
            width = min(64, 15 + self.read(model, 31, hashes, 6))
        if width <= 1:
            return width
        extend(hashes, width)
        return 2 ** (width - 1) + self.read(model, 29 if width > 6 else 30, hashes, width - 1)

    def offset(self, model, contexts, anchor):
        z = self.number(model, contexts)
        return u32(anchor + (-(z + 1) // 2 if z % 2 else z // 2))


class CandidateCoder:
    def __init__(self, mixer, model):
        self.mixer, self.model = mixer, model
        self.correct = self.hits0 = self.hits1 = 0
        self.by_slot = [0] * 256

    def choose(self, candidates, limit, slot, contexts, origin):
        """Takes each candidate modulo 2^32."""
        candidates = [u32(v) for v in candidates]
        attempt = 0
        for i, v in enumerate(candidates):
            if v >= limit or candidates.index(v) < i:
                continue
            mask = sum(1 << j for j, other in enumerate(candidates) if other == v)
            flag_contexts = [
                H(mask, attempt),
                H(mask, attempt, slot),
                H(i, self.correct, attempt),
                H(i, self.by_slot[slot % 256], slot),
                H(mask & 15, attempt, self.hits0 & 63, self.hits1 & 63),
                H(v, contexts[0]),
                H(u32(v - origin), contexts[1]),
                H(u32(v - origin), contexts[2]),
            ]
            if self.mixer.flag(self.model, 2 * min(i, 12) + (attempt > 0), flag_contexts):
                break
            attempt = min(attempt + 1, 2)
        else:
            v, mask = NONE, 0
        self.correct = self.by_slot[slot % 256] = mask
        self.hits0, self.hits1 = pushed(self.hits0, mask & 1), pushed(self.hits1, mask >> 1 & 1)
        return v
