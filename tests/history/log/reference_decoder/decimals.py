"""The page's "Decimals"."""


class Digits:
    def __init__(self, string):
        self.point = self.exponent = self.significant = self.decimals = self.scaled = 0
        for c in string:
            self.point |= c in b"."
            self.exponent |= c in b"Ee"
            if self.exponent or self.significant == 18 or self.decimals == 18:
                break
            if c in b"0123456789":
                self.scaled = 10 * self.scaled + c - ord("0")
                self.significant += self.scaled != 0
                self.decimals += self.point


def float_digit(digits):
    scaled, scale = digits.scaled, 10**digits.decimals
    s = 24 + scale.bit_length() - scaled.bit_length()
    if not digits.point or digits.exponent or scaled == 0 or not 1 <= s <= 60:
        return None
    if scaled << s >= scale << 24:
        s -= 1
    mantissa = ((scaled << s) + scale - 1) // scale
    digit = (mantissa * scale * 10 >> s) - 10 * scaled
    return digit if digit < 10 else None


def fixed_point(string):
    digits = Digits(string)
    if digits.exponent or digits.significant - digits.decimals > 8:
        return 0
    magnitude = digits.scaled * 10**9 // 10**digits.decimals
    return -magnitude if string.startswith(b"-") else magnitude


def extrapolate(strings):
    x0, x1, x2, x3 = map(fixed_point, strings)
    d, e = x0 - 2 * x1 + x2, x1 - 2 * x2 + x3
    y = 2 * x0 - x1 + (d if 2 * abs(d - e) < abs(d) else 0)
    return b"%s%d.%09d" % (b"-" if y < 0 else b"", *divmod(abs(y), 10**9))
