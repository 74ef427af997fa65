\\ Implements GS127 from docs/gs127.md, and checks what that page says of the group, the
\\ ladder and the subgroup check. It prints the page's fenced blocks as "name = value". Run
\\ it from the root of the repository, with sha256sum on the path:
\\
\\   gp -qf -s 64M scripts/gs127.gp </dev/null
\\
\\ GS127_INPUTS may hold more to hash, as [["tag", "message"], ...]. Each stage of those is
\\ printed on a line that starts with "vector".
\\
\\ It shares no code with the library. The last line is "ok" if all is well.

[x, s, t]; \\ fixes the order of the variables
read("scripts/cantor.gp");

p = 2^127 - 1;
r = 1809251394333065553414675955050290598923508843635941313077767297801179626051;
one = Mod(1, p);
lambda = one * 28356863910078205288614550619314017618;
mu = one * 154040945529144206406682019582013187910;
nu = one * 113206060534360680770189432771018826227;
origin = one * [-11, 22, 19, 3];

roots = one * [0, 1, lambda, mu, nu];
f = vecprod([x - e | e <- roots]);

show(name, value) = print(name, " = ", lift(value));
hex(a) = strprintf("0x%032x", lift(a));
hexes(list) = strjoin(apply(hex, list), " ");
odd(a) = lift(a) % 2;
at(g, a) = subst(g, x, a);
coefficients(g, n) = vector(n, i, one * polcoef(g, i - 1, x));
withparity(a, parity) = if (odd(a) == parity, a, -a);

\\ The group

identity = [Pol(one), Pol(0)];
plus(P, Q) = if (isidentity(P), Q, isidentity(Q), P, my(R = add(f, P, Q)); if (isidentity(R), identity, R));
minus(P) = [P[1], -P[2]];
multiple(k, P) = my(R = identity); foreach (binary(k), bit, R = plus(R, R); if (bit, R = plus(R, P))); R;
point(X, Y) = [x - X, Pol(Y)];
randompoint() = my(X); until (issquare(at(f, X)), X = random(one)); point(X, sqrt(at(f, X)));

