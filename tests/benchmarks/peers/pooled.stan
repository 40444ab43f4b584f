// Model 3 of Robert (2008), under the priors of the reference case. The states are log(q N), as in Chalut.
data {
  int seasons;
  int cells;
  int season[cells];
  vector[cells] removed;
  vector[cells] survival;
  vector[cells] inflow;
  int observations;
  int observed[observations];
  vector[observations] log_index;
  // A row's state before its step, among the seasons' first states followed by the states after each step.
  int before[cells];
  int last[seasons];
}
parameters {
  real<lower=-25, upper=3> logq;
  real<lower=-13.815511, upper=2.220338> log_variance;
  vector<lower=0, upper=1>[seasons] alphaR;
  vector[seasons] first;
  vector[cells] after;
}
model {
  vector[seasons + cells] level = exp(append_row(first, after));
  vector[cells] expected = level[before] .* survival - exp(logq) * removed + alphaR[season] .* level[season] .* inflow;
  real sigma = exp(log_variance / 2);
  for (i in 1:cells) {
    expected[i] = fmax(expected[i], 1e-6 * level[season[i]]);
  }
  logq ~ normal(-11.502975, sqrt(4.615121));
  first ~ normal(19.113828 + logq, sqrt(0.693147));
  after ~ normal(log(expected), sigma);
  log_index ~ normal(log((level[before] + level[(seasons + 1):])[observed] / 2), sigma);
}
generated quantities {
  real q = exp(logq);
  real CV = sqrt(expm1(exp(log_variance)));
  vector[seasons] logN1 = first - logq;
  vector[seasons] N1 = exp(logN1);
  vector[seasons] R = alphaR .* N1;
  vector[seasons] logNend = after[last] - logq;
}
