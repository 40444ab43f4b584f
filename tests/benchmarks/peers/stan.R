# Fits pooled.stan. Usage: Rscript stan.R MODEL DATA OUT CHAINS DRAWS. Writes the draws for ess.R to OUT.
# Prints the CPU seconds of warm-up and sampling, without compilation, and the median catchability.
arguments <- commandArgs(trailingOnly = TRUE)
rows <- read.csv(arguments[2])
season <- as.integer(factor(rows$season))
seasons <- max(season)
seen <- which(!is.na(rows$index))
data <- list(seasons = seasons, cells = nrow(rows), season = season, removed = rows$catch * exp(-rows$M / 2),
             survival = exp(-rows$M), inflow = rows$lambda * exp(-rows$M_recruits / 2),
             observations = length(seen), observed = seen, log_index = log(rows$index[seen]),
             before = ifelse(rows$step == 1, season, seasons + seq_along(season) - 1), last = cumsum(tabulate(season)))
level <- approx(seen, log(rows$index[seen]), seq_along(season), rule = 2)$y
start <- function() list(logq = log(2e-8), log_variance = -3, alphaR = runif(seasons, 0.2, 0.5),
                         first = level[rows$step == 1], after = level - 0.2)
# Debian's package of Boost for R points at the system's headers.
boost <- if (nzchar(system.file("include", package = "BH"))) NULL else "/usr/include"
model <- rstan::stan_model(arguments[1], boost_lib = boost)
cpu <- function() sum(proc.time()[c("user.self", "sys.self")])
set.seed(1)
started <- cpu()
fit <- rstan::sampling(model, data, chains = as.integer(arguments[4]), warmup = 1000, iter = 1000 + as.integer(arguments[5]),
                       init = start, seed = 1, refresh = 0, save_warmup = FALSE,
                       pars = c("logq", "q", "CV", "alphaR", "logN1", "N1", "R", "logNend"))
seconds <- cpu() - started
draws <- as.array(fit)
writeBin(as.vector(draws[, , dimnames(draws)[[3]] != "lp__"]), arguments[3], endian = "big")
cat(seconds, median(draws[, , "q"]))
