# Times R's packages on the speed study's data: Rscript peers.R DATA.csv ROUNDS
# Prints job, peer, seconds and a result to compare, separated by tabs.
suppressMessages({
  library(boot)
  library(coin)
  library(sandwich)
})
arguments <- commandArgs(trailingOnly = TRUE)
data <- read.csv(arguments[1])
rounds <- as.integer(arguments[2])
set.seed(1)

# Takes the best of all rounds, on one core and on two.
report <- function(job, peer, compute) {
  best <- Inf
  for (cores in rep(1:2, rounds)) {
    best <- min(best, system.time(result <- compute(cores))[["elapsed"]])
  }
  cat(job, peer, best, result, sep = "\t")
  cat("\n")
}

# The influence values are given in closed form, so that boot.ci needs neither a jackknife nor a regression.
bca <- function(statistic, influence) function(cores) {
  replicates <- boot(data$x, statistic, R = 9999, parallel = "multicore", ncpus = cores)
  boot.ci(replicates, type = "bca", L = influence)$bca[5]
}
report("mean", "boot", bca(function(x, rows) sum(x[rows]) / length(rows), data$x - mean(data$x)))

report("permutation", "coin", function(cores) {
  draws <- approximate(nresample = 9999, parallel = if (cores > 1) "multicore" else "no", ncpus = cores)
  pvalue(oneway_test(x ~ factor(g), data, distribution = draws, alternative = "less"))[[1]]
})

model <- lm(reformulate(paste0("p", 1:10), "y"), data)
error <- function(...) function(cores) sqrt(vcovBS(model, R = 999, cores = if (cores > 1) cores, ...)[2, 2])
report("pairs", "vcovBS", error(type = "xy"))
report("wild", "vcovBS", error(type = "wild-rademacher", qrjoint = TRUE))
