\\ Derives J127 from its equation and the rule that picks its prime, checks what
\\ docs/j127.md says of it, and prints each constant as "name = value". The lines
\\ that start with "go " are the file internal/j127/spec/derived.go. Run it from the root of
\\ the repository:
\\
\\   gp -qf -s 64M scripts/j127.gp </dev/null                   tries the last 20000 values of c
\\   J127_SEARCH=full gp -qf -s 64M scripts/j127.gp </dev/null  tries every c from 0
\\
\\ It shares no code with the library. The last line is "ok" if all is well.

[x, t, z, u, y]; \\ fixes the order of the variables
read("scripts/cantor.gp");
read("scripts/j127-endomorphisms.gp");

f = -x^6 + 8*x^4 + 8*x^3 - 8*x^2 - 12*x + 8;

show(name, value) = print(name, " = ", lift(value));

\\ The order of the Jacobian

\\ K4 is the quartic subfield of Q(zeta_13). Its class number is 1.
K4 = bnfinit(polsubcyclo(13, 4, y), 1);
turn = [g | g <- nfgaloisconj(K4), nfgaloisapply(K4, g, g) != y][1];

\\ The characteristic polynomial of Frobenius on the curve or on its twist, for a
\\ prime that splits in K4.
weil(p) =
{
  my(a = nfbasistoalg(K4, bnfisprincipal(K4, idealprimedec(K4, p)[1], 3)[2]));
  charpoly(a * nfgaloisapply(K4, turn, a), x);
}

