\\ Derives the constants of the standard suites that are not on NIST curves, and hashes
\\ their exceptional inputs by the definitions in RFC 9380 and RFC 9496.
\\
\\     gp -qf -s 256M scripts/standard.gp </dev/null
\\
\\ It starts from each suite's curves and Z (RFC 9380, section 8), and prints
\\
\\     constant PACKAGE HEX      the numbers in internal/elliptic/PACKAGE/constants.go, in order
\\     case GROUP U... ENCODING  the hash of one or two field elements, after hash_to_field
\\
\\ .ci/constants compares those with the code and with its test data. Points are added on
\\ the suite's own curve, by PARI's group law or by the affine Edwards law, and cofactors are
\\ cleared by the full h_eff.

default(recover, 0); \\ stop at the first error
check(ok, what) = if(!ok, error(what));
setrand(1);

\\ The integers that make up an element of F_p or F_p², constant term first.
parts(a) = Vecrev(a.pol, a.f);
hex(a) = strjoin([strprintf("%x", c) | c <- parts(a)], ",");
constants(package, list) = foreach(list, a, foreach(parts(a), c, printf("constant %s %x\n", package, c)));
order(package, n) = check(isprime(n), "an order is not prime"); printf("constant %s %x\n", package, n);
sgn0(a) = foreach(parts(a), c, if(c, return(c % 2))); 0;
withsign(a, s) = if(sgn0(a) == s, a, -a);
even(a) = withsign(a, 0);
roots(f, one) = if(poldegree(f, 'x) > 0, Set(polrootsmod(f * one)), []);
bigendian(n, size) = strprintf(Str("%0", 2 * size, "x"), n);
littleendian(n, size) = bigendian(fromdigits(Vecrev(digits(n + 256^size, 256))[1..size], 256), size);

\\ Prints the hash of each input alone and beside an ordinary one, of the pairs that make
\\ the sum a doubling or the identity, and of any other pairs given.
cases(group, one, inputs, map, finish, pairs = []) =
{
  my(show = us -> print("case ", group, " ", strjoin(apply(hex, us), " "), " ", finish(apply(map, us))));
  \\ Not a random element: PARI's roots draw on its generator too, so each new case, and
  \\ perhaps another version of PARI, would change all that follow.
  my(u = (3 + ffgen(one))^1000);
  foreach(Set(concat([0 * one, one, -one, u], inputs)), e, show([e]); show([e, u]));
  show([u, -u]); show([0 * one, 0 * one]);
  foreach(pairs, pair, show(pair));
}

\\ ---- SSWU with an isogeny (sections 6.6.2 and 6.6.3) ----

sswu(E, Z, u) =
{
  my(A = E.a4, B = E.a6, w = Z^2 * u^4 + Z * u^2, g = t -> t^3 + A * t + B);
  my(t = if(w == 0, B / (Z * A), -B / A * (1 + 1 / w)));
  if(!issquare(g(t)), t *= Z * u^2);
  [t, withsign(sqrt(g(t)), sgn0(u))];
}

\\ Returns the polynomials [X, Y, K] of the isogeny of degree l from E to y² = x³ + b. It is
\\ Vélu's, followed by (x, y) -> (x/s², y/s³). s is l or -l, as the RFC's tables have it.
isogeny(E, b, l, s) =
{
  my(factors = factor(elldivpol(E, l))[, 1], kernels = [K | K <- factors, poldegree(K) == (l - 1) / 2]);
  my(linear = [K | K <- factors, poldegree(K) == 1], found = List());
  if(l > 3 && #linear == (l - 1) / 2, kernels = concat(kernels, vecprod(linear)));
  foreach(kernels, K,
    my([F, m] = ellisogeny(E, K / pollead(K)));
    if(F[4] == 0 && F[5] == b * s^6, listput(found, [m[1] / s^2, polcoef(m[2], 1, 'y) / s^3, m[3]])));
  check(#found == 1, "the isogeny is not unique");
  found[1];
}

image(m, P) = my([X, Y, K] = subst(m, 'x, P[1])); if(K == 0, [0], [X / K^2, P[2] * Y / K^3]);

\\ Returns the inputs for which one of the two candidates of SSWU is k.
reaching(E, Z, k) =
{
  my(t = Z * 'x^2, x1 = -E.a6 / E.a4 * (1 + 1 / (t^2 + t)));
  concat(roots(numerator(x1 - k), Z^0), roots(numerator(t * x1 - k), Z^0));
}

\\ Returns two inputs whose images under SSWU add up to P.
summands(E, Z, P) =
{
  for(n = 2, oo,
    my(u = n * Z^0, Q = ellsub(E, P, sswu(E, Z, u)));
    foreach(reaching(E, Z, Q[1]), v, if(sswu(E, Z, v) == Q, return([u, v]))));
}

\\ Returns a point of E whose order is a power of the prime q, and which the isogeny m does
\\ not take to the identity. E has n points.
smallorder(E, Z, m, n, q) =
{
  for(u = 2, oo,
    my(P = ellmul(E, sswu(E, Z, u * Z^0), n / q^valuation(n, q)));
    if(#P == 2 && #image(m, P) == 2, return(P)));
}

weierstrass(package, group, one, A, B, Z, b, l, s, h, encode) =
{
  my(E = ellinit([A, B] * one), T = ellinit([0, b] * one), m = isogeny(E, b * one, l, s));
  Z *= one;
  check(!issquare(Z) && issquare(subst('x^3 + A * 'x + B, 'x, B / (Z * A))), "Z does not suit SSWU");
  check(#roots('x^3 + A * 'x + B, one) == 0, "the order is even");
  constants(package, concat([[A, B], Vec(m[1]), Vec(m[2]), Vec(m[3])]) * one);

  \\ The exceptional inputs make z² u⁴ + z u² zero, or put a candidate in the kernel.
  my(inputs = roots(Z * 'x^2 + 1, one));
  foreach(roots(m[3], one), k, inputs = concat(inputs, reaching(E, Z, k)));

  \\ From a sum of small order, clearing the cofactor meets equal points, opposite points
  \\ and the identity on its way.
  my(n = ellcard(T));
  my(pairs = [summands(E, Z, smallorder(E, Z, m, n, q)) | q <- primes([2, 100]), n % q == 0]);
  cases(group, one, inputs, u -> image(m, sswu(E, Z, u)),
    Q -> encode(ellmul(T, fold((P, R) -> elladd(T, P, R), Q), h)), pairs);
}

sec1(P) = if(#P == 1, "00", Str("0", 2 + sgn0(P[2]), bigendian(parts(P[1])[1], 32)));

\\ ZCash's form: x from its highest part down, with flags for compression, for the
\\ identity, and for the larger of y and -y.
zcash(P, size) =
{
  my(number = a -> fromdigits(Vecrev(parts(a)), 2^384), flag = 2^(8 * size - 3));
  bigendian(if(#P == 1, 6 * flag, number(P[1]) + (4 + (number(P[2]) > number(-P[2]))) * flag), size);
}

{
  my(one = ffgen(2^256 - 2^32 - 977)^0);
  order("secp256k1", ellcard(ellinit([0, 7] * one)));
  weierstrass("secp256k1", "secp256k1", one, 0x3f8731abdd661adca08a5558f0f5d272e953d363cb6f0e5d405447c01a444533, 1771, -11, 7, 3, 3, 1, sec1);
}

{
  my(z = -0xd201000000010000, r = z^4 - z^2 + 1, p = (z - 1)^2 * r / 3 + z, one = ffgen(p)^0);
  order("bls12381", r);
  weierstrass("bls12381", "BLS12381G1", one,
    0x144698a3b8e9433d693a02c96d4982b0ea985383ee66a8d8e8981aefd881ac98936f8da0e0f97f5cf428082d584c1d,
    0x12e2908d11688030018b12e8753eee3b2016c1f0f24f4070a0b9c14fcef35ef55a23215a316ceaa5d1cc48e98e172be0,
    11, 4, 11, 11, 1 - z, P -> zcash(P, 48));

  my(i = ffgen(Mod(1, p) * ('i^2 + 1), 'i), h2 = ellcard(ellinit([0, 4 + 4 * i])) / r);
  weierstrass("bls12381", "BLS12381G2", i^0, 240 * i, 1012 * (1 + i), -2 - i, 4 + 4 * i, 3, -3, 3 * (z^2 - 1) * h2, P -> zcash(P, 96));
  constants("bls12381", [(1 + i)^((1 - p) / 3), (1 + i)^((1 - p) / 2)]); \\ of ψ, appendix G.3
}

\\ ---- Elligator 2 (sections 6.7.1 and 6.8.2) ----

elligator(J, Z, u) =
{
  my(g = t -> t^3 + J * t^2 + t, t = if(1 + Z * u^2 == 0, -J * u^0, -J / (1 + Z * u^2)));
  if(issquare(g(t)), [t, withsign(sqrt(g(t)), 1)], [-t - J, even(sqrt(g(-t - J)))]);
}

edwardsadd(a, d, P, Q) = my(t = d * P[1] * P[2] * Q[1] * Q[2]); [(P[1] * Q[2] + P[2] * Q[1]) / (1 + t), (P[2] * Q[2] - a * P[1] * Q[1]) / (1 - t)];
edwardssum(a, d, points) = fold((P, Q) -> edwardsadd(a, d, P, Q), points);

\\ rational takes (s, t) on the Montgomery curve to [xn, xd, yn, yd] on the Edwards curve.
montgomery(name, one, J, Z, a, d, h, n, rational, size, edwardssize) =
{
  my(M = ellinit([0, J, 0, 1, 0] * one), x1 = -J / (1 + Z * 'x^2), inputs = roots(1 + Z * 'x^2, one));
  check(!issquare(Z * one) && !issquare((J^2 - 4) * one), "Z or J does not suit Elligator 2");
  check(issquare(a * one) && !issquare(d), "the Edwards law is not complete");
  \\ By Hasse's bound, a curve with a point of order n has h n points.
  my(P = ellmul(M, random(M), h));
  check(#P == 2 && #ellmul(M, P, n) == 1 && (h * n - one.p - 1)^2 <= 4 * one.p, "the order is wrong");
  order(Str("curve", name), n);

  \\ The library adds on the Edwards curve for both suites. That is right if the rational
  \\ map has no pole but (0, 0), which the cofactor clears.
  my(f = rational('x, 'y), poles = polresultant(f[2] * f[4] * one, ('y^2 - 'x^3 - J * 'x^2 - 'x) * one, 'y));
  foreach(roots(poles, one), s, check(s == 0 || #ellordinate(M, s) == 0, "the rational map has a pole"));

  \\ Add the inputs that reach a point of small order.
  foreach(roots(elldivpol(M, h), one), s,
    if(#ellordinate(M, s), inputs = concat([inputs, roots(numerator(x1 - s), one), roots(numerator(-x1 - J - s), one)])));
  cases(Str("curve", name), one, inputs, u -> elligator(J, Z, u),
    Q -> my(P = ellmul(M, fold((P, R) -> elladd(M, P, R), Q), h)); littleendian(if(#P == 1, 0, parts(P[1])[1]), size));
  cases(Str("edwards", name), one, inputs,
    u -> my([s, t] = elligator(J, Z, u), f = rational(s, t)); if(f[2] * f[4] == 0, [0, 1] * one, [f[1] / f[2], f[3] / f[4]]),
    Q -> my(S = edwardssum(a, d, Q), P = edwardssum(a, d, vector(h, j, S)));
      littleendian(parts(P[2])[1] + sgn0(P[1]) << (8 * edwardssize - 1), edwardssize));
}

\\ ---- ristretto255 and decaf448 (RFC 9496, sections 4 and 5) ----

\\ SQRT_RATIO_M1, where a quotient that is no square is first multiplied by nu.
sqrtratio(u, v, nu) = if(v == 0, [u == 0, v], issquare(u / v), [1, even(sqrt(u / v))], [0, even(sqrt(nu * u / v))]);

ristrettomap(d, i, t) =
{
  my(r = i * t^2, v = (-1 - r * d) * (r + d), [square, s] = sqrtratio((r + 1) * (1 - d^2), v, i));
  if(!square, s = -even(s * t));
  my(N = if(square, -1, r) * (r - 1) * (d - 1)^2 - v);
  [2 * s * v / (N * withsign(sqrt(-d - 1), 1)), (1 - s^2) / (1 + s^2)];
}

ristrettoencode(d, i, P) =
{
  my([X, Y] = P, u1 = 1 - Y^2, u2 = X * Y, root = sqrtratio(d^0, u1 * u2^2, i)[2]);
  my(den = root * u2, zinv = root * u1 * den * u2);
  if(sgn0(u2 * zinv), [X, Y, den] = [i * Y, i * X, root * u1 * even(sqrt(1 / (-1 - d)))]);
  if(sgn0(X * zinv), Y = -Y);
  littleendian(parts(even(den * (1 - Y)))[1], 32);
}

decafmap(d, t) =
{
  my(r = -t^2, u0 = d * (r - 1), [square, v] = sqrtratio(1 - 2 * d, (r + 1) * (u0 + 1) * (u0 - r), -1));
  if(!square, v *= t);
  my(s = v * (r + 1));
  [2 * even(s) / (s^2 + 1), (s^2 - 1) / (v * s * (r - 1) * (1 - 2 * d) + if(square, 1, -1))];
}

decafencode(d, P) =
{
  my([X, Y] = P, T = X * Y, u1 = X^2 - T^2, root = sqrtratio(d^0, u1 * (1 - d) * X^2, -1)[2], m = even(sqrt(-d)));
  littleendian(parts(even((1 - d) * root * X * (even(root * u1 * m) / m - T)))[1], 56);
}

{
  my(one = ffgen(2^255 - 19)^0, d = -121665 * one / 121666, c = even(sqrt(-486664 * one)), i = even(sqrt(-one)));
  montgomery(25519, one, 486662, 2, -1, d, 8, 2^252 + 0x14def9dea2f79cd65812631a5cf5d3ed,
    (s, t) -> [c * s, t, s - 1, s + 1], 32, 32);

  \\ The exceptional inputs make u, v or r - 1 zero.
  my(r = i * 'x^2);
  cases("ristretto255", one, roots((r^2 - 1) * (1 + r * d) * (r + d), one),
    t -> ristrettomap(d, i, t), Q -> ristrettoencode(d, i, edwardssum(-1, d, Q)));
}

{
  my(one = ffgen(2^448 - 2^224 - 1)^0, d = -39081 * one);
  \\ The isogeny of degree 4 in RFC 7748, section 4.2.
  montgomery(448, one, 156326, -1, 1, d, 4, 2^446 - 0x8335dc163bb124b65129c96fde933d8d723a70aadc873d6d54a7bb0d,
    (s, t) -> [4 * t * (s^2 - 1), s^4 - 2 * s^2 + 4 * t^2 + 1,
    -(s^5 - 2 * s^3 - 4 * s * t^2 + s), s^5 - 2 * s^2 * t^2 - 2 * s^3 - 2 * t^2 + s], 56, 57);

  my(r = -'x^2, u0 = d * (r - 1));
  cases("decaf448", one, roots((r^2 - 1) * (u0 + 1) * (u0 - r), one),
    t -> decafmap(d, t), Q -> decafencode(d, edwardssum(1, d, Q)));
}

print("ok");
