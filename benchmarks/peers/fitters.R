# Times R on the data of the study fitter-speed: Rscript fitters.R logistic|quantile DATA.csv REPLICATES
# Prints the seconds and the first slope's standard error.
arguments <- commandArgs(trailingOnly = TRUE)
data <- read.csv(arguments[2])
replicates <- as.integer(arguments[3])
x <- cbind(1, as.matrix(data[paste0("p", 1:10)]))
set.seed(1)

logistic <- function() {
  refit <- function(event, rows) glm.fit(x[rows, ], event[rows], family = binomial())$coefficients
  boot::boot(data$event, refit, R = replicates)$t
}
quantile <- function() quantreg::boot.rq(x, data$y, tau = 0.5, R = replicates, bsmethod = "xy")$B

invisible(loadNamespace(if (arguments[1] == "logistic") "boot" else "quantreg"))
time <- system.time(coefficients <- get(arguments[1])())
cat(time[["user.self"]] + time[["sys.self"]], sd(coefficients[, 2]), "\n")