\\ Of the two candidates, the polynomial whose value at 1 kills a random class.
frobenius(F, W) =
{
  my(P = randomclass(F));
  my(fit = [w | w <- [W, subst(W, x, -x)], isidentity(times(F, subst(w, x, 1), P))]);
  check(#fit == 1, "exactly one sign gives the order");
  fit[1];
}

\\ The u of each class of order 3, on a Jacobian with 9 r elements.
thirds(F, r) =
{
  my(P, Q);
  until (!isidentity(P), P = times(F, r, randomclass(F)));
  if (!isidentity(times(F, 3, P)), return([times(F, 3, P)[1]])); \\ the 3-part is Z/9
  until (!isidentity(Q) && Q[1] != P[1], Q = times(F, r, randomclass(F)));
  if (!isidentity(times(F, 3, Q)), return([P[1]]));
  [P[1], Q[1], add(F, P, Q)[1], add(F, P, [Q[1], -Q[2]])[1]];
}

splits(U) = #polrootsmod(U) == 2;

\\ The rule

modulus(c) = 2^64 * (2^63 - c) - 1;
ninetimesprime(n) = n % 9 == 0 && ispseudoprime(n / 9);

qualifies(c) =
{
  my(p = modulus(c), W, F);
  if (p % 3 != 2 || p % 5 == 1 || !setsearch([1, 3, 9], p % 13) || !ispseudoprime(p), return(0));
  W = weil(p);
  if (!ninetimesprime(subst(W, x, 1)) || !ninetimesprime(subst(W, x, -1)), return(0));
  F = Mod(1, p) * f;
  #select(splits, thirds(F, subst(frobenius(F, W), x, 1) / 9)) > 0;
}

\\ The group

\\ -F, with a place that has no rational point moved to infinity.
quadratictwist(F) =
{
  my(n = 0);
  while (issquare(-subst(F, x, n)), n++);
  -polrecip(subst(F, x, x + n));
}

group(p) =
{
  my(F = Mod(1, p) * f, W = frobenius(F, weil(p)));
  my(r = subst(W, x, 1) / 9, twist = subst(W, x, -1) / 9, U = thirds(F, r));
  check(K4.no == 1, "K4 has class number 1");
  forprime (q = 17, 400, if (setsearch([1, 3, 9], q % 13),
    my(counted = hyperellcharpoly(Mod(1, q) * f));
    check(counted == weil(q) || counted == subst(weil(q), x, -x), "point counts follow the CM formula")));
  check(isprime(p) && isprime(r) && isprime(twist), "p, r and the twist's factor are prime");
  check([p % 3, p % 5, p % 8] == [2, 3, 7], "p is 2 mod 3, 3 mod 5 and 7 mod 8");
  \\ r divides the order, and only one multiple of r is within Weil's bounds.
  check(!isidentity(times(F, 9, randomclass(F))), "a class has order divisible by r");
  check(8 * r < (sqrtint(p) - 1)^4 && 10 * r > (sqrtint(p) + 2)^4, "the order is 9 r");
  check(#U == 4, "the 3-part is Z/3 x Z/3");
  check(#select(splits, U) == 1, "exactly one u of order 3 splits");
  check(polisirreducible(W) && polcoef(W, 2) % p != 0, "the Jacobian is simple and ordinary");
  check(isidentity(times(quadratictwist(F), 9 * twist, randomclass(quadratictwist(F)))), "the twist has order 9 r'");
  addprimes(13457435580118556999743); \\ a factor of r - 1 that takes seconds to find
  check(znorder(Mod(p, r)) == (r - 1) / 42, "the embedding degree is (r - 1)/42");
  show("p", p); show("r", r); show("r'", twist);
  show("s1", -polcoef(W, 3)); show("s2", polcoef(W, 2));
  select(splits, U)[1];
}

\\ The constants of the map, from the split u of order 3

cubic(z) = (a * z - E / 2) * t^3 + b * z * t^2 + c * z * t + (d - z / 2) * z;
m3(t) = a * t^3 + b * t^2 + c * t + d;

constants(p, U) =
{
  my(G, h);
  [x0, xi] = Mod(vecsort(lift(Vec(polrootsmod(U)))), p);
  G = subst(f, x, (x0 - xi * t) / (1 - t)) * (1 - t)^6 / (x0 - xi)^6;
  G = Pol(Vec(numerator(G) / denominator(G)), t);
  a = sqrt(polcoef(G, 6));
  if (lift(a) % 2, a = -a);
  b = polcoef(G, 5) / (2 * a);
  c = (polcoef(G, 4) - b^2) / (2 * a);
  d = polcoef(G, 1) / (2 * c);
  E = 2 * (a * d + b * c) - polcoef(G, 3);
  check(G == m3(t)^2 - E * t^3, "f is a square less a cube");

  h = -3 * poldisc(cubic(z), t) \ z^2;
  check(h * z^2 == -3 * poldisc(cubic(z), t), "z^2 divides the discriminant");
  check(poldegree(h) == 4 && pollead(h) == (9 * a / 2)^2 && poldisc(h) != 0, "the resolvent is a smooth quartic");
  h /= pollead(h);
  z0 = -polcoef(h, 3) / 4;
  h = subst(h, z, z + z0);
  X1 = -polcoef(h, 2) / 6;
  Y1 = -polcoef(h, 1) / 8;
  alpha = -(polcoef(h, 0) + 3 * X1^2) / 4;
  beta = Y1^2 - X1^3 - alpha * X1;
  foreach (["x0", "xi", "a", "b", "c", "d", "E", "z0", "X1", "Y1", "alpha", "beta"], name, show(name, eval(name)));
}

\\ The map

\\ Its roots are the inputs that Icart's map sends to (X, Y).
icartfibre(X, Y) = u^4 - 6 * X * u^2 + 6 * Y * u - 3 * alpha;

\\ The points of the elliptic curve where the map has a given finite z.
above(Z) =
{
  my(w = Z - z0, line = w * (x - X1) - Y1);
  [[X, subst(line, x, X)] | X <- polrootsmod((x^3 + alpha * x + beta - line^2) \ (x - X1))];
}

flatten(lists) = if (#lists, concat(lists), []);
inputs(points) = flatten([Vec(polrootsmod(icartfibre(P[1], P[2]))) | P <- points]);

\\ The definition, which solves the cubic by factoring. It also checks Cardan's
\\ formula against that.
maptocurve(U) =
{
  my(fixed = [xi, a * (xi - x0)^3], v, X, Y, w, Z, A, B, C, D, T, s, D0, D1);
  if (U == 0, return(fixed));
  v = (3 * alpha - U^4) / (6 * U);
  X = sqrtn(v^2 - beta - U^6 / 27, 3) + U^2 / 3;
  Y = U * X + v;
  if (X == X1, return(fixed));
  w = (Y + Y1) / (X - X1);
  Z = w + z0;
  if (a * Z == E / 2, return(fixed));
  T = polrootsmod(cubic(Z));
  check(#T == 1, "the cubic has one root");
  T = T[1];

  [A, B, C, D] = Vec(cubic(Z));
  s = 9 * a / 2 * (2 * X + X1 - w^2);
  D0 = B^2 - 3 * A * C;
  D1 = 2 * B^3 - 9 * A * B * C + 27 * A^2 * D;
  foreach ([1, -1], sg, my(rho = sqrtn((D1 + sg * 3 * A * Z * s) / 2, 3));
    if (rho != 0, check(T == -(B + rho + D0 / rho) / (3 * A), "Cardan's formula gives the root")));

  X = (x0 - xi * T) / (1 - T);
  Y = (Z - m3(T)) * (X - xi)^3;
  check(Y^2 == subst(f, x, X), "the image is on the curve");
  [X, Y];
}

\\ Prints "map U X Y" for the inputs that reach each special case, and for others.
specialcases(p) =
{
  my(poles = concat([[Mod(0, p)], inputs([[X1, Y1], [X1, -Y1]]), inputs(above(E / (2 * a)))]));
  my(repeated = polrootsmod(poldisc(cubic(z), t)), pure = polrootsmod(b^2 * z - 3 * (a * z - E / 2) * c));
  my(special = inputs(flatten([above(Z) | Z <- concat(Vec(repeated), Vec(pure))])));
  check(#Set(poles) == 3, "exactly three inputs are exceptional");
  check(!issquare(m3(1)^2 - E), "t is never 1");
  foreach (vecsort(lift(poles)), U, show("exceptional u", U));
  foreach (concat([poles, special, Mod([1, 2, -1], p), vector(20, i, random(Mod(1, p)))]), U,
    my([X, Y] = lift(maptocurve(U)));
    printf("map 0x%032x 0x%032x 0x%032x\n", lift(U), X, Y));
}

\\ What docs/uniformity.md needs: Icart's cover is branched at 12 distinct points,
\\ and at none of the four where Cardan's is. Over the identity it never is.
branching() =
{
  my(disc = poldisc(icartfibre(x, y), u), branch, line = -z0 * (x - X1) - Y1);
  branch = Pol(Vec(substpol(disc, y^2, x^3 + alpha * x + beta)), x);
  check(alpha != 0 && poldegree(branch) == 6 && poldisc(branch) != 0, "Icart's cover has 12 branch points");
  check(polresultant(branch, x^3 + alpha * x + beta) != 0, "none of them has order 2");
  check(polresultant(branch, x^3 + alpha * x + beta - line^2) != 0, "none of them has z = 0 or a pole of z");
}

main() =
{
  my(last = 4045559, first = if (getenv("J127_SEARCH") == "full", 0, last - 20000), n = first, p);
  setrand(1);
  while (!qualifies(n), n++);
  check(n == last, "the rule gives this prime");
  p = modulus(n);
  constants(p, group(p));
  endomorphisms(Mod(1, p) * f, subst(frobenius(Mod(1, p) * f, weil(p)), x, 1) / 9);
  specialcases(p);
  branching();
  print("ok");
}

main();