\\ The sum of the points (e, 0), which the page writes as [a] or [a, b].
half(es) = my(R = identity); foreach (es, e, R = plus(R, point(one * e, 0 * one))); R;
torsion = vector(16, i, half(vecextract(roots, i - 1)));
place(P, list) = my(i = [j | j <- [1 .. #list], list[j] == P]); if (#i, i[1], 0);

\\ The hash

bigendian(n, size) = my(d = digits(n, 256)); concat(vector(size - #d), d);
ascii(text) = Vec(Vecsmall(text));

sha256(data) =
{
  my(escaped = concat([strprintf("\\%03o", b) | b <- data]));
  eval(Str("0x", strsplit(externstr(Str("printf '", escaped, "' | sha256sum"))[1], " ")[1]));
}

\\ RFC 9380, sections 5.2 and 5.3.1. L is 32, so each block of the expansion is one element.
hashtofield(tag, message, count) =
{
  my(suffix = concat(ascii(tag), #tag), b0, b = 0);
  check(#tag <= 255, "the tag needs no shortening");
  b0 = sha256(concat([vector(64), ascii(message), bigendian(32 * count, 2), [0], suffix]));
  vector(count, i, b = sha256(concat([bigendian(bitxor(b0, b), 32), [i], suffix])); one * b);
}

\\ Returns the field elements, the places of the chosen ones, the points, their sum and the hash.
stages(tag, message) =
{
  my(e = hashtofield(tag, message, 152), good, Q, S);
  good = [i | i <- [1 .. 148], issquare(at(f, e[i]))];
  check(good == [i | i <- [1 .. 148], at(f, e[i])^(2^126) == at(f, e[i])], "the root tells the squares");
  Q = vector(4, i, my(X = if (i <= #good, e[good[i]], 0 * one)); [X, withparity(sqrt(at(f, X)), odd(e[148 + i]))]);
  S = fold(plus, [point(q[1], q[2]) | q <- Q]);
  [e, good[1 .. min(4, #good)], Q, S, multiple(16, S)];
}

\\ The inert model. Its polynomials are in x too.

moved(g, n) = sum(i = 0, n, polcoef(g, i, x) * (3 * x + 1)^i * x^(n - i));
movedback(g, n) = sum(i = 0, n, polcoef(g, i, x) * (x - 3)^(n - i));
convert(move, P) = my(U = move(P[1], 2)); U /= pollead(U); [U, move(P[2], 3) % U];
toinert(P) = convert(moved, P);
frominert(P) = convert(movedback, P);
finert = moved(f, 6);

\\ Encodings, as integers of 256 bits

normof(P) = my([u0, u1] = coefficients(P[1], 2), [v0, v1] = coefficients(P[2], 2)); v0^2 - u1 * v0 * v1 + u0 * v1^2;
signof(V) = my([v0, v1] = coefficients(V, 2)); odd(if (v0 != 0, v0, v1));
bytes(n) = strprintf("%064x", n);

encode(P) =
{
  if (isidentity(P), return(2^256 - 1));
  my(R = toinert(P), [u0, u1] = lift(coefficients(R[1], 2)));
  odd(normof(R)) << 255 + u1 << 128 + signof(R[2]) << 127 + u0;
}

\\ The 2-descent test, for a class other than the identity.
weierstrass = concat([1 / (e - 3) | e <- roots], 0 * one);
descent(P) =
{
  my([U, V] = toinert(P), values = [at(U, w) | w <- weierstrass]);
  values = [if (a == 0, values[6], a) | a <- values[1 .. 5]];
  V != 0 && #[a | a <- values[1 .. 4], kronecker(lift(a * values[5]), p) == 1] == 4;
}

\\ Returns the element, or the number of the step that refuses it.
decode(data) =
{
  if (data == 2^256 - 1, return(identity));
  my(u1 = (data >> 128) % 2^127, u0 = data % 2^127, U, V, g0, g1, n, T, gap, v1);
  if (u1 >= p || u0 >= p, return(1));
  U = one * (x^2 + u1 * x + u0);
  [g0, g1] = coefficients(finert % U, 2);
  if (!issquare(normof([U, g1 * x + g0]), &n), return(2));
  n = withparity(n, bittest(data, 255));
  if (odd(n) != bittest(data, 255), return(2));
  if (!issquare(2 * g0 - u1 * g1 + 2 * n, &T), return(3));
  if (T != 0, V = (g1 * x + g0 + n) / T,
    gap = one * u1^2 / 4 - u0;
    if (gap == 0 || !issquare(g0 / gap, &v1), return(4));
    V = v1 * (x + one * u1 / 2));
  if ((finert - V^2) % U != 0, return(5));
  if (signof(V) != bittest(data, 127), V = -V);
  if (descent(frominert([U, V])), frominert([U, V]), 6);
}

\\ The Kummer surface

hadamard(k) = k * [1, 1, 1, 1; 1, 1, -1, -1; 1, -1, 1, -1; 1, -1, -1, 1];
product(k, l) = vector(4, i, k[i] * l[i]);
inverses(k) = vector(4, i, vecprod(k[^i])); \\ up to a factor, and with no division by 0
samepoint(k, l) = k != 0 && l != 0 && matrank(Mat([k~, l~])) == 1;
zeros(k) = [i | i <- [1 .. 4], k[i] == 0];

\\ The pair [a, b] of each coordinate, and its bad curve's class.
pairs = one * [[1, mu], [lambda, nu], [1, nu], [lambda, mu]];
bad = apply(half, pairs);
detour = half([1]);

plane(pair) =
{
  my(G = (x - pair[1]) * (x - pair[2]), g = coefficients(moved(G, 3), 4), h = coefficients(moved(f / G, 3), 4));
  [g[1] * h[3] + g[3] * h[1], g[1] * h[4] + g[4] * h[1], g[2] * h[4] + g[4] * h[2], one];
}
totheta = matconcat(vector(4, i, origin[i] * plane(pairs[i]))~);

offset(u1, u0) =
{
  my(c = coefficients(finert, 7), gap = u1^2 - u0);
  c[3] - c[4] * u1 + c[5] * u1^2 - c[6] * u1 * gap + c[7] * gap^2;
}

project(P) =
{
  if (isidentity(P), return(origin));
  my([U, V] = toinert(P), [u0, u1] = coefficients(U, 2));
  [1, -u1, u0, polcoef(V, 1, x)^2 - offset(u1, u0)] * totheta~;
}

\\ v1^2, 2 v1 v0 and v0^2, from u1, u0 and the last of the general coordinates.
squareofv(u1, u0, last) =
{
  my(w = last + offset(u1, u0), [g0, g1] = coefficients(finert % (x^2 + u1 * x + u0), 2));
  [w, g1 + u1 * w, g0 + u0 * w];
}

\\ One of the two classes of a point.
liftpoint(k) =
{
  my(c = matsolve(totheta, k~), v1v1, twice, v0v0);
  if (c[1] == 0, return(identity));
  c /= c[1];
  [v1v1, twice, v0v0] = squareofv(-c[2], c[3], c[4]);
  frominert([x^2 - c[2] * x + c[3], if (v1v1 == 0, Pol(sqrt(v0v0)), (v1v1 * x + twice / 2) / sqrt(v1v1))]);
}

\\ The point of P + Q, from those of P, Q and P - Q.
dual = inverses(hadamard(origin));
pseudosum(k, l, difference) =
{
  my(h = hadamard(product(product(hadamard(k), hadamard(l)), dual)));
  product(product(h, h), inverses(difference));
}

\\ The points of e B and (e + 1) B.
ladder(e, B) =
{
  my(base = project(B), k = origin, l = base);
  forstep (i = 249, 0, -1, my(both = pseudosum(k, l, base));
    [k, l] = if (bittest(e, i), [both, pseudosum(l, l, origin)], [pseudosum(k, k, origin), both]));
  [k, l];
}

fastmultiple(k, P) =
{
  my(B = if (#zeros(project(P)), plus(P, detour), P), e = if (k % 2, r - k, k), ends = ladder(e, B), Q);
  Q = liftpoint(ends[1]);
  if (!samepoint(project(plus(Q, B)), ends[2]), Q = minus(Q));
  if (k % 2, minus(Q), Q);
}

\\ The checks

checkgroup() =
{
  my(P = multiple(16, randomclass(f)));
  check(isprime(p) && isprime(r) && poldisc(f) != 0, "p and r are prime, and the curve is smooth");
  check(!isidentity(P) && isidentity(multiple(r, P)), "a class has order r");
  check(vector(16, i, place(torsion[i], torsion)) == [1 .. 16], "the 16 sums of points (e, 0) differ");
  foreach (torsion, A, check(isidentity(plus(A, A)), "they have order 1 or 2"));
  \\ So 16 r divides the order, and twice that is above Weil's bound.
  check(32 * r > (sqrtint(p) + 2)^4, "the order is 16 r");
  check([issquare(at(f, i)) | i <- [0 .. 3]] == [1, 1, 1, 0], "3 is the least x with no point");
  check(poldegree(finert) == 6 && !issquare(pollead(finert)), "the other model is inert");
  foreach (weierstrass, w, check(at(finert, w) == 0, "f' has the six roots"));
}

checksurface() =
{
  my([a, b, c, d] = origin, [A, B, C, D] = hadamard(origin), q = mu * d / c);
  check(lambda == a * c / (b * d) && nu == q * a / b && ((q - 1) / (q + 1))^2 == C * D / (A * B),
    "the surface goes with lambda, mu and nu");
  check(a * b * c * d * A * B * C * D != 0 && matdet(totheta) != 0, "the surface's constants are invertible");
  for (trial = 1, 20,
    my(P = randomclass(f), Q = randomclass(f), [u0, u1] = coefficients(P[1], 2), v0 = polcoef(P[2], 0), published);
    published = [u0 * (vecprod(pairs[i]) - u0) * (vecsum(pairs[[2, 1, 4, 3][i]]) + u1) - v0^2 | i <- [1 .. 4]];
    check(samepoint(project(P), product(origin, published)), "the projection is the published one");
    check(samepoint(pseudosum(project(P), project(Q), project(plus(P, minus(Q)))), project(plus(P, Q))), "the sum is right"));
}

onbadcurve(i) = plus(randompoint(), bad[i]);

checkbadcurves() =
{
  \\ The translate by A holds P if P + A has a u of degree 1 or 0.
  my(holds = ((A, P) -> poldegree(plus(P, A)[1]) < 2), incidence);
  foreach (bad, A, check(!place(plus(A, detour), bad), "the detour moves each bad curve off all four"));
  check([plus(A, detour) | A <- bad] == apply(half, [[mu], [0, mu], [nu], [0, nu]]), "the page's table of them is right");
  incidence = matrix(16, 16, i, j, holds(torsion[i], torsion[j]));
  check(incidence * incidence~ == matrix(16, 16, i, j, if (i == j, 6, 2)), "two translates share two classes of order 1 or 2");
  foreach (torsion, P, check(zeros(project(P)) == [i | i <- [1 .. 4], holds(bad[i], P)], "the zeros at order 2 are right"));

  for (i = 1, 4,
    \\ The surface is (2 v1 v0)^2 = 4 v1^2 v0^2. Cut it with the plane where coordinate i is 0.
    my(row = plane(pairs[i]), v = squareofv(s, t, -row[1] + row[2] * s - row[3] * t), cut = v[2]^2 - 4 * v[1] * v[3]);
    my(conic, c, hessian);
    check(issquare(cut / pollead(pollead(cut)), &conic), "the plane touches the surface along a curve");
    c = ((m, n) -> polcoef(polcoef(conic, m, s), n, t));
    hessian = [2 * c(2, 0), c(1, 1), c(1, 0); c(1, 1), 2 * c(0, 2), c(0, 1); c(1, 0), c(0, 1), 2 * c(0, 0)];
    check([s, t, 1] * hessian * [s, t, 1]~ == 2 * conic && matdet(hessian) != 0, "that is one irreducible conic");
    \\ So the coordinate is 0 on nothing but the image of the bad curve, if it is 0 on that.
    for (trial = 1, 20, my(P = onbadcurve(i));
      check(zeros(project(P)) == [i], "a coordinate is 0 on its bad curve");
      check(zeros(project(plus(P, detour))) == [], "none is 0 after the detour")));
}

checkdescent() =
{
  \\ For each coset, a point of the curve that lies in it, found by multiplying by r.
  my(points = vector(16), agrees);
  agrees = ((P, killed) ->
    check(descent(P) == killed, "the 2-descent agrees with multiplication by r");
    check(decode(encode(P)) == if (killed, P, 6), "decoding undoes encoding, in the subgroup only"));
  while (#select(P -> P === 0, points), my(P = randompoint()); points[place(multiple(r, P), torsion)] = P);
  for (i = 1, 16,
    my(A = torsion[i], P = plus(multiple(16, randomclass(f)), A));
    check(multiple(r, P) == A, "the class is in its coset");
    agrees(P, i == 1);
    if (i > 1, agrees(A, 0));
    \\ r is odd, so r (P + B) = A + B. These have each Weierstrass point in each coset.
    foreach (torsion, B, agrees(plus(points[i], B), A == B)));
  check(polcoef(toinert(points[1])[1], 0) == 0, "a u of degree 1 has u0' = 0");
  check(decode(encode(identity)) == identity && decode(p) == 1 && decode(p << 128) == 1, "the edges decode as they should");
}

checkladder() =
{
  my(special = [identity, multiple(16, randomclass(f))], P, k);
  until (descent(P), P = randompoint());
  special = concat(special, [P]);
  for (i = 1, 4,
    until (descent(P), P = onbadcurve(i));
    check(isidentity(multiple(r, P)), "each bad curve has an element of order r");
    k = random(r);
    check(!samepoint(ladder(k, P)[1], project(multiple(k, P))), "the ladder alone is wrong there");
    special = concat(special, [P]));
  foreach (special, P,
    foreach ([0, 1, 2, r - 1, random(r)], k, check(fastmultiple(k, P) == multiple(k, P), "the ladder multiplies"));
    k = 1 + random(r - 1);
    check(fastmultiple(k, multiple(lift(1 / Mod(k, r)), P)) == P, "the ladder reaches each special element"));
}

\\ What is printed

showclass(name, P, mark = "") =
{
  my(n = poldegree(P[1]));
  forstep (i = n - 1, 0, -1, show(Str(name, " u", i, mark), hex(polcoef(P[1], i))));
  forstep (i = n - 1, 0, -1, show(Str(name, " v", i, mark), hex(polcoef(P[2], i))));
}

encoded(P) = check(decode(encode(P)) == P, "an element decodes to itself"); bytes(encode(P));

showpage() =
{
  my(G = stages("GS127-V01-generator", "")[5], tag = "QUUX-V01-CS02-with-GS127_XMD:SHA-256_SEARCH_RO_");
  my([e, good, Q, S, P] = stages(tag, "abc"), X = one, E);
  show("lambda", lambda); show("mu", mu); show("nu", nu);
  forstep (i = 4, 1, -1, show(Str("f", i), polcoef(f, i)));
  show("r", r);

  check(!isidentity(G) && isidentity(multiple(r, G)), "the generator has order r");
  showclass("G", G); show("G bytes", encoded(G));

  show("message", "abc"); show("tag", tag);
  foreach ([0, 1, 151], i, show(Str("e", i), hex(e[i + 1])));
  show("chosen", strjoin([Str("e", i - 1) | i <- good], " "));
  show("parities", strjoin(apply(odd, e[149 .. 152]), " "));
  for (i = 1, 4, show(Str("Q", i - 1), hexes(Q[i])));
  showclass("S", S); showclass("P", P); showclass("P", toinert(P), "'");
  show("P n", hex(normof(toinert(P)))); show("P bytes", encoded(P));

  until (issquare(at(f, X)) && descent(E = point(X, withparity(sqrt(at(f, X)), 0))), X++);
  show("E x", X); show("E y", hex(polcoef(E[2], 0))); show("E bytes", encoded(E));

  show("O", centerlift(origin)); show("H(O)", centerlift(hadamard(origin)));
}

showvector(tag, message) =
{
  my([e, good, Q, S, P] = stages(tag, message), n = poldegree(P[1]));
  foreach (e, a, print("vector u ", hex(a)));
  foreach (Q, q, print("vector Q ", hexes(q)));
  print("vector P.u ", hexes(coefficients(P[1], n + 1)));
  print("vector P.v ", hexes(coefficients(P[2], n)));
  print("vector P.bytes ", encoded(P));
}

main() =
{
  my(inputs = getenv("GS127_INPUTS"));
  setrand(1);
  checkgroup();
  checksurface();
  checkbadcurves();
  checkdescent();
  checkladder();
  showpage();
  if (inputs, foreach (eval(inputs), pair, showvector(pair[1], pair[2])));
  print("ok");
}

main();
