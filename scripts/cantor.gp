\\ Arithmetic in the Jacobian of y^2 = F(x), for the other scripts in this folder. F is a
\\ quintic, or a sextic whose leading coefficient is not a square.

check(holds, claim) = if (!holds, error("false: ", claim));

\\ Cantor's algorithm on Mumford pairs [u, v]. On such a curve one step reduces a sum.
add(F, P, Q) =
{
  my([e1, e2, g1] = gcdext(P[1], Q[1]), [c1, c2, g] = gcdext(g1, P[2] + Q[2]));
  my(U = P[1] * Q[1] / g^2);
  my(V = (c1 * (e1 * P[1] * Q[2] + e2 * Q[1] * P[2]) + c2 * (P[2] * Q[2] + F)) / g % U);
  if (poldegree(U) > 2, U = (F - V^2) / U; V = -V % U);
  [U / pollead(U), V];
}

times(F, n, P) =
{
  my(R = P);
  foreach (binary(n)[^1], bit, R = add(F, R, R); if (bit, R = add(F, R, P)));
  R;
}

isidentity(P) = poldegree(P[1]) == 0;

randomclass(F) =
{
  my(one = pollead(F)^0, X);
  X = vector(2, i, until (issquare(subst(F, x, X)), X = random(one)); X);
  [(x - X[1]) * (x - X[2]), polinterpolate(X, [sqrt(subst(F, x, s)) | s <- X], x)];
}
