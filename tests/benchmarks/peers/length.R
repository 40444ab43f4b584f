# Times the length-structured model in TMB, on the files that LengthBenchmark writes, and prints "name value" lines.
# Usage: Rscript length.R SOURCE.cpp FOLDER
suppressMessages(library(TMB))
arguments <- commandArgs(TRUE)
source_file <- normalizePath(arguments[1])
setwd(arguments[2])
if (!file.exists("length.cpp") || tools::md5sum("length.cpp") != tools::md5sum(source_file)) {
  file.copy(source_file, "length.cpp", overwrite = TRUE)
}
invisible(compile("length.cpp", flags = "-O3 -march=native -g0 -w", framework = "TMBad", safebounds = FALSE, openmp = FALSE))
dyn.load(dynlib("length"))

values <- read.csv("data.csv")
settings <- with(read.csv("settings.csv"), setNames(value, name))
table <- read.csv("parameters.csv", row.names = 1)
items <- function(list, member) unname(settings[grep(paste0("^", list, "\\.[0-9]+\\.", member, "$"), names(settings))])
number <- function(name) as.numeric(settings[[name]])
of <- function(role) values[values$role == role, ]

mid <- seq(number("classes.from") + number("classes.width") / 2, number("classes.to"), number("classes.width"))
logistic <- function(l50, range) 1 / (1 + exp(-2 * log(3) * (mid - l50) / range))
zones <- items("zone", "name")
areas <- as.numeric(items("zone", "area"))
years <- sort(unique(values$year))
values$step <- (values$year - years[1]) * 4 + pmax(values$season - 1, 0)
fleets <- unique(of("season-effort")$source)
units <- items("unit", "name")
members <- strsplit(items("unit", "fleets"), ",")
surveys <- items("survey", "name")
curves <- c(units, surveys[items("survey", "selectivity") != "flat"])
dome <- c(items("unit", "selectivity") == "dome", rep(FALSE, length(curves) - length(units)))
free <- items("move", "fixed") == "false"
rows <- function(role, width) matrix(of(role)$value, ncol = width, byrow = TRUE)
firsts <- function(role) of(role)[of(role)$length == min(of(role)$length), ]
samples <- firsts("landed-lengths")
counts <- rows("landed-lengths", length(mid))
hauls <- firsts("survey-catch")
haul_areas <- areas[match(hauls$zone, zones)]
random <- "sigmaQ" %in% rownames(table)
multinomial <- settings[["compositions"]] == "multinomial"

data <- list(
  mid = mid, weight = number("weight.a") * mid^number("weight.b") / 1e6,
  mature = logistic(number("maturity.l50"), number("maturity.range")),
  M = number("m"), Linf = number("growth.linf"), spinUp = number("spin-up"),
  nursery = cbind(match(items("nursery", "zone"), zones), as.integer(items("nursery", "seasons"))) - 1L,
  move = cbind(items("move", "stage") == "mature", as.integer(items("move", "season")) - 1L,
               match(items("move", "from"), zones) - 1L, match(items("move", "to"), zones) - 1L,
               ifelse(free, cumsum(free) - 1L, -1L)),
  dome = as.integer(dome),
  share = t(sapply(strsplit(items("unit", "zones"), ","), function(own) prop.table(areas * zones %in% own))),
  kept = t(mapply(function(l50, range) if (l50 == "") mid * 0 + 1 else logistic(as.numeric(l50), as.numeric(range)),
                  items("unit", "retention.l50"), items("unit", "retention.range"))),
  unit = rep(seq_along(units), lengths(members))[match(fleets, unlist(members))] - 1L,
  effort = rows("season-effort", 4 * length(years)), landings = rows("season-landings", 4 * length(years)),
  sample = cbind(match(samples$source, fleets) - 1L, samples$step, samples$step + ifelse(samples$season == 0, 4, 1)),
  lengths = counts / rowSums(counts), measured = rowSums(counts),
  haul = cbind(match(hauls$source, surveys), hauls$step + 1, match(hauls$zone, zones), match(hauls$source, curves, 0)) - 1L,
  towing = of("survey-effort")$value * ave(haul_areas, hauls$source, FUN = min) / haul_areas,
  caught = rows("survey-catch", length(unique(of("survey-catch")$length))),
  random = as.integer(random), multinomial = as.integer(multinomial), lambda = 1,
  constant = if (multinomial) sum(lfactorial(rowSums(counts))) - sum(lfactorial(counts)) else -length(counts) * log(2 * pi) / 2)

