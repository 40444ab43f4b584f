// The length-structured spatial model of Drouineau (2008) for TMB, with the same log likelihood as length-spatial.
// It is written for speed: one atomic product a step for growth, survival shared by the years of the spin-up, catches
// computed once for each unit, and no call of pgamma, whose derivative by the shape is a numerical integral.
#include <TMB.hpp>

// The growth matrix. The first class of a row comes from the series of the incomplete gamma function, which holds while
// half a class is under about 10 scales of the increment; the others from Gauss-Legendre sums of the density.
template <class Type>
matrix<Type> growth(Type K, Type C, double linf, double width, double dt, const vector<double>& cm) {
  const int n = cm.size();
  static const double nodes[2][8] = {
      {-0.9602898564975363, -0.7966664774136267, -0.5255324099163290, -0.1834346424956498, 0.1834346424956498,
       0.5255324099163290, 0.7966664774136267, 0.9602898564975363},
      {-0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526}};
  static const double weights[2][8] = {
      {0.1012285362903763, 0.2223810344533745, 0.3137066458778873, 0.3626837833783620, 0.3626837833783620,
       0.3137066458778873, 0.2223810344533745, 0.1012285362903763},
      {0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538}};
  Type shape = 1 / C, share = 1 - exp(-K * dt);
  // x^(shape - 1) at each node, times its weight, is the same for every row.
  matrix<Type> power(n, 8);
  for (int k = 1; k < n; k++) {
    int rule = k > 2;
    for (int q = 0; q < (rule ? 4 : 8); q++) {
      power(k, q) = exp((shape - 1) * log(width * (k + nodes[rule][q] / 2))) * (weights[rule][q] * width / 2);
    }
  }
  Type first = exp(shape * log(width / 2));
  vector<Type> over(60);
  for (int term = 0; term < 60; term++) over(term) = 1 / (shape + double(term));
  matrix<Type> G(n, n);
  G.setZero();
  for (int i = 0; i < n - 1; i++) {
    Type rate = shape / (share * (linf - cm(i))), z = rate * (width / 2), sum = 0;
    for (int term = i < n - 12 ? 24 : 59; term >= 0; term--) sum = (sum * z + 1) * over(term);
    G(i, i) = first * exp(-z) * sum;
    Type total = G(i, i), step = exp(-rate * width), decay = 1, at[2][8];
    for (int rule = 0; rule < 2; rule++) {
      for (int q = 0; q < (rule ? 4 : 8); q++) at[rule][q] = exp(-z * nodes[rule][q]);
    }
    for (int k = 1; i + k < n; k++) {
      int rule = k > 2;
      Type mass = 0;
      for (int q = 0; q < (rule ? 4 : 8); q++) mass += power(k, q) * at[rule][q];
      decay *= step;
      G(i, i + k) = mass * decay;
      total += G(i, i + k);
    }
    G.row(i) *= 1 / total;
  }
  G(n - 1, n - 1) = 1;
  return G;
}

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_VECTOR(mid); DATA_VECTOR(weight); DATA_VECTOR(mature); DATA_SCALAR(M); DATA_SCALAR(Linf); DATA_INTEGER(spinUp);
  DATA_IMATRIX(nursery);  // zone, season
  DATA_IMATRIX(move);     // is mature, season, from, to, position of its odds or -1 if all leave
  DATA_IVECTOR(dome);     // by curve: the units, then the surveys that have one
  DATA_MATRIX(share);     // by unit and zone
  DATA_MATRIX(kept);      // by unit and class
  DATA_IVECTOR(unit); DATA_MATRIX(effort); DATA_MATRIX(landings);
  DATA_IMATRIX(sample);   // fleet, first step, step after the last
  DATA_MATRIX(lengths); DATA_VECTOR(measured);
  DATA_IMATRIX(haul);     // survey, step, zone, curve or -1
  DATA_VECTOR(towing); DATA_MATRIX(caught);
  DATA_INTEGER(random); DATA_INTEGER(multinomial); DATA_SCALAR(constant);
  DATA_SCALAR(lambda); DATA_UPDATE(lambda);
  PARAMETER(logK); PARAMETER(logC); PARAMETER_MATRIX(logR); PARAMETER_VECTOR(logOdds); PARAMETER_VECTOR(logQ);
  PARAMETER_VECTOR(logDrift); PARAMETER_VECTOR(logPosition); PARAMETER_VECTOR(logSpread); PARAMETER_VECTOR(logSurveyQ);
  // These are empty unless there are random effects.
  PARAMETER_VECTOR(logMedian); PARAMETER_VECTOR(logSigmaR); PARAMETER_VECTOR(logSigmaQ); PARAMETER_MATRIX(walk);
  PARAMETER_VECTOR(logSd); PARAMETER_VECTOR(logNu);

  const int nc = mid.size(), nz = share.cols(), nu = share.rows(), nf = unit.size(), nt = effort.cols(), ns = 4;
  const double dt = 1.0 / ns;
  vector<double> cm(nc);
  for (int c = 0; c < nc; c++) cm(c) = asDouble(mid(c));
  matrix<Type> G = growth(exp(logK), exp(logC), asDouble(Linf), cm(1) - cm(0), dt, cm);

  matrix<Type> sel(dome.size(), nc);
  for (int k = 0; k < dome.size(); k++) {
    Type position = exp(logPosition(k)), spread = exp(logSpread(k)), slope = 2 * log(3.0) / spread;
    for (int c = 0; c < nc; c++) {
      sel(k, c) = dome(k) ? exp(spread * (log(cm(c)) + 1 - logPosition(k) - cm(c) / position))
                          : 1 / (1 + exp(slope * (position - cm(c))));
    }
  }
  matrix<Type> movers(move.rows(), nc), landedSel(nu, nc);
  for (int m = 0; m < move.rows(); m++) {
    Type total = 1;
    for (int o = 0; o < move.rows(); o++) {
      if (move(o, 4) >= 0 && move(o, 0) == move(m, 0) && move(o, 1) == move(m, 1) && move(o, 2) == move(m, 2)) {
        total += exp(logOdds(move(o, 4)));
      }
    }
    Type leaving = move(m, 4) < 0 ? Type(1) : exp(logOdds(move(m, 4))) / total;
    for (int c = 0; c < nc; c++) movers(m, c) = leaving * (move(m, 0) ? mature(c) : 1 - mature(c));
  }
  for (int u = 0; u < nu; u++) {
    for (int c = 0; c < nc; c++) landedSel(u, c) = sel(u, c) * kept(u, c);
  }

  matrix<Type> F(nf, nt);
  std::vector<matrix<Type> > survival(nt, matrix<Type>(nz, nc)), exposure(survival), seen(survival);
  for (int t = 0; t < nt; t++) {
    int year = t / ns;
    vector<Type> unitF(nu);
    unitF.setZero();
    for (int f = 0; f < nf; f++) {
      F(f, t) = exp(logQ(f) + double(year) * logDrift(f) + (random && year > 0 ? walk(f, year - 1) : Type(0))) * effort(f, t);
      unitF(unit(f)) += F(f, t);
    }
    for (int z = 0; z < nz; z++) {
      vector<Type> Z(nc);
      Z.fill(M);
      for (int u = 0; u < nu; u++) {
        if (asDouble(share(u, z)) > 0) Z += (unitF(u) * share(u, z)) * vector<Type>(sel.row(u));
      }
      for (int c = 0; c < nc; c++) {
        survival[t](z, c) = exp(-dt * Z(c));
        exposure[t](z, c) = (1 - survival[t](z, c)) / Z(c);
      }
    }
  }

  matrix<Type> N(nz, nc);
  N.setZero();
  for (int k = -spinUp * ns; k < nt; k++) {
    int season = (k + spinUp * ns) % ns, t = k < 0 ? season : k;
    for (int r = 0; r < nursery.rows(); r++) {
      if (nursery(r, 1) == season) N(nursery(r, 0), 0) += exp(logR(r, t / ns));
    }
    matrix<Type> grown = atomic::matmul(N, G);
    N = grown;
    for (int m = 0; m < move.rows(); m++) {
      for (int c = 0; move(m, 1) == season && c < nc; c++) {
        Type flow = movers(m, c) * grown(move(m, 2), c);
        N(move(m, 2), c) -= flow;
        N(move(m, 3), c) += flow;
      }
    }
    if (k >= 0) seen[t] = N;
    N = N.cwiseProduct(survival[t]);
  }

  // Numbers landed for each unit of F, and their weight.
  std::vector<matrix<Type> > landed(nt, matrix<Type>(nu, nc));
  matrix<Type> tonnes(nu, nt);
  tonnes.setZero();
  for (int t = 0; t < nt; t++) {
    matrix<Type> exposed = seen[t].cwiseProduct(exposure[t]);
    for (int u = 0; u < nu; u++) {
      for (int c = 0; c < nc; c++) {
        Type fish = 0;
        for (int z = 0; z < nz; z++) {
          if (asDouble(share(u, z)) > 0) fish += share(u, z) * exposed(z, c);
        }
        landed[t](u, c) = fish * landedSel(u, c);
        tonnes(u, t) += weight(c) * landed[t](u, c);
      }
    }
  }

  Type total = 0;
  for (int f = 0; f < nf; f++) {
    Type squares = 0;
    for (int t = 0; t < nt; t++) {
      Type gap = F(f, t) * tonnes(unit(f), t) - landings(f, t);
      squares += gap * gap;
    }
    total -= nt / 2.0 * log(2 * M_PI);
    total -= random ? double(nt) * logSd(f) + squares * exp(-2 * logSd(f)) / 2 : nt / 2.0 * (log(squares / double(nt)) + 1);
  }

  Type composition = 0;
  for (int s = 0; s < sample.rows(); s++) {
    int f = sample(s, 0);
    vector<Type> p = landed[sample(s, 1)].row(unit(f));
    if (sample(s, 2) > sample(s, 1) + 1) {
      p *= F(f, sample(s, 1));
      for (int t = sample(s, 1) + 1; t < sample(s, 2); t++) p += F(f, t) * vector<Type>(landed[t].row(unit(f)));
    }
    p *= 1 / p.sum();
    for (int c = 0; multinomial && c < nc; c++) {
      if (asDouble(lengths(s, c)) > 0) composition += measured(s) * lengths(s, c) * log(p(c) + 1e-10);
    }
    // One log for every 16 classes.
    Type product = 1;
    for (int c = 0; !multinomial && c < nc; c++) {
      Type precision = measured(s) / (p(c) * (1 - p(c)) + 0.1 / nc), gap = p(c) - lengths(s, c);
      Type density = exp(-0.5 * gap * gap * precision) + 0.01;
      product *= density * density * precision;
      if (c % 16 == 15 || c == nc - 1) {
        composition += log(product) / 2;
        product = 1;
      }
    }
  }
  total += lambda * (composition + constant);

  for (int v = 0; v < logSurveyQ.size(); v++) {
    Type kernel = 0, squares = 0;
    double n = 0;
    for (int h = 0; h < haul.rows(); h++) {
      if (haul(h, 0) != v) continue;
      Type q = exp(logSurveyQ(v)) * towing(h);
      for (int c = 0; c < caught.cols(); c++, n++) {
        Type ratio = caught(h, c) / (q * seen[haul(h, 1)](haul(h, 2), c) * (haul(h, 3) < 0 ? Type(1) : sel(haul(h, 3), c)));
        kernel += log(ratio) - ratio;
        squares += (ratio - 1) * (ratio - 1);
        total -= log(caught(h, c));
      }
    }
    Type shape = random ? exp(logNu(v)) : n / squares;
    total += n * (shape * log(shape) - lgamma(shape)) + shape * kernel;
  }

  for (int r = 0; random && r < logR.rows(); r++) {
    for (int y = 0; y < logR.cols(); y++) total += dnorm(logR(r, y), logMedian(r), exp(logSigmaR(r)), true);
  }
  for (int f = 0; random && f < nf; f++) {
    for (int y = 0; y < walk.cols(); y++) total += dnorm(walk(f, y), y > 0 ? walk(f, y - 1) : Type(0), exp(logSigmaQ(0)), true);
  }
  return -total;
}
