"""Computes GS127's generator from docs/gs127.md, for TestGenerator.

It shares no code with the library, and adds by Cantor's algorithm on the
quintic, where the library has explicit formulas on another model.

usage: python3 generator.py
"""

import hashlib
from itertools import zip_longest

P = 2**127 - 1
R = 1809251394333065553414675955050290598923508843635941313077767297801179626051

Poly = list[int]  # modulo P, constant term first, with no leading zero
Class = tuple[Poly, Poly]  # Mumford's u and v

F: Poly = [
    0,
    41026586652322728908224314409875049838,
    154063761316976169257967084402683124277,
    100513522004284194299294604159787857640,
    44678496947355370997888604459422179698,
    1,
]
IDENTITY: Class = ([1], [])


def add(*terms: Poly) -> Poly:
    c = [sum(column) % P for column in zip_longest(*terms, fillvalue=0)]
    while c and c[-1] == 0:
        c.pop()
    return c


def mul(*factors: Poly) -> Poly:
    c = [1]
    for a in factors:
        c = add(*([0] * i + [k * x for x in c] for i, k in enumerate(a)))
    return c


def divide(a: Poly, b: Poly) -> tuple[Poly, Poly]:
    q: Poly = []
    while len(a) >= len(b):
        term = [0] * (len(a) - len(b)) + [a[-1] * pow(b[-1], -1, P)]
        q, a = add(q, term), add(a, mul([-1], term, b))
    return q, a


def monic(a: Poly) -> Poly:
    return divide(a, a[-1:])[0]


def gcd(a: Poly, b: Poly) -> tuple[Poly, Poly, Poly]:
    """Returns a greatest common divisor d, and s and t with d = s a + t b."""
    if not b:
        return a, [1], []
    q, r = divide(a, b)
    d, s, t = gcd(b, r)
    return d, t, add(s, mul([-1], q, t))


def cantor(a: Class, b: Class) -> Class:
    (u1, v1), (u2, v2) = a, b
    d1, e1, e2 = gcd(u1, u2)
    d, c1, c2 = gcd(d1, add(v1, v2))
    u = divide(mul(u1, u2), mul(d, d))[0]
    v = add(mul(c1, e1, u1, v2), mul(c1, e2, u2, v1), mul(c2, add(mul(v1, v2), F)))
    v = divide(divide(v, d)[0], u)[1]
    while len(u) > 3:
        u = divide(add(F, mul([-1], v, v)), u)[0]
        v = divide(mul([-1], v), u)[1]
    return monic(u), v


def multiply(k: int, a: Class) -> Class:
    total = IDENTITY
    for bit in f"{k:b}":
        total = cantor(total, total)
        if bit == "1":
            total = cantor(total, a)
    return total


def hash_to_field(msg: bytes, dst: bytes, count: int) -> list[int]:
    """RFC 9380, sections 5.2 and 5.3.1. L is 32, so each b_i is one element."""
    dst += bytes([len(dst)])
    b0 = hashlib.sha256(bytes(64) + msg + (32 * count).to_bytes(2, "big") + b"\0" + dst).digest()
    b, elements = bytes(32), []
    for i in range(1, count + 1):
        b = hashlib.sha256(bytes(x ^ y for x, y in zip(b0, b)) + bytes([i]) + dst).digest()
        elements.append(int.from_bytes(b, "big") % P)
    return elements


def hash_to_group(msg: bytes, dst: bytes) -> Class:
    u = hash_to_field(msg, dst, 152)
    points: list[tuple[int, int]] = []
    for x in u[:148]:
        value = sum(c * x**i for i, c in enumerate(F)) % P
        y = pow(value, (P + 1) // 4, P)
        if y * y % P == value:
            points.append((x, y))
    total = IDENTITY
    for (x, y), sign in zip(points + [(0, 0)] * 4, u[148:]):
        total = cantor(total, ([-x % P, 1], add([y if y % 2 == sign % 2 else -y])))
    return multiply(16, total)


def encode(a: Class) -> bytes:
    """Returns the encoding of a class other than the identity."""

    def moved(g: Poly, degree: int) -> Poly:  # x^degree g(3 + 1/x)
        return add(*(mul([c], *[[1, 3]] * i, *[[0, 1]] * (degree - i)) for i, c in enumerate(g)))

    u0, u1, _ = u = monic(moved(a[0], 2))
    v0, v1 = (divide(moved(a[1], 3), u)[1] + [0, 0])[:2]
    norm = (v0 * v0 - u1 * v0 * v1 + u0 * v1 * v1) % P
    return (norm % 2 << 255 | u1 << 128 | (v0 or v1) % 2 << 127 | u0).to_bytes(32, "big")


if __name__ == "__main__":
    g = hash_to_group(b"", b"GS127-V01-generator")
    assert g != IDENTITY and multiply(R, g) == IDENTITY
    print("bytes", encode(g).hex())
    print("u", *(f"{c:032x}" for c in g[0]))
    print("v", *(f"{c:032x}" for c in g[1]))
