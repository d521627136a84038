# Does one job of the speed study with R's packages, on two cores: Rscript peers.R JOB DATA.csv
# Prints the seconds of the computation, and a result to compare.
arguments <- commandArgs(trailingOnly = TRUE)
job <- arguments[1]
data <- read.csv(arguments[2])
invisible(loadNamespace(switch(job, mean = "boot", permutation = "coin", auc = "pROC", "sandwich")))
set.seed(1)

# The influence values are given in closed form, so that boot.ci needs neither a jackknife nor a regression.
upper_end <- function() {
  replicates <- boot::boot(data$x, function(x, rows) sum(x[rows]) / length(rows), R = 9999, parallel = "multicore", ncpus = 2)
  boot::boot.ci(replicates, type = "bca", L = data$x - mean(data$x))$bca[5]
}

p_value <- function() {
  draws <- coin::approximate(nresample = 9999, parallel = "multicore", ncpus = 2)
  coin::pvalue(coin::oneway_test(x ~ factor(g), data, distribution = draws))[[1]]
}

# pROC runs in parallel only through a further package, so it has one core.
upper_auc <- function() {
  curve <- pROC::roc(data$g, data$score, direction = "<", quiet = TRUE)
  pROC::ci.auc(curve, method = "bootstrap", boot.n = 9999, progress = "none")[3]
}

error <- function(...) sqrt(sandwich::vcovBS(lm(y ~ ., data), R = 9999, cores = 2, ...)["p1", "p1"])

seconds <- system.time(result <- switch(job,
  mean = upper_end(),
  permutation = p_value(),
  auc = upper_auc(),
  wild = error(type = "wild-rademacher", qrjoint = TRUE),
  pairs = error(type = "xy")
))[["elapsed"]]
cat(seconds, result, "\n")