# The name that Chalut gives each element of each parameter.
nurseries <- items("nursery", "zone")
if_random <- function(names) if (random) names else character()
named <- list(
  logK = "K", logC = "C",
  logR = outer(nurseries, years, function(zone, year) paste(if (random) "log-R" else "R", zone, year, sep = ".")),
  logOdds = paste("odds", items("move", "stage"), items("move", "season"), items("move", "from"), items("move", "to"), sep = ".")[free],
  logQ = paste0("q.", fleets), logDrift = paste0("drift.", fleets),
  logPosition = paste0(ifelse(dome, "mode.", "L50."), curves), logSpread = paste0(ifelse(dome, "shape.", "SR."), curves),
  logSurveyQ = paste0("survey-q.", surveys),
  logMedian = if_random(paste0("R.", nurseries, ".median")), logSigmaR = if_random(paste0("sigmaR.", nurseries)),
  logSigmaQ = if_random("sigmaQ"),
  walk = outer(if_random(fleets), years[-1], function(fleet, year) sprintf("walk.%s.%d", fleet, year)),
  logSd = if_random(paste0("sd.", fleets)), logNu = if_random(paste0("nu.", surveys)))
on_scale <- function(names, column) ifelse(table[names, "kind"] == "LATENT", table[names, column], log(abs(table[names, column])))
parameters <- lapply(named, function(names) structure(as.numeric(on_scale(match(names, rownames(table)), "start")), dim = dim(names)))
held <- Filter(function(names) any(table[names, "kind"] == "FIXED"), named)
map <- lapply(held, function(names) factor(ifelse(table[names, "kind"] == "FIXED", NA, seq_along(names))))
all_names <- unlist(named)
estimated <- match(all_names[table[all_names, "kind"] == "ESTIMATED"], rownames(table))
make <- function(...) MakeADFun(data, parameters, map, DLL = "length", silent = TRUE, ...)
say <- function(name, value) cat(name, format(value, digits = 15), "\n")
seconds <- function(work) sum(system.time(work)[1:2])

# nlminb, with each parameter scaled by its curvature at the start, which saves it most of its iterations.
climb <- function(object, from, lower, upper, tolerance = 1e-10) {
  slope <- object$gr(from)
  curvature <- sapply(seq_along(from), function(i) (object$gr(replace(from, i, from[i] + 1e-4))[i] - slope[i]) / 1e-4)
  nlminb(from, object$fn, object$gr, scale = sqrt(pmax(abs(curvature), 1)), lower = lower, upper = upper,
         control = list(iter.max = 5000, eval.max = 10000, rel.tol = tolerance))
}

if (!random) {
  object <- make()
  say("at-start", -object$fn(on_scale(estimated, "start")))
  say("at-optimum", -object$fn(on_scale(estimated, "estimate")))
  point <- on_scale(estimated, "estimate")
  millis <- function(work) min(replicate(5, seconds(for (i in 1:200) work(point + i * 1e-6)))) * 1000 / 200
  say("value-ms", millis(object$fn))
  # At a new point gr runs the tape forwards too, so it is the cost of a value with its gradient.
  say("gradient-ms", millis(object$gr))
  say("fit-seconds", seconds({
    object <- make()
    lower <- on_scale(estimated, "lower")
    upper <- on_scale(estimated, "upper")
    object$env$data$lambda <- number("first-weight")
    first <- climb(object, object$par, lower, upper, 1e-6)
    object$env$data$lambda <- 1
    best <- climb(object, first$par, lower, upper)
    hessian <- optimHess(best$par, object$fn, object$gr)
  }))
  say("optimum", -best$objective)
  say("iterations", first$iterations + best$iterations)
} else {
  lower <- on_scale(estimated, "lower")
  upper <- on_scale(estimated, "upper")
  say("fit-seconds", seconds({
    # Like Chalut, it starts from the joint maximum with the process spreads held, and scales by the curvature there.
    own_map <- map
    map$logSigmaR <- factor(rep(NA, length(nurseries)))
    map$logSigmaQ <- factor(NA)
    joint <- make()
    moving <- match(all_names[table[all_names, "kind"] != "FIXED" & !grepl("^sigma", all_names)], rownames(table))
    joint$env$data$lambda <- number("first-weight")
    first <- climb(joint, joint$par, on_scale(moving, "lower"), on_scale(moving, "upper"), 1e-6)
    joint$env$data$lambda <- 1
    top <- climb(joint, first$par, on_scale(moving, "lower"), on_scale(moving, "upper"))
    parameters <- joint$env$parList(top$par)
    map <- own_map
    hessian <- optimHess(top$par, joint$fn, joint$gr)
    hidden <- table$kind[moving] == "LATENT"
    through <- hessian[!hidden, !hidden] - hessian[!hidden, hidden] %*% solve(hessian[hidden, hidden], hessian[hidden, !hidden])
    curvature <- replace(rep(20, length(estimated)), match(moving[!hidden], estimated), diag(through))
    object <- make(random = c("logR", "walk"))
    best <- nlminb(object$par, object$fn, object$gr, scale = sqrt(pmax(curvature, 1)), lower = lower, upper = upper,
                   control = list(iter.max = 1000, eval.max = 2000, rel.tol = 1e-9))
  }))
  say("optimum", -best$objective)
  say("iterations", best$iterations)
  say("at-optimum", -object$fn(on_scale(estimated, "estimate")))
}
