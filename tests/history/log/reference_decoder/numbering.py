"""The page's "Instance numbers" and "Order"."""

from itertools import pairwise

from .mixer import COUNT, NUMBER, ORDER, CandidateCoder
from .notation import NONE, WIDE, H, Recent, front, pushed, shift, u32


def cap(x):
    return min(x & WIDE, NONE)


def decode_numbers(mixer, base, sources, out):
    N, old = len(out.records), base.numbers
    coder, T = CandidateCoder(mixer, NUMBER), Recent(min(N, 4096))
    numbers, gap = [0], 0
    for r in range(1, N):
        s, before = sources[r], out.class_of(r - 1)
        pair = H(before, out.class_of(r))
        a, b = T[pair], T[H(before)]
        known = s != NONE and s > 0
        candidates = [cap(old[s] - numbers[-1]), cap(old[s] - old[s - 1])] if known else [NONE] * 2
        candidates += [a[0], b[0], cap(gap), a[1]]
        contexts = [before, pair, H(pair, len(out.records[r - 1]), gap)]
        gap = coder.choose(candidates, NONE, H(before), contexts, 0)
        if gap == NONE:
            gap = mixer.number(NUMBER, [0, before, pair])
        front(a, cap(gap))
        front(b, cap(gap))
        numbers.append(numbers[-1] + gap & WIDE)
    return numbers


class Order:
    def __init__(self, mixer, out):
        self.mixer, self.out, self.N = mixer, out, len(out.records)
        self.placed = {0}
        self.ends, self.steps, self.moves, self.used = [0] * 4, [0] * 4, [0] * 3, 0

    def C(self, t):
        return self.out.class_of(u32(t)) if u32(t) < self.N else NONE

    def walk(self, t, k):
        left = (k + 1) // 2
        for _ in range(256):
            t += 1 if k % 2 else -1
            if not 0 <= t < self.N:
                break
            left -= t not in self.placed
            if left == 0:
                return t
        return NONE

    def decode(self, base, sources):
        if self.mixer.flag(COUNT, 0, [0]):
            return list(range(self.N))
        stands_for = {s: r for r, s in enumerate(sources)}
        successors = dict(pairwise(stands_for[s] for s in base.order if s in stands_for))
        order, followed = [0], 0
        while len(order) < self.N:
            t, follows = successors.get(order[-1]), False
            if t is not None and t not in self.placed:
                classes = H(followed & 3, self.C(self.ends[0]), self.C(t))
                follows = self.mixer.flag(ORDER, 0, [followed & 255, classes])
                followed = pushed(followed, follows)
            if not follows:
                t = self.move()
            assert t < self.N and t not in self.placed
            self.placed.add(t)
            order.append(t)
            self.ends[0] = t
        return order

    def move(self):
        def X(t):
            return 0 if t == NONE else self.out.numbers[t] ^ self.out.numbers[start]

        C, walk, ends, steps, moves = self.C, self.walk, self.ends, self.steps, self.moves
        c = C(ends[0])
        contexts = [H(moves[0]), H(*moves[:2]), H(c, moves[0]), H(*moves, c), H(self.used & 65535)]
        contexts.append(H(c, C(walk(ends[0], 1)), C(walk(ends[0], 2))))
        run = self.mixer.symbol(ORDER, 1, contexts, 2)
        start = ends[run]
        up, down = walk(start, 1), walk(start, 2)
        contexts = [
            H(run, moves[0]),
            H(run, *moves),
            H(run, steps[run]),
            H(C(start), C(up), C(down), run),
            H(C(up), C(up + 1), C(up + 2), C(up + 3), u32(down + 1) == start),
            H(u32(up - start), u32(start - down), run),
            H(X(up), X(down), run == 3),
            H(*(X(t).bit_length() for t in (up, down, walk(start, 3), walk(start, 4)))),
        ]
        k = self.mixer.number(ORDER, contexts)
        self.used = u32(self.used << 2 | run)
        shift(moves, H(run, k))
        ends.insert(0, ends.pop(run))
        steps.pop(run)
        steps.insert(0, u32(k))
        return walk(start, k) if k != 0 else self.mixer.offset(COUNT, [1], ends[1])
