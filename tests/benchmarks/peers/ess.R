# The one estimator of effective sample size for all programs: coda's, summed over chains, as in the JAGS runs.
# Usage: Rscript ess.R FILE CHAINS DRAWS. FILE holds big-endian doubles by quantity, chain and draw. Prints the lowest.
arguments <- commandArgs(trailingOnly = TRUE)
values <- readBin(arguments[1], "double", n = file.size(arguments[1]) / 8, endian = "big")
shape <- as.integer(arguments[3:2])
draws <- array(values, c(shape, length(values) / prod(shape)))
cat(min(apply(draws, 3, function(x) sum(apply(x / sd(x), 2, coda::effectiveSize)))))
